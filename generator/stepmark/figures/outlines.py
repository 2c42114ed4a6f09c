"""Text that pdfLaTeX has no font for, such as Marathi, shaped by HarfBuzz and drawn as outlines."""

from __future__ import annotations

import unicodedata
from collections.abc import Container
from functools import cache, lru_cache
from typing import Any

from stepmark.core.errors import BadInput
from stepmark.figures.fonts import LABELS, loaded_font

_DEVANAGARI = "Noto Sans Devanagari"
_FAMILIES = (LABELS, _DEVANAGARI)


@cache
def _font(family: str) -> tuple[Any, Container[int]]:
    font = loaded_font(family)
    return font, font.face.unicodes


def unprintable(character: str) -> BadInput:
    name = unicodedata.name(character, "no name")
    return BadInput(f"the character {character!r} (U+{ord(character):04X}, {name}) cannot be printed. Replace it")


def check_figure_text(text: str) -> None:
    """Refuses a character that the figures' fonts lack, which the converter would drop without a word."""
    for character in text:
        # Devanagari is drawn as outlines, from a font of its own.
        family = _DEVANAGARI if "\u0900" <= character <= "\u097f" or character in "\u200c\u200d" else LABELS
        if not character.isascii() and not character.isspace() and ord(character) not in _font(family)[1]:
            raise unprintable(character)


@lru_cache(maxsize=4096)
def outline(word: str) -> tuple[float, str]:
    """The word's width in ems, and PDF operators that fill it at 1000 units to the em."""
    import uharfbuzz

    for character in word:
        # Right-to-left words would come out in the wrong order.
        backwards = unicodedata.bidirectional(character) in ("R", "AL")
        if backwards or not any(ord(character) in _font(family)[1] for family in _FAMILIES):
            raise unprintable(character)
    font, covered = max(map(_font, _FAMILIES), key=lambda pair: sum(ord(sign) in pair[1] for sign in word))
    for character in word:
        if ord(character) not in covered:
            raise unprintable(character)
    buffer = uharfbuzz.Buffer()
    buffer.add_str(word)
    buffer.guess_segment_properties()
    if buffer.script == "Deva":
        buffer.language = "mr"
    uharfbuzz.shape(font, buffer)
    pen, advance = _Pen(1000 / font.face.upem), 0
    for glyph, position in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        pen.origin = advance + position.x_offset, position.y_offset
        font.draw_glyph_with_pen(glyph.codepoint, pen)
        advance += position.x_advance
    return advance / font.face.upem, "\n".join(pen.operators)


class _Pen:
    """Collects a glyph's outline as PDF operators. The method names are those that HarfBuzz calls."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.origin = (0, 0)
        self.last = (0.0, 0.0)
        self.operators: list[str] = []

    def _add(self, operator: str, *points: tuple[float, float]) -> None:
        left, up = self.origin
        numbers = (round(value * self.scale) for x, y in points for value in (x + left, y + up))
        self.operators.append(" ".join((*map(str, numbers), operator)))
        self.last = points[-1] if points else self.last

    def moveTo(self, point: tuple[float, float]) -> None:
        self._add("m", point)

    def lineTo(self, point: tuple[float, float]) -> None:
        self._add("l", point)

    def curveTo(self, *points: tuple[float, float]) -> None:
        self._add("c", *points)

    def qCurveTo(self, control: tuple[float, float], end: tuple[float, float]) -> None:
        first, second = (((x + 2 * control[0]) / 3, (y + 2 * control[1]) / 3) for x, y in (self.last, end))
        self._add("c", first, second, end)

    def closePath(self) -> None:
        self._add("h")
