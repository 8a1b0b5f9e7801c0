"""The signature: type declarations in each notation, and the hierarchy that they make."""
