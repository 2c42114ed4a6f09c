"""What holds for every figure: it is legible, it fits, it is compact and it never varies."""

import inspect
import math
import random
import re
from pathlib import Path

import pytest

from stepmark.figures.registry import CannotDraw, Number, Numbers, Word, drawers
from tests.figures.drawers.cases import MAKERS, draw, sweep
from tests.figures.drawing.sheet import Sheet

every_drawer = pytest.mark.parametrize("name", MAKERS)
CROWDED = ("cam-profile", "slider-crank", "four-bar", "balancing")
REFERENCE = Path(__file__).parents[3] / "docs" / "reference" / "drawers.md"


def test_no_drawer_is_left_out_of_these_tests():
    shipped = {name for name, drawer in drawers().items() if drawer.function.__module__.startswith("stepmark.")}
    assert shipped == set(MAKERS)


@every_drawer
def test_labels_stand_clear_and_the_figure_fits(name):
    for values, svg in sweep(name, 30 if name in CROWDED else 12):
        sheet = Sheet(svg)
        solution = name.startswith("cam") or values.get("view", "space") != "space"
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
        assert re.search("Scale|Not to scale", sheet.text("scale"))
        assert len(svg) < 10_000


@every_drawer
def test_an_error_in_the_last_bit_changes_nothing(name):
    """Converting units makes such errors, and so does another machine's maths library."""
    rng = random.Random(1)

    def nudged(value):
        if isinstance(value, list):
            return [nudged(number) for number in value]
        return value if isinstance(value, str) else value * (1 + rng.choice([-3e-16, 0, 3e-16]))

    for values, svg in sweep(name, 25, seed=1):
        assert draw(name, **{key: nudged(value) for key, value in values.items()}) == svg, values


@every_drawer
def test_a_wild_value_is_drawn_or_refused_and_nothing_else(name):
    wild = {
        Number: [0, -1, 1e-300, 1e-5, 0.01, 1e5, 1e8, 1e300, math.inf, math.nan],
        Numbers: [[], [0], [math.nan, 1], [1e-5, 1e8, 1, 1], [1e300, -1e300]],
        Word: ["", "nonsense", "<&>\x00"],
    }
    refused = 0
    for values, _ in sweep(name, 3, seed=2):
        for key, kind in drawers()[name].parameters.items():
            for value in wild[type(kind)]:
                try:
                    assert Sheet(draw(name, **values | {key: value})).width <= 135
                except CannotDraw:
                    refused += 1
    assert refused


@every_drawer
def test_the_reference_lists_every_parameter_and_word(name):
    drawer = drawers()[name]
    assert set(drawer.parameters) == set(inspect.signature(drawer.function).parameters)
    section = next(part for part in REFERENCE.read_text("utf-8").split("\n## ") if f"`{name}`" in part.split("\n")[0])
    for key, kind in drawer.parameters.items():
        for word in (key, *getattr(kind, "options", ())):
            assert f"`{word}`" in section
