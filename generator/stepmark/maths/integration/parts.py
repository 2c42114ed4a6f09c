"""Integration by parts: in the order LIATE, round in a circle for eˣ sin x, and the form eˣ (f + f′)."""

from __future__ import annotations

from typing import Any

import sympy

from stepmark.maths.functions.applied import APPLIED
from stepmark.maths.integration.expressions import INVERSE_TRIG, TRIG, collected, rate, slope, split, with_tidy_ratios
from stepmark.maths.integration.identities import wave_terms
from stepmark.maths.integration.working import NEXT, WHOLE, Form, Integrator, Move, Note, Working, scaled, term_by_term
from stepmark.maths.integration.writing import joined, times
from stepmark.maths.tree import Expr, Name, Op, call, num

_LOGARITHM, _INVERSE, _ALGEBRAIC, _TRIGONOMETRIC, _EXPONENTIAL = range(5)
# The rule is applied to x⁴ eˣ four times, and to no higher power.
_MOST_TIMES = 4


def _rank(part: Any, x: Any) -> int:
    if part.has(sympy.log):
        return _LOGARITHM if any(logarithm.has(x) for logarithm in part.atoms(sympy.log)) else _ALGEBRAIC
    if part.has(*INVERSE_TRIG):
        return _INVERSE
    if part.has(*TRIG, sympy.sinh, sympy.cosh):
        return _TRIGONOMETRIC
    return _EXPONENTIAL if part.as_base_exp()[1].has(x) or part.has(sympy.exp) else _ALGEBRAIC


def _rule(calculus: Integrator, u: Any, v: Any, x: Any) -> Expr:
    """u ∫ v dx − ∫ (du/dx ∫ v dx) dx."""
    write = calculus.write
    inner = write.integral(v, x)
    second = call("grouped", Op("*", call("diff", Name(x.name, write(x)) if u == x else write(u), write(x)), inner))
    return Op("-", Op("*", write(u), inner), call("integrate", second, write(x)))


def _filled(calculus: Integrator, u: Any, whole: Any, x: Any) -> Expr:
    """u V − ∫ u′ V dx, with nothing yet multiplied."""
    write = calculus.write
    first = write(u * whole) if _rank(u, x) < _ALGEBRAIC or u.is_Function else times(write(u), write(whole))
    return Op("-", first, call("integrate", times(write(rate(u, x)), write(whole)), write(x)))


def _choice(calculus: Integrator, u: Any, v: Any) -> Note:
    return Note("By parts, with {} as the first function and {} as the second,", (calculus.write(u), calculus.write(v)))


def by_parts(calculus: Integrator, body: Any, x: Any) -> Working | None:
    constant, rest = split(body, x)
    parts = sympy.Mul.make_args(rest)
    first = min(_rank(part, x) for part in parts)
    u = sympy.Mul(*(part for part in parts if _rank(part, x) == first))
    v, write = rest / u, calculus.write
    if first == _ALGEBRAIC and (v == 1 or not u.is_polynomial(x) or sympy.degree(u, x) > _MOST_TIMES):
        return None
    if first > _ALGEBRAIC:
        return _round_in_a_circle(calculus, constant, rest, x)
    base, power = u.as_base_exp()
    if first == _INVERSE and u.has(*TRIG):
        return None
    if first < _ALGEBRAIC and not (
        isinstance(base, (sympy.log, *INVERSE_TRIG)) and power.is_Integer and 0 < power <= _MOST_TIMES
    ):
        return None
    if not (of_second := calculus.aside(v, x)):
        return None
    whole = write.remember(list(of_second.terms))
    pieces = of_second.terms if first == _ALGEBRAIC or whole.is_polynomial(x) else (whole,)
    remainder = [with_tidy_ratios(-rate(u, x) * piece, x) for piece in pieces]
    done = [u * whole]
    if not (reduced := term_by_term(calculus, remainder, x, done)):
        return None
    forms: list[Move] = [Form(_rule(calculus, u, v, x)), NEXT] if calculus.depth == 1 else []
    forms += [Form(_filled(calculus, u, whole, x), "By parts," if calculus.depth > 1 else ""), *reduced.moves]
    moves = ([_choice(calculus, u, v)] if calculus.depth == 1 else []) + list(scaled(write, constant, forms))
    terms = [constant * piece for term in reduced.terms for piece in _opened(term, whole)]
    return Working("parts", tuple(moves), collected(terms, x))


def _opened(term: Any, whole: Any) -> list[Any]:
    if whole.is_Add and whole in sympy.Mul.make_args(term) and not whole.is_polynomial():
        return [term / whole * piece for piece in whole.args]
    return [term]


