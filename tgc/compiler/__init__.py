"""The chain of stages from a grammar's files to a module. Private to TGC."""
