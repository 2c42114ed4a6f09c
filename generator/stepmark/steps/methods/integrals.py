"""The methods of integration, with limits and without. `integral_working` does the work."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.maths.functions import in_family
from stepmark.maths.parser import CONSTANTS
from stepmark.maths.tree import ONE, Expr, Name, Num, Op, calls, children, is_op, names, replaced, walk
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Stage, Working


@dataclass(frozen=True)
class Integral:
    """What a step asks beside its integral.

    `letter` is that of the author's substitution, whose formula is the plan's hint. That formula gives the
    letter; or if it is `for_variable`, it gives the variable, and is written in the variable in place of the letter.
    """

    stages: int
    own_constant: Name | None = None
    letter: str = ""
    for_variable: bool = False


def _plan(stages: int, has_limits: bool, request: Request) -> Plan | None:
    if not request.assignment or (request.has_units and not request.by):
        return None
    formula, scope, constant = request.assignment[1], request.scope, None
    if is_op(formula, "+") and isinstance(formula.right, Name) and formula.right.id in ("C", "c", "K", "k"):
        known = scope.quantities.get(formula.right.id)
        if not known or known.kind != "symbol":
            return None
        formula, constant = formula.left, known.symbol
    if not calls(formula, "integrate") or (len(formula.arguments) == 4) != has_limits or (constant and has_limits):
        return None
    if not _is_plain(formula.arguments, scope) or not isinstance(variable := formula.arguments[1], Name):
        return None
    if any(variable.id in names(end) for end in formula.arguments[2:]):
        return None
    if not request.put:
        return Plan((formula,), details=Integral(stages, constant))
    letter, value, for_variable = _substitution(request.put, variable, scope)
    return Plan((formula,), details=Integral(stages, constant, letter, for_variable), hints=(value,))


def _is_plain(formulas: tuple[Expr, ...], scope: Scope) -> bool:
    """Whether they have no calculus in them, no list, and no constant of an earlier integral."""
    used = (scope.quantities.get(name) for formula in formulas for name in names(formula))
    worked = any(in_family(node, "calculus", "rewrite") for formula in formulas for node in walk(formula))
    return not worked and not any(quantity and (quantity.indefinite or quantity.items) for quantity in used)


def _substitution(sides: tuple[Expr, Expr], variable: Name, scope: Scope) -> tuple[str, Expr, bool]:
    """The new letter of `put`, the formula, and whether that gives the old variable."""

    def is_new(name: str) -> bool:
        known = scope.quantities.get(name)
        return name != variable.id and (known.kind == "symbol" if known else name not in CONSTANTS)

    for letter, other in (sides, sides[::-1]):
        if isinstance(letter, Name) and is_new(letter.id) and letter.id not in names(other):
            return letter.id, other, False
        base, power = children(letter) if is_op(letter, "^") else (None, None)
        if isinstance(base, Name) and isinstance(power, Num) and is_new(base.id):
            return base.id, Op("^", other, Op("/", ONE, power)), False
    left, right = sides
    new = sorted(
        {name for name in names(right) if is_new(name)}, key=lambda name: (name in scope.quantities, -len(name))
    )
    if left == variable and new and variable.id not in names(right):
        return new[0], replaced(right, new[0], variable), True
    raise BadInput(f"`put` needs a new letter, as in `t = sin({variable.id})` or `{variable.id} = a*sin(theta)`")


def _work(problem: Problem) -> Working:
    from stepmark.steps.methods.integral_working import worked

    return worked(problem)


def _method(name: str, stages: tuple[Stage, ...], *aliases: str, has_limits: bool = False) -> Method:
    form = "`I = integrate(f, (x, a, b))`" if has_limits else "`I = integrate(f, x)`"
    plan = partial(_plan, len(stages), has_limits)
    return Method(
        name, stages, plan, _work, form, aliases, name == "integration", takes=("put",) if name in _WITH_PUT else ()
    )


def _both(name: str, stages: tuple[Stage, ...], *aliases: str) -> tuple[Method, Method]:
    """The method without limits, and with them. There the last stage is the putting in of the limits."""
    limited = (*stages[:-1], _LIMITS) if stages[-1] is _BACK else (*stages, _LIMITS)
    return _method(name, stages, *aliases), _method(name, limited, *aliases, has_limits=True)


_WITH_PUT = ("integration", "substitution", "parts", "partial fractions", "completing the square", "half angle")
_RESULT, _BACK, _LIMITS = Stage("the result"), Stage("back in the old variable"), Stage("the limits put in")
_SUBSTITUTING = (Stage("the substitution"), Stage("the new integral"), Stage("its result"), _BACK)
_GENERAL = (Stage("the method"), Stage("the integration"))

METHODS = (
    _method("integration", (*_GENERAL, _RESULT)),
    _method("integration", (*_GENERAL, _LIMITS), has_limits=True),
    *_both("standard forms", (Stage("the standard forms"), _RESULT), "standard", "term by term", "direct"),
    *_both("substitution", _SUBSTITUTING),
    *_both("parts", (Stage("the rule"), Stage("the new integral"), _RESULT), "integration by parts"),
    *_both(
        "partial fractions",
        (Stage("the form"), Stage("the constants"), Stage("the split integral"), _RESULT),
    ),
    *_both(
        "completing the square",
        (Stage("the square"), Stage("the standard form"), Stage("the result", 2)),
        "complete the square",
        "square",
    ),
    *_both("half angle", _SUBSTITUTING, "tan(x/2)", "t = tan(x/2)", "tan half angle", "tan x"),
    _method(
        "property",
        (Stage("the integral"), Stage("the property"), Stage("the two added"), Stage("the value")),
        "properties",
        "a + b - x",
        "a - x",
        has_limits=True,
    ),
    _method(
        "odd or even",
        (Stage("the function at −x"), Stage("the property"), Stage("the value")),
        "even or odd",
        "odd",
        "even",
        "odd function",
        "even function",
        has_limits=True,
    ),
)
