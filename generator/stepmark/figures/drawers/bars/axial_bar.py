"""A uniform or stepped bar with axial forces at its sections, and the free body of each part."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise
from string import ascii_uppercase
from typing import Annotated, Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.sections.parts import Length, less
from stepmark.figures.drawers.sections.stresses import Force
from stepmark.figures.drawing.amounts import one_line, rounded, shared_unit, stated, sum_in_letters, terms_of, with_unit
from stepmark.figures.drawing.arrows import arrow
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import letters_of, positive
from stepmark.figures.drawing.dimensions import linear
from stepmark.figures.drawing.hatching import ground
from stepmark.figures.drawing.lettering import SMALL, typeset
from stepmark.figures.drawing.paths import polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.spacing import spread
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, Box
from stepmark.figures.registry import CannotDraw, Label, Measure, drawer

_MOST_PARTS, _ARROW = 5, 9.0


@dataclass(frozen=True)
class Stretch:
    length: Length
    diameter: Length | None = None
    inner_diameter: Length | None = None
    side: Length | None = None
    area: Annotated[Amount, Measure("mm^2")] | None = None
    label: Label = ""

    @property
    def thickness(self) -> float | None:
        return self.diameter or self.side or (self.area**0.5 if self.area else None)

    def words(self) -> str:
        lines = [one_line(self.label)]
        if self.diameter:
            lines.append(f"Ø{stated(self.diameter, 'mm')}")
        if self.inner_diameter:
            lines.append(f"bore Ø{stated(self.inner_diameter, 'mm')}")
        if self.side:
            lines.append(f"{stated(self.side, 'mm')} square")
        if self.area:
            lines.append(stated(self.area, "mm²"))
        return "\n".join(filter(None, lines))


@drawer("axial-bar")
def axial_bar(
    *,
    parts: Sequence[Stretch],
    forces: Sequence[Force] = (),
    pull: Force | None = None,
    fixed: Literal["left", "right", "both"] | None = None,
    letters: str | None = None,
    view: Literal["loaded", "free-body"] = "loaded",
) -> str:
    _check(parts)
    walls = {None: [], "left": [0], "right": [len(parts)], "both": [0, len(parts)]}[fixed]
    acting = _forces(len(parts), walls, forces, pull)
    names = ascii_uppercase[: len(parts) + 1] if letters is None else letters_of(letters, len(parts) + 1)
    canvas = Canvas(PAPER_WIDTH)
    if view == "loaded":
        _loaded(canvas, parts, acting, walls, names)
    elif len(walls) == 2:
        raise CannotDraw("statics alone cannot find the forces in a bar that is fixed at both ends")
    else:
        _free_bodies(canvas, parts, acting, names, from_right=fixed == "left")
    return canvas.svg(NOT_TO_SCALE)


def _check(parts: Sequence[Stretch]) -> None:
    if not 1 <= len(parts) <= _MOST_PARTS:
        raise CannotDraw(f"a bar has from 1 to {_MOST_PARTS} parts")
    for part in parts:
        positive(**{key: size for key, size in vars(part).items() if key != "label"})
        if sum(size is not None for size in (part.diameter, part.side, part.area)) > 1:
            raise CannotDraw("a part has one of `diameter`, `side` and `area`")
        if part.inner_diameter:
            less(part.inner_diameter, part.diameter or 0, "`inner_diameter` needs a larger `diameter`")


def _forces(count: int, walls: Sequence[int], forces: Sequence[Amount], pull: Amount | None) -> list[Amount]:
    """The force at every section, positive to the right."""
    free = [index for index in range(count + 1) if index not in walls]
    if pull is not None and (forces or len(walls) == 2):
        raise CannotDraw("`pull` acts at the free ends, and takes the place of `forces`")
    if pull is not None:
        ends = {0: Amount(-pull, pull.unit, pull.size, pull.letters), count: pull}
        forces = [ends.get(index, Amount(0)) for index in free]
    if forces and len(forces) != len(free):
        raise CannotDraw(f"`forces` needs {len(free)} items: one for each section that is not fixed, with 0 for none")
    unknown = any(force.letters and not force.unit for force in forces)
    if not walls and not unknown and abs(sum(forces)) > 1e-3 * max(map(abs, forces), default=0):
        raise CannotDraw("the `forces` do not balance. Those to the right are positive, and those to the left negative")
    at = dict(zip(free, forces, strict=False))
    return [at.get(index, Amount(0)) for index in range(count + 1)]


def _halves(parts: Sequence[Stretch], least: float, most: float) -> list[float]:
    """Half of each part's printed height. They keep their order of thickness, and a part with no size is the least."""
    sizes = sorted({round(part.thickness or 0, 6) for part in parts})
    steps = max(len(sizes) - 1, 1)
    return [least + (most - least) * sizes.index(round(part.thickness or 0, 6)) / steps for part in parts]


