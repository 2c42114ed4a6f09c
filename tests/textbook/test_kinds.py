"""Other formulas of the kinds that the textbook problems stand for."""

import math

import pytest

from stepmark.render.solution_text import solution_of
from stepmark.solve.plausible import absurdities
from tests.cases.test_units import answer, problem, worked
from tests.support import faults_of, run, write

COLD = "t1: 35 degC, t2: -10 degC"
RECTIFIER = "r: 20 ohm, R: 1 kohm"
COAL = "C: 80 %, H: 5 %"


@pytest.mark.parametrize(
    ("given", "steps", "value"),
    [
        (COLD, "x = (t1 - t2)/(t1 + 273)", 45 / 308),
        (COLD, "x = (t1 - t2)/(273 + t2)*100 -> %", 4500 / 263),
        (COLD, "x = (t2 + 273)/((t1 + 273) - (t2 + 273))", 263 / 45),
        (f"{COLD}, Q: 9 kW", "W = Q*(t1 - t2)/(t2 + 273.15 K) -> kW", 9 * 45 / 263.15),
        ("T1: 308.15 K, t2: -10 degC", "x = (t2 + 273)/(T1 - t2)", 263 / 45),
        ("T1: 400 K, T2: 300 K", "x = (T1 - T2)/(T1 - 273)", 100 / 127),
        (f"{COLD}, t3: 20 degC", "x = ((t1 - t3) + 2*(t3 - t2))/(t2 + 273)", 75 / 263),
        (RECTIFIER, "eta = 40.6*R/(r + R) -> %", 40.6 / 1.02),
        (RECTIFIER, "eta = 95 - 50*r/R -> %", 94),
        (RECTIFIER, "eta = 0.812/(1 + r/R) -> %", 81.2 / 1.02),
        (RECTIFIER, "x = 12*r/R -> %", 24),
        ("h1: 2900 kJ/kg, h2: 2600 kJ/kg", "V = 44.7*sqrt(h1 - h2) -> m/s", 44.7 * 300**0.5),
        ("h: 70 kcal/kg", "V = 91.5*sqrt(h) -> m/s", 91.5 * 70**0.5),
        ("V: 600 m/s", "V = 44.72*sqrt(h) -> kJ/kg, find: h", 180),
        ("h: 300 kJ/kg", "V = sqrt(2*h) -> m/s", 600000**0.5),
        (COAL, "A = (8/3*C + 8*H)/(23 %)", (640 / 3 + 40) / 23),
        ("T: 27 degC", "c = 20.05*sqrt(T) -> m/s, empirical: true", 20.05 * 300.15**0.5),
        ("T: 27 degC", "x = 1.458*T^1.5/(T + 110.4) -> , empirical: true", 1.458 * 300.15**1.5 / 410.55),
        ("T: 27 degC", "k = 5*exp(-600/T) -> 1/s, empirical: true", 5 * math.exp(-600 / 300.15)),
        ("T: 27 degC", "c = 331 + 0.6*T -> m/s, empirical: true", 347.2),
        ("T: {value: 25, unit: degC, use: degC}", "x = 2*sqrt(T) -> , empirical: true", 10),
        ("a: 4 kW, b: 5 kW", "x = a/b -> %, empirical: true", 80),
        ("a: 400 W, b: 5 kW", "x = 1 - a/b -> %, empirical: true", 92),
        ("a: 80 %, b: 90 %", "x = a*b -> %, empirical: true", 72),
        ("a: 4 kW, b: 5 kW, e: 90", "x = e*a/b -> %, empirical: true", 72),
        ("a: 4 kW, b: 5 kW", "x = 100*a/b -> %, empirical: true", 80),
        ("N: 2 year", "x = 9^(1/(N/(1 year)))", 3),
        ("t1: 20 degC, t2: 50 degC", "x = 2^((t2 - t1)/(10 degC))", 8),
        ("T: 2 s", "Q = (16 mA)*T -> mC", 32),
        ("a: 40 mm", "b = a -> mm, round_up: [50]", 50),
        ("a: 60 mm", "b = a -> mm, round_up: 50", 100),
    ],
)
def test_right(given, steps, value):
    assert answer(problem(given, steps)) == pytest.approx(value, rel=1e-3)


@pytest.mark.parametrize(
    ("given", "steps", "remedy"),
    [
        (COLD, "x = (t1 - t2)/t1 + t1/(t2 + 273)", "Leave the 273 out"),
        ("T: 2 s", "Q = 16 mA*T -> mC", "write `(16 mA)*T`"),
        ("C: 0.1 mol/L", "x = -log10(C)", "write `(C/(1 mol/L))`"),
        ("a: 1", "x = a*sin(40°30')", "decimal degrees"),
        ("m: 2 kg, c: 40", "x = c*m", "such as `1/kg`"),
        ("a: 60 mm", "b = a -> mm, round_up: [50]", "runs out of standard sizes"),
        ("a: 60 mm", "b = a -> mm, round_down: [70 mm]", "runs out of standard sizes"),
    ],
)
def test_refused(given, steps, remedy):
    assert remedy in faults_of(lambda: worked(problem(given, steps)))[0]


@pytest.mark.parametrize(
    ("given", "steps", "warning"),
    [
        (COAL, "A = (8/3*C + 8*H)/23", "goes in as a fraction"),
        (COAL, "A = 0.0435*(8/3*C + 8*H)", "goes in as a fraction"),
        ("r: 8 %, k: 100", "x = 1 + r/k", "write 100 in its place"),
        ("a: 4 W, b: 5000 W, k: 100", "x = k*a/b -> %", "write 100 in its place"),
        ("a: 4 kW, b: 5 kW", "eta = 81.2*a/b -> %", "too large for an efficiency"),
        ("t: 27 degC", "c = 20.05*sqrt(t) -> m/s, empirical: true", "add `use: K`"),
    ],
)
def test_solve_warns_of_what_the_file_leaves_open(given, steps, warning):
    assert any(warning in fault.message for fault in solution_of(worked(problem(given, steps))).warnings)


@pytest.mark.parametrize(
    ("given", "steps", "text", "found"),
    [
        ("c: 3e8 m/s, f: 1e18 Hz", "x = c/f -> m", "", []),
        ("u: -30 cm", "v = u/2 -> cm", "", []),
        ("a: 1 m, b: 2 m", "h = a - b -> m, say: Fall; H = 2*h -> m", "", []),
        ("a: 1 m, b: 2 m", "h = a - b -> m", "Find the corrections.", ["warning"]),
        ("a: 1 m, b: 2 m", "h = a - b -> m", "Find the thickness.", ["error"]),
        ("M: 7.3e22 kg", "x = M/M", "", ["warning"]),
        ("p: 120 kN/mm^2", "x = 2*p -> MPa", "", ["warning", "error"]),
        ("a: 6 kW, b: 5 kW", "eta = a/b -> %", "", ["warning"]),
        ("a: 6 kW, b: 5 W", "eta = a/b -> %", "", ["error"]),
    ],
)
def test_what_is_only_unusual_is_no_error(given, steps, text, found):
    faults = absurdities(worked(problem(given, steps, text)))
    assert ["warning" if fault.warning else "error" for fault in faults] == found


def test_rounding_to_a_table_of_words(tmp_path):
    write(tmp_path / "grades.yaml", "title: grades\ncolumns: {name: {head: Grade, words: true}}\nrows: [[low], [high]]")
    path = write(tmp_path / "q.yaml", "marks: 1\ntext: x\nsteps: [{eq: x = 2, round_up: grades, marks: 1}]")
    assert "does not hold sizes in plain numbers" in run("check", path).stderr
