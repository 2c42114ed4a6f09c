"""Reading a whole class list: every sheet and every row, each either taken or passed over with its reason."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from stepmark.core.errors import Place, counted, error, located, quoted
from stepmark.load.class_list.blocks import Block, blocks_of
from stepmark.load.class_list.columns import (
    Layout,
    Unsettled,
    answers,
    column_label,
    column_name,
    column_title,
    layout_of,
)
from stepmark.load.class_list.contents import Column, name_key, number_key
from stepmark.load.class_list.headings import NAMES, NUMBERS, is_of_staff
from stepmark.load.class_list.options import Answer, ListOptions, Question, RowSet
from stepmark.load.class_list.rows import Entry, Rows, row_text
from stepmark.load.class_list.typed import best_table
from stepmark.spreadsheets.sheets import Table, tables_of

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
    def is_headed(self) -> bool:
        """Whether its headings say that it is a class list."""
        block = self.block
        return bool(block and block.having(*NUMBERS) and block.having(*NAMES) and self.students)


@dataclass(frozen=True)
class SheetSummary:
    """How many `students` a sheet has, and why it was `passed` over if it was."""

    name: str
    students: int
    passed: str
    doubt: bool


@dataclass(frozen=True)
class Reading:
    """What was made of a file. With a `question`, it cannot be used yet.

    `entries` are the rows of the sheets that were read. `columns` has a label for each name that an option may give
    a column, `id_column` and `name_columns` are those that were read, and `source` says so in words.
    `other_numbers` are the options that would read the numbers from another column. With `can_prefix`, the
    students are of several divisions.
    """

    file: str
    entries: tuple[Entry, ...] = ()
    sheets: tuple[SheetSummary, ...] = ()
    question: Question | None = None
    columns: dict[str, str] = field(default_factory=dict)
    id_column: str = ""
    id_heading: str = ""
    name_columns: tuple[str, ...] = ()
    source: str = ""
    other_numbers: tuple[Answer, ...] = ()
    remarks: tuple[str, ...] = ()
    heading_line: int = 1
    can_prefix: bool = False

    @property
    def students(self) -> list[Entry]:
        return [entry for entry in self.entries if not entry.passed]

    def place(self, entry: Entry) -> Place:
        return Place(self.file, entry.line, f"sheet `{entry.sheet}`" if self.sheets[1:] else "")


def read_class_list(data: bytes, file: str, options: ListOptions) -> Reading:
    """Find the students in a file. Only a file that cannot be opened, or an option that fits nothing, is an error."""
    tables = tables_of(data, file)
    tables = [best_table(tables)] if tables and tables[0].separator else tables
    tables = [table for table in tables if any(any(row.cells) for row in table.rows)]
    if not tables:
        raise error(Place(file), "there are no students here yet")
    with located(Place(file)):
        sheets = [_read_sheet(table, options, file, several=len(tables) > 1) for table in tables]
        question = _choose_sheets(sheets, tables, options, file)
        read = [sheet for sheet in sheets if not sheet.passed]
        entries = [entry for sheet in read for entry in sheet.entries]
        if not question:
            RowSet([*options.keep_rows, *options.skip_rows]).check([(entry.sheet, entry.line) for entry in entries])
    summaries = (SheetSummary(sheet.name, len(sheet.students), sheet.passed, sheet.doubt) for sheet in sheets)
    reading = _with_columns(Reading(file, tuple(entries), tuple(summaries), question), read)
    return reading if question else _with_own_numbers(reading, options)


def _read_sheet(table: Table, options: ListOptions, file: str, *, several: bool) -> SheetRead:
    sheet, blocks = SheetRead(table.name), blocks_of(table.rows)
    lists = [block for block in blocks if block.having(*NAMES) and not is_of_staff(block.headings)] or blocks
    lists = [block for block in lists if block.rows] or lists
    for block in blocks:
        if any(block is found for found in lists):
            place = Place(file, block.line, f"sheet `{table.name}`" if several else "")
            try:
                layout = layout_of(block, options, [other.left for other in blocks], place)
            except Unsettled as unsettled:
                # A few rows under headings of their own are a summary, which need not hold up the class.
                if len(block.rows) > 5 or len(block.rows) * 2 >= max(len(other.rows) for other in lists):
                    sheet.question, sheet.block = sheet.question or unsettled.question, sheet.block or block
            else:
                if not sheet.layout:
                    sheet.block, sheet.layout = block, layout
                sheet.entries += Rows(block, layout, table.name, options, is_text=bool(table.separator)).entries()
                sheet.remarks += filter(None, [layout.remark])
                continue
        sheet.entries += _other_table(block, table.name, options)
    return sheet


def _other_table(block: Block, sheet: str, options: ListOptions) -> Iterator[Entry]:
    """The rows of a table that is no class list. If one is taken after all, its first cells are its number and name."""
    keep = RowSet(options.keep_rows)
    for row in (*block.titles, *block.rows):
        number, name, *_ = (*filter(None, row.cells), "", "")
        passed = "" if keep.has(sheet, row.line) else "in another table"
        yield Entry(sheet, row.line, number[:40], name[:120], row_text(row), passed, doubt=len(block.rows) > 10)


def _choose_sheets(
    sheets: Sequence[SheetRead], tables: Sequence[Table], options: ListOptions, file: str
) -> Question | None:
    """Say of each sheet that is not to be read why not, and return the first question about the others."""
    if options.sheets:
        names, wanted = (
            [name.strip().casefold() for name in group] for group in ([s.name for s in sheets], options.sheets)
        )
        if missing := [name for name, key in zip(options.sheets, wanted, strict=True) if key not in names]:
            known = f"There are {quoted(sheet.name for sheet in sheets)}" if any(names) else "This file has no sheets"
            raise error(Place(file), f"there is no sheet `{missing[0]}` with anything on it. {known}")
        for sheet, name in zip(sheets, names, strict=True):
            sheet.passed = "" if name in wanted else "not chosen"
    else:
        for sheet, table in zip(sheets, tables, strict=True):
            sheet.passed = "" if table.visible else "hidden"
        _pass_over_other_sheets([sheet for sheet in sheets if not sheet.passed], options)
    read = [sheet for sheet in sheets if not sheet.passed]
    if not read:
        return Question(Place(file), "every sheet is hidden", _sheet_answers(sheets))
    questions = [sheet.question for sheet in read if sheet.question]
    return questions[0] if questions else _pass_over_repeats(read, file, chosen=bool(options.sheets))


def _sheet_answers(sheets: Sequence[SheetRead]) -> tuple[Answer, ...]:
    return tuple(Answer(f"Only {sheet.name} ({len(sheet.students)})", "sheet", sheet.name) for sheet in sheets)


def _pass_over_other_sheets(sheets: Sequence[SheetRead], options: ListOptions) -> None:
    """Keep the sheets that are most surely this class."""

    def sureness(sheet: SheetRead) -> tuple[bool, ...]:
        block = sheet.block
        return (
            any(options.issued.get(entry.number) == entry.name for entry in sheet.students),
            bool(block and (block.having(*NAMES) or sheet.students) and not is_of_staff(block.headings)),
            not _NOT_A_CLASS.search(sheet.name),
            sheet.is_headed,
            any(entry.name for entry in sheet.students),
        )

    if not sheets:
        return
    best = max(sheets, key=sureness)
    lengths = {len(entry.number) for entry in best.students}
    for sheet in sheets:
        if sheet is best:
            continue
        issued, of_students, named_as_class, _, has_names = sureness(sheet)
        alike = has_names and sum(len(entry.number) in lengths for entry in sheet.students) > len(sheet.students) / 2
        if not (sheet.students or sheet.question) or not of_students:
            sheet.passed = "no class list"
        elif not named_as_class and sureness(best)[2] and not issued:
            sheet.passed, sheet.doubt = "its name says that it is not this class", True
        elif sureness(best)[0] and not issued:
            sheet.passed, sheet.doubt = "nobody on it has a paper here", has_names
        elif not (sheet.is_headed or alike) or sheet.question or _is_stray(sheet, best):
            sheet.passed = "no list like the one that was read"
            sheet.doubt = has_names or bool(sheet.block and sheet.block.having(*NAMES))


def _is_stray(sheet: SheetRead, best: SheetRead) -> bool:
    """Whether a sheet was never given a name, as the class's was, and has numbers of another pattern."""
    own, usual = (Column([entry.number for entry in each.students]).usual_shape for each in (sheet, best))
    return bool(_UNNAMED.fullmatch(sheet.name)) and not _UNNAMED.fullmatch(best.name) and own != usual


