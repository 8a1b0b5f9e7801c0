"""Help in an editor: the language server, and a lexer for highlighting."""
