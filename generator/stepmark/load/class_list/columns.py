"""Choosing the columns that hold a list's numbers and names, from their headings and their contents."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from stepmark.core.errors import Place, listed, quoted
from stepmark.core.labels import letter
from stepmark.load.class_list import contents
from stepmark.load.class_list.blocks import Block, cell
from stepmark.load.class_list.headings import NAMES, NUMBERS, Role, heading_key
from stepmark.load.class_list.options import Answer, ListOptions, Question
from stepmark.spreadsheets.sheets import Row

NO_NAMES = "none"


@dataclass(frozen=True)
class Layout:
    """Where a list has its numbers and names. `others` might hold the numbers too; a `remark` is a warning."""

    number: int
    names: tuple[int, ...]
    others: tuple[int, ...] = ()
    remark: str = ""

    def name(self, row: Row) -> str:
        parts = [cell(row, index) for index in self.names]
        return " ".join(part for part in parts if part and not (parts[1:] and part in ("-", ".")))


class Unsettled(Exception):
    """The columns cannot be chosen without an answer."""

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        self.question = question


def column_name(block: Block, index: int) -> str:
    """What an option calls the column: its heading, or its letter if that is missing or not its own."""
    heading = block.heading(index)
    is_own = heading and [heading_key(other) for other in block.headings].count(heading_key(heading)) == 1
    return heading if is_own else letter(block.left + index).upper()


def column_title(block: Block, index: int) -> str:
    """What a message calls the column."""
    return f"`{block.heading(index)}`" if block.heading(index) else f"column {letter(block.left + index).upper()}"


def column_label(block: Block, index: int) -> str:
    """The column in a menu, with its first cell."""
    title = block.heading(index) or f"Column {letter(block.left + index).upper()}"
    return f"{title[:40]} ({values[0][:24]}…)" if (values := block.columns[index].values) else f"{title[:40]} (empty)"


def answers(block: Block, option: str, columns: Sequence[int]) -> tuple[Answer, ...]:
    return tuple(Answer(column_label(block, index), option, column_name(block, index)) for index in columns)


def layout_of(block: Block, options: ListOptions, lefts: Sequence[int], place: Place) -> Layout:
    """Choose the columns. `lefts` are where the sheet's lists start, so that a letter stands for a column of each."""
    candidates, remark = _number_columns(block), ""
    if options.id_column:
        number = _named(block, options.id_column, lefts, place)
    elif (issued := _issued_column(block, options, candidates)) is not None:
        number = issued
    else:
        number, remark = _number_column(block, candidates, place)
    if [name.casefold() for name in options.name_columns] == [NO_NAMES]:
        names: Sequence[int] = ()
    elif options.name_columns:
        names = [_named(block, name, lefts, place) for name in options.name_columns]
    else:
        names = _issued_names(block, number, options) or _name_columns(block, number, place)
        filled = [index for index, column in enumerate(block.columns) if column.values]
        if not names and set(filled) - {number, *block.having(Role.KEEP)}:
            remark = remark or "no column seems to hold names, so the papers have numbers only"
    others = (index for index in candidates if index != number and block.columns[index].tells_apart)
    return Layout(number, tuple(names), tuple(others), remark)


def _named(block: Block, name: str, lefts: Sequence[int], place: Place) -> int:
    for same in (str.strip, heading_key):
        found = [index for index, heading in enumerate(block.headings) if same(heading) == same(name) != ""]
        if found:
            return found[0]
    letters = [letter(index) for index in range(max(lefts) + len(block.columns))]
    if (wanted := name.strip().lower()) in letters:
        index = letters.index(wanted) - max((left for left in lefts if left <= letters.index(wanted)), default=0)
        if index < len(block.columns):
            return index
    known = [column_name(block, index) for index, column in enumerate(block.columns) if column.values]
    raise Unsettled(Question(place, f"there is no column `{name}`. There are {quoted(known[:20])}"))


def _number_columns(block: Block) -> list[int]:
    """The columns that may hold the students' own numbers: first those whose headings say so."""
    columns = block.columns
    headed = [
        index
        for index in block.having(*NUMBERS)
        if block.role(index) not in NUMBERS[-2:] or not columns[index].is_personal
        if not columns[index].mostly(lambda value: value.lower() in ("yes", "no", "y", "n"))
    ]
    unheaded = [
        index
        for index, column in enumerate(columns)
        if block.role(index) is Role.UNKNOWN and column.has_numbers and not column.is_serial
    ]
    long = [index for index in unheaded if columns[index].is_long]
    # Short numbers after the names are marks or ages.
    first_name = next((index for index, column in enumerate(columns) if column.has_names), len(columns))
    return [*headed, *(long or (index for index in unheaded if index < first_name))]


def _issued_column(block: Block, options: ListOptions, candidates: Sequence[int]) -> int | None:
    """The column that has the numbers of the papers already issued, each in the row of the same student."""
    if not options.issued:
        return None

    def matches(index: int) -> int:
        rows = ((row, options.issued.get(cell(row, index))) for row in block.rows)
        return sum(name is not None and (_is_in(name, row) if name else index in candidates) for row, name in rows)

    best = max(dict.fromkeys((*candidates, *range(len(block.columns)))), key=matches, default=None)
    if best is None or matches(best) <= min(len(options.issued), len(block.columns[best].values)) / 2:
        return None
    return best


def _is_in(name: str, row: Row) -> bool:
    return set(name.split()) <= set(" ".join(row.cells).split())


