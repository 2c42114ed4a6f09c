"""What a key says in words: the source's feedback and notes, and the answers to essays and short questions."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from dataclasses import replace
from decimal import Decimal

from stepmark.core.errors import BadInput
from stepmark.files.yaml_writer import Keys, Value
from stepmark.importers.draft import FULL, Draft, Response, Source
from stepmark.importers.rich import BREAK, Items, Line, Para, Rich, bare_text, led, one_line, tidy, words
from stepmark.importers.texts import Texts, pictures_in

_VERDICT = re.compile(
    r"(?i)(?:\W|your answer is|that.s|that is|this is|(?:in)?correct[ao]?|right|wrong|answer|yes|no|true|false"
    r"|very|good|well done|try again|sorry)*+"
)


def percent(credit: Decimal) -> str:
    return f"{round(credit, 1).normalize():f} %"


def is_verdict(feedback: str) -> bool:
    """Whether feedback says no more than right or wrong."""
    return bool(_VERDICT.fullmatch(feedback))


def explanation(draft: Draft, texts: Texts, labels: Iterable[Line], fill: Callable[[str], str] = str) -> list[Keys]:
    """The general feedback, then that on each response under its label. A bare "Correct!" is of no use in a key."""
    items: list[Keys] = []
    with texts.optional("the general feedback"):
        items += texts.items(texts.rich(draft.solution, fill))
    points: list[Rich] = []
    for label, response in zip(labels, draft.responses, strict=True):
        with texts.optional("the feedback on an answer"):
            said = texts.rich(response.feedback, fill)
            if pictures_in(said) or not is_verdict(bare_text(said)):
                point = led((*label, words(":")), said)
                texts.items(point)
                points.append(point)
    with texts.optional("the feedback on the answers"):
        items += texts.items((Items(False, tuple(points)),)) if points else []
    return items


def note_keys(source: Source, texts: Texts, remarks: Iterable[Line] = ()) -> Keys:
    """The source's own note to the examiner, after what the import has to add."""
    parts = [texts.plain((Para(line),)) for line in remarks]
    with texts.optional("the note"):
        parts += filter(None, [texts.plain(texts.rich(source))])
    return {"note": "\n\n".join(parts)} if parts else {}


def feedback_note(draft: Draft, texts: Texts, labels: Iterable[Line], remarks: Iterable[Line] = ()) -> Keys:
    """The note of a question with pairs or blanks, which has no other place for its feedback."""
    items = explanation(draft, texts, labels)
    if any("figure" in item for item in items):
        texts.remark("the pictures in its feedback are left out")
    parts = (*note_keys(draft.note, texts, remarks).values(), *(item.get("passage", "") for item in items))
    return {"note": note} if (note := "\n\n".join(str(part) for part in parts if part)) else {}


def statement_keys(draft: Draft, texts: Texts) -> Keys:
    stem, _, figure = texts.statement(texts.stem(draft), [])
    return {"text": texts.plain(stem), **figure}


def marked(items: list[Keys], draft: Draft) -> Value:
    """An answer with its marks beside the first item. A lone passage is the whole answer."""
    first, *rest = items
    return first["passage"] if not rest and "passage" in first else [{**first, "marks": draft.marks or 0}, *rest]


def credit_note(label: Line, response: Response) -> Line:
    """Tell the examiner what share of the marks an answer earns."""
    return tidy((*label, words(f" earns {percent(response.credit)} of the marks.")))


def essay_keys(draft: Draft, texts: Texts) -> Keys:
    keys = statement_keys(draft, texts)
    items: list[Keys] = []
    # A Word bank's answers are often pasted notes, and the question is worth having without one.
    with texts.optional("its model answer") if draft.model_answer.rich else nullcontext():
        items += texts.items(texts.rich(draft.model_answer))
    items += explanation(draft, texts, ()) if draft.solution != draft.model_answer else []
    if not items:
        return {**keys, "no_answer": True, **note_keys(draft.note, texts)}
    return {**keys, "answer": marked(items, draft), **note_keys(draft.note, texts)}


def short_keys(draft: Draft, texts: Texts) -> Keys:
    keys = statement_keys(draft, texts)
    labels = [answer_label(response.content, texts) for response in draft.responses]
    labelled = list(zip(draft.responses, labels, strict=True))
    given = [(response, label) for response, label in labelled if response.content.text.strip("* ")]
    right = [label for response, label in given if response.credit >= FULL and label]
    if not right:
        raise BadInput("no answer has full credit")
    key = (*right[0], *(span for label in right[1:] for span in (BREAK, words("or "), *label)))
    notes = [credit_note(label, response) for response, label in labelled if response.credit > 0 and label not in right]
    remark_wildcards(draft.responses, texts)
    items: list[Keys] = [{"passage": texts.plain((Para(tidy(key)),))}, *explanation(draft, texts, labels)]
    return {**keys, "answer": marked(items, draft), **note_keys(draft.note, texts, notes)}


def remark_wildcards(responses: Iterable[Response], texts: Texts) -> None:
    answers = (response.content.text for response in responses if response.credit > 0)
    if any(re.search(r"(?<!\\)\*", text) for text in answers if text.strip("* ")):
        texts.remark("Moodle took a * in its answers for any letters; the key prints the *")


def answer_label(source: Source, texts: Texts) -> Line:
    """An answer in words, as the key names it."""
    if not source.text.strip("* "):
        return (words("Any other answer"),)
    return one_line(texts.rich(replace(source, text=source.text.replace("\\*", "*"))))
