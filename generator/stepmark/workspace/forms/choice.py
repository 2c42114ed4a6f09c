"""The form for a multiple-choice question.

A file's `options` have one that is right. With several, the options are part of the wording, and the answer names them.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from stepmark.core.errors import Fault, listed
from stepmark.core.labels import letter
from stepmark.files.yaml_writer import Keys, Value
from stepmark.load.spec import as_list
from stepmark.text.pointing import NAMES_AN_OPTION, naming_of
from stepmark.workspace.forms.kind import (
    Form,
    Values,
    filled,
    is_true,
    picture_keys,
    picture_values,
    row,
    single,
    texts_of,
    to_fill,
)
from stepmark.workspace.forms.wording import FIGURE_NUMBER, typed, written

_SEVERAL = "\n\nSelect one or more:\n\n"
_RIGHT_ONES = re.compile(r"\*\*Answer: ((?:\([A-Z]\)(?:, | and )?)+)\*\*(?:\n\n|$)")


def has_lettered_options(data: Mapping[str, Any]) -> bool:
    """Whether this form wrote the file's options into its wording."""
    return _SEVERAL in str(data.get("text")) and "**Answer: (" in str(data.get("answer"))


def _to_values(data: Mapping[str, Any]) -> Values:
    answer = data.get("answer") or [{}]
    explained = {"passage": answer} if isinstance(answer, str) else as_list(answer)[0]
    text, explanation, keys = single(data.get("text")), single(explained.get("passage")), data.get("options") or {}
    options, right = texts_of(keys.get("listed") or keys.get("wrong")), []
    keep_order = "listed" in keys or not is_true(keys.get("shuffle", "true"))
    if "right" in keys:
        right = [int(keys.get("place", 1)) - 1]
        options.insert(right[0], keys["right"])
    elif not keys and _SEVERAL in text and (named := _RIGHT_ONES.match(explanation)):
        text, _, lettered = text.rpartition(_SEVERAL)
        options, explanation = re.split(r"(?:^|\n\n)\([A-Z]\) ", lettered)[1:], explanation[named.end() :]
        right = [ord(label) - ord("A") for label in re.findall("[A-Z]", named[1])]
    return {
        "text": typed(text),
        "options": [{"text": typed(option), "right": index in right} for index, option in enumerate(options)],
        "keep_order": keep_order and "listed" not in keys,
        "no_answer": is_true(data.get("no_answer")),
        "illustrated": "figure" in data,
        "explanation": typed(explanation),
        "picture": picture_values(explained.get("figure")),
    }


def _offered(values: Values) -> tuple[list[str], list[int]]:
    """The options that have been typed, and the places of the right ones among them."""
    options = [(text, option["right"]) for option in values["options"] if (text := written(option["text"]))]
    return [text for text, _ in options], [index for index, (_, right) in enumerate(options) if right]


def _label(index: int) -> str:
    return f"({letter(index).upper()})"


def _to_keys(values: Values) -> Keys:
    text, explanation = written(values["text"]), written(values["explanation"])
    (options, right), keys = _offered(values), Keys()
    if right[1:]:
        if values["illustrated"] and FIGURE_NUMBER not in text:
            # Left to itself, the reference would follow the last option.
            text += f" Refer {FIGURE_NUMBER}."
        text += _SEVERAL + "\n\n".join(f"{_label(index)} {option}" for index, option in enumerate(options))
        explanation = f"**Answer: {listed(map(_label, right))}**\n\n{explanation}".rstrip()
    elif right:
        wrong = [option for index, option in enumerate(options) if index not in right]
        keys["options"] = {"right": options[right[0]], "wrong": row(wrong), **_order(values, options, right[0])}
    else:
        keys = filled(no_answer=values["no_answer"] or None, options=filled(listed=row(options) if options else None))
    figure = picture_keys(values["picture"])
    answer: Value = filled(passage=explanation, figure=figure) if figure else explanation
    return filled(text=text, **keys, answer=answer)


def _order(values: Values, options: list[str], right: int) -> Keys:
    """The keys that fix the order, if that is asked for, or if letters in the wording would else mean other options."""
    # A file that is shuffled counts its letters from the right option.
    names_others = any(map(naming_of, options)) and (right > 0 or naming_of(options[0]))
    names_right = right > 0 and NAMES_AN_OPTION.search(values["explanation"])
    return {"shuffle": False, "place": right + 1} if values["keep_order"] or names_others or names_right else {}


def _missing(values: Values) -> Iterator[Fault]:
    options, right = _offered(values)
    typed_up_to = values["options"][: len(options)]
    if len(options) < 2:
        yield to_fill("type two options or more", "options")
    elif not all(option["text"].strip() for option in typed_up_to):
        yield to_fill("fill in the empty option, or remove it", "options")
    elif not right and not values["no_answer"]:
        yield to_fill("tick the right option", "options")
    elif not right and (values["explanation"].strip() or values["picture"]):
        yield to_fill("tick the right option, since there is an explanation", "options")
    elif len({" ".join(option.split()) for option in options}) < len(options):
        yield to_fill("two options are the same", "options")


CHOICE = Form("choice", _to_values, _to_keys, _missing)
