"""Small questions with fixed givens, solved as a lecturer's file would be."""

from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from tests.support import question


def solved(given, *steps, more="", strict=False):
    """Each step carries one mark."""
    listed = ", ".join(f"{{marks: 1, {step}}}" for step in steps)
    text = f"marks: {len(steps)}\ntext: x\ngiven: {{{given}}}\nsteps: [{listed}]\n{more}"
    return solve(question(text), {}, strict=strict)


def working(variant):
    """The lines of the steps, with plain spaces."""
    return [line.replace("\xa0", " ") for step in solution_of(variant).steps for line in step["lines"]]
