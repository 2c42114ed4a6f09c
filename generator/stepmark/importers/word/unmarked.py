"""Answers that follow their questions with no "Ans." before them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from stepmark.importers.line_text import OBJECT
from stepmark.importers.rich import Para, words
from stepmark.importers.typed_text import runs_on
from stepmark.importers.word.entries import Entry
from stepmark.importers.wording_answers import has_answer
from stepmark.importers.wording_options import are_options, listed_in, singles_out, unlabelled_in
from stepmark.importers.wording_tags import split_tags

UNMARKED = "the text under it is taken as its model answer, though nothing there says Answer"
_POINTS_ON = re.compile(
    r"(?i)\b(?:following|below(?! (?:the|an?|[0-9]))|given|shown|fig(?:ure)?s?|data|table|consider|suppose)\b"
    r"|[:,=]-?\s*$"
)
_MORE_DATA = re.compile(r"(?i)\W*(?:take|assume|given|where|use|note|also|hence|subject to|such that|fig(?:ure)?)\b")
_WANTS_A_FIGURE = re.compile(r"(?i)\b(?:draw|sketch|compare|differen|distinguish|give|write|state|derive|plot)")
_SHORTEST_ANSWER = 60


def with_answer(question: Sequence[Entry], answer: Sequence[Entry]) -> tuple[Entry, ...]:
    return (*question, Entry(answer[0].place, Para((words("Ans:"),))), *answer)


def answer_starts(questions: Sequence[Sequence[Entry]]) -> list[int | None]:
    """Where each question's unmarked answer starts. They count only where many of the questions have answers."""
    starts = list(map(_answer_start, questions))
    answered = sum(
        start is not None or any(has_answer(entry.text) for entry in entries)
        for start, entries in zip(starts, questions, strict=True)
    )
    is_usual = answered >= 0.3 * len(questions) and sum(start is not None for start in starts) > 1
    return starts if is_usual else [None] * len(questions)


def _answer_start(entries: Sequence[Entry]) -> int | None:
    """Where the question ends, if what follows reads as its answer."""
    listed = listed_in([entry.block for entry in entries])
    if any(has_answer(entry.text) for entry in entries) or (listed and are_options(listed) and len(listed.stem) < 3):
        return None
    if (lines := unlabelled_in([entry.block for entry in entries])) and singles_out(lines, ""):
        return None
    has_asked = False
    for index, entry in enumerate(entries):
        is_part = entry.label is not None and entry.label.kind != "bullet" and len(entry.words) < 2 * _SHORTEST_ANSWER
        is_data = is_part or len(entry.words) < _SHORTEST_ANSWER
        is_awaited = is_data and any(_POINTS_ON.search(other.words) for other in entries[: min(index, 2)])
        # A table or picture under a question is its data, unless the question asks for one.
        is_awaited = is_awaited or (entry.words == OBJECT and not _WANTS_A_FIGURE.search(entries[0].words))
        rest = entries[index:]
        if (
            not index
            or (entries[0].is_bold and entry.is_bold and entry.asks)
            or runs_on(entries[index - 1].text, entry.text)
        ):
            has_asked = has_asked or entry.asks or entry.is_bold
        elif entries[0].is_bold and not (entry.is_bold or is_awaited or all(other.asks for other in rest[1:] or rest)):
            return index
        elif entry.asks or is_awaited or _MORE_DATA.match(entry.words) or split_tags(entry.text)[1] == 0:
            has_asked = has_asked or entry.asks
        elif has_asked or not any(other.asks for other in rest[:3]):
            return index if _is_long(rest) and not (len(rest) < 3 and all(other.label for other in rest)) else None
    return None


def _is_long(entries: Sequence[Entry]) -> bool:
    return sum(len(entry.words) for entry in entries) >= _SHORTEST_ANSWER or any(
        OBJECT in entry.text for entry in entries
    )
