"""Matrices in givens and steps. Expected values are worked by hand, or by SymPy from the numbers that were drawn."""

import pytest
import sympy

from stepmark.core.random_stream import Stream
from stepmark.render.solution_text import solution_of
from stepmark.sampling.sample import draw_variant
from stepmark.solve.record import given_record
from stepmark.solve.recorded import recorded_givens
from stepmark.solve.solver import solve
from tests.support import faults_of, question

GIVEN = "{A: [[1, 2], [3, 4]], B: [[0, -1], [5, 2]], W: [[1, 2, 3], [4, 5, 6]], b: {value: [5, 6]}, k: -1}"


def compiled(step, given=GIVEN, more=""):
    return question(f"marks: 4\ntext: Find it.\ngiven: {given}\nsteps: [{{{step}, marks: 4}}]\n{more}")


def solved(step, given=GIVEN, more=""):
    return solution_of(solve(compiled(step, given, more), {}))


def lines(solution):
    return [line for step in solution.steps for line in step["lines"]]


@pytest.mark.parametrize("exact", ["", "exact: true"])
@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("2*A + k*B", "Matrix([[2, 5], [1, 6]])"),
        ("A @ B", "Matrix([[10, 3], [20, 5]])"),
        ("A*B*A", "Matrix([[19, 32], [35, 60]])"),
        ("A**3", "Matrix([[37, 54], [81, 118]])"),
        ("A**0 + A^-2", "Matrix([[26, -10], [-15, 11]])/4"),
        ("A.inv()", "Matrix([[-4, 2], [3, -1]])/2"),
        ("(A + B).T/2", "Matrix([[1, 8], [1, 6]])/2"),
        ("A**2 - 5*A - 2*I", "zeros(2)"),
        ("sp.transpose(W)*b", "Matrix([29, 40, 51])"),
        ("A.adjugate()", "Matrix([[4, -2], [-3, 1]])"),
        ("A.cofactor_matrix()", "Matrix([[4, -3], [-2, 1]])"),
        ("A.LUsolve(b)", "Matrix([-4, Rational(9, 2)])"),
        ("A.solve(b)", "Matrix([-4, Rational(9, 2)])"),
        ("zeros(2) + ones(2, 2)*diag(1, 2) - eye(2)", "Matrix([[0, 2], [1, 1]])"),
        ("Matrix([1, 0, 2]).cross(Matrix([3, 1, k]))", "Matrix([-2, 7, 1])"),
        ("Matrix(2, 2, [1, I, 0, 2])*B", "Matrix([[5*I, -1 + 2*I], [10, 4]])"),
        ("A.det()/3", "-Rational(2, 3)"),
        ("b.norm()", "sqrt(61)"),
    ],
)
def test_what_a_sympy_user_types_gives_its_value(formula, value, exact):
    answer = solved(f'eq: "R = {formula}"', more=exact).answers["R"]
    assert sympy.sympify(answer["sympy"]) == sympy.sympify(value)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("W[2, 1]", 4),
        ("b[2]", 6),
        ("trace(A*B)", 15),
        ("A.minor(1, 2)", 3),
        ("A.cofactor(1, 2)", -3),
        ("b.dot(b)", 61),
        ("W.rank()", 2),
        ("rank(W.T*W)", 2),
        ("rank(zeros(2))", 0),
    ],
)
def test_a_whole_number_from_a_matrix_is_exact(formula, value):
    assert solved(f'eq: "r = {formula}"').answers["r"]["accept"] == [value, value]


def test_a_product_is_written_out_row_by_column():
    assert lines(solved("eq: C = A*b"))[0] == (
        "C = A b = [1, 2; 3, 4] [5; 6] = [1 × 5 + 2 × 6; 3 × 5 + 4 × 6] = [5 + 12; 15 + 24] = [17; 39]"
    )


