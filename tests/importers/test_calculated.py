import math
import random

import pytest

from stepmark.core.errors import BadInput
from stepmark.core.random_stream import Stream
from stepmark.importers.formula import formula_text, parse_formula, value_of
from stepmark.maths.evaluate import Calculator
from stepmark.maths.parser import parse
from stepmark.sampling.sample import draw_variant
from tests.importers.banks import answer, calculated, datasets, field, question, quiz, refusal, taken, units

X = (1, 9, 0, [2, 7])


def drawn(imported, count=40):
    return [draw_variant(imported.variant.question, Stream("test", str(number))) for number in range(count)]


def test_a_calculated_question_becomes_a_template_with_an_example():
    source = calculated(
        "A {d} m pulley turns at {N} rpm.",
        "pi() * {d} * {N} / 60",
        more=units(**{"m/s": 1}),
        d=(0.3, 0.9, 2, [0.6, 0.47]),
        N=(100, 400, 0, [200, 317]),
        unused=X,
    )
    keys = taken(quiz(source)).keys
    assert keys["text"] == "A {{ d }} m pulley turns at {{ N }} rpm."
    assert keys["given"] == {"d": {"range": [0.3, 0.9], "step": 0.01}, "N": {"range": [100, 400], "step": 1}}
    assert keys["steps"] == [{"eq": "Answer = pi*d*N/60", "empirical": True, "unit": "m/s", "marks": 1}]
    assert keys["answers"] == {"Answer": {"accept": "1%"}}
    assert keys["examples"] == [{"given": {"d": 0.6, "N": 200}, "expect": {"Answer": 6.28319}}]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("sin({x})", 0.909297),
        ("cos(deg2rad({x} * 30))", 0.5),
        ("atan({x})", 1.107149),
        ("rad2deg(asin(1 / {x}))", 30),
        ("atan2({x}, -2)", 2.356194),
        ("log({x})", 0.693147),
        ("log({x} * 4, 2)", 3),
        ("LOG10({x})", 0.301030),
        ("-{x} ** 2", -4),
        ("pow(-{x}, 2)", 4),
        ("8 / {x} / 2 - ({x} - 1)", 1),
        ("2 * ceil({x} / 3) + floor(-{x} / 3)", 1),
        ("round({x} * 1.3)", 3),
        ("max({x}, 3, 1) + expm1(0) + log1p(0) + asinh(0) + sin(1)", 3.841471),
    ],
)
def test_formulas_mean_what_they_do_in_moodle(formula, expected):
    result = taken(quiz(calculated("{x}", formula, x=X))).answer(x=2)
    assert float(result.value) == pytest.approx(expected, rel=1e-3)


def test_an_angle_in_degrees_is_not_converted_twice():
    imported = taken(quiz(calculated("{x}", "atan({x}) * 180 / pi()", more=units(deg=1), x=X)))
    assert imported.answer(x=1).value == 45
    assert "The answer is in deg." in imported.key


def test_a_tight_tolerance_gets_the_figures_that_it_needs():
    result = taken(quiz(calculated("{x}", "{x} * 10000 / 7", 0.01, 2, x=X))).answer(x=9)
    assert float(result.value) == pytest.approx(12857.142857, abs=0.001)
    assert float(result.accept[1] - result.value) == 0.01


def test_an_answer_rounded_as_the_formula_asked_is_accepted():
    result = taken(quiz(calculated("{x}", "round({x} / 7, 2)", 0, x=X))).answer(x=2)
    assert result.accept[0] <= 0.29 <= result.accept[1] < 0.3


@pytest.mark.parametrize(
    ("dataset", "given"),
    [
        ((100, 400, 0, [150, 200, 350]), {"range": [100, 400], "step": 50}),
        ((1, 10, 1, [2, 3, 7, 9]), {"range": [1, 10], "step": 1}),
        ((1, 10, 0, [2, 4, 8]), {"range": [1, 10], "step": 1}),
        ((1.25, 2, 1, []), {"range": [1.3, 2], "step": 0.1}),
        ((9.81, 9.81, 2, [9.81]), {"value": 9.81}),
    ],
)
def test_the_step_follows_the_decimals_or_the_round_values_that_were_typed(dataset, given):
    assert taken(quiz(calculated("{x}", "2 * {x}", x=dataset))).keys["given"] == {"x": given}


def test_values_typed_outside_the_ranges_stay_together():
    source = calculated("{c} and {a}", "sqrt({c}**2 - {a}**2)", c=(1, 10, 1, [5, 13, 17]), a=(1, 10, 1, [3, 5, 8]))
    variants = drawn(taken(quiz(source)))
    assert {(variant.givens["c"], variant.givens["a"], variant.answers[0].value) for variant in variants} == {
        (5, 3, 4),
        (13, 5, 12),
        (17, 8, 15),
    }


