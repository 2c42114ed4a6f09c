"""Saying what the bank lacks when a paper cannot be set as asked."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from stepmark.assemble.candidates import WANTED, Shelf, Stock
from stepmark.assemble.exam import Exam
from stepmark.assemble.goals import Goal
from stepmark.assemble.mix import Demand, best_mix
from stepmark.core.errors import Place, listed, quoted
from stepmark.core.labels import in_words, marks_text
from stepmark.core.random_stream import Stream


def shortages(exam: Exam, demand: Demand, missed: Sequence[Goal] = ()) -> list[tuple[Place, str]] | None:
    """The fewest new questions that would fill the paper and mend what was `missed`; None if none would."""
    # The advice should not change from run to run, so it has no part in the seed.
    mix = best_mix(replace(demand, binding=(*demand.binding, *missed)), Stream("shortage"), wishing=True)
    if mix is None:
        return None
    needs = Counter(_need(exam, demand.stock, shelf, missed) for shelf in mix.picks if shelf.claim == WANTED)
    return [
        (place, f"{who} needs {in_words(count)} more {sort} question{'s' * (count > 1)}{detail}")
        for (place, who, sort, detail), count in needs.items()
    ]


def _need(exam: Exam, stock: Stock, shelf: Shelf, missed: Sequence[Goal]) -> tuple[Place, str, str, str]:
    section = exam.sections[stock.pools[shelf.pool].sections[0]]
    sort, detail = f"{marks_text(shelf.marks)}-mark", ""
    if any(goal.numerical for goal in missed) and section.kinds in ((), ("choice",)):
        sort += " numerical" if shelf.numerical else " theory"
    if section.kinds:
        sort += " " + listed((kind.replace("choice", "multiple-choice") for kind in section.kinds), "or")
    if shelf.level and any(goal.level for goal in missed):
        detail = f" at level {shelf.level}"
    if section.topics:
        detail += f" on {quoted(section.topics, 'or')}"
    if shelf.unit:
        return exam.place, f"unit {shelf.unit}", sort, detail
    if not section.topics:
        detail += f" of the subject `{exam.subject}`" if exam.subject else " with no `subject`, as the exam has none"
    return section.at.place, "the bank", sort, detail


def miss_text(goal: Goal, picks: Sequence[Shelf]) -> str:
    reached, target = marks_text(goal.reached(picks)), f"{float(round(goal.target, 1)):g}"
    if goal.numerical:
        return f"numerical questions have {reached} of the marks offered, where the exam asks for {target}"
    what = f"unit {goal.unit}" if goal.unit else f"level {goal.level}"
    return f"{what} has {reached} of the marks offered, where the course asks for {target}"
