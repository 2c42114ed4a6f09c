"""Matching a list of answers to the rows of the tables before it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import takewhile

from stepmark.core.errors import Fault, Place
from stepmark.importers.draft import Source
from stepmark.importers.phrases import asks
from stepmark.importers.table import Found, Table, TableCell
from stepmark.importers.tables.columns import blocks_of
from stepmark.importers.tables.names import name_of
from stepmark.importers.typed_text import blocks_of as lines_of
from stepmark.importers.wording_options import listed_in

_NUMBER = re.compile(r"(?i)(?:q\w{0,7}\W*)?0*([0-9]{1,4})[.)]?")


def number_in(text: str) -> int:
    """The 7 of 7, 07), Q7 or Q.7; else 0."""
    return int(found[1]) if (found := _NUMBER.fullmatch(text)) else 0


def numbered_rows(table: Table, *, choices: bool = False) -> Iterator[tuple[int, int]]:
    """The line and the number of each numbered question; with `choices`, of each that has options."""
    for block in blocks_of(table):
        numbers = [index for index, name in enumerate(block.names) if name in ("serial", "id")]
        if not (block.has_questions and numbers):
            continue
        for row in block.rows:
            wording = row.cell(block.names.index("question"))
            offers = any(
                cell.is_filled for cell, name in zip(row.cells, block.names, strict=False) if name in ("A", "options")
            )
            number = number_in(row.cell(numbers[0]).text) if wording.is_filled else 0
            if number and (not choices or offers or listed_in(lines_of(wording.source or Source(wording.text)))):
                yield row.line, number


def matched(given: Sequence[int], numbers: Sequence[int]) -> dict[int, int]:
    """The index of each question's answer by the question's index, from the numbers of the answers and the questions.

    A number that stands twice is matched only if the answers follow the questions one for one.
    """
    if list(given) == list(numbers):
        return {index: index for index in range(len(given))}
    answered, asked = Counter(given), Counter(numbers)
    places = {number: index for index, number in enumerate(numbers)}
    return {places[number]: index for index, number in enumerate(given) if answered[number] == asked[number] == 1}


def unused_answers(place: Place, used: int, given: int) -> Iterator[Fault]:
    if used < given:
        cause = f"{given - used} of the {given} answers of this key are not used"
        yield Fault(place, f"{cause}, since no question, or more than one, has their number", warning=True)


def with_key_sheets(found: Found, file: str) -> Found:
    """The sheets, where one that lists only numbers and answers has given those to the sheets since the last such."""
    kept: Found = []
    since = 0
    for part in found:
        answers = listed_answers(part) if isinstance(part, Table) else []
        rows = [
            (index, line, number)
            for index, table in enumerate(kept)
            if answers and index >= since and isinstance(table, Table)
            for line, number in numbered_rows(table)
        ]
        if not rows or not isinstance(part, Table):
            kept.append(part)
            continue
        pairs = matched([number for number, _ in answers], [number for _, _, number in rows])
        for index, table in enumerate(kept):
            if isinstance(table, Table):
                own = {rows[asked][1]: answers[given][1] for asked, given in pairs.items() if rows[asked][0] == index}
                kept[index] = table.with_answers(own)
        place = Place(f"{file} ({part.name})")
        kept.append(Fault(place, "this sheet is read as the key to the questions before it", warning=True))
        kept += unused_answers(place, len(pairs), len(answers))
        since = len(kept)
    return kept


def listed_answers(table: Table) -> list[tuple[int, TableCell]]:
    """The numbers and answers of a table that has no more than those, under a heading or a name that says so."""
    rows = [cells for row in table.rows if (cells := [cell for cell in row.cells if cell.is_filled])]
    head = list(takewhile(lambda cells: not number_in(cells[0].text), rows))
    titles = (table.name, *(cell.text for cells in head for cell in cells))
    body = [cells for cells in rows[len(head) :] if len(cells) > 1]
    is_key = any(name_of(title) == "answer" for title in titles) and all(
        len(cells) == 2 and number_in(cells[0].text) for cells in body
    )
    asking = sum(asks(cells[1].text) for cells in body)
    return [(number_in(cells[0].text), cells[1]) for cells in body] if is_key and asking * 2 < len(body) else []
