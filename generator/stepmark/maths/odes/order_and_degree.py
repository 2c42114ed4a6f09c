"""The order of a differential equation, and its degree once it is free of radicals and fractions."""

from __future__ import annotations

import math
from typing import Any

import sympy

from stepmark.maths.evaluate import Undefined
from stepmark.maths.integration.checking import Sloped, evaluator, fixed_letters, value_at
from stepmark.maths.integration.expressions import HIGHEST_DEGREE, degree_bound
from stepmark.maths.integration.working import Move, Note
from stepmark.maths.odes.equation import Equation
from stepmark.maths.tree import Expr, Op, names

_MOST_CLEARINGS = 3
_RAISING = {2: "Squaring both sides,", 3: "Cubing both sides,"}


def highest_derivative(equation: Equation) -> Expr:
    if not equation.order:
        raise Undefined("has an equation with no derivative in it")
    return equation.tree(equation.rates[equation.order])


def _root_index(term: Any, derivatives: list[Any]) -> int:
    """The power that takes the roots off the derivatives in a product."""
    powers = (part.as_base_exp() for part in sympy.Mul.make_args(term) if part.has(*derivatives))
    return math.lcm(*(power.q for _, power in powers if power.is_Rational))


def _raised(term: Any, power: int) -> Any:
    return sympy.Mul(
        *(base ** (index * power) for base, index in (part.as_base_exp() for part in sympy.Mul.make_args(term)))
    )


def degree(equation: Equation) -> tuple[list[Move], int]:
    """The lines that clear the equation, and the power of its highest derivative."""
    write, derivatives = equation.write, equation.rates[1:]
    highest_derivative(equation)
    in_slope = {equation.dy: derivatives[0], equation.dx: sympy.S.One}
    sides, moves = [side.xreplace(in_slope) for side in (equation.left, equation.right)], list[Move]()

    def note(lead: str) -> None:
        moves.append(Note(lead, tuple(map(equation.tree, sides))))

    for _ in range(_MOST_CLEARINGS):
        terms = [
            (sign, term) for sign, side in zip((1, -1), sides, strict=True) for term in write.terms(side) if term != 0
        ]
        rooted = [(sign, term) for sign, term in terms if _root_index(term, derivatives) > 1]
        if not rooted:
            break
        if any(side.is_Add and any(term in side.args for _, term in rooted) for side in sides):
            sign, term = rooted[0]
            sides = [term, write.remember([-sign * other_sign * other for other_sign, other in terms if other != term])]
            note("That is,")
        power = math.lcm(*(_root_index(side, derivatives) for side in sides))
        sides = [_raised(side, power) for side in sides]
        note(_RAISING.get(power, f"Raising both sides to the power {power},"))
        sides = [
            sympy.expand(side)
            if any(not inner.exp.is_Integer and inner.has(*derivatives) for inner in side.atoms(sympy.Pow))
            and side.is_Pow
            and side.exp.is_Integer
            else side
            for side in sides
        ]
    below = sympy.lcm(
        [
            term.as_numer_denom()[1].as_independent(*derivatives, as_Add=False)[1]
            for side in sides
            for term in sympy.Add.make_args(side)
        ]
    )
    if below != 1:
        sides = [write.remember([term * below for term in write.terms(side)]) for side in sides]
        note("Clearing the fraction,")
    gap, highest = sides[0] - sides[1], equation.rates[equation.order]
    if not gap.is_polynomial(*derivatives):
        raise Undefined("has an equation that is not a polynomial in its derivatives, so it has no degree")
    if degree_bound(gap, highest) > 4 * HIGHEST_DEGREE:
        raise Undefined(f"has an equation of a degree beyond {4 * HIGHEST_DEGREE}")
    others = {symbol: sympy.Rational(7 + 4 * place, 5) for place, symbol in enumerate(derivatives) if symbol != highest}
    found = int(sympy.degree(gap.xreplace(others), highest))
    _confirm(Op("-", *map(write, sides)), highest.name, found)
    return moves, found


def _confirm(gap: Expr, highest: str, power: int) -> None:
    """Refuse the degree unless the equation grows as that power of the derivative."""
    size = 10.0 ** min(12, 250 // max(power, 1))
    letters = {name: Sloped(value.value / 3) for name, value in fixed_letters(list(set(names(gap)))).items()}
    found = value_at(evaluator(gap), {**letters, highest: Sloped(size, size)})
    if not found or not found.value or round(found.slope / found.value) != power:
        raise Undefined("has a degree that could not be confirmed by working the equation with numbers")
