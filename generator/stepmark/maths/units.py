"""Units as authors write them, and the working unit at which a value goes into a formula."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal

from stepmark.core.errors import BadInput

System = Literal["SI", "N-mm", "kN-m"]
Dimension = tuple[Fraction, ...]
# The power of a symbol in a unit. It is a fraction only in the likes of a weir's m^1.5/s.
Power = int | Fraction
Terms = tuple[tuple[str, Power], ...]

_BASES = ("[length]", "[mass]", "[time]", "[current]", "[temperature]", "[amount]")
DIMENSIONLESS: Dimension = (Fraction(0),) * len(_BASES)
_TEMPERATURE, _PER_SECOND = (tuple(map(Fraction, powers)) for powers in ((0, 0, 0, 0, 1, 0), (0, 0, -1, 0, 0, 0)))
_ICE_POINT = 273.15
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
FROM_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")


def with_carets(text: str, form: str = "^%s") -> str:
    """m² as m^2, or as m^{2} under the form for TeX."""
    return re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda found: form % found[0].translate(FROM_SUPERSCRIPTS), text)


@dataclass(frozen=True, eq=False)
class Unit:
    """A unit as it was written. Two are equal if they print alike. A `difference` converts without the 273.15."""

    text: str
    terms: Terms
    size: Fraction
    dimension: Dimension
    angle: int = 0
    turns: int = 0
    difference: bool = False

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Unit) and self.terms == other.terms

    def __hash__(self) -> int:
        return hash(self.terms)

    @cached_property
    def is_angle(self) -> bool:
        return self.angle == 1 and self.dimension == DIMENSIONLESS

    @cached_property
    def is_celsius(self) -> bool:
        return self.terms == (("degC", 1),)

    @cached_property
    def is_temperature(self) -> bool:
        """Whether it measures a temperature, or a difference of two."""
        return self.dimension == _TEMPERATURE

    @cached_property
    def as_difference(self) -> Unit:
        return replace(self, difference=True) if self.is_temperature else self

    @cached_property
    def is_rotation(self) -> bool:
        """Whether it counts revolutions in a time, as rpm does."""
        return self.turns == 1 and self.dimension == _PER_SECOND

    @cached_property
    def is_frequency(self) -> bool:
        return len(self.terms) == 1 and self.terms[0][0].endswith(("Hz", "hertz")) and self.dimension == _PER_SECOND

    @cached_property
    def is_money(self) -> bool:
        """Whether it is rupees, or rupees for each of something."""
        return self.terms[:1] == (("Rs", 1),) and all(power < 0 for _, power in self.terms[1:])

    @cached_property
    def stays_as_stated(self) -> bool:
        """Whether books work in it where they can, as they do in eV and in Rs/kWh."""
        return any(re.fullmatch(_KEPT, symbol) for symbol, _ in self.terms)

    @cached_property
    def cycles(self) -> int:
        """The power of whole turns in it. A hertz counts one."""
        return 1 if self.is_frequency else self.turns

    def __str__(self) -> str:
        return _pretty(self.terms)


NO_UNIT = Unit("", (), Fraction(1), DIMENSIONLESS)
DEGREE = Unit("deg", (("deg", 1),), Fraction("0.017453292519943295769"), DIMENSIONLESS, angle=1)
RADIAN = Unit("rad", (("rad", 1),), Fraction(1), DIMENSIONLESS, angle=1)
PERCENT = Unit("%", (("percent", 1),), Fraction(1, 100), DIMENSIONLESS)
KELVIN = Unit("K", (("K", 1),), Fraction(1), _TEMPERATURE)
CELSIUS = Unit("degC", (("degC", 1),), Fraction(1), _TEMPERATURE)

_SPELLINGS = {
    "º": "°",
    "℃": "°C",
    "° C": "°C",
    "deg C": "°C",
    "°K": "K",
    "\u212a": "K",
    "°C": "degC",
    "°": "deg",
    "%": "percent",
    "r.p.m.": "rpm",
    "RPM": "rpm",
    "µ": "μ",
    "\u2126": "Ω",
    "·": "*",
    "⋅": "*",
    "**": "^",
    "\u212b": "Å",
    "₹": "Rs",
    "Rs.": "Rs",
    "℧": "mho",
}
_SAME = {"degree": "deg", "degrees": "deg", "radian": "rad", "radians": "rad", "sec": "s"}
_SAME |= {"celsius": "degC", "Celsius": "degC", "Kelvin": "K"}
_SAME |= dict.fromkeys(("INR", "rupee", "rupees", "Rupees"), "Rs")
_KEPT = "Rs|paisa|paise|[mkMGT]?eV|amu|u|ppm|ppb|[mμu]?M|TR|bytes?|[kKMGT]i?B|[kMG]?bits?|[kMG]?bps|MLD|lpcd|month"
_PRINTED = {"deg": "°", "degC": "°C", "delta_degC": "°C", "delta_K": "K", "percent": "%", "metric_hp": "hp"}
_PRINTED |= {"Mrev": "million rev", "ohm": "Ω", "kohm": "kΩ", "Mohm": "MΩ", "mohm": "mΩ", "Rs": "₹"}
# These are left out on purpose: read with a prefix they would be something else, or nothing.
MISSPELT = {"Nm": "N*m", "Nmm": "N*mm", "kNm": "kN*m", "KW": "kW", "KN": "kN", "Kg": "kg", "Mpa": "MPa"}
MISSPELT |= {"mpa": "MPa", "kw": "kW", "Gpa": "GPa", "kpa": "kPa", "KPa": "kPa", "kmph": "km/h", "mps": "m/s"}
MISSPELT |= {"Ns": "N*s", "Pas": "Pa*s", "Js": "J*s", "kgm": "kg*m", "gm": "g"}
MISSPELT |= {"KVA": "kVA", "KV": "kV", "KWh": "kWh", "kwh": "kWh", "KHz": "kHz", "KJ": "kJ", "ev": "eV", "db": "dB"}
MISSPELT |= {"Kbps": "kbps", "KVAR": "kVAR", "Kcal": "kcal", "Kb": "kbit", "Mb": "Mbit", "B": "byte", "sqm": "m^2"}
DECIMAL_DEGREES = "In a formula, write degrees and minutes as decimal degrees (40.5 deg), or make 40°30' a given"
# What to write for the units that books have and Stepmark lacks.
_LACKING = {
    r"USD|EUR|.*[$€£].*": "Give money other than Rs no unit, and a rate one such as 1/h. Name it in the text",
    r"deg\s*\d.*": DECIMAL_DEGREES,
}
_POWER = r"\^(-?\d\.\d\d?)|\^?(\d)|\^(-\d)|\^\((-?\d(?:/[1-9]|\.\d\d?)?)\)"
_TOKEN = re.compile(rf"([^\W\d][^\W\d]*)(?:{_POWER})?|([*./()-]|1(?=\s*/))|\s+")


@cache
def _registry(*, more: bool = False) -> Any:
    import pint

    files = ("units.txt", "more_units.txt") if more else ("units.txt",)
    lines = [line for name in files for line in Path(__file__).with_name(name).read_text("utf-8").splitlines()]
    return pint.UnitRegistry(lines, non_int_type=Fraction)


def runs_into_a_name(unit: Unit) -> bool:
    """Whether a unit in a formula has taken in what is more likely a value's name, as 2 mA*Rs has."""
    first, *others = (bool(_registry().parse_unit_name(symbol)) for symbol, _ in unit.terms or (("m", 1),))
    return first and not all(others)


