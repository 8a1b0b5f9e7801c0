"""Looking into a grammar: its words, types, rules and descriptions."""
