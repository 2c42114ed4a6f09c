"""Equations as values: their sides, their roots, and the solutions of differential ones."""

from __future__ import annotations

from functools import partial

from stepmark.core.errors import BadInput
from stepmark.maths.function_row import UNPRINTED, Binding, Checker, Free, Function, Notation, Structure, StructureOf
from stepmark.maths.odes.notation import in_book_notation, variables_of
from stepmark.maths.tree import ZERO, Call, Expr, Name, Op, call, calls, is_op, items_of, names
from stepmark.maths.units import DIMENSIONLESS, Dimension

# The letters of the constants in a general solution: C alone, or else C₁, C₂ and so on.
HIGHEST_ORDER = 6
ARBITRARY = ("C", *(f"C{index}" for index in range(1, HIGHEST_ORDER + 1)))
_ORDER_CHANGES = (
    "the order of the roots changes with the numbers, so `solve(…)` takes only [0], where it has one root. "
    "To choose among several, give the step `root: smaller` or `root: larger`"
)


def _equations(check: Checker, equations: Expr) -> None:
    """Each is an equation, or a formula that is to be zero."""
    for equation in items_of(equations):
        check.of(equation, "equation")


def _read_solve(equations: Expr, *unknowns: Expr, dict: Expr | None = None, **options: Expr) -> Expr:
    """One equation and its unknown, or a list of each. With no unknown, the question's symbols in it are meant."""
    wanted = [unknown for argument in unknowns for unknown in items_of(argument)]
    if not wanted:
        return call("solve", equations)
    if len(wanted) == 1 and not calls(equations, "list") and dict != Name("True"):
        return call("solve", equations, *wanted)
    return call("solve", call("list", *items_of(equations)), call("list", *wanted))


def _of_solve(check: Checker, equations: Expr, *unknowns: Expr) -> Dimension:
    _equations(check, equations)
    if not unknowns:
        raise BadInput("say what the equation is solved for, as in `solve(f, x)`")
    found = [check.symbol(unknown) for unknown in items_of(unknowns[0])]
    if len(set(items_of(unknowns[0]))) != len(items_of(equations)):
        raise BadInput("`solve` needs as many unknowns as equations: `solve([Eq(x + y, 5), Eq(x - y, 1)], [x, y])`")
    return DIMENSIONLESS if calls(unknowns[0], "list") else found[0]


def _solved_for(free: Free, equations: Expr, *unknowns: Expr) -> frozenset[str]:
    return free(equations) - set(names(unknowns[0])) if unknowns else frozenset()


def _index_of_solve(solve: Call, *indexes: Expr) -> Expr:
    if indexes == (ZERO,):
        return call("only_root", solve)
    if len(indexes) == 1 and indexes[0] in items_of(solve.arguments[-1]):
        return call("index", solve, *indexes) if calls(solve.arguments[-1], "list") else call("only_root", solve)
    if calls(solve.arguments[-1], "list"):
        raise BadInput("pick an unknown of a system by its name, as in `solve([…], [x, y])[x]`")
    raise BadInput(_ORDER_CHANGES)


def _only_root_gives(structure: StructureOf, solve: Expr) -> Structure:
    return "list" if isinstance(solve, Call) and calls(solve.arguments[-1], "list") else ""


def _as_equation(expr: Expr) -> Expr:
    return expr if is_op(expr, "=") or isinstance(expr, Name) else Op("=", expr, ZERO)


def _read_dsolve(
    equation: Expr, *named: Expr, ics: Expr | None = None, func: Expr | None = None, **options: Expr
) -> Expr:
    """The equation, the function, its variable, and then each condition as an equation."""
    if calls(equation, "list"):
        raise BadInput("`dsolve` takes one equation. Eliminate the other function first")
    equation = in_book_notation(equation)
    inner = variables_of(equation) or ((Name("y"), Name("x")) if isinstance(equation, Name) else ())
    given = [*named, *([func] if func else [])]
    function_and_variable = [*given, *inner[len(given) :]]
    if len(function_and_variable) != 2:
        raise BadInput("name the function and its variable, as in `dsolve(ode, y(x))`")
    conditions = []
    for pair in items_of(ics) if ics else ():
        if len(items_of(pair)) != 2 or not calls(items_of(pair)[0], "at"):
            raise BadInput("write the conditions as `ics={y(0): 1, y(x).diff(x).subs(x, 0): 2}`")
        conditions.append(Op("=", *items_of(pair)))
    return call("dsolve", _as_equation(equation), *function_and_variable, *conditions)


def _of_dsolve(check: Checker, equation: Expr, function: Expr, variable: Expr, *conditions: Expr) -> Dimension:
    check.symbol(variable)
    found = check.symbol(function)
    _equations(check, call("list", equation, *conditions))
    return found


def _free_in_solution(free: Free, equation: Expr, function: Expr, variable: Expr, *conditions: Expr) -> frozenset[str]:
    constants = () if conditions else ARBITRARY
    return free(equation).union(free(variable), constants, *map(free, conditions)) - set(names(function))


def _read_side(name: str, equation: Expr) -> Expr:
    if calls(equation, "dsolve"):
        return equation if name == "rhs" else equation.arguments[1]
    if is_op(equation, "="):
        return equation.right if name == "rhs" else equation.left
    return call(name, equation)


def _of_left_side(check: Checker, equation: Expr) -> Dimension:
    if check.structure(equation) != "equation":
        raise BadInput("`.lhs` needs an equation, such as `Eq(a, b)`")
    return check.of(equation, "equation")


def _side(name: str, **more: object) -> Function:
    notation = Notation(f"{name.upper()} of <1>", rf"\text{{{name.upper()} of }} <1>", "reaching")
    row = partial(Function, family="calculus", notation=notation, unit_power=1, working="parts.side", holds=True)
    return row(name, attributes=(name,), read=partial(_read_side, name), **more)  # type: ignore[arg-type]


def _statement(words: str) -> Notation:
    """For messages. A key prints the lines that lead to the result in the call's place."""
    return Notation(f"{words} <1>", rf"\text{{{words} }} <1>", "reaching", Binding.RELATION)


_solving = partial(Function, family="calculus", holds=True, unit_power=0)

ROWS = (
    _solving(
        "solve",
        aliases=("solveset", "linsolve"),
        arguments=range(1, 10),
        keywords=("dict", "real", "rational", "simplify"),
        read=_read_solve,
        indexed=_index_of_solve,
        notation=_statement("the roots of"),
        dimension=_of_solve,
        free=_solved_for,
        gives=lambda structure, *arguments: "list",
        working="roots.solved",
    ),
    _solving(
        "only_root",
        arguments=(),
        notation=UNPRINTED,
        dimension=lambda check, solve: check.of(solve, "list"),
        gives=_only_root_gives,
        working="roots.only_root",
    ),
    _solving(
        "dsolve",
        arguments=(1, 2, 3),
        keywords=("ics", "func", "hint", "simplify"),
        read=_read_dsolve,
        notation=_statement("the solution of"),
        dimension=_of_dsolve,
        free=_free_in_solution,
        working="differential_equations.solved",
    ),
    _side("lhs", dimension=_of_left_side),
    # What `dsolve` gives is the right side already.
    _side("rhs", dimension=lambda check, equation: check.of(equation, "equation")),
)
