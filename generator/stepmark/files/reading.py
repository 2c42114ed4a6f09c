"""Reading a user's file, however Notepad or Excel saved it."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from stepmark.core import limits
from stepmark.core.errors import Place, StepmarkError, error, reason
from stepmark.core.resources import BANK

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def shown_path(path: Path) -> str:
    """The path as an error message gives it: short where it can be."""
    if not path.is_absolute():
        return str(path)
    for base in (Path.cwd(), BANK.parent):
        if path.is_relative_to(base):
            return str(path.relative_to(base))
    return str(path)


def misnaming(path: Path) -> str:
    """What to say of a name that Notepad ended with .txt, an ending that Explorer hides."""
    return f"the name ends in .txt, which Notepad adds. Save it as {path.stem}, with `Save as type` set to `All files`"


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    def refusal(cause: str) -> StepmarkError:
        return error(Place(shown_path(path)), cause)

    if not path.is_file():
        if path.exists():
            raise refusal("this is not a file")
        if path.suffix and (notepads := path.with_name(f"{path.name}.txt")).is_file():
            raise error(Place(shown_path(notepads)), misnaming(notepads))
        raise refusal("there is no such file")
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as cause:
        raise refusal(f"cannot be read ({reason(cause)}). Close it if another program has it open") from None
    if len(data) > limit:
        raise refusal(f"the file is larger than {limit // 1_000_000} MB")
    return data


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    if start.count(0) > len(start) // 8:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # Real UTF-8 beside a stray byte is a damaged file, which Windows-1252 would turn into nonsense.
        # So would whole words of high bytes, which are another script in a code page of its own.
        beyond_cp1252 = re.search(rb"[\xc2-\xcf][\x80-\xbf]|[\xe0-\xe2][\x80-\xbf]{2}|[\xa1-\xff]{4}", data)
        return "utf-8" if beyond_cp1252 else "cp1252"
    return "utf-8"


def decode(data: bytes, file: str) -> str:
    """Text with \\n line ends, from UTF-8, UTF-16 or Windows-1252."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as cause:
        place = Place(file, data.count(b"\n", 0, cause.start) + 1)
        raise error(place, "this is not readable text. Save the file again as UTF-8") from None
    text = (re.sub(r"\r*\n|\r", "\n", text) if "\r" in text else text).replace("\ufeff", "").rstrip("\x1a")
    return unicodedata.normalize("NFC", text)


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), shown_path(path))
