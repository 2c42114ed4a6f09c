"""What makes a report on the marks incomplete."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, coded, counted, listed, some
from stepmark.files.reading import shown_path
from stepmark.records.marks.marks import WORKBOOK, Marks
from stepmark.report.results import Results


def unread_copies(folder: Path) -> Iterator[Fault]:
    """A warning for each newer copy of the workbook, such as a spreadsheet saves in its own format."""
    workbook = folder / WORKBOOK
    for copy in map(workbook.with_suffix, (".ods", ".xls", ".xlsm", ".csv")):
        if copy.is_file() and (not workbook.exists() or copy.stat().st_mtime > workbook.stat().st_mtime):
            yield coded(Place(shown_path(copy)), Code.WORKBOOK_COPY_UNREAD, warning=True, workbook=WORKBOOK)


def unfinished_scripts(marks: Marks, folder: Path) -> Iterator[Fault]:
    """Warnings of the scripts that are left out, and of those that are counted though they may be unfinished."""
    if unfinished := [script.id for script in marks.scripts.all if marks.state(script) == "unfinished"]:
        scripts = f"{counted(len(unfinished), 'unfinished script')} ({some(unfinished)})"
        yield coded(Place(shown_path(folder)), Code.SCRIPTS_UNFINISHED, warning=True, scripts=scripts)
    yield from short_scripts(marks, folder)


def short_scripts(marks: Marks, folder: Path) -> Iterator[Fault]:
    if short := [script.id for script in marks.scripts.all if marks.is_short(script)]:
        scripts = f"{counted(len(short), 'script')} with fewer answers than the paper asks for ({some(short)})"
        advice = "If one is still being marked, type no under Finished in the workbook; yes ends this warning"
        yield Fault(Place(shown_path(folder)), f"counted as finished: {scripts}. {advice}", warning=True)


def unmarked_sections(results: Results | None, folder: Path) -> Iterator[Fault]:
    if not results:
        return
    sections = enumerate(results.sections)
    if empty := [name for at, (name, _) in sections if all(row.sections[at] is None for row in results.students)]:
        message = f"nobody has a mark for {listed(empty, 'or')}, so the totals and attainment are not final"
        yield Fault(Place(shown_path(folder)), message, warning=True)
