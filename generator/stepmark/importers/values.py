"""The numbers and tags that every format has, as people write them."""

from __future__ import annotations

import re
import unicodedata
from decimal import Decimal
from typing import get_args

from stepmark.core.errors import BadInput
from stepmark.core.labels import roman
from stepmark.importers.draft import Chapter
from stepmark.load.question import Bloom
from stepmark.maths.numbers import parse_number

_LEVELS: tuple[str, ...] = get_args(Bloom)
# How the name of each level may begin, in the revised taxonomy and in the first one.
_LEVEL_NAMES = ("rem|knowledge|recall", "und|compreh", "app", "anal", "eval", "creat|synthes")
_LEVEL_SIGNS = {"r": 0, "re": 0, "u": 1, "un": 1, "a": 2, "ap": 2, "an": 3, "e": 4, "ev": 4, "c": 5, "cr": 5}
_LEVEL_WORD = re.compile(
    r"rem(?:em?b(?:er(?:ing)?|rance))?|knowledge|recall|und(?:erstand(?:ing)?)?|comprehension"
    r"|app(?:ly(?:ing)?|lication)?|analy(?:[sz](?:e|ing)|sis)|eval(?:uat(?:e|ing|ion))?|creat(?:e|ing|ion)|synthesis"
)
_ROMANS = {roman(number).lower(): number for number in range(1, 21)}
_NUMBER_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_CHAPTER = re.compile(
    r"(?i)(?P<word>(?:unit|module|chapter|mod|chap|ch|[um](?![a-z]))[\s.:#_–—-]*+(?:no\b|number\b)?[\s.:#_–—-]*+)?"
    rf"(?P<number>[0-9]{{1,2}}|[ivx]{{1,5}}|{'|'.join(_NUMBER_WORDS)})(?![^\W_])(?P<title>.*)"
)
# What follows a unit's bare number. "I C engines" and "3 Phase motors" are titles.
_AFTER_NUMBER = re.compile(
    r"$| ?[.:)–—-](?![A-Z]\.)"
    r"|(?<=[0-9]) (?!(?i:phase|stroke|dimension\w*|port|wheel\w*|bar|bit|wire|way)\b)[A-Z][A-Za-z]{2}"
)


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


def level_of(text: str, *, bare_numbers: bool = False) -> str:
    """The Bloom level that a cell or tag names, or nothing. Of several, as in R/U, it is the highest.

    `bare_numbers` is for a column that is known to hold levels, where 2 and II mean the second.
    """
    words = re.findall("[a-z]+|[0-9]+", re.sub("['’]", "", text[:80].lower()))
    numbered = bare_numbers
    named: list[int] = []
    signs: list[int] = []
    for word in words:
        if re.fullmatch("blooms?|taxonomy|level|lev|l|k|kl|bl|btl?|rbtl?|cl|ll", word):
            numbered = True
        elif _LEVEL_WORD.fullmatch(word):
            named.append(next(index for index, start in enumerate(_LEVEL_NAMES) if re.match(start, word)))
        elif word in _LEVEL_SIGNS:
            signs.append(_LEVEL_SIGNS[word])
        elif (numbered or len(words) > 1) and 1 <= (number := _counted(word)) <= len(_LEVELS):
            signs += [number - 1] if numbered else []
        elif word not in ("and", "or"):
            return ""
    return _LEVELS[max(named or signs)] if named or signs else ""


def _counted(word: str) -> int:
    """The number that 2, ii or two stands for, or 0."""
    if word in _NUMBER_WORDS:
        return _NUMBER_WORDS.index(word) + 1
    return int(word) if word.isascii() and word.isdigit() else _ROMANS.get(word, 0)


def outcomes_of(text: str) -> tuple[str, ...]:
    """The course outcomes in CO2, C.O.-2, 2, CO1 & CO3, CO 1,2, C305.2, ME401.2 or the board's letter b; or none."""
    found = []
    for part in re.split(r"\s*(?:[,;&/+\n]|\band\b)\s*|\s+(?=co)", text[:80].lower().strip(' ()[]"“”')):
        # C01 is a common slip for CO1.
        label = re.fullmatch(r"(?:c\.?\s?l?[o0]\.?s?[\s.:#_–-]*)?0?([1-9][0-9]?|[a-h]|[iv]{1,3})\.?", part)
        label = label or re.fullmatch(r"(?=.*[0-9]{3})[a-z0-9 -]{3,12}[._-](?:co)?0?([1-9]|[a-h])", part)
        if label:
            found.append(f"CO{_counted(label[1]) or ord(label[1]) - ord('a') + 1}")
        elif part:
            return ()
    return tuple(dict.fromkeys(found))


def chapter_of(text: str) -> Chapter:
    """The unit that a cell under a heading such as Unit names: 2, II, Unit-2, U2, 2. Cams, 2.3, or only a title."""
    text = " ".join(text[:200].split())
    found = _CHAPTER.fullmatch(text)
    number = _counted(found["number"].lower()) if found else 0
    if found and number and (found["word"] or _AFTER_NUMBER.match(text, found.end("number"))):
        return Chapter(number, re.sub(r"^(?:\.[0-9]+)*[\s.:)–—-]*", "", found["title"]))
    return Chapter(0, text if any(map(str.isalpha, text)) else "")


def marks_of(text: str) -> Decimal | None:
    """The marks in 4, 04, (4), 4M, 4 marks, 1½ or 2+2; None for an empty text or a dash."""
    written = re.sub(r"(?i)^marks? ?[:=-]? ?| ?(?:marks?|mks?|m)\.?$", "", " ".join(text.split()).strip("()[] "))
    if re.fullmatch("[-–—]*", written):
        return None
    if re.fullmatch(r"[0-9]{1,2}(?: ?\+ ?[0-9]{1,2}){1,9}", written):
        return Decimal(sum(map(int, written.split("+"))))
    if half := re.fullmatch("([0-9]{0,3}?) ?(?:½|(?<![0-9])1/2)", written):
        return int(half[1] or 0) + Decimal("0.5")
    return number_of(written, "its marks") if written else None
