"""Writing a class's papers, keys, answer sheet and examiner's book as TeX sources."""

from __future__ import annotations

import re
import shutil
from pathlib import Path

from stepmark.build.examiner import write_book_sources
from stepmark.build.job import KINDS, Job, Papers, collections, render, sheet_source
from stepmark.core.errors import located
from stepmark.document.answer_sheet import AnswerSheet
from stepmark.document.paper import Script
from stepmark.records.built_files import BuiltFiles
from stepmark.records.recording import digest
from stepmark.render.latex import Latex


def write_sources(job: Job, papers: Papers) -> None:
    """Write the sources. Each folder holds the figures that its own need, so that it can be sent on alone.

    PDFs of an earlier build stay for as long as they match the sources.
    """
    exam, files, staged = job.exam, job.files, job.files.folder.staged
    writers = {kind: Latex(exam.folder, staged / kind) for kind in KINDS}
    sheet, scripts, students = AnswerSheet(), dict[str, Script](), list[tuple[str, str]]()
    held: list[str] = []

    def write(stem: str, text: str, source: str) -> None:
        if files.is_held(f"{stem}.tex"):
            files.keep(f"{stem}.tex", source)
            held.append(f"{stem}.tex")
        else:
            files.write(f"{stem}.tex", text.encode(), source)
        files.keep(f"{stem}.pdf", source)

    with located(exam.place):
        for paper, script in papers:
            scripts[paper.file] = script
            students.append((paper.student.id, paper.file))
            sheet.add(paper)
            for kind, template in KINDS.items():
                text = writers[kind].render(f"{exam.layout}/{template}", exam=exam, scripts=[script], duplex=False)
                write(f"{kind}/{paper.file}", text, render(writers[kind], exam, kind, [script])[1][0])
            job.advance(1)
        for stem, kind, members in collections(job, students):
            text, digests = render(writers[kind], exam, kind, [scripts[file] for file in members])
            write(stem, text, digest(digests))
            if (figures := Path(staged, kind, "figures")).exists():
                shutil.copytree(figures, staged / "print" / "figures", dirs_exist_ok=True)
        text = sheet_source(Latex(exam.folder, staged), exam, sheet)
        write("answer-sheet", text, digest([text]))
        write_book_sources(job, list(scripts.values()))
    for name in files.folder.staged_files():
        if name not in files.records:
            files.add(name)
    for name in held:
        _keep_figures(files, name)


def _keep_figures(files: BuiltFiles, source: str) -> None:
    """Keep the figures of a source that stays as it was issued, though they may no longer be drawn."""
    text = (files.folder.root / source).read_text("utf-8", errors="replace")
    for figure in re.findall(r"figures/[0-9a-f]{16}\.[a-z]{3}", text):
        name = f"{source.partition('/')[0]}/{figure}"
        if name not in files.records and files.is_intact(name):
            files.records[name] = files.earlier[name]
