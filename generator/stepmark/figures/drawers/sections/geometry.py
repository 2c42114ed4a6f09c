"""The exact geometry of a plane figure made of simple pieces, some of them cut out."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from stepmark.figures.drawing.vectors import Box, between, cross, dot
from stepmark.figures.registry import CannotDraw

# Gauss's rule of five points on 0 to 1: exact along a straight edge, and to eight figures along half an arc.
_GAUSS = [
    (0.5 + sign * node / 2, weight / 2)
    for node, weight in (
        (0.0, 64 / 225),
        (math.sqrt(5 - 2 * math.sqrt(10 / 7)) / 3, (322 + 13 * math.sqrt(70)) / 900),
        (math.sqrt(5 + 2 * math.sqrt(10 / 7)) / 3, (322 - 13 * math.sqrt(70)) / 900),
    )
    for sign in (1, -1)
]


@dataclass(frozen=True)
class Edge:
    """A straight edge, or with a `centre` an anticlockwise quarter circle between two of its axes."""

    start: complex
    end: complex
    centre: complex | None = None

    def at(self, part: float) -> complex:
        if self.centre is None:
            return between(self.start, self.end, part)
        return self.centre + (self.start - self.centre) * cmath.rect(1, part * math.pi / 2)

    def heading(self, part: float) -> complex:
        """The rate at which `at` changes."""
        return self.end - self.start if self.centre is None else (self.at(part) - self.centre) * 0.5j * math.pi

    def crossing(self, y: float) -> float | None:
        """The part of the way at which it passes a level."""
        if (self.start.imag > y) == (self.end.imag > y):
            return None
        if self.centre is None:
            return (y - self.start.imag) / (self.end.imag - self.start.imag)
        spoke = self.start - self.centre
        rise = math.asin(min(1, abs(y - self.centre.imag) / abs(spoke))) * 2 / math.pi
        return rise if abs(spoke.real) > abs(spoke.imag) else 1 - rise


@dataclass(frozen=True)
class Piece:
    """A shape with its edges anticlockwise. `sign` is -1 if it is cut out."""

    edges: Sequence[Edge]
    sign: int = 1

    @cached_property
    def box(self) -> Box:
        return Box.around(edge.start for edge in self.edges)

    def chords(self, y: float) -> Iterator[tuple[float, int]]:
        """Where a level meets the edges: with 1 at the right of a stretch of the shape, and -1 at its left."""
        for edge in self.edges:
            if (part := edge.crossing(y)) is not None:
                yield edge.at(part).real, 1 if edge.end.imag > edge.start.imag else -1

    def holds(self, point: complex) -> bool:
        left, bottom, right, top = self.box
        within = left < point.real < right and bottom < point.imag < top
        return within and sum(sense for x, sense in self.chords(point.imag) if x > point.real) > 0


def straight(*corners: complex, sign: int = 1) -> Piece:
    if sum(cross(a, b) for a, b in pairwise([*corners, corners[0]])) < 0:
        corners = corners[::-1]
    return Piece([Edge(a, b) for a, b in pairwise([*corners, corners[0]]) if a != b], sign)


def sector(centre: complex, spoke: complex, quarters: int, sign: int = 1) -> Piece:
    """So many quarters of a circle, anticlockwise from a level or upright `spoke`."""
    rim = [centre + spoke * 1j**quarter for quarter in range(quarters + 1)]
    edges = [Edge(a, b, centre) for a, b in pairwise(rim)]
    return Piece(edges if quarters == 4 else [*edges, Edge(rim[-1], centre), Edge(centre, rim[0])], sign)


class Region:
    """The figure that some pieces make. Pieces that overlap, and holes that are not in the material, are refused."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.pieces = pieces
        whole = Box.around(edge.start for piece in pieces for edge in piece.edges)
        self.tiny = 1e-7 * max(whole.width, whole.height)
        if any(min(piece.box.width, piece.box.height) < 1e3 * self.tiny for piece in pieces):
            raise CannotDraw("one part is too small to draw beside the others")
        self.outline: list[Edge] = []
        self.joints: list[Edge] = []
        self._sort_edges()
        if not self.outline:
            raise CannotDraw("the cut-outs leave nothing")
        self.box = Box.around(point for edge in self.outline for point in (edge.start, edge.end))

    def layers(self, point: complex) -> int:
        """1 in the material and 0 outside it."""
        return sum(piece.sign for piece in self.pieces if piece.holds(point))

    def _sort_edges(self) -> None:
        corners = [edge.start for piece in self.pieces for edge in piece.edges]
        seen: list[complex] = []
        for edge in (part for piece in self.pieces for whole in piece.edges for part in self._split(whole, corners)):
            if any(abs(edge.at(0.5) - middle) < self.tiny for middle in seen):
                continue
            seen.append(edge.at(0.5))
            for part in (*self._near_others(edge), 0.002, 0.13, 0.25, 0.5003, 0.63, 0.75, 0.87, 0.998, 0.371):
                across = edge.heading(part) / abs(edge.heading(part)) * 1j * self.tiny
                sides = {self.layers(edge.at(part) + across), self.layers(edge.at(part) - across)}
                if max(sides) > 1:
                    raise CannotDraw("two parts overlap. Move one with `at`, or give it `cut: true` if it is a hole")
                if min(sides) < 0:
                    raise CannotDraw("a cut-out reaches outside the material, or into another cut-out")
            if sides != {0}:
                (self.joints if sides == {1} else self.outline).append(edge)

    def _near_others(self, edge: Edge) -> Iterator[float]:
        """Where along an edge it is abreast of the middle of a piece, since a thin one may cross it there."""
        for piece in self.pieces if len(self.pieces) > 1 else ():
            middle = sum(piece.box.corners()) / 4 + complex(piece.box.width, piece.box.height) * 0.0013
            turned = Edge(edge.start * 1j, edge.end * 1j, None if edge.centre is None else edge.centre * 1j)
            for part in (edge.crossing(middle.imag), turned.crossing(middle.real)):
                if part is not None and 0.002 < part < 0.998:
                    yield part

    def _split(self, edge: Edge, corners: Sequence[complex]) -> Iterator[Edge]:
        """A straight edge in lengths, cut wherever another piece has a corner on it."""
        if edge.centre is not None:
            yield edge
            return
        way, start = edge.end - edge.start, edge.start
        on_it = (corner for corner in corners if abs(cross(way, corner - edge.start)) < self.tiny * abs(way))
        for corner in sorted(on_it, key=lambda corner: dot(corner, way)):
            if min(dot(corner - start, way), dot(edge.end - corner, way)) > self.tiny * abs(way):
                yield Edge(start, corner)
                start = corner
        yield Edge(start, edge.end)

    def _integral(self, across: Callable[[float, float], float], above: float = -math.inf) -> float:
        """An integral over the area above a level, by Green's theorem. `across` is the integrand's integral in x."""
        total = 0.0
        for piece in self.pieces:
            for edge in piece.edges:
                if max(edge.start.imag, edge.end.imag) <= above:
                    continue
                cut = edge.crossing(above)
                low, high = (0, 1) if cut is None else (cut, 1) if edge.end.imag > above else (0, cut)
                half = (high - low) / 2
                for start in (low, low + half):
                    for node, weight in _GAUSS:
                        point, heading = edge.at(start + node * half), edge.heading(start + node * half)
                        total += piece.sign * weight * half * heading.imag * across(point.real, point.imag)
        return total

    @cached_property
    def area(self) -> float:
        return self._integral(lambda x, _: x)

    @cached_property
    def centroid(self) -> complex:
        return complex(self._integral(lambda x, _: x * x / 2), self._integral(lambda x, y: x * y)) / self.area

    @cached_property
    def i_xx(self) -> float:
        return self._integral(lambda x, y: x * (y - self.centroid.imag) ** 2)

    @cached_property
    def i_yy(self) -> float:
        return self._integral(lambda x, _: (x - self.centroid.real) ** 3 / 3)

    def moment_above(self, y: float) -> float:
        """The first moment, about the centroid's level, of the area above a level."""
        return self._integral(lambda x, level: x * (level - self.centroid.imag), y)

    def width_at(self, y: float) -> float:
        return sum(piece.sign * sense * x for piece in self.pieces for x, sense in piece.chords(y))

    def is_symmetric(self, *, upright: bool = True) -> bool:
        """Whether it is its own mirror image in the upright line, or else the level line, through its middle."""
        left, bottom, right, top = self.box
        for edge in self.outline:
            point, across = edge.at(0.371), edge.heading(0.371) / abs(edge.heading(0.371)) * 10j * self.tiny
            for probe in (point + across, point - across):
                image = left + right - probe.conjugate() if upright else (bottom + top) * 1j + probe.conjugate()
                if self.layers(probe) != self.layers(image):
                    return False
        return True
