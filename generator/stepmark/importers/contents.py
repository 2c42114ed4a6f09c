"""A file's questions as drafts, with what was refused or passed over on the way."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Fault, Place, error
from stepmark.files.reading import shown_path
from stepmark.importers.draft import Draft, counted_in
from stepmark.importers.fingerprints import with_fingerprints
from stepmark.importers.formats import read_source
from stepmark.importers.tables.reading import Corrections, Layout, TableReader


@dataclass(frozen=True)
class Contents:
    """`parts` are the drafts and faults in the file's order, and `layouts` say how its tables were read."""

    format: str
    parts: tuple[Draft | Fault, ...]
    layouts: tuple[Layout, ...]

    @property
    def drafts(self) -> list[Draft]:
        return [part for part in self.parts if isinstance(part, Draft)]

    @property
    def faults(self) -> list[Fault]:
        return [part for part in self.parts if isinstance(part, Fault)]


def read_contents(path: Path, format: str | None = None, corrections: Corrections | None = None) -> Contents:
    file = shown_path(path)
    format, found = read_source(path, format)
    tables = TableReader(file, corrections or Corrections())
    reading = tables.read(found)
    drafts = [draft for draft in reading if isinstance(draft, Draft)]
    if len(drafts) > limits.IMPORTED_QUESTIONS:
        raise error(Place(file), f"there are more than {limits.IMPORTED_QUESTIONS:,} questions. Split it")
    marked = with_fingerprints(drafts, counted_in(format))
    parts = tuple(next(marked) if isinstance(part, Draft) else part for part in reading)
    return Contents(format, parts, tables.layouts)
