"""Sums and products over a counter: term by term where the terms are few, and else by a formula for them all."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import sympy

from stepmark.core import limits
from stepmark.maths.algebra import NO_CLOSED_FORM, to_sympy
from stepmark.maths.approach import is_near, points
from stepmark.maths.evaluate import Undefined
from stepmark.maths.integrals import SYMPY_GIVES_UP
from stepmark.maths.printer import plain
from stepmark.maths.runaway import largest_number
from stepmark.maths.sampled import COARSE, FINE, Point, prepared, value_at
from stepmark.maths.tree import INFINITY, REMAINDER, Call, Expr, Name, Op, names, num
from stepmark.values.operations.substitution import put
from stepmark.values.symbolic import UNCONFIRMED, Algebra, Outcome

# So many terms are all written out, and so many are added exactly one by one.
_WRITTEN, _ONE_BY_ONE = 6, 60
# A fraction with a longer numerator or denominator is given as a decimal.
_LONGEST = 10**8
_NO_VALUE = "has a term with no real value"


def summation(algebra: Algebra, expr: Call) -> Outcome:
    return _repeated(algebra, expr, "+")


def product(algebra: Algebra, expr: Call) -> Outcome:
    return _repeated(algebra, expr, "*")


def _repeated(algebra: Algebra, expr: Call, sign: str) -> Outcome:
    body, counter, first, last = expr.arguments
    assert isinstance(counter, Name)
    join, start = partial(reduce, partial(Op, sign)), algebra.whole_number(first, "the start of a counter")
    if abs(start) > limits.SUMMED_TERMS:
        raise Undefined(f"counts from {start}. It may start no further from zero than {limits.SUMMED_TERMS}")
    leading = [put(body, counter, num(start + index)) for index in range(3)]
    if last == INFINITY:
        return Outcome((join([*leading, REMAINDER]),), _endless(algebra, expr, start, sign))
    shortened = join([*leading, REMAINDER, put(body, counter, last)])
    if names(last):
        return Outcome((shortened,), _to_a_symbol(algebra, expr, start, sign))
    counted = range(start, algebra.whole_number(last, "the end of a counter") + 1)
    if not 0 < counted.stop - start <= limits.SUMMED_TERMS:
        raise Undefined(f"counts from {start} to {counted.stop - 1}. It may have from 1 to {limits.SUMMED_TERMS} terms")
    if len(counted) <= _ONE_BY_ONE:
        terms = [put(body, counter, num(index)) for index in counted]
        line = join(terms) if len(terms) <= _WRITTEN else shortened
        value = (sympy.Add if sign == "+" else sympy.Mul)(*(to_sympy(term, algebra.positive) for term in terms))
        lines: tuple[Expr, ...] = (line,)
    else:
        lines, value = _many_terms(algebra, expr, counted, sign)
        lines = (shortened, *lines)
    too_long = value.is_Rational and not value.is_Integer and largest_number(value) > _LONGEST
    result = algebra.decimal(value) if too_long or value.is_Float else algebra.formula(value)
    _confirm(result, body, counter, sign, lambda point: [(point, counted)])
    return Outcome(lines, result)


def _many_terms(algebra: Algebra, expr: Call, counted: range, sign: str) -> tuple[tuple[Expr, ...], Any]:
    """The formula for n terms with the number put in; or, where there is none, the terms worked as decimals."""
    body, counter, first, last = expr.arguments
    end = Name("n'")
    try:
        general = _to_a_symbol(algebra, Call(expr.function, (body, counter, first, end)), counted.start, sign)
        line = put(general, end, last)
        return (line,), to_sympy(line, algebra.positive)
    except Undefined:
        if set(names(body)) - set(names(counter)):
            raise
    term, k = to_sympy(body, algebra.positive), to_sympy(counter, algebra.positive)
    assert isinstance(counter, Name)
    if _in_numbers(body, counter, sign, {}, counted) is None:
        raise Undefined(f"{_NO_VALUE}, or one that is too large")
    values = (term.xreplace({k: sympy.Float(index, 30)}).evalf(30) for index in counted)
    return (), (sympy.Add if sign == "+" else sympy.Mul)(*values)


def _closed(algebra: Algebra, expr: Call, start: int, sign: str) -> Any:
    """SymPy's formula for it, where that holds in general: a geometric series has r ≠ 1, or |r| < 1 if endless."""
    body, counter, _, last = expr.arguments
    whole = {to_sympy(Name(name), algebra.positive): sympy.Dummy(integer=True) for name in names(counter) + names(last)}
    term, k, end = (
        part.xreplace(whole) for part in (algebra.expandable(body), *map(algebra.expandable, (counter, last)))
    )
    try:
        value = (sympy.summation if sign == "+" else sympy.product)(term, (k, start, end))
    except SYMPY_GIVES_UP:
        raise Undefined(NO_CLOSED_FORM) from None

    def in_general(*pieces: Any) -> Any:
        return next((piece[0] for piece in pieces if not isinstance(piece[1], sympy.Eq)), pieces[0][0])

    return value.replace(sympy.Piecewise, in_general).xreplace({dummy: symbol for symbol, dummy in whole.items()})


