"""Text that serves several questions, such as "Data for questions 5 to 7" or a passage to be read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from stepmark.importers.line_text import between
from stepmark.importers.word.entries import Entry

_RANGE = re.compile(
    r"(?i)\b(?:questions?|q|que|problems)\.? ?(?:n(?:o|umber)s?\.? ?)?\(?(?P<first>[0-9]{1,3}) ?(?:to|[-–&,]|and)"
    r"(?: ?[0-9]{1,3} ?(?:,|and|&))* ?(?:q\.? ?)?(?P<last>[0-9]{1,3})\)?[\s.:)–-]*"
)
_LEAD = re.compile(
    r"(?i)\W*(?:common|linked|data|statement|passage|directions?|case|information|read|study|refer|use|consider"
    r"|answer|for|questions .{1,20} (?:are|refer))\b"
)
_MOST_SERVED = 15


@dataclass(frozen=True)
class Passage:
    """The `entries` of a passage, which comes before the questions numbered `first` to `last`."""

    place: int
    entries: tuple[Entry, ...]
    first: int
    last: int


def without_passages(entries: Sequence[Entry]) -> tuple[list[Entry], list[Passage]]:
    kept: list[Entry] = []
    passages: list[Passage] = []
    index = 0
    while index < len(entries):
        entry = entries[index]
        found = _RANGE.search(entry.text, 0, 160) if not entry.label and _LEAD.match(entry.text) else None
        first, last = (int(found["first"]), int(found["last"])) if found else (0, 0)
        ahead = range(index + 1, min(index + 40, len(entries))) if 0 < last - first <= _MOST_SERVED else ()
        end = next(
            (
                at
                for at in ahead
                if (label := entries[at].label) and label.kind in ("question", "number") and label.value == first
            ),
            None,
        )
        if found is None or end is None:
            kept.append(entry)
            index += 1
            continue
        # The line itself names numbers that a paper will not have, so only what follows its colon is kept.
        colon = entry.text.find(":", found.start("last"))
        rest = (
            between([entry.block], (0, colon + 1 if colon >= 0 else found.end()))
            if colon >= 0 or "." in entry.text[found.end("last") : found.end()]
            else []
        )
        own = (*(Entry(entry.place, block) for block in rest), *entries[index + 1 : end])
        if own:
            passages.append(Passage(entry.place, own, first, last))
        else:
            kept.append(entry)
        index = end
    return kept, passages
