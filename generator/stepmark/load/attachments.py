"""Finding the figures and tables that a question names, without letting it name any other file."""

from __future__ import annotations

import re
from pathlib import Path

from stepmark.core.errors import BadInput, suggest
from stepmark.core.resources import BANK
from stepmark.files.names import is_device
from stepmark.load.folders import COPIES
from stepmark.load.released import released_file


def find_attachment(question: Path | None, kind: str, name: str) -> Path:
    """Look beside the question, in its bank's `figures` or `tables`, then in the shipped and released ones."""
    parts = re.split(r"[\\/]", name)
    if ":" in name or any(part.strip(". ") == "" for part in parts):
        raise BadInput(f"`{name}` leads out of the bank. Keep the file in a `{kind}` folder and give its name")
    if any(is_device(part) or len(part.encode()) > 255 for part in parts):
        raise BadInput(f"`{name[:60]}` is not a name that a file can have on every computer. Rename the file")
    folders = [BANK / kind]
    if question:
        above = list(question.resolve().parents)
        # An output folder's copies stand alone, wherever that folder lies.
        above = above[: next((index + 1 for index, folder in enumerate(above) if folder.name == COPIES), None)]
        top = next((index + 1 for index, folder in enumerate(above) if folder.name == "questions"), 0)
        folders = [above[0], *(folder / kind for folder in above[: top + 1]), *folders]
    for folder in folders:
        path = folder.joinpath(*parts)
        if path.is_file():
            # A link could point anywhere; the folder's own name is kept unresolved for the same reason.
            if not path.resolve().is_relative_to(folder.parent.resolve() / folder.name):
                raise BadInput(f"`{name}` is a link to a file outside the bank. Copy the file in instead")
            return path
    if released := released_file("/".join((kind, *parts))):
        return released
    near = suggest(name, (path.name for folder in folders if folder.is_dir() for path in folder.iterdir()))
    raise BadInput(f"there is no `{name}` beside the question or in a `{kind}` folder.{near}")
