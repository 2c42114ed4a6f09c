"""Cutting a batch into one PDF for each student, and gathering students' pages for the printer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from ctypes import c_int
from dataclasses import dataclass
from pathlib import Path

from pypdfium2 import PdfDocument, PdfiumError, raw

from stepmark.core.errors import Place, error
from stepmark.figures.pdfium import new_document, saved, uses_pdfium
from stepmark.typeset.tex_pool import Typeset

# PDFium holds all that it copies until it saves, so a larger class is appended to its file in groups of this size.
_STUDENTS_AT_ONCE = 100


@dataclass(frozen=True)
class Pages:
    """One student's own pages in a PDF."""

    file: Path
    start: int
    count: int

    @property
    def indexes(self) -> list[int]:
        return list(range(self.start, self.start + self.count))


@uses_pdfium
def split(batch: Typeset, targets: Sequence[Path]) -> list[Pages]:
    """Writes each student's pages to their target, and returns where they are in the batch.

    A blank that pads them to whole sheets is left out.
    """
    with PdfDocument(batch.pdf) as source:
        if len(batch.pages) != len(targets) or sum(padded for _, padded in batch.pages) != len(source):
            raise error(Place(), r"the pages do not add up. A template must end each student with \smfinish")
        found, start = [], 0
        for target, (own, padded) in zip(targets, batch.pages, strict=True):
            found.append(pages := Pages(batch.pdf, start, own))
            with new_document() as part:
                part.import_pages(source, pages.indexes)
                _write(part, target)
            start += padded
    return found


@uses_pdfium
def join(parts: Sequence[Path], target: Path) -> None:
    """Writes all the pages of some PDFs to one."""
    with new_document() as whole:
        for path in parts:
            with PdfDocument(path) as source:
                whole.import_pages(source)
        _write(whole, target)


@uses_pdfium
def bind(volumes: Sequence[Typeset], target: Path) -> int:
    """Writes the volumes of a book to one PDF, and returns its pages. Each one's contents, set last, are put first."""
    with new_document() as whole:
        for volume in volumes:
            with PdfDocument(volume.pdf) as source:
                start = len(source) - volume.pages[-1][1] if volume.pages else 0
                whole.import_pages(source, [*range(start, len(source)), *range(start)])
        _write(whole, target)
        return len(whole)


@uses_pdfium
def collate(students: Sequence[Pages], target: Path) -> None:
    """Writes the students' pages to one PDF, in which each student starts on a fresh sheet."""
    for first in range(0, len(students), _STUDENTS_AT_ONCE):
        with new_document() as group:
            _gather(students[first : first + _STUDENTS_AT_ONCE], group)
            if first:
                _append(group, target)
            else:
                _write(group, target)


def _gather(students: Sequence[Pages], document: PdfDocument) -> None:
    """Copies the students' pages into an empty document, with a blank after each odd number of them.

    Each file is copied from once, so that its fonts are too. The pages are then put in the students' order.
    """
    by_file: dict[Path, dict[int, Pages]] = defaultdict(dict)
    for number, pages in enumerate(students):
        by_file[pages.file][number] = pages
    owners: list[int] = []
    for file, members in by_file.items():
        with PdfDocument(file) as source:
            document.import_pages(source, [index for pages in members.values() for index in pages.indexes])
            owners += (number for number, pages in members.items() for _ in pages.indexes)
            for number, pages in members.items():
                if pages.count % 2:
                    document.new_page(*source.get_page_size(pages.indexes[-1])).close()
                    owners.append(number)
    order = sorted(range(len(owners)), key=owners.__getitem__)
    if not raw.FPDF_MovePages(document, (c_int * len(order))(*order), len(order), 0):
        raise PdfiumError("the pages cannot be put in order")


def _write(document: PdfDocument, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_bytes(saved(document))


def _append(document: PdfDocument, target: Path) -> None:
    with PdfDocument(target) as whole:
        whole.import_pages(document)
        update = saved(whole, after=target.stat().st_size)
    with target.open("ab") as file:
        file.write(update)
