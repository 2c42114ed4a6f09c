"""Reading, rounding and printing numbers."""

from __future__ import annotations

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from typing import Any, Protocol, Self

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.units import DEGREE, SUPERSCRIPTS, Unit

NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_SIGNED = re.compile(rf"[-+]?{NUMBER}")
_LARGE, _SMALL = 6, -4


class Notation(Protocol):
    """A way to write a number other than in decimal digits. `maths.formats` has them."""

    def written(self, number: Decimal, unit: Unit | None, *, tex: bool) -> str: ...


class Numeral(Decimal):
    """A number that prints with a set power of ten: 1.60 × 10⁻¹⁹, or 2500000 with `power` 0.

    It compares and computes as a Decimal, and arithmetic gives a plain one. `parse_number` reads its `str` back.
    """

    power: int
    format: Notation | None = None

    def __new__(cls, number: Decimal, power: int = 0) -> Self:
        numeral = super().__new__(cls, number)
        numeral.power = power
        return numeral

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (Decimal(self),), vars(self)

    def __str__(self) -> str:
        return f"{shifted(self, -self.power):f}e{self.power}" if self.power else f"{self:f}"

    def __abs__(self) -> Decimal:
        return self._alike(self.copy_abs())

    def __neg__(self) -> Decimal:
        return self._alike(self.copy_negate()) if self else self

    def _alike(self, number: Decimal) -> Decimal:
        numeral = Numeral(number, self.power)
        numeral.format = self.format
        return numeral


def format_of(number: Decimal) -> Notation | None:
    """How it is written, if not in decimal digits."""
    return number.format if isinstance(number, Numeral) else None


def shifted(number: Decimal, places: int) -> Decimal:
    """The same digits times a power of ten. Decimal's own `scaleb` rounds long numbers."""
    sign, digits, exponent = number.as_tuple()
    return Decimal((sign, digits, int(exponent) + places))


def decimals(number: Decimal) -> int:
    """How many places it is written to: 2 for 0.20, and −3 for 5e3."""
    return -int(number.as_tuple().exponent)


def figures_of(number: Decimal) -> int:
    """How many significant figures it needs, trailing zeros aside."""
    return len(bytes(number.as_tuple().digits).rstrip(b"\0")) or 1


def with_decimals(number: Decimal, places: int) -> Decimal:
    """The number with zeros added or dropped to have this many places. No other digit is dropped."""
    if not number:
        return Decimal((0, (0,), -places))
    sign, digits, exponent = number.as_tuple()
    needed = figures_of(number)
    last = int(exponent) + len(digits) - needed
    zeros = max(last + places, 0)
    return Decimal((sign, digits[:needed] + (0,) * zeros, last - zeros))


def in_full(number: Decimal) -> Decimal:
    """The number, set to print with no power of ten."""
    return number if is_everyday(number) else Numeral(number)


def scientific(number: Decimal) -> Decimal:
    """The number, set to print with one digit before the point if it needs a power of ten."""
    return number if is_everyday(number) else Numeral(_without_filling(number), number.adjusted())


def has_own_power(number: Decimal) -> bool:
    """Whether it prints with a power of ten that was set for it."""
    return isinstance(number, Numeral) and number.power != 0


def is_scientific(number: Decimal) -> bool:
    """Whether it prints with a power of ten and one digit before the point."""
    return 0 != power_of(number) == number.adjusted()


def parse_number(text: str) -> Decimal:
    """The decimal that a person meant, which prints as it was written: 0.10 keeps its zero, and 2e5 its power."""
    cleaned = text.strip().replace("−", "-").replace("–", "-")
    if not _SIGNED.fullmatch(cleaned):
        hint = ". Use a point for decimals, and no commas" if "," in text else ""
        raise BadInput(f"`{text}` is not a number{hint}")
    digits, _, exponent = cleaned.lower().partition("e")
    if len(digits) > limits.NUMBER_DIGITS or len(exponent) > 4 or abs(int(exponent or 0)) > limits.EXPONENT:
        raise BadInput(f"`{text[:40]}` has too many digits")
    number = Decimal(cleaned)
    if not number:
        return Decimal(digits).copy_abs()
    return Numeral(number, int(exponent)) if exponent else in_full(number)


