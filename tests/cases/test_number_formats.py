"""Number formats on givens, results and values in text. Expected values were worked in plain Python or by hand."""

from decimal import Decimal

import pytest

from stepmark.document.question import question_blocks
from stepmark.document.solution import solution_rows
from stepmark.mark.judge import judge
from stepmark.mark.written import read_written
from stepmark.render.docx.omml import omml
from stepmark.render.plain import block_lines
from stepmark.solve.record import answers_record
from stepmark.solve.solver import solve
from stepmark.text.blocks import Formula, Result
from tests.support import faults_of, question


def variant_of(given, *steps, text="Find it."):
    listed = ", ".join(f"{{{step}, marks: 1}}" for step in steps)
    return solve(question(f"marks: {len(steps)}\ntext: '{text}'\ngiven: {{{given}}}\nsteps: [{listed}]"), {})


def key_of(variant):
    return list(block_lines(block for row in solution_rows(variant) for block in row.blocks))


def verdict(variant, typed):
    return next(iter(judge(variant, read_written(variant, [("", typed)])).values.values())).verdict


INTEREST = ("P: 25000 Rs, r: 8 %, n: 3", "eq: A = P*(1 + r/100)^n, unit: Rs")
ANGLES = ("A: 32°15′20″, B: 57°44′50″", "eq: C = A + B, unit: deg")
BEARING = ("F: {value: 220°30′, format: bearing}", "eq: B = F + 180, format: bearing")
REDUCED = ("W: {value: 147°45′, format: bearing}", "eq: R = W, format: reduced-bearing")
BINARY = ("N: 45.625", "eq: B = N, format: binary")
HEX = ("N: {value: 1011111.1, format: binary}", "eq: H = N, format: hex")
COMPLEMENT = ("N: -45", "eq: B = N, format: twos-complement, width: 8")
ROOT = ("x: 2", "eq: y = sqrt(x), decimals: 4")


@pytest.mark.parametrize(
    ("problem", "answer"),
    [
        (ROOT, "y = 1.4142  (accept 1.4141 to 1.4143)"),
        (("x: 1.5", "eq: y = 2*x, decimals: 3"), "y = 3.000"),
        (("x: 7", "eq: a = x/3", "eq: y = 1000*a, decimals: 2"), "y = 2333.33  (accept 2330.00 to 2336.67)"),
        (("x: 2", "eq: a = x/3, decimals: 2", "eq: y = 3*a, decimals: 2"), "y = 2.01  (accept 2.00 to 2.02)"),
        (("x: 1234 m", "eq: y = x/3, unit: km, decimals: 2"), "y = 0.41 km  (accept 0.40 to 0.42 km)"),
        (("x: 1250", "eq: y = 2*x, format: scientific"), "y = 2.5 × 10³"),
        (("x: 1250", "eq: y = 2*x, format: scientific, figures: 4"), "y = 2.500 × 10³"),
        (INTEREST, "A = ₹31,492.80  (accept ₹31,492.30 to ₹31,493.30)"),
        (("E: 235 kWh, c: 6.5 Rs/kWh", "eq: B = E*c, unit: Rs"), "B = ₹1,527.50  (accept ₹1,527 to ₹1,528)"),
        (("P: '₹12,50,000', n: 12", "eq: S = n*P, format: rupees"), "S = ₹1,50,00,000"),
        (("b: 3", "eq: x^2 - b*x + 1 = 0, find: x, root: larger, decimals: 3"), "x = 2.618  (accept 2.617 to 2.619)"),
        (ANGLES, "C = 90°00′10″"),
        (("x: 29.99999 deg", "eq: y = x*1.0000001, format: dms"), "y = 30°  (accept 29°59′59″ to 30°00′01″)"),
        (("a: 3, b: 4", "eq: t = atan(a/b), format: dms"), "t = 36°52′12″  (accept 36°52′11″ to 36°52′13″)"),
        (BEARING, "B = 40°30′"),
        (REDUCED, "R = S 32°15′ E"),
        (("R: N 20°10′ W", "eq: W = R, format: bearing"), "W = 339°50′"),
        (BINARY, "B = (101101.101)₂"),
        (("N: 0.7", "eq: B = N, format: binary, decimals: 5"), "B = (0.10110)₂"),
        (("N: 255", "eq: B = N + 1, format: octal"), "B = (400)₈"),
        (HEX, "H = (5F.8)₁₆"),
        (("N: {value: 2F.4, format: hex}", "eq: D = N"), "D = 47.25"),
        (COMPLEMENT, "B = (11010011)₂"),
        (("N: {value: 11010011, format: twos-complement, width: 8}", "eq: D = N"), "D = −45"),
        (
            ("A: {value: 1011, format: binary}, B: {value: 110, format: binary}", "eq: S = A + B, format: binary"),
            "S = (10001)₂",
        ),
    ],
)
def test_an_answer_prints_in_its_format(problem, answer):
    variant = variant_of(*problem)
    assert key_of(variant)[-1] == f"Answer: {answer}"
    result = solution_rows(variant)[-1].blocks[-1]
    assert isinstance(result, Result)
    assert all(omml(inline.tex) for inline in result.inlines if isinstance(inline, Formula))


