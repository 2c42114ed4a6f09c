"""Integrals with a quadratic below the line or under a root: the nine standard forms, and completing the square."""

from __future__ import annotations

from typing import Any

import sympy

from stepmark.maths.integration.expressions import (
    HALF,
    LogAbs,
    angles,
    coefficients,
    in_sines,
    primitive,
    rate,
    slope,
    split,
)
from stepmark.maths.integration.standard import power_rule, quoted
from stepmark.maths.integration.working import NEXT, Form, Integrator, Move, Note, Working, scaled
from stepmark.maths.integration.writing import Writer, joined, template, times
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import TWO, Expr, Op, call

# By the power of the quadratic, and the signs of x² and a² in it.
_FORMS = {
    (-1, 1, 1): ("1/(x^2 + a^2)", "(1/a)*atan(x/a)"),
    (-1, 1, -1): ("1/(x^2 - a^2)", "(1/(2*a))*ln(abs((x - a)/(x + a)))"),
    (-1, -1, 1): ("1/(a^2 - x^2)", "(1/(2*a))*ln(abs((a + x)/(a - x)))"),
    (-HALF, 1, 1): ("1/sqrt(x^2 + a^2)", "ln(abs(x + sqrt(x^2 + a^2)))"),
    (-HALF, 1, -1): ("1/sqrt(x^2 - a^2)", "ln(abs(x + sqrt(x^2 - a^2)))"),
    (-HALF, -1, 1): ("1/sqrt(a^2 - x^2)", "asin(x/a)"),
    (HALF, 1, 1): ("sqrt(x^2 + a^2)", "(x/2)*sqrt(x^2 + a^2) + (a^2/2)*ln(abs(x + sqrt(x^2 + a^2)))"),
    (HALF, 1, -1): ("sqrt(x^2 - a^2)", "(x/2)*sqrt(x^2 - a^2) - (a^2/2)*ln(abs(x + sqrt(x^2 - a^2)))"),
    (HALF, -1, 1): ("sqrt(a^2 - x^2)", "(x/2)*sqrt(a^2 - x^2) + (a^2/2)*asin(x/a)"),
}


def _sign(value: Any) -> int | None:
    return 1 if value.is_positive else -1 if value.is_negative else 0 if value == 0 else None


