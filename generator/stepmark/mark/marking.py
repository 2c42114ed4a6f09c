"""Marking the scripts of an exam that was built."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path

from stepmark.core.errors import BadInput, Fault, Place, StepmarkError, error, located
from stepmark.core.labels import marks_number
from stepmark.document.question import question_blocks
from stepmark.document.solution import Row
from stepmark.mark.advice import Advice, advice_of
from stepmark.mark.issued import IssuedKey, issued_key, recorded_answers
from stepmark.mark.judge import judge
from stepmark.mark.lookalikes import lookalikes
from stepmark.mark.scheme import Scheme
from stepmark.mark.written import quantities, read_written
from stepmark.records.built import built_manifest
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest, QuestionRecord
from stepmark.records.marks.changes import merge_copy, save_changes
from stepmark.records.marks.marks import Marks, read_marks
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.store import Entry, marks_lock
from stepmark.records.marks.totals import paper_total
from stepmark.records.marks.update import WorkbookReport, sound, update_workbook
from stepmark.records.marks.values import ABSENT, Mark, parse_mark
from stepmark.render.plain import block_lines
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Blocks


@dataclass(frozen=True)
class Answer:
    """One sub-question of a script. `mark` is None until it is marked, and "AB" for an absent student."""

    number: str
    id: str
    out_of: float
    mark: Mark | None


@dataclass(frozen=True)
class Student:
    """`total` counts the best answers of each section. One who is not `expected` is an unused paper, or has left."""

    id: str
    name: str
    code: str
    expected: bool
    answers: tuple[Answer, ...]
    total: Mark | None


@dataclass(frozen=True)
class ClassMarks:
    students: tuple[Student, ...]
    out_of: float
    warnings: tuple[Fault, ...]


@dataclass(frozen=True)
class Tick:
    """A step that earns marks. `row` is its place in the key's rows; an `alternative` one comes after an OR."""

    say: str
    out_of: float
    mark: float | None
    row: int
    alternative: bool


@dataclass(frozen=True)
class Key:
    """One student's question, its model answer, and the marks given. `names` are the values that can be advised on.

    `text` and `lines` are plain text. `blocks`, `rows` and `variant` are for Stepmark's own writers.
    """

    student: Student
    answer: Answer
    steps: tuple[Tick, ...]
    names: tuple[str, ...]
    blocks: Blocks
    rows: tuple[Row, ...]
    warnings: tuple[Fault, ...]
    variant: Variant = field(compare=False, repr=False)

    @property
    def text(self) -> str:
        return "\n".join(block_lines(self.blocks))

    @property
    def lines(self) -> list[tuple[list[str], str]]:
        """The lines of each row, with what the marking column says."""
        return [(list(block_lines(row.blocks)), row.scheme) for row in self.rows]


