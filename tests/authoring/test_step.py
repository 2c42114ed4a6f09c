"""Reading a step as a book writes it."""

import pytest

from stepmark.authoring.condition import read_condition
from stepmark.authoring.step import read_step
from stepmark.authoring.unknowns import Known


def known(text):
    rows = ((*each.split(), "") for each in text.split(", "))
    return [Known(name, unit, value) for name, value, unit, *_ in rows]


SHAFT, BELT, PLAIN = "N 300 rpm, T 20 N*m", "T1 2000 N, mu 0.3, theta 160 deg", "a 2, b 3, c 4"
GAS = "p1 8 bar, V1 0.2 m^3, p2 1 bar, n 1.3"


@pytest.mark.parametrize(
    ("typed", "values", "eq", "unknown", "result"),
    [
        ("P = 2πNT/60", SHAFT, "P = 2*pi*N*T/60", "P", "628.3 W"),
        ("P = 2 x pi x N x T / 60000", SHAFT, "P = 2*pi*N*T/60000", "P", "0.6283 kW"),
        ("P = \\frac{2\\pi N T}{60}", SHAFT, "P = 2*pi*N*T/60", "P", "628.3 W"),
        ("ω = 2πN/60", SHAFT, "omega = 2*pi*N/60", "omega", "31.42 rad/s"),
        ("T₁/T₂ = e^(μθ)", BELT, "T1/T2 = exp(mu*theta)", "T2", "865.2 N"),
        ("T1/T2 = e^(mu*theta)", BELT, "T1/T2 = e^(mu*theta)", "T2", "865.2 N"),
        ("y = sin²θ", BELT, "y = sin(theta)^2", "y", "0.117"),
        ("p1V1^n = p2V2^n", GAS, "p1*V1^n = p2*V2^n", "V2", "0.9902 m^3"),
        ("Q = mCp(T2−T1)", "m 2 kg, C_p 1 kJ/(kg*K), T1 27 degC, T2 77 degC", "Q = m*C_p*(T2 - T1)", "Q", "100 kJ"),
        ("x = t2 - t1", "t1 27 degC, t2 77 degC", "x = t2 - t1", "x", "50 delta_degC"),
        ("η = 1 − 1/r^(γ−1)", "r 8, gamma 1.4", "eta = 1 - 1/r^(gamma - 1)", "eta", "56.47 %"),
        ("A = πd²/4", "d 20 mm", "A = pi*d^2/4", "A", "314.2 mm^2"),
        ("D = 2d + 13 mm", "d 20 mm, m 1 kg", "D = 2*d + 13 mm", "D", "53 mm"),
        ("F = ma", "F 10 N, m 2 kg", "F = m*a", "a", "5 m/s^2"),
        ("XL = 2πfL", "f 50 Hz, L 0.1 H", "X_L = 2*pi*f*L", "X_L", "31.42 ohm"),
        ("s = (Ns − N)/Ns", "N_s 1500 rpm, N 1440 rpm", "s = (N_s - N)/N_s", "s", "0.04"),
        ("sin θ = a/c", PLAIN, "sin(theta) = a/c", "theta", "30 deg"),
        ("y = a/b*c", PLAIN, "y = a/b*c", "y", "2.667"),
        ("y = sp.sqrt(c)*Rational(1, 2)", PLAIN, "y = sp.sqrt(c)*Rational(1, 2)", "y", "1"),
    ],
)
def test_a_plain_step_has_one_reading(typed, values, eq, unknown, result):
    (reading,) = read_step(typed, known(values)).readings
    assert (reading.eq, reading.unknown, reading.fault) == (eq, unknown, "")
    number, _, unit = result.partition(" ")
    assert (float(reading.value), reading.units[0].text) == (pytest.approx(float(number), rel=1e-3), unit)
    assert reading.mathml.startswith("<math")
    (stored,) = read_step(eq, known(values), stored=True).readings
    assert (stored.plain, stored.value) == (reading.plain, reading.value)


