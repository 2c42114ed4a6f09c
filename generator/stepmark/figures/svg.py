"""Making an SVG safe to print and to put in a web page: it loads nothing and runs nothing."""

from __future__ import annotations

import base64
import re
from functools import lru_cache
from xml.etree import ElementTree

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.figures.references import check_references
from stepmark.text.blocks import Picture

SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_XML = "http://www.w3.org/XML/1998/namespace"
FONT_FAMILY = "Arimo, Arial, sans-serif"
_DRAWING = """svg g defs symbol use switch path rect circle ellipse line polyline polygon text tspan textPath
marker pattern clipPath mask linearGradient radialGradient stop image style"""
_DROPPED = ("title", "desc", "metadata")
_EMBEDDED = re.compile(r"data:image/(png|jpeg);base64,[A-Za-z0-9+/=\s]*")
_LOADS = re.compile(r"url\s*\(\s*(?![\"']?\s*#)|@|\\|image-set|src\s*\(", re.IGNORECASE)
_FILTER = re.compile(r"filter\s*(?:/\*.*?\*/\s*)*:(?!\s*none)", re.IGNORECASE | re.DOTALL)
_FONT = re.compile(r"font-family\s*:[^;}]*;?", re.IGNORECASE)
_FONT_SHORTHAND = re.compile(r"(?<![-\w])(font\s*:[^;}]*?\d(?:px|pt|mm|em))[^;}]*", re.IGNORECASE)
_NO_FILTER = "the SVG uses a filter, such as a blur or a shadow. Take it off, or save the figure as a PNG"
_MILLIMETRES = {
    "mm": 1,
    "cm": 10,
    "in": 25.4,
    "pt": 25.4 / 72,
    "pc": 25.4 / 6,
    "px": 25.4 / 96,
    "": 25.4 / 96,
}

ElementTree.register_namespace("", SVG)
ElementTree.register_namespace("xlink", _XLINK)


@lru_cache(maxsize=256)
def safe_svg(source: str) -> Picture:
    if "<!ENTITY" in source:
        raise BadInput("the SVG defines XML entities. Save it again as plain SVG")
    try:
        root = ElementTree.fromstring(re.sub(r"^\s*<\?xml[^>]*\?>", "", source))
    except ElementTree.ParseError as cause:
        raise BadInput(f"the SVG is not well formed: {cause}") from None
    if root.tag not in (f"{{{SVG}}}svg", "svg"):
        raise BadInput("the file is not an SVG picture")
    _clean(root, 0)
    check_references(root)
    _check_images(root)
    width, height = _size(root)
    # Only this font is on every machine, and the converter drops text whose font it lacks.
    root.set("font-family", FONT_FAMILY)
    root.set("width", f"{width:g}mm")
    root.set("height", f"{height:g}mm")
    return Picture("svg", ElementTree.tostring(root, encoding="unicode").encode(), width, height)


def drawn_svg(source: str) -> Picture:
    """The picture of a drawer's own output, which is safe as it stands and gives its size in millimetres."""
    head = source[: source.index(">", source.index("<svg"))]
    width, height = (float(re.findall(rf'\s{side}="([\d.]+)mm"', head)[0]) for side in ("width", "height"))
    return Picture("svg", source.encode(), width, height)


def svg_text(picture: Picture) -> list[str]:
    """The labels in a picture."""
    if picture.kind != "svg":
        return []
    return ["".join(label.itertext()) for label in ElementTree.fromstring(picture.data).iter(f"{{{SVG}}}text")]


def _clean(element: ElementTree.Element, depth: int) -> None:
    name = element.tag.rpartition("}")[2]
    if name not in _DRAWING.split() or depth > limits.MARKUP_DEPTH:
        raise BadInput(f"the SVG holds a <{name}>, which a figure may not use. Save it as plain SVG")
    element.tag = f"{{{SVG}}}{name}"
    if name == "style":
        element.text = _clean_style("".join(element.itertext()))
        del element[:]
    for key, value in list(element.attrib.items()):
        space, _, local = key.lstrip("{").rpartition("}")
        if local.lower().startswith("on"):
            raise BadInput(f"the SVG holds script (`{local}`). Take it out")
        if local == "filter" and value.strip() != "none":
            raise BadInput(_NO_FILTER)
        if local == "href":
            if not value.startswith("#") and not (name == "image" and _EMBEDDED.fullmatch(value)):
                raise BadInput(f"the SVG loads `{value[:60]}`. Embed the picture in it instead")
        elif local == "font-family" or (space and key != f"{{{_XML}}}space"):
            del element.attrib[key]
        else:
            element.set(key, _clean_style(value))
    for child in list(element):
        space, _, local = child.tag.lstrip("{").rpartition("}")
        if local in _DROPPED or (space and space != SVG and local != "script"):
            element.remove(child)
        else:
            _clean(child, depth + 1)


def _check_images(root: ElementTree.Element) -> None:
    """Refuses too many embedded pixels. A small file can hold a picture that unpacks to gigabytes."""
    links = (value for image in root.iter(f"{{{SVG}}}image") for value in image.attrib.values())
    if embedded := [link.partition(",")[2] for link in links if _EMBEDDED.fullmatch(link)]:
        from stepmark.figures.raster import pixels

        try:
            total = sum(pixels(base64.b64decode(text + "==")) for text in embedded)
        except ValueError:
            raise BadInput("a picture inside the SVG is damaged. Embed it again") from None
        if total > limits.FIGURE_PIXELS:
            raise BadInput(f"the SVG holds more than {limits.FIGURE_PIXELS // 10**6} million pixels. Make it smaller")


def _clean_style(style: str) -> str:
    if _FILTER.search(style):
        raise BadInput(_NO_FILTER)
    if _LOADS.search(style):
        raise BadInput(f"the SVG could load something from outside itself: `{style.strip()[:60]}`. Take that out")
    return _FONT_SHORTHAND.sub(r"\1 Arimo", _FONT.sub("", style))


def _size(root: ElementTree.Element) -> tuple[float, float]:
    def length(side: str) -> float | None:
        found = re.fullmatch(r"\s*(\d+\.?\d*|\.\d+)\s*(mm|cm|in|pt|pc|px|)\s*", root.get(side, ""))
        return float(found[1]) * _MILLIMETRES[found[2]] if found else None

    width, height = length("width"), length("height")
    box = [float(number) for number in re.findall(r"-?\d*\.?\d+(?:e[-+]?\d+)?", root.get("viewBox", ""))]
    if len(box) == 4 and box[2] > 0 and box[3] > 0:
        width = width or (height * box[2] / box[3] if height else box[2] * _MILLIMETRES["px"])
        height = height or width * box[3] / box[2]
    elif width and height:
        root.set("viewBox", f"0 0 {width / _MILLIMETRES['px']:g} {height / _MILLIMETRES['px']:g}")
    if not width or not height or not 0.1 < width < 1e5 or not 0.1 < height < 1e5:
        raise BadInput("the SVG has no usable size. Give it a width and height, or a viewBox")
    return width, height
