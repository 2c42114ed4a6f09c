"""Bars and columns under axial loads."""
