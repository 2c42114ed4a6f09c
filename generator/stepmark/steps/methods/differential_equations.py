"""The methods for differential equations. `differential_equation_working` does the work."""

from __future__ import annotations

from collections.abc import Callable
from pkgutil import resolve_name

from stepmark.compile.scope import Scope
from stepmark.compile.structures import free_symbols
from stepmark.core.errors import BadInput
from stepmark.maths.odes.notation import in_question, variables_of
from stepmark.maths.tree import Call, Expr, Name, calls, names
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Result, Stage, Working

VERDICTS = ("a solution", "not a solution")
_SOLVING = "`S = dsolve(dy/dx + y*cot(x) = cosec(x))`"


def _call(request: Request, function: str) -> Call | None:
    formula = request.assignment[1] if request.assignment else None
    return formula if formula and calls(formula, function) else None


def _plan_solution(request: Request) -> Plan | None:
    scope, (left, formula) = request.scope, request.sides[0]
    if len(request.sides) > 1 or not calls(formula, "dsolve") or (request.has_units and not request.by):
        return None
    function = formula.arguments[1]
    known = scope.quantities.get(function.id) if isinstance(function, Name) else None
    if not known or known.kind != "symbol":
        return None
    letter = "C" if "C" in scope.quantities and scope["C"].kind == "symbol" else "c"
    if request.assignment:
        return Plan(formula.arguments, shown=known.symbol, details=letter)
    # In `y = dsolve(…)` the result takes the place of its symbol.
    result = Result(known.name, "expression", free_symbols(scope.resolve(formula), scope), shown=known.symbol)
    return Plan(formula.arguments, (result,), details=letter) if left == function and request.by else None


def _is_equation(expr: Expr, scope: Scope) -> bool:
    if isinstance(expr, Name):
        return expr.id in scope.quantities and scope[expr.id].structure == "equation"
    return bool(variables_of(in_question(expr, scope.quantities)))


def _inputs(formula: Call, request: Request) -> tuple[Expr, ...]:
    return tuple(in_question(argument, request.scope.quantities) for argument in formula.arguments)


def _plan_count(function: str) -> Callable[[Request], Plan | None]:
    def plan(request: Request) -> Plan | None:
        if not (formula := _call(request, function)) or not request.assignment or len(formula.arguments) > 1:
            return None
        if _is_equation(formula.arguments[0], request.scope):
            return Plan(_inputs(formula, request), (Result(request.assignment[0]),))
        if function == "order":
            raise BadInput("`order` needs a differential equation, such as `d2y/dx2 + 4*y = 0`")
        return None

    return plan


def _plan_forming(request: Request) -> Plan | None:
    if not (formula := _call(request, "eliminate")) or not request.assignment:
        return None
    scope, (curve, *constants) = request.scope, formula.arguments
    for name in ("x", "y", *(name for constant in constants for name in names(constant))):
        if name not in scope.quantities or scope[name].kind != "symbol":
            raise BadInput(f"`{name}` must be among the `symbols`, with x, y and each constant that is eliminated")
    free = free_symbols(scope.resolve(curve), scope)
    if absent := [name for constant in constants for name in names(constant) if name not in free]:
        raise BadInput(f"the curve has no constant `{absent[0]}`")
    left = (free | {"x", "y"}) - {name for constant in constants for name in names(constant)}
    return Plan(formula.arguments, (Result(request.assignment[0], "expression", left),))


def _plan_verifying(request: Request) -> Plan | None:
    if not (formula := _call(request, "verify")) or not request.assignment:
        return None
    if not _is_equation(formula.arguments[0], request.scope):
        raise BadInput("`verify` needs a differential equation first, such as `d2y/dx2 + 4*y = 0`")
    return Plan(_inputs(formula, request), (Result(request.assignment[0], "word", words=VERDICTS),))


def _work(function: str) -> Callable[[Problem], Working]:
    """A function of the module that does the work, which loads SymPy."""

    def work(problem: Problem) -> Working:
        working: Working = resolve_name(f"stepmark.steps.methods.differential_equation_working:{function}")(problem)
        return working

    return work


STAGES = {
    "": (Stage("the method"), Stage("the integrals"), Stage("the solution")),
    "separable": (Stage("the variables separated"), Stage("the integrals"), Stage("the solution", 2)),
    "exact": (Stage("the partial derivatives"), Stage("the rule"), Stage("the integrals"), Stage("the solution")),
    "linear": (Stage("P and Q"), Stage("the integrating factor"), Stage("the rule"), Stage("the solution")),
}


def _solving(name: str, *aliases: str) -> Method:
    return Method(name or "first order", STAGES[name], _plan_solution, _work("solution"), _SOLVING, aliases, not name)


METHODS = (
    _solving(""),
    _solving("separable", "variable separable", "variables separable", "separation of variables"),
    _solving("exact", "exact equation"),
    _solving("linear", "linear equation", "integrating factor"),
    Method("order", (Stage("the order"),), _plan_count("order"), _work("order"), "`m = order(E)`", recognised=True),
    Method(
        "degree", (Stage("the degree"),), _plan_count("degree"), _work("degree"), "`n = degree(E)`", recognised=True
    ),
    Method(
        "eliminating constants",
        (Stage("the derivatives", 2), Stage("the elimination"), Stage("the equation")),
        _plan_forming,
        _work("formed"),
        "`E = eliminate(y = A*exp(x) + B*exp(-x), A, B)`",
        ("elimination of constants", "forming"),
        recognised=True,
    ),
    Method(
        "verification",
        (Stage("the derivatives", 2), Stage("the two sides"), Stage("the verdict")),
        _plan_verifying,
        _work("verdict"),
        "`V = verify(E, y = sin(x))`",
        ("verify",),
        recognised=True,
    ),
)
