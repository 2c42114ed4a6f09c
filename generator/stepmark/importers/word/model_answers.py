"""The board's model answer: Q. No., Sub Q. N., Answer and Marking Scheme, which holds the questions too."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from stepmark.importers.line_text import text_in
from stepmark.importers.phrases import introduces_questions
from stepmark.importers.rich import Para, words
from stepmark.importers.tables.names import heading_word
from stepmark.importers.values import marks_of
from stepmark.importers.word.document import WordCell, WordRow
from stepmark.importers.word.entries import Entry, plain_entries
from stepmark.importers.wording_answers import opens_answer
from stepmark.importers.wording_tags import split_tags

_HEADINGS = re.compile(r"q\w*\|sub\w*\|(?:model|questions?(?:and)?)?answers?(?:\|(?:co|level|r?btl?|bl))*\|mark\w*")
_LETTER = re.compile(r"(?i)(?<![a-z])(?:[a-h]|[ivx]{1,4})(?![a-z])")
_AMOUNT = re.compile(r"(?i)\(?0?([0-9]{1,2}(?:\.5|½)?|½) ?(?:m|marks?)?\)?")


def _cells(row: WordRow) -> list[WordCell]:
    return [cell for cell in row.cells if cell.merged != "left"]


def _text(cell: WordCell) -> str:
    return text_in(entry.block for entry in plain_entries(cell.blocks))


def _is_head(row: WordRow) -> bool:
    return bool(_HEADINGS.fullmatch("|".join(heading_word(_text(cell)) for cell in _cells(row)[:7])))


def is_model_answer(rows: Sequence[WordRow], *, after_one: bool) -> bool:
    """Whether the table has the board's headings, or goes on from one that has, as it may on each page."""
    if any(map(_is_head, rows[:3])):
        return True
    return after_one and all(
        len(cells := _cells(row)) == 4
        and all(len(word) < 5 for cell in cells[:2] for word in re.findall(r"\w+", _text(cell)))
        for row in rows
    )


def model_answer_entries(rows: Sequence[WordRow], numbers: list[str]) -> Iterator[Entry]:
    """The rows as they would be typed in paragraphs. What the last column says beside an answer goes under it.

    `numbers` gathers those of the questions so far, since each page repeats the last.
    """
    for row in rows:
        if _is_head(row):
            continue
        if len(cells := _cells(row)) < 4:
            yield from plain_entries(block for cell in cells for block in cell.blocks)
            continue
        number, part = re.findall("[0-9]+", _text(cells[0]))[:1], _text(cells[1])
        letters = _LETTER.findall(f"{_text(cells[0])} {part}")
        has_answer = bool(re.search(r"(?i)\b(?:ans|sol)", f"{_text(cells[0])} {part}"))
        body, scheme = (list(plain_entries(cell.blocks)) for cell in (cells[2], cells[-1]))
        if body and (tags := ", ".join(filter(None, map(_text, cells[3:-1])))):
            body[0] = _labelled(body[0], "", f"\t[{tags}]")
        lead = f"Q.{number[0]} " if number and number != numbers[-1:] else ""
        numbers += number
        if body and introduces_questions(body[0].text[: split_tags(body[0].text)[1]]):
            yield _labelled(body.pop(0), lead, _marks_from(scheme))
            lead = ""
        if body and (letters or lead):
            yield from _questions(body, [f"{lead}{letter}) " for letter in letters] or [lead], scheme, has_answer)
        else:
            yield from [_line(row.place, "Ans:")] if has_answer and not (body and opens_answer(body[0].text)) else []
            yield from (*body, *_scheme(scheme))


def _questions(body: list[Entry], labels: list[str], scheme: list[Entry], has_answer: bool) -> Iterator[Entry]:
    """The questions of one cell, each with its answer. Several are told apart only by their bold type."""
    starts = [
        index
        for index, entry in enumerate(body)
        if entry.is_bold and entry.asks and not (index and body[index - 1].is_bold and body[index - 1].asks)
    ]
    if len(labels) == 1 or len(starts) != len(labels) or starts[0]:
        starts = [0]
    for label, start, end in zip(labels, starts, (*starts[1:], len(body)), strict=False):
        own = body[start:end]
        length = _question_length(own) if has_answer else len(own)
        is_whole = len(starts) == 1 and not (own[length:] and _are_step_marks(scheme))
        yield _labelled(own[0], label, _marks_from(scheme) if is_whole else "")
        yield from own[1:length]
        if own[length:]:
            yield from [] if opens_answer(own[length].text) else [_line(own[length].place, "Ans:")]
            yield from own[length:]
            yield from _scheme(scheme) if len(starts) == 1 else ()
    if scheme:
        # Which of several questions each remark is about cannot be told.
        yield replace(_line(scheme[0].place, f"Marking Scheme: {scheme[0].text}"), is_aside=True)


def _question_length(entries: Sequence[Entry]) -> int:
    """How many lines the question has: those up to Ans., else those in bold, else the first with its lettered parts."""
    marked = next((index for index, entry in enumerate(entries) if index and opens_answer(entry.text)), 0)
    for index, entry in enumerate(entries[1:], 1) if not marked else ():
        if entries[0].is_bold:
            goes_on = entry.is_bold and (entry.asks or entry.label or not any(other.asks for other in entries[:index]))
        else:
            goes_on = entry.asks and (entry.label or not any(other.asks for other in entries[:index]))
        if not goes_on:
            return index
    return marked or len(entries)


def _marks_from(scheme: list[Entry]) -> str:
    """Take from the last column the marks that stand first in it, and an outcome and level under them, as tags."""
    found = _AMOUNT.fullmatch(scheme[0].text.strip()) if scheme else None
    del scheme[: bool(found)]
    has_tags = scheme and split_tags(scheme[0].text)[1] == 0 and split_tags(scheme[0].text)[2].outcomes
    return (f"\t({found[1]} Marks)" if found else "") + (f"\t[{scheme.pop(0).text.strip()}]" if has_tags else "")


def _are_step_marks(scheme: Sequence[Entry]) -> bool:
    """Whether the marks beside an answer are those of its steps from the first, and do not start with their total."""
    found = (_AMOUNT.fullmatch(entry.text.strip()) for entry in scheme)
    amounts = [marks_of(amount[1]) or 0 for amount in found if amount]
    return len(amounts) > 1 and (amounts[0] != sum(amounts[1:]) or len(amounts) == 2)


def _scheme(scheme: list[Entry]) -> Iterator[Entry]:
    """Take all that is left in the last column, as a line of the answer."""
    if said := "; ".join(" ".join(entry.text.split()) for entry in scheme):
        yield _line(scheme[0].place, f"(Marking scheme: {said}.)")
        scheme.clear()


def _line(place: int, text: str) -> Entry:
    return Entry(place, Para((words(text),)))


def _labelled(entry: Entry, label: str, tag: str) -> Entry:
    if not isinstance(entry.block, Para):
        return entry
    tag = "" if split_tags(entry.text)[2].marks and split_tags(tag)[2].marks else tag
    return replace(entry, block=Para((words(label), *entry.block.line, words(tag))), series="")
