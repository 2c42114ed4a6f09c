"""The bending stress and the shear stress across a beam's section, drawn beside it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import chain, pairwise
from typing import Annotated, Literal

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.sections.geometry import Region
from stepmark.figures.drawers.sections.parts import Length, Part, Size, laid_out
from stepmark.figures.drawers.sections.sheet import SectionSheet
from stepmark.figures.drawing.amounts import in_letters, rounded, shared_unit, with_unit
from stepmark.figures.drawing.canvas import PAPER_WIDTH, Canvas
from stepmark.figures.drawing.checks import positive
from stepmark.figures.drawing.lettering import SMALL
from stepmark.figures.drawing.paths import Path, polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.vectors import DOWN, RIGHT, UP
from stepmark.figures.registry import CannotDraw, Measure, drawer

Stress = Annotated[Amount, Measure("N/mm^2")]
Force = Annotated[Amount, Measure("kN")]
STRESS_UNIT = "N/mm²"


def _beside_section(parts: Sequence[Part]) -> SectionSheet:
    """The section with its sizes and its neutral axis."""
    sheet = SectionSheet(Canvas(PAPER_WIDTH), laid_out(parts), 32, 36)
    sheet.outline()
    sheet.axis(sheet.region.centroid, RIGHT, "NA", over=1.5)
    sheet.dimension()
    return sheet


def _past_letter(sheet: SectionSheet) -> complex:
    """The point on the neutral axis just beyond its A."""
    return complex(sheet.region.box.right + 4.6 / sheet.scale, sheet.region.centroid.imag)


def _project(sheet: SectionSheet, level: float, to: float) -> None:
    """A thin line from the section at a level, across to the diagram."""
    start = sheet.at(sheet.corner(level, RIGHT))
    neutral = abs(level - sheet.region.centroid.imag) < sheet.region.tiny
    sheet.canvas.line(
        start + (6 if neutral else 1), complex(to, start.imag), Pen.CENTRE if neutral else Pen.CONSTRUCTION
    )


@drawer("bending-stress")
def bending_stress(
    *,
    parts: Sequence[Part],
    moment: Annotated[Amount, Measure("kN*m")] | None = None,
    stress: Stress | None = None,
    bending: Literal["sagging", "hogging"] = "sagging",
) -> str:
    positive(moment=moment, stress=stress)
    if moment and stress:
        raise CannotDraw("give the `moment` or the greatest `stress`, not both")
    sheet = _beside_section(parts)
    region, canvas = sheet.region, sheet.canvas
    neutral = region.centroid.imag
    fibres = (region.box.top - neutral, region.box.bottom - neutral)
    furthest = max(map(abs, fibres))
    greatest = stress or (moment * 1e6 * furthest / region.i_xx if moment else None)
    unit, lettered = shared_unit([stress], STRESS_UNIT), sheet.in_letters and not stress
    if not region.is_symmetric(upright=False):
        sizes = [Size(_past_letter(sheet), sheet.corner(neutral + fibre, RIGHT), RIGHT) for fibre in fibres]
        names = ("*y*_{c}", "*y*_{t}") if bending == "sagging" else ("*y*_{t}", "*y*_{c}")
        texts = [
            name if sheet.in_letters or not greatest else rounded(abs(fibre) / sheet.unit)
            for name, fibre in zip(names, fibres, strict=True)
        ]
        sheet.rows(list(zip(sizes, texts, strict=True)))
    middle = complex(sheet.beyond(RIGHT, 18).real, sheet.at(region.centroid).imag)
    for fibre in fibres:
        foot = middle + fibre * sheet.scale * UP
        tip = foot + 14 * fibre / furthest
        compressed = (fibre > 0) == (bending == "sagging")
        canvas.path(polygon(middle, foot, tip), Pen.SHADE)
        canvas.path(polygon(middle, foot, tip), Pen.OUTLINE, "top" if fibre > 0 else "bottom")
        text = "*σ*_{c}" if compressed else "*σ*_{t}"
        if greatest and not lettered and not (stress or moment or unit).letters:
            text += f" = {with_unit(rounded(greatest * abs(fibre) / furthest / unit), unit.unit)}"
        kind, out = "Compression" if compressed else "Tension", UP if fibre > 0 else DOWN
        at = (foot + tip) / 2
        canvas.label(f"{kind}\n{text}" if fibre > 0 else f"{text}\n{kind}", around(at, out), (at, out), size=SMALL)
        _project(sheet, neutral + fibre, min(foot.real, tip.real))
    _project(sheet, neutral, middle.real + 4)
    return sheet.finish()


@drawer("shear-stress")
def shear_stress(*, parts: Sequence[Part], force: Force | None = None, levels: Sequence[Length] = ()) -> str:
    positive(force=force)
    sheet = _beside_section(parts)
    region, canvas = sheet.region, sheet.canvas
    neutral, tiny = region.centroid.imag, region.tiny
    if not all(region.box.bottom - tiny <= neutral + level <= region.box.top + tiny for level in levels):
        raise CannotDraw("one of the `levels` is outside the section. They are measured from the neutral axis")
    steps = _steps(region)
    # Each stretch between two steps in the width, as its levels and their stress under one newton.
    bands = [[(y, _shear(region, y)) for y in _samples(low + tiny, high - tiny)] for low, high in pairwise(steps)]
    peak = _peak(region, bands)
    sheet.rows(
        [
            (Size(_past_letter(sheet), sheet.corner(neutral + level, RIGHT), RIGHT), sheet.text(level))
            for level in levels
            if level
        ]
    )
    left, scale = sheet.beyond(RIGHT, 4).real, 22 / _shear(region, peak)

    def point(y: float, stress: float) -> complex:
        return complex(left + stress * scale, sheet.at(y * UP).imag)

    curve = Path(complex(left, 0)).line(*(point(*sample) for band in bands for sample in band))
    curve.line(complex(left, sheet.box.top)).close()
    canvas.path(curve, Pen.SHADE)
    canvas.path(curve, Pen.OUTLINE, "stress")
    numbers = force is not None and not force.letters and not sheet.in_letters

    def mark(y: float, symbol: str = "", *, side: complex = RIGHT) -> None:
        at = point(y, stress := _shear(region, y))
        value = rounded(round(stress * (force or 0) * 1e3, 5)) if numbers else ""
        if text := " = ".join(filter(None, (symbol, value))):
            spots = chain([(at + 0.3, RIGHT)] if side == RIGHT else [(at + side * 1.9, RIGHT)], around(at, side))
            canvas.label(text, spots, (at, side + RIGHT), size=SMALL)

    mark(peak, in_letters("tau_max"))
    if abs(peak - neutral) > 1e4 * tiny and all(abs(neutral - step) > tiny for step in steps):
        mark(neutral, in_letters("tau_NA"))
    for step in steps[1:-1]:
        under, over = _shear(region, step - tiny), _shear(region, step + tiny)
        if not math.isclose(under, over, rel_tol=1e-3):
            narrow, wide = (step - tiny, step + tiny) if under > over else (step + tiny, step - tiny)
            mark(wide, side=UP if wide > step else DOWN)
            if abs(narrow - peak) > 1e4 * tiny:
                mark(narrow)
    for level in levels:
        y = neutral + level
        if level and all(abs(y - step) > tiny for step in steps):
            mark(y)
            canvas.line(point(y, 0), point(y, _shear(region, y)), Pen.THIN)
            _project(sheet, y, left)
    for step in steps:
        _project(sheet, step, left)
    _project(sheet, neutral, point(neutral, _shear(region, neutral + tiny)).real)
    canvas.note(f"Shear stress in {STRESS_UNIT}" if numbers else "Shear stress across the depth")
    return sheet.finish()


def _steps(region: Region) -> list[float]:
    """The levels of the section's top, bottom and level edges."""
    steps = [region.box.bottom, region.box.top]
    for edge in region.outline:
        level = abs(edge.start.imag - edge.end.imag) < region.tiny
        if level and all(abs(edge.start.imag - step) > 10 * region.tiny for step in steps):
            steps.append(edge.start.imag)
    return sorted(steps)


