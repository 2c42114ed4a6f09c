"""Dividing a document's entries into questions, tables of questions, and what is neither."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from stepmark.importers.headings import heading_of, stated_outcome, under
from stepmark.importers.item_labels import label_of
from stepmark.importers.line_text import OBJECT, flat
from stepmark.importers.phrases import (
    introduces_questions,
    is_closing,
    is_instruction,
    is_letterhead,
    opens_front_matter,
)
from stepmark.importers.rich import Grid, Para
from stepmark.importers.typed_text import runs_on
from stepmark.importers.values import topic_of
from stepmark.importers.word.entries import Entry
from stepmark.importers.word.numbered import numbered_starts
from stepmark.importers.wording_answers import has_answer, opens_answer
from stepmark.importers.wording_tags import Tags, split_tags

_GOES_ON = re.compile(r"(?i)\W*(?:also|hence|then|and)\b")
_NOT_A_TOPIC = re.compile(r"(?i)question|college|institute|university|polytechnic|department|semester|exam|test\b")
_ANNOUNCES = re.compile(r"(?i)\b(?:able to|will|following|below)\b|:-?\s*$")
_LONGEST_TITLE = 70


@dataclass(frozen=True)
class Stretch:
    """Entries that are one question, or a table of questions, under the `tags` of the headings above.

    If they are neither, they are `passed_over`. `number` is the question's own, or 0.
    """

    entries: tuple[Entry, ...]
    tags: Tags
    number: int = 0
    passed_over: bool = False
    remark: str = ""
    passage: tuple[Entry, ...] = ()


def stretches(entries: Sequence[Entry]) -> Iterator[Stretch]:
    """Every entry is in one stretch, or is a heading that gives the tags of those after it."""
    headings = _headings(entries)
    asides = _asides(entries, headings)
    tables = {index for index, entry in enumerate(entries) if entry.table}
    lines = [entry if index not in asides else Entry(entry.place, Para(())) for index, entry in enumerate(entries)]
    starts, titles = numbered_starts(lines, {*headings, *tables})
    starts -= set(headings)
    fences = {*headings, *tables, *asides, *titles}
    starts |= _unnumbered_starts(entries, starts, fences)
    titles |= _titles(entries, starts, fences)
    titles |= _titles(entries, {index for index in titles if index - 2 in headings}, fences) - starts
    edges = sorted({0, len(entries), *starts, *fences, *titles, *(index + 1 for index in (*fences, *titles))})
    tags, group = Tags(), Tags()
    # The lines since the last question that are neither questions nor headings.
    above: list[str] = []
    for start, end in pairwise(edges):
        entry, held = entries[start], tuple(entries[start:end])
        if start in headings:
            if entry.label and introduces_questions(entry.words):
                group = headings[start]
            else:
                above = [] if headings[start].chapter and tags.chapter else above
                tags, group = under(tags, headings[start]), Tags()
        elif start in starts or start in tables:
            number = entry.label.value if entry.label and entry.label.kind in ("question", "number") else 0
            tags, above = replace(tags, outcomes=stated_outcome(above) or tags.outcomes), []
            yield Stretch(held, group.over(tags), number)
        elif start in titles and start - 1 in headings and tags.chapter and not tags.chapter.title:
            tags = replace(tags, chapter=replace(tags.chapter, title=_title(entry)))
        elif (
            start in titles
            and not _NOT_A_TOPIC.search(entry.words)
            and (len(titles) > 1 or tags.chapter or entry.label)
        ):
            tags = replace(tags, topic=topic_of(_title(entry)))
        else:
            above += (text for other in held for text in _texts(other))
            yield Stretch(held, tags, passed_over=True)


def _texts(entry: Entry) -> list[str]:
    """A line's text, or that of each cell of a table."""
    return [flat(cell) for row in entry.block.rows for cell in row] if isinstance(entry.block, Grid) else [entry.text]


def _title(entry: Entry) -> str:
    return re.sub(r"^\W+|[\s:–-]+$", "", " ".join(entry.words.split()))


