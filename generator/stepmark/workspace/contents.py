"""What the working folder holds. Files are the only store, so each request looks again."""

from __future__ import annotations

import itertools
import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from stepmark.bank.search import search
from stepmark.compile.model import Tags
from stepmark.core.errors import Fault, StepmarkError
from stepmark.core.resources import BANK
from stepmark.files.reading import read_text
from stepmark.files.yaml_reader import parse_yaml
from stepmark.load.folders import COPIES, SHIPPED_QUESTIONS, SUFFIXES, own_question_folders, yaml_files
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest, read_manifest
from stepmark.workspace.paths import is_inside

OUTPUT = "output"
_DEPTH = 3
_FOLDERS_SEARCHED = 2000
Stamp = tuple[Path, int, int, int]


@dataclass(frozen=True)
class Catalogue:
    """`own` are the ids of the user's questions, which hide shipped ones. `faults` are those of unreadable files."""

    questions: dict[str, Tags]
    own: frozenset[str]
    faults: tuple[Fault, ...]


def _stamp(path: Path) -> Stamp:
    status = path.stat()
    return path, status.st_ino, status.st_mtime_ns, status.st_size


@cache
def shipped_questions() -> dict[str, Tags]:
    return {tags.id: tags for tags in search([SHIPPED_QUESTIONS]).questions}


def own_question_files(folder: Path) -> list[Path]:
    banks = (bank for bank in own_question_folders(folder) if is_inside(folder, bank))
    return [path for bank in banks for path in yaml_files(bank) if is_inside(folder, path) and path.is_file()]


def catalogue(folder: Path) -> Catalogue:
    return _catalogue(tuple(map(_stamp, own_question_files(folder))))


@lru_cache(maxsize=1)
def _catalogue(stamps: tuple[Stamp, ...]) -> Catalogue:
    if not stamps:
        return Catalogue(shipped_questions(), frozenset(), ())
    listing = search([stamp[0] for stamp in stamps])
    own = {tags.id: tags for tags in listing.questions}
    return Catalogue(own | shipped_questions() | own, frozenset(own), listing.faults)


def _yaml_in(folder: Path, places: tuple[Path, ...]) -> Iterator[Path]:
    for place in places:
        if place.is_dir() and not is_inside(BANK, place):
            found = (path for path in sorted(place.iterdir()) if path.suffix.lower() in SUFFIXES and path.is_file())
            yield from (path for path in found if is_inside(folder, path) and not path.name.startswith((".", "~$")))


def named_files(folder: Path, kind: str) -> dict[str, Path]:
    """Courses or patterns by name: the user's own, and then the shipped ones."""
    found: dict[str, Path] = {}
    for path in (*_yaml_in(folder, (folder / kind, folder / "bank" / kind)), *sorted((BANK / kind).glob("*.yaml"))):
        found.setdefault(path.stem, path)
    return found


def exam_files(folder: Path) -> list[Path]:
    """The exams, newest first. One in an `exams` folder is listed even if unreadable, so that it can be mended."""
    found = list(_yaml_in(folder, (folder / "exams", folder / "bank" / "exams")))
    for path in _yaml_in(folder, (folder,)):
        with suppress(StepmarkError):
            keys = parse_yaml(read_text(path), path.name)[0]
            if isinstance(keys, dict) and not {"pattern", "sections"}.isdisjoint(keys):
                found.append(path)
    return sorted(found, key=lambda path: -path.stat().st_mtime)


def output_of(folder: Path, exam: Path) -> Path:
    return folder / OUTPUT / exam.stem


def roster_of(exam: Path) -> Path:
    return exam.with_name(f"{exam.stem}-class.csv")


def class_lists(folder: Path) -> list[Path]:
    """The class lists of the exams, and the one that `stepmark init` writes."""
    paths = dict.fromkeys((*map(roster_of, exam_files(folder)), folder / "roster.csv"))
    return [path for path in paths if path.is_file() and is_inside(folder, path)]


def built_folders(folder: Path) -> list[Path]:
    """The folders of papers, newest first. The search is bounded, since the working folder may be all of Documents."""
    waiting, found = [folder], []
    for place in itertools.islice(waiting, _FOLDERS_SEARCHED):
        built = (place / MANIFEST).is_file() and is_inside(folder, place / MANIFEST)
        if built:
            found.append(place)
        if len(place.relative_to(folder).parts) < _DEPTH:
            with suppress(OSError), os.scandir(place) as entries:
                names = [
                    entry.name for entry in entries if entry.is_dir(follow_symlinks=False) and entry.name[0] != "."
                ]
                waiting += (place / name for name in names if not (built and name in ("history", COPIES)))
    return sorted(found, key=lambda place: -(place / MANIFEST).stat().st_mtime)


def manifest_in(place: Path) -> Manifest | None:
    return _manifest(_stamp(place / MANIFEST)) if (place / MANIFEST).is_file() else None


@lru_cache(maxsize=16)
def _manifest(stamp: Stamp) -> Manifest:
    return read_manifest(stamp[0])
