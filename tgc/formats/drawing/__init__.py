"""What the pictures of a parse share."""
