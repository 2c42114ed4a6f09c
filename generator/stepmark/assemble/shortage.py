"""Saying what the bank lacks when a paper cannot be set as asked."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from stepmark.assemble.candidates import MISSING, Candidates, Category
from stepmark.assemble.exam import Exam
from stepmark.assemble.goals import Goal
from stepmark.assemble.mix import Demand, best_mix
from stepmark.core.errors import Place, listed, quoted
from stepmark.core.labels import in_words, marks_text
from stepmark.core.random_stream import Stream


def shortages(exam: Exam, demand: Demand, missed: Sequence[Goal] = ()) -> list[tuple[Place, str]] | None:
    """The fewest new questions that would fill the paper and mend what was `missed`; None if none would."""
    # The advice should not change from run to run, so it has no part in the seed.
    mix = best_mix(replace(demand, binding=(*demand.binding, *missed)), Stream("shortage"), with_missing=True)
    if mix is None:
        return None
    needs = Counter(
        _need(exam, demand.candidates, category, missed) for category in mix.picks if category.claim == MISSING
    )
    return [
        (place, f"{who} needs {in_words(count)} more {sort} question{'s' if count > 1 else ''}{detail}")
        for (place, who, sort, detail), count in needs.items()
    ]


def _need(
    exam: Exam, candidates: Candidates, category: Category, missed: Sequence[Goal]
) -> tuple[Place, str, str, str]:
    section = exam.sections[candidates.pools[category.pool].sections[0]]
    sort, detail = f"{marks_text(category.marks)}-mark", ""
    if category.varies:
        sort += " randomized"
    elif any(goal.numerical for goal in missed) and section.kinds in ((), ("choice",)):
        sort += " numerical" if category.numerical else " theory"
    if section.kinds:
        sort += " " + listed((kind.replace("choice", "multiple-choice") for kind in section.kinds), "or")
    if category.level and any(goal.level for goal in missed):
        detail = f" at level {category.level}"
    if section.topics:
        detail += f" on {quoted(section.topics, 'or')}"
    if category.unit:
        return exam.place, f"unit {category.unit}", sort, detail
    if not section.topics:
        detail += f" of the subject `{exam.subject}`" if exam.subject else " with no `subject`, as the exam has none"
    return section.at.place, "the bank", sort, detail


def floor_shortfall(exam: Exam, demand: Demand) -> str:
    """Why the floor of own numbers cannot be met: the most that the bank allows, and what would raise that."""
    floor = demand.floor
    assert floor

    def cannot_reach(halves: int) -> bool:
        lower = replace(floor, marks=Fraction(halves, 2))
        return best_mix(replace(demand, floor=lower), Stream("floor")) is None

    most = Fraction(bisect_left(range(int(2 * floor.marks)), True, key=cannot_reach) - 1, 2)
    cause = f"`own_numbers` is {marks_text(floor.marks)}, but no paper from this bank has more than {marks_text(most)}"
    if needs := shortages(exam, demand):
        return f"{cause}. Lower it, or add to the bank: {listed(need for _, need in needs)}"
    return f"{cause}. Lower it, or pin and list fewer questions whose numbers do not vary"


def miss_text(goal: Goal, picks: Sequence[Category]) -> str:
    reached, target = marks_text(goal.reached(picks)), f"{float(round(goal.target, 1)):g}"
    if goal.numerical:
        return f"numerical questions have {reached} of the marks offered, where the exam asks for {target}"
    what = f"unit {goal.unit}" if goal.unit else f"level {goal.level}"
    return f"{what} has {reached} of the marks offered, where the course asks for {target}"
