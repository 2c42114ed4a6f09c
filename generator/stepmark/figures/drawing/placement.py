"""Finds each label a place clear of the lines and of the other labels.

A label takes the first of its spots that is clear; failing that, the first where only a construction
line has to be broken; failing that, it stands further off at the end of a leader.
"""

from __future__ import annotations

import cmath
from collections.abc import Iterable, Iterator, Sequence
from itertools import tee
from typing import NamedTuple

from stepmark.figures.drawing.lettering import Text
from stepmark.figures.drawing.obstacles import Obstacles, Room
from stepmark.figures.drawing.vectors import TOLERANCE, Box, between, clamp, dot, polar, segments_cross, unit
from stepmark.figures.registry import CannotDraw

# A place and a direction: the label stands against the place, on that side. With no direction (0) it
# is centred there.
Spot = tuple[complex, complex]

# Odd figures, so that no round coordinate lands exactly on the limit.
CLEARANCE = 0.613
_GAP = 0.87

_TURNS = [polar(1, side * step * 22.5) for step in range(9) for side in (1, -1)][1:-1]
# Lengths and turns of a leader, the neatest first.
_LEADERS = sorted(
    ((length, turn) for length in (5.1, 8.1, 11.1, 15.1, 20.1, 26.1, 34.1, 44.1, 58.1) for turn in _TURNS),
    key=lambda leader: round(leader[0] + 14 * abs(cmath.phase(leader[1])), 3),
)


class Label(NamedTuple):
    text: Text
    spots: Iterable[Spot]
    # Where a leader may start, and the way it had best run.
    targets: Sequence[Spot]
    name: str = ""
    # Left out if none of its spots is clear.
    optional: bool = False


class Placed(NamedTuple):
    label: Label
    box: Box
    leader: tuple[complex, complex] | None = None


def around(point: complex, side: complex, radius: float = 0.0) -> Iterator[Spot]:
    """Spots all round a point or a small circle, those nearest to one side first."""
    side = unit(side)
    for further in (0.0, 1.1):
        for turn in _TURNS:
            yield point + side * turn * (radius + further), side * turn


def alongside(a: complex, b: complex, side: complex, gap: float = 0.0) -> Iterator[Spot]:
    """Spots on both sides of a line, the middle and one side first."""
    normal = unit(b - a) * 1j
    if dot(normal, side) < -TOLERANCE:
        normal = -normal
    for parts in ((0.5, 0.4, 0.6), (0.3, 0.7, 0.2, 0.8)):
        for direction in (normal, -normal):
            for part in parts:
                yield between(a, b, part) + direction * gap, direction


def unmistakable(a: complex, b: complex, side: complex, others: Sequence[tuple[complex, complex]]) -> Iterator[Spot]:
    """The spots alongside a line where its label could not be taken for that of another close by."""
    for point, way in alongside(a, b, side):
        if not any(segments_cross(point + way * 0.013, point + way * 7.13, *other) for other in others):
            yield point + way * 0.5, way


def place(labels: Sequence[Label], obstacles: Obstacles, extent: Box, width: float) -> list[Placed]:
    """Place every label without letting the figure grow from the obstacles' `extent` to wider than `width`."""
    enclosed: list[int] = []
    spots = [label.spots for label in labels]
    while True:
        placer = _Placer(obstacles.copy(), extent, width)
        placed = {number: placer.on_a_leader(labels[number]) for number in enclosed}
        if not all(placed.values()):
            raise CannotDraw("the figure is too crowded to label")
        for number, label in enumerate(labels):
            spots[number], fresh = tee(spots[number])
            placed[number] = placed.get(number) or placer.at_a_spot(label, fresh)
        # Leaders come last, so that none is drawn through the place that another label needs.
        done = [placed[number] or placer.on_a_leader(label) for number, label in enumerate(labels)]
        lost = [number for number, label in enumerate(labels) if not done[number] and not label.optional]
        if not lost:
            return [found for found in done if found]
        # Other labels have left this one no way out, so next time its leader is drawn before them.
        enclosed.append(lost[0])


class _Placer:
    def __init__(self, obstacles: Obstacles, extent: Box, width: float) -> None:
        self._obstacles = obstacles
        self._boxes: list[Box] = []
        self._left, self._right = extent.left, extent.right
        self._width = max(width, extent.width)

    def at_a_spot(self, label: Label, spots: Iterable[Spot]) -> Placed | None:
        text, second_best = label.text, None
        for point, side in spots:
            reach = _GAP + (abs(side.real) * text.width + abs(side.imag) * text.height) / 2
            box = _box(text, point + side * reach)
            room = self._room(box)
            if room is Room.CLEAR:
                return self._take(Placed(label, box))
            if room is Room.BREAKABLE and second_best is None:
                second_best = box
        return self._take(Placed(label, second_best)) if second_best else None

    def on_a_leader(self, label: Label) -> Placed | None:
        text = label.text
        # The dot at a leader's start must not touch another label.
        targets = [
            (at, side) for at, side in label.targets if not any(box.grown(0.6).clip(at, at) for box in self._boxes)
        ]
        for length, turn in _LEADERS:
            for start, side in targets:
                way = unit(side) * turn
                end = start + way * length
                across = clamp(2 * way.real, -1, 1) * (text.width / 2 + _GAP)
                up = clamp(1.2 * way.imag, -1, 1) * (text.height / 2 + _GAP)
                box = _box(text, end + complex(across, up))
                if self._room(box) is Room.CLEAR and not any(
                    other.grown(0.4).clip(start, end) for other in (box, *self._boxes)
                ):
                    self._obstacles.add_line((start, end))
                    return self._take(Placed(label, box, (start, end)))
        return None

    def _room(self, box: Box) -> Room:
        left, bottom, right, top = box
        if max(right, self._right) - min(left, self._left) > self._width + TOLERANCE:
            return Room.BLOCKED
        return self._obstacles.room(left - CLEARANCE, bottom - CLEARANCE, right + CLEARANCE, top + CLEARANCE)

    def _take(self, placed: Placed) -> Placed:
        self._obstacles.add_area(placed.box)
        self._boxes.append(placed.box)
        self._left, self._right = min(self._left, placed.box.left), max(self._right, placed.box.right)
        return placed


def _box(text: Text, centre: complex) -> Box:
    left, bottom = centre.real - text.width / 2, centre.imag - text.height / 2
    return Box(left, bottom, left + text.width, bottom + text.height)
