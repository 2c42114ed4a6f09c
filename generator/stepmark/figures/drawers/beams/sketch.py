"""The beam itself, with its supports or reactions, loads, letters and dimensions. Its underside is at y = 0."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, pairwise

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.beams.model import Beam, Load
from stepmark.figures.drawers.beams.results import Results
from stepmark.figures.drawers.beams.statics import Statics
from stepmark.figures.drawing.amounts import apart, shared_unit, stated
from stepmark.figures.drawing.arrows import LARGE_HEAD, arrow, head
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.dimensions import angular, linear
from stepmark.figures.drawing.hatching import ground
from stepmark.figures.drawing.lettering import SMALL, typeset
from stepmark.figures.drawing.paths import arc, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import Spot, around
from stepmark.figures.drawing.spacing import spread
from stepmark.figures.drawing.symbols import mark_point, pin
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, Box, polar, unit

_DEPTH, _BAND, _COUPLE = 1.8, 4.6, 4.6


class BeamSketch:
    """Draws a beam. `xs` has the printed place of each of its points. `pushed` are those with a force along it."""

    def __init__(self, canvas: Canvas, beam: Beam, pushed: Sequence[float] = ()) -> None:
        self.canvas, self.beam = canvas, beam
        self._unit = shared_unit(reversed(beam.points), "m")
        self._gaps = [apart(start, end, self._unit) for start, end in pairwise(beam.points)]
        least = [max(13, typeset(text, SMALL).width + 3) for text in self._gaps]
        for load in beam.loads:
            first, last = beam.extent(load)
            if load.udl is not None and last == first + 1:
                least[first] = max(least[first], 16)
            if _leans(load) and 0 <= (under := first - 1 if _tail_side(load) < 0 else first) < len(least):
                least[under] = max(least[under], 23)
        for index in map(beam.index, pushed):
            for beside in range(max(index - 1, 0), min(index + 1, len(least))):
                least[beside] = max(least[beside], 17)
        self.xs = spread([end - start for start, end in pairwise(beam.points)], least, 88, 96)
        # The height of the distributed loads over each stretch.
        self._tops = [_DEPTH for _ in self._gaps]
        outline = Box(0, 0, self.xs[-1], _DEPTH)
        canvas.path(polygon(*outline.corners()), Pen.GREY_PART, "beam")

    def loads(self) -> None:
        distributed = [load for load in self.beam.loads if load.udl or load.varying_to]
        distributed.sort(key=lambda load: self.beam.extent(load)[0] - self.beam.extent(load)[1])
        heaviest = max((abs(load.size) for load in distributed), default=0)
        spread_out = [(load, self._band(load, heaviest)) for load in distributed]
        # Where the last upright arrow at each point ends, since another there stands on it.
        stacked: dict[int, complex] = {}
        for load in self.beam.loads:
            if load.force:
                self._force(load, stacked)
        for load in self.beam.loads:
            if load.couple:
                clockwise = (load.couple > 0) != (load.turning == "anticlockwise")
                self._couple(self.beam.extent(load)[0], stated(load.couple, "kN·m"), clockwise=clockwise)
        for load, (start, end) in spread_out:
            if load.varying_to is None:
                self.canvas.label(
                    stated(load.size, "kN/m"), self._over(start, end), ((start + end) / 2, UP + 0.4), size=SMALL
                )
                continue
            for size, corner in ((load.size, start), (load.varying_to, end)):
                if size:
                    self.canvas.label(stated(size, "kN/m"), around(corner, UP), (corner, UP), size=SMALL)

    def _band(self, load: Load, heaviest: float) -> tuple[complex, complex]:
        """Draws a distributed load on any that are there already, and gives the ends of its top."""
        first, last = self.beam.extent(load)
        base, left, right = max(self._tops[first:last]), self.xs[first], self.xs[last]
        sizes = (load.size, load.size if load.varying_to is None else load.varying_to)
        tallest = 2 * _BAND if load.varying_to is not None else _BAND if abs(load.size) > 0.999 * heaviest else 3.0
        low, high = (tallest * abs(size) / max(map(abs, sizes)) for size in sizes)
        start, end = complex(left, base + low), complex(right, base + high)
        self.canvas.line(start, end, Pen.OUTLINE)
        if base > _DEPTH:
            self.canvas.line(complex(left, base), complex(right, base), Pen.THIN)
        places = [right]
        for a, b in pairwise(self.xs[first : last + 1]):
            count = max(2, round((b - a) / 4.03))
            places += [a + (b - a) * number / count for number in range(count)]
        for x in places:
            foot, top = complex(x, base), start + (end - start) * (x - left) / (right - left)
            self.canvas.line(foot, top, Pen.THIN)
            if abs(top - foot) > 2.03:
                head(self.canvas, *((foot, DOWN) if sum(sizes) > 0 else (top, UP)), 1.7)
        self._tops[first:last] = [base + tallest for _ in range(first, last)]
        return start, end

    def _over(self, start: complex, end: complex) -> Iterator[Spot]:
        """Over the middle of a distributed load if no point load is near, or else of its widest stretch."""
        inside = [x for x in self.xs if start.real <= x <= end.real]
        stretches = sorted(pairwise(inside), key=lambda ends: round(ends[0] - ends[1], 3))
        for part in (0.5, 0.3, 0.7):
            for left, right in ((start.real, end.real), *stretches):
                yield complex(left + (right - left) * part, start.imag), UP

    def _top(self, index: int) -> float:
        return max(self._tops[max(index - 1, 0) : index + 1])

    def _force(self, load: Load, stacked: dict[int, complex]) -> None:
        index = self.beam.extent(load)[0]
        foot, side, degrees = complex(self.xs[index], _DEPTH), _tail_side(load), load.angle or 90
        way = polar(1, 90 - side * (90 - degrees))
        # Over a distributed load, a slanting arrow's angle is marked where it comes clear.
        clear = foot + way * min((self._top(index) - _DEPTH) / way.imag, 14)
        far = clear + way * (14 if _leans(load) else 9 if self._top(index) == _DEPTH else 6)
        if not _leans(load):
            if index in stacked:
                foot, far = stacked[index] + 0.8j, stacked[index] + 7.8j
            stacked[index] = far
        arrow(self.canvas, *((far, foot) if load.size > 0 else (foot, far)))
        spots = chain([(far, UP)], around(far, way))
        self.canvas.label(stated(load.size, "kN"), spots, (far, way), size=SMALL)
        if load.angle and _leans(load):
            if clear != foot or index in (0, len(self._gaps)):
                self.canvas.line(clear, clear + side * 8, Pen.THIN)
            text = stated(load.angle, "°")
            start, sweep = (0 if side > 0 else math.pi), side * math.radians(degrees)
            angular(self.canvas, clear, 6.1, start, sweep, text, f"angle-{self.beam.loads.index(load)}")

    def force_along(self, at: float, force: Amount) -> None:
        """A force to the right, or to the left if it is negative, drawn just over the beam."""
        tip = complex(self.xs[self.beam.index(at)] - math.copysign(0.9, force), _DEPTH + 1.6)
        tail = tip - math.copysign(9, force)
        arrow(self.canvas, tail, tip)
        spots = [(tip + 2.3j, unit(tail - tip)), *around(tail, UP)]
        self.canvas.label(stated(force, "kN"), spots, (tail, UP), size=SMALL)

    def _couple(self, index: int, text: str, *, clockwise: bool, middle: float = 90) -> None:
        centre, sense = complex(self.xs[index], _DEPTH / 2), -1 if clockwise else 1
        sweep = sense * math.radians(230 if middle == 90 else 150)
        start = math.radians(middle) - sweep / 2
        self.canvas.path(arc(centre, _COUPLE, start, sweep - sense * 0.55), Pen.BOLD)
        tip, behind = (cmath.rect(_COUPLE, start + sweep - sense * back) for back in (0, LARGE_HEAD / _COUPLE))
        head(self.canvas, centre + tip, tip - behind, LARGE_HEAD)
        mark_point(self.canvas, centre)
        side = polar(1, 90 + (middle - 90) / 2)
        self.canvas.label(text, around(centre, side, _COUPLE), (centre + side * _COUPLE, side), size=SMALL)

    def supports(self) -> float:
        """Draws the supports, and gives the level below which all is clear."""
        for index in self.beam.walls:
            ends = complex(self.xs[index], _DEPTH + 5), complex(self.xs[index], -5)
            ground(self.canvas, *(ends if index == 0 else ends[::-1]))
        for support in self.beam.supports:
            at = complex(self.xs[self.beam.index(support.at)])
            height = 3.2 if support.kind == "roller" else 4.6
            self.canvas.path(polygon(at, at + complex(-2.4, -height), at + complex(2.4, -height)), Pen.PART)
            ground(self.canvas, at + complex(-3.6, -4.6), at + complex(3.6, -4.6))
            if support.kind != "simple":
                pin(self.canvas, at)
            for x in (-1.5, 0, 1.5) if support.kind == "roller" else ():
                self.canvas.circle(at + complex(x, -3.9), 0.62, Pen.PIN)
        return -6.2

    def reactions(self, results: Results) -> float:
        """Draws the reactions the way that they act, and gives the level below which all is clear."""

        def named(symbol: str, index: int, read: Callable[[Statics], float], arm: int = 0, gap: str = " ") -> str:
            name = f"*{symbol}*_{{{self.beam.letters[index]}}}"
            return f"{name} ={gap}{results.size(read, arm)}" if results.shown else name

        statics, lowest = results.statics, -12.0
        inclined = abs(statics.rightward) > statics.noise
        hinges = (self.beam.index(support.at) for support in self.beam.supports if support.kind == "hinge")
        hinge = next(chain(self.beam.walls, hinges), None)
        held = {self.beam.index(results.beam.points[own]): own for own in statics.upward}
        close = len(held) == 2 and self.xs[max(held)] - self.xs[min(held)] < 26
        for index, own in held.items():
            force = statics.upward[own]
            top, foot = complex(self.xs[index]), complex(self.xs[index], -8)
            arrow(self.canvas, *((top, foot) if force < -statics.noise else (foot, top)))
            symbol = "V" if inclined and index == hinge else "R"
            text = named(symbol, index, lambda found, own=own: found.upward[own], gap="\n" if close else " ")  # type: ignore[misc]
            lowest = min(lowest, -9.3 - typeset(text, SMALL).height)
            self.canvas.label(text, around(foot, DOWN), (foot, DOWN), size=SMALL, name=f"reaction-{index}")
        if inclined and hinge is not None:
            out = LEFT if hinge < len(self._gaps) / 2 else RIGHT
            near = complex(self.xs[hinge], _DEPTH / 2 if hinge in (0, len(self._gaps)) else -1.4)
            far = near + out * 10
            arrow(self.canvas, *((far, near) if statics.rightward * out.real < 0 else (near, far)), name="thrust-arrow")
            text = named("H", hinge, lambda found: found.rightward, gap="\n")
            spots = chain(
                [(far - out * 2 + 0.6j, UP), (far + 0.6j, UP)], around(far - out * 2, DOWN, 0.6), around(far, out)
            )
            self.canvas.label(text, spots, (far, out + DOWN), size=SMALL, name="thrust")
        for index in self.beam.walls:
            text = named("M", index, lambda found: found.clockwise, 1, "\n")
            self._couple(index, text, clockwise=statics.clockwise > results.noise(1), middle=0 if index else 180)
        return lowest

    def letters(self) -> None:
        held = [*self.beam.walls, *(self.beam.index(support.at) for support in self.beam.supports)]
        for index, letter in enumerate(self.beam.letters):
            at = complex(self.xs[index])
            out = LEFT if index == 0 else RIGHT
            spots: list[Spot] = [(at, DOWN)]
            if index in held:
                beside = [(at + side * gap - 2j, side) for gap in (0.5, 1.6, 2.4) for side in (out, -out)]
                spots = [(at + out * 0.7 + 0.6j, out), *beside]
            if letter:
                self.canvas.label(letter, chain(spots, around(at, DOWN, 1.5)), (at, DOWN + out))

    def dimensions(self, clear: float) -> float:
        """Draws the chain of dimensions under the level `clear`, and gives the level of its last line."""
        level = clear - 4.6
        rows: list[Sequence[tuple[int, int, str]]] = [
            [(index, index + 1, text) for index, text in enumerate(self._gaps) if text]
        ]
        length = self.beam.points[-1]
        if len(self._gaps) > 1 and (length.letters or not all(self._gaps)):
            rows.append([(0, len(self._gaps), stated(length, "m"))])
        for row in filter(None, rows):
            for first, last, text in row:
                start, end = (complex(self.xs[index], clear + 0.6) for index in (first, last))
                linear(self.canvas, start, end, level * UP, RIGHT, text, f"from-{first}-to-{last}")
            level -= 5.5
        held = [*self.beam.walls, *(self.beam.index(support.at) for support in self.beam.supports)]
        for index, x in enumerate(self.xs):
            if index not in held:
                self.canvas.line(
                    complex(x, -4.4 if self.beam.letters[index] else -1), complex(x, clear - 0.4), Pen.CONSTRUCTION
                )
        return level + 5.5


def _leans(load: Load) -> bool:
    return load.angle is not None and load.angle < 90 - 1e-9


def _tail_side(load: Load) -> int:
    """1 if a slanting load's arrow lies to the right of its point, and -1 if to the left."""
    return 1 if (load.towards == "left") == (load.size > 0) else -1
