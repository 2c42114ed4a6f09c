"""A drawer's parameters come from its signature, as the page on adding a drawer shows."""

import re
from pathlib import Path

import pytest

from stepmark.figures import registry
from stepmark.figures.registry import CannotDraw, Number, Numbers, Word, drawer, drawers
from tests.figures.drawers.cases import draw, sweep
from tests.figures.drawing.sheet import Sheet

PAGE = Path(__file__).parents[2] / "docs/internals/adding-a-drawer.md"


def test_the_example_in_the_docs_draws(monkeypatch):
    drawers()
    monkeypatch.setattr(registry, "_DRAWERS", added := {})
    exec(re.search(r"(?s)```python\n(.*?)```", PAGE.read_text("utf-8"))[1], {})
    beam = added["loaded-beam"]
    assert beam.parameters == {"span": Number("mm"), "distance": Number("mm"), "load": Number("N")}
    assert beam.required == {"span", "distance"}
    sheet = Sheet(beam.draw(span=4000, distance=1500, load=250))
    assert (sheet.texts, sheet.faults()) == (["250 N", "1500 mm", "4000 mm", "Not to scale"], [])
    with pytest.raises(CannotDraw, match="between the supports"):
        beam.draw(span=4000, distance=5000)


def test_lists_and_words_are_read_from_the_types():
    assert drawers()["balancing"].parameters["masses"] == Numbers("kg")
    assert drawers()["belt-drive"].parameters["rotation"] == Word(("clockwise", "anticlockwise"))
    assert drawers()["belt-drive"].parameters["hide"] == Word()


def test_a_word_that_is_not_an_option_is_refused():
    ((values, _),) = sweep("belt-drive", 1)
    with pytest.raises(CannotDraw, match="`belt` must be one of open, crossed, not `flat`"):
        draw("belt-drive", **values | {"belt": "flat"})


def test_a_number_must_state_its_unit():
    def sketch(*, span: float):
        return ""

    with pytest.raises(TypeError, match="a float with a unit"):
        drawer("sketch")(sketch)