def _not_a_unit(text: str) -> BadInput:
    remedies = (remedy for pattern, remedy in _LACKING.items() if re.fullmatch(pattern, text))
    usual = "Units are written like mm, N*m, kN/m^2, rpm or deg"
    return BadInput(f"`{text}` is not a unit. {next(remedies, usual)}")


@cache
def _symbol(symbol: str) -> Unit:
    if symbol in MISSPELT:
        raise BadInput(f"`{symbol}` is not a unit. Write `{MISSPELT[symbol]}`")
    registry = _registry() if _registry().parse_unit_name(symbol) else _registry(more=True)
    if not registry.parse_unit_name(symbol):
        raise _not_a_unit(symbol)
    root = registry.Quantity(Fraction(1), symbol).to_root_units()
    powers = root.dimensionality
    # Pint's root unit of mass is the gram.
    size = Fraction(root.magnitude) / Fraction(1000) ** int(powers["[mass]"])
    dimension = tuple(Fraction(powers[base]) for base in _BASES)
    return Unit(symbol, ((symbol, 1),), size, dimension, int(powers["[angle]"]), int(powers["[turn]"]))


def _terms(text: str) -> list[tuple[str, Power]]:
    """Each symbol with its power. Everything after a slash divides, as in the textbook's J/kg K."""
    for written, meant in _SPELLINGS.items():
        text = text.replace(written, meant)
    text = with_carets(text)
    terms, signs, position = [], [[1, 1]], 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token or (token[6] == ")" and len(signs) == 1):
            raise _not_a_unit(text)
        position = token.end()
        outer, inner = signs[-1]
        if token[1]:
            power = _whole_if_it_can_be(Fraction(token[2] or token[3] or token[4] or token[5] or 1))
            terms.append((_SAME.get(token[1], token[1]), outer * inner * power))
        elif token[6] == "/":
            signs[-1][1] = -1
        elif token[6] == "(":
            signs.append([outer * inner, 1])
        elif token[6] == ")":
            signs.pop()
    return terms


