"""What a class's marks come to: totals, each question's facility, and attainment."""

from __future__ import annotations

import statistics
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from stepmark.document.answer_tables import numbers_text
from stepmark.records.manifest import Manifest
from stepmark.records.marks.columns import section_name
from stepmark.records.marks.marks import Marks, numbers_of
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.states import State
from stepmark.records.marks.totals import paper_total, section_total
from stepmark.records.marks.values import Mark
from stepmark.report.attainment import Attainment, attainment_of, outcomes_of, shares_of
from stepmark.report.settings import Settings

Marked = Sequence[tuple[Script, Mapping[str, Mark]]]
_SPREAD: tuple[Callable[[list[float]], float], ...] = (statistics.fmean, statistics.median, statistics.pstdev, min, max)


@dataclass(frozen=True)
class StudentResult:
    """A student's result. `total` is "AB" if absent and None if unmarked. `outcomes` are in percent.

    Only a finished script has outcomes. `older_key` are the numbers of the answers that were marked under an older key.
    """

    id: str
    name: str
    code: str
    sections: tuple[float | None, ...]
    total: Mark | None
    outcomes: Mapping[str, float]
    state: State = "finished"
    older_key: tuple[str, ...] = ()


@dataclass(frozen=True)
class Facility:
    """How easy a question was. Of the marked students `offered` it, some `attempted` it, with a mean of `percent`."""

    id: str
    numbers: tuple[str, ...]
    outcome: str
    out_of: float
    offered: int
    attempted: int
    mean: float | None
    percent: float | None

    @property
    def place(self) -> str:
        return numbers_text(self.numbers)


@dataclass(frozen=True)
class Totals:
    """The spread of the totals of the `marked` students, whose scripts are finished; None while there are none.

    The deviation is the class's own, not an estimate from a sample.
    """

    marked: int
    absent: int
    unmarked: int
    mean: float | None = None
    median: float | None = None
    deviation: float | None = None
    lowest: float | None = None
    highest: float | None = None
    unfinished: int = 0


@dataclass(frozen=True)
class Results:
    """A class's results. `sections` pairs each one's name with its marks."""

    out_of: float
    sections: tuple[tuple[str, float], ...]
    totals: Totals
    students: tuple[StudentResult, ...]
    questions: tuple[Facility, ...]
    outcomes: tuple[Attainment, ...]
    levels: tuple[float, ...]
    basis: str


def results_of(marks: Marks, settings: Settings) -> Results | None:
    """The results, or None until somebody has a mark. Everyone is listed, but only finished scripts are in a figure."""
    manifest, exam = marks.manifest, marks.manifest.exam
    students, marked, shares, totals = [], [], [], []
    for script in marks.scripts.all:
        given, state = marks.of(script), marks.state(script)
        total, percents = paper_total(exam.sections, given), {}
        if state == "finished" and isinstance(total, float):
            marked.append((script, given))
            totals.append(total)
            shares.append(shares_of(manifest, script, given, settings.basis))
            percents = {name: float(100 * gained / most) for name, (gained, most) in shares[-1].items() if name}
        if state != "not started" or script.expected:
            sections = tuple(section_total(section, given) for section in exam.sections)
            figures = (sections, total, percents, state, tuple(marks.flagged(script)))
            students.append(StudentResult(script.id, script.name, script.paper.code, *figures))
    if not any(isinstance(student.total, float) for student in students):
        return None
    states = Counter(student.state for student in students)
    spread = [measure(totals) for measure in _SPREAD] if totals else []
    counts = Totals(len(marked), states["absent"], states["not started"], *spread)  # type: ignore[arg-type]
    return Results(
        out_of=exam.marks,
        sections=tuple((section_name(section), section.marks) for section in exam.sections),
        totals=replace(counts, unfinished=states["unfinished"]),
        students=tuple(students),
        questions=_facilities(manifest, marked),
        outcomes=tuple(attainment_of(outcome, shares, settings) for outcome in outcomes_of(manifest)),
        levels=tuple(map(float, settings.levels)),
        basis=settings.basis,
    )


def _facilities(manifest: Manifest, marked: Marked) -> tuple[Facility, ...]:
    """The facility of each question, not of each number. An attempt that did not count enters too: it was as hard."""
    order = {number: index for index, number in enumerate(numbers_of(manifest))}
    had: dict[tuple[str, float], list[tuple[str, Mark | None]]] = {}
    for script, given in marked:
        for question in script.paper.questions:
            had.setdefault((question.id, question.marks), []).append((question.number, given.get(question.number)))
    facilities = []
    for (name, most), answers in had.items():
        numbers = tuple(sorted({number for number, _ in answers}, key=order.__getitem__))
        earned = [mark for _, mark in answers if isinstance(mark, float)]
        mean = statistics.fmean(earned) if earned else None
        percent = None if mean is None else 100 * mean / most
        outcome = manifest.sources[name].co
        facilities.append(Facility(name, numbers, outcome, most, len(answers), len(earned), mean, percent))
    return tuple(sorted(facilities, key=lambda facility: (order[facility.numbers[0]], facility.id)))
