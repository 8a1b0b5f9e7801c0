"""From text, or from a tagger's output, to tokens."""
