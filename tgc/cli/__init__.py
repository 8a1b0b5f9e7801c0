"""The `tgc` command, and what its commands share. Private to TGC."""
