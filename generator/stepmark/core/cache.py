"""The user's cache folder. It holds only data that can be made again, so no fault in it ever reaches the user."""

from __future__ import annotations

import hashlib
import json
import os
import secrets
import sys
import time
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

VARIABLE = "STEPMARK_CACHE"
_LARGEST = 200_000_000
_READERS = (
    "core/limits.py",
    "files/*.py",
    "load/*.py",
    "compile/*.py",
    "steps/*.py",
    "questions/*.py",
    "bank/*.py",
    "maths/numbers.py",
)
_KEPT_SECONDS = 30 * 24 * 3600


def cache_folder() -> Path:
    if chosen := os.environ.get(VARIABLE):
        return Path(chosen)
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local", "stepmark", "Cache")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "stepmark"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "stepmark")


@cache
def code_stamp() -> bytes:
    """A hash of the code that reads a question, which may change when the version number does not."""
    package, hashed = Path(__file__).parents[1], hashlib.sha256()
    for path in (path for files in _READERS for path in sorted(package.glob(files))):
        hashed.update(path.read_bytes())
    return hashed.digest()


def _path(name: str) -> Path:
    return cache_folder() / f"{hashlib.sha256(os.fsencode(name)).hexdigest()[:24]}.stepmark-cache"


def _seal(body: bytes) -> bytes:
    return hashlib.sha256(code_stamp() + body).hexdigest().encode()


def recall(name: str) -> Any:
    """What was stored under the name, or None if that is missing, damaged or the work of other code."""
    # RuntimeError: there is no home folder, or the JSON is nested without end.
    with suppress(OSError, ValueError, RuntimeError):
        if (path := _path(name)).is_file() and path.stat().st_size < _LARGEST:
            seal, _, body = path.read_bytes().partition(b"\n")
            if seal == _seal(body):
                return json.loads(body)
    return None


def store(name: str, data: object) -> None:
    """Store the data under the name. Another process sees the old file or the new, never a part of one."""
    with suppress(OSError, RuntimeError):
        path, body = _path(name), json.dumps(data, separators=(",", ":")).encode()
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        draft = path.with_stem(secrets.token_hex(8))
        try:
            draft.write_bytes(_seal(body) + b"\n" + body)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        for old in path.parent.glob(f"*{path.suffix}"):
            if old.stat().st_mtime < time.time() - _KEPT_SECONDS:
                old.unlink()
