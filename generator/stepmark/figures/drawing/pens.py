"""The kinds of line in a drawing. They are drawn in this order, so a later one covers an earlier."""

from __future__ import annotations

from enum import Enum, unique

_DASH = 'stroke-dasharray="1.8 .9"'
_CHAIN = 'stroke-dasharray="5 .9 .6 .9"'


@unique
class Pen(Enum):
    SHADE = 'fill="#ececec" stroke="none"'
    DARK_SHADE = 'fill="#ccc" stroke="none"'
    GRID = 'stroke-width=".06"'
    CONSTRUCTION = 'stroke-width=".18"'
    CENTRE = f'stroke-width=".18" {_CHAIN}'
    THIN = 'stroke-width=".2"'
    DASHED = f'stroke-width=".22" {_DASH}'
    PITCH = f'stroke-width=".28" {_CHAIN}'
    OUTLINE = 'stroke-width=".35"'
    GREY_PART = 'stroke-width=".35" fill="#d9d9d9"'
    PART = 'stroke-width=".35" fill="#fff"'
    LEADER = 'stroke-width=".19"'
    BOLD_DASHED = f'stroke-width=".5" {_DASH}'
    BOLD = 'stroke-width=".5" stroke-linecap="round"'
    BAR = 'stroke-width="1" stroke-linecap="round"'
    PIN = 'stroke-width=".3" fill="#fff"'
    SOLID = 'fill="#000" stroke="none"'

    # Enum's own is written in Python, and every stroke is filed by its pen.
    __hash__ = object.__hash__


# A draughtsman breaks these straight lines for a label that has nowhere better to stand.
BREAKABLE = (Pen.CONSTRUCTION, Pen.CENTRE, Pen.GRID)
