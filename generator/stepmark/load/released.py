"""The bank as Stepmark 0.1.0 shipped it.

Folders built by that release hold no copy of their questions, so they are read from here. It is one archive, which no
search for questions sees, and so the shipped bank can be reworded freely.
"""

from __future__ import annotations

import io
import tempfile
import zipfile
from functools import cache
from pathlib import Path

from stepmark.core.resources import BANK
from stepmark.files.reading import read_bytes

ARCHIVE = BANK / "released" / "0.1.0.zip"
_LARGEST = 10_000_000


@cache
def _archive() -> zipfile.ZipFile:
    return zipfile.ZipFile(io.BytesIO(read_bytes(ARCHIVE, _LARGEST)))


@cache
def _temporary() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="stepmark-released-", ignore_cleanup_errors=True)


def unpacking_folder() -> Path:
    """A folder for released files, which is removed when the program ends."""
    return Path(_temporary().name).resolve()


def released_file(name: str) -> Path | None:
    """Unpack the file that the release had at `name` within its bank, such as tables/parallel-keys.yaml."""
    if name not in _archive().namelist():
        return None
    path = unpacking_folder() / "bank" / name
    if not path.is_file():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(_archive().read(name))
    return path


def is_unpacked(path: Path) -> bool:
    return bool(_temporary.cache_info().currsize) and path.resolve().is_relative_to(unpacking_folder())


def shipped_name(path: Path) -> str:
    """The file's name within the shipped or the released bank, or nothing for a file of the user's."""
    path, bank = path.resolve(), unpacking_folder() / "bank" if is_unpacked(path) else BANK
    return path.relative_to(bank).as_posix() if path.is_relative_to(bank) else ""
