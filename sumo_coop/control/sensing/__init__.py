"""The first stage of a step: SUMO's state becomes each vehicle's snapshot."""
