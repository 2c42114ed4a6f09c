"""Making the records of a manifest."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any, TypeGuard

from stepmark.assemble.exam import Exam
from stepmark.assemble.slots import Slot
from stepmark.compile.model import Givens, Question
from stepmark.core.errors import BadInput, Place, error
from stepmark.core.labels import marks_number
from stepmark.core.resources import TEMPLATES
from stepmark.document.paper import QuestionPages, Script
from stepmark.files.reading import read_text
from stepmark.load.released import shipped_name
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.numbers import Numeral, json_number, number_text, parse_number
from stepmark.records.manifest import (
    FORMAT,
    SHIPPED,
    ExamRecord,
    Manifest,
    QuestionRecord,
    SectionRecord,
    SlotRecord,
    SourceRecord,
    StudentRecord,
    UnitRecord,
)
from stepmark.records.options import option_texts
from stepmark.render.plain import block_lines
from stepmark.sampling.papers import Paper
from stepmark.solve.record import answers_record, given_record
from stepmark.solve.recorded import recorded_givens
from stepmark.text.blocks import Blocks, Figure, every_block

_HEADING = ("session_code", "date", "title", "institute", "programme", "semester", "duration", "layout", "instructions")


def digest(pieces: Iterable[str | bytes]) -> str:
    """A hash of the pieces. It is short, since it only has to tell an honest change."""
    hashed = hashlib.sha256()
    for piece in pieces:
        hashed.update(piece.encode() if isinstance(piece, str) else piece)
        hashed.update(b"\0")
    return hashed.hexdigest()[:16]


def printed_digest(text: Blocks) -> str:
    """Digest a question's words, numbers and pictures alone, so that neither a template nor a line break has a say."""
    words = "".join("".join(block_lines(text, as_recorded=True)).split())
    return digest([words, *(block.picture.data for block in every_block(text) if isinstance(block, Figure))])


@lru_cache(maxsize=128)
def _content(pages: QuestionPages) -> str:
    return printed_digest(pages.text)


def answer_text(answer: Mapping[str, Any]) -> str:
    return f"{answer.get('sympy', answer['value'])} {answer['unit']}".strip()


def issued_givens(question: Question, record: QuestionRecord) -> Givens:
    """The record's givens, spelt as they were printed, however the question's file spells them now."""
    try:
        givens = dict(recorded_givens(question, record.given, record.hidden))
        for name, value in givens.items():
            if _is_decimal(value) and (record.digest or name in record.written):
                spelt = _from_spelling(record.written[name]) if name in record.written else as_json_has_it(value)
                givens[name] = spelt if float(spelt) == float(value) else value
    except (BadInput, InvalidOperation, TypeError):
        cause = f"the givens of `{record.id}` are damaged. Restore it from a copy"
        raise error(Place("manifest.json"), cause) from None
    return givens


def _is_decimal(value: object) -> TypeGuard[Decimal]:
    """Whether it is a number that prints in digits. A fraction or a surd is recorded by its form."""
    return isinstance(value, Decimal) and not isinstance(value, ExactNumber)


def as_json_has_it(number: Decimal) -> Decimal:
    return Decimal(str(json_number(number)))


def _spelling(number: Decimal) -> str:
    """The number as text. A small e marks one that prints with that very power of ten."""
    return f"{number:f}e0" if isinstance(number, Numeral) and not number.power else str(number)


def _from_spelling(text: str) -> Decimal:
    return parse_number(text) if "e" in text else Decimal(text)


def student_record(paper: Paper, script: Script, *, spare: bool, dropped: bool) -> StudentRecord:
    questions = tuple(
        QuestionRecord(
            number=slot.number,
            id=variant.question.id,
            marks=marks_number(variant.question.marks),
            given=given_record(variant),
            answers=answers_record(variant),
            hidden=given_record(variant, hidden=True),
            order=variant.order,
            options=option_texts(variant),
            written={
                name: _spelling(value)
                for name, value in variant.givens.items()
                if _is_decimal(value) and number_text(value) != number_text(as_json_has_it(value))
            },
            digest=_content(pages),
        )
        for (slot, variant), pages in zip(paper.questions, script.questions, strict=True)
    )
    return StudentRecord(
        id=paper.student.id,
        name=paper.student.name,
        code=paper.code,
        file=paper.file,
        questions=questions,
        anonymous=paper.student.anonymous,
        spare=spare,
        dropped=dropped,
        draw=paper.draw,
    )


