"""Settings as the fields of a form, and saving changed ones into their file with its comments kept.

A field is named for its key, as in `target`, or for a key inside it, as in `targets.CO2`. A list has commas.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from stepmark.core.errors import Place, StepmarkError, error
from stepmark.core.labels import folded
from stepmark.files.reading import read_text, shown_path
from stepmark.files.saving import save
from stepmark.files.yaml_patch import with_value
from stepmark.files.yaml_reader import parse_yaml
from stepmark.files.yaml_writer import Unquoted
from stepmark.load.spec import validate
from stepmark.report.settings import SETTINGS, AttainmentSpec, Settings, outcome_key, settings_file, settings_of

_LISTS = ("levels", "co_po", "programme_outcomes", "sheets")
_NEW_FILE = "# The rules for the attainment of course outcomes.\nformat: 1\n"


def attainment_fields(settings: Settings) -> dict[str, str]:
    """An outcome's field is blank unless it has a target of its own."""
    own = {f"targets.{name}": "" if cut == settings.target else str(cut) for name, cut in settings.targets.items()}
    levels = ", ".join(map(str, settings.levels))
    return {"target": str(settings.target), **own, "levels": levels, "basis": settings.basis}


def save_attainment(folder: Path, outcomes: Sequence[str], changes: Mapping[str, str]) -> None:
    """Save settings for one exam. A file in the folder above serves other exams too, so it is copied, not changed."""
    current = settings_file(folder)
    text = with_changes(read_text(current) if current else _NEW_FILE, changes, shown_path(current or folder))
    settings_of(checked(text, AttainmentSpec), {}, outcomes)
    save(folder / SETTINGS, text.encode())


def checked(text: str, model: type[AttainmentSpec]) -> AttainmentSpec:
    """The settings in a text that is yet to be saved, so its faults name no line."""
    try:
        return validate(*parse_yaml(text, ""), model)
    except StepmarkError as failure:
        raise StepmarkError(*(replace(fault, place=Place()) for fault in failure.faults)) from None


def with_changes(text: str, changes: Mapping[str, str | Sequence[str]], file: str) -> str:
    """The text of a settings file with these fields changed. A blank one is taken out."""
    for field, typed in changes.items():
        key, _, inner = field.partition(".")
        keys, value = parse_yaml(text, file)[0], _value(key, typed)
        if not isinstance(keys, dict):
            raise error(Place(file), "the file should hold `key: value` lines")
        held = keys.get(key)
        if not inner:
            text = with_value(text, (key,), value, file)
        elif not (held and isinstance(held, dict)):
            text = with_value(text, (key,), {inner: value} if value else {}, file)
        else:
            inner = next((name for name in held if outcome_key(folded(name)) == outcome_key(folded(inner))), inner)
            if value:
                text = with_value(text, (key, inner), value, file)
            else:
                text = with_value(text, (key,), {name: kept for name, kept in held.items() if name != inner}, file)
    return text


def _value(key: str, typed: str | Sequence[str]) -> Any:
    if not isinstance(typed, str):
        return list(typed)
    if key not in _LISTS:
        return _word(typed)
    if key == "co_po":
        return [_word(cell.strip(" -–") or "0") for cell in typed.split(",")]
    return [_word(part) for part in typed.split(",") if part.strip()]


def _word(typed: str) -> str:
    text = " ".join(typed.split())
    return Unquoted(text) if re.fullmatch(r"(0|[1-9][0-9]*)(\.[0-9]+)?", text) else text
