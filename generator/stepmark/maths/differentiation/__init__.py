"""Differentiating by the rules, a line at a time, and confirming each line by differences."""
