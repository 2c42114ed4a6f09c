"""Reading the exam for a build: from its file, or from the copy in a folder that was built before."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from stepmark.assemble.exam import Exam, read_exam, read_exam_copy
from stepmark.core.codes import Code
from stepmark.core.errors import BadInput, Fault, Faults, Place, StepmarkError, coded
from stepmark.files.reading import read_bytes, shown_path
from stepmark.load.folders import COPIES, copy_name, find_named
from stepmark.load.released import released_file, shipped_name
from stepmark.records.built import issued_manifest
from stepmark.records.copies import copies_folder
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest, read_manifest


def built_folder(name: str | Path) -> Path | None:
    """The folder that `name` stands for, if it is one that a build wrote. The bare name of an exam means the exam."""
    path = Path(name)
    if path.name == MANIFEST and path.is_file():
        return path.parent
    if not (path / MANIFEST).is_file():
        return None
    try:
        find_named("exams", path.name, Path.cwd())
    except BadInput:
        return path
    return None if str(name) == path.name else path


def exam_copy(manifest: Manifest, output: Path) -> Path | None:
    """The folder's copy of the exam file. A folder built by release 0.1.0 has none."""
    names = (name for name in manifest.files if name.startswith(f"{COPIES}/exams/") and name.count("/") == 2)
    return next((output / name for name in names if name.endswith(".yaml") and "\\" not in name), None)


def kept_exam(output: Path) -> Exam:
    """The exam as the folder keeps it. No file outside the folder is read, but for Stepmark's own."""
    copy = exam_copy(read_manifest(output / MANIFEST), output)
    if copy is None:
        raise StepmarkError(coded(Place(shown_path(output)), Code.NO_EXAM_COPY, folder=shown_path(output)))
    copies_folder(output)
    return read_exam_copy(copy)


def exam_for(name: str | Path, output: Path, *, seed: str | None = None, force: bool = False) -> Exam:
    """Read the exam that is to be built into `output`.

    If papers were issued from there, the folder's copies stand in for files that are gone or that an upgrade has
    changed. The exam's `warnings` say so.
    """
    issued = issued_manifest(output)
    if not issued or seed not in (None, issued.seed):
        return read_exam(name)
    faults, copy = Faults(), exam_copy(issued, output)

    def find(kind: str, wanted: str, base: Path) -> Path:
        place, kept = Place(shown_path(output)), copy_name(kind, wanted)
        earlier = released_file(kept) if copy is None else copies_folder(output) / kept
        if earlier is None or not earlier.is_file():
            return find_named(kind, wanted, base)
        try:
            path = find_named(kind, wanted, base)
        except BadInput:
            faults.warn(place, f"the {kind[:-1]} `{wanted}` is gone, so it is used as it was issued")
            return earlier
        if not shipped_name(path) or read_bytes(path) == read_bytes(earlier):
            return path
        faults.warn(place, f"the shipped {kind[:-1]} `{wanted}` is not the one that was issued, so it is not used")
        return earlier

    try:
        return replace(read_exam(name, find), warnings=faults.found)
    except StepmarkError as failure:
        if force or copy is None or copy != output / COPIES / copy_name("exams", str(name)):
            raise
        used = "the exam cannot be read, so it was built from the copies in this folder, and no edit was taken in"
        causes = (*failure.faults, Fault(Place(shown_path(output)), used))
        return replace(kept_exam(output), warnings=tuple(replace(fault, warning=True) for fault in causes))
