"""What a step with matrices or complex numbers asks for: values to work out, or unknowns to solve for."""

from __future__ import annotations

from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product
from string import ascii_uppercase
from typing import Literal

from stepmark.compile.declare import declare
from stepmark.compile.linear import described, free_in, lowered
from stepmark.compile.scope import Scope
from stepmark.compile.shapes import LINEAR_KINDS, ROOTS, Shaped, dimension_of, is_linear, is_solving, shaped
from stepmark.core import limits
from stepmark.core.errors import BadInput, suggest
from stepmark.maths.linear.trees import Shape, entries_of
from stepmark.maths.parser import parse_name
from stepmark.maths.tree import ZERO, Expr, Name, Num, Op, call, calls, children, is_op, names, walk
from stepmark.maths.units import DEGREE, Unit, factor
from stepmark.steps.kind import EVERY
from stepmark.steps.methods.method import Plan, Request, Result
from stepmark.steps.solving.ends import read_ends
from stepmark.values.quantity import Quantity

_NOT_LINEAR = ("abs", "arg", "re", "im", "conjugate", "det")
Form = Literal["values", "matrix equation", "system", "equating"]


@dataclass(frozen=True)
class Task:
    """The step's `formulas`: the right side for each of its results if its `form` is "values", and else its equations.

    `sought` has the unknowns of the equations, and `spare` is a letter that the question does not use.
    `constants` has the value of each number with a unit. `scales` has the factor to its working unit for each matrix
    or complex number. `on_the_way` counts the results that come before those which the author named.
    """

    form: Form
    formulas: tuple[Expr, ...]
    results: tuple[Quantity, ...]
    sought: tuple[Name, ...]
    constants: tuple[tuple[Expr, Expr], ...]
    scales: tuple[tuple[str, float], ...]
    shapes: tuple[tuple[str, Shape], ...]
    working_units: tuple[Unit, ...]
    choice: str | tuple[Decimal, Decimal] | None
    has_units: bool
    spare: Name
    on_the_way: int = 0


def task_of(request: Request, *, as_system: bool = False) -> Task | None:
    """The step's task, or None if it has no matrix or complex number. Ordinary equations may be taken `as_system`."""
    scope, sides = request.scope.fork(), [side for pair in request.sides for side in pair]
    defined = tuple(left.id for left, _ in request.sides if isinstance(left, Name))
    unknowns = tuple(map(parse_name, request.find))
    if not as_system and not any(is_linear(side, scope, unknowns or defined) for side in sides):
        return None
    if task := _real_roots(request):
        return task
    on_the_right = {name for _, right in request.sides for name in names(right)}
    gives = all(isinstance(left, Name) and left.id not in names(right) for left, right in request.sides)
    if gives and unknowns in ((), defined) and not on_the_right & set(unknowns):
        pairs = [
            _assigned(name, right, request, scope) for name, (_, right) in zip(defined, request.sides, strict=True)
        ]
        return _task("values", *zip(*pairs, strict=True), request=request, scope=scope)
    if unknowns:
        return _task(*_solved(unknowns, request, scope, as_system), request=request, scope=scope)
    used = (name for side in sides for name in names(side))
    new = next((name for name in used if name not in scope.quantities and not scope.constant(Name(name))), "X")
    raise BadInput(f"say which name the equation is solved for, as in `find: {new}`")


def _task(
    form: Form, formulas: tuple[Expr, ...], results: tuple[Quantity, ...], *, request: Request, scope: Scope
) -> Task:
    leaves = [node for formula in formulas for node in walk(formula)]
    used = [scope[node.id] for node in leaves if isinstance(node, Name)]
    linear = [own for own in used if own.kind in LINEAR_KINDS and own.name in request.scope.quantities]
    measures = [node for node in leaves if isinstance(node, Num) and node.unit and node.unit != DEGREE]
    taken = {*scope.quantities, *scope.shared.to_find}
    return Task(
        form=form,
        formulas=formulas,
        results=results,
        sought=tuple(result.symbol for result in results),
        constants=tuple((node, lowered(node, scope)) for node in measures),
        scales=tuple((own.name, factor(own.unit, scope.working(own))) for own in linear),
        shapes=tuple((own.name, own.shape) for own in linear),
        working_units=tuple(map(scope.working, results)),
        spare=Name(next((letter for letter in ascii_uppercase if letter not in taken), "A_0")),
        choice=request.keys.root or _fixed_ends(request, results),
        has_units=any(quantity.unit.terms and not quantity.unit.is_angle for quantity in (*used, *results)),
    )


