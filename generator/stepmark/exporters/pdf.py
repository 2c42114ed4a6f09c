"""The bank as a printed book, with contents and bookmarks."""

from __future__ import annotations

import tempfile
from pathlib import Path

from stepmark.core.errors import Place
from stepmark.exporters.book import book_of
from stepmark.exporters.bundle import Bundle, Loss, Written
from stepmark.render.latex import Latex
from stepmark.typeset.engine import find_engine
from stepmark.typeset.tex_pool import typeset


def write(bundle: Bundle) -> Written:
    book, engine = book_of(bundle), find_engine(bundle.engine, bundle.folder)
    places = {entry.question.id: entry.question.place for entry in bundle.entries}
    with tempfile.TemporaryDirectory(prefix="stepmark-") as scratch:
        source = Latex(bundle.folder, Path(scratch)).render("bank", book=book, code_points=_code_points)
        # The first run finds the pages on which the chapters start; the second prints them in the contents.
        for _ in range(2):
            result = typeset(engine, Path(scratch, "bank.tex"), source, places, Place())
        losses = (Loss(fault.place.context.strip("`"), fault.message) for fault in result.blemishes)
        return Written(result.pdf.read_bytes(), tuple(losses))


def _code_points(text: str) -> list[int]:
    """The text as numbers, for a bookmark. That is not typeset, so it can be in any script."""
    return [ord(character) for character in text]
