"""A lecturer's own figure, put together in YAML from points, lines, arcs, arrows, labels and dimensions."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

from stepmark.figures.drawers import sketch_parts as parts
from stepmark.figures.drawers.sketch_parts import SIDES, Places
from stepmark.figures.drawers.statics.force import angle_radius, force_arrow, mark_angle, turn
from stepmark.figures.drawing.amounts import rounded, shared_unit, stated, with_unit
from stepmark.figures.drawing.arrows import arrow, head_on_arc
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import positive
from stepmark.figures.drawing.dimensions import linear, right_angle
from stepmark.figures.drawing.hatching import ground, section
from stepmark.figures.drawing.paths import Path, arc, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside, around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import mark_point, name_points, pin, pivot
from stepmark.figures.drawing.vectors import RIGHT, UP, Box, between, cross, dot, polar, unit, widest_gap
from stepmark.figures.registry import CannotDraw, Millimetres, drawer

_PENS = {"solid": Pen.OUTLINE, "thick": Pen.BAR, "thin": Pen.THIN, "dashed": Pen.DASHED, "centre": Pen.CENTRE}
_ARROW, _ROW, _MOST_WIDTH, _MOST_HEIGHT = 13.0, 7.0, 110, 150


@drawer("sketch")
def sketch(
    *,
    points: Sequence[parts.Point] = (),
    lines: Sequence[parts.Line] = (),
    circles: Sequence[parts.Circle] = (),
    arcs: Sequence[parts.Arc] = (),
    arrows: Sequence[parts.Arrow] = (),
    labels: Sequence[parts.Text] = (),
    dimensions: Sequence[parts.Dimension] = (),
    angles: Sequence[parts.Corner] = (),
    width: Millimetres = 70,
    height: Millimetres = 45,
) -> str:
    positive(width=width, height=height)
    if not (10 <= round(width, 6) <= _MOST_WIDTH and 10 <= round(height, 6) <= _MOST_HEIGHT):
        raise CannotDraw(f"`width` must be from 10 to {_MOST_WIDTH} mm, and `height` from 10 to {_MOST_HEIGHT} mm")
    places = Places(points)
    reach = [
        *places.named.values(),
        *(places(place) for line in lines for place in line.through),
        *(places(circle.centre) + circle.radius * way for circle in circles for way in (1 + 1j, -1 - 1j)),
        *(point for curve in arcs for point in curve.points(places)),
        *(places(place) for mark in arrows for place in (mark.from_, mark.to) if place is not None),
        *(places(label.at) for label in labels),
        *(places(place) for size in dimensions for place in (size.from_, size.to)),
        *(places(place) for corner in angles for place in (corner.at, corner.from_, corner.to)),
    ]
    box = Box.around(reach or [0j])
    if max(box.width, box.height) < 1e-9:
        raise CannotDraw("the sketch needs at least two points that stand apart")
    places.scale = 1 / max(box.width / width, box.height / height)
    sheet = _Sheet(places, places.scale * between(complex(box.left, box.bottom), complex(box.right, box.top)))
    for number, line in enumerate(lines, 1):
        sheet.line(line, f"line-{number}")
    for number, circle in enumerate(circles, 1):
        sheet.circle(circle, f"circle-{number}")
    for number, curve in enumerate(arcs, 1):
        sheet.arc(curve, f"arc-{number}")
    for number, mark in enumerate(arrows, 1):
        sheet.arrow(mark, f"arrow-{number}")
    for label in labels:
        at, side = places(label.at), SIDES.get(label.side, 0j)
        sheet.canvas.label(label.text, chain([(at, side)], around(at, side or UP)), (at, side or UP))
    for point in points:
        sheet.point(point)
    for number, corner in enumerate(angles, 1):
        sheet.angle(corner, f"angle-{number}")
    for number, size in enumerate(dimensions, 1):
        sheet.dimension(size, f"dimension-{number}")
    return sheet.canvas.svg(NOT_TO_SCALE)


class _Sheet:
    """The canvas, with the strokes so far, so that names and dimensions can stand clear of them."""

    def __init__(self, places: Places, middle: complex) -> None:
        self.canvas, self.places, self.middle = Canvas(PAPER_WIDTH), places, middle
        self.strokes: list[tuple[complex, complex]] = []

    def line(self, line: parts.Line, name: str) -> None:
        corners = [self.places(place) for place in line.through]
        if len(corners) < (3 if line.closed or line.fill != "none" else 2):
            raise CannotDraw("a line runs `through` at least two points, and a closed or filled one through three")
        path = polygon(*corners) if line.closed or line.fill != "none" else Path(corners[0]).line(*corners[1:])
        self._fill(path, line.fill)
        self.strokes += pairwise(path.points)
        if line.style in _PENS:
            self.canvas.path(path, _PENS[line.style], name)
        for start, end in pairwise(path.points) if line.style not in _PENS else ():
            if line.style == "ground":
                ground(self.canvas, start, end, name)
            else:
                self.canvas.path(Path(start).line(*_zigzag(start, end)), Pen.OUTLINE, name)
        if line.label:
            start, end = max(pairwise(path.points), key=lambda piece: round(abs(piece[1] - piece[0]), 3))
            self._label_beside(line.label, start, end, 1.6 if line.style in ("zigzag", "ground") else 0.5)

    def _fill(self, path: Path, fill: str) -> None:
        if fill == "shade":
            self.canvas.path(path, Pen.SHADE)
        elif fill == "hatch":
            section(self.canvas, path.points[:-1], spacing=2.2)

    def _label_beside(self, text: str, start: complex, end: complex, gap: float) -> None:
        side = between(start, end) - self.middle + 0.01 * UP
        self.canvas.label(text, alongside(start, end, side, gap), (between(start, end), side))

    def circle(self, circle: parts.Circle, name: str) -> None:
        positive(radius=circle.radius)
        centre, radius = self.places(circle.centre), circle.radius * self.places.scale
        rim = arc(centre, radius, 0, math.tau)
        self._fill(rim, circle.fill)
        self.strokes += pairwise(rim.points)
        self.canvas.circle(centre, radius, _PENS[circle.style], name)
        if circle.label:
            self.canvas.label(circle.label, chain([(centre, 0j)], around(centre, UP, radius)), (centre, UP + RIGHT))

    def arc(self, curve: parts.Arc, name: str) -> None:
        centre, radius = self.places(curve.centre), curve.radius * self.places.scale
        start, sweep = math.radians(curve.from_), math.radians(curve.sweep)
        self.canvas.path(path := arc(centre, radius, start, sweep), _PENS[curve.style], name)
        self.strokes += pairwise(path.points)
        if curve.head:
            head_on_arc(self.canvas, centre, radius, start + sweep, sweep)
        if curve.label:
            way = cmath.rect(1, start + sweep / 2)
            self.canvas.label(curve.label, around(centre + way * radius, way), (centre + way * radius, way))

    def arrow(self, mark: parts.Arrow, name: str) -> None:
        ends = [self.places(place) for place in (mark.from_, mark.to) if place is not None]
        if len(ends) + (mark.angle is not None) != 2 or (len(ends) == 2 and abs(ends[1] - ends[0]) < 1e-6):
            raise CannotDraw("an arrow runs `from` one point `to` another, or has one of these and an `angle`")
        if mark.angle is None:
            arrow(self.canvas, ends[0], ends[1], name=name)
            self.strokes.append((ends[0], ends[1]))
            if mark.label:
                self._label_beside(mark.label, ends[0], ends[1], 0.7)
            return
        push = mark.to is not None
        ray = turn(mark.angle + (180 if push else 0))
        force_arrow(self.canvas, ends[0], ray, mark.label, name, reach=(0.5, _ARROW), push=push)
        self.strokes.append((ends[0], ends[0] + polar(_ARROW + 4, ray)))

    def point(self, point: parts.Point) -> None:
        at = self.places(point.name)
        ways = [
            end - at
            for stroke in self.strokes
            if abs(stroke[0] - at) + abs(stroke[1] - at) < abs(stroke[1] - stroke[0]) + 0.01
            for end in stroke
        ]
        if point.mark == "hinge":
            pivot(self.canvas, at)
            ways.append(-UP)
            self.strokes.append((at - 4 - 6j, at + 4 - 6j))
        elif point.mark in ("dot", "pin"):
            (pin if point.mark == "pin" else mark_point)(self.canvas, at)
        if point.mark != "hidden":
            name_points(self.canvas, [(point.name, at, widest_gap(ways))], 0.9)

    def angle(self, corner: parts.Corner, name: str) -> None:
        at, first, second = (self.places(place) for place in (corner.at, corner.from_, corner.to))
        if min(abs(first - at), abs(second - at)) < 1e-6:
            raise CannotDraw("the `from` and `to` of an angle must stand apart from its corner")
        start = math.degrees(cmath.phase(first - at))
        sweep = round(math.degrees(cmath.phase((second - at) / (first - at))), 6)
        if abs(sweep) == 90 and not corner.label:
            right_angle(self.canvas, at, first, second, 2.2)
        elif sweep:
            text = corner.label or f"{rounded(abs(sweep))}°"
            mark_angle(self.canvas, at, angle_radius(abs(sweep), 6, 18), start, start + sweep, text, name)

    def dimension(self, size: parts.Dimension, name: str) -> None:
        """Dimension on the given side, beyond whatever has been drawn there, earlier dimensions included."""
        first, second = self.places(size.from_), self.places(size.to)
        out = SIDES.get(size.side) or self._outward(first, second)
        along = out * 1j
        length = abs(dot(second - first, along))
        if length < 1e-6:
            raise CannotDraw(f"a dimension on the side `{size.side}` has no length between its points")
        low, high = sorted(dot(end, along) for end in (first, second))
        furthest = max(dot(end, out) for end in (first, second))
        if size.side != "along":
            for stroke in self.strokes:
                if (
                    max(dot(end, along) for end in stroke) > low + 0.1
                    and min(dot(end, along) for end in stroke) < high - 0.1
                ):
                    furthest = max(furthest, *(dot(end, out) for end in stroke))
        line = out * (furthest + _ROW)
        self.strokes.append((line + along * low, line + along * high))
        if size.value is not None:
            text = stated(size.value, "mm")
        else:
            shown = shared_unit(self.places.amounts, "mm")
            text = with_unit(rounded(length / self.places.scale / shown.size, 5), shown.unit)
        linear(self.canvas, first, second, line, along, size.label or text, name)

    def _outward(self, first: complex, second: complex) -> complex:
        normal = unit(second - first) * 1j
        return normal if cross(second - first, between(first, second) - self.middle - 0.01 * UP) > 0 else -normal


def _zigzag(start: complex, end: complex) -> Iterator[complex]:
    """The corners of a spring or a resistor, after its start."""
    way, length = unit(end - start), min(abs(end - start) * 0.6, 12)
    begin = between(start, end) - way * length / 2
    yield begin
    yield from (begin + way * complex(length * (peak + 0.5) / 8, 1.3 * (-1) ** peak) for peak in range(8))
    yield from (begin + way * length, end)
