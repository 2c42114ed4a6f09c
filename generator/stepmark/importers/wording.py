"""Reading what is typed along with a question: its number, its tags, its options and its answer.

Word files and the cells of a sheet both come here.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from difflib import SequenceMatcher

from stepmark.core.errors import BadInput
from stepmark.importers.draft import FULL, Draft, Response, Source
from stepmark.importers.item_labels import label_of
from stepmark.importers.line_text import OBJECT, Block, between, text_in, text_of
from stepmark.importers.phrases import asks
from stepmark.importers.rich import Style
from stepmark.importers.typed_text import blocks_of, lost_in, with_blocks
from stepmark.importers.wording_answers import opens_answer, parted
from stepmark.importers.wording_objective import as_blanks, as_matching, as_true_or_false
from stepmark.importers.wording_options import (
    Listed,
    are_options,
    listed_in,
    marked_option,
    singles_out,
    unlabelled_in,
    with_pictures_in_stem,
    without_marking,
)
from stepmark.importers.wording_tags import Habit, Tags, habitual_tags, split_tags

_LABEL_FIRST = re.compile(
    r"(?i)(?:option|opt|choice)?[\s.:-]*[(\[]?(\w{1,3})(?:\s*$|[)\]]|(?<![0-9])[.:]|[.:](?![0-9])|\s+[-–] )[\s.:]*"
)
_SHOWN = re.compile(
    r"(?i)\b(?:(?:shown|given) in (?:the )?(?:fig|diagram|sketch)|refer(?: to)? (?:the )?fig|fig(?:ure|\.)? ?"
    r"(?:no\.? ?)?[0-9]"
    r"|(?:figure|diagram|circuit) (?:shown|below|above|given below)|(?:following|above|given) (?:figure|diagram)\b)"
)
_NAMED_TAG = re.compile(r"(?i)\W*(?:marks? ?[:=–-]|co\W*[1-9]|co ?:|course outcome|bloom|r?btl?\b|bl\b|level|unit ?:)")
_MOST_FOR_A_CHOICE = 2


def read_wording(
    draft: Draft, *, choices: bool = False, markings: Sequence[Style] = (), habits: frozenset[Habit] = frozenset()
) -> Draft:
    """The draft with the tags, options and answer in its text moved to their fields. What it has already is kept.

    With `choices`, a heading has said that the question is multiple choice. `markings` are the styles of a sheet's
    cells that held its options, and `habits` the ways in which the file's questions end.
    """
    typed = draft.text
    if typed.markup != "cell" or (typed.rich is None and "```" in typed.text):
        return draft
    blocks = _without_number(blocks_of(typed))
    if draft.kind != "essay":
        question, tags = _without_habitual_tags(blocks, habits)
        return _keyed_by_marking(tags.fill(replace(draft, text=with_blocks(typed, question))), markings)
    parts = parted(_with_tags_before_answer(blocks))
    question, tags = _without_habitual_tags(parts.question, habits)
    answer = parts.answer if text_in(parts.answer).strip("_.… \n") else []
    if len(answer) == 1 and re.search(r"[\])]\s*$|\t", text_of(answer[0])):
        start, end, after_answer = split_tags(text_of(answer[0]))
        if start < end and (after_answer.outcomes or after_answer.notes):
            answer, tags = between(answer, (0, start), (0, end)), tags.over(after_answer)
    explanation = parts.explanation
    if draft.model_answer.text:
        explanation = [*answer, *explanation]
    else:
        draft = replace(draft, model_answer=with_blocks(typed, answer))
    if explanation and not draft.solution.text:
        draft = replace(draft, solution=with_blocks(typed, explanation))
    elif explanation:
        draft = replace(draft, extras=(*draft.extras, f"Answer in its text: {text_in(explanation)}"))
    draft = tags.fill(replace(draft, text=with_blocks(typed, question)))
    known = as_matching(draft, question) or _as_choice(draft, question, choices) or as_true_or_false(draft)
    return _checked(known or as_blanks(draft, question) or draft)


def _with_tags_before_answer(blocks: list[Block]) -> list[Block]:
    """Move up the lines such as "Marks: 1" and "CO2, L3" that come last. A bare "2 marks" is the answer's."""
    texts = list(map(text_of, blocks))
    answer = next((index for index, text in enumerate(texts) if index and opens_answer(text)), len(blocks))
    end = len(blocks)
    while end > answer + 1 and _NAMED_TAG.match(texts[end - 1]) and not split_tags(texts[end - 1])[1]:
        end -= 1
    has_marks = any(split_tags(text)[2].marks for text in texts[:answer]) if end < len(blocks) else False
    if has_marks and any(split_tags(text)[2].marks for text in texts[end:]):
        return blocks
    return [*blocks[:answer], *blocks[end:], *blocks[answer:end]]


