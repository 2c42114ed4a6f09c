"""Numbers. The figures of a result depend on the whole working, and are chosen in `solve.results`."""

from __future__ import annotations

import re
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.maths.bases import Base
from stepmark.maths.exact_number import ExactNumber, is_same_number
from stepmark.maths.formats import Angle, is_in_minutes
from stepmark.maths.numbers import NUMBER, converted, exact, format_of, json_number, parse_number, quantity_text
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr, Value
from stepmark.maths.units import DEGREE, FROM_SUPERSCRIPTS, Unit, convert, describe, parse_unit
from stepmark.values.exact_amount import exact_amounts
from stepmark.values.kind import Kind, Stored, Written
from stepmark.values.quantity import Quantity

_AGREEMENT = Decimal("0.005")


def parse_amount(text: str, unit: Unit) -> Decimal:
    """A number in `unit`; one written with another unit, such as '0.6 m', is converted."""
    written = re.fullmatch(rf"\s*([-+−]?{NUMBER})\s*([^\d\s.,:].*)", text)
    if not written or re.fullmatch(rf"\s*[-+−]?{NUMBER}\s*", text):
        return parse_number(text)
    own = parse_unit(written[2].strip())
    if own.dimension != unit.dimension or own.is_angle != unit.is_angle:
        raise BadInput(f"`{text}` is in {own}, but {str(unit) or describe(unit.dimension)} is needed")
    number = parse_number(written[1])
    return number if own == unit else exact(convert(float(number), own, unit))


def _in_own_format(text: str, quantity: Quantity) -> Decimal | None:
    """The number, if it is typed in its quantity's format. Any angle in degrees may be typed with minutes."""
    form = quantity.format or (Angle() if quantity.unit == DEGREE and is_in_minutes(text) else None)
    if not form:
        return None
    if quantity.unit.is_money:
        text = re.sub(rf" ?(?:/|per ){re.escape(str(quantity.unit).partition('/')[2])}$", "", text)
    number = form.read(text)
    return None if number is None else form.as_typed(number)


class NumberKind(Kind[Decimal]):
    holds, noun = Decimal, "a number"

    def read(self, text: str, quantity: Quantity) -> Decimal:
        if (number := _in_own_format(text, quantity)) is not None:
            return number
        amounts = exact_amounts(text, quantity.unit)
        return amounts[0] if amounts else parse_amount(text, quantity.unit)

    def read_written(self, text: str, quantity: Quantity) -> Written:
        if isinstance(angle := quantity.format, Angle) and re.fullmatch(r"-?\d{1,3}\.\d{1,20}°?", text):
            # Decimal degrees cannot meet a number of seconds exactly.
            return Written(quantity, Angle(angle.places).applied(parse_number(text.rstrip("°"))))
        if (number := _in_own_format(text, quantity)) is not None:
            return Written(quantity, number)
        text = re.sub(
            r"(?<=\d) ?[x×*] ?10(?:\^([-−]?\d+)|([⁻⁰¹²³⁴-⁹]+))",
            lambda found: "e" + (found[1] or found[2]).translate(FROM_SUPERSCRIPTS).replace("−", "-"),
            text,
        )
        text = text.rpartition("=")[2].strip()
        if amounts := exact_amounts(text, quantity.unit):
            return Written(quantity, amounts[0], others=tuple(amounts[1:]))
        value, typed = self.read(text, quantity), re.match(rf"[-+−–]?({NUMBER})", text)
        assert typed
        if abs(value) == Decimal(typed[1]):
            return Written(quantity, value, bare=typed[0] == text)
        return Written(quantity, converted(float(value), 5), converted=True)

    def operand(self, value: Decimal) -> float:
        return float(value)

    def same(self, value: Decimal, right: Decimal) -> bool:
        """Whether it is within half a per cent. A result is marked by its accepted range instead."""
        if isinstance(value, ExactNumber) and isinstance(right, ExactNumber):
            return is_same_number(value, right)
        if isinstance(form := format_of(right) or format_of(value), Base | Angle):
            return abs(value - right) <= form.slack(right) * (1 + _AGREEMENT)
        return abs(value - right) <= _AGREEMENT * abs(right)

    def shown(self, value: Decimal, unit: Unit | None = None) -> Expr:
        return Value(value, unit)

    def text(self, value: Decimal, unit: Unit | None = None) -> str:
        return plain(Value(value, unit)) if isinstance(value, ExactNumber) else quantity_text(value, unit)

    def stored(self, value: Decimal, quantity: Quantity) -> Stored:
        return json_number(value)
