"""One job over many sentences: here, in processes or on a cluster. Private to TGC."""
