"""Random formulas are printed, read back from their plain text and their TeX, and compared with mpmath."""

from decimal import Decimal

import pytest

from stepmark.maths.parser import parse
from stepmark.maths.printer import plain, tex
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import Value, replaced
from stepmark.render.docx.omml import omml
from tests.properties.random_formulas import Formula, formula, generators, name, number
from tests.tex_reader import TwoReadings, Values, mp, plain_formula, tex_formula

NAMES = ("a", "b", "x", "T1", "theta")
NUMBERS = ("2", "3", "12", "0.5", "2.75", "1", "0", "3e7", "4.5e-6")
WITH_UNITS = {"13 mm": "0.013", "2 m": "2", "5 kN": "5000", "4e6 mm": "4000"}


def leaf(generator):
    kind = generator.random()
    if kind < 0.08:
        text = generator.choice(list(WITH_UNITS))
        return Formula(f"({text})", lambda names: mp.mpf(WITH_UNITS[text]))
    if kind < 0.16:
        return generator.choice(
            [Formula("(37 deg)", lambda names: mp.radians(37)), Formula("pi", lambda names: +mp.pi)]
        )
    return name(generator.choice(NAMES)) if kind < 0.65 else number(generator.choice(NUMBERS))


def check_formula(generator):
    """Whether the case had a value to compare. The formula is printed in symbols, in numbers, and tidied."""
    made = formula(generator, generator.randint(1, 4), lambda: leaf(generator))
    typed = {
        key: Decimal(generator.randint(-400, 999) or 1).scaleb(generator.choice([-9, -2, -2, -2, -1, 0, 5]))
        for key in NAMES
    }
    names = {key: mp.mpf(str(value)) for key, value in typed.items()}
    try:
        expected = made.value(names)
        with mp.workdps(60):
            if abs(made.value({key: mp.mpf(str(value)) for key, value in typed.items()}) - expected) > 1e-20 * abs(
                expected
            ):
                return False
    except ArithmeticError:
        return False
    filled = tree = parse(made.text)
    for key, value in typed.items():
        filled = replaced(filled, key, Value(value))
    for form in (tree, filled, tidied(filled)):
        omml(tex(form))
        for printed, read in ((plain(form), plain_formula), (tex(form), tex_formula)):
            found = read(printed)(Values(names))
            assert abs(found - expected) <= 1e-12 * abs(expected) + 1e-25, f"{made.text} with {typed} prints {printed}"
    return True


def test_a_formula_reads_back_to_its_value():
    compared = [check_formula(generator) for generator in generators("formula", 1)]
    assert sum(compared) > len(compared) / 2


@pytest.mark.parametrize(
    "text", ["a/b c", "a/b/c", "√x y", "√x/2", "sin x²", "sin x/2", "e^x/2", "a^b^c", "5 m/2", "2 3", "[x] at x = 3"]
)
def test_the_reader_refuses_plain_text_with_two_readings(text):
    with pytest.raises(TwoReadings):
        plain_formula(text)


@pytest.mark.parametrize("text", [r"\frac{a}{\dfrac{b}{c}}", r"2\,\frac{1}{3}", r"\sin x\,y", r"5\ \mathrm{m}^{2}"])
def test_the_reader_refuses_tex_with_two_readings(text):
    with pytest.raises(TwoReadings):
        tex_formula(text)
