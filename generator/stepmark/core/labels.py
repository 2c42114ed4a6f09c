"""Marks and counts as a paper prints them."""

import re
from collections.abc import Sequence
from fractions import Fraction


def marks_text(marks: Fraction) -> str:
    """3/2 as 1½."""
    whole, half = divmod(int(marks * 2), 2)
    return f"{whole or ''}½" if half else str(whole)


def marks_number(marks: Fraction) -> int | float:
    return int(marks) if marks.denominator == 1 else float(marks)


_WORDS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen twenty"
)
_ROMAN = ((50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))


def in_words(count: int) -> str:
    words = _WORDS.split()
    return words[count] if count < len(words) else str(count)


def roman(count: int) -> str:
    text = ""
    for size, letters in _ROMAN:
        times, count = divmod(count, size)
        text += letters * times
    return text


def letter(index: int) -> str:
    """0 as a, 25 as z, 26 as aa."""
    rest, last = divmod(index, 26)
    return (letter(rest - 1) if rest else "") + chr(ord("a") + last)


def folded(text: str) -> str:
    """A name as it is compared: capitals, hyphens, brackets and & for "and" make no difference."""
    return " ".join(re.sub(r"[-()]", " ", text.casefold().replace("&", " and ")).split())


def outcomes_text(outcomes: Sequence[str]) -> str:
    """Course outcomes as one label, short enough for a margin: CO1 and CO3 are CO1,3."""
    if all(re.fullmatch(r"CO\d+", outcome) for outcome in outcomes):
        return ",".join((*outcomes[:1], *(outcome[2:] for outcome in outcomes[1:])))
    return "; ".join(outcomes)


def outcomes_in(label: str) -> list[str]:
    """The course outcomes that a label names, as `outcomes_text` or a lecturer writes it: CO1,3 or co 1, CO3."""
    if re.fullmatch(r"(?i)CO ?\d+(?:[,;/ ]+(?:CO ?)?\d+)+", label):
        return [f"CO{number}" for number in re.findall(r"\d+", label)]
    return list(filter(None, label.split("; ")))
