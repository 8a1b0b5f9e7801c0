"""The commands, one module each. Private to TGC."""
