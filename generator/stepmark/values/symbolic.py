"""Working a symbolic step from the inside out, with the middle lines that a teacher would show.

Each result is checked by a second route before it is kept, and a middle line that does not hold is left out.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Any, TypeGuard

import sympy

from stepmark.core.errors import BadInput
from stepmark.maths.algebra import NO_CLOSED_FORM, Numbers, derivative, from_sympy, to_sympy
from stepmark.maths.constants import is_constant, is_exponential, without_bars
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import in_family
from stepmark.maths.integrals import SYMPY_GIVES_UP, antiderivative, corners, in_cases
from stepmark.maths.printer import plain
from stepmark.maths.sampled import agree, equal_at, is_area, is_derivative
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    TWO,
    ZERO,
    Call,
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Value,
    call,
    calls,
    factors,
    is_op,
    names,
    product_of,
    rebuilt,
    replaced,
    signed_terms,
    sum_of,
    walk,
)
from stepmark.values.quantity import Quantity

# Two formulas that differ by no more than the rounding of a decimal in one of them are taken to be the same.
_ROUNDING, _ROUNDED_DIGITS = 0.001, 4
_UNCONFIRMED = "has a result that could not be confirmed by working it with numbers"


@dataclass(frozen=True)
class Outcome:
    """A symbolic result, and the lines of working that lead up to it."""

    working: tuple[Expr, ...]
    result: Expr


def _is_algebra(expr: Expr) -> TypeGuard[Call]:
    return in_family(expr, "calculus", "rewrite")


def _has_algebra(expr: Expr) -> bool:
    return any(map(_is_algebra, walk(expr)))


def has_calculus(expr: Expr) -> bool:
    return any(in_family(node, "calculus") for node in walk(expr))


def _with_innermost(expr: Expr, change: Callable[[Call, bool], Expr], exponent: bool = False) -> Expr:
    """Change each call of calculus or algebra that holds no other. `change` is told if it stands in an exponent."""
    if _is_algebra(expr) and not any(map(_has_algebra, expr.arguments)):
        return change(expr, exponent)
    return rebuilt(expr, lambda child: _with_innermost(child, change, exponent or is_exponential(expr)))


@dataclass(frozen=True)
class Algebra:
    """Does algebra and calculus on formulas in `symbols`, and writes the results' numbers as `numbers` says."""

    symbols: tuple[Quantity, ...] = ()
    numbers: Numbers = "fractions"

    @cached_property
    def positive(self) -> frozenset[str]:
        return frozenset(symbol.name for symbol in self.symbols if symbol.unit.terms)

    def _formula(self, value: Any) -> Expr:
        return from_sympy(value, {symbol.name: symbol.symbol for symbol in self.symbols}, self.numbers)

    def _collected(self, expr: Expr, positive: frozenset[str] | None = None) -> Expr:
        """A formula with no calculus in it, with its arithmetic done and like terms gathered."""
        positive = self.positive if positive is None else positive
        result = self._formula(to_sympy(expr, positive))
        verdicts = equal_at(expr, result, positive)
        if not verdicts:
            raise Undefined("has no real value")
        if not all(verdicts):
            raise Undefined(_UNCONFIRMED)
        return result

    def _gathered(self, expr: Expr) -> Expr:
        """As `_collected`, but if SymPy would only sort the terms, the author's order stands."""
        result = self._collected(expr)
        return tidied(expr) if _terms(tidied(expr)) == _terms(result) else result

    def work(self, expr: Expr) -> Outcome:
        return _worked(self, expr)

    def without_calculus(self, expr: Expr) -> Expr:
        """The formula's result if it has calculus in it, and else the formula as it stands."""
        return self.work(expr).result if has_calculus(expr) else expr

    def outcome(self, expr: Expr) -> Outcome:
        if not _has_algebra(expr):
            return Outcome((), self._gathered(expr))
        working: list[Expr] = []
        while _has_algebra(expr):
            whole, before = _is_algebra(expr), expr
            lines, expr = self._stage(expr)
            working += (
                tidy_inside(line) if has_calculus(line) else line
                for line in lines
                if has_calculus(before) or not working
            )
            if has_calculus(expr) or (not whole and not _has_algebra(expr)):
                working.append(tidy_inside(expr))
        return Outcome(tuple(working), expr if whole else self._gathered(expr))

    def _stage(self, expr: Expr) -> tuple[list[Expr], Expr]:
        """The middle lines for the innermost calls, and the formula with their results in their places."""
        outcomes: dict[tuple[Call, bool], Outcome] = {}

        def result(inner: Call, exponent: bool) -> Expr:
            outcomes[inner, exponent] = self._of_call(inner, exponent)
            return outcomes[inner, exponent].result

        def line(index: int) -> Expr:
            def form(inner: Call, exponent: bool) -> Expr:
                outcome = outcomes[inner, exponent]
                return outcome.working[index] if index < len(outcome.working) else outcome.result

            return _with_innermost(expr, form)

        after = _with_innermost(expr, result)
        return [line(index) for index in range(max(len(outcome.working) for outcome in outcomes.values()))], after

    def _of_call(self, expr: Call, exponent: bool) -> Outcome:
        body, *rest = expr.arguments
        middle: tuple[Expr, ...] = ()
        if in_family(expr, "rewrite"):
            result = self._collected(expr)
            if expr.function == "simplify" and is_op(body, "/"):
                middle = (Op("/", *(self._collected(call("factor", side)) for side in (body.left, body.right))),)
            return Outcome(middle, result)
        variable, *ends = rest
        assert isinstance(variable, Name)
        if expr.function == "at":
            put = _put(body, variable, ends[0])
            return Outcome((put,), self._collected(put))
        assert calls(expr, "diff", "integrate"), f"`{expr.function}` needs its working here"
        if ends:
            return self._definite(body, variable, (ends[0], ends[1]))
        result = self._calculus(expr.function, body, variable)
        try:
            by_terms = sum_of((sign, self._term(expr.function, term, variable)) for sign, term in signed_terms(body))
            middle = (by_terms,) if agree(by_terms, result, self.positive) else ()
        except Undefined:
            middle = ()
        if exponent and expr.function == "integrate":
            return Outcome(tuple(map(without_bars, middle)), without_bars(result))
        return Outcome(middle, result)

    def _sizes(self, variable: Name, *exprs: Expr) -> frozenset[str]:
        """The names that are positive in an integral: all but its variable, as the a of √(a² − x²) is."""
        letters = {name for expr in exprs for name in names(expr) if not is_constant(name)}
        return self.positive | (letters - {variable.id})

    def _calculus(self, function: str, body: Expr, variable: Name) -> Expr:
        """A derivative, or an integral without its constant. Either is checked by differences."""
        positive = self.positive if function == "diff" else self._sizes(variable, body)
        operation = derivative if function == "diff" else antiderivative
        result = self._formula(operation(to_sympy(body, positive), to_sympy(variable, positive)))
        slope, curve = (result, body) if function == "diff" else (body, result)
        if not is_derivative(slope, curve, variable.id, positive):
            raise Undefined(_UNCONFIRMED if equal_at(body, body, positive) else "has no real value")
        return result

    def _definite(self, body: Expr, variable: Name, ends: tuple[Expr, Expr]) -> Outcome:
        """A definite integral, by an antiderivative unless a pole or a jump of tan(x/2) lies between the limits."""
        positive, failure = self._sizes(variable, body, *ends), NO_CLOSED_FORM
        integrand, *limits = (to_sympy(part, positive) for part in (body, variable, *ends))
        cuts = corners(integrand, limits[0])
        try:
            primitive = self._calculus("integrate", body, variable)
            failure = (
                f"integrates `{plain(body)}` from {plain(ends[0])} to {plain(ends[1])}, but it is infinite or not "
                "real somewhere on the way, and no value of the integral could be confirmed"
            )
            difference = Op("-", *(_put(primitive, variable, end) for end in reversed(ends)))
            result = self._collected(difference, positive)
            if is_area(result, body, variable.id, ends, cuts):
                return Outcome((call("between", primitive, *ends), difference), result)
        except Undefined:
            pass
        try:
            result = self._formula(sympy.integrate(in_cases(integrand, limits[0]), limits))
        except (Undefined, *SYMPY_GIVES_UP):
            raise Undefined(failure) from None
        if not is_area(result, body, variable.id, ends, cuts):
            raise Undefined(failure)
        return Outcome((), result)

    def _term(self, function: str, term: Expr, variable: Name) -> Expr:
        """One term's derivative or integral. Constants stay in front; a product or quotient follows its rule."""

        def varying(parts: list[Expr]) -> list[Expr]:
            return [part for part in parts if variable.id in names(part)]

        def worked(part: Expr) -> Expr:
            return self._calculus(function, part, variable)

        above, below = factors(term)
        up, down = varying(above), varying(below)
        if not up and not down:
            return worked(term)
        u, v = product_of(up), product_of(down)
        if function == "diff" and up and down:
            result: Expr = Op("/", Op("-", _times(v, worked(u)), _times(u, worked(v))), Op("^", v, TWO))
        elif function == "diff" and len(up) == 2:
            result = Op("+", _times(up[0], worked(up[1])), _times(up[1], worked(up[0])))
        else:
            result = worked(product_of(up, down))
        constants = [[part for part in side if part not in up + down] for side in (above, below)]
        return _times(product_of(*constants), result) if any(constants) else result

    def root(self, left: Expr, right: Expr, unknown: str) -> Expr:
        """The one real root that holds when it is put back. Negative roots are left out where there are others."""
        sides = [self.without_calculus(side) for side in (left, right)]
        try:
            found = sympy.solve(to_sympy(Op("-", *sides), self.positive), to_sympy(Name(unknown)))
        except SYMPY_GIVES_UP:
            raise Undefined(f"cannot be rearranged for {unknown}") from None
        real = {root: self._formula(root) for root in found if root.is_real is not False and not root.has(sympy.I)}
        true = [root for root, formula in real.items() if self._satisfies(formula, unknown, left, right)]
        roots = [real[root] for root in [root for root in true if not root.is_negative] or true]
        if not roots:
            raise Undefined(f"has no solution for {unknown}")
        if len(roots) > 1:
            choices = " and ".join(map(plain, roots))
            raise BadInput(f"`{unknown}` could be {choices}. Write the equation with the one that is meant on its left")
        return roots[0]

    def _satisfies(self, root: Expr, unknown: str, *sides: Expr) -> bool:
        """Whether the root holds for some values of the symbols: √y = x − 5 has its root only from x = 5."""
        try:
            left, right = (self.without_calculus(replaced(side, unknown, root)) for side in sides)
        except Undefined:
            return False
        return any(equal_at(left, right, self.positive))


