"""Plane sections and solids, and the stresses across a section."""
