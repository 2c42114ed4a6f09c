"""The resultant by drawing: the force polygon, and the funicular polygon that finds where the resultant acts."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise
from string import ascii_lowercase

from stepmark.figures.drawers.statics.concurrent import resultant_of
from stepmark.figures.drawers.statics.force import Force, force_arrow
from stepmark.figures.drawing.amounts import shared_unit, stated
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.dimensions import linear
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside, around
from stepmark.figures.drawing.scales import fit, quantity_scale
from stepmark.figures.drawing.symbols import mark_point, name_points
from stepmark.figures.drawing.vector_diagram import Node, Vector, vector_diagram
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, Box, between, lines_meet
from stepmark.figures.registry import CannotDraw

_CORNERS = ascii_lowercase.replace("o", "")
_ARROW = 10.0


def force_polygon(forces: Sequence[Force]) -> str:
    unit = shared_unit((force.size for force in forces), "N")
    tips = accumulate((force.vector / unit.size for force in forces), initial=0j)
    nodes = [Node(f"corner-{index}", _CORNERS[index], tip) for index, tip in enumerate(tips)]
    vectors = [Vector(*ends, stated(force.size, "N")) for ends, force in zip(pairwise(nodes), forces, strict=True)]
    note = "The polygon closes: the forces are in equilibrium"
    if resultant_of(forces):
        vectors.append(Vector(nodes[0], nodes[-1], "*R*", Pen.BOLD_DASHED))
        note = f"The closing side, from a to {nodes[-1].letter}, is the resultant *R*"
    return vector_diagram(nodes, vectors, unit.unit, size=(90, 65), notes=[note])


def funicular(forces: Sequence[Force]) -> str:
    """Upright forces on a level line: the space diagram over its funicular polygon, beside the polar diagram."""
    if any(force.ray % 180 != 90 or not force.at for force in forces):
        raise CannotDraw("the funicular polygon is drawn for upright forces, each with an `at`")
    forces = sorted(forces, key=lambda force: force.point.real)
    if any(second.point.real - first.point.real < 1e-9 for first, second in pairwise(forces)) or len(forces) < 2:
        raise CannotDraw("the funicular polygon needs two or more forces, no two of them on one line")
    if not resultant_of(forces):
        raise CannotDraw("the forces add up to nothing, so there is no resultant to draw")
    newton, metre = shared_unit((force.size for force in forces), "N"), shared_unit((f.at[0] for f in forces), "m")
    heights = list(accumulate((force.vector.imag / newton.size for force in forces), initial=0.0))
    places = [(force.point - forces[0].point).real / metre.size for force in forces]
    acts_at = sum(place * (after - before) for place, (before, after) in zip(places, pairwise(heights), strict=True))
    span = [*places, acts_at / heights[-1]]
    space = quantity_scale(fit(Box(min(span), 0, max(span), 0), 68, 1), metre.unit)
    load = quantity_scale(fit(Box(0, min(heights), 0, max(heights)), 1, 60), newton.unit)

    canvas = Canvas()
    xs = [place * space.factor for place in places]
    # The pole stands level with the middle of the load line, so that no link is steep.
    middle = (min(heights) + max(heights)) / 2
    pole = complex(max(span) * space.factor + 50, -22)
    load_line = [pole + complex(-32, (height - middle) * load.factor) for height in heights]
    rays = [pole - corner for corner in load_line]
    _polar_diagram(canvas, pole, load_line)
    _space_diagram(canvas, forces, xs)
    meet = _links(canvas, xs, rays)
    upward = heights[-1] > 0
    canvas.line(meet, meet.real + 0j, Pen.CENTRE)
    force_arrow(canvas, meet.real + 0j, 90, "*R*", "resultant", reach=(0, _ARROW + 8), push=not upward)
    if abs(meet.real) > 1.5:
        linear(canvas, (_ARROW + 4) * UP, meet.real + (_ARROW + 12) * UP, (_ARROW + 15) * UP, RIGHT, "*x*", "distance")
    canvas.note(f"Left: space diagram and funicular polygon. Right: polar diagram, with *R* = a{_CORNERS[len(forces)]}")
    return canvas.svg(f"Scales: {space.words}, and {load.words}")


def _space_diagram(canvas: Canvas, forces: Sequence[Force], xs: Sequence[float]) -> None:
    canvas.line(xs[0] + 0j, xs[-1] + 0j, Pen.OUTLINE, "body")
    for number, (force, x) in enumerate(zip(forces, xs, strict=True), 1):
        text, down = stated(force.size, "N"), force.vector.imag < 0
        force_arrow(canvas, x + 0j, 90, text, f"force-{number}", reach=(0, _ARROW), push=down)
    # Bow's notation letters the spaces between the forces.
    for letter, (left, right) in zip(_CORNERS.upper(), pairwise([xs[0] - 8, *xs, xs[-1] + 8]), strict=False):
        at = complex((left + right) / 2, 1)
        canvas.label(letter, around(at, UP), (at, UP), size=SMALL)


def _polar_diagram(canvas: Canvas, pole: complex, load_line: Sequence[complex]) -> None:
    ends = sorted(load_line, key=lambda corner: corner.imag)
    canvas.line(ends[0], ends[-1], Pen.BOLD, "load-line")
    for index, corner in enumerate(load_line):
        canvas.line(corner, pole, Pen.THIN, "rays")
        mark_point(canvas, corner, f"corner-{index}")
    mark_point(canvas, pole, "pole")
    name_points(canvas, [("o", pole, RIGHT), *((_CORNERS[index], at, LEFT) for index, at in enumerate(load_line))])


def _links(canvas: Canvas, xs: Sequence[float], rays: Sequence[complex]) -> complex:
    """Draw each link parallel to its ray. Returns the point where the first and the last meet."""
    joints = [complex(xs[0], 0)]
    for x, ray in zip(xs[1:], rays[1:], strict=False):
        joints.append(lines_meet(joints[-1], ray, complex(x, 0), UP))
    meet = lines_meet(joints[0], rays[0], joints[-1], rays[-1])
    lowered = (max(point.imag for point in (*joints, meet)) + 7) * DOWN
    joints, meet = [joint + lowered for joint in joints], meet + lowered
    for joint in joints:
        canvas.line(joint.real + 0j, joint, Pen.CONSTRUCTION)
    links = pairwise([meet, *joints, meet])
    for index, (start, end) in enumerate(links):
        canvas.line(start, end, Pen.OUTLINE if 0 < index < len(joints) else Pen.DASHED, f"link-{index}")
        if abs(end - start) > 1.5:
            side = between(start, end) - sum(joints, meet) / (len(joints) + 1)
            canvas.label(f"o{_CORNERS[index]}", alongside(start, end, side), (between(start, end), side), size=SMALL)
    mark_point(canvas, meet, "meet")
    return meet
