"""Learning a dictionary's table from treebanks. Private to TGC."""
