"""A part of a value: an item of a list, a side of an equation, or a coefficient of a formula."""

from __future__ import annotations

from typing import Any

import sympy

from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.printer import plain
from stepmark.maths.tree import Call, Expr, Name, Op, calls, children, is_op, items_of, names, num, sum_of
from stepmark.values.symbolic import Algebra, Outcome


def side(algebra: Algebra, expr: Call) -> Outcome:
    equation = expr.arguments[0]
    worked = Outcome((), equation) if is_op(equation, "=") else algebra.work(equation)
    found = worked.result
    if is_op(found, "="):
        found = found.left if expr.function == "lhs" else found.right
    return Outcome((), found, worked.before)


def item(algebra: Algebra, expr: Call) -> Outcome:
    """An item of a list by its place from 1, or an unknown of a solved system by its name."""
    listed, index = expr.arguments
    worked = algebra.work(listed)
    items = worked.result.arguments if calls(worked.result, "point") else items_of(worked.result)
    if any(calls(part, "list") for part in items):
        raise Undefined(f"picks from {len(items)} solutions, whose order changes with the numbers")
    if isinstance(index, Name):
        found = [part.right for part in items if is_op(part, "=") and part.left == index]
        if not found:
            raise Undefined(f"picks {plain(index)}, which was not solved for")
        return Outcome((), found[0], worked.before)
    place = algebra.whole_number(index, "an index")
    if not 1 <= place <= len(items):
        raise Undefined(f"picks item {place} of a list that has {len(items)}, counted from 1")
    picked = items[place - 1]
    return Outcome((), picked.right if is_op(picked, "=") else picked, worked.before)


def over_list(algebra: Algebra, expr: Call) -> Outcome:
    """`max`, `sum` and their like, of a list whose length depends on the numbers."""
    (inner,) = expr.arguments
    assert isinstance(inner, Call)
    worked = algebra.work(inner.arguments[0])
    items = list(children(worked.result))
    if inner.function != "count" and any(calls(part, "list") or is_op(part, "=") for part in items):
        raise Undefined(f"takes `{inner.function}` of the solution of a system. Pick each unknown by its name")
    written_out = FUNCTIONS[inner.function].written_out
    assert written_out
    formula = written_out(items)
    if FUNCTIONS[inner.function].selects and names(formula):
        raise Undefined("chooses among roots whose order depends on the symbols")
    return Outcome((formula,), algebra.collected(formula), worked.before)


def _fraction(algebra: Algebra, body: Expr) -> tuple[Expr, Expr]:
    above, below = map(algebra.formula, sympy.fraction(sympy.together(algebra.expandable(body))))
    algebra.confirm(Op("/", above, below), body)
    return above, below


def numer(algebra: Algebra, expr: Call) -> Outcome:
    return Outcome((), _fraction(algebra, expr.arguments[0])[0])


def denom(algebra: Algebra, expr: Call) -> Outcome:
    return Outcome((), _fraction(algebra, expr.arguments[0])[1])


def _by_power(algebra: Algebra, body: Expr, term: Expr) -> dict[Any, Expr]:
    """The coefficient of each power of `term`. Together they are checked to make up the formula."""
    base, found = algebra.expandable(term), dict[Any, Any]()
    if base.is_number:
        raise Undefined(f"takes powers of {plain(term)}, which has no symbol in it")
    for part in sympy.Add.make_args(sympy.expand(algebra.expandable(body))):
        rest, power = part.as_coeff_exponent(base) if base.is_Symbol else _split(part, base)
        found[power] = found.get(power, 0) + rest
    written = {power: algebra.formula(rest) for power, rest in found.items()}
    terms = (Op("*", rest, Op("^", term, algebra.formula(power))) for power, rest in written.items())
    algebra.confirm(sum_of((1, part) for part in terms), body)
    return written


def _split(part: Any, base: Any) -> tuple[Any, Any]:
    rest = part.as_coefficient(base)
    return (part, sympy.S.Zero) if rest is None else (rest, sympy.S.One)


def coeff(algebra: Algebra, expr: Call) -> Outcome:
    body, term, power = expr.arguments
    found = _by_power(algebra, body, term).get(algebra.expandable(power), num(0))
    if set(names(found)) & set(names(term)):
        raise Undefined(f"takes a coefficient of `{plain(body)}`, which is no polynomial in {plain(term)}")
    return Outcome((), found)


def degree(algebra: Algebra, expr: Call) -> Outcome:
    body, *named = expr.arguments
    symbols = named or [Name(name) for name in dict.fromkeys(names(body))]
    if len(symbols) > 1:
        raise Undefined("takes the degree of a formula in several symbols. Name one: degree(f, x)")
    powers = _by_power(algebra, body, symbols[0]) if symbols else {sympy.S.Zero: body}
    held = {name for rest in powers.values() for name in names(rest)} & {
        name for part in symbols for name in names(part)
    }
    if held or not all(power.is_Integer and power >= 0 for power in powers) or list(powers.values()) == [num(0)]:
        raise Undefined(f"takes the degree of `{plain(body)}`, which has none as a polynomial")
    return Outcome((), num(int(max(powers))))
