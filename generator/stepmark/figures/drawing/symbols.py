"""Pins, pivots and named points."""

from __future__ import annotations

from collections.abc import Iterable

from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.hatching import ground
from stepmark.figures.drawing.paths import Path
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.vectors import DOWN

PIN, DOT = 0.9, 0.5
PIVOT_DEPTH = 5.5
# A length shorter than this on paper is lost in the dots at its ends.
VISIBLE = 0.413


def pin(canvas: Canvas, at: complex, name: str = "") -> None:
    canvas.circle(at, PIN, Pen.PIN, name)


def mark_point(canvas: Canvas, at: complex, name: str = "") -> None:
    canvas.circle(at, DOT, Pen.SOLID, name)


def pivot(canvas: Canvas, at: complex, name: str = "", towards: complex = DOWN) -> None:
    """A pin on a fixed bracket, which stands on the side given."""
    base, across = at + towards * 4, towards * 1j
    canvas.path(Path(base - across * 2.2).line(at, base + across * 2.2), Pen.OUTLINE)
    ground(canvas, base - across * 3.6, base + across * 3.6)
    pin(canvas, at, name)


def name_points(canvas: Canvas, points: Iterable[tuple[str, complex, complex]], radius: float = DOT) -> None:
    """Letter each point, on the side given if there is room. Points that coincide share a label."""
    groups: list[tuple[list[str], complex, complex]] = []
    for letter, at, side in points:
        shared = next((letters for letters, place, _ in groups if abs(place - at) < VISIBLE), None)
        if shared is None:
            groups.append(([letter], at, side))
        else:
            shared.append(letter)
    for letters, at, side in groups:
        canvas.label(", ".join(letters), around(at, side, radius), (at, side))


def sign_mark(canvas: Canvas, at: complex, sign: float) -> None:
    """A plus or a minus, as it stands in an area of a diagram."""
    canvas.line(at - 1, at + 1, Pen.OUTLINE)
    if sign > 0:
        canvas.line(at - 1j, at + 1j, Pen.OUTLINE)
