"""From tokens to readings."""
