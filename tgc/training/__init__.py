"""Learning a grammar's ranking from treebanks and picked parses. Private to TGC."""
