"""Telling a file's format from what is in it, since GIFT and Aiken are both saved as .txt."""

from __future__ import annotations

import re
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Fault, Place, error, quoted
from stepmark.files.reading import decode, read_bytes, shown_path
from stepmark.files.xml_reader import xml_text
from stepmark.importers.aiken import ANSWER, read_aiken
from stepmark.importers.draft import Reading
from stepmark.importers.gift import read_gift
from stepmark.importers.moodle import read_moodle
from stepmark.importers.sheet import read_sheets, separator_of
from stepmark.importers.tex import raised_text
from stepmark.spreadsheets.cells import Sheet
from stepmark.spreadsheets.reader import WORKBOOK_STARTS, XLS_START, csv_rows, workbook_sheets

FORMATS = ("moodle", "gift", "aiken", "sheet")
_UNSEEN_IN_XLS = "superscripts and pictures cannot be seen in an .xls file. If it has any, import it as .xlsx"
_KNOWN = "Stepmark imports Moodle XML, GIFT, Aiken, and spreadsheets like that of `stepmark import --template FILE`"


def read_source(path: Path, format: str | None) -> tuple[str, Reading]:
    file = shown_path(path)
    if format not in (None, *FORMATS):
        raise error(Place(), f"the format is {quoted(FORMATS, 'or')}, not `{format}`")
    data = read_bytes(path, limits.IMPORT_BYTES)
    if data.startswith(WORKBOOK_STARTS) and format in (None, "sheet"):
        reading = read_sheets(workbook_sheets(data, file, raised_text), file)
        if data.startswith(XLS_START):
            reading.append(Fault(Place(file), _UNSEEN_IN_XLS, warning=True))
        return "sheet", reading
    if data.startswith((b"%PDF", b"{\\rtf", b"\x1f\x8b", *WORKBOOK_STARTS)):
        raise error(Place(file), f"this is not a plain text file. {_KNOWN}")
    text = xml_text(data, file) if data.lstrip().startswith(b"<?xml") else decode(data, file)
    format = format or _format(text, path, file)
    if format == "sheet":
        rows = csv_rows(text, separator_of(text) or ",", file, multiline=True)
        return format, read_sheets([Sheet(tuple(rows))], file)
    return format, {"moodle": read_moodle, "gift": read_gift, "aiken": read_aiken}[format](text, file)


def _format(text: str, path: Path, file: str) -> str:
    suffix = path.suffix.lower()
    if not text.strip():
        raise error(Place(file), "the file is empty")
    if suffix == ".xml" or re.match(r"\s*<(\?xml|!DOCTYPE|!--|quiz)", text):
        return "moodle"
    if suffix in (".csv", ".tsv"):
        return "sheet"
    aiken = sum(bool(ANSWER.fullmatch(line.strip())) for line in text.split("\n"))
    gift = len(re.findall(r"(?m)\{\s*+(?:[=~#]|(?:T|F|TRUE|FALSE)\s*[#}]|\}\s*$)|^::|^\$CATEGORY:", text))
    if suffix == ".gift" or gift > aiken:
        return "gift"
    if aiken:
        return "aiken"
    if separator_of(text):
        return "sheet"
    raise error(Place(file), f"no questions can be made out in this file. {_KNOWN}")
