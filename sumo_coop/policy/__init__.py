"""The two-stage policy as pure decisions: nothing here knows SUMO.

Positions are metres of a vehicle's front past the junction's entry line, so they are negative on the approach.
"""