def _pass_over_repeats(sheets: Sequence[SheetRead], file: str, *, chosen: bool) -> Question | None:
    """Pass over the sheets that list the same students again, as one for each test does.

    Of sheets that were `chosen`, only the repeated rows are passed over.
    """

    def people(sheet: SheetRead) -> set[str]:
        return {name_key(entry.name) or entry.number for entry in sheet.students}

    seen, numbers, repeats = set[str](), set[str](), list[SheetRead]()
    pairs: set[tuple[str, str]] = set()
    for sheet in sheets:
        own = people(sheet)
        if not chosen and len(own & seen) > min(len(own), len(seen)) / 2:
            repeats.append(sheet)
            continue
        sheet.entries = [
            replace(entry, passed="on an earlier sheet too")
            if not entry.passed and (entry.number, name_key(entry.name)) in pairs
            else entry
            for entry in sheet.entries
        ]
        seen |= own
        numbers |= {entry.number for entry in sheet.students}
        pairs |= {(entry.number, name_key(entry.name)) for entry in sheet.students}
    for sheet in repeats:
        more = [entry for entry in sheet.students if name_key(entry.name) not in seen and entry.number not in numbers]
        if len(more) > max(2, len(seen) / 5):
            cause = f"the sheet `{sheet.name}` repeats the students of another, and has {len(more)} more"
            return Question(Place(file), cause, _sheet_answers(sheets))
        sheet.passed = "the same students again" + (f", and {counted(len(more), 'other')}" if more else "")
        sheet.doubt = bool(more)
    return None


