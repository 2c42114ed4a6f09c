"""The patterns that a new exam may follow: the user's own and the shipped ones."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from stepmark.assemble.sections import Section, read_sections
from stepmark.core.errors import Faults, NotFound, Place
from stepmark.files.reading import read_text
from stepmark.load.exam import PatternSpec
from stepmark.load.released import shipped_name
from stepmark.load.spec import read_spec
from stepmark.workspace.contents import named_files
from stepmark.workspace.folder import WorkingFolder

# The board's current patterns lead the shipped ones, in this order.
_CURRENT = ("msbte-k-class-test", "msbte-i-70", "msbte-k-online-class-test", "msbte-k-online-70")
# A paper of no more marks than this is a test, which usually covers some of the units.
_TEST_MARKS = 40


@dataclass(frozen=True)
class Pattern:
    """`about` is the comment that opens its file, and `title` the first phrase of that."""

    name: str
    title: str
    about: str
    duration: str
    sections: tuple[Section, ...]
    own: bool

    @property
    def marks(self) -> float:
        return float(sum(section.total for section in self.sections))

    @property
    def units(self) -> frozenset[int]:
        """The units that its sections name."""
        return frozenset(unit for section in self.sections for unit in section.units)

    @property
    def is_test(self) -> bool:
        return self.marks <= _TEST_MARKS and not self.units


class Patterns:
    def __init__(self, folder: WorkingFolder) -> None:
        self._root = folder.root

    def names(self) -> list[str]:
        return list(named_files(self._root, "patterns"))

    def path(self, name: str) -> Path:
        if not (path := named_files(self._root, "patterns").get(name)):
            raise NotFound(name)
        return path

    def find(self, name: str) -> Pattern:
        return _read(self.path(name))

    def all(self, faults: Faults) -> list[Pattern]:
        """The user's own, then the board's current ones, and then the others by their marks."""
        found = []
        for path in named_files(self._root, "patterns").values():
            with faults.catch(Place()):
                found.append(_read(path))
        return sorted(
            found, key=lambda pattern: (not pattern.own, (*_CURRENT, pattern.name).index(pattern.name), -pattern.marks)
        )


def title_in(comment: str) -> str:
    """A pattern's title, from the comment that opens its file: what stands in quotes, or else its first phrase."""
    if quoted := re.fullmatch(r'"(.+)"', comment):
        return quoted[1]
    title = re.sub(r"^(The|An?) |[:,].*|\.$", "", comment)
    return title[:1].upper() + title[1:]


def _read(path: Path) -> Pattern:
    spec, at = read_spec(path, PatternSpec)
    faults = Faults()
    sections = read_sections(spec.sections, at / "sections", faults)
    faults.raise_errors()
    comment = re.match(r"#+ *(.*\S)", read_text(path))
    about = comment[1] if comment else spec.title or path.stem.replace("-", " ").capitalize()
    return Pattern(path.stem, title_in(about), about, spec.duration, sections, own=not shipped_name(path))
