"""Comparing a question's steps with the examples that its author worked out apart from them."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal

from stepmark.compile.model import Example, Question
from stepmark.core import limits
from stepmark.core.codes import Code
from stepmark.core.deadline import deadline
from stepmark.core.errors import Fault, Faults, StepmarkError, coded
from stepmark.maths.exact_number import ExactNumber, is_same_number
from stepmark.solve.exact_results import is_closed
from stepmark.solve.solver import solve
from stepmark.values.kinds import AnyValue, kind_of, passes_for

# A book that takes 0 °C as 273 K is out by this many degrees.
_ROUNDED_ICE_POINT = Decimal("0.15")


def example_faults(question: Question) -> tuple[Fault, ...]:
    faults = Faults()
    for example in question.examples:
        try:
            with deadline(limits.SOLVE_SECONDS, example.place, "comparing the example"):
                _compare(question, example, faults)
        except StepmarkError as failure:
            cause = failure.faults[0]
            faults.extend([coded(example.place, Code.EXAMPLE_FAILS, cause=cause.message, line=cause.place.line)])
    return faults.found


def _compare(question: Question, example: Example, faults: Faults) -> None:
    # An example proves the steps, even with numbers whose options would repeat.
    variant = solve(replace(question, options=None), example.given, strict=False, reads_in_full=True)
    found = {name: value for step in reversed(variant.steps) for name, value in step.printed.items()}
    found |= variant.printed
    temperatures = {result.name for step in variant.steps for result in step.found if result.unit.is_temperature}
    for place, name, expected in example.expect:
        if name not in found:
            faults.add(place, f"`{name}` is not worked out for these givens")
        elif not agrees(found[name], expected, is_temperature=name in temperatures, slack=example.slack.get(name)):
            advice = "Check the formulas, the units and the example"
            ours, theirs = (kind_of(value).text(value) for value in (found[name], expected))
            faults.add(place, f"the steps give {name} = {ours}, but {theirs} is expected. {advice}")


def agrees(found: AnyValue, expected: AnyValue, *, is_temperature: bool, slack: Decimal | None = None) -> bool:
    """Whether a result passes for an example's value: within any `slack`, or else by its kind's rule."""
    if slack is not None and isinstance(found, Decimal) and isinstance(expected, Decimal):
        return abs(found - expected) <= slack
    if (
        isinstance(found, Decimal)
        and isinstance(expected, Decimal)
        and isinstance(expected, ExactNumber)
        and is_closed(found)
    ):
        return is_same_number(found, expected)
    if is_temperature and isinstance(found, Decimal) and isinstance(expected, Decimal):
        return abs(found - expected) <= _ROUNDED_ICE_POINT or passes_for(found, expected)
    return passes_for(found, expected)
