"""Cutting a table of numbers that is too wide for the page into bands, one under another."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil

from stepmark.maths.printer import plain
from stepmark.text.blocks import Formula, Inlines, Math, Styled, Table, Text

# About as many characters as the column of a key holds, once a table is set a little smaller.
_LINE = 84
_PADDING = 3
# Words wrap, so no cell of them counts for more.
_WRAPPED = 14


def _length(cell: Inlines) -> int:
    length = 0
    for inline in cell:
        if isinstance(inline, Text):
            length += min(len(inline.text), _WRAPPED)
        elif isinstance(inline, Formula):
            length += len(plain(inline.expr))
        elif isinstance(inline, Styled):
            length += _length(inline.inlines)
        elif isinstance(inline, Math):
            length += min(len(inline.tex), _WRAPPED)
    return length


def in_bands(table: Table) -> Iterator[Table]:
    """The table in as few equal bands as fit. Each repeats the first column."""
    rows = [row for row in (table.head, *table.rows) if row]
    first, *widths = (max(map(_length, column)) + _PADDING for column in zip(*rows, strict=True))
    bands = ceil(sum(widths) / max(_LINE - first, _LINE // 2))
    size = ceil(len(widths) / bands) if bands else 1
    for start in range(1, max(len(widths), 1) + 1, size):
        head, *body = (row[:1] + row[start : start + size] for row in (table.head, *table.rows))
        yield Table(head, tuple(body), is_later_band=start > 1)
