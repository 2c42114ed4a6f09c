"""Replacing a user's file without losing what it held."""

from __future__ import annotations

import hashlib
import itertools
from collections.abc import Iterator
from pathlib import Path

from stepmark.core import limits
from stepmark.files.reading import read_bytes
from stepmark.files.saving import save
from stepmark.workspace.paths import inside

EARLIER = "earlier-versions"


def version_of(path: Path) -> str:
    """What a page sends back to show which contents it started from; empty for a file that is not there."""
    return digest(read_bytes(path)) if path.exists() else ""


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:20]


def save_text(path: Path, text: str) -> str:
    """Save the text whole or not at all, with the line ends that the file had. Returns its new version."""
    windows = path.is_file() and b"\r\n" in read_bytes(path).replace(b"\0", b"")
    data = (text.replace("\n", "\r\n") if windows else text).encode()
    save(path, data)
    return digest(data)


def numbered(stem: str, joint: str = "-") -> Iterator[str]:
    return itertools.chain([stem], (f"{stem}{joint}{count}" for count in itertools.count(2)))


def set_aside(folder: Path, path: Path) -> str:
    """Keep a copy of a file that is about to be replaced or removed. Returns where."""
    names = (f"{EARLIER}/{stem}{path.suffix}" for stem in numbered(path.stem))
    name = next(name for name in names if not (folder / name).exists())
    save(inside(folder, EARLIER) / Path(name).name, read_bytes(path, limits.ROSTER_BYTES))
    return name
