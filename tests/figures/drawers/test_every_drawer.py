"""What holds for every figure: it is legible, it fits, it is compact and it never varies."""

import math
import random
import re
from pathlib import Path

import pytest

from stepmark.figures.registry import (
    CannotDraw,
    Lettered,
    Many,
    Measure,
    NameOr,
    Number,
    Numbers,
    Record,
    Word,
    drawers,
)
from tests.figures.drawers.cases import MAKERS, draw, sweep
from tests.figures.drawing.sheet import Sheet

pytestmark = pytest.mark.sweep
every_drawer = pytest.mark.parametrize("name", MAKERS)
CROWDED = ("cam-profile", "slider-crank", "four-bar", "balancing", "beam", "section")
REFERENCE = sorted((Path(__file__).parents[3] / "docs" / "reference").glob("drawers*.md"))


def test_no_drawer_is_left_out_of_these_tests():
    shipped = {name for name, drawer in drawers().items() if drawer.function.__module__.startswith("stepmark.")}
    assert shipped == set(MAKERS)


@every_drawer
def test_labels_stand_clear_and_the_figure_fits(name):
    for values, svg in sweep(name, 30 if name in CROWDED else 12):
        sheet = Sheet(svg)
        solution = name.startswith("cam") or values.get("view", "space") not in ("space", "loaded")
        assert sheet.faults() == [], values
        assert sheet.width <= (135 if solution else 125) and sheet.height <= 190, values


@every_drawer
def test_the_svg_is_plain_and_compact(name):
    for _, svg in sweep(name, 8):
        sheet = Sheet(svg)
        assert set(re.findall(r"<(\w+)", svg)) <= {"svg", "g", "path", "circle", "text", "tspan"}
        assert len(sheet.ids) == svg.count(' id="')
        coordinates = " ".join(re.findall(r' (?:d|x|y|cx|cy|r)="([^"]+)"', svg))
        assert not re.search(r"\.\d{3}|[a-z]|-0(?!\.)", coordinates)
        assert min(map(float, re.findall(r'font-size="([\d.]+)"', svg))) >= 2.5
        assert name == "plot" or re.search("Scale|Not to scale", sheet.text("scale"))
        assert len(svg) < 12_000


@every_drawer
def test_an_error_in_the_last_bit_changes_nothing(name):
    """Converting units makes such errors, and so does another machine's maths library."""
    rng = random.Random(1)

    def nudged(value):
        if isinstance(value, list):
            return [nudged(number) for number in value]
        if isinstance(value, dict):
            return {key: nudged(inner) for key, inner in value.items()}
        return value if type(value) not in (int, float) else value * (1 + rng.choice([-3e-16, 0, 3e-16]))

    for values, svg in sweep(name, 25, seed=1):
        assert draw(name, **{key: nudged(value) for key, value in values.items()}) == svg, values


WILD = {
    Number: [0, -1, 1e-300, 1e-5, 0.01, 1e5, 1e8, 1e300, math.inf, math.nan],
    Measure: [0, -1, 1e-300, 1e-5, 1e8, math.nan],
    Numbers: [[], [0], [math.nan, 1], [1e-5, 1e8, 1, 1], [1e300, -1e300]],
    Word: ["", "nonsense", "<&>\x00"],
    Lettered: ["", "<&>\x00"],
}


def spoilt(kind, value):
    """The value with one thing in it made wild, in every way. Of a list of records, the first is spoilt."""
    if isinstance(kind, NameOr):
        kind = Word() if isinstance(value, str) else kind.listed
    if isinstance(kind, Record) and value:
        for key, inner in kind.parameters.items():
            yield from (value | {key: wild} for wild in spoilt(inner, value.get(key)))
    elif isinstance(kind, Many) and value:
        yield []
        yield from ([wild, *value[1:]] for wild in spoilt(kind.item, value[0]))
    else:
        yield from next((wild for base, wild in WILD.items() if isinstance(kind, base)), ())


@every_drawer
def test_a_wild_value_is_drawn_or_refused_and_nothing_else(name):
    refused = 0
    for values, _ in sweep(name, 3, seed=2):
        for wild in spoilt(drawers()[name], values):
            try:
                assert Sheet(draw(name, **wild)).width <= 135
            except CannotDraw:
                refused += 1
    assert refused


def words_of(kind):
    if isinstance(kind, NameOr):
        return words_of(kind.listed)
    if isinstance(kind, Record):
        return {word for key, inner in kind.parameters.items() for word in (key, *words_of(inner))}
    return words_of(kind.item) if isinstance(kind, Many) else set(getattr(kind, "options", ()))


@every_drawer
def test_the_reference_lists_every_parameter_and_word(name):
    """They stand under the drawer's heading, or under a heading of its page that names no drawer."""
    pages = [page.read_text("utf-8").split("\n## ") for page in REFERENCE]
    parts = next(parts for parts in pages if any(f"`{name}`" in part.split("\n")[0] for part in parts))
    text = "".join(part for part in parts if f"`{name}`" in (heading := part.split("\n")[0]) or "`" not in heading)
    assert {word for word in words_of(drawers()[name]) if f"`{word}`" not in text} == set()
