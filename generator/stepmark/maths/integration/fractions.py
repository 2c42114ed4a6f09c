"""Integration by partial fractions."""

from __future__ import annotations

from typing import Any

import sympy

from stepmark.maths.integration.expressions import LogAbs, degree_bound, primitive, split
from stepmark.maths.integration.working import NEXT, Form, Integrator, Working, term_by_term
from stepmark.maths.tree import Name, call


def by_partial_fractions(calculus: Integrator, body: Any, x: Any) -> Working | None:
    write = calculus.write
    if not body.is_rational_function(x) or degree_bound(body.as_numer_denom()[1], x) < 2:
        return None
    variable = write(x)
    assert isinstance(variable, Name)
    constant, rest = split(body, x)
    outside = constant if calculus.depth > 1 else sympy.S.One
    fractions = calculus.resolve(write(body if outside == 1 else rest), variable)
    if not fractions or len(fractions.terms) < 2:
        return None
    in_x = [_fraction(above, below, body) for above, below in fractions.terms]
    terms = [outside * piece for term in in_x for piece in _pieces(term, x)]
    if not (working := term_by_term(calculus, terms, x)):
        return None
    whole = Form(write.multiple(outside, call("integrate", write.sum(in_x), variable)))
    moves = (fractions.setting_up, NEXT, fractions.finding, NEXT, whole, *working.moves)
    joined = _as_one_logarithm(working.terms, x)
    if joined == working.terms:
        return Working("partial fractions", moves, joined)
    return Working("partial fractions", (*moves, Form(write.sum(working.terms))), joined)


def _fraction(above: Any, below: Any, body: Any) -> Any:
    """One partial fraction in the integrand's own symbols, with its number kept out of its brackets."""
    symbols = {symbol.name: symbol for symbol in body.free_symbols}
    pair = sympy.Tuple(above, below)
    above, below = pair.xreplace({symbol: symbols[symbol.name] for symbol in pair.free_symbols})
    return sympy.Mul(*primitive(above), 1 / below)


def _pieces(term: Any, x: Any) -> list[Any]:
    """(B x + C)/(x² + k) as two fractions, and any other term as it is."""
    constant, rest = split(term, x)
    above, below = rest.as_numer_denom()
    if above.is_Add and below.is_Add and below.coeff(x, 1) == 0:
        return [constant * part / below for part in sorted(above.args, key=lambda part: not part.has(x))]
    return [term]


def _as_one_logarithm(terms: tuple[Any, ...], x: Any) -> tuple[Any, ...]:
    """k log|a| − k log|b| as k log|a/b|."""
    parts = sorted((split(term, x) for term in terms), key=lambda part: bool(part[0].is_negative))
    if len(parts) != 2 or parts[0][0] != -parts[1][0] or not all(isinstance(part[1], LogAbs) for part in parts):
        return terms
    return (parts[0][0] * LogAbs(parts[0][1].args[0] / parts[1][1].args[0]),)
