"""What the chain language can say, by the lines that it prints. The numbers were worked by hand."""

from decimal import Decimal

import pytest

from stepmark.api.solve import typed_givens
from stepmark.document.solution import solution_rows
from stepmark.render.plain import block_lines
from stepmark.render.solution_text import solution_of
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable
from tests.support import faults_of, question


def variant(given, steps, more="", marks=1, **typed):
    compiled = question(f"marks: {marks}\ntext: x\ngiven: {{{given}}}\nsteps: [{steps}]\n{more}")
    return solve(compiled, typed_givens(compiled, typed))


def lines(*arguments, **options):
    return [line for row in solution_rows(variant(*arguments, **options)) for line in block_lines(row.blocks)]


def test_formula_rearrangement_numbers_result():
    given = "T1: 2500 N, mu: 0.25, theta: 160 deg, d: 600 mm, N: 200 rpm"
    steps = """{say: Speed, eq: v = pi*d*N/60, unit: m/s}, {eq: T1/T2 = exp(mu*theta), find: T2, unit: N},
      {eq: P = (T1 - T2)*v, unit: kW, marks: 1}"""
    assert lines(given, steps)[:-1] == [
        "Given data",
        "T₁ = 2500 N;  μ = 0.25;  θ = 160° = 2.793 rad;  d = 600 mm = 0.6 m;  N = 200 rpm",
        "Speed",
        "v = π d N/60 = π × 0.6 × 200/60 = 6.283 m/s",
        "T₁/T₂ = e^(μ θ)",
        "T₂ = T₁/e^(μ θ) = 2500/e^(0.25 × 2.793) = 1244 N",
        "P = (T₁ − T₂) v = (2500 − 1244) × 6.283 = 7891 W = 7.891 kW",
    ]


def test_two_tensions_by_elimination():
    step = "{eq: [T1/T2 = exp(mu*theta), T_B = (T1 - T2)*r], find: [T1, T2], unit: N, marks: 1}"
    assert lines("mu: 0.25, theta: 270 deg, T_B: 225 N*m, r: 0.225 m", step, "answers: []")[2:] == [
        "T₁/T₂ = e^(μ θ)",
        "T₁ = e^(μ θ) T₂ = e^(0.25 × 4.712) T₂ = 3.248 T₂  … (1)",
        "T_B = (T₁ − T₂) r",
        "T₁ − T₂ = T_B/r = 225/0.225 = 1000  … (2)",
        "Putting (1) in (2), 3.248 T₂ − T₂ = 1000",
        "2.248 T₂ = 1000",
        "T₂ = 1000/2.248 = 444.8 N",
        "From (1), T₁ = 3.248 × 444.8 = 1445 N",
    ]


def test_three_unknowns():
    step = "{eq: [x + y + z = 6, 2*x - y + z = 3, x + 2*y - z = a], find: [x, y, z], marks: 1}"
    answers = variant("a: 2", step, "answers: [x, y, z]").answers
    assert [answer.value for answer in answers] == pytest.approx([1, 2, 3], rel=Decimal("0.002"))


