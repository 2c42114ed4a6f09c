"""How a question asks for its own notation: a result's symbol, and the name of the natural logarithm."""

from decimal import Decimal

import pytest

from stepmark.maths.printer import tex
from tests.solve.questions import solved, working
from tests.support import faults_of


@pytest.mark.parametrize(
    ("symbol", "in_text", "in_tex"),
    [
        ("P(X = 2)", "P(X = 2)", "P(X = 2)"),
        ("P(1 < X <= 3)", "P(1 < X ≤ 3)", r"P(1 < X \le 3)"),
        ("P(Z ≥ z1)", "P(Z ≥ z₁)", r"P(Z \ge z_{1})"),
        ("E(X)", "E(X)", "E(X)"),
        ("f(a)", "f(a)", "f(a)"),
        ("sqrt(S)", "√S", r"\sqrt{S}"),
    ],
)
def test_a_symbol_may_have_an_argument(symbol, in_text, in_tex):
    variant = solved("a: 3", f"eq: y = 2*a, symbol: '{symbol}'")
    assert working(variant)[0] == f"{in_text} = 2 a = 2 × 3 = 6"
    assert tex(variant.answers[0].quantity.symbol) == in_tex


@pytest.mark.parametrize("symbol", ["P(X <)", "P(X == 2)", "X < 2", "max(a, b)"])
def test_any_other_symbol_is_refused(symbol):
    (fault,) = faults_of(solved, "a: 3", f"eq: y = 2*a, symbol: '{symbol}'")
    assert "should be a name or a short formula" in str(fault)


@pytest.mark.parametrize(
    ("integrand", "key", "name"),
    [("1/x", "", "ln"), ("1/x", "logarithm: log", "log"), ("log(x)", "logarithm: ln", "ln")],
)
def test_the_logarithm_prints_as_asked(integrand, key, name):
    last = working(solved("", f"eq: 'I = integrate({integrand}, x)'", more=f"symbols: [x]\n{key}"))[-1]
    assert {word for word in ("ln", "log") if word in last} == {name}


def test_an_iterate_that_no_rounding_touches_has_no_range():
    halved, divided = (solved("a: 5", f"repeat: {{start: {{u: a}}, eq: u = u/{by}, times: 2}}") for by in (2, 3))
    assert not halved.answers[0].accepts(Decimal("1.2501"))
    assert divided.answers[0].accepts(Decimal("0.5557"))
