"""Parting a question's wording from the answer that follows it, after Ans., Solution or Explanation."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from stepmark.importers.item_labels import Label, label_of
from stepmark.importers.line_text import Block, between, text_of
from stepmark.importers.phrases import asks
from stepmark.importers.rich import Para, words

_WORD = r"(?:(?:the )?(?:correct|right|model|final) (?:answer|ans|option|choice)|answer(?: key)?|ans|उत्तर)"
_OPENS = re.compile(
    rf"(?i)[^\w\ufffc]*+(?:(?:{_WORD}s?|sol(?:ution|n)?|key)(?: is)?\s*+(?:[:.)=>–—→]|-(?![0-9]|\w+-)|$|\t)"
    r"(?:[\s:=>–—→]|-(?![0-9.]))*+"
    rf"|{_WORD}(?: is)? (?=\(?[a-e]\)?\.?\s*$|\(?[a-e]\))|ans\s++|(?:view|show) answer\s*$)"
)
_WITHIN = re.compile(
    r"(?:(?<=[\s.?])(?:Ans(?:wer)?|ANS(?:WER)?|Correct [Aa]nswer) ?(?::-?|[-–=] |(?<=[Ss])\.)"
    r"|(?P<bracket>[(\[]) ?(?i:ans(?:wer)?s?)\b ?[.:=–]*(?:- )?(?! ?(?:(?:in|any|the|all|with)\b|\))))\s*"
)
_EXPLAINS = re.compile(r"(?i)\W*+(?:explanation|justification|hint)\s*+(?:[:.–—-]++|$)\s*+")


@dataclass
class Parted:
    question: list[Block] = field(default_factory=list)
    answer: list[Block] = field(default_factory=list)
    explanation: list[Block] = field(default_factory=list)


def opens_answer(text: str) -> bool:
    return bool(_OPENS.match(text) or _EXPLAINS.match(text))


def has_answer(text: str) -> bool:
    return opens_answer(text) or bool(_WITHIN.search(text))


def parted(blocks: Sequence[Block]) -> Parted:
    """Where each part of a question is followed by its own answer, the parts are gathered, and the answers too."""
    parts = Parted()
    target, part, name = parts.question, None, ""
    # The labels that go before the answers, by their places, which serve only if there are several.
    names: dict[int, str] = {}
    for index, block in enumerate(blocks):
        text = text_of(block)
        label = label_of(text, part)
        if target is not parts.question and _is_next_part(
            label, part, blocks[index : index + 4], parts.answer[max(names, default=0) :]
        ):
            target = parts.question
        if target is parts.question and label and label.kind in ("letter", "roman"):
            part, name = label, text[: label.end].strip()
        if index and (found := _EXPLAINS.match(text)) and target is not parts.explanation:
            target = parts.explanation
            target += between([block], (0, 0 if "hint" in found[0].lower() else found.end()))
        elif index and (found := _OPENS.match(text)) and target is not parts.answer:
            target = parts.answer
            names[len(target)] = name
            target += between([block], (0, found.end()))
        elif target is parts.question and (found := _WITHIN.search(text)) and (index or found.start()):
            closer = text.rfind(")" if found["bracket"] == "(" else "]") if found["bracket"] else -1
            target += between([block], (0, 0), (0, found.start()))
            parts.answer += between([block], (0, found.end()), (0, closer) if closer >= found.end() else None)
            if closer >= found.end():
                target += between([block], (0, closer + 1)) if text[closer + 1 :].strip(" .\t") else []
            else:
                target = parts.answer
        else:
            target.append(block)
    for place in sorted(names, reverse=True) if len(set(names.values())) > 1 else ():
        parts.answer.insert(place, Para((words(names[place]),)))
    return parts


def _is_next_part(label: Label | None, part: Label | None, ahead: Sequence[Block], answer: Sequence[Block]) -> bool:
    """Whether a line within an answer is the question's next part: one that asks, or has an answer of its own."""
    if not label or not part or (label.kind, label.value - 1) != (part.kind, part.value):
        return False
    labels = (label_of(text_of(block)) for block in answer)
    if any(own and (own.kind, own.value) == (part.kind, part.value) for own in labels):
        return False
    return asks(text_of(ahead[0])[label.end :]) or any(_OPENS.match(text_of(block)) for block in ahead[1:])
