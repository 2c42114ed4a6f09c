"""Typesetting a class's papers, keys, answer sheet and examiner's book, in batches."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import accumulate, chain, repeat
from pathlib import Path

from stepmark.assemble.exam import Exam
from stepmark.build.collate import write_print_files
from stepmark.build.examiner import preload_book, typeset_book
from stepmark.build.job import KINDS, Job, Papers, batch_source, render, sheet_source
from stepmark.core.errors import BadInput, Fault, StepmarkError, located
from stepmark.document.answer_sheet import AnswerSheet
from stepmark.document.paper import Script
from stepmark.records.recording import digest
from stepmark.render.latex import Latex
from stepmark.typeset import pdfs
from stepmark.typeset.pdfs import Pages
from stepmark.typeset.tex_pool import TexPool, Typeset

# Students in each run of TeX; the last size repeats. Keys are slow, and must start while the rest are still sampled.
_BATCHES = {"answers": (7, 14, 20, 19, 24), "papers": (64, 64)}


def _batch_sizes(kind: str) -> Iterator[int]:
    return chain(_BATCHES[kind], repeat(_BATCHES[kind][-1]))


def preload_tex(pool: TexPool, exam: Exam, scratch: Path, students: int) -> None:
    """Starts the first runs of TeX, before there is anything to print."""
    latex = Latex(exam.folder, scratch)
    # A user's template need not work without students.
    with suppress(StepmarkError, BadInput):
        for kind in KINDS:
            source = batch_source(latex, exam, kind, ())
            for start in accumulate(_BATCHES[kind][:-1], initial=0):
                if start < students:
                    pool.preload(source)
        pool.preload(sheet_source(latex, exam, AnswerSheet()))
        preload_book(pool, exam)


def write_pdfs(job: Job, papers: Papers, pool: TexPool, meanwhile: Callable[[], None]) -> tuple[Fault, ...]:
    """Typesets only the pages that differ from those in the folder. Returns what TeX found untidy.

    `meanwhile` is called once the last paper is sampled, while TeX still runs.
    """
    exam, files, staged = job.exam, job.files, job.files.folder.staged
    latex, sheet = Latex(exam.folder, files.folder.scratch), AnswerSheet()
    # A rebuild typesets few students, and the figures of the others need no converting.
    probe = Latex(exam.folder, None) if files.earlier else latex
    students: list[tuple[str, str]] = []
    scripts: list[Script] = []
    fresh: dict[str, Pages] = {}

    def advance(kind: str, count: int) -> None:
        job.advance(count if kind == "answers" else 0)

    def submit(kind: str, batch: Mapping[str, Script]) -> None:
        source, digests = render(probe, exam, kind, list(batch.values()))
        stale = {name: digest for name, digest in zip(batch, digests, strict=True) if not files.keep(name, digest)}
        advance(kind, len(batch) - len(stale))
        if stale and probe is not latex:
            source = batch_source(latex, exam, kind, [batch[name] for name in stale])
        if stale:
            pool.submit(source, partial(finished, kind, stale))

    def finished(kind: str, stale: Mapping[str, str], result: Typeset) -> None:
        for name, pages in zip(stale, pdfs.split(result, [staged / name for name in stale]), strict=True):
            files.add(name, stale[name], pages.count)
            fresh[name] = pages
        advance(kind, len(stale))

    def sheet_finished(source: str, result: Typeset) -> None:
        pdfs.join([result.pdf], staged / "answer-sheet.pdf")
        files.add("answer-sheet.pdf", source)

    batches: dict[str, dict[str, Script]] = {kind: {} for kind in KINDS}
    sizes = {kind: _batch_sizes(kind) for kind in KINDS}
    full = {kind: next(sizes[kind]) for kind in KINDS}
    with located(exam.place):
        for paper, script in papers:
            sheet.add(paper)
            scripts.append(script)
            students.append((paper.student.id, paper.file))
            for kind, batch in batches.items():
                batch[f"{kind}/{paper.file}.pdf"] = script
                if len(batch) == full[kind]:
                    submit(kind, batch)
                    batches[kind], full[kind] = {}, next(sizes[kind])
        for kind, batch in batches.items():
            if batch:
                submit(kind, batch)
        source = sheet_source(latex, exam, sheet)
        if not files.keep("answer-sheet.pdf", digest([source])):
            pool.submit(source, partial(sheet_finished, digest([source])))
        typeset_book(job, scripts, pool)
        meanwhile()
        blemishes = pool.finish()
    write_print_files(job, students, fresh)
    return blemishes
