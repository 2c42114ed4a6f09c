"""What is placed among a Word file's text: pictures, text boxes, shapes and embedded objects."""

from __future__ import annotations

import base64
import hashlib
import io
import re
import warnings
from collections.abc import Iterator
from dataclasses import replace

from PIL import Image, ImageOps

from stepmark.core import limits
from stepmark.files.xml_reader import Node
from stepmark.importers.rich import Span
from stepmark.importers.word.package import Package, whole_number

_PASTE = "In Word, cut it and paste it back as a picture (Paste Special → Picture (PNG))"
OLD_EQUATION = (
    "a formula from the old Equation Editor or MathType, which cannot be read. "
    "In Word, double-click it and convert it to Office Math, or retype it with Insert → Equation"
)
SHAPES = (
    f"a drawing made of Word's shapes, which cannot be read. {_PASTE.replace('cut it', 'select all of it, cut it')}"
)
_CHART = f"a chart or SmartArt, which cannot be read. {_PASTE}"
_METAFILE = f"a picture in Windows' own format (WMF or EMF), which cannot be read. {_PASTE}"
_EMBEDDED = f"an object from another program, which cannot be read. {_PASTE}"
_LINKED = "a picture that is only linked, and is not in the file. Insert it again"
_PIXELS = {"pt": 96 / 72, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4, "px": 1}
_EMU_A_PIXEL = 9525
_SHAPES = (
    "wsp",
    "sp",
    "cxnSp",
    "shape",
    "line",
    "rect",
    "oval",
    "roundrect",
    "polyline",
    "arc",
    "curve",
    "contentPart",
)
_RULE_HEIGHT, _RULE_WIDTH = 4, 20


def lost(what: str, piece: str = "figure", content: str = "") -> Span:
    return Span("lost", what, piece=piece, content=content)


class Drawings:
    """Reads drawings, and keeps their pictures in `files`, by name and in base 64."""

    def __init__(self, package: Package) -> None:
        self._package = package
        self._names: dict[tuple[str, tuple[float, ...], float, bool, bool], str] = {}
        self.files: dict[str, str] = {}

    def read(self, drawing: Node) -> Iterator[Span | Node]:
        """The spans for a `drawing`, `pict` or `object`; and for a text box, the element that holds its text."""
        for found in self._read(drawing):
            is_lost = isinstance(found, Span) and found.kind == "lost"
            yield replace(found, content=self._digest(drawing)) if is_lost and isinstance(found, Span) else found

    def _digest(self, drawing: Node) -> str:
        """A digest of the files that the drawing shows; or if it has none, of its shapes and their words."""
        nodes = list(drawing.descendants())
        links = (self._package.links.get(node.attributes.get(key, "")) for node in nodes for key in ("id", "embed"))
        data = b"".join(self._package.parts.get(link[1], b"") for link in links if link)
        sizes = ("style", "from", "to", "x", "y", "cx", "cy", "prst")
        shapes = [(node.name, *map(node.attributes.get, sizes)) for node in nodes]
        return hashlib.sha256(data or repr((shapes, drawing.text)).encode(errors="replace")).hexdigest()

    def _read(self, drawing: Node) -> Iterator[Span | Node]:
        nodes = list(_outside_boxes(drawing))
        named = {node.name: node for node in reversed(nodes)}
        program = named.get("OLEObject", Node("")).attributes.get("ProgID", "")
        shapes = [node for node in nodes if node.name in _SHAPES and not node.all("imagedata")]
        pictures = [node for node in nodes if node.name == "pic" or node.all("imagedata")]
        width, height = _size(named.get("extent") or next(iter((*pictures, *shapes)), drawing))
        if re.search("(?i)equation|mathtype|dsmt", program):
            yield lost(OLD_EQUATION, "formula")
        elif "chart" in named or "relIds" in named:
            yield lost(_CHART)
        elif pictures and not shapes:
            for picture in pictures:
                span = self._picture(picture, width if len(pictures) == 1 else None)
                yield lost(_EMBEDDED) if program and span.kind == "lost" else span
        elif len(shapes) == 1 and not pictures and "txbxContent" in named and _is_box(shapes[0]):
            yield named["txbxContent"]
        elif len(shapes) == 1 and not pictures and _is_rule(shapes[0], width, height):
            yield Span("rule")
        elif shapes or "graphicData" in named or program:
            yield lost(SHAPES if shapes else _EMBEDDED)

    def _picture(self, picture: Node, width: float | None) -> Span:
        source = next((node for node in picture.descendants() if node.name in ("blip", "imagedata")), Node(""))
        _, part = self._package.links.get(source.attributes.get("embed") or source.attributes.get("id", ""), ("", ""))
        if part not in self._package.parts:
            return lost(_LINKED)
        data = self._package.parts[part]
        if part.endswith((".wmf", ".emf", ".wmz", ".emz")) or data.startswith((b"\xd7\xcd\xc6\x9a", b"\x01\0\0\0")):
            return lost(_METAFILE)
        placed = picture.first("spPr/xfrm").attributes
        turn = whole_number(placed.get("rot", "")) / 60000 % 360
        flips = (placed.get("flipH") in ("1", "true"), placed.get("flipV") in ("1", "true"))
        key = (part, _crop(picture, source), turn, *flips)
        if key not in self._names:
            self._names[key] = f"{len(self._names) + 1}-{part.rpartition('/')[2]}"
            self.files[self._names[key]] = base64.b64encode(_as_shown(data, *key[1:])).decode()
        if turn % 180 == 90:
            width = _size(picture.first("spPr/xfrm/ext"))[1] or width
        return Span("picture", self._names[key], width=width or None)


