"""A variant's model answer as rows, each with the marks that stand level with it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, partial, reduce

from stepmark.core.labels import in_words, marks_text
from stepmark.document.conventions import other_way_round
from stepmark.document.examiner_notes import examiner_notes
from stepmark.document.given_data import listed_givens
from stepmark.document.question import option_inlines, option_label
from stepmark.document.working import item_blocks, spoken, value_list, with_decimal
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.numbers import quantity_text
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import Op, Value
from stepmark.maths.units import Unit
from stepmark.solve.design_sizes import usual_sizes
from stepmark.solve.variant import FinalAnswer, Heading, Variant, WorkedStep
from stepmark.text.blocks import Block, Blocks, Formula, Inlines, Paragraph, Result, Styled, Text, paragraph
from stepmark.text.prose import Prose
from stepmark.text.spelling import with_log
from stepmark.values.kinds import Printed, kind_of

GIVEN_DATA = paragraph("Given data", "heading")


@dataclass(frozen=True)
class Row:
    """One row of a key. `scheme` is what the marking column says: '1 M', or '½ M each, any four'."""

    blocks: Blocks
    marks: Fraction = Fraction(0)
    scheme: str = ""


def solution_rows(variant: Variant) -> tuple[Row, ...]:
    working = [
        Row(tuple(_heading(worked))) if isinstance(worked, Heading) else step_row(variant, worked)
        for worked in variant.worked
    ]
    given = _given_data(variant, working) if variant.steps else ()
    rows = [*_choice(variant), *(replace(row, blocks=_as_written(variant, row.blocks)) for row in given), *working]
    if variant.question.note:
        rows.append(Row(_note(variant.question.note, variant.printed)))
    return tuple(rows)


@lru_cache(maxsize=256)
def _scheme(marks: Fraction, shares: int = 1, any_of: bool = False) -> str:
    if not marks:
        return ""
    each = f"{marks_text(marks / shares)}\xa0M each" if shares > 1 else f"{marks_text(marks)}\xa0M"
    return f"{each}, any\xa0{in_words(shares)}" if any_of else each


def _choice(variant: Variant) -> Iterator[Row]:
    for index, option in enumerate(variant.options):
        if option.right:
            marks = variant.question.marks - sum(step.marks for step in variant.steps if not step.alternative)
            answer = Result((Text(f"{option_label(index)} "), *option_inlines(variant, option)))
            yield Row((answer,), marks, _scheme(marks))
    slips = [
        f"{option_label(index)} {option.mistake or 'no particular mistake'}"
        for index, option in enumerate(variant.options)
        if not option.right
    ]
    if any(option.mistake for option in variant.options):
        yield Row((paragraph(f"The wrong options: {'; '.join(slips)}.", "note"),))


def _given_data(variant: Variant, working: list[Row]) -> Iterator[Row]:
    if shown := listed_givens(variant, (block for row in working for block in row.blocks)):
        yield Row((GIVEN_DATA, Paragraph(value_list(variant, shown, variant.printed))))


def _heading(heading: Heading) -> Iterator[Block]:
    if heading.alternative:
        yield paragraph("OR", "divider")
    if heading.say:
        label = (Text(f"{heading.label} "),) if heading.label else ()
        yield Paragraph((*label, *heading.say.inlines(heading.printed)), "heading")


def _note(note: Prose, printed: Printed) -> Blocks:
    first, *rest = note.blocks(printed) or (paragraph(""),)
    lead = Styled("strong", (Text("Note: "),))
    blocks = [Paragraph((lead, *first.inlines))] if isinstance(first, Paragraph) else [Paragraph((lead,)), first]
    return tuple(
        Paragraph(block.inlines, "note") if isinstance(block, Paragraph) else block for block in (*blocks, *rest)
    )


def step_row(variant: Variant, worked: WorkedStep) -> Row:
    step, printed = worked.step, worked.printed
    blocks: list[Block] = [Paragraph(step.say.inlines(printed), "heading")] if step.say else []
    for item in worked.shown:
        blocks += item_blocks(variant, item, printed)
    found = {quantity.name for quantity in worked.found} if worked.final and not worked.alternative else set()
    if variant.question.is_objective:
        # A result is boxed at its blank, and a pair or a word prints itself.
        found = found if worked.marks and not worked.shown else set()
    if not variant.options:
        blocks += (
            Result(answer_inlines(answer), accept_text(answer))
            for answer in variant.answers
            if answer.quantity.name in found
        )
    blocks += examiner_notes(variant, worked)
    if step.note and worked.final:
        blocks += _note(step.note, printed)
    return Row(_as_written(variant, tuple(blocks)), worked.marks, _scheme(worked.marks, step.shares, step.any_of))


def _as_written(variant: Variant, blocks: Blocks) -> Blocks:
    return with_log(blocks) if variant.question.writes_log else blocks


def answer_inlines(answer: FinalAnswer) -> Inlines:
    quantity, value = answer.quantity, answer.value
    kind = kind_of(value)
    if quantity.unnamed:
        parts = with_decimal(value, quantity.unit) if isinstance(value, ExactNumber) else [kind.final(value, quantity)]
        return (Text(kind.text(value)) if kind.in_words else Formula(reduce(partial(Op, "="), parts)),)
    if kind.in_words:
        return (Text(f"{spoken(quantity.name).capitalize()}: {kind.text(value)}"),)
    if isinstance(value, ExactNumber):
        return (Formula(reduce(partial(Op, "="), [quantity.symbol, *with_decimal(value, quantity.unit)])),)
    if isinstance(relation := kind.final(value, quantity), Op) and relation.op == "=" and quantity.shown:
        return (Formula(relation),)
    if isinstance(value, Op) and value.op == "=":
        label = Text(spoken(quantity.name).capitalize()) if symbol(quantity.name).is_word else Formula(quantity.symbol)
        return label, Text(": "), Formula(value)
    left = Op("=", quantity.symbol, answer.form) if answer.form else quantity.symbol
    stated = Op("=", left, kind.final(value, quantity))
    return (Formula(stated if answer.decimal is None else Op("=", stated, Value(answer.decimal))),)


def accept_text(answer: FinalAnswer) -> str:
    """The accepted range in words, or nothing for an answer that must be exact."""
    if not answer.accept or answer.accept[0] == answer.accept[1]:
        return ""
    text = _range_text(*answer.accept, answer.quantity.unit)
    if turned := other_way_round(answer):
        return f"{text}, or {_range_text(*turned, answer.quantity.unit)}"
    if answer.safe_side and isinstance(answer.value, Decimal):
        sizes = usual_sizes(answer.value, answer.quantity.unit, answer.safe_side)
        if not answer.accepts(last := max(sizes) if answer.safe_side == "up" else min(sizes)):
            return f"{text}, or a size {answer.safe_side} to {quantity_text(last, answer.quantity.unit)}"
    return text


def _range_text(low: Decimal, high: Decimal, unit: Unit) -> str:
    return f"{quantity_text(low, unit if unit.is_money else None)} to {quantity_text(high, unit)}"
