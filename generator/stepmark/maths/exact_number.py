"""A number that keeps its exact form, such as −56/65 or 5√5/2."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from math import gcd
from typing import Self, TypeGuard

from stepmark.maths.numbers import Numeral, decimals, in_full, rounded, shifted
from stepmark.maths.tree import Expr, Neg, Num, Op, Pi, Value, is_op, num, rebuilt, signed_terms, sum_of
from stepmark.maths.units import DEGREE

USUAL_FIGURES = 4
# A decimal passes for an exact number if it has so many figures.
ENOUGH_FIGURES = 3
_MOST_PLACES, _LONG_DENOMINATOR = 12, 100
_SAME = Decimal("1e-24")


class ExactNumber(Numeral):
    """A fraction, a surd or a multiple of π, e or a logarithm. Whole numbers and short decimals are plain Decimals.

    It compares and computes as a Decimal of 28 figures, and prints as its `form`.
    `angle` is what a number of degrees prints as where it is no fraction: tan⁻¹(3/4).
    `decimal` is the rounded value that is printed beside it, if one is.
    """

    form: Expr
    angle: Expr | None = None
    decimal: Decimal | None = None

    @classmethod
    def of(cls, form: Expr, digits: Decimal, angle: Expr | None = None) -> Self:
        number = cls(digits)
        number.form, number.angle = form, angle
        return number

    def beside(self, decimal: Decimal) -> ExactNumber:
        """The same number, with this decimal printed after it."""
        number = ExactNumber.of(self.form, self, self.angle)
        number.decimal = decimal
        return number

    @property
    def approximate(self) -> Decimal:
        """The decimal that stands for it where no form can: in a quiz, say."""
        return rounded(float(self), USUAL_FIGURES, keep_whole=True) if self.decimal is None else self.decimal

    @property
    def text(self) -> str:
        """Its form in plain text. A number of degrees that is no fraction has its decimal instead."""
        from stepmark.maths.printer import plain

        return plain(Value(self.approximate if self.angle else self))

    def as_integer_ratio(self) -> tuple[int, int]:
        """The true ratio if it is a fraction, so that `Fraction` of it is exact."""
        fraction = as_fraction(self.form)
        return super().as_integer_ratio() if fraction is None else fraction.as_integer_ratio()

    def __str__(self) -> str:
        return self.text

    def __neg__(self) -> Decimal:
        return ExactNumber.of(negated(self.form), self.copy_negate(), self.angle and negated(self.angle))

    def __abs__(self) -> Decimal:
        return -self if self < 0 else self


def negated(form: Expr) -> Expr:
    """The form with its sign changed: 2 − √3 for √3 − 2."""
    if isinstance(form, Neg):
        return form.operand
    if is_op(form, "+", "-"):
        return sum_of(sorted(((-sign, term) for sign, term in signed_terms(form)), key=lambda term: -term[0]))
    if is_op(form, "/") and any(sign < 0 for sign, _ in signed_terms(form.left)):
        return Op("/", negated(form.left), form.right)
    return Neg(form)


def as_fraction(form: Expr) -> Fraction | None:
    """The value of a form that is just a number or one number over another."""
    if isinstance(form, Neg):
        inner = as_fraction(form.operand)
        return None if inner is None else -inner
    if is_op(form, "/") and isinstance(form.left, Num) and isinstance(form.right, Num) and form.right.number:
        return Fraction(form.left.number) / Fraction(form.right.number)
    return Fraction(form.number) if isinstance(form, Num) and not form.unit else None


def whole(number: int) -> Num:
    """A whole number that prints with all its digits, however many."""
    return Num(in_full(Decimal(number)))


def fraction_form(fraction: Fraction) -> Expr:
    """The fraction in its lowest terms, with any sign in front."""
    above = whole(abs(fraction.numerator))
    form = above if fraction.denominator == 1 else Op("/", above, whole(fraction.denominator))
    return Neg(form) if fraction < 0 else form


def holds_exact(expr: Expr) -> TypeGuard[Value]:
    """Whether it is an exact number that was put into a formula."""
    return isinstance(expr, Value) and isinstance(expr.number, ExactNumber)


def form_of(value: Value | Num) -> Expr:
    """The formula that a number stands for. An exact number of degrees stands for its angle."""
    if not isinstance(number := value.number, ExactNumber):
        return value
    if value.unit != DEGREE:
        return number.form
    return number.angle or Op("/", Op("*", number.form, Pi()), num(180))


def opened(expr: Expr) -> Expr:
    """The formula with each exact number written out as its form."""
    return form_of(expr) if isinstance(expr, Value | Num) else rebuilt(expr, opened)


def to_places(number: Decimal, places: int) -> Decimal:
    """The number rounded half up to so many decimals, with its last zeros."""
    digits = int(abs(Fraction(number)) * 10**places + Fraction(1, 2))
    return Numeral(shifted(Decimal(-digits if number < 0 else digits), -places))


def is_same_number(value: Decimal, right: Decimal) -> bool:
    """Whether two exact values are equal. The last of an ExactNumber's 28 figures may differ with its form."""
    return abs(value - right) <= _SAME * abs(right) if isinstance(right, ExactNumber) else value == right


def is_rounding_of(value: Decimal, right: Decimal) -> bool:
    """Whether a decimal is an exact value rounded or cut short, to enough figures. A whole number has no rounding."""
    if isinstance(value, ExactNumber) or right == right.to_integral_value() or value == right:
        return False
    last = Decimal(1).scaleb(-decimals(value))
    cut_short = value * right > 0 and 0 < abs(Decimal(right)) - abs(value) < last
    return len(value.as_tuple().digits) >= ENOUGH_FIGURES and (cut_short or abs(value - right) <= last / 2)


def decimal_over_whole(above: int, below: int) -> tuple[list[Expr], list[Expr]] | None:
    """A fraction that came of decimals, as what stands above and below its line: 0.4082/3 for 2041/15000.

    None if it is short as it stands, or has no such form.
    """
    rest = below // gcd(below, 10**_MOST_PLACES)
    if below < _LONG_DENOMINATOR or rest in (1, below):
        return None
    return [Num(in_full(Decimal(above * rest) / below))], [whole(rest)]
