"""`by` and `split`: rows, marks, faults, and what a new method has to supply."""

from fractions import Fraction

import pytest

from stepmark.mark.judge import judge
from stepmark.mark.written import read_written
from stepmark.maths.differentiation.differences import confirm
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import TWO, Op, calls, is_op, product_of, sum_of
from stepmark.steps.methods import methods, step
from stepmark.steps.methods.method import DoesNotFit, Method, Plan, Stage, Working, line
from stepmark.values.symbolic import Algebra
from tests.steps.methods.keys import answer, compiled, equals, key, rows, solved, tight
from tests.support import faults_of

PRODUCT = {"eq": "y1 = diff(x^2*sin(x), x)", "by": "product"}


@pytest.mark.parametrize(
    ("keys", "marks"),
    [
        ({"marks": 4}, [2, 1, 1]),
        ({"marks": 2}, [1, 0.5, 0.5]),
        ({"marks": 1}, [0.5, 0.5]),
        ({"marks": 0.5}, [0.5]),
        ({"split": [1, 1, 2]}, [1, 1, 2]),
        ({"split": [0, 1, 2]}, [1, 2]),
        ({"split": [1, 2, 0]}, [1, 2]),
    ],
)
def test_the_marks_are_shared_and_no_line_is_lost(keys, marks):
    assert [share for _, share in rows(PRODUCT | keys)] == list(map(Fraction, marks))
    assert key(PRODUCT | keys) == key(PRODUCT["eq"])


def test_a_recognised_method_has_one_row():
    assert [share for _, share in rows(PRODUCT["eq"])] == [4]


@pytest.mark.parametrize("name", ["Product Rule", "by the product rule", "product-rule", "products"])
def test_a_name_may_be_spelt_freely(name):
    assert len(rows(PRODUCT | {"by": name})) == 3


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"by": "prodct"}, "Did you mean `product`?"),
        ({"split": [2, 2]}, "`split` has 2 numbers, but `product` has 3 stages"),
        ({"split": [1, 1, 1], "marks": 4}, "`split` adds up to 3, but `marks` is 4"),
        ({"eq": "y1 = x^2"}, "needs a step such as `y1 = diff(y, x)`"),
        ({"round_up": 5}, "cannot stand beside a built-in method"),
        ({"within": [0, 1]}, "`within` cannot stand beside `by: product`"),
        ({"eq": "y1 = diff(sin(x), x)"}, "has no product of two functions"),
    ],
)
def test_a_fault_names_its_cause(keys, cause):
    assert cause in faults_of(solved, PRODUCT | keys)[0]


def test_split_needs_a_method():
    assert "Name the method with `by`" in faults_of(compiled, {"eq": "z = x + 1", "split": [1, 1]})[0]


def test_a_wrong_derivative_is_carried_into_the_next_step():
    variant = solved(PRODUCT | {"eq": "y1 = diff(x^2*(x + 1), x)"}, "m = at(y1, x, 2)")
    verdicts = judge(variant, read_written(variant, [("y1", "3x^2 + x"), ("m", "14")])).values
    assert [verdicts[name].verdict for name in ("y1", "m")] == ["slip", "follows"]


@pytest.fixture
def worked(monkeypatch):
    """Lists the method of docs/internals/adding-a-method.md, and gives the problems that it has been asked to work."""
    problems = []

    def plan(request):
        if request.assignment and calls(formula := request.assignment[1], "expand"):
            return Plan(formula.arguments)
        return None

    def work(problem):
        problems.append(problem)
        square = tidied(problem.inputs[0])
        if not (is_op(square, "^") and square.right == TWO and is_op(square.left, "+")):
            raise DoesNotFit("has no square of a sum")
        a, b = square.left.left, square.left.right
        written = sum_of((1, term) for term in (Op("^", a, TWO), product_of([TWO, a, b]), Op("^", b, TWO)))
        result = Algebra().collected(written)
        confirm(square, written, result)
        return Working([[line(square, written)], [problem.stating(result)]], [result])

    method = Method("identity", (Stage("the identity"), Stage("the result")), plan, work, "", recognised=True)
    for module in (methods, step):
        monkeypatch.setattr(module, "METHODS", (method,))
    return problems


def test_a_new_method_is_worked_once_for_a_variant(worked):
    found = rows({"eq": "s = expand((x + 3)^2)", "by": "identity"})
    assert [(lines[0], marks) for lines, marks in found] == [
        (tight("(x + 3)² = x² + 2 x × 3 + 3²"), 2),
        (tight("s = x² + 6 x + 9"), 2),
    ]
    assert len(worked) == 1


def test_a_recognised_method_that_does_not_fit_gives_way(worked):
    assert equals(answer("s = expand((x + 1)^3)"), "x^3 + 3*x^2 + 3*x + 1")
    assert "has no square of a sum" in faults_of(solved, {"eq": "s = expand((x + 1)^3)", "by": "identity"})[0]
