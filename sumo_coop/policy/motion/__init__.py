"""How a vehicle can move: stopping, reaching a place, changing speed smoothly, and what it can promise."""
