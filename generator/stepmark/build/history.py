"""Keeping what a rebuild replaces. Stepmark never changes or deletes anything under history/."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from stepmark.build.audit import MovedAnswer
from stepmark.load.folders import COPIES
from stepmark.records.built_files import BuiltFiles
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import Manifest

HISTORY = "history"
MOVED = "moved-answers.txt"


def keep_history(files: BuiltFiles, earlier: Manifest, replaced: Collection[str], moved: Sequence[MovedAnswer]) -> str:
    """Stage the earlier manifest, with the papers and keys of the `replaced` students and any file that was edited.

    The earlier copies of the exam's files go with it, so that those papers can still be marked from there.
    Returns the folder that they go to, or nothing if this build loses nothing.
    """
    folder = files.folder
    stems = {student.file for student in earlier.students if student.id in replaced}
    own = {f"{kind}/{stem}.{suffix}" for stem in stems for kind in ("papers", "answers") for suffix in ("pdf", "tex")}
    names = [*files.edited(), *(name for name in earlier.files if name in own and folder.holds(name))]
    copies = [name for name in earlier.files if name.startswith(f"{COPIES}/") and folder.holds(name)]
    mended = any(name.startswith(f"{COPIES}/questions/") and files.replaces(name) for name in copies)
    if not (names or replaced or moved or (mended and not earlier.demo)):
        return ""
    numbers = (int(path.name) for path in folder.root.glob(f"{HISTORY}/*") if path.name.isdecimal())
    target = f"{HISTORY}/{max(numbers, default=0) + 1}"
    for name in dict.fromkeys((MANIFEST, *names, *copies)):
        folder.stage_copy(name, f"{target}/{name}")
    if moved:
        # With a byte-order mark, so that Notepad reads the units.
        (folder.staged / target / MOVED).write_text("".join(f"{answer}\n" for answer in moved), encoding="utf-8-sig")
    return target
