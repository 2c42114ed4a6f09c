"""A student's paper or key as a Word file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from stepmark.assemble.exam import Exam
from stepmark.core.resources import TEMPLATES
from stepmark.document.paper import Script
from stepmark.render.docx.document import Word
from stepmark.render.latex import Latex

_GENERAL = {"paper": "sheet", "key": "scheme"}


def word_writer(exam: Exam, kind: str) -> Callable[[Script], bytes]:
    """What writes each student's `kind`, paper or key. A layout with no Word template gets the general one."""
    layout = f"{exam.layout}/{kind}"
    # The LaTeX layout, which may be the user's, holds the only copy of the header lines and the instructions.
    # With no students and no logo, filling it in writes no picture.
    texts = Latex(exam.folder, exam.folder).variables(layout, exam=replace(exam, logo=None), scripts=[], duplex=False)
    header, instructions = texts.get("header", exam.header), texts.get("instructions")
    if "instructions" not in texts:
        instructions = exam.instructions if kind == "paper" else exam.examiner_instructions
    own = any((folder / f"docx/{layout}.xml.j2").is_file() for folder in (exam.folder / "templates", TEMPLATES))
    word = Word(exam.folder, size=12 if layout == "msbte/paper" else 11)

    def write(script: Script) -> bytes:
        return word.file(
            layout if own else _GENERAL[kind],
            f"{exam.subject} {script.code}".strip(),
            exam=exam,
            script=script,
            student=script.student,
            header_lines=header or (),
            instructions=instructions or (),
        )

    return write
