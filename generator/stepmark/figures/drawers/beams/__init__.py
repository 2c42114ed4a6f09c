"""Loaded beams, and their shear force and bending moment diagrams."""
