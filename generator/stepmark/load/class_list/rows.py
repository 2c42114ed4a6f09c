"""Telling a list's students from its titles, batch rows and footers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import NamedTuple

from stepmark.load.class_list import contents
from stepmark.load.class_list.blocks import Block, cell
from stepmark.load.class_list.columns import Layout
from stepmark.load.class_list.headings import Role, heading_key, role_of
from stepmark.load.class_list.options import ListOptions, RowSet
from stepmark.load.class_list.outsiders import Listed, outsiders
from stepmark.spreadsheets.sheets import Row

_NUMBER_AND_NAME = re.compile(r"([^\s,;|]*\d[^\s,;|]*?)[.)]?[\s,;|]+(?:[-–] )?([^\d\s,;|]\D+)")
_DIVISION = re.compile(r"(?:\b(?:div(?:ision)?|sec(?:tion)?)\b|तुकडी)[\s.:–-]*([^\s,;:|()]+)", re.IGNORECASE)
_BATCH = re.compile(r"\b(?:batch|group|class|branch)\b[\s.:–-]*([^\s,;:|()]+)", re.IGNORECASE)
_STAFF_ROLE = re.compile(r"teacher|instructor|manager|admin|observer|designer|\bta\b")
_OVERFLOW = "this row has more cells than the heading row. Put a name with a comma in quotes"
TITLE, HEADING, NO_STUDENT = "above the headings", "the headings again", "not a student"
UNLIKE = "unlike the other students"


@dataclass(frozen=True)
class Entry:
    """A row of a list. It is a student unless `passed` says why not. One with a `doubt` may be a student even so.

    `text` is the whole row. `fault` is why a student cannot have a paper yet. `divisions` are what the row's column,
    the last heading above it and its sheet call its division. An `unusual` student may be a footer after all.
    """

    sheet: str
    line: int
    number: str
    name: str
    text: str = ""
    passed: str = ""
    doubt: bool = False
    fault: str = ""
    hidden: bool = False
    unusual: bool = False
    divisions: tuple[str, ...] = ()

    @property
    def overflows(self) -> bool:
        return self.fault == _OVERFLOW


class _Part(Enum):
    """Where a row stands: up to the last plain student, straight after, or below a gap or a footer's first row."""

    BODY = auto()
    END = auto()
    FOOTER = auto()


class _Verdict(NamedTuple):
    """Why a row is `passed` over, or nothing for a student."""

    passed: str
    doubt: bool = False


_STUDENT, _OTHER = _Verdict(""), _Verdict(NO_STUDENT)


def division_in(text: str) -> str:
    found = _DIVISION.search(text) or _BATCH.search(text)
    return found[1].strip(".'\"") if found else ""


def row_text(row: Row) -> str:
    return " · ".join(filter(None, row.cells))[:120]


