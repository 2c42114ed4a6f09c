"""The forms for matching and fill-in-the-blank questions."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from stepmark.core.errors import Fault
from stepmark.files.yaml_writer import Inline, Keys, Value
from stepmark.load.objective import MatchSpec
from stepmark.load.spec import as_list
from stepmark.text.prose import BLANK
from stepmark.workspace.forms.kind import Form, Values, filled, is_true, number, row, single, texts_of, to_fill
from stepmark.workspace.forms.wording import typed, written

_HEAD = MatchSpec.model_fields["head"].default
_PLAIN_KEY = re.compile(r"(?!(?i:yes|no|on|off|true|false|null)$)[^\W\d_][\w '()/-]{0,60}")


def _matching_values(data: Mapping[str, Any]) -> Values:
    keys = data.get("match") or {}
    pairs = MatchSpec.model_validate({"pairs": keys.get("pairs", [])}).pairs
    left, right = texts_of(keys.get("head")) or ("", "")
    return {
        "text": typed(data.get("text")),
        "head": [typed(left), typed(right)],
        "pairs": [list(map(typed, pair)) for pair in pairs],
        "extra": list(map(typed, texts_of(keys.get("extra")))),
    }


def _pairs(values: Values) -> list[list[str]]:
    return [pair for texts in values["pairs"] if any(pair := list(map(written, texts)))]


def _written_pairs(pairs: list[list[str]]) -> Value:
    """A line such as `Force: newton` for each pair, if every item on the left can be a key."""
    by_left = {left: right for left, right in pairs if _PLAIN_KEY.fullmatch(left) and right}
    return Inline([]) if not pairs else by_left if len(by_left) == len(pairs) else list(map(row, pairs))


def _matching_keys(values: Values) -> Keys:
    head, extra = list(map(written, values["head"])), list(filter(None, map(written, values["extra"])))
    match = filled(
        head=row([own or usual for own, usual in zip(head, _HEAD, strict=True)]) if any(head) else None,
        pairs=_written_pairs(_pairs(values)),
        extra=row(extra) if extra else None,
    )
    return filled(text=written(values["text"]), match=match)


def _missing_pairs(values: Values) -> Iterator[Fault]:
    pairs = _pairs(values)
    if len(pairs) < 2:
        yield to_fill("type two pairs or more", "match", "pairs")
    lefts, rights = [left for left, _ in pairs], [right for _, right in pairs]
    for index, pair in enumerate(pairs):
        if not all(pair):
            yield to_fill(f"fill in both sides of pair {index + 1}", "match", "pairs", index)
        elif pair[0] in lefts[:index]:
            yield to_fill(f"pair {lefts.index(pair[0]) + 1} has the same item on the left", "match", "pairs", index)
    extra = list(filter(None, map(written, values["extra"])))
    for index, text in enumerate(extra):
        if text in (*rights, *extra[:index]):
            yield to_fill("the right column has this item already", "match", "extra", index)


def _blanks_values(data: Mapping[str, Any]) -> Values:
    blanks = [blank if isinstance(blank, dict) else {"right": blank} for blank in as_list(data.get("blanks") or [])]
    return {
        "text": typed(data.get("text")),
        "blanks": [
            {
                "words": list(map(typed, texts_of(blank.get("right")))),
                "marks": single(blank.get("marks")),
                "match_case": is_true(blank.get("match_case")),
            }
            for blank in blanks
        ],
    }


def _blank_keys(blank: Values) -> Value:
    words = list(filter(None, map(written, blank["words"])))
    right = words[0] if len(words) == 1 else row(words)
    more = filled(marks=number(blank["marks"]), match_case=blank["match_case"] or None)
    return {"right": right, **more} if more else right


def _blanks_keys(values: Values) -> Keys:
    return filled(text=written(values["text"]), blanks=list(map(_blank_keys, values["blanks"])) or Inline([]))


def _missing_words(values: Values) -> Iterator[Fault]:
    if not BLANK.search(values["text"]):
        yield to_fill("select a word of the sentence, and make it a blank", "blanks")
    for index, blank in enumerate(values["blanks"]):
        if not any(word.strip() for word in blank["words"]):
            yield to_fill(f"type what fills blank {index + 1}", "blanks", index)


MATCHING = Form("matching", _matching_values, _matching_keys, _missing_pairs)
BLANKS = Form("blanks", _blanks_values, _blanks_keys, _missing_words)
