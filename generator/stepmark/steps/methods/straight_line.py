"""A point, and the equation of a straight line brought to whole coefficients: 5x − 7y − 53 = 0."""

from __future__ import annotations

from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.maths.closed_form import closed_form
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import Expr, Name, Neg, call, calls, children, is_op, is_structured, names
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Result, Stage, Working, line

_FORM = "`L = line((x1, y1), m)`, `L = line((x1, y1), (x2, y2))` or `L = line(x/a + y/b = 1)`"
AXES = ("x", "y")


def _symbols(expr: Expr, scope: Scope) -> frozenset[str]:
    return frozenset().union(*(scope[name].free for name in names(expr) if name in scope.quantities))


def _is_slope_point(equation: Expr, scope: Scope) -> bool:
    """Whether it has the shape of y − y₁ = m (x − x₁)."""
    if not is_op(equation, "=") or not is_op(equation.left, "-") or _symbols(equation, scope) != set(AXES):
        return False
    right = equation.right.operand if isinstance(equation.right, Neg) else equation.right
    return equation.left.left == Name("y") and is_op(right, "*", "/") and _symbols(right, scope) == {"x"}


def _plan_line(request: Request) -> Plan | None:
    if not request.assignment:
        return None
    (name, formula), scope = request.assignment, request.scope
    if calls(formula, "line"):
        inputs = formula.arguments
    elif is_op(formula, "=") and (request.by or _is_slope_point(formula, scope)):
        inputs = (formula,)
    else:
        return None
    if request.has_units:
        raise BadInput("the numbers of a straight line have no units")
    free = _symbols(formula, scope)
    if len(inputs) == 1 and not (set(AXES) & free or len(free) == 2):
        raise BadInput(f"a line needs `symbols: [x, y]` for its equation. Write the step as {_FORM}")
    axes = tuple(sorted(free)) if len(inputs) == 1 and not set(AXES) & free else AXES
    return Plan(inputs, (Result(name, "expression", free | set(axes), structure="equation"),), details=axes)


def _work_line(problem: Problem) -> Working:
    from stepmark.steps.methods.line_working import line_working

    return line_working(problem)


def _plan_point(request: Request) -> Plan | None:
    if not request.assignment:
        return None
    name, formula = request.assignment
    # In round brackets the order matters, as it does not in a list of roots.
    in_brackets = request.keys.eq[0].partition("=")[2].lstrip().startswith("(")
    if in_brackets and calls(formula, "list") and len(formula.arguments) in (2, 3):
        formula = call("point", *formula.arguments)
    if not calls(formula, "point") or any(map(is_structured, formula.arguments)):
        return None
    if request.has_units:
        raise BadInput("the coordinates of a point have no units. Give each as an answer of its own")
    return Plan((formula,), (Result(name, "expression", _symbols(formula, request.scope), structure="list"),))


def _work_point(problem: Problem) -> Working:
    from stepmark.values.symbolic import Algebra

    algebra = Algebra(problem.symbols, problem.numbers)
    worked = (algebra.work(part).result for part in children(problem.inputs[0]))
    exact = problem.numbers != "rounded"
    point = call("point", *((exact and not names(part) and closed_form(part)) or tidied(part) for part in worked))
    return Working([[line(problem.symbol(), problem.written[0], problem.inputs[0], point)]], [point])


METHODS = (
    Method(
        name="straight line",
        stages=(Stage("the form with the values in"), Stage("the equation with whole coefficients")),
        plan=_plan_line,
        work=_work_line,
        form=_FORM,
        aliases=("line", "slope point form", "two point form"),
        recognised=True,
    ),
    Method("point", (Stage("the point"),), _plan_point, _work_point, "`P = point(x1, y1)`", recognised=True),
)
