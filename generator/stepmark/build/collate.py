"""The print files: each student's pages, from wherever they are, in one file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from stepmark.build.job import Job, collections
from stepmark.records.recording import digest
from stepmark.typeset import pdfs
from stepmark.typeset.pdfs import Pages


def write_print_files(job: Job, students: Sequence[tuple[str, str]], fresh: Mapping[str, Pages]) -> None:
    """Collates each print file whose pages have changed.

    `students` has each one's id and file name, and `fresh` the pages that were just typeset.
    """
    files, root = job.files, job.files.folder.root
    for stem, kind, members in collections(job, students):
        names = [f"{kind}/{file}.pdf" for file in members]
        if not files.keep(f"{stem}.pdf", source := digest(files.records[name].source for name in names)):
            pages = {**_earlier_pages(job, kind), **fresh}
            wanted = [pages.get(name) or Pages(root / name, 0, files.records[name].pages) for name in names]
            pdfs.collate(wanted, files.folder.staged / f"{stem}.pdf")
            files.add(f"{stem}.pdf", source)


def _earlier_pages(job: Job, kind: str) -> dict[str, Pages]:
    """Where each student is in the earlier collated file. Pages taken from there share one copy of the fonts."""
    files, collated = job.files, f"print/{kind}.pdf"
    names = [f"{kind}/{file}.pdf" for file in job.printed]
    if not files.is_intact(collated) or not all(name in files.earlier for name in names):
        return {}
    if files.earlier[collated].source != digest(files.earlier[name].source for name in names):
        return {}
    pages, start = {}, 0
    for name in names:
        pages[name] = Pages(files.folder.root / collated, start, count := files.earlier[name].pages)
        start += count + count % 2
    return pages
