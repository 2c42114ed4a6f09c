"""The folder that questions are imported into. Nothing in it is ever replaced."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from stepmark.bank.bank import Bank
from stepmark.compile.model import Tags
from stepmark.core.errors import Place, StepmarkError, error
from stepmark.files.reading import read_bytes, read_text, shown_path
from stepmark.files.saving import save_new
from stepmark.importers.fingerprints import fingerprint_in, identity
from stepmark.importers.pictures import FigureFile
from stepmark.load.folders import SHIPPED_QUESTIONS, yaml_files

FIGURES = "figures"


def _numbered(name: str) -> Iterator[str]:
    return (name if number == 1 else f"{name}-{number}" for number in count(1))


def _without_comments(text: str) -> str:
    return re.sub(r"\A(?:#.*\n)*", "", text)


@dataclass(frozen=True)
class Earlier:
    tags: Tags
    fingerprint: str


class Destination:
    """Gives out ids and file names, and saves the files. Names are compared without their case, as Windows does."""

    def __init__(self, folder: Path) -> None:
        for path in (folder / FIGURES, folder, *folder.parents):
            if path.exists() and not path.is_dir():
                raise error(Place(shown_path(path)), "this is a file, but a folder is needed")
        self.folder = folder
        # An id must be alone in the bank that the folder is part of, and must not hide a shipped question.
        bank = next((parent for parent in folder.resolve().parents if parent.name == "questions"), folder)
        ids = Bank([bank]).tags if bank.is_dir() else {}
        self._imported: dict[str, Earlier] = {}
        for tags in ids.values():
            if tags.path and (fingerprint := fingerprint_in(read_bytes(tags.path))):
                self._imported[identity(fingerprint)] = Earlier(tags, fingerprint)
        stems = (path.stem for path in (*folder.glob("*"), *yaml_files(SHIPPED_QUESTIONS)))
        self._existing = {name.casefold() for name in (*ids, *stems)}
        self.used: set[str] = set()
        self._figure_files = {path.name.casefold() for path in (*folder.glob("*"), *folder.glob(f"{FIGURES}/*"))}
        self._figure_names: dict[bytes, str] = {}

    def path(self, name: str) -> Path:
        return self.folder / f"{name}.yaml"

    def ids(self, wanted: str) -> Iterator[tuple[str, bool]]:
        """Ids that this import has not used, and whether each is free. The first free one is the last."""
        for name in _numbered(wanted):
            if name not in self.used:
                yield name, name not in self._existing
                if name not in self._existing:
                    return

    def earlier(self, fingerprint: str) -> Earlier | None:
        """The question of the bank that an earlier import made from the same wording."""
        return self._imported.get(identity(fingerprint))

    def holds(self, name: str, text: str) -> bool:
        """Whether this id's file is that text, or has no fingerprint and came from the same line of the same source."""
        try:
            saved = read_text(self.path(name))
        except StepmarkError:
            return False
        if saved.partition("\n")[0] == text.partition("\n")[0] and not fingerprint_in(saved.encode()):
            return True
        return _without_comments(saved) == _without_comments(text)

    def figure_name(self, figure: FigureFile, stem: str) -> str:
        """The name of a figure's file. Questions with the same picture share its file."""
        key = hashlib.sha256(figure.data).digest()
        if key not in self._figure_names:
            for name in (f"{numbered}.{figure.suffix}" for numbered in _numbered(stem)):
                path = self.folder / FIGURES / name
                if name not in self._figure_files or (path.is_file() and path.read_bytes() == figure.data):
                    break
            self._figure_files.add(name)
            self._figure_names[key] = name
        return self._figure_names[key]

    def save(self, name: str, text: str, figures: Mapping[str, bytes]) -> None:
        for file, data in figures.items():
            if not (path := self.folder / FIGURES / file).is_file() or path.read_bytes() != data:
                save_new(path, data)
        save_new(self.path(name), text.encode())