def _whole_if_it_can_be(power: Fraction) -> Power:
    return int(power) if power.denominator == 1 else power


def _power_text(power: Power) -> str:
    """A power as it follows a caret: 2, 1.5 or (1/3)."""
    return f"({power})" if 100 % power.denominator else f"{float(power):g}"


def _from_terms(text: str | None, terms: list[tuple[str, Power]]) -> Unit:
    size, dimension, angle, turns = Fraction(1), DIMENSIONLESS, 0, 0
    for symbol, power in terms:
        unit = _symbol(symbol)
        size *= Fraction(unit.size**power)
        dimension = tuple(a + b * power for a, b in zip(dimension, unit.dimension, strict=True))
        angle += int(unit.angle * power)
        turns += int(unit.turns * power)
    if text is None:
        text = "*".join(symbol if power == 1 else f"{symbol}^{_power_text(power)}" for symbol, power in terms)
    difference = dimension == _TEMPERATURE and (len(terms) > 1 or terms[0][0].startswith("delta_"))
    return Unit(text, tuple(terms), size, dimension, angle, turns, difference)


@cache
def parse_unit(text: str) -> Unit:
    if len(text) > 60:
        raise BadInput(f"`{text[:20]}…` is too long to be a unit")
    return _from_terms(text, _terms(text))


@cache
def _pretty(terms: Terms) -> str:
    def show(symbol: str, power: Power) -> str:
        symbol = _PRINTED.get(symbol) or re.sub("^u(?=[A-Zms])", "μ", symbol)
        if power.denominator > 1:
            return f"{symbol}^{_power_text(power)}"
        return symbol + (str(power).translate(SUPERSCRIPTS) if power != 1 else "")

    above = "·".join(show(symbol, power) for symbol, power in terms if power > 0)
    below = [show(symbol, -power) for symbol, power in terms if power < 0]
    if not below:
        return above
    return f"{above}/{below[0]}" if len(below) == 1 else f"{above}/({'·'.join(below)})"


_NAMED: dict[System, str] = {
    "SI": "m kg s N N/m^2 J W Hz A K C V ohm S F Wb H T N*s/m^2 m^2/s mol",
    "N-mm": "mm tonne s N N/mm^2 N*mm N*mm/s Hz A K N*s/mm^2 mm^2/s mol",
    "kN-m": "m tonne s kN kN/m^2 kJ kW Hz A K kN*s/m^2 m^2/s mol",
}
_BASE_UNITS: dict[System, str] = {"SI": "m kg s A K mol", "N-mm": "mm tonne s A K mol", "kN-m": "m tonne s A K mol"}


def coherent_size(dimension: Dimension, system: System) -> float:
    """The size in SI of the system's own unit for this dimension."""
    length, mass = dimension[:2]
    return float(1000.0 ** float({"SI": Fraction(0), "N-mm": mass - length, "kN-m": mass}[system]))


@cache
def _coherent_terms(dimension: Dimension, system: System) -> Terms:
    for text in _NAMED[system].split():
        if parse_unit(text).dimension == dimension:
            return parse_unit(text).terms
    return _base_terms(dimension, system)


