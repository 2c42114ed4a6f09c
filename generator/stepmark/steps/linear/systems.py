"""Linear equations by the inverse of their matrix, and by Cramer's rule."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from stepmark.compile.program import Shown
from stepmark.maths.evaluate import NoRoot, Undefined
from stepmark.maths.linear.exact import Style, exactly
from stepmark.maths.linear.numeric import confirm
from stepmark.maths.linear.trees import column, entries_of, matrix, put_in, rows_of
from stepmark.maths.tree import ONE, ZERO, Expr, Name, Op, call
from stepmark.steps.linear import determinants
from stepmark.steps.linear.matrices import MatrixWorking
from stepmark.steps.linear.worked import Worked, without_repeats
from stepmark.steps.methods.method import line, sentence

NOT_FIXED = "has equations that do not fix one solution, since their determinant is 0. Add a `require` against that"


@dataclass(frozen=True)
class System:
    """The equations AX = B. `labels` are what A, X and B are called."""

    coefficients: Expr
    unknowns: Sequence[Name]
    constants: Expr
    labels: tuple[Expr, Expr, Expr] = (Name("A"), Name("X"), Name("B"))


@dataclass(frozen=True)
class Solved:
    """The lines of each stage, the line that gives each unknown, and the values met on the way."""

    stages: list[list[Shown]]
    chains: list[list[Expr]]
    on_the_way: list[Expr]


def linear_system(equations: Sequence[Op], unknowns: Sequence[Name], style: Style) -> System:
    """The matrices of equations that have their values in. Raises Undefined if they are not linear."""
    import sympy
    from sympy.solvers.solveset import NonlinearError

    differences = [sympy.expand(exactly(equation.left) - exactly(equation.right)) for equation in equations]
    try:
        left, right = sympy.linear_eq_to_matrix(differences, [exactly(unknown) for unknown in unknowns])
    except NonlinearError:
        raise Undefined("has equations that are not linear in their unknowns") from None
    return System(style.tree(left), unknowns, style.tree(right))


def _confirmed(system: System, chains: list[list[Expr]], style: Style) -> list[list[Expr]]:
    """The lines that give the unknowns, once the solution has been put back."""
    solution = Op("*", call("inv", system.coefficients), system.constants)
    confirm(solution, column(chain[-1] for chain in chains), figures=style.figures and style.figures - 1)
    if not style.figures:
        confirm(Op("*", system.coefficients, column(chain[-1] for chain in chains)), system.constants)
    return chains


def _check_fixed(system: System, style: Style) -> None:
    if style.worked(call("det", system.coefficients)) == ZERO:
        raise NoRoot(NOT_FIXED)


def by_inversion(system: System, style: Style, carried: Mapping[int, Expr]) -> Solved:
    """The stages are the matrix form, the determinant, the cofactors, the adjoint and the solution.

    The solution goes on from a student's own determinant or adjoint, if `carried` has it at 0 or 1.
    """
    _check_fixed(system, style)
    (left, unknown, right), unknowns = system.labels, column(system.unknowns)
    form = Op("=", Op("*", left, unknown), right)
    opening = [sentence("In matrix form, ", form, ":"), line(Op("*", system.coefficients, unknowns), system.constants)]
    inverse = determinants.inverse(left, system.coefficients, style)
    on_the_way = [style.worked(call(name, system.coefficients)) for name in ("det", "adjugate")]
    if carried:
        size, adjoint = (carried.get(place, value) for place, value in enumerate(on_the_way))
        inverse = Worked([Op("*", style.unrounded(Op("/", ONE, size)), adjoint)], inverse.stages)
    product = MatrixWorking({}, style).product(inverse.result, system.constants)
    solving: list[Shown] = [
        line(call("inv", left), *inverse.chain),
        line(unknown, Op("*", call("inv", left), right), *product),
    ]
    chains = [[entry] for entry in entries_of(product[-1])]
    return Solved(
        [opening, *inverse.stages, solving], chains if carried else _confirmed(system, chains, style), on_the_way
    )


def by_cramer(system: System, style: Style, carried: Mapping[int, Expr]) -> Solved:
    """The stages are D, the determinant of each unknown, and the quotients.

    The quotients go on from a student's own determinants, which `carried` has by their places, with D at 0.
    """
    _check_fixed(system, style)
    rows, constants, whole = rows_of(system.coefficients), entries_of(system.constants), Name("D")
    expansion = determinants.determinant(system.coefficients, style)
    lines: list[Shown] = []
    chains, values = [], [expansion[-1]]
    for place, unknown in enumerate(system.unknowns):
        swapped = matrix(
            (*row[:place], constant, *row[place + 1 :]) for row, constant in zip(rows, constants, strict=True)
        )
        own, name = determinants.determinant(swapped, style), determinant_name(unknown.id)
        lines.append(line(name, *own))
        values.append(own[-1])
        quotient = Op("/", put_in(carried.get(place + 1, own[-1])), put_in(carried.get(0, expansion[-1])))
        chains.append(without_repeats([Op("/", name, whole), quotient, style.worked(quotient)]))
    return Solved(
        [[line(whole, *expansion)], lines, []], chains if carried else _confirmed(system, chains, style), values
    )


def determinant_name(unknown: str) -> Name:
    return Name(f"D_{unknown}")
