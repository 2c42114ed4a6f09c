"""The files of a QTI package: its documents, and the pictures that they name. Nothing is fetched."""

from __future__ import annotations

import base64
import html
import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from urllib.parse import unquote

from stepmark.core import limits
from stepmark.core.errors import BadInput, Place, error
from stepmark.files.archive import DAMAGED, unpacked
from stepmark.files.xml_reader import Node, parse_xml, xml_text

_ROOT = re.compile(
    r"\s*(?:<\?[^<>]*>\s*|<!--(?:(?!-->).)*+-->\s*|<!DOCTYPE[^<>\[]*(?:\[[^\]]*\])?\s*>\s*)*+<(?:\w+:)?"
    r"(?:questestinterop|assessmentItem|assessmentTest|qti-assessment-item|qti-assessment-test)[\s>]",
    re.DOTALL,
)
# Respondus and others name the standard's own DTD. With no declarations of its own, the line does nothing.
_STANDARD_DTD = re.compile(
    r"""<!DOCTYPE\s+questestinterop\s+SYSTEM\s+(["'])[^"'<>]*\bims_qti\w*\.dtd\1\s*>""", re.IGNORECASE
)
_ADDRESS = re.compile(r"""(?i)(<img\b[^<>]*?\ssrc\s*=\s*)(?:"([^"]*)"|'([^']*)')""")
_BASE = re.compile(r"(?i)^(?:\$IMS[-_]CC[-_]FILE_?BASE\$|@X@EmbeddedFile\.\w+@X@)/?")
_DOCUMENTS = (".xml", ".qti", ".dat")


def is_qti(text: str) -> bool:
    return bool(_ROOT.match(text[:20_000]))


def is_package(data: bytes) -> bool:
    """Whether a file is a zip archive, and neither a workbook nor a document."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = {name.lower() for name in archive.namelist()}
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        return False
    office = {"[content_types].xml", "mimetype", "content.xml"} & names or any(
        name.startswith(("xl/", "word/")) for name in names
    )
    return not office


def parsed(text: str, file: str) -> Node:
    return parse_xml(_STANDARD_DTD.sub(lambda found: "\n" * found[0].count("\n"), text, count=1), file)


def unpacked_parts(data: bytes, file: str) -> dict[str, bytes]:
    try:
        parts = unpacked(data)
    except BadInput as cause:
        said = "this archive is damaged or locked. Export it again" if str(cause) == DAMAGED else str(cause)
        raise error(Place(file), said.partition(". Open the workbook")[0]) from None
    return {name: part for name, part in parts.items() if not name.startswith("__macosx/")}


def documents(parts: Mapping[str, bytes], file: str) -> Iterator[tuple[str, str]]:
    """The name and text of each part that is QTI. Manifests are too often wrong to be asked."""
    for name in parts:
        start = parts[name][:40_000].replace(b"\0", b"").decode("latin-1").lstrip("\xef\xbb\xbf\xff\xfe")
        if name.endswith(_DOCUMENTS) and is_qti(start):
            yield name, xml_text(parts[name], file)


def found_part(address: str, document: str, parts: Mapping[str, bytes]) -> str:
    """The part that an address in a document means, or nothing. Each program counts from another folder."""
    path = _BASE.sub("", unquote(address.partition("?")[0])).replace("\\", "/").lower()
    if re.match("[a-z]+:|//", path):
        return ""
    beside = posixpath.normpath(posixpath.join(posixpath.dirname(document), path))
    if exact := next((name for name in (beside, path, f"web_resources/{path}") if name in parts), ""):
        return exact
    # Blackboard puts a file's number in its name.
    number = re.search(r"xid-[0-9]+_[0-9]+", path)
    tails = (f"/{path.lstrip('./')}", f"/{posixpath.basename(path)}")
    for tail in tails:
        found = [
            name for name in parts if (re.search(rf"_{number[0]}\.\w+$", name) if number else f"/{name}".endswith(tail))
        ]
        if len(found := [name for name in found if not name.endswith(".xml")]) == 1:
            return found[0]
    return ""


def with_pictures(text: str, document: str, parts: Mapping[str, bytes]) -> tuple[str, dict[str, str]]:
    """HTML with plain addresses for its pictures, and those of them that the package has, in base 64."""
    files: dict[str, str] = {}

    def found(tag: re.Match[str]) -> str:
        address = html.unescape(tag[2] or tag[3] or "")
        if address.startswith("data:") or "/equation_images/" in address:
            return tag[0]
        if (name := found_part(address, document, parts)) and len(files) <= limits.IMPORTED_PICTURES:
            files[name] = base64.b64encode(parts[name][: limits.FIGURE_BYTES + 1]).decode()
        return f'{tag[1]}"{html.escape(name or _BASE.sub("", address.replace("%24", "$")))}"'

    return _ADDRESS.sub(found, text), files
