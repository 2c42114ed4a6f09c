"""A pasted problem, with its numbers found, named and given ranges."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from stepmark.authoring.amounts import Amount, Found, find_amounts, is_index
from stepmark.authoring.meanings import Meaning, label_for, meanings_of, names_for
from stepmark.authoring.spreads import Spread, Varied, spread_of
from stepmark.authoring.vocabulary import mentions, terms, vocabulary
from stepmark.authoring.wording import plain_signs, searchable, tidied
from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.maths.units import DEGREE, PERCENT, parse_unit

Role = Literal["given", "constant", "other"]

_NUMBER_WORDS = ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]
# What stands before or after a number that is a label, or part of a name or a formula.
_LABEL_BEFORE = re.compile(
    r"(?i)(?:\b(?:fig(?:ure)?|table|no|q|question|example|problem|eq(?:uation|n)?|section|chapter|page|case|part|step|"
    r"state|point|stage|grade|class|type|is:|fe|ic)\.? ?[-(]?|[A-Za-z]-|\d\.|\d:\d+:|[\^√])$"
)
_LABEL_AFTER = re.compile(
    r"(?i)(?:st|nd|rd|th)\b|[ -]?(?:stroke|phase|ph\b|φ|Ø(?!\d)|wheeler|wire\b|decimal|significant|marks?\b|d\b)"
    r"|:\d+:\d|\.\d|[π√(]|[A-Za-z](?![a-z]{3})"
)
_COUNTED_TIMES = ("day", "week", "month", "year")
_MARKS_TAG = re.compile(r"(?i)[(\[] ?[\d.½]+ ?(?:(?-i:M)|marks?) ?[)\]]")


@dataclass(frozen=True)
class Number:
    """A number of the problem. Its place, from `start` to `end`, takes in its unit.

    A `constant` is a given that should stay fixed, and an `other` is probably no given at all.
    If it can be read in other ways, `doubt` asks which is meant. `keys` are further keys for its given.
    """

    start: int
    end: int
    value: str
    unit: str
    name: str
    label: str
    role: Role
    spread: Spread | None
    doubt: str = ""
    others: tuple[Amount, ...] = ()
    keys: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Problem:
    """The tidied wording, and its numbers in order. `removed` is what stood round it, such as `marks` and `answers`."""

    text: str
    numbers: tuple[Number, ...] = ()
    marks: str = ""
    removed: tuple[str, ...] = ()
    fault: str = ""
    answers: tuple[str, ...] = ()


def read_problem(pasted: str) -> Problem:
    """Find the data in a problem's wording, as it comes from a PDF, Word or a scan."""
    if len(pasted) > limits.PASTED_CHARACTERS:
        return Problem("", fault=f"That is more than {limits.PASTED_CHARACTERS} characters. Paste one problem")
    if len(find_amounts(pasted)) > limits.PASTED_NUMBERS:
        return Problem("", fault=f"That has more than {limits.PASTED_NUMBERS} numbers. Paste one problem")
    wording = tidied(pasted)
    if not wording.text:
        return Problem("", fault="Paste or type the problem first")
    numbers = _numbers(wording.text)
    answers = (wording.answer[found.start : found.end] for found in _unlabelled(wording.answer))
    return Problem(wording.text, numbers, wording.marks, wording.removed, answers=tuple(answers))


def find_numbers(source: str, taken: Collection[str] = ()) -> tuple[Number, ...]:
    """The numbers in a question's `text` as it stands, with names that are not `taken`. Nothing is tidied."""
    return _numbers(searchable(source[: limits.PASTED_CHARACTERS]), taken)


def _unlabelled(text: str) -> list[Found]:
    return [found for found in find_amounts(text) if not _is_label(text, found)]


def read_given(typed: str, taken: Collection[str] = ()) -> Number | None:
    """A given that is typed by itself, such as "g = 9.81 m/s2". None if it is not just one number."""
    numbers = _numbers(" ".join(plain_signs(typed[: limits.PASTED_CHARACTERS]).split()), taken)
    if len(numbers) != 1:
        return None
    return replace(numbers[0], role="given") if numbers[0].role == "other" else numbers[0]


def suggest_spread(value: str, unit: str, label: str = "") -> Spread | None:
    """A range for a number by itself. None if it has no sensible one, or cannot be read."""
    term = next((term for term in terms() if label.lower().endswith(term.words[0].lower())), None)
    try:
        amount = Amount(value, unit)
        return spread_of(Varied(amount, term.vary, term.count, most=term.most) if term else Varied(amount))
    except (BadInput, ValueError, ZeroDivisionError):
        return None


def _counts_in_words(text: str) -> Iterator[Found]:
    """The likes of "six-pole" and "four cylinder"."""
    counted = "|".join(word for term in terms() if term.count for word in term.words)
    for found in re.finditer(rf"(?i)\b({'|'.join(_NUMBER_WORDS)})(?=[ -](?:{counted})\b)", text):
        yield Found(*found.span(), Amount(str(_NUMBER_WORDS.index(found[1].lower()) + 2)))


