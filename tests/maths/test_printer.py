from decimal import Decimal

import pytest

from stepmark.maths.parser import parse
from stepmark.maths.printer import plain, tex
from stepmark.maths.tree import Op, Pi, Value


@pytest.mark.parametrize(
    ("text", "as_plain", "as_tex"),
    [
        ("pi*d*N/60", "π d N/60", r"\frac{\pi\,d\,N}{60}"),
        ("z + a - m", "z + a − m", "z + a - m"),
        ("(T1 - T2)*v", "(T₁ − T₂) v", r"(T_{1} - T_{2})\,v"),
        ("a - (b - c)", "a − (b − c)", "a - (b - c)"),
        ("exp(mu*theta)", "e^(μ θ)", r"e^{\mu\,\theta}"),
        ("sigma_max*2", "σ_max × 2", r"\sigma_{\mathrm{max}} \times 2"),
        ("2*(1/3)", "2 × (1/3)", r"2 \times \frac{1}{3}"),
        ("sin(theta)*r", "sin θ × r", r"\sin \theta \times r"),
        ("sin(theta)^2", "sin² θ", r"\sin^{2} \theta"),
        ("SigmaH^2", "(ΣH)²", r"(\Sigma H)^{2}"),
        ("y_dash + m[2]", "y′ + m₂", "y' + m_{2}"),
        ("2*d + 13 mm", "2 d + 13 mm", r"2d + 13\ \mathrm{mm}"),
    ],
)
def test_terms_keep_the_authors_order(text, as_plain, as_tex):
    assert (plain(parse(text)), tex(parse(text))) == (as_plain, as_tex)


def test_numbers_get_times_signs_and_negatives_get_brackets():
    minus_three, two = Value(Decimal(-3)), Value(Decimal(2))
    assert plain(Op("-", Op("*", Op("*", two, Pi()), minus_three), Op("^", minus_three, two))) == "2 × π × (−3) − (−3)²"
