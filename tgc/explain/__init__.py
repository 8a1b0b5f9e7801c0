"""Why a sentence has no parse, or several. Nothing here runs during ordinary parsing."""
