"""A file's tables as drafts, with the lecturer's corrections, and an account of all that was passed over."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from stepmark.core.errors import BadInput, Fault, Place, error, listed, quoted
from stepmark.core.labels import letter
from stepmark.importers.answer_keys import Style, style_of
from stepmark.importers.draft import Chapter, Draft, Reading, place_of
from stepmark.importers.headings import heading_of
from stepmark.importers.table import Found, Table
from stepmark.importers.tables.columns import Block, blocks_of
from stepmark.importers.tables.drafts import RowQuestion
from stepmark.importers.tables.names import LETTERS, NAMES, heading_word
from stepmark.importers.tables.rows import PassedOver, RowSorter, row_text
from stepmark.importers.values import chapter_of
from stepmark.importers.wording_tags import Tags, habits_of

COMMENT = "comment"
COLUMN_NAMES = (*NAMES, COMMENT)
_WHY = {
    "title": "a title",
    "heading": "a heading of the questions below",
    "footer": "a footer or an instruction",
    "empty": "without a question",
    "number": "only a number",
    "key": "an answer that names no one question",
    "or": "an OR between questions",
    "unasked": "not a question: it has no number or marks, and asks nothing",
}
_QUOTED = 3


@dataclass(frozen=True)
class Corrections:
    """What the lecturer says of the tables.

    `columns` gives a name to each column that it has by its letter or heading: in all tables, or as 2:C in those
    of the second layout. `answers` says how the right option is named.
    """

    columns: Mapping[str, str] = field(default_factory=dict)
    answers: Style = ""


@dataclass(frozen=True)
class Column:
    """A column as it was read. It is `guessed` if its cells named it, and not its heading or the lecturer."""

    letter: str
    heading: str
    name: str
    samples: tuple[str, ...]
    guessed: bool


@dataclass
class Layout:
    """The columns that some `tables` have in common. `answers` is how they name the right option, if that is known."""

    number: int
    tables: list[str]
    columns: tuple[Column, ...]
    has_options: bool = False
    answers: Style = ""


class TableReader:
    """Reads the tables of one file, in order. `layouts` then says how their columns were taken."""

    def __init__(self, file: str, corrections: Corrections) -> None:
        self._file, self._corrections = file, corrections
        self._layouts: dict[object, Layout] = {}
        self._unused = set(corrections.columns)
        self._last: Block | None = None
        if wrong := [name for name in corrections.columns.values() if name not in COLUMN_NAMES]:
            names = [name for name in COLUMN_NAMES if name not in LETTERS]
            raise error(
                Place(), f"a column holds {quoted(names, 'or')}, or an option such as `A`; not `{wrong[0][:40]}`"
            )

    @property
    def layouts(self) -> tuple[Layout, ...]:
        return tuple(self._layouts.values())

    def read(self, found: Found) -> Reading:
        several = sum(isinstance(part, Table) for part in found) > 1
        reading: Reading = []
        for part in found:
            reading += self._table(part, several) if isinstance(part, Table) else [part]
        if self._unused:
            raise error(Place(self._file), f"the file has no column {quoted(sorted(self._unused), 'or')}")
        return reading

    def _table(self, table: Table, several: bool) -> Iterator[Draft | Fault]:
        where = f"{self._file} ({table.name})" if several and table.name else self._file
        tags = table.tags.over(_tags_in_name(table.name) if table.is_sheet else Tags())
        title = (
            table.name
            if several and table.is_sheet and not re.fullmatch(r"(?i)sheet ?\d*|.*questions?.*", table.name)
            else ""
        )
        for found in blocks_of(table, self._last):
            block, layout = self._corrected(found, table.name)
            if not block.has_questions:
                first = row_text((*block.titles, *block.rows)[0]) if block.rows else " ".join(block.headings)
                kind = "sheet" if table.is_sheet else "table"
                cause = f"this {kind} is not read: no column holds questions. It has {place_of('', 0, first).context}"
                yield Fault(Place(where), cause, warning=True)
                continue
            self._last = block
            sorter = RowSorter(block, tags)
            tags = sorter.tags
            if not block.line and not any(block.headings):
                yield Fault(
                    Place(where), "there are no headings, so the columns are told from what they hold", warning=True
                )
            if not layout.tables[1:] and layout.tables == [table.name]:
                yield from _column_notes(block, where)
            for question in self._questions(block, sorter, layout, where):
                is_unplaced = isinstance(question, Draft) and title and not question.chapter and not question.topic
                yield (
                    replace(question, chapter=Chapter(0, title))
                    if is_unplaced and isinstance(question, Draft)
                    else question
                )
            yield from _passed_over(sorter.passed, where)

    def _corrected(self, block: Block, table: str) -> tuple[Block, Layout]:
        """The block with the lecturer's names for its columns, and the layout that it shares with others."""
        if any(heading_word(heading) in ("variant", "variants") for heading in block.headings):
            # The other sheets of Stepmark's own export repeat its questions, or hold drawn numbers.
            block = replace(block, names=tuple("" if name == "question" else name for name in block.names))
        shape = tuple(re.sub("[0-9]+", "", heading_word(heading)) for heading in block.headings), block.names
        known = self._layouts.get(shape)
        number = known.number if known else len(self._layouts) + 1
        names, guessed = list(block.names), set(block.guessed)
        for key, name in self._corrections.columns.items():
            for index in _columns_called(key, number, block.headings):
                names[index] = "" if name == COMMENT else name
                guessed.discard(index)
                self._unused.discard(key)
        block = replace(block, names=tuple(names), guessed=frozenset(guessed))
        if not known:
            columns = (
                Column(letter(index).upper(), heading, name, tuple(block.samples(index)[:_QUOTED]), index in guessed)
                for index, (heading, name) in enumerate(zip(block.headings, names, strict=True))
            )
            used = tuple(column for column in columns if column.heading or column.samples or column.name)
            known = self._layouts[shape] = Layout(number, [], used)
        known.tables.append(table)
        return block, known

    def _questions(self, block: Block, sorter: RowSorter, layout: Layout, where: str) -> Iterator[Draft | Fault]:
        columns = [index for index, name in enumerate(block.names) if name == "question"]
        questions = [
            RowQuestion(block, record, column)
            for record in sorter.records
            for column in [index for index in columns if record.row.cell(index).is_filled] or columns[:1]
        ]
        keyed = [
            (answer, question.offered.texts)
            for question in questions
            for answer in question.answers[:1]
            if question.offered.cells
        ]
        named = dict(zip(block.names, map(heading_word, block.headings), strict=True))
        numbered = named.get("A", "").endswith("1") and "index" not in named.get("answer", "")
        style = self._corrections.answers or style_of(keyed, numbered=numbered)
        layout.has_options, layout.answers = layout.has_options or bool(keyed), style or layout.answers
        habits = habits_of([question.wording.text.partition("\n")[0] for question in questions])
        for question in questions:
            row = question.record.row
            place = place_of(where, row.line, question.wording.text or row_text(row))
            try:
                yield question.draft(place, style, habits)
            except BadInput as failure:
                yield failure.at(place)


