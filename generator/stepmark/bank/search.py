"""Searching a bank by its tags and words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from stepmark.bank.bank import Bank
from stepmark.compile.model import Tags
from stepmark.core.errors import Fault
from stepmark.core.labels import folded


@dataclass(frozen=True)
class Filter:
    """Which questions are wanted. An empty field lets all through; `subject` and `topic` match any part."""

    subject: str = ""
    topic: str = ""
    marks: float | None = None
    bloom: str = ""
    kind: str = ""
    words: Sequence[str] = ()

    def passes(self, tags: Tags) -> bool:
        everything = folded(f"{tags.id} {tags.topic} {tags.text}")
        return (
            folded(self.subject) in folded(tags.subject)
            and folded(self.topic) in folded(tags.topic)
            and self.marks in (None, tags.marks, *tags.also_for)
            and self.bloom in ("", tags.bloom)
            and self.kind in ("", tags.kind)
            and all(folded(word) in everything for word in self.words)
        )


@dataclass(frozen=True)
class Listing:
    """`faults` are those of files that could not be read."""

    questions: tuple[Tags, ...]
    faults: tuple[Fault, ...]


def open_bank(paths: Sequence[str | Path]) -> Bank:
    return Bank(map(Path, paths)) if paths else Bank.default(Path.cwd())


def matching(bank: Bank, only: Filter | None) -> tuple[Tags, ...]:
    found = (tags for tags in bank.tags.values() if only is None or only.passes(tags))
    return tuple(sorted(found, key=lambda tags: (tags.subject, tags.topic, tags.marks, tags.id)))


def search(paths: Sequence[str | Path], only: Filter | None = None) -> Listing:
    bank = open_bank(paths)
    return Listing(matching(bank, only), bank.faults.found)
