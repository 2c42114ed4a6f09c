"""A working folder: its exams, its papers and its exports."""

from __future__ import annotations

import os
import threading
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import ParamSpec, Protocol, TypeVar

from stepmark.core.errors import NotFound, StepmarkError
from stepmark.core.random_stream import secret_seed
from stepmark.load.exam import ExamSpec
from stepmark.load.spec import read_spec
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest
from stepmark.workspace.contents import OUTPUT, built_folders, exam_files, manifest_in, output_of
from stepmark.workspace.paths import inside, is_inside
from stepmark.workspace.versions import digest, numbered, set_aside

P = ParamSpec("P")
T = TypeVar("T")
_EXPORTS = f"{OUTPUT}/exports"


class Runner(Protocol):
    """Calls a function that may take long, perhaps in another process. Its arguments and result must pickle."""

    def __call__(self, function: Callable[P, T], *arguments: P.args, **options: P.kwargs) -> T: ...


@dataclass(frozen=True)
class ListedExam:
    """An exam of the working folder. One that cannot be read has no `spec`."""

    file: str
    spec: ExamSpec | None
    built: Manifest | None
    output: str


class WorkingFolder:
    """Files are known by their names below `root`, and slow work goes to `run`.

    `writing` is held from looking at a file to replacing it. `undo` has each exam's text before and after an edit.
    An exam's entry in `seeds` picks the questions that its file leaves open, so that those shown are those built.
    """

    def __init__(self, root: Path, run: Runner) -> None:
        self.root, self.run = root, run
        self.key = digest(str(root).encode(errors="replace"))
        self.writing = threading.RLock()
        self.seeds: dict[Path, str] = defaultdict(secret_seed)
        self.undo: dict[Path, tuple[str, str]] = {}

    def name(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def checked(self, path: Path) -> Path:
        """The path, unless it is hidden or a link leads it out of the folder."""
        return inside(self.root, self.name(path))

    def exams(self) -> list[ListedExam]:
        return [self._listed(path) for path in exam_files(self.root)]

    def _listed(self, path: Path) -> ListedExam:
        spec, built, output = None, None, output_of(self.root, path)
        with suppress(StepmarkError):
            spec = read_spec(path, ExamSpec)[0]
            built = manifest_in(output) if is_inside(self.root, output / MANIFEST) else None
        return ListedExam(self.name(path), spec, built, self.name(output))

    def builds(self) -> dict[str, Manifest]:
        """The folders of papers by name, the newest first."""
        found = {}
        for folder in built_folders(self.root):
            # Other programs have files of this name too.
            with suppress(StepmarkError):
                if manifest := manifest_in(folder):
                    found[self.name(folder)] = manifest
        return found

    def remove(self, path: Path) -> str:
        """Take a question or an exam away. Returns where a copy of it is kept."""
        with self.writing:
            kept = set_aside(self.root, path)
            path.unlink()
        return kept

    def export_paths(self, stem: str, ending: str) -> Iterator[Path]:
        """Paths for a new export. Each is found to be free only when it is taken."""
        folder = inside(self.root, _EXPORTS)
        return (path for name in numbered(stem) if not os.path.lexists(path := folder / f"{name}{ending}"))

    def exported(self, name: str) -> Path:
        if not (path := inside(self.root, f"{_EXPORTS}/{name}")).is_file():
            raise NotFound(name)
        return path
