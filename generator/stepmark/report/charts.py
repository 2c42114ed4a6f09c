"""Bar charts as SVG. Series differ in fill and each bar carries its number, so a photocopy loses nothing."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template

from stepmark.core.resources import TEMPLATES
from stepmark.figures.drawing.lettering import SMALL, TINY, typeset
from stepmark.maths.numbers import number_text, rounded
from stepmark.text.blocks import Picture

_FILLS = 5
_WIDEST_BAR = 11.0
# The share of a category's width that its bars take.
_FILLED = 0.74
_LINE = 3.3
_LONGEST_UPRIGHT, _CLOSEST_UPRIGHT = 28.0, 2.2


@dataclass(frozen=True)
class _Bar:
    x: float
    y: float
    width: float
    height: float
    fill: int


@dataclass(frozen=True)
class _Label:
    """Text on a chart. An `upright` one reads upwards. `cleared` is the width of the white patch behind it."""

    text: str
    x: float
    y: float
    anchor: str = "middle"
    size: float = SMALL
    upright: bool = False
    cleared: float = 0


@dataclass(frozen=True)
class _Plot:
    left: float
    right: float
    top: float
    bottom: float
    highest: float

    def level(self, value: float) -> float:
        return self.bottom - (self.bottom - self.top) * value / self.highest


def bar_chart(
    categories: Sequence[str],
    series: Mapping[str, Sequence[float | None]],
    *,
    axis: str = "",
    target: float | None = None,
    target_name: str = "Target",
    top: float | None = None,
    whole: bool = False,
    width: float = 170,
    height: float = 58,
) -> Picture:
    """One group of bars for each category, and in it one bar for each series. Sizes are in millimetres.

    Values are not negative; None prints as a dash. `top` is the least that the axis reaches, and with `whole`
    its ticks are whole numbers. A series with an empty name is left out of the legend.
    """
    if not categories or not 0 < len(series) <= _FILLS or any(len(bars) != len(categories) for bars in series.values()):
        raise ValueError(f"a chart has from 1 to {_FILLS} series, each with a value for every category")
    values = [value for bars in series.values() for value in bars if value is not None]
    ticks = _ticks(max([*values, target or 0, top or 0]), whole)
    left = (6.5 if axis else 2) + max(_width(_number(tick)) for tick in ticks)
    pitch = (width - 1 - left) / len(categories)
    names, depth = _category_labels(categories, left, pitch)
    keys = [(name, fill) for fill, name in enumerate(series) if name]
    if target is not None:
        keys.append((target_name, -1))
    plot = _Plot(left, width - 1, 9 if keys else 4, height - depth - 1.5, ticks[-1])
    line = None if target is None else plot.level(target)
    bars, numbers = _bars(series, plot, pitch, line)
    labels = [
        *numbers,
        *(replace(label, y=plot.bottom + label.y) for label in names),
        *(_Label(_number(tick), left - 1.5, plot.level(tick) + 1, "end") for tick in ticks),
    ]
    if axis:
        labels.append(_Label(axis, 3, (plot.top + plot.bottom) / 2, upright=True))
    swatches, x = [], left
    for name, fill in keys:
        swatches.append(_Bar(x, 1, 7, 3, fill))
        labels.append(_Label(name, x + 8.5, 3.5, "start"))
        x += 14 + _width(name)
    source = _template().render(
        width=width,
        height=height,
        plot=plot,
        grid=[plot.level(tick) for tick in ticks[1:]],
        bars=[*bars, *(swatch for swatch in swatches if swatch.fill >= 0)],
        target=line,
        target_key=swatches[-1] if target is not None else None,
        labels=labels,
    )
    return Picture("svg", source.encode(), width, height)


def _ticks(highest: float, whole: bool) -> list[float]:
    rough = max((highest or 1) / 6, 1 if whole else 0)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(size * decade for size in (1, 2, 5, 10) if size * decade >= rough * (1 - 1e-9))
    return [step * count for count in range(max(1, math.ceil(highest / step - 1e-9)) + 1)]


def _bars(
    series: Mapping[str, Sequence[float | None]], plot: _Plot, pitch: float, line: float | None
) -> tuple[list[_Bar], list[_Label]]:
    width = min(_WIDEST_BAR, pitch * _FILLED / len(series))
    room = pitch if len(series) == 1 else width + 0.5
    bars, numbers = [], []
    for fill, values in enumerate(series.values()):
        for index, value in enumerate(values):
            x = plot.left + pitch * (index + 0.5) + width * (fill - len(series) / 2)
            y, text = plot.level(value or 0), "–" if value is None else _number(value)
            if value:
                bars.append(_Bar(x, y, width, plot.bottom - y, fill))
            # A number that the target line would strike through stands above the line.
            y = line if line is not None and 0 < y - line < 3.4 else y
            numbers.append(_Label(text, x + width / 2, y - 1, size=TINY, cleared=_width(text, TINY) + 0.4))
    return bars, numbers if all(number.cleared <= room for number in numbers) else []


def _category_labels(categories: Sequence[str], left: float, pitch: float) -> tuple[list[_Label], float]:
    """The categories' names, placed from the foot of the plot, and the depth that they need. Crowded ones stand up."""
    middles = [left + pitch * (index + 0.5) for index in range(len(categories))]
    wrapped = [_wrapped(name, pitch - 0.6) for name in categories]
    if all(len(lines) <= 4 and max(map(_width, lines)) <= pitch - 0.6 for lines in wrapped):
        flat = [
            _Label(line, x, 4 + _LINE * row)
            for x, lines in zip(middles, wrapped, strict=True)
            for row, line in enumerate(lines)
        ]
        return flat, 1 + _LINE * max(map(len, wrapped))
    named = list(zip(map(_shortened, categories), middles, strict=True))[:: math.ceil(_CLOSEST_UPRIGHT / pitch)]
    upright = [_Label(name, x + 0.9, 1.5, "end", TINY, upright=True) for name, x in named]
    return upright, 1 + max(_width(name, TINY) for name, _ in named)


def _wrapped(name: str, room: float) -> list[str]:
    lines = []
    for paragraph in name.split("\n"):
        lines.append("")
        for word in paragraph.split():
            if lines[-1] and _width(f"{lines[-1]} {word}") > room:
                lines.append("")
            lines[-1] = f"{lines[-1]} {word}".lstrip()
    return lines


def _shortened(name: str) -> str:
    name = " ".join(name.split())
    while _width(name, TINY) > _LONGEST_UPRIGHT:
        name = name[:-2] + "…"
    return name


def _width(text: str, size: float = SMALL) -> float:
    return typeset(text, size).width


def _number(value: float) -> str:
    return number_text(rounded(value, 3, keep_whole=True))


@cache
def _template() -> Template:
    jinja = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        finalize=lambda value: f"{round(value, 2):g}" if isinstance(value, float) else value,
    )
    return jinja.get_template("svg/bar-chart.svg.j2")
