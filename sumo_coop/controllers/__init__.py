"""Controllers to compare against. Each uses only the public interface, so each is also an example of it."""
