"""Telling the parts of one question from separate questions that share a number, and a question from its answer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from stepmark.importers.headings import heading_of
from stepmark.importers.phrases import introduces_questions, is_or
from stepmark.importers.rich import Para, words
from stepmark.importers.word.entries import Entry
from stepmark.importers.word.outline import Stretch, listed_starts
from stepmark.importers.wording import without_tags
from stepmark.importers.wording_answers import opens_answer
from stepmark.importers.wording_options import listed_in
from stepmark.importers.wording_tags import Tags, split_tags

_REFERS_BACK = re.compile(
    r"(?i)\b(?:hence|above|the same|previous|in part|from part)\b|^\W*(?:also|then)\b|^(?:\w+ ){1,3}(?:its?|their|them"
    r"|this|these)\b"
)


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
        is_lettered = following and following.label and not listed_in([other.block for other in entries[index + 1 :]])
        if is_lettered and held and held[0].label and not listed_in([other.block for other in held]):
            held[:1] = held[0].unlabelled()
        yield from [Stretch(tuple(held), tags, number)] if held else []
        held, number = [], 0
        if following and is_lettered:
            entries[index + 1 : index + 2] = following.unlabelled()
    yield from [Stretch(tuple(held), tags, number)] if held else []


def _is_answered(entries: Sequence[Entry]) -> bool:
    return entries[1].asks and any(opens_answer(entry.text) for entry in entries[2:4])