@lru_cache(maxsize=2048)
def _worked(algebra: Algebra, expr: Expr) -> Outcome:
    return algebra.outcome(expr)


def _terms(expr: Expr) -> list[tuple[int, str]]:
    return sorted((sign, plain(term)) for sign, term in signed_terms(expr))


def _times(left: Expr, right: Expr) -> Expr:
    return Op("*", Value(left.number) if isinstance(left, Num) else left, right)


def _put(body: Expr, variable: Name, value: Expr) -> Expr:
    number = tidied(value)
    if isinstance(number, Neg) and isinstance(number.operand, Num):
        number = Num(-number.operand.number, number.operand.unit)
    return replaced(body, variable.id, Value(number.number, number.unit) if isinstance(number, Num) else number)


def tidy_inside(expr: Expr) -> Expr:
    """Tidy what calculus is applied to, so that it reads as a formula and not as a substitution."""
    if _is_algebra(expr):
        return Call(expr.function, tuple(map(tidied, expr.arguments)))
    return rebuilt(expr, tidy_inside)


def numbers_in(*exprs: Expr) -> list[Decimal]:
    """Those numbers of the formulas that are not whole."""
    numbers = (node.number for expr in exprs for node in walk(expr) if isinstance(node, Num | Value))
    return [number for number in numbers if number != number.to_integral_value()]


def has_long_decimal(*exprs: Expr) -> bool:
    """Whether a number in the formulas has so many figures that it is likely to be a rounded one, as 0.3333 is."""
    return any(len(number.as_tuple().digits) >= _ROUNDED_DIGITS for number in numbers_in(*exprs))


def equivalent(first: Expr, second: Expr) -> bool:
    """Whether two formulas are the same answer, leaving aside constants of integration.

    They are compared for positive values of the symbols, so that ln x and ln|x| agree.
    """
    integral = any(calls(side, ANTIDERIVATIVE) for side in (first, second))
    sides = [side.arguments[0] if calls(side, ANTIDERIVATIVE) else side for side in (first, second)]
    for constant in filter(is_constant, names(Op("-", *sides))):
        sides = [replaced(side, constant, ZERO) for side in sides]
    symbols = frozenset(names(Op("-", *sides)))
    rounded = has_long_decimal(*sides)
    try:
        first, second = map(Algebra().without_calculus, sides)
    except Undefined:
        return False
    if agree(first, second, symbols, _ROUNDING if rounded else 1e-9):
        return True
    return (
        integral
        and bool(symbols)
        and all(is_derivative(ZERO, Op("-", first, second), name, symbols) for name in symbols)
    )
