"""Working a symbolic step, with the middle line that a teacher would show."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from stepmark.compile.quantity import Quantity
from stepmark.errors import BadInput
from stepmark.maths.algebra import from_sympy, solutions, to_sympy
from stepmark.maths.evaluate import Undefined
from stepmark.maths.parser import ALGEBRA
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import (
    REWRITES,
    TWO,
    Call,
    Expr,
    Name,
    Num,
    Op,
    Value,
    call,
    factors,
    names,
    product_of,
    rebuilt,
    replaced,
    signed_terms,
    sum_of,
)


@dataclass(frozen=True)
class Outcome:
    """`working` leads up to `result`. `number` is its value if no symbol is left in it."""

    working: tuple[Expr, ...]
    result: Expr
    number: float | None


class _Algebra:
    def __init__(self, symbols: tuple[Quantity, ...]) -> None:
        self.shown = {one.name: one.symbol for one in symbols}
        self.positive = frozenset(one.name for one in symbols if one.unit.terms)

    def to(self, expr: Expr) -> Any:
        return to_sympy(expr, self.positive)

    def done(self, expr: Expr) -> Expr:
        return from_sympy(self.to(expr), self.shown)

    def working(self, expr: Expr) -> tuple[Expr, ...]:
        while isinstance(expr, Call) and expr.function in REWRITES:
            if expr.function == "simplify" and isinstance(inner := expr.arguments[0], Op) and inner.op == "/":
                return (Op("/", *(self.done(call("factor", side)) for side in (inner.left, inner.right))),)
            expr = expr.arguments[0]
        if not isinstance(expr, Call) or expr.function not in ("diff", "integrate", "at"):
            return ()
        body, variable, *ends = expr.arguments
        assert isinstance(variable, Name)
        if expr.function == "at":
            return (_put(body, variable, ends[0]),)
        if ends:
            primitive = self.done(call("integrate", body, variable))
            upper, lower = (_put(primitive, variable, end) for end in reversed(ends))
            return call("between", primitive, *ends), Op("-", upper, lower)
        return (sum_of((sign, self.term(expr.function, term, variable)) for sign, term in signed_terms(body)),)

    def term(self, function: str, term: Expr, variable: Name) -> Expr:
        """Constants stay in front; a product or quotient is differentiated by its rule."""

        def varying(parts: list[Expr]) -> list[Expr]:
            return [part for part in parts if variable.id in names(part)]

        def worked(part: Expr) -> Expr:
            return self.done(call(function, part, variable))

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


def _times(left: Expr, right: Expr) -> Expr:
    return Op("*", Value(left.number) if isinstance(left, Num) else left, right)


def _put(body: Expr, variable: Name, value: Expr) -> Expr:
    number = tidied(value)
    return replaced(body, variable.id, Value(number.number, number.unit) if isinstance(number, Num) else number)


def tidy_inside(expr: Expr) -> Expr:
    """What calculus is applied to reads as a formula, not as a substitution."""
    if isinstance(expr, Call) and expr.function in ALGEBRA:
        return Call(expr.function, tuple(map(tidied, expr.arguments)))
    return rebuilt(expr, tidy_inside)


@lru_cache(maxsize=2048)
def work(left: Expr | None, right: Expr, unknown: str, symbols: tuple[Quantity, ...]) -> Outcome:
    algebra = _Algebra(symbols)
    if left is None:
        value, working = algebra.to(right), algebra.working(right)
    else:
        roots = solutions(algebra.to(left), algebra.to(right), algebra.to(Name(unknown)))
        if not roots:
            raise Undefined(f"has no solution for {unknown}")
        if len(roots) > 1:
            found = " and ".join(map(str, roots))
            raise BadInput(f"`{unknown}` could be {found}. Write the equation with the one that is meant on its left")
        value, working = roots[0], ()
    result = from_sympy(value, algebra.shown)
    if value.free_symbols:
        return Outcome(working, result, None)
    if not value.is_real:
        raise Undefined("has no real value")
    return Outcome(working, result, float(value))


def equivalent(first: Expr, second: Expr) -> bool:
    """For positive values of the symbols, so that ln x and ln|x| agree."""
    difference = Op("-", first, second)
    return bool(to_sympy(call("simplify", difference), frozenset(names(difference))) == 0)
