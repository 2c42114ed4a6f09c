"""Typesetting the top of a paper and of its key with a heading that is not yet saved. All this runs in a worker."""

from __future__ import annotations

import io
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from stepmark.assemble.exam import Exam, unsaved_exam
from stepmark.core.errors import BadInput, Fault, Faults, Place, StepmarkError, located
from stepmark.document.paper import Script, script_of
from stepmark.load.roster import Student
from stepmark.render.latex import Latex, inlines_tex, layout_texts
from stepmark.sampling.papers import ClassPapers
from stepmark.text.markdown import parse_inlines
from stepmark.typeset.engine import find_engine
from stepmark.typeset.tex_pool import typeset
from stepmark.workspace.choosing import Target, current_slots

TEXTS = (
    "institute",
    "programme",
    "semester",
    "title",
    "session",
    "session_code",
    "date",
    "duration",
    "subject",
    "code",
)
_PICTURE_WIDTH = 1100
# How much of the first page is shown.
_SHOWN = {"paper": 0.42, "key": 0.3}


@dataclass(frozen=True)
class Usual:
    """What the pattern, the course and the layout give for the parts of the heading that the exam leaves to them."""

    layout: str
    texts: dict[str, str]
    lists: dict[str, Sequence[str]]


@dataclass(frozen=True)
class Preview:
    """PNG pictures of the tops of the paper and the key. `unprinted` are the parts that the paper has no place for."""

    paper: bytes
    key: bytes
    unprinted: tuple[str, ...]
    warnings: tuple[Fault, ...]


def usual(path: Path, text: str) -> Usual:
    exam = unsaved_exam(path, text)
    header, for_examiners = layout_texts(exam, "key")
    lists = {"instructions": layout_texts(exam, "paper")[1], "examiner_instructions": for_examiners, "header": header}
    return Usual(exam.layout, {key: getattr(exam, key) for key in TEXTS}, lists)


def check(path: Path, text: str) -> Exam:
    """Read the exam, and refuse at their box any instructions whose maths cannot be printed."""
    exam, faults = unsaved_exam(path, text), []
    for key in ("instructions", "examiner_instructions"):
        try:
            for line in getattr(exam, key) or ():
                inlines_tex(parse_inlines(line))
        except BadInput as cause:
            faults.append(cause.at(Place(trail=(key,))))
    if faults:
        raise StepmarkError(*faults)
    return exam


def preview(target: Target, text: str, engine_name: str | None) -> Preview:
    exam, faults = check(target.exam, text), Faults()
    student = Student("101", "A Student")
    script = script_of(exam, next(iter(ClassPapers(current_slots(target), [student], "sample"))))
    # Only the top of the key is shown, and its answers are slow to typeset.
    first = script.sections[0]
    short = script if first.numbered else replace(script, sections=(replace(first, groups=first.groups[:1]),))
    engine, pictures = find_engine(engine_name, exam.folder), {}
    with tempfile.TemporaryDirectory(prefix="stepmark-", ignore_cleanup_errors=True) as scratch, located(Place()):
        latex = Latex(exam.folder, Path(scratch))
        for kind, shown in (("paper", script), ("key", short)):
            result = typeset(engine, Path(scratch, f"{kind}.tex"), _source(latex, exam, kind, shown), {}, Place())
            faults.extend(result.blemishes)
            pictures[kind] = _top_of(result.pdf, _SHOWN[kind])
    return Preview(pictures["paper"], pictures["key"], tuple(_unprinted(exam, short)), faults.found)


def _source(latex: Latex, exam: Exam, kind: str, script: Script) -> str:
    return latex.render(f"{exam.layout}/{kind}", exam=exam, scripts=[script], duplex=False)


def _unprinted(exam: Exam, script: Script) -> Iterator[str]:
    """The parts that are given, and without which the paper is the same. That holds for the user's layouts too."""
    latex = Latex(exam.folder, None)
    whole = _source(latex, exam, "paper", script)
    for key in ("logo", *TEXTS):
        without: dict[str, Any] = {key: None if key == "logo" else ""}
        if key.startswith("session") and exam.session == exam.session_code:
            without = {"session": "", "session_code": ""}
        if getattr(exam, key) and _source(latex, replace(exam, **without), "paper", script) == whole:
            yield key


def _top_of(pdf: Path, share: float) -> bytes:
    import pypdfium2

    with pypdfium2.PdfDocument(pdf.read_bytes()) as document:
        page, picture = document[0], io.BytesIO()
        below = page.get_height() * (1 - share)
        page.render(scale=_PICTURE_WIDTH / page.get_width(), crop=(0, below, 0, 0)).to_pil().save(picture, "PNG")
    return picture.getvalue()
