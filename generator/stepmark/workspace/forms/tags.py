"""The keys that every form shares: where the question is filed, its marks, its picture and its note."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from stepmark.core.errors import Fault
from stepmark.files.yaml_writer import Inline, Keys, Value
from stepmark.questions.spec import QuestionSpec
from stepmark.workspace.forms.kind import (
    Values,
    filled,
    number,
    picture_keys,
    picture_values,
    single,
    texts_of,
    to_fill,
)
from stepmark.workspace.forms.wording import FIGURE_NUMBER, typed, written

_TEXTS = ("subject", "topic", "course", "family")
_LISTS = ("co", "also_for", "keep_apart")


def tag_values(data: Mapping[str, Any]) -> Values:
    """The shared fields. The unit, level and marks are spelt as their controls need them, if they can be read."""
    values: Values = {key: ", ".join(texts_of(data.get(key))) for key in (*_TEXTS, *_LISTS)}
    values |= {key: _usual_spelling(key, single(data.get(key))) for key in ("unit", "bloom", "marks")}
    return values | {"note": typed(data.get("note")), "picture": picture_values(data.get("figure"))}


def _usual_spelling(key: str, text: str) -> str:
    try:
        value = getattr(QuestionSpec.model_validate({"marks": "1", "text": "", key: text}), key)
    except ValueError:
        return text
    return f"{float(value):g}" if key == "marks" else str(value)


def _listed(text: str) -> Value | None:
    items = [number(item) for item in re.split(r"[,;]", text) if item.strip()]
    return Inline(items) if items[1:] else next(iter(items), None)


def with_tags(values: Values, own: Keys) -> Keys:
    """A kind's own keys among the shared ones, in the order of a tidy file."""
    text = own.get("text")
    if values["picture"] and isinstance(text, str):
        text = text.replace(FIGURE_NUMBER, "{{ figure }}")
    head = filled(
        **{key: values[key].strip() for key in ("subject", "topic", "course")},
        unit=number(values["unit"]),
        co=_listed(values["co"]),
        bloom=values["bloom"],
        marks=number(values["marks"]),
        also_for=_listed(values["also_for"]),
        family=values["family"].strip(),
        keep_apart=_listed(values["keep_apart"]),
        text=text,
        figure=picture_keys(values["picture"]),
    )
    return head | {key: value for key, value in own.items() if key != "text"} | filled(note=written(values["note"]))


def missing_tags(keys: Keys) -> Iterator[Fault]:
    if "text" not in keys:
        yield to_fill("type the question", "text")
    elif FIGURE_NUMBER in str(keys["text"]):
        yield to_fill(f"add the picture that {FIGURE_NUMBER} stands for", "figure")
    if "marks" not in keys:
        yield to_fill("give the question its marks", "marks")
