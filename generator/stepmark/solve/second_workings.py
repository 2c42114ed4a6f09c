"""Working a question again without a short cut that its author asked for, to see what that does to the key."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import Fault, StepmarkError
from stepmark.maths.bases import Base
from stepmark.maths.formats import Bearing
from stepmark.maths.numbers import exact, quantity_text, rounded
from stepmark.maths.tree import Expr, Num, replaced
from stepmark.solve.formatted import rounding_format
from stepmark.solve.restriction import RESTRICTIONS, Restriction
from stepmark.solve.run import Run
from stepmark.solve.variant import Unsuitable, WorkedStep
from stepmark.solve.working_values import UNROUNDED
from stepmark.values.kinds import kind_of

# An answer that the author's own rounding moves by more than this share is worth a warning.
_MOVED = 0.01
# A value below this share of the largest in its working is a zero, of which no share can be asked for.
_NOISE = 1e-13
# Where in an interval formulas are compared. It is no simple fraction, so that they do not meet there by chance.
_SAMPLE = 0.6180339


def refuse_use_outside_interval(key: Run) -> None:
    """Raise Unsuitable if a later result depends on a formula's values outside the interval on which it holds."""
    restrictions: dict[str, Restriction] = key.known.values.get(RESTRICTIONS, {})
    if not restrictions:
        return
    steps = _steps(key)
    first = next(index for index, step in enumerate(steps) if any(own.name in restrictions for own in step.found))
    if not any(step.found for step in steps[first + 1 :]):
        return
    limited = " and ".join(f"`{name}` holds only for {own.text}" for name, own in restrictions.items())
    advice = "Use `by: chain` to find the derivative"
    try:
        general = _steps(Run(key.question, key.givens, replace(key.known.habit, unrestricted=True)))
    except StepmarkError:
        cause = f"{limited}, and the steps after it could not be shown to keep to that. {advice}"
        raise Unsuitable("undefined", steps[first].step.place, cause) from None
    for ours, theirs in zip(steps[first:], general[first:], strict=False):
        for name in (quantity.name for quantity in ours.found if quantity.name not in restrictions):
            if not _same_inside(ours.printed[name], theirs.printed.get(name), list(restrictions.values())):
                cause = f"{limited}, but the step uses it outside that range. {advice}"
                raise Unsuitable("undefined", ours.step.place, cause)


def _steps(run: Run) -> list[WorkedStep]:
    return [step for step in run.worked if isinstance(step, WorkedStep)]


def _same_inside(ours: object, theirs: object, restrictions: list[Restriction]) -> bool:
    """Whether two results are equal. Formulas need only be so where all the restrictions are met."""
    if isinstance(ours, Decimal) and isinstance(theirs, Decimal):
        # One may have been rounded to four figures where the other kept its exact form.
        return math.isclose(ours, theirs, rel_tol=2e-3)
    if ours == theirs or not (isinstance(ours, Expr) and isinstance(theirs, Expr)):
        return ours == theirs
    for variable in {own.variable.id for own in restrictions}:
        lows, highs = zip(*(own.ends for own in restrictions if own.variable.id == variable), strict=True)
        point = Num(rounded(max(lows) + _SAMPLE * (min(highs) - max(lows)), 7))
        ours, theirs = replaced(ours, variable, point), replaced(theirs, variable, point)
    return kind_of(ours).same(ours, theirs)


def coarse_rounding(key: Run) -> Iterator[Fault]:
    """A warning for each answer that the `decimals` or `format` of an earlier result moves far from its true value."""
    found = [(step, quantity) for step in _steps(key) if not step.alternative for quantity in step.found]
    coarse = [(step, quantity) for step, quantity in found[:-1] if rounding_format(quantity)]
    if not coarse:
        return
    try:
        true = Run(key.question, key.givens, UNROUNDED).known.values
    except StepmarkError:
        return  # The question is meant to be worked from the rounded numbers, and has no other answer.

    def miss(name: str) -> float:
        ours, theirs = key.known.values.get(name), true.get(name)
        return abs(ours / theirs - 1) if isinstance(ours, float) and isinstance(theirs, float) and theirs else 0

    noise = _NOISE * max((abs(value) for value in true.values() if isinstance(value, float)), default=0)
    order = [quantity.name for _, quantity in found]
    for quantity in (answer.quantity for answer in key.question.answers):
        name, form = quantity.name, rounding_format(quantity)
        value = key.known.printed[name]
        if not isinstance(value, Decimal) or miss(name) <= _MOVED or abs(true[name]) <= noise or name not in order:
            continue
        gap = abs(value - exact(true[name]))
        if isinstance(form, Bearing):
            gap = min(gap, abs(360 - gap))
        earlier = [pair for pair in coarse if order.index(pair[1].name) < order.index(name) and miss(pair[1].name)]
        if not earlier or isinstance(form, Base) or (form and gap <= form.slack(value)):
            continue
        step, cause = max(earlier, key=lambda pair: miss(pair[1].name))
        ours, theirs = (quantity_text(number, quantity.unit) for number in (value, rounded(true[name], 4)))
        message = f"with `{cause.name}` rounded as it is, `{name}` comes to {ours}, but its true value is {theirs}"
        yield Fault(step.step.place, f"{message}. Give `{cause.name}` more `decimals`", warning=True)
