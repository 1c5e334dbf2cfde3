"""`attach`: a simulation that the user's own TraCI code steps."""
