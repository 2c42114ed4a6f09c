"""A variant's question as it stands in a paper."""

from __future__ import annotations

import re
from dataclasses import replace
from decimal import Decimal
from itertools import zip_longest

from stepmark.compile.matching import ORDER, Matching
from stepmark.core.labels import letter
from stepmark.document.data_tables import table_markers, with_tables
from stepmark.load.tables import DataTable
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.numbers import number_text, quantity_text
from stepmark.maths.tree import Value
from stepmark.questions.compiler import FIGURE
from stepmark.solve.variant import Option, Variant
from stepmark.text.blocks import (
    Block,
    Blocks,
    Figure,
    Formula,
    Inlines,
    ListBlock,
    ListItem,
    Math,
    Paragraph,
    Table,
    Text,
    as_blocks,
    paragraph,
)
from stepmark.text.markdown import parse_inlines
from stepmark.values.kinds import Printed

_ROWS_PRINTED = 6
_SHRINKS = re.compile(r"^(?!\s*\\(?:display|text)style).*\\(?:frac|int|sum|lim)(?![A-Za-z])", re.DOTALL)


def question_blocks(variant: Variant, figure_number: int = 1, stated: set[str] | None = None) -> Blocks:
    """The question's text, figure, tables and options. Adds to `stated` the givens whose values the text prints."""
    question, label = variant.question, f"Fig.\xa0No.\xa0{figure_number}"
    words = {**variant.givens, **table_markers(question), FIGURE: label}
    blocks = list(map(_in_full_size, question.text.blocks(words, stated)))
    if question.figure and all(slot.name != FIGURE for slot in question.text.slots):
        _refer(blocks, f"Refer {label}.")
    blocks = with_tables(blocks, variant, stated)
    if sketch := question.figure:
        caption = (Text(": "), *sketch.caption.inlines(variant.givens)) if sketch.caption else ()
        blocks.append(Figure(variant.picture(sketch, variant.givens), (Text(label), *caption)))
    for table, rows in variant.tables.items():
        blocks += _excerpt(table, rows)
    if question.matching:
        blocks.append(_columns(question.matching, variant.givens, stated))
    if variant.options:
        options = enumerate(variant.options)
        items = (ListItem(option_label(index), as_blocks(option_inlines(variant, option))) for index, option in options)
        blocks.append(ListBlock(tuple(items)))
    return tuple(blocks)


def _in_full_size(block: Block) -> Block:
    """Set fractions and integrals at full size within the line, since small ones do not survive a photocopier."""
    if isinstance(block, ListBlock):
        return ListBlock(tuple(replace(item, blocks=tuple(map(_in_full_size, item.blocks))) for item in block.items))
    if not isinstance(block, Paragraph):
        return block
    inlines = (
        Math(rf"\displaystyle {inline.tex}") if isinstance(inline, Math) and _SHRINKS.search(inline.tex) else inline
        for inline in block.inlines
    )
    return replace(block, inlines=tuple(inlines))


def _columns(matching: Matching, givens: Printed, stated: set[str] | None) -> Table:
    """The left column by numbers, beside the right one by letters in this student's order."""
    order = givens[ORDER]
    assert isinstance(order, Decimal)
    if stated is not None:
        for prose in (*matching.left, *matching.right):
            prose.blocks(givens, stated)
    left = [((Text(f"{number}."),), item.inlines(givens)) for number, item in enumerate(matching.left, 1)]
    shuffled = (matching.right[index] for index in matching.order(int(order)))
    right = [((Text(f"({letter(place)})"),), item.inlines(givens)) for place, item in enumerate(shuffled)]
    empty: tuple[Inlines, Inlines] = ((), ())
    first, second = (head.inlines(givens) for head in matching.head)
    return Table(
        ((), first, (), second), tuple((*ours, *theirs) for ours, theirs in zip_longest(left, right, fillvalue=empty))
    )


def right_letter(variant: Variant) -> str:
    """The letter of a multiple-choice question's right option, or a question mark if that is not known."""
    return next((letter(index).upper() for index, option in enumerate(variant.options) if option.right), "?")


def option_label(index: int) -> str:
    return f"({letter(index).upper()})"


def option_inlines(variant: Variant, option: Option) -> Inlines:
    if not isinstance(option.content, Decimal):
        return option.content.inlines(variant.givens)
    assert variant.question.options and variant.question.options.answer
    unit = variant.question.options.answer.unit
    if isinstance(option.content, ExactNumber):
        return (Formula(Value(option.content, unit)),)
    return (Text(quantity_text(option.content, unit)),)


def _refer(blocks: list[Block], words: str) -> None:
    if blocks and isinstance(last := blocks[-1], Paragraph):
        blocks[-1] = replace(last, inlines=(*last.inlines, Text(f" {words}")))
    else:
        blocks.append(paragraph(words))


def _excerpt(table: DataTable, used: tuple[int, ...]) -> Blocks:
    """The rows that the solution needs, among others. The run starts at a fixed row, so it points to none."""
    end = min(len(table.rows), max(min(used) // 4 * 4 + _ROWS_PRINTED, max(used) + 2))
    rows = table.rows[max(0, min(min(used) // 4 * 4 - 1, end - _ROWS_PRINTED)) : end]
    lines = []
    for index, column in enumerate(table.columns):
        head = (*parse_inlines(column.head), Text(f" ({column.unit})" if column.unit.terms else ""))
        cells = (row[index] for row in rows)
        lines.append((head, *((Text(cell if isinstance(cell, str) else number_text(cell)),) for cell in cells)))
    return Paragraph((*parse_inlines(table.title), Text(":"))), Table((), tuple(lines))
