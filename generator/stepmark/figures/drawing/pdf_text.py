"""The labels of a drawing as PDF text, and the part of the font that they need."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable
from functools import cache, lru_cache
from html import unescape
from typing import Any

from stepmark.figures.fonts import LABELS, loaded_font

_SPAN = re.compile(
    r'<tspan( font-style="italic")?(?: font-size="([\d.]+)")?(?: dy="([-\d.]+)")?(?: dx="([-\d.]+)")?>([^<]+)</tspan>'
    r"|([^<]+)|(<)"
)
_CMAP = (
    "/CIDInit/ProcSet findresource begin 12 dict begin begincmap/CMapName/Labels def/CMapType 2 def\n"
    "1 begincodespacerange<0000><FFFF>endcodespacerange\n{}\n"
    "endcmap CMapName currentdict/CMap defineresource pop end end"
)
_OBJECTS_A_FONT = 5

Stream = Callable[[bytes], bytes]


class Unsupported(Exception):
    """Something that only the general converter can do."""


class Lettering:
    """Writes a page's lines of text, and then the fonts with only the glyphs that they used."""

    def __init__(self) -> None:
        # For each style, the text that each glyph stands for.
        self._used: dict[str, dict[int, str]] = {}

    def line(self, x: str, y: str, size: str, markup: str) -> str:
        operators, used = _line_operators(markup, size)
        for style, glyphs in used:
            self._used.setdefault(style, {}).update(glyphs)
        return f"BT 1 0 0 -1 {x} {y} Tm {operators} ET"

    def fonts(self, first: int, stream: Stream) -> tuple[str, list[bytes]]:
        """The entries of the page's font list, and their objects, numbered from `first`."""
        entries, objects = "", list[bytes]()
        for index, (style, used) in enumerate(self._used.items()):
            number = first + index * _OBJECTS_A_FONT
            glyphs = _digits(style) | used
            entries += f"/{style} {number} 0 R"
            objects += _embedded(style, tuple(sorted(glyphs.items())), number, stream)
        return entries, objects


@lru_cache(maxsize=2048)
def _line_operators(markup: str, size: str) -> tuple[str, list[tuple[str, dict[int, str]]]]:
    """The operators that set a line from where it starts, and the glyphs that it takes from each style."""
    spans = _SPAN.findall(markup)
    words = [unescape(span[4] or span[5]) for span in spans]
    text, start, ahead, operators, used = "".join(words), 0, 0.0, [], []
    # SVG would close up such spaces.
    if any(span[6] for span in spans) or text != " ".join(text.split()):
        raise Unsupported
    for (italic, own_size, dy, dx, *_), word in zip(spans, words, strict=True):
        style, height = "italic" if italic else "normal", float(own_size or size)
        shown, advance, glyphs = _shaped(style, text, start, start + len(word))
        used.append((style, glyphs))
        operators.append(f"/{style} {height} Tf {ahead + float(dx or 0):.4f} {0 - float(dy or 0):.4f} Td [{shown}]TJ")
        start, ahead = start + len(word), advance * height
    return " ".join(operators), used


@cache
def _digits(style: str) -> dict[int, str]:
    """The digits' glyphs. With all of them in it, one subset of the font serves a whole class's drawings."""
    return {loaded_font(LABELS, style).get_nominal_glyph(ord(sign)): sign for sign in "0123456789."}


def _width(font: Any, glyph: int) -> int:
    """A glyph's width in whole thousandths of an em, since some viewers drop the fraction."""
    return round(float(font.get_glyph_h_advance(glyph) * 1000 / font.face.upem))


def _shaped(style: str, text: str, start: int, end: int) -> tuple[str, float, dict[int, str]]:
    """Part of a line: its operands, its width in ems and its glyphs. The whole line is shaped, for the kerning."""
    import uharfbuzz

    font, buffer = loaded_font(LABELS, style), uharfbuzz.Buffer()
    buffer.add_codepoints(list(map(ord, text)))
    buffer.guess_segment_properties()
    uharfbuzz.shape(font, buffer)
    infos, em = buffer.glyph_infos, font.face.upem
    ends = [*(info.cluster for info in infos[1:]), len(text)]
    shown, width, ahead, glyphs = "", 0, 0.0, {}
    for info, position, stop in zip(infos, buffer.glyph_positions, ends, strict=True):
        if not info.codepoint or position.x_offset or position.y_offset or stop <= info.cluster:
            raise Unsupported
        if start <= info.cluster < end:
            ahead += _width(font, info.codepoint) - position.x_advance * 1000 / em
            back = round(ahead)
            ahead -= back
            shown += f"<{info.codepoint:04X}>" + str(back or "")
            width += position.x_advance
            glyphs[info.codepoint] = text[info.cluster : stop]
    return shown.replace("><", ""), width / em, glyphs


@lru_cache(maxsize=128)
def _embedded(style: str, glyphs: tuple[tuple[int, str], ...], number: int, stream: Stream) -> tuple[bytes, ...]:
    import uharfbuzz

    font, wanted = loaded_font(LABELS, style), uharfbuzz.SubsetInput()
    wanted.glyph_set.update({glyph for glyph, _ in glyphs})
    wanted.flags = uharfbuzz.SubsetFlags.RETAIN_GIDS | uharfbuzz.SubsetFlags.NO_LAYOUT_CLOSURE
    for table in (b"GSUB", b"GPOS", b"GDEF", b"gvar", b"fvar", b"avar", b"HVAR", b"MVAR", b"STAT", b"cvar"):
        wanted.drop_table_tag_set.add(int.from_bytes(table))
    program = uharfbuzz.subset(font.face, wanted).blob.data
    tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(program).digest()[:6])
    name = f"/{tag}+Arimo-{style}"
    flags, angle = (68, -12) if style == "italic" else (4, 0)
    widths = "".join(f"{glyph}[{_width(font, glyph)}]" for glyph, _ in glyphs)
    meanings = (f"1 beginbfchar<{glyph:04X}><{text.encode('utf-16-be').hex()}>endbfchar" for glyph, text in glyphs)
    return (
        f"<</Type/Font/Subtype/Type0/BaseFont{name}/Encoding/Identity-H/DescendantFonts[{number + 1} 0 R]"
        f"/ToUnicode {number + 3} 0 R>>".encode(),
        f"<</Type/Font/Subtype/CIDFontType2/BaseFont{name}/CIDToGIDMap/Identity/FontDescriptor {number + 2} 0 R"
        f"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/W[{widths}]>>".encode(),
        f"<</Type/FontDescriptor/FontName{name}/Flags {flags}/ItalicAngle {angle}/StemV 95"
        f"/FontBBox[-700 -400 1400 1100]/Ascent 905/Descent -212/CapHeight 688/FontFile2 {number + 4} 0 R>>".encode(),
        stream(_CMAP.format("\n".join(meanings)).encode()),
        stream(program),
    )