@pytest.mark.parametrize(
    ("problem", "lines"),
    [
        (BINARY, ["45 ÷ 2 | 22 | 1", "1 ÷ 2 | 0 | 1", "0.625 × 2 | 1.25 | 1", "0.5 × 2 | 1 | 1"]),
        (HEX, ["Binary | 0101 | 1111 | . | 1000", "Hexadecimal | 5 | F | . | 8"]),
        (COMPLEMENT, ["45 in 8 bits | 00101101", "Invert every bit | 11010010", "Add 1 | 11010011"]),
        (("N: {value: 2F, format: hex}", "eq: D = N"), ["D = (2F)₁₆ = 2 × 16¹ + 15 × 16⁰ = 32 + 15 = 47"]),
        (BEARING, ["Within the whole circle, B = 400°30′ − 360° = 40°30′"]),
        (("R: S 10° W", "eq: C = R + 25, format: bearing"), ["R = S 10° W = 190°", "C = R + 25 = 190° + 25 = 215°"]),
        (("t: 45 min, R: 80 Rs/h", "eq: C = t*R, unit: Rs"), ["C = t R = 0.75 × 80 = ₹60"]),
        (("P: 1500 W, t: 2 h, c: 7 Rs/kWh", "eq: C = P*t*c, unit: Rs"), ["C = P t c = 1.5 × 2 × 7 = ₹21"]),
        (REDUCED, ["In the SE quadrant, 180° − 147°45′ = 32°15′"]),
    ],
)
def test_the_key_shows_how_the_form_changes(problem, lines):
    assert set(lines) <= set(key_of(variant_of(*problem)))


@pytest.mark.parametrize(
    ("problem", "right", "wrong"),
    [
        (ROOT, ["1.4142", "1.41421"], ["1.41", "1.42"]),
        (INTEREST, ["31492.80", "₹31,492.80", "Rs. 31,493/-", "31492.8 Rs"], ["31500", "Rs 3,14,928"]),
        (ANGLES, ["90°00′10″", "90°0'10\"", "90 0 10", "90d 0m 10s", "90° 0' 10''", "90.0028"], ["90°", "90°10'"]),
        (REDUCED, ["S 32°15' E", "s32 15e", "147°45'"], ["N 32°15' E"]),
        (BINARY, ["101101.101", "(101101.101)2", "0010 1101.1010"], ["101101.1", "101101"]),
        (HEX, ["5f.8", "5F.8H", "0x5F.8", "(5F.8)₁₆"], ["5E.8"]),
        (COMPLEMENT, ["11010011", "1101 0011"], ["11010010", "00101101"]),
    ],
)
def test_marking_reads_what_an_examiner_types(problem, right, wrong):
    variant = variant_of(*problem)
    assert [verdict(variant, typed) for typed in (*right, *wrong)] == ["right"] * len(right) + ["slip"] * len(wrong)


def test_json_keeps_plain_numbers():
    values = [
        next(iter(answers_record(variant_of(*problem)).values()))["value"] for problem in (INTEREST, BEARING, HEX)
    ]
    assert values == [31492.8, 40.5, 95.5]


