"""What a workbook shows that its cells' values do not say: 50% for 0.5, a raised 2, a picture, an error.

The same pass measures the sheets, since the reader of values sets aside room for every cell up to the last.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from itertools import product

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.archive import DAMAGED
from stepmark.files.reading import decode
from stepmark.files.xml_reader import Node, parse_xml
from stepmark.spreadsheets.cells import Cell, error_cell

_BUILT_IN_FORMATS = {"9": "%", "10": "%", "12": "?/?", "13": "?/?"} | dict.fromkeys(("5", "6", "7", "8"), "$")
_PICTURE = "a picture or drawing lies on its row. Save that as a file, name it under Figure, and take it off the sheet"


# A sheet's name, and a row and column from 0. Column -1 speaks of the whole row, and only a hidden row has HIDDEN.
Address = tuple[str, int, int]
HIDDEN = -2
# Writes a text that stands at "sup" or "sub".
RaisedText = Callable[[str, str], str]


def zero_padded(number: float, code: str) -> str:
    """A whole number as a format such as 0000 shows it, if that puts zeros in front of it."""
    code = re.sub(r'["\\]|\[[^\]]*\]|_.', "", code.partition(";")[0])
    if re.fullmatch("#*0{2,40}", code) and 0 <= number < 10 ** (code.count("0") - 1) and number == int(number):
        return str(int(number)).zfill(code.count("0"))
    return ""


def shown_cells(parts: Mapping[str, bytes], file: str, raised_text: RaisedText) -> dict[Address, Cell]:
    """The cells of an unpacked xlsx or ods file that show something other than their values."""

    def part(name: str) -> Node:
        return parse_xml(decode(parts[name], file), f"{file} ({name})") if name in parts else Node("")

    if "xl/workbook.xml" in parts:
        return dict(_Xlsx(part, raised_text).cells())
    if "content.xml" in parts and b"spreadsheet" in parts.get("mimetype", b""):
        return dict(_ods_cells(part("content.xml"), raised_text))
    raise BadInput("this is not an .xlsx or .ods workbook. Open it, and save it as .xlsx")


class _Size:
    """Counts the cells up to the last of each sheet, and their characters, and refuses too many."""

    def __init__(self) -> None:
        self._extents: dict[str, tuple[int, int]] = {}
        self._cells = self._characters = 0

    def add(self, sheet: str, row: int, column: int, characters: int) -> None:
        before = self._extents.get(sheet, (0, 0))
        rows, columns = self._extents[sheet] = max(before[0], row + 1), max(before[1], column + 1)
        self._cells += rows * columns - before[0] * before[1]
        self._characters += characters
        if self._cells > limits.SHEET_CELLS or self._characters > limits.UNPACKED_BYTES:
            raise BadInput(f"the sheet `{sheet}` is too large, at row {row + 1}. Clear what lies outside its table")


def _count(text: str | None, default: int) -> int:
    if text is not None and not re.fullmatch("[0-9]{1,9}", text):
        raise BadInput(DAMAGED)
    return default if text is None else int(text)


class _Xlsx:
    def __init__(self, part: Callable[[str], Node], raised_text: RaisedText) -> None:
        self.part, self.size, self.raised_text = part, _Size(), raised_text
        styles = part("xl/styles.xml")
        own = {fmt.attributes.get("numFmtId"): fmt.attributes.get("formatCode") for fmt in styles.all("numFmts/numFmt")}
        used = (style.attributes.get("numFmtId", "") for style in styles.all("cellXfs/xf"))
        self.formats = [own.get(number) or _BUILT_IN_FORMATS.get(number, "") for number in used]
        strings = part("xl/sharedstrings.xml").all("si")
        self.strings = [(len(string.text), _with_raised(string, raised_text)) for string in strings]

    def related(self, name: str) -> dict[str, str]:
        """The parts that the part `name` links to, by the links' ids."""
        folder, base = posixpath.split(name)
        links = (link.attributes for link in self.part(f"{folder}/_rels/{base}.rels").all("Relationship"))
        return {
            link.get("Id", ""): posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/").lower()
            for link in links
        }

    def cells(self) -> Iterator[tuple[Address, Cell]]:
        paths = self.related("xl/workbook.xml")
        for sheet in self.part("xl/workbook.xml").all("sheets/sheet"):
            name, path = sheet.attributes.get("name", ""), paths.get(sheet.attributes.get("id", ""), "")
            if not (root := self.part(path)).name:
                raise BadInput(DAMAGED)
            for row, column, cell, hidden in _cell_nodes(root):
                if hidden:
                    yield (name, row, HIDDEN), Cell()
                if shown := self.cell(name, row, column, cell):
                    yield (name, row, column), shown
            for drawing in root.all("drawing"):
                for anchor in self.part(self.related(path).get(drawing.attributes.get("id", ""), "")).inside("from"):
                    yield (name, _count(anchor.first("row").text, 0), -1), Cell(problem=_PICTURE)

    def cell(self, sheet: str, row: int, column: int, cell: Node) -> Cell | None:
        kind, value = cell.attributes.get("t", "n"), cell.first("v").text
        length, raised = len(cell.text), _with_raised(cell.first("is"), self.raised_text)
        if kind == "s" and (index := _count(value or "0", 0)) < len(self.strings):
            length, raised = self.strings[index]
        self.size.add(sheet, row, column, length)
        if kind == "e":
            return error_cell(value)
        if cell.all("f") and not cell.first("v").children and kind != "str":
            return Cell(problem="a cell has a formula that was never worked out. Open the workbook, and save it")
        style = _count(cell.attributes.get("s"), 0)
        if kind == "n" and style < len(self.formats) and re.fullmatch(r"-?[0-9.]{1,30}(?i:e-?[0-9]{1,2})?", value):
            return _formatted(value, self.formats[style])
        return Cell(raised) if raised else None


