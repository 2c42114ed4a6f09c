"""What a build has to print, and its TeX."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from stepmark.assemble.exam import Exam
from stepmark.document.answer_sheet import AnswerSheet
from stepmark.document.paper import Script
from stepmark.records.built_files import BuiltFiles
from stepmark.records.recording import digest
from stepmark.render.latex import Latex
from stepmark.sampling.papers import Paper

Papers = Iterable[tuple[Paper, Script]]
# The output folder of each kind of document, and its template.
KINDS = {"answers": "key", "papers": "paper"}


@dataclass(frozen=True)
class Job:
    """What the writers of one build share.

    `printed` has the file names of the earlier build's students, in the order of its collated files.
    `advance` is called with the number of students just finished.
    """

    exam: Exam
    files: BuiltFiles
    spares: Collection[str]
    printed: Sequence[str]
    advance: Callable[[int], None]


def batch_source(latex: Latex, exam: Exam, kind: str, scripts: Sequence[Script]) -> str:
    return latex.render(f"{exam.layout}/{KINDS[kind]}", exam=exam, scripts=scripts, duplex=True)


def render(latex: Latex, exam: Exam, kind: str, scripts: Sequence[Script]) -> tuple[str, list[str]]:
    """The source of a batch, and for each student a digest of all the TeX that makes their pages."""
    source = batch_source(latex, exam, kind, scripts)
    head, _, body = source.rpartition(r"\begin{document}")
    *pieces, tail = body.split(r"\smfinish")
    if len(pieces) == len(scripts):
        frame = digest((head, tail))
        return source, [digest((frame, piece.strip())) for piece in pieces]
    # A user's template may hide \smfinish in a command of its own.
    if len(scripts) == 1:
        return source, [digest([source])]
    return source, [render(latex, exam, kind, [script])[1][0] for script in scripts]


def collections(job: Job, papers: Sequence[tuple[str, str]]) -> Iterator[tuple[str, str, list[str]]]:
    """From each student's id and file name: each collated file, its kind, and the file names that it gathers."""
    for kind in KINDS:
        yield f"print/{kind}", kind, [file for _, file in papers]
    if spares := [file for student, file in papers if student in job.spares]:
        yield "print/spares", "papers", spares


def sheet_source(latex: Latex, exam: Exam, sheet: AnswerSheet) -> str:
    return latex.render("answer-sheet", exam=exam, tables=list(sheet.tables.values()))
