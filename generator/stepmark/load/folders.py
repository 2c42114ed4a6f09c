"""Finding the question files of a bank."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path, PureWindowsPath

from stepmark.core.errors import BadInput, quoted, suggest
from stepmark.core.resources import BANK
from stepmark.load.catalogue import catalogue_file
from stepmark.load.released import released_file

SUFFIXES = (".yaml", ".yml")
_MISNAMED = tuple(f"{suffix}.txt" for suffix in SUFFIXES)
# Where an output folder keeps the files that its exam was built from.
COPIES = "exam-sources"
# Folders of a bank that hold something other than questions.
OTHER_FOLDERS = ("figures", "tables", "courses", "patterns", "exams", "templates", "output", COPIES)
SHIPPED_QUESTIONS = BANK / "questions"


def yaml_files(folder: Path, *, misnamed: bool = False) -> Iterator[Path]:
    """The YAML files under a folder, in the same order on every system.

    With `misnamed`, also those that Notepad ended with .txt.
    """
    for path in sorted(folder.iterdir(), key=lambda path: path.name.casefold()):
        if path.name.startswith((".", "~$")):
            continue
        if path.is_dir():
            if path.name not in OTHER_FOLDERS and not path.is_symlink():
                yield from yaml_files(path, misnamed=misnamed)
        elif path.suffix.lower() in SUFFIXES or (misnamed and is_misnamed(path)):
            yield path


def is_misnamed(path: Path) -> bool:
    return path.name.lower().endswith(_MISNAMED)


def own_question_folders(base: Path) -> list[Path]:
    """The user's bank in a working folder, which is looked in before the shipped one."""
    folders = (base / "questions", base / "bank" / "questions")
    return [folder for folder in folders if folder.is_dir() and folder.resolve() != SHIPPED_QUESTIONS]


def copy_name(kind: str, name: str) -> str:
    """What an output folder calls its copy of the course, pattern or exam that goes by `name`."""
    path = PureWindowsPath(name)
    return f"{kind}/{path.stem if path.suffix.lower() in SUFFIXES else path.name}.yaml"


def _folders_of(kind: str, base: Path) -> tuple[Path, ...]:
    return base / kind, base / "bank" / kind, base.parent / kind, BANK / kind


def files_named(kind: str, base: Path) -> dict[str, Path]:
    """The courses, patterns or exams that `find_named` finds in folders of their kind, by name."""
    found: dict[str, Path] = {}
    for folder in _folders_of(kind, base):
        for path in (path for suffix in SUFFIXES for path in sorted(folder.glob(f"[!.~]*{suffix}"))):
            found.setdefault(path.stem, path)
    return found


def find_named(kind: str, name: str, base: Path) -> Path:
    """A course, pattern or exam: a file, one in the user's folder of that kind, or one that is or was shipped.

    A course may also be one of the catalogue's.
    """
    folders = (base, *_folders_of(kind, base))
    if name.lower().endswith(SUFFIXES) and (base / name).is_file():
        return base / name
    for folder in folders if kind == "exams" else folders[1:]:
        for suffix in SUFFIXES:
            if (path := folder / f"{name}{suffix}").is_file():
                return path
    if released := released_file(f"{kind}/{name}.yaml"):
        return released
    known = sorted(files_named(kind, base))
    if kind == "courses":
        if listed := catalogue_file(name):
            return listed
        near = "" if name.isdecimal() and len(name) == 6 else suggest(name, known)
        raise BadInput(f"there is no course `{name}`.{near or ' `stepmark courses WORDS` finds one by its title'}")
    raise BadInput(f"there is no {kind[:-1]} `{name}`.{suggest(name, known) or f' There are {quoted(known)}'}")
