"""What a grammar says for dependencies and ranking: its marks, and its file of learnt weights."""
