"""A graph of formulas and points, with shaded areas."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Annotated, Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.plots.axes import Axes, Scale, scale_for
from stepmark.figures.drawers.plots.tracing import Run, clipped, thinned, trace, worth_showing
from stepmark.figures.drawing.amounts import in_letters, one_line, rounded, shared_unit
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.paths import Path, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import Spot, around
from stepmark.figures.drawing.vectors import DOWN, LEFT, RIGHT, UP, clamp, unit
from stepmark.figures.registry import CannotDraw, Curve, Label, Measure, Shown, drawer

Value = Annotated[Amount, Measure()]
_WIDTH, _HEIGHT, _MOST_CURVES = 76.0, 42.0, 6


@dataclass(frozen=True)
class Graph:
    y: Curve
    label: Label = ""
    from_: Value | None = None
    to: Value | None = None
    dashed: bool = False


@dataclass(frozen=True)
class Points:
    x: Sequence[Value]
    y: Sequence[Value]
    label: Label = ""
    joined: bool = False
    guides: bool = False


@dataclass(frozen=True)
class Shade:
    """The area between two curves. By default they are the first curve and the x-axis."""

    from_: Value | None = None
    to: Value | None = None
    under: Curve | None = None
    above: Curve | None = None
    label: Label = ""


@drawer("plot")
def plot(
    *,
    curves: Sequence[Graph] = (),
    points: Sequence[Points] = (),
    shade: Sequence[Shade] = (),
    x: Sequence[Value] | None = None,
    y: Sequence[Value] | None = None,
    x_title: Label = "*x*",
    y_title: Label = "*y*",
    ticks: Literal["both", "x", "none"] = "both",
    grid: Shown = "hidden",
    same_scale: bool = False,
) -> str:
    _check(curves, points, shade, x, y)
    parts: list[Graph | Shade] = [*curves, *shade]
    limits = [end for part in parts for end in (part.from_, part.to) if end is not None]
    xs = [*(x or ()), *(value for group in points for value in group.x), *limits]
    ys = [*(y or ()), *(value for group in points for value in group.y)]
    units = [_one_unit(values, name) for values, name in ((xs, "x"), (ys, "y"))]
    if not x and (not xs or min(xs) == max(xs)):
        raise CannotDraw("give the range of the graph, as in `x: [0, 5]`")
    low, high = x or _with_zero(min(xs), max(xs))
    across = scale_for(low, high, _WIDTH, upright=False, widen=not x)
    traces = [_traced(curve, across) for curve in curves]
    heights = [*ys, *(height for runs, poles in traces for height in worth_showing(runs, poles, high - low))]
    if shade and any(area.above is None for area in shade):
        heights.append(0.0)
    bottom, top = y or _with_zero(min(heights), max(heights))
    up = scale_for(bottom, top, _HEIGHT, upright=True, widen=not y)
    axes = _to_one_scale(across, up) if same_scale else Axes(across, up)

    canvas = Canvas(PAPER_WIDTH)
    titles = [
        f"{one_line(title)} ({shown})" if title and shown and "(" not in title else one_line(title)
        for title, shown in zip((x_title, y_title), units, strict=True)
    ]
    axes.draw(canvas, titles, grid=grid == "shown")
    taken_x: dict[float, Amount] = {}
    taken_y: dict[float, Amount] = {}
    for area in shade:
        _shade(canvas, axes, area, area.under or curves[0].y)
        taken_x |= {round(axes.x.at(end), 4): end for end in (area.from_, area.to) if end is not None}
    for group in points:
        _points(canvas, axes, group)
        if group.guides:
            taken_x |= {round(axes.x.at(value), 4): value for value in group.x}
            taken_y |= {round(axes.y.at(value), 4): value for value in group.y}
    for scale, taken, side, numbered in (
        (axes.x, taken_x, DOWN, ticks != "none"),
        (axes.y, taken_y, LEFT, ticks == "both"),
    ):
        for place, value in taken.items():
            at = complex(place, axes.origin.imag) if side == DOWN else complex(axes.origin.real, place)
            text = in_letters(value.letters) if value.letters else rounded(value)
            if value or side == DOWN:
                canvas.label(text, chain([(at, side)], around(at, side)), (at, side), size=SMALL)
        if numbered:
            axes.number(canvas, scale, [place for place, value in taken.items() if value or side == DOWN])
    for number, (curve, (runs, poles)) in enumerate(zip(curves, traces, strict=True)):
        _curve(canvas, axes, curve, runs, f"curve-{number}")
        for pole in poles:
            if abs((place := axes.x.at(pole)) - axes.origin.real) > 0.3:
                canvas.line(complex(place), complex(place, axes.y.length), Pen.DASHED, "asymptotes")
    return canvas.svg()


def _check(
    curves: Sequence[Graph], points: Sequence[Points], shade: Sequence[Shade], *ranges: Sequence[Amount] | None
) -> None:
    if not (curves or points) or len(curves) > _MOST_CURVES:
        raise CannotDraw(f"a graph needs `points`, or from 1 to {_MOST_CURVES} `curves`")
    if any(ends is not None and len(ends) != 2 for ends in ranges):
        raise CannotDraw("the range of an axis is two values, [lowest, highest]")
    if any(len(group.x) != len(group.y) or not group.x for group in points):
        raise CannotDraw("`points` needs as many values of `y` as of `x`")
    if not curves and any(area.under is None for area in shade):
        raise CannotDraw("`shade` needs a curve to lie under")


def _one_unit(values: Sequence[Amount], axis: str) -> str:
    units = list(dict.fromkeys(value.unit for value in values if value.unit))
    if len(units) > 1:
        raise CannotDraw(f"the values of {axis} are in both {units[0]} and {units[1]}. Give them in one unit")
    return shared_unit(values, "").unit


def _with_zero(low: float, high: float) -> tuple[float, float]:
    """A range that takes in zero, unless that would leave most of the graph empty."""
    if high - low <= 1e-9 * abs(high):
        return (min(0, 2 * low), max(0, 2 * high)) if high else (-1, 1)
    if min(abs(low), abs(high)) < 1.513 * (high - low):
        return min(low, 0), max(high, 0)
    return low, high


def _to_one_scale(x: Scale, y: Scale) -> Axes:
    wide, tall = x.high - x.low, y.high - y.low
    size = min(_WIDTH / wide, 1.3 * _HEIGHT / tall)
    if min(wide, tall) * size < 10:
        raise CannotDraw("the two ranges are too unlike for `same_scale`")
    return Axes(
        scale_for(x.low, x.high, wide * size, upright=False, widen=False),
        scale_for(y.low, y.high, tall * size, upright=True, widen=False),
    )


def _span(part: Graph | Shade, scale: Scale) -> tuple[float, float]:
    low, high = scale.low if part.from_ is None else part.from_, scale.high if part.to is None else part.to
    slack = 1e-9 * (scale.high - scale.low)
    if not scale.low - slack <= low < high <= scale.high + slack or high - low < 1e4 * slack:
        raise CannotDraw("`from` must be less than `to`, and both within the range of `x`")
    return low, high


def _traced(curve: Graph, scale: Scale) -> tuple[list[Run], list[float]]:
    runs, poles = trace(curve.y, *_span(curve, scale))
    if not runs:
        raise CannotDraw("a curve has no real value in the range of `x`")
    return runs, poles


def _curve(canvas: Canvas, axes: Axes, curve: Graph, runs: Sequence[Run], name: str) -> None:
    seen = [part for run in runs for part in clipped([axes.at(point) for point in run], axes.box.grown(1e-4))]
    if not seen:
        raise CannotDraw("a curve lies wholly outside the range of `y`")
    for part in seen:
        kept = thinned(part)
        canvas.path(Path(kept[0]).line(*kept[1:]), Pen.BOLD_DASHED if curve.dashed else Pen.BOLD, name)
    if text := one_line(curve.label):
        longest = max(seen, key=len)
        canvas.label(text, _along(longest, axes), (longest[len(longest) * 3 // 4], UP), size=SMALL)


def _along(run: Run, axes: Axes) -> Iterator[Spot]:
    """Spots at the end of a curve, unless that is at the axis, and then beside it."""
    if abs(run[-1].imag - axes.origin.imag) > 4.03:
        yield run[-1], RIGHT
    for share in (0.85, 0.7, 0.6, 0.3, 0.15, 0.5):
        index = int((len(run) - 2) * share)
        normal = unit(run[index + 1] - run[index]) * 1j
        yield from ((run[index] + way * 0.4, way) for way in (normal, -normal))


def _shade(canvas: Canvas, axes: Axes, area: Shade, upper: Callable[[float], float]) -> None:
    low, high = _span(area, axes.x)
    lower = area.above or (lambda _: 0.0)
    # A hair inside the limits, so that a curve which only just reaches them, as a circle does, has a value there.
    xs = [low + (high - low) * clamp((1 - math.cos(math.pi * step / 120)) / 2, 1e-9, 1 - 1e-9) for step in range(121)]
    edges = []
    for function in (upper, lower):
        runs, poles = trace(function, xs[0], xs[-1])
        heights = [function(x) for x in xs]
        if not runs or poles or not all(map(math.isfinite, heights)):
            raise CannotDraw("the shaded area runs over a pole or a gap in its curve")
        edges.append(
            [complex(axes.x.at(x), clamp(axes.y.at(y), 0, axes.y.length)) for x, y in zip(xs, heights, strict=True)]
        )
    top, bottom = edges
    canvas.path(polygon(*thinned(top), *thinned(bottom)[::-1]), Pen.DARK_SHADE, "shade")
    for end, index in ((area.from_, 0), (area.to, -1)):
        if end is not None:
            levels = (top[index].imag, bottom[index].imag, axes.origin.imag)
            x = top[index].real
            canvas.line(top[index], bottom[index], Pen.THIN)
            if abs(nearer := min(levels[:2], key=lambda level: abs(level - levels[2])) - levels[2]) > 0.3:
                canvas.line(complex(x, levels[2]), complex(x, levels[2] + nearer), Pen.DASHED)
    if text := one_line(area.label):
        order = sorted(
            range(20, 101, 10), key=lambda index: -round(abs(top[index] - bottom[index]) - abs(index - 60) / 9, 3)
        )
        middles = [(top[index] + bottom[index]) / 2 for index in order]
        canvas.label(text, [(middle, 0j) for middle in middles], (middles[0], UP + 0.6), size=SMALL)


def _points(canvas: Canvas, axes: Axes, group: Points) -> None:
    places = [axes.at(complex(x, y)) for x, y in zip(group.x, group.y, strict=True)]
    view = axes.box.grown(1e-4)
    if not all(view.left <= place.real <= view.right and view.bottom <= place.imag <= view.top for place in places):
        raise CannotDraw("a point lies outside the ranges of `x` and `y`")
    if group.joined and len(places) > 1:
        canvas.path(Path(places[0]).line(*places[1:]), Pen.BOLD, "joined")
    for place in places:
        canvas.circle(place, 0.65, Pen.SOLID)
        for foot in (
            (complex(place.real, axes.origin.imag), complex(axes.origin.real, place.imag)) if group.guides else ()
        ):
            canvas.line(place, foot, Pen.DASHED)
    if text := one_line(group.label):
        canvas.label(text, around(places[-1], complex(1, 1), 0.65), (places[-1], UP + RIGHT), size=SMALL)
