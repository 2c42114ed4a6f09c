"""Printing the marked work that is given back: one PDF for each student, and all of them in one."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from stepmark.core.errors import Fault, Faults, Place, error, located, some
from stepmark.files.reading import shown_path
from stepmark.files.saving import save
from stepmark.load.roster import file_names
from stepmark.mark.issued import issued_key
from stepmark.mark.returned import ReturnedScript, returned_script
from stepmark.records.built import built_manifest
from stepmark.records.manifest import QuestionRecord
from stepmark.records.marks.marks import Marks
from stepmark.records.marks.reading import read_marks
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.update import sound
from stepmark.render.latex import Latex
from stepmark.render.textext import text_tex
from stepmark.solve.variant import Variant
from stepmark.typeset import pdfs
from stepmark.typeset.engine import find_engine
from stepmark.typeset.tex_pool import TexPool, Typeset, cores

RETURNS, COLLATED = "returns", "print/returns.pdf"
_BATCH = 12


@dataclass(frozen=True)
class ReturnReport:
    """`files` has each student's PDF by their number. `collated` has them all, each from a fresh sheet."""

    files: dict[str, Path]
    collated: Path
    sheets: int
    warnings: tuple[Fault, ...]


def return_scripts(
    folder: str | Path,
    *,
    attempted_only: bool = False,
    engine: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> ReturnReport:
    """Write each student's marks, remarks and worked solution into the `returns` of the folder that a build wrote.

    Only finished scripts are returned, and none that has a mark given under an older key. With `attempted_only`, the
    solutions of the questions that a student left are left out.
    """
    folder, faults = Path(folder), Faults()
    place, marks = Place(shown_path(folder)), sound(read_marks(built_manifest(folder), folder))
    faults.extend((*marks.faults, *marks.aside_warnings(folder)))
    ready = _ready(marks, place, faults)
    names = file_names(script.id for script in marks.scripts.all)
    targets = {script.id: folder / RETURNS / f"{names[script.id]}.pdf" for script in marks.scripts.all}

    def solved(record: QuestionRecord) -> Variant:
        key = issued_key(record, marks.manifest.sources[record.id], folder)
        faults.extend(key.warnings)
        return key.variant

    with tempfile.TemporaryDirectory(prefix="stepmark-", ignore_cleanup_errors=True) as name, located(place):
        scratch, pages = Path(name), dict[str, pdfs.Pages]()
        latex = Latex(Path.cwd(), scratch)

        def finished(batch: Sequence[ReturnedScript], result: Typeset) -> None:
            parts = pdfs.split(result, [scratch / RETURNS / targets[script.id].name for script in batch])
            pages.update(zip((script.id for script in batch), parts, strict=True))
            if progress:
                progress(len(pages), len(ready))

        with TexPool(find_engine(engine, Path.cwd()), scratch, cores(), place) as pool:
            for start in range(0, len(ready), _BATCH):
                batch = [returned_script(marks, script, solved) for script in ready[start : start + _BATCH]]
                _check_words(batch, place)
                source = latex.render("returned", exam=marks.manifest.exam, scripts=batch, whole=not attempted_only)
                pool.submit(source, partial(finished, batch))
            faults.extend(pool.finish())
        pdfs.collate([pages[script.id] for script in ready], scratch / COLLATED)
        save(folder / COLLATED, (scratch / COLLATED).read_bytes())
        for student, target in targets.items():
            if student in pages:
                save(target, (scratch / RETURNS / target.name).read_bytes())
            else:
                # An earlier one would show marks that no longer stand.
                target.unlink(missing_ok=True)
    sheets = sum((part.count + 1) // 2 for part in pages.values())
    return ReturnReport({script.id: targets[script.id] for script in ready}, folder / COLLATED, sheets, faults.found)


def _ready(marks: Marks, place: Place, faults: Faults) -> list[Script]:
    """The scripts that can be given back, with a warning for each sort that cannot."""
    ready = []
    held: dict[str, list[str]] = {}
    for script in marks.scripts.all:
        state = marks.state(script)
        if state == "finished" and not marks.flagged(script):
            ready.append(script)
        elif state == "finished":
            held.setdefault("a mark was given under an older key, and nobody has looked at it", []).append(script.id)
        elif state == "unfinished" or (state == "not started" and script.expected):
            held.setdefault("the marking is not finished", []).append(script.id)
    if not ready:
        causes = "".join(f". For {some(students)}, {cause}" for cause, students in held.items())
        raise error(place, f"there is no finished script to give back{causes}")
    for cause, students in held.items():
        faults.warn(place, f"nothing was made for {some(students)}: {cause}")
    return ready


def _check_words(scripts: Sequence[ReturnedScript], place: Place) -> None:
    """Refuse a name or a remark that cannot be printed, saying whose it is."""
    for script in scripts:
        remarks = (answer.remark for section in script.sections for answer in section.answers)
        with located(Place(place.file, context=f"student {script.id}")):
            text_tex(" ".join((script.id, script.name, script.remark, *remarks)))
