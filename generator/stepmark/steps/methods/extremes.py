"""Maxima and minima: the method for `diff(y, x) = 0` with results named as x_max, y_max, x_min and y_min."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from stepmark.compile.dimensions import dimension
from stepmark.compile.structures import free_symbols
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.tree import ZERO, Expr, calls
from stepmark.maths.units import describe, parse_unit
from stepmark.steps.kind import EVERY
from stepmark.steps.methods.derivatives.plan import Asked, explicit_derivative
from stepmark.steps.methods.method import Method, Plan, Problem, Request, Result, Stage, Working
from stepmark.steps.solving.ends import End, read_ends

Nature = Literal["maximum", "minimum"]
_NATURE = re.compile(r"(?i)_?(max|min)(imum|ima)?_?")
_TESTED, _VALUED = 2, 3


@dataclass(frozen=True)
class Wanted:
    """One result: the place of a maximum or minimum, or else its value."""

    nature: Nature
    is_place: bool


@dataclass(frozen=True)
class Extremes:
    asked: Asked
    wanted: tuple[Wanted, ...]
    # An end that is a formula is among the plan's inputs, after the function.
    within: tuple[End, End] | None


def _plan(request: Request) -> Plan | None:
    (left, right), scope = request.sides[0], request.scope
    if len(request.sides) != 1 or right != ZERO or not calls(left, "diff"):
        return None
    found, unnamed = explicit_derivative(left, scope), [name for name in request.find if not _NATURE.search(name)]
    if not found or found[0].order != 1 or (not request.by and (unnamed or not request.find)):
        return None
    asked, (function,) = found
    x, y = asked.variable.id, asked.dependent.id
    if unnamed or not request.find:
        raise BadInput(f"say in `find` which results are wanted, as in `find: [{x}_max, {y}_max, {x}_min, {y}_min]`")
    if others := free_symbols(scope.resolve(function), scope) - {x}:
        raise BadInput(f"the function has {quoted(sorted(others))} in it as well as `{x}`. Give each a value")
    wanted = tuple(_wanted(name, x) for name in request.find)
    for name, result in zip(request.find, wanted, strict=True):
        _check_unit(name, asked.variable if result.is_place else scope.resolve(function), request)
    places = [name for name, result in zip(request.find, wanted, strict=True) if result.is_place]
    unit = parse_unit(request.keys.unit.get(places[0], request.keys.unit.get(EVERY, ""))) if places else scope[x].unit
    within = read_ends(request.keys.within, unit, scope)
    formulas = tuple(end for end in within or () if not isinstance(end, Decimal))
    results = (
        Result(name, stage=_TESTED if result.is_place else _VALUED)
        for name, result in zip(request.find, wanted, strict=True)
    )
    return Plan((function,), tuple(results), details=Extremes(asked, wanted, within), hints=formulas)


def _wanted(name: str, variable: str) -> Wanted:
    nature: Nature = "maximum" if "max" in name.casefold() else "minimum"
    return Wanted(nature, _NATURE.sub("", name) in (variable, "at"))


def _check_unit(name: str, formula: Expr, request: Request) -> None:
    unit, found = request.keys.unit.get(name, request.keys.unit.get(EVERY, "")), dimension(formula, request.scope)
    if parse_unit(unit).dimension != found:
        raise BadInput(f"`{name}` is in {describe(found)}, but its `unit` is {unit or 'missing'}")


def _work(problem: Problem) -> Working:
    from stepmark.steps.methods.extreme_working import extreme_working

    return extreme_working(problem)


METHODS = (
    Method(
        name="maxima and minima",
        stages=(
            Stage("the derivative"),
            Stage("the stationary points"),
            Stage("the second derivative test"),
            Stage("the values"),
        ),
        plan=_plan,
        work=_work,
        form="`diff(y, x) = 0` with `find: [x_max, y_max, x_min, y_min]`",
        aliases=("maxima", "minima", "maximum", "minimum", "maxima minima", "second derivative test", "extrema"),
        recognised=True,
        takes=("within",),
    ),
)
