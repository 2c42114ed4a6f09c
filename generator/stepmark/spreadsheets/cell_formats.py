"""What a workbook shows that its cells' values do not say: 50% for 0.5, a raised 2, a picture, an error.

The same pass measures the sheets, since the reader of values sets aside room for every cell up to the last.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.files.reading import decode
from stepmark.files.xml_reader import Node, parse_xml

_BUILT_IN_FORMATS = {"9": "%", "10": "%", "12": "?/?", "13": "?/?"} | dict.fromkeys(("5", "6", "7", "8"), "$")
_PICTURE = "a picture or drawing lies on its row. Save that as a file, name it under Figure, and take it off the sheet"


@dataclass(frozen=True)
class Cell:
    """A `problem` keeps the cell's question from being taken."""

    text: str = ""
    problem: str = ""
    remark: str = ""


# By the sheet's name, and the row and column from 0. Column -1 speaks of the whole row.
Looks = dict[tuple[str, int, int], Cell]
# Writes a text that stands at "sup" or "sub".
Raise = Callable[[str, str], str]


def zero_padded(number: float, code: str) -> str:
    """A whole number as a format such as 0000 shows it, if that puts zeros in front of it."""
    code = re.sub(r'["\\]|\[[^\]]*\]|_.', "", code.partition(";")[0])
    if re.fullmatch("#*0{2,40}", code) and 0 <= number < 10 ** (code.count("0") - 1) and number == int(number):
        return str(int(number)).zfill(code.count("0"))
    return ""


def looks_of(parts: Mapping[str, bytes], file: str, raised_text: Raise = lambda _, text: text) -> Looks:
    def part(name: str) -> Node:
        return parse_xml(decode(parts[name], file), f"{file} ({name})") if name in parts else Node("")

    if "xl/workbook.xml" in parts:
        return dict(_Xlsx(part, raised_text).looks())
    if "content.xml" in parts and b"spreadsheet" in parts.get("mimetype", b""):
        return dict(_ods_looks(part("content.xml"), raised_text))
    raise BadInput("this is not an .xlsx or .ods workbook. Open it, and save it as .xlsx")


class _Size:
    """The cells up to the last of each sheet, and the characters in them."""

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
        raise BadInput("this workbook is damaged. Open it, and save it again as .xlsx")
    return default if text is None else int(text)


class _Xlsx:
    def __init__(self, part: Callable[[str], Node], raised_text: Raise) -> None:
        self.part, self.size, self.raised_text = part, _Size(), raised_text
        styles = part("xl/styles.xml")
        own = {one.attributes.get("numFmtId"): one.attributes.get("formatCode") for one in styles.all("numFmts/numFmt")}
        used = (one.attributes.get("numFmtId", "") for one in styles.all("cellXfs/xf"))
        self.formats = [own.get(number) or _BUILT_IN_FORMATS.get(number, "") for number in used]
        self.strings = [
            (len(one.text), _with_raised(one, raised_text)) for one in part("xl/sharedstrings.xml").all("si")
        ]

    def related(self, name: str) -> dict[str, str]:
        folder, base = posixpath.split(name)
        links = (one.attributes for one in self.part(f"{folder}/_rels/{base}.rels").all("Relationship"))
        return {
            link.get("Id", ""): posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/").lower()
            for link in links
        }

    def looks(self) -> Iterator[tuple[tuple[str, int, int], Cell]]:
        paths = self.related("xl/workbook.xml")
        for sheet in self.part("xl/workbook.xml").all("sheets/sheet"):
            name, path = sheet.attributes.get("name", ""), paths.get(sheet.attributes.get("id", ""), "")
            if not (root := self.part(path)).name:
                raise BadInput("this workbook is damaged. Open it, and save it again as .xlsx")
            for row, column, cell in _xlsx_cells(root):
                if look := self.look(name, row, column, cell):
                    yield (name, row, column), look
            for drawing in root.all("drawing"):
                for anchor in self.part(self.related(path).get(drawing.attributes.get("id", ""), "")).inside("from"):
                    yield (name, _count(anchor.first("row").text, 0), -1), Cell(problem=_PICTURE)

    def look(self, sheet: str, row: int, column: int, cell: Node) -> Cell | None:
        kind, value = cell.attributes.get("t", "n"), cell.first("v").text
        length, raised = len(cell.text), _with_raised(cell.first("is"), self.raised_text)
        if kind == "s" and (index := _count(value or "0", 0)) < len(self.strings):
            length, raised = self.strings[index]
        self.size.add(sheet, row, column, length)
        if kind == "e":
            return Cell(problem=f"a cell shows {value[:20]}. Format it as Text, and type it again")
        if cell.all("f") and not cell.first("v").children and kind != "str":
            return Cell(problem="a cell has a formula that was never worked out. Open the workbook, and save it")
        style = _count(cell.attributes.get("s"), 0)
        if kind == "n" and style < len(self.formats) and re.fullmatch(r"-?[0-9.]{1,30}(?i:e-?[0-9]{1,2})?", value):
            return _formatted(value, self.formats[style])
        return Cell(raised) if raised else None


