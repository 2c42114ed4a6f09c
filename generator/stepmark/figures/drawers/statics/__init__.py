"""Force systems, and bodies in equilibrium."""
