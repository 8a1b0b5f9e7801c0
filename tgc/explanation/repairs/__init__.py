"""The reader's explanation: change the sentence until it parses, and say what the change has mended."""
