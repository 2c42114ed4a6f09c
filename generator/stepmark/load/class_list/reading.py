"""Reading a whole class list: every sheet and every row, each either taken or passed over with its reason."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from stepmark.core import limits
from stepmark.core.errors import BadInput, Place, error, located, quoted
from stepmark.load.class_list.blocks import Block
from stepmark.load.class_list.columns import Layout, answers, column_label, column_name, column_title
from stepmark.load.class_list.numbering import Divisions, each_once, with_duplicates_marked
from stepmark.load.class_list.options import Answer, ListOptions, Question, RowSet
from stepmark.load.class_list.rows import Entry
from stepmark.load.class_list.sheets import SheetRead, choose_sheets, read_sheet, sheet_answers
from stepmark.load.class_list.typed import best_table
from stepmark.spreadsheets.sheets import Table, tables_of

# More than any heading, number or name needs, and few enough to keep the reading quick.
_COLUMNS = _CHARACTERS = 200
_ROWS = 3 * limits.STUDENTS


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
    if tables and sum(any(row.cells) for row in tables[0].rows) > _ROWS and not tables[0].name:
        raise error(Place(file), f"the list has more than {_ROWS:,} rows, and a class may have {limits.STUDENTS:,}")
    tables = [_clipped(table) for table in tables]
    tables = [best_table(tables)] if tables and tables[0].separator else tables
    tables = [table for table in tables if any(any(row.cells) for row in table.rows)]
    with located(Place(file)):
        if not tables:
            raise BadInput("there are no students here yet")
        sheets = [read_sheet(table, options, file, several=len(tables) > 1) for table in tables]
        question = choose_sheets(sheets, options, file)
        read = [sheet for sheet in sheets if not sheet.passed]
        entries = each_once([entry for sheet in read for entry in sheet.entries])
        taken = Counter(entry.sheet for entry in entries if not entry.passed)
        summaries = (
            SheetSummary(
                sheet.name, len(sheet.students) if sheet.passed else taken[sheet.name], sheet.passed, sheet.doubt
            )
            for sheet in sheets
        )
        reading = _with_columns(Reading(file, tuple(entries), tuple(summaries), question), read)
        if question:
            return reading
        RowSet([*options.keep_rows, *options.skip_rows]).check([(entry.sheet, entry.line) for entry in entries])
        return _with_own_numbers(reading, read, options)


def _clipped(table: Table) -> Table:
    rows = [replace(row, cells=tuple(text[:_CHARACTERS] for text in row.cells[:_COLUMNS])) for row in table.rows]
    return replace(table, rows=rows)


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


def _with_own_numbers(reading: Reading, sheets: Sequence[SheetRead], options: ListOptions) -> Reading:
    """Mark the students who share a number. Where each division counts afresh, ask, or put the division in front."""
    divisions = Divisions([entry for entry in reading.students if entry.number and not entry.fault])
    reading = replace(reading, can_prefix=options.prefix_division or len(divisions.names) > 1)
    if options.prefix_division and not divisions.names:
        raise BadInput("no column, row or sheet names each student's division. Add a column `Div`")
    was_prefixed = sum(number in options.issued for number in divisions.numbers) > len(options.issued) / 2
    if options.prefix_division or was_prefixed:
        source = f"{reading.source}, with the division in front"
        reading = replace(reading, entries=tuple(divisions.prefixed(reading.entries)), source=source)
    elif divisions.count_afresh:
        where = (
            f"sheets {quoted(sheet.name for sheet in sheets)}" if sheets[1:] else f"divisions {quoted(divisions.names)}"
        )
        everyone = Answer(f"Everyone, numbered like {divisions.numbers[0]}", "prefix-division")
        offered = (everyone, *reading.other_numbers, *(sheet_answers(sheets) if sheets[1:] else ()))
        cause = f"the {where} use the same numbers for different students"
        return replace(reading, question=Question(Place(reading.file), cause, offered))
    return replace(reading, entries=tuple(with_duplicates_marked(reading.entries)))
