"""Telling by its wording that a question is a numerical problem, which could have other numbers for each student."""

from __future__ import annotations

import re

from stepmark.compile.model import Tags

_WORKS_OUT = re.compile(
    r"(?i)\b(?:find|calculate|determine|compute|estimate|evaluate|obtain|solve|convert|design|work out"
    r"|how (?:much|many|long|far|fast|high)|what (?:is|are|will be|would be|should be|must be))\b"
    r"|\bwhat \w+ (?:is|will)\b|काढा|ज्ञात"
)
_STRONG = re.compile(r"(?i)\b(?:find|calculate|determine|compute|estimate|convert)\b")
# Numbers that count or label, and are no data.
_NO_DATA = re.compile(
    r"(?i)\b(?:any|fig(?:ure)?|table|no|unit|chapter|type|class|is|iso|question"
    r"|version|layer|ipv)\.?(?: no\.?)? ?-?[0-9]+\b"
    r"(?! ?[^\s.,?]{1,3}\b| ?[%°]|\.[0-9])"
    r"|\bany [0-9]+|\bfig\w*\.?(?: no\.?)? ?[0-9.]+|\b[0-9]+(?:st|nd|rd|th|['’]s)\b|(?:^|\s)\(?[0-9]\\?[.)]\s"
    r"|\b[0-9]+[ -]?(?:stroke|phase|bit|d|way|pin|bar (?:chain|mechanism|link\w*)|marks?|types|examples|advantages"
    r"|applications|points|differences|methods|laws|uses)\b|\b80(?:51|8[56])\b"
)
_NUMBER = re.compile(r"(?<![A-Za-z_^{0-9.])[0-9]+(?:\.[0-9]+)?")


def is_fixed_numerical(tags: Tags) -> bool:
    """Whether the question is a numerical problem that is written as theory, with its numbers in its text."""
    return tags.kind == "theory" and reads_as_numerical(tags.text)


def reads_as_numerical(text: str) -> bool:
    """Whether the text gives numbers and asks for something to be worked out from them."""
    text = text[:5000]
    if not _WORKS_OUT.search(text):
        return False
    return len(_NUMBER.findall(_NO_DATA.sub(" ", text))) >= (1 if _STRONG.search(text) else 2)
