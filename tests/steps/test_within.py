"""Formulas as the ends of `within`."""

import pytest

from tests.solve.questions import solved, working
from tests.support import faults_of


@pytest.mark.parametrize(
    ("given", "step", "root"),
    [
        ("a: 3", "eq: (x - 1)*(x - 5) = 0, find: x, within: [a, 2*a]", 5),
        ("a: 3", "eq: (x - 1)*(x - 5) = 0, find: x, within: [-a, min(a, 4)]", 1),
        ("a: 1", "eq: x*cos(x) = -a, find: x, within: [pi/2, pi]", 2.074),
        ("a: 1", "eq: a*cos(x) = 0, find: x, within: [0, pi/2]", 1.5708),
        ("a: 1", "eq: sin(x) = a, find: x, within: [0, pi]", 1.5708),
        ("L: 2 m", "eq: (x - L/4)*(x - L*3/4) = 0, find: x, unit: mm, within: [L/2, L]", 1500),
        ("L: 2 m", "eq: (x - L/4)*(x - L*3/4) = 0, find: x, unit: mm, within: [0, 1 m]", 500),
        ("b: 90 deg", "eq: sin(x) = 0.5, find: x, unit: deg, within: [b, 2*b]", 150),
        ("T: 30 degC", "eq: x = 2*T - x, find: x, unit: K, within: [T, 400]", 303.15),
    ],
)
def test_an_end_may_be_a_formula(given, step, root):
    assert float(solved(given, step).answers[0].value) == pytest.approx(root, rel=2e-4)


def test_the_key_states_the_ends_as_numbers():
    lines = working(solved("a: 1", "eq: x*cos(x) = -a, find: x, within: [a, pi]"))
    assert any(line.startswith("By trial between 1 and 3.142,") for line in lines)


def test_a_maximum_is_sought_between_formulas():
    steps = "eq: V = x*(a - 2*x)^2", "eq: 'diff(V, x) = 0', find: [x_max, V_max], within: [0, a/2]"
    variant = solved("a: 18", *steps, more="symbols: [x]")
    assert (variant.printed["x_max"], variant.printed["V_max"]) == (3, 432)


def test_a_stationary_point_at_an_end_is_left_out():
    step = "eq: 'diff(cos(x), x) = 0', find: [x_max], within: [0, 4*pi]"
    assert float(solved("a: 1", step, more="symbols: [x]").printed["x_max"]) == pytest.approx(6.283, abs=1e-3)


@pytest.mark.parametrize(
    ("within", "unit", "cause"),
    [
        ("[0, LL]", "", "Did you mean `L`"),
        ("[0, L]", "", "`L` in `within` is in"),
        ("[0, x]", "", "`x`"),
        ("[0, pi]", ", unit: deg", "in degrees too"),
        ("[0, 1/0]", "", "divides by zero"),
        ("[2*a, a]", "", "runs from 2 to 1"),
        ("[pi, 1]", "", "should be [lowest, highest]"),
    ],
)
def test_a_faulty_end_is_refused(within, unit, cause):
    assert cause in faults_of(solved, "a: 1, L: 2 m", f"eq: sin(x) = a/2, find: x, within: {within}{unit}")[0]
