"""A network, read once: its movements, right of way and conflict zones."""
