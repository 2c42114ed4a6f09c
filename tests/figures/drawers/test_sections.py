"""Sections, solids, bars and their stresses, against worked board problems and the standard formulas."""

import math

import pytest

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.sections.geometry import Region
from stepmark.figures.drawers.sections.parts import Part, laid_out
from stepmark.figures.registry import CannotDraw
from tests.figures.drawers.cases import draw
from tests.figures.drawing.sheet import Sheet


def part(shape, **sizes):
    return {"shape": shape} | sizes


def region(shape, facing=None, **sizes):
    shapes = laid_out([Part(shape, facing=facing, **{key: Amount(size) for key, size in sizes.items()})])
    return Region(shapes[0].pieces)


def texts(name, **values):
    return set(Sheet(draw(name, **values)).texts)


NOTCHED = [part("triangle", width=600, height=300), part("rectangle", width=200, height=100, at=[200, 0], cut=True)]
PLANK = [part("rectangle", width=100, depth=200)]
ARC = 4 * 30 / (3 * math.pi)


@pytest.mark.parametrize(
    ("shape", "facing", "sizes", "centroid"),
    [
        ("semicircle", "up", {"radius": 30}, (30, ARC)),
        ("semicircle", "left", {"radius": 30}, (30 - ARC, 30)),
        ("quarter-circle", "down-right", {"radius": 30}, (ARC, 30 - ARC)),
        ("quarter-circle", "up-left", {"radius": 30}, (30 - ARC, ARC)),
        ("triangle", "down", {"width": 60, "height": 90, "apex": 0}, (20, 60)),
        ("triangle", "right", {"width": 60, "height": 90, "apex": 0}, (30, 20)),
        ("triangle", "left", {"width": 60, "height": 90, "apex": 0}, (60, 20)),
        ("trapezium", None, {"width": 60, "top_width": 30, "height": 90}, (30, 40)),
        ("T", "down", {"width": 100, "depth": 120, "thickness": 20}, (50, 40)),
        ("L", "down-left", {"width": 80, "depth": 100, "thickness": 20}, (55, 65)),
    ],
)
def test_centroids_of_the_standard_shapes(shape, facing, sizes, centroid):
    assert region(shape, facing, **sizes).centroid == pytest.approx(complex(*centroid))


def test_second_moments():
    channel, disc = region("channel", width=50, depth=100, thickness=10), region("circle", diameter=80)
    assert (channel.centroid.real, channel.i_xx, channel.i_yy) == pytest.approx((16.11, 2.46e6, 3.928e5), rel=1e-4)
    assert disc.i_xx + disc.area * 40**2 == pytest.approx(1.0053e7, rel=1e-4)


def test_the_centroid_is_only_in_the_key():
    assert texts("section", parts=NOTCHED) == {"600", "300", "200", "100", "All dimensions in mm. Not to scale"}
    assert {"y¯ = 114.3", "x¯ = 300", "G"} <= texts("section", parts=NOTCHED, show=["centroid"])


def test_a_hole_in_a_disc_is_located_from_the_centre_if_it_was_placed_so():
    parts = [part("circle", radius=100, at=[0, 0]), part("circle", radius=30, at=[40, 0], cut=True)]
    assert texts("section", parts=parts) == {"R100", "R30", "40", "All dimensions in mm. Not to scale"}


def test_a_hole_is_located_even_when_it_lines_up_with_something():
    parts = [part("square", width=90), part("circle", diameter=24, at=[78, 35], cut=True)]
    assert {"78", "35", "Ø24"} <= texts("section", parts=parts)


@pytest.mark.parametrize(
    ("parts", "height"),
    [
        ([part("cylinder", diameter=18, height=40), part("sphere", diameter=18)], "26.69"),
        ([part("cone", diameter=50, height=80)], "20"),
        ([part("hemisphere", radius=80, inverted=True)], "50"),
        ([part("frustum", diameter=40, top_diameter=20, height=28)], "11"),
        ([part("cylinder", radius=5, height=40), part("cone", radius=5, height=40, cut=True)], "25"),
    ],
)
def test_centres_of_gravity(parts, height):
    assert f"y¯ = {height}" in texts("solid", parts=parts, show=["centroid"])
    assert f"x¯ = {height}" in texts("solid", parts=parts, show=["centroid"], lying=True)