def test_an_inverse_has_four_stages_and_keeps_its_factor_in_front():
    solution = solved("eq: C = A.inv(), by: adjoint", "{A: [[3, 1, 2], [2, -3, -1], [1, 2, 1]]}")
    assert [step["marks"] for step in solution.steps] == [1, 1.5, 0.5, 1]
    assert solution.steps[0]["lines"][0].endswith("= 3 (−3 + 2) − 1 (2 + 1) + 2 (4 + 3) = −3 − 3 + 14 = 8")
    assert "A₁₂ = −|2, −1; 1, 1| = −(2 + 1) = −3" in solution.steps[1]["lines"]
    assert lines(solution)[-1] == "Answer: C = (1/8) [−1, 3, 5; −3, 1, 7; 7, −5, −11]"


def test_decimals_are_not_rounded_on_the_way():
    given = "{A: [[1.5, 0.25], [2.2, 3]]}"
    assert solved("eq: C = A/3", given).answers["C"]["value"] == "[[0.5, 0.08333], [0.7333, 1]]"
    assert solved("eq: C = (A/3)*(3*A.inv())", given).answers["C"]["value"] == "[[1, 0], [0, 1]]"


def test_entries_may_be_formulas():
    given = '{R: {eq: "Matrix([[cos(t), -sin(t)], [sin(t), cos(t)]])"}}'
    answer = solved("eq: Q = R.inv() - R.T", given, "symbols: [t]").answers["Q"]
    assert answer["value"] == "[[0, 0], [0, 0]]"


@pytest.mark.parametrize(
    ("step", "value"),
    [
        ("eq: 2*X + 3*A - 4*B = I, find: X", "[[-1, -5], [11/2, -3/2]]"),
        ("eq: A - X = 2*(X + B), find: X", "[[1/3, 4/3], [-7/3, 0]]"),
        ("eq: A*X = B, find: X", "[[5, 4], [-5/2, -5/2]]"),
        ("eq: X*A = B, find: X", "[[-3/2, 1/2], [-7, 4]]"),
        ("eq: 2*X + W = 0, find: X", "[[-1/2, -1, -3/2], [-2, -5/2, -3]]"),
        ("eq: [Y + X = A, Y - X = B], find: [Y, X]", "[[1/2, 3/2], [-1, 1]]"),
    ],
)
def test_a_matrix_equation_is_solved(step, value):
    assert solved(step).answers["X"]["value"] == value


@pytest.mark.parametrize(
    ("step", "values"),
    [
        ('eq: "Matrix([[x + y, 2], [3, x - y]]) = A", find: [x, y]', {"x": 2.5, "y": -1.5}),
        ("eq: A**2 = x*A + y*I, find: [x, y]", {"x": 5, "y": 2}),
        ('eq: "det(Matrix([[x, 2], [8, x]])) = 0", find: x, root: smaller', {"x": -4}),
        ("eq: [x + 2*y = 5, 6 = 3*x + 4*y], find: [x, y], by: cramer", {"x": -4, "y": 4.5}),
        ("eq: [x + 2*y = 5, 3*x + 4*y = 6], find: [x, y], by: matrix inversion", {"x": -4, "y": 4.5}),
    ],
)
def test_unknown_numbers_are_found(step, values):
    answers = solved(step, more=f"answers: [{', '.join(values)}]").answers
    assert {name: answer["value"] for name, answer in answers.items()} == values


def test_random_matrices_agree_with_sympy_and_come_back_from_the_record():
    drawn = question("""
        marks: 3
        exact: true
        text: Solve {{ E }}, and find the rank of {{ W }}.
        given:
          A: {size: [3, 3], range: [-2, 2]}
          W: {size: [3, 4], choices: [0, 1, -2, 1/2]}
          B: {size: 3, range: [-5, 5]}
          E: {eq: "equations(A, B)"}
        require: [det(A) != 0 and A != A.T]
        steps:
          - {eq: X = A**-1*B, marks: 1}
          - {eq: Y = A.LUsolve(B), by: cramer, marks: 1}
          - {eq: r = rank(W), marks: 1}
        answers: [X, Y, r]
    """)
    for seed in range(6):
        variant = draw_variant(drawn, Stream(str(seed)))
        solution = solution_of(variant)
        a, w, b = (sympy.Matrix(sympy.sympify(solution.given[name]["value"])) for name in "AWB")
        found = [sympy.sympify(answer["sympy"]) for answer in solution.answers.values()]
        assert found == [a.LUsolve(b), a.LUsolve(b), w.rank()]
        assert solve(drawn, recorded_givens(drawn, given_record(variant))).signature == variant.signature


