"""An item of either version of QTI, and the draft that it becomes."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.importers.draft import FULL, Draft, Gap, GapKind, Pair, Response, Source
from stepmark.importers.gaps import GAP, gap_mark, with_gaps
from stepmark.importers.qti.keys import Field, Key, Tried
from stepmark.importers.qti.rules import Rules, UnknownRuleError
from stepmark.importers.written import is_verdict

ON_A_PICTURE = "it is answered by pointing or dragging on a picture, which paper cannot do"
# What starts the name of feedback that is hidden where the rules name it, and shown otherwise.
UNLESS = "unless "
_GAPS: dict[str, GapKind] = {"choice": "choice", "several": "several", "words": "words", "number": "number"}
_BLANK_HTML = re.compile(r"(?i)(?:\s|&nbsp;|&#160;|</?(?:p|div|span|br)\b[^<>]*>)*+")
_FOR_WRONG = re.compile(r"(?i)incorrect|wrong|_IC$")


@dataclass(frozen=True)
class Item:
    """An item as read. `body` is HTML with the mark of a gap for each field that stands in it.

    `scorings` are its rules, and then any to fall back on. `feedback` is HTML by the name under which the rules show
    it, or by that of its option. `sides` are the two columns of a field of pairs, by identifier.
    """

    body: str
    fields: Sequence[Field]
    scorings: Sequence[Rules]
    feedback: Mapping[str, str] = field(default_factory=dict)
    sides: tuple[Mapping[str, str], Mapping[str, str]] = ({}, {})


def is_blank(text: str) -> bool:
    return bool(_BLANK_HTML.fullmatch(text))


def drafted(draft: Draft, item: Item) -> Draft:
    """The draft with the item's text, key and feedback."""
    fields = [asked for asked in item.fields if asked.kind != "essay"]
    draft = replace(draft, text=_source(item.body))
    feedback = {name: text for name, text in item.feedback.items() if not is_blank(text)}
    key = _key(fields, item.scorings) if fields else None
    if key is None or not all(key.weight(asked) > 0 for asked in fields):
        if key and len(fields) > 1 and any(key.weight(asked) > 0 for asked in fields):
            raise BadInput("its scoring rules give no right answer for one of its parts")
        return _without_key(replace(draft, solution=_solution(feedback, None)), item)
    if len(fields) < len(item.fields):
        remark = "the part that is answered in the student's own words has no model answer and no marks of its own"
        draft = replace(draft, remarks=(*draft.remarks, remark))
    if fields[0].kind in ("order", "pairs") or (len(fields) > 1 and all(asked.label for asked in fields)):
        draft = _arranged(draft, item, fields, key)
    elif {"order", "pairs"} & {asked.kind for asked in fields}:
        raise BadInput("it joins a matching or ordering task with other questions. Split it")
    else:
        gaps = [_gap(asked, key, feedback) for asked in fields]
        draft = with_gaps(replace(draft, text=_source(_placed(item, fields))), gaps)
    remarks = tuple(dict.fromkeys((*draft.remarks, *key.remarks)))
    return _as_true_false(replace(draft, solution=_solution(feedback, key), remarks=remarks))


def _source(text: str) -> Source:
    return Source("" if is_blank(text) else text.strip(), "html")


def _key(fields: Sequence[Field], scorings: Sequence[Rules]) -> Key:
    """The key by the first rules that can be run and tell right from wrong."""
    for rules in scorings[:-1]:
        try:
            key = Key(fields, rules)
        except UnknownRuleError as cause:
            key = Key(fields, scorings[-1])
            if not all(key.weight(asked) > 0 for asked in fields):
                raise
            key.remarks.append(f"{cause}, so only its stated right answer is taken")
        if all(key.weight(asked) > 0 for asked in fields):
            return key
    return Key(fields, scorings[-1])


def _without_key(draft: Draft, item: Item) -> Draft:
    """A description, an essay, or a question whose right answer the file does not give."""
    if not item.fields:
        return replace(draft, kind="description")
    asked = item.fields[0]
    if any(other.kind != "essay" and item.scorings[0].named(other.name) for other in item.fields):
        draft = replace(draft, remarks=(*draft.remarks, "its scoring rules name answers, but give credit for none"))
    if len(item.fields) == 1 and asked.kind in ("choice", "several"):
        options = tuple(Response(_source(text), Decimal(0)) for text in asked.options.values())
        unkeyed = with_gaps(replace(draft, text=_source(_placed(item, [asked]))), [Gap("choice", options)])
        return replace(unkeyed, answer_known=False)
    if any(other.options or (other.kind == "number" and draft.solution.text) for other in item.fields):
        raise BadInput("its scoring rules give no right answer")
    return replace(draft, kind="essay", text=_source(_placed(item, ())))


def _placed(item: Item, fields: Sequence[Field]) -> str:
    """The body with the fields' gaps numbered in turn. A lone field at the end needs none."""
    numbers = {item.fields.index(asked): number for number, asked in enumerate(fields)}

    def placed(found: re.Match[str]) -> str:
        last = len(fields) < 2 and is_blank(item.body[found.end() :])
        if int(found[1]) not in numbers:
            return "" if last or item.fields[int(found[1])].kind == "essay" else "_____"
        ends_sentence = not re.search(r"(?:[>?.:]|^)\s*$", item.body[max(found.start() - 9, 0) : found.start()])
        return "" if last and not ends_sentence else gap_mark(numbers[int(found[1])])

    return GAP.sub(placed, item.body)


