"""Solving equations: writing every route to the unknowns once, then choosing and following one for each student."""
