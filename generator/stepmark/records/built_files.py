"""Which of a folder's files are still right, so that a rebuild makes only the others."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from pathlib import Path

from stepmark.records.folder import OutputFolder
from stepmark.records.manifest import FileRecord


def _checksum(path: Path) -> str:
    with path.open("rb", buffering=0) as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:16]


class BuiltFiles:
    """The files of a build. `records` gathers them, kept or new. Without `reuse`, none is kept."""

    def __init__(self, folder: OutputFolder, earlier: Mapping[str, FileRecord], *, reuse: bool) -> None:
        self.folder, self.earlier, self._reuse = folder, earlier, reuse
        self._intact: dict[str, bool] = {}
        self.records: dict[str, FileRecord] = {}
        self.made: list[str] = []
        self._held: set[str] = set()

    def is_intact(self, name: str) -> bool:
        """Whether the file is there, and as it was written."""
        if name not in self._intact:
            record = self.earlier.get(name)
            self._intact[name] = bool(
                record and self.folder.holds(name) and _checksum(self.folder.root / name) == record.checksum
            )
        return self._intact[name]

    def hold(self, stem: str, *, any_engine: bool) -> None:
        """Have `keep` keep the document at `stem`, in each format, even if it would now be made from another source."""
        if self._reuse or any_engine:
            self._held.update(f"{stem}.{suffix}" for suffix in ("pdf", "tex", "docx"))

    def is_held(self, name: str) -> bool:
        return name in self._held and self.is_intact(name)

    def keep(self, name: str, source: str) -> bool:
        """Keeps the file if it is intact, and is held or was made from this same source."""
        record = self.earlier.get(name)
        if record and (name in self._held or (self._reuse and record.source == source)) and self.is_intact(name):
            self.records[name] = record
        return name in self.records

    def put(self, name: str, content: bytes) -> None:
        """Stage a file with this content, unless the folder has it already."""
        path = self.folder.root / name
        if self.folder.holds(name) and path.stat().st_size == len(content) and path.read_bytes() == content:
            self.records[name] = FileRecord(checksum=_checksum(path))
        else:
            self.write(name, content)

    def write(self, name: str, content: bytes, source: str = "") -> None:
        """Stage a file and record it."""
        (self.folder.staged / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder.staged / name).write_bytes(content)
        self.add(name, source)

    def replaces(self, name: str) -> bool:
        """Whether this build has given other contents to a file of the earlier one."""
        return name in self.earlier and self.records.get(name) != self.earlier[name]

    def keep_even_if_edited(self, name: str, source: str) -> bool:
        record = self.earlier.get(name)
        if record and (name in self._held or record.source == source) and self.folder.holds(name):
            self.records[name] = record
        return name in self.records

    def add(self, name: str, source: str = "", pages: int = 0) -> None:
        """Record a file that has been staged."""
        self.records[name] = FileRecord(checksum=_checksum(self.folder.staged / name), source=source, pages=pages)
        self.made.append(name)

    def edited(self) -> list[str]:
        """Files that someone changed after Stepmark wrote them, and that this build would replace or remove."""
        kept = self.records.keys() - self.made
        return [
            name for name in self.earlier if name not in kept and self.folder.holds(name) and not self.is_intact(name)
        ]
