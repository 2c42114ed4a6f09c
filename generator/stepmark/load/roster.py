"""The class list."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Faults, Place, error
from stepmark.core.labels import letter
from stepmark.files.reading import shown_path
from stepmark.spreadsheets.sheets import Row, readings

_NUMBER = "(no|nos|num|number|id|code)?"
# In order of preference, where a list has several of them.
_ID_HEADINGS = (
    f"(exam)?seat{_NUMBER}",
    f"(student)?(enroll?(ment)?|enr|prn|reg(istration)?|hallticket){_NUMBER}",
    f"(student|class)?roll{_NUMBER}",
    "(student|candidate)(no|number|id|code)|id(no|number)?",
    "no|number",
)
_NAME_HEADING = "((student|candidate)s?)?(full)?name(of(the)?(student|candidate)s?)?|students?|candidates?"
_NAME_PARTS = "(first|given|middle|last|family|sur)name"
_NUMBER_AND_NAME = re.compile(r"([^\s,;|]*\d[^\s,;|]*?)[.)]?[\s,;|]+(?:[-–] )?([^\d\s,;|]\D+)")
_HEADING_ROWS = 50
_DEVICES = re.compile(r"(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])", re.IGNORECASE)


@dataclass(frozen=True)
class Student:
    """A student on the list. An `anonymous` one is a set, such as A, that any student may be handed."""

    id: str
    name: str
    place: Place = Place()  # noqa: RUF009 - Place is frozen
    anonymous: bool = False


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    id_heading: str = ""


def sets(count: int) -> Roster:
    if not 1 <= count <= limits.STUDENTS:
        raise error(Place(), f"the number of sets should be from 1 to {limits.STUDENTS}")
    labels = (letter(index).upper() for index in range(count))
    return Roster(tuple(Student(label, f"Set {label}", anonymous=True) for label in labels))


def _columns(row: Row, heading: str) -> list[int]:
    words = (re.sub(r"\(.*\)|[^a-z0-9]", "", cell[:200].lower()) for cell in row.cells)
    return [index for index, word in enumerate(words) if re.fullmatch(heading, word)]


def _header(row: Row) -> tuple[int, list[int]] | None:
    ids = [column for heading in _ID_HEADINGS for column in _columns(row, heading)]
    return (ids[0], _columns(row, _NAME_HEADING)[:1] or _columns(row, _NAME_PARTS)) if ids else None


def read_roster(path: Path) -> Roster:
    return roster_of(readings(path), shown_path(path))


def has_heading(ways: Iterable[list[Row]]) -> bool:
    return any(_header(row) for rows in ways for row in rows[:_HEADING_ROWS])


def roster_of(ways: Iterable[list[Row]], file: str) -> Roster:
    """Find the class list among the ways to read a file, as `readings` gives them."""
    headers = [
        (rows[index:], header)
        for rows in ways
        for index, row in enumerate(rows[:_HEADING_ROWS])
        if (header := _header(row))
    ]
    if not headers:
        advice = "Put a row such as `Roll No, Name` above the students"
        raise error(Place(file, 1), f"no column is headed Seat No, Enrollment No, Roll No or ID. {advice}")
    (head, *rows), (id_column, name_columns) = max(headers, key=lambda found: bool(found[1][1]))
    if not name_columns and sum(map(bool, head.cells)) > 1:
        raise error(Place(file, head.line), "no column is headed Name. Head the students' names that way")
    faults, students, lines = Faults(), [], dict[str, int]()
    numbers_have_words = _numbers_have_words(rows)
    for row in rows:
        if not any(row.cells) or row.cells == head.cells:
            continue
        place = Place(file, row.line)
        cells = (*row.cells, *[""] * len(head.cells))
        number, name = cells[id_column], " ".join(filter(None, (cells[column] for column in name_columns)))
        if (typed := _NUMBER_AND_NAME.fullmatch(number)) and id_column == 0 and not numbers_have_words:
            # A late student, added as `113 Late Comer` to a list that has commas.
            number, name = typed[1], ", ".join(filter(None, (typed[2], name)))
        if any(row.cells[len(head.cells) :]):
            faults.add(place, "this row has more cells than the heading row. Put a name with a comma in quotes")
        elif not number:
            if name:
                faults.add(place, f"{name} has no {head.cells[id_column]}. Fill it in, or delete the row")
        elif re.fullmatch(r"\d([.,]\d+)?E\+\d+", number, re.IGNORECASE):
            advice = "Format the column as Text and type it again"
            faults.add(place, f"Excel has shortened this number to {number}. {advice}")
        elif re.fullmatch(r"[?\s]{3,}", name):
            faults.add(place, "the name was saved as question marks. In Excel, save as .xlsx or as CSV UTF-8")
        elif name_columns and not name and not re.search(r"\d", number):
            faults.add(place, f"`{number}` does not look like a student. Delete the row, or give it a name")
        elif len(number) > 40 or len(name) > 120:
            faults.add(place, "a number may have 40 characters and a name 120")
        elif (first := lines.setdefault(number.casefold(), row.line)) != row.line:
            faults.add(place, f"{number} is also on row {first}. Every student needs a number of their own")
        else:
            students.append(Student(number, name, place))
    faults.raise_errors()
    if not 1 <= len(students) <= limits.STUDENTS:
        raise error(Place(file, head.line), f"there should be from 1 to {limits.STUDENTS} students under this row")
    return Roster(tuple(students), head.cells[id_column])


def _numbers_have_words(rows: Iterable[Row]) -> bool:
    """Whether the first column is like `12 ME` throughout. Then that is a number, and not a number and a name."""
    firsts = [row.cells[0] for row in rows if row.cells and re.search(r"\d", row.cells[0])]
    return all(map(_NUMBER_AND_NAME.fullmatch, firsts))


def file_names(ids: Iterable[str], taken: Iterable[str] = ()) -> dict[str, str]:
    """A distinct name for each id's files that is safe on Windows, which ignores case."""
    names, used = {}, {name.casefold() for name in taken}
    safe = {}
    for given in ids:
        kept = "".join(sign if unicodedata.category(sign)[0] in "LMN" or sign in "-_" else "-" for sign in given)
        stem = kept.strip("-") or "student"
        safe[given] = f"{stem}-" if _DEVICES.fullmatch(stem) else stem
    # An id that is safe as it stands keeps its own name.
    for given in sorted(safe, key=lambda given: (safe[given] != given, given)):
        name, count = safe[given], 1
        while name.casefold() in used:
            count += 1
            name = f"{safe[given]}-{count}"
        used.add(name.casefold())
        names[given] = name
    return names
