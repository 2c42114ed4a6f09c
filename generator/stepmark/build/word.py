"""Writing each student's paper and key as Word files too."""

from __future__ import annotations

import hashlib

from stepmark.build.job import KINDS, Job, Papers
from stepmark.core.errors import located
from stepmark.render.docx.exam import word_writer


def with_word_files(job: Job, papers: Papers) -> Papers:
    """Write each paper's Word files and pass it on. One that was edited stays until its paper or key changes."""
    files = job.files
    writers = {folder: word_writer(job.exam, kind) for folder, kind in KINDS.items()}
    for paper, script in papers:
        for folder, write in writers.items():
            with located(job.exam.place):
                data = write(script)
            name, source = f"{folder}/{paper.file}.docx", hashlib.sha256(data).hexdigest()
            if not files.keep_even_if_edited(name, source):
                files.write(name, data, source)
        yield paper, script
