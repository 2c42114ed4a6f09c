"""A spreadsheet or CSV file as rows of text."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from stepmark.core import limits
from stepmark.core.deadline import deadline
from stepmark.core.errors import BadInput, Place, error, located
from stepmark.files.reading import decode, read_bytes, shown_path

_ARCHIVE = b"PK\x03\x04"
_WORKBOOK_STARTS = (_ARCHIVE, b"\xd0\xcf\x11\xe0")
_INVISIBLE = re.compile("[\x00\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\xad]")


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Sheet:
    """Its cells are as the workbook holds them: text, numbers, dates."""

    name: str
    visible: bool
    rows: Sequence[Sequence[object]]


def readings(path: Path) -> list[list[Row]]:
    return readings_of(read_bytes(path, limits.ROSTER_BYTES), shown_path(path))


def readings_of(data: bytes, file: str) -> list[list[Row]]:
    """The ways to read the file: each sheet of a workbook, or a text file under each separator."""
    if data.startswith(_WORKBOOK_STARTS):
        return list(_shown_sheets(data, file))
    text = decode(data, file)
    if re.match(r"\s*<(?:!doctype|html|table|div|meta|style|\?xml)", text, re.IGNORECASE):
        cause = "this is a web page or XML under a spreadsheet's name, as some portals give"
        raise error(Place(file), f"{cause}. Open it in Excel, and save it as .xlsx")
    if text.count("\n") > limits.ROSTER_LINES:
        raise error(Place(file), f"the file has more than {limits.ROSTER_LINES:,} lines. Keep only the class list")
    return [_delimited(text, separator, file) for separator in ",;\t|"]


def _cleaned(cell: object) -> str:
    if isinstance(cell, float):
        # Excel keeps fifteen digits, so a longer number has lost its end: say so as Excel would.
        return f"{cell:.2E}" if abs(cell) >= 1e15 else f"{cell:.15g}"
    text = " ".join(_INVISIBLE.sub("", str(cell)).split())
    guarded = re.fullmatch(r'="(.*)"|\'(\d+)', text)
    return guarded[1] or guarded[2] or "" if guarded else text


def _shown_sheets(data: bytes, file: str) -> Iterator[list[Row]]:
    """The visible sheets, with the leading zeros that a cell's format gives it."""
    from stepmark.files.archive import unpacked
    from stepmark.spreadsheets.cell_formats import looks_of

    with located(Place(file)):
        looks = looks_of(unpacked(data), file) if data.startswith(_ARCHIVE) else {}
    padded = {spot: look.text for spot, look in looks.items() if re.fullmatch("0[0-9]+", look.text)}
    for sheet in workbook_sheets(data, file):
        if sheet.visible:
            yield [
                Row(
                    top + 1, tuple(padded.get((sheet.name, top, left)) or _cleaned(one) for left, one in enumerate(row))
                )
                for top, row in enumerate(sheet.rows)
            ]


def workbook_sheets(data: bytes, file: str) -> list[Sheet]:
    """An xlsx or ods must first be measured by `looks_of`, or one far cell could fill the memory."""
    with deadline(limits.WORKBOOK_SECONDS, Place(file), "reading the workbook"), located(Place(file)):
        try:
            if data.startswith(_ARCHIVE):
                return _archived_sheets(data)
            from stepmark.spreadsheets.xls import xls_sheets

            return [Sheet(*sheet) for sheet in xls_sheets(data)]
        except BadInput:
            raise
        except BaseException as cause:
            # On a damaged file xlrd raises errors of every kind, and a Rust panic has a class that cannot be imported.
            if not isinstance(cause, Exception) and type(cause).__name__ != "PanicException":
                raise
            advice = "Take off any password, and save it again as .xlsx or CSV"
            raise BadInput(f"this workbook cannot be read, and may be damaged. {advice}") from None


def _archived_sheets(data: bytes) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    return [
        Sheet(
            one.name,
            one.visible == SheetVisibleEnum.Visible,
            book.get_sheet_by_name(one.name).to_python(skip_empty_area=False),
        )
        for one in book.sheets_metadata
    ]


def _delimited(text: str, separator: str, file: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    line = 1
    try:
        for cells in reader:
            if any(cell.count("\n") > 1 or ("\n" in cell and separator in cell) for cell in cells[:3]) and rows:
                raise csv.Error
            rows.append(Row(line, tuple(map(_cleaned, cells))))
            line = reader.line_num + 1
    except csv.Error:
        raise error(
            Place(file, line), 'a quote (") opens here and is not closed on its line. Keep each row on one line'
        ) from None
    return rows