def _outside_boxes(node: Node) -> Iterator[Node]:
    for child in node.elements:
        if child.name not in ("shapetype", "Fallback"):
            yield child
            yield from _outside_boxes(child) if child.name != "txbxContent" else ()


def _size(node: Node) -> tuple[float, float]:
    """The width and height in pixels, from DrawingML's extent or VML's style."""
    if "cx" in node.attributes:
        width, height = (max(whole_number(node.attributes.get(key, "")), 0) / _EMU_A_PIXEL for key in ("cx", "cy"))
        return width, height
    pattern = r"(?<![\w-])(width|height): ?([0-9]{0,6}\.?[0-9]{1,6})(pt|in|cm|mm|px)"
    sizes = {
        key: float(size) * _PIXELS[unit] for key, size, unit in re.findall(pattern, node.attributes.get("style", ""))
    }
    return sizes.get("width", 0), sizes.get("height", 0)


def _is_box(shape: Node) -> bool:
    form = shape.first("spPr/prstGeom").attributes.get("prst", "rect")
    return shape.name in ("wsp", "shape", "rect", "roundrect") and form in ("rect", "roundRect")


def _is_rule(shape: Node, width: float, height: float) -> bool:
    """Whether the shape is a level line with no arrow: a rule across the page, or a blank to fill in."""
    ends = (node.attributes for node in shape.descendants() if node.name in ("headEnd", "tailEnd", "stroke"))
    has_arrow = any(end.get("type", end.get("endarrow", "none")) != "none" for end in ends)
    return "hr" in shape.attributes or (height < _RULE_HEIGHT and width > _RULE_WIDTH and not has_arrow)


def _crop(picture: Node, source: Node) -> tuple[float, ...]:
    """The shares that are cut off the left, top, right and bottom."""
    if source.name == "blip":
        sides = picture.first("blipFill/srcRect").attributes
        return tuple(max(whole_number(sides.get(side, "")), 0) / 100_000 for side in "ltrb")
    written = (source.attributes.get(f"crop{side}", "") for side in ("left", "top", "right", "bottom"))
    return tuple(
        float(text) if re.fullmatch(r"0?\.[0-9]+", text) else max(whole_number(text[:-1]), 0) / 65536
        for text in written
    )


def _as_shown(data: bytes, crop: tuple[float, ...], turn: float, mirrored: bool, upside_down: bool) -> bytes:
    """The picture as Word shows it. The file keeps what was cropped off, which may be the answer."""
    if not (any(crop) or turn or mirrored or upside_down or data.startswith((b"II*", b"MM\0"))):
        return data
    saved = io.BytesIO()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF")) as whole:
                width, height = whole.size
                if width * height > limits.FIGURE_PIXELS:
                    return data
                box = (crop[0] * width, crop[1] * height, (1 - min(crop[2], 1)) * width, (1 - min(crop[3], 1)) * height)
                image = whole.convert("RGBA").crop(box)
                image = ImageOps.mirror(image) if mirrored else image
                image = (ImageOps.flip(image) if upside_down else image).rotate(-turn, Image.Resampling.BICUBIC, True)
                if whole.format == "JPEG" and not turn % 90:
                    image.convert("RGB").save(saved, "JPEG", quality=92)
                else:
                    image.save(saved, "PNG")
    except (OSError, SyntaxError, ValueError, EOFError, IndexError, SystemError, Image.DecompressionBombError):
        # Its question is then refused, as one with a picture that cannot be read.
        return b"?"
    return saved.getvalue()
