"""Raising a figure's small lettering to nine points, without changing the figure's size."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial

from stepmark.figures.devanagari import DEVANAGARI
from stepmark.text.blocks import Picture

# Millimetres: just over nine points.
_LEAST_SIZE = 3.2
# Letters that are narrowed by more than this are harder to read than small ones.
_MOST_GROWTH = 4 / 3
_LABEL = re.compile(r"<text( [^>]*)(?<!/)>(.*?)</text>", re.DOTALL)
_SIZE = re.compile(r' font-size="([\d.]+)"')
_SIZES_AND_SHIFTS = re.compile(r' (font-size|dx)="(-?[\d.]+)"')
_OTHER_SIZES = re.compile(r"<(?:g|symbol) [^>]*font-size|font(?:-size)?\s*:")


def legible(picture: Picture) -> Picture:
    """The picture with each small label set larger and narrower, so that it is as wide as it was.

    Nothing else moves, so a drawing keeps its scale and no label runs into its neighbour. A bitmap, and lettering
    whose size or place is not a plain attribute, is left as it is.
    """
    if picture.kind != "svg":
        return picture
    svg = picture.data.decode()
    root = svg[: svg.index(">", svg.index("<svg"))]
    if not (box := re.search(r'viewBox="[^ ,]+[ ,]+[^ ,]+[ ,]+([\d.]+)[ ,]', root)):
        return picture
    least = _LEAST_SIZE * float(box[1]) / picture.width
    inherited = None if _OTHER_SIZES.search(svg) else _size_in(root)
    return replace(picture, data=_LABEL.sub(partial(_grown, least, inherited), svg).encode())


def _size_in(attributes: str) -> float | None:
    return float(found[1]) if (found := _SIZE.search(attributes)) else None


def _grown(least: float, inherited: float | None, label: re.Match[str]) -> str:
    attributes, content = label.groups()
    size, anchor = _size_in(attributes) or inherited, re.search(r' x="(-?[\d.]+)"', attributes)
    if not size or size > least - 0.005 or not anchor or "font" in _SIZE.sub("", attributes).replace("font-style", ""):
        return label[0]
    if DEVANAGARI.search(content):
        return label[0]
    growth = min(least / size, _MOST_GROWTH)
    content = _SIZES_AND_SHIFTS.sub(lambda found: f' {found[1]}="{float(found[2]) * growth:.3f}"', content)
    turned = found[1] + " " if (found := re.search(r' transform="([^"]*)"', attributes)) else ""
    attributes = re.sub(r' (?:font-size|transform)="[^"]*"', "", attributes)
    narrowed = f"matrix({1 / growth:.4f} 0 0 1 {float(anchor[1]) * (1 - 1 / growth):.3f} 0)"
    return f'<text{attributes} font-size="{size * growth:.3f}" transform="{turned}{narrowed}">{content}</text>'
