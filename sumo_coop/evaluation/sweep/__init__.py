"""Which runs a comparison needs, making them, and storing them."""
