"""Following goals, look-ups and rules through their ports, on the parser's own machine."""
