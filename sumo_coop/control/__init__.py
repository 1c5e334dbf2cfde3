"""One step of the plugin: SUMO's state becomes each vehicle's snapshot, and the policy's decisions become commands."""
