"""Beams, against worked board problems and the standard cases."""

import random

import pytest

from stepmark.figures.amounts import Amount
from stepmark.figures.drawers.beams.model import Load, Support, build
from stepmark.figures.drawers.beams.statics import solve, value_at
from stepmark.figures.registry import CannotDraw
from tests.figures.drawers.cases import draw
from tests.figures.drawing.sheet import Sheet

OVERHANG = {"length": 5, "supports": [{"at": 0}, {"at": 4}], "loads": [{"udl": 20}, {"force": 40, "at": 5}]}
PINNED = [{"at": 0, "kind": "hinge"}, {"at": 8, "kind": "roller"}]
SPAN, HALF = Amount(1, letters="L"), Amount(0.5, letters="L/2")
W, UDL = Amount(1, letters="W"), Amount(0.4, letters="w")


def diagrams(**values):
    return Sheet(draw("beam", view="diagrams", **values))


def named(sheet, start):
    return {sheet.text(name) for name in sheet.ids if name.startswith(start) and sheet.ids[name].tag.endswith("text")}


def test_an_overhang_with_zero_shear_and_contraflexure():
    sheet = diagrams(**OVERHANG)
    assert named(sheet, "reaction") == {"RA = 27.5 kN", "RB = 112.5 kN"}
    assert named(sheet, "sfd-value") == {"27.5", "−52.5", "60", "40"}
    assert named(sheet, "bmd-value") == {"18.91", "−50"}
    assert (named(sheet, "sfd-zero"), named(sheet, "bmd-zero")) == ({"1.375 m"}, {"2.75 m"})
    assert sheet.text("hogging") == "Greatest hogging moment = 50 kN·m, at B"


def test_the_questions_figure_shows_only_the_givens():
    texts = set(Sheet(draw("beam", **OVERHANG)).texts)
    assert texts == {"A", "B", "C", "20 kN/m", "40 kN", "4 m", "1 m", "Not to scale"}


def test_a_cantilever_in_newtons():
    loads = [{"udl": 0.5}, *({"force": Amount(size, "N", 0.001), "at": at} for size, at in ((0.8, 1), (0.6, 2)))]
    sheet = diagrams(length=2, fixed="left", loads=loads)
    assert named(sheet, "sfd-value") == {"2400", "1900", "1100", "600"}
    assert named(sheet, "bmd-value") == {"−3000", "−850"}
    assert "3000 N·m" in sheet.texts


def test_the_greatest_moment_between_two_points():
    sheet = diagrams(length=6, loads=[{"udl": 1.6}, {"force": 3, "at": 4}])
    assert named(sheet, "reaction") == {"RA = 5.8 kN", "RB = 6.8 kN"}
    assert sheet.text("sagging") == "Greatest sagging moment = 10.51 kN·m, at 3.625 m from A"
    assert not named(sheet, "bmd-zero")


@pytest.mark.parametrize(("towards", "way"), [("right", -1), ("left", 1)])
def test_a_hinge_holds_an_inclined_load(towards, way):
    loads = [{"force": 200, "at": 3, "angle": 45, "towards": towards}, {"force": 100, "at": 6}]
    sheet = Sheet(draw("beam", length=8, supports=PINNED, loads=loads, view="free-body"))
    assert named(sheet, "reaction") == {"VA = 113.4 kN", "RB = 128 kN"} and "141.4 kN" in sheet.texts
    assert sheet.span("thrust-arrow").real * way > 0


@pytest.mark.parametrize(
    ("values", "shears", "moments"),
    [
        ({"loads": [{"udl": UDL}]}, {"wL/2", "−wL/2"}, {"wL²/8"}),
        ({"loads": [{"force": W, "at": HALF}]}, {"W/2", "−W/2"}, {"WL/4"}),
        ({"fixed": "left", "loads": [{"udl": UDL}]}, {"wL"}, {"−wL²/2"}),
        ({"fixed": "right", "loads": [{"force": W, "at": 0}]}, {"−W"}, {"−WL"}),
        ({"fixed": "left", "loads": [{"udl": UDL}, {"force": W, "at": SPAN}]}, {"wL + W", "W"}, {"−wL²/2 − WL"}),
        ({"loads": [{"couple": Amount(1, letters="M"), "at": HALF}]}, {"−M/L"}, {"−M/2", "M/2"}),
        ({"loads": [{"udl": 0, "varying_to": UDL}]}, {"wL/6", "−wL/3"}, {"0.0642wL²"}),
    ],
)
def test_the_standard_cases_in_letters(values, shears, moments):
    sheet = diagrams(length=SPAN, **values)
    assert (named(sheet, "sfd-value"), named(sheet, "bmd-value")) == (shears, moments)


def test_a_load_in_letters_on_a_span_in_numbers():
    sheet = diagrams(length=4, loads=[{"udl": UDL}])
    assert (named(sheet, "bmd-value"), named(sheet, "sfd-zero")) == ({"2w"}, {"2 m"})


def test_loads_are_resolved_as_the_reactions_are_worked():
    loads = [{"force": 20, "at": 2, "angle": 30}, {"udl": 6, "from": 5}]
    texts = Sheet(draw("beam", length=8, supports=PINNED, loads=loads, view="resolved")).texts
    assert {"10 kN", "17.32 kN", "18 kN", "1.5 m", "RB = 17.13 kN"} <= set(texts)


def test_moments_agree_with_the_forces_to_the_right_of_the_section():
    """The drawer works from the left end, so this is another route."""
    rng = random.Random(3)
    for _ in range(40):
        a, b, c, start, end = (Amount(at) for at in rng.sample(range(11), 5))
        (a, b), (start, end) = sorted((a, b)), sorted((start, end))
        force, udl, couple = (Amount(rng.randrange(-40, 90)) for _ in range(3))
        loads = [Load(force=force, at=c), Load(udl=udl, from_=start, to=end), Load(couple=couple, at=c)]
        beam = build(Amount(10), [Support(a), Support(b)], None, loads, None)
        right = (force * (c - a) + couple + udl * (end - start) * ((start + end) / 2 - a)) / (b - a)
        lifts = [(a, force + udl * (end - start) - right), (b, right), (c, -force)]
        for point, piece in zip(beam.points, solve(beam, loads).moment, strict=False):
            x = point + 0.3
            near = min(max(x, start), end)
            expected = sum(lift * (at - x) for at, lift in lifts if at > x) - (couple if c > x else 0)
            assert value_at(piece, 0.3) == pytest.approx(
                expected - udl * (end - near) * ((near + end) / 2 - x), abs=1e-8
            )


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"loads": [{"force": 5, "at": 9}]}, "9 m is off the beam"),
        ({"loads": [{"force": 5}]}, "needs `at`"),
        ({"loads": [{"udl": 5, "at": 2}]}, "takes no `at`"),
        ({"loads": [{"udl": 5, "from": 4, "to": 2}]}, "must end to the right"),
        ({"loads": [{"force": 5, "at": 2, "angle": 60}]}, "kind: hinge"),
        ({"supports": [{"at": 2}]}, "needs two supports"),
        ({"fixed": "left", "supports": [{"at": 8}], "view": "sfd"}, "statics alone"),
        ({"loads": [{"force": W, "at": 2}, {"udl": 3}], "view": "bmd"}, "multiple of a letter"),
    ],
)
def test_what_is_no_beam_is_refused(values, cause):
    with pytest.raises(CannotDraw, match=cause):
        draw("beam", length=8, **values)
