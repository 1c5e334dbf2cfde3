"""From SUMO's outputs of one run to its record."""
