"""One step of the plugin: SUMO's state becomes plain facts, and the policy's decisions become commands."""
