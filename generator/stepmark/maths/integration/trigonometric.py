"""The trigonometric substitutions: x = a sin θ and its like, t = tan(x/2), and t = tan x."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import sympy
from sympy import cos, sec, sin, tan

from stepmark.maths.integration.expressions import (
    TRIG,
    angles,
    coefficients,
    collected,
    in_sines,
    rate,
    slope,
    split,
    with_ratios,
)
from stepmark.maths.integration.substitution import (
    PARTNERS,
    continued,
    is_compound,
    simplest_ratio,
    substituted,
    with_differential,
)
from stepmark.maths.integration.working import NEXT, Form, Integrator, Move, Note, Working
from stepmark.maths.integration.writing import differential, joined
from stepmark.maths.tree import Expr, Op, call, rebuilt


def substituted_for_variable(calculus: Integrator, body: Any, x: Any, value: Any, t: Any) -> Working | None:
    """The working by a substitution such as x = a sin θ, where `value` is in the new letter `t`."""
    write, (factor, core) = calculus.write, split(value, t)
    inverses = {
        sin: sympy.asin,
        cos: sympy.acos,
        tan: sympy.atan,
        sympy.exp: sympy.log,
        sec: lambda u: sympy.acos(1 / u),
    }
    if core.func in inverses and core.args[0] == t:
        meaning = inverses[core.func](x / factor)
    elif core.is_Pow and core.base == t and core.exp.is_Rational:
        meaning = (x / factor) ** (1 / core.exp)
    else:
        return None
    letter = calculus.letter_for(meaning, t.name)
    value, core = (part.xreplace({t: letter}) for part in (value, core))
    derivative = rate(value, letter)
    moves: list[Move] = [Note("Put", (write(x), write(value)))]
    moves.append(
        Note("Then", (differential(write(x)), with_differential(write(derivative), differential(write(letter)))))
    )
    put = body.xreplace({x: value})
    moves += [NEXT, Form(call("integrate", Op("*", write(put), write(derivative)), write(letter)))]
    if isinstance(core, TRIG):
        partner, square = PARTNERS[core.func]
        size = sympy.Dummy(positive=True)
        calculus.assume_positive(partner(letter))
        for part in put.atoms(sympy.Add):
            if not (ratio := sympy.cancel(part / sympy.Add(*square(core)))).has(letter):
                put = put.xreplace({part: ratio * size**2})
        put = put.xreplace({size: partner(letter)})
    inner = simplest_ratio(put * derivative, letter) if isinstance(core, TRIG) else put * derivative
    inner = sympy.factor(inner) if is_compound(inner, letter) else inner
    working = continued(calculus, "substitution", (letter, meaning, x), moves, inner)
    if not working or not working.change:
        return None
    terms = (sympy.expand_trig(term).xreplace({letter: meaning}) for term in working.change.inner.terms)
    return Working(working.method, working.moves, collected(map(_with_plain_roots, terms), x), working.change)


def by_sine_or_tangent(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """x = a sin θ for √(a² − x²), and x = a tan θ for a root or a higher power of a² + x²."""
    if body.atoms(sympy.Function) or calculus.depth > 1:
        return None
    for power in sorted(body.atoms(sympy.Pow), key=sympy.default_sort_key):
        found = coefficients(power.base, x)
        if len(found) == 3 and found[1] == 0 and found[2].is_positive and power.exp != -1:
            ratio, size = (tan, found[0]) if found[0].is_positive else (sin, -found[0])
            angle = sympy.Symbol(
                "phi" if "theta" in {symbol.name for symbol in body.free_symbols} else "theta", real=True
            )
            return substituted_for_variable(calculus, body, x, sympy.sqrt(found[2] / size) * ratio(angle), angle)
    return None


def _with_plain_roots(term: Any) -> Any:
    """√(1 − x²/9) as √(9 − x²)/3."""

    def cleared(root: Any) -> Any:
        above, below = sympy.together(root.base).as_numer_denom()
        return sympy.expand(above) ** root.exp / below**root.exp if below.is_positive else root

    return term.replace(lambda part: part.is_Pow and part.base.is_Add and not part.exp.is_Integer, cleared)


def by_half_angle(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """A rational function of the ratios of u, such as 1/(a + b cos u), by t = tan(u/2)."""
    if len(found := angles(body, x)) != 1 or not (factor := slope(u := found.pop(), x)):
        return None
    marks = sympy.Dummy(), sympy.Dummy()
    shape = with_ratios(body, u, *marks)
    if shape.has(x) or not shape.is_rational_function(*marks):
        return None
    write = calculus.write
    t = calculus.letter_for(value := tan(u / 2))
    plus, minus = write.remember([sympy.S.One, t**2]), write.remember([sympy.S.One, -(t**2)])
    ratios = {sin(u): 2 * t / plus, cos(u): minus / plus}
    step, sines = 2 / factor / plus, in_sines(body, x)
    moves: list[Move] = [Note("Put", (write(t), write(value)))]
    moves.append(Note("Then", (differential(write(x)), with_differential(write(step), differential(write(t))))))
    moves += [Note("and", (write(ratio), write(form))) for ratio, form in ratios.items() if sines.has(ratio)]
    trees = {write(ratio): write(form) for ratio, form in ratios.items()}

    def put(tree: Expr) -> Expr:
        return trees.get(tree) or rebuilt(tree, put)

    moves += [NEXT, Form(call("integrate", Op("*", put(write(sines)), write(step)), write(t)))]
    constant, rest = split(sines, x)
    if (
        rest.is_Pow
        and rest.exp == -1
        and rest.base.is_Add
        and all(split(term, x)[1] in (1, *ratios) for term in rest.base.args)
    ):
        cleared = (split(term, x) for term in write.terms(rest.base))
        below = _cleared(calculus, cleared, ratios, plus)
        moves.append(
            Form(write.multiple(constant * 2 / factor, call("integrate", Op("/", write(sympy.S.One), below), write(t))))
        )
    above, under = sympy.cancel(sines.xreplace(ratios) * step).as_numer_denom()
    content, under = under.as_content_primitive()
    if above.is_negative and under.subs(t, 0).is_negative:
        above, under = -above, -under
    simple = not above.has(t) and sympy.degree(under, t) <= 2
    inner = sympy.Mul(above / content, 1 / under) if simple else sympy.factor(above / content / under)
    return continued(calculus, "half angle", (t, value, x), moves, inner)


def _cleared(calculus: Integrator, terms: Iterator[tuple[Any, Any]], ratios: dict[Any, Any], plus: Any) -> Expr:
    """a (1 + t²) + b (1 − t²) + 2 c t, for a + b cos u + c sin u."""
    write, parts = calculus.write, []
    for constant, ratio in terms:
        top = ratios.get(ratio, sympy.S.One) * plus
        parts.append(write.scaled(constant, write(top)) if top.is_Add else (1, write(constant * top)))
    return joined(parts)


def over_cosine_squared(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """1/(a sin² u + b cos² u + c) and its like, divided above and below by cos² u, for t = tan u."""
    constant, rest = split(body, x)
    if len(found := angles(body, x)) != 1 or not (rest.is_Pow and rest.exp == -1 and rest.base.is_Add):
        return None
    u, write = found.pop(), calculus.write
    quotients = {1: sec(u) ** 2, sin(u) ** 2: tan(u) ** 2, cos(u) ** 2: sympy.S.One, sin(u) * cos(u): tan(u)}
    terms = [split(term, x) for term in write.terms(rest.base)]
    if not slope(u, x) or any(varying not in quotients for _, varying in terms):
        return None
    below = write.remember([factor * quotients[varying] for factor, varying in terms])
    in_tangents = sympy.expand(below.xreplace({sec(u) ** 2: 1 + tan(u) ** 2}))
    forms = [constant * sec(u) ** 2 / side for side in (below, in_tangents)]
    working = substituted(calculus, forms[1], x, tan(u))
    if not working or not working.change:
        return None
    before: tuple[Move, ...] = (
        Note("Divide above and below by {}.", (write(cos(u) ** 2),)),
        *(Form(write.integral(form, x)) for form in forms),
    )
    change = replace(working.change, moves=(*before, *working.change.moves))
    return Working("half angle", (*before, *working.moves), working.terms, change)
