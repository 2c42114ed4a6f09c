"""The marks file: every mark as it stands, whether it was saved through the API or taken over from the workbook."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from filelock import FileLock, Timeout
from pydantic import TypeAdapter, ValidationError

from stepmark.core import limits
from stepmark.core.errors import Place, error, reason
from stepmark.files.reading import read_text, shown_path
from stepmark.files.saving import save
from stepmark.records.marks.entries import Entry, Sitting

STORE = "marks.json"
FORMAT = 2
_LOCK = ".marks.lock"
_WAIT_SECONDS = 30


@dataclass(frozen=True)
class Store:
    """The marks file. `revision` counts the changes, and `logged` is the size of the log that has them.

    `marks` are the entries of answers, and `scripts` those of whole scripts. `replaced` keeps each mark that a
    workbook has since overruled. `tokens` name the latest saves, so that one that is sent twice is made once.
    `workbook` is the revision at which the workbook was last written, so that an old copy of it can be told.
    """

    format: int = FORMAT
    revision: int = 0
    marks: tuple[Entry, ...] = ()
    scripts: tuple[Entry, ...] = ()
    sittings: tuple[Sitting, ...] = ()
    replaced: tuple[Entry, ...] = ()
    logged: int = 0
    workbook: int = 0
    tokens: tuple[str, ...] = ()


@cache
def _adapter() -> TypeAdapter[Store]:
    return TypeAdapter(Store)


def read_store(folder: Path) -> Store:
    path = folder / STORE
    if not path.exists():
        return Store()
    file, advice = shown_path(path), "Move it away, and Stepmark will go on from its log of changes and the workbook"
    try:
        data = json.loads(read_text(path, limits.MARKS_BYTES))
        if isinstance(data, dict) and isinstance(data.get("format"), int) and data["format"] > FORMAT:
            raise error(Place(file), "these marks were saved by a newer Stepmark. Update Stepmark to open them")
        if isinstance(data, dict) and not {"format", "revision"} <= data.keys():
            raise error(Place(file), f"the marks file is damaged at `revision`. {advice}")
        store = _adapter().validate_python(data)
    except json.JSONDecodeError as cause:
        raise error(Place(file, cause.lineno), f"the marks file is damaged ({cause.msg}). {advice}") from None
    except ValidationError as cause:
        where = "/".join(map(str, cause.errors()[0]["loc"][:3]))
        raise error(Place(file), f"the marks file is damaged{f' at `{where}`' if where else ''}. {advice}") from None
    return store if store.format == FORMAT else _from_format_1(store)


def _from_format_1(store: Store) -> Store:
    """Migrate a file in which every script with a mark counted. Names and keys are filled in from the manifest."""
    return replace(store, format=FORMAT, marks=tuple(replace(entry, inherited=True) for entry in store.marks))


def write_store(folder: Path, store: Store) -> None:
    rest = _adapter().dump_json(
        replace(store, marks=()), exclude={"marks", "format", "revision"}, exclude_defaults=True
    )
    marks = b",\n".join([entry.json for entry in store.marks])
    head = b'{"format":%d,"revision":%d,"marks":[\n' % (FORMAT, store.revision)
    save(folder / STORE, b"".join((head, marks, b"\n]", b"}" if rest == b"{}" else b"," + rest[1:])))


@contextmanager
def marks_lock(folder: Path) -> Iterator[None]:
    """Lock the marks from reading to writing, so that two examiners' saves cannot undo each other."""
    lock = FileLock(folder / _LOCK, timeout=_WAIT_SECONDS)
    try:
        lock.acquire()
    except Timeout:
        raise error(Place(shown_path(folder)), "another program is still saving marks here. Try again") from None
    except OSError as cause:
        raise error(Place(shown_path(folder)), f"marks cannot be saved here ({reason(cause)})") from None
    try:
        yield
    finally:
        lock.release()