def unissued_manifest(exam: Exam, slots: Sequence[Slot], seed: str, avoided: Collection[str], folder: Path) -> Manifest:
    """All that is known before any student has a paper."""
    names = [question.id for slot in slots for question in slot.questions]
    logo = digest([exam.logo.data]) if exam.logo else None
    record = ExamRecord(
        subject=exam.subject,
        code=exam.code,
        session=exam.session,
        marks=marks_number(exam.marks),
        sections=section_records(exam, slots),
        questions=tuple(
            SlotRecord(
                number=slot.number,
                marks=marks_number(slot.question.marks),
                ids=tuple(question.id for question in slot.questions),
            )
            for slot in slots
        ),
        units=tuple(
            UnitRecord(
                number=unit.number,
                title=unit.title,
                co=unit.co,
                table={level: marks_number(marks) for level, marks in unit.table.items()},
            )
            for unit in exam.units
        ),
        note=exam.course.spec.note if exam.course else "",
        numerical=None if exam.numerical is None else float(exam.numerical),
        heading={name: getattr(exam, name) for name in _HEADING} | {"logo": logo},
        rules=rules_of(exam),
        repeats=tuple(name for name in names if name in avoided),
        templates=_own_templates(exam),
    )
    sources = {name: _source_record(exam, name, folder) for name in names}
    return Manifest(format=FORMAT, seed=seed, exam=record, sources=sources, students=(), files=())


def section_records(exam: Exam, slots: Sequence[Slot]) -> tuple[SectionRecord, ...]:
    return tuple(
        SectionRecord(
            attempt=section.attempt,
            marks=marks_number(section.total),
            groups=tuple(
                tuple(slot.number for slot in group)
                for _, group in groupby((slot for slot in slots if slot.section == index), lambda slot: slot.group)
            ),
            title=section.title,
            instruction=section.instruction,
        )
        for index, section in enumerate(exam.sections)
    )


def rules_of(exam: Exam) -> dict[str, Any]:
    """The exam's rules as its file words them, so that a change to the bank or the course is no change to these."""
    return {
        "numerical": None if exam.numerical is None else float(exam.numerical),
        "units": [sorted(set(units)) for units in (exam.covers, *(section.units for section in exam.sections))],
        "topics": [sorted(set(section.topics)) for section in exam.sections],
        "kinds": [sorted(set(section.kinds)) for section in exam.sections],
        "own_numbers": marks_number(exam.own_numbers),
        "alternatives": exam.alternatives,
        "shuffle": exam.shuffle,
    }


def _own_templates(exam: Exam) -> str:
    folder = exam.folder / "templates"
    files = [] if folder.resolve() == TEMPLATES else [path for path in folder.glob("latex/**/*.j2") if path.is_file()]
    named = sorted((path.relative_to(folder).as_posix(), read_text(path)) for path in files)
    return digest(piece for pair in named for piece in pair) if named else ""


def _source_record(exam: Exam, question: str, folder: Path) -> SourceRecord:
    tags = exam.bank.find(question)
    unit = exam.unit_of(tags)
    assert tags.path
    return SourceRecord(
        file=_portable(tags.path, folder),
        topic=tags.topic,
        bloom=tags.bloom,
        unit=unit.number if unit else 0,
        co=exam.outcome_of(tags),
        kind=tags.kind,
        numerical=tags.numerical,
        varies=tags.varies,
    )


def _portable(path: Path, folder: Path) -> str:
    """The path relative to the output folder, so that both can be moved together."""
    path = path.resolve()
    if name := shipped_name(path):
        return SHIPPED + name
    try:
        return Path(os.path.relpath(path, folder.resolve())).as_posix()
    except ValueError:  # On another drive.
        return path.as_posix()
