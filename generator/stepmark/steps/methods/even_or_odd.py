"""Whether a function is even or odd, by putting −x for x."""

from __future__ import annotations

from stepmark.compile.structures import free_symbols
from stepmark.core.errors import BadInput
from stepmark.maths.evaluate import Undefined
from stepmark.maths.functions.applied import APPLIED
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import ZERO, Expr, Name, Neg, Op, call, calls, replaced
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Result, Stage, Working, line, sentence

_VERDICTS = EVEN, ODD, NEITHER = "even", "odd", "neither even nor odd"


def _plan(request: Request) -> Plan | None:
    if not request.assignment or not calls(formula := request.assignment[1], "parity"):
        return None
    function, *named = formula.arguments
    free = free_symbols(request.scope.resolve(function), request.scope)
    variable = named[0] if named else Name(min(free)) if len(free) == 1 else None
    if not isinstance(variable, Name) or variable.id not in free:
        raise BadInput("`parity` takes a formula and the symbol that it is a function of, as in parity(f, x)")
    return Plan((function, variable), (Result(request.assignment[0], "word", words=_VERDICTS),))


def _work(problem: Problem) -> Working:
    from stepmark.maths.sampled import agree, is_real_wherever
    from stepmark.values.symbolic import UNCONFIRMED, Algebra

    algebra, x = Algebra(problem.symbols, problem.numbers), problem.inputs[1]
    assert isinstance(x, Name)
    function = tidied(algebra.without_calculus(problem.inputs[0]))
    mirrored = replaced(function, x.id, Neg(x))
    name = problem.written[0] if isinstance(problem.written[0], Name) else Name("f")
    own, other = call(APPLIED, name, ZERO, x), call(APPLIED, name, ZERO, Neg(x))
    if not is_real_wherever(mirrored, function, frozenset()):
        reason = sentence("This has no value for some ", x, " at which ", own, " has one.")
        return Working([[line(other, mirrored)], [reason], [sentence(f"So the function is {NEITHER}.")]], [NEITHER])
    same, opposite = (agree(mirrored, side, frozenset()) for side in (function, Neg(function)))
    if same and opposite:
        raise Undefined("has a function that is zero everywhere, and so both even and odd")
    simpler = algebra.work(mirrored).result
    if not agree(simpler, mirrored, frozenset()):
        raise Undefined(UNCONFIRMED)
    parts: tuple[Expr, ...] = (function,) if same else (simpler, Neg(function)) if opposite else (simpler,)
    if same or opposite:
        verdict, relation = (EVEN, own) if same else (ODD, Neg(own))
        conclusion = sentence("Since ", Op("=", other, relation), f", the function is {verdict}.")
    else:
        verdict = NEITHER
        conclusion = sentence("This is neither ", own, " nor ", Neg(own), f", so the function is {NEITHER}.")
    return Working([[line(other, mirrored)], [line(other, *parts)], [conclusion]], [verdict])


METHODS = (
    Method(
        name="even or odd",
        stages=(Stage("−x put for x", 2), Stage("the simplifying"), Stage("the verdict")),
        plan=_plan,
        work=_work,
        form="`kind = parity(f, x)`",
        aliases=("parity",),
        recognised=True,
    ),
)
