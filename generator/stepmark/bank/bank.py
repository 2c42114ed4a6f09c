"""A bank: the questions under some folders, known by their tags and compiled only when used."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from stepmark.bank.tag_cache import TagCache
from stepmark.compile.model import Question, Tags
from stepmark.core.codes import Code
from stepmark.core.errors import BadInput, CodedInput, Fault, Faults, Place, coded, error, reason, suggest
from stepmark.files.reading import decode, misnaming, read_bytes, shown_path
from stepmark.files.yaml_reader import Cursor, parse_yaml
from stepmark.load.folders import SHIPPED_QUESTIONS, is_misnamed, own_question_folders, yaml_files
from stepmark.load.spec import validate
from stepmark.questions.compiler import compile_question, tags_of
from stepmark.questions.spec import QuestionSpec

# Keys that mark an exam, pattern, course or table that is kept among the questions.
_OTHER_FILES = frozenset(("sections", "pattern", "course", "units", "columns"))
_ID_LINE = re.compile(rb"^(?:\xef\xbb\xbf)?id *: *[\"']?([\w.-]+)", re.MULTILINE)


class Bank:
    """The questions of some folders. One in an earlier folder hides one of the same id in a later folder.

    Files that cannot be read are left out, and their faults are kept in `faults`.
    """

    def __init__(self, sources: Iterable[Path]) -> None:
        self.faults = Faults()
        self.tags: dict[str, Tags] = {}
        self.others: list[Path] = []
        self._files: dict[str, tuple[str, bytes]] = {}
        self._meant_ids: dict[str, set[str]] = {}
        self._compiled: dict[str, Question] = {}
        seen, resolved = set(), cache(Path.resolve)
        for source in sources:
            here: dict[str, Path] = {}
            remembered = TagCache(source)
            for path in yaml_files(source, misnamed=True) if source.is_dir() else (source,):
                if path != source and is_misnamed(path):
                    if not path.with_suffix("").exists():
                        self.faults.warn(Place(shown_path(path)), f"this was not read: {misnaming(path)}")
                    continue
                real = path.resolve() if path.is_symlink() else resolved(path.parent) / path.name
                if real not in seen:
                    seen.add(real)
                    with self.faults.catch(Place(file := shown_path(path))):
                        self._read(path, file, here, remembered)
            remembered.save()

    @classmethod
    def default(cls, base: Path) -> Bank:
        return cls([*own_question_folders(base), SHIPPED_QUESTIONS])

    def _read(self, path: Path, file: str, here: dict[str, Path], remembered: TagCache) -> None:
        self._meant_ids[file] = {path.stem}
        content = read_bytes(path)
        if written := _ID_LINE.search(content):
            self._meant_ids[file] = {written[1].decode()}
        if not (tags := remembered.recall(path, content)):
            data, at = _parsed(file, content)
            if (
                isinstance(data, dict)
                and "text" not in data
                and "unit" not in data
                and not _OTHER_FILES.isdisjoint(data)
            ):
                self.others.append(path)
                return
            tags = tags_of(validate(data, at, QuestionSpec), at, path)
            remembered.note(path, content, tags)
        if (twin := here.setdefault(tags.id, path)) != path:
            place = (_parsed(file, content)[1] / "id").place
            self.faults.add(place, f"`{tags.id}` is also the id of {shown_path(twin)}. Change one")
        elif tags.id not in self.tags:
            self.tags[tags.id], self._files[tags.id] = tags, (file, content)

    def faults_for(self, names: Collection[str]) -> Iterator[Fault]:
        """The faults of the files that may be these questions. Those of any other file, a draft say, only warn."""
        for fault in self.faults.found:
            needed = not self._meant_ids.get(fault.place.file, set()).isdisjoint(names)
            yield fault if needed else replace(fault, warning=True)

    def spec(self, name: str) -> tuple[QuestionSpec, Cursor]:
        """The question as its file stood when the bank was read."""
        data, at = _parsed(*self._files[name])
        return validate(data, at, QuestionSpec), at

    def find(self, name: str) -> Tags:
        if name not in self.tags:
            if near := suggest(name, self.tags):
                raise BadInput(f"there is no question `{name}`.{near}")
            raise CodedInput(coded(Place(), Code.NO_SUCH_QUESTION, name=name))
        return self.tags[name]

    def question(self, name: str) -> Question:
        if name not in self._compiled:
            path = self.find(name).path
            self._compiled[name] = compile_question(*self.spec(name), path)
        return self._compiled[name]

    def substitute(self, question: Question) -> None:
        """Make this the question of its id, whatever the bank's folders hold."""
        self.tags[question.id], self._compiled[question.id] = question.tags, question


@dataclass(frozen=True)
class UnreadBank:
    """A bank that is read when first needed, by which time a build has TeX starting."""

    sources: tuple[Path, ...]

    @cached_property
    def bank(self) -> Bank:
        try:
            return Bank(self.sources)
        except OSError as cause:
            raise error(Place(shown_path(Path(cause.filename or ""))), f"cannot be read ({reason(cause)})") from None


def _parsed(file: str, content: bytes) -> tuple[Any, Cursor]:
    return parse_yaml(decode(content, file), file)
