"""The results of one exam or of a term, and saving the settings that their pages choose."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from stepmark.core.errors import NotFound
from stepmark.report.attainment import outcomes_of
from stepmark.report.saved_settings import attainment_fields, save_attainment
from stepmark.report.settings import SETTINGS, read_settings
from stepmark.report.term.job import Changes, TermReport, run_term
from stepmark.report.term.term_file import PDF, SHEETS, TERM_FILE, WORKBOOK, term_folder
from stepmark.workspace.folder import Runner, WorkingFolder
from stepmark.workspace.papers import BuiltPapers
from stepmark.workspace.paths import inside, is_inside


def exam_settings(papers: BuiltPapers) -> dict[str, str]:
    """The settings in force for an exam's results, by their fields."""
    return attainment_fields(read_settings(papers.path, outcomes_of(papers.manifest)))


def save_exam_settings(papers: BuiltPapers, changes: Mapping[str, str]) -> None:
    inside(papers.path, SETTINGS)
    with papers.folder.writing:
        save_attainment(papers.path, outcomes_of(papers.manifest), changes)


class OpenTerm:
    """The term of two or more folders of papers. Working it out goes to `run`."""

    def __init__(self, folder: WorkingFolder, names: Sequence[str], run: Runner) -> None:
        self.names, self._work, self._run = list(names), folder, run
        self._tests = [BuiltPapers(folder, name).path for name in names]
        self._path = term_folder(self._tests)
        if not is_inside(folder.root, self._path):
            raise NotFound(self._path.name)
        for name in (TERM_FILE, SHEETS, PDF, WORKBOOK):
            inside(self._path, name)

    def report(self) -> TermReport:
        return self._run(run_term, self._tests)

    def change(self, changes: Changes) -> TermReport:
        with self._work.writing:
            return self._run(run_term, self._tests, changes=changes)

    def write(self, engine: str | None, run: Runner) -> TermReport:
        return run(run_term, self._tests, write=True, engine=engine)

    def file(self, name: str) -> Path:
        if name not in (PDF, WORKBOOK) or not (self._path / name).is_file():
            raise NotFound(name)
        return self._path / name
