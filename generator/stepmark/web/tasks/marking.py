"""A script's key, the advice on what its student wrote, and saving its marks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from markupsafe import Markup

from stepmark.api.mark import Answer, ClassMarks, Marking, Student, Tick
from stepmark.core.errors import Fault, Place, StepmarkError, error
from stepmark.mark.advice import Advice
from stepmark.mark.written import quantities
from stepmark.maths.numbers import number_text, unit_text
from stepmark.maths.printer import plain, tex
from stepmark.records.marks.update import WorkbookReport
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Result
from stepmark.web.tasks.roster import check_workbook
from stepmark.web.wording import html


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


@lru_cache(maxsize=4)
def _marking(folder: Path) -> Marking:
    return Marking(folder)


def class_marks(folder: Path) -> ClassMarks:
    return _marking(folder).marks()


def script(folder: Path, student: str, number: str) -> Script:
    """With no such question on this paper, its first."""
    marking = _marking(folder)
    whole, everyone = marking.student(student), marking.marks()
    answer = next((one for one in whole.answers if one.number == number), whole.answers[0])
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
        key = number_text(value) if isinstance(value, Decimal) else value if isinstance(value, str) else plain(value)
        symbol = name.replace("_", " ") if quantity.kind == "word" else html().math(tex(quantity.symbol))
        yield Box(name, symbol, key, unit_text(quantity.unit).strip(), name in variant.givens)


def advise(folder: Path, student: str, number: str, wrote: Mapping[str, str]) -> tuple[Advice, list[Markup]]:
    """With the working of each of the advice's values."""
    advice = _marking(folder).advise(student, number, wrote)
    working = [html().blocks(value.working) for value in advice.values]
    return replace(advice, values=tuple(replace(value, working=()) for value in advice.values)), working


def save(folder: Path, student: str, number: str, paper: str, ticks: Sequence[str], mark: str) -> Student:
    """`paper` is the paper's code and the question's id, as the page showed them. A save may come much later."""
    marking = _marking(folder)
    now = marking.student(student)
    if paper not in (f"{now.code} {one.id}" for one in now.answers if one.number == number):
        raise error(Place(), f"the paper of {student} has changed, so this mark for Q. {number} was not saved")
    if any(ticks):
        return marking.save_steps(student, number, [tick or None for tick in ticks])
    return marking.save_mark(student, number, mark or None)


def assign(folder: Path, student: str, paper: str, name: str) -> Student:
    return _marking(folder).assign(student, paper, name)


def update_workbook(folder: Path) -> WorkbookReport:
    return _marking(folder).update_workbook()


def merge(folder: Path, copy: Path) -> tuple[int, tuple[Fault, ...]]:
    check_workbook(copy.read_bytes(), copy.name)
    return _marking(folder).merge(copy)
