"""A term's results: the tests, the board's sheets and the settings put together."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from stepmark.core.errors import Faults, Place, listed, quoted, some
from stepmark.core.labels import outcomes_in
from stepmark.load.course import CourseSpec
from stepmark.records.marks.values import Mark
from stepmark.report.attainment import Attainment, outcomes_of
from stepmark.report.saved_settings import attainment_fields
from stepmark.report.settings import BOARD_HEADS, END_EXAM, HEADS, MEAN, THEORY, Settings, outcome_key
from stepmark.report.term import calculation
from stepmark.report.term.board_marks import BoardMarks
from stepmark.report.term.calculation import HeadResult, OutcomeResult
from stepmark.report.term.class_tests import ClassTest, Student, loose_key, natural_order
from stepmark.report.term.rules import HEADING, RULES
from stepmark.report.term.term_file import TermFile, TermSpec, place_of

_USUAL_COLUMNS = 7
T = TypeVar("T")


@dataclass(frozen=True)
class TermStudent:
    """A row of the sheet of the tests. A mark is "AB" for an absentee, and None where there is none yet.

    `states` has each script's, or "not listed". `heads` has the marks that a sheet gave, and the theory total.
    """

    id: str
    names: tuple[str, ...]
    roll: str
    enrolment: str
    seat: str
    states: tuple[str, ...]
    totals: tuple[Mark | None, ...]
    mean: Mark | None
    heads: Mapping[str, Mark | None]

    @property
    def name(self) -> str:
        return " / ".join(self.names)


@dataclass(frozen=True)
class TermResults:
    """A term's figures. `tests` pairs each test's name with its folder's.

    `matrix` has a row for every outcome, under the names of `programme`. `settings` are those used, as text.
    """

    subject: str
    code: str
    tests: tuple[tuple[str, str], ...]
    out_of: float
    students: tuple[TermStudent, ...]
    heads: tuple[HeadResult, ...]
    end_exam: Attainment
    outcomes: tuple[OutcomeResult, ...]
    matrix: Mapping[str, tuple[int, ...]]
    matrix_source: str
    programme: Mapping[str, float | None]
    settings: Mapping[str, str]


@dataclass(frozen=True)
class Term:
    """All that a term's results are worked out from."""

    folder: Path
    tests: tuple[ClassTest, ...]
    board: BoardMarks
    course: CourseSpec | None
    file: TermFile
    settings: Settings

    @property
    def spec(self) -> TermSpec:
        return self.file.spec

    def pass_percent(self, head: str) -> Decimal:
        """A test passes as their mean does."""
        return self.spec.pass_percents.get(head if head in HEADS else MEAN, self.spec.pass_percent)


def term_outcomes(tests: Sequence[ClassTest], course: CourseSpec | None, spec: TermSpec) -> list[str]:
    """The outcomes of the tests and of the whole course, since the end exam covers them all."""
    names = [outcome for test in tests for outcome in outcomes_of(test.marks.manifest)]
    names += [outcome for test in tests for unit in test.exam.units for outcome in outcomes_in(unit.co)]
    names += [*(outcome for unit in course.units for outcome in unit.co), *course.co_po] if course else []
    spelt = {outcome_key(name): name for name in reversed(names or list(spec.co_po))}
    tested = (outcome for test in tests for outcome in outcomes_of(test.marks.manifest))
    return sorted({*spelt.values(), *tested}, key=natural_order)


def term_results(term: Term, faults: Faults) -> TermResults:
    spec, settings, exam = term.spec, term.settings, term.tests[0].exam
    students = tuple(_row(term, student) for student in term.board.students)
    shares = [
        [calculation.shares_in(*sat, spec, settings) for sat in zip(term.tests, student.scripts, strict=True)]
        for student in term.board.students
    ]
    end_marks = (student.heads[END_EXAM] for student in students)
    end_exam = calculation.end_exam_result(end_marks, term.board.out_of[END_EXAM], spec, settings)
    survey = _by_outcome(term, "survey", spec.survey, faults)
    outcomes = tuple(
        calculation.outcome_result(outcome, shares, end_exam, survey.get(outcome), spec, settings)
        for outcome in settings.targets
    )
    columns, matrix, source = _matrix(term, faults)
    programme = {
        name: calculation.programme_result(((row.attainment, matrix[row.outcome][index]) for row in outcomes), spec)
        for index, name in enumerate(columns)
    }
    heads = _heads(term, students, faults)
    faults.raise_errors()
    tests = tuple((test.name, test.folder.resolve().name) for test in term.tests)
    code = next((test.exam.code for test in term.tests if test.exam.code), "")
    figures = (students, heads, end_exam, outcomes, matrix, source, programme)
    return TermResults(exam.subject, code, tests, exam.marks, *figures, _fields(term, columns, matrix, survey))


def _row(term: Term, student: Student) -> TermStudent:
    sat = list(zip(term.tests, student.scripts, strict=True))
    states = tuple(test.marks.state(script) if script else "not listed" for test, script in sat)
    totals = tuple(calculation.total_in(test, script, term.spec) for test, script in sat)
    mean = calculation.mean_of(totals, term.spec)
    heads = {head: student.heads.get(head) for head in BOARD_HEADS}
    heads |= {MEAN: mean, THEORY: calculation.theory_total(mean, heads[END_EXAM])}
    # The tests' number is taken for the roll number, unless a sheet shows it to be one of the others.
    numbers = {kind: student.numbers.get(kind, "") for kind in ("roll", "enrolment", "seat")}
    own = next((kind for kind, number in numbers.items() if number and loose_key(number) == loose_key(student.id)), "")
    numbers[own or "roll"] = max(student.id, numbers[own], key=len) if own else student.id
    roll, enrolment, seat = numbers.values()
    return TermStudent(student.id, student.names, roll, enrolment, seat, states, totals, mean, heads)


