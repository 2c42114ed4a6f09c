"""A search tells a stretch of roots from a tail that is only too small for floats."""

import pytest

from tests.solve.questions import solved
from tests.support import faults_of


def step(equation, within):
    return f"eq: '{equation}', find: x, within: {within}"


@pytest.mark.parametrize(
    ("equation", "within"),
    [
        ("tanh(x) = a", [0, 20]),
        ("tanh(x) = a", [0, 100000]),
        ("tanh(x) = a", [30, 50]),
        ("tanh(x) = -a", [-40, 5]),
        ("tanh(x)^2 = a", [-500, 500]),
        ("tanh(x^2) = a", [0, 10]),
        ("500*tanh(x/1000) = 500*a", [0, 50000]),
        ("a - (1 + x)*exp(-x) = a", [0, 100]),
        ("x*exp(-x) = 0*a", [1, 2000]),
    ],
)
def test_a_limit_that_is_never_reached_is_no_root(equation, within):
    (fault,) = faults_of(solved, "a: 1", step(equation, within))
    assert "has no root for x" in fault


@pytest.mark.parametrize("equation", ["(x - 2)*(a - tanh(x)) = 0", "a + (x - 2)*(x - 60)*exp(-x) = a"])
def test_no_root_is_chosen_while_a_tail_could_hide_another(equation):
    (fault,) = faults_of(solved, "a: 1", step(equation, [0, 100]) + ", root: larger")
    assert "does not fix x" in fault
    assert solved("a: 1", step(equation, [0, 10])).printed["x"] == 2


@pytest.mark.parametrize(
    ("equation", "within"),
    [
        ("max(x, a) = a", [-5, 5]),
        ("max(x, a) = a", [-5, 0]),
        ("max(x, 0)^3 + a = a", [-5, 5]),
        ("max(x, 0)*exp(x) = 0*a", [-50, 50]),
        ("min(tanh(x), 0.5) = a/2", [0, 20]),
        ("tanh(abs(x)) = a*tanh(x)", [-5, 30]),
        ("sin(x)^2 + cos(x)^2 = a", [0, 20]),
    ],
)
def test_a_true_stretch_of_roots_is_refused(equation, within):
    (fault,) = faults_of(solved, "a: 1", step(equation, within))
    assert fault.endswith("holds for endlessly many values")
