"""Typed feature structures, their unifier, and the machine that runs goals."""
