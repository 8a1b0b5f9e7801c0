"""Text to terms, each with its position. Private to TGC."""