def _samples(low: float, high: float) -> list[float]:
    return [low + (high - low) * step / 20 for step in range(21)]


def _shear(region: Region, y: float) -> float:
    if not region.box.bottom + 2 * region.tiny < y < region.box.top - 2 * region.tiny:
        return 0.0
    if (width := region.width_at(y)) < 100 * region.tiny:
        raise CannotDraw("the section is not joined across its whole depth, so it cannot carry shear")
    return region.moment_above(y) / (region.i_xx * width)


def _peak(region: Region, bands: Sequence[Sequence[tuple[float, float]]]) -> float:
    """The level of the greatest stress. It is the neutral axis unless the section narrows elsewhere."""
    best, stress = max(
        (sample for band in bands for sample in band), key=lambda sample: round(math.log(sample[1] + 1e-99), 7)
    )
    if _shear(region, region.centroid.imag) >= stress * (1 - 1e-6):
        return region.centroid.imag
    band = next(band for band in bands if band[0][0] <= best <= band[-1][0])
    reach = band[1][0] - band[0][0]
    for _ in range(10):
        reach /= 2
        near = (y for y in (best, best - reach, best + reach) if band[0][0] <= y <= band[-1][0])
        best = max(near, key=lambda y: round(_shear(region, y) / stress, 9))
    return best
