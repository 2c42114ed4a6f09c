"""Steps that repeat: `repeat`, and the search for a `bracket` to start from."""