def _to_a_symbol(algebra: Algebra, expr: Call, start: int, sign: str) -> Expr:
    body, counter, _, last = expr.arguments
    assert isinstance(counter, Name)
    result = algebra.formula(sympy.factor(_closed(algebra, expr, start, sign)))

    def cases(point: Point) -> list[tuple[Point, range]]:
        found: list[tuple[Point, range]] = []
        for count in range(abs(start) + 1, abs(start) + 8):
            whole = {**point, **dict.fromkeys(names(last), count)}
            if (
                (end := value_at(prepared(last, FINE), whole)) is not None
                and FINE.isint(end)
                and end < limits.SUMMED_TERMS
            ):
                found.append((whole, range(start, int(end) + 1)))
        return found

    _confirm(result, body, counter, sign, cases)
    return result


def _in_numbers(body: Expr, counter: Name, sign: str, point: Point, counted: range) -> Any:
    term = prepared(body, FINE)
    values = [value_at(term, {**point, counter.id: index}) for index in counted]
    return None if None in values else FINE.fsum(values) if sign == "+" else FINE.fprod(values)


def _confirm(
    result: Expr, body: Expr, counter: Name, sign: str, cases: Callable[[Point], list[tuple[Point, range]]]
) -> None:
    """Check the result against the terms themselves, for each of the `cases` at some values of the symbols."""
    verdicts = []
    for point, counted in (case for letters in points(result, body, but=counter.id) for case in cases(letters)):
        claimed, true = value_at(prepared(result, FINE), point), _in_numbers(body, counter, sign, point, counted)
        if claimed is not None and true is not None:
            verdicts.append(abs(claimed - true) <= 1e-15 * abs(true) + 1e-60)
    if not verdicts or not all(verdicts):
        raise Undefined(UNCONFIRMED if verdicts else _NO_VALUE)


def _endless(algebra: Algebra, expr: Call, start: int, sign: str) -> Expr:
    """The sum to infinity, confirmed by extrapolating from the first terms where these die away."""
    body, counter, *_ = expr.arguments
    assert isinstance(counter, Name)
    value = _closed(algebra, expr, start, sign)
    if value.has(sympy.oo, -sympy.oo, sympy.zoo, sympy.nan):
        raise Undefined(f"takes `{plain(body)}` to infinity, where it does not converge")
    result, term, verdicts = algebra.formula(value), prepared(body, COARSE), []
    for point in points(result, body, but=counter.id):

        def at(index: Any, point: Point = point) -> Any:
            try:
                return term({**point, counter.id: index})
            except OverflowError:
                # Far out, a factorial passes its limit only below the line, since the terms have died away.
                return COARSE.mpf(sign == "*")

        try:
            sizes = [abs(at(start + index) - (sign == "*")) for index in (0, 1, 2, 3, 40, 41)]
            if max(sizes[4:]) < max(sizes[:4]):
                true = (COARSE.nsum if sign == "+" else COARSE.nprod)(at, [start, COARSE.inf])
                verdicts.append(is_near(prepared(result, COARSE)(point), true))
        except ArithmeticError:
            continue
    if not verdicts or not all(verdicts):
        raise Undefined(UNCONFIRMED)
    return result
