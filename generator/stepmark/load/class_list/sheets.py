"""Reading each sheet of a file, and choosing those that hold the class."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from stepmark.core.errors import BadInput, Place, counted, quoted
from stepmark.load.class_list.blocks import Block, blocks_of
from stepmark.load.class_list.columns import Layout, Unsettled, layout_of
from stepmark.load.class_list.contents import LASTING_NUMBER, Column, name_key
from stepmark.load.class_list.headings import NAMES, NUMBERS, Role, is_of_staff
from stepmark.load.class_list.options import Answer, ListOptions, Question, RowSet
from stepmark.load.class_list.rows import Entry, Rows, row_text
from stepmark.spreadsheets.sheets import Table

_UNNAMED = re.compile(r"Sheet ?\d+")
_NOT_A_CLASS = re.compile(
    r"\b(?:left|cancell?ed|detained|dropped|drop ?outs?|old|backup|staff|faculty|teachers|mentors|sample|example)\b",
    re.IGNORECASE,
)


@dataclass
class SheetRead:
    """A sheet and its rows. It is read unless `passed` says why not; with a `doubt`, it may hold more students.

    `block` and `layout` are of its first list. A `question` stands in the way of reading it.
    """

    name: str
    visible: bool
    entries: list[Entry] = field(default_factory=list)
    block: Block | None = None
    layout: Layout | None = None
    question: Question | None = None
    remarks: list[str] = field(default_factory=list)
    passed: str = ""
    doubt: bool = False

    @property
    def students(self) -> list[Entry]:
        return [entry for entry in self.entries if not entry.passed]

    @property
    def number_role(self) -> Role:
        return self.block.role(self.layout.number) if self.block and self.layout else Role.UNKNOWN


def read_sheet(table: Table, options: ListOptions, file: str, *, several: bool) -> SheetRead:
    """Read every list of a sheet. If the file has `several` sheets, a question names its own."""
    sheet, blocks = SheetRead(table.name, table.visible), blocks_of(table.rows)
    lists = [block for block in blocks if block.having(*NAMES) and not is_of_staff(block.headings)] or blocks
    lists = [block for block in lists if block.rows] or lists
    lefts, longest = sorted({block.left for block in blocks}), max((len(block.rows) for block in lists), default=0)
    chosen = set(lists)
    for block in blocks:
        layout, place = None, Place(file, block.line, f"sheet `{table.name}`" if several else "")
        try:
            layout = layout_of(block, options, lefts, place) if block in chosen else None
        except Unsettled as unsettled:
            # A few rows under headings of their own are a summary, which need not hold up the class.
            if len(block.rows) > 5 or len(block.rows) * 2 >= longest:
                sheet.question, sheet.block = sheet.question or unsettled.question, sheet.block or block
        if not layout:
            sheet.entries += _other_table(block, table.name, options)
            continue
        if not sheet.layout:
            sheet.block, sheet.layout = block, layout
        sheet.entries += Rows(block, layout, table.name, options, is_text=bool(table.separator)).entries()
        sheet.remarks += filter(None, [layout.remark])
    return sheet


def _other_table(block: Block, sheet: str, options: ListOptions) -> Iterator[Entry]:
    """The rows of a table that is no class list. If one is taken after all, its first cells are its number and name."""
    keep = RowSet(options.keep_rows)
    for row in (*block.titles, *block.rows):
        number, name, *_ = (*filter(None, row.cells), "", "")
        passed = "" if keep.has(sheet, row.line) else "in another table"
        doubt = bool(passed) and len(block.rows) > 10
        yield Entry(sheet, row.line, number[:40], name[:120], row_text(row), passed, doubt)


def choose_sheets(sheets: Sequence[SheetRead], options: ListOptions, file: str) -> Question | None:
    """Say of each sheet that is not to be read why not, and return the first question about the others."""
    if options.sheets:
        _keep_named(sheets, options.sheets)
    else:
        for sheet in sheets:
            sheet.passed = "" if sheet.visible else "hidden"
        if not (visible := [sheet for sheet in sheets if sheet.visible]):
            return Question(Place(file), "every sheet is hidden", sheet_answers(sheets))
        _pass_over_unlike(visible, options)
    read = [sheet for sheet in sheets if not sheet.passed]
    if questions := [sheet.question for sheet in read if sheet.question]:
        return questions[0]
    return None if options.sheets else _pass_over_repeats(read, file)


def sheet_answers(sheets: Sequence[SheetRead]) -> tuple[Answer, ...]:
    return tuple(Answer(f"Only {sheet.name} ({len(sheet.students)})", "sheet", sheet.name) for sheet in sheets)


def _keep_named(sheets: Sequence[SheetRead], names: Sequence[str]) -> None:
    known = {sheet.name.strip().casefold() for sheet in sheets}
    if missing := [name for name in names if name.strip().casefold() not in known]:
        others = f"There are {quoted(sheet.name for sheet in sheets)}" if any(known) else "This file has no sheets"
        raise BadInput(f"there is no sheet `{missing[0]}` with anything on it. {others}")
    wanted = {name.strip().casefold() for name in names}
    for sheet in sheets:
        sheet.passed = "" if sheet.name.strip().casefold() in wanted else "not chosen"


class _Signs(NamedTuple):
    """The signs that a sheet holds the class, with the surest first."""

    issued: bool
    lists_students: bool
    has_names: bool
    named_as_class: bool
    headed: bool


def _signs(sheet: SheetRead, options: ListOptions) -> _Signs:
    students, block = sheet.students, sheet.block
    name_heading = bool(block and block.having(*NAMES))
    return _Signs(
        issued=any(options.issued.get(entry.number) == entry.name for entry in students),
        lists_students=bool(
            block and (students or (name_heading and sheet.question)) and not is_of_staff(block.headings)
        ),
        has_names=name_heading or any(entry.name for entry in students),
        named_as_class=not _NOT_A_CLASS.search(sheet.name),
        headed=name_heading and sheet.number_role in NUMBERS,
    )


def _pass_over_unlike(sheets: Sequence[SheetRead], options: ListOptions) -> None:
    """Keep the sheet that is most surely the class, and those like it."""
    best = max(sheets, key=lambda sheet: _signs(sheet, options))
    usual, numbers = _signs(best, options), Column([entry.number for entry in best.students])
    lengths = set(map(len, numbers.values))
    for sheet in sheets:
        if sheet is best:
            continue
        signs, own = _signs(sheet, options), Column([entry.number for entry in sheet.students])
        alike = signs.has_names == usual.has_names and own.mostly(lambda number: len(number) in lengths)
        # A sheet left over from other work has kept its first name, and has numbers of another pattern.
        stray = (
            _UNNAMED.fullmatch(sheet.name)
            and not _UNNAMED.fullmatch(best.name)
            and own.usual_shape != numbers.usual_shape
        )
        if not signs.lists_students:
            sheet.passed = "no class list"
        elif signs.issued:
            continue
        elif usual.named_as_class and not signs.named_as_class:
            sheet.passed, sheet.doubt = "its name says that it is not this class", True
        elif usual.issued:
            sheet.passed, sheet.doubt = "nobody on it has a paper here", signs.has_names == usual.has_names
        elif not (signs.headed or alike) or sheet.question or stray:
            sheet.passed = "no list like the one that was read"
            sheet.doubt = signs.has_names or not set(own.values) <= set(numbers.values)


class _Seen:
    """The students of the sheets that have been taken."""

    def __init__(self) -> None:
        self.by_number: dict[str, str] = {}
        self._names: set[str] = set()
        self._roles: set[Role] = set()

    def add(self, sheet: SheetRead) -> None:
        self.by_number |= {entry.number: name_key(entry.name) for entry in sheet.students}
        self._names |= {name_key(entry.name) for entry in sheet.students if entry.name}
        self._roles.add(sheet.number_role)

    def newcomers(self, sheet: SheetRead) -> list[Entry]:
        """Those of a sheet's students who have not been seen, under this number or under another kind of number."""
        words = Counter(word for entry in sheet.students for word in set(name_key(entry.name).split()))
        common = {word for word, count in words.items() if len(word) < 3 or count > len(sheet.students) / 4}

        def is_seen(entry: Entry) -> bool:
            name, earlier = name_key(entry.name), self.by_number.get(entry.number)
            if sheet.number_role not in self._roles:
                return name in self._names
            if earlier is None:
                return False
            shared = (set(name.split()) & set(earlier.split())) - common
            return name == earlier or bool(shared) or len(entry.number) >= LASTING_NUMBER

        return [entry for entry in sheet.students if not is_seen(entry)]


def _pass_over_repeats(sheets: Sequence[SheetRead], file: str) -> Question | None:
    """Pass over the sheets that list the same students again, as a sheet for each test does."""
    seen, repeats = _Seen(), []
    for sheet in sheets:
        count = len(sheet.students)
        if count - len(seen.newcomers(sheet)) > min(count, len(seen.by_number)) / 2:
            repeats.append(sheet)
        else:
            seen.add(sheet)
    for sheet in repeats:
        more = len(seen.newcomers(sheet))
        if more > max(2, len(seen.by_number) / 5):
            cause = f"the sheet `{sheet.name}` repeats the students of another, and has {more} more"
            return Question(Place(file), cause, sheet_answers(sheets))
        sheet.passed = "the same students again" + (f", and {counted(more, 'other')}" if more else "")
        sheet.doubt = bool(more)
    return None
