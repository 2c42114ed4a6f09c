"""A script's key, the advice on what its student wrote, and saving its marks."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from markupsafe import Markup

from stepmark.core.errors import Fault, Place, StepmarkError, error
from stepmark.mark.advice import Advice
from stepmark.mark.edits import Edit, Shown
from stepmark.mark.history import Logged
from stepmark.mark.marking import Marking, Saved, Tick
from stepmark.mark.pile import Pile
from stepmark.mark.students import Answer, ClassMarks, Student
from stepmark.mark.written import quantities
from stepmark.maths.numbers import unit_text
from stepmark.maths.printer import tex
from stepmark.records.manifest import SHIPPED, source_path
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Result
from stepmark.values.kinds import kind_of
from stepmark.workspace.excerpt import html
from stepmark.workspace.folder import Runner
from stepmark.workspace.papers import BuiltPapers
from stepmark.workspace.paths import confine

_Result = TypeVar("_Result")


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
    pile: Pile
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
        return self._call(Marking.marks)

    def script(self, student: str, number: str) -> Script:
        """A student's key to a question; with no such question on the paper, to its first."""
        return self._run(_script, self._folder, student, number)

    def advise(self, student: str, number: str, wrote: Mapping[str, str]) -> tuple[Advice, list[Markup]]:
        """The advice on what a student wrote, with the working of each of its values."""
        return self._run(_advise, self._folder, student, number, wrote)

    def save(self, student: str, number: str, paper: str, ticks: Sequence[str], mark: str) -> Student:
        """Save the ticks, or else the mark. `paper` is the code and question id that were shown, maybe long before."""
        given = [tick or None for tick in ticks] if any(ticks) else None
        (saved,) = self.save_edits([Edit(student, number, None if given else mark, given, shown=Shown(paper))])
        if saved.refusal or not saved.student:
            raise error(Place(), saved.refusal)
        return saved.student

    def save_edits(self, edits: Sequence[Edit], token: str = "") -> list[Saved]:
        return self._call(Marking.save_edits, edits, token)

    def same_student(self, student: str) -> Student:
        return self._call(Marking.same_student, student)

    def history(self, student: str, limit: int, before: int | None) -> list[Logged]:
        return self._call(Marking.history, student, limit=limit, before=before)

    def undo(self, number: int | None, student: str) -> tuple[Logged, tuple[Fault, ...]]:
        return self._call(Marking.undo, number, student=student)

    def _call(self, method: Callable[..., _Result], *arguments: object, **options: object) -> _Result:
        """Have `run` call a method of the folder's `Marking`."""
        return self._run(_called, self._folder, method, arguments, options)

    def assign(self, student: str, paper: str, name: str) -> Student:
        return self._call(Marking.assign, student, paper, name)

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
                count, warnings = self._call(Marking.merge, copy, name=name)
            except StepmarkError as failure:
                raise StepmarkError(*renamed(failure.faults)) from None
        return count, renamed(warnings)


def sitting(marks: ClassMarks) -> list[Student]:
    """The students who were expected, or have marks all the same."""
    return [student for student in marks.students if student.expected or student.state != "not started"]


@lru_cache(maxsize=4)
def _marking(folder: Path) -> Marking:
    return Marking(folder)


def _called(
    folder: Path, method: Callable[..., _Result], arguments: Sequence[object], options: Mapping[str, object]
) -> _Result:
    return method(_marking(folder), *arguments, **options)


def _script(folder: Path, student: str, number: str) -> Script:
    marking = _marking(folder)
    whole = marking.student(student)
    answer = next((answer for answer in whole.answers if answer.number == number), whole.answers[0])
    pile = marking.pile(whole.id, answer.number)
    try:
        key = marking.key(whole.id, answer.number)
    except StepmarkError as failure:
        # The printed key can still be marked from, and the mark typed in.
        return Script(whole, answer, pile, failure.faults)
    rows = tuple((html().blocks(row.blocks), row.scheme) for row in key.rows)
    question, boxes = html().blocks(key.blocks), tuple(_boxes(key.variant))
    finals = html().blocks(block for row in key.rows for block in row.blocks if isinstance(block, Result))
    return Script(key.student, key.answer, pile, key.warnings, question, rows, key.steps, boxes, finals)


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
