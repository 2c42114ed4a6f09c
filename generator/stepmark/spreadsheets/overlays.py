"""What lies over a workbook's cells: the ranges that are merged, pictures, and colour or bold type."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from stepmark.files.reading import decode
from stepmark.files.xml_reader import Node, parse_xml

_EMU_A_PIXEL, _EMU_A_POINT, _USUAL_POINTS = 9525, 12700, 15
_PIXELS = {"in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4, "pt": 96 / 72}


@dataclass(frozen=True)
class SheetPicture:
    """A picture over the cell at `row` and `column`, counted from 0, with its `width` in pixels.

    Without `data` it is a chart, a drawn shape or a link, which cannot be brought.
    """

    row: int
    column: int
    name: str = ""
    data: bytes = field(default=b"", repr=False)
    width: float | None = None


@dataclass(frozen=True)
class Merge:
    """The rows and columns, counted from 0, that one cell covers."""

    rows: range
    columns: range


@dataclass
class Overlay:
    """`markings` says of a row and column whether its cell is `strong`, in `colour` or has a `highlight`."""

    merges: list[Merge] = field(default_factory=list)
    pictures: list[SheetPicture] = field(default_factory=list)
    markings: dict[tuple[int, int], frozenset[str]] = field(default_factory=dict)


def overlays(parts: Mapping[str, bytes], file: str) -> dict[str, Overlay]:
    """The overlay of each sheet of an unpacked xlsx or ods file, by the sheet's name."""
    package = _Package({name.lstrip("/"): data for name, data in parts.items()}, file)
    if "xl/workbook.xml" not in parts:
        return {
            table.attributes.get("name", ""): _ods_overlay(table, parts)
            for table in package.xml("content.xml").inside("table")
        }
    paths = package.links("xl/workbook.xml")
    sheets = (sheet.attributes for sheet in package.xml("xl/workbook.xml").all("sheets/sheet"))
    styles = list(_markings(package.xml("xl/styles.xml")))
    return {
        sheet.get("name", ""): _xlsx_overlay(package, paths.get(sheet.get("id", ""), ""), styles) for sheet in sheets
    }


@dataclass(frozen=True)
class _Package:
    parts: Mapping[str, bytes]
    file: str

    def xml(self, name: str) -> Node:
        return (
            parse_xml(decode(self.parts[name], self.file), f"{self.file} ({name})") if name in self.parts else Node("")
        )

    def links(self, name: str) -> dict[str, str]:
        """The parts that the part `name` links to, by the links' ids."""
        folder, base = posixpath.split(name)
        links = (link.attributes for link in self.xml(f"{folder}/_rels/{base}.rels").all("Relationship"))
        return {
            link.get("Id", ""): posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/").lower()
            for link in links
        }

    def picture(self, row: int, column: int, name: str, width: float | None = None) -> SheetPicture:
        return SheetPicture(row, column, posixpath.basename(name), self.parts.get(name, b""), width)


def _number(text: str | None) -> int:
    return int(text) if text and re.fullmatch("[0-9]{1,12}", text) else 0


def _address(text: str) -> tuple[int, int]:
    """The row and column, from 0, of a cell such as C7."""
    letters, digits = re.findall("([A-Z]{0,3})([0-9]*)", text.upper())[0]
    return _number(digits) - 1, sum((ord(sign) - 64) * 26**power for power, sign in enumerate(reversed(letters))) - 1


def _markings(styles: Node) -> Iterator[frozenset[str]]:
    """How each of the workbook's cell styles stands out."""

    def is_coloured(colour: Node) -> bool:
        # A theme's first two colours are white and black.
        rgb = colour.attributes.get("rgb", "")[-6:]
        parts = bytes.fromhex(rgb) if re.fullmatch("[0-9A-Fa-f]{6}", rgb) else b"\0"
        return max(parts) - min(parts) > 20 or _number(colour.attributes.get("theme")) > 3

    fonts, fills = dict(enumerate(styles.all("fonts/font"))), dict(enumerate(styles.all("fills/fill")))
    for style in styles.all("cellXfs/xf"):
        font = fonts.get(_number(style.attributes.get("fontId")), Node(""))
        fill = fills.get(_number(style.attributes.get("fillId")), Node("")).first("patternFill")
        ways = {
            "strong": any(bold.attributes.get("val") not in ("0", "false") for bold in font.all("b")),
            "colour": is_coloured(font.first("color")),
            "highlight": fill.attributes.get("patternType") == "solid" and is_coloured(fill.first("fgColor")),
        }
        yield frozenset(way for way, holds in ways.items() if holds)