def test_draws_that_the_formula_cannot_take_are_ruled_out():
    imported = taken(quiz(calculated("{a} {b}", "1 / sqrt({a} - {b})", a=(1, 9, 0, [7]), b=(1, 9, 0, [3]))))
    assert imported.keys["given"]["a"]["range"] == [1, 9]
    assert all(variant.givens["a"] > variant.givens["b"] for variant in drawn(imported))


def test_an_answer_that_was_always_positive_stays_so():
    source = calculated("{a} {b}", "{a} - {b}", a=(1, 9, 0, [7, 8, 9, 5, 6]), b=(1, 9, 0, [3, 1, 2, 4, 5]))
    assert all(variant.answers[0].value > 0 for variant in drawn(taken(quiz(source))))


def test_formulas_in_the_text_and_the_feedback_are_worked_for_each_student():
    feedback = field("generalfeedback", "Half is {={x}*5}, so {={x}*10/4}.")
    imported = taken(
        quiz(calculated(r"Quarter {={x}*10}; \(\frac{{x}}{y}\) {other}", "{x}*10/4", more=feedback, x=(8, 8, 0, [8])))
    )
    assert imported.text == "Quarter 80; 8/y {other}"
    assert imported.key.endswith("Half is 40, so 20.")


def test_awkward_variable_names_are_respelled():
    names = {"pi": X, "in": X, "mass 1": X, "Answer": X}
    imported = taken(quiz(calculated("{pi} {in} {mass 1} {Answer}", "{pi} + {in} + {mass 1} * {Answer}", **names)))
    assert imported.answer(pi1=1, in1=2, mass_1=3, Answer=4).value == 15


def test_calculated_options_never_come_out_alike():
    options = answer("{={a}*{b}} m"), answer("{={a}+{b}} m", 0), datasets(a=(1, 3, 0, [3]), b=(1, 3, 0, [2]))
    imported = taken(quiz(question("calculatedmulti", "{a} by {b}", *options)))
    for variant in drawn(imported):
        imported.variant = variant
        assert imported.right == f"{imported.variant.givens['a'] * imported.variant.givens['b']} m"
        assert len(set(imported.options)) == 2


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("{x}^2", "exclusive or"),
        ("{x} % 2", "remainders"),
        ("{x} > 2 ? 1 : 0", "conditions"),
        ("010 * {x}", "base 8"),
        ("pi * {x}", "neither a {variable} nor a function"),
        ("system({x})", "nothing like `system`"),
        ("{x} * {z}", "no dataset for {z}"),
        ("{x} * {y}", "uses {y}, but its text does not give"),
        ("sqrt(-{x})", "no value"),
        ("(" * 100 + "1" + ")" * 100, "too deeply"),
    ],
    ids=lambda value: value[:20],
)
def test_a_formula_that_is_not_sure_is_refused(formula, cause):
    assert cause in refusal(quiz(calculated("{x}", formula, x=X, y=X)))


def random_formula(rng, depth):
    """In the part of PHP that Python reads alike."""
    if not depth or rng.random() < 0.2:
        return rng.choice(["{a}", "{b}", "2", "0.5", "3e-1", "pi() / 5"])
    left, right = random_formula(rng, depth - 1), random_formula(rng, depth - 1)
    shapes = [
        "%s + %s",
        "%s - %s",
        "%s * %s",
        "%s / %s",
        "%s ** %s",
        "(%s - %s)",
        "-%s * %s",
        "pow(%s, %s)",
        "log(%s, %s)",
    ]
    return rng.choice([*shapes, "sin(%s) * exp(%s)", "atan2(%s, %s)", "max(%s, -%s)"]) % (left, right)


def test_random_formulas_keep_their_value_when_rewritten():
    rng, values, compared = random.Random(8), {"a": 1.7, "b": 0.6}, 0
    for _ in range(1500):
        source = random_formula(rng, 3)
        try:
            expected = eval(source.format(a="a", b="b").replace("pi()", "pi"), {**vars(math), **values})
        except (ArithmeticError, ValueError, TypeError):
            continue
        if isinstance(expected, complex) or not 1e-6 < abs(expected) < 1e6:
            continue
        expr = parse_formula(source, {"a": "a", "b": "b"})
        if not math.isnan(found := value_of(expr, values)):
            assert found == pytest.approx(expected), source
            try:
                assert Calculator(values).number(parse(formula_text(expr))) == pytest.approx(expected), source
                compared += 1
            except (ArithmeticError, BadInput):
                # The half-angle form has no value on the negative x axis; a proof refuses such a question.
                assert "atan2" in source
    assert compared > 900