@pytest.mark.parametrize(
    ("given", "text", "printed"),
    [
        ("x: {value: 1.5, decimals: 3, unit: m}", "{{ x }}", "1.500 m"),
        ("x: {value: 1.5, figures: 4}", "{{ x }}", "1.500"),
        ("x: {value: 0.00125, format: scientific}", "{{ x }}", "1.25 × 10⁻³"),
        ("x: 0.125 Rs/kWh", "{{ x }}, {{ x.value }}", "₹0.125/kWh, 0.125"),
        ("x: 45", "{{ x | binary(8) }} {{ x | hex }} `{{ x | octal }}`", "(00101101)₂ (2D)₁₆ 55"),
        ("x: 1234567.5", "{{ x | rupees }} {{ x | scientific(3) }}", "₹12,34,567.50 1.23 × 10⁶"),
        ("x: 10.999999 deg", "{{ x | dms }} {{ (x / 3) | decimals(1) }} {{ x | figures(3) }}", "11° 3.7 11.0°"),
        ("x: {value: 10°20′59.9″, unit: deg}", "{{ x }} {{ x | dms }}", "10°20′59.9″ 10°21′"),
    ],
)
def test_a_value_in_text(given, text, printed):
    assert list(block_lines(question_blocks(variant_of(given, "eq: y = 2", text=text)))) == [printed]


def test_a_range_may_go_in_minutes_and_seconds():
    text = "marks: 1\ntext: x\nanswer: x\ngiven: {A: {range: [30°, 30°01′], step: 20″}}"
    values = question(text).axes["A"]
    assert [round(values[index] * 3600) for index in range(len(values))] == [108000, 108020, 108040, 108060]


def test_an_angle_that_no_formula_uses_stays_a_word():
    assert variant_of("A: 40°30'", "eq: y = 2").givens["A"] == "40°30'"


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (("N: 300", "eq: B = N, format: binary, width: 8"), "300 does not fit in 8 binary digits"),
        (("N: 128", "eq: B = N, format: twos-complement, width: 8"), "from −128 to 127"),
        (("N: {value: 102, format: binary}", "eq: D = N"), "not a binary number"),
        (("A: 10°75′", "eq: B = 2*A, unit: deg"), "60 or more minutes"),
        (("x: 2 m", "eq: y = x, unit: m, format: dms"), "for an angle in deg"),
        (("x: 2", "eq: y = x, decimals: 2, figures: 3"), "cannot go with `decimals`"),
        (("a: 2", "eq: x^2 - 3*x - a = 0, find: x, root: all, decimals: 2"), "and `decimal: 2`"),
        (("a: 200 deg", "eq: x - a = 250 deg, find: x, format: bearing"), "in the next"),
        (("n: 12", "eq: C = 2^n, unit: KB"), "in bits or bytes"),
        (("n: 12, w: 16 bit", "eq: C = 2^n*w/8, unit: byte"), "Leave the 8 or 1024 out"),
        (("a: 2 V, b: 1 V", "eq: G = 20*log(a/b), unit: dB"), "decibels need the common one"),
    ],
)
def test_what_cannot_be_right_is_refused(problem, cause):
    assert cause in faults_of(variant_of, *problem)[-1]


@pytest.mark.parametrize(
    ("problem", "expected"),
    [
        (("E: 3.1 eV, phi: 2 eV", "eq: K = E - phi, unit: eV"), "1.1"),
        (("m: 0.03 amu, c: 3e8 m/s", "eq: E = m*c^2, unit: MeV"), "27.98"),
        (("n: 12, w: 16 bit", "eq: C = 2^n*w, unit: KB"), "8"),
        (("S: 5 MB, R: 2 Mbps", "eq: t = S/R, unit: s"), "20.97"),
        (("m: 16.2 mg, V: 0.5 lit", "eq: H = m/V, unit: ppm"), "32.4"),
        (("k: 1.84 m^0.5/s, L: 2 m, H: 25 cm", "eq: Q = k*L*H^1.5, unit: cumec"), "0.46"),
        (("I: 200 cd, d: 4 m", "eq: E = I/d^2, unit: lux"), "12.5"),
        (("P: 2 kW, t: 5 h, c: 7 Rs/kWh", "eq: B = P*t*c, unit: Rs"), "70"),
        (("Rs: 2 kohm", "eq: V = 2 mA*Rs, unit: V"), "4"),
        (("c: 20 m, R: 300 m", "eq: d = 1718.9*c/R, unit: arcmin"), "114.6"),
        (("Q: 5 TR, W: 4 kW", "eq: COP = Q/W"), "4.375"),
    ],
)
def test_the_units_of_other_subjects(problem, expected):
    assert abs(variant_of(*problem).answers[0].value / Decimal(expected) - 1) < Decimal("0.001")
