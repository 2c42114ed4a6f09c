"""The form for an exam's heading, instructions and logo."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from stepmark.assemble.exam import layouts_in
from stepmark.core.errors import BadInput, NotFound, Place, StepmarkError
from stepmark.files.yaml_writer import Inline, Keys
from stepmark.load.attachments import find_attachment
from stepmark.load.exam import ExamSpec
from stepmark.workspace import heading_preview
from stepmark.workspace.college import store_logo, tidy_logo
from stepmark.workspace.exams import OpenExam
from stepmark.workspace.form_saving import Outdated, changed_text
from stepmark.workspace.paths import confine
from stepmark.workspace.typed_form import TypedForm, filled
from stepmark.workspace.versions import digest, set_aside

_LISTS = ("instructions", "examiner_instructions", "header")


class HeadingForm:
    """An empty box leaves that part of the heading to the pattern, the course or the layout."""

    def __init__(self, exam: OpenExam) -> None:
        self._exam, self._folder = exam, exam.folder

    def version(self) -> str:
        """A digest of all that `save` may replace."""
        return digest(repr(_keys(self._exam.file().spec)).encode())

    def layouts(self) -> list[str]:
        return layouts_in(self._folder.root)

    def values(self) -> tuple[dict[str, Any], heading_preview.Usual]:
        """What the boxes hold at first, and what is printed for those that are empty."""
        file = self._exam.file()
        spec = file.spec
        bare = changed_text(file.path, file.text, _keys(spec), filled({"layout": _layout(spec)}))
        usual = self._folder.run(heading_preview.usual, file.path, bare)
        values: dict[str, Any] = {key: getattr(spec, key) for key in heading_preview.TEXTS}
        for key in _LISTS:
            own = getattr(spec, key)
            values |= {key: "\n".join(usual.lists[key] if own is None else own), f"own_{key}": own is not None}
        return values | {"logo": spec.logo or "", "layout": usual.layout}, usual

    def preview(self, values: Mapping[str, str], engine: str | None) -> heading_preview.Preview:
        return self._folder.run(heading_preview.preview, self._exam.target(), self._text(values), engine)

    def add_logo(self, data: bytes) -> str:
        """Keep an uploaded picture beside the exam, and return the name by which the form may use it."""
        picture, suffix = self._folder.run(tidy_logo, data)
        return store_logo(self._folder, self._exam.path.parent, picture, suffix)

    def logo(self, name: str) -> Path:
        try:
            path = find_attachment(self._exam.path, "figures", name)
            confine(self._folder.root, path, Place())
        except (BadInput, StepmarkError):
            raise NotFound(name) from None
        return path

    def save(self, values: Mapping[str, str]) -> None:
        """Save the heading, if it can be printed."""
        self._folder.run(heading_preview.check, self._exam.path, self._text(values))
        with self._exam.changing() as file:
            if (version := self.version()) != values.get("version"):
                if version != values.get("replace"):
                    raise Outdated(version)
                set_aside(self._folder.root, file.path)
            file.text = self._text(values)

    def _text(self, values: Mapping[str, str]) -> str:
        """The exam file as the form would have it."""
        form, file = TypedForm(values, self._folder.run), self._exam.file()
        changes: dict[str, Any] = {key: form.text(key) for key in (*heading_preview.TEXTS, "logo")}
        for key in _LISTS:
            own, lines = getattr(file.spec, key), form.lines(key)
            # A line that was folded in the file is the same line.
            same = own is not None and " ".join(own).split() == " ".join(lines).split() and "\n" in "".join(own)
            changes[key] = (own if same else _unnumbered(lines)) if form.text(f"own_{key}") else None
        if (layout := form.text("layout")) not in self.layouts():
            form.refuse("layout", "choose how the paper is to look")
        if changes["logo"]:
            try:
                self.logo(changes["logo"])
            except NotFound:
                form.refuse("logo", "the logo's file is no longer there. Choose it again, or remove it")
        form.raise_mistakes()
        after = _keys(file.spec.model_copy(update=changes))
        if layout != form.text("was.layout"):
            after["layout"] = layout
        return changed_text(file.path, file.text, _keys(file.spec), after)


def _unnumbered(lines: list[str]) -> list[str]:
    """The lines without the numbers or bullets that were pasted with them all. The paper numbers them itself."""
    bare = [re.sub(r"^(?:\(?[0-9]{1,2}\)|[0-9]{1,2}\.(?![0-9])|[•*-] ) *", "", line) for line in lines]
    return list(filter(None, bare)) if all(map(str.__ne__, bare, lines)) else lines


def _layout(spec: ExamSpec) -> str:
    return spec.layout if "layout" in spec.keys else ""


def _keys(spec: ExamSpec) -> Keys:
    """The keys that the form may change. An empty list is kept, as it prints none of the usual lines."""
    texts: Keys = {key: getattr(spec, key) or "" for key in (*heading_preview.TEXTS, "logo")}
    lists: Keys = {key: list(lines) or Inline([]) for key in _LISTS if (lines := getattr(spec, key)) is not None}
    return filled(texts | {"layout": _layout(spec)}) | lists
