"""Marks and counts as a paper prints them."""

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
