"""The class list."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Fault, Place, StepmarkError, error
from stepmark.core.labels import letter
from stepmark.files.names import is_device
from stepmark.files.reading import read_bytes, shown_path
from stepmark.load.class_list.account import account, doubts, faults
from stepmark.load.class_list.options import ListOptions
from stepmark.load.class_list.reading import Reading, read_class_list


@dataclass(frozen=True)
class Student:
    """A student on the list. An `anonymous` one is a set, such as A, that any student may be handed."""

    id: str
    name: str
    place: Place = Place()  # noqa: RUF009 - Place is frozen
    anonymous: bool = False


@dataclass(frozen=True)
class Roster:
    """The students. `account` says what was read from their file and what was passed over."""

    students: tuple[Student, ...]
    id_heading: str = ""
    account: tuple[str, ...] = ()
    warnings: tuple[Fault, ...] = ()


def sets(count: int) -> Roster:
    if not 1 <= count <= limits.STUDENTS:
        raise error(Place(), f"the number of sets should be from 1 to {limits.STUDENTS}")
    labels = (letter(index).upper() for index in range(count))
    return Roster(tuple(Student(label, f"Set {label}", anonymous=True) for label in labels))


def read_roster(path: Path, options: ListOptions | None = None) -> Roster:
    data = read_bytes(path, limits.ROSTER_BYTES)
    return roster_of(read_class_list(data, shown_path(path), options or ListOptions()))


def roster_of(reading: Reading) -> Roster:
    """The students of a reading, which is refused if anything in it is wrong or unsettled."""
    if found := tuple(faults(reading)):
        raise StepmarkError(*found)
    students = tuple(Student(entry.number, entry.name, reading.place(entry)) for entry in reading.students)
    if not 1 <= len(students) <= limits.STUDENTS:
        place = Place(reading.file, reading.heading_line)
        raise error(place, f"there should be from 1 to {limits.STUDENTS} students under this row")
    return Roster(students, reading.id_heading, tuple(account(reading)), tuple(doubts(reading)))


def file_names(ids: Iterable[str], taken: Iterable[str] = ()) -> dict[str, str]:
    """A distinct name for each id's files that is safe on Windows, which ignores case."""
    names, used = {}, {name.casefold() for name in taken}
    safe = {}
    for given in ids:
        kept = "".join(sign if unicodedata.category(sign)[0] in "LMN" or sign in "-_" else "-" for sign in given)
        stem = kept.strip("-") or "student"
        safe[given] = f"{stem}-" if is_device(stem) else stem
    # An id that is safe as it stands keeps its own name.
    for given in sorted(safe, key=lambda given: (safe[given] != given, given)):
        name, count = safe[given], 1
        while name.casefold() in used:
            count += 1
            name = f"{safe[given]}-{count}"
        used.add(name.casefold())
        names[given] = name
    return names
