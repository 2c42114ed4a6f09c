"""The last lines of a key: the figures of an answer, the decimal beside it, its range, and warnings about it."""

import pytest

from tests.solve.questions import solved, working


@pytest.mark.parametrize(
    ("first", "last", "moved"),
    [
        ("decimals: 2", "eq: q = 1000*p", "comes to 30, but its true value is 28.57"),
        ("decimals: 2", "eq: q = 1/p, decimals: 1", "comes to 33.3, but its true value is 35"),
        ("decimals: 4", "eq: q = 1000*p", ""),
        ("decimals: 2", "eq: q = p + 100", ""),
        ("decimals: 4", "eq: q = 2*p, decimals: 1", ""),
    ],
)
def test_coarse_decimals_that_move_an_answer_are_warned_of(first, last, moved):
    doubts = solved("a: 2", f"eq: p = a/70, {first}", last, strict=True).doubts
    assert [moved in doubt.message and doubt.warning for doubt in doubts] == ([True] if moved else [])


def test_a_constant_derivative_and_what_follows_it_take_a_decimal():
    steps = "eq: 'k = diff(x^2/3, x, 2)', decimal: 2", "eq: r = sqrt(a)/k, decimal: true"
    lines = working(solved("a: 2", *steps, more="symbols: [x]\nexact: true"))
    assert "k = d²y/dx² = 2/3 = 0.67" in lines
    assert lines[-1] == "Answer: r = (3 √2)/2 = 2.121"


def test_a_range_has_a_power_of_ten_if_its_answer_has():
    lines = working(solved("p: 13810123 mm^4, q: 300 mm^4", "eq: I = p + q, unit: mm^4, figures: 4"))
    assert lines[-1] == "Answer: I = 13.81 × 10⁶ mm⁴  (accept 13.67 × 10⁶ to 13.95 × 10⁶ mm⁴)"


def test_zeros_that_fill_up_to_the_point_are_no_figures():
    # 100 × 118.33³/12 is 13807106.
    lines = working(solved("b: 100 mm, d: 118.33 mm", "eq: I = b*d^3/12, unit: mm^4"))
    assert lines[-1].startswith("Answer: I = 13.81 × 10⁶ mm⁴")


@pytest.mark.parametrize(("b", "freed"), [(1, "1 − y"), (-1, "1 + y"), (2, "1 − 2 y")])
def test_a_coefficient_of_one_is_not_printed(b, freed):
    lines = working(solved(f"a: 1, b: {b}", "eq: [x + b*y = a, 2*x + 3*y = 7], find: [x, y]"))
    assert lines[1] == f"x = a − b y = {freed}  … (1)"


def test_partial_fractions_leave_the_letter_c_to_the_constant_of_integration():
    lines = working(solved("a: 2", "eq: 'I = integrate(1/((x + 1)*(x + a)*(x + 3)), x)'", more="symbols: [x]"))
    assert lines[1].endswith("A/(x + 1) + B/(x + 2) + D/(x + 3)")
    assert lines[-1].endswith("+ C")
