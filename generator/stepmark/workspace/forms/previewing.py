"""The preview beside a form, which shows as much of an unfinished question as can be shown."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from stepmark.core.errors import Fault
from stepmark.files.yaml_writer import Keys, yaml_text
from stepmark.workspace.forms.conversion import Filled, file_text, keys_of
from stepmark.workspace.forms.kinds import FORMS
from stepmark.workspace.forms.tags import missing_tags
from stepmark.workspace.preview import Preview, preview

_MARKS = ("marks",)


@dataclass(frozen=True)
class FormPreview:
    """`missing` is what is still to be filled in. The faults that only follow from that are left out of `shown`."""

    shown: Preview
    missing: tuple[Fault, ...]


def preview_form(filled: Filled, source: str, path: Path, seed: str, total: str = "") -> FormPreview:
    """Work one variant of the question as the form has it. `path` is where it is or will be saved.

    `total` is what the answer's marks come to so far. An answer that is only short of the question's marks is shown.
    """

    def worked(tags: dict[str, str]) -> Preview:
        text = file_text(replace(filled, tags=filled.tags | tags), source)
        return FORMS[filled.kind].preview(filled.own, text, path, seed)

    keys, shown = keys_of(filled), worked({})
    missing = tuple(_missing(filled, keys))
    unfinished = {fault.place.trail[:1] for fault in missing} | {(), _MARKS} if missing else set()
    faults = tuple(fault for fault in shown.faults if fault.place.trail[:1] not in unfinished)
    if not shown.question and total and total != filled.tags["marks"] and (so_far := worked({"marks": total})).question:
        # The marks are all that is wrong, and are likely to come right as the answer is typed.
        shown, missing, faults = so_far, (*missing, *faults), ()
    if not shown.question and missing and not faults:
        shown = _wording_alone(keys, path, seed)
    return FormPreview(replace(shown, faults=faults), missing)


def _missing(filled: Filled, keys: Keys) -> Iterator[Fault]:
    """What is still to be filled in. The marks come last, since they follow from the answer."""
    lacking = list(missing_tags(keys))
    yield from (fault for fault in lacking if fault.place.trail != _MARKS)
    yield from FORMS[filled.kind].missing(filled.own)
    yield from (fault for fault in lacking if fault.place.trail == _MARKS)


def _wording_alone(keys: Keys, path: Path, seed: str) -> Preview:
    """The question and its picture, before there is an answer."""
    asked: Keys = {key: keys[key] for key in ("marks", "text", "figure", "given") if key in keys}
    if not asked.keys() & {"text", "figure"}:
        return Preview(())
    shown = preview(yaml_text({"marks": 1, "text": "…", **asked, "no_answer": True}), path, seed, {})
    return replace(shown, varies=False)
