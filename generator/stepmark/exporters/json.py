"""The bank as data for other programs."""

from __future__ import annotations

import base64
import hashlib
import json
from typing import Any

from stepmark.core.labels import letter, marks_number
from stepmark.document.question import option_inlines, question_blocks
from stepmark.document.solution import solution_rows
from stepmark.exporters.book import edition_of
from stepmark.exporters.bundle import Bundle, Entry, Written
from stepmark.exporters.markdown import with_marks
from stepmark.render.plain import inline_text
from stepmark.render.solution_text import solution_of
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Figure
from stepmark.text.markdown_writer import blocks_markdown, inlines_markdown

FORMAT = 1


class _Figures:
    """Stores each distinct picture once, under the name that the Markdown cites."""

    def __init__(self) -> None:
        self.stored: dict[str, dict[str, object]] = {}

    def __call__(self, figure: Figure) -> str:
        picture = figure.picture
        size = round(picture.width, 2), round(picture.height, 2)
        name = f"{hashlib.sha256(picture.data + repr(size).encode()).hexdigest()[:16]}.{picture.kind}"
        self.stored[name] = {"width": size[0], "height": size[1], "base64": base64.b64encode(picture.data).decode()}
        return f"![{inlines_markdown(figure.caption)}]({name})"


def write(bundle: Bundle) -> Written:
    figures = _Figures()
    bank = {
        "format": FORMAT,
        "title": bundle.title,
        "edition": edition_of(bundle),
        "with_answers": bundle.with_answers,
        "questions": [_question(entry, bundle.with_answers, figures) for entry in bundle.entries],
        "figures": figures.stored,
    }
    return Written((json.dumps(bank, ensure_ascii=False, indent=1) + "\n").encode())


def _question(entry: Entry, with_answers: bool, figures: _Figures) -> dict[str, Any]:
    tags = entry.question.tags
    return {
        "id": tags.id,
        "group": entry.group,
        "subject": tags.subject,
        "topic": tags.topic,
        "bloom": tags.bloom,
        "kind": tags.kind,
        "marks": marks_number(entry.question.marks),
        "also_for": [marks_number(marks) for marks in tags.also_for],
        "family": tags.family,
        "variants": [_variant(variant, with_answers, figures) for variant in entry.variants],
    }


def _variant(variant: Variant, with_answers: bool, figures: _Figures) -> dict[str, Any]:
    solved = solution_of(variant)
    asked = {
        "text": solved.text,
        "markdown": blocks_markdown(question_blocks(variant), figures),
        "given": solved.given,
        "options": {
            letter(index).upper(): inline_text(option_inlines(variant, option))
            for index, option in enumerate(variant.options)
        },
    }
    if not with_answers:
        return asked
    solution = blocks_markdown(with_marks(solution_rows(variant)), figures)
    return asked | {"answers": solved.answers, "steps": solved.steps, "solution": solution}
