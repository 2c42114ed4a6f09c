"""Definite integrals: the working of the indefinite one with limits on it, and the limits put in."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import sympy

from stepmark.maths.integration.expressions import LogAbs, slope, split
from stepmark.maths.integration.working import NEXT, Form, Move, Note, Working, under_name
from stepmark.maths.integration.writing import Writer, same_reading
from stepmark.maths.tree import (
    Expr,
    Name,
    Neg,
    Num,
    Op,
    Value,
    call,
    calls,
    is_op,
    names,
    rebuilt,
    replaced,
    walk,
)

# Logarithms are made one only if that needs no higher power than this.
_MOST_COMBINED = 3
_PRIMITIVE = Name("∫primitive", Name("F"))
_NO_NUMBER = (sympy.nan, sympy.zoo, sympy.oo, -sympy.oo, sympy.AccumBounds, sympy.I)


class NoValue(ArithmeticError):
    """A limit cannot be put in."""


@dataclass(frozen=True)
class Evaluation:
    """The moves that lead to the value of a definite integral.

    `numeric` are those formulas among them that have no symbol of integration left, and so must equal the value.
    """

    moves: tuple[Move, ...]
    value: Any
    numeric: tuple[Expr, ...] = ()


def with_limits(write: Writer, working: Working, x: Any, ends: tuple[Any, Any]) -> Evaluation:
    """The definite integral from the working of the indefinite one. A substitution changes the limits."""
    if change := working.change:
        changed = (value_at(change.value, x, ends, 0), value_at(change.value, x, ends, 1))
        if (
            not any(end.has(sympy.nan, sympy.zoo, sympy.AccumBounds, sympy.I) for end in changed)
            and changed[0] != changed[1]
        ):
            return _in_new_letter(write, working, x, ends, changed)
    trees = (write(ends[0]), write(ends[1]))
    forms = [move.tree for move in working.moves if isinstance(move, Form)]
    others = {
        name for form in forms for node in walk(form) if calls(node, "integrate") for name in names(node.arguments[1])
    }
    if working.comes_back or others - {x.name}:
        moves = _without_limits_first(working, write.sum(working.terms))
    else:
        moves = list(_limited(working.moves, x.name, trees))
        if isinstance(last := moves[-1], Form) and same_reading(forms[-1], write.sum(working.terms)):
            moves.remove(last)
    # The coefficient of a lone function stays outside the bracket, as in (2/√3) [tan⁻¹ u].
    outside, terms = sympy.S.One, working.terms
    if len(terms) == 1 and not (terms[0].is_polynomial(x) and split(terms[0], x)[0].is_Rational):
        outside, rest = split(terms[0], x)
        outside, terms = (sympy.S.One, terms) if outside == -1 else (outside, (rest,))
    primitive = write.sum(terms)
    moves += [Form(write.multiple(outside, call("between", primitive, *trees))), NEXT]
    heights = [[value_at(term, x, ends, end) for term in terms] for end in (1, 0)]
    if any(height.has(*_NO_NUMBER) for side in heights for height in side):
        heights = [[value_at(sympy.Add(*terms), x, ends, end)] for end in (1, 0)]
    if any(height.has(*_NO_NUMBER) for side in heights for height in side):
        raise NoValue
    sides = [[write.sum(height for height in side if height != 0) for side in heights]]
    if all(term.xreplace({x: end}).is_finite for term in terms for end in ends):
        sides.insert(0, [_put(primitive, x.name, tree) for tree in reversed(trees)])
    differences = [Op("-", *map(_bracketed, pair)) for pair in sides]
    numeric = differences if outside == 1 else [write.multiple(outside, call("grouped", tree)) for tree in differences]
    value = tidy_value(outside * (sympy.Add(*heights[0]) - sympy.Add(*heights[1])))
    return Evaluation((*moves, *map(Form, numeric)), value, tuple(numeric))


def _put(tree: Expr, name: str, end: Expr) -> Expr:
    """The formula with a limit in it, and with the signs of multiplication that numbers need."""
    return replaced(tree, name, as_value(end))


def as_value(tree: Expr) -> Expr:
    return Value(tree.number) if isinstance(tree, Num) else tree


def _bracketed(tree: Expr) -> Expr:
    return call("bracketed", tree) if is_op(tree, "+", "-") else tree


def _in_new_letter(
    write: Writer, working: Working, x: Any, ends: tuple[Any, Any], changed: tuple[Any, Any]
) -> Evaluation:
    change = working.change
    assert change
    old, new = ((write(pair[0]), write(pair[1])) for pair in (ends, changed))
    cut = max(index for index, move in enumerate(change.moves) if move == NEXT)
    pairs = (Op("=", write(letter), pair[end]) for end in (0, 1) for letter, pair in ((x, old), (change.letter, new)))
    limits = Note("When {}, {}. When {}, {}.", tuple(pairs))
    unstaged = Working(change.inner.method, change.inner.unstaged, change.inner.terms, change.inner.change)
    rest = with_limits(write, unstaged, change.letter, changed)
    inner = [move for move in rest.moves[: -len(rest.numeric) - 1] if move != NEXT]
    moves = (
        *_limited(change.moves[:cut], x.name, old),
        limits,
        *_limited(change.moves[cut:], change.letter.name, new),
        NEXT,
        *inner,
        *rest.moves[-len(rest.numeric) - 1 :],
    )
    return Evaluation(moves, rest.value, rest.numeric)


def _without_limits_first(working: Working, primitive: Expr) -> list[Move]:
    opening = Note("First find the integral {} without its limits.", (_PRIMITIVE,))
    return [opening, *under_name((*working.moves, Form(primitive)), _PRIMITIVE)]


def _limited(moves: Iterable[Move], variable: str, ends: tuple[Expr, Expr]) -> Iterable[Move]:
    for move in moves:
        yield Form(limited(move.tree, variable, ends), move.lead) if isinstance(move, Form) else move


def limited(tree: Expr, variable: str, ends: tuple[Expr, Expr]) -> Expr:
    """A form of the indefinite integral, with limits on each integral in it and round each part that is done."""
    if calls(tree, "integrate"):
        return call("integrate", *tree.arguments, *ends)
    if is_op(tree, "*") and variable not in names(tree.left) and (_is_pending(tree) or is_op(tree.right, "+", "-")):
        return Op("*", tree.left, limited(tree.right, variable, ends))
    if not _is_pending(tree) or not (isinstance(tree, Neg) or is_op(tree, "+", "-")):
        return call("between", tree, *ends)
    if isinstance(tree, Neg):
        return rebuilt(tree, lambda part: limited(part, variable, ends))
    assert isinstance(tree, Op)
    return Op(tree.op, limited(tree.left, variable, ends), limited(tree.right, variable, ends))


def _is_pending(tree: Expr) -> bool:
    return any(calls(node, "integrate") for node in walk(tree))


def value_at(expr: Any, x: Any, ends: tuple[Any, Any], end: int) -> Any:
    """The value at one limit, or the value that is approached there from between the limits."""
    expr = expr.replace(LogAbs, lambda inner: sympy.log(abs(inner)))
    value = expr.xreplace({x: ends[end]})
    if not value.has(*_NO_NUMBER):
        return value
    rising = not (ends[1] - ends[0]).is_negative
    if isinstance(expr, sympy.tan) and value == sympy.zoo and (slope(expr.args[0], x) or sympy.S.Zero).is_positive:
        return sympy.oo if rising == (end == 1) else -sympy.oo
    try:
        value = sympy.limit(expr, x, ends[end], "+" if rising == (end == 0) else "-")
    except (NotImplementedError, ValueError, TypeError):
        raise NoValue from None
    return sympy.nan if value.has(sympy.Limit) else value


def tidy_value(value: Any) -> Any:
    """A number with its like terms gathered, and with logarithms that have a common coefficient made one."""
    value = sympy.expand(value, log=False, power_exp=False, power_base=False)
    logarithms = [term.as_independent(sympy.log, as_Add=False) for term in sympy.Add.make_args(value)]
    logarithms = [(factor, part) for factor, part in logarithms if isinstance(part, sympy.log)]
    rest = value - sympy.Add(*(factor * part for factor, part in logarithms))
    powers: dict[Any, Any] = {}
    for factor, part in logarithms:
        base, power = _as_power(part.args[0])
        powers[base] = powers.get(base, 0) + factor * power
    powers = {base: factor for base, factor in powers.items() if factor != 0}
    if len(powers) > 1:
        unit = min(map(abs, powers.values()), key=lambda size: size.as_coeff_Mul()[0])
        ratios = {base: factor / unit for base, factor in powers.items()}
        if all(ratio.is_Integer and abs(ratio) <= _MOST_COMBINED for ratio in ratios.values()):
            inner = sympy.Mul(*(base**ratio for base, ratio in ratios.items()))
            powers = {1 / inner: -unit} if (inner - 1).is_negative else {inner: unit}
    return rest + sympy.Add(*(factor * _logarithm(base) for base, factor in powers.items()))


def _logarithm(inner: Any) -> Any:
    if not inner.is_Rational and inner.is_number:
        inner = sympy.expand_log(inner, factor=True) if inner.has(sympy.log) else inner
        inner = sympy.expand(sympy.radsimp(sympy.together(inner))) if inner.is_algebraic else inner
    return sympy.log(inner, evaluate=not inner.is_Rational or inner == 1)


def _as_power(number: Any) -> tuple[Any, Any]:
    """2 and 3 for 8, and 2 and −½ for 1/√2."""
    square = number**2
    if not square.is_Rational or square == 1:
        return number, 1
    sign = 1 if square > 1 else -1
    base, power = sympy.perfect_power(square**sign) or (square**sign, 1)
    return sympy.S(base), sympy.Rational(sign * power, 2)