def _cell_nodes(root: Node) -> Iterator[tuple[int, int, Node, bool]]:
    row = -1
    for line in root.inside("row"):
        row, column = _count(line.attributes.get("r"), row + 2) - 1, -1
        for cell in line.all("c"):
            column += 1
            if "r" in cell.attributes:
                letters, digits = re.findall("([A-Z]*)(.*)", cell.attributes["r"][:20].upper())[0]
                column = sum((ord(sign) - 64) * 26**power for power, sign in enumerate(reversed(letters))) - 1
                row = _count(digits, 0) - 1
            if cell.children:
                yield row, column, cell, line.attributes.get("hidden") in ("1", "true")


def _formatted(value: str, code: str) -> Cell | None:
    if value.count(".") > 1 or not re.match(r"-?\.?[0-9]", value):
        return None
    number, signs = float(value), re.sub(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].', "", code)
    if padded := zero_padded(number, code):
        return Cell(padded)
    if "%" in signs:
        return Cell(f"{number * 100:.12g}%")
    if re.search(r"\?/", signs) and abs((fraction := Fraction(number).limit_denominator(999)) - number) < 1e-9:
        whole, part = divmod(abs(fraction), 1)
        size = " ".join(str(term) for term in (whole, part) if term) or "0"
        return Cell(f"-{size}" if number < 0 else size)
    if re.search(r'[$₹£€]|"[^"]*[^\W\d][^"]*"', code) and not re.search("[dmyhs]", signs, re.IGNORECASE):
        return Cell(f"{number:.15g}", remark="a cell's format adds a currency or unit to its number; that is left out")
    return None


def _with_raised(string: Node, raised_text: RaisedText) -> str:
    """The text with its superscripts and subscripts, if it has any."""
    runs = [(run.first("t").text, run.first("rPr/vertAlign").attributes.get("val", "")[:3]) for run in string.all("r")]
    if not any(place in ("sup", "sub") for _, place in runs):
        return ""
    return "".join(raised_text(place, text) if place in ("sup", "sub") else text for text, place in runs)


def _ods_cells(root: Node, raised_text: RaisedText) -> Iterator[tuple[Address, Cell]]:
    size, places = _Size(), {}
    for style in root.all("automatic-styles/style"):
        position = style.first("text-properties").attributes.get("text-position", "")
        if re.match("sub|super|-?[1-9]", position):
            places[style.attributes.get("name", "")] = "sub" if position.startswith(("sub", "-")) else "sup"
    for table in root.inside("table"):
        name, row = table.attributes.get("name", ""), 0
        for line in table.inside("table-row"):
            down, column = _count(line.attributes.get("number-rows-repeated"), 1), 0
            for cell in line.elements:
                across = _count(cell.attributes.get("number-columns-repeated"), 1)
                if cell.children or "value-type" in cell.attributes:
                    spaces = sum(_count(space.attributes.get("c"), 1) for space in cell.inside("s"))
                    size.add(name, row + down - 1, column + across - 1, (len(cell.text) + spaces) * down * across)
                    if line.attributes.get("visibility") in ("collapse", "filter"):
                        yield (name, row, HIDDEN), Cell()
                    if shown := _ods_cell(cell, places, raised_text):
                        for top, left in product(range(row, row + down), range(column, column + across)):
                            yield (name, top, -1 if shown.problem == _PICTURE else left), shown
                column += across
            row += down


def _ods_cell(cell: Node, places: Mapping[str, str], raised_text: RaisedText) -> Cell | None:
    def text(node: Node | str) -> str:
        if isinstance(node, str):
            return node
        inner = {"s": " ", "line-break": "\n"}.get(node.name) or "".join(map(text, node.children))
        place = places.get(node.attributes.get("style-name", ""))
        return raised_text(place, inner) if place else inner

    kind = cell.attributes.get("value-type")
    if cell.all("frame") or cell.all("custom-shape") or cell.all("g"):
        return Cell(problem=_PICTURE)
    if kind == "error":
        return error_cell(cell.text.strip())
    if kind == "float" and re.fullmatch(r"0[0-9]+|-?(?:[0-9]+ )?[0-9]+/[0-9]+", shown := text(cell.first("p")).strip()):
        return Cell(shown)
    raised = any(span.attributes.get("style-name") in places for span in cell.inside("span"))
    return Cell("\n".join(map(text, cell.all("p")))) if raised or kind in ("percentage", "currency") else None
