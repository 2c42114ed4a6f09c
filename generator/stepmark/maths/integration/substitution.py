"""Integration by substitution: finding a t = g(x) that works, or taking the author's."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import sympy
from sympy import cos, cot, csc, sec, sin, tan

from stepmark.maths.integration.expressions import (
    TRIG,
    angles,
    collected,
    factored_out,
    from_powers,
    in_sines,
    rate,
    slope,
    split,
    trig_powers,
    with_ratios,
    with_tidy_ratios,
)
from stepmark.maths.integration.working import NEXT, Change, Form, Integrator, Move, Note, Working
from stepmark.maths.integration.writing import differential, times
from stepmark.maths.tree import Expr, Neg

# The square of each ratio's partner, from the ratio: cos² u is 1 − t² where t is sin u.
PARTNERS: dict[Any, tuple[Any, Callable[[Any], list[Any]]]] = {
    sin: (cos, lambda t: [sympy.S.One, -(t**2)]),
    cos: (sin, lambda t: [sympy.S.One, -(t**2)]),
    tan: (sec, lambda t: [sympy.S.One, t**2]),
    cot: (csc, lambda t: [sympy.S.One, t**2]),
    sec: (tan, lambda t: [t**2, sympy.S.NegativeOne]),
    csc: (cot, lambda t: [t**2, sympy.S.NegativeOne]),
}
_UNDOING = {sympy.log: sympy.exp, sympy.asin: sin, sympy.acos: cos, sympy.atan: tan}
_MOST_TRIED = 3
# How hard the new integral is, if it is more than a sum of powers. The hardest kind is no gain.
_FRACTION, _OTHER, _UNDER_A_ROOT = 100, 101, 102


def direct_substitution(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """t = g(x), where the integrand is a function of g times g′."""
    return _first_that_works(calculus, body, x, direct=True)


def any_substitution(calculus: Integrator, body: Any, x: Any) -> Working | None:
    """t = g(x), where what is left over has to be written in t too, as the x of x √(x + 1) has."""
    return _first_that_works(calculus, body, x, direct=False)


def _first_that_works(calculus: Integrator, body: Any, x: Any, *, direct: bool) -> Working | None:
    mark, options = sympy.Dummy("t", real=True), []
    for place, value in enumerate(dict.fromkeys(_candidates(body, x))):
        is_linear = bool(slope(value, x))
        if is_linear and (direct or not any(power.base == value for power in body.atoms(sympy.Pow))):
            continue
        inner = in_letter(calculus, body, x, value, mark, direct=direct)
        if inner is None or (direct and not inner.has(mark)):
            continue
        difficulty = _difficulty(inner, mark)
        if difficulty < (_FRACTION if is_linear else _UNDER_A_ROOT):
            options.append((difficulty, _size(value), isinstance(value, sec | csc), place, value))
    for *_, value in sorted(options)[:_MOST_TRIED]:
        if working := substituted(calculus, body, x, value, direct=direct):
            return working
    return None


def _size(expr: Any) -> int:
    return sum(1 for _ in sympy.preorder_traversal(expr))


def _difficulty(inner: Any, t: Any) -> int:
    """0 for a plain power, 1 for one function of t or a sum of powers, and more for anything else."""
    rest = split(inner, t)[1]
    parts = [part.as_base_exp() for part in sympy.Mul.make_args(rest)]
    if len(parts) == 1 and parts[0][0] == t:
        return 0
    if (
        len(parts) == 1
        and all(function.args[0] == t for function in rest.atoms(sympy.Function))
        and not parts[0][0].is_Add
    ):
        return 1
    if all(base == t or (base.is_polynomial(t) and power.is_Integer and power > 0) for base, power in parts):
        return 2 + max(int(power) if base != t else 0 for base, power in parts) // 3
    if inner.is_rational_function(t):
        return _FRACTION
    rooted = any(slope(base, t) and base != t and not power.is_Integer for base, power in parts)
    return _UNDER_A_ROOT if rooted and any(power.is_negative and power.is_Integer for _, power in parts) else _OTHER


def _candidates(body: Any, x: Any) -> Iterator[Any]:
    parts = [part for part in sympy.preorder_traversal(body) if part.has(x) and part != x]
    for part in parts:
        if part.is_Pow and not part.exp.has(x):
            yield from (value for value in (part.base, part.base ** abs(part.exp)) if value not in (x,))
            if part.base == x and part.exp.is_Rational and part.exp not in (-1, -2):
                yield x ** (part.exp + 1) if part.exp.is_Integer else x ** sympy.Rational(1, part.exp.q)
        elif part.is_Pow or part.is_Function:
            yield from (value for value in (part.args[-1], part) if value != x and value.has(x))
    if x in sympy.Mul.make_args(body):
        yield x**2
    for angle in sorted(angles(body, x), key=sympy.default_sort_key):
        yield from (sin(angle), cos(angle), tan(angle))
    for power in sorted(body.atoms(sympy.exp), key=sympy.default_sort_key):
        if power.args[0].could_extract_minus_sign():
            yield 1 / power


def in_letter(calculus: Integrator, body: Any, x: Any, value: Any, t: Any, *, direct: bool) -> Any:
    """The integrand that the substitution t = value leaves, or None if x cannot be taken out of it."""
    derivative = rate(value, x)
    if derivative == 0:
        return None
    ratio = body / derivative
    if derivative.is_Add or any(part.is_Add for part in sympy.Mul.make_args(derivative)):
        kept = sympy.Mul(*(part for part in sympy.Mul.make_args(body) if _holds_whole(part, value)))
        ratio = kept * factored_out(body / kept) / factored_out(derivative)
    changed = _replaced(ratio, value, t)
    if changed.has(x) and changed.has(*TRIG):
        constant, left = split(changed, x)
        left = simplest_ratio(left, x) if not left.has(t) else left
        changed = constant * _replaced(left, value, t)
    if changed.has(x) and not direct:
        changed = _undone(calculus, changed, x, value, t)
    if changed is None or changed.has(x):
        return None
    return sympy.factor(changed) if is_compound(changed, t) else changed


def _holds_whole(part: Any, value: Any) -> bool:
    return any(node == value for node in sympy.preorder_traversal(part))


def _replaced(expr: Any, value: Any, t: Any) -> Any:
    """The expression with t for the value, and t² for its square if it is a power."""
    base, power = value.as_base_exp()
    if power == 1:
        return expr.xreplace({value: t})
    changes = {}
    for part in (*expr.atoms(sympy.Pow, sympy.exp), *([base] if expr.has(base) else [])):
        other, index = part.as_base_exp()
        if other == base and part.free_symbols and (index / power).is_Integer:
            changes[part] = t ** (index / power)
    return expr.xreplace(changes)


def simplest_ratio(expr: Any, x: Any) -> Any:
    """A product of ratios with all that cancels taken out, and with sin 2u opened if u is there too."""
    found = angles(expr, x)
    opened = expr.xreplace({sin(2 * angle): 2 * sin(angle) * cos(angle) for angle in found if 2 * angle in found})
    constant, rest = split(in_sines(opened, x), x)
    powers = trig_powers(rest)
    return constant * from_powers(*powers) if powers else constant if rest == 1 else expr


def _undone(calculus: Integrator, expr: Any, x: Any, value: Any, t: Any) -> Any:
    """The expression with what remains of x written in t, by turning t = value about."""
    level, varying = value.as_independent(x, as_Add=True)
    factor, core = split(varying, x)
    known = calculus.write.remember([t, -level] if factor.is_positive else [level, -t]) / abs(factor)
    if core == x:
        return expr.xreplace({x: known})
    if isinstance(core, TRIG):
        return _in_one_ratio(calculus, expr, core, known)
    if core.func in _UNDOING and core.args[0] == x:
        return expr.xreplace({core: known}).xreplace({x: _UNDOING[core.func](known)})
    if core.is_Pow and core.base != x and core.exp.is_Rational and core.exp.p == 1:
        return _through_root(calculus, _replaced(expr, core, known), x, core, known)
    return _replaced(expr, core, known)


def _through_root(calculus: Integrator, expr: Any, x: Any, root: Any, known: Any) -> Any:
    mark = sympy.Dummy(real=True)
    changed = _undone(calculus, expr, x, root.base, mark)
    return None if changed is None else changed.xreplace({mark: known**root.exp.q})


def is_compound(expr: Any, t: Any) -> bool:
    """Whether it is a fraction with a fraction in it, or with a factor to cancel."""
    sums = [part for part in expr.atoms(sympy.Add) if part.has(t)]
    return expr.is_rational_function(t) and any(not part.is_polynomial(t) or part.subs(t, 0) == 0 for part in sums)


def _in_one_ratio(calculus: Integrator, expr: Any, ratio: Any, known: Any) -> Any:
    """The expression in one ratio alone, which is `known`. Its partner must come in even powers only."""
    square = PARTNERS[ratio.func][1]
    other = sympy.Dummy()
    sides = {sin: (known, other), cos: (other, known), tan: (known / other, 1 / other), cot: (1 / other, known / other)}
    sides |= {sec: (other / known, 1 / known), csc: (1 / known, other / known)}
    changed = with_ratios(expr, ratio.args[0], *sides[ratio.func])
    squared = calculus.write.remember(square(known))
    even = {
        power: squared ** (power.exp / 2)
        for power in changed.atoms(sympy.Pow)
        if power.base == other and power.exp.is_even
    }
    changed = changed.xreplace(even)
    return None if changed.has(other) else changed


def substituted(
    calculus: Integrator, body: Any, x: Any, value: Any, *, direct: bool = False, name: str = ""
) -> Working | None:
    """The working by the substitution t = value."""
    write = calculus.write
    t = calculus.letter_for(value, name)
    inner = in_letter(calculus, body, x, value, t, direct=direct)
    if inner is None:
        calculus.release(t)
        return None
    derivative = rate(value, x)
    constant, rest = split(derivative, x)
    dx, dt = differential(write(x)), differential(write(t))
    moves: list[Move] = [
        Note("Put", (write(t), write(value))),
        Note("Then", (dt, with_differential(write(derivative), dx))),
    ]
    is_root = value.is_Pow and value.exp.is_Rational and not value.exp.is_Integer and slope(value.base, x)
    if is_root and not body.has(rest) and (step := in_letter(calculus, sympy.S.One, x, value, t, direct=False)):
        moves.append(Note("so", (dx, with_differential(write(step), dt))))
    elif constant != 1 and split(inner, t)[0] != 1:
        moves.append(Note("so", (with_differential(write(rest), dx), with_differential(write(1 / constant), dt))))
    if in_letter(calculus, body, x, value, t, direct=True) is None and slope(value, x):
        moves.append(Note("and", (write(x), write.over_one_bar(_undone(calculus, x, x, value, t)))))
    working = continued(calculus, "substitution", (t, value, x), [*moves, NEXT], inner)
    if not working:
        calculus.release(t)
    return working


def with_differential(coefficient: Expr, step: Expr) -> Expr:
    """A multiple of a differential, with its minus sign in front of the whole."""
    return Neg(times(coefficient.operand, step)) if isinstance(coefficient, Neg) else times(coefficient, step)


def continued(
    calculus: Integrator, method: str, letters: tuple[Any, Any, Any], moves: list[Move], inner: Any
) -> Working | None:
    """The integral in the new letter, its result, and that in the old letter. `letters` are t, its value and x."""
    write, (t, value, x) = calculus.write, letters
    constant, rest = split(inner, t)
    shown = write.multiple(constant, write.integral(rest, t))
    moves = [*moves, Form(shown)]
    if not (working := calculus.integral(inner, t)):
        return None
    for total in working.result.atoms(sympy.Add):
        write.remember([term.xreplace({t: value}) for term in write.terms(total)])
    back = collected((with_tidy_ratios(term.xreplace({t: value}), x) for term in working.terms), x)
    whole = (*moves, NEXT, *working.unstaged, Form(write.sum(working.terms)), NEXT)
    return Working(method, whole, back, Change(t, value, tuple(moves), inner, working))
