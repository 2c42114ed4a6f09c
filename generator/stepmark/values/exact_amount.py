"""Reading a number that is typed in an exact form: 3/4, pi/3, 5√2 m."""

from __future__ import annotations

import re
from contextlib import suppress
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.maths.closed_form import exact_value
from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.exact_units import exactly_in, in_degrees
from stepmark.maths.functions import FUNCTIONS, in_family
from stepmark.maths.handwriting import readings
from stepmark.maths.numbers import exact
from stepmark.maths.parser import parse
from stepmark.maths.tree import ARITHMETIC, Call, Expr, Neg, Num, Pi, is_op, walk
from stepmark.maths.units import DEGREE, RADIAN, Unit, convert, parse_unit

# Without one of these, 10-20 would be taken for a difference, and 1,200 for a list.
_EXACT_SIGNS = re.compile(
    r"[/÷^√∛π½¼¾⅓⅔!²³]|\*\*|Rational|pi|sqrt|cbrt|ln|log|exp|sin|cos|tan|(?<![\w.])e\b|\de(?![-+]?\w)"
)


def exact_amounts(text: str, unit: Unit) -> list[Decimal]:
    """The number in `unit`, for each way in which the text can be read. There is none if it is no exact form."""
    cuts = [len(text), *(space.start() for space in re.finditer(" ", text))]
    for cut in cuts[:8]:
        formulas = _formulas(text[:cut])
        if not formulas:
            continue
        try:
            own = parse_unit(text[cut:].strip()) if cut < len(text) else None
        except BadInput:
            continue
        if own and (own.dimension != unit.dimension or own.is_angle != unit.is_angle):
            raise BadInput(f"`{text}` is in {own}, but {str(unit) or 'a plain number'} is needed")
        return [amount for formula in formulas for amount in _amounts(formula, own, unit, text)]
    return []


def _formulas(text: str) -> list[Expr]:
    """The readings of the text as a script has it, or else in SymPy's spelling, if it is one number."""
    for read in (readings, lambda text: [parse(text)]) if _EXACT_SIGNS.search(text) else ():
        with suppress(BadInput):
            found = read(text)
            if all(map(_is_arithmetic, walk(found[0]))):
                return found
    return []


def _is_arithmetic(node: Expr) -> bool:
    if isinstance(node, Call):
        return FUNCTIONS[node.function].number is not None and node.function != "not"
    return (
        is_op(node, *ARITHMETIC, "^")
        or isinstance(node, Neg | Pi)
        or (isinstance(node, Num) and node.unit in (None, DEGREE))
    )


def _amounts(formula: Expr, own: Unit | None, unit: Unit, text: str) -> list[Decimal]:
    try:
        number = Calculator({}).number(formula)
    except Undefined as cause:
        raise BadInput(f"`{text}` {cause}") from None
    value = exact_value(formula)
    value = None if value is None else exactly_in(value, own or unit, unit)
    amounts = [exact(convert(number, own or unit, unit)) if value is None else value]
    # Where a number of degrees is asked for, π/4 and tan⁻¹ 2 are likelier to be the angle itself.
    if unit == DEGREE and not own and any(node == Pi() or in_family(node, "angle") for node in walk(formula)):
        degrees = in_degrees(formula)
        amounts.insert(0, exact(convert(number, RADIAN, unit)) if degrees is None else degrees)
    return amounts