def _loaded(
    canvas: Canvas, parts: Sequence[Stretch], forces: Sequence[Amount], walls: Sequence[int], names: Sequence[str]
) -> None:
    texts = [stated(force, "kN") for force in forces]
    needs = [max(_ARROW, typeset(text, SMALL).width + 2) + 1 for text in texts]
    least = []
    for index, part in enumerate(parts):
        inner = [end for end, sign in ((index, 1), (index + 1, -1)) if 0 < end < len(parts) and forces[end] * sign > 0]
        widths = (typeset(text, SMALL).width + 3 for text in (part.words(), stated(part.length, "mm")))
        least.append(max(15, sum(needs[end] for end in inner) + 1, *widths))
    xs = spread([part.length for part in parts], least, 60 if len(parts) == 1 else 84, 96)
    halves = _halves(parts, 4.7, 8.3 if len(parts) > 2 else 7.1)
    level = -max(halves) - (9.5 if not walls else 10.5)
    for index, (part, half, (left, right)) in enumerate(zip(parts, halves, pairwise(xs), strict=True)):
        canvas.path(polygon(*Box(left, -half, right, half).corners()), Pen.OUTLINE, f"part-{index}")
        if part.inner_diameter:
            for y in (half - 0.8, 0.8 - half):
                canvas.line(complex(left, y), complex(right, y), Pen.DASHED)
        if words := part.words():
            top = complex((left + right) / 2, half)
            canvas.label(words, chain([(top, UP)], around(top, UP, 3)), (top, UP), size=SMALL)
        start, end = (complex(xs[at], -max(halves[max(at - 1, 0) : at + 1]) - 3.4) for at in (index, index + 1))
        linear(canvas, start, end, level * UP, RIGHT, stated(part.length, "mm"), f"length-{index}")
    for index, (x, force) in enumerate(zip(xs, forces, strict=True)):
        half, out = max(halves[max(index - 1, 0) : index + 1]), LEFT if index == 0 else RIGHT
        if index in walls:
            ends = complex(x, half + 3), complex(x, -half - 3)
            ground(canvas, *(ends if index == 0 else ends[::-1]))
        under = complex(x, -half)
        spots = [(under - 1.9j, -out)] if index in walls else [(under, DOWN)]
        canvas.label(names[index], chain(spots, around(under, DOWN)), (under, DOWN))
        if not force:
            continue
        way = RIGHT if force > 0 else LEFT
        # At an end the arrow stands outside the bar, whether it pulls or pushes.
        side = out if index in (0, len(parts)) else way
        far = x + side * _ARROW
        tail, tip = (complex(x), far) if side == way else (far, complex(x))
        arrow(canvas, tail, tip, name=f"force-{index}")
        above = complex(x + side.real * 0.3, 2.6)
        canvas.label(texts[index], [(above, side), (above.conjugate(), side)], (far - side * 4, UP), size=SMALL)


def _free_bodies(
    canvas: Canvas, parts: Sequence[Stretch], forces: Sequence[Amount], names: Sequence[str], *, from_right: bool
) -> None:
    unit, step = shared_unit(forces, "kN"), 48 / max(len(parts), 2)
    halves = _halves(parts, 2.2, 3.4)
    rows = accumulate((2 * half + 4.6 for half in halves), initial=0.0)
    for index, (half, row) in enumerate(zip(halves, rows, strict=False)):
        beyond = (
            [(1, force) for force in forces[index + 1 :]]
            if from_right
            else [(-1, force) for force in forces[: index + 1]]
        )
        tension = sum(sign * force for sign, force in beyond)
        loaded = abs(tension) > 1e-9 * max(map(abs, forces))
        text = with_unit(rounded(abs(tension) / unit, 6), unit.unit)
        if any(force.letters and not force.unit for force in forces):
            text = _in_letters(beyond, tension)
        left, right, y = index * step, index * step + 24, -row - half
        canvas.path(polygon(*Box(left, y - half, right, y + half).corners()), Pen.OUTLINE)
        middle = complex(left + 12, y)
        state = ("Tension" if tension > 0 else "Compression") if loaded else "No force"
        canvas.label(state, [(middle, 0j)], (middle, DOWN), size=SMALL, name=f"state-{index}")
        for x, out, name in ((left, LEFT, names[index]), (right, RIGHT, names[index + 1])):
            face, corner = complex(x, y), complex(x, y + half)
            canvas.label(name, around(corner - out * 1.2, UP), (corner, UP), size=SMALL)
            if loaded:
                far = face + out * _ARROW
                arrow(canvas, *((face, far) if tension > 0 else (far, face)))
                canvas.label(text, around(far, out), (far, out), size=SMALL, name=f"force-{index}-{name}")


def _in_letters(beyond: Sequence[tuple[int, Amount]], tension: float) -> str:
    """The size of the force in a part, from the forces on one side of it."""
    totals: dict[str, float] = {}
    for sign, force in beyond:
        terms = terms_of(force)
        if terms is None or len(terms) > 1 or len({*totals, *terms}) > 1:
            raise CannotDraw("the forces in the parts are worked in letters only if all are multiples of one letter")
        for letter, times in terms.items():
            totals[letter] = totals.get(letter, 0) + abs(times) * (1 if sign * force * tension > 0 else -1)
    return sum_in_letters(totals)
