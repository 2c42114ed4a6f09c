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


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        (["d = diff(asin(x/a), x)", "m = at(d, a, -2)"], "does not hold"),
        (["d = diff(acos(x/a), x)", "g = 3*d", "h = at(g, x, 1)", "m = at(h, a, -2)"], "does not hold"),
        (["y = asin(x/a)", "d = diff(y, x)", "m = at(at(d, x, 1), a, -3)"], "does not hold"),
        (["F = integrate(1/sqrt(a^2 - x^2), x)", "m = at(F, a, -2)"], "does not hold"),
        (["d = diff(ln(x), x)", "m = at(d, x, -1)"], "has no value, and so no slope"),
        (["y = ln(4 - x^2) + a*x", "d = diff(y, x)", "n = -1/d", "m = at(n, x, 3)"], "no slope"),
        (["d1 = diff(ln(cos(x)), x)", "d2 = diff(d1, x)", "m = at(d2, x, pi)"], "no slope"),
        (["d = diff(asin(x/a), x)", "m = at(at(d, x, 1), a, -b)"], "does not hold"),
        (["d = diff(ln(x), x)", "h = at(d, x, b)", "m = at(h, b, -1)"], "no slope"),
        (["d = diff(ln(a*x), x)", "m = at(at(d, x, 2), a, -1)"], "no slope"),
        (["F = integrate(1/(x - a), x)", "G = at(F, x, 3) - at(F, x, 0)", "m = at(G, a, 1)"], "jumps"),
        (["G = integrate(1/(x + a - 2)^2, (x, 1, 3))", "m = at(G, a, 1/2)"], "takes `G` at a"),
        (["m = 2*at(diff(atan(1/x), x), x, 0)"], "no slope"),
        (["F = integrate(1/(5 + 4*cos(x)), x)", "m = at(F, x, 2*pi) - at(F, x, 0)"], "jumps"),
        (["F = integrate(1/x^2, x)", "p = at(F, x, -1)", "q = at(F, x, 2)", "m = q - p"], "jumps"),
        (["F = integrate(1/x, x)", "G = 2*F", "m = at(G, x, 1) - at(G, x, -1)"], "jumps"),
        (["m = at(integrate(sec(x)^2, x), x, pi) - at(integrate(sec(x)^2, x), x, 0)"], "jumps"),
    ],
)
def test_a_derivative_or_antiderivative_is_not_taken_where_it_is_false(steps, cause):
    assert cause in faults_of(solved, *steps, symbols="a b x")[0]


@pytest.mark.parametrize(
    ("steps", "right"),
    [
        (["d = diff(asin(x/a), x)", "m = at(at(d, a, 5), x, -3)"], 0.25),
        (["m = at(at(diff(asin(x/a), x), x, 3), a, -5)"], -0.25),
        (["d = diff(a*x^3, x)", "m = at(at(d, x, 2), a, -1)"], -12),
        (["F = integrate((x + a)^2, x)", "G = at(F, a, -1)", "m = at(G, x, 4) - at(G, x, 1)"], 9),
        (["d = diff(x^(3/2), x)", "m = at(d, x, 0)"], 0),
        (["d = diff(ln(x^2), x)", "m = at(d, x, -4)"], -0.5),
        (["F = integrate(1/x^2, x)", "m = at(F, x, -1) - at(F, x, -2)"], 0.5),
        (["F = integrate(1/sqrt(1 - x^2), x)", "m = at(F, x, 1) - at(F, x, -1)"], 3.14159),
        (["F = integrate(1/(5 + 4*cos(x)), x)", "m = at(F, x, pi/2) - at(F, x, 0)"], 0.21450),
    ],
)
def test_a_derivative_or_antiderivative_is_taken_where_it_holds(steps, right):
    assert float(answer(*steps, symbols="a x")) == pytest.approx(right, rel=1e-3)
