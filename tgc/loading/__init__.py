"""Finding, caching and importing parsers. Private to TGC."""
