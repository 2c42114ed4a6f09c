"""Cutting a batch into one PDF for each student, and gathering students' pages for the printer."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from stepmark.core.errors import Place, error
from stepmark.typeset.pdfreader import PdfReader
from stepmark.typeset.pdfwriter import new_pdf
from stepmark.typeset.tex_pool import Typeset

Opener = Callable[[Path], PdfReader]


@dataclass(frozen=True)
class Pages:
    """One student's own pages in a PDF."""

    file: Path
    start: int
    count: int


def split(batch: Typeset, targets: Sequence[Path], opened: Opener = PdfReader) -> list[Pages]:
    """Returns where each target's pages are in the batch. A blank that pads them to whole sheets is left out."""
    with closing(opened(batch.pdf)) as source:
        if len(batch.pages) != len(targets) or sum(padded for _, padded in batch.pages) != len(source.pages):
            raise error(Place(), r"the pages do not add up. A template must end each student with \smfinish")
        found, start = [], 0
        for target, (own, padded) in zip(targets, batch.pages, strict=True):
            with new_pdf(target) as part:
                part.add(source, source.pages[start : start + own])
            found.append(Pages(batch.pdf, start, own))
            start += padded
    return found


def join(parts: Sequence[Path], target: Path) -> None:
    with new_pdf(target) as whole:
        for path in parts:
            with closing(PdfReader(path)) as source:
                whole.add(source, source.pages)


def collate(students: Sequence[Pages], target: Path, opened: Opener = PdfReader) -> None:
    """Each student starts on a fresh sheet. A source is held only until its last student."""
    sources: dict[Path, PdfReader] = {}
    left = Counter(pages.file for pages in students)
    try:
        with new_pdf(target) as whole:
            for pages in students:
                if pages.file not in sources:
                    sources[pages.file] = opened(pages.file)
                source = sources[pages.file]
                whole.add(source, source.pages[pages.start : pages.start + pages.count], whole_sheets=True)
                left[pages.file] -= 1
                if not left[pages.file]:
                    sources.pop(pages.file).close()
    finally:
        for source in sources.values():
            source.close()
