"""Reading a class list that was pasted or uploaded, and writing it as a file."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from contextlib import suppress

from stepmark.core.errors import StepmarkError
from stepmark.load.class_list.headings import NUMBERS, role_of
from stepmark.load.class_list.options import ListOptions
from stepmark.load.class_list.reading import Reading, read_class_list
from stepmark.load.roster import Roster, roster_of


def read_list(data: bytes, file: str) -> Roster:
    return roster_of(read_class_list(data, file, ListOptions()))


def people(roster: Roster) -> list[tuple[str, str]]:
    return [(student.id, student.name) for student in roster.students]


def saved_heading(heading: str) -> str:
    """The heading to save the numbers under, which must be one that is known for a number's."""
    return heading if role_of(heading) in NUMBERS else "ID" if heading else "Seat No"


def _rows(roster: Roster) -> Sequence[tuple[str, ...]]:
    """The rows to save. A column Keep is added if any student would otherwise be read as something else."""
    whole = [(saved_heading(roster.id_heading), "Name"), *people(roster)]
    rows = whole if any(student.name for student in roster.students) else [row[:1] for row in whole]
    with suppress(StepmarkError):
        if people(read_list(_csv(rows).encode(), "")) == people(roster):
            return rows
    return [(*whole[0], "Keep"), *((*row, "yes") for row in whole[1:])]


def _csv(rows: Sequence[Sequence[str]], line_end: str = "\n") -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator=line_end).writerows(rows)
    return text.getvalue()


def typed_text(roster: Roster) -> str:
    """The list as the text of a form's field."""
    return _csv(_rows(roster))


def reading_text(reading: Reading) -> str:
    """As `typed_text`, for a reading that has nothing wrong in it."""
    return typed_text(roster_of(reading))


def file_bytes(roster: Roster) -> bytes:
    """CSV that Excel opens with its Marathi and its leading zeros, and in which it runs nothing."""

    def cell(text: str) -> str:
        if re.fullmatch(r"0\d+|\d{12,}", text):
            return f'="{text}"'
        return f"\t{text}" if text.startswith(("=", "+", "-", "@")) else text

    return _csv([list(map(cell, row)) for row in _rows(roster)], "\r\n").encode("utf-8-sig")
