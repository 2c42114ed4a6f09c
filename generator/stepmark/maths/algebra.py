"""Symbolic answers: formulas to SymPy and back. SymPy gets trees, never text."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

import sympy

from stepmark.core import limits
from stepmark.maths.evaluate import Undefined
from stepmark.maths.exact_number import opened
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.tree import ONE, Call, Expr, Name, Neg, Num, Op, Pi, Value, call, evaluated, num, product_of, sum_of
from stepmark.maths.units import DEGREE

# How numbers that are not whole are written: 981/100, 9.81, or as decimals even where those do not end.
Numbers = Literal["fractions", "decimals", "rounded"]
# A decimal with more digits than this is not written out in full.
LONGEST_DECIMAL = 7
NO_CLOSED_FORM = "has no real closed form"

_AFTER_FRACTION = (sympy.log, sympy.asin, sympy.acos, sympy.atan)
# A whole number this large in the working of a rounded value comes from its digits: the 2857 of 0.2857.
_FROM_DIGITS = 1000
_CARRIED_DIGITS = 26


def to_sympy(expr: Expr, positive: frozenset[str] = frozenset()) -> Any:
    """The SymPy form of a formula with no calculus in it. Names in `positive` are sizes, so that √(L²) is L."""

    def leaf(node: Expr) -> Any:
        if isinstance(node, Num | Value):
            number = sympy.Rational(*node.number.as_integer_ratio())
            return number * sympy.pi / 180 if node.unit == DEGREE else number
        if isinstance(node, Name):
            return sympy.Symbol(node.id, positive=True) if node.id in positive else sympy.Symbol(node.id, real=True)
        return sympy.pi

    return evaluated(opened(expr), leaf, _real_power, _applied)


def _applied(name: str, arguments: list[Any]) -> Any:
    function = FUNCTIONS[name]
    return function.in_library(sympy, function.sympy, arguments)


def _real_power(base: Any, exponent: Any) -> Any:
    """A power of bounded size. An odd root of a negative is real, where SymPy would take a complex one."""
    huge = base.is_Rational and max(abs(base.p), base.q) > 10**limits.EXPONENT
    if exponent.is_number and exponent.is_finite and (huge or abs(exponent) > limits.EXPONENT):
        raise Undefined(f"has a power beyond {limits.EXPONENT}")
    if exponent.is_Rational and exponent.q % 2 and exponent.q > 1 and base.is_nonpositive:
        return sympy.S.NegativeOne**exponent.p * (-base) ** exponent
    return base**exponent


class _Modulus(sympy.Function):  # type: ignore[misc]
    """|u| for a real u. SymPy's own has a derivative in real and imaginary parts."""

    def fdiff(self, argindex: int = 1) -> Any:
        return self / self.args[0]


def derivative(body: Any, variable: Any) -> Any:
    return sympy.diff(body.replace(sympy.Abs, _Modulus), variable).replace(_Modulus, sympy.Abs)


def from_sympy(expr: Any, shown: Mapping[str, Name], numbers: Numbers = "fractions") -> Expr:
    """The formula for a SymPy expression, or Undefined if it needs a function or number that formulas lack."""
    if expr.has(sympy.zoo, sympy.nan):
        raise Undefined("divides by zero")
    return _Writer(shown, numbers).formula(_with_small_coefficients(expr) if numbers == "rounded" else expr)


def _has_long_numbers(expr: Any) -> bool:
    return any(max(abs(number.p), number.q) >= _FROM_DIGITS for number in expr.atoms(sympy.Rational))


def _with_small_coefficients(expr: Any) -> Any:
    """Undoes SymPy's clearing of fractions: 1/(10000 x + 2857) becomes 0.0001/(x + 0.2857)."""

    def scaled(product: Any) -> Any:
        parts = []
        for base, power in (part.as_base_exp() for part in sympy.Mul.make_args(product)):
            lead = abs(base.as_ordered_terms()[0].as_coeff_Mul()[0]) if base.is_Add and power.is_number else 1
            parts += [lead**power, (base / lead) ** power] if lead >= _FROM_DIGITS else [base**power]
        return sympy.Mul(*parts)

    return expr.replace(lambda part: part.is_Mul or part.is_Pow, scaled) if _has_long_numbers(expr) else expr


@dataclass(frozen=True)
class _Writer:
    shown: Mapping[str, Name]
    numbers: Numbers

    def formula(self, expr: Any) -> Expr:
        if expr.is_Symbol:
            return self.shown.get(expr.name, Name(expr.name))
        if expr.is_Rational or expr.is_Mul or self._is_approximate(expr) or (expr.is_Pow and expr.exp.is_negative):
            return self._fraction(expr)
        if expr.is_Add:
            terms = [(-1 if term.could_extract_minus_sign() else 1, term) for term in expr.as_ordered_terms()]
            if len(terms) == 2:
                terms.sort(key=lambda term: -term[0])
            return sum_of((sign, self.formula(sign * term)) for sign, term in terms)
        if expr.is_Pow:
            base = self.formula(expr.base)
            return call("sqrt", base) if expr.exp == sympy.S.Half else Op("^", base, self.formula(expr.exp))
        for function in FUNCTIONS.values():
            if function.number and (function.sympy or function.name) == type(expr).__name__:
                return Call(function.name, tuple(map(self.formula, expr.args)))
        if expr == sympy.pi:
            return Pi()
        if expr == sympy.E:
            return call("exp", ONE)
        raise Undefined(NO_CLOSED_FORM)

    def _is_approximate(self, expr: Any) -> bool:
        return bool(self.numbers == "rounded" and expr.is_number and expr.is_real and _has_long_numbers(expr))

    def _fraction(self, expr: Any) -> Expr:
        number, rest = (
            expr.as_independent(*expr.free_symbols, as_Add=False) if expr.free_symbols else (expr, sympy.S.One)
        )
        if self._is_approximate(number) and not number.is_Integer:
            digits = Decimal(str(sympy.N(abs(number), _CARRIED_DIGITS))).normalize()
            above: list[Expr] = [Num(digits)]
            below: list[Expr] = []
        else:
            number, rest = expr.as_coeff_Mul(rational=True)
            above, below = self._coefficient(abs(number), alone=rest == 1)
        # The textbook has (2/3) tan⁻¹ u and (1/2) ln u, with the fraction in front.
        if below and rest.func in _AFTER_FRACTION and not rest.is_number:
            above, below = [product_of(above, below)], []
        for part in [] if rest == 1 else rest.as_ordered_factors():
            divides = part.is_Pow and part.exp.is_negative
            (below if divides else above).append(self.formula(part.base**-part.exp if divides else part))
        product = product_of(above, below)
        return Neg(product) if number < 0 else product

    def _coefficient(self, number: Any, *, alone: bool) -> tuple[list[Expr], list[Expr]]:
        """What a positive fraction puts above the line and below it."""
        decimal = Decimal(number.p) / Decimal(number.q)
        # x²/2 stays as it is among decimals.
        simple = number.q == 1 or (number.p == 1 and number.q < 10 and not alone)
        if self.numbers != "fractions" and not simple and len(decimal.as_tuple().digits) <= LONGEST_DECIMAL:
            return [Num(decimal)], []
        return [num(number.p)] if number.p != 1 else [], [num(number.q)] if number.q != 1 else []
