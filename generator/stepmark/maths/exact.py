"""Arithmetic on exact data, and the rules for which results are exact in turn.

A result is exact when nobody who works it has cause to round it. That is decided by the operations and the kind of
data, never by how short the result happens to be. An operation that is not exact gives None.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal, getcontext
from enum import IntEnum
from fractions import Fraction
from functools import cache, lru_cache, reduce
from math import gcd
from typing import Any

from stepmark.maths.functions import FUNCTIONS, row_of
from stepmark.maths.numbers import decimals, figures_of, in_full, is_everyday, is_multiple, shifted, with_decimals
from stepmark.maths.tree import (
    Call,
    Expr,
    Neg,
    Num,
    Op,
    Ref,
    Value,
    children,
    evaluated,
    factors,
    is_op,
    product_of,
    rebuilt,
    walk,
)
from stepmark.maths.units import DEGREE, Unit, convert, factor

# Decimal's own arithmetic holds no more.
MOST_DIGITS = getcontext().prec
# A factor such as 60 or 25.4 is the same on every student's page. 9.80665 and 745.7 are not.
_FACTOR_FIGURES = 3
# A literal with more was rounded when its unit was changed.
_LITERAL_FIGURES = 9
_ONE, _CENT = Fraction(1), Fraction(1, 100)


class Kind(IntEnum):
    """What a number is to a product. A sum is of the later kind of its two terms."""

    COUNT = 0  # A whole number with no unit.
    WHOLE = 1  # A whole number of some unit.
    DECIMAL = 2
    PERCENTAGE = 3


@dataclass(frozen=True, eq=False, slots=True)
class Exact:
    """An exact value.

    It is a whole multiple of `grain`, whatever numbers were drawn: 600 mm in metres has the grain 0.001.
    `last_place` is the finest decimal place that its data were written to, if they had decimals.
    `multiplied` says that the formula in hand multiplies two numbers of which neither is a count.
    `offsets` counts the 273.15s in it, for which a student may take 273.
    """

    value: Fraction
    kind: Kind
    grain: Fraction = _ONE
    last_place: Fraction | None = None
    multiplied: bool = False
    offsets: int = 0


@lru_cache(maxsize=4096)
def written(exact: Exact) -> Decimal | None:
    """The value with every digit and the decimals of its data. None if too long, or if people round a factor in it."""
    number, grain = as_decimal(exact.value), as_decimal(exact.grain)
    if number is None or grain is None or figures_of(grain) > _FACTOR_FIGURES:
        return None
    number = with_decimals(number, max(-(power_of_ten(exact.last_place) or 0), 0))
    if len(number.as_tuple().digits) > MOST_DIGITS:
        return None
    # Zeros that come of a prefix are not written out: 5 MPa is 5 × 10⁶ N/m², and 47 μF is 47 × 10⁻⁶ F.
    prefixed = exact.grain >= (2 if figures_of(number) <= 4 else 1000)
    return number if prefixed or number.adjusted() < 0 else in_full(number)


def as_decimal(fraction: Fraction) -> Decimal | None:
    """The fraction as a decimal, or None if its decimals never end."""
    above, below = fraction.numerator, fraction.denominator
    if below == 1:
        return Decimal(above)
    places = below.bit_length()
    times, rest = divmod(10**places, below)
    return None if rest else with_decimals(shifted(Decimal(above * times), -places), 0)


def power_of_ten(fraction: Fraction | None) -> int | None:
    """Which power of ten it is, if it is one."""
    number = as_decimal(fraction) if fraction else None
    return number.adjusted() if number and number.normalize().as_tuple().digits == (1,) else None


def datum(number: Decimal, kind: Kind) -> Exact | None:
    """A number as it is printed, of at least this kind. One with a power of ten is a measurement to so many figures."""
    if not is_everyday(number):
        return None
    if (places := decimals(number)) <= 0:
        return Exact(Fraction(number), kind)
    last_place = Fraction(1, 10**places)
    return Exact(Fraction(number), max(kind, Kind.DECIMAL), last_place, last_place)


def kind_of(unit: Unit) -> Kind:
    """The kind of a whole number of this unit."""
    return Kind.PERCENTAGE if str(unit) == "%" else Kind.WHOLE if unit.terms else Kind.COUNT


@cache
def ratio(number: float) -> Fraction | None:
    """The fraction that a conversion factor stands for, such as 5/18. None for one like π/180."""
    if figures_of(Decimal(repr(number))) <= 12:
        return Fraction(repr(number))
    for near in (1 / Fraction(f"{1 / number:.12g}"), Fraction(number).limit_denominator(100_000)):
        if float(near) == number:
            return near
    return None


def scaled(number: Exact, times: Fraction) -> Exact:
    """The same amount in a unit that is so many `times` smaller."""
    if times == 1:
        return number
    last_place = number.last_place and number.last_place * times
    return Exact(number.value * times, number.kind, number.grain * times, last_place, number.multiplied, number.offsets)


def in_unit(number: Exact, source: Unit, target: Unit) -> Exact | None:
    if source is target:
        return number
    return _converted(number, source, target, convert(0, source, target))


@lru_cache(maxsize=4096)
def _converted(number: Exact, source: Unit, target: Unit, offset: float) -> Exact | None:
    """The number in `target`. `offset` tells a temperature from a difference of two, whose units are equal."""
    times = source.size / target.size
    if float(times) != factor(source, target):
        return None
    number = scaled(number, times)
    if not offset:
        return number
    value = number.value + Fraction(f"{offset:.12g}")
    return replace(number, value=value, offsets=number.offsets + (1 if offset > 0 else -1))


def final(number: Exact, unit: Unit) -> Exact | None:
    """A formula's value as a result in `unit`, or None if a person would round it there.

    Whole measures multiply exactly while the result is whole too: 13 A × 230 V is 2990 W, but about 2.99 kW.
    A whole measure times a decimal is exact only as a plain sum of money: 12 m at 45.50 /m, and not 12 kg × 9.81 m/s².
    """
    if number.multiplied:
        priced = not unit.terms and number.grain >= _CENT
        if not priced and (number.kind != Kind.WHOLE or number.grain.denominator != 1):
            return None
    kind = max(number.kind, kind_of(unit))
    return replace(number, kind=kind, multiplied=False) if number.multiplied or kind != number.kind else number


def _together(value: Fraction, left: Exact, right: Exact, offsets: int) -> Exact:
    """A value that is written to the places of both."""
    first, second = left.grain, right.grain
    if first != second:
        common = gcd(first.numerator * second.denominator, second.numerator * first.denominator)
        first = Fraction(common, first.denominator * second.denominator)
    last_place = min(filter(None, (left.last_place, right.last_place)), default=None)
    return Exact(value, max(left.kind, right.kind), first, last_place, left.multiplied or right.multiplied, offsets)


def _sum(left: Exact, right: Exact) -> Exact:
    return _together(left.value + right.value, left, right, left.offsets + right.offsets)


def _difference(left: Exact, right: Exact) -> Exact:
    return _together(left.value - right.value, left, right, left.offsets - right.offsets)


def _negative(number: Exact) -> Exact:
    return replace(number, value=-number.value, offsets=-number.offsets)


def _product(left: Exact, right: Exact) -> Exact | None:
    lower, higher = (left, right) if left.kind <= right.kind else (right, left)
    if lower.kind >= Kind.DECIMAL or higher.kind == Kind.PERCENTAGE or left.offsets or right.offsets:
        return None
    multiplied = lower.kind != Kind.COUNT or higher.multiplied
    value, last_place = left.value * right.value, higher.last_place and higher.last_place * lower.grain
    # 3.5 × 18 is 63 teeth, but 4 × 12.50 is 50.00.
    if value.denominator == 1 and last_place != _CENT:
        last_place = None
    return Exact(value, higher.kind, left.grain * right.grain, last_place, multiplied)


def _quotient(left: Exact, right: Exact) -> Exact | None:
    """Division by a count: of a count that it goes into, any half of a count, or a half that needs no new decimal."""
    if not right.value or left.offsets:
        return None
    value = left.value / right.value
    fits = (value / left.grain).denominator == 1
    if fits and (left.kind == Kind.COUNT or abs(right.value) <= 2):
        return replace(left, value=value)
    if left.kind == Kind.COUNT and abs(right.value) == 2:
        return Exact(value, Kind.DECIMAL, left.grain / 2)
    return None


def _power(base: Exact, exponent: Exact) -> Exact | None:
    if exponent.kind != Kind.COUNT or exponent.value < 0:
        return None
    if (times := int(exponent.value)) == 1:
        return base
    size = max(part.bit_length() for part in (*base.value.as_integer_ratio(), *base.grain.as_integer_ratio()))
    if base.kind > Kind.WHOLE or base.offsets or (size - 1) * times > 8 * MOST_DIGITS:
        return None
    return Exact(base.value**times, base.kind, base.grain**times, None, base.kind != Kind.COUNT)


def _applied(name: str, numbers: list[Exact]) -> Exact | None:
    """A function's value. One in the unit of its arguments is written to their places; any other must be a count."""
    try:
        value = _on_fractions(name, [number.value for number in numbers])
    except ArithmeticError:
        return None
    if FUNCTIONS[name].unit_power != 1:
        return Exact(value, Kind.COUNT) if value.denominator == 1 else None
    # If it is none of its arguments, it is the size of a negative one.
    offsets = next((number.offsets for number in numbers if number.value == value), -numbers[0].offsets)
    return reduce(lambda left, right: _together(value, left, right, offsets), numbers, numbers[0])


