"""From a tecto-tree to the orders of its words."""
