"""Matrices and complex numbers: their trees, their exact values, and the second route that checks them."""
