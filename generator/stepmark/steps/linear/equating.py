"""Solving for unknown numbers inside matrices or complex numbers, by equating entries or parts."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from itertools import product
from typing import Any

import sympy

from stepmark.compile.program import Shown
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.functions import in_family
from stepmark.maths.linear.exact import Style, exactly, is_zero, simplified
from stepmark.maths.linear.forms import parts_of
from stepmark.maths.linear.numeric import confirm
from stepmark.maths.linear.trees import entries_of, is_complex
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    Expr,
    Name,
    Op,
    call,
    calls,
    children,
    names,
    replaced,
    walk,
)
from stepmark.steps.linear.complex_numbers import ComplexWorking
from stepmark.steps.linear.matrices import MatrixWorking
from stepmark.steps.methods.method import line, sentence


def equal_parts(equation: Expr, working: MatrixWorking | ComplexWorking) -> list[tuple[Expr, Expr]]:
    """Work both sides, and pair their entries, or their real and imaginary parts. The working gains the lines."""
    left, right = (_side(side, working) for side in children(equation))
    pairs = [(left, right)]
    if calls(left, "Matrix"):
        working.lines += [line(left, right), sentence("Equating corresponding entries:")]
        pairs = list(zip(entries_of(left), entries_of(right), strict=True))
    elif is_complex(left) or is_complex(right):
        working.lines += [line(left, right), sentence("Equating real and imaginary parts:")]
    if not (is_complex(left) or is_complex(right)):
        return pairs
    return [part for sides in pairs for part in zip(*(parts_of(side, working.style) for side in sides), strict=True)]


def _side(side: Expr, working: MatrixWorking | ComplexWorking) -> Expr:
    if isinstance(working, ComplexWorking):
        if len(chain := working.work(side).chain) > 1:
            working.lines.append(line(*chain))
        return chain[-1]
    has_matrix = any(in_family(node, "matrix") for node in walk(working.filled(side)))
    return working.entries(side) if has_matrix else working.style.unrounded(working.filled(side))


def equated(
    pairs: Sequence[tuple[Expr, Expr]],
    unknowns: Sequence[Name],
    style: Style,
    choice: str | tuple[Decimal, Decimal] | None,
) -> tuple[list[Shown], list[Expr]]:
    """The equations that the pairs make, and the values of the unknowns that satisfy them all."""
    lines: list[Shown] = []
    equations: dict[Any, Op] = {}
    for left, right in pairs:
        difference = simplified(exactly(left) - exactly(right))
        if difference.is_number and not is_zero(difference):
            raise NoRoot(f"has no solution, since {plain(left)} is not {plain(right)}")
        if not is_zero(difference):
            equations.setdefault(difference, Op("=", *((left, right) if names(left) else (right, left))))
    symbols = [exactly(unknown) for unknown in unknowns]
    solutions = _solutions(list(equations), symbols)
    solutions = solutions if choice == "all" and solutions else [_chosen(solutions, unknowns, style, choice, lines)]
    for solution, equation in product(solutions, equations.values()):
        sides = [equation.left, equation.right]
        for unknown, value in zip(unknowns, solution, strict=True):
            sides = [replaced(side, unknown.id, Style(0, style.letter).tree(value)) for side in sides]
        confirm(*sides)
    values = [style.tree(value) for value in solutions[0]]
    if choice == "all":
        roots = sorted((solution[0] for solution in solutions), key=lambda root: float(root) if root.is_number else 0)
        values = [call("list", *map(style.tree, roots))]
    needed = [equation for equation in equations.values() if equation.left not in unknowns or names(equation.right)]
    return [*(line(equation.left, equation.right) for equation in needed), *lines], values


def _solutions(equations: list[Any], symbols: list[Any]) -> list[tuple[Any, ...]]:
    try:
        found = sympy.solve(equations, symbols, dict=True, simplify=False)
    except NotImplementedError:
        raise Undefined("has equations that cannot be solved") from None
    if any(len(solution) < len(symbols) for solution in found) or not equations:
        raise NoRoot("has too few equations to fix its unknowns")
    solutions = [tuple(simplified(solution[symbol]) for symbol in symbols) for solution in found]
    return [solution for solution in solutions if not any(value.has(sympy.I) for value in solution)]


def _chosen(
    solutions: list[tuple[Any, ...]],
    unknowns: Sequence[Name],
    style: Style,
    choice: str | tuple[Decimal, Decimal] | None,
    lines: list[Shown],
) -> tuple[Any, ...]:
    """The one solution, or the one that `root` or `within` picks by the first unknown."""
    every = " or ".join(plain(style.tree(solution[0])) for solution in solutions)
    if len(solutions) > 1 and choice and all(solution[0].is_number for solution in solutions):
        pieces = [piece for solution in solutions for piece in (" or ", Op("=", unknowns[0], style.tree(solution[0])))]
        reason = f"the {choice} root" if isinstance(choice, str) else f"the root from {choice[0]} to {choice[1]}"
        lines.append(sentence("So ", *pieces[1:], f". Take {reason}."))
        if isinstance(choice, str):
            return (min if choice == "smaller" else max)(solutions, key=lambda solution: solution[0])
    if isinstance(choice, tuple):
        solutions = [
            solution
            for solution in solutions
            if not solution[0].is_number or choice[0] <= float(solution[0]) <= choice[1]
        ]
    if not solutions:
        raise NoRoot("has no real solution" + (" in its `within`" if isinstance(choice, tuple) else ""))
    if len(solutions) > 1:
        raise Undefined(
            f"has more than one solution: {unknowns[0].id} could be {every}. Choose with `root` or `within`"
        )
    return solutions[0]
