"""What a neighbour may do, and what it is expected to do."""
