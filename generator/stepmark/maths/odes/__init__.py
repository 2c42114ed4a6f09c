"""Ordinary differential equations: their notation, and the methods of a first course."""
