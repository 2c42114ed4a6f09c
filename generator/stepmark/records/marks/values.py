"""A mark, as people type it."""

from __future__ import annotations

import re
from typing import Final, Literal

from stepmark.core import limits
from stepmark.core.errors import BadInput

ABSENT: Final = "AB"
# Marks go in halves, which floats hold exactly.
Mark = float | Literal["AB"]
# A question that was not attempted, and the answers to whether a script is finished.
SKIPPED: Final = "-"
YES: Final = "yes"
NO: Final = "no"
# What a cell of the workbook can say.
Typed = Mark | Literal["-", "yes", "no"]

_NOT_ATTEMPTED = re.compile(r"[-–—]*|n\.?/?a\.?", re.IGNORECASE)
_HALF = re.compile(r"(\d*?) ?(?:½|(?<!\d)1/2)")


def parse_mark(text: str, most: float = limits.MARKS) -> Mark | None:
    """Read a typed mark. None for a question that was not attempted."""
    text = text.strip()
    if _NOT_ATTEMPTED.fullmatch(text):
        return None
    if text.casefold() in ("ab", "abs", "absent"):
        return ABSENT
    if half := _HALF.fullmatch(text):
        mark = float(half[1] or 0) + 0.5
    elif re.fullmatch(r"[-+]?(\d+(\.\d*|,\d\d?)?|\.\d+)", text):
        mark = float(text.replace(",", ".")) + 0.0
    elif re.match(r"\d{4}-\d\d-\d\d", text):
        raise BadInput("the spreadsheet has turned this mark into a date. Type a half as 0.5, not as 1/2")
    else:
        raise BadInput(f"`{text[:30]}` is not a mark. Type a number, {ABSENT} for absent, or nothing")
    if not 0 <= mark <= most:
        raise BadInput(f"the mark should be from 0 to {most:g}, not {text}")
    if mark * 2 % 1:
        raise BadInput(f"marks go in halves, so {text} is not one")
    return mark


def parse_cell(text: str, most: float = limits.MARKS) -> Typed | None:
    """Read a typed mark, telling a dash for a question that was not attempted from a cell that was left empty."""
    mark = parse_mark(text, most)
    return SKIPPED if mark is None and text.strip() else mark


def parse_finished(text: str) -> Typed | None:
    """Read whether a script is finished. None leaves it to be told from the marks."""
    word = text.strip().casefold()
    if word in ("yes", "y", "true", "done", "finished", "1", "✓", "✔"):
        return YES
    if word in ("no", "n", "false", "unfinished", "0"):
        return NO
    if word:
        raise BadInput(f"`{text[:30]}` does not say whether the script is finished. Type {YES}, {NO} or nothing")
    return None


def mark_text(mark: Typed | None) -> str:
    return "" if mark is None else mark if isinstance(mark, str) else f"{mark:g}"
