"""A student's paper or key as a Word file."""

from __future__ import annotations

from collections.abc import Callable

from stepmark.assemble.exam import Exam
from stepmark.core.resources import TEMPLATES
from stepmark.document.paper import Script
from stepmark.render.docx.document import Word
from stepmark.render.latex import layout_texts

_GENERAL = {"paper": "sheet", "key": "scheme"}


def word_writer(exam: Exam, kind: str) -> Callable[[Script], bytes]:
    """What writes each student's `kind`, paper or key. A layout with no Word template gets the general one."""
    layout = f"{exam.layout}/{kind}"
    header, instructions = layout_texts(exam, kind)
    own = any((folder / f"docx/{layout}.xml.j2").is_file() for folder in (exam.folder / "templates", TEMPLATES))
    word = Word(exam.folder, size=12 if layout == "msbte/paper" else 11)

    def write(script: Script) -> bytes:
        return word.file(
            layout if own else _GENERAL[kind],
            f"{exam.subject} {script.code}".strip(),
            exam=exam,
            script=script,
            student=script.student,
            header_lines=header,
            instructions=instructions,
        )

    return write
