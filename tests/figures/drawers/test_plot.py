"""Graphs: true to their axes, and broken where their formulas are."""

import math
from itertools import pairwise

import pytest

from stepmark.figures.drawers.plots.tracing import trace
from stepmark.figures.registry import CannotDraw
from tests.figures.drawers.cases import draw
from tests.figures.drawing.sheet import Sheet, extent


def reciprocal(x):
    return 1 / x if x else math.nan


@pytest.mark.parametrize(
    ("function", "runs", "poles"),
    [
        (math.tan, 3, [-math.pi / 2, math.pi / 2]),
        (reciprocal, 2, [0]),
        (lambda x: reciprocal(x - 0.31) ** 2, 2, [0.31]),
        (lambda x: math.sqrt(x * x - 1) if abs(x) >= 1 else math.nan, 2, []),
        (lambda x: reciprocal(x - 0.3125) ** 2, 2, [0.3125]),
        (lambda x: 5 - reciprocal(x + 1.003) ** 2, 2, [-1.003]),
        (math.floor, 6, []),
        (lambda x: math.exp(4 * x), 1, []),
        (lambda x: math.exp(-40 * x * x), 1, []),
        (math.cbrt, 1, []),
        (abs, 1, []),
    ],
)
def test_a_curve_breaks_only_at_poles_gaps_and_jumps(function, runs, poles):
    found, places = trace(function, -3, 3)
    assert (len(found), places) == (runs, pytest.approx(poles, abs=1e-6))


def test_the_shaded_area_is_true_to_the_axes():
    sheet = Sheet(draw("plot", x=[0, 4], y=[0, 16], curves=[{"y": lambda x: x * x}], shade=[{"from": 1, "to": 3}]))
    _, _, width, height = extent(sheet.curve("curve-0"))
    corners = sheet.curve("shade")
    area = sum((a.conjugate() * b).imag for a, b in pairwise(corners)) / 2
    assert abs(area) * 4 / width * 16 / height == pytest.approx(26 / 3, rel=0.005)


def test_an_area_over_a_pole_is_refused():
    with pytest.raises(CannotDraw, match="over a pole"):
        draw("plot", x=[-2, 2], curves=[{"y": reciprocal}], shade=[{"from": -1, "to": 1.3}])
