"""The range that a key accepts. The ends are worked by hand, and rounded outward to what the key prints."""

import pytest

from stepmark import solve_question
from tests.support import write


@pytest.fixture
def accepted(tmp_path):
    def accept(given, steps, answer=""):
        text = f"marks: 1\ntext: x\ngiven: {{{given}}}\nsteps: [{{marks: 1, {steps}}}]\nanswers:\n  y: {answer}"
        return tuple(solve_question(write(tmp_path / "q.yaml", text)).answers["y"]["accept"])

    return accept


def both_signs(number, low, high):
    return [(number, (low, high)), (-number, (-high, -low))]


@pytest.mark.parametrize(
    ("number", "ends"),
    [
        *both_signs(10, 1.414, 1.444),  # 1.429 ± 0.01429
        *both_signs(30, 4.243, 4.329),  # 4.286 ± 0.04286
        *both_signs(36, 5.09, 5.20),  # 5.143 ± 0.05143
        *both_signs(40, 5.65, 5.78),  # 5.714 ± 0.05714
        *both_signs(0.01, 0.001414, 0.001444),
        *both_signs(4000, 565, 578),
        *both_signs(100000, 14140, 14430),  # 14286 ± 142.86
    ],
)
def test_a_plain_result_is_accepted_within_one_percent(accepted, number, ends):
    assert accepted(f"a: {number} m", "eq: y = a/7, unit: m") == ends


@pytest.mark.parametrize(("formula", "sign"), [("p - q", 1), ("q - p", -1)])
def test_the_range_reaches_half_as_far_again_as_an_honest_student_misses(accepted, formula, sign):
    """58/7 is 8.286. With three figures it is 143 − 135 = 8, which misses by 0.286, so the reach is 0.43."""
    low, high = accepted("a: 1004, b: 946", f"eq: [p = a/7, q = b/7, y = {formula}]")
    assert ((low + high) / 2, (high - low) / 2) == pytest.approx((sign * 58 / 7, 1.5 * 2 / 7), abs=0.03)


@pytest.mark.parametrize(
    ("number", "accept", "ends"),
    [
        (10, "2%", (1.400, 1.458)),  # 1.429 ± 0.02858
        (-10, "2%", (-1.458, -1.400)),
        (10, "50%", (0.71, 2.15)),  # A wide range still has the answer's three figures.
        (10, "0.0125 m", (1.4165, 1.4415)),
        (-10, "5 cm", (-1.479, -1.379)),
        (10, "2 m", (-0.571, 3.429)),
        (0, "0.1 m", (-0.1, 0.1)),
        (0, "2%", (0, 0)),
    ],
)
def test_the_authors_own_range(accepted, number, accept, ends):
    assert accepted(f"a: {number} m", "eq: y = a/7, unit: m", f"{{accept: {accept}}}") == ends


@pytest.mark.parametrize(
    ("given", "steps", "value"),
    [
        ("a: 840", "eq: y = a/7", 120),
        ("a: -840", "eq: y = a/7", -120),
        ("a: 0 m", "eq: y = a/7, unit: m", 0),
        ("a: 800 mm", "eq: y = a/7, unit: mm, round_up: 0.5", 114.5),
    ],
)
def test_a_count_a_zero_and_a_size_must_be_exact(accepted, given, steps, value):
    assert accepted(given, steps) == (value, value)


@pytest.mark.parametrize(
    ("given", "steps", "value"),
    [
        ("a: 10", "eq: y = a/7", 10 / 7),
        ("a: 10000", "eq: y = a/7", 10000 / 7),
        ("a: 1000", "eq: y = a*pi", 3141.6),
        ("a: 30 deg, F: 240 N", "eq: y = F*sin(a), unit: N", 120),
    ],
)
def test_what_only_looks_like_a_count_has_a_range(accepted, given, steps, value):
    assert accepted(given, steps) == pytest.approx((0.99 * value, 1.01 * value), rel=0.003)
