"""The parts of a lecturer's own sketch, as they are written under `with`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

from stepmark.core.errors import quoted
from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.statics.force import place
from stepmark.figures.drawing.checks import finite, positive
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, polar
from stepmark.figures.registry import CannotDraw, Degrees, Label, Measure

Length = Annotated[Amount, Measure("mm")]
# The name of a point, or [x, y].
Place = str | Sequence[Length]
Stroke = Literal["solid", "thick", "thin", "dashed", "centre"]
Fill = Literal["none", "shade", "hatch"]

SIDES = {"above": UP, "below": DOWN, "left": LEFT, "right": RIGHT}


@dataclass(frozen=True)
class Point:
    """It stands `at` [x, y], or a `length` away at an `angle`. Either is measured `from` a place or the origin."""

    name: str
    at: Sequence[Length] = ()
    from_: Place | None = None
    length: Length | None = None
    angle: Degrees = 0
    mark: Literal["dot", "pin", "hinge", "name", "hidden"] = "name"


@dataclass(frozen=True)
class Line:
    through: Sequence[Place]
    style: Literal["solid", "thick", "thin", "dashed", "centre", "ground", "zigzag"] = "solid"
    closed: bool = False
    fill: Fill = "none"
    label: Label = ""


@dataclass(frozen=True)
class Circle:
    centre: Place
    radius: Length
    style: Stroke = "solid"
    fill: Fill = "none"
    label: Label = ""


@dataclass(frozen=True)
class Arc:
    """It runs anticlockwise if `to` is the greater angle."""

    centre: Place
    radius: Length
    from_: Degrees
    to: Degrees
    style: Stroke = "solid"
    head: bool = False
    label: Label = ""

    @property
    def sweep(self) -> float:
        return round(self.to - self.from_, 6)

    def points(self, places: Places) -> list[complex]:
        positive(radius=self.radius)
        finite(to=self.to, **{"from": self.from_})
        if not 0 < abs(self.sweep) <= 360:
            raise CannotDraw("the `from` and `to` of an arc must differ, by no more than 360°")
        return [places(self.centre) + polar(self.radius, self.from_ + self.sweep * step / 24) for step in range(25)]


@dataclass(frozen=True)
class Arrow:
    from_: Place | None = None
    to: Place | None = None
    angle: Degrees | None = None
    label: Label = ""


@dataclass(frozen=True)
class Text:
    text: Label
    at: Place
    side: Literal["on", "above", "below", "left", "right"] = "on"


@dataclass(frozen=True)
class Dimension:
    from_: Place
    to: Place
    side: Literal["along", "above", "below", "left", "right"] = "along"
    value: Length | None = None
    label: Label = ""


@dataclass(frozen=True)
class Corner:
    at: Place
    from_: Place
    to: Place
    label: Label = ""


class Places:
    """Finds a place on the paper. `amounts` are the lengths seen so far, the first of which gives the sketch's unit."""

    def __init__(self, points: Sequence[Point]) -> None:
        self.named: dict[str, complex] = {}
        self.amounts: list[Amount] = []
        self.scale = 1.0
        for point in points:
            if point.name in self.named or not (0 < len(point.name) <= 12 and point.name.isprintable()):
                raise CannotDraw(f"each point needs a short name of its own, not `{point.name}`")
            if bool(point.at) == (point.length is not None):
                raise CannotDraw(f"point {point.name} needs either `at`, or a `length` and an `angle`")
            finite(angle=point.angle)
            self.amounts += [] if point.length is None else [point.length]
            step = self(point.at) if point.length is None else polar(point.length, point.angle)
            self.named[point.name] = step + (0 if point.from_ is None else self(point.from_))

    def __call__(self, where: Place) -> complex:
        if not isinstance(where, str):
            self.amounts += where
            return place(where, "at") * self.scale
        if where not in self.named:
            known = f" The points so far are {quoted(self.named)}" if self.named else " List it under `points`"
            raise CannotDraw(f"there is no point `{where}`.{known}")
        return self.named[where] * self.scale
