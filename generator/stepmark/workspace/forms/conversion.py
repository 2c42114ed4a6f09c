"""A question file to its form's values and back. The file is the only store, and a form never damages it."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import yaml

from stepmark.core.errors import BadInput, Place, StepmarkError, error, located
from stepmark.files.names import is_device
from stepmark.files.yaml_patch import can_patch, patched
from stepmark.files.yaml_reader import Cursor, parse_yaml
from stepmark.files.yaml_writer import Inline, Keys, Unquoted, Value, plain_value
from stepmark.importers.values import slug
from stepmark.load.spec import FORMAT
from stepmark.workspace.forms.kind import Form, Values
from stepmark.workspace.forms.kinds import FORMS, form_for
from stepmark.workspace.forms.meaning import differences
from stepmark.workspace.forms.tags import tag_values, with_tags
from stepmark.workspace.forms.wording import storable
from stepmark.workspace.versions import numbered

# Keys that no field shows, and that a form leaves as they are.
_CARRIED = ("format", "id")
# What a form raises when a file's value is not of the shape that its field takes.
_WRONG_SHAPE = (LookupError, TypeError, AttributeError, ValueError, BadInput, StepmarkError)
_FILLERS = "a an and any are as at be by for from if in is it its of on or that the their this to what which with"
_NAME_WORDS, _NAME_LENGTH = 5, 40


@dataclass(frozen=True)
class Filled:
    """A form as it is filled in: `tags` are the fields that all forms share, and `own` those of its kind."""

    kind: str
    tags: Values
    own: Values


@dataclass(frozen=True)
class TextOnly:
    """Why no form can show a file, and the line that it is about."""

    reason: str
    line: int | None = None


def empty_form(kind: str, tags: Mapping[str, str]) -> Filled:
    """A new question's form. `tags` are keys of a question file."""
    return Filled(kind, tag_values(tags), FORMS[kind].to_values({}))


def form_with_tags_of(text: str, kind: str, own: Values) -> Filled:
    """A form that has a file's tags and picture, and other values of its own."""
    return Filled(kind, tag_values(_data(text)), own)


def open_form(text: str) -> Filled | TextOnly:
    """The file in its form, if what that form would write back means the same as the file."""
    try:
        data, at = parse_yaml(text, "")
    except StepmarkError as failure:
        return TextOnly("it has a mistake in its layout", failure.faults[0].place.line)
    if not isinstance(data, dict):
        return TextOnly("it does not hold a question")
    with suppress(yaml.YAMLError):
        if can_patch(text):
            return _shown_whole(data, at)
    return TextOnly("it is laid out in a way that a form could not keep")


def _shown_whole(data: dict[str, Any], at: Cursor) -> Filled | TextOnly:
    try:
        filled = _filled(form_for(data), data)
        shown = plain_value(keys_of(filled))
    except _WRONG_SHAPE:
        return TextOnly("it has a value that does not fit the form's fields")
    if lost := next(differences(_uncarried(data), shown), None):
        key = next(part for part in reversed(lost) if isinstance(part, str))
        return TextOnly(f"the form cannot show its `{key}` as it is written", _line_of(replace(at, trail=lost)))
    return filled


def _line_of(at: Cursor) -> int | None:
    """The line of a value, in a file that may have left out the list around a lone item."""
    unlisted = tuple(part for part in at.trail if part != 0)
    return at.lines.get(at.trail) or at.lines.get(unlisted) or at.place.line


def _data(text: str) -> dict[str, Any]:
    data = parse_yaml(text, "")[0]
    return data if isinstance(data, dict) else {}


def _uncarried(data: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if key not in _CARRIED}


def _filled(form: Form, data: Mapping[str, Any]) -> Filled:
    return Filled(form.name, tag_values(data), form.to_values(data))


def keys_of(filled: Filled) -> Keys:
    """The keys that a form stands for, without an id."""
    with located(Place()):
        keys = with_tags(filled.tags, FORMS[filled.kind].to_keys(filled.own))
    return {key: _storable(value) for key, value in keys.items()}


def _storable(value: Value) -> Value:
    if isinstance(value, Inline):
        return Inline(_storable(value.value))
    if isinstance(value, Mapping):
        return {key: _storable(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_storable, value))
    return storable(value).rstrip("\n") if isinstance(value, str) and not isinstance(value, Unquoted) else value


def file_text(filled: Filled, source: str, taken: Collection[str] | None = None) -> str:
    """The text of the file that was opened as `source`, with the form's changes.

    With `taken`, the names that are in use, the question gets a new id that is none of them.
    """
    data, after = _data(source), keys_of(filled)
    before = _as_the_form_spells(FORMS[filled.kind], _uncarried(data))
    if taken is not None:
        name = next(name for name in numbered(_name_for(after, filled.kind)) if name not in taken)
        after = {"format": FORMAT, "id": name, **after}
    # Should a change in place go wrong in some rare layout, the keys are written afresh.
    afresh: Keys = {key: [] for key in before}
    for old in (before, afresh):
        with suppress(yaml.YAMLError, StepmarkError):
            text = patched(source, old, after)
            if not any(differences(_uncarried(_data(text)), _uncarried(plain_value(after)))):
                return text
    raise error(Place(), "the form cannot write this question's file safely, so nothing was changed")


def _as_the_form_spells(form: Form, data: dict[str, Any]) -> Keys:
    """A file's keys as the form would write them. Those that it cannot show whole are empty, to be written afresh."""
    try:
        keys = keys_of(_filled(form, data))
    except _WRONG_SHAPE:
        keys = {}
    lost = {trail[0] for trail in differences(data, plain_value(keys))}
    kept = {key: value for key, value in keys.items() if key not in lost}
    return kept | {key: [] for key in data if key in lost}


def _name_for(keys: Keys, kind: str) -> str:
    """An id from the first words of the question, which is a file's name on any system."""
    text = re.sub(r"\{\{.*?\}\}|\\[A-Za-z]+", " ", str(keys.get("text", ""))[:2000])
    words = [word for word in slug(text).split("-") if word[1:] and not word.isdigit() and word not in _FILLERS.split()]
    name = "-".join(words[:_NAME_WORDS])
    if len(name) > _NAME_LENGTH:
        name = name[: _NAME_LENGTH + 1].rpartition("-")[0] or name[:_NAME_LENGTH]
    return name if name and not is_device(name) else f"{kind}-question"
