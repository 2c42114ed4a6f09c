"""The shear force and bending moment diagrams under a beam."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, groupby, pairwise

from stepmark.figures.drawers.beams.results import Results
from stepmark.figures.drawers.beams.sketch import BeamSketch
from stepmark.figures.drawers.beams.statics import Polynomial, Statics, crossings, derivative, value_at
from stepmark.figures.drawing.dimensions import linear
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.paths import Path
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import Spot, around
from stepmark.figures.drawing.symbols import mark_point, sign_mark
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, unit
from stepmark.figures.registry import CannotDraw

SHEAR, MOMENT = 0, 1
_HEIGHT, _LABEL_ROOM = 22.0, 4.6


@dataclass(frozen=True)
class _Place:
    """So far along the stretch that starts at a point."""

    stretch: int
    run: float


class Diagram:
    """One diagram, hung from the level `top`. `arm` is SHEAR or MOMENT."""

    def __init__(self, sketch: BeamSketch, results: Results, arm: int, top: float) -> None:
        self._sketch, self._canvas, self._results, self._arm = sketch, sketch.canvas, results, arm
        self._name = ("sfd", "bmd")[arm]
        self._pieces = self._of(results.statics)
        self._runs = [end - start for start, end in pairwise(sketch.beam.points)]
        self._noise = results.noise(arm)
        self._peaks = self._crossings([derivative(piece) for piece in self._pieces], results.noise(arm - 1))
        self._ends = [_Place(index, run) for index, whole in enumerate(self._runs) for run in (0, whole)]
        values = [0, *map(self._value, self._ends + self._peaks)]
        if max(values) == min(values) and arm == MOMENT:
            raise CannotDraw("no load bends the beam, so it has no diagrams")
        self._scale = _HEIGHT / (max(values) - min(values) or 1)
        self.base = top - _LABEL_ROOM - max(values) * self._scale
        self.bottom = self.base + min(values) * self._scale - _LABEL_ROOM

    def _of(self, statics: Statics) -> Sequence[Polynomial]:
        return (statics.shear, statics.moment)[self._arm]

    def _crossings(self, pieces: Sequence[Polynomial], noise: float) -> list[_Place]:
        return [
            _Place(index, run)
            for index, piece in enumerate(pieces)
            for run in crossings(piece, self._runs[index], noise)
        ]

    def _value(self, place: _Place) -> float:
        value = value_at(self._pieces[place.stretch], place.run)
        return value if abs(value) > self._noise else 0.0

    def _point(self, place: _Place) -> complex:
        left, right = self._sketch.xs[place.stretch : place.stretch + 2]
        x = left + (right - left) * place.run / self._runs[place.stretch]
        return complex(x, self.base + self._value(place) * self._scale)

    def _from_left(self, place: _Place) -> str:
        return self._results.distance(self._sketch.beam.points[place.stretch] + place.run)

    def draw(self) -> list[float]:
        """Draws it, moves `bottom` under its dimensions, and gives the printed places where it crosses zero."""
        self._outline()
        zeros = self._zeros()
        self._signs()
        if self._results.shown:
            self._values()
        for number, place in enumerate(zeros):
            point = self._point(place)
            mark_point(self._canvas, point)
            if self._results.shown:
                self.bottom -= 3.4
                start, name = complex(0, self.bottom + 1), f"{self._name}-zero-{number}"
                linear(self._canvas, start, point, self.bottom * UP, RIGHT, self._from_left(place), name)
                self.bottom -= 1.6
            if self._arm == MOMENT:
                self._contraflexure(place, f"_{{{number + 1}}}" if len(zeros) > 1 else "")
        units = self._results.unit(self._arm)
        title = self._name.upper() + (f"\n({units})" if units else "")
        at = complex(-3, self.base)
        self._canvas.label(title, chain([(at, LEFT), (at - 4, LEFT)], around(at, LEFT)), (at, LEFT), size=SMALL)
        if self._arm == MOMENT and self._results.shown:
            self._greatest()
        return [self._point(place).real for place in zeros]

    def _contraflexure(self, place: _Place, subscript: str) -> None:
        letters, point = self._sketch.beam.letters, self._point(place)
        name = next(letter for letter in "PQRSTUVWXYZMN" if letter not in letters) + subscript
        falling = value_at(derivative(self._pieces[place.stretch]), place.run) < 0
        side = unit(complex(1 if falling else -1, 1))
        self._canvas.label(name, around(point, side, 0.5), (point, side), size=SMALL)
        where = f", {self._from_left(place)} from {letters[0]}" if self._results.shown else ""
        self._canvas.note(f"{name} is a point of contraflexure{where}")

    def lowest(self, index: int) -> float:
        """The level at which the line projected from one of the beam's points ends."""
        return min(self.base, *(self._point(place).imag for place in self._ends[max(2 * index - 1, 0) : 2 * index + 1]))

    def _outline(self) -> None:
        left, right = complex(0, self.base), complex(self._sketch.xs[-1], self.base)
        path = Path(left)
        for piece, first, last in zip(self._pieces, self._ends[::2], self._ends[1::2], strict=True):
            start, end = self._point(first), self._point(last)
            if abs(start - path.points[-1]) > 1e-4:
                path.line(start)
            # A cubic Bézier with these handles is the polynomial itself.
            leaving, arriving = (
                complex(end.real - start.real, value_at(derivative(piece), run) * last.run * self._scale) / 3
                for run in (0, last.run)
            )
            path.cubic(start + leaving, end - arriving, end, steps=12)
        path.line(right)
        self._canvas.path(path, Pen.SHADE)
        self._canvas.path(path, Pen.BOLD, self._name)
        self._canvas.line(left, right, Pen.OUTLINE, f"{self._name}-base")

    def _zeros(self) -> list[_Place]:
        """Where the curve passes through zero. A jump across zero, under a load or a couple, is not among them."""
        zeros = self._crossings(self._pieces, self._noise)
        for before, after in zip(self._ends[1:-1:2], self._ends[2::2], strict=True):
            near = _Place(before.stretch, before.run * 0.99), _Place(after.stretch, self._runs[after.stretch] * 0.01)
            if not self._value(before) and not self._value(after) and self._value(near[0]) * self._value(near[1]) < 0:
                zeros.append(before)
        return sorted(zeros, key=lambda place: (place.stretch, place.run))

    def _signs(self) -> None:
        """A plus or a minus in each area that has room for one."""
        places = (_Place(index, run * step / 16) for index, run in enumerate(self._runs) for step in range(17))
        points = [self._point(place) - self.base * UP for place in places]
        lines = [*self._sketch.xs, *(self._point(place).real for place in self._peaks)]
        for sign, group in groupby(points, key=lambda point: (point.imag > 1e-6) - (point.imag < -1e-6)):
            area = list(group)
            middle = (area[0].real + area[-1].real) / 2
            rooms = [
                (min(abs(other.imag) for other in area if abs(other.real - point.real) < 2.53), point.real)
                for point in area
                if area[0].real + 2.53 < point.real < area[-1].real - 2.53
                and all(abs(point.real - x) > 2.13 for x in lines)
            ]
            room, x = max(
                rooms, key=lambda room: min(room[0], 7) - 0.13 * abs(room[1] - middle - 0.017), default=(0, 0)
            )
            if room > 3.03:
                sign_mark(self._canvas, complex(x, self.base + sign * room / 2), sign)

    def _text(self, place: _Place) -> str:
        return self._results.signed(lambda found: value_at(self._of(found)[place.stretch], place.run), self._arm)

    def _values(self) -> None:
        """The value on each side of every point, once where the two are the same, and at every peak."""
        sides = [(place, LEFT if place.run else RIGHT) for place in self._ends]
        labels: list[tuple[_Place, complex]] = [(place, 0j) for place in self._peaks]
        for _, group in groupby(sides, key=lambda side: side[0].stretch + bool(side[0].run)):
            pair = list(group)
            same = len(pair) == 1 or self._text(pair[0][0]) == self._text(pair[1][0])
            labels += [(pair[0][0], 0j)] if same else pair
        for number, (place, side) in enumerate(labels):
            value, point = self._value(place), self._point(place)
            level = all(
                abs(term) * self._runs[place.stretch] <= self._noise for term in self._pieces[place.stretch][1:]
            )
            if level and place.run:
                continue
            if level and not place.run:
                point, side = self._point(_Place(place.stretch, self._runs[place.stretch] / 2)), 0j
            if value or (self._results.in_letters and self._text(place) != "0"):
                out = DOWN if value < 0 else UP
                name = f"{self._name}-value-{number}"
                spots = _beside(point, out, side)
                self._canvas.label(self._text(place), spots, (point, out + side), size=SMALL, name=name)

    def _greatest(self) -> None:
        beam = self._sketch.beam
        for sign, word in ((1, "sagging"), (-1, "hogging")):
            most = max(sign * self._value(place) for place in self._ends + self._peaks)
            if most <= 0:
                continue
            places = [place for place in self._ends + self._peaks if sign * self._value(place) > most - self._noise]
            wheres = dict.fromkeys(
                f"{self._from_left(place)} from {beam.letters[0]}"
                if place in self._peaks
                else beam.letters[place.stretch + bool(place.run)]
                for place in places
            )
            at = places[0]
            size = self._results.size(lambda found, at=at: value_at(found.moment[at.stretch], at.run), MOMENT)  # type: ignore[misc]
            self._canvas.note(f"Greatest {word} moment = {size}, at {' and '.join(wheres)}", word)


def _beside(point: complex, out: complex, side: complex) -> Iterator[Spot]:
    """Spots by a corner of the diagram, outside it if they can be. A value at a jump keeps to its own `side`."""
    if side:
        yield from ((point + out * lift, side) for lift in (1.9, 2.7, 3.6, 4.6, -2.1, -3.1, -4.6))
    yield from ((point + out * lift, out) for lift in (0, 0.8))
    for lift in () if side else (1.9, 0, 2.9):
        yield from ((point + out * lift, way) for way in (RIGHT, LEFT))
    yield point + out * 2.1, out
