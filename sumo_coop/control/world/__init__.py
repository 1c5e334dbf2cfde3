"""Vehicles, crossings and lanes as they are. Only observing writes them."""