def _real_roots(request: Request) -> Task | None:
    """The task of `r = solve(det(A), k)`, which is that of the equation with `find: k` and `root: all`."""
    name, right = request.assignment or ("", ZERO)
    call_of_solve = right.arguments[0] if calls(right, "only_root") else right
    if not is_solving(call_of_solve, request.scope) or not _has_matrix(call_of_solve, request.scope):
        return None
    equation, unknown = call_of_solve.arguments
    keys = request.keys.model_copy(update={"root": "all" if right is call_of_solve else None, "symbol": {}})
    sides = (equation.left, equation.right) if is_op(equation, "=") else (equation, ZERO)
    task = task_of(replace(request, sides=(sides,), find=tuple(names(unknown)), keys=keys))
    if not task or task.form != "equating":
        return None
    declared = _declared(name, request, request.scope.fork())
    return replace(task, results=(replace(declared, kind=task.results[0].kind, free=task.results[0].free),))


def _has_matrix(expr: Expr, scope: Scope) -> bool:
    named = (scope.quantities.get(name) for name in names(expr))
    return any(own and own.kind == "matrix" for own in named) or any(
        calls(node, "Matrix", "list", "eye") for node in walk(expr)
    )


def plan_of(task: Task, request: Request, on_the_way: tuple[Result, ...] = ()) -> Plan:
    """The plan whose inputs are the names that the task uses. Results `on_the_way` are kept if their names are free."""
    scope, own = request.scope, [result.name for result in task.results]
    used = dict.fromkeys(name for formula in task.formulas for name in names(formula) if name not in own)
    taken = {*scope.quantities, *scope.shared.to_find, *own}
    if task.has_units or EVERY in request.keys.symbol or any(result.name in taken for result in on_the_way):
        on_the_way = ()
    results = list(map(_result, task.results))
    inputs = tuple(Name(name) for name in used if name in scope.quantities)
    return Plan(
        inputs,
        (*on_the_way, *results),
        details=replace(task, on_the_way=len(on_the_way)),
        takes_exact=not task.has_units,
    )


def _result(quantity: Quantity) -> Result:
    assert quantity.kind != "symbol"
    shape, entries = quantity.shape, quantity.has_complex_entries
    return Result(quantity.name, quantity.kind, quantity.free, shape=shape, has_complex_entries=entries)


def _declared(name: str, request: Request, scope: Scope) -> Quantity:
    """The result as the step declares it. It takes the place of a free symbol of the same name."""
    keys = request.keys
    unit, use, symbol = (table.get(name, table.get(EVERY)) for table in (keys.unit, keys.use, keys.symbol))
    if name in scope.quantities and scope[name].kind == "symbol":
        del scope.quantities[name]
    return declare(name, unit or "", use, symbol, None)


def _assigned(name: str, right: Expr, request: Request, scope: Scope) -> tuple[Expr, Quantity]:
    if calls(right, "complex_roots") or is_solving(right, scope):
        return _roots(name, right, request, scope)
    formula = shaped(right, scope)
    return formula.expr, scope.add(described(_declared(name, request, scope), formula, scope))[0]


def _roots(name: str, right: Expr, request: Request, scope: Scope) -> tuple[Expr, Quantity]:
    equation, unknown = children(right)
    if not isinstance(unknown, Name) or (unknown.id in scope.quantities and scope[unknown.id].kind != "symbol"):
        raise BadInput("write the unknown second, as in `z = complex_roots(x^2 + 2*x + 5, x)`")
    inner = scope.fork()
    inner.quantities[unknown.id] = Quantity(unknown.id, kind="symbol", free=frozenset([unknown.id]))
    formula = shaped(equation, inner)
    if formula.shape:
        raise BadInput(f"`complex_roots` needs a polynomial, but {formula.described}")
    result = scope.add(replace(_declared(name, request, scope), kind="complex", shape=ROOTS))[0]
    scope.quantities.setdefault(unknown.id, inner[unknown.id])
    return call("complex_roots", formula.expr, unknown), result