def _with_columns(reading: Reading, sheets: Sequence[SheetRead]) -> Reading:
    first = next((sheet for sheet in sheets if sheet.question), sheets[0] if sheets else None)
    if not first or not (block := first.block):
        return reading
    columns = {
        column_name(block, index): column_label(block, index)
        for index, column in enumerate(block.columns)
        if column.values or (first.layout and index == first.layout.number)
    }
    reading = replace(reading, columns=columns, heading_line=block.line)
    if not (layout := first.layout):
        return reading
    sources = (_source(sheet.block, sheet.layout) for sheet in sheets if sheet.block and sheet.layout)
    return replace(
        reading,
        id_column=column_name(block, layout.number),
        id_heading=block.heading(layout.number),
        name_columns=tuple(column_name(block, index) for index in layout.names),
        source="; or ".join(dict.fromkeys(sources)),
        other_numbers=answers(block, "id-column", layout.others),
        remarks=tuple(dict.fromkeys(remark for sheet in sheets for remark in sheet.remarks)),
    )


def _source(block: Block, layout: Layout) -> str:
    names = " + ".join(column_title(block, index) for index in layout.names)
    return f"numbers from {column_title(block, layout.number)}, " + (f"names from {names}" if names else "no names")


def _with_own_numbers(reading: Reading, options: ListOptions) -> Reading:
    """See that no two students share a number. Where each division counts afresh, that takes an answer."""
    students = [entry for entry in reading.students if entry.number and not entry.fault]
    repeats = _repeats([entry.number for entry in students])
    kinds = [
        kind
        for kind in range(3)
        if students and all(entry.divisions[kind:] and entry.divisions[kind] for entry in students)
    ]
    kind = min(kinds, key=lambda kind: _repeats([_prefixed(entry, kind) for entry in students]), default=None)
    if kind is None and options.prefix_division:
        raise error(Place(reading.file), "no column, row or sheet names each student's division. Add a column `Div`")
    if kind is not None:
        reading = replace(
            reading, can_prefix=options.prefix_division or len({entry.divisions[kind] for entry in students}) > 1
        )
        numbers = [_prefixed(entry, kind) for entry in students]
        if options.prefix_division or sum(number in options.issued for number in numbers) > len(options.issued) / 2:
            entries = (
                replace(entry, number=_prefixed(entry, kind))
                if entry.number and entry.divisions and not entry.passed
                else entry
                for entry in reading.entries
            )
            reading = replace(reading, entries=tuple(entries), source=f"{reading.source}, with the division in front")
        elif _repeats(numbers) < repeats / 2 and (repeats > 1 or len(students) < 10):
            return replace(reading, question=_restart_question(reading, students, kind))
    return replace(reading, entries=tuple(_with_duplicates_marked(reading.entries)))


def _repeats(numbers: Sequence[str]) -> int:
    return len(numbers) - len(set(map(number_key, numbers)))


def _prefixed(entry: Entry, kind: int) -> str:
    return f"{entry.divisions[kind]}-{entry.number}"


def _restart_question(reading: Reading, students: Sequence[Entry], kind: int) -> Question:
    sheets = Counter(entry.sheet for entry in students)
    divisions = list(dict.fromkeys(entry.divisions[kind] for entry in students))
    where = f"the sheets {quoted(sheets)}" if len(sheets) > 1 else f"the divisions {quoted(divisions)}"
    options = [Answer(f"Everyone, numbered like {_prefixed(students[0], kind)}", "prefix-division")]
    options += reading.other_numbers
    if len(sheets) > 1:
        options += [Answer(f"Only {name} ({count})", "sheet", name) for name, count in sheets.items()]
    return Question(Place(reading.file), f"{where} use the same numbers for different students", tuple(options))


def _with_duplicates_marked(entries: Sequence[Entry]) -> Iterator[Entry]:
    firsts: dict[str, Entry] = {}
    for entry in entries:
        if entry.passed or entry.fault or (first := firsts.setdefault(number_key(entry.number), entry)) is entry:
            yield entry
        else:
            where = f"row {first.line}" + (f" of `{first.sheet}`" if first.sheet != entry.sheet else "")
            yield replace(entry, fault=f"{entry.number} is also on {where}. Every student needs a number of their own")
