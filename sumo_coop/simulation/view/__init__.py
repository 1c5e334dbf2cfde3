"""Showing the policy at work: live in sumo-gui, and in a recorded film."""
