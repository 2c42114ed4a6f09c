"""Keeping every path that a user or a file names inside the working folder."""

from __future__ import annotations

import re
from pathlib import Path

from stepmark.core.errors import NotFound, Place, error
from stepmark.load.released import shipped_name

DEVICE = r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?"
# Windows reads a colon as a drive or a stream, drops a final dot or space, and has devices in every folder.
_UNSAFE_PART = re.compile(rf"\..*|.*[. ]|.*[\\:*?\"<>|\x00-\x1f].*|{DEVICE}|", re.I | re.S)


def inside(folder: Path, name: str) -> Path:
    """The path that a user names, with / between its parts. Anything hidden or outside `folder` is not found."""
    parts = [] if name == "." else name.split("/")
    if len(name) > 500 or any(_UNSAFE_PART.fullmatch(part) or len(part.encode()) > 255 for part in parts):
        raise NotFound(name)
    path = folder.joinpath(*parts)
    if not is_inside(folder, path):
        raise NotFound(name)
    return path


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
