"""Integrands that become standard forms when they are multiplied out, divided or rationalised."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import sympy
from sympy import cos, cot, csc, sec, sin, tan

from stepmark.maths.integration.expressions import (
    HIGHEST_DEGREE,
    TRIG,
    angles,
    coefficients,
    degree_bound,
    slope,
    split,
    trig_powers,
    with_tidy_ratios,
)
from stepmark.maths.integration.working import Form, Integrator, Move, Working, term_by_term
from stepmark.maths.tree import Expr, Op, call


def as_a_sum(calculus: Integrator, moves: Iterable[Move], terms: Iterable[Any], x: Any) -> Working | None:
    """The working that goes on from `moves` with the integral of a sum of terms."""
    terms = [term for term in terms if term != 0]
    rest = term_by_term(calculus, terms, x)
    if not rest:
        return None
    whole = [Form(call("integrate", calculus.write.sum(terms), calculus.write(x)))] if len(terms) > 1 else []
    return Working(rest.method, (*moves, *whole, *rest.moves), rest.terms)


def form_with(calculus: Integrator, constant: Any, tree: Expr, x: Any) -> Form:
    return Form(calculus.write.multiple(constant, call("integrate", tree, calculus.write(x))))


def _products(calculus: Integrator, expr: Any, x: Any) -> list[Any]:
    """The terms of a product when it is multiplied out. What stands below the line stays whole."""
    terms = [sympy.S.One]
    for part in sympy.Mul.make_args(expr):
        base, power = part.as_base_exp()
        opens = base.is_Add and base.has(x) and power.is_Integer and power > 0
        for _ in range(int(power) if opens else 1):
            pieces = calculus.write.terms(base) if opens else [part]
            products = [_with_one_exponential(term * piece) for term in terms for piece in pieces]
            total = sympy.Add(*products)
            like = {split(term, x)[1]: term for term in sympy.Add.make_args(total)}
            terms = [like.pop(rest) for product in products if (rest := split(product, x)[1]) in like]
    if all(term.is_polynomial(x) for term in terms) and len(sympy.Mul.make_args(split(expr, x)[1])) > 1:
        rising = degree_bound(terms[0], x) < degree_bound(terms[-1], x)
        terms.sort(key=lambda term: degree_bound(term, x), reverse=not rising)
    return terms


def _with_one_exponential(term: Any) -> Any:
    return sympy.powsimp(term, combine="exp") if len(term.atoms(sympy.exp)) > 1 else term


def multiplied_out(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """Brackets opened, and each term divided by what stands below the line if that is a single term."""
    parts = [part.as_base_exp() for part in sympy.Mul.make_args(split(body, x)[1])]
    sums = [power for base, power in parts if base.is_Add]
    if not all(power.is_Integer and power > 0 for power in sums) or sum(sums) > HIGHEST_DEGREE:
        return None
    terms = [with_tidy_ratios(term, x) for term in _products(calculus, body, x)]
    if terms == [body]:
        return None
    above, below = body.as_numer_denom() if body.is_Mul and len(sums) == 1 else (body, sympy.S.One)
    moves = []
    if below.has(x) and max(sums) > 1 and not any(base.is_Add and base.as_numer_denom()[1].has(x) for base, _ in parts):
        write = calculus.write
        moves.append(
            form_with(calculus, sympy.S.One, Op("/", write.sum(_products(calculus, above, x)), write(below)), x)
        )
    return as_a_sum(calculus, moves, terms, x)


def briefly_multiplied_out(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """As `multiplied_out`, for the algebraic products that no one would do by a substitution."""
    parts = [part.as_base_exp() for part in sympy.Mul.make_args(split(body, x)[1])]
    functions = [function for function in body.atoms(sympy.Function) if function.has(x)]
    exponential = all(isinstance(function, sympy.exp) and slope(function.args[0], x) for function in functions)
    if any(base.is_Add and not (power.is_Integer and power <= 2) for base, power in parts) or not exponential:
        return None
    return (
        None
        if functions and any(base.is_polynomial(x) and base.has(x) for base, _ in parts)
        else multiplied_out(calculus, body, x)
    )


def opened_into_ratios(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """As `multiplied_out`, for a trigonometric product such as (tan x + cot x)² that leaves only standard forms."""
    sums = [power for base, power in (part.as_base_exp() for part in sympy.Mul.make_args(body)) if base.is_Add]
    if not body.has(*TRIG) or sums not in ([1], [2], [1, 1]):
        return None
    powers = [trig_powers(rest) for term in _products(calculus, body, x) if (rest := split(term, x)[1]) != 1]
    standard = all(found and max(map(abs, found[1:])) <= 2 and abs(sum(found[1:])) <= 2 for found in powers)
    return multiplied_out(calculus, body, x) if standard else None


def without_roots_below(calculus: Integrator, body: Any, x: Any) -> Working | None:
    return None if body.has(*TRIG) else rationalised(calculus, body, x)


def divided(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """A fraction whose top is of no lower degree than its bottom."""
    constant, rest = split(body, x)
    above, below = rest.as_numer_denom()
    if not 1 < len(coefficients(below, x)) <= len(coefficients(above, x)):
        return None
    whole, remainder = sympy.div(constant * above, below, x)
    write = calculus.write
    number, top = sympy.factor_terms(remainder).as_independent(x, as_Add=False) if remainder != 0 else (0, 1)
    working = as_a_sum(
        calculus,
        [],
        [*sorted(write.terms(whole), key=lambda term: -degree_bound(term, x)), sympy.Mul(number, top, 1 / below)],
        x,
    )
    if not working or not isinstance(first := working.moves[0], Form):
        return working
    return Working(working.method, (Form(first.tree, "Dividing,"), *working.moves[1:]), working.terms)


def rationalised(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """1/(√(x + a) ± √(x + b)) and 1/(1 ± sin x), multiplied above and below by the conjugate."""
    write = calculus.write
    for part in sympy.Mul.make_args(body):
        base, power = part.as_base_exp()
        if power != -1 or not base.is_Add or len(base.args) != 2:
            continue
        first, second = write.terms(base)
        product = sympy.expand(first**2 - second**2)
        for angle in angles(base, x):
            squares = {1 - sin(angle) ** 2: cos(angle) ** 2, 1 - cos(angle) ** 2: sin(angle) ** 2}
            squares |= {sec(angle) ** 2 - tan(angle) ** 2: 1, csc(angle) ** 2 - cot(angle) ** 2: 1}
            for difference, square in squares.items():
                if not (ratio := sympy.cancel(product / difference)).has(x):
                    product = ratio * square
        if product.is_Add or product == 0 or (product.has(x) and not product.has(*TRIG)) or not base.has(x):
            continue
        turn = -1 if product.is_negative else 1
        conjugate, product = write.remember([first, -second] if turn == 1 else [second, -first]), turn * product
        top = body / part
        above = write(conjugate) if top == 1 else Op("*", write(top), write(conjugate))
        trees = [Op("/", above, Op("*", write(base), write(conjugate)))]
        trees += [Op("/", above, write(product))] if product != 1 else []
        terms = [with_tidy_ratios(term / product, x) for term in _products(calculus, top * conjugate, x)]
        return as_a_sum(calculus, [form_with(calculus, sympy.S.One, tree, x) for tree in trees], terms, x)
    return None
