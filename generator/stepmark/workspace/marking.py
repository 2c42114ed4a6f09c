"""A script's key, the advice on what its student wrote, and saving its marks."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from markupsafe import Markup

from stepmark.core.errors import Fault, Place, StepmarkError, error
from stepmark.mark.advice import Advice
from stepmark.mark.marking import Marking, Tick
from stepmark.mark.students import Answer, ClassMarks, Student
from stepmark.mark.written import quantities
from stepmark.maths.numbers import unit_text
from stepmark.maths.printer import tex
from stepmark.records.manifest import SHIPPED, source_path
from stepmark.records.marks.values import ABSENT
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Result
from stepmark.values.kinds import kind_of
from stepmark.workspace.excerpt import html
from stepmark.workspace.folder import Runner
from stepmark.workspace.papers import BuiltPapers
from stepmark.workspace.paths import confine


@dataclass(frozen=True)
class Box:
    """A value that a student may have written, with what the `key` has for it."""

    name: str
    symbol: Markup | str
    key: str
    unit: str
    given: bool


@dataclass(frozen=True)
class Script:
    """`rows` pairs each row of the key with its marking column, and `finals` repeats its boxed answers.

    If there is no key, `warnings` say why.
    """

    student: Student
    answer: Answer
    everyone: ClassMarks
    warnings: tuple[Fault, ...]
    question: Markup | None = None
    rows: tuple[tuple[Markup, str], ...] = ()
    steps: tuple[Tick, ...] = ()
    boxes: tuple[Box, ...] = ()
    finals: Markup | None = None


class ScriptPile:
    """The marking of a folder of papers, with keys as HTML. All reading and saving of marks goes to `run`."""

    def __init__(self, papers: BuiltPapers, run: Runner) -> None:
        self.papers, self._run = papers, run
        self._folder = folder = papers.path
        for source in papers.manifest.sources.values():
            # A question with a copy is marked from that, and a shipped one from Stepmark's own files.
            if not (source.kept or source.file.startswith(SHIPPED)) and (path := source_path(source, folder)).exists():
                confine(papers.folder.root, path, Place())

    def class_marks(self) -> ClassMarks:
        return self._run(_class_marks, self._folder)

    def script(self, student: str, number: str) -> Script:
        """A student's key to a question; with no such question on the paper, to its first."""
        return self._run(_script, self._folder, student, number)

    def across(self, script: Script) -> list[tuple[Student, Answer]]:
        """The same question on each script, wherever a shuffle put it; or else the alternative that stands for it."""
        asked = script.answer
        ids = next((slot.ids for slot in self.papers.manifest.slots if asked.id in slot.ids), ())

        def distance(answer: Answer) -> tuple[bool, ...]:
            return answer.id != asked.id, answer.id not in ids, answer.number != asked.number

        # Someone who was absent has no script in the pile.
        return [
            (student, min(student.answers, key=distance))
            for student in sitting(script.everyone)
            if student.total != ABSENT or student.id == script.student.id
        ]

    def advise(self, student: str, number: str, wrote: Mapping[str, str]) -> tuple[Advice, list[Markup]]:
        """The advice on what a student wrote, with the working of each of its values."""
        return self._run(_advise, self._folder, student, number, wrote)

    def save(self, student: str, number: str, paper: str, ticks: Sequence[str], mark: str) -> Student:
        """Save the ticks, or else the mark. `paper` is the code and question id that were shown, maybe long before."""
        return self._run(_save, self._folder, student, number, paper, ticks, mark)

    def assign(self, student: str, paper: str, name: str) -> Student:
        return self._run(_assign, self._folder, student, paper, name)

    def merge(self, name: str, data: bytes) -> tuple[int, tuple[Fault, ...]]:
        """Take in the marks of an uploaded workbook, which faults call `name`. Returns how many, and warnings."""

        def renamed(faults: Iterable[Fault]) -> tuple[Fault, ...]:
            return tuple(
                replace(fault, place=replace(fault.place, file=name)) if fault.place.file.endswith(copy.name) else fault
                for fault in faults
            )

        with tempfile.TemporaryDirectory(prefix=".stepmark-", dir=self._folder) as scratch:
            copy = Path(scratch, "uploaded.xlsx")
            copy.write_bytes(data)
            try:
                count, warnings = self._run(_merge, self._folder, copy)
            except StepmarkError as failure:
                raise StepmarkError(*renamed(failure.faults)) from None
        return count, renamed(warnings)


def sitting(marks: ClassMarks) -> list[Student]:
    """The students who were expected, or have marks all the same."""
    return [student for student in marks.students if student.expected or student.total is not None]


@lru_cache(maxsize=4)
def _marking(folder: Path) -> Marking:
    return Marking(folder)


def _class_marks(folder: Path) -> ClassMarks:
    return _marking(folder).marks()


def _script(folder: Path, student: str, number: str) -> Script:
    marking = _marking(folder)
    whole, everyone = marking.student(student), marking.marks()
    answer = next((answer for answer in whole.answers if answer.number == number), whole.answers[0])
    try:
        key = marking.key(whole.id, answer.number)
    except StepmarkError as failure:
        # The printed key can still be marked from, and the mark typed in.
        return Script(whole, answer, everyone, failure.faults)
    rows = tuple((html().blocks(row.blocks), row.scheme) for row in key.rows)
    question, boxes = html().blocks(key.blocks), tuple(_boxes(key.variant))
    finals = html().blocks(block for row in key.rows for block in row.blocks if isinstance(block, Result))
    return Script(key.student, key.answer, everyone, key.warnings, question, rows, key.steps, boxes, finals)


def _boxes(variant: Variant) -> Iterator[Box]:
    for name, quantity in quantities(variant).items():
        value = variant.printed.get(name, "")
        key = kind_of(value).text(value)
        symbol = name.replace("_", " ") if quantity.kind == "word" else html().math(tex(quantity.symbol))
        yield Box(name, symbol, key, unit_text(quantity.unit).strip(), name in variant.givens)


def _advise(folder: Path, student: str, number: str, wrote: Mapping[str, str]) -> tuple[Advice, list[Markup]]:
    advice = _marking(folder).advise(student, number, wrote)
    working = [html().blocks(value.working) for value in advice.values]
    return replace(advice, values=tuple(replace(value, working=()) for value in advice.values)), working


def _save(folder: Path, student: str, number: str, paper: str, ticks: Sequence[str], mark: str) -> Student:
    marking = _marking(folder)
    now = marking.student(student)
    if paper not in (f"{now.code} {answer.id}" for answer in now.answers if answer.number == number):
        raise error(Place(), f"the paper of {student} has changed, so this mark for Q. {number} was not saved")
    if any(ticks):
        return marking.save_steps(student, number, [tick or None for tick in ticks])
    return marking.save_mark(student, number, mark or None)


def _assign(folder: Path, student: str, paper: str, name: str) -> Student:
    return _marking(folder).assign(student, paper, name)


def _merge(folder: Path, copy: Path) -> tuple[int, tuple[Fault, ...]]:
    return _marking(folder).merge(copy)
