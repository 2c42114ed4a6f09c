"""Tying each cell of a workbook to a student and a question."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from stepmark.core import limits
from stepmark.core.errors import BadInput, Faults, Place
from stepmark.records.marks.entries import Entry, Key
from stepmark.records.marks.owners import Owners
from stepmark.records.marks.scripts import Script, Scripts
from stepmark.records.marks.sheet import Sheet, SheetRow
from stepmark.records.marks.stamp import Stamp
from stepmark.records.marks.values import Typed, parse_cell, parse_finished


@dataclass(frozen=True, slots=True)
class Cell:
    """A mark's cell. It holds `now`. Stepmark wrote `was` into it, knowing all that was saved up to `revision`.

    `name` is the student's, and `answer_key` the digest of the key, as they then were. An `inherited` cell is in a
    workbook of format 1. `key_now` is the digest of the key as it is today.
    """

    student: str
    name: str
    now: Typed | None
    was: Typed | None
    revision: int
    answer_key: str = ""
    inherited: bool = False
    row: SheetRow | None = None
    key_now: str = ""

    def entered(self, key: Key, old: Entry | None) -> Entry:
        """The entry that the cell makes of the `old` one."""
        entry = (old or Entry(self.student, key[1], key[2], 0, name=self.name)).with_value(self.now, self.answer_key)
        return replace(entry, from_sheet=True, inherited=self.inherited) if isinstance(entry.mark, float) else entry


@dataclass(frozen=True)
class Cells:
    """The marks' cells of a workbook. `listed` are the numbers, folded, of the students who have a row."""

    by_key: dict[Key, Cell]
    listed: frozenset[str]


def cells_of(sheet: Sheet, scripts: Scripts, owners: Owners, faults: Faults) -> Cells:
    """Read the marks' cells. A student whose row names a set or spare paper is added to `scripts`."""
    cells: dict[Key, Cell] = {}
    lines: dict[str, int] = {}
    for row in sheet.rows:
        with faults.catch(Place(sheet.file, row.line)):
            script = _script(row, sheet, scripts)
            student = script.id if script else row.student
            if (first := lines.setdefault(student.casefold(), row.line)) != row.line:
                raise BadInput(f"{student} is also on row {first}. Keep one row for each student")
            if script or student.casefold() in sheet.stamps:
                cells.update(_row_cells(row, student, script, sheet, owners, faults))
    for student, stamp in sheet.stamps.items():
        # The row has been given another student's number, and its marks go with it.
        if student not in lines and scripts.get(student) and not scripts.on_roster(student):
            cells.update(_emptied(stamp, student))
    return Cells(cells, frozenset(lines))


def _script(row: SheetRow, sheet: Sheet, scripts: Scripts) -> Script | None:
    """A row's script. None if the row is of no paper, and has either no marks or those of an earlier build."""
    script, paper = scripts.get(row.student), scripts.paper(row.paper)
    stamp = sheet.stamps.get(row.student.casefold())
    as_written = not row.paper or (stamp and stamp.paper == row.paper)
    if script and (as_written or paper is script.paper or not (paper or stamp or script.added)):
        renamed = script.added and row.name not in ("", script.name, stamp and stamp.name)
        renamed = renamed and not scripts.on_roster(script.id)
        return scripts.add(script.id, row.name, script.paper.code) if renamed else script
    if paper and not script and (not row.student or _is_mangled(row.student, paper.id)):
        return scripts.get(paper.id)
    if not paper and not script and ((stamp and as_written) or not any(row.cells.values())):
        return None
    if not row.student:
        raise BadInput("this row has marks, but no student. Give the student's number, or delete the row")
    alike = [known for known in scripts.all if _is_mangled(row.student, known.id)] if not row.paper else []
    return alike[0] if len(alike) == 1 else scripts.add(row.student, row.name, row.paper)


def _is_mangled(typed: str, issued: str) -> bool:
    """Whether `typed` is what a spreadsheet makes of `issued`: 7 of 007, or 2.20E+15 of a long number."""
    if re.fullmatch(r"\d([.,]\d+)?E\+\d+", typed, re.IGNORECASE):
        return issued.isdecimal() and len(issued.lstrip("0")) == int(typed.rpartition("+")[2]) + 1
    return issued.isdecimal() and typed.lstrip("0") == issued.lstrip("0")


def _row_cells(
    row: SheetRow, student: str, script: Script | None, sheet: Sheet, owners: Owners, faults: Faults
) -> Iterator[tuple[Key, Cell]]:
    stamp = sheet.stamps.get(student.casefold())
    name = owners.name_of_row(student, row.name, stamp)
    who = owners.who(student, name)
    asked = {question.number: question for question in script.paper.questions} if script else {}
    written, keys = (stamp.marks, stamp.answer_keys) if stamp else ({}, {})
    if stamp and script and row.paper.casefold() not in ("", stamp.paper.casefold()):
        # The examiner has put the student down for another paper, and the row's marks go with them.
        yield from _emptied(stamp, who)
        written, keys = {}, {}
    revision, inherited = (stamp.revision, stamp.name is None) if stamp else (-1, sheet.is_format_1)
    for number, text in row.cells.items():
        question, was = written.get(number) or (asked[number].id if number in asked else "", None)
        current = script if number in asked and asked[number].id == question else None
        try:
            if number in row.unread:
                raise BadInput(f"{row.unread[number]}. Type the mark again, or clear the cell")
            now = parse_cell(text, asked[number].marks if current else limits.MARKS) if number else parse_finished(text)
        except BadInput as cause:
            faults.add(sheet.place(row, number), str(cause))
            continue
        key_now = current.answer_keys[number] if current else ""
        yield (
            (who, number, question),
            Cell(student, name, now, was, revision, keys.get(number) or key_now, inherited, row, key_now),
        )


def _emptied(stamp: Stamp, who: str) -> Iterator[tuple[Key, Cell]]:
    for number, (question, was) in stamp.marks.items():
        yield (who, number, question), Cell(stamp.student, "", None, was, stamp.revision)
