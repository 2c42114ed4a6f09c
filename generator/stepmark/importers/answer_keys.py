"""Which options a written answer names: by their letters, their numbers or their text."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal

from stepmark.core.codes import Code
from stepmark.core.errors import BadInput, CodedInput, Place, coded

# How a column of answers names the right option. A number counts the first option as 0 or as 1.
Style = Literal["", "letter", "text", "from-0", "from-1"]
_PART = re.compile(r"(?P<word>option|opt|choice)?[\W_]{0,3}(?:(?P<letter>[a-zअबकड])|(?P<number>[0-9]))[.)\]]?")
_LEAD = re.compile(r"(?i)^(?:(?:correct )?ans(?:wer)?\s*[.:=–-]+|answer is|ans )\s*")
_WITH_TEXT = re.compile(r"(?is)(?:option ?)?[(\[]?([a-z])(?:[.)\]:]| ?[-–] )\s*(.+)")
_ENOUGH = 2


def _folded(text: str) -> str:
    return " ".join(text.casefold().split()).removesuffix(".")


def _by_text(answer: str, options: Sequence[str]) -> set[int]:
    exact = {index for index, text in enumerate(options) if text.split() == answer.split()}
    return exact or {index for index, text in enumerate(options) if text and _folded(text) == _folded(answer)}


def _parts(answer: str) -> list[re.Match[str]]:
    """The letters or numbers that the answer consists of; or none, if it has anything else."""
    pieces = re.split(r"\s*+(?:[,;&]|\band\b)\s*+", answer[:200].lower())
    # A sign or a point before a digit belongs to a value.
    parts = [None if re.match(r"[-−+.][0-9]", piece) else _PART.fullmatch(piece) for piece in pieces]
    return [part for part in parts if part] if all(parts) else []


def _by_label(answer: str, options: Sequence[str]) -> set[int]:
    """The options that the answer names by letter, as Option 2, or by a letter followed by that option's text."""
    parts = _parts(answer)
    if parts and all(part["letter"] or part["word"] for part in parts):
        places = {int(part["number"]) - 1 if part["number"] else _place(part["letter"]) for part in parts}
        return places if 0 <= min(places) <= max(places) < len(options) else set()
    both = _WITH_TEXT.fullmatch(answer)
    return {_place(both[1])} & _by_text(both[2], options) if both else set()


def _place(letter: str) -> int:
    return ord(letter.lower()) - ord("a") if letter.isascii() else "अबकड".index(letter)


def _numbers(answer: str) -> list[int]:
    parts = _parts(answer)
    return [int(part["number"]) for part in parts] if all(part["number"] and not part["word"] for part in parts) else []


def style_of(rows: Iterable[tuple[str, Sequence[str]]], *, numbered: bool) -> Style:
    """The one style that a column's answers prove, each given with its options; or nothing.

    Numbers count from 0 if one is 0, and from 1 if one is that of the last option or the options are `numbered`.
    """
    seen, most = Counter[str](), 0
    numbers: list[int] = []
    for answer, options in rows:
        answer, most = _LEAD.sub("", answer), max(most, len(options))
        by_text, by_label = _by_text(answer, options), _by_label(answer, options)
        if bool(by_label) != bool(by_text) and not (
            by_text and _numbers(answer) and max(_numbers(answer)) <= len(options)
        ):
            seen["text" if by_text else "letter"] += 1
        elif not by_text and (own := _numbers(answer)) and max(own) <= len(options):
            seen["number"] += 1
            numbers += own
    if seen["number"] > seen["text"]:
        if 0 in numbers:
            return "" if most in numbers else "from-0"
        return "from-1" if numbered or most in numbers else ""
    if len(seen) == 1 and seen.total() >= _ENOUGH:
        return "text" if seen["text"] else "letter"
    return ""


def right_options(answer: str, options: Sequence[str], style: Style = "") -> set[int]:
    """The places of the options that the answer names. One that has two readings is refused, unless `style` tells."""
    shown, answer = answer[:40], answer if _by_text(answer, options) else _LEAD.sub("", answer)
    by_text, by_label, numbers = _by_text(answer, options), _by_label(answer, options), _numbers(answer)
    if numbers and style in ("from-0", "from-1"):
        places = {number - (style == "from-1") for number in numbers}
        if 0 <= min(places) <= max(places) < len(options):
            return places
        first = style[-1]
        raise BadInput(
            f"its answer `{shown}` is not the number of one of its {len(options)} options, counted from {first}"
        )
    if by_label and (style == "letter" or not by_text or by_text == by_label):
        return by_label
    could_count = bool(numbers) and max(numbers) <= len(options)
    if len(by_text) == 1 and (style == "text" or not (by_label or could_count)):
        return by_text
    if by_text and (by_label or could_count):
        raise CodedInput(coded(Place(), Code.ANSWER_TWO_WAYS, answer=shown))
    if by_text:
        raise BadInput(f"its answer `{shown}` is the text of more than one option")
    if could_count and style != "text":
        raise CodedInput(coded(Place(), Code.ANSWER_NUMBER, answer=shown))
    raise BadInput(f"its answer `{shown}` is not the letter or the text of one of its {len(options)} options")