@pytest.mark.parametrize(
    ("given", "step", "line"),
    [
        ("a: 30 deg", "eq: y = sin(2*a)*a", "y = sin(2 a) × a = sin(2 × 30°) × 0.5236 = 0.4535"),
        ("a: 12 deg", "eq: y = 180 deg - 2*a, unit: deg", "y = 180° − 2 a = 180° − 2 × 12° = 156°"),
        ("w: 2 rad/s, t: 0.25 s", "eq: y = sin(w*t)", "y = sin(w t) = sin(2 × 0.25 rad) = 0.4794"),
        ("d: 88 mm", "eq: D = 2*d + 13 mm, unit: mm", "D = 2 d + 13 mm = 2 × 0.088 + 0.013 = 0.189 m = 189 mm"),
        ("d: 88 mm", "eq: D = 2*d + 13 mm, unit: mm, system: N-mm", "D = 2 d + 13 mm = 2 × 88 + 13 = 189 mm"),
        ("d: 100 mm", "eq: t = 0.3*sqrt(d) + 2, unit: mm, empirical: yes", "t = 0.3 √d + 2 = 0.3 × √100 + 2 = 5 mm"),
        (
            "N: 300 rpm, t: {value: 2500, unit: h, use: h}",
            "eq: L = 60*N*t, unit: Mrev",
            "L = 60 N t = 60 × 300 × 2500 = 45 × 10⁶ rev = 45 million rev",
        ),
        ("k: 25 %, T: 80 N", "eq: F = (1 + k)*T, unit: N", "F = (1 + k) T = (1 + 0.25) × 80 = 100 N"),
        ("a: -3, b: -4", "eq: y = a^2 - b*a", "y = a² − b a = (−3)² − (−4) × (−3) = −3"),
        ("m: {items: [2, 3]}, r: {items: [5, 7]}", "eq: S = sum(m*r)", "S = Σ (m r) = 2 × 5 + 3 × 7 = 31"),
        ("n: 10.2", "eq: z = n, round_up: even", "Rounding 10.2 up to the next even number, z = 12"),
        (
            "d: 87 mm",
            "eq: D = d, unit: mm, round_down: 5",
            "Rounding 87 mm down to the next multiple of 5 mm, D = 85 mm",
        ),
        ("d: 61 mm", "eq: D = d, unit: mm, round_up: shaft-diameters", "up to the next standard size, D = 70 mm"),
        ("s: 83.9 MPa, f: 80 MPa", "check: s <= f", "s > f, as 83.9 > 80 MPa: unsafe"),
        ("a: 1", "eq: x = a*cos(x), find: x, within: [0, 2]", "By trial between 0 and 2, x = 0.7391"),
        ("a: 6", "eq: x^2 + x = a, find: x", "The other root, −3, is left because it is not positive."),
        ("a: 0.5", "eq: sin(x) = a, find: x, unit: deg", "x = sin⁻¹(a) = sin⁻¹(0.5) = 30°"),
        ("a: 0.5", "eq: sin(x) = a, find: x, unit: deg, within: [90, 180]", "= 180° − sin⁻¹(0.5) = 150°"),
        ("a: 3, b: 4", "eq: [q = a/7, c = 7*sqrt(q^2 + (b/7)^2)], measured: c", "By measurement, c = 5"),
    ],
)
def test_a_line(given, step, line):
    assert any(found.endswith(line) for found in lines(given, f"{{marks: 1, {step}}}"))


@pytest.mark.parametrize(("x", "y", "angle"), [(1, 1, 45), (-1, 1, 135), (-1, -1, 225), (1, -1, 315), (0, -2, 270)])
def test_direction_finds_the_quadrant(x, y, angle):
    assert variant(f"x: {x}, y: {y}", "{eq: 't = direction(x, y)', unit: deg, marks: 1}").answers[0].value == angle


def test_of_two_possible_roots_the_author_is_asked():
    step = "{eq: x^2 + a = 5*x, find: x, marks: 1%s}"
    (fault,) = faults_of(variant, "a: 6", step % "")
    assert fault.startswith("q.yaml:4: step 1: `x` has more than one possible root: 2 and 3")
    assert [
        variant("a: 6", step % f", {choice}").answers[0].value for choice in ("root: larger", "within: [0, 2.5]")
    ] == [3, 2]


def test_a_pole_is_not_a_root():
    (fault,) = faults_of(variant, "a: 1", "{eq: a/(x - 1.3) = sin(x)*0, find: x, within: [0, 2], marks: 1}")
    assert "has no root for x between 0 and 2" in fault


def test_running_totals_as_a_table():
    found = lines("a: {items: [-35, 410, -285, 325, -415]}", "{eq: E = cumsum(a)}, {eq: D = max(E) - min(E), marks: 1}")
    assert "E₄ | E₃ + a₄ = 90 + 325 | 415" in found
    assert found[-1] == "Answer: D = 450"


