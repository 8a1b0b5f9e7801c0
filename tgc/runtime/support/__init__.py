"""Errors, limits and small aids that all of the runtime uses."""