def _xlsx_overlay(package: _Package, path: str, styles: Sequence[frozenset[str]]) -> Overlay:
    overlay = Overlay()
    for cell in re.finditer(
        rb'<c r="([A-Z]{1,3}[0-9]{1,7})"[^<>]{0,40}? s="([0-9]{1,6})"', package.parts.get(path, b"")
    ):
        if int(cell[2]) < len(styles) and styles[int(cell[2])]:
            overlay.markings[_address(cell[1].decode())] = styles[int(cell[2])]
    # Most sheets have neither, and need not be parsed again.
    if not re.search(rb'mergeCell |drawing | vm="', package.parts.get(path, b"")):
        return overlay
    sheet = package.xml(path)
    for merge in sheet.all("mergeCells/mergeCell"):
        first, _, last = merge.attributes.get("ref", "").partition(":")
        (top, left), (bottom, right) = _address(first), _address(last or first)
        overlay.merges.append(Merge(range(top, bottom + 1), range(left, right + 1)))
    rows = sheet.all("sheetData/row")
    heights = {
        _number(row.attributes.get("r")) - 1: _number(row.attributes.get("ht", "").partition(".")[0]) for row in rows
    }
    for drawing in sheet.all("drawing"):
        overlay.pictures += _floating(package, package.links(path).get(drawing.attributes.get("id", ""), ""), heights)
    placed = [cell.attributes for row in rows for cell in row.all("c") if "vm" in cell.attributes]
    images = _cell_images(package) if placed else {}
    overlay.pictures += (
        package.picture(*_address(cell.get("r", "")), images.get(_number(cell["vm"]), "")) for cell in placed
    )
    return overlay


def _floating(package: _Package, path: str, heights: Mapping[int, int]) -> Iterator[SheetPicture]:
    links = package.links(path)
    for anchor in package.xml(path).descendants():
        if not anchor.all("from"):
            continue
        row, column = _main_row(anchor, heights), _number(anchor.first("from/col").text)
        size = anchor.first("pic/spPr/xfrm/ext").attributes or anchor.first("ext").attributes
        image = links.get(anchor.first("pic/blipFill/blip").attributes.get("embed", ""), "")
        yield package.picture(row, column, image, _number(size.get("cx")) / _EMU_A_PIXEL or None)


def _main_row(anchor: Node, heights: Mapping[int, int]) -> int:
    """The row that a picture starts on, or the next if only its upper edge reaches into that."""
    row, offset = _number(anchor.first("from/row").text), _number(anchor.first("from/rowOff").text)
    height = (heights.get(row) or _USUAL_POINTS) * _EMU_A_POINT
    below = (heights.get(row + 1) or _USUAL_POINTS) * _EMU_A_POINT
    if anchor.all("to") and (last := _number(anchor.first("to/row").text)) <= row + 1:
        below = _number(anchor.first("to/rowOff").text) if last > row else 0
    return row + 1 if offset > 0.7 * height and below > height - offset else row


def _cell_images(package: _Package) -> dict[int, str]:
    """The part of each picture that is placed in a cell, by the number that such a cell has as its metadata."""
    metadata, links = package.xml("xl/metadata.xml"), package.links("xl/richdata/richvaluerel.xml")
    blocks = [
        block
        for group in metadata.all("futureMetadata")
        if group.attributes.get("name") == "XLRICHVALUE"
        for block in group.all("bk")
    ]
    values = package.xml("xl/richdata/rdrichvalue.xml").all("rv")
    related = package.xml("xl/richdata/richvaluerel.xml").all("rel")
    images = {}
    for number, record in enumerate(metadata.all("valueMetadata/bk"), 1):
        with suppress(IndexError):
            block = blocks[_number(record.first("rc").attributes.get("v"))]
            value = values[_number(block.first("extLst/ext/rvb").attributes.get("i"))]
            images[number] = links.get(related[_number(value.first("v").text)].attributes.get("id", ""), "")
    return images


def _ods_overlay(table: Node, parts: Mapping[str, bytes]) -> Overlay:
    overlay, row = Overlay(), 0
    # What is anchored to the page has no row.
    overlay.pictures += (SheetPicture(-1, 0) for shapes in table.all("shapes") for _ in shapes.elements)
    for line in table.inside("table-row"):
        column = 0
        for cell in line.elements:
            down, across = (_number(cell.attributes.get(f"number-{way}-spanned")) or 1 for way in ("rows", "columns"))
            if down * across > 1:
                overlay.merges.append(Merge(range(row, row + down), range(column, column + across)))
            for shape in (shape for shape in cell.elements if shape.name in ("frame", "custom-shape", "g", "line")):
                name = "" if shape.all("object") else shape.first("image").attributes.get("href", "").lower()
                size = re.fullmatch(r"([0-9]{1,4}(?:\.[0-9]+)?)(in|cm|mm|pt)", shape.attributes.get("width", ""))
                width = float(size[1]) * _PIXELS[size[2]] if size else None
                overlay.pictures.append(
                    SheetPicture(row, column, posixpath.basename(name), parts.get(name, b""), width)
                )
            column += _number(cell.attributes.get("number-columns-repeated")) or 1
        row += _number(line.attributes.get("number-rows-repeated")) or 1
    return overlay
