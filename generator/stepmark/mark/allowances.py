"""Values outside the accepted range that an examiner would still pass, or would want to decide on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from stepmark.compile.model import Answer
from stepmark.mark.carry import Working
from stepmark.maths.evaluate import Undefined
from stepmark.maths.numbers import decimals, quantity_text
from stepmark.maths.printer import plain
from stepmark.solve.accept import accepted_range
from stepmark.solve.design_sizes import usual_sizes
from stepmark.solve.gravity import ROUGH, gravity_of, in_own_unit
from stepmark.solve.sizes import adopt
from stepmark.steps.rounding import Adopt
from stepmark.values.quantity import Quantity

ROUGH_GRAVITY = "The paper gives no value of g, so whether 10 m/s² costs a mark is for you to decide."
# A whole number that is no size is taken for the unrounded value only if it is this near.
_NEAR = Decimal("0.001")


@dataclass(frozen=True)
class Unrounded:
    """A value that a student wrote before rounding it. `size` is what it rounds to, and `right` what it should be."""

    size: Decimal
    right: Decimal
    is_right: bool


def as_unrounded(working: Working, quantity: Quantity, value: Decimal) -> Unrounded | None:
    """The value as the number that the step goes on to round, unless it reads as a size itself."""
    step = working.steps.get(quantity.name)
    items = (item for item in (step.step.items if step else ()) if isinstance(item, Adopt))
    rounding = next((item for item in items if item.quantity == quantity), None)
    if not step or not rounding or not isinstance(right := step.printed.get(rounding.source), Decimal):
        return None
    with suppress(Undefined):
        size = adopt(value, rounding.sizes)
        if size != value and (decimals(value) > 0 or abs(value - right) <= _NEAR * abs(right)):
            number = Answer(Quantity(rounding.source, quantity.unit))
            low, high = accepted_range(number, Decimal(right), working.honest_values(rounding.source) or [float(right)])
            return Unrounded(size, right, low <= value <= high)
    return None


def sizes_for(working: Working, quantity: Quantity) -> list[Decimal]:
    """The sizes that a designer might adopt for a result, if it is a least or a greatest size."""
    value = working.value(quantity.name)
    if not isinstance(value, Decimal) or not working.ranges or quantity.name in working.forced:
        return []
    way = working.ranges.safe_side(quantity)
    return usual_sizes(value, quantity.unit, way) if way else []


def with_sizes_adopted(working: Working, before: Quantity) -> Iterator[tuple[Working, str]]:
    """The working with an earlier least size rounded in each usual way, and that size in words."""
    for name, step in working.steps.items():
        if name == before.name:
            return
        quantity = next(result for result in step.found if result.name == name)
        for size in sizes_for(working, quantity):
            yield working.after(quantity, size), f"{plain(quantity.symbol)} = {quantity_text(size, quantity.unit)}"


def with_rough_gravity(working: Working) -> Working | None:
    """The working with g = 10 m/s², if it uses a g that the paper does not print."""
    gravity = gravity_of(working.question, working.givens)
    if gravity is None or not gravity.implied:
        return None
    return replace(working, givens={**working.givens, gravity.name: in_own_unit(gravity, ROUGH)})
