"""Force systems and sketches, measured on the drawing. The resultants are a textbook's."""

import pytest

from stepmark.figures.registry import CannotDraw
from tests.figures.drawers.cases import draw
from tests.figures.drawing.sheet import Sheet, degrees, distance

FOUR = [{"size": size, "angle": angle} for size, angle in ((50, 30), (80, 105), (100, 180), (60, 315))]
PARALLEL = [{"size": size, "angle": 90, "at": [x, 0]} for size, x in ((20, 0), (-40, 2), (30, 3), (-50, 5))]


def way(sheet, name):
    start, *_, end = sheet.curve(name)
    return degrees(end - start) % 360


def test_concurrent_forces_show_acute_angles_and_no_resultant_until_asked():
    sheet = Sheet(draw("forces", forces=FOUR))
    assert [sheet.text(f"force-{number}-angle-label") for number in (1, 2, 4)] == ["30°", "75°", "45°"]
    assert "resultant" not in sheet.ids
    assert way(Sheet(draw("forces", forces=FOUR, view="resultant")), "resultant") == pytest.approx(120.30, abs=0.1)


def test_the_closing_side_of_the_polygon_measures_the_resultant():
    sheet = Sheet(draw("forces", forces=FOUR, view="polygon"))
    assert abs(sheet.between("corner-0", "corner-4")) == pytest.approx(69.32, abs=0.1)


@pytest.mark.parametrize("view", ["resultant", "funicular"])
def test_the_resultant_of_parallel_forces_acts_down_at_six_metres(view):
    sheet = Sheet(draw("forces", forces=PARALLEL, view=view))
    first, last, resultant = (sheet.curve(name)[0].real for name in ("force-1", "force-4", "resultant"))
    assert 5 * (resultant - first) / (last - first) == pytest.approx(6, abs=0.01)
    assert way(sheet, "resultant") == pytest.approx(270)


def test_the_resultant_on_a_plate_passes_at_its_arm():
    corners = [[0, 0], [5, 0], [5, -2.5], [0, -2.5]]
    loads = ((100, 145), (300, 270), (500, 0), (500, 90))
    forces = [{"size": size, "angle": angle, "at": at} for (size, angle), at in zip(loads, corners, strict=True)]
    sheet = Sheet(draw("forces", forces=forces, outline=corners, view="resultant"))
    origin, along, *_ = sheet.curve("body")
    start, end = sheet.curve("distance")
    assert (start, 5 * abs(end - start) / abs(along - origin)) == (origin, pytest.approx(0.509, abs=0.003))
    assert end.imag > start.imag  # Its moment about the origin is clockwise.
    assert way(sheet, "resultant") == pytest.approx(31.61, abs=0.1)


def test_the_free_body_of_a_knot_has_lamis_angles():
    sheet = Sheet(draw("hanging-weight", view="free-body", weight=1250, left=35, right=55))
    assert [sheet.text(f"angle-{number}-label") for number in (1, 2, 3)] == ["90°", "125°", "145°"]


def test_a_ball_is_pushed_square_to_each_plane():
    sheet = Sheet(draw("resting-ball", view="free-body", left=30, right=45))
    assert [way(sheet, f"force-{number}") for number in (1, 2, 3)] == pytest.approx([60, 135, 270], abs=0.1)
    space = Sheet(draw("resting-ball", left=30, right=45))
    for plane in ("left", "right"):
        assert distance(space.point("ball"), space.curve(plane)) == pytest.approx(space.radius("ball"), abs=0.02)


@pytest.mark.parametrize(
    ("values", "friction"), [({"force": 200}, 210), ({}, 30), ({"force": 50, "motion": "backwards"}, 30)]
)
def test_friction_opposes_the_motion(values, friction):
    sheet = Sheet(draw("block", view="free-body", weight=300, slope=30, **values))
    assert [way(sheet, name) for name in ("friction", "reaction")] == pytest.approx([friction, 120], abs=0.1)


def test_a_sketch_measures_its_dimensions_and_angles():
    points = [{"name": "A", "at": [0, 0]}, {"name": "B", "at": [400, 0]}, {"name": "C", "from": "B", "at": [0, 300]}]
    sizes = [
        {"from": "A", "to": "C"},
        {"from": "A", "to": "C", "side": "below"},
        {"from": "B", "to": "C", "label": "h"},
    ]
    lines, angles = [{"through": ["A", "B", "C"], "closed": True}], [{"at": "A", "from": "B", "to": "C"}]
    sheet = Sheet(draw("sketch", points=points, lines=lines, dimensions=sizes, angles=angles))
    assert [sheet.text(f"dimension-{number}-label") for number in (1, 2, 3)] == ["500 mm", "400 mm", "h"]
    assert (sheet.text("angle-1-label"), sheet.faults()) == ("36.87°", [])


def test_a_sketch_names_a_point_that_it_lacks():
    with pytest.raises(CannotDraw, match=r"there is no point `D`\. The points so far are `A`"):
        draw("sketch", points=[{"name": "A", "at": [0, 0]}], lines=[{"through": ["A", "D"]}])