def _base_terms(dimension: Dimension, system: System) -> Terms:
    length, mass, *others = zip(_BASE_UNITS[system].split(), dimension, strict=True)
    return tuple((base, _whole_if_it_can_be(power)) for base, power in (mass, length, *others) if power)


@cache
def _working_terms(terms: Terms, system: System) -> Unit:
    merged: dict[str, Power] = {}
    for symbol, power in terms:
        unit = _symbol(symbol)
        if unit.angle:
            parts: Terms = (("rad", 1),)
        elif unit.turns:
            parts = (("rev", 1),) if unit.dimension == DIMENSIONLESS else unit.terms
        elif math.isclose(unit.size, coherent_size(unit.dimension, system)):
            parts = unit.terms
        elif unit.stays_as_stated and (counted := re.search("pais|bit|byte|B$|bps", symbol)):
            parts = (({"pais": "Rs", "bps": "bps"}.get(counted[0], "bit"), 1),)
        elif symbol.endswith(("VA", "VAR", "VAr", "var")) and system == "SI":
            parts = ((symbol[1:], 1),)
        else:
            parts = _coherent_terms(unit.dimension, system)
        for part, times in parts:
            merged[part] = merged.get(part, 0) + times * power
    return _from_terms(None, [(symbol, power) for symbol, power in merged.items() if power])


def working_unit(unit: Unit, system: System) -> Unit:
    """The system's own unit, except that a speed of rotation stays the number it is written as."""
    if unit.turns and unit.dimension != DIMENSIONLESS and not any(unit.dimension[:2]):
        return unit
    if not unit.angle and math.isclose(unit.size, coherent_size(unit.dimension, system)):
        return unit
    working = _working_terms(unit.terms, system)
    return unit if working == unit else working


def unit_for_rate(unit: Unit, rate: Unit) -> Unit:
    """The unit in which a value goes with a rate of money: hours with Rs/h, and kW and hours with Rs/kWh."""
    per = _from_terms(None, [(symbol, -power) for symbol, power in rate.terms[1:]])
    fitting = [per, _from_terms(None, [("Rs", 1), *rate.terms[1:]])]
    if per.text.endswith("Wh"):
        fitting += (parse_unit(per.text[:-1]), parse_unit("h"))
    return next((other for other in fitting if other.dimension == unit.dimension), unit)


def with_radians(unit: Unit, system: System) -> Unit:
    """The system's unit of its kind, with radians in place of its revolutions: rad/s for rpm."""
    return _from_terms(None, [("rad", unit.cycles), *_base_terms(unit.dimension, system)])


@cache
def factor(source: Unit, target: Unit, pi: float = math.pi) -> float:
    """What a number in `source` is multiplied by to be in `target`."""
    ratio = float(source.size / target.size)
    if source.angle != target.angle and source.cycles != target.cycles:
        return ratio * float((2 * pi) ** (source.cycles - target.cycles))
    if pi != math.pi and source.is_angle and target.is_angle and source != target:
        return ratio * (pi / math.pi if source == DEGREE else math.pi / pi)
    return ratio


def convert(number: float, source: Unit, target: Unit, pi: float = math.pi) -> float:
    """The number in `target`. A student who works with a rounded `pi` also takes 0 °C as 273 K."""
    if source.is_celsius == target.is_celsius or source.difference or target.difference:
        return number * factor(source, target, pi)
    ice_point = _ICE_POINT if pi == math.pi else round(_ICE_POINT)
    if source.is_celsius:
        return (number + ice_point) * factor(source, target)
    # 273.15 − 273.15 must not leave the noise of binary arithmetic behind.
    return round(number * factor(source, target) - ice_point, 11)


def describe(dimension: Dimension) -> str:
    """A dimension in the words of an error message: 'kg/s', or 'a plain number'."""
    if dimension == DIMENSIONLESS:
        return "a plain number"
    if all(power.denominator == 1 for power in dimension):
        return _pretty(_coherent_terms(dimension, "SI")).replace("Hz", "1/s")
    powers = zip(_BASE_UNITS["SI"].split(), dimension, strict=True)
    return "·".join(f"{base}^({power})" for base, power in powers if power)
