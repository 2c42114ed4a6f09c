"""The space diagram and the force polygon of masses that turn in one plane."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from string import ascii_lowercase
from typing import Annotated, Literal

from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import finite, positive
from stepmark.figures.drawing.dimensions import from_datum
from stepmark.figures.drawing.lettering import SMALL, numeral
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.scales import fit, length_scale
from stepmark.figures.drawing.symbols import PIN, mark_point, name_points, pin
from stepmark.figures.drawing.vector_diagram import Node, Vector, vector_diagram
from stepmark.figures.drawing.vectors import RIGHT, Box, polar, unit, widest_gap
from stepmark.figures.registry import CannotDraw, Degrees, Millimetres, Number, drawer

_BALL = 2.6
_FIRST_ARC, _ARC_SPACING = 6.0, 2.4
# With more angles than this the arcs are a thicket, and each label states its own angle.
_MOST_ARCS = 5
_CORNERS = ascii_lowercase.replace("o", "")


@dataclass(frozen=True)
class _Mass:
    name: str
    at: complex
    degrees: float
    # What the figure says of the mass, its radius and its angle.
    mass: str
    radius: str
    angle: str


@drawer("balancing")
def balancing(
    *,
    view: Literal["space", "force-polygon"] = "space",
    masses: Sequence[Annotated[float, Number("kg")]],
    radii: Sequence[Millimetres],
    angles: Sequence[Degrees],
    balance_radius: Millimetres | None = None,
) -> str:
    if not len(masses) == len(radii) == len(angles) > 0:
        counts = f"{len(masses)}, {len(radii)} and {len(angles)}"
        raise CannotDraw(f"`masses`, `radii` and `angles` need one value for each mass, and have {counts}")
    positive(balance_radius=balance_radius)
    given, forces = [], []
    for number, (mass, radius, angle) in enumerate(zip(masses, radii, angles, strict=True), start=1):
        positive(masses=mass, radii=radius)
        finite(angles=angle)
        degrees = round(angle, 9) % 360
        words = f"*m*_{{{number}}} = {numeral(mass)} kg", f"*r*_{{{number}}} = {numeral(radius)} mm"
        given.append(_Mass(str(number), polar(radius, degrees), degrees, *words, f"{numeral(degrees)}°"))
        forces.append(mass * given[-1].at / 1000)
    balanced = abs(sum(forces)) < 1e-6 * sum(map(abs, forces))
    if view == "force-polygon":
        return _polygon(forces, balanced)
    if balance_radius is not None:
        if balanced:
            raise CannotDraw("the masses are already in balance, so there is no balancing mass to draw")
        degrees = round(math.degrees(cmath.phase(-sum(forces))), 6) % 360
        words = "*m*_{B}", f"*r*_{{B}} = {numeral(balance_radius)} mm"
        given.append(_Mass("balance", polar(balance_radius, degrees), degrees, *words, "*θ*_{B}"))
    return _space(given)


def _space(masses: list[_Mass]) -> str:
    furthest = max(abs(mass.at) for mass in masses)
    reach = Box.around([0j, *(mass.at for mass in masses)])
    # The labels need about 22 mm on each side, and the datum runs out to the right.
    scale = length_scale(min(fit(reach.grown(furthest / 100), 78, 92), 62 / furthest), full_size_up_to=1.3)
    turned = sorted((mass for mass in masses if mass.degrees), key=lambda mass: mass.degrees)
    # The longer an arc the nearer it is to the centre, which leaves the end of each open for its figure.
    arcs = {mass.name: _FIRST_ARC + _ARC_SPACING * n for n, mass in enumerate(reversed(turned))}
    widest = max(arcs.values(), default=0)
    in_the_way = any(abs(mass.at) * scale.factor - _BALL < arcs.get(mass.name, widest) + 0.53 for mass in masses)
    if len(arcs) > _MOST_ARCS or in_the_way:
        arcs = {}

    canvas = Canvas(PAPER_WIDTH)
    on_datum = [abs(mass.at) * scale.factor + _BALL for mass in masses if abs(unit(mass.at) - 1) < 0.2]
    datum = max([20.0, *on_datum]) + 4 + 0j
    canvas.line(0j, datum, Pen.CENTRE, "datum")
    pin(canvas, 0j, "centre")
    free = widest_gap([RIGHT, *(mass.at for mass in masses)])
    name_points(canvas, [("O", 0j, free), ("X", datum - PIN, RIGHT)], PIN)
    covered = 0.0
    for mass in turned:
        if radius := arcs.get(mass.name):
            sweep = math.radians(mass.degrees)
            from_datum(canvas, 0j, radius, 0, sweep, mass.angle, f"angle-{mass.name}", covered=covered)
            covered = sweep
    for mass in masses:
        at, way, added = mass.at * scale.factor, unit(mass.at), mass.name == "balance"
        canvas.line(0j, at - way * min(_BALL, abs(at)), Pen.BOLD_DASHED if added else Pen.BOLD)
        canvas.circle(at, _BALL, Pen.PART if added else Pen.GREY_PART, f"mass-{mass.name}")
        mark_point(canvas, at)
        text = f"{mass.mass}\n{mass.radius}" + ("" if arcs or not turned else f"\nat {mass.angle}")
        canvas.label(text, around(at, way, _BALL), (at, way), size=SMALL)
    return canvas.svg(f"Scale {scale.words}")


def _polygon(forces: list[complex], balanced: bool) -> str:
    nodes = [Node("corner-0", "o", 0j)]
    for index, at in enumerate(accumulate(forces)):
        again, letter = divmod(index, len(_CORNERS))
        nodes.append(Node(f"corner-{index + 1}", _CORNERS[letter] + "′" * again, at))
    vectors = [
        Vector(tail, tip, f"*m*_{{{number}}}*r*_{{{number}}}")
        for number, (tail, tip) in enumerate(pairwise(nodes), start=1)
    ]
    if balanced:
        note = "The polygon closes: the masses are in balance"
    else:
        vectors.append(Vector(nodes[-1], nodes[0], "*m*_{B}*r*_{B}", Pen.BOLD_DASHED))
        note = f"The closing side, from {nodes[-1].letter} to o, is *m*_{{B}}*r*_{{B}}"
    return vector_diagram(nodes, vectors, "kg·m", size=(100, 80), notes=[note])
