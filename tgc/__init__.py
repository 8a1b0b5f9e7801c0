"""TGC, a topological grammar compiler."""
