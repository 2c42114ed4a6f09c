from itertools import pairwise

import pytest

from stepmark.figures.registry import CannotDraw
from tests.figures.drawers.cases import draw, sweep
from tests.figures.drawing.sheet import Sheet

AREAS = [-35, 410, -285, 325, -335, 260, -365, 285, -260]


def measured(sheet, areas):
    """Each lobe's area by the trapezium rule, scaled so that their sizes add up to those of `areas`."""
    edges = [sheet.point(f"point-{n}").real for n in range(len(areas) + 1)]
    strips = [((a + b) / 2, (b - a).real) for a, b in pairwise(sheet.curve("torque"))]
    lobes = [
        sum(middle.imag * width for middle, width in strips if left < middle.real < right)
        for left, right in pairwise(edges)
    ]
    scale = sum(map(abs, areas)) / sum(map(abs, lobes))
    return [scale * lobe for lobe in lobes]


def test_the_worked_problem_is_lettered_and_labelled_in_order():
    sheet = Sheet(draw("turning-moment", areas=AREAS))
    assert [text for text in sheet.texts if len(text) == 1] == list("ABCDEFGHIJ")
    assert [float(sheet.text(f"area-{n}").replace("−", "-")) for n in range(9)] == AREAS
    assert measured(sheet, AREAS) == pytest.approx(AREAS, rel=0.01)


def test_no_scale_is_stated_that_could_be_taken_for_the_problem_s():
    svg = draw("turning-moment", areas=AREAS)
    assert "Not to scale" in svg
    assert "Scale:" not in svg


def test_lobes_are_true_to_their_areas():
    for values, svg in sweep("turning-moment", 40):
        assert measured(Sheet(svg), values["areas"]) == pytest.approx(values["areas"], rel=0.015)


@pytest.mark.parametrize(
    ("areas", "cause"),
    [([300, -200], "add up to 100"), ([50, 0, -50], "zero makes no lobe"), ([10, -10] * 12, "from 2 to 22")],
)
def test_areas_that_make_no_cycle_are_refused(areas, cause):
    with pytest.raises(CannotDraw, match=cause):
        draw("turning-moment", areas=areas)
