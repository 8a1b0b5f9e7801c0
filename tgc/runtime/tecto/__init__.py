"""The chart of active, passive and frozen edges."""
