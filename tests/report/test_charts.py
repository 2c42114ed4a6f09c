from xml.etree import ElementTree

import pytest

from stepmark.figures.svg import SVG, safe_svg, svg_text
from stepmark.report.charts import bar_chart


def bars(picture):
    rectangles = ElementTree.fromstring(picture.data).iter(f"{{{SVG}}}rect")
    return [
        (float(rectangle.get("y")), float(rectangle.get("height")), rectangle.get("fill")) for rectangle in rectangles
    ]


def test_bars_are_in_proportion_and_stand_on_one_line():
    drawn = bars(bar_chart(["a", "b", "c"], {"": [2, 8, 5]}))
    assert [height / drawn[0][1] for _, height, _ in drawn] == pytest.approx([1, 4, 2.5], abs=0.01)
    assert [y + height for y, height, _ in drawn] == pytest.approx([drawn[0][0] + drawn[0][1]] * 3, abs=0.02)


def test_each_series_has_its_own_fill_and_a_key():
    picture = bar_chart(["Unit 1"], {name: [3] for name in "RUAXY"})
    fills = [fill for _, _, fill in bars(picture)]
    assert len(set(fills)) == 5
    assert fills[:5] == fills[5:]
    assert set("RUAXY") <= set(svg_text(picture))


def test_the_target_line_is_level_with_a_bar_of_its_value():
    picture = bar_chart(["a", "b"], {"": [60, 20]}, target=60, target_name="Target, 60 %", top=100)
    line = ElementTree.fromstring(picture.data).find(".//*[@class='target']")
    assert float(line.get("d").split()[1].partition("H")[0]) == bars(picture)[0][0]
    assert {"Target, 60 %", "100"} <= set(svg_text(picture))


def test_a_missing_value_is_not_a_zero():
    assert svg_text(bar_chart(["a", "b"], {"": [None, 0]}, whole=True)) == ["–", "0", "a", "b", "0", "1"]


def test_names_stay_text():
    picture = bar_chart(["<script>&"], {'"/><a>': [1]}, axis="<b>")
    assert {"<script>&", '"/><a>', "<b>"} <= set(svg_text(safe_svg(picture.data.decode())))


def test_crowded_names_stand_upright_and_are_thinned():
    picture = bar_chart([f"Q{number}" for number in range(140)], {"": [50] * 140})
    assert len(bars(picture)) == 140
    assert [text for text in svg_text(picture) if text.startswith("Q")][:3] == ["Q0", "Q2", "Q4"]


def test_a_series_needs_a_value_for_every_category():
    with pytest.raises(ValueError, match="every category"):
        bar_chart(["a", "b"], {"": [1]})
