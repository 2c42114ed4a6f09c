"""What the form for a kind of question has to supply, and the pieces that several forms share."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from stepmark.core.errors import Fault, Place
from stepmark.files.yaml_writer import Inline, Keys, Unquoted, Value
from stepmark.workspace.forms.wording import typed, written
from stepmark.workspace.preview import Preview, preview

Values = dict[str, Any]
# The seed of the preview that a form opens with.
FIRST_SEED = "1"
_FITS_A_LINE = 80


@dataclass(frozen=True)
class Form:
    """The form for one kind of question.

    `to_values` turns a file's data, as it is parsed, into what the page shows, and passes over what has no field.
    `to_keys` turns that back into the kind's own keys, however little is filled in. `missing` says what is still to be
    filled in, where the file's own faults would speak of keys. `preview` takes the values, the file's text, its path
    and a seed, and may choose the numbers and add faults of its own.
    """

    name: str
    to_values: Callable[[Mapping[str, Any]], Values]
    to_keys: Callable[[Values], Keys]
    missing: Callable[[Values], Iterable[Fault]] = lambda values: ()
    preview: Callable[[Values, str, Path, str], Preview] = lambda values, text, path, seed: preview(
        text, path, seed, {}
    )


def to_fill(message: str, *trail: str | int) -> Fault:
    """What is still to be filled in, at the field that writes this trail."""
    return Fault(Place(trail=trail), message)


def filled(**keys: Value | None) -> Keys:
    """The keys that have a value."""
    return {key: value for key, value in keys.items() if value is not None and value not in ("", [], {})}


def number(text: str) -> str:
    """A typed number, to be written without quotes. Anything else stays text, for its fault to be found."""
    text = text.strip()
    return Unquoted(text) if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text) else text


def texts_of(value: Any) -> list[str]:
    """A key's one text, or its list of them."""
    return [single(item) for item in value] if isinstance(value, list) else [single(value)] if value else []


def single(value: Any) -> str:
    """A key's text, which is empty if the key is missing."""
    if not isinstance(value, str | None):
        raise TypeError("one value was expected")
    return value or ""


def is_true(value: Any) -> bool:
    return single(value).lower() in ("true", "yes")


def row(texts: Sequence[str]) -> Value:
    """Texts between brackets if they fit on a line, and else one under another."""
    fits = sum(len(text) + 2 for text in texts) <= _FITS_A_LINE and not any("\n" in text for text in texts)
    return Inline(list(texts)) if fits else list(texts)


def picture_values(figure: Any) -> Values | None:
    """A `figure` that is a file, as the picture control shows it."""
    keys = {"file": figure} if isinstance(figure, str) else figure or {}
    if not keys.get("file"):
        return None
    return {"file": single(keys["file"]), "caption": typed(keys.get("caption")), "width": single(keys.get("width"))}


def picture_keys(picture: Values | None) -> Value | None:
    if not picture:
        return None
    keys = filled(file=picture["file"], width=picture["width"], caption=written(picture["caption"]))
    return Inline(keys) if len(repr(keys)) <= _FITS_A_LINE + 20 else keys
