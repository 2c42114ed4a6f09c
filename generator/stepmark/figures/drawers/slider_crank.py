"""Space, velocity and acceleration diagrams of a slider-crank chain whose crank turns steadily."""

from __future__ import annotations

import cmath
import math
from typing import Literal

from stepmark.figures.drawers.klein import klein
from stepmark.figures.drawers.linkage_motion import Link, driving_crank
from stepmark.figures.drawers.slider_crank_layout import SliderCrank, assemble, draw_links
from stepmark.figures.drawing.arrows import turning
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.dimensions import from_datum
from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.scales import fit, length_scale
from stepmark.figures.drawing.symbols import PIN, name_points, pivot
from stepmark.figures.drawing.vector_diagram import Node, Vector, vector_diagram
from stepmark.figures.drawing.vectors import DOWN, UP, Box, between, clamp, unit, widest_gap
from stepmark.figures.registry import Degrees, Millimetres, Rotation, Rpm, drawer


@drawer("slider-crank")
def slider_crank(
    *,
    view: Literal["space", "velocity", "acceleration", "klein"] = "space",
    crank: Millimetres,
    rod: Millimetres,
    angle: Degrees,
    speed: Rpm | None = None,
    point: Millimetres | None = None,
    rotation: Rotation = "clockwise",
    letters: str = "OCPG",
) -> str:
    chain = assemble(crank, rod, angle, point, rotation, letters)
    if view == "space":
        return _space(chain)
    if view == "klein":
        return klein(chain)
    driver = driving_crank(chain.crank_pin, speed, chain.sense, view)
    # The slider neither rises nor falls, which fixes the rod's turning.
    span = chain.slider - chain.crank_pin
    omega = -1000 * driver.velocity.imag / span.real
    alpha = -1000 * (driver.radial + Link(span, omega).radial).imag / span.real
    diagram = _velocity if view == "velocity" else _acceleration
    return diagram(chain, driver, Link(span, omega, alpha))


def _space(chain: SliderCrank) -> str:
    crank, rod = abs(chain.crank_pin), abs(chain.slider - chain.crank_pin)
    scale = length_scale(fit(Box(chain.slider.real, -crank, crank, crank), 106, 70), full_size_up_to=1.6)
    c, p, radius = chain.crank_pin * scale.factor, chain.slider * scale.factor, crank * scale.factor

    canvas = Canvas(PAPER_WIDTH)
    draw_links(canvas, chain, scale.factor)
    canvas.circle(0j, radius, Pen.DASHED, "crank-circle")
    canvas.line(p - 7, complex(radius + 2), Pen.CENTRE)
    # The bracket stands on the side that the crank has left free.
    bracket = UP if c.imag < -0.5 * radius + 0.01 else DOWN
    pivot(canvas, 0j, towards=bracket)
    outside = unit(c) + (0.6j if c.imag > -1e-6 else -0.6j)
    turning(canvas, 0j, radius + 2.5, cmath.phase(-bracket + 1.2 if c.real < 1e-6 else 1.2 * bracket + 1), chain.sense)

    centre, crank_pin, _, marked = chain.letters
    points = [(centre, 0j, widest_gap([c, -1, bracket])), (crank_pin, c, outside)]
    sizes = {centre + crank_pin: crank, crank_pin + chain.letters[2]: rod}
    if chain.part is not None:
        points.append((marked, between(c, p, chain.part), UP if c.imag > -1e-6 else DOWN))
        sizes[crank_pin + marked] = chain.part * rod
    name_points(canvas, points, PIN)
    if chain.angle:
        sweep = chain.sense * math.radians(chain.angle)
        arc = clamp(0.45 * radius, 4, 9) if chain.angle < 170 else 7.5
        from_datum(canvas, 0j, arc, math.pi, sweep, f"{numeral(chain.angle)}°", "angle")
    canvas.note(", ".join(f"{name} = {numeral(size)} mm" for name, size in sizes.items()))
    return canvas.svg(f"Scale {scale.words}")


def _velocity(chain: SliderCrank, crank: Link, rod: Link) -> str:
    centre, crank_pin, slider, marked = chain.letters
    o = Node("crank-centre", centre.lower(), 0j)
    c = Node("crank-pin", crank_pin.lower(), crank.velocity)
    p = Node("slider", slider.lower(), c.at + rod.velocity)
    nodes = [o, c, p]
    vectors = [
        Vector(o, c, f"*v*_{{{crank_pin}}}"),
        Vector(c, p, f"*v*_{{{slider}{crank_pin}}}"),
        Vector(o, p, f"*v*_{{{slider}}}"),
    ]
    if chain.part is not None:
        nodes.append(Node("point", marked.lower(), between(c.at, p.at, chain.part)))
        vectors.append(Vector(o, nodes[-1], f"*v*_{{{marked}}}", Pen.OUTLINE))
    return vector_diagram(nodes, vectors, "m/s", size=(85, 62))


def _acceleration(chain: SliderCrank, crank: Link, rod: Link) -> str:
    centre, crank_pin, slider, marked = chain.letters
    o = Node("crank-centre", f"{centre.lower()}′", 0j)
    c = Node("crank-pin", f"{crank_pin.lower()}′", crank.radial)
    x = Node("rod-radial", "x", c.at + rod.radial)
    p = Node("slider", f"{slider.lower()}′", c.at + rod.acceleration)
    nodes = [o, c, p, x]
    relative = f"_{{{slider}{crank_pin}}}"
    vectors = [
        Vector(o, c, f"*a*_{{{crank_pin}}}"),
        Vector(c, x, f"*a*^{{r}}{relative}"),
        Vector(x, p, f"*a*^{{t}}{relative}"),
        Vector(o, p, f"*a*_{{{slider}}}"),
        Vector(c, p, pen=Pen.DASHED),
    ]
    if chain.part is not None:
        nodes.append(Node("point", f"{marked.lower()}′", between(c.at, p.at, chain.part)))
        vectors.append(Vector(o, nodes[-1], f"*a*_{{{marked}}}", Pen.OUTLINE))
    return vector_diagram(nodes, vectors, "m/s²", size=(105, 75), square=[(x, c, p)])
