"""Complex numbers in givens and steps. Expected values are worked by hand, or by Python's own complex numbers."""

import cmath
import math

import pytest
import sympy

from stepmark.core.random_stream import Stream
from stepmark.render.solution_text import solution_of
from stepmark.sampling.sample import draw_variant
from stepmark.solve.record import given_record
from stepmark.solve.recorded import recorded_givens
from stepmark.solve.solver import solve
from tests.support import faults_of, question

GIVEN = "{z: 3 + 4i, w: 1 - 2i}"


def compiled(step, given=GIVEN, more="exact: true"):
    return question(f"marks: 2\ntext: Find it.\ngiven: {given}\nsteps: [{{{step}, marks: 2}}]\n{more}")


def solved(*parts):
    return solution_of(solve(compiled(*parts), {}))


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("z*w - 2*conjugate(w)", "9 - 6*I"),
        ("z/w + 1/I", "-1 + I"),
        ("(1 + sp.I)**8 + I**7", "16 - I"),
        ("z**3", "-117 + 44*I"),
        ("w**-2", "(-3 + 4*I)/25"),
        ("(3 + 4j)**2", "-7 + 24*I"),
        ("sqrt(z)", "2 + I"),
        ("sqrt(-z)", "1 - 2*I"),
        ("Abs(w)", "sqrt(5)"),
        ("re(z/w) + im(z*w)", "-3"),
        ("arg(-1 - sqrt(3)*I)", "-2*pi/3"),
        ("arg(w)", "-atan(2)"),
        ("rect(2, 150 deg)", "-sqrt(3) + I"),
        ("2∠30° * 3∠60°", "6*I"),
        ("exp(I*pi/3)", "(1 + sqrt(3)*I)/2"),
        ("polar(-1 + I)", "-1 + I"),
    ],
)
def test_exact_values(formula, value):
    answer = solved(f'eq: "r = {formula}"').answers["r"]
    assert sympy.expand(sympy.sympify(answer["sympy"]) - sympy.sympify(value)) == 0


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        ("z*w", "r = z w = (3 + 4 i) (1 − 2 i) = 3 − 6 i + 4 i − 8 i² = 3 − 6 i + 4 i + 8 = 11 − 2 i"),
        ("z/w", "× ((1 + 2 i)/(1 + 2 i)) = (3 + 6 i + 4 i + 8 i²)/(1² + 2²) = (−5 + 10 i)/5 = −1 + 2 i"),
        ("polar(1 - I)", "r = 1 − i = √2 (cos(−π/4) + i sin(−π/4))"),
        ("polar(1 - j)", "r = 1 − j = √2∠−45°"),
        ("(2 + 3j) + (1 - j)", "= 3 + j2"),
    ],
)
def test_the_working_reads_as_a_lecturers(formula, line):
    assert solved(f'eq: "r = {formula}"').steps[0]["lines"][-2].endswith(line)


@pytest.mark.parametrize(
    ("equation", "roots"),
    [
        ("x**2 + 2*x + 5", ["-1 + 2*I", "-1 - 2*I"]),
        ("2*x^2 = 2*x - 1", ["(1 + I)/2", "(1 - I)/2"]),
        ("x^3 = 8", ["2", "-1 + sqrt(3)*I", "-1 - sqrt(3)*I"]),
        ("x^3 + x + 10", ["-2", "1 + 2*I", "1 - 2*I"]),
        ("x^2 = z", ["2 + I", "-2 - I"]),
    ],
)
def test_all_the_roots_are_found(equation, roots):
    answer = solved(f'eq: "r = complex_roots({equation}, x)"').answers["r"]
    assert {sympy.expand(root) for root in sympy.sympify(answer["sympy"])} == set(map(sympy.expand, roots))


def test_real_and_imaginary_parts_are_equated():
    answers = solved("eq: (x + y*I)*w = z, find: [x, y]", GIVEN, "answers: [x, y]").answers
    assert [answer["value"] for answer in answers.values()] == [-1, 2]


CIRCUIT = """
    marks: 5
    text: "{{ R }} and {{ L }} are in parallel with {{ Z2 }}, across {{ V }}."
    given:
      R: {range: [3, 30], unit: ohm}
      L: {range: [10, 90], unit: mH}
      Z2: {choices: [0.01 - j0.02, 0.005 + 0.004j, 0.02∠-40°], unit: kohm}
      t: {range: [-60, 60], step: 30, unit: deg}
      V: {eq: (230 V)∠t, unit: V}
    steps:
      - {eq: Z = R + j*2*pi*(50 Hz)*L, unit: ohm, marks: 1}
      - {eq: Zp = Z*Z2/(Z + Z2), unit: ohm, marks: 1}
      - {eq: I = V/Zp, unit: A, marks: 1}
      - {eq: P = re(V*conjugate(I)), unit: kW, marks: 1}
      - {eq: phi = arg(Zp), unit: deg, marks: 1}
    answers: [I, P, phi]
"""


def test_a_circuit_agrees_with_python_and_comes_back_from_the_record():
    circuit = question(CIRCUIT)
    others = {"0.01 - 0.02j": 10 - 20j, "0.005 + 0.004j": 5 + 4j, "0.02∠-40°": cmath.rect(20, math.radians(-40))}
    for seed in range(6):
        variant = draw_variant(circuit, Stream(str(seed)))
        solution = solution_of(variant)
        given = {name: entry["value"] for name, entry in solution.given.items()}
        whole = 1 / (1 / complex(given["R"], math.pi * given["L"] / 10) + 1 / others[given["Z2"]])
        current = cmath.rect(230, math.radians(given["t"])) / whole
        assert complex(sympy.sympify(solution.answers["I"]["sympy"])) == pytest.approx(current, rel=0.002)
        assert solution.answers["P"]["value"] == pytest.approx(abs(current) ** 2 * whole.real / 1000, rel=0.002)
        assert solution.answers["phi"]["value"] == pytest.approx(math.degrees(cmath.phase(whole)), rel=0.002)
        assert solve(circuit, recorded_givens(circuit, given_record(variant))).signature == variant.signature


def test_a_current_is_stated_in_both_forms():
    solution = solved("eq: I = V/Z, unit: A", "{V: 100 V, Z: {value: 3 + j4, unit: ohm}}", "")
    assert solution.steps[0]["lines"][-1] == "Answer: I = (12 − j16) A = 20∠−53.13° A"


def test_a_name_that_the_question_defines_is_not_imaginary():
    assert solved("eq: r = 2*I + j", "{I: 3, j: 4}", "").answers["r"]["value"] == 10


@pytest.mark.parametrize(
    ("step", "given", "cause"),
    [
        ("eq: s = M*y/I, unit: MPa", "{M: 3 N*m, y: 2 mm}", "`I` is not a given or an earlier result"),
        ("eq: Z = R + j*L, unit: ohm", "{R: 3 ohm, L: 2 mH}", "cannot be added"),
        ("eq: r = 5∠30", GIVEN, "the angle 30 has no unit"),
        ("check: 2*z < w", GIVEN, "can only be compared with == and !="),
        ('eq: "r = max(z, w)"', GIVEN, "needs real numbers"),
        ("eq: r = z/(w - w)", GIVEN, "divides by zero"),
        ("eq: r = arg(z - z)", GIVEN, "the angle of 0"),
        ("eq: r = z**100000", GIVEN, "has a power beyond 200"),
    ],
)
def test_a_misuse_is_refused(step, given, cause):
    assert cause in faults_of(solved, step, given, "")[0]
