"""The kinds of value that a given or a result can have, each in a module of its own."""
