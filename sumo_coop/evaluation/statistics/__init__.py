"""From records to means, differences and a verdict."""