def test_bending_and_shear_stresses():
    assert {"σc = 18 N/mm²", "σt = 18 N/mm²"} <= texts("bending-stress", parts=PLANK, moment=12)
    tee = [part("T", width=100, depth=120, thickness=20)]
    assert {"σt = 30 N/mm²", "σc = 60 N/mm²"} <= texts("bending-stress", parts=tee, stress=60, bending="hogging")
    assert {"τmax = 4.5", "3.78", "4.32"} <= texts("shear-stress", parts=PLANK, force=60, levels=[40, 20])
    assert "τmax = 4" in texts("shear-stress", parts=[part("circle", radius=100)], force=30 * math.pi)
    wedge = [part("triangle", width=100, height=150)]
    assert {"τmax = 12", "τNA = 10.67"} <= texts("shear-stress", parts=wedge, force=60)


def test_an_eccentric_load_and_the_core():
    column = {"parts": [part("rectangle", width=150, depth=100)], "load": 150, "eccentricity": 50}
    assert {"σmax = 30 N/mm²", "σmin = 10 N/mm²", "(tensile)"} <= texts("eccentric-load", **column, view="stress")
    assert "σmin = 0" in texts("eccentric-load", **column | {"eccentricity": -25}, view="stress")
    assert not any("σ" in text for text in texts("eccentric-load", **column))
    assert "2e = 34" in texts("core", parts=[part("circle", diameter=100, inner_diameter=60)])
    lettered = part("rectangle", width=Amount(1, letters="b"), depth=Amount(2, letters="d"))
    assert {"2ex = b/3", "2ey = d/3"} <= texts("core", parts=[lettered])


@pytest.mark.parametrize(
    ("forces", "fixed"), [([-50, 80, -20, -10], None), ([80, -20, -10], "left"), ([-50, 80, -20], "right")]
)
def test_the_force_in_each_part_of_a_bar(forces, fixed):
    parts = [{"length": length} for length in (1500, 3000, 1500)]
    sheet = Sheet(draw("axial-bar", parts=parts, forces=forces, fixed=fixed, view="free-body"))
    found = [(sheet.text(f"force-{index}-{end}"), sheet.text(f"state-{index}")) for index, end in enumerate("ABC")]
    assert found == [("50 kN", "Tension"), ("30 kN", "Compression"), ("10 kN", "Compression")]


@pytest.mark.parametrize(
    ("name", "values", "cause"),
    [
        ("section", {"parts": [*PLANK, part("square", width=50, at=[80, 0])]}, "overlap"),
        ("section", {"parts": [*PLANK, part("circle", radius=20, at=[81, 50], cut=True)]}, "reaches outside"),
        ("section", {"parts": [*PLANK, part("rectangle", width=300, height=2, at=[-100, 37])]}, "overlap"),
        ("section", {"parts": [part("I", width=100, depth=40, thickness=20)]}, "leave no web"),
        ("section", {"parts": [part("circle", diameter=40, width=3)]}, "no use for `width`"),
        ("section", {"parts": [part("triangle", width=40)]}, "needs its `height`"),
        ("section", {"parts": [part("rectangle", width=Amount(0.4, letters="b"), depth=200)]}, "100 mm as b"),
        ("shear-stress", {"parts": [*PLANK, part("square", width=50, at=[0, 300])]}, "not joined"),
        ("axial-bar", {"parts": [{"length": 9}], "forces": [5, 5]}, "do not balance"),
        ("rod-in-tube", {"rod": 30, "inner_diameter": 25, "outer_diameter": 40}, "too thick"),
    ],
)
def test_what_cannot_exist_is_refused(name, values, cause):
    with pytest.raises(CannotDraw, match=cause):
        draw(name, **values)
