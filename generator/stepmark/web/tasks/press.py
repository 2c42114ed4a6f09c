"""Work that typesets or opens PDFs."""

from __future__ import annotations

import io
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from stepmark.core.errors import Fault, Place, error

if TYPE_CHECKING:
    from stepmark.build.build import BuildReport, Progress

_PICTURE_WIDTH = 720


@dataclass(frozen=True)
class Refused:
    """Why a build would alter papers that were issued."""

    reasons: tuple[Fault, ...]


def build(exam: Path, **options: Any) -> object:
    """A BuildReport, or Refused."""
    from stepmark.api.build import build_exam
    from stepmark.build.audit import Refusal

    try:
        return build_exam(exam, **options)
    except Refusal as refusal:
        return Refused(refusal.faults[:-1])


def extend(folder: Path, late: str, spares: int, engine: str | None, progress: Progress) -> BuildReport:
    """Bring a folder up to date from its own copies, with papers for the students typed in `late`."""
    from stepmark.build import build as builds
    from stepmark.build.reopening import kept_exam
    from stepmark.load.roster import Roster, Student
    from stepmark.records.folder import MANIFEST
    from stepmark.records.manifest import read_manifest
    from stepmark.web.tasks.roster import read_list

    roster = None
    if late.strip():
        issued = read_manifest(folder / MANIFEST).students
        sitting = [
            Student(paper.id, paper.name, anonymous=paper.anonymous)
            for paper in issued
            if not (paper.spare or paper.dropped)
        ]
        added, taken = read_list(late.encode(), "").students, {student.id.casefold() for student in sitting}
        for student in added:
            if student.id.casefold() in taken:
                raise error(Place(), f"{student.id} has a paper already. Give only the students who have none")
        roster = Roster((*sitting, *added))
    return builds.build(
        kept_exam(folder), roster, folder, builds.Options(engine=engine, spares=spares, progress=progress)
    )


def page_picture(pdf: Path, index: int) -> bytes:
    import pypdfium2

    with pypdfium2.PdfDocument(pdf.read_bytes()) as document:
        page, picture = document[min(index, len(document) - 1)], io.BytesIO()
        page.render(scale=_PICTURE_WIDTH / page.get_width(), grayscale=True).to_pil().save(picture, "PNG")
    return picture.getvalue()
