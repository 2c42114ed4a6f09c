"""The reports on an exam that was built."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from stepmark.core.errors import Fault, Place
from stepmark.files.reading import shown_path
from stepmark.files.saving import save
from stepmark.records.built import built_manifest
from stepmark.records.marks.reading import read_marks
from stepmark.records.marks.update import sound
from stepmark.report.attainment import outcomes_of
from stepmark.report.pages import figure, results_pdf
from stepmark.report.profile import paper_profile, profile_pdf
from stepmark.report.results import Results, results_of
from stepmark.report.settings import read_settings
from stepmark.report.warnings import unfinished_scripts, unmarked_sections, unread_copies

__all__ = ["ExamReport", "Results", "figure", "report_exam"]

_FOLDER = "report"


@dataclass(frozen=True)
class ExamReport:
    """`results` is None until a mark has been entered. `files` are the PDFs that were written."""

    profile: Mapping[str, Any]
    results: Results | None
    files: tuple[Path, ...]
    warnings: tuple[Fault, ...]


def report_exam(
    folder: str | Path,
    *,
    target: float | str | None = None,
    levels: Sequence[float | str] | None = None,
    basis: str | None = None,
    engine: str | None = None,
    write: bool = True,
) -> ExamReport:
    """The question paper profile; and once there are marks, totals, facility and the attainment of outcomes.

    `target`, `levels` and `basis` replace the settings of attainment.yaml. With `write`, the PDFs go to report/.
    """
    folder = Path(folder)
    manifest = built_manifest(folder)
    settings = read_settings(folder, outcomes_of(manifest), target, levels, basis)
    profile, outcome = folder / _FOLDER / "profile.pdf", folder / _FOLDER / "results.pdf"
    if write:
        # First, so that a bad cell in the workbook does not hold it back.
        save(profile, profile_pdf(folder, engine))
    marks = sound(read_marks(manifest, folder))
    results = results_of(marks, settings)
    if write and results:
        save(outcome, results_pdf(manifest.exam, results, Place(shown_path(folder)), engine))
    warnings = [
        *marks.faults,
        *marks.warnings(folder),
        *unread_copies(folder),
        *unmarked_sections(results, folder),
        *unfinished_scripts(marks, folder),
    ]
    if not results and outcome.exists():
        warnings.append(Fault(Place(shown_path(outcome)), "this is out of date: there are now no marks", True))
    files = (profile, outcome) if results else (profile,)
    return ExamReport(paper_profile(manifest), results, files if write else (), tuple(warnings))
