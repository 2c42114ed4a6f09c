"""Integrands that become standard forms when they are multiplied out, divided, or put through an identity."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any

import sympy
from sympy import cos, cot, csc, sec, sin, tan

from stepmark.maths.integration.expressions import (
    HALF,
    HIGHEST_DEGREE,
    TRIG,
    angles,
    coefficients,
    collected,
    degree_bound,
    from_powers,
    in_sines,
    slope,
    split,
    trig_powers,
    with_tidy_ratios,
)
from stepmark.maths.integration.working import Form, Integrator, Move, Note, Working, term_by_term
from stepmark.maths.integration.writing import template
from stepmark.maths.tree import Expr, Op, call, num

# A product of sines and cosines is made a sum only if it has no more factors than this.
_MOST_WAVES = 6


def _after(calculus: Integrator, moves: Iterable[Move], terms: Iterable[Any], x: Any) -> Working | None:
    """The working that goes on from `moves` with the integral of a sum of terms."""
    terms = [term for term in terms if term != 0]
    rest = term_by_term(calculus, terms, x)
    if not rest:
        return None
    whole = [Form(call("integrate", calculus.write.sum(terms), calculus.write(x)))] if len(terms) > 1 else []
    return Working(rest.method, (*moves, *whole, *rest.moves), rest.terms)


def _form(calculus: Integrator, constant: Any, tree: Expr, x: Any) -> Form:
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
        moves.append(_form(calculus, sympy.S.One, Op("/", write.sum(_products(calculus, above, x)), write(below)), x))
    return _after(calculus, moves, terms, x)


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
    working = _after(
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
        return _after(calculus, [_form(calculus, sympy.S.One, tree, x) for tree in trees], terms, x)
    return None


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
        return _after(calculus, [], [constant * tidy], x)
    if sines == -cosines and abs(sines) >= 2:
        ratio, square = (tan(u), sec(u) ** 2) if sines > 0 else (cot(u), csc(u) ** 2)
        lower = ratio ** (abs(sines) - 2)
        bracket = write.sum([square, sympy.S.NegativeOne])
        tree = bracket if lower == 1 else Op("*", write(lower), bracket)
        return _after(calculus, [_form(calculus, constant, tree, x)], [constant * lower * square, -constant * lower], x)
    if sines == cosines and sines in (-1, -2):
        tree = Op("/", template("sin(u)^2 + cos(u)^2", u=write(u)), write((sin(u) * cos(u)) ** -sines))
        terms = [constant * from_powers(u, sines + 2, cosines), constant * from_powers(u, sines, cosines + 2)]
        return _after(calculus, [_form(calculus, constant, tree, x)], terms, x)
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
        moves.append(_form(calculus, constant, trees[0] if len(trees) == 1 else Op("*", *trees), x))
    terms = wave_terms(rest, x)
    content = sympy.Add(*terms).as_content_primitive()[0]
    moves.append(_form(calculus, constant * content, write.sum(term / content for term in terms), x))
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
    return _after(calculus, moves, terms, x)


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
    return _after(calculus, notes, [constant * term for term in write.terms(angle)], x)
