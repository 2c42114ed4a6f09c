"""The questions of an exam: as they stand, picked again, or exchanged."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from typing import Any

from markupsafe import Markup

from stepmark.assemble.candidates import Candidates, must_part
from stepmark.assemble.choose import choose_questions, named_choices
from stepmark.assemble.exam import Exam, read_exam
from stepmark.assemble.slots import Slot
from stepmark.assemble.syllabus import level_of
from stepmark.build.editions import choose_editions
from stepmark.build.reopening import exam_for
from stepmark.build.selection import (
    avoided_questions,
    choice_conflicts,
    forced_slots,
    issued_slots,
    without_lost_bars,
)
from stepmark.compile.model import Tags
from stepmark.core.errors import Fault, Faults, Place, error, located
from stepmark.core.random_stream import Stream, secret_seed
from stepmark.document.question import question_blocks
from stepmark.records.built import issued_manifest
from stepmark.report.plan import plan_of
from stepmark.sampling.sample import draw_variant
from stepmark.workspace.exam_file import Listing
from stepmark.workspace.excerpt import html
from stepmark.workspace.unusable import without_unusable


@dataclass(frozen=True)
class Target:
    """An exam file and the folder that it is built into. `seed` picks what the file leaves open, until it is built."""

    exam: Path
    output: Path
    seed: str


@dataclass(frozen=True)
class Plan:
    """`profile` is what `plan_of` gives. `texts` has each question by its number, with one student's numbers."""

    profile: Mapping[str, Any]
    texts: Mapping[str, Markup]
    units: tuple[str, ...]
    differs: bool
    warnings: tuple[Fault, ...]


@dataclass(frozen=True)
class Candidate:
    """One that is `alike` has the unit and level of the question that it would replace."""

    tags: Tags
    unit: int
    level: str
    alike: bool


def _current(target: Target, faults: Faults) -> tuple[Exam, tuple[Slot, ...], frozenset[str], bool]:
    """What a build would print, and whether it would have to be forced."""
    exam = exam_for(target.exam, target.output)
    issued = issued_manifest(target.output)
    if not issued:
        avoided = avoided_questions(exam, target.output)
        return exam, choose_questions(exam, target.seed, faults, avoided=avoided), avoided, False
    avoided = avoided_questions(exam, target.output, faults)
    faults.extend(exam.warnings)
    choose_editions(exam, issued, target.output, faults, force=False)
    exam = without_lost_bars(exam)
    differs = bool(choice_conflicts(exam, issued, avoided))
    slots = forced_slots(exam, issued, avoided, faults) if differs else issued_slots(exam, issued, faults)
    return exam, slots, avoided, differs


def _listing(slots: Sequence[Slot]) -> Listing:
    return [
        [[slot.question.id for slot in group] for _, group in groupby(section, lambda slot: slot.group)]
        for _, section in groupby(slots, lambda slot: slot.section)
    ]


def plan(target: Target) -> Plan:
    faults, texts = Faults(), {}
    exam, slots, avoided, differs = _current(target, faults)
    figures = 1
    for slot in slots:
        with located(slot.question.place):
            variant = draw_variant(slot.question, Stream("sample", slot.question.id))
            texts[slot.number] = html().blocks(question_blocks(variant, figures))
        figures += bool(slot.question.figure)
    units = tuple(unit.title for unit in exam.syllabus)
    return Plan(plan_of(exam, slots, avoided, faults), texts, units, differs, faults.found)


def current_slots(target: Target) -> tuple[Slot, ...]:
    return _current(target, Faults())[1]


def current_listing(target: Target) -> Listing:
    return _listing(current_slots(target))


def question_files(target: Target) -> list[Path]:
    questions = (question for slot in current_slots(target) for question in slot.questions)
    return [question.tags.path for question in questions if question.tags.path]


def pick_again(target: Target) -> tuple[Listing, tuple[Fault, ...]]:
    """Choose the questions afresh. Pinned ones stay in their places, and any with mistakes are passed over."""
    exam, faults = read_exam(target.exam), Faults()
    seats = {
        name: (index, place)
        for index, section in enumerate(exam.sections)
        for place, group in enumerate(section.listed)
        for name in group
        if name in exam.pin
    }
    emptied = replace(exam, sections=tuple(replace(section, listed=()) for section in exam.sections))
    avoided, seed = avoided_questions(exam, target.output), secret_seed()
    if len(exam.unread.sources) > 1:
        emptied, _, warnings = without_unusable(
            emptied,
            lambda narrower: named_choices(narrower, seed, Faults(), avoided, seats),
            lambda choices: (name for _, names, _ in choices for name in names),
        )
        faults.extend(warnings)
    return _listing(choose_questions(emptied, seed, faults, avoided=avoided, issued=seats)), faults.found


def candidates(target: Target, question: str) -> tuple[str, Tags, list[Candidate], Listing]:
    """The question's number and tags, what could stand in its place, the most alike first, and the paper as it is."""
    exam, slots, avoided, _ = _current(target, Faults())
    slot = next((slot for slot in slots if slot.question.id == question), None)
    if slot is None:
        raise error(Place(), f"`{question}` is no longer in this paper. Go back to its questions")
    old, allowed = slot.question.tags, Candidates(replace(exam, pin={}), (), {}, Faults())
    taken = [other.question.tags for other in slots if other is not slot]

    def place(tags: Tags) -> tuple[int, str]:
        unit = exam.unit_of(tags)
        return unit.number if unit else 0, level_of(tags.bloom)

    found = [
        Candidate(tags, *place(tags), place(tags) == place(old))
        for tags in exam.bank.tags.values()
        if tags.id not in (question, *exam.bar, *avoided)
        and not any(must_part(tags, other) for other in taken)
        and slot.question.marks in (tags.marks, *tags.also_for)
        and allowed.admits(slot.section, tags)
    ]
    found.sort(key=lambda new: (not new.alike, new.unit != place(old)[0], new.unit, new.tags.kind != old.kind))
    return slot.number, replace(old, marks=slot.question.marks), found, _listing(slots)
