"""Safety and traffic law. Each rule reads the snapshot and returns a constraint; `rule_list` lists them all."""
