"""Solving a first-order equation: choosing the method, fitting a condition, and putting the solution back."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import sympy

from stepmark.maths.evaluate import Undefined
from stepmark.maths.integration.checking import Point, Sloped, evaluator, fixed_letters, is_close, value_at
from stepmark.maths.integration.definite import as_value, tidy_value
from stepmark.maths.integration.expressions import rate, split, with_tidy_ratios
from stepmark.maths.integration.working import Move, Note
from stepmark.maths.integration.writing import is_negative
from stepmark.maths.odes.equation import Equation, NotOfItsKind
from stepmark.maths.odes.families import PLACES, constant_at, slope_at
from stepmark.maths.odes.first_order import METHODS, Relation, coefficients_of_steps
from stepmark.maths.tree import Expr, Name, Op, calls, replaced, walk

UNCONFIRMED = "has a solution that could not be confirmed by putting it back into its equation"


@dataclass(frozen=True)
class Solved:
    """The moves up to the last line, and the two sides of that line."""

    moves: tuple[Move, ...]
    left: Expr
    right: Expr


def solved(
    equation: Equation, by: str, constant: Name, condition: tuple[Expr, Expr] | None, *, explicit: bool
) -> Solved:
    """The general solution, or the one through the point `condition`. If `explicit`, y is freed if it can be."""
    write = equation.write
    letter = sympy.Symbol(constant.id, real=True)
    relation = _by_some_method(equation, by, letter)
    moves, left, right = list(relation.moves), relation.left, relation.right
    general = (write.sum(left), write.sum(right))
    _confirm_lines(equation, relation, _confirm(equation, general, constant.id))
    if condition:
        value, lines = _fitted(equation, general, (sympy.Add(*left), sympy.Add(*right)), letter, condition)
        moves += [Note("", general), *lines]
        right = tuple(filled for term in right if (filled := term.xreplace({letter: value})) != 0)
        common = sympy.ilcm(1, 1, *(term.as_coeff_Mul()[0].q for term in left))
        left, right = (tuple(common * term for term in side) for side in (left, right))
    sides = (write.sum(left), write.sum(right))
    start = write.read(condition[1]) if condition and explicit else None
    if (explicit or condition) and (freed := _freed(equation, left, right, start)) is not None:
        final = (write(equation.y), write.sum(freed))
        moves += [Note("", sides)] if final != sides else []
        sides = final
    _confirm(equation, sides, constant.id, condition)
    return Solved(tuple(moves), *sides)


def _by_some_method(equation: Equation, by: str, constant: Any) -> Relation:
    if by:
        return METHODS[by](equation, constant)
    coefficients_of_steps(equation)
    in_differentials = (equation.left - equation.right).has(equation.dy)
    for name in ("separable", "exact", "linear") if in_differentials else ("separable", "linear", "exact"):
        if name == "separable" and _is_set_as_linear(equation):
            continue
        try:
            return METHODS[name](equation, constant)
        except NotOfItsKind:
            continue
    raise NotOfItsKind("has an equation that is not separable, exact or linear with integrals that can be worked")


def _is_set_as_linear(equation: Equation) -> bool:
    """Whether it is written as a dy/dx + b y = Q, with neither b nor Q zero."""
    left, right = equation.left, equation.right
    in_y = rate(left, equation.y)
    return bool(
        left.is_Add
        and in_y != 0
        and not in_y.has(*equation.rates)
        and right != 0
        and not right.has(*equation.rates, equation.dx, equation.dy)
    )


def _fitted(
    equation: Equation, trees: tuple[Expr, Expr], sides: tuple[Any, Any], constant: Any, condition: tuple[Expr, Expr]
) -> tuple[Any, list[Move]]:
    """The constant that the condition gives, and the lines that find it."""
    write, x, y = equation.write, equation.x, equation.y
    point = {x: write.read(condition[0]), y: write.read(condition[1])}
    gap = (sides[0] - sides[1]).xreplace(point)
    value = -gap.xreplace({constant: sympy.S.Zero}) / rate(gap, constant) if gap.has(constant) else sympy.nan
    if value.has(sympy.nan, sympy.zoo, sympy.oo, sympy.I):
        raise NotOfItsKind("has a condition that no value of the constant meets")
    value = tidy_value(value)
    put = [replaced(replaced(tree, x.name, as_value(condition[0])), y.name, as_value(condition[1])) for tree in trees]
    at = tuple(Op("=", write(symbol), tree) for symbol, tree in zip((x, y), condition, strict=True))
    return value, [Note("Put {} and {}:", at), Note("", tuple(put)), Note("so", (write(constant), write(value)))]


def _freed(equation: Equation, left: tuple[Any, ...], right: tuple[Any, ...], start: Any) -> list[Any] | None:
    """The terms of y, if it stands once on the left: times something, as 1/y or in a power of e.

    It is freed from y² too, if the value that it has at the `start` gives its sign.
    """
    x, y = equation.x, equation.y
    holding = [term for term in left if term.has(y)]
    if len(holding) != 1 or any(term.has(y) for term in right):
        return None
    factor, core = split(holding[0], y)
    terms = [with_tidy_ratios(term / factor, x) for term in (*right, *(-term for term in left if not term.has(y)))]
    terms = [sympy.powsimp(term, combine="exp") for term in terms]
    inner, total = core, sympy.Add(*terms)
    if isinstance(core, sympy.exp):
        inner, terms = core.args[0], [sympy.log(total)]
    elif core.is_Pow and core.exp == -1:
        inner, terms = core.base, [sympy.together(1 / total)]
    elif core == y**2 and start is not None and start.is_nonzero:
        inner, terms = y, [sympy.sign(start) * sympy.sqrt(total)]
    if (slope := rate(inner, y)).has(y) or inner.has(x):
        return None
    found = [term / slope for term in (*terms, -inner.xreplace({y: sympy.S.Zero})) if term != 0]
    return found[::-1] if len(found) == 2 and is_negative(found[0]) and not is_negative(found[1]) else found


def _confirm(
    equation: Equation,
    sides: tuple[Expr, Expr],
    constant: str,
    condition: tuple[Expr, Expr] | None = None,
) -> list[Point]:
    """Refuse the solution unless its curves have the slopes that the equation asks for, and meet the condition.

    Returns points of the curves, each with its slope.
    """
    x, y = equation.x.name, equation.y.name
    relation, gap = evaluator(Op("-", *sides)), evaluator(Op("-", *equation.trees))
    letters = fixed_letters(equation.letters)
    places = PLACES
    if condition:
        start = tuple(evaluator(part)(letters).value for part in condition)
        there = value_at(relation, {**letters, x: Sloped(start[0]), y: Sloped(start[1])})
        if not there or not is_close(there.value, 0, 1000 * abs(start[1])):
            raise Undefined(UNCONFIRMED)
        places = tuple((start[0] + step, start[1]) for step in (0.011, -0.013, 0.037, -0.041, 0.19, -0.17))
    verdicts, points = [], list[Point]()
    for place in places:
        point = {**letters, x: Sloped(place[0]), y: Sloped(place[1])}
        on_curve = constant_at(relation, point, y if condition else constant)
        if not on_curve or (slope := slope_at(relation, on_curve, x, y)) is None:
            continue
        rates = {equation.rates[1].name: Sloped(slope), equation.dx.name: Sloped(1), equation.dy.name: Sloped(slope)}
        level = dict.fromkeys((equation.rates[1].name, equation.dy.name), Sloped(0))
        found, scale = value_at(gap, {**on_curve, **rates}), value_at(gap, {**on_curve, **rates, **level})
        if found and scale:
            verdicts.append(abs(found.value) <= 1e-6 * abs(scale.value) + 1e-9)
            points.append({**on_curve, x: Sloped(place[0], 1.0), y: Sloped(on_curve[y].value, slope)})
    if not verdicts or not all(verdicts):
        raise Undefined(UNCONFIRMED)
    return points


def _confirm_lines(equation: Equation, relation: Relation, points: list[Point]) -> None:
    """Refuse the working unless its lines hold at those points. A line with no derivative is compared by its slopes."""
    for note in relation.claims:
        by_value = any(calls(node, "diff", "differential") for part in note.parts for node in walk(part))
        for point in points:
            found = [value[not by_value] for part in note.parts if (value := value_at(evaluator(part), point))]
            if not all(is_close(found[0], other, 1000) for other in found[1:]):
                raise Undefined(UNCONFIRMED)
    for function, derivative, variable in relation.rates:
        for point in points:
            moving = {name: Sloped(value.value, float(name == variable.name)) for name, value in point.items()}
            ours, theirs = (value_at(evaluator(equation.write(part)), moving) for part in (function, derivative))
            if ours and theirs and not is_close(ours.slope, theirs.value, 1000):
                raise Undefined(UNCONFIRMED)
