"""Controllers to compare against, and loading a user's own."""
