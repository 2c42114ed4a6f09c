"""How a figure words an amount: in the question's own unit, or in its letters."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from fractions import Fraction

from stepmark.figures.amounts import Amount
from stepmark.figures.drawing.lettering import numeral
from stepmark.figures.registry import CannotDraw

_GREEK = {"alpha": "α", "beta": "β", "theta": "θ", "phi": "φ", "sigma": "σ", "tau": "τ", "mu": "μ", "delta": "δ"}
_SYMBOL = re.compile(r"([^\W\d_]+)(?:_\{?([^\W_]+)\}?|(\d+))?")
_TERM = re.compile(r"([+-]?)(\d+\.?\d*)?\*?([^\W\d_]\w*)(?:/([1-9]\d*))?")

# So much of each letter: 3L/4 − a is {"L": 0.75, "a": -1}.
Terms = Mapping[str, float]


def one_line(label: str) -> str:
    """An author's label, with single spaces."""
    if not (text := " ".join(label.split())).isprintable():
        raise CannotDraw("a label must be plain characters")
    return text


def in_letters(text: str) -> str:
    """A short formula as a label: `2*W_1` is 2W₁, with the letter in italics."""

    def symbol(found: re.Match[str]) -> str:
        subscript = found[2] or found[3]
        return f"*{_GREEK.get(found[1], found[1])}*" + (f"_{{{subscript}}}" if subscript else "")

    factors = one_line(text).replace("^2", "²").replace("^3", "³").replace("-", "−").split("*")
    return "".join(re.sub(r"[^²³]+", lambda run: _SYMBOL.sub(symbol, run[0]), part.strip()) for part in factors)


def stated(amount: Amount, unit: str) -> str:
    """The size of an amount, without its sign. `unit` is the drawer's, which a bare number is in."""
    if amount.letters:
        return in_letters(amount.letters.removeprefix("-"))
    return with_unit(numeral(abs(amount) / amount.size), amount.unit or unit)


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "°") else f"{number} {unit}"


def rounded(value: float, figures: int = 4) -> str:
    """A computed value as a key gives it: to so many figures, but with every digit before the point."""
    value *= 1 + 1e-10
    return numeral(round(value) if abs(value) >= 10 ** (figures - 1) else float(f"{value:.{figures}g}"))


def shared_unit(amounts: Iterable[Amount | None], unit: str) -> Amount:
    """One of the first unit that these amounts were written in, or of the drawer's `unit` if all are bare."""
    first = next((amount for amount in amounts if amount is not None and amount.unit), None)
    return Amount(1, unit) if first is None else Amount(first.size, first.unit, first.size)


def terms_of(amount: Amount) -> Terms | None:
    """The letters of an amount as a sum of multiples, or None if it is a number or no such sum."""
    if not amount.letters:
        return None if amount else {}
    text, terms = amount.letters.replace(" ", "").replace("−", "-"), defaultdict[str, float](float)
    if _TERM.sub("", text) or re.search(r"[^\W\d]\w*\*", text):
        return None
    for sign, times, letter, over in _TERM.findall(text):
        terms[letter] += float(f"{sign}{times or 1}") / int(over or 1)
    return terms


def written_sum(terms: Terms) -> str:
    """A sum of multiples as an author would write it, such as `3L/4 - a`. A key may be a product, as `w*L^2` is."""
    text = ""
    for letters, times in sorted(terms.items(), key=lambda term: term[1] < 0):
        if abs(times) < 1e-9:
            continue
        part = Fraction(abs(times)).limit_denominator(400)
        if abs(part - abs(times)) > 1e-9:
            term = rounded(abs(times), 3) + letters
        else:
            term = f"{part.numerator if part.numerator > 1 else ''}{letters}"
            term += f"/{part.denominator}" if part.denominator > 1 else ""
        text += (" - " if text else "-") + term if times < 0 else (" + " if text else "") + term
    return text or "0"


def sum_in_letters(terms: Terms) -> str:
    return in_letters(written_sum(terms))


def difference(start: Amount, end: Amount) -> str:
    """The distance between two places in their letters. It is empty if those do not say what it is."""
    if not start and not start.letters:
        return end.letters
    first, second = terms_of(start), terms_of(end)
    if first is None or second is None:
        return ""
    return written_sum({letter: second.get(letter, 0) - first.get(letter, 0) for letter in {**second, **first}})


def apart(start: Amount, end: Amount, unit: Amount) -> str:
    """The distance between two places, in `unit`. It is empty if their letters do not say what it is."""
    if not start.letters and not end.letters:
        return with_unit(numeral(round(abs(end - start) / unit.size, 9)), unit.unit)
    return in_letters(difference(start, end))
