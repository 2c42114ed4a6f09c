"""A question with the answers that the manifest records, for when its working can no longer be done."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from typing import Any

from stepmark.compile.model import Question
from stepmark.core.errors import Place, StepmarkError, located
from stepmark.core.labels import letter
from stepmark.load.attachments import find_attachment
from stepmark.load.question import GivenSpec
from stepmark.load.tables import DataTable, read_table
from stepmark.maths.numbers import exact
from stepmark.maths.units import parse_unit
from stepmark.questions.compiler import compile_question, tags_of
from stepmark.questions.files import QuestionFiles
from stepmark.questions.spec import QuestionSpec
from stepmark.records.manifest import QuestionRecord
from stepmark.records.recording import issued_givens
from stepmark.solve.recorded import recorded_form
from stepmark.solve.solver import solve
from stepmark.solve.variant import FinalAnswer, Option, Variant, WorkedStep
from stepmark.steps.kinds import StepSpec
from stepmark.text.prose import Prose
from stepmark.values.kinds import WORDS, kind_typed
from stepmark.values.quantity import Quantity

_NOTE = (
    "Stepmark can no longer work this question as it was issued. Any answers above are those recorded at the time. "
    "Check them by hand, and take the working from a key that was printed then."
)
_ROWS_ACROSS = 8
_SOLUTION: dict[str, Any] = {"answer": (), "answers": {}, "require": (), "mistakes": (), "examples": (), "also_for": ()}


def statement_of(files: QuestionFiles) -> Question:
    """Compile the question without its working. The steps' headings and marks stay where they can, to be ticked."""
    *attempts, last = _without_working(files.spec)
    for spec in attempts:
        with suppress(StepmarkError):
            question = compile_question(spec, files.at, files.path)
            break
    else:
        question = compile_question(last, files.at, files.path)
    return replace(question, tags=tags_of(files.spec, files.at, files.path), answers=(), warnings=())


def _without_working(spec: QuestionSpec) -> Iterator[QuestionSpec]:
    """Versions of the question without its working, each leaving out more than the one before."""
    other_kinds = {"options": None, "match": None, "blanks": (), "no_answer": False}
    bare = spec.model_copy(update={**_SOLUTION, **other_kinds, "note": _NOTE})
    if spec.steps and not spec.options:
        marked = enumerate((step for step in spec.steps if step.marks), 1)
        headings = [StepSpec(passage=step.say or f"Step {number}", marks=step.marks) for number, step in marked]
        yield bare.model_copy(update={"steps": tuple(headings)})
    single = bare.model_copy(update={"steps": (StepSpec(passage="The whole answer", marks=spec.marks),)})
    yield single
    # A derived given needs no formula, since its value is recorded.
    given = {name: _fixed(given) if given.eq else given for name, given in spec.given.items()}
    yield single.model_copy(update={"given": given})


def _fixed(given: GivenSpec) -> GivenSpec:
    return GivenSpec(value="1", **given.model_dump(include={"unit", "symbol", "hidden", "implied"}, exclude_unset=True))


def recorded_variant(
    statement: Question, files: QuestionFiles, record: QuestionRecord, known: Sequence[Quantity], proven: bool
) -> Variant:
    """A variant with the recorded answers and whole tables. `known` are the answers' quantities, if it compiles."""
    variant = solve(statement, issued_givens(statement, record), strict=False)
    quantities = {quantity.name: quantity for quantity in known}
    with located(statement.place):
        answers = tuple(
            _answer(quantities.get(name) or Quantity(name), entry)
            for name, entry in record.answers.items()
            if not (record.options and name == "option")
        )
        tables = [read_table(find_attachment(files.path, "tables", name)) for name in files.tables]
    *earlier, last = variant.worked
    assert isinstance(last, WorkedStep)
    printed = {**variant.printed, **{answer.quantity.name: answer.value for answer in answers}}
    variant = replace(
        variant,
        printed=printed,
        worked=(*earlier, replace(last, printed=printed, found=tuple(answer.quantity for answer in answers))),
        answers=answers,
        tables={table: (0, len(table.rows) - 1) for table in itertools.chain.from_iterable(map(_in_parts, tables))},
    )
    worded = files.spec.options if proven else None
    sources = [worded.right, *worded.wrong] if worded and worded.right else []
    return with_recorded_options(variant, record, sources) if record.options else variant


def _in_parts(table: DataTable) -> Iterator[DataTable]:
    """Cut a table into parts that fit a paper, which prints its rows side by side."""
    for start in range(0, len(table.rows), _ROWS_ACROSS):
        title = f"{table.title} (continued)" if start else table.title
        yield replace(table, title=title, rows=table.rows[start : start + _ROWS_ACROSS])


def _answer(quantity: Quantity, entry: dict[str, Any]) -> FinalAnswer:
    if isinstance(text := entry["value"], str):
        value = kind_typed(text, quantity, WORDS).restored(text, quantity)
        return FinalAnswer(quantity, text if value is None else value)
    if quantity.unit.text != entry["unit"]:
        quantity = replace(quantity, unit=parse_unit(entry["unit"]))
    if (form := recorded_form(entry)) is not None:
        return FinalAnswer(quantity, form, (form, form))
    accept: list[Decimal] = [exact(end) for end in entry.get("accept", ())]
    return FinalAnswer(quantity, exact(entry["value"]), (accept[0], accept[1]) if accept else None)


def with_recorded_options(variant: Variant, record: QuestionRecord, sources: Sequence[str] = ()) -> Variant:
    """Give the variant the options that were printed, and the right letter that was recorded.

    The record has only their plain text. `sources` has them as their author wrote them, the right one first.
    """
    place, right, options = variant.question.place, record.answers.get("option", {}).get("value"), []
    for position, text in enumerate(record.options):
        index = record.order[position] if position < len(record.order) else len(sources)
        plain = not 0 <= index < len(sources) or re.search(r"\{[{%]", sources[index])
        content = _literal(place, text) if plain else Prose(place, sources[index])
        options.append(Option(content, letter(position).upper() == right))
    return replace(variant, options=tuple(options), order=record.order)


def _literal(place: Place, text: str) -> Prose:
    return Prose(place, re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", text))