class Marking:
    """The marking of the exam that was built into `folder`. Every call sees the files as they then are.

    A `student` is a number or a paper code, and a `question` a number such as 2b or an id.
    """

    def __init__(self, folder: str | Path) -> None:
        self.folder = Path(folder)
        self._read = self._signature(), built_manifest(self.folder)

    def _signature(self) -> tuple[int, ...]:
        try:
            status = (self.folder / MANIFEST).stat()
        except OSError:
            return ()
        return status.st_ino, status.st_mtime_ns, status.st_size

    @property
    def _manifest(self) -> Manifest:
        if (signature := self._signature()) != self._read[0]:
            self._read = signature, built_manifest(self.folder)
        return self._read[1]

    def _marks(self) -> Marks:
        return read_marks(self._manifest, self.folder)

    def _solved(self, marks: Marks, record: QuestionRecord) -> IssuedKey:
        return issued_key(record, marks.manifest.sources[record.id], self.folder)

    def marks(self) -> ClassMarks:
        """Every student's marks, from the marks file and the workbook together."""
        marks = self._marks()
        students = tuple(_student(marks, script) for script in marks.scripts.all)
        return ClassMarks(students, marks.manifest.exam.marks, (*_warnings(marks), *marks.aside_warnings(self.folder)))

    def student(self, student: str) -> Student:
        marks = self._marks()
        with located(Place()):
            return _student(marks, marks.scripts.find(str(student)))

    def key(self, student: str, question: str) -> Key:
        """The question solved again from the givens that were issued, with the step marks saved so far."""
        marks = self._marks()
        script, record = _find(marks, student, question)
        solved = self._solved(marks, record)
        variant = solved.variant
        scheme, entry = Scheme(variant), marks.entry(script, record)
        out_of = tuple(float(step.marks) for step in scheme.steps)
        # Ticks mean nothing once the steps have been changed, though their total stands.
        ticks = entry.ticks if entry and entry.out_of == out_of and len(entry.ticks) == len(out_of) else ()
        steps = tuple(
            Tick(step.say, marks_number(step.marks), tick, step.row, step.alternative)
            for step, tick in zip(scheme.steps, ticks or [None] * len(out_of), strict=True)
        )
        whole = _student(marks, script)
        answer = next(answer for answer in whole.answers if answer.number == record.number)
        blocks, warnings = question_blocks(variant), (*solved.warnings, *_warnings(marks))
        names = tuple(quantities(variant)) if solved.worked else ()
        return Key(whole, answer, steps, names, blocks, scheme.rows, warnings, variant)

    def advise(self, student: str, question: str, wrote: Mapping[str, object] | Iterable[tuple[str, object]]) -> Advice:
        """Carry what the student wrote, such as {"T2": "1.3 kN"}, through the later steps. Nothing is saved."""
        marks = self._marks()
        script, record = _find(marks, student, question)
        solved = self._solved(marks, record)
        variant, changed = solved.variant, solved.warnings
        if not solved.worked:
            cause = f"a slip cannot be carried through `{record.id}`. {recorded_answers(record)}"
            raise StepmarkError(*changed, Fault(Place(), cause))
        pairs = wrote.items() if isinstance(wrote, Mapping) else wrote
        written = read_written(variant, [(name, str(value)) for name, value in pairs])
        if not written:
            raise error(Place(), "give at least one value that the student wrote")
        judgement = judge(variant, written)
        others = lookalikes(judgement, script.paper, marks.manifest.students)
        return replace(advice_of(variant, Scheme(variant), judgement, others), warnings=changed)

    def save_steps(self, student: str, question: str, ticks: Sequence[float | str | None]) -> Student:
        """Save a mark, or None, for each of the key's steps. With all None the question is unmarked again."""
        with marks_lock(self.folder), located(Place()):
            marks = self._marks()
            script, record = _find(marks, student, question)
            scheme, given = Scheme(self._solved(marks, record).variant), tuple(map(_tick, ticks))
            total = scheme.total([None if tick is None else Fraction(tick) for tick in given])
            entry = Entry(script.id, record.number, record.id, 0)
            if total is not None:
                out_of = tuple(float(step.marks) for step in scheme.steps)
                entry = replace(entry, mark=float(total), ticks=given, out_of=out_of)
            return self._saved(marks, script, entry)

    def save_mark(self, student: str, question: str, mark: float | str | None) -> Student:
        """Save a question's mark with no steps: a number, "AB" for absent, or None to take the mark away."""
        with marks_lock(self.folder), located(Place()):
            marks = self._marks()
            script, record = _find(marks, student, question)
            given = None if mark is None else parse_mark(str(mark), record.marks)
            return self._saved(marks, script, Entry(script.id, record.number, record.id, 0, given))

    def _saved(self, marks: Marks, script: Script, entry: Entry) -> Student:
        save_changes(marks, self.folder, [entry], [script] if script.added else [])
        return _student(replace(marks, entries={**marks.entries, entry.key: entry}), script)

    def assign(self, student: str, paper: str, name: str = "") -> Student:
        """Record that a student sat the set or spare paper with this code."""
        with marks_lock(self.folder), located(Place()):
            marks = self._marks()
            script = marks.scripts.add(*(" ".join(str(text).split()) for text in (student, name, paper)))
            save_changes(marks, self.folder, scripts=[script])
            return _student(marks, script)

    def update_workbook(self) -> WorkbookReport:
        """Write marks.xlsx, or bring it up to date with the papers and the saved marks."""
        return update_workbook(self._manifest, self.folder)

    def merge(self, file: str | Path) -> tuple[int, tuple[Fault, ...]]:
        """Save the marks that were typed into a copy of the workbook. Returns how many changed, and warnings."""
        with marks_lock(self.folder):
            return merge_copy(sound(self._marks()), self.folder, Path(file))


def _find(marks: Marks, student: str, question: str) -> tuple[Script, QuestionRecord]:
    with located(Place()):
        script = marks.scripts.find(str(student))
        return script, script.question(str(question))


def _student(marks: Marks, script: Script) -> Student:
    given = marks.of(script)
    answers = tuple(
        Answer(asked.number, asked.id, asked.marks, given.get(asked.number)) for asked in script.paper.questions
    )
    total = paper_total(marks.manifest.exam.sections, given)
    return Student(script.id, script.name, script.paper.code, script.expected, answers, total)


def _warnings(marks: Marks) -> tuple[Fault, ...]:
    """A bad cell in the workbook must not stop the marking of other scripts."""
    return tuple(replace(fault, warning=True) for fault in marks.faults)


def _tick(typed: float | str | None) -> float | None:
    tick = None if typed is None else parse_mark(str(typed))
    if isinstance(tick, str):
        raise BadInput(f"a step's mark is a number. Save {ABSENT} as the mark of the whole question")
    return tick
