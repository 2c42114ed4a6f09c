"""Whether the words of a pattern agree with its numbers: the time with the marks, an instruction with its count."""

from __future__ import annotations

import re
from fractions import Fraction

from stepmark.core.labels import in_words, marks_text

_NUMBERS = {in_words(number): number for number in range(1, 21)}
# Minutes for a mark. The board's papers give from 1¼, for multiple choice, to 3.
_LEAST_PACE, _MOST_PACE = Fraction(3, 4), 6


def _in_figures(text: str) -> str:
    return re.sub(r"[a-z]+", lambda word: str(_NUMBERS.get(word[0], word[0])), text.lower())


def counted_in(instruction: str, offered: int) -> int | None:
    """How many questions an instruction asks for, if it opens by saying so, as in "Solve any FIVE"."""
    opening = r"\W*(?:attempt|answer|solve|write)(?: \w+){0,3}?[ :(]+"
    if found := re.match(rf"{opening}any ([0-9]{{1,3}})\b", _in_figures(instruction)):
        return int(found[1])
    return offered if re.match(r"(?i)\W*(?:attempt|answer|solve) all\b", instruction) else None


def minutes_in(duration: str) -> Fraction | None:
    """The minutes of a time as it is printed: 1½ Hours, 90 min, 1 hr 30 min or Three Hours. None if it is not plain."""
    text = re.sub(r"([0-9]*) ?(?:½|1/2|and a half)", lambda half: f"{half[1] or 0}.5", _in_figures(duration))
    number = r"([0-9]{1,4}(?:\.[0-9]{1,2})?)"
    found = re.fullmatch(rf"(?:{number} ?h(?:ou)?r?s?\.? ?)?(?:{number} ?min(?:ute)?s?\.?)?", text)
    return (60 * Fraction(found[1] or 0) + Fraction(found[2] or 0)) or None if found else None


def time_doubt(duration: str, marks: Fraction) -> str:
    """What is unlikely about this time for so many marks; nothing if it will do."""
    if not duration:
        return "no time will be printed on the paper"
    if re.fullmatch(r"[0-9.½ ]+", duration):
        return "say whether that is hours or minutes. It is printed as you type it"
    minutes = minutes_in(duration)
    if minutes and marks and not _LEAST_PACE <= minutes / marks <= _MOST_PACE:
        length = "short" if minutes < marks else "long"
        return f"that is a {length} time for {marks_text(marks)} marks. The board allows 2½ to 3 minutes a mark"
    return ""
