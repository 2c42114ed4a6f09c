"""Building an exam for a class."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from stepmark.assemble.exam import read_exam
from stepmark.build.attendance import issued_names
from stepmark.build.build import BuildReport, Options, Progress, build
from stepmark.build.history import MOVED
from stepmark.build.reopening import built_folder, exam_for, kept_exam
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, StepmarkError, coded, error
from stepmark.core.resources import BANK
from stepmark.files.reading import shown_path
from stepmark.load import roster as rosters
from stepmark.load.class_list.options import ListOptions
from stepmark.load.folders import COPIES
from stepmark.records.built import issued_manifest

__all__ = ["COPIES", "MOVED", "BuildReport", "Refused", "build_demo", "build_exam", "try_build"]


def build_exam(
    exam: str | Path,
    *,
    roster: str | Path | None = None,
    sets: int | None = None,
    output: str | Path | None = None,
    seed: str | int | None = None,
    engine: str | None = None,
    tex_only: bool = False,
    docx: bool = False,
    workers: int | None = None,
    progress: Progress | None = None,
    spares: int | None = None,
    redraw: Iterable[str] = (),
    force: bool = False,
    pin: Iterable[str] = (),
    bar: Iterable[str] = (),
    avoid: Iterable[str | Path] = (),
    id_column: str | None = None,
    name_column: Iterable[str] = (),
    sheet: Iterable[str] = (),
    keep_rows: Iterable[str | int] = (),
    skip_rows: Iterable[str | int] = (),
    prefix_division: bool = False,
) -> BuildReport:
    """Write a paper and a key for each student of `roster`, or for each of `sets` anonymous sets.

    `exam` is a file or the name of a shipped exam, and `output` is the folder "output" unless it is given.
    `progress` is called with the students done and their total.
    `pin`, `bar` and `avoid` add to the exam's keys of those names, and `spares` is a number of unnamed extra papers.
    With `docx`, each paper and key is also written as a Word file.
    `id_column` and the arguments after it say how to read the roster, as the command's options of those names do.

    If `output` already holds the exam, its papers stand and the roster may be left out. `redraw` names students
    ("103") or single questions ("103:2b") to draw afresh. Any other change to an issued paper needs `force`.
    `exam` may also be such a folder, which is then brought up to date from its own copies of the exam's files.
    """
    if roster is not None and sets is not None:
        raise StepmarkError(coded(Place(), Code.NO_STUDENTS))
    reading = ListOptions(
        id_column or "", _texts(name_column), _texts(sheet), _texts(keep_rows), _texts(skip_rows), prefix_division
    )
    if roster is None and reading != ListOptions():
        raise error(Place(), "columns, sheets and rows can be chosen only with a roster")
    folder = built_folder(exam)
    target = folder or Path("output" if output is None else output)
    students = None if sets is None else rosters.sets(sets)
    if roster is not None:
        students = rosters.read_roster(Path(roster), replace(reading, issued=issued_names(issued_manifest(target))))
    options = Options(
        seed=None if seed is None else str(seed),
        engine=engine,
        tex_only=tex_only,
        docx=docx,
        workers=workers,
        progress=progress,
        force=force,
        spares=spares,
        redraw=_texts(redraw),
    )
    if folder:
        if output is not None and Path(output).resolve() != folder.resolve():
            cause = "this is a folder of papers, which is brought up to date where it is"
            raise error(Place(shown_path(folder)), f"{cause}. Leave out -o, or copy the folder first")
        opened = kept_exam(folder)
    else:
        opened = exam_for(exam, target, seed=options.seed, force=force)
    return build(opened.narrowed(pin, bar, avoid), students, target, options)


def _texts(values: Iterable[str | int] | int) -> tuple[str, ...]:
    """An argument that may be one value or several."""
    return (str(values),) if isinstance(values, str | int) else tuple(map(str, values))


def build_demo(
    *,
    output: str | Path = "output",
    engine: str | None = None,
    tex_only: bool = False,
    progress: Progress | None = None,
) -> BuildReport:
    """Build the sample exam. A demo replaces only another demo, and any real exam replaces it."""
    options = Options(seed="demo", engine=engine, tex_only=tex_only, progress=progress, demo=True)
    exams = BANK / "exams"
    return build(
        read_exam(exams / "tom-313313.yaml"), rosters.read_roster(exams / "sample-class.csv"), Path(output), options
    )


@dataclass(frozen=True)
class Refused:
    """Why a build would alter papers that were issued."""

    reasons: tuple[Fault, ...]


def try_build(exam: Path, **options: Any) -> BuildReport | Refused:
    """As `build_exam`, but a build that needs `force` returns the reasons instead of raising them."""
    try:
        return build_exam(exam, **options)
    except StepmarkError as failure:
        if failure.faults[-1].code is not Code.WOULD_ALTER_PAPERS:
            raise
        return Refused(failure.faults[:-1])