def _on_fractions(name: str, numbers: list[Fraction]) -> Fraction:
    if name not in FUNCTIONS or not (exact := FUNCTIONS[name].exact):
        raise ArithmeticError
    return Fraction(exact(*numbers))


_OPERATIONS = {"+": _sum, "-": _difference, "*": _product, "^": _power}


class ExactFormula:
    """A formula that is exact for some data. `inputs` are the values that it needs, and `names` their names."""

    def __init__(self, expr: Expr, in_degrees: bool) -> None:
        self._expr, self._in_degrees = _dividing_last(expr), in_degrees
        self.inputs = tuple(node for node in walk(expr) if isinstance(node, Ref))
        self.names = frozenset(ref.name for ref in self.inputs)

    @classmethod
    def of(cls, expr: Expr, *, in_degrees: bool = False) -> ExactFormula | None:
        """The formula ready to be worked exactly, or None if it never can be, as with π or a root in it."""
        return cls(expr, in_degrees) if all(map(_may_be_exact, walk(expr))) else None

    def value(self, look_up: Callable[[Ref], Exact | None]) -> Exact | None:
        return self._value(self._expr, look_up)

    def _value(self, expr: Expr, look_up: Callable[[Ref], Exact | None]) -> Exact | None:
        if isinstance(expr, Ref):
            times = _ONE if self._in_degrees and expr.unit == DEGREE else ratio(expr.scale)
            number = look_up(expr)
            return scaled(number, times) if number and times else None
        if isinstance(expr, Num | Value):
            if expr.unit and not (self._in_degrees and expr.unit == DEGREE):
                return None
            # A Value was written with a unit.
            return datum(expr.number, Kind.WHOLE if isinstance(expr, Value) else Kind.COUNT)
        # Most formulas divide by a measure, and are turned away here before any arithmetic is done.
        if is_op(expr, "/"):
            divisor = self._value(expr.right, look_up)
            dividend = self._value(expr.left, look_up) if divisor and divisor.kind == Kind.COUNT else None
            return dividend and divisor and _quotient(dividend, divisor)
        numbers = []
        for child in children(expr):
            if (number := self._value(child, look_up)) is None:
                return None
            numbers.append(number)
        if isinstance(expr, Op):
            return _OPERATIONS[expr.op](*numbers)
        return _applied(expr.function, numbers) if isinstance(expr, Call) else _negative(numbers[0])


