"""Choosing how a text file or a paste is cut into cells."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from stepmark.load.class_list import contents
from stepmark.load.class_list.blocks import has_headings
from stepmark.load.class_list.headings import NUMBERS, role_of
from stepmark.spreadsheets.sheets import Row, Table

_LEADING_NUMBER = re.compile(r"([^\s,;|]*\d[^\s,;|]*?)[.)]?(?:[\s,;|]+(?:[-–] )?|$)")


def best_table(ways: Sequence[Table]) -> Table:
    """The reading whose separator gives headings, or else cuts the most rows. Spaces may separate too."""
    if headed := [table for table in ways if has_headings(table.rows)]:
        return headed[0]

    def rows_cut(table: Table) -> tuple[int, bool]:
        # A tab is never part of a name, as a comma may be.
        return sum(len(row.cells) > 1 for row in table.rows), table.separator == "\t"

    best = max(ways, key=rows_cut)
    for row in best.rows[:50]:
        if any(role_of(text) in NUMBERS for text in row.cells[:50]):
            return best if row.cells[1:] else ways[0]
    return replace(best, rows=[_cut_at_spaces(row, best.separator) for row in best.rows])


def _cut_at_spaces(row: Row, separator: str) -> Row:
    """Cut a line such as `3 2201 Asha Patil` into its numbers and its name."""
    filled = [text for text in row.cells if text]
    if len(filled) == 2 and separator == "," and re.fullmatch(r"\S*\d\S* [^\d]+", filled[0]):
        filled = (
            [", ".join(filled)] if contents.is_name(filled[1]) and " " not in filled[0].partition(" ")[2] else filled
        )
    if len(filled) != 1:
        return row
    cells, text = [], filled[0]
    while text and (found := _LEADING_NUMBER.match(text)):
        cells.append(found[1])
        text = text[found.end() :]
    if not cells and contents.is_label(text):
        return row
    text = re.sub(r"\((\S*\d{3}\S*)\)$", r" \1", text)
    name, *after = re.split(r"(?: [-–:](?= ))?[\s,;|]+(?=\S*\d{3})", text)
    return replace(row, cells=tuple(filter(None, (*cells, name, *after))))