def _gap(asked: Field, key: Key, feedback: dict[str, str]) -> Gap:
    """A field with its answers. The feedback that belongs to one of them is taken out of `feedback`."""

    def response(tried: Tried) -> Response:
        said = [feedback.pop(name) for name in list(feedback) if name in (*tried.shown, tried.value)]
        content = _source(asked.options[tried.value]) if asked.options else Source(tried.value)
        credit = FULL if tried.credit > FULL - Decimal("0.1") else tried.credit
        return Response(content, credit, _source("".join(f"<div>{text}</div>" for text in said)), tried.tolerance)

    responses = tuple(map(response, key.answers(asked)))
    match_case = asked.kind == "words" and key.matches_case(asked)
    return Gap(_GAPS[asked.kind], responses, key.weight(asked), match_case, asked.shuffle)


def _arranged(draft: Draft, item: Item, fields: Sequence[Field], key: Key) -> Draft:
    """A question that orders or matches."""
    first, text = fields[0], _source(GAP.sub("", item.body))
    if first.kind in ("order", "pairs") and fields[1:]:
        raise BadInput("it joins a matching or ordering task with other questions. Split it")
    if first.kind == "order":
        order = key.best[first.name]
        if len(set(order)) < len(first.options):
            raise BadInput("its right order leaves out some of its items")
        responses = tuple(Response(_source(first.options[name]), FULL) for name in order)
        return replace(draft, kind="ordering", text=text, responses=responses)
    if first.kind == "pairs" and all(GAP.fullmatch(place) for place in item.sides[0].values()):
        return _with_pool(draft, item, first, key)
    return replace(draft, kind="matching", text=text, pairs=tuple(_pairs(item, fields, key)))


def _links(item: Item, asked: Field, key: Key) -> list[tuple[str, str]]:
    """The right pairs of a field, each with its left side first."""
    ends = (value.partition(" ")[::2] for value in key.best[asked.name])
    return [(first, second) if first in item.sides[0] else (second, first) for first, second in ends]


def _with_pool(draft: Draft, item: Item, asked: Field, key: Key) -> Draft:
    """Gaps in the text that are filled from one list of words."""
    links, (places, words) = _links(item, asked, key), item.sides
    gaps = []
    for place in places:
        credits = ((text, FULL if (place, name) in links else Decimal(0)) for name, text in words.items())
        gaps.append(Gap("choice", tuple(Response(_source(text), credit) for text, credit in credits), shuffle=True))
    return with_gaps(draft, gaps)


def _pairs(item: Item, fields: Sequence[Field], key: Key) -> Iterator[Pair]:
    if fields[0].kind == "pairs":
        (left, right), links = item.sides, _links(item, fields[0], key)
        linked = [(left[first], right[second]) for name in left for first, second in links if first == name]
        if left is right:
            # Any two of one list may be joined, so those that are left over go on the right.
            right = {name: text for name, text in right.items() if name not in dict(links)}
        elif len(dict(links)) < len(left):
            linked = [(second, first) for first, second in linked]
            left, right = right, left
        every = list(right.values())
    else:
        linked = [
            (asked.label, asked.options[tried.value])
            for asked in fields
            for tried in key.answers(asked)
            if tried.credit >= FULL or (tried.credit > 0 and asked.kind == "several")
        ]
        every = [text for asked in fields for text in asked.options.values()]
    if len(dict(linked)) < len(linked) and (fields[0].kind != "choice" or len(linked) > len(fields)):
        linked = _sorted_into_groups(linked, every)
        every = []
    yield from (Pair(_source(first), _source(second)) for first, second in linked)
    yield from (Pair(Source(), _source(text)) for text in every)


def _sorted_into_groups(linked: list[tuple[str, str]], every: Sequence[str]) -> list[tuple[str, str]]:
    """Where a group takes several items, each item is asked for its group."""
    groups = {second: first for first, second in linked}
    if len(groups) < len(linked):
        raise BadInput("items on both sides have several partners, which two columns cannot show")
    return [(text, groups.get(text, "no group")) for text in dict.fromkeys(every)]


def _solution(feedback: Mapping[str, str], key: Key | None) -> Source:
    """The feedback that belongs to no one answer."""
    parts: dict[str, None] = {}
    for name, text in feedback.items():
        for_wrong = key and _is_for_wrong(name, key)
        said = html.unescape(re.sub("<(?!img)[^<>]*>", " ", text))
        if key and is_verdict(said):
            continue
        if not for_wrong:
            parts[f"<div>{text}</div>"] = None
        elif len(said.split()) > 4 and sum(other == text for other in feedback.values()) == 1:
            parts[f"<div>For a wrong answer:</div><div>{text}</div>"] = None
    return _source("".join(parts))


def _is_for_wrong(name: str, key: Key) -> bool:
    """Whether feedback is shown only for a wrong answer, as the rules or else its name tell."""
    if name.startswith(UNLESS):
        return name.removeprefix(UNLESS) in key.outcome.shown
    return name not in key.outcome.shown and (name in key.only_if_wrong or bool(_FOR_WRONG.search(name)))


def _as_true_false(draft: Draft) -> Draft:
    words = [re.sub("<[^<>]*>", "", response.content.text).strip().capitalize() for response in draft.responses]
    if draft.kind != "choice" or draft.several or words != ["True", "False"]:
        return draft
    worded = (replace(response, content=Source(word)) for response, word in zip(draft.responses, words, strict=True))
    return replace(draft, kind="true/false", responses=tuple(worded))
