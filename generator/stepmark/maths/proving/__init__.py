"""Deciding whether a line is true, by its values to hundreds of figures wherever it could change its nature."""
