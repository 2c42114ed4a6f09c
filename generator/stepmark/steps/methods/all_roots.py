"""Every real root of a polynomial equation, by its factors or by the formula for a quadratic."""

from __future__ import annotations

from dataclasses import replace

from stepmark.core.errors import BadInput
from stepmark.maths.tree import ZERO, Name, Op, calls, is_op, names
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Result, Stage, Working


def _plan(request: Request) -> Plan | None:
    scope = request.scope
    single = len(request.sides) == len(request.find) == 1
    if request.keys.root == "all" and (request.has_units or request.keys.unit or not single):
        raise BadInput("`root: all` goes with one equation that has no units, and one name in `find`")
    if request.has_units or request.keys.root not in (None, "all"):
        return None
    if single and (request.by or request.keys.root):
        equation, unknown = Op("=", *request.sides[0]), request.find[0]
        return Plan(
            (equation,), (Result(unknown, "expression", structure="list"),), details=(unknown, scope.shared.decimal)
        )
    left, right = request.sides[0]
    if len(request.sides) != 1 or not isinstance(left, Name) or not calls(right, "solve") or len(right.arguments) != 2:
        return None
    subject, variable = right.arguments
    if not isinstance(variable, Name) or calls(subject, "list") or variable.id not in scope.quantities:
        return None
    if not all(name in scope.quantities for name in names(subject)):
        return None
    return Plan(
        (subject if is_op(subject, "=") else Op("=", subject, ZERO), variable),
        details=(variable.id, scope.shared.decimal),
    )


def _work(problem: Problem) -> Working:
    from stepmark.steps.methods.root_working import root_working

    return root_working(problem)


ALL_ROOTS = Method(
    name="roots",
    stages=(Stage("the equation in standard form"), Stage("the factors or the formula", 2), Stage("the roots")),
    plan=_plan,
    work=_work,
    form="`x^2 - 5*x + 6 = 0` with `find: x`",
    recognised=True,
    takes=("root",),
)
METHODS = (
    ALL_ROOTS,
    replace(ALL_ROOTS, name="factors", aliases=("factorisation", "factorization"), recognised=False),
    replace(ALL_ROOTS, name="quadratic formula", aliases=("formula",), recognised=False),
)
