"""A section on paper: its outline to proportion, and its dimensions in rows round it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.sections.geometry import Edge, Region
from stepmark.figures.drawers.sections.parts import Round, Shape, Size
from stepmark.figures.drawing.amounts import in_letters, rounded, shared_unit
from stepmark.figures.drawing.arrows import head
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.dimensions import linear
from stepmark.figures.drawing.lettering import SMALL, numeral, typeset
from stepmark.figures.drawing.paths import Path
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside, around
from stepmark.figures.drawing.scales import NOT_TO_SCALE, fit
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, Box, dot, polar
from stepmark.figures.registry import CannotDraw

SIDES = (DOWN, LEFT, UP, RIGHT)


class SectionSheet:
    """Draws shapes within `width` by `height`, with the lower left corner of their material at the origin."""

    def __init__(self, canvas: Canvas, shapes: Sequence[Shape], width: float, height: float) -> None:
        self.canvas, self.shapes = canvas, shapes
        self.region = Region([piece for shape in shapes for piece in shape.pieces])
        self.scale = fit(self.region.box, width, height)
        self.origin = complex(self.region.box.left, self.region.box.bottom)
        self.box = Box(0, 0, self.region.box.width * self.scale, self.region.box.height * self.scale)
        given = [size.amount for shape in shapes for size in shape.sizes if size.amount is not None]
        given += [circle.amount for shape in shapes for circle in shape.rounds]
        self.unit = shared_unit(given, "mm")
        self.in_letters = all(amount.letters for amount in given)
        lettered, plain = ([amount for amount in given if bool(amount.letters) == has] for has in (True, False))
        if lettered and plain and max(lettered) < 0.013 * max(plain) and not any(amount.unit for amount in lettered):
            raise CannotDraw("a letter among numbers needs a size to be drawn at, as in `100 mm as b`")
        self._knees: list[complex] = []
        # How far out from the section each side is taken up.
        self.reach = dict.fromkeys(SIDES, 0.0)

    def at(self, point: complex) -> complex:
        return (point - self.origin) * self.scale

    def beyond(self, side: complex, gap: float = 0.0) -> complex:
        """A point so far outside all that stands on one side."""
        return side * (max(dot(corner, side) for corner in self.box.corners()) + self.reach[side] + gap)

    def text(self, amount: Amount, prefix: str = "") -> str:
        if amount.letters:
            return prefix.removeprefix("R") + in_letters(amount.letters)
        return prefix + numeral(round(abs(amount) / self.unit, 9))

    def computed(self, symbol: str, length: float, *, shown: bool = True) -> str:
        return f"{symbol} = {rounded(length / self.unit)}" if shown and not self.in_letters else symbol

    def finish(self) -> str:
        units = "" if self.in_letters else f"All dimensions in {self.unit.unit}. "
        return self.canvas.svg(units + NOT_TO_SCALE)

    def outline(self, joints: Pen | None = None) -> None:
        for piece in self.region.pieces:
            # A cut-out runs the other way round, which leaves it unshaded.
            self.canvas.path(self._path(piece.edges[:: piece.sign], piece.sign).close(), Pen.SHADE)
            for edge in piece.edges:
                seam = Box.around((self.at(edge.start), self.at(edge.end)))
                if min(seam.width, seam.height) < 1e-6:
                    self.canvas.keep_clear(seam)
        for edge in self.region.outline:
            self.canvas.path(self._path([edge]), Pen.BOLD, "outline")
        for edge in self.region.joints if joints else ():
            self.canvas.path(self._path([edge]), joints or Pen.THIN, "joints")

    def _path(self, edges: Sequence[Edge], sense: int = 1) -> Path:
        path = Path(self.at(edges[0].start if sense > 0 else edges[0].end))
        for edge in edges:
            if edge.centre is None:
                path.line(self.at(edge.end if sense > 0 else edge.start))
            else:
                path.arc(self.at(edge.centre), sense * math.pi / 2)
        return path

    def axis(self, through: complex, way: complex, names: Sequence[str] = (), over: float = 3.0) -> None:
        """A chain line right across the section, level or upright, perhaps with a letter at each end."""
        point = self.at(through)
        for side, name in zip((-way, way), names or ("", ""), strict=True):
            end = point + side * (max(dot(corner - point, side) for corner in self.box.corners()) + over)
            self.canvas.line(point, end, Pen.CENTRE)
            if name:
                self.canvas.label(name, around(end, side), (end, side))
            self.reach[side] = max(self.reach[side], over + 1.5 if name else 0)

    def dimension(self, sizes: Sequence[Size] | None = None, *, avoiding: complex = 0j) -> None:
        """Draws the radii, and these sizes or else the parts' own. None stands on the side that it is `avoiding`."""
        drawn: list[tuple[Size, str]] = []
        for size in self._automatic() if sizes is None else sizes:
            if self.in_letters and (size.amount is None or not size.amount.letters):
                continue
            if size.side == avoiding and not size.across:
                size = replace(size, side=-avoiding)
            low, high = self._ends(size)
            text = self.text(Amount((high - low) / self.scale) if size.amount is None else size.amount, size.prefix)
            if size.across:
                start = self.at(size.start)
                linear(self.canvas, start, self.at(size.end), start, size.side * 1j, text, self._name(size))
            elif high - low > 1e-4 and all(self._name(size) != self._name(other) for other, _ in drawn):
                drawn.append((size, text))
        for side in SIDES:
            self.rows([(size, text) for size, text in drawn if size.side == side])
        for number, circle in enumerate(circle for shape in self.shapes for circle in shape.rounds):
            self._round(circle, f"round-{number}")

    def _ends(self, size: Size) -> tuple[float, float]:
        along = RIGHT if size.side.imag else UP
        low, high = sorted(dot(self.at(point), along) for point in (size.start, size.end))
        return low, high

    def _name(self, size: Size) -> str:
        low, high = (round(end * 100 + 0.013) for end in self._ends(size))
        return f"{'across' if size.across else 'size'}-{'x' if size.side.imag else 'y'}-{low}-{high}"

    def rows(self, sizes: Sequence[tuple[Size, str]], name: str = "") -> None:
        """Draws dimensions on one side, outside what is there already: the shortest nearest, in as few rows as fit."""
        rows: list[list[tuple[Size, str, float, float]]] = []
        for size, text in sorted(sizes, key=lambda pair: round(self._ends(pair[0])[1] - self._ends(pair[0])[0], 4)):
            low, high = self._ends(size)
            needs = typeset(text, SMALL).width + 1.6 if size.side.imag else 3.6
            if high - low < max(needs, 5.13):
                low, high = low - 3.4, high + 3.4 + needs
            clash = [
                number
                for number, row in enumerate(rows)
                if any(low < end - 0.013 and start < high - 0.013 for *_, start, end in row)
            ]
            if (number := max(clash, default=-1) + 1) == len(rows):
                rows.append([])
            rows[number].append((size, text, low, high))
        for row in rows:
            side = row[0][0].side
            line = self.beyond(side, 6.2 if side == DOWN else 4.6)
            for size, text, *_ in row:
                start, end = (self.at(point) for point in (size.start, size.end))
                linear(self.canvas, start, end, line, side * 1j, text, name or self._name(size))
            widest = max(typeset(text, SMALL).width for _, text, *_ in row)
            self.reach[side] += 6.2 if side.imag else 3 + widest

    def _round(self, circle: Round, name: str) -> None:
        """A radius from its centre or a diameter right across; if that is too short to letter, an arrow outside."""
        centre, radius, way = self.at(circle.centre), circle.radius * self.scale, circle.way
        text, tip = self.text(circle.amount, circle.prefix), centre + way * radius
        for arm in (RIGHT, UP):
            self.canvas.line(centre - arm, centre + arm, Pen.THIN)
        if circle.prefix == "R" and radius > 11.03:
            self.canvas.line(centre, tip, Pen.THIN, name)
            head(self.canvas, tip, way)
            self.canvas.label(text, alongside(centre, tip, UP), (tip - way * 3, way), size=SMALL, name=f"{name}-label")
            return
        # The arrow runs out along its radius until it is clear of the material.
        ends = (
            centre + turned * (radius + length)
            for length in (5.03, 8.03, 12.03, 17.03, 24.03, 33.03)
            for turned in self._ways(circle)
        )
        knee = next((end for end in ends if self._is_open(end, typeset(text, SMALL).width)), tip + way * 5)
        self._knees.append(knee)
        way = (knee - centre) / abs(knee - centre)
        level = RIGHT if way.real > 0 else LEFT
        self.canvas.path(Path(centre + way * radius).line(knee, knee + level * 1.5), Pen.LEADER, name)
        head(self.canvas, centre + way * radius, -way)
        self.canvas.label(text, around(knee + level * 1.5, level), (knee, way), size=SMALL, name=f"{name}-label")

    def _ways(self, circle: Round) -> Iterator[complex]:
        """The directions in which a circle has an edge to point at, its own first."""
        for way in (circle.way, *(polar(1, degrees) for degrees in (37, 143, -37, -143, 62, 118, -62, -118))):
            rim = circle.centre + way * circle.radius
            if self.region.layers(rim + way * self.region.tiny) != self.region.layers(rim - way * self.region.tiny):
                yield way

    def _is_open(self, knee: complex, width: float) -> bool:
        """Whether a label at a leader's end would be off the material, the rows of dimensions and other leaders."""
        level = RIGHT if knee.real > self.box.width / 2 else LEFT
        points = [knee + level * run + rise for run in (0, width / 2, width + 2) for rise in (1.6j, -1.6j)]
        on_rows = any(
            self.reach[side] > 5.03 and dot(point - self.beyond(side), side) + self.reach[side] > 3.53
            for side in SIDES
            for point in points
        )
        taken = any(abs(knee - other) < 9.03 for other in self._knees)
        return (
            not on_rows
            and not taken
            and not any(self.region.layers(point / self.scale + self.origin) for point in points)
        )

    def _automatic(self) -> list[Size]:
        """Each part's own sizes on its nearer side, and the place of any part that these leave in doubt."""
        if len(self.shapes) == 1:
            return list(self.shapes[0].sizes)
        sizes = [self._nearer(size, shape) for shape in self.shapes for size in shape.sizes]
        symmetric, box = self.region.is_symmetric(), self.region.box
        middle = complex(box.left + box.right, box.bottom + box.top) / 2
        centred, tiny = False, self.region.tiny
        for along, side in ((RIGHT, DOWN), (UP, LEFT)):
            first = self._stations(self.shapes[0], along)
            datum = 0.0 if any(abs(station) < tiny for station in first) else min(first)
            known, waiting = [datum], list(self.shapes)
            while waiting:
                shape = next((shape for shape in waiting if self._is_tied(shape, along, known)), None)
                if shape is None:
                    shape = waiting[0]
                    if along == RIGHT and symmetric and abs(sum(shape.box.corners()).real / 4 - middle.real) < tiny:
                        centred = True
                    else:
                        written = shape.at[along == UP] if shape.at and abs(datum) < tiny else None
                        sizes.append(Size(self.corner(datum, side), shape.anchor, side, written))
                known += self._stations(shape, along)
                waiting.remove(shape)
        if centred:
            self.axis(middle, UP, over=2.0)
        return sizes

    @staticmethod
    def _stations(shape: Shape, along: complex) -> list[float]:
        """The places along one axis that a part's own sizes tie together."""
        points = chain(shape.box.corners(), [shape.anchor], *((size.start, size.end) for size in shape.sizes))
        return [dot(point, along) for point in points]

    def _is_tied(self, shape: Shape, along: complex, known: Sequence[float]) -> bool:
        """Whether it lines up with something whose place is known. A round hole's centre is always given."""
        if shape.pieces[0].sign < 0 and all(edge.centre is not None for edge in shape.pieces[0].edges):
            return False
        return any(
            abs(station - place) < self.region.tiny for station in self._stations(shape, along) for place in known
        )

    def corner(self, station: float, side: complex) -> complex:
        """The corner or centre at a place along one side that is nearest to that side, for an extension line."""
        along = RIGHT if side.imag else UP
        points = [point for edge in self.region.outline for point in (edge.start, edge.end)]
        points += [circle.centre for shape in self.shapes for circle in shape.rounds]
        there = [point for point in points if abs(dot(point, along) - station) < self.region.tiny]
        edge = along * station + side * max(dot(corner, side) for corner in self.region.box.corners())
        return max(there, key=lambda point: dot(point, side), default=edge)

    def _nearer(self, size: Size, shape: Shape) -> Size:
        if size.across:
            return size

        def gap(side: complex) -> float:
            outermost = max(dot(corner, side) for corner in self.region.box.corners())
            return outermost - max(dot(corner, side) for corner in shape.box.corners())

        side = -size.side if gap(-size.side) < gap(size.side) - self.region.tiny else size.side
        along = RIGHT if side.imag else UP
        start, end = (self.corner(dot(point, along), side) for point in (size.start, size.end))
        return replace(size, start=start, end=end, side=side)