def _xlsx_cells(root: Node) -> Iterator[tuple[int, int, Node]]:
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
                yield row, column, cell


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
        return Cell("-" * (number < 0) + (" ".join(str(one) for one in (whole, part) if one) or "0"))
    if re.search(r'[$₹£€]|"[^"]*[^\W\d][^"]*"', code) and not re.search("[dmyhs]", signs, re.IGNORECASE):
        return Cell(f"{number:.15g}", remark="a cell's format adds a currency or unit to its number; that is left out")
    return None


def _with_raised(string: Node, raised_text: Raise) -> str:
    """The text with its superscripts and subscripts, if it has any."""
    runs = [(run.first("t").text, run.first("rPr/vertAlign").attributes.get("val", "")[:3]) for run in string.all("r")]
    if not any(place in ("sup", "sub") for _, place in runs):
        return ""
    return "".join(raised_text(place, text) if place in ("sup", "sub") else text for text, place in runs)


def _ods_looks(root: Node, raised_text: Raise) -> Iterator[tuple[tuple[str, int, int], Cell]]:
    size, places = _Size(), {}
    for style in root.all("automatic-styles/style"):
        position = style.first("text-properties").attributes.get("text-position", "")
        if re.match("sub|super|-?[1-9]", position):
            places[style.attributes.get("name", "")] = "sub" if position.startswith(("sub", "-")) else "sup"
    for table in root.inside("table"):
        name, row = table.attributes.get("name", ""), 0
        for line in table.inside("table-row"):
            down, column = _count(line.attributes.get("number-rows-repeated"), 1), 0
            for cell in (one for one in line.children if isinstance(one, Node)):
                across = _count(cell.attributes.get("number-columns-repeated"), 1)
                if cell.children or "value-type" in cell.attributes:
                    spaces = sum(_count(one.attributes.get("c"), 1) for one in cell.inside("s"))
                    size.add(name, row + down - 1, column + across - 1, (len(cell.text) + spaces) * down * across)
                    if look := _ods_look(cell, places, raised_text):
                        spots = ((row + below, column + right) for below in range(down) for right in range(across))
                        yield from (
                            ((name, top, -1 if look.problem == _PICTURE else left), look) for top, left in spots
                        )
                column += across
            row += down


def _ods_look(cell: Node, places: Mapping[str, str], raised_text: Raise) -> Cell | None:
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
        return Cell(problem=f"a cell shows {cell.text.strip()[:20]}. Format it as Text, and type it again")
    if kind == "float" and re.fullmatch(r"0[0-9]+|-?(?:[0-9]+ )?[0-9]+/[0-9]+", shown := text(cell.first("p")).strip()):
        return Cell(shown)
    raised = any(span.attributes.get("style-name") in places for span in cell.inside("span"))
    return Cell("\n".join(map(text, cell.all("p")))) if raised or kind in ("percentage", "currency") else None