@pytest.mark.parametrize(
    ("typed", "values", "rights"),
    [
        ("y = a/bc", PLAIN, ["a/(b*c)", "a/b*c"]),
        ("E = 1/2mv²", "m 2 kg, v 3 m/s", ["1/2*m*v^2", "1/(2*m*v^2)"]),
        ("y = sin 2θ/2", BELT, ["sin(2*theta)/2", "sin(2*theta/2)"]),
        ("y = log a", PLAIN, ["log10(a)", "ln(a)"]),
        ("y = √ab", PLAIN, ["sqrt(a*b)", "sqrt(a)*b"]),
        ("y = a^bc", PLAIN, ["a^b*c", "a^(b*c)"]),
        ("y = a^b-1", PLAIN, ["a^(b - 1)", "a^b - 1"]),
        ("y = a^2/3", PLAIN, ["a^2/3", "a^(2/3)"]),
        ("y = e^x", "e 0.5, x 2", ["exp(x)", "e^x"]),
        ("y = asin(b/c)", PLAIN, ["asin(b/c)", "a*sin(b/c)"]),
        ("P = 2πNT/60", f"{SHAFT}, NT 5 W", ["2*pi*NT/60", "2*pi*N*T/60"]),
        ("P = T2 v", "T 20 N, v 3 m/s", ["T*2*v", "T*v", "T2*v"]),
        ("W = P1V1", GAS, ["p1*V1", "P1*V1"]),
        ("A = P(1 + r)^n", "P 100 Rs, r 8 %, n 3 year", ["P*(1 + r)^(n/(1 year))", "P*(1 + r)^n"]),
        ("I = (V - 0.7)/R", "V 12 V, R 2 kohm", ["(V - 0.7 V)/R", "(V - 0.7)/R"]),
    ],
)
def test_a_doubtful_step_is_asked_about(typed, values, rights):
    step = read_step(typed, known(values))
    assert sorted(reading.eq.partition(" = ")[2] for reading in step.readings) == sorted(rights)
    assert step.question


def test_a_name_that_the_step_has_is_not_offered_for_another():
    (reading,) = read_step("T2/T1 = (p2/p1)^((n-1)/n)", known("T1 300 K, p1 1 bar, p2 8 bar")).readings
    assert reading.new_names == ("T2", "n")


def test_a_constant_is_offered_with_the_step_that_needs_it():
    (reading,) = read_step("v = √(2gh)", known("h 5 m")).readings
    assert ([constant.name for constant in reading.constants], reading.value) == (["g"], "9.905")
    # Nothing says that this gas is air.
    (reading,) = read_step("p = ρRT", known("rho 1 kg/m^3, T 300 K"), "A gas is heated.").readings
    assert reading.new_names == ("p", "R")


def test_a_rule_of_thumb_is_never_taken_without_asking():
    rule, other = read_step("v = (1/n) R^(2/3) √S", known("n 0.01, R 8 m, S 0.0001"), "Find the velocity.").readings
    assert (rule.keys, rule.units[0].text, float(rule.value)) == ((("empirical", "true"),), "m/s", pytest.approx(4))
    assert "no usual unit" in other.note


def test_the_unit_and_title_follow_what_is_asked():
    (reading,) = read_step("T2 = T1 p2/p1", known(f"{GAS}, T1 27 degC"), "Find the final temperature in K.").readings
    assert (reading.title, reading.units[0].text) == ("Final temperature", "K")
    assert [read_step(f"{name} = Fr", known("F 5 N, r 2 m")).readings[0].units[0].text for name in "TW"] == ["N*m", "J"]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("y = a + z", "`y` and `z` have no values yet"),
        ("a = bc", "`a` already has a value"),
        ("y = a = 2", "one = sign"),
        ("a + b", "with an = sign"),
        ("y = (a + b", "stops short"),
        ("y = d + t", "cannot be added"),
        ("y = a ≈ b", "`≈` cannot stand here"),
        ("y = " + "a" * 2000, "longer than"),
        ("y = " + "a b " * 60, "write every product with *"),
    ],
)
def test_a_fault_is_said_plainly(typed, cause):
    step = read_step(typed, known(f"{PLAIN}, d 2 m, t 3 s"))
    assert cause in (step.fault or step.readings[-1].fault)


@pytest.mark.parametrize(
    ("typed", "text", "fault"),
    [
        ("T₂ > T₁", "T2 > T1", ""),
        ("v ≤ 25 m/sec and T2 < 400°C", "v <= 25 m/s and T2 < 400 degC", ""),
        ("mv² < 3 kJ", "m*v^2 < 3 kJ", ""),
        ("v < 25", "", "with its unit"),
        ("x > 2", "", "No given or step has `x`"),
    ],
)
def test_conditions(typed, text, fault):
    condition = read_condition(typed, known("T1 27 degC, T2 77 degC, v 3 m/s, m 2 kg"))
    assert condition.text == text
    assert fault in condition.fault
