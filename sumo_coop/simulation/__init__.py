"""A run of SUMO: starting it, choosing who cooperates, and its results."""
