"""A beam as a question describes it: its supports, its loads and its lettered points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase
from typing import Annotated, Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawing.checks import letters_of, positive
from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.registry import CannotDraw, Measure, Rotation

Metres = Annotated[Amount, Measure("m")]
Intensity = Annotated[Amount, Measure("kN/m")]
MOST_POINTS = 12


@dataclass(frozen=True)
class Support:
    at: Metres
    kind: Literal["simple", "hinge", "roller"] = "simple"


@dataclass(frozen=True)
class Load:
    """A point load, a distributed load or a couple. Forces are positive downwards."""

    force: Annotated[Amount, Measure("kN")] | None = None
    udl: Intensity | None = None
    couple: Annotated[Amount, Measure("kN*m")] | None = None
    at: Metres | None = None
    angle: Annotated[Amount, Measure("deg")] | None = None
    towards: Literal["left", "right"] | None = None
    from_: Metres | None = None
    to: Metres | None = None
    varying_to: Intensity | None = None
    turning: Rotation | None = None

    @property
    def size(self) -> Amount:
        return next(size for size in (self.force, self.udl, self.couple) if size is not None)


_KEYS = {"force": ("at", "angle", "towards"), "udl": ("from", "to", "varying_to"), "couple": ("at", "turning")}


@dataclass(frozen=True)
class Beam:
    """`points` are its ends, supports and the places of its loads, from the left. `walls` index the fixed ends."""

    points: Sequence[Amount]
    letters: Sequence[str]
    supports: Sequence[Support]
    walls: Sequence[int]
    loads: Sequence[Load]

    def index(self, at: float) -> int:
        return min(range(len(self.points)), key=lambda index: abs(self.points[index] - at))

    def extent(self, load: Load) -> tuple[int, int]:
        """The points at which a load starts and ends."""
        if load.at is not None:
            return self.index(load.at), self.index(load.at)
        return self.index(load.from_ or 0), self.index(self.points[-1] if load.to is None else load.to)


def build(
    length: Amount, supports: Sequence[Support] | None, fixed: str | None, loads: Sequence[Load], letters: str | None
) -> Beam:
    positive(length=length)
    if supports is None:
        supports = () if fixed else (Support(Amount(0)), Support(length))
    for load in loads:
        _check(load, length)
    written = [support.at for support in supports]
    written += [at for load in loads for at in (load.at, load.from_, load.to) if at is not None]
    points = [Amount(0), length]
    for at in written:
        if not -1e-9 <= at / length <= 1 + 1e-9:
            raise CannotDraw(f"{numeral(at)} m is off the beam, which is {numeral(length)} m long")
        if all(abs(at - point) > 1e-9 * length for point in points):
            points.append(at)
    if len(points) > MOST_POINTS or len(loads) > 2 * MOST_POINTS:
        raise CannotDraw(f"a beam has room for {MOST_POINTS} points and {2 * MOST_POINTS} loads")
    walls = {None: [], "left": [0], "right": [len(points) - 1], "both": [0, len(points) - 1]}[fixed]
    beam = Beam(sorted(points), (), sorted(supports, key=lambda support: support.at), walls, loads)
    held = [*walls, *(beam.index(support.at) for support in beam.supports)]
    if len(set(held)) < len(held):
        raise CannotDraw("two supports stand at one place")
    if not walls and len(held) < 2:
        raise CannotDraw("a beam needs two supports, or a `fixed` end")
    inclined = any(load.angle is not None and abs(load.angle - 90) > 1e-9 for load in loads)
    if inclined and not walls and all(support.kind != "hinge" for support in supports):
        raise CannotDraw("an inclined load would slide the beam along. Give one support `kind: hinge`")
    return replace(beam, letters=_letters(letters, held, len(points)))


def _check(load: Load, length: float) -> None:
    given = [key.removesuffix("_") for key, value in vars(load).items() if value is not None]
    kinds = [kind for kind in _KEYS if kind in given]
    if len(kinds) != 1:
        raise CannotDraw("each load has one of `force`, `udl` and `couple`")
    if stray := [key for key in given if key not in (kinds[0], *_KEYS[kinds[0]])]:
        raise CannotDraw(f"a `{kinds[0]}` takes no `{stray[0]}`. It takes {', '.join(_KEYS[kinds[0]])}")
    if load.udl is None and load.at is None:
        raise CannotDraw(f"a `{kinds[0]}` needs `at`, its distance from the left end")
    if load.udl is not None and (length if load.to is None else load.to) - (load.from_ or 0) <= 1e-8 * length:
        raise CannotDraw("a `udl` must end to the right of where it starts")
    if load.udl and load.varying_to and load.udl * load.varying_to < 0:
        raise CannotDraw("`udl` and `varying_to` must act the same way")
    if load.angle is not None and not 10 - 1e-9 <= load.angle <= 90 + 1e-9:
        raise CannotDraw("`angle` is between the load and the beam, from 10° to 90°. `towards` says which way it leans")
    if load.towards and load.angle is None:
        raise CannotDraw("`towards` needs the load's `angle` with the beam")


def _letters(letters: str | None, held: Sequence[int], count: int) -> Sequence[str]:
    """By default the supports come first, or a cantilever's wall and its tip; then the rest from the left."""
    if letters is not None:
        return letters_of(letters, count)
    first = sorted(held) if len(held) > 1 else [held[0], count - 1 - held[0]]
    order = [*first, *(index for index in range(count) if index not in first)]
    return [ascii_uppercase[order.index(index)] for index in range(count)]
