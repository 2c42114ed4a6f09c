import cmath
import random

import pytest

from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.paths import polygon
from stepmark.figures.drawing.pens import Pen
from stepmark.figures.drawing.placement import around
from stepmark.figures.drawing.symbols import mark_point, name_points
from stepmark.figures.drawing.vectors import Box
from stepmark.figures.registry import CannotDraw
from tests.figures.drawing.sheet import Sheet


def ruled(pen):
    canvas = Canvas()
    for x in range(-10, 11):
        canvas.line(complex(x, -10), complex(x, 10), pen, "rules")
    canvas.label("here", around(0j, 1j), (0j, 1j), name="label")
    return Sheet(canvas.svg())


def test_a_label_takes_its_own_side_when_that_is_free():
    canvas = Canvas()
    mark_point(canvas, 0j)
    canvas.label("A", around(0j, -1j, 0.5), (0j, -1j))
    left, _, right, top = Sheet(canvas.svg()).ink()[0]
    assert -2 < top < -1 and left + right == pytest.approx(0, abs=0.1)


def test_construction_lines_are_broken_for_a_label():
    sheet = ruled(Pen.CONSTRUCTION)
    assert sheet.faults() == [] and "leaders" not in sheet.ids
    assert len(sheet.strokes("rules")) > 21


def test_outlines_are_kept_whole_and_the_label_moves_out_on_a_leader():
    sheet = ruled(Pen.OUTLINE)
    assert sheet.faults() == [] and len(sheet.strokes("rules")) == 21
    assert sheet.curve("leaders")[0] == 0


@pytest.mark.parametrize("seed", range(15))
def test_labels_find_room_in_a_tangle(seed):
    rng, canvas = random.Random(seed), Canvas()
    points = [cmath.rect(rng.uniform(0, 25), rng.uniform(0, 7)) for _ in range(14)]
    for point in points:
        canvas.line(point, rng.choice(points) + 1, rng.choice([Pen.BOLD, Pen.CONSTRUCTION]))
        canvas.label(rng.choice(["W", "*a*^{r}_{PC}", "125 mm", "Two\nlines"]), around(point, 1j), (point, 1j))
    canvas.circle(points[0], 12, Pen.THIN)
    sheet = Sheet(canvas.svg())
    assert sheet.faults() == [] and len(sheet.texts) >= 14


def test_labels_do_not_widen_a_figure_past_its_limit():
    canvas = Canvas(60)
    canvas.line(0j, 57 + 0j, Pen.BOLD)
    canvas.label("A long label", around(57 + 0j, 1), (57 + 0j, 1))
    assert Sheet(canvas.svg()).width <= 60


def test_points_that_coincide_share_a_label():
    canvas = Canvas()
    mark_point(canvas, 0j)
    name_points(canvas, [("a", 0j, 1j), ("b", 9 + 0j, 1j), ("d", 0.1j, 1j)])
    assert Sheet(canvas.svg()).texts == ["a, d", "b"]


def test_a_label_with_nowhere_to_stand_is_refused():
    canvas = Canvas()
    canvas.keep_clear(Box(-66, -90, 66, 90))
    canvas.label("A", around(0j, 1j), (0j, 1j))
    with pytest.raises(CannotDraw, match="too crowded"):
        canvas.svg()


def test_a_figure_too_large_for_the_page_is_refused():
    canvas = Canvas()
    canvas.path(polygon(0j, 10 + 0j, 200j), Pen.BOLD)
    with pytest.raises(CannotDraw, match="needs 12 × 202 mm"):
        canvas.svg()


def test_the_checker_sees_a_label_on_a_line_and_on_another_label():
    canvas = Canvas()
    canvas.line(0j, 30 + 0j, Pen.BOLD)
    lettering = '<text x="2" y="1">one</text><text x="4" y="1">two</text>'
    faults = Sheet(canvas.svg().replace("</g></svg>", f"{lettering}</g></svg>")).faults()
    assert {"'one' is on a line", "'two' is on 'one'", "something is clipped"} <= set(faults)
