"""The label before a question, a part or an option: 3., Q.3, (b), iv) or a bullet."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Literal

from stepmark.core.labels import roman

_ROMANS = {roman(number): number for number in range(1, 40)}
_QUESTION = re.compile(
    r"(?i)\s*+(?:q(?:ue(?:s(?:tion)?)?|n|u)?|problem|प्रश्न|प्र)[ .:#-]{0,3}(?:no\b[ .:]{0,3})?"
    r"(?P<value>\d{1,3})(?P<more>\.\d{1,2}(?!\d))?(?: ?[.:)\]–-]{1,2}|(?=\s|$|\(?[a-h]\)))\s*+"
)
_NUMBER = re.compile(
    r"\s*+(?!\[\d+\] *$)(?:[(\[](?P<inside>\d{1,3})[)\]]\.?"
    r"|(?P<section>(?:\d{1,2}\.){1,2})(?P<last>\d{1,2})(?:[.)]\s|\t| +(?=[A-Z][a-z]))"
    r"|(?P<value>\d{1,3})(?: ?\.\)| ?[)\]]\.?| ?\.(?![\d.])|: |\t|(?= *\(?[a-hA-H][.)]\s)| {2,}(?=[A-Z][a-z])))\s*+"
)
_LETTER = re.compile(
    r"\s*+(?:[(\[] ?(?P<inside>[A-Za-z]|[ivx]{2,5}|[IVX]{2,5}|[अबकड]) ?[)\]]\.?"
    r"|(?P<value>[A-Za-z]|[ivx]{2,5}|[IVX]{2,5}|[अबकड])(?: ?\.?[)\]]\.?|\.(?![A-Za-z]\.|[a-z]+\(|\.)|\t(?!\s*=)))\s*+"
)
_BULLET = re.compile(r"\s*+[•●○◦▪■➢➤►❖·✓✔]\s*+")


@dataclass(frozen=True)
class Label:
    """A label that ends at `end`. `value` counts from 1, and labels of one list have the same `shape`."""

    kind: Literal["question", "number", "letter", "roman", "bullet"]
    value: int
    shape: str
    end: int


def label_of(text: str, after: Label | None = None) -> Label | None:
    """The label that the text starts with. The one that it comes `after` tells the letter i from the number."""
    if found := _QUESTION.match(text):
        return Label("question", int(found["more"][1:] if found["more"] else found["value"]), "Q", found.end())
    if found := _NUMBER.match(text):
        value = int(found["inside"] or found["last"] or found["value"])
        return Label("number", value, re.sub(r"\d+", "1", "".join(found[0].split())), found.end())
    if found := _LETTER.match(text):
        name = found["inside"] or found["value"]
        place = "अबकड".find(name) + 1 or (ord(name.lower()) - ord("a") + 1 if len(name) == 1 else 0)
        follows_letter = after is not None and after.kind == "letter" and after.value == place - 1
        case = "A" if name.isupper() else "a"
        if name.lower() in _ROMANS and not follows_letter:
            return Label("roman", _ROMANS[name.lower()], case, found.end())
        return Label("letter", place, case, found.end()) if place else None
    if found := _BULLET.match(text):
        return Label("bullet", 0, "•", found.end())
    return None
