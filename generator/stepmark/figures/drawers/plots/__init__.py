"""Graphs of formulas and of points."""
