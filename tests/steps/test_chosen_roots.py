"""Which root a step takes, and what the key says of the others. The roots are worked by hand or are well known."""

import pytest

from tests.solve.questions import solved, working
from tests.support import faults_of


def root(given, equation, rest=""):
    return float(solved(given, f"eq: '{equation}', find: x, {rest}").printed["x"])


@pytest.mark.parametrize(
    ("function", "ratio", "angles"),
    [
        ("sin", 0.5, [30, 150]),
        ("sin", -0.5, [-150, -30, 210, 330]),
        ("cos", 0.5, [-60, 60, 300]),
        ("tan", 1, [-135, 45, 225]),
        ("tan", -1, [-45, 135, 315]),
        ("sec", 2, [60, 300]),
        ("cosec", 2, [150]),
        ("cot", -1, [135]),
    ],
)
def test_every_angle_can_be_asked_for(function, ratio, angles):
    for angle in angles:
        within = f"unit: deg, within: [{angle - 10}, {angle + 10}]"
        assert root(f"a: {ratio}", f"{function}(x) = a", within) == angle


@pytest.mark.parametrize(
    ("given", "equation", "rest", "expected"),
    [
        ("a: 3", "cbrt(x) = a", "", 27),
        ("a: 3", "cbrt(x + 1) = a - 5", "", -9),
        ("a: 3", "abs(x - 1) = a", "root: smaller", -2),
        ("a: 81", "x^4 = a", "root: smaller", -3),
        ("a: 16", "x^4 + a*x^4 = 272", "root: smaller", -2),
        ("a: 5", "x^(-2) + a*x^(-2) = 24", "", 0.5),
        ("a: 6", "x^3 + x^2 = a*x", "root: smaller", -3),
        ("a: 6", "-x^2 + x + a = 0", "", 3),
        ("a: 2, b: 5", "a*x - b*x = a + b", "", -2.333),
        ("a: 2, b: 5", "x/(a - b) + x/(a - b) = b - a", "", -4.5),
        ("a: 2, b: 5", "(x - b)*(a - x) = 2", "root: larger", 4),
        ("a: 2", "x*sqrt(x + a) = 2*x", "within: [-1, 1]", 0),
        ("a: 0.25", "x^2 = a", "", 0.5),
        ("a: 0.06", "x^2 + a = 0.5*x", "within: [0.3, 1]", 0.3),
        ("a: 0.06", "x^2 + a = 0.5*x", "within: [0, 0.2]", 0.2),
        ("a: 3", "a*x + x = 0", "", 0),
        ("a: 6", "a - x^2 - x = 0", "", 2),
        ("a: 0.1, b: 0.2", "x = a + b + 0*x", "within: [0.1, 0.3]", 0.3),
        ("a: 6", "x^2 + x = a", "within: [-5, 1]", -3),
    ],
)
def test_a_root_by_algebra(given, equation, rest, expected):
    assert root(given, equation, rest) == expected


@pytest.mark.parametrize(
    ("equation", "rest", "expected"),
    [
        ("x*exp(x) = a", "within: [0, 1000]", 0.5671),
        ("x*exp(-x) = -a", "within: [-3, -0.1]", -0.5671),
        ("x^3 - 2*x = 5*a", "within: [2, 3]", 2.095),
        ("x^3 + x = 1010*a", "within: [5, 10]", 10),
        ("x^3 + x = 1010*a", "within: [10, 15]", 10),
        ("(x - 2.37*a)^2*exp(x) = 0", "within: [1, 7]", 2.37),
        ("-(x + 2.37*a)^2*exp(x) = 0", "within: [-7, -1]", -2.37),
        ("(x - 3.3*a)*(x - 3.31)*exp(x) = 0", "within: [1, 9], root: smaller", 3.3),
        ("(x - 3.3*a)*(3.31 - x)*exp(x) = 0", "within: [1, 9], root: larger", 3.31),
        # Each of these lies within a step of the search from a pole, or from the edge of a domain.
        ("a/(x - 3.3) = 1000*cos(x - 3.301)", "within: [3, 4.5]", 3.301),
        ("a/(x - 3.3) = -1000*cos(x - 3.299)", "within: [2, 4.5]", 3.299),
        ("(x - 3.3)^(-1) = 1000*a*cos(x - 3.301)", "within: [3, 4.5]", 3.301),
        ("tan(x) = 1000*a*x", "within: [1, 3]", 1.57),
        ("ln(x - 3.3) + ln(1000*a) = 3.301 - x", "within: [1, 9]", 3.301),
        ("sqrt(3.3 - x) + sqrt(3.3 - x)*x = 0.0429999*a", "within: [1, 9]", 3.3),
        ("acos(x) = 0.04477*a*x", "within: [0, 7]", 0.999),
        ("acos(-x) = -0.04477*a*x", "within: [-7, 0]", -0.999),
    ],
)
def test_a_root_by_trial(equation, rest, expected):
    assert root("a: 1", equation, rest) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("given", "step", "remark"),
    [
        ("a: 6", "eq: x^2 + a = 5*x, find: x, root: larger", "root, 2, is left because the larger one is wanted."),
        ("a: 6", "eq: x^2 + a = 5*x, find: x, root: smaller", "root, 3, is left because the smaller one is wanted."),
        ("a: 6", "eq: x^2 + a = 5*x, find: x, within: [0, 2.5]", "root, 3, is left because it is out of range."),
        ("a: 6", "eq: x^2 = a*x, find: x", "root, 0, is left because it is trivial."),
        ("a: 2", "eq: (x^2 - a^2)/(x - a) = 0, find: x", "root, 2, is left because it makes a denominator zero."),
        ("a: 6 m^2, b: 1 m", "eq: x^2 + b*x = a, find: x, unit: m", "root, −3 m, is left because it is not positive."),
        ("a: 1", "eq: x^2 + x = a, find: x", "root, −1.618, is left because it is not positive."),
    ],
)
def test_the_key_says_why_the_other_root_is_left(given, step, remark):
    assert [line for line in working(solved(given, step)) if "is left" in line] == [f"The other {remark}"]