def full_marks(term: Term) -> dict[str, float]:
    """The full marks of each head for which they are known."""
    tests, board = float(term.tests[0].exam.marks), term.board.out_of
    return {**{test.name: tests for test in term.tests}, MEAN: tests, THEORY: tests + board[END_EXAM], **board}


def _heads(term: Term, students: Sequence[TermStudent], faults: Faults) -> tuple[HeadResult, ...]:
    marks = {test.name: [student.totals[index] for student in students] for index, test in enumerate(term.tests)}
    marks |= {head: [student.heads[head] for student in students] for head in HEADS}
    out_of, results = full_marks(term), []
    for head, given in marks.items():
        lacking = [student.id for student, mark in zip(students, given, strict=True) if mark is None]
        if head in HEADS[1:] and len(lacking) == len(students):
            continue
        if head not in out_of:
            advice = f"Give them on the term's page, or here as `out_of: {{{head}: 25}}`"
            faults.warn(place_of(term.folder), f"{head} is not analysed, since its full marks are not known. {advice}")
            continue
        if lacking and head in BOARD_HEADS:
            faults.warn(Place(), f"no sheet has a mark in {head} for {some(lacking)}, so they are not counted in it")
        percents = term.pass_percent(head), term.spec.high_percent
        results.append(calculation.head_result(head, given, out_of[head], *percents))
    return tuple(results)


def _by_outcome(term: Term, key: str, values: Mapping[str, T], faults: Faults | None) -> dict[str, T]:
    """The values under the outcomes' own spelling. With `faults`, a name that is no outcome is an error."""
    keyed = {outcome_key(name): value for name, value in values.items()}
    outcomes = list(term.settings.targets)
    for name in values:
        if faults and outcome_key(name) not in map(outcome_key, outcomes):
            place = (term.file.at[key] / key / name).place if key in term.file.at else Place()
            faults.add(place, f"`{name}` is not an outcome. This course has {quoted(outcomes) or 'none'}")
    return {outcome: keyed[outcome_key(outcome)] for outcome in outcomes if outcome_key(outcome) in keyed}


def _matrix(term: Term, faults: Faults) -> tuple[list[str], dict[str, tuple[int, ...]], str]:
    """The names of the columns, a row for each outcome, and where the rows come from."""
    course = _by_outcome(term, "", term.course.co_po if term.course else {}, None)
    rows = course | _by_outcome(term, "co_po", term.spec.co_po, faults)
    names = list(term.spec.programme_outcomes)
    used = max((index + 1 for row in rows.values() for index, strength in enumerate(row) if strength), default=0)
    names += [f"PO{number + 1}" for number in range(len(names), max(used, len(names) or _USUAL_COLUMNS))]
    if len(set(names)) < len(names):
        faults.add(place_of(term.folder), f"two columns of the CO–PO matrix have one name: {listed(names)}")

    def filled(given: Mapping[str, Iterable[int]]) -> dict[str, tuple[int, ...]]:
        return {name: (*given.get(name, ()), *[0] * len(names))[: len(names)] for name in term.settings.targets}

    if not term.settings.targets:
        faults.warn(Place(), "there is no attainment, because the tests have no course that gives them outcomes")
    elif not used:
        advice = "Fill it in on the term's page, or here under `co_po`"
        faults.warn(place_of(term.folder), f"this course has no CO–PO matrix, so there is no PO attainment. {advice}")
    elif unmapped := [name for name, row in filled(rows).items() if not any(row)]:
        faults.warn(place_of(term.folder), f"the CO–PO matrix maps {listed(unmapped)} to no programme outcome")
    source = "the course's own" if filled(rows) == filled(course) else "as entered for this term"
    return names, filled(rows), source if used else ""


def _fields(
    term: Term, columns: Sequence[str], matrix: Mapping[str, Sequence[int]], survey: Mapping[str, Decimal]
) -> dict[str, str]:
    """Every setting in force, as the text of its field. What is blank follows a more general setting."""
    spec = term.spec
    fields = {rule.key: _text(getattr(spec, rule.key)) for rule in RULES} | attainment_fields(term.settings)
    fields |= {key: getattr(spec, key) or _on_papers(term.tests, key) for key in HEADING}
    fields |= {f"pass_percents.{head}": _text(spec.pass_percents.get(head)) for head in HEADS}
    fields |= {f"out_of.{head}": _text(term.board.out_of.get(head)) for head in BOARD_HEADS}
    fields |= {f"survey.{outcome}": _text(survey.get(outcome)) for outcome in matrix}
    fields |= {f"co_po.{outcome}": ", ".join(map(str, row)) for outcome, row in matrix.items()}
    return fields | {"programme_outcomes": ", ".join(columns)}


def _text(value: object) -> str:
    return "" if value is None else f"{value:g}" if isinstance(value, float) else str(value)


def _on_papers(tests: Sequence[ClassTest], key: str) -> str:
    """What the latest test that has one printed for this line of the heading."""
    values = (test.exam.session if key == "session" else test.exam.heading.get(key) for test in reversed(tests))
    return re.sub(r"\s+", " ", next((value for value in values if value and isinstance(value, str)), ""))
