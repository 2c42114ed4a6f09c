"""Exact results, givens as they were written, and a step's `figures`. The values are worked by hand."""

import copy
import json
import pickle
from decimal import Decimal

import pytest

from stepmark import export_bank, solve_question
from stepmark.maths.numbers import number_text, parse_number
from stepmark.render.solution_text import solution_of
from stepmark.solve.record import given_record
from stepmark.solve.recorded import recorded_givens
from stepmark.solve.solver import solve
from tests.document.test_answer_sheet import rows, sheet_of
from tests.mark.exams import numerical
from tests.support import question, write

LEVELS = """
    id: levels
    marks: 3
    text: The bench mark is at {{ BM }}, the back sight {{ BS }}, the fore sight {{ FS }}, and the distance {{ L }}.
    given: {BM: 136.440 m, BS: 0.585 m, FS: 0.615 m, L: 7 m}
    steps:
      - {eq: HI = BM + BS, unit: m, marks: 1}
      - {eq: RL + FS = HI, find: RL, unit: m, marks: 1}
      - {eq: fall = (BM - RL)/L, marks: 1}
    answers: [RL, fall]
    mistakes: [{name: added the fore sight, eq: RL = HI + FS}]
"""
CODES = "id: codes\nmarks: 1\ntext: Of {{ n }}, {{ k }}.\ngiven: {n: 26, k: 12}\nsteps: [{eq: W = n^k, marks: 1}]"


def solved(given, *steps, more=""):
    listed = ", ".join(f"{{{step}, marks: 1}}" for step in steps)
    return solve(question(f"marks: {len(steps)}\ntext: x\ngiven: {{{given}}}\nsteps: [{listed}]\n{more}"), {})


def text(number):
    return number_text(number).replace("\xa0", " ")


def lines(variant):
    return [line for row, _ in solution_of(variant).rows for line in row]


@pytest.mark.parametrize(
    ("given", "step", "printed"),
    [
        ("RL: 136.440 m, BS: 0.585 m", "eq: HI = RL + BS, unit: m", "137.025"),
        ("RL: 136.440 m, BS: 0.560 m", "eq: HI = RL + BS, unit: m", "137.000"),
        ("RL: 136.440 m, BS: 585 mm", "eq: HI = RL + BS, unit: mm", "137025"),
        ("HI: 137.025 m, FS: 2.115 m", "eq: RL + FS = HI, find: RL, unit: m", "134.910"),
        ("a: 600 mm, b: 400 mm", "eq: x = a + b, unit: m", "1"),
        ("a: 1.005 m, b: 102.345 m", "eq: x = a - b, unit: m", "−101.340"),
        ("a: 50 km/h, b: 23.456 km/h", "eq: v = a + b, unit: km/h", "73.456"),
        ("a: 123.456 deg, b: 45.678 deg", "eq: c = 180 deg - a - b, unit: deg", "10.866"),
        ("a: 85.255 degC, b: 20.100 degC", "eq: rise = a - b, unit: delta_degC", "65.155"),
        ("a: 123 inch, b: 4 inch", "eq: x = a + b, unit: mm", "3225.8"),
        ("a: 0.00005, b: 0.00002", "eq: x = a + b", "0.00007"),
        ("n: 26, k: 5", "eq: W = n^k", "11881376"),
        ("n: 26, k: 12", "eq: W = n^k", "95428956661682176"),
        ("k: 40", "eq: W = 2^k", "1099511627776"),
        ("k: 64", "eq: W = 2^k - 1", "18446744073709551615"),
        ("k: 6", "eq: W = 10^k", "1000000"),
        ("a: 12345, b: 678", "eq: x = a*b", "8369910"),
        ("l: 1234 mm, b: 567 mm", "eq: A = l*b, unit: mm^2", "699678"),
        ("n: 1234, p: 56.75", "eq: cost = n*p", "70029.50"),
        ("l: 1234 m, p: {value: 45.75, unit: 1/m}", "eq: cost = l*p", "56455.50"),
        ("n: 12345", "eq: S = n*(n + 1)/2", "76205685"),
        ("n: 1001", "eq: S = n/6*(n + 1)*(2*n + 1)", "334835501"),
        ("n: 12345", "eq: half = n/2", "6172.5"),
        ("d: 12346 mm", "eq: r = d/2, unit: mm", "6173"),
        ("c: {items: [1250.50, 899.99, 12000.01]}", "eq: total = sum(c)", "14150.50"),
        ("c: {items: [12.50, 899.99]}, n: {items: [3, 14]}", "eq: total = sum(n*c)", "12637.36"),
        ("h: {items: [101.255, 99.870, 100.005], unit: m}", "eq: x = max(h) - min(h), unit: m", "1.385"),
        ("a: 99.870 m, b: 111.255 m", "eq: x = abs(a - b), unit: m", "11.385"),
        ("n: 26, W: {eq: n^7}", "eq: x = W + 1", "8031810177"),
        ("a: 1234.555, n: 3", "eq: cost = n*a, round: 0.01", "3703.67"),
        ("a: 1235", "eq: tax = a*0.18, round: 0.01", "222.30"),
    ],
)
def test_an_exact_result_has_every_digit_and_no_range(given, step, printed):
    (answer,) = solved(given, step).answers
    assert text(answer.value) == printed
    assert answer.accept == (answer.value, answer.value)