def _number_column(block: Block, candidates: Sequence[int], place: Place) -> tuple[int, str]:
    columns = block.columns
    headed = [index for index in candidates if block.role(index) in NUMBERS]
    sound = [index for index in candidates if columns[index].tells_apart]
    if sound and (sound[0] in headed or (len(sound) == 1 and not any(columns[index].values for index in headed))):
        return sound[0], _why_not(block, candidates[0], sound[0])
    if filled := [index for index in headed if columns[index].values]:
        # Its rows are refused one by one, each with its cause.
        return filled[0], ""
    if sound:
        cause = f"the students' numbers may be in {listed((column_title(block, index) for index in sound), 'or')}"
        raise Unsettled(Question(place, cause, answers(block, "id-column", sound)))
    if unsound := [index for index in candidates if columns[index].values]:
        return unsound[0], ""
    serials = [
        index
        for index, column in enumerate(columns)
        if column.values
        and (block.role(index) is Role.SERIAL or (block.role(index) is Role.UNKNOWN and column.is_serial))
    ]
    logins = [
        index
        for index, column in enumerate(columns)
        if column.tells_apart and (block.role(index) is Role.LOGIN or column.mostly(lambda value: "@" in value))
        if block.role(index) is not Role.UNRELATED
    ]
    if serials and block.role(serials[0]) is Role.UNKNOWN:
        return serials[0], ""
    if logins and not serials:
        return logins[0], ""
    if serials:
        serial = column_title(block, serials[0])
        cause = f"the list has no roll, seat or enrolment numbers, and {serial} only counts its rows"
        raise Unsettled(Question(place, cause, answers(block, "id-column", [serials[0], *logins])))
    if headed:
        return headed[0], ""
    raise Unsettled(Question(place, "no column holds the students' numbers. Add one, headed `Roll No`"))


def _why_not(block: Block, preferred: int, taken: int) -> str:
    column = block.columns[preferred]
    if preferred == taken or not column.values:
        return ""
    cause = "is partly empty" if column.filled <= 0.5 else "repeats its numbers"
    if column.mostly(contents.is_shortened):
        cause = f"was shortened by Excel to numbers like {column.values[0]}"
    return f"{column_title(block, preferred)} {cause}, so the numbers are those of {column_title(block, taken)}"


def _issued_names(block: Block, number: int, options: ListOptions) -> list[int]:
    """The columns that give the names as they were printed."""
    rows = [(row, name) for row in block.rows if (name := options.issued.get(cell(row, number)))][:50]
    if not rows:
        return []
    used = [
        index
        for index in range(len(block.columns))
        if index != number and block.columns[index].values
        if sum(f" {cell(row, index)} " in f" {name} " or not cell(row, index) for row, name in rows) > len(rows) / 2
        if any(cell(row, index) and cell(row, index) in name for row, name in rows)
    ]
    parts = block.having(Role.NAME_PART)
    for names in (block.having(Role.NAME)[:1], sorted(parts), used, *([index] for index in used)):
        if names and sum(Layout(number, tuple(names)).name(row) == name for row, name in rows) > len(rows) / 2:
            return names
    return []


def _name_columns(block: Block, number: int, place: Place) -> list[int]:
    columns = block.columns
    headed = [index for index in block.having(*NAMES) if index != number and columns[index].values]
    worded = [index for index in headed if columns[index].mostly(contents.is_name)] or headed
    parts = sorted(index for index in worded if block.role(index) is Role.NAME_PART)
    whole = [index for index in worded if index not in parts]
    whole = [index for index in whole if columns[index].distinct > 0.5] or whole
    if whole and parts and not columns[whole[0]].mostly(lambda name: " " in name):
        # `Name` beside `Surname` is the first name.
        return sorted([whole[0], *parts])
    if parts and not (whole and (block.role(whole[0]) is Role.NAME or len(parts) < 2)):
        return parts
    if whole:
        return _with_rest_of_name(block, whole[0])
    found = [
        index
        for index, column in enumerate(columns)
        if index != number and block.role(index) is Role.UNKNOWN and column.has_names
    ]
    if found and (joined := _with_rest_of_name(block, found[0])) == found:
        return joined
    full = [index for index in found if columns[index].mostly(lambda name: " " in name)]
    if len(full) == 1 and full[0] == found[0]:
        return full
    if found:
        cause = f"the students' names may be in {listed((column_title(block, index) for index in found), 'or')}"
        raise Unsettled(Question(place, cause, answers(block, "name-column", found)))
    if block.role(number) not in NUMBERS and any(sum(map(bool, row.cells)) > 1 for row in (*block.titles, *block.rows)):
        cause = "no column holds the students' names"
        raise Unsettled(Question(place, cause, (Answer("Make papers with no names", "name-column", NO_NAMES),)))
    return []


def _with_rest_of_name(block: Block, first: int) -> list[int]:
    """The column and, if it holds single words, the unheaded ones after it: a heading may be merged over them."""
    names, columns = [first], block.columns
    for index in range(first + 1, min(first + 3, len(columns))):
        single = not any(columns[part].mostly(lambda name: " " in name) for part in (first, index))
        is_part = columns[index].filled > 0.5 and columns[index].mostly(contents.is_name)
        if (
            block.heading(index)
            or index == len(block.headings) > 0
            or not (single and is_part)
            or columns[index].distinct <= 0.3
        ):
            break
        if columns[index].mostly(lambda text: contents.is_label(text) or (text.isupper() and len(text) < 4)):
            break
        names.append(index)
    return names
