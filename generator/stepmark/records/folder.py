"""Replacing a build's files all together or not at all."""

from __future__ import annotations

import filecmp
import json
import os
import secrets
import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

from filelock import FileLock, Timeout

from stepmark.core.errors import Place, error
from stepmark.files.reading import shown_path
from stepmark.files.saving import write_error

MANIFEST = "manifest.json"
_WORK = ".stepmark"
_LOCK = ".stepmark.lock"
_JOURNAL = "journal.json"
_RETRY_SECONDS = (0.05, 0.15, 0.4)


class OutputFolder:
    """A build's folder. New files gather in `staged`, TeX works in `scratch`, and nothing changes before `commit`."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self._work = root / _WORK
        self.staged = self._work / "new"
        # On Windows, the TeX of a killed build may still hold its own folder.
        self.scratch = self._work / f"tex-{secrets.token_hex(2)}"
        self._backup = self._work / "old"
        self._journal = self._work / _JOURNAL

    def staged_files(self) -> list[str]:
        return sorted(path.relative_to(self.staged).as_posix() for path in self.staged.rglob("*") if path.is_file())

    def holds(self, name: str) -> bool:
        return self._is_inside(name) and (self.root / name).is_file()

    def stage_copy(self, name: str, target: str) -> None:
        (self.staged / target).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(self.root / name, self.staged / target)

    def commit(self, owned: Iterable[str], obsolete: Iterable[str]) -> None:
        """Move the staged files in. Only those `owned` by earlier builds are replaced, and of those `obsolete` go."""
        ours = {name.casefold() for name in (*owned, MANIFEST)}
        # The manifest goes last, so that it never speaks of papers that are not there yet.
        new = sorted(self.staged_files(), key=lambda name: name == MANIFEST)
        for name in new:
            if not self._is_inside(name):
                cause = "a link leads from here out of the folder. Remove it, or build into another folder"
                raise error(Place(shown_path(self.root / name)), cause)
            if (self.root / name).exists() and name.casefold() not in ours:
                cause = "Stepmark did not write this file. Move it, or build into another folder"
                raise error(Place(shown_path(self.root / name)), cause)
        kept = {name.casefold() for name in new}
        gone = [name for name in obsolete if name.casefold() not in kept and self._is_inside(name)]
        existing = [name for name in (*new, *gone) if (self.root / name).is_file()]
        for name in existing:
            _copy(self.root / name, self._backup / name)
        draft = self._journal.with_suffix(".draft")
        draft.write_text(json.dumps({"restore": existing, "remove": sorted(set(new) - set(existing))}), "utf-8")
        for path in (draft, self.staged / MANIFEST):
            _flush(path)
        _replace(draft, self._journal)
        for name in new:
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            _replace(self.staged / name, self.root / name)
        for name in gone:
            self._remove(name)
        self._journal.unlink()

    def _is_inside(self, name: str) -> bool:
        """Whether the name stays within the folder. One from an edited manifest might not."""
        plain = ".." not in PurePosixPath(name).parts and {"\\", ":", "\0"}.isdisjoint(name)
        return plain and (self.root / name).resolve().is_relative_to(self.root.resolve())

    def _remove(self, name: str) -> None:
        (self.root / name).unlink(missing_ok=True)
        for folder in PurePosixPath(name).parents[:-1]:
            with suppress(OSError):
                (self.root / folder).rmdir()

    def roll_back(self) -> None:
        """Undo a commit that did not finish, and clear away unfinished work."""
        if self._work.resolve() != self.root.resolve() / _WORK:
            raise error(Place(shown_path(self._work)), "this is a link to another place. Delete it")
        if self._journal.exists():
            restore, remove = self._read_journal()
            for name in filter(self._is_inside, restore):
                saved, target = self._backup / name, self.root / name
                kept = saved.is_file() and self._is_inside(f"{_WORK}/{self._backup.name}/{name}")
                if kept and not (target.exists() and filecmp.cmp(saved, target, shallow=False)):
                    target.parent.mkdir(parents=True, exist_ok=True)
                    _replace(saved, target)
            for name in filter(self._is_inside, remove):
                self._remove(name)
            self._journal.unlink()
        shutil.rmtree(self._work, ignore_errors=True)

    def _read_journal(self) -> tuple[list[str], list[str]]:
        try:
            journal = json.loads(self._journal.read_text("utf-8"))
            return [str(name) for name in journal["restore"]], [str(name) for name in journal["remove"]]
        except (ValueError, LookupError, TypeError, RecursionError):
            advice = f"The earlier files are in {shown_path(self._backup)}: copy them back, then delete {_WORK}"
            cause = f"the record of an interrupted build is damaged. {advice}"
            raise error(Place(shown_path(self._journal)), cause) from None


def _flush(path: Path) -> None:
    """Put the file on the disk, where the system can, so that a power cut cannot leave it empty."""
    with suppress(OSError), path.open("r+b") as file:
        os.fsync(file.fileno())


def _replace(source: Path, target: Path) -> None:
    """Move a file, with retries: on Windows a virus scanner or the search index holds a new file for a moment."""
    for seconds in _RETRY_SECONDS:
        with suppress(PermissionError):
            source.replace(target)
            return
        time.sleep(seconds)
    source.replace(target)


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        os.link(source, target)
    except OSError:
        shutil.copy2(source, target)


def recover(root: Path) -> None:
    """Undo a build that was killed while it replaced files, so that the papers are those of the manifest again."""
    if (root / _WORK / _JOURNAL).exists():
        with output_folder(root):
            pass


@contextmanager
def output_folder(root: Path) -> Iterator[OutputFolder]:
    folder, is_new = OutputFolder(root), not root.exists()
    try:
        root.mkdir(parents=True, exist_ok=True)
        with FileLock(root / _LOCK, timeout=0):
            folder.roll_back()
            try:
                folder.staged.mkdir(parents=True)
                folder.scratch.mkdir()
                yield folder
            finally:
                folder.roll_back()
    except Timeout:
        is_new = False
        raise error(Place(shown_path(root)), "another build is writing to this folder. Wait for it to end") from None
    except OSError as cause:
        raise write_error(Path(cause.filename2 or cause.filename or root), cause, holder="a viewer") from None
    finally:
        if is_new and not (root / MANIFEST).exists():
            with suppress(OSError):
                if [path.name for path in root.iterdir()] in ([], [_LOCK]):
                    shutil.rmtree(root)
