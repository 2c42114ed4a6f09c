"""Integrals worked as they are by hand. `integrator` lists the rules, and `solution` is the way in."""
