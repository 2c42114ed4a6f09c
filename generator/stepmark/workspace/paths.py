"""Keeping every path that a user or a file names inside the working folder."""

from __future__ import annotations

import re
from pathlib import Path

from stepmark.core.errors import NotFound, Place, error
from stepmark.files.names import is_device
from stepmark.load.released import shipped_name

# Windows reads a colon as a drive or a stream, and drops a final dot or space.
_UNSAFE_PART = re.compile(r"\..*|.*[. ]|.*[\\:*?\"<>|\x00-\x1f].*|", re.S)


def inside(folder: Path, name: str) -> Path:
    """The path that a user names, with / between its parts. Anything hidden or outside `folder` is not found."""
    parts = [] if name == "." else name.split("/")
    if len(name) > 500 or any(map(_is_unsafe, parts)):
        raise NotFound(name)
    path = folder.joinpath(*parts)
    if not is_inside(folder, path):
        raise NotFound(name)
    return path


def _is_unsafe(part: str) -> bool:
    return bool(_UNSAFE_PART.fullmatch(part)) or is_device(part) or len(part.encode()) > 255


def is_inside(folder: Path, path: Path) -> bool:
    """Whether the path is in the folder, after links have been followed."""
    try:
        return path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError, ValueError):
        return False


def confine(folder: Path, path: Path, place: Place) -> None:
    """Refuse a path outside the folder that one of the user's files names. The shipped bank may be read too."""
    if not (is_inside(folder, path) or shipped_name(path)):
        advice = "Copy it in, or start Stepmark in a folder that holds both"
        raise error(place, f"`{path.name}` is outside the working folder, so this page will not open it. {advice}")
