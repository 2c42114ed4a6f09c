"""The gaps between a course's questions and a pattern, as the course's page shows them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from stepmark.assemble.exam import Exam, read_exam, unsaved_exam
from stepmark.assemble.gaps import Cell, Gap, coverage
from stepmark.assemble.syllabus import LEVELS, unit_targets
from stepmark.core.errors import Fault, NotFound, Place, StepmarkError, counted, error
from stepmark.files.yaml_writer import Inline, Keys, yaml_text
from stepmark.workspace.courses import Courses
from stepmark.workspace.exams import OpenExam
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.patterns import Patterns
from stepmark.workspace.unusable import without_unusable


@dataclass(frozen=True)
class Count:
    """The questions of one unit, marks and level. Each gap comes with the number of questions that it lacks."""

    level: str
    held: int
    needed: int
    blocking: Counter[Gap]
    misfitting: Counter[Gap]


@dataclass(frozen=True)
class UnitCounts:
    """A unit's counts by marks and then level. `target` is its share of the marks that the paper offers."""

    number: int
    title: str
    target: Fraction
    rows: dict[Fraction, list[Count]]


@dataclass(frozen=True)
class Need:
    """So many questions, without which there is no paper. They may be of any level, and in any of `units`."""

    count: int
    marks: Fraction
    kinds: tuple[str, ...]
    topics: tuple[str, ...]
    units: tuple[int, ...]
    varies: bool


@dataclass(frozen=True)
class Gaps:
    """`misfits` is how many more questions would meet the table once the `needs` are met; None if none would.

    `unplaced` counts by their marks the questions of these units for which the pattern has no place.
    """

    units: tuple[UnitCounts, ...]
    levels: tuple[str, ...]
    offered: Fraction
    needs: tuple[Need, ...]
    misfits: int | None
    unplaced: Counter[Fraction]
    warnings: tuple[Fault, ...]


def gaps_of_pattern(folder: WorkingFolder, course: str, pattern: str, units: Sequence[int]) -> Gaps:
    """The gaps of a new exam. With no `units` it covers the whole course."""
    count, shape = len(Courses(folder).find(course).spec.units), Patterns(folder).find(pattern)
    if max(units, default=0) > count:
        raise NotFound(course)
    if max(shape.units, default=0) > count:
        cause = f"this pattern has a section on unit {max(shape.units)}, and the course has {counted(count, 'unit')}"
        raise error(Place(), f"{cause}. Choose another pattern, or change its sections")
    keys: Keys = {"course": course, "pattern": pattern, "units": Inline(list(units))}
    return folder.run(_of_text, folder.root / "exams" / "new.yaml", yaml_text(keys))


def gaps_of_exam(exam: OpenExam, units: Sequence[int]) -> Gaps:
    """The gaps if all of an exam's questions but the pinned ones were picked again, from these units."""
    return exam.folder.run(_of_file, exam.target().exam, tuple(units))


def _of_text(path: Path, text: str) -> Gaps:
    try:
        return _gaps(unsaved_exam(path, text))
    except StepmarkError as failure:
        faults = (replace(fault, place=Place()) if not fault.place.file else fault for fault in failure.faults)
        raise StepmarkError(*faults) from None


def _of_file(path: Path, units: tuple[int, ...]) -> Gaps:
    exam = read_exam(path)
    return _gaps(replace(exam, covers=units, sections=tuple(replace(part, listed=()) for part in exam.sections)))


def _gaps(exam: Exam) -> Gaps:
    exam, found, warnings = without_unusable(exam, coverage, lambda found: found.used)
    levels = LEVELS if any(unit.table for unit in exam.units) else ("",)
    targets = unit_targets(exam.units, exam.offered)

    def count(cell: Cell) -> Count:
        blocking, misfitting = (
            Counter(gap for gap in gaps or () if gap.cell == cell) for gaps in (found.blocking, found.misfitting)
        )
        return Count(cell.level, found.held[cell], found.needed[cell], blocking, misfitting)

    units = []
    for unit in exam.units:
        rows = {
            marks: [count(Cell(unit.number, marks, level)) for level in levels] for marks in _marks(exam, unit.number)
        }
        units.append(UnitCounts(unit.number, unit.title, targets[unit.number], rows))
    needs = Counter((gap.cell.marks, gap.kinds, gap.topics, gap.units, gap.varies) for gap in found.blocking)
    return Gaps(
        units=tuple(units),
        levels=levels,
        offered=exam.offered,
        needs=tuple(Need(number, *need) for need, number in sorted(needs.items())),
        misfits=None if found.misfitting is None else len(found.misfitting),
        unplaced=_unplaced(exam),
        warnings=warnings,
    )


def _marks(exam: Exam, unit: int) -> list[Fraction]:
    """The marks of the places that the unit's questions may fill."""
    sections = (section for section in exam.sections if exam.syllabus[unit - 1] in exam.units_of(section))
    return sorted({marks for section in sections for split in section.splits for marks in split})


def _unplaced(exam: Exam) -> Counter[Fraction]:
    places = {unit.number: set(_marks(exam, unit.number)) for unit in exam.units}
    return Counter(
        tags.marks
        for tags in exam.bank.tags.values()
        if (unit := exam.unit_of(tags))
        and unit.number in places
        and places[unit.number].isdisjoint((tags.marks, *tags.also_for))
    )
