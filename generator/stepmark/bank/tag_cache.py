"""The tags of a folder's questions, remembered between runs so that a large bank is not parsed again.

An entry is found by a hash of the file's name and bytes, never by its date, so it cannot be stale. Nothing printed
comes from here: a question that is used is always parsed from its file.
"""

from __future__ import annotations

import hashlib
import os
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any

from stepmark.compile.model import Tags
from stepmark.core import cache

_marks = lru_cache(maxsize=256)(Fraction)


class TagCache:
    def __init__(self, source: Path) -> None:
        self._name = f"tags of {source.resolve()}" if source.is_dir() else ""
        known = cache.recall(self._name) if self._name else None
        self._known: dict[str, Any] = known if isinstance(known, dict) else {}
        self._used: dict[str, Any] = {}

    def recall(self, path: Path, data: bytes) -> Tags | None:
        key = _key(path, data)
        try:
            *words, marks, also_for, numerical, courses, unit, outcomes = row = self._known[key]
            name, subject, topic, bloom, family, kind, text = map(str, words)
            also = tuple(map(_marks, also_for))
            filing = bool(numerical), tuple(map(str, courses)), int(unit), tuple(map(str, outcomes))
            tags = Tags(name, subject, topic, bloom, _marks(marks), also, family, kind, text, path, *filing)
        except (LookupError, TypeError, ValueError, ArithmeticError):
            return None
        self._used[key] = row
        return tags

    def note(self, path: Path, data: bytes, tags: Tags) -> None:
        words = [tags.id, tags.subject, tags.topic, tags.bloom, tags.family, tags.kind, tags.text]
        filing = [tags.numerical, list(tags.courses), tags.unit, list(tags.outcomes)]
        self._used[_key(path, data)] = [*words, str(tags.marks), list(map(str, tags.also_for)), *filing]

    def save(self) -> None:
        # A folder whose files were all read under an earlier name has told us nothing.
        if self._name and self._used and self._used != self._known:
            cache.store(self._name, self._used)


def _key(path: Path, data: bytes) -> str:
    # A question with no id takes the name of its file.
    return hashlib.sha256(os.fsencode(path.name) + b"\0" + data).hexdigest()[:32]
