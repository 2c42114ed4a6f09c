"""What makes a report on the marks incomplete."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, coded, listed
from stepmark.files.reading import shown_path
from stepmark.records.marks.marks import WORKBOOK
from stepmark.report.results import Results


def unread_copies(folder: Path) -> Iterator[Fault]:
    """A warning for each newer copy of the workbook, such as a spreadsheet saves in its own format."""
    workbook = folder / WORKBOOK
    for copy in map(workbook.with_suffix, (".ods", ".xls", ".xlsm", ".csv")):
        if copy.is_file() and (not workbook.exists() or copy.stat().st_mtime > workbook.stat().st_mtime):
            yield coded(Place(shown_path(copy)), Code.WORKBOOK_COPY_UNREAD, warning=True, workbook=WORKBOOK)


def unmarked_sections(results: Results | None, folder: Path) -> Iterator[Fault]:
    if not results:
        return
    sections = enumerate(results.sections)
    if empty := [name for at, (name, _) in sections if all(row.sections[at] is None for row in results.students)]:
        message = f"nobody has a mark for {listed(empty, 'or')}, so the totals and attainment are not final"
        yield Fault(Place(shown_path(folder)), message, warning=True)
