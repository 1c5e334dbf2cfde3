"""What `evaluation` and `pointmass` both use."""
