"""The last stage of a step: decisions become TraCI commands."""
