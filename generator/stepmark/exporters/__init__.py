"""Exporting a bank. Each format is a module with one `write` function, over the same solved variants."""
