import random
from decimal import Decimal
from fractions import Fraction

import pytest

from stepmark.core.errors import BadInput
from stepmark.maths.numbers import number_text, parse_number, rounded


@pytest.mark.parametrize(
    ("number", "figures", "text"),
    [
        (2.5, 1, "3"),
        (1.005, 3, "1.01"),
        (-1.005, 3, "−1.01"),
        (0.225, 4, "0.225"),
        (14.0003, 4, "14.00"),
        (9.99996, 4, "10.00"),
        (0.1 + 0.2, 4, "0.3"),
        (3978874, 4, "3.979 × 10⁶"),
        (2e7, 4, "20 × 10⁶"),
        (0.0000123456, 4, "12.35 × 10⁻⁶"),
        (-0.0, 4, "0"),
    ],
)
def test_rounding_is_half_up(number, figures, text):
    assert number_text(rounded(number, figures)).replace("\xa0", " ") == text


def test_whole_digits_can_be_kept():
    assert rounded(61685.3, 4, keep_whole=True) == 61685


@pytest.mark.parametrize(("text", "number"), [("1e3", "1\xa0×\xa010³"), ("010", "10"), ("0.10", "0.10"), ("−5", "-5")])
def test_numbers_mean_what_a_person_meant(text, number):
    assert number_text(parse_number(text)).replace("−", "-") == number


@pytest.mark.parametrize("text", ["1:30", "0,25", "1_000", "nan", "inf", "0x10", "", "१२"])
def test_other_text_is_no_number(text):
    with pytest.raises(BadInput):
        parse_number(text)


def test_a_printed_number_is_within_half_its_last_figure():
    generator = random.Random(3)
    for _ in range(3000):
        number = generator.uniform(-10, 10) * 10 ** generator.randint(-12, 12)
        figures = generator.randint(3, 8)
        digits, _, power = number_text(rounded(number, figures)).replace("−", "-").partition("\xa0×\xa010")
        read = Fraction(digits) * Fraction(10) ** int(power.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")) or 0)
        last_figure = Fraction(10) ** (Decimal(number).adjusted() - figures + 1)
        assert abs(read - Fraction(number)) <= last_figure * Fraction(5001, 10000)
