"""The parts of a .docx file, and advice on the documents that are not one."""

from __future__ import annotations

import io
import posixpath
import zipfile
from dataclasses import dataclass
from urllib.parse import unquote

from stepmark.core.errors import BadInput, StepmarkError
from stepmark.files.archive import DAMAGED, unpacked
from stepmark.files.xml_reader import Node, parse_xml, xml_text

_SAVE_AS = "Open it in Word, choose File → Save As → Word Document (.docx), and import that"
_DAMAGED = f"this Word file is damaged. {_SAVE_AS}"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def is_word(data: bytes) -> bool:
    """Whether the file is an archive with a Word document's parts, be it whole or cut short."""
    if not data.startswith(b"PK\x03\x04"):
        return False
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return any(name.lower().replace("\\", "/").startswith("word/document") for name in archive.namelist())
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        return b"word/document" in data or b"word/_rels/" in data


def advice_on(data: bytes, suffix: str) -> str:
    """What to do with a document that is not a .docx file; nothing for any other file."""
    if data.startswith(b"%PDF"):
        return (
            "a PDF cannot be imported. Ask for the Word file that it was made from. "
            "Or open the PDF in Word, check its formulas, and save it as a Word Document (.docx)"
        )
    if data.startswith(b"{\\rtf"):
        return f"this is a Rich Text (.rtf) file. {_SAVE_AS}"
    if data.startswith(b"PK") and b"application/vnd.oasis.opendocument.text" in data[:200]:
        return (
            "this is an OpenDocument text (.odt). In LibreOffice, choose File → Save As → Word (.docx), and import that"
        )
    if data.startswith(_OLD_OFFICE) and "EncryptedPackage".encode("utf-16-le") in data and suffix.startswith(".do"):
        return (
            "this Word file is locked. In Word, take off its password under File → Info → Protect Document, and save it"
        )
    is_sheet = suffix.startswith(".xl")
    if data.startswith(_OLD_OFFICE) and "WordDocument".encode("utf-16-le") in data and not is_sheet:
        return f"this is a Word 97–2003 (.doc) file. {_SAVE_AS}"
    if suffix in (".doc", ".docx") and data and not data.startswith(b"PK"):
        return f"this is not a Word Document, though it is named like one. {_SAVE_AS}"
    return ""


@dataclass(frozen=True)
class Package:
    """The archive's `parts` by name, the name of the `main` one, and what that refers to: kind and part by id."""

    parts: dict[str, bytes]
    main: str
    links: dict[str, tuple[str, str]]

    def xml(self, name: str) -> Node:
        return _xml(self.parts, name)

    def linked(self, kind: str) -> Node:
        """The part of this kind, such as `styles`, or an empty node."""
        return self.xml(next((name for its_kind, name in self.links.values() if its_kind == kind), ""))


def open_package(data: bytes) -> Package:
    try:
        parts = unpacked(data)
    except BadInput as cause:
        advice = str(cause).replace("the workbook", "it in Word").replace(".xlsx", ".docx")
        raise BadInput(_DAMAGED if str(cause) == DAMAGED else advice) from None
    mains = (name for kind, name in _links(parts, "").values() if kind == "officeDocument")
    if (main := next(mains, "word/document.xml")) not in parts:
        raise BadInput(_DAMAGED)
    return Package(parts, main, _links(parts, main))


def _xml(parts: dict[str, bytes], name: str) -> Node:
    if name not in parts:
        return Node("")
    try:
        return parse_xml(xml_text(parts[name], ""), "")
    except StepmarkError as cause:
        message = cause.faults[0].message
        raise BadInput(f"{message}. Split the file" if "too many" in message else _DAMAGED) from None


def _links(parts: dict[str, bytes], name: str) -> dict[str, tuple[str, str]]:
    """A link to something outside the file has no part's name, so it is never followed."""
    folder, file = posixpath.split(name)
    links = {}
    for link in _xml(parts, posixpath.join(folder, "_rels", f"{file}.rels")).elements:
        target = posixpath.normpath(posixpath.join(folder, unquote(link.attributes.get("Target", "")))).lstrip("/")
        inside = link.attributes.get("TargetMode") != "External"
        kind = link.attributes.get("Type", "").rpartition("/")[2]
        links[link.attributes.get("Id", "")] = (kind, target.lower() if inside else "")
    return links


def value_of(node: Node, path: str, default: str = "") -> str:
    """The `val` of the element at this path, which is how Word stores most settings."""
    return node.first(path).attributes.get("val", default)


def whole_number(text: str, default: int = 0) -> int:
    digits = text.removeprefix("-")
    return int(text) if digits.isascii() and digits.isdigit() and len(digits) < 12 else default


def is_on(node: Node) -> bool:
    """Whether a switch such as <w:b/> is there and not turned off."""
    return bool(node.name) and node.attributes.get("val", "1") not in ("0", "false", "off", "none")
