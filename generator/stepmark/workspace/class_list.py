"""Reading a class list that was pasted or uploaded, and writing it as a file."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence

from stepmark.core.errors import Place, error
from stepmark.load.roster import Roster, has_heading, roster_of
from stepmark.spreadsheets.sheets import Row, readings_of

_HEADING = "Seat No"
# A number, and then a name with no separator of its own.
_STUDENT = re.compile(r"\s*([^\s,;|]*\d[^\s,;|]*?)[.)]?(?:[\s,;|]+(\D[^\t;|]*?))?[\s,;|]*")


def read_list(data: bytes, file: str) -> Roster:
    """The students of a list. A number and a name need no heading, which a copy from a register seldom brings."""
    ways = readings_of(data, file)
    if has_heading(ways):
        return roster_of(ways, file)
    best = max(ways, key=lambda rows: sum(len(row.cells) for row in rows), default=[])
    rows = [Row(0, (_HEADING, "Name"))]
    for row in best:
        if line := "\t".join(filter(None, row.cells)):
            if not (found := _STUDENT.fullmatch(line)) or re.search(r"\d{3}", found[2] or ""):
                advice = "Give each student a line such as `101 Asha`, or start with a row of headings"
                raise error(Place(file, row.line), f"this is not just a number and a name. {advice}: `Seat No, Name`")
            rows.append(Row(row.line, (found[1], found[2] or "")))
    if len(rows) == 1:
        raise error(Place(file), "there are no students here yet")
    if not any(row.cells[1] for row in rows[1:]):
        rows = [Row(row.line, row.cells[:1]) for row in rows]
    return roster_of([rows], file)


def _rows(roster: Roster) -> Sequence[tuple[str, ...]]:
    named = any(student.name for student in roster.students)
    rows = [(roster.id_heading or _HEADING, "Name"), *((student.id, student.name) for student in roster.students)]
    return rows if named else [row[:1] for row in rows]


def typed_text(roster: Roster) -> str:
    """The list as text for a box, where a late student can be added on a new line."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(_rows(roster))
    return text.getvalue()


def file_bytes(roster: Roster) -> bytes:
    """CSV that Excel opens with its Marathi and its leading zeros, and in which it runs nothing."""

    def cell(text: str) -> str:
        if re.fullmatch(r"0\d+|\d{12,}", text):
            return f'="{text}"'
        return f"\t{text}" if text.startswith(("=", "+", "-", "@")) else text

    text = io.StringIO()
    csv.writer(text).writerows(map(cell, row) for row in _rows(roster))
    return text.getvalue().encode("utf-8-sig")
