"""The pictures of the user's questions, which are kept in a `figures` folder beside them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import BadInput, NotFound, Place, located
from stepmark.figures.raster import raster
from stepmark.figures.svg import safe_svg
from stepmark.figures.uploads import PreparedPicture, prepared
from stepmark.files.reading import read_bytes, read_text
from stepmark.files.saving import save
from stepmark.importers.values import slug
from stepmark.load.attachments import find_attachment
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.paths import confine
from stepmark.workspace.versions import digest

_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpg": "image/jpeg"}


@dataclass(frozen=True)
class StoredPicture:
    """`file` is the name by which a question knows it."""

    file: str
    width: str
    remark: str


def store_picture(folder: WorkingFolder, question: Path, name: str, data: bytes, change: str = "") -> StoredPicture:
    """Keep an uploaded picture for a question. Its name ends in a checksum, so it never replaces another."""
    upload = folder.run(_located, data, change)
    stem = slug(name.rpartition(".")[0])[:40].rstrip("-") or "picture"
    file = f"{stem}-{digest(upload.data)[:8]}.{upload.suffix}"
    save(folder.checked(question.parent / "figures" / file), upload.data)
    return StoredPicture(file, f"{upload.width} mm", upload.remark)


def _located(data: bytes, change: str) -> PreparedPicture:
    with located(Place()):
        return prepared(data, change)


def retouch_picture(folder: WorkingFolder, question: Path, name: str, change: str) -> StoredPicture:
    """Keep a changed copy of a question's picture. The first stays, since another question may print it."""
    data, _ = shown_picture(folder.root, question, name)
    return store_picture(folder, question, re.sub(r"-[0-9a-f]{8}(?=\.)", "", name), data, change)


def shown_picture(root: Path, question: Path, name: str) -> tuple[bytes, str]:
    """A figure's file that a question names, made safe for a page, and its media type."""
    try:
        path = find_attachment(question, "figures", name)
        confine(root, path, Place())
        if path.suffix.lower() == ".svg":
            picture = safe_svg(read_text(path, limits.FIGURE_BYTES))
        else:
            picture = raster(read_bytes(path, limits.FIGURE_BYTES))
    except (BadInput, ValueError, OSError):
        raise NotFound(name) from None
    return picture.data, _TYPES[picture.kind]
