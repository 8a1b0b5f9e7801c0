"""The compiler, run on unsaved texts in a process that can be stopped."""
