"""A bundle as a numbered book, which the PDF, the Word file and the web page print alike."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count, groupby

from stepmark.compile.model import Tags
from stepmark.core.errors import counted
from stepmark.document.paper import QuestionPages, question_pages
from stepmark.document.question import question_blocks
from stepmark.exporters.bundle import Bundle, Entry
from stepmark.exporters.contents import unit_number
from stepmark.render.plain import block_lines
from stepmark.sampling.papers import paper_code


@dataclass(frozen=True)
class Item:
    """A question, numbered like 3.12, with the pages of each variant."""

    number: str
    tags: Tags
    variants: tuple[QuestionPages, ...]

    @property
    def about(self) -> str:
        return " · ".join((self.tags.id, self.tags.bloom, self.tags.kind))


@dataclass(frozen=True)
class Chapter:
    """A topic or unit. `label` is its number, unless the title has that already."""

    label: str
    title: str
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Book:
    title: str
    subtitle: str
    edition: str
    with_answers: bool
    chapters: tuple[Chapter, ...]


def edition_of(bundle: Bundle) -> str:
    """A code that two exports share if they ask the same, so that questions can be matched with their answers."""
    asked = (
        (entry.question.id, variant.signature, *block_lines(question_blocks(variant)))
        for entry in bundle.entries
        for variant in entry.variants
    )
    return paper_code(repr(list(asked)), "edition", set())


def book_of(bundle: Bundle) -> Book:
    figures = count(1)

    def item(number: str, entry: Entry) -> Item:
        pages = (question_pages(variant, next(figures) if entry.question.figure else 0) for variant in entry.variants)
        return Item(number, entry.question.tags, tuple(pages))

    chapters = []
    for position, (title, entries) in enumerate(groupby(bundle.entries, lambda entry: entry.group), 1):
        # A unit keeps its number where a filter has left out the units before it.
        unit = unit_number(title)
        items = tuple(item(f"{unit or position}.{place}", entry) for place, entry in enumerate(entries, 1))
        chapters.append(Chapter("" if unit else str(position), title, items))
    subtitle = counted(len(bundle.entries), "question") + (" with model answers" if bundle.with_answers else "")
    return Book(bundle.title, subtitle, edition_of(bundle), bundle.with_answers, tuple(chapters))
