"""The exact values of formulas with matrices and complex numbers, in SymPy, and their trees."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from typing import Any

import sympy

from stepmark.maths.algebra import LONGEST_DECIMAL, from_sympy, to_sympy
from stepmark.maths.evaluate import DividesByZero, Undefined
from stepmark.maths.function_row import NoValue
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.linear.powers import check_power
from stepmark.maths.linear.trees import matrix, rectangular
from stepmark.maths.numbers import figures_of, rounded
from stepmark.maths.runaway import Runaway
from stepmark.maths.tree import ARITHMETIC, IMAGINARY, Call, Expr, Name, Neg, Num, Op, calls, children, num
from stepmark.maths.units import DEGREE, Unit

_LARGEST = 10**100
_SHORT_FRACTION = 1000
_GUARD_FIGURES = 3


@lru_cache(maxsize=4096)
def exactly(expr: Expr) -> Any:
    """The formula's value, simplified: a SymPy expression or matrix."""
    try:
        return _value(expr)
    except ZeroDivisionError:
        raise DividesByZero from None
    except (NoValue, OverflowError, Runaway):
        raise Undefined("has a function with no value there, or with one that is too large") from None
    except sympy.ShapeError:
        # Only a student's own matrix can have a shape that the question's formulas were not checked for.
        raise Undefined("has matrices whose shapes do not fit") from None


def _value(expr: Expr) -> Any:
    if not children(expr) and not isinstance(expr, Call):
        return to_sympy(expr)
    if (isinstance(expr, Op) and expr.op not in "+-*/^") or (
        isinstance(expr, Call) and FUNCTIONS[expr.function].running
    ):
        raise Undefined("has a comparison or a list among its matrices or complex numbers")
    parts = [exactly(child) for child in children(expr)]
    if isinstance(expr, Neg):
        return -parts[0]
    if isinstance(expr, Op):
        return simplified(_power(*parts) if expr.op == "^" else ARITHMETIC[expr.op](*parts))
    assert isinstance(expr, Call)
    if calls(expr, "at"):
        return simplified(parts[0].subs(parts[1], parts[2]))
    function = FUNCTIONS[expr.function]
    result = function.in_library(sympy, function.sympy, parts)
    return result if function.family == "rewrite" or calls(expr, "Matrix", "matrix_row") else simplified(result)


def _power(base: Any, exponent: Any) -> Any:
    if exponent.is_number:
        check_power(abs(exponent))
    if not base.is_Matrix:
        odd_root = exponent.is_Rational and exponent.q % 2 and exponent.q > 1 and base.is_negative
        return (-1) ** exponent.p * (-base) ** exponent if odd_root else base**exponent
    if not exponent.is_Integer:
        raise Undefined("raises a matrix to a power that is not a whole number")
    if exponent < 0:
        base = FUNCTIONS["inv"].in_library(sympy, FUNCTIONS["inv"].sympy, [base])
    result = sympy.ImmutableMatrix(sympy.eye(base.rows))
    for _ in range(abs(exponent)):
        result = simplified(result * base)
    return result


def simplified(value: Any) -> Any:
    """The value multiplied out, with no surd or i below the line. Equal entries then look alike."""
    if value.is_Matrix:
        plain = all(entry.is_Rational and abs(entry.p) < _LARGEST > entry.q for entry in value.flat())
        return value if plain else value.applyfunc(simplified)
    if value.is_Rational:
        if max(abs(value.p), value.q) >= _LARGEST:
            raise Undefined("gives a number too large to print")
        return value
    if value.has(sympy.zoo, sympy.nan):
        raise DividesByZero
    if value.has(sympy.I) or value.is_real is False:
        real, imaginary = sympy.expand(value).as_real_imag()
        return simplified(real) + sympy.I * simplified(imaginary)
    value = sympy.expand(value)
    if value.is_number:
        divides = any(power.exp.is_negative and power.base.is_Add for power in value.atoms(sympy.Pow))
        return sympy.expand(sympy.radsimp(value)) if divides else value
    if value.is_Add and value.has(sympy.sin, sympy.cos, sympy.tan):
        return sympy.trigsimp(value)
    return value if value.is_polynomial() else sympy.cancel(value)


def is_zero(value: Any) -> bool:
    return bool(value == 0 or (value.is_number and not value.is_Rational and abs(sympy.N(value, 40)) < 1e-35))


def decimal_tree(number: Decimal, unit: Unit | None = None) -> Expr:
    return Neg(Num(-number, unit)) if number < 0 else Num(abs(number), unit)


def angle_tree(degrees: float, figures: int) -> Expr:
    """An angle to a hundredth of a degree, or more finely if the working keeps more than four figures."""
    number = Decimal(f"{degrees:.{max(figures - 2, 1)}f}")
    return decimal_tree(Decimal(f"{number.normalize():f}") + 0, DEGREE)


@dataclass(frozen=True)
class Style:
    """How values are written: exactly, or as decimals of so many `figures`; and with which letter for √−1."""

    figures: int = 0
    letter: Expr = IMAGINARY
    symbols: tuple[Name, ...] = ()

    def tree(self, value: Any) -> Expr:
        if value.is_Matrix:
            return matrix(map(self.tree, row) for row in value.tolist())
        if value.has(sympy.I):
            real, imaginary = value.as_real_imag()
            return rectangular(self._real(real, self.figures + 1), self._real(imaginary, self.figures + 1), self.letter)
        return self._real(value, LONGEST_DECIMAL)

    def _real(self, value: Any, longest: int) -> Expr:
        if value.is_Integer:
            return decimal_tree(Decimal(value.p)) if value else num(0)
        if self.figures and value.is_number:
            whole = rounded(float(value), 12)
            short = value.is_Rational and figures_of(whole) <= longest
            return decimal_tree(whole if short else rounded(float(value), self.figures, keep_whole=True))
        return from_sympy(value, {name.id: name for name in self.symbols}, "decimals" if self.figures else "fractions")

    def worked(self, expr: Expr) -> Expr:
        """The formula's value, as it prints."""
        return self.tree(exactly(expr))

    def unrounded(self, expr: Expr) -> Expr:
        """The same for a value that the working goes on from. It is a fraction where its decimal would not end."""
        tree = self.worked(expr)
        if not self.figures or exactly(tree) == (value := exactly(expr)):
            return tree
        numbers = value.atoms(sympy.Rational)
        is_short = all(max(abs(number.p), number.q) < _SHORT_FRACTION for number in numbers)
        return replace(self, figures=0 if is_short else self.figures + _GUARD_FIGURES).tree(value)
