"""Whether two spellings of a question mean the same."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import ValidationError

from stepmark.files.yaml_reader import Trail
from stepmark.questions.spec import QuestionSpec
from stepmark.workspace.forms.wording import prints_alike


def differences(first: Mapping[str, Any], second: Mapping[str, Any]) -> Iterator[Trail]:
    """The places where two questions' data differ in meaning. Short forms, defaults and wrapping do not count.

    The keys that `second` lacks come first.
    """
    for key in sorted({**first, **second}, key=lambda key: key in second):
        if repr(first.get(key)) == repr(second.get(key)):
            continue
        try:
            found = list(_differences(_in_full(first, key), _in_full(second, key), (key,)))
        except ValidationError:
            found = list(_differences(first.get(key), second.get(key), (key,)))
        yield from [(key,)] if found and key not in second else found


def _in_full(data: Mapping[str, Any], key: str) -> Any:
    """A key's value as Stepmark reads it, with its short forms written out and its defaults filled in."""
    spec = QuestionSpec.model_validate({"marks": "0", "text": "", **({key: data[key]} if key in data else {})})
    return spec.model_dump(by_alias=True, warnings=False).get(key)


def _differences(first: Any, second: Any, trail: Trail) -> Iterator[Trail]:
    if isinstance(first, dict) and isinstance(second, dict):
        # The order of givens is that in which they are drawn.
        if trail == ("given",) and first.keys() == second.keys() and list(first) != list(second):
            yield trail
        for key in {**first, **second}:
            yield from _differences(first.get(key), second.get(key), (*trail, key))
    elif isinstance(first, list | tuple) and isinstance(second, list | tuple):
        for index, pair in enumerate(zip(first, second, strict=False)):
            yield from _differences(*pair, (*trail, index))
        if len(first) != len(second):
            yield (*trail, min(len(first), len(second)))
    # A value with a mistake is not written out in full, so it may still have these two short forms.
    elif isinstance(first, list) and len(first) == 1 and isinstance(second, dict):
        yield from _differences(first[0], second, (*trail, 0))
    elif isinstance(first, str) and isinstance(second, dict) and trail[-1] == "figure":
        yield from _differences({"file": first}, second, trail)
    elif not (prints_alike(first, second) if type(first) is type(second) is str else str(first) == str(second)):
        yield trail
