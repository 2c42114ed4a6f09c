"""A compound epicyclic train: a sun, a stepped planet and two annuli, in an end view and a section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from stepmark.figures.drawers.gear_train import Member, check_mesh, draw_arm, hatch_rim, members, sun_share
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.hatching import ground
from stepmark.figures.drawing.paths import Path, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.vectors import LEFT, RIGHT, UP, Box, clamp, polar
from stepmark.figures.registry import CannotDraw, Count, drawer

_RADIUS, _RIM, _FACE = 26.0, 2.6, 1.8
# Where the section stands: the arm, the first and the second set of gears, and the second annulus's web.
_ARM, _FIRST, _SECOND, _WEB = 49.0, 58.0, 69.0, 77.0


@dataclass(frozen=True)
class _Radii:
    sun: float
    planet: float
    second_planet: float

    @property
    def arm(self) -> float:
        return self.sun + self.planet

    @property
    def second_annulus(self) -> float:
        return self.arm + self.second_planet


@drawer("epicyclic-compound")
def epicyclic_compound(
    *,
    sun: Count | None = None,
    planet: Count | None = None,
    annulus: Count | None = None,
    second_planet: Count | None = None,
    second_annulus: Count | None = None,
    fixed: Literal["annulus", "second-annulus"] | None = None,
    letters: str = "ABCDEF",
    hide: str = "",
) -> str:
    train = members(
        letters,
        fixed and fixed.replace("-", "_"),
        hide,
        sun=sun,
        planet=planet,
        annulus=annulus,
        second_planet=second_planet,
        second_annulus=second_annulus,
    )
    check_mesh(sun, planet, annulus)
    if second_planet and second_annulus and round(second_annulus) <= round(second_planet):
        raise CannotDraw("the second annulus must have more teeth than the planet that runs in it")
    sun_radius = _RADIUS * clamp(sun_share(sun, planet, annulus), 0.24, 0.4)
    planet_radius = (_RADIUS - sun_radius) / 2
    # The two planets often differ by a tooth or two, which would not show.
    pairs = ((second_planet, planet), (second_annulus, annulus))
    larger = next((round(second) > round(first) for second, first in pairs if second and first), False)
    radii = _Radii(sun_radius, planet_radius, planet_radius + (3.2 if larger else -3.2))

    canvas = Canvas(PAPER_WIDTH)
    _end_view(canvas, train, radii)
    _section(canvas, train, radii)
    gears = [f"{gear.letter}: {gear.teeth}" for gear in train[:-1]]
    canvas.note("; ".join(gears[:3]))
    canvas.note("; ".join(gears[3:]))
    return canvas.svg(NOT_TO_SCALE)


def _end_view(canvas: Canvas, train: Sequence[Member], radii: _Radii) -> None:
    far = radii.arm * UP
    inner, outer = sorted((_RADIUS, radii.second_annulus))
    circles = (
        (0j, radii.sun, -40),
        (far, radii.planet, -25 if radii.planet > radii.second_planet else 190),
        (0j, _RADIUS, 225 if outer == _RADIUS else 250),
        (far, radii.second_planet, 190 if radii.planet > radii.second_planet else -25),
        (0j, radii.second_annulus, 250 if outer == _RADIUS else 225),
    )
    for gear, (centre, radius, degrees) in zip(train, circles, strict=False):
        canvas.circle(centre, radius, Pen.PITCH, gear.name.replace("_", "-"))
        way = polar(1, degrees)
        canvas.callout(gear.letter, (centre + way * radius, -way if radius == inner else way))
        if gear.fixed:
            hatch_rim(canvas, 0j, radius, 305, 1 if radius == outer else -1)
    draw_arm(canvas, (0j, far), ("sun-centre", "planet-centre"))


def _section(canvas: Canvas, train: Sequence[Member], radii: _Radii) -> None:
    sun, planet, annulus, second_planet, second_annulus, arm = train

    def wheel(x: float, low: float, high: float, pen: Pen) -> None:
        canvas.path(polygon(*Box(x - _FACE, low, x + _FACE, high).corners()), pen)

    def letter(member: Member, at: complex, side: complex, text: str = "") -> None:
        canvas.label(text or member.letter, around(at, side), (at, side))

    # The sun's shaft comes in from the left, through the hub on which the arm turns freely.
    canvas.line(complex(_ARM - 12), complex(_FIRST), Pen.BAR)
    wheel(_FIRST, -radii.sun, radii.sun, Pen.PART)
    letter(sun, complex(_FIRST + _FACE, -radii.sun / 2), RIGHT)
    canvas.path(Path(complex(_ARM, 1.6)).line(complex(_ARM, radii.arm), complex(_SECOND, radii.arm)), Pen.BOLD)
    for y in (1.3, -1.3):
        canvas.line(complex(_ARM - 2.5, y), complex(_ARM + 2.5, y), Pen.BOLD)
    letter(arm, complex(_ARM - 0.3, radii.arm / 2), LEFT, f"Arm {arm.letter}")

    # The two planets and the sleeve between them are one piece.
    corners = [
        complex(x, y)
        for xs, y in (
            ((_FIRST - _FACE, _FIRST + _FACE), radii.planet),
            ((_FIRST + _FACE, _SECOND - _FACE), 1.5),
            ((_SECOND - _FACE, _SECOND + _FACE), radii.second_planet),
        )
        for x in xs
    ]
    stepped = [*corners, *(corner.conjugate() for corner in reversed(corners))]
    canvas.path(polygon(*(corner + radii.arm * UP for corner in stepped)), Pen.GREY_PART)
    letter(planet, complex(_FIRST - _FACE, radii.arm + radii.planet / 2), LEFT)
    letter(second_planet, complex(_SECOND + _FACE, radii.arm), RIGHT)

    for member, x, radius in ((annulus, _FIRST, _RADIUS), (second_annulus, _SECOND, radii.second_annulus)):
        for side in (1, -1):
            wheel(x, side * radius, side * (radius + _RIM), Pen.PART)
            if member.fixed:
                edge = complex(x, side * (radius + _RIM))
                ground(canvas, edge + 3.5 * side, edge - 3.5 * side)
        wheel(x, -radius, radius, Pen.THIN)
        letter(member, complex(x - _FACE, -radius), LEFT)
    # The second annulus is carried on a web, and the web on the shaft that leaves to the right.
    rim = radii.second_annulus + _RIM / 2
    web = [complex(x, y) for x, y in ((_SECOND, rim), (_WEB, rim), (_WEB, -rim), (_SECOND, -rim))]
    canvas.path(Path(web[0]).line(*web[1:]), Pen.BOLD)
    canvas.line(complex(_WEB), complex(_WEB + 12), Pen.BAR)
    for x in (_ARM - 8, _WEB + 7):
        for side in (1, -1):
            ground(canvas, complex(x + 2 * side, 1.2 * side), complex(x - 2 * side, 1.2 * side))
