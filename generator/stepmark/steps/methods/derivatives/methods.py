"""The methods for derivatives, by the names that `by` gives them."""

from __future__ import annotations

from stepmark.steps.methods.derivatives.plan import Shape, plan
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Stage, Working

_BY_RULE = (Stage("the rule written out", 2), Stage("each part worked"), Stage("the result"))
_EXPLICIT = "`y1 = diff(y, x)`"


def _work(problem: Problem) -> Working:
    from stepmark.steps.methods.derivatives.working import working

    return working(problem)


def _work_at_once(problem: Problem) -> Working:
    found = _work(problem)
    return Working(found.stages[-1:], found.results)


def _method(
    name: str,
    *aliases: str,
    shapes: tuple[Shape, ...] = ("explicit",),
    stages: tuple[Stage, ...] = _BY_RULE,
    form: str = _EXPLICIT,
) -> Method:
    def own_plan(request: Request) -> Plan | None:
        found = plan(request)
        return found if found and found.details.shape in shapes else None

    work = _work if len(stages) > 1 else _work_at_once
    return Method(name, stages, own_plan, work, form, aliases, recognised=name == "derivative" or len(stages) == 1)


METHODS = (
    _method("derivative", "differentiation", "second derivative", shapes=("explicit", "implicit", "parametric")),
    _method("standard", "sum", "standard forms", "power"),
    _method("product"),
    _method("quotient"),
    _method("chain", "composite", "function of a function"),
    _method(
        "substitution",
        "inverse trigonometric",
        stages=(Stage("the substitution"), Stage("the function simplified", 2), Stage("the result")),
    ),
    _method(
        "implicit",
        "implicit differentiation",
        shapes=("implicit",),
        stages=(Stage("both sides differentiated", 2), Stage("dy/dx collected"), Stage("the result")),
        form="`y1 = idiff(x^2 + y^2 = 25, y, x)`, with x and y under `symbols`",
    ),
    _method(
        "parametric",
        "parametric differentiation",
        shapes=("parametric",),
        stages=(Stage("dx/dt"), Stage("dy/dt"), Stage("the result", 2)),
        form="`y1 = diff(y, t)/diff(x, t)`",
    ),
    _method("parametric", shapes=("rates",), stages=(Stage("the result"),), form="`y1 = dy/dx` after both are found"),
    _method("derivative", shapes=("value",), stages=(Stage("the value"),), form="`m = at(y1, x, 2)`"),
    _method(
        "logarithmic",
        "logarithmic differentiation",
        "logarithms",
        "logs",
        shapes=("explicit", "implicit"),
        stages=(Stage("logarithms taken"), Stage("both sides differentiated", 2), Stage("the result")),
    ),
)