@pytest.mark.parametrize(
    ("given", "steps", "rounded_by_a_student"),
    [
        ("mu: 0.25, W: 1234 N", ["eq: F = mu*W, unit: N"], "309"),
        ("a: 1.25 m, b: 3.5 m", ["eq: A = a*b, unit: m^2"], "4.38"),
        ("m: 125 kg, g: 9.81 m/s^2", ["eq: W = m*g, unit: N"], "1230"),
        ("I: 13 A, R: 47 ohm", ["eq: P = I^2*R, unit: kW"], "7.94"),
        ("a: 10 m, b: 20 m", ["eq: [p = a/3, q = b/3], unit: m", "eq: x = p + q, unit: m"], "9.99"),
        ("N: 1440 rpm, T1: 20, T2: 45", ["eq: n = N*T1/T2, unit: rpm"], "639"),
        ("n: 7, q: 1.602e-19 C", ["eq: Q = n*q, unit: C"], "1.12e-18"),
        ("q: 1.60e-19 C, Q: 2 C", ["eq: n = Q/q"], "1.248e19"),
        ("g: {value: 9.81, unit: m/s^2, implied: true}", ["eq: a = 2*g, unit: m/s^2"], "19.6"),
        ("a: 12345, r: 12.5 %", ["eq: tax = a*r"], "1543.13"),
        ("T: 400 K, t: 27 degC", ["eq: rise = T - t, unit: K"], "100"),
        ("d: 215 mm", ["eq: r = d/2, unit: mm"], "108"),
        ("a: 137.025 m", ["eq: x = a/2, unit: m"], "68.513"),
        ("a: 12 kgf, b: 5 kgf", ["eq: x = a + b, unit: N"], "166.8"),
        ("k: 100", ["eq: W = 2^k"], "1.27e30"),
    ],
)
def test_what_a_student_would_round_keeps_its_range(given, steps, rounded_by_a_student):
    assert solved(given, *steps).answers[0].accepts(Decimal(rounded_by_a_student))


def test_a_value_that_is_whole_by_chance_is_no_count():
    given = "{k: {range: [1, 3], step: 0.5}, W: 1234.5 N}"
    compiled = question(f"marks: 1\ntext: x\ngiven: {given}\nsteps: [{{eq: F = k*W, unit: N, marks: 1}}]")
    assert solve(compiled, {"k": Decimal(2)}).answers[0].accepts(Decimal(2470))


def test_a_root_that_is_zero_stays_exact():
    steps = "eq: x + a + b = c, find: x, unit: kgf", "eq: y = x + d, unit: kgf"
    (answer,) = solved("a: 0.009 kgf, b: 99.9 kgf, c: 99.909 kgf, d: 123.45 kgf", *steps).answers
    assert answer.accept == (Decimal("123.45"), Decimal("123.45"))


def test_running_totals_are_exact():
    variant = solved("a: {items: [136.440, 0.560, -12.345], unit: m}", "eq: E = cumsum(a), unit: m")
    assert [text(answer.value) for answer in variant.answers] == ["136.440", "137.000", "124.655"]
    assert all(answer.accept[0] == answer.accept[1] for answer in variant.answers)


def test_three_figure_habits_neither_widen_nor_reject_what_follows_from_exact_results():
    level, fall = solve(question(LEVELS), {}).answers
    assert level.accept == (Decimal("136.410"), Decimal("136.410"))
    assert fall.accepts(Decimal("0.00429"))
    assert not fall.accepts(Decimal("0.0044"))
    closing = solved(
        "a: 136.440 m, b: 136.425 m", "eq: p = a + 1 m, unit: m", "eq: e = p - b - 1 m, unit: mm", "check: e >= 12 mm"
    )
    assert closing.printed["e"] == 15


def test_another_method_that_rounds_keeps_the_range():
    adding = "{say: Adding, steps: [{eq: x = a + a + a, marks: 1}]}"
    methods = f"methods: [{adding}, {{say: Roots, steps: [{{eq: r = sqrt(a)}}, {{eq: x = 3*r^2, marks: 1}}]}}]"
    variant = solve(question(f"marks: 1\ntext: x\ngiven: {{a: 12.345}}\nsteps: [{{{methods}}}]"), {})
    assert variant.answers[0].accepts(Decimal("37.04"))


