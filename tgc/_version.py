__version__ = "0.2.0"

MODULE_FORMAT = 2
"""The version of what `tgc` expects of a generated module. It is in the module's first line."""
