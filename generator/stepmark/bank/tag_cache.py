"""The tags of a folder's questions, remembered between runs so that a large bank is not parsed again.

An entry is found by a hash of the file's name and bytes, never by its date, so it cannot be stale. Nothing printed
comes from here: a question that is used is always parsed from its file.
"""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Callable
from dataclasses import fields
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any

from stepmark.compile.model import Tags
from stepmark.core import cache

_marks = lru_cache(maxsize=256)(Fraction)
_OF_TYPE: dict[object, Callable[[Any], Any]] = {
    "str": str,
    "int": int,
    "bool": bool,
    "Fraction": _marks,
    "tuple[str, ...]": lambda words: tuple(map(str, words)),
    "tuple[Fraction, ...]": lambda marks: tuple(map(_marks, marks)),
}
# How each tag is read back from JSON.
_READ = {field.name: _OF_TYPE[field.type] for field in fields(Tags) if field.name != "path"}


class TagCache:
    def __init__(self, source: Path) -> None:
        self._name = f"tags of {source.resolve()}" if source.is_dir() else ""
        known = cache.recall(self._name) if self._name else None
        self._known: dict[str, Any] = known if isinstance(known, dict) else {}
        self._used: dict[str, Any] = {}

    def recall(self, path: Path, data: bytes) -> Tags | None:
        key = _key(path, data)
        try:
            row = self._known[key]
            tags = Tags(
                path=path, **{name: read(value) for (name, read), value in zip(_READ.items(), row, strict=True)}
            )
        except (LookupError, TypeError, ValueError, ArithmeticError):
            return None
        self._used[key] = row
        return tags

    def note(self, path: Path, data: bytes, tags: Tags) -> None:
        self._used[_key(path, data)] = json.loads(json.dumps([getattr(tags, name) for name in _READ], default=str))

    def save(self) -> None:
        # A folder whose files were all read under an earlier name has told us nothing.
        if self._name and self._used and self._used != self._known:
            cache.store(self._name, self._used)


def _key(path: Path, data: bytes) -> str:
    # A question with no id takes the name of its file.
    return hashlib.sha256(os.fsencode(path.name) + b"\0" + data).hexdigest()[:32]
