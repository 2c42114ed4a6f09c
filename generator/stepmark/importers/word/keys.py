"""Keys that stand apart from their questions: at the end of the file or of a unit, or in brackets at the margin."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from stepmark.importers.headings import heading_of
from stepmark.importers.line_text import at_breaks, between, flat
from stepmark.importers.phrases import is_closing
from stepmark.importers.rich import Grid, Para, words
from stepmark.importers.tables.keys import number_in, numbered_rows
from stepmark.importers.tables.names import name_of
from stepmark.importers.word.entries import Entry
from stepmark.importers.word.outline import Stretch, listed_starts
from stepmark.importers.word.unmarked import with_answer
from stepmark.importers.wording_answers import has_answer
from stepmark.importers.wording_options import listed_in

_HEADING = re.compile(
    r"(?i)\W*(?:(?:model |correct |mcq )?answers|answer ?(?:keys?|sheet)|keys?(?: answers)?|solutions|उत्तरे)"
    r"(?: (?:to|for|of)\b[\w ]{0,40}|[ :(–-]{1,3}(?:unit|part|module|chapter|set)[\w –-]{0,12}\)?)?[\s:.–-]*"
)
_PAIR = re.compile(
    r"(?i)(?:q\.? ?)?([0-9]{1,4})[\s.:)=–—→-]*+(?:ans\w*[\s.:-]*)?\(?([a-h](?: ?[,&] ?[a-h]\b)*|true|false)\b\)?[\s.,;"
    r"|]*+"
)
_BRACKET = re.compile(r"(?<=[\s.?:_])[(\[][ \t]*+([A-Za-z]?)[ \t]*+[)\]]\s*$")
_COLUMN_HEAD = re.compile(
    r"(?i)\b(?:q(?:ue(?:stion)?)?|sr|s|no|number|ans(?:wer)?s?|key|correct|option)\b\.?|\([^()]{10,80}\)"
)


@dataclass(frozen=True)
class Key:
    """The answers by their questions' numbers, in the order given. `entries` are all that the key takes up."""

    entries: tuple[Entry, ...]
    answers: tuple[tuple[int, tuple[Entry, ...]], ...]


def with_bracketed_answers(divided: Sequence[Stretch]) -> list[Stretch]:
    """The questions, where a [ B ] after the wording names the right option and an empty [  ] is taken off.

    The letters count only if some are B, C or D and none is beyond E, since (A) beside (R) and (U) is a level.
    """
    brackets: dict[int, tuple[int, re.Match[str]]] = {}
    for index, stretch in enumerate(divided):
        listed = None if stretch.passed_over else listed_in([entry.block for entry in stretch.entries])
        if listed and len(listed.items) > 2:
            found = ((at, _BRACKET.search(entry.text)) for at, entry in enumerate(stretch.entries[: len(listed.stem)]))
            brackets.update((index, (at, bracket)) for at, bracket in found if bracket)
    letters = [bracket[1].upper() for _, bracket in brackets.values() if bracket[1]]
    are_answers = len(letters) * 2 >= len(brackets) > 1 and set("BCD") & set(letters) and set(letters) <= set("ABCDE")
    divided = list(divided)
    for index, (at, bracket) in brackets.items():
        entries = list(divided[index].entries)
        is_gap = not bracket[1] and entries[at].text[: bracket.start()].endswith(("\t", "  ", "? ", ". "))
        if not is_gap and not (bracket[1] and are_answers and not any(has_answer(entry.text) for entry in entries)):
            continue
        blocks = between([entries[at].block], (0, 0), (0, bracket.start()))
        entries[at : at + 1] = (replace(entries[at], block=block) for block in blocks)
        answered = with_answer(entries, [Entry(entries[0].place, Para((words(bracket[1]),)))])
        remark = "the letter in brackets after its wording is taken as the right option"
        own = replace(divided[index], entries=tuple(entries))
        divided[index] = own if is_gap else replace(own, entries=answered, remark=remark)
    return divided


def without_keys(entries: Sequence[Entry]) -> tuple[list[Entry], list[Key]]:
    kept: list[Entry] = []
    keys: list[Key] = []
    index = 0
    while index < len(entries):
        if key := _key_at(entries, index):
            keys.append(key)
            index += len(key.entries)
        else:
            kept.append(entries[index])
            index += 1
    return kept, keys


