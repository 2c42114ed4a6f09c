"""The questions of a working folder: finding them, and opening, saving and removing the user's own."""

from __future__ import annotations

import difflib
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from stepmark.bank.search import Filter
from stepmark.bank.starters import STARTERS, starter_text
from stepmark.compile.model import Tags
from stepmark.core.errors import NotFound, Place, error
from stepmark.files.names import is_device
from stepmark.files.reading import decode, read_bytes, read_text, shown_path
from stepmark.load.folders import SHIPPED_QUESTIONS, SUFFIXES, own_question_folders
from stepmark.workspace.contents import Catalogue, catalogue, own_question_files, shipped_questions
from stepmark.workspace.folder import WorkingFolder
from stepmark.workspace.paths import inside
from stepmark.workspace.versions import digest, numbered, save_text, set_aside, version_of


@dataclass(frozen=True)
class Found:
    """A question of the bank. `file` names it if it is the user's own, and it then `replaces` any shipped one."""

    tags: Tags
    path: Path
    text: str
    file: str | None
    replaces: bool


@dataclass(frozen=True)
class Saved:
    """`kept` is where the text that was overwritten went. It `replaces` a shipped question that was in use till now."""

    file: str
    version: str
    kept: str
    replaces: bool


@dataclass(frozen=True)
class Unsaved:
    """The file was changed elsewhere to `version`. `changes` are the lines of a diff from that to the text."""

    version: str
    changes: list[str]


class Questions:
    def __init__(self, folder: WorkingFolder) -> None:
        self._folder, self._root = folder, folder.root

    def catalogue(self) -> Catalogue:
        return catalogue(self._root)

    def search(self, only: Filter, subject: str | None, topic: str | None, *, own: bool) -> list[Tags]:
        """The questions that pass, the user's own first. `subject` and `topic` must match whole."""
        bank = self.catalogue()
        found = (
            tags
            for tags in bank.questions.values()
            if only.passes(tags)
            and subject in (None, tags.subject)
            and topic in (None, tags.topic)
            and (tags.id in bank.own or not own)
        )
        # The subjects with most questions lead, since those are what the bank is for.
        sizes = Counter(tags.subject for tags in bank.questions.values())
        return sorted(found, key=lambda tags: (tags.id not in bank.own, -sizes[tags.subject]))

    def find(self, name: str) -> Found:
        bank = self.catalogue()
        if not (tags := bank.questions.get(name)) or not tags.path:
            raise NotFound(name)
        file = self._folder.name(tags.path) if name in bank.own else None
        return Found(tags, tags.path, read_text(tags.path), file, name in bank.own and name in shipped_questions())

    def own_files(self) -> list[tuple[str, Tags | None, bool]]:
        """Each of the user's files, the newest first: its name, its tags if it can be read, and if it has faults."""
        bank = self.catalogue()
        readable = {bank.questions[name].path: bank.questions[name] for name in bank.own}
        files = sorted(own_question_files(self._root), key=lambda path: -path.stat().st_mtime)
        broken = {self._root / fault.place.file for fault in bank.faults}
        return [(self._folder.name(path), readable.get(path), path in broken) for path in files]

    def file_at(self, place: Place) -> str | None:
        """The name of the user's question file that a fault is in, if it is in one."""
        path = self._root / place.file
        return self._folder.name(path) if place.file and path in own_question_files(self._root) else None

    def path(self, file: str) -> Path:
        """The path of a user's question file. It need not exist: one deleted while it was open can be saved again."""
        path, banks = inside(self._root, file), (self._root / "questions", *own_question_folders(self._root))
        in_bank = any(map(path.is_relative_to, banks)) and not path.resolve().is_relative_to(SHIPPED_QUESTIONS)
        if path.suffix.lower() not in SUFFIXES or path.is_dir() or not in_bank:
            raise NotFound(file)
        return path

    def draft_path(self, file: str) -> tuple[Path, str]:
        """Where a text that is being typed is or would be saved, and how its faults name that file."""
        path = self.path(file) if file else self._home() / "new-question.yaml"
        return path, shown_path(path)

    def _home(self) -> Path:
        """The folder where a new question goes."""
        return self._folder.checked(next(iter(own_question_folders(self._root)), self._root / "questions"))

    def names(self) -> frozenset[str]:
        """The ids and file names that a new question may not take, in small letters, as Windows compares them."""
        stems = (path.stem for path in own_question_files(self._root))
        return frozenset(name.casefold() for name in (*self.catalogue().questions, *stems))

    def starter(self, kind: str) -> str:
        """The commented example of a kind of question, under an id that is free."""
        if kind not in (path.stem for path in (STARTERS / "questions").iterdir()):
            raise NotFound(kind)
        free = (name for name in numbered(f"my-{kind}") if not (self._home() / f"{name}.yaml").exists())
        taken = self.catalogue().questions
        return starter_text(kind, next(name for name in free if name not in taken))

    def read(self, file: str) -> tuple[str, str]:
        """A file's text and version, both empty if it is not there."""
        if not (path := self.path(file)).exists():
            return "", ""
        data = read_bytes(path)
        return decode(data, shown_path(path)), digest(data)

    def save(self, file: str, text: str, version: str, overwrite: str) -> Saved | Unsaved:
        """Save a question, even one with mistakes. With no `file` it is named for its id.

        The file must still be at `version`, or at the version that the user has agreed to `overwrite`.
        """
        name, kept = _id_in(text), ""
        with self._folder.writing:
            path, bank = self.path(file) if file else self._new_file(name), self.catalogue()
            if name in bank.own and bank.questions[name].path != path:
                raise error(Place(), f"another of your questions has the id `{name}`. Give this one another `id`")
            if (on_disk := version_of(path)) and on_disk != version:
                if on_disk != overwrite:
                    changes = difflib.unified_diff(read_text(path).splitlines(), text.splitlines(), n=1, lineterm="")
                    return Unsaved(on_disk, list(changes)[2:])
                kept = set_aside(self._root, path)
            elif on_disk and text == read_text(path):
                return Saved(self._folder.name(path), on_disk, kept, replaces=False)
            replaces = name in shipped_questions() and name not in bank.own
            return Saved(self._folder.name(path), save_text(path, text), kept, replaces)

    def _new_file(self, name: str) -> Path:
        if not re.fullmatch(r"\w[\w.-]{0,80}", name) or is_device(name):
            raise error(Place(), "the question needs a name to be saved under. Give it a line such as `id: belt-speed`")
        path = inside(self._home(), f"{name}.yaml")
        if any(other.name.casefold() == path.name.casefold() for other in own_question_files(self._root)):
            raise error(Place(), f"you already have a file `{path.name}`. Give this question another `id`")
        return path


def _id_in(text: str) -> str:
    """The id of a question, found without parsing, since the rest may be half typed."""
    found = re.search(r"""(?m)^id: *["']?([^\n#"']*)""", text)
    return found[1].strip() if found else ""
