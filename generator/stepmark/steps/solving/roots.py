"""Choosing among a step's true roots, and saying why the others are left or why there is none."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from stepmark.core.errors import BadInput, listed
from stepmark.maths.evaluate import DividesByZero, NoRoot
from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.numbers import number_text, quantity_text, rounded
from stepmark.maths.tree import Call, refs, walk
from stepmark.steps.solving.candidates import Candidate, Problem
from stepmark.steps.solving.ends import ends_text
from stepmark.steps.solving.routes import Route
from stepmark.values.quantity import Interval, Quantity

_SAME, _TOUCHING = 1e-7, 1e-5
_LISTED = 6


@dataclass(frozen=True)
class Decision:
    """The route to print, its unknowns' exact values, and what to say after each of the roots that were left.

    One that is `borrowed` is the key's, followed by a student whose slip leaves no true root.
    """

    route: Route
    roots: Mapping[str, float]
    remarks: Mapping[str, list[str]]
    borrowed: bool = False
    within: Interval | None = None


def choose(problem: Problem, found: list[Candidate]) -> Decision:
    """The one true solution that the author means."""
    left: list[tuple[Candidate, str]] = []

    def keep(kept: list[Candidate], reason: str) -> list[Candidate]:
        left.extend((candidate, reason) for candidate in alive if not any(candidate is other for other in kept))
        return kept

    first = problem.unknowns[0]
    found = [candidate for candidate in found if not _repeats_a_formula(candidate, found, first)]
    alive = [candidate for candidate in found if candidate.is_true or candidate.route.stop == "repeats"]
    alive = keep([candidate for candidate in alive if _in_range(problem, candidate)], "out of range")
    if not alive:
        raise NoRoot(_no_root(problem, found))
    fewest = min(candidate.route.fallbacks for candidate in alive)
    usual = [candidate for candidate in alive if candidate.route.fallbacks == fewest]
    # To ask for the smaller or larger of one root is to count the trivial one too.
    if problem.prefer and len(_values(usual, first)) == 1:
        usual += (candidate for candidate in alive if candidate.route.trivial and candidate.route.fallbacks > fewest)
    alive = keep(usual, "fallback")
    if any(candidate.route.stop for candidate in alive):
        raise NoRoot(_undetermined(problem))
    by_name = {unknown.name: unknown for unknown in problem.unknowns}
    for unknown in map(by_name.__getitem__, alive[0].roots):
        if len(_values(alive, unknown)) > 1 and not (unknown == first and (problem.within or problem.prefer)):
            positive = [candidate for candidate in alive if candidate.roots[unknown.name] > 0]
            alive = keep(positive or alive, "not positive")
        if problem.prefer and len(_values(alive, unknown)) > 1:
            wanted = _values(alive, first)[0 if problem.prefer == "smaller" else -1]
            alive = keep([other for other in alive if _same(other.roots[first.name], wanted)], "not wanted")
        if len(values := _values(alive, unknown)) > 1:
            raise BadInput(_ambiguous(problem, unknown, values))
    left += ((candidate, "false") for candidate in found if not candidate.is_true and not candidate.by_trial)
    return Decision(alive[0].route, alive[0].roots, _remarks(problem, alive[0], left), within=problem.within)


def _repeats_a_formula(candidate: Candidate, found: list[Candidate], unknown: Quantity) -> bool:
    """Whether trial has only come near a root that a formula gives. It does so where a curve touches, as sin x = 1."""
    if not candidate.by_trial or (root := candidate.roots.get(unknown.name)) is None:
        return False
    exact = _values([other for other in found if other.is_true and not other.by_trial], unknown)
    return any(math.isclose(root, other, rel_tol=_TOUCHING) and not _same(root, other) for other in exact)


def _same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_SAME)


def _values(found: list[Candidate], unknown: Quantity) -> list[float]:
    """The distinct values of one unknown, from the least."""
    values: list[float] = []
    for value in sorted(other.roots[unknown.name] for other in found if unknown.name in other.roots):
        if not values or not _same(value, values[-1]):
            values.append(value)
    return values


def _in_range(problem: Problem, candidate: Candidate) -> bool:
    root = candidate.roots.get(problem.unknowns[0].name)
    if problem.within is None or root is None:
        return True
    low, high = map(float, problem.within)
    return low <= root <= high or min(abs(root - low), abs(root - high)) <= 1e-12 * max(abs(low), abs(high))


def _amounts(values: list[float], unknown: Quantity) -> str:
    texts = [quantity_text(rounded(value, 4), unknown.unit) for value in values[:_LISTED]]
    return listed([*texts, "others"] if len(values) > _LISTED else texts)


def _remarks(problem: Problem, taken: Candidate, left: list[tuple[Candidate, str]]) -> dict[str, list[str]]:
    """Each root that was left is told of after the first unknown in which it differs from the one taken."""
    grouped: dict[tuple[str, str], list[Candidate]] = {}
    for other, reason in left:
        differing = (name for name, root in taken.roots.items() if not _same(other.roots.get(name, root), root))
        name = next(differing, None)
        unasked = other.route.fallbacks > taken.route.fallbacks and not (other.route.trivial and other.is_true)
        if name and not (unasked or other.route.periodic or other.route.stop or other.by_trial != taken.by_trial):
            grouped.setdefault((name, _because(problem, other, name, reason)), []).append(other)
    remarks: dict[str, list[str]] = {}
    by_name = {unknown.name: unknown for unknown in problem.unknowns}
    for (name, because), others in grouped.items():
        values = _values(others, by_name[name])
        amounts = _amounts(values, by_name[name])
        subject = f"The other root, {amounts}, is" if len(values) == 1 else f"The other roots, {amounts}, are each"
        remarks.setdefault(name, []).append(f"{subject} left because {because}.")
    return remarks


def _because(problem: Problem, other: Candidate, name: str, reason: str) -> str:
    if reason == "false":
        if isinstance(other.breakdown, DividesByZero):
            return "it makes a denominator zero"
        return "it does not satisfy " + (
            "the original equation" if len(problem.equations) == 1 else "all the equations"
        )
    if reason == "fallback":
        return "it is trivial"
    if reason == "not positive":
        return "it is not positive"
    is_first = name == problem.unknowns[0].name
    if reason == "not wanted":
        return f"the {problem.prefer} {'one' if is_first else 'answer'} is wanted"
    return "it is out of range" if is_first else "it puts the answer out of range"


def _ambiguous(problem: Problem, unknown: Quantity, values: list[float]) -> str:
    advice = "Say which is meant, with `root: smaller`, `root: larger` or a narrower `within: [lowest, highest]`"
    if len(problem.unknowns) == 1 and not unknown.unit.terms:
        advice += ", or ask for them all with `root: all`"
    if unknown != problem.unknowns[0]:
        advice += f", and put `{unknown.name}` first in `find`"
    return f"`{unknown.name}` has more than one possible root: {_amounts(values, unknown)}. {advice}"


def _undetermined(problem: Problem) -> str:
    unknowns = listed(unknown.name for unknown in problem.unknowns)
    if len(problem.unknowns) == 1:
        return f"does not fix {unknowns}: with these numbers the equation holds for endlessly many values"
    return f"does not fix {unknowns}: with these numbers one equation only repeats what the others say"


def _no_root(problem: Problem, found: list[Candidate]) -> str:
    """Completes 'the step …'."""
    first, several = problem.unknowns[0], len(problem.unknowns) > 1
    opening = f"has no {'solution' if several else 'root'} for {listed(unknown.name for unknown in problem.unknowns)}"
    if problem.within:
        opening += f" with {first.name}" if several else ""
        opening += f" between {ends_text(problem.within, first)}"
    if outside := _values([candidate for candidate in found if candidate.is_true], first):
        return f"{opening}. Outside that range it has {_amounts(outside, first)}"
    worked = [candidate for candidate in found if not candidate.by_trial]
    if not worked:
        return opening
    complete = [candidate for candidate in worked if len(candidate.roots) == len(problem.unknowns)]
    if complete and not complete[0].route.stop:
        return f"{opening}: {_false_root(problem, complete[0])}"
    if worked[0].breakdown:
        return f"{opening}: with these numbers its working {worked[0].breakdown}"
    if several:
        return f"{opening}: with these numbers the equations contradict one another"
    return f"{opening}: with these numbers {first.name} drops out of the equation, and what is left is not true"


def _false_root(problem: Problem, candidate: Candidate) -> str:
    values = listed(f"{other.name} = {_amounts([candidate.roots[other.name]], other)}" for other in problem.unknowns)
    equation = "the equation" if len(problem.equations) == 1 else "an equation"
    if not candidate.sides:
        return f"the working leads to {values}, but there {equation} {candidate.breakdown}"
    sides = listed(number_text(rounded(side, 4)) for side in candidate.sides)
    cause = f"the working leads to {values}, but that makes the sides of {equation} {sides}"
    unknowns = {unknown.name for unknown in problem.unknowns}
    calls = (node for whole in problem.equations for node in walk(whole) if isinstance(node, Call))
    suspects = {FUNCTIONS[node.function].range_note for node in calls if refs(node) & unknowns} - {""}
    return f"{cause}. {suspects.pop()}" if len(suspects) == 1 else cause
