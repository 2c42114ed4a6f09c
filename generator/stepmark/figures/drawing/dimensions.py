"""Arrowed dimensions of lengths and angles. Their figures always read from the foot of the page."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from itertools import chain

from stepmark.figures.drawing.arrows import HEAD, head, head_on_arc
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.paths import Path, arc
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import Spot, alongside, around
from stepmark.figures.drawing.vectors import LEFT, RIGHT, TOLERANCE, UP, between, foot, unit

_ROOM_FOR_HEADS = 2 * HEAD + 0.93
_ALONG_ARC = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)


def linear(canvas: Canvas, a: complex, b: complex, at: complex, along: complex, text: str, name: str) -> None:
    """Dimension from `a` to `b`, on the line that runs through `at` in the direction `along`."""
    start, end = foot(a, at, along), foot(b, at, along)
    for point, reached in ((a, start), (b, end)):
        if abs(reached - point) > 1.03:
            out = unit(reached - point)
            canvas.line(point + out, reached + out * 1.2, Pen.CONSTRUCTION)
    way = unit(end - start)
    canvas.line(start, end, Pen.THIN, name)
    tail = 0j if abs(end - start) > _ROOM_FOR_HEADS else way * (HEAD + 1.3)
    for point, outward in ((start, -1), (end, 1)):
        head(canvas, point, way * (-outward if tail else outward))
        if tail:
            canvas.line(point, point + tail * outward, Pen.THIN)
    middle = between(start, end)
    side = UP if abs(way.imag) < 0.01 else middle - between(a, b)
    beyond = [(end + tail + way * 0.3, way), (start - tail - way * 0.3, -way)]
    spots = chain(alongside(start, end, side, 0.25), beyond, alongside(start, end, -side, 1.3))
    canvas.label(text, spots, (middle, side or way * 1j), size=SMALL, name=f"{name}-label")


def angular(
    canvas: Canvas,
    centre: complex,
    radius: float,
    start: float,
    sweep: float,
    text: str,
    name: str,
    *,
    inside: bool = False,
) -> None:
    """Dimension an angle, with the figure outside the arc unless `inside` is preferred."""
    canvas.path(arc(centre, radius, start, sweep), Pen.THIN, name)
    if abs(sweep) * radius > _ROOM_FOR_HEADS:
        head_on_arc(canvas, centre, radius, start + sweep, sweep)
        head_on_arc(canvas, centre, radius, start, -sweep)
    ways = [cmath.rect(1, start + sweep * part) for part in _ALONG_ARC]
    within = ((centre + way * (radius - 0.3), -way) for way in ways[:5])
    near, far = _outside(centre, radius, ways), _outside(centre, radius + 3.5, ways)
    spots = chain(within, near, far) if inside else chain(near, within, far)
    canvas.label(text, spots, (centre + ways[0] * radius, ways[0]), size=SMALL, name=f"{name}-label")


def from_datum(
    canvas: Canvas,
    centre: complex,
    radius: float,
    start: float,
    sweep: float,
    text: str,
    name: str,
    *,
    covered: float = 0.0,
) -> None:
    """Dimension an angle from a datum. The figure keeps off the first `covered` radians of the arc."""
    canvas.path(arc(centre, radius, start, sweep), Pen.THIN, name)
    if abs(sweep) * radius > HEAD + 0.53:
        head_on_arc(canvas, centre, radius, start + sweep, sweep)
    last = math.copysign(min(abs(sweep) - covered, 2.1), sweep)
    ways = [cmath.rect(1, start + sweep - last * part) for part in _ALONG_ARC]
    spots = chain(_outside(centre, radius, ways), _outside(centre, radius + 3.5, ways))
    canvas.label(text, spots, (centre + ways[0] * radius, ways[0]), size=SMALL, name=f"{name}-label")


def rim(
    canvas: Canvas,
    centre: complex,
    radius: float,
    way: complex,
    text: str,
    name: str,
    *,
    inside: bool = False,
) -> None:
    """Give a circle's diameter on an arrow that points at the part of its rim that `way` leads to."""
    tip, away = centre + unit(way) * radius, unit(-way if inside else way)
    knee, level = tip + away * (4.5 if inside else 7), RIGHT if away.real > -TOLERANCE else LEFT
    canvas.path(Path(tip).line(knee, knee + level * 1.5), Pen.LEADER, name)
    head(canvas, tip, -away)
    canvas.label(text, around(knee + level * 1.5, level), (knee, away), size=SMALL, name=f"{name}-label")


def right_angle(canvas: Canvas, corner: complex, a: complex, b: complex, size: float = 1.8) -> None:
    """Mark the corner between the lines to `a` and `b` as square, if they are long enough to show it."""
    if min(abs(a - corner), abs(b - corner)) > 2.03 * size:
        first, second = unit(a - corner) * size, unit(b - corner) * size
        canvas.path(Path(corner + first).line(corner + first + second, corner + second), Pen.THIN)


def _outside(centre: complex, radius: float, ways: list[complex]) -> Iterator[Spot]:
    return ((centre + way * (radius + further), way) for further in (0.1, 1.5) for way in ways)
