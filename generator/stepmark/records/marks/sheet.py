"""Reading a marks workbook by its headings, so that it may be sorted, added to and saved in another format."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from stepmark.core.errors import Fault, Faults, Place, error, listed, located
from stepmark.core.labels import letter
from stepmark.files.reading import shown_path
from stepmark.records.marks.scripts import find_number
from stepmark.records.marks.stamp import HEADING, Stamp, read_stamp
from stepmark.spreadsheets.sheets import Row, readings

FINISHED = "Finished"
_STUDENT = r"(student|seat|roll|enroll?ment|hallticket)?(no|number|id)|student"
_SUMMARY = re.compile(r"(class )?(average|mean|total|max(imum)?|min(imum)?|highest|lowest|out of)", re.IGNORECASE)


@dataclass(frozen=True)
class SheetRow:
    """A student's row. `cells` are by the questions' numbers, and `unread` says why some of them have no value."""

    line: int
    student: str
    name: str
    paper: str
    cells: Mapping[str, str]
    unread: Mapping[str, str]


@dataclass(frozen=True)
class Sheet:
    """A sheet of marks. `columns` are by the questions' numbers, and `stamps` by the students' numbers, folded.

    The empty number stands for the column that says whether a script is finished.
    """

    file: str = ""
    rows: tuple[SheetRow, ...] = ()
    columns: Mapping[str, int] = field(default_factory=dict)
    stamps: Mapping[str, Stamp] = field(default_factory=dict)
    faults: tuple[Fault, ...] = ()

    @property
    def is_format_1(self) -> bool:
        return any(stamp.name is None for stamp in self.stamps.values())

    def place(self, row: SheetRow, number: str) -> Place:
        cell = f"{letter(self.columns[number]).upper()}{row.line}"
        column = f"Q. {number}" if number else FINISHED
        return Place(self.file, row.line, f"cell {cell} ({row.student or row.paper}, {column})")


def _column(head: Row, pattern: str) -> int | None:
    words = (re.sub(r"[\W_]", "", cell.casefold()) for cell in head.cells)
    return next((index for index, word in enumerate(words) if re.fullmatch(pattern, word)), None)


def _table(rows: Sequence[Row], numbers: Collection[str]) -> Sequence[Row]:
    """The rows from the headings down, or none if there are no headings."""
    for index, row in enumerate(rows[:50]):
        asks = HEADING in row.cells or any(find_number(cell, numbers) for cell in row.cells)
        if asks and _column(row, _STUDENT) is not None:
            return rows[index:]
    return ()


def read_sheet(path: Path, numbers: Collection[str]) -> Sheet:
    file, faults = shown_path(path), Faults()
    tables = [table for rows in readings(path) if (table := _table(rows, numbers))]
    if not tables:
        advice = "Give the marks such a row of headings, or move the file away"
        raise error(Place(file), f"no row has the heading `Student No.` and the questions' numbers. {advice}")
    if len(tables) > 1:
        faults.add(Place(file), "more than one sheet has marks. Keep one; save another as its own file, to merge it")
    head, *body = tables[0]
    stamps = _stamps(head, body, file)
    written = dict.fromkeys(number for stamp in stamps.values() for number in stamp.marks if number)
    known = list(dict.fromkeys((*numbers, *written)))
    columns: dict[str, int] = {}
    for index, cell in enumerate(head.cells):
        if (number := find_number(cell, known)) and columns.setdefault(number, index) != index:
            faults.add(Place(file, head.line), f"two columns are headed {number}. Keep one")
    if lost := [number for number in numbers if number in written and number not in columns]:
        faults.add(Place(file, head.line), f"no column is headed {listed(lost, 'or')} any more. Put the heading back")
    # A column of this name in a workbook of format 1 is the examiner's own.
    if all("" in stamp.marks for stamp in stamps.values()) and (finished := _column(head, "finished")) is not None:
        columns[""] = finished
    labels = [_column(head, pattern) for pattern in (_STUDENT, r"(student)?name\w*", "paper(code)?|code|set")]
    # Stepmark's own workbook has lost no heading, so its other columns are the examiner's. A plain list may have.
    for index, cell in enumerate(head.cells) if not stamps else ():
        numeric = any(re.fullmatch(r"[\d.,½]+", _cell(row, index)) for row in body)
        if numeric and index not in (*labels, *columns.values()) and not re.search(r"(?i)total|sum|^sr", cell):
            faults.warn(Place(file, head.line), f"`{cell}` is not a question's number, so that column was not read")
    rows = []
    for row in body:
        student, name, paper = (_cell(row, index) for index in labels)
        cells = {number: _cell(row, index) for number, index in columns.items()}
        summary = not paper and _SUMMARY.fullmatch(student or name)
        unread = {number: row.unread[index] for number, index in columns.items() if index in row.unread}
        if labels[0] is not None and labels[0] in row.unread and any(cells.values()) and not paper:
            faults.add(Place(file, row.line), f"{row.unread[labels[0]]}, in place of the student's number")
        elif (student or paper or any(cells.values())) and row.cells != head.cells and not summary:
            rows.append(SheetRow(row.line, student, name, paper, cells, unread))
    return Sheet(file, tuple(rows), columns, stamps, faults.found)


def _cell(row: Row, index: int | None) -> str:
    return row.cells[index] if index is not None and index < len(row.cells) else ""


def _stamps(head: Row, body: Sequence[Row], file: str) -> dict[str, Stamp]:
    """The stamps, each by the student that it names, since a sort may leave the hidden column behind."""
    index = head.cells.index(HEADING) if HEADING in head.cells else None
    with located(Place(file)):
        return {stamp.student.casefold(): stamp for row in body if (stamp := read_stamp(_cell(row, index)))}