def test_the_authors_accept_and_figures_rule_over_exactness():
    given, step = "RL: 136.440 m, BS: 0.585 m", "eq: HI = RL + BS, unit: m"
    (answer,) = solved(given, step, more="answers: {HI: {accept: 5 mm}}").answers
    assert (answer.value, *answer.accept) == (Decimal("137.025"), Decimal("137.02"), Decimal("137.03"))
    (answer,) = solved(given, f"{step}, figures: 4").answers
    assert text(answer.value) == "137.0"
    assert answer.accepts(Decimal(137)) and answer.accepts(Decimal("137.025"))


def test_a_tight_accept_holds_the_true_value():
    (answer,) = solved("a: 1000, b: 7", "eq: x = a/b", more="answers: {x: {accept: 0.001}}").answers
    assert answer.accepts(Decimal("142.85714"))


@pytest.mark.parametrize(
    ("volts", "ohms", "figures", "working", "answer"),
    [
        ("12.0", "8.00", 3, "1.50", "1.50"),
        ("12.0", "6.00", 5, "2.0000", "2.0000"),
        ("12.3456", "10", 3, "1.2346", "1.23"),
        ("12.3456", "10", 2, "1.235", "1.2"),
        ("12.349", "10", 3, "1.2349", "1.23"),
        ("-12.35", "10", 3, "−1.235", "−1.24"),
        ("99.996", "10", 3, "10.00", "10.0"),
    ],
)
def test_the_answer_has_just_the_figures_that_were_asked_for(volts, ohms, figures, working, answer):
    variant = solved(f"V: {volts} V, R: {ohms} ohm", f"eq: I = V/R, unit: A, figures: {figures}")
    assert lines(variant)[-2].endswith(f" = {working} A")
    assert lines(variant)[-1].startswith(f"Answer: I = {answer} A")
    assert variant.answers[0].accepts(parse_number(answer))
    assert variant.answers[0].accepts(Decimal(volts) / Decimal(ohms))


def test_a_tie_is_rounded_up_after_a_difference_of_near_numbers():
    assert text(solved("a: 100000.5, b: 100000.37655", "eq: x = (a - b)*1.0").printed["x"]) == "0.1235"


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("1.60e-19", "1.60 × 10⁻¹⁹"),
        ("6.022e23", "6.022 × 10²³"),
        ("2e5", "2 × 10⁵"),
        ("2.1E+5", "2.1 × 10⁵"),
        ("200e9", "200 × 10⁹"),
        ("-1e-3", "−1 × 10⁻³"),
        ("0.00005", "0.00005"),
        ("2500000", "2500000"),
        ("12.0", "12.0"),
        ("123456789012345678", "123456789012345678"),
    ],
)
def test_a_given_prints_as_it_was_written(tmp_path, typed, printed):
    source = "marks: 1\ntext: Take {{ a }}.\ngiven: {a: %s N}\nsteps: [{eq: x = a/7, unit: N, marks: 1}]"
    in_file = solve_question(write(tmp_path / "a.yaml", source % typed))
    assert in_file.text == f"Take {printed} N."
    assert in_file.rows[0][0][1] == f"a = {printed} N"
    assert printed in in_file.steps[0]["lines"][0]
    assert solve_question(write(tmp_path / "b.yaml", source % 5), given={"a": typed}).rows == in_file.rows
    number = parse_number(typed)
    for again in (pickle.loads(pickle.dumps(number)), copy.deepcopy(number), parse_number(str(number))):
        assert text(again) == printed
    compiled = question(source % 5)
    record = json.loads(json.dumps(given_record(solve(compiled, {"a": number}))))
    assert recorded_givens(compiled, record) == {"a": number}


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("range: [0.20, 0.30], step: 0.10", "0.20, 0.30"),
        ("range: [0.15, 0.25], step: 0.05", "0.15, 0.20, 0.25"),
        ("range: [0.5, 2.0], step: 0.5", "0.5, 1.0, 1.5, 2.0"),
        ("range: [1.5, 3], step: 0.5", "1.5, 2, 2.5, 3"),
        ("range: [1, 2], step: 0.50", "1.00, 1.50, 2.00"),
        ("range: [-0.10, 0.10], step: 0.10", "−0.10, 0.00, 0.10"),
        ("range: [1000000, 2000000], step: 500000", "1000000, 1500000, 2000000"),
        ("range: [1.0e-6, 2.0e-6], step: 0.5e-6", "1.0 × 10⁻⁶, 1.5 × 10⁻⁶, 2.0 × 10⁻⁶"),
        ("range: [190e9, 210e9], step: 10e9", "190 × 10⁹, 200 × 10⁹, 210 × 10⁹"),
        ("range: [8e4, 1.2e5], step: 2e4", "8 × 10⁴, 1 × 10⁵, 1.2 × 10⁵"),
        ("range: [0, 2e8], step: 1e8", "0, 1 × 10⁸, 2 × 10⁸"),
    ],
)
def test_a_range_prints_as_it_was_written(source, printed):
    values = question(f"marks: 1\ntext: x\ngiven: {{a: {{{source}}}}}\nsteps: [{{eq: x = a, marks: 1}}]").axes["a"]
    assert ", ".join(text(values[index]) for index in range(len(values))) == printed