def _without_number(blocks: list[Block]) -> list[Block]:
    """Drop the 3., Q.3 or b) before a question, unless it starts a list."""
    label = label_of(text_of(blocks[0])) if blocks else None
    if label and label.shape == "a":
        rest = text_in(blocks).lstrip()[label.end :]
        is_alone = asks(rest) and not re.search(r"(?:^|[\s.?])\(?(?:[a-h]|[ivx]{1,4})[.)]", rest)
        return between(blocks, (0, label.end)) if is_alone else blocks
    if not label or label.kind not in ("question", "number") or label.shape == "1.1":
        return blocks
    rest = text_in(blocks)[label.end :]
    if label.kind == "number" and re.search(rf"(?:^|\s)\(?{label.value + 1}[.)]\s", rest) and label.value == 1:
        return blocks
    return between(blocks, (0, label.end))


def without_tags(blocks: Sequence[Block]) -> tuple[list[Block], Tags]:
    """The wording without the tags of its lines, and what they say together. The marks of its parts are added up."""
    kept: list[Block] = []
    whole, of_parts, part = Tags(), list[tuple[str, Tags]](), ""
    for block in blocks:
        text = text_of(block)
        if (label := label_of(text)) and label.kind != "bullet":
            part = text[: label.end].strip()
        start, end, tags = split_tags(text)
        if tags == Tags():
            kept.append(block)
            continue
        kept += between([block], (0, start), (0, end)) if start < end else []
        if part:
            of_parts.append((part, tags))
        else:
            whole = _together(whole, tags)
    marks = [(name, tags.marks) for name, tags in of_parts if tags.marks is not None]
    total = sum((amount for _, amount in marks), Decimal(0))
    parts = Tags(marks=total or None)
    for _, tags in of_parts:
        parts = _together(parts, replace(tags, marks=None))
    if len(marks) > 1 or (marks and whole.marks not in (None, total)):
        shares = ", ".join(f"{name} {amount}" for name, amount in marks)
        parts = replace(parts, notes=(*parts.notes, f"Marks of its parts: {shares}"))
    return kept, _together(whole, replace(parts, marks=None)) if whole.marks else _together(whole, parts)


def _without_habitual_tags(blocks: Sequence[Block], habits: frozenset[Habit]) -> tuple[list[Block], Tags]:
    """As `without_tags`, and also without a doubtful tag that ends the first line as the file's other tags do."""
    kept, tags = without_tags(blocks)
    end, more = habitual_tags(text_of(kept[0]) if kept else "", habits, tags)
    return (kept, tags) if more == Tags() else ([*between(kept[:1], (0, 0), (0, end)), *kept[1:]], tags.over(more))


def _together(first: Tags, second: Tags) -> Tags:
    """The tags of two lines of one question: their marks added, and the outcomes of both."""
    marks = first.marks + second.marks if first.marks and second.marks else first.marks or second.marks
    return replace(second.over(first), marks=marks, outcomes=tuple(dict.fromkeys((*first.outcomes, *second.outcomes))))


def _as_choice(draft: Draft, question: list[Block], choices: bool) -> Draft | None:
    answer = blocks_of(draft.model_answer)
    key = " ".join(text_of(answer[0]).split()) if answer else ""
    listed = listed_in(question)
    if not listed and (lines := unlabelled_in(question)):
        choices = choices or singles_out(lines, key)
        listed = lines if choices or re.match(r"(?i)(?:option )?\(?[a-d](?:[).]|$)", key) else None
    if not listed or not listed.stem or not all(listed.items):
        return None
    listed = with_pictures_in_stem(listed)
    options = [tuple(item) for item in listed.items]
    plain = [without_marking(option) for option in options]
    right, doubt = _right(key, listed, [" ".join(text_in(option).split()) for option in plain])
    marked = marked_option(options)
    is_plain = are_options(listed, expected=choices) and (draft.marks or 0) <= _MOST_FOR_A_CHOICE
    # "a) …" above "b) …" answers two parts, and names no option.
    answers_parts = bool(listed_in(answer))
    names_only = bool(right) and len(key) < 20 + max(len(text_in(option)) for option in plain)
    if answers_parts or not (names_only or is_plain):
        return None
    if right and marked and right != {marked[0]}:
        right, doubt = set(), f"its answer is given as “{key[:40]}”, but another option is {marked[1]}"
    remarks = [f"{doubt}. Choose the right option"] if doubt else []
    if marked and not key:
        right = {marked[0]}
        remarks.append(f"the option that is {marked[1]} is taken as the right one")
    said = [*answer[bool(right) :], *listed.after]
    if text_in(listed.after):
        remarks.append("the text under its options is taken as an explanation, for the key")
    files = {**draft.text.files, **draft.model_answer.files, **draft.solution.files}
    typed = replace(draft.text, files=files)
    return replace(
        draft,
        kind="choice",
        text=with_blocks(typed, listed.stem),
        responses=tuple(
            Response(with_blocks(typed, option), FULL if index in right else Decimal(0))
            for index, option in enumerate(plain)
        ),
        model_answer=Source(),
        solution=with_blocks(typed, [*said, *blocks_of(draft.solution)]),
        several=len(right) > 1,
        answer_known=bool(right),
        remarks=(*draft.remarks, *remarks),
    )


