"""The built-in methods for matrices and complex numbers. Their working is in `steps.linear`."""

from __future__ import annotations

from collections.abc import Callable

from stepmark.maths.tree import Expr, Name, call, calls, is_op
from stepmark.steps.linear.plans import Task, plan_of, solved_parts, task_of
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Result, Stage, Working

_TWO_STAGES = (Stage("the working"), Stage("the result"))


def _general(stages: int) -> Callable[[Problem], Working]:
    def work(problem: Problem) -> Working:
        from stepmark.steps.linear.tasks import general_working

        return general_working(problem, stages)

    return work


def _solving(method: str) -> Callable[[Problem], Working]:
    def work(problem: Problem) -> Working:
        from stepmark.steps.linear.tasks import Sheet

        return Sheet(problem).solved_by(method)

    return work


def _planning(fits: Callable[[Task], bool]) -> Callable[[Request], Plan | None]:
    def plan(request: Request) -> Plan | None:
        task = task_of(request)
        return plan_of(task, request) if task and fits(task) else None

    return plan


def _whole(fits: Callable[[Expr], bool]) -> Callable[[Request], Plan | None]:
    """The planning of a method for a step that is one formula of a certain form."""
    return _planning(lambda task: task.form == "values" and len(task.formulas) == 1 and fits(task.formulas[0]))


def _system(request: Request) -> Task | None:
    task = task_of(request, as_system=bool(request.by and request.find))
    if not task or (task.form != "system" and not solved_parts(task)):
        return None
    # Unasked, only equations in matrices are solved by the inverse.
    return task if request.by or solved_parts(task) else None


def _is_plain(task: Task) -> bool:
    """Whether the determinants met on the way are real numbers."""
    return all(
        result.kind in ("number", "matrix") and not result.free and not result.has_complex_entries
        for result in task.results
    )


def _plan_inversion(request: Request) -> Plan | None:
    if not (task := _system(request)):
        return None
    parts = solved_parts(task)
    letter = parts[0].id if parts and isinstance(parts[0], Name) else "A"
    size = len(task.results) if task.form == "system" else task.results[0].shape[0]
    on_the_way = (
        Result(f"det{letter}", shown=call("det", Name(letter)), stage=1),
        Result(f"adj{letter}", "matrix", shown=call("adjugate", Name(letter)), stage=3, shape=(size, size)),
    )
    return plan_of(task, request, on_the_way if _is_plain(task) else ())


def _plan_cramer(request: Request) -> Plan | None:
    if not (task := _system(request)):
        return None
    own = (Result(f"D{result.name}", shown=Name(f"D_{result.name}"), stage=1) for result in task.results)
    return plan_of(task, request, (Result("D", stage=0), *own) if task.form == "system" and _is_plain(task) else ())


def _method(
    name: str, plan: Callable[[Request], Plan | None], form: str, *aliases: str, stages: tuple[Stage, ...] = _TWO_STAGES
) -> Method:
    return Method(name, stages, plan, _general(len(stages)), form, aliases, recognised=True, takes=("root", "within"))


_EQUATIONS = "`A*Matrix([x, y, z]) = B`, or a list of linear equations, with `find: [x, y, z]`"
METHODS = (
    Method(
        "inversion",
        (
            Stage("the matrix form"),
            Stage("the determinant"),
            Stage("the cofactors", 2),
            Stage("the adjoint"),
            Stage("the solution"),
        ),
        _plan_inversion,
        _solving("inversion"),
        _EQUATIONS,
        ("matrix inversion", "inverse", "matrix", "inverse matrix"),
        recognised=True,
    ),
    Method(
        "cramer",
        (Stage("D"), Stage("the determinants of the unknowns", 2), Stage("the values")),
        _plan_cramer,
        _solving("cramer"),
        _EQUATIONS,
        ("determinants",),
    ),
    _method(
        "adjoint",
        _whole(lambda formula: calls(formula, "inv")),
        "`B = A.inv()`",
        "adjugate",
        "inverse",
        "cofactors",
        stages=(Stage("the determinant", 2), Stage("the cofactors", 3), Stage("the adjoint"), Stage("the inverse", 2)),
    ),
    _method(
        "cofactors",
        _whole(lambda formula: calls(formula, "adjugate", "cofactor_matrix", "minor_matrix")),
        "`B = adjugate(A)`",
        "adjoint",
        "adjugate",
        "minors",
        stages=(Stage("the cofactors", 3), Stage("the matrix")),
    ),
    _method(
        "expansion", _whole(lambda formula: calls(formula, "det")), "`D = det(A)`", "determinant", "cofactor expansion"
    ),
    _method(
        "row reduction",
        _whole(lambda formula: calls(formula, "rank")),
        "`r = rank(A)`",
        "echelon form",
        "rank",
        stages=(Stage("the reduction", 3), Stage("the rank")),
    ),
    _method(
        "row by column",
        _whole(lambda formula: is_op(formula, "*", "^")),
        "`C = A*B`",
        "matrix product",
        "matrix multiplication",
    ),
    _method("conjugate", _whole(lambda formula: is_op(formula, "/")), "`z = z1/z2`", "rationalising"),
    _method(
        "equating",
        _planning(lambda task: task.form == "equating"),
        "`A = B` with `find: [x, y]`",
        "equating entries",
        "equating parts",
    ),
    _method("matrix algebra", _planning(lambda task: True), "`C = 2*A + B` or `Z = R + j*X`", "complex algebra"),
)
