"""The numbers that methods come to: exact where that is short, and in decimals where the problem is."""

from __future__ import annotations

from stepmark.maths.closed_form import closed_form
from stepmark.maths.numbers import rounded
from stepmark.maths.sampled import number_of
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import Expr, Num, names
from stepmark.steps.methods.method import Problem
from stepmark.values.symbolic import Algebra

_IN_FULL, _PRINTED = 14, 4


def value_of(filled: Expr, algebra: Algebra) -> Expr:
    """The exact value of a formula that has had numbers put into it."""
    return (None if names(filled) else closed_form(filled)) or algebra.collected(filled)


def is_awkward(value: Expr, problem: Problem) -> bool:
    """Whether it was worked from decimals and has no short form, so that only its decimal should print."""
    return problem.numbers != "fractions" and not names(value) and closed_form(value, from_decimals=True) is None


def in_decimals(value: Expr, figures: int = _IN_FULL) -> Expr:
    return tidied(Num(rounded(number_of(value) or 0, figures)))


def as_printed(value: Expr, problem: Problem) -> Expr:
    """The number for a line of working. Among decimals, 11/100 is 0.11 and 4000/981 is 4.077."""
    if problem.numbers == "fractions" or names(value):
        return value
    return closed_form(value, from_decimals=True) or in_decimals(value, _PRINTED)
