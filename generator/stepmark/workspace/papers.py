"""A folder of papers: its files, a picture of a page, and more papers from its own copies."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO

from stepmark.build.attendance import expected_students
from stepmark.build.build import BuildReport, Options, Progress, build
from stepmark.build.reopening import exam_copy, kept_exam
from stepmark.core.errors import NotFound, Place, StepmarkError, error
from stepmark.load.class_list.options import ListOptions
from stepmark.load.class_list.reading import read_class_list
from stepmark.load.roster import Roster, roster_of
from stepmark.mark.marking import Marking
from stepmark.mark.returning import COLLATED, RETURNS
from stepmark.records.folder import MANIFEST
from stepmark.records.manifest import QuestionRecord, StudentRecord, read_manifest
from stepmark.records.marks.log import LOG
from stepmark.records.marks.marks import WORKBOOK
from stepmark.records.marks.store import STORE
from stepmark.report.settings import SETTINGS
from stepmark.workspace.contents import exam_files, manifest_in, output_of
from stepmark.workspace.exam_file import ExamFile
from stepmark.workspace.folder import Runner, WorkingFolder
from stepmark.workspace.paths import inside, is_inside

_REPORTS = ("report/profile.pdf", "report/results.pdf")
_PICTURE_WIDTH = 720


class BuiltPapers:
    """The folder of papers that is called `name`. Only the files that Stepmark wrote there are ever given out."""

    def __init__(self, folder: WorkingFolder, name: str) -> None:
        self.folder, self.name, self.path = folder, name, inside(folder.root, name)
        if not (manifest := manifest_in(inside(self.path, MANIFEST).parent)):
            raise NotFound(name)
        self.manifest = manifest

    @property
    def stands_alone(self) -> bool:
        """Whether more papers can be made from the folder alone."""
        return bool(exam_copy(self.manifest, self.path)) and not self.manifest.demo

    def exam(self) -> str | None:
        """The name of the exam file that is built into the folder, if it is there and can be opened."""
        root = self.folder.root
        for exam in exam_files(root):
            if output_of(root, exam) == self.path:
                with suppress(StepmarkError):
                    return self.folder.name(ExamFile(root, exam).path)
        return None

    def files(self) -> Iterator[str]:
        """The names of the files that are there. A manifest can be edited, so its names are checked too."""
        for name in dict.fromkeys((*self.manifest.files, MANIFEST, WORKBOOK, STORE, LOG, SETTINGS, *_REPORTS)):
            if ".." not in name and is_inside(self.path, self.path / name) and (self.path / name).is_file():
                yield name

    def file(self, name: str) -> Path:
        path = inside(self.path, name)
        is_returned = name == COLLATED or (path.parent == self.path / RETURNS and path.suffix == ".pdf")
        if not (is_returned or name in (*self.manifest.files, *_REPORTS)) or not path.is_file():
            raise NotFound(name)
        return path

    def picture(self, name: str, index: int) -> bytes:
        """One page of a PDF as a PNG."""
        if (path := self.file(name)).suffix != ".pdf":
            raise NotFound(name)
        return self.folder.run(_page_picture, path, index)

    def workbook(self, run: Runner) -> Path:
        """The workbook of marks, once `run` has brought it up to date."""
        return run(_update_workbook, self.path)

    def write_zip(self, file: IO[bytes], run: Runner) -> None:
        """Pack the folder, once `run` has brought its workbook up to date."""
        if (self.path / STORE).exists():
            # A workbook that is open or faulty goes as it is: the marks file beside it has what it lacks.
            with suppress(StepmarkError):
                self.workbook(run)
        # PDFs are compressed already.
        with zipfile.ZipFile(file, "w", strict_timestamps=False) as whole:
            for name in self.files():
                whole.write(self.path / name, f"{self.path.name}/{name}")

    def extend(self, late: str, spares: int, engine: str | None, progress: Progress, run: Runner) -> BuildReport:
        """Bring the folder up to date from its own copies, with papers for the students typed in `late`."""
        return run(_extend, self.path, late, Options(engine=engine, spares=spares, progress=progress))

    def paper_of(self, student: str) -> StudentRecord:
        if not (found := [record for record in self.manifest.students if record.id == student]):
            raise NotFound(student)
        return found[0]

    def redrawable(self, student: str) -> list[QuestionRecord]:
        """The questions of a student's paper that are not the same on every draw."""
        on_all = set.intersection(*({asked.id for asked in paper.questions} for paper in self.manifest.students))
        questions = self.paper_of(student).questions
        return [asked for asked in questions if asked.given or asked.hidden or asked.id not in on_all]

    def redraw(
        self, student: str, question: str, code: str, engine: str | None, progress: Progress, run: Runner
    ) -> BuildReport:
        """Draw a student's paper afresh, or one `question` of it, if the paper's code is still `code`."""
        request = f"{student}:{question}" if question else student
        return run(_redraw, self.path, student, code, Options(engine=engine, redraw=[request], progress=progress))


def _redraw(folder: Path, student: str, code: str, options: Options) -> BuildReport:
    if not any((paper.id, paper.code) == (student, code) for paper in read_manifest(folder / MANIFEST).students):
        raise error(Place(), f"the paper of {student} was replaced after that page was opened, so it was left as it is")
    return build(kept_exam(folder), None, folder, options)


def _update_workbook(folder: Path) -> Path:
    return Marking(folder).update_workbook().path


def _extend(folder: Path, late: str, options: Options) -> BuildReport:
    roster = None
    if late.strip():
        sitting = expected_students(read_manifest(folder / MANIFEST).students)
        reading = read_class_list(late.encode(), "", ListOptions())
        if passed := [entry for entry in reading.entries if entry.passed]:
            raise error(Place(line=passed[0].line), "this is not a number and a name, such as `161 Asha Patil`")
        added, taken = roster_of(reading).students, {student.id.casefold() for student in sitting}
        for student in added:
            if student.id.casefold() in taken:
                raise error(Place(), f"{student.id} has a paper already. Give only the students who have none")
        roster = Roster((*sitting, *added))
    return build(kept_exam(folder), roster, folder, options)


def _page_picture(pdf: Path, index: int) -> bytes:
    import pypdfium2

    with pypdfium2.PdfDocument(pdf.read_bytes()) as document:
        page, picture = document[min(index, len(document) - 1)], io.BytesIO()
        page.render(scale=_PICTURE_WIDTH / page.get_width(), grayscale=True).to_pil().save(picture, "PNG")
    return picture.getvalue()