def test_a_list_with_a_sum():
    given = "a: {range: [-5, 5], count: 3, sum: 0}"
    assert variant(given, "{eq: 'x = a[3]', marks: 1}", **{"a[1]": 4, "a[2]": -1}).answers[0].value == -3
    with pytest.raises(Unsuitable, match="its last item would be -9"):
        variant(given, "{eq: 'x = a[3]', marks: 1}", **{"a[1]": 4, "a[2]": 5})


@pytest.mark.parametrize(("metal", "answer"), [("mild steel", 85), ("iron", 25)])
def test_words_choose_values_and_method(metal, answer):
    given = "metal: {choices: [mild steel, iron]}, s: {by: metal, values: {mild steel: 40, iron: 15}}, t: {eq: s + 5}"
    step = '{marks: 1, cases: [{when: metal == "mild steel", eq: y = s + t}, {eq: y = 2*t - s}]}'
    assert variant(given, step, metal=metal).answers[0].value == answer


def test_a_failed_check_goes_on_to_the_next_size():
    step = """{table: parallel-keys, where: row.over < d <= row.up_to, take: [b, h], marks: 1, try: [
      {eq: s = 4*T/(d*h*l), unit: MPa, check: s <= 80 MPa, marks: 2}]}"""
    solved = variant("d: 88 mm, T: 3979 N*m, l: 154 mm", step, "system: N-mm\nanswers: [b]", marks=3)
    rows = [(list(block_lines(row.blocks))[-2:], row.marks) for row in solution_rows(solved)][1:]
    assert rows == [
        (["From the table, b = 25 mm;  h = 14 mm"], 1),
        (["s = 4 T/(d h l) = 4 × 3.979 × 10⁶/(88 × 14 × 154) = 83.89 MPa", "s > 80 MPa, as 83.89 > 80 MPa: unsafe"], 0),
        (["Try the next size, b = 28 mm;  h = 16 mm", "Answer: b = 28 mm"], 0),
        (["s = 4 T/(d h l) = 4 × 3.979 × 10⁶/(88 × 16 × 154) = 73.40 MPa", "s < 80 MPa, as 73.40 < 80 MPa: safe"], 2),
    ]
    assert "(mm) | 20 | 22 | 25 | 28 | 32" in solution_of(solved).text


def test_parts_methods_and_notes():
    steps = """{part: Area, steps: [{eq: A = a^2, marks: 1}]},
      {methods: [{say: Doubling, eq: B = 2*A, marks: 1}, {say: Adding, eq: B = A + A, marks: 1, note: As good.}]}"""
    solved = variant("a: 3", steps, marks=2)
    assert [line for row in solution_rows(solved)[1:] for line in block_lines(row.blocks)] == [
        *("(i) Area", "A = a² = 3² = 9", "Doubling", "B = 2 A = 2 × 9 = 18", "Answer: B = 18"),
        *("OR", "Adding", "B = A + A = 9 + 9 = 18", "Note: As good."),
    ]
    assert [step["marks"] for step in solution_of(solved).steps] == [1, 1, 0]


@pytest.mark.parametrize(
    ("step", "line"),
    [
        ("eq: 'z = diff(y, x)'", "Answer: z = 6 x − 1"),
        ("eq: 'z = integrate(y, x)'", "Answer: z = x³ − x²/2 + C"),
        ("eq: 'z = integrate(y, x, 0, 2)'", "Answer: z = 6"),
        ("eq: z = simplify(y/x)", "Answer: z = 3 x − 1"),
        ("eq: x*z = 2*y, find: z", "Answer: z = 6 x − 2"),
    ],
)
def test_symbolic_steps(step, line):
    found = lines("a: 3, b: -1, y: {eq: a*x^2 + b*x}", f"{{marks: 1, {step}}}", "symbols: [x]")
    assert found[1].endswith("y = 3 x² − x")
    assert found[-1] == line
