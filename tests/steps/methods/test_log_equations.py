"""Equations in logarithms."""

import math

import pytest

from tests.steps.methods.keys import answer, has_lines, key, prints_as, rows, solved
from tests.support import faults_of


def step(equation, **keys):
    return {"eq": equation, "find": "x", "by": "logarithms", **keys}


@pytest.mark.parametrize(
    ("equation", "root"),
    [
        ("log(x, 3) + log(x + 6, 3) = 3", 3),
        ("log(x)/log(4) = log(64)/log(16)", 8),
        ("log(log(log(x, 2), 3), 2) = 1", 512),
        ("log(x, 2) + log(x, 4) + log(x, 16) = 21/4", 8),
        ("log(81, x) = 4", 3),
        ("log(8, x) = 3/2", 4),
        ("log(x, 3) = -2", 1 / 9),
        ("2*log(x) = log(2*x + 3)", 3),
        ("log10(2*x + 1) - log10(x - 1) = 1", 11 / 8),
        ("log(7*x - 4, 2) = 1 + log(x + 3, 2)", 2),
        ("log(x + 4, 2)/2 = log(x - 2, 2)", 5),
        ("log(x) = 2*log(3) + log(4) - log(6)", 6),
        ("-log(x, 10) = 3.47", 10**-3.47),
        ("log(x + 1, 10) + log(x, 10) = 0.301", ((1 + 4 * 10**0.301) ** 0.5 - 1) / 2),
        ("ln(2*x + 1) = 3", (math.e**3 - 1) / 2),
        ("log(x, 2) + log(x + 1, 2) = 2", (17**0.5 - 1) / 2),
    ],
)
def test_one_true_root(equation, root):
    assert float(answer(step(equation), symbols="")) == pytest.approx(root, rel=5e-4)


@pytest.mark.parametrize(
    ("equation", "keys", "roots"),
    [
        ("log(x^2 - 5*x + 11, 5) = 1", {}, "[2, 3]"),
        ("log(x, 2)^2 - 3*log(x, 2) + 2 = 0", {}, "[2, 4]"),
        ("log(x, 2) + log(2, x) = 5/2", {}, "[√2, 4]"),
        ("log(x) + log(7 - x) = log(12)", {"root": "all"}, "[3, 4]"),
    ],
)
def test_a_list_of_roots(equation, keys, roots):
    assert prints_as(answer(step(equation, **keys), symbols=""), roots)


def test_a_formula_with_decimals_is_only_rearranged():
    found = answer({"eq": "23.5 = 10*log(P/0.002, 10)", "find": "P"}, symbols="")
    assert float(found) == pytest.approx(0.002 * 10**2.35, rel=1e-3)


def test_a_false_root_is_struck_out_and_the_true_one_goes_on():
    steps = {"eq": "log(x + 3, 2) + log(x - 3, 2) = 4", "find": "x"}, "y = 2*x + 1"
    assert has_lines(
        key(*steps, symbols=""),
        "By the laws of logarithms, log₂((x + 3) (x − 3)) = 4",
        "In exponential form, (x + 3) (x − 3) = 2⁴ = 16",
        "x = −5 is rejected, since log₂(x + 3) would be log₂(−2), which is not defined.",
        "y = 2x + 1 = 2 × 5 + 1 = 11",
    )


@pytest.mark.parametrize(
    ("equation", "cause"),
    [
        ("log(x) + log(7 - x) = log(12)", "has the true roots 3 and 4. Add `root: all`"),
        ("log(x - 5, 2) = log(1 - x, 2)", "no value of x at which every logarithm is defined"),
        ("log(x - 5, 2) = log(2*x - 1, 2)", "has no true root: −4 must be rejected"),
        ("log(x, 2) + x = 3", "Find its root with `within`"),
    ],
)
def test_what_has_no_one_answer_is_refused(equation, cause):
    assert cause in faults_of(solved, step(equation), symbols="")[0]


def test_the_first_marks_are_not_for_copying_the_equation():
    (first, _), *_ = rows(step("log(2*x - 10, 4) = 2"), symbols="")
    assert "exponential" in first[-1]
