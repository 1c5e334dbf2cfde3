"""`run`: a simulation that we start, step and finish."""
