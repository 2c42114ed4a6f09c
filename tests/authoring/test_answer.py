"""The book's answer against the steps', and whole problems from their paste to `check`."""

import pytest

from stepmark.authoring.answer import judge_answer
from stepmark.questions.compiler import question_from_text
from stepmark.solve.examples import example_faults
from tests.authoring import lecturer
from tests.support import faults_of


def copying(unit):
    """A question whose result y is its given x."""
    return (
        f"marks: 1\ntext: It is at {{{{ x }}}}.\ngiven: {{x: {{value: 1, unit: '{unit}'}}}}\n"
        f"steps: [{{eq: y = x, unit: '{unit}', marks: 1}}]\n"
    )


@pytest.mark.parametrize(
    ("ours", "typed", "words"),
    [
        ("12.47 kW", "12.5 kW", "agrees"),
        ("12.47 kW", "P = 12470 W", "agrees"),
        ("12.47 kW", "12", "rounds to"),
        ("1234 N", "Ans. 1.2 × 10³ N", "rounds to"),
        ("1234 N", "1.2 kN", "rounds to"),
        ("2.4 A", "2 A", "proves little"),
        ("41.84 kW", "42.1 kW", "within 1 %"),
        ("45.3 %", "45%", "rounds to"),
        ("45.3 %", "0.45", "rounds to"),
        ("0.453 ", "45 %", "rounds to"),
        ("450.2 K", "177°C", "agrees"),
        ("27 degC", "300 K or 27 C", "agrees"),
        ("27.6 degC", "300 K", "within 1 %"),
        ("30.255 deg", "30° 15'", "rounds to"),
        ("0.5236 rad", "30°", "agrees"),
        ("31.42 rad/s", "300 r.p.m.", "agrees"),
        ("112500 Rs", "Rs. 1,12,500/-", "agrees"),
        ("0.375 ", "3/8", "agrees"),
        ("50 delta_degC", "50 K", "agrees"),
    ],
)
def test_an_answer_that_agrees_makes_an_example_that_passes(ours, typed, words):
    value, unit = ours.split(" ")
    verdict = judge_answer(copying(unit), {"x": value}, "y", typed)
    assert verdict.agrees
    assert words in verdict.message

    def faults(given):
        example = f"examples: [{{given: {{x: {given}}}, expect: {{y: {verdict.expect}}}}}]"
        return example_faults(question_from_text(copying(unit) + example))

    assert faults(value) == ()
    assert faults(float(value) * 1.3) != ()


@pytest.mark.parametrize(
    ("ours", "typed", "cause"),
    [
        ("12470 kW", "12.5 kW", "factor of 1000"),
        ("750 kW", "12.5 kW", "factor of 60"),
        ("5 Hz", "31.4 Hz", "factor of 2π"),
        ("-56.3 kJ", "56.3 kJ", "sign"),
        ("450 K", "177", "differ by 273"),
        ("114.2 N", "116.47 N", "rounded early"),
        ("12.6 kW", "12 kW", "misprints"),
        ("12.5 kW", "12.5 kN", "this result is in kW"),
        ("12.5 kW", "12.5 foo", "not known as a unit"),
        ("12.5 kW", "twelve", "as a number"),
    ],
)
def test_an_answer_that_differs_has_its_likely_cause(ours, typed, cause):
    value, unit = ours.split(" ")
    verdict = judge_answer(copying(unit), {"x": value}, "y", typed)
    assert not verdict.agrees
    assert cause in verdict.message


@pytest.mark.parametrize(
    ("eq", "sound"),
    [
        ("p1*V1^n = p2*V2^n", True),
        ("p1^(1/n)*V1 = p2^(1/n)*V2", True),
        ("p1*V1*V1^(n - 1) = p2*V2^n", True),
        ("p1*V1^n = p2*V2^k", False),
        ("V2 = V1^n", False),
    ],
)
def test_a_unit_may_have_a_varying_power_only_if_that_cancels(eq, sound):
    text = (
        "marks: 1\ntext: Gas.\ngiven: {p1: 8 bar, p2: 100 kPa, V1: 200 L, n: 1.3, k: 1.3}\n"
        f"steps: [{{eq: {eq}, find: V2, unit: m^3, marks: 1}}]\nexamples: [{{given: {{}}, expect: {{V2: 0.9902}}}}]"
    )
    if sound:
        assert example_faults(question_from_text(text)) == ()
    else:
        assert "Raise a ratio instead" in faults_of(question_from_text, text)[0]


_USUAL = ("polytropic", "curve")


@pytest.mark.parametrize(
    "case",
    [pytest.param(case, id=case.id, marks=() if case.id in _USUAL else pytest.mark.sweep) for case in lecturer.cases()],
)
def test_a_pasted_problem_becomes_a_question_that_passes_check(case, tmp_path):
    outcome = lecturer.worked(case)
    assert outcome.file, outcome.misses
    lecturer.checked(outcome, tmp_path, draws=10)
    assert "passes check" not in dict(outcome.misses)
