"""Faults, limits and the other small things that every package needs."""
