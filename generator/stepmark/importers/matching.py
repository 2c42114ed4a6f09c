"""Matching questions, and those that put things in order, which match each place with its item."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.core.random_stream import Stream
from stepmark.files.yaml_writer import Inline, Keys
from stepmark.importers.blanks import blank_slot, shared_marks, with_blanks
from stepmark.importers.draft import FULL, Draft, Gap, Pair, Response, Source
from stepmark.importers.proof import Candidate
from stepmark.importers.rich import Line, Para, Rich, bare_text, one_line, tidy, words
from stepmark.importers.texts import Texts
from stepmark.importers.written import feedback_note
from stepmark.load.objective import MOST_ON_THE_RIGHT
from stepmark.text.pointing import NAMES_AN_OPTION

_OWN_LETTER = re.compile(r"\(?[A-Za-z](?:[.)](?: .*)?)?")
_PAIRED_BY_LETTER = re.compile(r"(?i)\b[1-9]\W{0,4}[a-l]\b.{0,12}\b[1-9]\W{0,4}[a-l]\b")


def matching_candidates(draft: Draft, texts: Texts) -> Iterator[Candidate]:
    """The question with two columns; then with a blank after each item, which holds what the columns cannot."""
    if draft.kind == "ordering":
        places = enumerate(draft.responses, 1)
        pairs = tuple(Pair(Source(_ordinal(place)), response.content) for place, response in places)
        draft = replace(draft, pairs=pairs)
    if not draft.text.text.strip():
        draft = replace(draft, text=Source("Put these in order." if draft.kind == "ordering" else "Match the pairs."))
    stem, left, right, partners, figure = _columns(draft, texts)
    labels = [left[index] for index, _ in enumerate(draft.responses)]
    # A second set of letters beside the items' own would make an answer mean two things.
    lettered = all(_OWN_LETTER.fullmatch(bare_text((Para(line),))) for line in right)
    said = re.sub("<[^<>]*>", "", draft.solution.text)
    if not lettered and (NAMES_AN_OPTION.search(said) or _PAIRED_BY_LETTER.search(said)):
        texts.remark("the general feedback is left out, since it names letters, which differ from student to student")
        draft = replace(draft, solution=Source())
    if not lettered and len(set(left)) == len(left) > 1 and 1 < len(right) <= MOST_ON_THE_RIGHT:
        written = [texts.writer.inlines(line) for line in right]
        match: Keys = {"head": Inline(["Place", "Item"])} if draft.kind == "ordering" else {}
        match["pairs"] = [
            Inline([texts.writer.inlines(line), written[at]]) for line, at in zip(left, partners, strict=True)
        ]
        if extra := [text for index, text in enumerate(written) if index not in partners]:
            match["extra"] = extra
        marks = sum(shared_marks(draft, [Decimal(1)] * len(left), "pair", texts), Decimal(0)).normalize()
        keys: Keys = {"marks": marks, "text": texts.plain(stem), **figure, "match": match}
        yield Candidate(keys | feedback_note(draft, texts, labels))
    texts.remark("it is set with a blank after each item, in one order for all students")
    stem += tuple(Para(tidy((*line, words(f" {blank_slot(texts, index)}")))) for index, line in enumerate(left))
    gaps = tuple(_gap(right, partner, texts, shuffle=not lettered) for partner in partners)
    for candidate in with_blanks(replace(draft, gaps=gaps), stem, texts):
        yield replace(candidate, keys=candidate.keys | figure)


def _ordinal(number: int) -> str:
    return f"{number}{'th' if 10 < number % 100 < 14 else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"


def _columns(draft: Draft, texts: Texts) -> tuple[Rich, list[Line], list[Line], list[int], Keys]:
    """The text, the two columns, the index on the right of each partner, and the key for the figure."""
    stem = texts.stem(draft)
    # The right column is mixed first, or its pictures would be numbered in the order of their partners.
    sources = Stream("import", bare_text(stem)).shuffled(
        list({pair.right.text: pair.right for pair in draft.pairs}.values())
    )
    asked = [(rich, pair.right.text) for pair in draft.pairs if (rich := texts.rich(pair.left))]
    if not asked:
        raise BadInput("it has no pairs")
    stem, cells, figure = texts.statement(stem, [*(rich for rich, _ in asked), *map(texts.rich, sources)])
    flat = [one_line(cell, words(" ")) for cell in cells]
    by_source = {source.text: line for source, line in zip(sources, flat[len(asked) :], strict=True)}
    if not all(by_source[text] for _, text in asked):
        raise BadInput("an item on the left has no partner")
    right = list(dict.fromkeys(filter(None, by_source.values())))
    if len(right) < 2:
        raise BadInput("it has fewer than two items to choose from")
    return stem, flat[: len(asked)], right, [right.index(by_source[text]) for _, text in asked], figure


def _gap(right: Sequence[Line], partner: int, texts: Texts, *, shuffle: bool) -> Gap:
    options = sorted(
        (texts.writer.inlines(line), FULL if index == partner else Decimal(0)) for index, line in enumerate(right)
    )
    return Gap("choice", tuple(Response(Source(text, "stepmark"), credit) for text, credit in options), shuffle=shuffle)