def _tags_in_name(name: str) -> Tags:
    """What a sheet's name says of its questions: Unit 2, DS Unit 2, U2, Module-3 or 4 marks."""
    name = re.sub(r"^[A-Z][A-Z0-9]+[ -]+(?=(?i:unit|module|chapter)|U[1-9]$)", "", name.replace("_", " "))
    chapter = chapter_of(name) if not re.fullmatch("[0-9 ]+|[ivxIVX]+", name) else Chapter()
    return heading_of(name) or heading_of(f"{name} questions") or Tags(chapter=chapter if chapter.number else Chapter())


def _columns_called(key: str, number: int, headings: Sequence[str]) -> list[int]:
    """The columns that a key names in the layout of this number: by their letter, or else by their heading."""
    layout, name = re.fullmatch(r"(?s)(?:([0-9]+):)?(.*)", key.strip()).groups()  # type: ignore[union-attr]
    if layout and layout != str(number):
        return []
    by_letter = [index for index in range(len(headings)) if letter(index) == name.lower()]
    by_heading = [
        index for index, heading in enumerate(headings) if heading and heading_word(heading) == heading_word(name)
    ]
    return by_heading if len(name) > 1 and by_heading and not layout else by_letter or by_heading


def _column_notes(block: Block, where: str) -> Iterator[Fault]:
    place = Place(where, block.line or None)
    others = [
        f"`{heading}`" if heading else f"column {letter(index).upper()}"
        for index, (heading, name) in enumerate(zip(block.headings, block.names, strict=True))
        if not name and block.samples(index)
    ]
    if others:
        yield Fault(
            place,
            f"the cells of {listed(dict.fromkeys(others))} are kept only as comments",
            warning=True,
        )


def _passed_over(rows: Sequence[PassedOver], where: str) -> Iterator[Fault]:
    """A warning for each kind of row that held no question, which quotes the first few."""
    for why, group in groupby(sorted(rows, key=lambda row: list(_WHY).index(row.why)), lambda row: row.why):
        alike = list(group)
        quotes = ", ".join(place_of("", 0, row.text).context for row in alike[:_QUOTED])
        subject = (
            f"rows {_runs([row.line for row in alike])} are passed over, each"
            if alike[1:]
            else "the row is passed over,"
        )
        more = " and so on" if alike[_QUOTED:] else ""
        yield Fault(Place(where, alike[0].line), f"{subject} as {_WHY[why]}: {quotes}{more}", warning=True)


def _runs(lines: Sequence[int]) -> str:
    """Numbers as 1 to 3, 7 and 9."""
    runs = ([line for _, line in run] for _, run in groupby(enumerate(lines), lambda pair: pair[1] - pair[0]))
    return listed(part for run in runs for part in ([f"{run[0]} to {run[-1]}"] if len(run) > 2 else map(str, run)))
