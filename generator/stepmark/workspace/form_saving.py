"""Saving the form of a course, a pattern or a heading, without harm to what else the file holds."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path

from stepmark.core.errors import Fault, Place, StepmarkError, error
from stepmark.files.names import is_device
from stepmark.files.reading import shown_path
from stepmark.files.yaml_patch import can_patch, patched
from stepmark.files.yaml_writer import Keys
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.versions import numbered, set_aside, version_of


def changed_text(path: Path, text: str, before: Keys, after: Keys) -> str:
    """The file's text with the form's changes. Other keys, and comments, stay as they are."""
    if not can_patch(text):
        raise error(Place(shown_path(path)), "this file is written in a way that the form cannot change. Edit the file")
    return patched(text, before, after)


def new_path(folder: WorkingFolder, kind: str, words: str, taken: Collection[str]) -> Path:
    """A file in the folder of that kind, named after the words, that neither replaces nor hides another."""
    stem = "-".join(re.findall(r"[a-z0-9]+", words.lower()))[:50].strip("-")
    stem = stem if stem and not is_device(stem) else f"my-{kind.removesuffix('s')}"
    names = {name.casefold() for name in taken}
    paths = (folder.root / kind / f"{name}.yaml" for name in numbered(stem) if name not in names)
    return folder.checked(next(path for path in paths if not path.exists()))


def check_version(folder: WorkingFolder, path: Path, version: str, replace: str) -> None:
    """Refuse to save over a file that changed after the form opened. If the user has agreed to, keep a copy."""
    if (on_disk := version_of(path)) and on_disk != version:
        if on_disk != replace:
            raise Outdated(on_disk)
        set_aside(folder.root, path)


class Outdated(StepmarkError):
    """The file was changed elsewhere, to `version`."""

    def __init__(self, version: str) -> None:
        cause = "this was changed elsewhere after the page was opened. Nothing was saved"
        super().__init__(Fault(Place(), f"{cause}. To replace it with what is shown here, save again; a copy is kept"))
        self.version = version