def _headings(entries: Sequence[Entry]) -> dict[int, Tags]:
    """The headings by their index. A numbered "Attempt any five" is none: it stays with the parts under it."""
    headings = {}
    for index, entry in enumerate(entries):
        kind = entry.label.kind if entry.label else ""
        is_numbered = kind == "question" or (kind not in ("", "roman") and not entry.text.lstrip()[0].isupper())
        tags = heading_of(entry.text)
        if tags is None or (is_numbered and not tags.chapter):
            continue
        # "(1 M each)" ends an answer, unless it stands right under a heading.
        if re.fullmatch(r"\s*\((?!.*(?i:question|unit|part)).*\)\s*", entry.text) and index - 1 not in headings:
            continue
        # Within a question, "Answer the following" leads to its parts.
        follows = entries[index + 1].label if index + 1 < len(entries) else None
        leads_to_parts = index > 0 and follows is not None and follows.kind in ("letter", "roman") and tags == Tags()
        if not (leads_to_parts and not entry.label and index - 1 not in headings):
            headings[index] = tags
    # "2 marks" under each question is that question's tag.
    bare = [index for index in headings if split_tags(entries[index].text)[1] == 0]
    numbered = sum(entry.label is not None and entry.label.kind in ("question", "number") for entry in entries)
    if len(bare) > 1 and len(bare) * 2 > numbered and bare[0] > 0 and any(entry.asks for entry in entries[: bare[0]]):
        return {index: tags for index, tags in headings.items() if index not in bare}
    return headings


def _asides(entries: Sequence[Entry], headings: dict[int, Tags]) -> set[int]:
    """Lists of instructions, outcomes and books, the lines of a letterhead, and signatures."""
    asides: set[int] = set()
    listed: int | None = None
    for index, entry in enumerate(entries):
        label, count = entry.label, entry.label.value if entry.label else 0
        is_item = label is not None and label.kind != "question" and listed is not None and count in (0, listed + 1)
        if index in headings or entry.table:
            listed = None
        elif opens_front_matter(entry.text) and not label:
            asides.add(index)
            # The first instruction may stand on the heading's own line, and so may all that it has to say.
            listed = int(bool(re.search(r"\s\(?1[.)]\s", entry.text)))
            if not listed and re.search(r"[:–-]\s*\w+\W+\w", entry.text) and not _ANNOUNCES.search(entry.text):
                listed = None
        elif is_item and not _is_plain_question(entry) and not introduces_questions(entry.words.replace("all q", "")):
            asides.add(index)
            listed = count
        elif not label and (
            _heads_with_outcome(entries, index)
            or (is_closing(entry.text) and _is_at_foot(entries, index, headings))
            or (is_letterhead(entry.text) and _is_at_head(entries, index, headings))
        ):
            asides.add(index)
        else:
            listed = None
    return asides


def _has_marks(entry: Entry) -> bool:
    start, end, tags = split_tags(entry.text)
    return start < end and tags.marks is not None


def _is_plain_question(entry: Entry) -> bool:
    return entry.words.endswith("?") or (entry.asks and _has_marks(entry))


def _heads_with_outcome(entries: Sequence[Entry], index: int) -> bool:
    """Whether the line states an outcome over the questions that follow, and is not the tag of the one before."""
    entry = entries[index]
    if not stated_outcome([entry.text]) or index + 1 == len(entries):
        return False
    following = entries[index + 1]
    restarts = following.table is not None or (following.label is not None and following.label.value == 1)
    is_statement = len(entry.text.split()) > 4
    return (restarts and (is_statement or entry.is_bold)) or entry.has_heading_style or (entry.is_bold and is_statement)


def _is_at_foot(entries: Sequence[Entry], index: int, headings: dict[int, Tags]) -> bool:
    """Whether the file or its section ends soon, with nothing more that is numbered."""
    for other in range(index + 1, index + 12):
        if other >= len(entries) or other in headings or entries[other].table:
            return True
        if label := entries[other].label:
            return label.value == 1
    return False


def _is_at_head(entries: Sequence[Entry], index: int, headings: dict[int, Tags]) -> bool:
    """Whether nothing is asked between the last heading and this line, or between it and the next heading."""
    for step in (-1, 1):
        for other in range(index + step, index + 12 * step, step):
            if other < 0 or other in headings:
                return True
            if (
                other >= len(entries)
                or (entries[other].asks and not is_letterhead(entries[other].text))
                or entries[other].label
            ):
                break
    return False


def _unnumbered_starts(entries: Sequence[Entry], starts: set[int], fences: set[int]) -> set[int]:
    """The questions that have no number, where no numbered one is open."""
    found: set[int] = set()
    for start, end in pairwise(sorted({-1, len(entries), *starts, *fences})):
        if start in starts or end == start + 1:
            continue
        own = [start + 1 + index for index in _starts_among(entries[start + 1 : end])]
        is_clear = (
            len(own) * 2 >= end - start - 1 or sum(has_answer(entry.text) for entry in entries[start + 1 : end]) > 1
        )
        if (
            not (starts or any(entry.table for entry in entries))
            or (is_clear and (len(own) > 1 or (start >= 0 and end not in starts)))
            or len(own) > 4
        ):
            found.update(own)
    return found