def _key_at(entries: Sequence[Entry], start: int) -> Key | None:
    entry = entries[start]
    if isinstance(entry.block, Grid):
        heads = " ".join(flat(cell) for row in entry.block.rows[:2] for cell in row)
        pairs = _pairs(entry) if re.search(r"(?i)\b(?:ans|answers?|key|correct option)\b", heads) else []
        return Key((entry,), tuple(pairs)) if len(pairs) > 2 else None
    heading = _HEADING.match(entry.text) if not entry.label else None
    if not heading or not start:
        return None
    rest = entry.text[heading.end() :]
    answers = _pairs_in(rest, entry.place)
    if rest.strip() and not answers:
        return None
    end = start + 1
    while end < len(entries):
        # A key for several units names each of them.
        step = int(heading_of(entries[end].text) is not None and end + 1 < len(entries))
        if not (pairs := _pairs(entries[end + step])):
            break
        answers += pairs
        end += step + 1
    follows = entries[end].label if end < len(entries) else None
    if answers and not (follows and follows.value == answers[-1][0] + 1 and not entries[end].asks):
        # The pairs of one matching question are its answer, and no key.
        is_matching = any(re.search(r"(?i)\bmatch\b", other.text) for other in _last_question(entries, start))
        return Key(tuple(entries[start:end]), tuple(answers)) if len(answers) > 1 and not is_matching else None
    return _written_key(entries, start)


def _last_question(entries: Sequence[Entry], end: int) -> Sequence[Entry]:
    recent = entries[max(end - 14, 0) : end]
    asking = [index for index, entry in enumerate(recent) if entry.asks]
    return recent[asking[-1] :] if asking else ()


def _pairs(entry: Entry) -> list[tuple[int, tuple[Entry, ...]]]:
    """The 1-b, 2-c of a line or a table, which may have its numbers in one row and its letters in the next."""
    if not isinstance(entry.block, Grid):
        return _pairs_in(entry.text, entry.place)
    rows = [[_COLUMN_HEAD.sub("", flat(cell)).strip() for cell in row] for row in entry.block.rows]
    across = " ".join(cell for row in rows for cell in row)
    down = " ".join(
        cell
        for top, bottom in zip(rows[::2], rows[1::2], strict=False)
        for pair in zip(top, bottom, strict=True)
        for cell in pair
    )
    pairs = _pairs_in(across, entry.place) or (_pairs_in(down, entry.place) if not len(rows) % 2 else [])
    return sorted(pairs, key=lambda pair: pair[0])


def _pairs_in(text: str, place: int) -> list[tuple[int, tuple[Entry, ...]]]:
    if _PAIR.sub("", text).strip():
        return []
    return [(int(number), (Entry(place, Para((words(answer),))),)) for number, answer in _PAIR.findall(text)]


def _written_key(entries: Sequence[Entry], start: int) -> Key | None:
    """Numbered answers under a heading, up to the next heading. The questions before must not have their own."""
    earlier = [number for entry in entries[:start] for number in _numbers_asked(entry)]
    if start + 1 < len(entries) and earlier and (rows := list(_answer_rows(entries[start + 1]))):
        return Key(tuple(entries[start : start + 2]), tuple(rows))
    ends = (
        index
        for index in range(start + 1, len(entries))
        if heading_of(entries[index].text) or is_closing(entries[index].text) or entries[index].table
    )
    held = entries[start + 1 : next(ends, len(entries))]
    if not held or not held[0].label or held[0].label.kind not in ("question", "number") or len(earlier) < 2:
        return None
    starts = listed_starts(held)
    if len(starts) < 2 or sum(held[index].asks for index in starts) * 2 > len(starts):
        return None
    if any(entry.asks and entry.label and entry.label.value == earlier[-1] + 1 for entry in held):
        return None
    return Key((entries[start], *held), tuple(_numbered_answers(held, starts)))


def _numbers_asked(entry: Entry) -> list[int]:
    if entry.table:
        return [number for _, number in numbered_rows(entry.table)]
    return [entry.label.value] if entry.label and entry.asks else []


def _answer_rows(entry: Entry) -> Iterator[tuple[int, tuple[Entry, ...]]]:
    """The answers of a table that has a number and an answer in each row under its headings."""
    rows = entry.block.rows if isinstance(entry.block, Grid) else ()
    if (
        len(rows) > 2
        and len(rows[0]) == 2
        and name_of(flat(rows[0][1])) == "answer"
        and all(number_in(flat(row[0]).strip()) for row in rows[1:])
    ):
        for number, answer in rows[1:]:
            yield number_in(flat(number).strip()), tuple(Entry(entry.place, Para(line)) for line in at_breaks(answer))


def _numbered_answers(held: Sequence[Entry], starts: list[int]) -> Iterator[tuple[int, tuple[Entry, ...]]]:
    for start, end in pairwise((*starts, len(held))):
        if label := held[start].label:
            yield label.value, (*held[start].unlabelled(), *held[start + 1 : end])
