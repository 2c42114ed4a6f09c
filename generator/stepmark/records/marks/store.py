"""The marks file: what was saved through the API, and what was taken over from the workbook."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from filelock import FileLock, Timeout
from pydantic import Field, TypeAdapter, ValidationError

from stepmark.core import limits
from stepmark.core.errors import Place, error
from stepmark.files.reading import read_text, shown_path
from stepmark.files.saving import save

STORE = "marks.json"
FORMAT = 1
_LOCK = ".marks.lock"
_WAIT_SECONDS = 30

_Halves = Annotated[float, Field(ge=0, le=limits.MARKS, multiple_of=0.5, strict=True)]
# A student's number without regard to case, a question's number, and its id.
Key = tuple[str, str, str]


@dataclass(frozen=True, slots=True)
class Entry:
    """One student's mark for one question; None once it has been taken away.

    `ticks` are the marks given for steps worth `out_of`. `seen` is what the workbook held when this was saved.
    """

    student: str
    number: str
    question: str
    revision: int
    mark: _Halves | Literal["AB"] | None = None
    ticks: tuple[_Halves | None, ...] = ()
    out_of: tuple[_Halves, ...] = ()
    seen: _Halves | Literal["AB"] | None = None

    @property
    def key(self) -> Key:
        return self.student.casefold(), self.number, self.question


@dataclass(frozen=True)
class Sitting:
    """A student who sat a set or spare paper, by the paper's code."""

    student: str
    name: str
    paper: str
    revision: int


@dataclass(frozen=True)
class Store:
    """The marks file. `revision` counts the changes. `replaced` keeps each mark that a workbook has since overruled."""

    format: int
    revision: int
    marks: tuple[Entry, ...] = ()
    sittings: tuple[Sitting, ...] = ()
    replaced: tuple[Entry, ...] = ()


@cache
def _adapter() -> TypeAdapter[Store]:
    return TypeAdapter(Store)


def read_store(folder: Path) -> Store:
    path = folder / STORE
    if not path.exists():
        return Store(FORMAT, 0)
    file, advice = shown_path(path), "Restore it from a copy, or move it away to go on from the workbook alone"
    try:
        data = json.loads(read_text(path, limits.MARKS_BYTES))
        if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
            raise error(Place(file), "these marks were saved by a newer Stepmark. Update Stepmark to open them")
        return _adapter().validate_python(data)
    except json.JSONDecodeError as cause:
        raise error(Place(file, cause.lineno), f"the marks file is damaged ({cause.msg}). {advice}") from None
    except ValidationError as cause:
        where = "/".join(map(str, cause.errors()[0]["loc"][:3]))
        raise error(Place(file), f"the marks file is damaged{f' at `{where}`' if where else ''}. {advice}") from None


def write_store(folder: Path, store: Store) -> None:
    save(folder / STORE, _adapter().dump_json(store, exclude_defaults=True))


@contextmanager
def marks_lock(folder: Path) -> Iterator[None]:
    """Lock the marks from reading to writing, so that two examiners' saves cannot undo each other."""
    lock = FileLock(folder / _LOCK, timeout=_WAIT_SECONDS)
    try:
        lock.acquire()
    except Timeout:
        raise error(Place(shown_path(folder)), "another program is still saving marks here. Try again") from None
    except OSError as cause:
        raise error(Place(shown_path(folder)), f"marks cannot be saved here ({cause.strerror})") from None
    try:
        yield
    finally:
        lock.release()
