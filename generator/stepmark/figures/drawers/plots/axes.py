"""The axes of a graph, with round ticks, and the place on paper of any point."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from stepmark.figures.drawing.arrows import head
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.lettering import SMALL, TINY, numeral, typeset
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, Box, clamp
from stepmark.figures.registry import CannotDraw


@dataclass(frozen=True)
class Scale:
    """An axis from `low` to `high`, `length` mm long, with a tick every `step`."""

    low: float
    high: float
    length: float
    step: float

    def at(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low) * self.length

    def ticks(self) -> list[float]:
        first, last = math.ceil(self.low / self.step - 1e-6), math.floor(self.high / self.step + 1e-6)
        return [number * self.step for number in range(first, last + 1)]

    @property
    def crossed_at(self) -> float:
        """Where the other axis stands on paper: at zero if that is in view, and else at the low end."""
        return self.at(0) if self.low <= 0 <= self.high else 0.0


def scale_for(low: float, high: float, length: float, *, upright: bool, widen: bool) -> Scale:
    """A scale with the closest ticks of 1, 2 or 5 whose numbers have room. `widen` takes it out to whole ticks."""
    if not 1e-9 < high - low < 1e10 or high - low < 1e-4 * max(abs(low), abs(high)):
        raise CannotDraw("an axis must run from a lower value to a higher, over a range that its ticks can show")
    decade = 10.0 ** math.floor(math.log10((high - low) / 30.3))
    for step in (times * decade for times in (1, 2, 5, 10, 20, 50, 100, 200, 500)):
        ends = (math.floor(low / step + 1e-6) * step, math.ceil(high / step - 1e-6) * step) if widen else (low, high)
        scale = Scale(*ends, length, step)
        widest = max((typeset(numeral(tick), TINY).width for tick in scale.ticks()), default=0)
        if step / (scale.high - scale.low) * length > (5.53 if upright else max(widest + 3.03, 7.53)):
            break
    return scale


@dataclass(frozen=True)
class Axes:
    x: Scale
    y: Scale

    @property
    def box(self) -> Box:
        return Box(0, 0, self.x.length, self.y.length)

    def at(self, point: complex) -> complex:
        # Far enough out to leave the box at the right slope, and near enough to keep the arithmetic exact.
        return complex(self.x.at(point.real), clamp(self.y.at(point.imag), -1e5, 1e5))

    @property
    def origin(self) -> complex:
        return complex(self.x.crossed_at, self.y.crossed_at)

    def draw(self, canvas: Canvas, titles: Sequence[str], *, grid: bool) -> None:
        origin = self.origin
        for scale, way, title in ((self.x, RIGHT, titles[0]), (self.y, UP, titles[1])):
            start = origin - way * scale.crossed_at
            tip = start + way * (scale.length + 5)
            canvas.line(start, tip - way, Pen.OUTLINE)
            head(canvas, tip, way)
            if way == RIGHT and typeset(title, SMALL).width > 18:
                under = complex(scale.length / 2, -4.6)
                canvas.label(title, around(under, DOWN), (under, DOWN), size=SMALL)
            elif title:
                canvas.label(title, around(tip, way), (tip, way), size=SMALL)
            for tick in scale.ticks() if grid else ():
                foot = way * scale.at(tick)
                canvas.line(foot, foot + (self.y.length * UP if way == RIGHT else self.x.length), Pen.GRID)

    def number(self, canvas: Canvas, scale: Scale, taken: Sequence[float] = ()) -> None:
        """Ticks and their numbers, but for those too near the printed places that are `taken`."""
        way, side = (RIGHT, DOWN) if scale is self.x else (UP, LEFT)
        both_from_zero = all(axis.low <= 0 <= axis.high for axis in (self.x, self.y))
        for tick in scale.ticks():
            text, at = numeral(tick), self.origin + way * (scale.at(tick) - scale.crossed_at)
            room = typeset(text, TINY).width / 2 + 4.03 if way == RIGHT else 3.03
            if any(abs(scale.at(tick) - place) < room for place in taken):
                continue
            if not tick and both_from_zero:
                spots = [(at + aslant * 0.4, aslant) for aslant in (-0.7 - 0.7j, 0.7 - 0.7j) if way == RIGHT]
            else:
                canvas.line(at, at + side, Pen.THIN)
                spots = [(at + side * 0.8 + way * shift, side) for shift in (0, 1.3, -1.3, 2.1, -2.1)]
            canvas.label_if_room(text, spots, size=TINY)