def quadratic_form(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """∫ Q⁻¹ dx, ∫ dx/√Q and ∫ √Q dx for a quadratic Q."""
    constant, rest = split(body, x)
    quadratic, power = rest.as_base_exp()
    if power not in (-1, HALF, -HALF) or len(found := coefficients(quadratic, x)) != 3:
        return None
    write, (a, b, c) = calculus.write, found
    lead, last = _sign(a), _sign(c - b**2 / (4 * a))
    if not lead or last is None or (power != -1 and (last == 0 or lead == last == -1)):
        return None
    # The factor that is taken out leaves ±u² ± k², where u is x + p, or 3x for 9x² + 4.
    outside = a if power == -1 and (last == 0 or lead == last == -1) else lead * a
    if b == 0 and (not sympy.sqrt(lead * a).has(sympy.Pow) or (a.is_Integer and c.is_Integer and c % a)):
        outside = outside / (lead * a)
    lead, last = _sign(a / outside) or 1, last * (_sign(outside) or 1)
    stretch = sympy.sqrt(lead * a / outside)
    u = write.remember([stretch * x, stretch * b / (2 * a)])
    k = sympy.sqrt(last * (c - b**2 / (4 * a)) / outside)
    constant *= outside**power
    squares = [(lead, Op("^", write(u), TWO))] + ([(last, _square(write, k))] if last else [])
    completed = joined(sorted(squares, key=lambda square: -square[0]))
    moves: list[Move] = []
    if b != 0:
        moves += [_completing(write, quadratic, x, outside, completed), NEXT]
    shape = template({-1: "1/q", HALF: "sqrt(q)", -HALF: "1/sqrt(q)"}[power], q=completed)
    moves += [Form(write.multiple(constant, call("integrate", shape, write(x)))), NEXT]
    if last:
        integrand, formula = _FORMS[power, lead, last]
        moves += [quoted(integrand, formula)] if calculus.depth == 1 else []
        raw = template(formula.replace("a^2", "s"), x=write(u), a=write(k), s=_square(write, k))
        raw = times(write(1 / stretch), tidied(raw) if k == 1 else raw)
        reduced = quadratic if outside == 1 else sympy.expand(quadratic / outside)
        terms = [term / stretch for term in _value(write, formula, u, k, reduced)]
    else:
        raw, value = power_rule(calculus, u, sympy.Integer(-2))
        content, bracket = primitive(u)
        terms = [value * u / bracket / content]
    moves.append(Form(write.multiple(constant, raw)))
    return Working(
        "standard" if b == 0 else "completing the square", tuple(moves), tuple(constant * term for term in terms)
    )


def _square(write: Writer, root: Any) -> Expr:
    return write(root) if root == 1 else Op("^", write(root), TWO)


def _completing(write: Writer, quadratic: Any, x: Any, outside: Any, completed: Expr) -> Note:
    a, b, c = (number / outside for number in coefficients(quadratic, x))
    added = (b / (2 * a)) ** 2
    if a == 1:
        middle = write.sum(term for term in (x**2, b * x, added, -added, c) if term != 0)
    else:
        middle = Op("-", write.sum(term for term in (c, added) if term != 0), write.sum((x**2, -b * x, added)))
    forms = [middle, completed] if added != c * a else [completed]
    return Note("Completing the square,", (write(quadratic), *(write.multiple(outside, form) for form in forms)))


def _value(write: Writer, formula: str, u: Any, k: Any, reduced: Any) -> list[Any]:
    """The terms of a standard form's value, with the quadratic multiplied out and no fraction inside a fraction."""
    content, bracket = primitive(u)
    if "(x - a)" in formula or "(a - x)" in formula:
        pairs = ([u, -k], [u, k]) if "(x - a)" in formula else ([k, u], [k, -u])
        above, below = (_whole_numbers(write, sympy.Add(*pair), pair[0] == k) for pair in pairs)
        return [LogAbs(above / below) / (2 * k)]
    root = sympy.sqrt(reduced)
    ratio = sympy.Mul(content / k, bracket)
    if "atan" in formula:
        return [sympy.atan(ratio) / k]
    last = sympy.asin(ratio) if "asin" in formula else LogAbs(u + root)
    if not formula.startswith("(x/2)"):
        return [last]
    return [sympy.Mul(content / 2, bracket, root), (-1 if "- (a^2" in formula else 1) * k**2 / 2 * last]


def _whole_numbers(write: Writer, factor: Any, constant_first: bool) -> Any:
    """A factor in a logarithm without its fractions, which only change the constant of integration."""
    whole = primitive(factor)[1]
    terms = write.terms(whole)
    if constant_first:
        surd = any(term.is_number and not term.is_Rational for term in terms)
        terms = sorted(terms, key=lambda term: 2 if surd and term.is_Rational else not term.is_number)
    return write.remember(terms)


def split_numerator(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """(p x + q) with a quadratic, and (a sin x + b cos x)/(c sin x + d cos x): part of the top is the derivative."""
    constant, rest = split(body, x)
    for part in sympy.Mul.make_args(rest):
        base, power = part.as_base_exp()
        top = constant * rest / part
        if power in (-1, HALF, -HALF) and len(coefficients(base, x)) == 3 and len(linear := coefficients(top, x)) == 2:
            a, b, _ = coefficients(base, x)
            share = linear[0] / (2 * a)
            return _in_two(calculus, (top, base, power), (share, linear[1] - share * b), sympy.S.One, x)
    return _of_sines(calculus, body, x) or _of_shifted_waves(calculus, body, x)


def _of_shifted_waves(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """sin x/sin(x + a) and its like, with the top written in the ratios of the bottom's angle."""
    top, base = body.as_numer_denom()
    constant, wave = split(top, x)
    if not all(isinstance(part, sympy.sin | sympy.cos) for part in (wave, base)):
        return None
    turned = isinstance(base, sympy.cos) and not (wave.args[0] + base.args[0]).has(x)
    angle = -base.args[0] if turned else base.args[0]
    if (shift := wave.args[0] - angle).has(x) or not (factor := slope(angle, x)):
        return None
    with_cosine, with_sine = constant * wave.func(shift), constant * wave.func(shift + sympy.pi / 2)
    shares = (with_cosine / factor, with_sine) if isinstance(base, sympy.sin) else (-with_sine / factor, with_cosine)
    return _in_two(calculus, (top, base, sympy.S.NegativeOne), shares, base, x)


def _of_sines(calculus: Integrator, body: Any, x: Any) -> Working | None:
    if len(found := angles(body, x)) != 1 or len(line := coefficients(angle := found.pop(), x)) != 2:
        return None
    top, base = in_sines(body, x).as_numer_denom()
    sine, cosine = sympy.sin(angle), sympy.cos(angle)
    (a, b), (c, d) = ((side.coeff(sine), side.coeff(cosine)) for side in (top, base))
    if sympy.Tuple(a, b, c, d).has(x) or top != a * sine + b * cosine or base != c * sine + d * cosine or c * d == 0:
        return None
    shares = ((b * c - a * d) / (c**2 + d**2) / line[0], (a * c + b * d) / (c**2 + d**2))
    working = _in_two(calculus, (top, base, sympy.S.NegativeOne), shares, base, x)
    if not working or not body.has(sympy.tan, sympy.cot):
        return working
    return Working("standard", (Form(calculus.write.integral(top / base, x)), *working.moves), working.terms)


def _in_two(
    calculus: Integrator, parts: tuple[Any, Any, Any], shares: tuple[Any, Any], other: Any, x: Any
) -> Working | None:
    """∫ top × baseᵖᵒʷᵉʳ dx, where the top is the first share of the base's derivative and the second of `other`."""
    write, (top, base, power) = calculus.write, parts
    derivative = rate(base, x)
    if 0 in shares or not (second := calculus.integral(other * base**power, x)):
        return None
    rest = (1, write(shares[1])) if other == 1 else write.scaled(shares[1], write(other))
    split_up = Note(
        "Write", (write(top), joined([write.scaled(shares[0], call("bracketed", write(derivative))), rest]))
    )
    shown = (
        Op("*", write(derivative), write(base**power)) if power > 0 else Op("/", write(derivative), write(base**-power))
    )
    value = power_rule(calculus, base, power)[1]
    pending = call("integrate", shown, write(x))
    moves: list[Move] = [split_up, NEXT]
    forms = (Form(write.integral(other * base**power, x)), *second.unstaged)
    for index, move in enumerate(scaled(write, shares[1], forms)):
        if isinstance(move, Form):
            first = write.multiple(shares[0], pending) if index == 0 else write(shares[0] * value)
            move = Form(joined([(1, first), (1, move.tree)]))
        moves += [move, NEXT] if index == 0 else [move]
    terms = (shares[0] * value, *(shares[1] * term for term in second.terms))
    return Working("completing the square" if other == 1 else "standard", tuple(moves), terms)
