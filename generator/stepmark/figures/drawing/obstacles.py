"""What has been drawn so far, and whether a box stands clear of it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import IntEnum
from itertools import pairwise

from stepmark.figures.drawing.vectors import Box


class Room(IntEnum):
    CLEAR = 0
    BREAKABLE = 1
    BLOCKED = 2


_LINE, _BREAKABLE_LINE, _RING, _AREA = range(4)
# Left, bottom, right, top, kind, and a line's ends or a ring's centre and radius. Plain tuples, as
# this is the innermost loop of every drawer.
_Obstacle = tuple[float, float, float, float, int, complex, complex]

# A label's candidate places lie close together, so one search serves several of them.
_NEIGHBOURHOOD = 5.0


class Obstacles:
    def __init__(self) -> None:
        self._all: list[_Obstacle] = []
        self._near: list[_Obstacle] = []
        self._searched: Box | None = None

    def add_line(self, points: Sequence[complex], *, breakable: bool = False) -> None:
        kind = _BREAKABLE_LINE if breakable else _LINE
        for a, b in pairwise(points):
            left, bottom, right, top = a.real, a.imag, b.real, b.imag
            if left > right:
                left, right = right, left
            if bottom > top:
                bottom, top = top, bottom
            self._all.append((left, bottom, right, top, kind, a, b))
        self._searched = None

    def add_ring(self, centre: complex, radius: float) -> None:
        x, y = centre.real, centre.imag
        self._all.append((x - radius, y - radius, x + radius, y + radius, _RING, centre, complex(radius)))
        self._searched = None

    def add_area(self, box: Box) -> None:
        self._all.append(area := (*box, _AREA, 0j, 0j))
        self._near.append(area)

    def copy(self) -> Obstacles:
        twin = Obstacles()
        twin._all = self._all.copy()
        return twin

    def extent(self) -> Box:
        left, bottom, right, top, *_ = zip(*self._all, strict=True)
        return Box(min(left), min(bottom), max(right), max(top))

    def room(self, left: float, bottom: float, right: float, top: float) -> Room:
        found = Room.CLEAR
        for x0, y0, x1, y1, kind, a, b in self._around(left, bottom, right, top):
            if x0 > right or x1 < left or y0 > top or y1 < bottom:
                continue
            if kind == _AREA:
                return Room.BLOCKED
            # From the box's centre, the line's end or the ring's centre is at (x, y).
            x, y = a.real - (left + right) / 2, a.imag - (bottom + top) / 2
            half_width, half_height = (right - left) / 2, (top - bottom) / 2
            if kind == _RING:
                nearest = math.hypot(max(abs(x) - half_width, 0), max(abs(y) - half_height, 0))
                if nearest <= b.real <= math.hypot(abs(x) + half_width, abs(y) + half_height):
                    return Room.BLOCKED
            elif abs(x * (b - a).imag - y * (b - a).real) <= half_width * (y1 - y0) + half_height * (x1 - x0):
                if kind == _LINE:
                    return Room.BLOCKED
                found = Room.BREAKABLE
        return found

    def _around(self, left: float, bottom: float, right: float, top: float) -> list[_Obstacle]:
        last = self._searched
        if last is None or left < last[0] or bottom < last[1] or right > last[2] or top > last[3]:
            left, bottom, right, top = self._searched = Box(left, bottom, right, top).grown(_NEIGHBOURHOOD)
            self._near = [
                box for box in self._all if box[0] <= right and box[2] >= left and box[1] <= top and box[3] >= bottom
            ]
        return self._near
