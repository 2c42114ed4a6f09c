"""Cutting a sheet into its lists, which may stand one under another or side by side."""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from stepmark.load.class_list import contents
from stepmark.load.class_list.contents import Column
from stepmark.load.class_list.headings import IDENTIFIERS, NAMES, NUMBERS, Role, heading_key, role_of, stacked
from stepmark.spreadsheets.sheets import Row

_SAMPLE = 400
_HEADING_ROWS = 50
_LONG_NUMBER = re.compile(r"[^(]*\d{3}")


@dataclass(eq=False)
class Block:
    """One list: its headings, and the rows under them, cut down to its own columns, of which the first is `left`.

    `titles` are the rows above it. `heading_lines` are those of its `rows` that repeat the headings.
    """

    headings: tuple[str, ...]
    roles: tuple[Role, ...]
    line: int
    rows: list[Row]
    left: int = 0
    titles: list[Row] = field(default_factory=list)
    heading_lines: set[int] = field(default_factory=set)

    def having(self, *roles: Role) -> list[int]:
        """The columns of these roles, in the order of the roles."""
        return [index for role in roles for index, found in enumerate(self.roles) if found is role]

    def heading(self, index: int) -> str:
        return self.headings[index] if index < len(self.headings) else ""

    def role(self, index: int) -> Role:
        return self.roles[index] if index < len(self.roles) else Role.UNKNOWN

    @cached_property
    def columns(self) -> list[Column]:
        """What each column holds, judged by the rows that look most like students."""
        rows = [row for row in self.rows if any(row.cells) and row.line not in self.heading_lines]
        rows = rows[:_SAMPLE]
        likely = [row for row in rows if _has_number(row)]
        if len(likely) < len(rows) / 3:
            likely = [row for row in rows if not contents.is_label(next(filter(None, row.cells)))] or rows
        widths = sorted(_filled(row) for row in likely)
        if widths and widths[len(widths) // 2] > 1:
            likely = [row for row in likely if _filled(row) > 1]
        width = max([len(self.headings), *(len(row.cells) for row in likely)])
        return [Column([cell(row, index) for row in likely]) for index in range(width)]


def cell(row: Row, index: int) -> str:
    return row.cells[index] if 0 <= index < len(row.cells) else ""


def _filled(row: Row) -> int:
    return len(row.cells) - row.cells.count("")


def _has_number(row: Row) -> bool:
    first = next(filter(None, row.cells), "")
    numbered = any(contents.is_number(text) or "@" in text for text in row.cells)
    return numbered and not contents.is_label(first) and not contents.is_column_numbers(row.cells)


def _roles(row: Row) -> set[Role]:
    return {role_of(text) for text in row.cells if text and not _LONG_NUMBER.match(text)}


def _has_both(roles: Sequence[Role] | set[Role]) -> bool:
    return any(role in roles for role in IDENTIFIERS) and any(role in roles for role in NAMES)


def has_headings(rows: Sequence[Row]) -> bool:
    """Whether a row near the top heads both a number and a name."""
    return any(_has_both(_roles(row)) for row in rows[:_HEADING_ROWS])


def blocks_of(rows: Sequence[Row]) -> list[Block]:
    """The lists of a sheet, down the left and then down the right."""
    rows = [row for row in rows if any(row.cells) or row.unread]
    if not rows:
        return []
    bands = list(_heading_bands(rows)) or _weak_band(rows)
    sections = [] if bands else [Block((), (), rows[0].line, rows)]
    for band, following in pairwise([*bands, range(len(rows), len(rows))]):
        headings, roles = _stacked(rows[band.start : band.stop])
        below = rows[band.stop : following.start]
        if sections and _keys(sections[-1].headings) == _keys(headings):
            sections[-1].heading_lines |= {rows[index].line for index in band}
            sections[-1].rows += [*rows[band.start : band.stop], *below]
        else:
            titles = [] if sections else rows[: band.start]
            sections.append(Block(headings, roles, rows[band.start].line, below, titles=titles))
    return [block for section in sections for part in _beside(section) for block in _unheaded_beside(part)]


def _keys(headings: Sequence[str]) -> list[tuple[int, str]]:
    return [(index, heading_key(heading)) for index, heading in enumerate(headings) if heading]


def _stacked(rows: Sequence[Row]) -> tuple[tuple[str, ...], tuple[Role, ...]]:
    width = max(len(row.cells) for row in rows)
    columns = [stacked([cell(row, index) for row in rows]) for index in range(width)]
    return tuple(heading for heading, _ in columns), tuple(role for _, role in columns)


def _heading_bands(rows: Sequence[Row]) -> Iterator[range]:
    """Each run of one or two rows that head a number and a name, or that start a table of something else."""
    index, above = 0, Block((), (), 0, [])
    while index < len(rows):
        row, band = rows[index], range(index, index + 1)
        roles = set() if _has_details(row, above) else _roles(row)
        if roles - {Role.UNKNOWN, Role.UNRELATED} and index + 1 < len(rows) and _continues(row, rows[index + 1]):
            band = range(index, index + 2)
            roles = set(_stacked(rows[index : index + 2])[1])
        of_others = any(role_of(cell(row, column)) is Role.UNRELATED for column in above.having(*NAMES)[:1])
        if _has_both(roles) or (of_others and not roles.isdisjoint((*NUMBERS, Role.SERIAL))):
            if _has_both(roles):
                above = Block(*_stacked(rows[band.start : band.stop]), row.line, [])
            yield band
        index = band.stop


def _has_details(row: Row, above: Block) -> bool:
    """Whether a row has someone's number or address. It is then no heading, though its cells say Student and No."""
    numbers = (cell(row, index) for index in above.having(*NUMBERS))
    return (
        (not _is_words(row) and _roles(row).isdisjoint(NUMBERS[:-2]))
        or any(text.isdecimal() or _LONG_NUMBER.match(text) for text in numbers)
        or any("@" in text and " " not in text for text in row.cells)
    )


def _continues(upper: Row, lower: Row) -> bool:
    """Whether two rows make one row of headings."""
    if lower.line != upper.line + 1 or _filled(upper) < 2 or any(":" in text.rstrip(":") for text in upper.cells):
        return False
    roles = [role_of(text) for text in upper.cells]
    under = [cell(lower, index) for index, role in enumerate(roles) if role in (*IDENTIFIERS, *NAMES)]
    if any(contents.has_digit(text) or "@" in text for text in under):
        return False
    # The lower row must add a heading of its own, or complete one. Otherwise it may be a student.
    adds = any(
        role in (*IDENTIFIERS, *NAMES) and heading != cell(upper, index) and heading_key(heading) != "student"
        for index, text in enumerate(lower.cells)
        for heading, role in [stacked([cell(upper, index), text])]
        if text and (role_of(text) is not Role.UNKNOWN or role is not role_of(cell(upper, index)))
    )
    return adds and not (_has_both(_roles(lower)) and not _has_both(_stacked([upper, lower])[1]))


def _weak_band(rows: Sequence[Row]) -> list[range]:
    """The heading row of a list whose headings are not known as both a number and a name, if it has one."""
    top = rows[:_HEADING_ROWS]
    numbered = [index for index, row in enumerate(top) if _heads_numbers(row)]
    named = [index for index, row in enumerate(top) if Role.NAME in _roles(row) and not _has_number(row)]
    return [range(index, index + 1) for index in (numbered or _above_the_numbers(top) or named)[:1]]


def _heads_numbers(row: Row) -> bool:
    """Whether the row heads a column of numbers, and is not of a student who is called Sid or has answered No."""
    roles = _roles(row)
    return not roles.isdisjoint(NUMBERS[:-2]) or (not roles.isdisjoint(NUMBERS) and not _has_number(row))


def _is_words(row: Row) -> bool:
    """Whether a row starts with a word, and not with someone's number."""
    first = next(filter(None, row.cells), "")
    return not (first[:1].isdecimal() or _LONG_NUMBER.match(first))


def _above_the_numbers(rows: Sequence[Row]) -> list[int]:
    """The row of words that stands over the first of a column of numbers."""
    found = [
        (index, column, contents.shape(text))
        for index, row in enumerate(rows)
        if _has_number(row)
        for column, text in enumerate(row.cells)
        if contents.is_number(text)
    ]
    if not found:
        return []
    usual = Counter(place[1:] for place in found).most_common(1)[0][0]
    first, column = next(place[:2] for place in found if place[1:] == usual)
    for index in reversed(range(first)):
        text = cell(rows[index], column)
        covers = _filled(rows[index]) >= min(_filled(rows[first]), 2)
        if covers and not contents.has_digit(text) and not contents.is_placeholder(text):
            return [index]
    return []


def _cut(block: Block, edges: Sequence[int]) -> list[Block]:
    """The block as several, each starting at one of these columns."""

    def part(rows: Sequence[Row], left: int, right: int) -> list[Row]:
        cut = (
            Row(row.line, row.cells[left:right], {at - left: why for at, why in row.unread.items()}, row.hidden)
            for row in rows
        )
        return [row for row in cut if any(row.cells)]

    return [
        replace(
            block,
            headings=block.headings[left:right],
            roles=block.roles[left:right],
            rows=part(block.rows, left, right),
            titles=part(block.titles, left, right),
            left=block.left + left,
        )
        for left, right in pairwise([*edges, sys.maxsize])
    ]


def _beside(block: Block) -> list[Block]:
    """Split where the headings start over."""
    keys = [heading_key(heading) for heading in block.headings]
    leads = sorted(block.having(*NUMBERS, Role.SERIAL, *NAMES))
    if not leads:
        return [block]
    first = next(index for index, heading in enumerate(block.headings) if heading)
    for lead in (first, *leads):
        starts = [index for index, key in enumerate(keys) if key == keys[lead]]
        if len(starts) < 2 and lead in leads and block.having(Role.NAME)[1:]:
            starts = block.having(block.roles[lead])
        if starts[1:] and _are_alike(parts := _cut(block, [first, *starts[1:]])):
            return parts
    return [block]


def _are_alike(parts: Sequence[Block]) -> bool:
    """Whether each part is headed as the first is, and has numbers that differ from row to row."""

    def kind(part: Block) -> tuple[list[Role], list[Role]]:
        numbers = part.having(*NUMBERS) or part.having(Role.SERIAL)
        usable = [index for index in numbers if part.columns[index].distinct > 0.6 or not part.columns[index].values]
        return [part.roles[index] for index in usable[:1]], [part.roles[index] for index in part.having(*NAMES)]

    return bool(kind(parts[0])[0]) and all(kind(part) == kind(parts[0]) for part in parts)


def _unheaded_beside(block: Block) -> list[Block]:
    """Split where columns with no heading have more numbers of the same kind, and names beside them."""
    columns = block.columns
    pairs = [
        index
        for index, (numbers, names) in enumerate(pairwise(columns))
        if numbers.mostly(contents.is_number) and not numbers.is_personal and numbers.distinct > 0.6
        if names.mostly(contents.is_name) and names.distinct > 0.6
    ]
    if not pairs:
        return [block]
    first = columns[pairs[0]]
    lengths = {len(value) + more for value in first.values for more in (0, 1)}
    others = [
        index
        for index in pairs[1:]
        if not block.heading(index) and columns[index].usual_shape == first.usual_shape
        if columns[index].mostly(lambda value: len(value) in lengths and value not in first.values)
        if columns[index + 1].mostly(lambda name: " " in name) or not columns[pairs[0] + 1].mostly(lambda n: " " in n)
    ]
    if not others:
        return [block]
    lead = 1 if pairs[0] and columns[pairs[0] - 1].is_serial and columns[others[0] - 1].mostly(str.isdecimal) else 0
    start = pairs[0] - lead
    left, *rest = _cut(block, [0, *(index - lead for index in others)])
    return [left, *(replace(part, headings=left.headings[start:], roles=left.roles[start:]) for part in rest)]
