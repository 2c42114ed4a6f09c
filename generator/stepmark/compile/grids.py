"""The values that one given may be drawn from: a range or a list, in decimals or in exact forms such as π/6."""

from __future__ import annotations

import re
from decimal import Decimal

from stepmark.compile.model import Range, Values
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.load.question import GridSpec
from stepmark.maths.closed_form import exact_value
from stepmark.maths.exact_number import ExactNumber, opened
from stepmark.maths.exact_units import in_degrees
from stepmark.maths.numbers import NUMBER, is_multiple
from stepmark.maths.tree import Op, Pi, Value, num, walk
from stepmark.maths.units import DEGREE
from stepmark.values.exact_amount import exact_amounts
from stepmark.values.kinds import NUMBERS, WORDS, AnyValue, kind_typed
from stepmark.values.quantity import Quantity

# A range in exact steps, or with values left out, is written out in full.
_MOST_EXACT, _MOST_LISTED = 2000, 20_000


def read_values(texts: tuple[str, ...], quantity: Quantity, scope: Scope) -> tuple[AnyValue, ...]:
    """The values that a given lists. With no unit, 1:30 is a word; but 0,25 is a number written wrongly."""
    if quantity.unit.terms or quantity.format:
        return tuple(NUMBERS.read(text, quantity) for text in texts)
    kinds = [
        NUMBERS if re.fullmatch(rf"[-+−]?{NUMBER}|[\d,]+", text) else kind_typed(text, quantity, WORDS)
        for text in texts
    ]
    words = [text for kind, text in zip(kinds, texts, strict=True) if kind is WORDS]
    if words and not (all(is_exact_form(word, quantity) for word in words) and scope.shared.takes_as_mathematics()):
        return texts
    return tuple(
        (NUMBERS if kind is WORDS else kind).read(text, quantity) for kind, text in zip(kinds, texts, strict=True)
    )


def is_exact_form(text: str, quantity: Quantity) -> bool:
    """Whether the text is a number such as 3/4 or pi/3 in the quantity's unit."""
    try:
        return bool(exact_amounts(text, quantity.unit))
    except BadInput:
        return False


def grid(spec: GridSpec, quantity: Quantity, scope: Scope) -> Values:
    if sum(source is not None for source in (spec.range, spec.choices, spec.value)) != 1:
        raise BadInput("each item needs exactly one of `range`, `choices` or `value`")
    values: Values
    if spec.range is None:
        values = read_values(spec.choices or (spec.value or "",), quantity, scope)
        if len(set(values)) < len(values):
            raise BadInput("a choice is listed twice. If a comma was meant as a decimal point, write a point")
    else:
        low, high = (_in_unit(end, quantity) for end in spec.range)
        values = _range(low, high, spec.step and _in_unit(spec.step, quantity))
    return _without(values, spec.exclude, quantity) if spec.exclude else values


def _in_unit(number: Decimal, quantity: Quantity) -> Decimal:
    """A multiple of π is an angle, and so many degrees where those are the unit."""
    if quantity.unit == DEGREE and Pi() in walk(opened(Value(number))):
        return in_degrees(Value(number)) or number
    return number


def _range(low: Decimal, high: Decimal, step: Decimal | None) -> Values:
    if high < low:
        raise BadInput(f"the range runs backwards. Write [{high}, {low}]")
    if step is None and not (is_multiple(low) and is_multiple(high)):
        raise BadInput("the range needs a `step`, such as `step: 0.05`")
    step = Decimal(1) if step is None else step
    if step <= 0 or (high - low) / step > 10**12:
        raise BadInput("`step` must be more than zero, and not vanishingly small")
    if not isinstance(low, ExactNumber) and not isinstance(step, ExactNumber):
        return Range(low, step, int((high - low) / step) + 1, None if isinstance(high, ExactNumber) else high)
    size = int((high - low) / step + Decimal("1e-15")) + 1
    if size > _MOST_EXACT:
        raise BadInput(f"a range in fractions, surds or π may have {_MOST_EXACT} values at most")
    values = [exact_value(Op("+", Value(low), Op("*", num(index), Value(step)))) for index in range(size)]
    if None in values:
        raise BadInput("the range has values with no short exact form. Write it all in decimals or all in fractions")
    return tuple(value for value in values if value is not None)


def _without(values: Values, texts: tuple[str, ...], quantity: Quantity) -> Values:
    if len(values) > _MOST_LISTED:
        raise BadInput(f"`exclude` goes with a range of {_MOST_LISTED} values at most. Use `require` instead")
    left_out = set(texts) if isinstance(values[0], str) else {NUMBERS.read(text, quantity) for text in texts}
    kept = tuple(values[index] for index in range(len(values)) if values[index] not in left_out)
    if not kept:
        raise BadInput("`exclude` leaves no value to draw")
    return kept
