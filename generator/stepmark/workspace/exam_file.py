"""An exam file as the pages read and change it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from stepmark.core.errors import located
from stepmark.files.reading import read_text, shown_path
from stepmark.files.yaml_patch import with_value
from stepmark.files.yaml_reader import parse_yaml
from stepmark.load.exam import ExamSpec
from stepmark.load.folders import find_named
from stepmark.load.spec import validate
from stepmark.workspace.paths import confine
from stepmark.workspace.versions import save_text

# For each section, the ids of each of its groups.
Listing = Sequence[Sequence[Sequence[str]]]


class ExamFile:
    """Changes gather in `text` until `save`, and `before` is the text without them.

    A file that names anything outside `folder` is refused.
    """

    def __init__(self, folder: Path, path: Path) -> None:
        self.path, self._file, self._folder = path, shown_path(path), folder
        self.text = self.before = self._saved = read_text(path)
        self._read()

    def _read(self) -> None:
        folder, path = self._folder, self.path
        data, at = parse_yaml(self.text, self._file)
        self.spec = validate(data, at, ExamSpec)
        for key, names in (("bank", self.spec.bank), ("avoid", self.spec.avoid)):
            for name in names:
                confine(folder, path.parent / name.replace("\\", "/"), (at / key).place)
        self.named: dict[str, Path] = {}
        base = path.parent.parent if path.parent.name == "exams" else path.parent
        for key, wanted in (("course", self.spec.course), ("pattern", self.spec.pattern)):
            if wanted:
                with located((at / key).place):
                    self.named[key] = find_named(f"{key}s", wanted, base)
                confine(folder, self.named[key], (at / key).place)

    def set(self, values: Mapping[str, Any]) -> None:
        for key, value in values.items():
            self.text = with_value(self.text, (key,), value, self._file)
        self._read()

    def list_questions(self, listing: Listing) -> None:
        """Name every question, which keeps the paper as it is, whatever the seed and whatever joins the bank."""
        if not self.spec.sections:
            pattern = self.named["pattern"]
            self.set({"sections": parse_yaml(read_text(pattern), shown_path(pattern))[0]["sections"]})
        for index, groups in enumerate(listing):
            names = [" + ".join(group) for group in groups]
            self.text = with_value(self.text, ("sections", index, "questions"), names, self._file)

    def save(self) -> None:
        if self.text != self._saved:
            save_text(self.path, self.text)
            self._saved = self.text
