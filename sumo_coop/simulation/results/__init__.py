"""Each vehicle's figures, and the files that a run writes."""
