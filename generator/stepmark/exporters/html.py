"""The bank as one web page that needs no network: figures, maths, style and search are all inside it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import get_args

from markupsafe import Markup

from stepmark.core.errors import located
from stepmark.core.labels import marks_text
from stepmark.document.paper import QuestionPages
from stepmark.exporters.book import book_of
from stepmark.exporters.bundle import Bundle, Written
from stepmark.load.question import Bloom
from stepmark.render.html import Html


@dataclass(frozen=True)
class _Printed:
    text: Markup
    solution: Markup


def write(bundle: Bundle) -> Written:
    html = Html(folder=bundle.folder)

    def printed(pages: QuestionPages) -> _Printed:
        with located(pages.place):
            return _Printed(html.blocks(pages.text), html.rows(pages.rows) if bundle.with_answers else Markup())

    tagged = [entry.question.tags for entry in bundle.entries]
    totals = sorted({marks for tags in tagged for marks in (tags.marks, *tags.also_for)})
    blooms = {tags.bloom for tags in tagged}
    page = html.render(
        "html/bank.html.j2",
        book=book_of(bundle),
        printed=printed,
        marks_text=marks_text,
        stylesheet=html.stylesheet(),
        kinds=[(kind, kind.capitalize()) for kind in sorted({tags.kind for tags in tagged})],
        levels=[(level, level.capitalize()) for level in get_args(Bloom) if level in blooms],
        marks=[(marks, f"{marks_text(marks)} M") for marks in totals],
    )
    return Written(f"{page}\n".encode())
