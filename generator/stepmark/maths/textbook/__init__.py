"""Formulas in the form that a textbook gives them: sec²x and not tan²x + 1, and nothing multiplied out needlessly."""