class Rows:
    """Judges each row of a list against what most of its rows look like."""

    def __init__(self, block: Block, layout: Layout, sheet: str, options: ListOptions, *, is_text: bool) -> None:
        self._block, self._layout, self._sheet, self._is_text = block, layout, sheet, is_text
        self._issued, self._keep, self._skip = options.issued, RowSet(options.keep_rows), RowSet(options.skip_rows)
        numbers = block.columns[layout.number]
        self._has_digits = numbers.mostly(contents.has_digit) and not numbers.mostly(lambda value: "@" in value)
        self._shape = numbers.usual_shape
        usual = [value for value in numbers.values if contents.shape(value) == self._shape]
        self._lengths = {len(value) for value in usual}
        self._has_words = numbers.mostly(_NUMBER_AND_NAME.fullmatch)
        self._has_names = any(block.columns[index].filled > 0.5 for index in layout.names)
        # Where the names are such as S1, anything with a letter in it is a name.
        plain = all(block.columns[index].mostly(contents.is_name) for index in layout.names)
        self._is_name = contents.is_name if plain else lambda name: any(map(str.isalpha, name))
        self._is_serial = block.role(layout.number) is Role.SERIAL
        self._also_filled = [
            index
            for index, column in enumerate(block.columns)
            if column.filled > 0.7 and index not in (layout.number, *layout.names)
        ][:8]
        varying = [index for index in block.having(Role.DIVISION) if len(set(block.columns[index].values)) > 1]
        self._division_column = next(iter(varying or block.having(Role.DIVISION)), -1)
        self._is_canvas = "sisloginid" in map(heading_key, block.headings) or bool(block.having(Role.COLLEGE_ID))

    def entries(self) -> Iterator[Entry]:
        for row in self._block.titles:
            entry = self._entry(row)
            yield self._as_told(replace(entry, passed=TITLE, doubt=self._is_plainly_student(entry)), row)
        judged = list(zip(self._judged(), self._block.rows, strict=True))
        unlike = dict(outsiders(list(self._listed(judged))))
        for entry, row in judged:
            if row.line not in unlike or entry.number in self._issued:
                yield self._as_told(entry, row)
            elif unlike[row.line]:
                yield self._as_told(replace(entry, unusual=True), row)
            else:
                yield self._as_told(replace(entry, passed=UNLIKE, doubt=True), row)

    def _listed(self, judged: Sequence[tuple[Entry, Row]]) -> Iterator[Listed]:
        above = 0
        for entry, row in judged:
            if not entry.passed and entry.number and self._has_digits:
                complete = self._is_filled_like_a_student(row) if self._also_filled else None
                yield Listed(row.line, entry.number, entry.name, 0 < above < row.line - 1, complete)
            above = above if entry.passed else row.line

    def _judged(self) -> Iterator[Entry]:
        """Each row under the headings, judged by its own cells and by where it stands."""
        rows, division, own = self._block.rows, "", ""
        for row in self._block.titles:
            division = division_in(row_text(row)) or division
        entries = [self._entry(row) for row in rows]
        last = max((entry.line for entry in entries if self._is_plainly_student(entry)), default=0)
        in_footer, numbers = False, set[str]()
        for index, (row, entry) in enumerate(zip(rows, entries, strict=True)):
            in_footer = in_footer or (0 < last < row.line and row.line > rows[index - 1].line + 1)
            part = _Part.FOOTER if in_footer else _Part.END if 0 < last < row.line else _Part.BODY
            passed, doubt = self._verdict(entry, row, part)
            if not passed and self._has_names and not entry.name and entry.number in numbers:
                passed = NO_STUDENT
            if passed:
                division = division_in(entry.text) or division
                in_footer = in_footer or 0 < last < row.line
            numbers.add(entry.number)
            # A cell that is merged down a whole division has its text in the first row only.
            own = (cell(row, self._division_column) if not passed else "") or own
            divisions = (division_in(own) or own, division, division_in(self._sheet) or self._sheet.strip())
            yield replace(entry, passed=passed, doubt=doubt, divisions=divisions)

    def _entry(self, row: Row) -> Entry:
        number, name = cell(row, self._layout.number), self._layout.name(row)
        typed = self._layout.number == 0 and not self._has_words and _NUMBER_AND_NAME.fullmatch(number)
        if typed and not self._is_marked(row) and not contents.is_label(number):
            # A late student, added as `113 Late Comer` to a list that has commas.
            number, name = typed[1], ", ".join(filter(None, (typed[2], name)))
        elif not self._block.headings:
            number = re.sub(r"(?<=\d)[.)]$", "", number)
        return Entry(self._sheet, row.line, number, name, row_text(row), hidden=row.hidden)

    def _is_marked(self, row: Row) -> bool:
        return any(cell(row, index).casefold() == "yes" for index in self._block.having(Role.KEEP))

    def _as_told(self, entry: Entry, row: Row) -> Entry:
        """The entry as the options and a Keep column would have it, with its fault if it is a student."""
        if self._skip.has(self._sheet, row.line):
            return replace(entry, passed="left out as you asked", doubt=False)
        if self._keep.has(self._sheet, row.line) or self._is_marked(row):
            entry = replace(entry, passed="", doubt=False, unusual=False)
        return entry if entry.passed else replace(entry, fault=self._fault(entry, row))

    def _fits(self, number: str) -> bool:
        """Whether a number is of the same pattern as most."""
        return contents.shape(number) == self._shape and not self._lengths.isdisjoint((len(number), len(number) - 1))

    def _is_plainly_student(self, entry: Entry) -> bool:
        named = self._is_name(entry.name) and not contents.is_label(entry.name)
        return self._fits(entry.number) and (named or not self._has_names)

    def _is_filled_like_a_student(self, row: Row) -> bool:
        """Whether the row's other cells are like those of the students: a serial number, an address."""
        columns = self._block.columns
        alike = [index for index in self._also_filled if contents.shape(cell(row, index)) == columns[index].usual_shape]
        telling = alike[1:] or any(contents.has_digit(cell(row, index)) for index in alike)
        return bool(telling) and len(alike) > len(self._also_filled) / 2

    def _has_words_of_its_own(self, row: Row) -> bool:
        """Whether the row has text beside its number and name, and that is not what students have there."""
        own = (self._layout.number, *self._layout.names)
        beside = (text for index, text in enumerate(row.cells) if index not in own)
        return any(map(contents.is_name, beside)) and not self._is_filled_like_a_student(row)

    def _verdict(self, entry: Entry, row: Row, part: _Part) -> _Verdict:
        number, name, block = entry.number, entry.name, self._block
        if row.line in block.heading_lines or (number and number == block.heading(self._layout.number)):
            return _Verdict(HEADING)
        if contents.is_column_numbers(row.cells) and (self._has_names or not self._fits(number)):
            return _Verdict("numbers the columns")
        standing = " ".join(cell(row, index) for index in block.having(Role.STANDING)).lower()
        if _STAFF_ROLE.search(standing) and "student" not in standing:
            return _Verdict("a member of staff")
        if self._is_canvas and contents.name_key(name) == "student test":
            return _Verdict("the test student of Canvas")
        if self._layout.number in row.unread and (name or not self._has_names):
            return _STUDENT
        if contents.is_placeholder(number):
            return self._with_no_number(entry, row, part)
        if self._has_digits and self._fits(number):
            return self._with_usual_number(entry, row, part)
        return self._with_other_number(entry, row, part)

    def _with_usual_number(self, entry: Entry, row: Row, part: _Part) -> _Verdict:
        number, name = entry.number, entry.name
        if contents.is_vacancy(name):
            return _Verdict(f"says {name}", doubt="total" not in name.lower())
        if self._layout.names and not name and self._is_serial:
            return _Verdict("has no name", doubt=self._is_filled_like_a_student(row))
        could_be_a_count = self._has_names and len(number) < 4 and part is not _Part.BODY
        is_count = name.isdecimal() or name.lower() == "students" or (not name and self._has_words_of_its_own(row))
        return _OTHER if could_be_a_count and is_count else _STUDENT

    def _with_no_number(self, entry: Entry, row: Row, part: _Part) -> _Verdict:
        """A student who lacks a number is kept, so as to be refused by name."""
        name = entry.name
        if not self._is_name(name):
            shifted = any(map(self._fits, row.cells)) and any(map(contents.is_name, row.cells))
            others = any(contents.is_number(cell(row, index)) for index in self._layout.others)
            if others and not self._has_names:
                return _STUDENT
            return _Verdict(NO_STUDENT, doubt=(shifted or others) and not any(map(contents.is_label, row.cells)))
        if contents.is_label(name) or contents.is_vacancy(name) or role_of(name) is Role.UNRELATED:
            return _OTHER
        if self._is_filled_like_a_student(row):
            return _STUDENT
        words = name.split()
        if contents.is_label(next(filter(None, row.cells))) or (words[3:] and any(word.islower() for word in words)):
            return _OTHER
        if part is _Part.FOOTER or (part is _Part.END and self._has_words_of_its_own(row)):
            return _Verdict("has no number", doubt=len(words) > 1)
        return _STUDENT

    def _with_other_number(self, entry: Entry, row: Row, part: _Part) -> _Verdict:
        """Judge a row whose number is not like the others, or is in a list whose numbers have no digits."""
        number, name = entry.number, entry.name
        is_code = (contents.is_number(number) or (not self._has_digits and self._fits(number))) and " " not in number
        is_named = self._is_name(name) and not contents.is_label(name)
        if "@" in number and not self._has_digits:
            return _STUDENT
        if contents.is_label(number) and not (is_code and is_named and contents.has_digit(number)):
            return _OTHER
        if is_code and (self._is_name(name) or not name) and self._is_filled_like_a_student(row):
            return _STUDENT
        if self._has_names and not is_named:
            is_long = len(number) >= min(self._lengths, default=0) > 2
            return _Verdict(NO_STUDENT, doubt=is_code and is_long and part is not _Part.FOOTER)
        if part is not _Part.BODY and number.isdecimal() and self._shape != "9" and name.isalpha() and len(number) < 4:
            return _Verdict("looks like a count", doubt=True)
        if is_code or contents.is_number(number) or self._is_filled_like_a_student(row):
            return _STUDENT
        if part is not _Part.FOOTER and (contents.is_date(number) or self._issued.get(number) == name):
            return _STUDENT
        if not self._has_digits and self._fits(number):
            return _STUDENT
        if " " not in number and ":" not in number and (not self._has_digits or (part is _Part.BODY and len(name) > 3)):
            return _STUDENT
        return _Verdict("its number is unlike the others", doubt=len(name) > 3 and ":" not in number)

    def _fault(self, entry: Entry, row: Row) -> str:
        block, layout = self._block, self._layout
        number, name = entry.number, entry.name
        if lost := [row.unread[index] for index in (layout.number, *layout.names) if index in row.unread]:
            return f"{lost[0]}. Type it again"
        if self._is_text and block.headings and self._overflows(row):
            return _OVERFLOW
        if not number or (contents.is_placeholder(number) and not self._is_marked(row)):
            return (
                f"{name or 'this row'} has no {block.heading(layout.number) or 'number'}. Fill it in, or delete the row"
            )
        if contents.is_several_numbers(number) and name.count(" ") > 2:
            return f"{number} are the numbers of several students. Give each a row"
        if contents.is_shortened(number):
            return f"Excel has shortened this number to {number}. Format the column as Text and type it again"
        if re.fullmatch(r"\d{4}-\d\d-\d\d 00:00:00|\d\d?-[A-Z][a-z]{2}", number) and contents.is_date(number):
            return "Excel has turned this number into a date. Format the column as Text and type it again"
        if re.fullmatch(r"[?\s]{3,}", name):
            return "the name was saved as question marks. In Excel, save as .xlsx or as CSV UTF-8"
        return "a number may have 40 characters and a name 120" if len(number) > 40 or len(name) > 120 else ""

    def _overflows(self, row: Row) -> bool:
        """Whether a comma in the name may have pushed the row's cells along."""
        width, layout = len(self._block.headings), self._layout
        last = max(layout.names or [layout.number])
        if not any(row.cells[width:]) or not contents.is_name(cell(row, last + 1)):
            return False
        beyond = self._block.columns[width:]
        return last + 1 == width or last < layout.number or not any(column.filled > 0.5 for column in beyond)
