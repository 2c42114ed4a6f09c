"""Space, velocity and acceleration diagrams of a four-bar chain ABCD whose crank AB turns steadily."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from typing import Literal

from stepmark.figures.drawers.linkage_motion import Link, driving_crank
from stepmark.figures.drawing.arrows import turning
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import finite, letters_of, positive, sense_of
from stepmark.figures.drawing.dimensions import from_datum, linear
from stepmark.figures.drawing.lettering import SMALL, numeral
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside
from stepmark.figures.drawing.scales import fit, length_scale
from stepmark.figures.drawing.symbols import PIN, PIVOT_DEPTH, name_points, pin, pivot
from stepmark.figures.drawing.vector_diagram import Node, Vector, vector_diagram
from stepmark.figures.drawing.vectors import (
    DOWN,
    LEFT,
    RIGHT,
    TOLERANCE,
    Box,
    between,
    circles_meet,
    clamp,
    cross,
    dot,
    polar,
    unit,
    widest_gap,
)
from stepmark.figures.registry import CannotDraw, Degrees, Millimetres, Rotation, Rpm, drawer

# The sine of the angle between coupler and rocker below which their motion is out of all proportion.
_TOGGLE = 0.01


@dataclass(frozen=True)
class _Chain:
    """The joints B, C and D. A is at the origin."""

    b: complex
    c: complex
    d: complex
    letters: tuple[str, ...]


@drawer("four-bar")
def four_bar(
    *,
    view: Literal["space", "velocity", "acceleration"] = "space",
    frame: Millimetres,
    crank: Millimetres,
    coupler: Millimetres,
    rocker: Millimetres,
    angle: Degrees,
    speed: Rpm | None = None,
    rotation: Rotation = "clockwise",
    letters: str = "ABCD",
) -> str:
    positive(frame=frame, crank=crank, coupler=coupler, rocker=rocker)
    finite(angle=angle)
    sense, angle = sense_of(rotation), round(angle, 9) % 360
    b, d = polar(crank, angle), complex(frame)
    c = circles_meet(b, coupler, d, rocker)
    if c is None:
        raise CannotDraw(
            f"the chain does not close at {numeral(angle)}°: links of {numeral(coupler)} mm and "
            f"{numeral(rocker)} mm cannot span {numeral(round(abs(d - b), 6))} mm"
        )
    chain = _Chain(b, c, d, letters_of(letters, 4))
    if view == "space":
        return _space(chain, angle, sense)
    driver = driving_crank(b, speed, sense, view)
    diagram = _velocity if view == "velocity" else _acceleration
    return diagram(chain.letters, driver, *_driven(chain, driver))


def _driven(chain: _Chain, crank: Link) -> tuple[Link, Link]:
    """The turning of the coupler and the rocker, which must bring C to the same motion."""
    coupler, rocker = chain.c - chain.b, chain.c - chain.d
    if abs(cross(unit(coupler), unit(rocker))) < _TOGGLE:
        raise CannotDraw("the coupler and the rocker are in line, so the crank cannot drive them")

    def rates(known: complex) -> tuple[float, float]:
        skew = cross(coupler, rocker) / 1000
        return -dot(known, rocker) / skew, -dot(known, coupler) / skew

    omegas = rates(crank.velocity)
    alphas = rates(crank.radial + Link(coupler, omegas[0]).radial - Link(rocker, omegas[1]).radial)
    return Link(coupler, omegas[0], alphas[0]), Link(rocker, omegas[1], alphas[1])


def _space(chain: _Chain, angle: float, sense: int) -> str:
    joints = (0j, chain.b, chain.c, chain.d)
    scale = length_scale(fit(Box.around(joints), 98, 68), full_size_up_to=1.6)
    a, b, c, d = (joint * scale.factor for joint in joints)

    canvas = Canvas(PAPER_WIDTH)
    canvas.line(a, d, Pen.CENTRE)
    # A bracket stands aside for a link that hangs down.
    first, second = (side if unit(link).imag < -0.63 else DOWN for link, side in ((b, LEFT), (c - d, RIGHT)))
    pivot(canvas, a, "a", first)
    pivot(canvas, d, "d", second)
    pin(canvas, b, "b")
    pin(canvas, c, "c")
    sides = (
        widest_gap([b, RIGHT, first]),
        widest_gap([a - b, c - b]),
        widest_gap([b - c, d - c]),
        widest_gap([c - d, LEFT, second]),
    )
    name_points(canvas, zip(chain.letters, (a, b, c, d), sides, strict=True), PIN)
    if angle:
        # An angle past the bracket is marked the short way, below the frame.
        shown = angle if angle <= 200 else angle - 360
        radius = clamp(0.3 * abs(b), 5, 8) if shown > -60 else 8
        from_datum(canvas, a, radius, 0, math.radians(shown), f"{numeral(abs(shown))}°", "angle")
    # An arrow that reached the frame would be taken for the angle's dimension.
    lean = math.copysign(0.17, b.imag + TOLERANCE) if unit(b).real > 0.8 else 0
    turning(canvas, a, max(0.68 * abs(b), 10.5), cmath.phase(b) + lean, sense)
    inside = (a + b + c + d) / 4
    for start, end, name in ((a, b, "crank"), (b, c, "coupler"), (d, c, "rocker")):
        canvas.line(start, end, Pen.BOLD, name)
        middle = between(start, end)
        text = f"{numeral(abs(end - start) / scale.factor)} mm"
        canvas.label(text, alongside(start, end, middle - inside, 0.4), (middle, middle - inside), size=SMALL)
    under = min(-PIVOT_DEPTH, b.imag - 3, c.imag - 3) - 5
    below = PIVOT_DEPTH * DOWN
    linear(canvas, a + below, d + below, under * 1j, RIGHT, f"{numeral(chain.d.real)} mm", "frame")
    return canvas.svg(f"Scale {scale.words}")


def _velocity(letters: tuple[str, ...], crank: Link, coupler: Link, rocker: Link) -> str:
    ends = (0j, crank.velocity, rocker.velocity, 0j)
    a, b, c, d = (Node(*node) for node in zip("abcd", map(str.lower, letters), ends, strict=True))
    _, second, third, _ = letters
    vectors = [
        Vector(a, b, f"*v*_{{{second}}}"),
        Vector(b, c, f"*v*_{{{third}{second}}}"),
        Vector(d, c, f"*v*_{{{third}}}"),
    ]
    return vector_diagram([a, b, c, d], vectors, "m/s", size=(90, 62))


def _acceleration(letters: tuple[str, ...], crank: Link, coupler: Link, rocker: Link) -> str:
    ends = (0j, crank.radial, rocker.acceleration, 0j)
    primed = [f"{letter.lower()}′" for letter in letters]
    a, b, c, d = (Node(*node) for node in zip("abcd", primed, ends, strict=True))
    x, y = Node("coupler-radial", "x", b.at + coupler.radial), Node("rocker-radial", "y", rocker.radial)
    _, second, third, fourth = letters
    vectors = [
        Vector(a, b, f"*a*_{{{second}}}"),
        Vector(b, x, f"*a*^{{r}}_{{{third}{second}}}"),
        Vector(x, c, f"*a*^{{t}}_{{{third}{second}}}"),
        Vector(d, y, f"*a*^{{r}}_{{{third}{fourth}}}"),
        Vector(y, c, f"*a*^{{t}}_{{{third}{fourth}}}"),
        Vector(d, c, f"*a*_{{{third}}}", Pen.OUTLINE),
        Vector(b, c, pen=Pen.DASHED),
    ]
    square = [(x, b, c), (y, d, c)]
    return vector_diagram([a, b, c, d, x, y], vectors, "m/s²", size=(108, 90), square=square)