def _solved(
    unknowns: tuple[str, ...], request: Request, scope: Scope, as_system: bool
) -> tuple[Form, tuple[Expr, ...], tuple[Quantity, ...]]:
    equations = [Op("=", left, right) for left, right in request.sides]
    present = {name for equation in equations for name in names(equation)}
    present |= {free for name in present if name in scope.quantities for free in scope[name].free}
    for name in unknowns:
        if name not in present:
            raise BadInput(f"`{name}` is to be found, but is not in the equation.{suggest(name, present)}")
    may_be_matrices = all(name[0].isupper() and name not in scope.quantities for name in unknowns)
    results = [scope.add(_declared(name, request, scope))[0] for name in unknowns]
    if may_be_matrices and len(unknowns) == len(equations) <= 2:
        shape = _unknown_shape(equations[0], results, scope)
        scope.quantities |= {result.name: _of_shape(result, shape) for result in results}
    formulas = [shaped(equation, scope) for equation in equations]
    for formula in formulas:
        dimension_of(formula, scope)
    free = frozenset().union(*(free_in(formula.expr, scope) for formula in formulas)) - set(unknowns)
    is_complex = any(formula.is_complex for formula in formulas)
    exprs = tuple(formula.expr for formula in formulas)
    if scope[unknowns[0]].kind == "matrix":
        matrices = (replace(scope[name], free=free, has_complex_entries=is_complex) for name in unknowns)
        return "matrix equation", exprs, tuple(matrices)
    by_parts = any(calls(node, *_NOT_LINEAR) for expr in exprs for node in walk(expr))
    is_square = len(formulas) == len(unknowns) and not any(formula.shape for formula in formulas)
    in_matrix_form = len(formulas) == 1 and _is_matrix_form(formulas[0], unknowns)
    is_system = in_matrix_form or (is_square and (as_system or (is_complex and not by_parts)))
    if request.keys.root == "all" and len(unknowns) > 1:
        raise BadInput("`root: all` goes with one unknown")
    if is_system and is_complex:
        results = [replace(result, kind="complex") for result in results]
    elif free or request.keys.root == "all":
        results = [replace(result, kind="expression") for result in results]
    return "system" if is_system else "equating", exprs, tuple(replace(result, free=free) for result in results)


def _of_shape(quantity: Quantity, shape: Shape) -> Quantity:
    return replace(quantity, kind="matrix" if shape else "number", shape=shape)


def _unknown_shape(equation: Expr, unknowns: list[Quantity], scope: Scope) -> Shape:
    """The shape at which the unknowns, as matrices, fit the equation. Empty if they stand for numbers."""
    failure, trial = None, scope.fork()
    sizes = range(1, limits.MATRIX_SIZE + 1)
    if not _has_matrix(equation, scope):
        return ()
    known = [scope[name].shape for name in names(equation) if name in scope.quantities and scope[name].shape]
    for shape in (*known[:1], *product(sizes, sizes), ()):
        trial.quantities |= {unknown.name: _of_shape(unknown, shape) for unknown in unknowns}
        try:
            shaped(equation, trial)
        except BadInput as cause:
            failure = failure or cause
        else:
            return shape
    assert failure
    raise failure


def _is_matrix_form(equation: Shaped, unknowns: tuple[str, ...]) -> bool:
    """Whether it is AX = B, with a square A and X the column of the unknowns."""
    left, right = children(equation.expr)
    if not is_op(left, "*") or equation.shape != (len(unknowns), 1) or not calls(left.right, "Matrix"):
        return False
    own = [entry.id if isinstance(entry, Name) else "" for entry in entries_of(left.right)]
    return own == list(unknowns) and not set(names(Op("=", left.left, right))) & set(unknowns)


def solved_parts(task: Task) -> tuple[Expr, Expr] | None:
    """The A and B of a step that is AX = B or X = A⁻¹B, with X one column."""
    if len(task.formulas) != 1:
        return None
    formula, result = task.formulas[0], task.results[0]
    if task.form != "system" and result.shape[1:] != (1,):
        return None
    if task.form == "values":
        inverted = is_op(formula, "*") and calls(formula.left, "inv")
        return (children(children(formula)[0])[0], children(formula)[1]) if inverted else None
    left, right = children(formula)
    if not is_op(left, "*") or not (calls(left.right, "Matrix") or left.right == result.symbol):
        return None
    return left.left, right


def _fixed_ends(request: Request, results: tuple[Quantity, ...]) -> tuple[Decimal, Decimal] | None:
    if not results or not (ends := read_ends(request.keys.within, results[0].unit, request.scope)):
        return None
    low, high = ends
    if not (isinstance(low, Decimal) and isinstance(high, Decimal)):
        raise BadInput("in a step with matrices or complex numbers, `within` cannot use givens or results")
    return low, high
