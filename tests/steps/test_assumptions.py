"""A value put into a result that was found on an assumption about its letter."""

import pytest

from tests.steps.methods.keys import answer, solved
from tests.support import faults_of


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("summation(c^k, (k, 0, oo))", "2"),
        ("integrate(exp(-c*k), (k, 0, oo))", "-1"),
        ("limit(exp(-c*k), k, oo)", "-1"),
        ("limit(sqrt(c^2*k^2 + 1)/k, k, oo)", "-2"),
        ("integrate(1/k^2, (k, 1, c))", "-2"),
    ],
)
def test_a_value_for_which_the_formula_is_false_is_refused(formula, value):
    assert "takes `S` at c =" in faults_of(solved, f"S = {formula}", f"m = at(S, c, {value})", symbols="c k")[0]


@pytest.mark.parametrize(
    ("formula", "value", "right"),
    [
        ("summation(c^k, (k, 0, oo))", "1/2", 2),
        ("summation(c^k, (k, 0, oo))", "-0.25", 0.8),
        ("integrate(c*k, (k, 0, 2))", "-3", -6),
        ("integrate(2*k, (k, 1, c))", "-1", 0),
        ("limit(sin(c*k)/k, k, 0)", "-2", -2),
    ],
)
def test_a_value_for_which_it_holds_is_taken(formula, value, right):
    assert float(answer(f"S = {formula}", f"m = at(S, c, {value})", symbols="c k")) == pytest.approx(right)