def test_equations_print_as_a_person_writes_them():
    written = question("""
        marks: 1
        text: Solve {{ E }}.
        given: {A: [[1, -1], [0, -3]], B: {value: [2, -1]}, E: {eq: "equations(A, B, [p, q])"}}
        steps: [{eq: X = A.inv()*B, marks: 1}]
    """)
    assert solution_of(solve(written, {})).text == "Solve p − q = 2 and −3 q = −1."


@pytest.mark.parametrize(
    ("check", "last"),
    [
        ("(A*B).T == B.T*A.T", "So (A B)′ = B′ A′: verified"),
        ("'Eq((0.3*A*B).inv(), B.inv()*(0.3*A).inv())'", "(0.3 A)⁻¹: verified"),
        ("abs(t)*A == t*A", "not verified"),
        ("(1 + tan(t)^2)*A == sec(t)^2*A", ": verified"),
        ("A*B == B*A", "So A B ≠ B A: not verified"),
        ("det(A) == 0, verdicts: [singular, non-singular]", "So |A| ≠ 0: non-singular"),
    ],
)
def test_a_check_gives_its_verdict(check, last):
    assert lines(solved(f"check: {check}", more="symbols: [t]"))[-1].endswith(last)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("A + W", "`A` is 2 × 2 and `W` is 2 × 3, so they cannot be added"),
        ("W*A", "`W` is 2 × 3 and `A` is 2 × 2, so they cannot be multiplied"),
        ("A + 1", "write it as 2*I"),
        ("W + I", "the identity `I` is square"),
        ("A*I", "could mean two things"),
        ("A[0, 1]", "counted from 1"),
        ("b[0]", "counted from 1"),
        ("A[1, 3]", "has no row or column 3"),
        ("det(W)", "needs a square matrix, but `W` is 2 × 3"),
        ("A/B", "nothing can be divided by a matrix"),
        ("b.cross(b)", "three entries each"),
        ("eye(1000)", "from 1 to 6 rows"),
        ("Matrix([[1, 2], [3]])", "equally long"),
        ("linsolve((A, b), x, y)", "`X = A.solve(b)`"),
        ("sin(A)", "needs a single number"),
    ],
)
def test_a_misfit_is_refused_when_the_file_is_read(formula, cause):
    assert cause in faults_of(compiled, f'eq: "R = {formula}"')[0]


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("eq: R = (W.T*W).inv()", "singular matrix"),
        ("eq: R = A**(10**9)", "has a power beyond 200"),
        ("eq: R = A**0.5", "not a whole number"),
        ('eq: "r = A[k, 1]"', "count from 1"),
        ("eq: [x + y = 1, 2*x + 2*y = 3], find: [x, y], by: cramer", "determinant is 0"),
        ("eq: [x*y = 1, x + y = 3], find: [x, y], by: cramer", "not linear"),
        ("eq: x*A = B, find: x", "no real solution"),
        ("eq: X*X = A, find: X", "cannot be rearranged"),
    ],
)
def test_what_has_no_value_is_refused(step, cause):
    assert cause in faults_of(solved, step)[0]


def test_a_list_that_no_formula_uses_stays_a_word():
    listing = question("""
        marks: 1
        text: What is the length of {{ a }}?
        given: {a: {choices: ["[[1, 2], [3, 4]]"]}}
        answer: Two.
    """)
    assert solution_of(solve(listing, {})).text == "What is the length of [[1, 2], [3, 4]]?"
