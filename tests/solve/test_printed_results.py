"""The digits of results and options, and whether a result is exact. Worked by hand from the rules in the manual."""

from decimal import Decimal

import pytest

from stepmark.maths.numbers import number_text
from stepmark.solve.variant import Unsuitable
from tests.solve.questions import solved, working


def text(number):
    return number_text(number).replace("\xa0", " ")


@pytest.mark.parametrize(
    ("given", "step", "printed"),
    [
        ("a: 123.456 m, b: 0.5 m", "eq: y = -a + b, unit: m", "−122.956"),
        ("a: 123.456 m, b: 123.1 m", "eq: y = abs(a - b), unit: m", "0.356"),
        ("a: 123.456 m, b: 123.1 m", "eq: y = abs(b - a), unit: m", "0.356"),
        ("a: 123.5 m, b: 200.25 m", "eq: 'y = min(a, b)', unit: m", "123.50"),
        ("a: 123.5 m, b: 20.25 m", "eq: 'y = max(a, b)', unit: m", "123.50"),
        ("a: 123.456 m", "eq: y = a + 13 mm, unit: m", "123.469"),
        ("a: 123.456, n: 1", "eq: y = a^n", "123.456"),
        ("a: 1234 mm", "eq: y = a^2, unit: mm^2", "1522756"),
        ("I: 13 A, V: 231 V", "eq: y = I*V, unit: W", "3003"),
        ("k: 3.5, n: 18", "eq: y = k*n", "63"),
        ("p: 12.50, n: 4", "eq: y = n*p", "50.00"),
        ("n: -12345", "eq: y = n/2", "−6172.5"),
        ("n: 12345, k: -2", "eq: y = n/k", "−6172.5"),
        ("n: 12345", "eq: y = n/2 + n", "18517.5"),
        ("a: 12.345 %, b: 50 %", "eq: y = a + b, unit: '%'", "62.345"),
        ("a: 1234 h, b: 7 min", "eq: y = a + b, unit: min", "74047"),
        ("a: 12345, n: {value: 2, implied: true}", "eq: y = n*a", "24690"),
        ("a: 12.50 m", "eq: y = a - a, unit: m", "0.00"),
        ("a: 1234 mm, b: 2 m, n: 3", "eq: y = (a + b)/2, unit: mm", "1617"),
        ("k: 93", "eq: y = 2^k", "9903520314283042199192993792"),
    ],
)
def test_an_exact_result(given, step, printed):
    (answer,) = solved(given, step).answers
    assert (text(answer.value), *answer.accept) == (printed, answer.value, answer.value)


@pytest.mark.parametrize(
    ("given", "step", "printed"),
    [
        ("a: 1.234 m", "eq: y = a^2, unit: m^2", "1.523"),
        ("n: 8, k: -3", "eq: y = n^k", "0.001953"),
        ("n: 12345", "eq: y = n/4", "3086"),
        ("a: 123.456 m", "eq: y = a/3, unit: m", "41.15"),
        ("I: 13 A, V: 231 V", "eq: y = I*V, unit: kW", "3.003"),
        ("I: 13 A, V: 231 V, P: 1 kW", "eq: y = P + I*V, unit: kW", "4.003"),
        ("n: 1235, r: 13 %", "eq: y = n*r", "160.6"),
        ("l: 123 m, p: {value: 4.575, unit: 1/m}", "eq: y = l*p", "562.7"),
        ("a: 1.2345e3 m, b: 0.25 m", "eq: y = a + b, unit: m", "1235"),
        ("a: 6999993 m", "eq: y = a/7, unit: m", "999999"),
        ("a: 8641969 m", "eq: y = a/7, unit: m", "1.235 × 10⁶"),
        ("a: 0.001 m", "eq: y = a/7, unit: m", "0.0001429"),
        ("a: 0.0001 m", "eq: y = a/7, unit: m", "14.29 × 10⁻⁶"),
        ("a: 1.60e-7 m", "eq: y = a/7, unit: m", "2.286 × 10⁻⁸"),
        ("a: 1.60e-7 m", "eq: y = a/7, unit: m, figures: 2", "2.3 × 10⁻⁸"),
        ("a: 1.60e-7 m", "eq: y = -a/7, unit: m", "−2.286 × 10⁻⁸"),
        ("a: 13 m", "eq: y = a^2, unit: ha", "0.0169"),
        ("a: 1234 mm", "eq: y = a^2, unit: m^2", "1.523"),
        ("m: 123 kg", "eq: y = m*9.81 m/s^2, unit: N", "1207"),
        ("k: 0.25", "eq: y = k*1235 N, unit: N", "308.8"),
        ("a: 1 m", "eq: y = a/7.143, unit: mm", "140.0"),
        ("a: 83 m", "eq: y = a/7, unit: mm", "11860"),
        ("a: 8641969 m", "eq: y = a/7, unit: m, figures: 2", "1.2 × 10⁶"),
        ("k: 94", "eq: y = 2^k", "1.981 × 10²⁸"),
    ],
)
def test_a_rounded_result(given, step, printed):
    (answer,) = solved(given, step).answers
    assert text(answer.value) == printed
    assert answer.accepts(answer.value)
    assert answer.accept[0] < answer.accept[1]


