"""Recognising words that point at the options of a multiple-choice question by their place."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from stepmark.core.labels import roman

Reach = Literal["below", "all", "none"]
Counting = Literal["letters", "numbers", "numerals"]

_LABELS: dict[Counting, tuple[str, ...]] = {
    "letters": tuple("abcdefgh"),
    "numbers": tuple("12345678"),
    "numerals": tuple(roman(number) for number in range(1, 9)),
}
_OPTION = r"(?:options?|choices?|answers?|alternatives?)"
_VERDICT = r"(?:(?:is|are) )?(?:not )?(?:correct|true|right|false|wrong|incorrect|valid|possible|appl(?:y|ies))"
_QUANTITY = (
    r"(?:all|both|either|any(?: one| two)?|each|every ?one|(?:more than )?one(?: or more)?|two|some|none|neither)"
)
_ABOVE = r"(?:above|preceding|foregoing|previous|aforementioned|abovementioned)"
_LISTED = rf"(?:these|them|those|others?|{_OPTION}|mentioned|given|listed|stated|here|two|three|four|{_ABOVE})"
_ALL_THE_OTHERS = re.compile(
    rf"(?:{_QUANTITY}|no|other than)(?: (?:of|from|among|the|{_LISTED}))*(?: (?:statements|{_VERDICT}))*(?: except .*)?"
)
# "All of the above gears" points at the options, but "all above the critical speed" does not.
_THE_ABOVE = re.compile(rf"\b{_QUANTITY} (?:of |from )?the (?:{_OPTION} )?above\b|\b{_QUANTITY} of above\b")
_THE_BELOW = re.compile(rf"{_QUANTITY} (?:of )?(?:the )?(?:{_OPTION} )?(?:below|following)(?: {_OPTION}| {_VERDICT})*")
_IN_DEVANAGARI = re.compile("वरील|यापैकी|यांपैकी|उपरोक्त|उपर्युक्त|इनमें से|^(?:दोन्ही|दोनों|सर्व|सभी)$")
_DENIAL = re.compile(r"^(?:none|neither|no|other)\b|नाही|नहीं")
_JOINING = rf"both|either|neither|only|and|or|nor|but|not|all|of|the|above|except|same as|{_OPTION}|आणि|व|और|दोन्ही|दोनों"
NAMES_AN_OPTION = re.compile(
    rf"(?i:\b(?:{_OPTION}|ans\.?)(?: is|:| is:| -)? )"
    r"(?:\([A-Ha-h]\)|(?:[B-Hb-h]|A(?! (?!is|and|or|was)[a-z]+ [a-z]))\b(?! ?[=/^_'])"
    r"|a(?![\w ]))"
    r"|(?i:\b(?:option|choice) \(?[1-8]\b|\b(?:first|second|third|fourth|last) (?:option|choice|answer)\b)"
    r"|(?<!\w)(?<![0-9] )(?:\(?[A-H]\)?|\([a-h]\)) (?:is|are) (?:the |also |not )?"
    r"(?:correct|right|wrong|incorrect|answer)\b(?![- ](?:angle|hand))"
    r"|(?i:\b(?:hence|so|therefore|thus|choose|accept),? )\([A-H]\)"
)


@dataclass(frozen=True)
class Naming:
    """An option such as "both A and C". `places` count from 0. If `symmetric`, the named options may change places."""

    counting: Counting
    places: tuple[int, ...]
    symmetric: bool
    conjunction: bool

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(_LABELS[self.counting][place] for place in self.places)


def _words(option: str) -> str:
    return " ".join(re.sub(r"[-*_$().,;:!\[\]।]", " ", option.replace("&", " and ")).lower().split())


def reach_of(option: str) -> Reach | None:
    """Whether the option speaks of all those below it, of all or some above it, or of none above it."""
    words = _words(option)
    if _THE_BELOW.fullmatch(words):
        return "below"
    counts = re.fullmatch(r"(?:one|two|some|no)(?: (?:two|three|four))?(?: (?!correct)\w+)?", words)
    if (_ALL_THE_OTHERS.fullmatch(words) and not counts) or _THE_ABOVE.search(words) or _IN_DEVANAGARI.search(words):
        return "none" if _DENIAL.search(words) else "all"
    return None


def naming_of(option: str) -> Naming | None:
    """The labels in an option that holds only labels and joining words. "Gear A and gear B" holds more."""
    words = re.sub(rf" {_VERDICT}\b", "", _words(option))
    labels = re.sub(rf"(?<!\S)(?:{_JOINING})(?!\S)", " ", words).split()
    joined = len(labels) < len(words.split()) or re.search(r"[A-Za-z)], ?[(A-Za-z]", option)
    if not labels or not joined or len(set(labels)) < len(labels) or re.search(r"[0-9][.:][0-9]|[-−][0-9]", option):
        return None
    if len(labels) == 1 and not re.search(rf"only|except|same as|{_OPTION}", words):
        return None
    for counting, known in _LABELS.items():
        if set(labels) <= set(known):
            symmetric = not re.search(r"\b(?:but|not|except)\b", words) and not re.search(
                _VERDICT + " .", _words(option)
            )
            conjunction = not re.search(r"\b(?:n?or|not|except)\b", words)
            return Naming(counting, tuple(map(known.index, labels)), symmetric, conjunction)
    return None


def mentions(text: str, naming: Naming) -> bool:
    """Whether the text has things of its own under all those labels: gears A and B, or statements (i) and (ii)."""
    listed = len(re.findall(r"(?m)^\s*[0-9]+[.)] ", text))
    if naming.counting != "letters" and listed > max(naming.places):
        return True
    return all(re.search(rf"(?i)(?<![\w.']){label}(?![\w']|\.\w)", text) for label in naming.labels)
