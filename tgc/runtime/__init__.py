"""The engine that every generated parser embeds whole. Private to TGC."""
