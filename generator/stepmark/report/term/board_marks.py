"""Giving each student the marks and numbers that a sheet of the board's results has for them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from stepmark.core import limits
from stepmark.core.errors import BadInput, Faults, Place, counted, error, listed
from stepmark.records.manifest import ExamRecord
from stepmark.records.marks.owners import name_words
from stepmark.records.marks.values import ABSENT, Mark, mark_text, parse_mark
from stepmark.report.settings import END_EXAM
from stepmark.report.term.board_columns import Column, Table, cell_of, column_letters, names_course, table_in
from stepmark.report.term.class_tests import Student, exact_key, loose_key
from stepmark.spreadsheets.sheets import Row, readings_of

_USUAL_END_EXAM = 70.0
# Result sheets put a sign beside a mark that fails, is condoned or is carried forward.
_MARK = re.compile(r"(?P<mark>.*?)[\s*#@$]*(?:/\s*(?P<out_of>\d{2,3}))?")
_SUMMARY = re.compile(
    r"(total|average|avg|mean|max(imum)?|min(imum)?|highest|lowest|no\.? of|pass(ed|ing)?|appeared)\b|%", re.I
)
_SHORTENED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)


@dataclass
class BoardMarks:
    """The class, as sheets are taken in one after another.

    `out_of` has the full marks of the heads, as `chosen` in the settings or else as a sheet says.
    """

    students: list[Student]
    exam: ExamRecord
    chosen: Mapping[str, float]
    faults: Faults
    said: dict[str, float] = field(default_factory=dict)

    @property
    def out_of(self) -> dict[str, float]:
        return {END_EXAM: _USUAL_END_EXAM, **self.said, **self.chosen}

    def take(self, data: bytes, file: str) -> str:
        """Take in a sheet, and say what was taken. A cell with no mark is a warning, and a wrong mark an error."""
        seen: dict[tuple[int, str], tuple[int, Mark]] = {}
        summaries = [self._take_table(table, file, seen) for table in self._tables(data, file)]
        self.faults.raise_errors()
        return "; ".join(summaries)

    def _tables(self, data: bytes, file: str) -> list[Table]:
        """The tables that have students of this class. A workbook may have one for each division, or each course."""
        tables = [table for rows in readings_of(data, file) if (table := table_in(rows, self.exam, file))]
        if not tables:
            advice = f"Put a row such as `Roll No, Name, {END_EXAM}` above the students"
            raise error(Place(file, 1), f"no column is headed Roll No, Enrolment No or Seat No. {advice}")
        place = Place(file, tables[0].line)
        tables = [table for table in tables if table.heads or len(table.numbers) > 1]
        if not tables:
            raise error(place, f"no column holds marks of this course. Head the end exam's marks `{END_EXAM}`")
        tables = [table for table in tables if any(self._matches(table)[1])]
        if not tables:
            advice = f"The tests know them by numbers such as {self.students[0].id}, so add a column of those"
            raise error(place, f"no number in this sheet is that of a student of these tests. {advice}")
        tables = [table for table in tables if names_course(table.title, self.exam)] or tables
        for table in tables:
            code = re.search(r"(?i)code\W*(\d{5,6})\b", table.title)
            if table.heads and code and self.exam.code.isdecimal() and not names_course(table.title, self.exam):
                raise error(Place(file), f"this sheet is headed with the code {code[1]}, not {self.exam.code}")
        return tables

    def _matches(self, table: Table) -> tuple[int, list[list[int]]]:
        """The column of numbers that finds the most students, with the students whom each row could be."""
        ways = []
        for kind, column in table.numbers.items():
            known: dict[tuple[bool, str], set[int]] = {}
            for index, student in enumerate(self.students):
                number = student.numbers.get(kind, student.id)
                known.setdefault((True, exact_key(number)), set()).add(index)
                known.setdefault((False, loose_key(number)), set()).add(index)
            typed = (cell_of(row, column) for row in table.rows)
            found = (known.get((True, exact_key(cell))) or known.get((False, loose_key(cell)), ()) for cell in typed)
            ways.append((column, [sorted(students) for students in found]))
        return max(ways, key=lambda way: sum(map(bool, way[1])))

    def _take_table(self, table: Table, file: str, seen: dict[tuple[int, str], tuple[int, Mark]]) -> str:
        self.said |= {head: column.out_of for head, column in table.heads.items() if column.out_of}
        key, matches = self._matches(table)
        lines: dict[str, dict[int, Mark]] = {head: {} for head in table.heads}
        for row, found in zip(table.rows, matches, strict=True):
            if len(found) != 1:
                self._warn_of_stranger(table, row, key, found, Place(file, row.line))
                continue
            index, place = found[0], Place(file, row.line, f"student {self.students[found[0]].id}")
            if len(row.cells) > table.width and any(row.cells[table.width :]) and table.heads:
                self.faults.warn(place, "this row has more cells than the heading. Check that its marks are in line")
            self._take_numbers(index, table, row, place)
            for head, column in table.heads.items():
                with self.faults.catch(place):
                    if (mark := self._mark(row, head, column, place)) is not None:
                        line, first = seen.setdefault((index, head), (row.line, mark))
                        if first != mark:
                            raise BadInput(f"{head} is {mark_text(mark)} here, but {mark_text(first)} on row {line}")
                        self._give(index, head, mark, place)
                        lines[head][row.line] = mark
        parts = [f"{counted(sum(map(bool, matches)), 'student')} found by {table.headings[key]}"]
        for head, column in table.heads.items():
            absent = [str(line) for line, mark in lines[head].items() if mark == ABSENT]
            rows = f" ({ABSENT} on row{'s' if absent[1:] else ''} {listed(absent)})" if absent else ""
            most = f" out of {self.out_of[head]:g}" if head in self.out_of else ""
            parts.append(f"{head}{most} for {len(lines[head])} from column {column_letters(column.index)}{rows}")
        if not table.heads:
            self.faults.warn(Place(file), f"only numbers were taken. If it has the end exam, head that `{END_EXAM}`")
        return ", ".join(parts)

    def _warn_of_stranger(self, table: Table, row: Row, key: int, found: Sequence[int], place: Place) -> None:
        number, name = cell_of(row, key), cell_of(row, table.name)
        has_marks = any(cell_of(row, column.index)[:1].isdigit() for column in table.heads.values())
        if found:
            cause = f"{number} could be {listed((self.students[index].id for index in found), 'or')}"
        elif key in row.unread:
            cause = f"{table.headings[key]}: {row.unread[key]}"
        elif _SHORTENED.fullmatch(number):
            cause = f"Excel has shortened the number to {number}"
        elif number and number != table.headings[key] and (re.search(r"\d", number) or (name and has_marks)):
            cause = f"{number} {name}".strip() + " is in none of the tests"
        elif (
            not number
            and has_marks
            and not any(_SUMMARY.match(cell) for cell in row.cells[: max(key, table.name or 0) + 1])
        ):
            cause = f"{name or 'a mark'} has no {table.headings[key]}"
        else:
            return
        self.faults.warn(place, f"{cause}, so this row is left out")

    def _take_numbers(self, index: int, table: Table, row: Row, place: Place) -> None:
        student, name, numbers = self.students[index], cell_of(row, table.name), {}
        for kind, column in table.numbers.items():
            number = cell_of(row, column)
            if column in row.unread or _SHORTENED.fullmatch(number) or len(number) > 40:
                cause = row.unread.get(column, f"`{number[:20]}` is not a whole number of a student")
                self.faults.warn(place, f"{table.headings[column]}: {cause}, so it is left out")
            elif number:
                numbers[kind] = number
        if name and student.names and not any(_may_be(name, known) for known in student.names):
            self.faults.warn(place, f"this row is of {name}, but the tests have {student.names[0]}. Check the number")
        names = student.names or tuple(filter(None, [name[:120]]))
        self.students[index] = replace(student, names=names, numbers={**student.numbers, **numbers})

    def _mark(self, row: Row, head: str, column: Column, place: Place) -> Mark | None:
        text, most = cell_of(row, column.index), self.out_of.get(head, limits.MARKS)
        parts = _MARK.fullmatch(text[:40])
        typed = parts["mark"] if parts else text
        if typed.casefold().replace(".", "") in ("a", "aa", "ab", "abs", "absent", "गैरहजर"):
            return ABSENT
        if parts and parts["out_of"] and float(parts["out_of"]) != most:
            raise BadInput(f"{head} is {text}, but its full marks are set as {most:g}")
        if re.fullmatch(r"[-+]?[\d.,½ ]*[\d½]", typed):
            try:
                return parse_mark(typed, most)
            except BadInput as cause:
                advice = f"Mend it; or if {head} has other full marks, put them in its heading, as in `{head} (80)`"
                raise BadInput(f"{head}: {cause}. {advice}") from None
        cause_text = row.unread.get(column.index) or (f"`{text[:30]}` is not a mark" if text else "the cell is blank")
        self.faults.warn(place, f"{head}: {cause_text}, so it is left out")
        return None

    def _give(self, index: int, head: str, mark: Mark, place: Place) -> None:
        student = self.students[index]
        if (earlier := student.heads.get(head, mark)) != mark:
            self.faults.warn(place, f"{head} is now {mark_text(mark)}; an earlier sheet had {mark_text(earlier)}")
        self.students[index] = replace(student, heads={**student.heads, head: mark})


def _may_be(name: str, other: str) -> bool:
    """Whether two names may be one student's. The board adds a father's name, and lists differ in their alphabet."""
    words, others = set(name_words(name)), set(name_words(other))
    return name.isascii() != other.isascii() or len(words & others) >= min(2, len(words), len(others))
