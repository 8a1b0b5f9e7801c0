"""An analysed grammar to Python source. Private to TGC."""
