"""What can be known about a grammar before any sentence. Private to TGC."""
