"""Maxima and minima."""

import math

import pytest

from stepmark.mark.judge import judge
from stepmark.mark.written import read_written
from stepmark.solve.solver import solve
from tests.steps.methods.keys import has_lines, key, solved
from tests.support import faults_of, question


def step(find, **keys):
    return {"eq": "diff(y, x) = 0", "find": find.split(), **keys}


@pytest.mark.parametrize(
    ("function", "keys", "expected"),
    [
        ("x^3 - 3*x", {}, {"x_max": -1, "maximum": 2, "x_min": 1, "y_min": -2}),
        ("x*(18 - 2*x)^2", {"within": [0, 9]}, {"x_max": 3, "y_max": 432}),
        ("x^2 + 100/x", {}, {"x_min": 50 ** (1 / 3)}),
        ("x^3 - 3*x^2 - 3*x", {}, {"x_max": 1 - 2**0.5, "y_max": 4 * 2**0.5 - 5}),
        ("ln(x)/x", {}, {"x_max": math.e, "y_max": 1 / math.e}),
        ("40*x - 4.905*x^2", {}, {"x_max": 40 / 9.81, "y_max": 800 / 9.81}),
    ],
)
def test_places_and_values(function, keys, expected):
    printed = solved(step(" ".join(expected), **keys), y=function).printed
    assert {name: float(printed[name]) for name in expected} == pytest.approx(expected, rel=5e-4)


def test_the_key_tests_each_root_and_strikes_out_a_senseless_one():
    lines = key(step("y_min", within=[0, 50]), y="x + 100/x")
    assert has_lines(
        lines,
        "(x + 10) (x − 10) = 0",
        "x = −10 is rejected, since x must be positive.",
        "d²y/dx² = 200/10³ = 1/5 > 0",
        "y_min = 10 + 100/10 = 20",
    )


@pytest.mark.parametrize(
    ("function", "find", "cause"),
    [
        ("x^4", "x_min", "the second derivative test cannot tell"),
        ("x^4 - 8*x^2", "y_min", "has a minimum at x = −2 and at x = 2"),
        ("x^2", "y_max", "asks for a maximum, but x² has none"),
        ("x^3 + x", "y_max", "has no stationary point"),
        ("sin(x)", "y_max", "Say where to look"),
        ("x^2", "p q", "say in `find` which results are wanted"),
    ],
)
def test_what_cannot_be_settled_is_refused(function, find, cause):
    assert cause in faults_of(solved, step(find, by="maxima and minima"), y=function)[0]


def test_a_result_in_another_unit_can_be_marked():
    variant = solve(
        question("""
        marks: 4
        symbols: {x: cm}
        text: Find the x for which x(L − 3x) is greatest, if L is {{ L }}.
        given: {L: {value: 4000, unit: cm}}
        steps:
          - {eq: "diff(x*(L - 3*x), x) = 0", find: [x_max], unit: cm, marks: 4}
        """),
        {},
    )
    assert judge(variant, read_written(variant, [("x_max", "666.7")])).values["x_max"].verdict == "right"