def _round_in_a_circle(calculus: Integrator, constant: Any, rest: Any, x: Any) -> Working | None:
    """e^(ax) sin bx and e^(ax) cos bx, where the integral comes back after two applications of the rule."""
    growth = sympy.Mul(*(part for part in sympy.Mul.make_args(rest) if isinstance(part, sympy.exp)))
    wave, write = rest / growth, calculus.write
    if not isinstance(growth, sympy.exp) or not (a := slope(growth.args[0], x)):
        return None
    if not isinstance(wave, sympy.sin | sympy.cos):
        parts = [part.as_base_exp() for part in sympy.Mul.make_args(wave)]
        if all(isinstance(base, sympy.sin | sympy.cos) and power in (1, 2) for base, power in parts) and len(parts) < 3:
            return term_by_term(calculus, [constant * growth * term for term in wave_terms(wave, x)], x)
        return None
    if not (b := slope(wave.args[0], x)):
        return None
    turned = rate(wave, x)
    content, bracket = (a * wave - turned).as_content_primitive()
    if all(term.could_extract_minus_sign() for term in bracket.args):
        content, bracket = -content, -bracket
    write.remember(sorted((a * wave / content, -turned / content), key=lambda term: term.could_extract_minus_sign()))
    result = sympy.Mul(constant * content / (a**2 + b**2), growth, bracket)
    if calculus.depth > 1:
        return Working("parts", (Form(write(result)),), (result,))
    factor, other = split(turned, x)
    done, back = [wave * growth / a, -turned * growth / a**2], b**2 / a**2
    first = [(1, write(done[0]))]
    forms: list[Move] = [
        Form(_rule(calculus, wave, growth, x)),
        NEXT,
        Form(joined([*first, write.scaled(-factor / a, write.integral(growth * other, x))])),
        Form(joined([*first, write.scaled(-factor / a, _filled(calculus, other, growth / a, x))]), "By parts again,"),
    ]
    known = write.sum(constant * term for term in done)
    moves = [_choice(calculus, wave, growth), *scaled(write, constant, forms)]
    moves += [Form(joined([(1, known), write.scaled(-back, WHOLE)])), NEXT]
    moves.append(Note("Hence", (write.multiple(1 + back, WHOLE), known)))
    return Working("parts", tuple(moves), (result,), comes_back=True)


def of_secant_cubed(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """sec³ u and cosec³ u, where the integral comes back after one application of the rule and an identity."""
    constant, rest = split(body, x)
    ratio, power = rest.as_base_exp()
    if power != 3 or not isinstance(ratio, sympy.sec | sympy.csc) or not (factor := slope(u := ratio.args[0], x)):
        return None
    write, partner = calculus.write, sympy.tan(u) if isinstance(ratio, sympy.sec) else -sympy.cot(u)
    if not (single := calculus.aside(ratio, x)):
        return None
    done = ratio * partner / factor
    terms = (constant * done / 2, constant * single.result / 2)
    if calculus.depth > 1:
        return Working("parts", (Form(write.sum(terms)),), terms)
    lowered = call("integrate", Op("*", write(ratio), write.sum([ratio**2, sympy.S.NegativeOne])), write(x))
    forms: list[Move] = [Form(_rule(calculus, ratio, ratio**2, x)), NEXT]
    forms += [Form(Op("-", write(done), left)) for left in (write.integral(ratio * partner**2, x), lowered)]
    moves = [_choice(calculus, ratio, ratio**2), *scaled(write, constant, forms)]
    moves += [
        Form(joined([(1, write(constant * done)), (-1, WHOLE), write.scaled(constant, write.integral(ratio, x))])),
        NEXT,
    ]
    moves.append(Note("Hence", (write.multiple(sympy.Integer(2), WHOLE), write.sum(2 * term for term in terms))))
    return Working("parts", tuple(moves), terms, comes_back=True)


def with_exponential(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """∫ eˣ (f + f′) dx = eˣ f, where the second factor is a sum of two terms or splits into two fractions."""
    constant, rest = split(body, x)
    other, write = rest / sympy.exp(x), calculus.write
    if other.has(sympy.exp) or other.is_polynomial(x):
        return None
    if other.is_Add:
        terms = write.terms(other)
    elif other.is_rational_function(x):
        terms = write.terms(sympy.apart(other, x))
    else:
        return None
    for f in (*terms, *(sympy.Add(*terms) - term for term in terms)):
        derivative = sympy.Add(*terms) - f
        if f == 0 or (rate(f, x) != derivative and sympy.cancel(rate(f, x) - derivative) != 0):
            continue
        bracket = Op("+", write(f), write(derivative))
        moves = (
            Form(write.multiple(constant, call("integrate", Op("*", write(sympy.exp(x)), bracket), write(x)))),
            NEXT,
            Note("Here", (call("diff", write(f), write(x)), write(derivative))),
            Note("Using {},", (_exponential_rule(write(x)),)),
            NEXT,
        )
        return Working("parts", moves, (constant * sympy.exp(x) * f,))
    return None


def _exponential_rule(x: Expr) -> Expr:
    f, derivative = (call(APPLIED, Name(name), num(order), x) for order, name in enumerate(("f", "f_prime")))
    growth = call("exp", x)
    return Op("=", call("integrate", Op("*", growth, call("grouped", Op("+", f, derivative))), x), Op("*", growth, f))
