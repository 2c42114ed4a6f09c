"""Working a symbolic step from the inside out, with the middle lines that a teacher would show.

Each result is checked by a second route before it is kept, and a middle line that does not hold is left out.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from importlib import import_module
from typing import Any, TypeGuard

import sympy

from stepmark.core.errors import BadInput
from stepmark.maths.algebra import Numbers, as_decimal, from_sympy, to_sympy
from stepmark.maths.constants import is_constant, is_exponential, without_bars
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import FUNCTIONS, in_family
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.runaway import Runaway, check_expansion
from stepmark.maths.sampled import agree, equal_at, is_derivative
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    INFINITY,
    ZERO,
    Call,
    Expr,
    Name,
    Num,
    Op,
    Value,
    calls,
    is_indefinite,
    is_op,
    is_structured,
    names,
    rebuilt,
    replaced,
    signed_terms,
    walk,
)
from stepmark.values.quantity import Quantity

# Two formulas that differ by no more than the rounding of a decimal in one of them are taken to be the same.
_ROUNDING, _ROUNDED_DIGITS = 0.001, 4
UNCONFIRMED = "has a result that could not be confirmed by working it with numbers"


@dataclass(frozen=True)
class Aside:
    """A line of its own that comes before a result: `parts` joined by =, after any `lead` words."""

    parts: tuple[Expr, ...]
    lead: str = ""
    tag: str = ""


@dataclass(frozen=True)
class Outcome:
    """A symbolic result. Each form in its `working` equals it, and the lines `before` lead up to those."""

    working: tuple[Expr, ...]
    result: Expr
    before: tuple[Aside, ...] = ()


def _is_algebra(expr: Expr) -> TypeGuard[Call]:
    return in_family(expr, "calculus", "rewrite")


def _has_algebra(expr: Expr) -> bool:
    return any(map(_is_algebra, walk(expr)))


def has_calculus(expr: Expr) -> bool:
    return any(in_family(node, "calculus") for node in walk(expr))


def is_differential_equation(expr: Expr) -> bool:
    """Whether it is an equation with the derivative of a bare symbol in it, which stands as it is."""
    derivatives = (node.arguments for node in walk(expr) if calls(node, "diff"))
    return is_op(expr, "=") and any(isinstance(body, Name) and body != variable for body, variable in derivatives)


def _with_innermost(expr: Expr, change: Callable[[Call, bool], Expr], exponent: bool = False) -> Expr:
    """Change each call of calculus or algebra that holds no other. `change` is told if it stands in an exponent."""
    if _is_algebra(expr) and (FUNCTIONS[expr.function].holds or not any(map(_has_algebra, expr.arguments))):
        return change(expr, exponent)
    return rebuilt(expr, lambda child: _with_innermost(child, change, exponent or is_exponential(expr)))


@dataclass(frozen=True)
class Algebra:
    """Does algebra and calculus on formulas in `symbols`, and writes the results' numbers as `numbers` says."""

    symbols: tuple[Quantity, ...] = ()
    numbers: Numbers = "fractions"
    # Names that are taken to be positive, besides the symbols that have units.
    sizes: frozenset[str] = frozenset()

    @cached_property
    def positive(self) -> frozenset[str]:
        return self.sizes.union(symbol.name for symbol in self.symbols if symbol.unit.terms)

    def formula(self, value: Any) -> Expr:
        return from_sympy(value, {symbol.name: symbol.symbol for symbol in self.symbols}, self.numbers)

    def decimal(self, number: Any) -> Expr:
        return as_decimal(number)

    def expandable(self, expr: Expr) -> Any:
        """The SymPy form of a formula that may be multiplied out without running away."""
        try:
            check_expansion(formula := to_sympy(expr, self.positive))
        except Runaway as cause:
            raise Undefined(str(cause)) from None
        return formula

    def whole_number(self, expr: Expr, purpose: str) -> int:
        number = to_sympy(self.without_calculus(expr))
        if not number.is_Integer:
            raise Undefined(f"has {plain(expr)} for {purpose}, which must be a whole number")
        return int(number)

    def confirm(self, first: Expr, second: Expr) -> None:
        """Raise Undefined unless the two are equal in numbers."""
        if not agree(first, second, self.positive):
            raise Undefined(UNCONFIRMED)

    def collected(self, expr: Expr, positive: frozenset[str] | None = None) -> Expr:
        """A formula with no calculus in it, with its arithmetic done and like terms gathered."""
        if is_structured(expr):
            return rebuilt(expr, lambda part: self.collected(part, positive))
        positive = self.positive if positive is None else positive
        result = self.formula(to_sympy(expr, positive))
        verdicts = equal_at(expr, result, positive)
        if not verdicts:
            raise Undefined("has no real value")
        if not all(verdicts):
            raise Undefined(UNCONFIRMED)
        return result

    def gathered(self, expr: Expr) -> Expr:
        """As `collected`, but if SymPy would only sort the terms, the author's order stands."""
        if is_structured(expr):
            return rebuilt(expr, self.gathered)
        result = self.collected(expr)
        return tidied(expr) if _terms(tidied(expr)) == _terms(result) else result

    def work(self, expr: Expr) -> Outcome:
        return _worked(self, expr)

    def without_calculus(self, expr: Expr) -> Expr:
        """The formula's result if it has calculus in it, and else the formula as it stands."""
        return self.work(expr).result if has_calculus(expr) else expr

    def outcome(self, expr: Expr) -> Outcome:
        if is_differential_equation(expr):
            return Outcome((), tidied(expr))
        if not _has_algebra(expr):
            return Outcome((), self.gathered(expr))
        working: list[Expr] = []
        asides: list[Aside] = []
        while _has_algebra(expr):
            whole, before = _is_algebra(expr), expr
            lines, expr = self._stage(expr, asides)
            working += (
                tidy_inside(line) if has_calculus(line) else line
                for line in lines
                if has_calculus(before) or not working
            )
            if has_calculus(expr) or (not whole and not _has_algebra(expr)):
                working.append(tidy_inside(expr))
        return Outcome(tuple(working), expr if whole else self.gathered(expr), tuple(dict.fromkeys(asides)))

    def _stage(self, expr: Expr, asides: list[Aside]) -> tuple[list[Expr], Expr]:
        """The middle lines for the innermost calls, and the formula with their results in their places.

        The lines that come before any of them are added to `asides`.
        """
        outcomes: dict[tuple[Call, bool], Outcome] = {}

        def result(inner: Call, exponent: bool) -> Expr:
            outcomes[inner, exponent] = self._of_call(inner, exponent)
            asides.extend(outcomes[inner, exponent].before)
            return outcomes[inner, exponent].result

        def line(index: int) -> Expr:
            def form(inner: Call, exponent: bool) -> Expr:
                outcome = outcomes[inner, exponent]
                return outcome.working[index] if index < len(outcome.working) else outcome.result

            return _with_innermost(expr, form)

        after = _with_innermost(expr, result)
        return [line(index) for index in range(max(len(outcome.working) for outcome in outcomes.values()))], after

    def _of_call(self, expr: Call, exponent: bool) -> Outcome:
        """The outcome of one operation, by the working that its row names. An integral in an exponent has no bars."""
        module, _, function = FUNCTIONS[expr.function].working.partition(".")
        if calls(expr, "integrate") and INFINITY in (end for limit in expr.arguments[2:] for end in walk(limit)):
            module, function = "improper", "improper"
        outcome: Outcome = getattr(import_module(f"stepmark.values.operations.{module}"), function)(self, expr)
        if exponent and is_indefinite(expr):
            return Outcome(tuple(map(without_bars, outcome.working)), without_bars(outcome.result), outcome.before)
        return outcome

    def root(self, left: Expr, right: Expr, unknown: str) -> Expr:
        """The one real root that holds when it is put back. Negative roots are left out where there are others."""
        sides = [self.without_calculus(side) for side in (left, right)]
        try:
            found = sympy.solve(to_sympy(Op("-", *sides), self.positive), to_sympy(Name(unknown)))
        except SYMPY_GIVES_UP:
            raise Undefined(f"cannot be rearranged for {unknown}") from None
        real = {root: self.formula(root) for root in found if root.is_real is not False and not root.has(sympy.I)}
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
