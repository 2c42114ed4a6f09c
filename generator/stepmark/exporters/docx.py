"""The bank as a Word file."""

from __future__ import annotations

from stepmark.exporters.book import book_of
from stepmark.exporters.bundle import Bundle, Written
from stepmark.render.docx.document import Word


def write(bundle: Bundle) -> Written:
    return Written(Word(bundle.folder, size=11).file("bank", bundle.title, book=book_of(bundle)))
