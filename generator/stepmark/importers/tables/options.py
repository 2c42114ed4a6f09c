"""A question's options, wherever its table has them: a column for each, a row for each, or all in one cell."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from stepmark.core.errors import StepmarkError
from stepmark.files.yaml_reader import parse_yaml
from stepmark.importers.item_labels import label_of
from stepmark.importers.table import TableCell, TableRow
from stepmark.importers.tables.names import LETTERS
from stepmark.importers.tables.rows import Record

_CROSS = re.compile("(?i)|0|n|no|false|wrong|incorrect")


@dataclass(frozen=True)
class Offered:
    """The options in order. Those `ticked` are known to be right from where they stand."""

    cells: tuple[TableCell, ...] = ()
    ticked: tuple[int, ...] = ()

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]


def is_blank(text: str) -> bool:
    """Whether the text only says that the cell has nothing: a dash, NA or nil."""
    return bool(re.fullmatch(r"(?i)[-–—_.\s]*|n\.?/?a\.?|nil|null|nan", text))


def is_tick(text: str) -> bool:
    return text.casefold() in ("1", "y", "yes", "true", "correct", "right", "x", "*", "✓", "✔", "√", "ü")


def offered_in(names: Sequence[str], record: Record) -> Offered:
    def cells(row: TableRow, *wanted: str) -> list[TableCell]:
        return [row.cell(index) for index, name in enumerate(names) if name in wanted]

    def filled(row: TableRow, name: str) -> list[TableCell]:
        return [cell for cell in cells(row, name) if cell.is_filled]

    row = record.row
    if wrong := filled(row, "wrong"):
        return Offered((*(filled(row, "answer") or [TableCell()])[:1], *wrong), (0,))
    if record.more:
        rows = [own for own in (row, *record.more) if filled(own, "options")]
        flags = [" ".join(cell.text for cell in filled(own, "answer")) for own in rows]
        # An answer beside the first option alone may be a letter or a number, and no tick.
        is_ticked = any(flags[1:]) or (is_tick(flags[0]) and flags[0] != "1")
        ticked = tuple(index for index, flag in enumerate(flags) if is_ticked and is_tick(flag))
        return Offered(_unlabelled([filled(own, "options")[0] for own in rows]), ticked)
    last = max((name for name in names if name in LETTERS and filled(row, name)), default="")
    options = [(filled(row, letter) or [TableCell()])[0] for letter in LETTERS if letter <= last]
    if not options and (together := filled(row, "options")):
        options = [replace(together[0], text=text, source=None) for text in _parted(together[0].text)]
        options = together[:1] if len(options) == 1 else options
    # A true/false question among others has dashes for its third and fourth options.
    blanks = next(
        (count for count, cell in enumerate(reversed(options)) if cell.pictures or not is_blank(cell.text)),
        len(options),
    )
    if blanks == len(options) or (blanks > 1 and len({cell.text for cell in options[-blanks:]}) == 1):
        options = options[: len(options) - blanks]
    flags = [cell.text for cell in cells(row, "answer")]
    # Each option may have a column of its own that says whether it is right.
    is_flagged = len(flags) >= len(options) > 1 and all(is_tick(flag) or _CROSS.fullmatch(flag) for flag in flags)
    is_flagged = is_flagged and len(flags) == sum(name in LETTERS for name in names) and not all(map(is_tick, flags))
    ticked = tuple(index for index, flag in enumerate(flags[: len(options)]) if is_flagged and is_tick(flag))
    return Offered(_unlabelled(options), ticked if len(flags) > 2 else ())


def _unlabelled(cells: Sequence[TableCell]) -> tuple[TableCell, ...]:
    """The options without the letters typed before them, if each has the letter of its place."""
    labels = [label_of(cell.text) for cell in cells]
    ends = [
        label.end
        for place, (label, cell) in enumerate(zip(labels, cells, strict=True), 1)
        if label and label.kind == "letter" and label.value == place and cell.text[label.end :] and not cell.source
    ]
    if len(ends) < max(2, len(cells)):
        return tuple(cells)
    return tuple(replace(cell, text=cell.text[end:]) for cell, end in zip(cells, ends, strict=True))


def _parted(text: str) -> list[str]:
    """The options in one cell: after their labels, in a program's list, or between line ends, bars or semicolons."""
    for labels in ("abcdefgh", "12345678"):
        starts, at = list[tuple[int, int]](), 0
        for label in labels:
            found = re.compile(rf"(?i)(?:^|(?<=[\s,;|]))(?:\({label}\)|{label}\)|{label}[.:\]]\s)").search(text, at)
            if not found or (not starts and found.start()):
                break
            starts.append(found.span())
            at = found.end()
        if len(starts) > 1:
            ends = [start for start, _ in starts[1:]] + [len(text)]
            return [text[start:end].strip().rstrip(",;|").strip() for (_, start), end in zip(starts, ends, strict=True)]
    if re.fullmatch(r"(?s)\[\s*[\"'].*[\"']\s*\]", text):
        with suppress(StepmarkError):
            items = parse_yaml(text, "")[0]
            if all(isinstance(item, str) for item in items):
                return list(items)
    # A comma may as well be part of an option, so it parts them only where it gives the usual number.
    for separator, least in (("\n", 2), ("|", 2), (";", 2), (",", 4)):
        pieces = [piece.strip() for piece in text.split(separator) if piece.strip()]
        if len(pieces) == least or (len(pieces) > least and separator != ","):
            return pieces
    return [text]
