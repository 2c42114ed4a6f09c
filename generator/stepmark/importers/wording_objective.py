"""Recognising a question that is true or false, has blanks or pairs two columns, once its answer is known."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from stepmark.importers.draft import FULL, Draft, Gap, Pair, Response, Source
from stepmark.importers.gaps import gap_mark
from stepmark.importers.item_labels import label_of
from stepmark.importers.line_text import OBJECT, Block, cut, flat, text_in
from stepmark.importers.rich import Grid, Line, Para, Span, words
from stepmark.importers.typed_text import blocks_of, with_blocks, with_tabbed_tables

_BLANK = re.compile(r"_{3,}|-{4,}|[.…]*(?:\.{5}|…{2})[.…]*")
_LONGEST_FILLING = 5


def as_true_or_false(draft: Draft) -> Draft | None:
    answer = draft.model_answer.text.strip(" .\n").lower()
    if answer not in ("true", "false"):
        return None
    responses = (Response(Source(word), FULL if word.lower() == answer else Decimal(0)) for word in ("True", "False"))
    return replace(draft, kind="true/false", responses=tuple(responses), model_answer=Source())


def as_blanks(draft: Draft, question: Sequence[Block]) -> Draft | None:
    """A question with blanks, if its answer is a few plain words for each."""
    count, answer = len(_BLANK.findall(text_in(question))), text_in(blocks_of(draft.model_answer)).rstrip(".")
    fillings = re.split(r"\s*(?:[,;]|\band\b)\s*", answer) if count > 1 else [answer]
    if len(fillings) != count or re.search(rf"[\n{OBJECT}\\]|^\(?[A-Za-z](?:[.)]|$)", answer):
        return None
    if not all(0 < len(filling.split()) <= _LONGEST_FILLING for filling in fillings):
        return None
    if not all(isinstance(block, Para) for block in question):
        return None
    marks = map(gap_mark, range(count))

    def with_marks(span: Span) -> Span:
        return replace(span, text=_BLANK.sub(lambda _: next(marks, ""), span.text)) if span.kind == "text" else span

    marked = [Para(tuple(map(with_marks, block.line))) for block in question if isinstance(block, Para)]
    if (
        sum(
            len(_BLANK.findall(span.text))
            for block in question
            if isinstance(block, Para)
            for span in block.line
            if span.kind == "text"
        )
        != count
    ):
        return None
    gaps = (Gap("words", (Response(Source(filling, "cell"), FULL),)) for filling in fillings)
    return replace(draft, kind="blanks", text=with_blocks(draft.text, marked), gaps=tuple(gaps), model_answer=Source())


def as_matching(draft: Draft, question: Sequence[Block]) -> Draft | None:
    """A matching question, if it ends in two labelled columns and its answer pairs every item of the first."""
    *stem, table = list(with_tabbed_tables(question)) or [Para(())]
    if not isinstance(table, Grid) or not re.search(r"(?i)\bmatch", text_in(stem)):
        return None
    rows = [_in_two(row) for row in table.rows]
    rows = rows[1:] if not any(label_of(flat(cell)) for cell in rows[0]) else rows
    if any(len(row) != 2 for row in rows):
        return None
    left, right = (_by_label([row[side] for row in rows]) for side in (0, 1))
    names = re.findall(r"\w+", draft.model_answer.text.lower())
    pairs = dict(zip(names[::2], names[1::2], strict=False))
    if set(pairs) <= set(right) and not set(pairs) & set(left):
        pairs = {partner: name for name, partner in pairs.items()}
    if not left or len(names) != 2 * len(left) or set(pairs) != set(left) or not set(pairs.values()) <= set(right):
        return None

    def source(line: Line) -> Source:
        return with_blocks(draft.text, [Para(line)])

    matched = [Pair(source(line), source(right[pairs[name]])) for name, line in left.items()]
    matched += (Pair(Source(), source(line)) for name, line in right.items() if name not in pairs.values())
    return replace(
        draft, kind="matching", text=with_blocks(draft.text, stem), pairs=tuple(matched), model_answer=Source()
    )


def _in_two(row: Sequence[Line]) -> Sequence[Line]:
    """A row whose labels have columns of their own, as two labelled cells."""
    if len(row) != 4:
        return row
    names = [flat(cell).strip(" \t.()") for cell in row[::2]]
    return [(words(f"{name}) "), *cell) if name else cell for name, cell in zip(names, row[1::2], strict=True)]


def _by_label(cells: Sequence[Line]) -> dict[str, Line]:
    """A column's items by their labels; or none, unless each has one of its own."""
    filled = [(cell, label_of(flat(cell))) for cell in cells if flat(cell).strip()]
    items = {
        re.sub(r"\W", "", flat(cell)[: label.end]).lower(): cut(cell, label.end) for cell, label in filled if label
    }
    return items if len(items) == len(filled) else {}
