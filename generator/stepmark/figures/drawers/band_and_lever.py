"""The band and the lever, which the band brake and the band-and-block brake share."""

from __future__ import annotations

from dataclasses import dataclass

from stepmark.figures.drawers.band_layout import Layout, lay_out
from stepmark.figures.drawing.arrows import arrow, turning
from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.checks import positive, sense_of
from stepmark.figures.drawing.dimensions import linear, right_angle
from stepmark.figures.drawing.givens import Givens
from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.drawing.paths import Path
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import alongside, around
from stepmark.figures.drawing.scales import NOT_TO_SCALE
from stepmark.figures.drawing.symbols import PIN, PIVOT_DEPTH, name_points, pin, pivot
from stepmark.figures.drawing.vectors import DOWN, RIGHT, TOLERANCE, UP, between, dot, foot, unit, widest_gap
from stepmark.figures.registry import CannotDraw

SYMBOLS = {"drum": "d", "lever": "l", "arm": "b", "back_arm": "a", "force": "P"}


@dataclass(frozen=True)
class Brake:
    lever: float | None
    arm: float | None
    back_arm: float | None
    force: float | None
    rotation: str | None
    tensions: str
    givens: Givens


def plan(brake: Brake, lap: float) -> Layout:
    lever, arm, back_arm = brake.lever, brake.arm, brake.back_arm
    positive(lever=lever, arm=arm, back_arm=back_arm, force=brake.force)
    if brake.tensions == "shown" and brake.rotation is None:
        raise CannotDraw("which end is tight depends on `rotation`, so showing the tensions needs it")
    if lever is not None and arm is not None and lever <= arm + TOLERANCE:
        raise CannotDraw(f"the lever ({numeral(lever)} mm) must be longer than its arm ({numeral(arm)} mm)")
    if back_arm is None:
        return lay_out(lap, None)
    if arm is None:
        raise CannotDraw("a differential brake needs `arm` as well as `back_arm`")
    if abs(arm - back_arm) < TOLERANCE:
        raise CannotDraw("with equal arms the lever cannot tighten the band")
    return lay_out(lap, back_arm / arm)


def finish(canvas: Canvas, brake: Brake, layout: Layout) -> str:
    """Add all but the drum."""
    band = Path(layout.b).line(layout.meets).arc(layout.centre, layout.lap).line(layout.a)
    canvas.path(band, Pen.BOLD, "band")
    handle = _lever(canvas, brake, layout)
    _dimensions(canvas, brake, layout, handle)
    if brake.rotation is not None:
        sense = sense_of(brake.rotation)
        turning(canvas, layout.centre, layout.radius + 3, layout.start + layout.lap / 2, sense)
        if brake.tensions == "shown":
            _tensions(canvas, layout, sense)
    return canvas.svg(NOT_TO_SCALE)


def _lever(canvas: Canvas, brake: Brake, layout: Layout) -> complex:
    a, b, side = layout.a, layout.b, layout.side
    handle = side * max(dot(layout.centre, side) + layout.radius + 20, min(2.1 * abs(b), 92), 55)
    canvas.path(Path(handle).line(0j, a) if a else Path(handle).line(0j), Pen.BAR, "lever")
    # The bracket leans away from an arm that slopes down.
    pivot(canvas, 0j, "fulcrum", unit(unit(a) + side) if a.imag < -TOLERANCE else DOWN)
    pin(canvas, b, "pin-b")
    runs = unit(layout.meets - b), unit(layout.leaves - a)
    points = [("O", 0j, widest_gap([side, DOWN, a or runs[1]])), ("B", b, side + UP)]
    if abs(runs[0].real) < TOLERANCE:
        right_angle(canvas, b, layout.meets, 0j, 2.2)
    if a:
        pin(canvas, a, "pin-a")
        right_angle(canvas, a, layout.leaves, 0j, 2.2)
        points.append(("A", a, widest_gap([-a, runs[1]])))
    name_points(canvas, points, PIN)

    # The band tightens when the longer arm draws its end away from the drum.
    way = UP if (brake.back_arm or 0) > (brake.arm or 0) else DOWN
    low, high = handle + 0.5j, handle + 13j
    arrow(canvas, *((high, low) if way == DOWN else (low, high)), name="force")
    text = brake.givens.symbol("force")
    if brake.givens.states("force", brake.force):
        text += " = " + brake.givens.text("force", brake.force, "{} N")
    canvas.label(text, around(high, UP, 0.2), (high, UP), name="force-label")
    return handle


def _dimensions(canvas: Canvas, brake: Brake, layout: Layout, handle: complex) -> None:
    a, b, text = layout.a, layout.b, brake.givens.text
    under = PIVOT_DEPTH * DOWN
    run = unit(layout.meets - b)
    if abs(run.real) < TOLERANCE:
        row = under - 5j
        linear(canvas, under, b, row, RIGHT, text("arm", brake.arm), "arm")
    else:
        # The band leaves the lever aslant, so its arm is measured square to the band.
        at = b - run * 5
        linear(canvas, 0j, b, at, run * 1j, text("arm", brake.arm), "arm")
        row = foot(0j, at, run * 1j).imag * UP
    linear(canvas, under, handle, row - 7j, RIGHT, text("lever", brake.lever), "lever-length")
    if a:
        back = unit(layout.leaves - a)
        at = a + back * 5 if layout.side == RIGHT else a - back * 7
        linear(canvas, 0j, a, at, a, text("back_arm", brake.back_arm), "back-arm")


def _tensions(canvas: Canvas, layout: Layout, sense: int) -> None:
    """Labels the tight and the slack side. The drum drags the band away from the end that is tight."""
    runs = [(layout.meets, layout.b), (layout.leaves, layout.a)][::sense]
    for number, name in enumerate(("tight", "slack")):
        near, end = runs[number]
        outward = unit(near - layout.centre)
        start, stop = runs[1 - number]
        # Where the runs cross, a label must stand well away from the other one.
        beside = alongside(near, end, outward, 0.3)
        spots = [(at, way) for at, way in beside if abs(at - foot(at, start, stop - start)) > 6.13]
        canvas.label(f"*T*_{{{number + 1}}}", spots, (between(near, end, 0.3), outward), name=name)
    canvas.note("*T*_{1} is the tight side, *T*_{2} the slack side")