def _starts_among(entries: Sequence[Entry]) -> list[int]:
    first = entries[0].label
    if first and first.kind != "number" and (parts := listed_starts(entries)):
        return parts if sum(entries[index].asks for index in parts) * 2 >= len(parts) else []
    starts: list[int] = []
    has_asked = in_answer = False
    for index, entry in enumerate(entries):
        following = entries[index + 1] if index + 1 < len(entries) else None
        is_bullet = entry.label is not None and entry.label.kind == "bullet"
        if opens_answer(entry.text):
            in_answer = True
            continue
        if (entry.label and not (is_bullet and (not starts or entries[starts[-1]].label))) or is_instruction(
            entry.text
        ):
            continue
        leads = following is not None and (
            opens_answer(following.text)
            or (following.label is not None and (following.label.kind, following.label.value) == ("letter", 1))
        )
        gives_data = (
            bool(re.search("[0-9]", entry.words)) and len(entry.words.split()) > 8 and entry.words.endswith(".")
        )
        gives_data = gives_data and following is not None and following.asks and not in_answer
        before = entries[index - 1] if starts else None
        goes_on = (
            before is not None
            and not in_answer
            and (
                not has_asked
                or before.words.endswith((":", ","))
                or runs_on(before.text, entry.text)
                or bool(_GOES_ON.match(entry.words))
            )
        )
        # After a line that ends with its marks, another that has marks is a question, whatever its words.
        is_tagged = bool(starts) and not in_answer and _has_marks(entry) and _has_marks(entries[index - 1])
        goes_on = goes_on and not (is_tagged and not _GOES_ON.match(entry.words))
        has_words = len(entry.words.replace(OBJECT, "").split()) > 1
        if (
            (
                entry.asks
                or is_tagged
                or gives_data
                or (leads and (in_answer or not starts or bool(before and before.label)))
            )
            and has_words
            and not goes_on
        ):
            starts.append(index)
            has_asked, in_answer = entry.asks or leads, False
        else:
            has_asked = has_asked or entry.asks
    return starts


def listed_starts(entries: Sequence[Entry]) -> list[int]:
    """Where each item starts of the list that the first entry begins. A list within an item is passed by."""
    first = entries[0].label
    if not first:
        return []
    starts, last, inner = [0], first, 0
    for index, entry in enumerate(entries[1:], 1):
        label = label_of(entry.text, last)
        if not label or (label.kind, label.shape) != (first.kind, first.shape):
            continue
        if label.kind == "bullet" or (
            label.value == last.value + 1 and (label.value != inner + 1 or not inner or entry.asks)
        ):
            starts.append(index)
            last, inner = label, 0
        else:
            inner = label.value
    return starts


def _titles(entries: Sequence[Entry], starts: set[int], fences: set[int]) -> set[int]:
    """The short lines before questions that name their topic, and are not the end of the question before."""
    sure, bold = set(), set()
    for start in starts:
        index = start - 1
        while index in fences and index > 0 and not entries[index].table:
            index -= 1
        entry = entries[index]
        if index < 0 or index in starts or index in fences or entry.asks or has_answer(entry.text):
            continue
        if entry.label and not (entry.has_heading_style and entry.label.kind != "letter"):
            continue
        # A plain line above a heading ends the question before, and so does a line of tags.
        is_set_off = entry.is_bold or entry.has_heading_style or entry.words.isupper()
        if (index < start - 1 and index - 1 not in fences and not is_set_off) or not split_tags(entry.text)[1]:
            continue
        before = entries[index - 1].text.strip() if index and index - 1 not in fences else ""
        is_awaited = before.endswith((":", ",")) or (opens_answer(before) and len(before) < 10)
        if (
            len(entry.words) > _LONGEST_TITLE
            or is_awaited
            or re.search(rf"[=<>{{}};{OBJECT}]|\.$|^[^A-Z]*$", entry.words)
        ):
            continue
        label = entries[start].label
        if (
            entry.has_heading_style
            or (label and label.value == 1 and (before or entry.is_bold))
            or (index - 1 in fences and entry.words.isupper())
        ):
            sure.add(index)
        elif entry.is_bold and (not entries[start].is_bold or opens_answer(before)):
            bold.add(index)
    return sure | bold if len(bold) * 5 <= len(starts) * 2 else sure
