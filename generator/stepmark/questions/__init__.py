"""A whole question: the keys of its file, and compiling it."""
