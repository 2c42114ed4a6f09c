"""The report of a term: several tests of one course, with the board's marks."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from stepmark.core import limits
from stepmark.files.reading import read_bytes, shown_path
from stepmark.report.term.job import Changes, Overrides, TermReport, run_term
from stepmark.report.term.results import TermResults
from stepmark.report.term.rules import HEAD_NAMES, HEADING, RULES, settings_used

__all__ = ["HEADING", "HEAD_NAMES", "RULES", "TermReport", "TermResults", "report_term", "settings_used"]


def report_term(
    folders: Sequence[str | Path],
    *,
    board: str | Path | Sequence[str | Path] = (),
    output: str | Path | None = None,
    target: float | str | None = None,
    levels: Sequence[float | str] | None = None,
    basis: str | None = None,
    engine: str | None = None,
    write: bool = True,
) -> TermReport:
    """The mean of the tests in `folders`, the result analysis, and the attainment of course and programme outcomes.

    `board` is a sheet of the board's marks, or several. `target`, `levels` and `basis` replace the saved settings.
    With `write`, the term's folder (`output`, or one beside the tests) gets a PDF and a workbook, and keeps the sheets.
    """
    sheets = {shown_path(path): read_bytes(path, limits.ROSTER_BYTES) for path in _paths(board)}
    return run_term(
        _paths(folders),
        output=None if output is None else Path(output),
        changes=Changes(added=sheets),
        overrides=Overrides(target, levels, basis),
        keep=write,
        write=write,
        engine=engine,
    )


def _paths(names: str | Path | Sequence[str | Path]) -> list[Path]:
    return [Path(names)] if isinstance(names, str | Path) else list(map(Path, names))