@pytest.mark.parametrize(
    ("given", "unit", "shown"),
    [
        ("2.10e5 MPa", "Pa", "2.10 × 10⁵ MPa = 2.10 × 10¹¹ N/m²"),
        ("12.0 mm", "m", "12.0 mm = 0.0120 m"),
        ("600 mm", "m", "600 mm = 0.6 m"),
        ("47 uF", "F", "47 μF = 47 × 10⁻⁶ F"),
        ("5 MPa", "Pa", "5 MPa = 5 × 10⁶ N/m²"),
    ],
)
def test_a_conversion_keeps_the_digits(given, unit, shown):
    assert lines(solved(f"a: {given}", f"eq: x = a/7, unit: {unit}"))[1] == f"a = {shown}"


def test_a_derived_given_keeps_the_decimals_of_its_data():
    variant = solved("a: 136.440 m, b: 560 mm, c: {eq: a + b, unit: m}", "eq: x = c/7, unit: m")
    assert text(variant.givens["c"]) == "137.000"


@pytest.mark.parametrize(
    ("given", "step", "printed"),
    [
        ("q: 1.60e-19 C, Q: 2 C", "eq: n = Q/q", "1.25 × 10¹⁹"),
        ("c: 3e8 m/s, t: 0.25 s", "eq: x = c*t, unit: m", "7.5 × 10⁷"),
        ("F: 25 kN, r: 0.5 m", "eq: T = F*r, unit: N*mm", "12.5 × 10⁶"),
        ("E: 200e9 Pa, strain: 0.0004", "eq: s = E*strain, unit: Pa", "80 × 10⁶"),
    ],
)
def test_a_result_takes_the_notation_of_its_data(given, step, printed):
    assert text(solved(given, step).answers[0].value) == printed


def test_a_range_has_the_notation_of_its_answer():
    (answer,) = solved("q: 1.50e-19 C, Q: 1000 C", "eq: n = Q/q").answers
    assert [text(end) for end in answer.accept] == ["6.60 × 10²¹", "6.74 × 10²¹"]


def test_marking_judges_an_exact_value_exactly_and_carries_a_slip(tmp_path):
    marking = numerical(tmp_path, LEVELS, {})

    def verdicts(**wrote):
        return [value.verdict for value in marking.advise("1", "1a", wrote).values if value.verdict]

    assert verdicts(HI="137.025", RL="136.41", fall="0.00429") == ["right", "right", "right"]
    assert verdicts(RL="136410 mm") == ["right"]
    assert verdicts(RL="136.4") == ["slip"]
    assert verdicts(HI="137.125", RL="136.510") == ["slip", "follows"]
    assert verdicts(HI="137.125", RL="136.5") == ["slip", "slip"]


def test_marking_tells_long_counts_apart(tmp_path):
    marking = numerical(tmp_path, CODES, {})
    for typed, verdict in (("95428956661682176", "right"), ("95428956661682177", "slip")):
        assert marking.advise("1", "1a", {"W": typed}).values[-1].verdict == verdict


def test_a_rounded_value_that_a_student_wrote_does_not_make_the_next_sum_exact(tmp_path):
    steps = "[{eq: p = a/7, marks: 1}, {eq: x = p + a, marks: 1}]"
    marking = numerical(tmp_path, f"id: q\nmarks: 2\ntext: '{{{{ a }}}}'\ngiven: {{a: 100}}\nsteps: {steps}", {})
    assert marking.advise("1", "1a", {"p": "17.29", "x": "117"}).values[-1].verdict == "follows"


def test_the_answer_sheet_json_and_quizzes_hold_every_digit(tmp_path):
    (table,) = sheet_of([{"1": solve(question(LEVELS), {}), "2": solve(question(CODES), {})}])
    assert {"137.025", "136.410", "95428956661682176"} <= set(rows(table)[0])
    files = write(tmp_path / "levels.yaml", LEVELS), write(tmp_path / "codes.yaml", CODES)
    count = json.loads(json.dumps(solve_question(files[1]).as_dict()))["answers"]["W"]
    assert count == {"value": 26**12, "unit": "", "accept": [26**12, 26**12]}
    quiz = export_bank(*files, output=tmp_path / "quiz.gift", format="gift", variants=1).file.read_text("utf-8")
    for key in ("=136.41:0\n", "%137.64:0#", "=95428956661682176:0\n"):
        assert key in quiz
