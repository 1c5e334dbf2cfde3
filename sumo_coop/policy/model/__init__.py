"""What both stages reckon with: motion, paths, messages and what a vehicle knows."""
