"""Following every route of a step unrounded, and putting what it finds back into the author's equations."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from stepmark.compile.program import Compute
from stepmark.core.errors import BadInput
from stepmark.maths.bounds import Bounded, bounded
from stepmark.maths.evaluate import Calculator, DividesByZero, Undefined
from stepmark.maths.search import Flat, search
from stepmark.maths.tree import Expr, Op
from stepmark.maths.units import convert
from stepmark.steps.solving.routes import Guard, Route, Search
from stepmark.steps.solving.unrounded import Unrounded, gap_of
from stepmark.values.quantity import Interval, Quantity

# A root by trial, and a number with a unit in a formula, are good to twelve figures.
_TWELVE_FIGURES = 1e-12


@dataclass(frozen=True, eq=False)
class Problem:
    """Equations and every route to their unknowns. One whose result satisfies `equations` is printed.

    `routes` are for numbers in general; `rewrite` gives those for numbers that are a special case.
    `within` and `prefer` are about the first unknown.
    """

    equations: tuple[Expr, ...]
    inputs: tuple[Quantity, ...]
    unknowns: tuple[Quantity, ...]
    within: Interval | None
    prefer: Literal["smaller", "larger"] | None
    routes: tuple[Route, ...]
    rewrite: Callable[[Unrounded], tuple[Route, ...]]


@dataclass(frozen=True)
class Candidate:
    """Where a route leads. `roots` has the unknowns that it reached, in their order and own units.

    `breakdown` is why the route or an equation has no value; `sides` are those of an equation that is not met.
    """

    route: Route
    roots: dict[str, float] = field(default_factory=dict)
    breakdown: Undefined | None = None
    sides: tuple[float, float] | None = None
    by_trial: bool = False
    guarded: bool = False

    @property
    def is_true(self) -> bool:
        return not (self.breakdown or self.sides or self.route.stop)


def candidates(problem: Problem, numbers: Unrounded) -> list[Candidate]:
    """The candidates from the general routes, or from routes written for these numbers if they are a special case."""
    general = _along(problem, problem.routes, numbers)
    special = any(found.guarded or isinstance(found.breakdown, DividesByZero) for found in general)
    if not special and any(found.is_true for found in general):
        return general
    try:
        return _along(problem, problem.rewrite(numbers.copy()), numbers)
    except BadInput:
        return general


def _along(problem: Problem, routes: tuple[Route, ...], numbers: Unrounded) -> list[Candidate]:
    return [found for route in routes for found in _follow(problem, Candidate(route), numbers.copy(), 0)]


def _follow(problem: Problem, candidate: Candidate, numbers: Unrounded, start: int) -> Iterator[Candidate]:
    unknowns = {unknown.name for unknown in problem.unknowns}
    for index, part in enumerate(candidate.route.items[start:], start):
        if isinstance(part, Guard) and numbers.holds(part):
            candidate = replace(candidate, guarded=True)
        elif isinstance(part, Search):
            yield from _tried(problem, replace(candidate, by_trial=True), numbers, part, index)
            return
        elif isinstance(part, Compute):
            try:
                numbers.compute(part)
            except Undefined as cause:
                yield replace(candidate, breakdown=cause)
                return
            if (name := part.target.quantity.name) in unknowns:
                candidate = _with_root(candidate, name, numbers)
    yield candidate if candidate.route.stop else _put_back(problem, candidate, numbers)


def _with_root(candidate: Candidate, name: str, numbers: Unrounded) -> Candidate:
    root = Bounded(numbers.values[name], numbers.errors[name])
    return replace(candidate, roots={**candidate.roots, name: 0.0 if root.is_zero else root.value})


def _tried(
    problem: Problem, candidate: Candidate, numbers: Unrounded, trial: Search, index: int
) -> Iterator[Candidate]:
    assert problem.within
    unknown, calculator = trial.target.quantity, Calculator(numbers.values)
    gap, *edges = (gap_of(expr, trial, calculator) for expr in (trial.gap, *trial.edges))

    def at(place: float) -> Unrounded:
        branch, root = numbers.copy(), convert(place, unknown.unit, trial.target.native)
        branch.define(trial.target, Bounded(root, _TWELVE_FIGURES * abs(root)))
        return branch

    def is_zero(place: float) -> bool:
        root = convert(place, unknown.unit, trial.unit)
        values, errors = {unknown.name: root}, {unknown.name: _TWELVE_FIGURES * abs(root)}
        try:
            return bounded(trial.gap, Calculator(numbers.values | values), numbers.errors | errors).is_zero
        except Undefined:
            return False

    try:
        places = search(gap, is_zero, float(problem.within[0]), float(problem.within[1]), edges)
    except Flat:
        yield replace(candidate, route=replace(candidate.route, stop="repeats"))
        return
    for branch in map(at, places):
        yield from _follow(problem, _with_root(candidate, unknown.name, branch), branch, index + 1)
    if not places:
        yield replace(candidate, breakdown=Undefined("finds no root by trial"))


def _put_back(problem: Problem, candidate: Candidate, numbers: Unrounded) -> Candidate:
    for equation in problem.equations:
        assert isinstance(equation, Op)
        try:
            left, right = numbers.work(equation.left), numbers.work(equation.right)
        except Undefined as cause:
            return replace(candidate, breakdown=cause)
        error = left.error + right.error + _TWELVE_FIGURES * abs(left.value)
        if not Bounded(left.value - right.value, error).is_zero:
            return replace(candidate, sides=(left.value, right.value))
    return candidate
