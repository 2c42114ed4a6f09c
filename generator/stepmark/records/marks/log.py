"""The log of changes to the marks: one line for each, which is on the disk before the marks file is replaced."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from stepmark.core import limits
from stepmark.files.reading import read_bytes
from stepmark.files.saving import write_error
from stepmark.records.marks.entries import Entry, Sitting

LOG = "marks-log.jsonl"


@dataclass(frozen=True)
class Change:
    """All that one action changed, each as it was before and after. `time` is local, with its offset.

    `file` names the workbook that the marks came from, and `undoes` the revision that this takes back.
    """

    revision: int = 0
    time: str = ""
    entries: tuple[tuple[Entry, Entry], ...] = ()
    sittings: tuple[tuple[Sitting | None, Sitting | None], ...] = ()
    file: str = ""
    undoes: int = 0
    token: str = ""

    @property
    def students(self) -> set[str]:
        """The numbers, folded, of those whom it touched."""
        pairs = (*self.entries, *self.sittings)
        return {record.student.casefold() for pair in pairs for record in pair if record}

    def __bool__(self) -> bool:
        return bool(self.entries or self.sittings)


@cache
def _adapter() -> TypeAdapter[Change]:
    return TypeAdapter(Change)


def log_size(folder: Path) -> int:
    try:
        return (folder / LOG).stat().st_size
    except OSError:
        return 0


def latest_changes(folder: Path) -> Iterator[Change]:
    """The changes, latest first. A line that was cut short is of a save that was never confirmed, and is passed."""
    lines = read_bytes(folder / LOG, limits.MARKS_LOG_BYTES).split(b"\n") if log_size(folder) else []
    for line in reversed(lines):
        with suppress(ValidationError):
            if line.strip() and (change := _adapter().validate_json(line)).revision:
                yield change


def append_change(folder: Path, change: Change) -> None:
    path, line = folder / LOG, _adapter().dump_json(change, exclude_defaults=True) + b"\n"
    try:
        with path.open("a+b") as file:
            if file.tell():
                file.seek(-1, os.SEEK_END)
                line = line if file.read(1) == b"\n" else b"\n" + line
            file.write(line)
            file.flush()
            os.fsync(file.fileno())
    except OSError as cause:
        raise write_error(path, cause) from None


def cut_log(folder: Path, size: int) -> None:
    """Take back the line of a change that could not be saved."""
    with suppress(OSError):
        os.truncate(folder / LOG, size)
