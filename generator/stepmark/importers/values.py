"""The numbers and tags that every format has, as people write them."""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal
from typing import get_args

from stepmark.core.errors import BadInput
from stepmark.load.question import Bloom
from stepmark.maths.numbers import parse_number

_LEVELS: tuple[str, ...] = get_args(Bloom)
_OTHER_NAMES = {"r": 0, "u": 1, "a": 2, "knowledge": 0, "comprehension": 1, "application": 2, "analysis": 3}
_OTHER_NAMES |= {"analyze": 3, "analyzing": 3, "evaluation": 4}


def number_of(text: str, what: str) -> Decimal:
    """Read a number. A decimal comma is taken for one, unless it could as well part thousands."""
    text = text.strip()
    if re.fullmatch(r"[-+−]?[1-9][0-9]{0,2},[0-9]{3}", text):
        raise BadInput(f"{what} `{text}` could be {text.replace(',', '')} or {text.replace(',', '.')}. Write which")
    try:
        return parse_number(text.replace(",", ".", 1))
    except BadInput:
        raise BadInput(f"{what} `{text[:40]}` is not a number" if text else f"{what} is missing") from None


def slug(text: str) -> str:
    """Lower-case ASCII with hyphens, which is a file's name on any system."""
    letters = "".join(sign for sign in unicodedata.normalize("NFKD", text) if not unicodedata.combining(sign))
    return "-".join(re.findall("[a-z0-9]+", re.sub("['’]", "", letters.lower())))


def topic_of(text: str) -> str:
    """A topic as a course names it, with hyphens. One in another script stays as it is."""
    latin = all(unicodedata.normalize("NFKD", sign)[0].isascii() for sign in text if sign.isalpha())
    return slug(text) if latin else " ".join(text.split())


def level_of(text: str) -> str:
    """The Bloom level that a cell or tag names, or nothing."""
    word = re.sub(r"^(bloom'?s?|level)\W+", "", text.strip().lower())
    if numbered := re.fullmatch(r"(?:l|k|bl|btl)[- ]?([1-6])", word):
        return _LEVELS[int(numbered[1]) - 1]
    if word in _OTHER_NAMES:
        return _LEVELS[_OTHER_NAMES[word]]
    return next((level for level in _LEVELS if word in (level, f"{level.rstrip('e')}ing")), "")


def marks_of(text: str) -> Decimal | None:
    written = re.sub(r"(?i) ?(?:marks?|m)$", "", " ".join(text.split()))
    if half := re.fullmatch("([0-9]{0,3}?) ?(?:½|(?<![0-9])1/2)", written):
        return int(half[1] or 0) + Decimal("0.5")
    return number_of(written, "its marks") if written else None
