"""Telling a file's format from what is in it, since GIFT and Aiken are both saved as .txt."""

from __future__ import annotations

import re
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Place, error, quoted
from stepmark.files.reading import decode, read_bytes, shown_path
from stepmark.files.xml_reader import xml_text
from stepmark.importers.aiken import ANSWER, read_aiken
from stepmark.importers.gift import read_gift
from stepmark.importers.moodle import read_moodle
from stepmark.importers.qti.package import is_package, is_qti
from stepmark.importers.qti.reader import read_qti_file, read_qti_package
from stepmark.importers.sheet import read_separated, read_workbook, separator_of
from stepmark.importers.table import Found
from stepmark.importers.word.package import advice_on, is_word
from stepmark.importers.word.reader import read_word
from stepmark.spreadsheets.reader import WORKBOOK_STARTS

FORMATS = ("moodle", "gift", "aiken", "qti", "sheet", "word")
_READERS = {"moodle": read_moodle, "gift": read_gift, "aiken": read_aiken, "qti": read_qti_file}
_KNOWN = "Stepmark imports Word files, spreadsheets, Moodle XML, GIFT, Aiken and QTI"


def read_source(path: Path, format: str | None) -> tuple[str, Found]:
    file = shown_path(path)
    if format not in (None, *FORMATS):
        raise error(Place(), f"the format is {quoted(FORMATS, 'or')}, not `{format}`")
    data = read_bytes(path, limits.IMPORT_BYTES)
    if is_word(data) and format in (None, "word"):
        return "word", read_word(data, file)
    if is_package(data) and format in (None, "qti"):
        return "qti", [*read_qti_package(data, file)]
    if advice := advice_on(data, path.suffix.lower()):
        raise error(Place(file), advice)
    if format == "word":
        raise error(Place(file), "this is not a Word Document (.docx)")
    if data.startswith(WORKBOOK_STARTS) and format in (None, "sheet"):
        return "sheet", read_workbook(data, file)
    if data.startswith((b"%PDF", b"{\\rtf", b"\x1f\x8b", *WORKBOOK_STARTS)):
        raise error(Place(file), f"this is not a plain text file. {_KNOWN}")
    text = xml_text(data, file) if data.lstrip().startswith(b"<?xml") else decode(data, file)
    format = format or _format(text, path, file)
    if format == "sheet":
        return format, read_separated(text, file)
    return format, [*_READERS[format](text, file)]


def _format(text: str, path: Path, file: str) -> str:
    suffix = path.suffix.lower()
    if not text.strip():
        raise error(Place(file), "the file is empty")
    if is_qti(text):
        return "qti"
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
