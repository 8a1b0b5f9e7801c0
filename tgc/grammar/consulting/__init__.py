"""A grammar as the Prolog program that it is for ALE: its directives, and the bodies of its declarations, are run."""
