"""Making the examiner's book."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from stepmark.assemble.exam import Exam
from stepmark.build.job import Job
from stepmark.document.examiner_book import book_questions, volumes
from stepmark.document.paper import Script
from stepmark.records.recording import digest
from stepmark.render.latex import Latex, layout_texts
from stepmark.typeset import pdfs
from stepmark.typeset.tex_pool import TexPool, Typeset

BOOK = "print/examiner"


@dataclass(frozen=True)
class _Sources:
    """The TeX of each volume, and the writer that has named its figures but not yet converted them."""

    volumes: Sequence[str]
    latex: Latex


def _sources(exam: Exam, scripts: Sequence[Script]) -> _Sources:
    # The user's templates serve only if the book's is among them. The others may need the commands of their layout.
    has_own = (exam.folder / "templates/latex/examiner.tex.j2").is_file()
    latex = Latex(exam.folder if has_own else None, None)
    header, instructions = layout_texts(exam, "key", scripts[:1])
    parts = volumes(book_questions(scripts))
    common = {"exam": exam, "scripts": scripts, "header": header, "instructions": instructions, "duplex": True}
    texts = [
        latex.render("examiner", questions=questions, volume=number, volumes=len(parts), **common)
        for number, questions in enumerate(parts, 1)
    ]
    return _Sources(texts, latex)


def preload_book(pool: TexPool, exam: Exam) -> None:
    """Start a TeX on the book's preamble, which does not depend on the class."""
    pool.preload(_sources(exam, ()).volumes[0])


def typeset_book(job: Job, scripts: Sequence[Script], pool: TexPool) -> None:
    """Have the pool typeset the book, unless the folder's is still right. It is staged when the pool finishes."""
    files, sources = job.files, _sources(job.exam, scripts)
    if files.keep(f"{BOOK}.pdf", source := digest(sources.volumes)):
        return
    done: dict[int, Typeset] = {}

    def finished(number: int, result: Typeset) -> None:
        done[number] = result
        if len(done) == len(sources.volumes):
            count = pdfs.bind([done[index] for index in sorted(done)], files.folder.staged / f"{BOOK}.pdf")
            files.add(f"{BOOK}.pdf", source, count)

    sources.latex.pictures.write(files.folder.scratch)
    for number, text in enumerate(sources.volumes):
        pool.submit(text, partial(finished, number))


def write_book_sources(job: Job, scripts: Sequence[Script]) -> None:
    """Write the TeX of each volume. A PDF of an earlier build stays if it matches."""
    files, sources = job.files, _sources(job.exam, scripts)
    source = digest(sources.volumes)
    sources.latex.pictures.write(files.folder.staged / "print")
    for number, text in enumerate(sources.volumes, 1):
        files.write(f"{BOOK}-{number}.tex" if number > 1 else f"{BOOK}.tex", text.encode(), source)
    files.keep(f"{BOOK}.pdf", source)