def _may_be_exact(node: Expr) -> bool:
    if is_op(node, "/", "^") and isinstance(node.right, Value | Num):
        return is_multiple(node.right.number)
    if isinstance(node, Value):
        return figures_of(node.number) <= _LITERAL_FIGURES
    if function := row_of(node):
        return bool(function.exact)
    return isinstance(node, Ref | Num | Neg) or is_op(node, *_OPERATIONS, "/")


def _dividing_last(expr: Expr) -> Expr:
    """The formula with n/2 × (n + 1) as n (n + 1)/2, which comes out whole."""
    above, below = factors(expr)
    if not above or not below or not all(isinstance(divisor, Num) for divisor in below):
        return rebuilt(expr, _dividing_last)
    return product_of(map(_dividing_last, above), below)


def fraction_of(expr: Expr, values: Mapping[str, Any]) -> Fraction:
    """The value of plain arithmetic on printed numbers. Any other formula raises ArithmeticError."""

    def leaf(node: Expr) -> Fraction:
        if isinstance(node, Ref) and node.scale == 1:
            return Fraction(repr(values[node.key]))
        if isinstance(node, Num | Value) and not node.unit:
            return Fraction(node.number)
        raise ArithmeticError

    def power(base: Fraction, exponent: Fraction) -> Fraction:
        if exponent.denominator != 1 or abs(exponent) >= 10:
            raise ArithmeticError
        return base ** int(exponent)

    return Fraction(evaluated(expr, leaf, power, _on_fractions))
