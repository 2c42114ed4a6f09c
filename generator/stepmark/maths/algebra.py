"""Symbolic answers: formulas to SymPy and back. SymPy gets trees, never text."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import partial, reduce
from itertools import islice
from typing import Any, Literal

import sympy

from stepmark.core import limits
from stepmark.maths.evaluate import DividesByZero, Undefined
from stepmark.maths.exact_number import decimal_over_whole, opened
from stepmark.maths.function_row import NoValue
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.runaway import Runaway, check_power, largest_number
from stepmark.maths.tree import ONE, Call, Expr, Name, Neg, Num, Op, Pi, Value, call, evaluated, num, product_of, sum_of
from stepmark.maths.units import DEGREE

# How numbers that are not whole are written: 981/100, 9.81, or as decimals even where those do not end.
Numbers = Literal["fractions", "decimals", "rounded"]
# A decimal with more digits than this is not written out in full.
LONGEST_DECIMAL = 7
NO_CLOSED_FORM = "has no real closed form"

_LOADS = ("P", "W", "w")
_AFTER_FRACTION = (sympy.log, sympy.asin, sympy.acos, sympy.atan)
# A whole number this large in the working of a rounded value comes from its digits: the 2857 of 0.2857.
_FROM_DIGITS = 1000
_CARRIED_DIGITS = 26
_LOGIC = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_LOGIC |= {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}
_CANNOT = {"apart": "takes partial fractions of what is no ratio of polynomials in one symbol. Name it: apart(f, x)"}


def to_sympy(expr: Expr, positive: frozenset[str] = frozenset()) -> Any:
    """The SymPy form of a formula with no calculus in it. Names in `positive` are sizes, so that √(L²) is L."""

    def leaf(node: Expr) -> Any:
        if isinstance(node, Num | Value):
            number = sympy.Rational(*node.number.as_integer_ratio())
            return number * sympy.pi / 180 if node.unit == DEGREE else number
        if isinstance(node, Name):
            return sympy.Symbol(node.id, positive=True) if node.id in positive else sympy.Symbol(node.id, real=True)
        return sympy.pi

    try:
        return evaluated(opened(expr), leaf, _real_power, _applied)
    except Runaway as cause:
        raise Undefined(str(cause)) from None


def _applied(name: str, arguments: list[Any]) -> Any:
    if name in ("=", "list"):
        raise Undefined("has an equation or a list where a single value is needed")
    try:
        if name in _LOGIC:
            return _LOGIC[name](*arguments)
        return (function := FUNCTIONS[name]).in_library(sympy, function.sympy, arguments)
    except ZeroDivisionError:
        raise DividesByZero from None
    except OverflowError:
        raise Undefined("gives a number too large to print") from None
    except NoValue:
        raise Undefined(function.no_value) from None
    except (ValueError, TypeError, NotImplementedError, sympy.polys.polyerrors.BasePolynomialError):
        raise Undefined(_CANNOT.get(name, f"has a value that `{name}` cannot take")) from None


def _real_power(base: Any, exponent: Any) -> Any:
    """A power of bounded size. An odd root of a negative is real, where SymPy would take a complex one."""
    check_power(base, exponent)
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
    if largest_number(expr) > 10**limits.EXPONENT:
        raise Undefined("gives a number too large to print")
    if sum(1 for _ in islice(sympy.preorder_traversal(expr), limits.RESULT_PARTS + 1)) > limits.RESULT_PARTS:
        raise Undefined("gives a formula too long to print")
    return _Writer(shown, numbers).formula(_with_small_coefficients(expr) if numbers == "rounded" else expr)


def as_decimal(number: Any) -> Expr:
    """A real SymPy number that has no short form, with more figures than any key prints."""
    size = Num(Decimal(str(sympy.N(abs(number), _CARRIED_DIGITS))).normalize())
    return Neg(size) if number < 0 else size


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


def _ordered_factors(product: Any) -> list[Any]:
    """The factors in SymPy's order, except that a load stands before the span L, as in wL² and WL."""
    factors = list(product.as_ordered_factors())
    letters = [getattr(factor.as_base_exp()[0], "name", "") for factor in factors]
    if "L" not in letters:
        return factors
    span = letters.index("L")
    loads = [factor for factor, letter in zip(factors[span:], letters[span:], strict=True) if letter in _LOADS]
    return factors[:span] + loads + [factor for factor in factors[span:] if factor not in loads]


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
            if function.number and (function.from_sympy or function.sympy or function.name) == type(expr).__name__:
                return Call(function.name, tuple(map(self.formula, expr.args[: max(function.arguments)])))
        if isinstance(expr, sympy.Piecewise):
            return call(
                "Piecewise", *(self.formula(part) for piece in expr.args for part in piece if part is not sympy.true)
            )
        for sign, kind in _LOGIC.items():
            if type(expr) is kind:
                parts = list(map(self.formula, expr.args))
                return call(sign, *parts) if sign == "not" else reduce(partial(Op, sign), parts)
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
            above = [as_decimal(abs(number))]
            below: list[Expr] = []
        else:
            number, rest = expr.as_coeff_Mul(rational=True)
            above, below = self._coefficient(abs(number), alone=rest == 1)
        # The textbook has (2/3) tan⁻¹ u and (1/2) ln u, with the fraction in front.
        if below and rest.func in _AFTER_FRACTION and not rest.is_number:
            above, below = [product_of(above, below)], []
        for part in [] if rest == 1 else _ordered_factors(rest):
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
        if self.numbers == "decimals" and (sides := decimal_over_whole(number.p, number.q)):
            return sides
        return [num(number.p)] if number.p != 1 else [], [num(number.q)] if number.q != 1 else []
