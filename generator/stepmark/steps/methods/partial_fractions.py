"""Partial fractions: the method for a step such as `g = apart(f)`."""

from __future__ import annotations

from stepmark.compile.structures import free_symbols
from stepmark.maths.functions import in_family
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import calls, names, walk
from stepmark.steps.methods.method import DoesNotFit, Method, Plan, Problem, Request, Stage, Working, line


def _plan(request: Request) -> Plan | None:
    if not request.assignment:
        return None
    formula, scope = request.assignment[1], request.scope
    if not calls(formula, "apart") and (not request.by or any(in_family(node, "calculus") for node in walk(formula))):
        return None
    fraction, *variable = formula.arguments if calls(formula, "apart") else (formula,)
    if any(in_family(node, "calculus", "rewrite") for node in walk(fraction)):
        return None
    letters = free_symbols(scope.resolve(fraction), scope)
    name = names(variable[0])[0] if variable and names(variable[0]) else min(letters) if len(letters) == 1 else "x"
    if name not in letters:
        return None
    return Plan((fraction,), details=scope[name].symbol)


def _work(problem: Problem) -> Working:
    from stepmark.steps.methods.fraction_substitution import resolved_by_letter
    from stepmark.steps.methods.fraction_working import resolved

    if problem.numbers != "fractions" and not problem.by:
        raise DoesNotFit("has decimals in its fraction")
    fraction, variable = tidied(problem.inputs[0]), problem.details
    if by_letter := resolved_by_letter(fraction, variable):
        found, result = by_letter
        last = [line(found.fraction, found.result), problem.stating(fraction, result)]
    else:
        found = resolved(fraction, variable)
        result, last = found.result, [problem.stating(fraction, found.result)]
    return Working((found.form, found.identity, found.constants, last), (result,))


_STAGES = (Stage("the form", 2), Stage("the identity"), Stage("the constants", 3), Stage("the result", 2))
METHODS = (Method("partial fractions", _STAGES, _plan, _work, "`g = apart(f)`", ("apart",), recognised=True),)
