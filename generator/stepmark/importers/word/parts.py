"""Telling the parts of one question from separate questions that share a number, and a question from its answer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from stepmark.importers.headings import heading_of
from stepmark.importers.line_text import OBJECT
from stepmark.importers.phrases import introduces_questions, is_or
from stepmark.importers.rich import Para, words
from stepmark.importers.typed_text import runs_on
from stepmark.importers.word.entries import Entry
from stepmark.importers.word.outline import Stretch, listed_starts
from stepmark.importers.wording import without_tags
from stepmark.importers.wording_answers import has_answer, opens_answer
from stepmark.importers.wording_options import are_options, listed_in
from stepmark.importers.wording_tags import Tags, split_tags

_REFERS_BACK = re.compile(
    r"(?i)\b(?:hence|above|the same|previous|in part|from part)\b|^\W*(?:also|then)\b|^(?:\w+ ){1,3}(?:its?|their|them"
    r"|this|these)\b"
)
_POINTS_ON = re.compile(
    r"(?i)\b(?:following|below|given|shown|fig(?:ure)?s?|data|table|consider|suppose)\b|[:,=]-?\s*$"
)
_MORE_DATA = re.compile(r"(?i)\W*(?:take|assume|given|where|use|note|also|hence|subject to|such that|fig(?:ure)?)\b")
_SHORTEST_ANSWER = 60


def separate_questions(stretch: Stretch) -> Iterator[Stretch]:
    """The questions of a stretch, without their numbers. It may hold several, as a) and b) or with OR between them."""
    entries = [*stretch.entries[0].unlabelled(), *stretch.entries[1:]]
    tags = stretch.tags
    lead = entries[0].text[: split_tags(entries[0].text)[1]] if entries else ""
    is_group = bool(entries) and not entries[0].label and introduces_questions(lead)
    listed = entries[is_group:]
    starts = listed_starts(listed) if listed else []
    parts = [listed[start:end] for start, end in pairwise((*starts, len(listed)))]
    if is_group and not listed:
        yield replace(stretch, passed_over=True)
    elif is_group and parts and _stand_alone(parts, lead):
        tags = (heading_of(entries[0].text) or Tags()).over(tags)
        ask = (
            [Entry(entries[0].place, Para((words("State whether true or false:"),)))] if "true" in lead.lower() else []
        )
        for part in parts:
            yield from _alternatives([*ask, *part[0].unlabelled(), *part[1:]], tags, 0)
    elif not is_group and parts and _are_separate(parts, tags):
        for part in parts:
            yield from _alternatives([*part[0].unlabelled(), *part[1:]], tags, stretch.number if len(parts) == 1 else 0)
    else:
        yield from _alternatives(entries, tags, stretch.number)


def _stand_alone(parts: Sequence[Sequence[Entry]], lead: str) -> bool:
    """Whether the items under "Answer the following" say by themselves what is to be done."""
    asking = sum(any(entry.asks for entry in part) or len(part) > 2 for part in parts)
    return asking * 2 > len(parts) or bool(re.search("(?i)true|choose|select|tick|attempt|answer", lead))


def _are_separate(parts: Sequence[Sequence[Entry]], tags: Tags) -> bool:
    """Whether the a) and b) of a number with no text of its own are questions, each to be set alone."""
    if len(parts) == 1:
        return not listed_in([entry.block for entry in parts[0]])
    if any(_REFERS_BACK.search(part[0].words) for part in parts[1:]):
        return False
    if all(without_tags([entry.block for entry in part])[1].marks for part in parts):
        return True
    # Marks that stand once, or in the heading, are those of the parts together.
    has_marks = tags.marks or without_tags([entry.block for part in parts for entry in part])[1].marks
    return not has_marks and all(any(entry.asks for entry in part) for part in parts)


def _alternatives(entries: list[Entry], tags: Tags, number: int) -> Iterator[Stretch]:
    """The questions on either side of an OR. One within an answer parts two ways to answer."""
    held: list[Entry] = []
    for index, entry in enumerate(entries):
        following = entries[index + 1] if index + 1 < len(entries) else None
        in_answer = any(opens_answer(other.text) for other in held) if is_or(entry.text) else False
        if not is_or(entry.text) or (
            following and (in_answer or not following.asks) and not _is_answered(entries[index:])
        ):
            held.append(entry)
            continue
        yield from [Stretch(tuple(held), tags, number)] if held else []
        held, number = [], 0
        if following and following.label and not listed_in([other.block for other in entries[index + 1 :]]):
            entries[index + 1 : index + 2] = following.unlabelled()
    yield from [Stretch(tuple(held), tags, number)] if held else []


def _is_answered(entries: Sequence[Entry]) -> bool:
    return entries[1].asks and any(opens_answer(entry.text) for entry in entries[2:4])


def unmarked_answer(entries: Sequence[Entry]) -> int | None:
    """Where the question ends, if what follows reads as its answer though nothing says so."""
    if any(has_answer(entry.text) for entry in entries):
        return None
    listed = listed_in([entry.block for entry in entries])
    if listed and are_options(listed) and len(listed.stem) < 3:
        return None
    has_asked = False
    for index, entry in enumerate(entries):
        before = entries[index - 1]
        is_part = entry.label is not None and entry.label.kind != "bullet" and len(entry.words) < 2 * _SHORTEST_ANSWER
        is_data = entry.words == OBJECT or is_part or len(entry.words) < _SHORTEST_ANSWER
        points_on = any(_POINTS_ON.search(other.words) for other in entries[: min(index, 2)])
        if not index or (entries[0].is_bold and entry.is_bold and entry.asks) or runs_on(before.text, entry.text):
            has_asked = has_asked or entry.asks or entry.is_bold
        elif (
            entries[0].is_bold
            and not entry.is_bold
            and not (points_on and is_data)
            and not all(other.asks for other in entries[index + 1 :] or [entry])
        ):
            return index
        elif entry.asks or _MORE_DATA.match(entry.words) or (points_on and is_data) or split_tags(entry.text)[1] == 0:
            has_asked = has_asked or entry.asks
        elif has_asked or not any(other.asks for other in entries[index : index + 3]):
            rest = entries[index:]
            is_long = sum(len(other.words) for other in rest) >= _SHORTEST_ANSWER or any(
                OBJECT in other.text for other in rest
            )
            return index if is_long and not (is_part and all(other.label for other in rest) and len(rest) < 3) else None
    return None
