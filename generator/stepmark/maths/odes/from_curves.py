"""From a curve to its equation: forming one by eliminating constants, and verifying a solution."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Any

import sympy

from stepmark.maths.evaluate import Undefined
from stepmark.maths.integration.checking import Point, Sloped, evaluator, fixed_letters, is_close, value_at
from stepmark.maths.integration.expressions import rate
from stepmark.maths.integration.working import NEXT, Move, Note
from stepmark.maths.integration.writing import joined
from stepmark.maths.odes.equation import Equation, is_zero
from stepmark.maths.odes.families import PLACES, constant_at, slope_at
from stepmark.maths.tree import ZERO, Expr, Name, Op, Word, call, rebuilt, signed_terms

_UNCONFIRMED = "has a result that could not be confirmed by working it with numbers"


def _differentiating(equation: Equation, order: int) -> Note:
    if order > 1:
        return Note("Differentiating again,")
    return Note("Differentiating with respect to {},", (equation.write(equation.x),))


def _rate_in_order(equation: Equation, expr: Any) -> Any:
    """The derivative, with its terms in the order of those that they came from."""
    terms = [sympy.expand_mul(equation.total_rate(term)) for term in equation.write.terms(expr)]
    return equation.write.remember([piece for term in terms if term != 0 for piece in equation.write.terms(term)])


def eliminated(equation: Equation, constants: list[Any]) -> tuple[list[Move], Op]:
    """The differential equation of a family of curves, and the lines that lead to it."""
    sides = [(equation.left, equation.right)]
    moves: list[Move] = [Note("", tuple(map(equation.tree, sides[0])), "(1)")]
    for order in range(1, len(constants) + 1):
        sides.append((_rate_in_order(equation, sides[-1][0]), _rate_in_order(equation, sides[-1][1])))
        moves += [_differentiating(equation, order), Note("", tuple(map(equation.tree, sides[-1])), f"({order + 1})")]
    for lines, gap in _eliminations(equation, sides, constants):
        terms = _cleared(equation, gap)
        if terms and sympy.Add(*terms).has(equation.rates[len(constants)]):
            result = joined(_term(equation, term) for term in terms)
            lines = lines or [_combined(equation, sides, result, terms)]
            for zero in (equation.write.sum(terms), *(Op("-", *map(equation.write, pair)) for pair in sides[1:])):
                _confirm_formed(equation, zero, len(constants))
            return [*moves, NEXT, *lines, NEXT], Op("=", result, ZERO)
    raise Undefined("has constants that could not be eliminated: each must come in the first power in some line")


def _eliminations(
    equation: Equation, sides: list[tuple[Any, Any]], constants: list[Any]
) -> Iterator[tuple[list[Move], Any]]:
    """Ways to be rid of the constants: the lines, and what is then zero."""
    last, y = sides[-1], equation.y
    if not (last[0] - last[1]).has(*constants):
        yield [Note("No constant is left.")], last[0] - last[1]
    if sides[0][0] == y and not (ratio := sympy.cancel(last[1] / sides[0][1])).has(*constants):
        whole = equation.write.multiple(ratio, equation.tree(sides[0][1]))
        yield [Note("By (1),", (equation.tree(last[0]), whole, equation.tree(ratio * y)))], last[0] - ratio * y
    gaps = [left - right for left, right in sides]
    for used in sorted(combinations(range(len(gaps)), len(constants)), reverse=True):
        if any(
            rate(rate(gaps[index], first), second) != 0 for index in used for first in constants for second in constants
        ):
            continue
        matrix = sympy.Matrix([[rate(gaps[index], constant) for constant in constants] for index in used])
        if is_zero(determinant := sympy.expand(matrix.det(method="berkowitz"))):
            continue
        levels = sympy.Matrix([-gaps[index].xreplace(dict.fromkeys(constants, sympy.S.Zero)) for index in used])
        determinant = sympy.trigsimp(determinant) if determinant.has(sympy.sin) else determinant
        values = {
            constant: sympy.factor(sympy.expand(top) / determinant)
            for constant, top in zip(constants, matrix.adjugate() * levels, strict=True)
        }
        if len(constants) > 1 and sides[0][0] == y and not sides[0][1].has(y):
            yield [], gaps[min(set(range(3)) - set(used))].xreplace(values)
            continue
        (other,) = set(range(len(gaps))) - set(used)
        source = " and ".join(f"({index + 1})" for index in used)
        leads = (f"From {source},", "and")
        lines: list[Move] = [
            Note(lead, (equation.write(name), equation.tree(value)))
            for lead, (name, value) in zip(leads, values.items(), strict=False)
        ]
        trees = {name.name: equation.tree(value) for name, value in values.items()}
        lines.append(
            Note(
                f"Putting {'these' if len(used) > 1 else 'this'} in ({other + 1}),",
                tuple(_filled(equation.tree(side), trees) for side in sides[other]),
            )
        )
        yield lines, gaps[other].xreplace(values)


def _combined(equation: Equation, sides: list[tuple[Any, Any]], result: Expr, terms: list[Any]) -> Note:
    """The line in which y and its derivatives are added so that both constants cancel."""
    trees = {left.name: equation.write(right) for left, right in sides}
    filled = joined(_term(equation, term, trees) for term in terms)
    return Note("Combining these so that the constants cancel,", (result, filled, ZERO))


def _filled(tree: Expr, values: dict[str, Expr]) -> Expr:
    return values.get(tree.id, tree) if isinstance(tree, Name) else rebuilt(tree, lambda part: _filled(part, values))


def _cleared(equation: Equation, gap: Any) -> list[Any]:
    """The terms of the equation with no fraction and no idle factor, the highest derivative first."""
    above = sympy.expand(sympy.together(sympy.expand(gap)).as_numer_denom()[0])
    above = sympy.expand(sympy.trigsimp(above)) if above.has(sympy.sin, sympy.cos) else above
    factors = [part for part in sympy.Mul.make_args(sympy.factor_terms(above)) if part.has(*equation.rates[1:])]
    groups: dict[Any, Any] = {}
    for term in sympy.Add.make_args(sympy.expand(sympy.Mul(*factors))) if factors else ():
        coefficient, rest = term.as_independent(*equation.rates[1:], as_Add=False)
        groups[rest] = groups.get(rest, 0) + coefficient
    ordered = sorted(
        groups, key=lambda rest: [-rest.as_powers_dict().get(symbol, 0) for symbol in reversed(equation.rates)]
    )
    sign = -1 if ordered and groups[ordered[0]].could_extract_minus_sign() else 1
    return [
        piece
        for rest in ordered
        for piece in (equation.write.terms(sign * groups[rest]) if rest == 1 else [sign * groups[rest] * rest])
    ]


def _term(equation: Equation, term: Any, values: dict[str, Expr] | None = None) -> tuple[int, Expr]:
    """A term with its derivatives last, or with their `values` in their place."""
    coefficient, rest = term.as_independent(*equation.rates[0 if values else 1 :], as_Add=False)
    tree = call("bracketed", _filled(equation.write(rest), values)) if values and rest != 1 else equation.tree(rest)
    return equation.write.scaled(coefficient, tree)


def _along_curve(equation: Equation, curve: Expr, order: int) -> Iterator[Point]:
    """Points of a curve with its derivatives there. The first is exact, and the second is found by differences."""
    relation, x, y = evaluator(curve), equation.x.name, equation.y.name
    letters = {name: Sloped(value.value + 0.2) for name, value in fixed_letters(equation.letters).items()}
    for place in PLACES:
        near = [
            constant_at(relation, {**letters, x: Sloped(place[0] + step), y: Sloped(place[1])}, y)
            for step in (0, 1e-5, -1e-5)
        ]
        slopes = [slope_at(relation, point, x, y) if point else None for point in near]
        if near[0] and slopes[0] is not None and slopes[1] is not None and slopes[2] is not None:
            rates = (slopes[0], (slopes[1] - slopes[2]) / 2e-5)
            yield {
                **near[0],
                **{
                    symbol.name: Sloped(value)
                    for symbol, value in zip(equation.rates[1 : order + 1], rates, strict=False)
                },
            }


def _confirm_formed(equation: Equation, gap: Expr, order: int) -> None:
    terms = [(sign, evaluator(term)) for sign, term in signed_terms(gap)]
    verdicts = []
    for point in _along_curve(equation, Op("-", *equation.trees), order):
        values = [sign * found.value for sign, term in terms if (found := value_at(term, point))]
        verdicts.append(abs(sum(values)) <= 1e-5 * sum(map(abs, values)) + 1e-6)
    if not verdicts or not all(verdicts):
        raise Undefined(_UNCONFIRMED)


def verified(equation: Equation, solution: Expr) -> tuple[list[Move], bool]:
    """The lines that put a function into the equation, and whether it satisfies it."""
    write = equation.write
    values = [write.read(solution)]
    moves: list[Move] = [Note("", (write(equation.y), solution))]
    for order in range(1, equation.order + 1):
        values.append(_rate_in_order(equation, values[-1]))
        moves += [
            _differentiating(equation, order),
            Note("", (equation.tree(equation.rates[order]), write(values[-1]))),
        ]
    put = dict(zip(equation.rates, values, strict=False)) | {equation.dx: sympy.S.One, equation.dy: values[1]}
    trees = {symbol.name: write(value) for symbol, value in put.items()}
    sides = [sympy.expand(side.xreplace(put)) for side in (equation.left, equation.right)]
    holds = is_zero(sides[0] - sides[1])
    if holds:
        sides = [min(sides, key=sympy.count_ops)] * 2
    moves.append(NEXT)
    for label, written, tree, side in zip(
        ("LHS", "RHS"), (equation.written.left, equation.written.right), equation.trees, sides, strict=True
    ):
        moves.append(Note("", (Word(label), written, _filled(tree, trees), write(side))))
    _confirm_verdict(equation, list(map(write, values)), holds)
    return [*moves, NEXT], holds


def _confirm_verdict(equation: Equation, values: list[Expr], holds: bool) -> None:
    """Refuse the verdict unless each derivative is the slope of the one before, and numbers give the same verdict."""
    functions, sides, verdicts = list(map(evaluator, values)), list(map(evaluator, equation.trees)), []
    for place, _ in PLACES:
        point = {**fixed_letters(equation.letters), equation.x.name: Sloped(place, 1.0)}
        found = [value for function in functions if (value := value_at(function, point))]
        if len(found) < len(functions):
            continue
        if not all(is_close(lower.slope, higher.value) for lower, higher in pairwise(found)):
            raise Undefined(_UNCONFIRMED)
        point |= {symbol.name: value for symbol, value in zip(equation.rates, found, strict=False)}
        point |= {equation.dx.name: Sloped(1), equation.dy.name: found[1]}
        left, right = (value_at(side, point) for side in sides)
        if left and right:
            verdicts.append(is_close(left.value, right.value, 1000 * sum(abs(value.value) for value in found)))
    if not verdicts or all(verdicts) != holds:
        raise Undefined(_UNCONFIRMED)
