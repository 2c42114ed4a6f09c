"""Blocks as LaTeX, HTML, Word and plain text."""
