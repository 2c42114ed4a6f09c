import math
from decimal import Decimal

import pytest

from stepmark.api.solve import find_question
from stepmark.core.random_stream import Stream
from stepmark.document.working import item_blocks
from stepmark.render.plain import block_lines
from stepmark.sampling.sample import draw_variant
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable
from tests.support import question


def solved(given, steps, more=""):
    return solve(question(f"marks: 1\ntext: x\ngiven: {{{given}}}\nsteps: [{steps}]\n{more}"), {})


def test_figures_are_added_where_rounding_would_move_the_answer():
    variant = solved("a: 1000, b: 999", "{eq: [p = a/7, q = b/7]}, {eq: x = p - q, marks: 1}")
    assert variant.printed["p"] == Decimal("142.857")
    assert float(variant.answers[0].value) == pytest.approx(1 / 7, rel=0.002)


def test_a_draw_that_rounding_could_flip_is_rejected():
    step = "{eq: n = a*pi, round_up: whole, marks: 1}"
    with pytest.raises(Unsuitable, match="honest rounding could change"):
        solved("a: 7.004", step)  # 22.004, but 21.99 with π = 3.14.
    assert solved("a: 7.1", step).answers[0].accept == (23, 23)


def test_a_check_that_barely_passes_is_rejected():
    with pytest.raises(Unsuitable, match="honest rounding could change"):
        solved("s: 79.9", "{check: s <= 80, marks: 1}")


def width(answer):
    return float((answer.accept[1] - answer.accept[0]) / answer.value)


def test_the_range_is_wide_only_where_the_chain_is_sensitive():
    steps = "{eq: [p = a/7, q = b/7]}, {eq: [total = p + q, gap = p - q], marks: 1}"
    total, gap = solved("a: 1004, b: 946", steps, "answers: [total, gap]").answers
    assert width(total) < 0.025
    assert width(gap) > 0.05


@pytest.mark.parametrize(
    ("accept", "expected"), [("10%", ("450", "550")), ("2 mm", ("498", "502")), ("0.01 m", ("490", "510"))]
)
def test_the_author_can_set_the_range(accept, expected):
    variant = solved("d: 1 m", "{eq: r = d/2, unit: mm, marks: 1}", f"answers: {{r: {{accept: {accept}}}}}")
    assert variant.answers[0].accept == tuple(map(Decimal, expected))


@pytest.mark.parametrize("pi", [3.14, 3.142, 22 / 7, math.pi])
def test_a_student_with_three_figures_is_inside_the_range(pi):
    def three(number):
        return float(f"{number:.3g}")

    belt = find_question("belt-power")
    for seed in range(150):
        variant = draw_variant(belt, Stream(str(seed)))
        d, speed, mu, lap, tight = (float(variant.givens[name]) for name in ("d", "N", "mu", "theta", "T1"))
        slack = three(tight / three(math.exp(mu * three(lap * pi / 180))))
        power = three((tight - slack) * three(pi * d / 1000 * speed / 60) / 1000)
        assert variant.answers[0].accepts(Decimal(str(power))), variant.givens


def lines(variant):
    blocks = (
        block for step in variant.steps for item in step.shown for block in item_blocks(variant, item, step.printed)
    )
    return list(block_lines(blocks))


@pytest.mark.parametrize(
    ("given", "step", "before", "after"),
    [
        ("a: 2590.05", "eq: y = a*1.18, round: 0.01", "3056.259", "3056.26"),
        ("a: 1250000", "eq: y = a/26.25, round_up: whole", "47619.05", "47620"),
        ("a: 24000", "eq: y = sqrt(a*500/3.5), round: whole", "1851.6", "1852"),
        ("a: 3.3", "eq: y = a*4095/5, round_down: whole", "2702.7", "2702"),
        ("a: 86419752", "eq: y = a/7, round: 0.01", "12.345678857 × 10⁶", "12345678.86"),
        ("a: 40", "eq: y = a/7, round: 0.01", "5.714", "5.71"),
    ],
)
def test_rounding_to_a_precision_is_right_visible_and_usable(given, step, before, after):
    variant = solved(given, f"{{{step}, marks: 1}}")
    (answer,) = variant.answers
    assert answer.value == Decimal(after) and answer.accepts(Decimal(f"{float(after):.3g}"))
    last = lines(variant)[-1].replace("\xa0", " ")
    assert last.startswith(f"Rounding {before} ") and last.endswith(f"y = {after}")


def test_a_round_number_is_not_said_to_be_rounded():
    assert lines(solved("a: 48", "{eq: n = a/4, round_up: whole, marks: 1}"))[-1] == "12 needs no rounding, so n = 12"


def test_a_result_that_is_no_answer_is_near_the_truth_too():
    steps = "{eq: [p = a/7, q = b/7]}, {eq: gap = p - q, marks: 0.5}, {eq: total = gap + a, marks: 0.5}"
    assert float(solved("a: 1000, b: 999", steps).printed["gap"]) == pytest.approx(1 / 7, rel=0.002)
    step = "{eq: [u = b*(v - c), f*u - g*v = k], find: [u, v], marks: 1}"
    variant = solved("b: 1.94, c: 5.31, f: 27.5, g: -3, k: 0.598", step, "answers: [v]")
    v = (0.598 + 27.5 * 1.94 * 5.31) / (27.5 * 1.94 + 3)
    assert float(variant.printed["u"]) == pytest.approx(1.94 * (v - 5.31), rel=0.002)


def test_an_answer_drops_the_figures_that_cancellation_made_false():
    step = "{eq: [50 = K*a + C, 200 = K*b + C], find: [K, C], marks: 1}"
    (answer,) = solved("a: 0.495, b: 1.997", step, "answers: [C]").answers
    assert str(answer.value) == f"{50 - 0.495 * 150 / 1.502:.4f}"


@pytest.mark.parametrize("formula", ["tan(exp(a))", "cos(a^9)", "sin(-a^6)", "sec(10^a)"])
def test_a_huge_angle_is_refused(formula):
    with pytest.raises(Unsuitable, match="angle beyond"):
        solved("a: 71.7", f"{{eq: y = {formula}, marks: 1}}")


def test_the_sine_of_many_whole_turns_is_zero():
    assert solved("a: 1000", "{eq: y = sin(2*pi*a), marks: 1}", "answers: {y: {accept: 0.1}}").answers[0].value == 0


@pytest.mark.parametrize("equation", ["r^2 - r - 1 = 0", "2*r^2 + 3*r - 7 = 0", "r^2 - a*r - 1 = 0", "r^2 = r + a"])
def test_an_equation_is_not_printed_twice(equation):
    printed = lines(solved("a: 3", f"{{eq: {equation}, find: r, marks: 1}}"))
    assert len(set(printed)) == len(printed)


@pytest.mark.parametrize("accept", ["1e-30%", "1e-60%", "1e-20 m"])
def test_a_range_finer_than_the_key_gets_a_warning(accept):
    variant = solved("a: 1e30 m", "{eq: y = a/7, unit: m, marks: 1}", f"answers: {{y: {{accept: {accept}}}}}")
    assert "finer than the figures" in variant.doubts[0].message
