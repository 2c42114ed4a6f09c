"""Drawing in the stray cells that lie far from an xlsx file's tables.

The reader of values sets aside room for every cell up to the last, so one space typed in the last row would ask for
gigabytes. Long runs of rows and columns that no sheet uses are therefore cut short before the file is read.
"""

from __future__ import annotations

import io
import re
import zipfile
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from itertools import pairwise

from stepmark.core.labels import letter
from stepmark.files.archive import unpacked
from stepmark.spreadsheets.reader import XLS_START

_CELL = re.compile(rb"<(?:\w{1,20}:)?c[\s/>]")
_ADDRESS = re.compile(rb'(<(?:\w{1,20}:)?(?:c|row)\s(?:[^<>]{0,200}?\s)?r=")([A-Z]{0,3})([0-9]{1,7})(?=")')
_DIMENSION = re.compile(rb"<(?:\w{1,20}:)?dimension\s[^<>]{0,200}/>")
_LONGEST_GAP = 100
# A sheet that reaches no further than this many cells is read as it is.
_QUICKLY_READ = 200_000


class _Axis:
    """The numbers of the rows or columns that are in use, from 1, and what each becomes when the gaps are cut."""

    def __init__(self, used: Iterable[int]) -> None:
        self.nearer = {0: 0}
        for before, number in pairwise([0, *sorted(set(used) - {0})]):
            self.nearer[number] = self.nearer[before] + min(number - before, _LONGEST_GAP)
        self._old, self._new = list(self.nearer), list(self.nearer.values())
        self.last, self.is_cut = self._old[-1], self._old != self._new

    def original(self, number: int) -> int:
        index = bisect_right(self._new, number) - 1
        return self._old[index] + number - self._new[index]


class CompactWorkbook:
    """A workbook's `data`, with its far cells drawn in if it has any. Merges and pictures are not moved with them."""

    def __init__(self, data: bytes) -> None:
        self.data, self._rows = data, _Axis(())
        parts = {} if data.startswith(XLS_START) else unpacked(data)
        sheets = {name: xml for name, xml in parts.items() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)}
        used_rows, used_letters, unplaced = set[int](), set[bytes](), 0
        for xml in sheets.values():
            unplaced += sum(1 for _ in _CELL.finditer(xml))
            for found in _ADDRESS.finditer(xml):
                if found[2]:
                    used_rows.add(int(found[3]))
                    used_letters.add(found[2])
                    unplaced -= 1
        rows, columns = _Axis(used_rows), _Axis(map(_column_number, used_letters))
        # A cell with no address follows the one before it, so it could not be traced back.
        if unplaced or rows.last * columns.last <= _QUICKLY_READ or not (rows.is_cut or columns.is_cut):
            return

        def moved(found: re.Match[bytes]) -> bytes:
            column = letter(columns.nearer[_column_number(found[2])] - 1).upper() if found[2] else ""
            # A row with no cells may have any number.
            return found[1] + f"{column}{rows.nearer.get(int(found[3]), 1)}".encode()

        parts |= {name: _ADDRESS.sub(moved, _DIMENSION.sub(b"", xml)) for name, xml in sheets.items()}
        self.data, self._rows = _packed(parts), rows

    def line(self, row: int) -> int:
        """The number that a row, counted from 1, has in the user's file."""
        return self._rows.original(row)


def _column_number(letters: bytes) -> int:
    return sum((sign - 64) * 26**power for power, sign in enumerate(letters[::-1]))


def _packed(parts: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return packed.getvalue()
