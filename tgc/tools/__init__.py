"""What the commands do, as functions: corpora, test suites, explanations and generation."""