def _right(key: str, listed: Listed, options: list[str]) -> tuple[set[int], str]:
    """The options that the key names; or none, and why not."""
    if not key:
        return set(), ""
    labels = [label.lower() for label in listed.labels]
    folded = [_folded(option) for option in options]
    found = _LABEL_FIRST.match(key)
    if found and found[1].lower() in labels and not re.search(r"(?i)^(?:,|&|and\b)", key[found.end() :]):
        index, rest = labels.index(found[1].lower()), _folded(key[found.end() :] or found[1])
        if rest in folded and rest != folded[index] and (key[found.end() :] or found[1].isdigit()):
            return set(), f"its answer “{key[:40]}” has the label of one option and the words of another"
        if rest == folded[index] or not key[found.end() :] or OBJECT in key or folded[index].startswith(rest):
            return {index}, ""
        if rest.startswith(folded[index]) or SequenceMatcher(None, rest, folded[index]).ratio() > 0.8:
            return {index}, ""
    elif OBJECT not in key and folded.count(_folded(key)) == 1:
        return {folded.index(_folded(key))}, ""
    elif (
        set(named := re.findall(r"\w+", re.sub(r"(?i)\b(?:and|options?)\b", "", key).lower())) <= set(labels) and named
    ):
        return set(map(labels.index, named)), ""
    return set(), f"its answer “{key[:40]}” does not name one of its options"


def _folded(text: str) -> str:
    return "".join(text.lower().split()).rstrip(".")


def _keyed_by_marking(draft: Draft, markings: Sequence[Style]) -> Draft:
    """A question whose options came in cells of their own. One that stands out is the right one, if none is named."""
    if draft.kind != "choice":
        return draft
    options = [response.content.rich or tuple(blocks_of(response.content)) for response in draft.responses]
    marked = marked_option(options, markings)
    # Only a tick says so little else that it can be set against the answer that is given.
    if marked and draft.answer_known and marked[1] == "ticked" and not draft.responses[marked[0]].credit:
        raise BadInput("one option is given as its answer, but another is ticked")
    responses = tuple(
        replace(
            response,
            content=with_blocks(response.content, without_marking(option))
            if marked or response.content.rich
            else response.content,
            credit=FULL if marked and index == marked[0] and not draft.answer_known else response.credit,
        )
        for index, (response, option) in enumerate(zip(draft.responses, options, strict=True))
    )
    if not marked or draft.answer_known:
        return replace(draft, responses=responses)
    remark = f"the option that is {marked[1]} is taken as the right one"
    return replace(draft, responses=responses, answer_known=True, remarks=(*draft.remarks, remark))


def _checked(draft: Draft) -> Draft:
    """The draft with remarks on what it seems to lack, and without a model answer that would mislead."""
    remarks = list(draft.remarks)
    if lost := lost_in(draft.model_answer.rich or ()):
        remarks.append(f"its model answer is left out: {lost}")
    elif re.fullmatch(r"(?i)option \(?[a-e]\)?|\([a-e]\)|(?-i:[a-e])\)?", draft.model_answer.text):
        remarks.append(f"its answer “{draft.model_answer.text}” is a letter, but no options were found in its text")
    has_picture = (
        draft.text.files
        or lost_in(draft.text.rich or ())
        or draft.passage.files
        or draft.figure
        or any(response.content.files for response in draft.responses)
    )
    if draft.text.rich is not None and not has_picture and _SHOWN.search(draft.text.text):
        remarks.append("it speaks of a figure, but no picture stands with it in the file")
    return replace(draft, model_answer=Source() if lost else draft.model_answer, remarks=tuple(remarks))
