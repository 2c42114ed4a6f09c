"""The columns of a mark sheet."""

from __future__ import annotations

import hashlib
import os.path
from dataclasses import dataclass

from stepmark.records.manifest import Manifest, SectionRecord
from stepmark.records.marks.marks import Marks, numbers_of
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.totals import Group


@dataclass(frozen=True)
class Column:
    """A sub-question. `co` is empty unless every paper has the same one at this number."""

    number: str
    marks: float
    co: str


def columns_of(manifest: Manifest) -> list[Column]:
    marks: dict[str, float] = {}
    outcomes: dict[str, set[str]] = {}
    for paper in manifest.students:
        for question in paper.questions:
            marks[question.number] = question.marks
            outcomes.setdefault(question.number, set()).add(manifest.sources[question.id].co)
    return [
        Column(number, marks[number], min(outcomes[number]) if len(outcomes[number]) == 1 else "")
        for number in numbers_of(manifest)
    ]


def group_name(group: Group) -> str:
    """A group's heading: 2a and 2b are Q2."""
    if len(group) == 1:
        return f"Q{group[0]}"
    stem = os.path.commonprefix(group).rstrip("abcdefghijklmnopqrstuvwxyz")  # noqa: RUF071 - these are not paths
    whole = stem and not any(number.removeprefix(stem)[:1].isdigit() for number in group)
    return f"Q{stem}" if whole else f"Q{group[0]}–{group[-1]}"


def section_name(section: SectionRecord) -> str:
    """A section's heading: Q1A, or for an either/or Q2/3."""
    if section.attempt == 1 and len(section.groups) == 2:
        first, second = (group_name(group)[1:].rstrip("abcdefghijklmnopqrstuvwxyz") for group in section.groups)
        return f"Q{first}" if first == second else f"Q{first}/{second}"
    return group_name(tuple(number for group in section.groups for number in group))


def notes_of(marks: Marks, script: Script) -> str:
    """What the workbook says beside a script's row."""
    notes = ["Unfinished"] if marks.state(script) == "unfinished" else []
    if flagged := marks.flagged(script):
        notes.append(f"Older key: {', '.join(flagged)}")
    return ". ".join(notes)


def edition_of(marks: Marks) -> str:
    """A digest of all that a workbook shows, marks and the order of its rows aside."""
    manifest, exam = marks.manifest, marks.manifest.exam
    sections = [(section.attempt, section.marks, section.groups) for section in exam.sections]
    rows = sorted(_row_facts(marks, script) for script in marks.scripts.all)
    shown = (exam.subject, exam.code, exam.session, sections, columns_of(manifest), rows)
    return hashlib.sha256(repr(shown).encode()).hexdigest()[:12]


def _row_facts(marks: Marks, script: Script) -> tuple[str, ...]:
    ids = (asked.id for asked in script.paper.questions)
    return script.id, script.name, script.paper.code, notes_of(marks, script), *ids, *script.answer_keys.values()
