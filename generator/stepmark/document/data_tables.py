"""The tables of given data in a question."""

from __future__ import annotations

from collections.abc import Iterator

from stepmark.compile.model import GivenTable, Question
from stepmark.solve.variant import Variant
from stepmark.text.bands import in_bands
from stepmark.text.blocks import Block, Formula, Paragraph, Styled, Table, Text
from stepmark.text.cells import column_cells, with_unit
from stepmark.values.kinds import Printed


def _marker(table: GivenTable) -> str:
    return f"\ufffc{table.name.encode().hex()}"


def table_markers(question: Question) -> dict[str, str]:
    """What stands in the text for each table's name: a paragraph of its own, which the table then replaces."""
    return {table.name: f"\n\n{_marker(table)}\n\n" for table in question.given_tables}


def with_tables(text: list[Block], variant: Variant, stated: set[str] | None) -> list[Block]:
    """The text with each table where it is named, or else after it. Adds the values in them to `stated`."""
    blocks = list(text)
    for table in variant.question.given_tables:
        marker, printed = Paragraph((Text(_marker(table)),)), list(_printed(table, variant.givens))
        if marker not in blocks:
            blocks.append(marker)
        blocks = [shown for block in blocks for shown in (printed if block == marker else (block,))]
        if stated is not None:
            stated.update(item for column in table.columns for values in column.lists for item in values.items)
    return blocks


def _printed(table: GivenTable, givens: Printed) -> Iterator[Table]:
    heads, columns = [], []
    for column in table.columns:
        first = column.lists[0]
        heads.append(with_unit(column.head.inlines(givens) if column.head else (Formula(first.symbol),), first))
        columns.append(column_cells(column.lists, givens))
    if columns and table.down:
        yield from in_bands(Table(tuple(heads), tuple(zip(*columns, strict=True))))
    elif columns:
        rows = (((Styled("strong", head),), *cells) for head, cells in zip(heads, columns, strict=True))
        yield from in_bands(Table((), tuple(rows)))
