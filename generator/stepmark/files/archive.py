"""Unpacking a workbook's archive, within bounds."""

from __future__ import annotations

import io
import zipfile
import zlib

from stepmark.core import limits
from stepmark.core.errors import BadInput

DAMAGED = "this workbook is damaged. Open it, and save it again as .xlsx"
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


def unpacked(data: bytes) -> dict[str, bytes]:
    """Each part by its name in lower case. A part that is longer than it claims fails its checksum."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            if len(entries) > limits.ARCHIVE_PARTS or sum(entry.file_size for entry in entries) > limits.UNPACKED_BYTES:
                bounds = f"{limits.UNPACKED_BYTES // 10**6} MB or {limits.ARCHIVE_PARTS:,} parts"
                raise BadInput(f"this archive unpacks to more than {bounds}. Split it, or take out its pictures")
            if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
                raise zipfile.BadZipFile
            parts = {}
            for entry in entries:
                with archive.open(entry) as part:
                    parts[entry.filename.replace("\\", "/").lower()] = part.read(entry.file_size + 1)
            if len(parts) < len(entries):
                raise zipfile.BadZipFile
    except _UNREADABLE:
        raise BadInput(DAMAGED) from None
    if any(b"<!ENTITY" in part.replace(b"\0", b"") for name, part in parts.items() if name.endswith((".xml", ".rels"))):
        raise BadInput("XML with entities is refused as unsafe. Open the workbook, and save it again as .xlsx")
    return parts