def is_multiple(number: Decimal, of: Decimal | int = 1) -> bool:
    """Whether it is a whole multiple. Decimal's own % fails on very large numbers."""
    return (Fraction(number) / Fraction(of)).denominator == 1


def exact(number: float) -> Decimal:
    """The decimal that a float stands for. Twelve figures drop binary noise, which differs by machine."""
    return Decimal(f"{number + 0.0:.12g}")


def rounded(number: float, figures: int, *, keep_whole: bool = False, mode: str = ROUND_HALF_UP) -> Decimal:
    """Round to significant figures. A value that needs no rounding gets no trailing zeros.

    With `keep_whole`, no digit before the point is dropped from a number that prints in full.
    """
    value = exact(number)
    size = value.adjusted()
    last = size - figures + 1
    if keep_whole and size < _LARGE:
        last = min(last, 0)
    result = value.quantize(Decimal(1).scaleb(last), mode)
    if result == value:
        return value
    return result if result.adjusted() == size else result.quantize(Decimal(1).scaleb(last + 1))


def padded(number: float, figures: int) -> Decimal:
    """The number rounded, with zeros added up to the number of figures: 0.1400 m is 140.0 mm."""
    value = rounded(number, figures, keep_whole=True)
    if not value or len(value.as_tuple().digits) >= figures:
        return value
    return value.quantize(Decimal(1).scaleb(value.adjusted() - figures + 1))


def to_figures(number: Decimal, figures: int) -> Decimal:
    """The number with just so many significant figures, rounded half up or filled with zeros, in the same notation."""
    if not number:
        return number
    near = Context(figures, ROUND_HALF_UP).plus(number)
    near = with_decimals(near, figures - 1 - near.adjusted())
    if not (power := power_of(number)):
        # 11900000 would hide that it is rounded.
        return in_full(near) if near == number else near
    return Numeral(near, near.adjusted() if is_scientific(number) else power) if isinstance(number, Numeral) else near


def converted(number: float, figures: int) -> Decimal:
    """A number after a change of unit: exact where that is short, as mm to m is, and rounded where it is not."""
    value = exact(number)
    return value if figures_of(value) <= 9 else rounded(number, figures)


def power_of(number: Decimal) -> int:
    """The power of ten that it prints with. Unless it has its own, that is 0 or else a multiple of three."""
    if isinstance(number, Numeral):
        return number.power
    size = number.adjusted()
    return 0 if _SMALL <= size < _LARGE or not number else size // 3 * 3


def is_everyday(number: Decimal) -> bool:
    """Whether it prints without a power of ten."""
    return not power_of(number)


def digits_and_power(number: Decimal) -> tuple[str, int]:
    """The digits of |number| and its power of ten."""
    power, size = power_of(number), number.copy_abs()
    if not power:
        return f"{size:f}", 0
    return f"{shifted(size if isinstance(number, Numeral) else _without_filling(size), -power):f}", power


def _without_filling(number: Decimal) -> Decimal:
    """The number without zeros that only fill up to the point, as those of 20000000 do."""
    return number if decimals(number) else with_decimals(number, -number.adjusted())


def number_text(number: Decimal) -> str:
    if notation := format_of(number):
        return notation.written(number, None, tex=False)
    if form := getattr(number, "text", None):  # An ExactNumber prints as its form.
        return str(form)
    digits, power = digits_and_power(number)
    sign = "−" if number < 0 else ""
    return sign + digits + (f"\xa0×\xa010{str(power).translate(SUPERSCRIPTS)}" if power else "")


def unit_text(unit: Unit | None) -> str:
    """What follows a number: an unbreakable space and the unit, or the degree sign alone."""
    if unit is None or not unit.terms:
        return ""
    return "°" if unit == DEGREE else f"\xa0{unit}"


def quantity_text(number: Decimal, unit: Unit | None) -> str:
    if notation := format_of(number):
        return notation.written(number, unit, tex=False)
    return number_text(number) + unit_text(unit)


def json_number(number: Decimal) -> int | float:
    """The number for JSON. A whole one that prints in full is an integer with every digit, however many."""
    whole = number == number.to_integral_value()
    return int(number) if whole and (number.adjusted() < 15 or is_everyday(number)) else float(number)
