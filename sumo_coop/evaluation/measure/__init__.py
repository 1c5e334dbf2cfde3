"""From one run to its record."""
