"""Slips that the book's answer cannot show, since they do no harm until the numbers vary."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from stepmark.core.errors import Fault
from stepmark.workspace.problem.givens import PLAIN_NUMBER, ReadGiven, shown_name
from stepmark.workspace.problem.steps import names_in
from stepmark.workspace.problem.working import Working

_NUMBER = re.compile(r"(?<![\w.^])\d+(?:\.\d+)?(?:[eE][-+]?\d+)?")
# Formulas are full of these, so one that equals a given is no sign that it was meant for it.
_USUAL = frozenset(map(Decimal, (0, 0.5, 1, 2, 3, 4, 6, 8, 10, 12, 16, 32, 60, 64, 90, 100, 120, 180, 273, 360, 1000)))


def _names_used(working: Working) -> set[str]:
    """The names in the steps, and in the formulas of givens."""
    formulas = [step.eq for step in working.usable]
    formulas += (given.formula for given in working.givens)
    return {name for formula in formulas for name in names_in(formula)}


def doubts(working: Working) -> Iterator[Fault]:
    """A warning for a step that has the book's number in place of a given's letter, or a given that no step uses."""
    used, finished = _names_used(working), any(map(working.verdict, working.steps[-1:]))
    for given in (given for given in working.givens if given.varies):
        name, unused = shown_name(given.name), given.name not in used
        holding = [step for step in working.usable if _has_value_of(step.eq, given, unused=unused)]
        for step in holding:
            cause = f"this step has the book's value of `{name}`, and would keep it when `{name}` varies"
            yield Fault(step.row.place, f"{cause}. If the number stands for `{name}`, write the letter", warning=True)
        if unused and finished and not holding and not given.row.more.get("hidden"):
            cause = f"`{name}` varies, but no step uses it, so the key takes no account of it"
            yield Fault(given.row.place, cause, warning=True)


def _has_value_of(formula: str, given: ReadGiven, *, unused: bool) -> bool:
    """Whether a formula has the given's value. That of one which is used nowhere may be in another size of unit."""
    if not PLAIN_NUMBER.fullmatch(given.value):
        return False
    value, numbers = abs(Decimal(given.value)), set(map(Decimal, _NUMBER.findall(formula))) - _USUAL
    if not unused:
        return value in numbers
    kelvins = {value + 273, value + Decimal("273.15")} if given.unit == "degC" else set()
    return bool(numbers & kelvins) or any(value.scaleb(power) in numbers for power in (-6, -3, -2, 0, 3, 6))
