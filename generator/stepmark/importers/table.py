"""A table that may hold a question in each row: a sheet of a workbook, or a table of a Word file."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from stepmark.core.errors import Fault
from stepmark.importers.draft import Draft, Source
from stepmark.importers.wording_tags import Tags
from stepmark.spreadsheets.overlays import SheetPicture


@dataclass(frozen=True)
class TableCell:
    """A cell's bare `text`, and its `source` if it has formatting or pictures.

    A `problem` says why the text is not what was typed, and a `remark` what it may have lost. A cell that is `merged`
    is covered by the one above it or to its left. `pictures` lie over it, on a sheet, and `marking` has the
    ways in which it stands out there.
    """

    text: str = ""
    source: Source | None = None
    problem: str = ""
    remark: str = ""
    merged: Literal["", "above", "left"] = ""
    pictures: tuple[SheetPicture, ...] = ()
    marking: frozenset[str] = frozenset()

    @property
    def is_filled(self) -> bool:
        return bool(self.text or self.problem or self.pictures or (self.source and self.source.files))


@dataclass(frozen=True)
class TableRow:
    """A row of cells. `problem` is about the whole row, and `answer` comes from a key that stands apart."""

    line: int
    cells: tuple[TableCell, ...]
    problem: str = ""
    answer: TableCell | None = None

    def cell(self, column: int) -> TableCell:
        return self.cells[column] if column < len(self.cells) else TableCell()


@dataclass(frozen=True)
class Table:
    """A table, with the `name` of its sheet. `tags` are those of the headings above it."""

    rows: tuple[TableRow, ...]
    name: str = ""
    tags: Tags = field(default_factory=Tags)
    is_sheet: bool = False

    def with_answers(self, answers: Mapping[int, TableCell]) -> Table:
        """The table, with these answers for the rows at these lines."""
        rows = (replace(row, answer=answers[row.line]) if row.line in answers else row for row in self.rows)
        return replace(self, rows=tuple(rows))


# What a reader finds in a file, in the file's order. Tables become drafts once their columns are settled.
Found = list[Draft | Fault | Table]
