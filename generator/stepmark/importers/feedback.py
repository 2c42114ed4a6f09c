"""What a source tells the student after an answer, as part of the key."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from decimal import Decimal

from stepmark.files.yaml_writer import Keys
from stepmark.importers.draft import Draft, Source
from stepmark.importers.rich import Items, Line, Para, Rich, bare_text, led, lines, words
from stepmark.importers.texts import Texts

_VERDICT = re.compile(
    r"(?i)(?:\W|your answer is|that.s|that is|this is|(?:in)?correct[ao]?|right|wrong|answer|yes|no|true|false"
    r"|very|good|well done|try again|sorry)*+"
)


def percent(credit: Decimal) -> str:
    return f"{round(credit, 1).normalize():f} %"


def explanation(draft: Draft, texts: Texts, labels: Iterable[Line], fill: Callable[[str], str] = str) -> list[Keys]:
    """The general feedback, then that on each response under its label. A bare "Correct!" is of no use in a key."""
    items: list[Keys] = []
    with texts.optional("the general feedback"):
        items += texts.items(texts.rich(draft.solution, fill))
    points: list[Rich] = []
    for label, response in zip(labels, draft.responses, strict=True):
        with texts.optional("the feedback on an answer"):
            said = texts.rich(response.feedback, fill)
            if any(span.kind == "picture" for line in lines(said) for span in line) or not _VERDICT.fullmatch(
                bare_text(said)
            ):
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
