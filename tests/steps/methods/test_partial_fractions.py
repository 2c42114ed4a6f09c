"""Partial fractions."""

import pytest

from tests.steps.methods.keys import answer, has_lines, key, prints_as, solved
from tests.support import faults_of

STEP = {"eq": "g = f", "by": "partial fractions"}


@pytest.mark.parametrize(
    ("fraction", "form"),
    [
        ("(x + 4)/(x*(x + 1)*(x + 2))", "2/x − 3/(x + 1) + 1/(x + 2)"),
        ("(5 - x)/(2*x^2 + x - 1)", "−2/(x + 1) + 3/(2x − 1)"),
        ("9/((x - 1)*(x + 2)^2)", "1/(x − 1) − 1/(x + 2) − 3/(x + 2)²"),
        ("1/(x^3 - 1)", "1/(3(x − 1)) − (x + 2)/(3(x² + x + 1))"),
        ("x^3/((x - 1)*(x - 2))", "x + 3 − 1/(x − 1) + 8/(x − 2)"),
        ("(2*x^2 + 3)/(x + 1)", "2x − 2 + 5/(x + 1)"),
        ("1/(-2*x^2 - 6*x - 4)", "−1/(2(x + 1)) + 1/(2(x + 2))"),
        ("x/((x^2 + 2)*(x^2 + 3))", "x/(x² + 2) − x/(x² + 3)"),
        ("(x^2 + 1)/((x^2 + 2)*(x^2 + 3))", "−1/(x² + 2) + 2/(x² + 3)"),
        ("(sin(x) + 1)/((sin(x) + 2)*(sin(x) + 3))", "−1/(sin x + 2) + 2/(sin x + 3)"),
        ("exp(x)/(exp(2*x) + 3*exp(x) + 2)", "−1/(e^x + 1) + 2/(e^x + 2)"),
    ],
)
def test_the_result(fraction, form):
    assert prints_as(answer(STEP, f=fraction), form)


def test_the_key_factorises_puts_in_roots_and_compares_coefficients():
    assert has_lines(
        key(STEP, f="x/(x^3 + 1)"),
        "Factorising the denominator, x³ + 1 = (x + 1) (x² − x + 1)",
        "Let x/((x + 1) (x² − x + 1)) = A/(x + 1) + (Bx + C)/(x² − x + 1)",
        "x = A (x² − x + 1) + (Bx + C) (x + 1)",
        "Put x = −1: −1 = 3A, so A = −1/3",
        "Comparing the coefficients of x²: 0 = A + B, so B = 1/3",
        "Comparing the constant terms: 0 = A + C, so C = 1/3",
    )


@pytest.mark.parametrize(
    ("fraction", "cause"),
    [
        ("(x + 2)/(x^2 + 1)^2", "already as simple as a partial fraction"),
        ("(x^2 - 1)/(x + 1)", "divides out exactly"),
        ("1/(x^3 + x + 1)", "has no rational factors"),
        ("sin(x)/(x*(x + 1))", "not one polynomial in x over another"),
        ("1/(x^9 - 1)", "a degree beyond 8"),
    ],
)
def test_what_has_no_partial_fractions_is_refused(fraction, cause):
    assert cause in faults_of(solved, STEP, f=fraction)[0]
