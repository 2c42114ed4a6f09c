"""Suggesting pairs of questions of which one may give away the other's answer."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from stepmark.assemble.candidates import must_part
from stepmark.bank.bank import Bank
from stepmark.compile.model import Tags
from stepmark.steps.kinds import StepSpec

# A question that asks for names earns its marks by them, so a name printed elsewhere on the paper is a gift.
_ASKS_FOR_NAMES = re.compile(r"(?i)\b(name|list|enlist|classify|examples?|applications?|which|types|kinds)\b")
_BETWEEN_NAMES = re.compile(r"[,;.:]|\b(?:or|and|such as|as in)\b")
_ARTICLES = ("a", "an", "the")
_LONGEST_NAME = 4
# A term in more of a subject's questions than this is its common vocabulary.
_MOST_MENTIONS = 6


@dataclass(frozen=True)
class Giveaway:
    """The text of `teller` has a `term` that is part of the answer to `asked`."""

    asked: str
    teller: str
    term: str

    def __str__(self) -> str:
        return f"`{self.teller}` prints “{self.term}”, which is part of the answer to `{self.asked}`"


def giveaways(bank: Bank, among: Sequence[str]) -> list[Giveaway]:
    """The pairs of one subject, neither of a family nor kept apart, of which at least one is `among` these ids."""
    subjects: dict[str, list[Tags]] = defaultdict(list)
    for tags in bank.tags.values():
        subjects[tags.subject].append(tags)
    found: dict[frozenset[str], Giveaway] = {}
    for subject in sorted({bank.tags[name].subject for name in among}):
        texts = {tags.id: _words(tags.text) for tags in subjects[subject]}
        for asked in subjects[subject]:
            if asked.kind != "theory" or not _ASKS_FOR_NAMES.search(asked.text):
                continue
            for term in _names_in(bank.spec(asked.id)[0].answer):
                tellers = [bank.tags[name] for name, text in texts.items() if term in text]
                if term in texts[asked.id] or len(tellers) > _MOST_MENTIONS:
                    continue
                for teller in tellers:
                    if {asked.id, teller.id}.intersection(among) and not must_part(asked, teller):
                        found.setdefault(frozenset((asked.id, teller.id)), Giveaway(asked.id, teller.id, term.strip()))
    return sorted(found.values(), key=lambda pair: (pair.asked, pair.teller))


def _words(text: str) -> str:
    """The words in small letters and without plurals, with a space before and after each."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"\$[^$]*\$|\{[{%].*?[%}]\}|['’]s\b", " . ", text.casefold()))
    return f" {' '.join(re.sub(r'(?<=[^su])s$', '', word) for word in words)} "


def _names_in(answer: Sequence[StepSpec]) -> Iterator[str]:
    """The names of two to four words that head an answer's points, or make up its short sentences."""
    for item in answer:
        yield from _names_in(item.steps)
        for text in filter(None, (item.passage, *(getattr(point, "text", point) for point in item.points))):
            heading = text.partition(":")[0]
            pieces = _BETWEEN_NAMES.split(re.sub(r"\(.*?\)", "", heading)) if len(heading.split()) <= 12 else ()
            for piece in (*pieces, *re.findall(r"\*\*(.+?)\*\*", text)):
                words = [word for word in _words(piece).split() if word not in _ARTICLES]
                if 2 <= len(words) <= _LONGEST_NAME and min(len(words[0]), len(words[-1])) > 2:
                    yield f" {' '.join(words)} "