@pytest.mark.parametrize(
    ("given", "steps", "honest"),
    [
        ("a: 3.1", ["eq: y = pi - a"], "0.04"),
        ("a: 3.1", ["eq: y = pi - a"], "0.04286"),
        ("a: 2", ["eq: y = sqrt(a) - 1.4"], "0.01"),
        ("a: 180 deg", ["eq: y = a - 3.1 rad, unit: rad, use: rad"], "0.0416"),
        ("t: {value: -270, unit: degC, use: K}, k: 2 J/K", ["eq: y = k*t, unit: J"], "6"),
        ("a: 100.5 m", ["eq: b = 0.1*a*10.0, unit: m", "eq: y = b - 100 m, unit: m"], "1"),
    ],
)
def test_a_student_who_rounds_in_good_faith_is_right(given, steps, honest):
    assert solved(given, *steps, more="answers: [y]").answers[0].accepts(Decimal(honest))


def test_a_measured_value_is_not_spoilt_by_rounding_on_the_way():
    variant = solved("a: 1004, b: 1003", "eq: [p = a/7, q = b/7, c = p - q], measured: c")
    assert working(variant)[0] == "By measurement, c = 0.143"
    assert variant.answers[0].accept == (Decimal("0.137"), Decimal("0.149"))


def with_mistakes(given, formula, *wrong, strict=False):
    mistakes = ", ".join(f"{{name: slip {index}, eq: {slip}}}" for index, slip in enumerate(wrong))
    more = f"options: {{answer: y}}\nmistakes: [{mistakes}]"
    return solved(given, f"eq: {formula}", more=more, strict=strict)


@pytest.mark.parametrize(
    ("given", "formula", "wrong", "options"),
    [
        ("a: 1234", "y = 2*a", ["y = a", "y = 3*a", "y = 4*a", "y = 5*a"], ["2468", "1234", "3702", "4936"]),
        (
            "a: 100",
            "y = a + 0",
            ["y = a + 2", "y = a + 3", "y = a - 2", "y = a + 4", "y = -a", "y = a - 3"],
            ["100", "103", "−100", "97"],
        ),
        ("a: 10", "y = a/2", ["y = a/3", "y = a/4", "y = a*2"], ["5.00", "3.33", "2.50", "20.0"]),
        ("a: 10", "y = a/2", ["y = 1/(a - 10)", "y = a", "y = 2*a", "y = 3*a"], ["5", "10", "20", "30"]),
        ("a: 10", "y = a/2", ["a = 4", "a = 6"], ["5", "2", "3"]),
        ("a: 1.60e-7", "y = a/7", ["y = a/2", "y = a/3"], ["2.29 × 10⁻⁸", "8.00 × 10⁻⁸", "5.33 × 10⁻⁸"]),
    ],
)
def test_the_options_are_the_first_three_slips_that_stand_apart(given, formula, wrong, options):
    variant = with_mistakes(given, formula, *wrong, strict=True)
    assert [text(option.content) for option in variant.options] == options
    assert [option.right for option in variant.options] == [index == 0 for index in range(len(options))]


def test_too_few_options_are_a_warning_and_one_alone_is_refused():
    (doubt,) = with_mistakes("a: 2", "y = a + a", "y = a*a", "y = a").doubts
    assert doubt.warning
    assert "only 2 are printed" in doubt.message
    with pytest.raises(Unsuitable, match="two options come out alike") as caught:
        with_mistakes("a: 2", "y = a + a", "y = a*a", "y = a^a")
    assert caught.value.kind == "unmet"


@pytest.mark.parametrize(
    ("given", "step", "printed"),
    [
        ("a: 12.50 m", "eq: y = a - a, unit: m", "0.00"),
        ("a: 11881376", "eq: y = a + 0, figures: 3", "11.9 × 10⁶"),
        ("a: 0.00002, b: 0.00005", "eq: y = a + b, figures: 2", "0.000070"),
    ],
)
def test_zeros_are_printed_only_where_they_are_figures(given, step, printed):
    value = solved(given, step).answers[0].value
    assert (text(value), value.is_signed()) == (printed, False)


@pytest.mark.parametrize(
    ("given", "step", "honest"),
    [
        ("g: {value: 10, unit: m/s^2, implied: true}", "eq: y = 2*g, unit: m/s^2", "19.9"),
        ("t: {value: 27, unit: degC, use: K}, T: 300 K", "eq: y = t - T, unit: delta_K", "0"),
        ("a: 180 deg", "eq: y = a*1 m - 3.1 m, unit: m", "0.04"),
    ],
)
def test_a_students_own_constant_is_allowed_for(given, step, honest):
    assert solved(given, step).answers[0].accepts(Decimal(honest))


def test_options_keep_their_whole_digits():
    variant = with_mistakes("a: 86420", "y = a/7", "y = a/3", "y = a/810")
    assert [text(option.content) for option in variant.options] == ["12346", "28807", "107"]
