"""A term's results as a PDF."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from stepmark.core.errors import BadInput, Fault, Place, full_stop, located
from stepmark.render.textext import text_tex
from stepmark.report.pages import figure, report_pdf
from stepmark.report.term.results import TermResults
from stepmark.report.term.rules import HEAD_NAMES, NOT_A_FORM, settings_used

_MOST_NOTES = 60


def note_text(fault: Fault) -> str:
    """A warning as a filed report has it, with no path of this computer."""
    place = replace(fault.place, file=PurePath(fault.place.file).name, line=None)
    row = f"row {fault.place.line}" if fault.place.line else ""
    where = ", ".join(filter(None, (place.file, row, place.context)))
    message = full_stop(fault.message.replace("`", ""))
    return f"{where}: {message}" if where else message[0].upper() + message[1:]


def term_pdf(results: TermResults, warnings: Sequence[Fault], place: Place, engine: str | None) -> bytes:
    for student in results.students:
        with located(replace(place, context=f"student {student.id}")):
            text_tex(" ".join((student.roll, student.enrolment, student.seat, student.name)))
    notes = [_printable(note_text(fault)) for fault in warnings[:_MOST_NOTES]]
    if warnings[_MOST_NOTES:]:
        notes.append(f"The workbook has the other {len(warnings) - _MOST_NOTES} notes.")
    words = {"HEAD_NAMES": HEAD_NAMES, "NOT_A_FORM": NOT_A_FORM, "settings_used": settings_used, "figure": figure}
    return report_pdf("term", place, engine, results=results, notes=notes, **words)


def _printable(note: str) -> str:
    """A note may quote any cell of a sheet. A sign that no font has must not hold back the report."""
    try:
        text_tex(note)
    except BadInput:
        return "?" if len(note) == 1 else "".join(map(_printable, note))
    return note