@pytest.mark.parametrize(
    ("given", "step", "cause"),
    [
        ("a: 6", "eq: x^2 + a = 5*x, find: x, within: [4, 9]", "between 4 and 9. Outside that range it has 2 and 3"),
        ("a: 6", "eq: x^2 + a = 5*x, find: x, within: [2.001, 2.999]", "Outside that range it has 2 and 3"),
        ("a: 6", "eq: x^2 + x = a, find: x, within: [-9, 9]", "more than one possible root: −3 and 2. Say which"),
        ("a: 6", "eq: x^2 + 5*x + a = 0, find: x", "more than one possible root: −3 and −2. Say which"),
        ("a: 6", "eq: x^2 + x + a = 0, find: x", "its working takes the square root of a negative number"),
        (
            "a: 4 m^2",
            "eq: x^2 = a, find: x, unit: m, within: [3, 9]",
            "and 9 m. Outside that range it has −2 m and 2 m",
        ),
        ("a: 1", "eq: x*cos(x)*sin(x) = 0*a, find: x, within: [1, 14]", "6.283, 7.854, 9.425 and others"),
        ("a: 1", "eq: abs(x) + abs(x - a) = a, find: x, within: [-3, 3]", "holds for endlessly many values"),
        ("a: 1", "eq: (x - 2)^2*exp(x) + 0.000001*a = 0, find: x, within: [1, 7]", "no root for x between 1 and 7"),
        ("a: 1", "eq: tanh(x) = -a, find: x, within: [-14, 0]", "no root for x between −14 and 0"),
        ("a: -0.001", "eq: sqrt(x) = a, find: x", "A square root cannot be negative"),
        ("a: 3", "eq: [x + y = a, x - y = 1], find: [x, y], within: [5, 9]", "x and y with x between 5 and 9"),
    ],
)
def test_a_step_without_just_one_root_is_refused(given, step, cause):
    (fault,) = faults_of(solved, given, step)
    assert cause in fault.replace("\xa0", " ")


def test_a_root_by_trial_is_found_in_the_unit_of_its_range():
    variant = solved("a: 1 m", "eq: x = a*cos(x/a), find: x, unit: mm, within: [100, 2000]")
    assert "By trial between 100 and 2000 mm, x = 0.7391 m = 739.1 mm" in working(variant)


def test_a_stretch_of_roots_by_trial_is_refused():
    (fault,) = faults_of(solved, "a: 2", "eq: 'max(x, a) + min(x, 0) = a', find: x, within: [-1, 3]")
    assert fault.endswith("the equation holds for endlessly many values")


@pytest.mark.parametrize(
    ("ratio", "equation", "within", "line"),
    [
        (0.5, "cos(x) = a", [270, 360], "360° − cos⁻¹(0.5) = 300°"),
        (-0.5, "sin(x) = a", [270, 360], "360° + sin⁻¹(−0.5) = 330°"),
        (1, "tan(x) = a", [180, 270], "180° + tan⁻¹(1) = 225°"),
    ],
)
def test_another_angle_is_worked_and_not_found_by_trial(ratio, equation, within, line):
    lines = working(solved(f"a: {ratio}", f"eq: {equation}, find: x, unit: deg, within: {within}"))
    assert any(found.endswith(line) for found in lines)
