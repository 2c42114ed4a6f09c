"""Finding the numbers of a text, each with its unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from stepmark.authoring.written_units import unit_at
from stepmark.core.errors import BadInput
from stepmark.maths.formats import Angle
from stepmark.maths.numbers import exact, parse_number, quantity_text
from stepmark.maths.units import DEGREE, FROM_SUPERSCRIPTS, parse_unit

_MINUS = "[-−–]"
_GROUPED = r"\d{1,3}(?:,\d\d)*(?:,\d{3})+(?!\d)|\d{1,3}(?: \d00| 0\d\d)+(?![\d.,]?\d)"
_DIGITS = rf"(?:{_GROUPED}|[0-9]+)(?:[.·][0-9]+)?|(?<![\w.])\.[0-9]+"
_RAISED = rf" ?(?:\^|\*\*) ?[({{]? ?(?P<caret>(?:{_MINUS}|\+)? ?\d{{1,2}})(?: ?[)}}])?| ?(?P<raised>⁻?[⁰¹²³⁴-⁹]{{1,2}})"
_START = re.compile(
    rf"(?P<rupees>(?:\bRs\.?|₹|\bINR) ?)?(?P<sign>(?<![\w)°%])(?<![\d)] ){_MINUS}|(?<=[=,:] ){_MINUS} )?"
    rf"(?P<digits>{_DIGITS}|[½¼¾⅛⅜⅝⅞⅓⅔])",
    re.ASCII,
)
_TIMES_TEN = re.compile(
    rf" ?[x×X*] ?10(?:{_RAISED}| ?(?P<minus>{_MINUS} ?\d{{1,2}})(?!\d)|(?P<lost> ?[1-9]\d?)(?![\d]|[.,]\d))"
)
_POWER_OF_TEN = re.compile(rf"{_RAISED}|(?P<minus>{_MINUS}\d{{1,2}})(?= ?[A-Za-z/μΩ])")
_EXPONENT = re.compile(rf"[eE]((?:{_MINUS}|\+)?\d{{1,2}})(?!\d)")
_DECIMAL_COMMA = re.compile(r",(\d\d?)(?= )")
_MIXED = re.compile(r" ?([½¼¾⅛⅜⅝⅞])| ([1-7]/[248])(?!\d)")
_DENOMINATOR = re.compile(r"/(\d{1,4})(?![\d/]|\.\d)(?:th\b|rd\b)?")
_MINUTES = re.compile(r" ?° ?(\d\d?) ?['′’](?!['′’])(?: ?(\d\d?(?:\.\d+)?) ?(?:[\"″”]|['′’]{2}))?")
_MULTIPLE = re.compile(r" (lakh|lac|crore|million)s?\b")
_MULTIPLES = {"lakh": 10**5, "lac": 10**5, "crore": 10**7, "million": 10**6}
_OF_MERCURY = re.compile(r" (?:of )?mercury\b")
# The t of "b = 2t", and the A that starts a sentence whose stop was lost.
_NO_UNIT = re.compile(r"t\b| A (?:body|car|gas|wire|bar|beam|pipe|tank|rod)\b")
_BETWEEN_LISTED = re.compile(r" ?(?:,|,? and|&|to|or|by|[x×X/–-]) ?")
_TEMPERATURE = r"(?i)temp|heat|cool|therm|boil|freez|steam|\bgas\b|\bair\b|\bice\b"
_CHEMISTRY = r"(?i)solution|molar|acid|concentrat|reaction|titra|(?-i:M [A-Z][a-z]?[A-Z\d])"
_NEARBY = 45
_LARGEST_DENOMINATOR = 16


@dataclass(frozen=True)
class Amount:
    """A number and its unit, as a question file spells them."""

    value: str
    unit: str = ""

    @property
    def number(self) -> Decimal:
        if "/" in self.value:
            return exact(float(Fraction(self.value)))
        angle = Angle().read(self.value) if "°" in self.value else None
        return parse_number(self.value) if angle is None else angle

    @property
    def shown(self) -> str:
        if "°" in self.value:
            return self.value
        unit = parse_unit(self.unit)
        return f"{self.value} {unit}".strip() if "/" in self.value else quantity_text(self.number, unit)


@dataclass(frozen=True)
class Found:
    """An amount at its place in a text. If it can be read otherwise, `doubt` asks, and `others` has the readings."""

    start: int
    end: int
    amount: Amount
    doubt: str = ""
    others: tuple[Amount, ...] = ()


def find_amounts(text: str) -> list[Found]:
    found = [_with_doubts(text, amount) for amount in _scanned(text)]
    # In "10, 20 and 30 ohms" and "100 × 200 mm", the last number has the unit for all.
    for index in reversed(range(len(found) - 1)):
        earlier, later = found[index : index + 2]
        between = text[earlier.end : later.start]
        is_labelled = between.strip() in (",", "and") and re.search(
            r"(?i)(?:=|\d ?:|ratio|factor|friction|gravity|index|fig\.?|no\.)(?: of| is)? ?$",
            text[: earlier.start][-20:],
        )
        is_list = between.strip() != "," or _BETWEEN_LISTED.match(text, later.end) or not text[later.end :].strip(".")
        if not earlier.amount.unit and _BETWEEN_LISTED.fullmatch(between) and not is_labelled:
            is_list = is_list or bool(index and _BETWEEN_LISTED.fullmatch(text[found[index - 1].end : earlier.start]))
            found[index] = replace(earlier, amount=Amount(earlier.amount.value, later.amount.unit if is_list else ""))
    return found


def is_index(text: str, position: int) -> bool:
    """Whether the number at this place is the index of a gas law, as in pV^1.3."""
    return text[:position][-3:].lower() == "pv^"


def _scanned(text: str) -> Iterator[Found]:
    position = 0
    while start := _START.search(text, position):
        position = start.end()
        before = text[start.start() - 1 : start.start()]
        is_size = before in ("Ø", "φ", "ϕ") or (before in ("x", "X") and not text[: start.start() - 1][-2:].isupper())
        # The 2 of CO2, T2 and V^2 belongs to its letter.
        if before and (before.isalpha() or before in "_^") and not is_size and not is_index(text, start.start()):
            continue
        try:
            found = _amount_at(text, start)
            found.amount.number  # noqa: B018 - one with too many digits is refused here
        except (BadInput, ZeroDivisionError):
            continue
        position = found.end
        yield found


def _exponent(power: re.Match[str]) -> int:
    figures = next(filter(None, power.groups())).translate(FROM_SUPERSCRIPTS)
    return int(re.sub(_MINUS, "-", figures).replace(" ", ""))


def _number_at(text: str, start: re.Match[str]) -> Found:
    """The number that starts with these digits, with any fraction, power of ten or minutes that follow them."""
    sign, digits, end = "-" if start["sign"] else "", re.sub("[, ]", "", start["digits"]), start.end()
    digits = re.sub(r"^\.", "0.", digits.replace("·", "."))

    def found(value: str, until: int, unit: str = "") -> Found:
        return Found(start.start(), until, Amount(sign + value, unit))

    if not digits[0].isascii():
        return found(str(Fraction(unicodedata.numeric(digits)).limit_denominator(8)), end)
    if power := _TIMES_TEN.match(text, end):
        # In "a plate 20 x 100 mm", nothing is raised.
        is_size = power["lost"] and unit_at(text, power.end() + 1)[0] in ("mm", "cm") and "." not in digits
        if not is_size and power["lost"]:
            doubt = f"Is `{text[start.start() : power.end()]}` a power of ten that has lost its raised figure?"
            product = Decimal(digits) * Decimal(f"10{power['lost'].strip()}")
            scaled = found(f"{digits}e{_exponent(power)}", power.end())
            return replace(scaled, doubt=doubt, others=(Amount(f"{sign}{product:f}"),))
        if not is_size:
            return found(f"{digits}e{_exponent(power)}", power.end())
    if digits == "10" and (power := _POWER_OF_TEN.match(text, end)) and power[0] != "⁰":
        is_range = power["minus"] and _exponent(power) < -10 and not re.search(r"= ?$", text[: start.start()])
        if not is_range:
            return found(f"1e{_exponent(power)}", power.end())
    if power := _EXPONENT.match(text, end):
        return found(f"{digits}e{_exponent(power)}", power.end())
    if multiple := _MULTIPLE.match(text, end):
        return found(f"{(Decimal(digits) * _MULTIPLES[multiple[1]]).normalize():f}", multiple.end())
    if not digits.isdigit():
        return found(digits, end)
    comma = _DECIMAL_COMMA.match(text, end)
    if comma and unit_at(text, comma.end() + 1)[0] and not re.search(r"\d, ?$", text[: start.start()]):
        doubt = f"Is the comma of `{digits}{comma[0]}` a decimal point? If there are two numbers, put a space after it"
        return replace(found(f"{digits}.{comma[1]}", comma.end()), doubt=doubt)
    if minutes := _MINUTES.match(text, end):
        seconds = f"{minutes[2]}″" if minutes[2] else ""
        return found(f"{digits}°{minutes[1]}′{seconds}", minutes.end(), DEGREE.text)
    if mixed := _MIXED.match(text, end):
        part = unicodedata.numeric(mixed[1]) if mixed[1] else float(Fraction(mixed[2]))
        return found(f"{exact(int(digits) + part)}", mixed.end())
    below = _DENOMINATOR.match(text, end)
    if below and int(digits) < int(below[1]) and (digits == "1" or int(below[1]) <= _LARGEST_DENOMINATOR):
        return found(f"{digits}/{below[1]}", below.end())
    return found(digits, end)


def _amount_at(text: str, start: re.Match[str]) -> Found:
    found = _number_at(text, start)
    value, end = found.amount.value, found.end
    if found.amount.unit:
        return found
    if re.compile(r"o(?![A-Za-z])(?! [Cc]\b)").match(text, end):
        return replace(found, end=end + 1, amount=Amount(value, DEGREE.text))
    if start["rupees"]:
        end += 2 if text.startswith("/-", end) else 0
    gap = re.compile(r" |-(?=[A-Za-zμΩ])|").match(text, end)
    assert gap
    unit, unit_end = unit_at(text, gap.end())
    if start["rupees"]:
        if per_unit := re.compile(r" ?(?:/|per) ?unit\b").match(text, end):
            unit, unit_end = ("1/kWh", per_unit.end()) if re.search(r"\d ?[kK]?W|watt|electric", text) else ("", end)
        unit, unit_end = (f"Rs{unit[1:]}", unit_end) if unit.startswith("1/") else ("Rs", end)
    elif unit in ("mm", "cm") and (mercury := _OF_MERCURY.match(text, unit_end)) and "manometer" not in text:
        unit, unit_end = f"{unit}Hg", mercury.end()
    elif unit.startswith("%/") and "simple interest" not in text.lower():
        # Only simple interest multiplies the rate by the time. Elsewhere it is added to 1, and so is a plain number.
        unit, unit_end = (
            unit_at(text[: text.index("%", end) + 1], gap.end()) if "%" in text[end:unit_end] else ("", end)
        )
    elif _NO_UNIT.match(text, end) or (unit == "M" and found.start and not re.search(_CHEMISTRY, text)):
        unit = ""
    others = tuple(Amount(other.value, unit) for other in found.others)
    return replace(found, end=unit_end if unit else end, amount=Amount(value, unit), others=others)


def _with_doubts(text: str, found: Found) -> Found:
    """The amount, read afresh where its sign may be one that copying has changed: 270C, or 10 W for 10 Ω."""
    value, unit = found.amount.value, found.amount.unit
    written, before = text[found.start : found.end], text[max(found.start - _NEARBY, 0) : found.start]
    before, after = re.split(r"\. |(?<![^\W\d])\d", before)[-1].lower(), text[found.end : found.end + _NEARBY].lower()
    of_resistance = re.search(r"(?:resist|reactance|impedance)\w*(?: of| is| =)? $|\br\w? ?= ?$", before) or re.match(
        r" resist", after
    )

    of_angle = re.search("angle|inclin", before) or re.match(r" (?:to|with|above) (?:the )?(?:horiz|vertic)", after)

    def asking(doubt: str, likeliest: Amount, *others: Amount, end: int = found.end) -> Found:
        return Found(found.start, end, likeliest, f"Is `{text[found.start : end]}` {doubt}?", others)

    if found.doubt:
        return found
    if unit == "C" and re.search(_TEMPERATURE, text) and not re.search(r"(?i)charge|coulomb", text):
        if re.fullmatch(r".*\d0 ?C", written):
            lost, kept = Amount(value[:-1], "degC"), Amount(value, "degC")
            likeliest, other = (kept, lost) if " " in written or len(value) < 3 else (lost, kept)
            return asking("a temperature whose degree sign has become a 0", likeliest, other)
        return replace(found, amount=Amount(value, "degC"))
    if unit in ("kg/cm^2", "kg/mm^2"):
        return asking("a pressure or stress, in kilograms of force", Amount(value, f"kgf{unit[2:]}"), found.amount)
    if of_resistance and unit in ("W", "kW", "K"):
        return asking("a resistance", Amount(value, "ohm" if unit == "W" else "kohm"), found.amount)
    if of_resistance and not unit and (kilo := re.match(r" ?k\b", after)):
        return Found(found.start, found.end + kilo.end(), Amount(value, "kohm"))
    if not unit and re.fullmatch(r"\d{2,3}0", value) and int(value) <= 3600 and of_angle:
        return asking("an angle whose degree sign has become a 0", Amount(value[:-1], "deg"), Amount(value, "deg"))
    if not unit and re.match(r" ?(?:° ?f|℉|deg\w* f(?:ahrenheit)?)\b", after):
        return replace(found, doubt="Stepmark has no °F. This number has no unit, so a step must change it to °C")
    if not unit and re.match(" ?□", after):
        return replace(found, doubt="A sign after this number was lost in copying. Which unit has it?")
    return found
