"""A document as one row of entries: its lines with their numbers typed out, and its tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from stepmark.importers.item_labels import Label, label_of
from stepmark.importers.line_text import Block, at_breaks, between, flat, shared_style, text_of
from stepmark.importers.phrases import asks
from stepmark.importers.rich import BREAK, Grid, Line, Para, lines, words
from stepmark.importers.table import Table
from stepmark.importers.word.document import Paragraph, WordCell, WordTable


@dataclass(frozen=True)
class Entry:
    """A line, or a table of data; or a `table` of questions, which has no text here.

    Lines that Word numbers as one list have the same `series`. A heading style is Word's Heading 1 or the like.
    An aside stands within a question but is no part of it.
    """

    place: int
    block: Block
    series: str = ""
    has_heading_style: bool = False
    is_bold: bool = False
    table: Table | None = None
    is_aside: bool = False

    @cached_property
    def text(self) -> str:
        return text_of(self.block)

    @cached_property
    def label(self) -> Label | None:
        return label_of(self.text)

    @cached_property
    def words(self) -> str:
        """The text after the label."""
        return self.text[self.label.end if self.label else 0 :].strip()

    @cached_property
    def asks(self) -> bool:
        return asks(self.words)

    def unlabelled(self) -> list[Entry]:
        """The entry without its label; or none, if that was all of it."""
        rest = between([self.block], (0, self.label.end)) if self.label else [self.block]
        return [replace(self, block=block, series="") for block in rest]


def paragraph_entries(paragraph: Paragraph) -> Iterator[Entry]:
    pieces = [
        piece for line in at_breaks(paragraph.line) for piece in _pictures_apart(line) if flat(piece).strip()
    ] or [()]
    for index, piece in enumerate(pieces):
        number = None if index else paragraph.number
        # A number that is also typed would stand twice.
        typed, shown = label_of(flat(piece)), label_of(f"{number.text}\t") if number else None
        is_typed = (
            typed and shown and (shown.kind == "bullet" or (typed.kind, typed.value) == (shown.kind, shown.value))
        )
        line = (words(f"{number.text}\t"), *piece) if number and not is_typed else piece
        is_bold = "strong" in shared_style(piece)
        yield Entry(paragraph.place, Para(line), number.series if number else "", paragraph.is_heading, is_bold)


def _pictures_apart(line: Line) -> tuple[Line, ...]:
    """The line, then the pictures that would hide the label at its start or the tags at its end."""
    shown = [
        index
        for index, span in enumerate(line)
        if span.kind != "picture" and (span.kind != "text" or span.text.strip())
    ]
    if not shown:
        return (line,)
    start = shown[0] if label_of(flat(line[shown[0] :])) else 0
    end = shown[-1] + 1
    has = any(span.kind == "picture" for span in (*line[:start], *line[end:]))
    return (line[start:end], (*line[:start], *line[end:])) if has else (line,)


def plain_entries(blocks: Iterable[Paragraph | WordTable]) -> Iterator[Entry]:
    """The entries of a cell. A table in it is one of data, unless it has a single column and so is only a frame."""
    for block in blocks:
        if isinstance(block, Paragraph):
            yield from paragraph_entries(block)
        elif all(len(filled_cells(row.cells)) < 2 for row in block.rows) and width_of(block) < 3:
            yield from plain_entries(inner for row in block.rows for cell in row.cells for inner in cell.blocks)
        else:
            yield Entry(block.rows[0].place, grid_of(block))


def filled_cells(cells: Iterable[WordCell]) -> list[WordCell]:
    return [cell for cell in cells if cell.blocks]


def width_of(table: WordTable) -> int:
    return max((sum(cell.merged != "left" for cell in row.cells) for row in table.rows), default=0)


def cell_line(cell: WordCell) -> Line:
    rows = list(lines(tuple(entry.block for entry in plain_entries(cell.blocks))))
    return tuple(span for row in rows for span in (BREAK, *row))[1:]


def grid_of(table: WordTable) -> Grid:
    """A table of data. What is merged downwards is repeated, and columns that only merging made are left out."""
    width = max(len(row.cells) for row in table.rows)
    padded = [(*row.cells, *[WordCell(merged="left")] * (width - len(row.cells))) for row in table.rows]
    columns = [index for index in range(width) if any(row[index].merged != "left" for row in padded)]
    rows: list[tuple[Line, ...]] = []
    for row in padded:
        above = rows[-1] if rows else [()] * len(columns)
        cells = zip((row[index] for index in columns), above, strict=True)
        rows.append(tuple(upper if cell.merged == "above" else cell_line(cell) for cell, upper in cells))
    return Grid(tuple(rows))
