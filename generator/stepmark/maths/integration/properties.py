"""Definite integrals by their properties: x → a + b − x, odd and even functions, and splitting at a corner."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import sympy

from stepmark.maths.functions.applied import APPLIED
from stepmark.maths.integration.checking import Sloped, evaluator, fixed_letters, is_close, value_at
from stepmark.maths.integration.definite import Evaluation, as_value, tidy_value
from stepmark.maths.integration.expressions import TRIG, factored_out, in_sines, slope, split
from stepmark.maths.integration.working import NEXT, WHOLE, Form, Move, Note
from stepmark.maths.integration.writing import Writer, joined
from stepmark.maths.tree import TWO, ZERO, Expr, Name, Neg, Op, call, calls, names, replaced

Ends = tuple[Any, Any]
# Works another definite integral: its integrand, and its limits.
Continuation = Callable[[Any, Ends], Evaluation | None]
_SHARES = (0.137, 0.291, 0.419)


def _samples(write: Writer, expr: Any, x: Any, ends: Ends) -> list[tuple[float, float, float]] | None:
    """Places between the limits, each with the value there and at its mirror image."""
    trees = [write(part) for part in (expr, *ends)]
    letters = fixed_letters(list({name for tree in trees for name in names(tree)} - {x.name}))
    height, low, high = evaluator(trees[0]), *(value_at(evaluator(tree), letters) for tree in trees[1:])
    if not low or not high:
        return None
    found = []
    for share in _SHARES:
        place = low.value + share * (high.value - low.value)
        here, there = (
            value_at(height, {**letters, x.name: Sloped(at)}) for at in (place, low.value + high.value - place)
        )
        if not here or not there:
            return None
        found.append((place, here.value, there.value))
    return found


def _over(write: Writer, body: Expr, x: Any, ends: Ends) -> Expr:
    return call("integrate", body, write(x), write(ends[0]), write(ends[1]))


def _of_f(argument: Expr) -> Expr:
    return call(APPLIED, Name("f"), ZERO, argument)


def _property(ends: Ends, x: Expr) -> Expr:
    a, b = Name("a"), Name("b")
    limits, mirror = ((ZERO, a), Op("-", a, x)) if ends[0] == 0 else ((a, b), Op("-", Op("+", a, b), x))
    return Op("=", *(call("integrate", _of_f(argument), x, *limits) for argument in (x, mirror)))


def _reflection(write: Writer, body: Any, x: Any, ends: Ends) -> tuple[list[Move], Any]:
    """The lines that put a + b − x for x, and the integrand that this gives."""
    mirror = write.remember([ends[0] + ends[1], -x])
    written = write(mirror) if 0 in ends else Op("-", joined((1, write(end)) for end in ends), write(x))
    raw = replaced(write(body), x.name, as_value(written))
    moves: list[Move] = [Note("By the property {},", (_property(ends, write(x)),)), Form(_over(write, raw, x, ends))]

    def reflected(expr: Any) -> Any:
        if (expr.is_Add or expr == x) and slope(expr, x):
            return sympy.expand(expr.xreplace({x: mirror}))
        if expr.is_Add:
            return write.remember([reflected(term) for term in write.terms(expr)])
        return expr.func(*map(reflected, expr.args)) if expr.has(x) else expr

    return moves, reflected(body)


def by_reflection(
    write: Writer, body: Any, x: Any, ends: Ends, go_on: Continuation, *, named: bool
) -> Evaluation | None:
    """The integral by x → a + b − x. Unless the method is `named`, this takes only the kinds that call for it."""
    if not (samples := _samples(write, body, x, ends)):
        return None
    sums = [here + there for _, here, there in samples]
    if all(is_close(total, sums[0], abs(samples[0][1])) for total in sums) and (named or _is_hard(body, x)):
        return _adding(write, body, x, ends, None, go_on)
    other = body / x
    weighted = x in sympy.Mul.make_args(body) and other.has(*TRIG) and ends[0] + ends[1] != 0
    inner = _samples(write, other, x, ends) if weighted and (named or _is_hard(other, x)) else None
    if inner and all(is_close(here, there) for _, here, there in inner):
        return _adding(write, body, x, ends, (ends[0] + ends[1]) * other, go_on)
    if _has_mirrored_power(body, x, ends, named=named):
        moves, turned = _reflection(write, body, x, ends)
        if rest := go_on(turned, ends):
            first = (*moves, NEXT, Form(_over(write, write(turned), x, ends)))
            return Evaluation((*first, *rest.moves), rest.value, rest.numeric)
    if named or (ends[0] == -ends[1] and any(part.has(sympy.exp) for part in body.atoms(sympy.Add))):
        total = sympy.factor(body + body.xreplace({x: ends[0] + ends[1] - x}))
        if not total.has(sympy.exp) or named:
            return _adding(write, body, x, ends, total, go_on)
    return None


def _is_hard(body: Any, x: Any) -> bool:
    """Whether it has a logarithm, or a sum below the line with a function or a root in it."""
    parts = [part.as_base_exp() for part in sympy.Mul.make_args(body)]
    below = (base for base, power in parts if power.is_negative and base.is_Add)
    return isinstance(split(body, x)[1], sympy.log) or any(
        not base.is_polynomial(x) or _has_powers_of_sums(base) for base in below
    )


def _has_powers_of_sums(base: Any) -> bool:
    return any(power.base.is_Add for power in base.atoms(sympy.Pow))


def _has_mirrored_power(body: Any, x: Any, ends: Ends, *, named: bool) -> bool:
    """Whether it is like x (a − x)ⁿ, where the property moves the awkward power on to x alone."""
    parts = [part.as_base_exp() for part in sympy.Mul.make_args(split(body, x)[1])]
    mirrored = [power for base, power in parts if base == ends[0] + ends[1] - x and base.is_Add]
    plain = [power for base, power in parts if base == x and power.is_Integer and power > 0]
    if len(parts) != 2 or not mirrored or not plain:
        return False
    return named or not mirrored[0].is_Integer or mirrored[0] > max(2, plain[0])


def _adding(write: Writer, body: Any, x: Any, ends: Ends, total: Any, go_on: Continuation) -> Evaluation | None:
    """I as it stands and I reflected, added. Their integrands add up to `total`, or to a constant if that is None."""
    moves: list[Move] = []
    simple = _in_sines_and_cosines(write, body, x)
    moves.append(Form(_over(write, write(simple), x, ends), tag="(1)"))
    reflecting, turned = _reflection(write, simple, x, ends)
    moves += [NEXT, *reflecting]
    if isinstance(logarithm := split(turned, x)[1], sympy.log) and any(
        ratio.args[0].is_Add for ratio in turned.atoms(sympy.tan, sympy.cot)
    ):
        opened = _with_compound_tangent(write, logarithm.args[0], x)
        moves.append(Form(_over(write, write.multiple(split(turned, x)[0], call("ln", write(opened))), x, ends)))
        turned = split(turned, x)[0] * sympy.log(sympy.factor(opened))
    moves += [Form(_over(write, write(turned), x, ends), tag="(2)"), NEXT]
    twice = Op("*", TWO, WHOLE)
    moves.append(Form(_over(write, _sum_of_both(write, simple, turned), x, ends), "Adding (1) and (2),", of=twice))
    if total is None:
        total = _constant_sum(simple, turned)
    if total == 0:
        return Evaluation((*moves, Form(ZERO, of=twice), NEXT), total)
    if not (rest := go_on(total, ends)):
        return None
    constant, varying = split(total, x)
    moves.append(Form(write.multiple(constant, _over(write, write(varying), x, ends)), of=twice))
    for move in rest.moves:
        if isinstance(move, Form) and move.of == WHOLE:
            moves.append(Form(move.tree, move.lead, of=twice))
        elif move != NEXT and not (isinstance(move, Note) and move.lead == "Using"):
            moves.append(move)
    return Evaluation(
        (*moves, Form(write(rest.value), of=twice), NEXT),
        rest.value / 2,
        tuple(Op("/", tree, TWO) for tree in rest.numeric),
    )


def _constant_sum(first: Any, second: Any) -> Any:
    """The sum of two integrands that is known to be constant."""
    (factor, logarithm), (_, other) = (part.as_independent(sympy.log, as_Add=False) for part in (first, second))
    if isinstance(logarithm, sympy.log) and isinstance(other, sympy.log):
        return factor * sympy.log(sympy.simplify(logarithm.args[0] * other.args[0]))
    (above, below), (top, under) = (part.as_numer_denom() for part in (first, second))
    total = factored_out(above + top) / factored_out(below) if below == under else first + second
    return total if total.is_number else sympy.simplify(total)


def _with_compound_tangent(write: Writer, inner: Any, x: Any) -> Any:
    """1 + tan(π/4 − x) as 1 + (1 − tan x)/(1 + tan x)."""
    changes = {}
    for ratio in inner.atoms(sympy.tan, sympy.cot):
        level, varying = ratio.args[0].as_independent(x, as_Add=True)
        first, second = sympy.tan(level), sympy.tan(varying)
        if first.is_finite and level != 0:
            above, below = write.remember([first, second]), write.remember([sympy.S.One, -first * second])
            changes[ratio] = above / below if isinstance(ratio, sympy.tan) else below / above
    return write.remember([term.xreplace(changes) for term in write.terms(inner)])


def _in_sines_and_cosines(write: Writer, body: Any, x: Any) -> Any:
    """1/(1 + √tan x) as √cos x/(√cos x + √sin x). Anything that is not of that kind stays as it is."""
    above, below = body.as_numer_denom()
    ratios = body.atoms(*TRIG)
    if len(ratios) != 1 or not body.has(sympy.tan, sympy.cot) or not below.is_Add:
        return body
    (ratio,) = ratios
    sine, cosine = sympy.Dummy(positive=True), sympy.Dummy(positive=True)
    value = in_sines(ratio, x).xreplace({sympy.sin(ratio.args[0]): sine, sympy.cos(ratio.args[0]): cosine})
    terms = [sympy.expand_power_base(term.xreplace({ratio: value})) for term in (above, *write.terms(below))]
    common = sympy.Mul(*{term.as_numer_denom()[1] for term in terms})
    top, *bottom = (
        (term * common).xreplace({sine: sympy.sin(ratio.args[0]), cosine: sympy.cos(ratio.args[0])}) for term in terms
    )
    return top / write.remember(bottom)


def _sum_of_both(write: Writer, first: Any, second: Any) -> Expr:
    (above, below), (other, under) = (part.as_numer_denom() for part in (first, second))
    if below == under and below != 1:
        return Op("/", joined((1, write(top)) for top in (above, other)), write(below))
    return call("grouped", joined((1, write(part)) for part in (first, second)))


def by_parity(write: Writer, body: Any, x: Any, ends: Ends, go_on: Continuation, *, named: bool) -> Evaluation | None:
    """From −a to a, an odd function gives 0. An even one is folded if the method is `named`."""
    if ends[0] != -ends[1] or not ends[1].is_finite or not (samples := _samples(write, body, x, ends)):
        return None
    odd = all(is_close(here, -there) for _, here, there in samples)
    if not odd and not (named and all(is_close(here, there) for _, here, there in samples)):
        return None
    variable, tree = write(x), write(body)
    f = _of_f(variable)
    turned = replaced(tree, x.name, Neg(variable))
    chain = Op("=", Op("=", _of_f(Neg(variable)), turned), Neg(f) if odd else f)
    moves: list[Move] = [Note("Let {}", (Op("=", f, tree),)), Note("Then {}", (chain,)), NEXT]
    a = Name("a")
    folded = ZERO if odd else Op("*", TWO, call("integrate", f, variable, ZERO, a))
    rule = Op("=", call("integrate", f, variable, Neg(a), a), folded)
    moves.append(Note(f"So the function is {'odd' if odd else 'even'}, and {{}}", (rule,)))
    if odd:
        return Evaluation((*moves, NEXT), sympy.S.Zero)
    half = (sympy.S.Zero, ends[1])
    if not (rest := go_on(2 * body, half)):
        return None
    moves += [Form(Op("*", TWO, _over(write, tree, x, half))), NEXT]
    return Evaluation((*moves, *(move for move in rest.moves if move != NEXT)), rest.value, rest.numeric)


def by_stretches(write: Writer, body: Any, x: Any, ends: Ends, go_on: Continuation) -> Evaluation | None:
    """An integrand with |a x + b| in it, taken on each side of the corner."""
    bars = [part for part in body.atoms(sympy.Abs) if part.has(x)]
    if len(bars) != 1 or not (factor := slope(inner := bars[0].args[0], x)) or not (ends[1] - ends[0]).is_positive:
        return None
    corner = -inner.xreplace({x: sympy.S.Zero}) / factor
    if not ((corner - ends[0]).is_positive and (ends[1] - corner).is_positive and factor.is_number):
        return None
    sign = sympy.sign(factor)
    pieces = [
        (body.xreplace({bars[0]: side * sign * inner}), pair)
        for side, pair in ((-1, (ends[0], corner)), (1, (corner, ends[1])))
    ]
    found = [go_on(piece, pair) for piece, pair in pieces]
    if not found[0] or not found[1]:
        return None
    moves: list[Move] = [Note("{} changes sign at {}.", (write(inner), Op("=", write(x), write(corner))))]
    moves += [Form(joined((1, _over(write, write(piece), x, pair)) for piece, pair in pieces)), NEXT]
    primitives = [
        [move.tree for move in part.moves if isinstance(move, Form) and calls(move.tree, "between")]
        for part in (found[0], found[1])
    ]
    if all(primitive and set(names(primitive[-1])) <= {x.name} for primitive in primitives):
        moves += [Form(Op("+", primitives[0][-1], primitives[1][-1])), NEXT]
    values = Op("+", write(found[0].value), write(found[1].value))
    return Evaluation((*moves, Form(values)), tidy_value(found[0].value + found[1].value), (values,))
