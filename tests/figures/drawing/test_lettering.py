import pytest

from stepmark.figures.drawing.canvas import Canvas
from stepmark.figures.drawing.givens import Givens
from stepmark.figures.drawing.lettering import numeral, typeset
from stepmark.figures.drawing.symbols import mark_point
from stepmark.figures.registry import CannotDraw
from tests.figures.drawing.sheet import Sheet


def lettered(label):
    canvas = Canvas()
    mark_point(canvas, -20j)
    canvas.label(label, [(0j, 0j)])
    return Sheet(canvas.svg())


@pytest.mark.parametrize(
    "label",
    ["Ø 1050 mm", "−285", "Turning moment", "*a*^{t}_{CD}", "*m*_{B}*r*_{B}", "WOMQ", "6′", "*θ*_{2}"],
)
def test_text_is_as_large_as_it_was_measured_to_be(label):
    text, (left, bottom, right, top) = typeset(label), lettered(label).ink()[0]
    assert text.width - 0.9 < right - left < text.width + 0.2
    assert -text.height / 2 - 0.15 < bottom < top < text.height / 2 + 0.15


def test_an_authors_symbol_is_escaped():
    label = Givens('arm=<b>&"_</', arm="b").text("arm", 100)
    assert lettered(label).texts == ['<b>&"</']


def test_a_symbol_that_xml_cannot_hold_is_refused():
    with pytest.raises(CannotDraw, match="plain characters"):
        Givens("arm=a\x00", arm="b")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (450.0, "450"),
        (0.1 + 0.2, "0.3"),
        (2336.25, "2336.25"),
        (-35, "−35"),
        (2.5e7, "25000000"),
        (-0.0, "0"),
    ],
)
def test_figures_are_plain_decimals(value, text):
    assert numeral(value) == text