def _numbers(text: str, taken: Collection[str] = ()) -> tuple[Number, ...]:
    amounts = sorted((*find_amounts(text), *_counts_in_words(text)), key=lambda found: found.start)
    del amounts[limits.PASTED_NUMBERS :]
    labels = [found for found in amounts if _is_label(text, found)]
    meanings = meanings_of(text, [found for found in amounts if found not in labels])
    roles = [_role(text, meaning) for meaning in meanings]
    data = [meaning for meaning, role in zip(meanings, roles, strict=True) if role != "other"]
    others = [meaning for meaning in meanings if meaning not in data] + [Meaning(found) for found in labels]
    names = names_for(text, data, taken)
    names += names_for("", others, (*taken, *names))
    roles = [role for role in roles if role != "other"] + ["other" for _ in others]
    varied = [_varied(text, meaning, role) for meaning, role in zip((*data, *others), roles, strict=True)]
    numbers = []
    for meaning, name, role, own in zip((*data, *others), names, roles, varied, strict=True):
        found, spread = meaning.found, spread_of(own, varied[: len(data)])
        numbers.append(
            Number(
                *(
                    found.start,
                    found.end,
                    found.amount.value,
                    found.amount.unit,
                    name,
                    label_for(text, meaning, name, names),
                ),
                role="constant" if role == "given" and not spread else role,
                spread=spread,
                doubt=found.doubt,
                others=found.others,
                keys=_keys(found.amount),
            )
        )
    return tuple(sorted(numbers, key=lambda number: number.start))


def _keys(amount: Amount) -> tuple[tuple[str, str], ...]:
    """A level or a staff reading keeps its millimetres, as in 100.000 m."""
    return (("decimals", "3"),) if amount.unit == "m" and re.fullmatch(r"[1-9]\d*\.\d\d0", amount.value) else ()


def _is_label(text: str, found: Found) -> bool:
    """Whether it numbers or names something, as in Fig. 3, (2), 4-stroke and the 1 of "3:1" or "1 in 200"."""
    before, after = text[max(found.start - 12, 0) : found.start], text[found.end : found.end + 15]
    if is_index(text, found.start):
        return False
    if before.endswith(("(", "[")) and _MARKS_TAG.match(text, found.start - 1):
        return True
    if found.amount.unit:
        return bool(re.search(r"(?i)\bfig(?:ure)?\.? ?$", before))
    is_part = found.amount.value.isdigit() and after.startswith(")") and re.search(r"(?:^|[(\n]|[.:,] |and )$", before)
    is_numbered = found.amount.value.isdigit() and after.startswith(". ") and re.search(r"(?:[:;\n] ?|\. )$", before)
    is_unity = found.amount.value == "1" and (re.match(r" ?: ?\d| in \d", after) or re.search(r"\d ?: ?$", before))
    is_middle = re.search(r"\d:$", before) and re.match(r":\d", after)
    is_name = is_part or is_numbered or is_unity or is_middle
    return bool(is_name or _LABEL_BEFORE.search(before) or _LABEL_AFTER.match(after))


def _role(text: str, meaning: Meaning) -> Role:
    found, term = meaning.found, meaning.term
    amount, unit = found.amount, parse_unit(found.amount.unit)
    if meaning.constant or (meaning.by_words and term and term.vary == 0) or "/" in amount.value:
        return "constant"
    if not unit.terms and not (meaning.by_words or meaning.stated or found.doubt):
        is_year = re.fullmatch(r"(?:19|20)\d\d", amount.value)
        in_ratio = re.search(r"\d ?(?::|in) ?$", text[: found.start]) or re.match(r" ?: ?\d", text[found.end :])
        is_counted = re.match(r" ?(?!and\b|is\b|as\b|has\b)[a-z]+s\b", text[found.end :])
        is_introduced = re.search(r"[a-z]{4} (?:of|is|=) ?$", text[: found.start]) and not is_year
        return "given" if in_ratio or is_introduced or is_counted or not amount.value.isdigit() else "other"
    if (term and term.vary == 0) or (unit == DEGREE and not amount.number % 90 and amount.number != 270):
        return "constant"
    return "constant" if _is_standard(text, amount) or (unit == PERCENT and amount.number == 100) else "given"


def _is_standard(text: str, amount: Amount) -> bool:
    for row in vocabulary().standard:
        for number, _, unit in (value.partition(" ") for value in row.values):
            if unit == amount.unit and math.isclose(float(number), amount.number):
                return not row.words or mentions(text, row.words)
    return False


def _varied(text: str, meaning: Meaning, role: Role) -> Varied:
    amount, term = meaning.found.amount, meaning.term
    narrow = (row.vary for row in vocabulary().narrow if row.unit == amount.unit and mentions(text, row.words))
    is_count = not amount.unit and amount.value.isdigit() and (not meaning.by_words or bool(term and term.count))
    whole = is_count or (amount.unit in _COUNTED_TIMES and amount.value.isdigit())
    reach, most = (term.vary, term.most) if term else (None, None)
    return Varied(amount, next(narrow, reach), whole, role == "constant", most)
