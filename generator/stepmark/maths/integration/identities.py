"""Integrands that a trigonometric identity makes standard forms of."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import Any

import sympy
from sympy import cos, cot, csc, sec, sin, tan

from stepmark.maths.integration.expressions import (
    HALF,
    TRIG,
    angles,
    collected,
    from_powers,
    in_sines,
    slope,
    split,
    trig_powers,
    with_tidy_ratios,
)
from stepmark.maths.integration.rewriting import as_a_sum, form_with
from stepmark.maths.integration.working import Form, Integrator, Move, Note, Working, term_by_term
from stepmark.maths.integration.writing import template
from stepmark.maths.tree import Op, call, num

# A product of sines and cosines is made a sum only if it has no more factors than this.
_MOST_WAVES = 6


def by_identity(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """The identities that make standard forms of tan² x, sin² x, sin 3x cos 2x, 1/(1 + cos 2x) and √(1 + sin 2x)."""
    if not (found := angles(body, x)) or not all(slope(angle, x) for angle in found):
        return None
    constant, rest = split(body, x)
    rules: tuple[Callable[[Integrator, Any, Any, Any], Working | None], ...] = (_of_powers, _of_waves, _of_half_angles)
    return next(filter(None, (rule(calculus, constant, rest, x) for rule in rules)), None)


def _of_powers(calculus: Integrator, constant: Any, rest: Any, x: Any) -> Working | None:
    if not (powers := trig_powers(rest)):
        return None
    (u, sines, cosines), write = powers, calculus.write
    if rest in (sec(u) ** 2 / tan(u), csc(u) ** 2 / cot(u)):
        return None
    if (
        (tidy := from_powers(*powers)) != rest
        and max(abs(sines), abs(cosines)) <= 2
        and (sines, cosines) not in ((-2, -2), (-1, -1))
    ):
        return as_a_sum(calculus, [], [constant * tidy], x)
    if sines == -cosines and abs(sines) >= 2:
        ratio, square = (tan(u), sec(u) ** 2) if sines > 0 else (cot(u), csc(u) ** 2)
        lower = ratio ** (abs(sines) - 2)
        bracket = write.sum([square, sympy.S.NegativeOne])
        tree = bracket if lower == 1 else Op("*", write(lower), bracket)
        return as_a_sum(
            calculus, [form_with(calculus, constant, tree, x)], [constant * lower * square, -constant * lower], x
        )
    if sines == cosines and sines in (-1, -2):
        tree = Op("/", template("sin(u)^2 + cos(u)^2", u=write(u)), write((sin(u) * cos(u)) ** -sines))
        terms = [constant * from_powers(u, sines + 2, cosines), constant * from_powers(u, sines, cosines + 2)]
        return as_a_sum(calculus, [form_with(calculus, constant, tree, x)], terms, x)
    return None


def _of_waves(calculus: Integrator, constant: Any, rest: Any, x: Any) -> Working | None:
    """A product of sines and cosines as a sum of them. An odd power beside another is left for a substitution."""
    parts = [part.as_base_exp() for part in sympy.Mul.make_args(rest)]
    if not all(isinstance(base, sin | cos) and power.is_Integer and power > 0 for base, power in parts):
        return None
    count, one_angle = sum(power for _, power in parts), len(angles(rest, x)) == 1
    if not 2 <= count <= _MOST_WAVES or (
        one_angle and any(power % 2 for _, power in parts) and count > (3 if len(parts) == 1 else 2)
    ):
        return None
    write, moves = calculus.write, []
    if one_angle and count > 3:
        halved = [
            (
                Op(
                    "/",
                    write(write.remember([sympy.S.One, (1 if isinstance(base, cos) else -1) * cos(2 * base.args[0])])),
                    num(2),
                ),
                power // 2,
            )
            for base, power in parts
        ]
        trees = [tree if power == 1 else Op("^", tree, num(int(power))) for tree, power in halved]
        moves.append(form_with(calculus, constant, trees[0] if len(trees) == 1 else Op("*", *trees), x))
    terms = wave_terms(rest, x)
    content = sympy.Add(*terms).as_content_primitive()[0]
    moves.append(form_with(calculus, constant * content, write.sum(term / content for term in terms), x))
    working = term_by_term(calculus, [constant * term for term in terms], x)
    return working and Working("standard", (*moves, *working.moves), working.terms)


def wave_terms(product: Any, x: Any) -> list[Any]:
    """The terms of the sum that equals a product of sines and cosines, with the positive ones first."""
    terms = [sympy.S.One]
    for base, power in (part.as_base_exp() for part in sympy.Mul.make_args(product)):
        for _ in range(int(power)):
            terms = [piece for term in terms for piece in _times_wave(term, base, x)]
    level = sympy.Add(*(term for term in terms if not term.has(x)))
    waves = sorted(collected(terms, x), key=lambda term: bool(term.could_extract_minus_sign()))
    return [level, *waves] if level != 0 else waves


def _times_wave(term: Any, wave: Any, x: Any) -> list[Any]:
    constant, other = split(term, x)
    if other == 1:
        return [constant * wave]
    first, second = (other, wave) if isinstance(other, sin) else (wave, other)
    total, difference = first.args[0] + second.args[0], first.args[0] - second.args[0]
    if first.func != second.func:
        pair = (sin(total), sin(difference))
    else:
        pair = (cos(total), cos(difference)) if isinstance(first, cos) else (cos(difference), -cos(total))
    return [constant * piece / 2 for piece in pair]


def _of_half_angles(calculus: Integrator, constant: Any, rest: Any, x: Any) -> Working | None:
    """1 ± cos u and √(1 ± sin u) as squares of ratios of u/2."""
    write, notes, parts = calculus.write, list[Move](), []
    for base, power in (part.as_base_exp() for part in sympy.Mul.make_args(rest)):
        level, wave = base.as_independent(x, as_Add=True) if base.is_Add else (0, base)
        sign, ratio = split(wave / level, x) if level != 0 else (0, base)
        rooted = power.is_Rational and power.q == 2
        if sign not in (1, -1) or not (isinstance(ratio, cos) or (rooted and isinstance(ratio, sin))):
            parts.append(base**power)
            continue
        u = ratio.args[0] / 2
        if isinstance(ratio, cos):
            factor, root = 2 * level, cos(u) if sign == 1 else sin(u)
        else:
            factor, root = level, write.remember([cos(u), sign * sin(u)])
        notes.append(Note("and" if notes else "Since", (write(base), write(factor * root**2))))
        if rooted:
            calculus.assume_positive(root)
            notes.append(Note("Take", (Op(">", write(root), num(0)),)))
        parts += [factor**power, root ** (2 * power)]
    changed = constant * sympy.Mul(*parts)
    if not notes or len(angles(changed, x)) > 1 or not (trig_powers(split(changed, x)[1]) or rest.has(HALF, -HALF)):
        return None
    number, varying = split(changed, x)
    terms = [with_tidy_ratios(number * term, x) for term in write.terms(varying)]
    moves = [*notes, Form(write.integral(changed, x))] if len(terms) == 1 else notes
    return as_a_sum(calculus, moves, terms, x)


def in_one_angle(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """An integrand in u and 2u, such as cos 2x/(sin² x cos² x), with the double angle opened."""
    found = sorted(angles(body, x), key=lambda angle: (slope(angle, x) or sympy.S.One).as_coeff_Mul()[0])
    if len(found) != 2 or found[1] != 2 * found[0] or not slope(u := found[0], x):
        return None
    write = calculus.write
    below = body.as_numer_denom()[1]
    cosine = [cos(u) ** 2, -(sin(u) ** 2)]
    if not (below.has(sin(u)) and below.has(cos(u))):
        cosine = [sympy.S.One, -2 * sin(u) ** 2] if body.has(sin(u)) else [2 * cos(u) ** 2, sympy.S.NegativeOne]
    opened = in_sines(body, x).xreplace({sin(2 * u): 2 * sin(u) * cos(u), cos(2 * u): write.remember(cosine)})
    simpler = (
        sympy.factor(opened)
        if any(part.is_Pow and part.base.is_Add and part.exp < 0 for part in sympy.Mul.make_args(opened))
        else opened
    )
    rest = calculus.integral(simpler, x)
    forms = (Form(write.integral(opened, x)), Form(write.integral(simpler, x)))
    return rest and Working(rest.method, (*forms, *rest.moves), rest.terms)


def as_an_angle(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """sin⁻¹(cos x), tan⁻¹(sin 2x/(1 + cos 2x)) and their like, which are a + b x while that is an acute angle."""
    constant, rest = split(body, x)
    if not isinstance(rest, sympy.asin | sympy.acos | sympy.atan) or not rest.has(*TRIG) or rest.free_symbols != {x}:
        return None
    near, far = (rest.xreplace({x: sympy.Float(place)}).evalf() for place in (0.02, 0.04))
    if not (near.is_real and far.is_real):
        return None
    # The line is only a guess from two points. The second route checks the note that states it.
    gradient, level = (
        Fraction(float(part)).limit_denominator(12) for part in (50 * (far - near), (2 * near - far) / sympy.pi)
    )
    write = calculus.write
    angle = write.remember([sympy.Rational(level) * sympy.pi, sympy.Rational(gradient) * x])
    calculus.assume_positive(sympy.Mul(angle, sympy.pi / 2 - angle))
    ratio = call(rest.func.__name__.removeprefix("a"), write(angle))
    notes = [Note("Here", (write(rest.args[0]), ratio)), Note("Take {} to be an acute angle.", (write(angle),))]
    return as_a_sum(calculus, notes, [constant * term for term in write.terms(angle)], x)
