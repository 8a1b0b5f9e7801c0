"""Why a sentence has no parse, and where its parses differ."""
