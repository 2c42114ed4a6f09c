"""Solving a question of one or two steps, and reading its key."""

import json

from stepmark.document.solution import solution_rows
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain
from stepmark.maths.sampled import agree
from stepmark.render.plain import block_lines
from stepmark.solve.solver import solve
from tests.support import question


def compiled(*steps, symbols="x", **givens):
    """Each step is an equation or a step's keys, and has 4 marks unless it says otherwise."""
    steps = [{"eq": step} if isinstance(step, str) else step for step in steps]
    steps = [step if {"marks", "split"} & set(step) else {**step, "marks": 4} for step in steps]
    data = {"marks": sum(step.get("marks") or sum(step["split"]) for step in steps), "text": "Find.", "steps": steps}
    data |= {"symbols": symbols.split()} if symbols else {}
    data |= {"given": {name: {"eq": formula} for name, formula in givens.items()}} if givens else {}
    return question(json.dumps(data))


def solved(*steps, **options):
    return solve(compiled(*steps, **options), {}, strict=False)


def rows(*steps, **options):
    """The lines and marks of each row that has marks, with no spaces between factors."""
    found = (row for row in solution_rows(solved(*steps, **options)) if row.marks)
    return [([tight(line) for line in block_lines(row.blocks)], row.marks) for row in found]


def key(*steps, **options):
    return [line for lines, _ in rows(*steps, **options) for line in lines if not line.startswith("Answer")]


def tight(text):
    return text.replace("×", "").replace(" ", "").replace("\u2002", "").replace("log", "ln")


def has_lines(found, *wanted):
    """Whether these lines are among those found, in this order."""
    remaining = iter(found)
    return all(tight(line) in remaining for line in wanted)


def answer(*steps, **options):
    return solved(*steps, **options).answers[-1].value


def prints_as(value, text):
    return tight(plain(value)) == tight(text)


def equals(value, formula):
    return agree(value, parse(formula), frozenset())
