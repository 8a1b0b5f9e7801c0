"""The grammar writer's analysis: relax the grammar until the sentence parses, and say which clause gave way."""
