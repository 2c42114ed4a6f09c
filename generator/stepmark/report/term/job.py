"""Reading a term, changing its settings and sheets, and writing its reports."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path, PureWindowsPath

from stepmark.core import limits
from stepmark.core.errors import Fault, Faults, Place, error
from stepmark.files.reading import read_bytes, shown_path
from stepmark.files.saving import save, save_if_new
from stepmark.load.roster import file_names
from stepmark.report.saved_settings import checked
from stepmark.report.settings import settings_of
from stepmark.report.term.board_marks import BoardMarks
from stepmark.report.term.class_tests import matched_students, read_tests
from stepmark.report.term.pdf import term_pdf
from stepmark.report.term.results import Term, TermResults, term_outcomes, term_results
from stepmark.report.term.term_file import (
    PDF,
    SHEETS,
    TERM_FILE,
    WORKBOOK,
    TermFile,
    TermSpec,
    changed_text,
    course_of,
    place_of,
    read_term_file,
    term_folder,
    term_text,
)
from stepmark.report.term.workbook import term_workbook
from stepmark.spreadsheets.writer import CREATED


@dataclass(frozen=True)
class TermReport:
    """A term's results. `folder` keeps its settings, `sheets` says what was taken from each, and `files` are new."""

    results: TermResults
    folder: Path
    sheets: Mapping[str, str]
    files: tuple[Path, ...]
    warnings: tuple[Fault, ...]


@dataclass(frozen=True)
class Changes:
    """What is to be saved for a term: `fields` of its settings, sheets `added` by their names, and one `removed`."""

    fields: Mapping[str, str] = field(default_factory=dict)
    added: Mapping[str, bytes] = field(default_factory=dict)
    removed: str = ""


@dataclass(frozen=True)
class Overrides:
    """Settings that hold for one run."""

    target: object = None
    levels: Sequence[object] | None = None
    basis: str | None = None


def run_term(
    folders: Sequence[Path],
    *,
    output: Path | None = None,
    changes: Changes | None = None,
    overrides: Overrides | None = None,
    keep: bool = True,
    write: bool = False,
    engine: str | None = None,
) -> TermReport:
    """Work out the term with the changes. Only if that succeeds are they saved (`keep`), and the reports (`write`)."""
    faults, changes, once = Faults(), changes or Changes(), overrides or Overrides()
    tests = read_tests(folders, faults)
    folder = output or term_folder(folders)
    if folder.exists() and not folder.is_dir():
        raise error(Place(shown_path(folder)), "this is a file. Give a folder for the term")
    saved = read_term_file(folder, tests, Faults())
    added = {_kept_name(name): (name, data) for name, data in changes.added.items()}
    # A sheet of the same name is a newer copy, on Windows whatever its case.
    gone = {name.casefold() for name in (*added, changes.removed)}
    sheets = [*(name for name in saved.spec.sheets if name.casefold() not in gone), *added]
    before = term_text(folder, tests)
    text = changed_text(before, {**changes.fields, "sheets": sheets}, saved.spec, place_of(folder).file)
    file = read_term_file(folder, tests, faults, None if text == before else checked(text, TermSpec))

    out_of = {head: float(marks) for head, marks in file.spec.out_of.items()}
    board, taken = BoardMarks(matched_students(tests, faults), tests[0].exam, out_of, faults), {}
    for name in sheets:
        shown, data = added.get(name) or _kept_sheet(folder, name, saved)
        taken[name] = board.take(data, shown)
    course = course_of(tests)
    outcomes = term_outcomes(tests, course, file.spec)
    settings = settings_of(file.spec, file.at, outcomes, once.target, once.levels, once.basis)
    term = Term(folder, tests, board, course, file, settings)
    report = TermReport(term_results(term, faults), folder, taken, (), faults.found)

    if keep and (text != before or added or (write and not (folder / TERM_FILE).exists())):
        for name, (_, data) in added.items():
            save(folder / SHEETS / name, data)
        save(folder / TERM_FILE, text.encode())
    return _written(term, report, engine) if write else report


def _kept_name(name: str) -> str:
    """The name of a sheet's copy, which is safe on any system."""
    path = PureWindowsPath(name)
    stem, suffix = path.stem[:60], path.suffix.lower()
    return file_names([stem])[stem] + (suffix if suffix[1:].isalnum() and len(suffix) < 7 else "")


def _kept_sheet(folder: Path, name: str, file: TermFile) -> tuple[str, bytes]:
    path = folder / SHEETS / name
    if PureWindowsPath(name).name != name or not (path.is_file() and path.resolve().is_relative_to(folder.resolve())):
        place = (file.at["sheets"] / "sheets").place
        raise error(place, f"there is no `{name}` in the folder `{SHEETS}`. Put it back, or take it off this list")
    return shown_path(path), read_bytes(path, limits.ROSTER_BYTES)


def _written(term: Term, report: TermReport, engine: str | None) -> TermReport:
    pdf, workbook = term.folder / PDF, term.folder / WORKBOOK
    pages = term_pdf(report.results, report.warnings, Place(shown_path(term.folder)), engine)
    book = term_workbook(term, report.results, report.warnings)
    warnings = _keep_edited(workbook)
    save(workbook, book)
    save(pdf, pages)
    return replace(report, files=(pdf, workbook), warnings=(*report.warnings, *warnings))


def _keep_edited(workbook: Path) -> list[Fault]:
    """Copy a workbook that somebody has saved since it was written, so that what they typed is not lost."""
    if not workbook.is_file():
        return []
    data = read_bytes(workbook, 100 * limits.ROSTER_BYTES)
    with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(io.BytesIO(data)) as parts:
        if f"{CREATED.isoformat()}Z</dcterms:modified>".encode() in parts.read("docProps/core.xml"):
            return []
    copies = (workbook.with_stem(f"{workbook.stem}-edited-{number}") for number in count(1))
    copy = next(path for path in copies if save_if_new(path, data) or path.read_bytes() == data)
    cause = f"{WORKBOOK} had been edited, and is kept under this name. What is typed there is not read back"
    return [Fault(Place(shown_path(copy)), cause, warning=True)]
