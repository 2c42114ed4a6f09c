import math

import pint
import pytest

from stepmark.core.errors import BadInput
from stepmark.maths.units import convert, parse_unit, working_unit

NAMES = """mm km um inch ft mile ha L cc g tonne lb kN kgf lbf min h day MPa bar atm mmHg psi poise cP stokes
kJ kcal kWh MW hp mA kV kohm uF mH Wb T Ah"""


@pytest.fixture(scope="module")
def reference():
    return pint.UnitRegistry()


def test_sizes_agree_with_pints_own_definitions(reference):
    for name in NAMES.split():
        expected = reference.Quantity(1, name).to_base_units().magnitude
        assert float(parse_unit(name).size) == pytest.approx(expected, rel=1e-6), name


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("N*m", "N·m"),
        ("N-m", "N·m"),
        ("N m", "N·m"),
        ("N/mm2", "N/mm²"),
        ("kg/m³", "kg/m³"),
        ("J/kg K", "J/(kg·K)"),
        ("J/kg/°C", "J/(kg·°C)"),
        ("r.p.m.", "rpm"),
        ("µF", "μF"),
        ("ohm", "Ω"),
    ],
)
def test_spellings(written, printed):
    assert str(parse_unit(written)) == printed


@pytest.mark.parametrize(
    ("unit", "system", "working"),
    [
        ("mm", "SI", "m"),
        ("kN/m^2", "SI", "N/m²"),
        ("km/h", "SI", "m/s"),
        ("rpm", "SI", "rpm"),
        ("deg", "SI", "rad"),
        ("%", "SI", ""),
        ("MPa", "N-mm", "MPa"),
        ("kW", "N-mm", "N·mm/s"),
        ("N*m", "N-mm", "N·mm"),
        ("N*m", "kN-m", "kN·m"),
    ],
)
def test_working_units(unit, system, working):
    assert str(working_unit(parse_unit(unit), system)) == working


@pytest.mark.parametrize(
    ("number", "source", "target", "expected"),
    [(60, "rpm", "rps", 1), (60, "rpm", "rad/s", 2 * math.pi), (2, "rev", "deg", 720), (27, "degC", "K", 300.15)],
)
def test_conversions(number, source, target, expected):
    assert convert(number, parse_unit(source), parse_unit(target)) == pytest.approx(expected)


@pytest.mark.parametrize(("text", "advice"), [("Nm", "N*m"), ("KW", "kW"), ("furlong", "not a unit"), ("9^9^9", "not")])
def test_refusals(text, advice):
    with pytest.raises(BadInput) as caught:
        parse_unit(text)
    assert advice in str(caught.value)
