"""Dependency trees, read off tecto-trees as Universal Dependencies has them."""
