"""Equations in logarithms: which steps are such, and whether the answer is one number or a list of roots."""

from __future__ import annotations

from dataclasses import dataclass, replace

from stepmark.compile.scope import Scope
from stepmark.maths.closed_form import LOGARITHMS
from stepmark.maths.functions import in_family
from stepmark.maths.tree import ONE, ZERO, Call, Expr, Name, Op, calls, children, factors, is_op, names, walk
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Result, Stage, Working


@dataclass(frozen=True)
class Unknown:
    """`root` is "all", "smaller" or "larger", or None if the equation must have only one true root.

    An equation that `is_plain` can also be rearranged as any other is.
    """

    name: Name
    root: str | None
    is_plain: bool = False


def _plan(request: Request) -> Plan | None:
    scope, root = request.scope, request.keys.root
    if len(request.sides) != 1 or len(request.find) > 1 or request.has_units or request.keys.unit:
        return None
    equation, result = Op("=", *request.sides[0]), request.find[0] if request.find else ""
    unknown = result
    if request.assignment and calls(solve := request.assignment[1], "solve") and len(solve.arguments) == 2:
        subject, variable = solve.arguments
        equation = subject if is_op(subject, "=") else Op("=", subject, ZERO)
        result, unknown, root = request.assignment[0], variable.id if isinstance(variable, Name) else "", "all"
    elif not result and request.by:
        letters = {letter for name in names(equation) for letter in _letters(name, scope)}
        result = unknown = letters.pop() if len(letters) == 1 else ""
    if not unknown or any(in_family(node, "calculus", "rewrite") for node in walk(equation)):
        return None
    if {letter for name in names(equation) for letter in _letters(name, scope)} - {"e"} != {unknown}:
        return None
    logarithms = [node for node in walk(equation) if calls(node, *LOGARITHMS) and _holds(node, unknown, scope)]
    if not request.by and not _is_recognised(equation, logarithms, unknown, root, scope):
        return None
    if not root and not all(_is_linear(node, equation, unknown, scope) for node in logarithms or (equation,)):
        root = "all"
    details = Unknown(Name(unknown), root)
    # With the unknown in one place, the plain rearranging of equations can stand by for numbers with decimals.
    once = unknown not in scope.quantities and names(equation).count(unknown) == 1
    if once and not root and not request.by:
        return Plan((equation,), details=replace(details, is_plain=True))
    return Plan(
        (equation,),
        (Result(result, "expression", structure="list") if root == "all" else Result(result),),
        details=details,
    )


def _letters(name: str, scope: Scope) -> frozenset[str]:
    """The letters that a name brings into an equation."""
    return scope[name].free if name in scope.quantities else frozenset([name])


def _holds(expr: Expr, unknown: str, scope: Scope) -> bool:
    return any(unknown in _letters(name, scope) for name in names(expr))


def _is_recognised(equation: Expr, logarithms: list[Call], unknown: str, root: str | None, scope: Scope) -> bool:
    """Whether it is an exercise in logarithms, and not a formula of engineering that has one in it."""
    written_so = [node for node in walk(equation) if calls(node, "log")]
    if not logarithms or unknown in scope.quantities or root == "all":
        return bool(logarithms)
    if not any(node in logarithms for node in written_so):
        return False
    return len(written_so) > 1 or any(len(node.arguments) == 2 for node in written_so)


def _is_linear(logarithm: Expr, equation: Expr, unknown: str, scope: Scope) -> bool:
    """Whether the logarithm is not squared or divided by, and has the unknown in it only to the first power."""
    in_base = any(_holds(base, unknown, scope) for base in children(logarithm)[1:])
    if in_base and sum(calls(node, *LOGARITHMS) for node in walk(equation)) > 1:
        return False
    for node in walk(equation):
        if is_op(node, "^") and node.left == logarithm:
            return False
        if is_op(node, "/") and logarithm in factors(node)[1]:
            return False
    for node in walk(logarithm):
        if isinstance(node, Name) and node.id != unknown and _holds(node, unknown, scope):
            return False
        if is_op(node, "^") and node.right != ONE and _holds(node.left, unknown, scope):
            return False
        if is_op(node, "*") and _holds(node.left, unknown, scope) and _holds(node.right, unknown, scope):
            return False
    return True


def _work(problem: Problem) -> Working:
    from stepmark.steps.methods.log_working import log_working

    return log_working(problem)


METHODS = (
    Method(
        name="logarithms",
        stages=(Stage("the laws applied", 2), Stage("the equation solved"), Stage("the true roots")),
        plan=_plan,
        work=_work,
        form="`log(x + 3, 2) + log(x - 3, 2) = 4` with `find: x`",
        aliases=("logs", "laws of logarithms", "logarithmic equation"),
        recognised=True,
        takes=("root",),
    ),
)
