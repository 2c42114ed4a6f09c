"""Marking the scripts of an exam that was built."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from stepmark.core.errors import BadInput, Fault, Place, StepmarkError, error, located
from stepmark.core.labels import marks_number
from stepmark.document.question import question_blocks
from stepmark.document.solution import Row
from stepmark.mark.advice import Advice, advice_of
from stepmark.mark.edits import Draft, Edit
from stepmark.mark.history import Logged, history, logged
from stepmark.mark.issued import IssuedKey, issued_key, recorded_answers
from stepmark.mark.judge import judge
from stepmark.mark.lookalikes import lookalikes
from stepmark.mark.pile import Pile, pile_of
from stepmark.mark.scheme import Scheme
from stepmark.mark.students import Answer, ClassMarks, Student, student_of
from stepmark.mark.written import quantities, read_written
from stepmark.records.built import built_manifest
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest, QuestionRecord
from stepmark.records.marks.changes import save_changes, take_over
from stepmark.records.marks.entries import Entry
from stepmark.records.marks.marks import Marks
from stepmark.records.marks.merging import merge_copy
from stepmark.records.marks.reading import read_marks
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.store import marks_lock
from stepmark.records.marks.undoing import change_to_undo, undo_change
from stepmark.records.marks.update import WorkbookReport, sound, update_workbook
from stepmark.records.marks.values import NO, YES
from stepmark.render.plain import block_lines
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Blocks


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


@dataclass(frozen=True)
class Saved:
    """How one edit fared. It was not made if there is a `refusal`, and may be `merged` with one made since."""

    student: Student | None
    refusal: str = ""
    merged: bool = False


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
        students = tuple(student_of(marks, script, marks.former_names.get(script, "")) for script in marks.scripts.all)
        return ClassMarks(students, marks.manifest.exam.marks, (*_warnings(marks), *marks.warnings(self.folder)))

    def student(self, student: str) -> Student:
        marks = self._marks()
        with located(Place()):
            return student_of(marks, marks.scripts.find(str(student)))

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
        whole = student_of(marks, script)
        answer = next(answer for answer in whole.answers if answer.number == record.number)
        blocks, warnings = question_blocks(variant), (*solved.warnings, *_warnings(marks))
        names = tuple(quantities(variant)) if solved.worked else ()
        return Key(whole, answer, steps, names, blocks, scheme.rows, warnings, variant)

    def pile(self, student: str, question: str) -> Pile:
        """Where a script lies in the class, with the same question on the scripts before and after it."""
        marks = self._marks()
        return pile_of(marks, *_find(marks, student, question))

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
        return self._save_all([Edit(str(student), str(question), ticks=ticks)])[0]

    def save_mark(self, student: str, question: str, mark: float | str | None) -> Student:
        """Save a question's mark with no steps: a number, "-" for not attempted, "AB" for absent, or None for none."""
        typed = "" if mark is None else str(mark)
        return self._save_all([Edit(str(student), str(question), mark=typed, from_sheet=True)])[0]

    def save_remark(self, student: str, question: str | None, remark: str) -> Student:
        """Save the remark on an answer, or with no `question` on the whole script."""
        return self._save_all([Edit(str(student), None if question is None else str(question), remark=remark)])[0]

    def set_absent(self, student: str, absent: bool = True) -> Student:
        """Mark a student absent, which takes away all their marks; or present again."""
        return self._save_all([Edit(str(student), absent=absent)])[0]

    def set_finished(self, students: Iterable[str] | None = None, finished: bool = True) -> list[Student]:
        """Say that these scripts are finished, or are not. With no `students`, all the unfinished ones are meant."""
        if students is None:
            students = [student.id for student in self.marks().students if student.state == "unfinished"]
        students = [students] if isinstance(students, str) else students
        return self._save_all([Edit(str(student), finished=YES if finished else NO) for student in students])

    def confirm(self, student: str, question: str) -> Student:
        """Say that an answer has been looked at, and that its mark stands under the key as it is now."""
        return self._save_all([Edit(str(student), str(question), looked_at=True)])[0]

    def _save_all(self, edits: Sequence[Edit]) -> list[Student]:
        """Save the edits as one change, or refuse them all."""
        with marks_lock(self.folder), located(Place()):
            marks = self._marks()
            draft = self._draft(marks)
            for edit in edits:
                draft.make(edit)
            marks = save_changes(marks, self.folder, draft.changed.values())
            return [student_of(marks, marks.scripts.find(edit.student)) for edit in edits]

    def _draft(self, marks: Marks) -> Draft:
        return Draft(marks, lambda record: Scheme(self._solved(marks, record).variant))

    def save_edits(self, edits: Sequence[Edit], token: str = "") -> list[Saved]:
        """Save as one change the edits that can be made, and say how each fared. A `token` is honoured only once."""
        with marks_lock(self.folder):
            marks = self._marks()
            draft, outcomes = self._draft(marks), []
            for edit in edits:
                try:
                    outcomes.append(("", not (token and token in marks.store.tokens) and draft.make(edit)))
                except BadInput as cause:
                    outcomes.append((str(cause), False))
            marks = save_changes(marks, self.folder, draft.changed.values(), token=token)
        students = {}
        for number in {edit.student for edit in edits}:
            with suppress(BadInput):
                students[number] = student_of(marks, marks.scripts.find(number))
        return [Saved(students.get(edit.student), *outcome) for edit, outcome in zip(edits, outcomes, strict=True)]

    def assign(self, student: str, paper: str, name: str = "") -> Student:
        """Record that a student sat the set or spare paper with this code."""
        with marks_lock(self.folder), located(Place()):
            marks = self._marks()
            scripts = marks.scripts.copy()
            script = scripts.add(*(" ".join(str(text).split()) for text in (student, name, paper)))
            save_changes(marks, self.folder, scripts=scripts)
        return self.student(script.id)

    def same_student(self, student: str) -> Student:
        """Say that a student whose name was changed is the same person, which gives them back their marks."""
        with marks_lock(self.folder), located(Place()):
            marks = self._marks()
            script = marks.scripts.find(str(student))
            if script not in marks.former_names:
                raise BadInput(f"{script.id} has no marks under another name")
            return student_of(save_changes(marks, self.folder, _handed_over(marks, script)), script)

    def history(
        self, student: str | None = None, *, limit: int | None = None, before: int | None = None
    ) -> list[Logged]:
        """The changes to the marks, latest first: at most `limit` of those numbered below `before`."""
        with marks_lock(self.folder), located(Place()):
            marks = take_over(self._marks(), self.folder)
            return history(self.folder, _id(marks, student), limit, before)

    def undo(self, number: int | None = None, *, student: str | None = None) -> tuple[Logged, tuple[Fault, ...]]:
        """Take back the change with this number, or else the latest: of all, or of those that touched one `student`.

        Returns that change, and a warning for each part of it that has been changed again and is left.
        """
        with marks_lock(self.folder), located(Place()):
            marks = take_over(self._marks(), self.folder)
            change = change_to_undo(self.folder, number, _id(marks, student) if number is None else "")
            return logged(change, undone=True), undo_change(marks, self.folder, change)

    def update_workbook(self) -> WorkbookReport:
        """Write marks.xlsx, or bring it up to date with the papers and the saved marks."""
        return update_workbook(self._manifest, self.folder)

    def merge(self, file: str | Path, *, name: str = "") -> tuple[int, tuple[Fault, ...]]:
        """Save the marks that were typed into a copy of the workbook. Returns how many changed, and warnings.

        `name` is what the log calls the file.
        """
        with marks_lock(self.folder):
            return merge_copy(sound(self._marks()), self.folder, Path(file), name)


def _find(marks: Marks, student: str, question: str) -> tuple[Script, QuestionRecord]:
    with located(Place()):
        script = marks.scripts.find(str(student))
        return script, script.question(str(question))


def _id(marks: Marks, student: str | None) -> str:
    return marks.scripts.find(str(student)).id if student else ""


def _handed_over(marks: Marks, script: Script) -> Iterator[Entry]:
    """Move to a script the entries under its former name, but for answers that have been marked again."""
    former, name = marks.owners.who(script.id, marks.former_names[script]), marks.owners.name(script.id)
    for (who, number, question), entry in marks.entries.items():
        if who == former:
            yield entry.blank
            new = marks.entries.get((script.id.casefold(), number, question))
            if not new or new.value is None:
                yield replace(entry, name=name, remark=(new and new.remark) or entry.remark)


def _warnings(marks: Marks) -> tuple[Fault, ...]:
    """A bad cell in the workbook must not stop the marking of other scripts."""
    return tuple(replace(fault, warning=True) for fault in marks.faults)
