"""Whether two worded options are the same to a student: 4 and 4.0, 0.5 and 1/2, 1 m and 100 cm."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import log10

from stepmark.core.errors import BadInput
from stepmark.maths.printer import tex
from stepmark.maths.units import FROM_SUPERSCRIPTS, parse_unit
from stepmark.text.blocks import Formula, Inlines, Math, Styled, Text

_FIGURES = 3
# Arithmetic between {{ and }} is printed to this many figures.
_COMPUTED_FIGURES = 6
_ABOUT_FORM = re.compile(
    r"(?i)significant|decimal place|lowest terms|simplest|notation|standard form|precis|round(?:ed|ing|s| off)"
    r"|closest|nearest|approximation|\b(?:output|prints?|written)\b|```|~~~"
)
_DECIMAL = r"(?:(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[1-9][0-9]{0,29}|0)(?:\.[0-9]{1,30})?|\.[0-9]{1,30})"
# Neither 0010 nor 192.168.1.10 is a number.
_NUMBER = re.compile(
    rf"(?<![\w.^])(?P<sign>(?<![)}}])-)?(?P<digits>{_DECIMAL})(?:/(?P<below>[1-9][0-9]{{0,29}}))?"
    r"(?: ?× ?10\^(?P<power>-?[0-9]{1,3}))?(?![0-9]|\.[0-9])"
)
_SPELLINGS = str.maketrans({"−": "-", "–": "-", "½": " 1/2", "¼": " 1/4", "¾": " 3/4"})


@dataclass(frozen=True)
class _Number:
    """A number in an option. `figures` and `places` are as printed, and 0 for a whole number or a fraction."""

    value: Fraction
    figures: int
    places: int


def asks_about_form(question: str) -> bool:
    """Whether the question is about how a number is written, so that 4 and 4.0 are different answers."""
    return bool(_ABOUT_FORM.search(question))


def sameness(first: Inlines, second: Inlines, *, by_value: bool) -> str:
    """How the two options are the same, in words; or nothing."""
    ours, theirs = _spelled(first), _spelled(second)
    if ours == theirs:
        return "print alike"
    if not by_value or "\0" in ours + theirs:
        return ""
    (our_words, our_numbers), (their_words, their_numbers) = _read(ours), _read(theirs)
    if our_words == their_words:
        same = all(map(_same_number, our_numbers, their_numbers))
    else:
        same = len(our_numbers) == len(their_numbers) == 1 and our_words[0] == their_words[0]
        same = same and _same_amount(our_numbers[0].value, our_words[1], their_numbers[0].value, their_words[1])
    return "have the same value" if same else ""


def _spelled(inlines: Inlines) -> str:
    """One spelling for what prints alike. Code, in which every character counts, is marked with a null."""
    pieces = []
    for inline in inlines:
        if isinstance(inline, Text):
            raised = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda found: "^" + found[0].translate(FROM_SUPERSCRIPTS), inline.text)
            pieces.append(re.sub(r"\s+", " ", raised.translate(_SPELLINGS)))
        elif isinstance(inline, Math | Formula):
            pieces.append(_spelled_maths(inline.tex if isinstance(inline, Math) else tex(inline.expr)))
        elif isinstance(inline, Styled) and inline.style != "code":
            pieces.append(f"<{inline.style}>{_spelled(inline.inlines)}</>")
        else:
            pieces.append(f"\0{inline!r}")
    return "".join(pieces).strip()


def _spelled_maths(source: str) -> str:
    source = re.sub(r"\\[,;:! ]|\\left\b|\\right\b|\s|~", "", source.replace(r"\times", "×"))
    source = re.sub(r"\{\{(-?[0-9.]+)\}\}", r"{\1}", source)
    source = re.sub(
        r"(?<![0-9}])\\[dt]?frac\{(-?)([0-9.]+)\}\{(-?)([0-9]+)\}",
        lambda found: f"{'' if found[1] == found[3] else '-'}{found[2]}/{found[4]}",
        source,
    )
    source = re.sub(r"\\(?:text|mathrm)\{([^{}]*)\}", r" \1", source)
    return re.sub(r"(?<![A-Za-z0-9}])\{(-?[0-9.]+(?: [^{}]*)?)\}(?![0-9{])", r"\1", source)


def _read(text: str) -> tuple[list[str], list[_Number]]:
    """The numbers in a text, and the words round them."""
    words, numbers, position = [], [], 0
    for found in _NUMBER.finditer(text):
        words.append(text[position : found.start()].strip())
        position = found.end()
        digits = Decimal(found["digits"].replace(",", "")).scaleb(int(found["power"] or 0))
        value = Fraction(digits) / int(found["below"] or 1) * (-1 if found["sign"] else 1)
        places = 0 if found["below"] else max(0, -int(digits.as_tuple().exponent))
        numbers.append(_Number(value, len(digits.as_tuple().digits) if places else 0, places))
    return [*words, text[position:].strip()], numbers


def _same_number(first: _Number, second: _Number) -> bool:
    gap = abs(first.value - second.value)
    for number in (first, second):
        # One is the other, rounded: 0.333 and 1/3.
        if number.figures >= _FIGURES and gap * 10**number.places < Fraction(1, 2):
            return True
        # A student who works to three figures cannot tell 0.333333 from 0.333444.
        computed = number.figures == _COMPUTED_FIGURES and number.places > _FIGURES
        if computed and f"{float(first.value):.{_FIGURES}g}" == f"{float(second.value):.{_FIGURES}g}":
            return True
    return not gap


def _same_amount(first: Fraction, first_unit: str, second: Fraction, second_unit: str) -> bool:
    """Whether they are one amount in units that differ by a power of ten. 5 N·m and 5 J are different answers."""
    try:
        ours, theirs = parse_unit(first_unit), parse_unit(second_unit)
    except BadInput:
        return False
    decimal = ours.size != theirs.size and log10(ours.size / theirs.size) % 1 == 0
    return decimal and ours.dimension == theirs.dimension and first * ours.size == second * theirs.size
