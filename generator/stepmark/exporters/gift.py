"""GIFT, Moodle's plain-text format. It holds one answer to a question, and neither marks nor files."""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape

from stepmark.core.errors import counted, located
from stepmark.exporters.bundle import Bundle, Loss, Written
from stepmark.exporters.lms.common import (
    FILTERS,
    TASK_TEMPLATE,
    category_path,
    decimal_text,
    moodle_tags,
    without_wildcards,
)
from stepmark.exporters.lms.figures import bitmap
from stepmark.exporters.lms.model import Piece, pieces
from stepmark.exporters.lms.objective import plain_column_loss
from stepmark.exporters.lms.tasks import Family, families, marks_phrase
from stepmark.render.html import Html, data_uri
from stepmark.render.plain import inline_text
from stepmark.text.blocks import Blocks, Figure, every_block

# Moodle would cut a longer name at its end, where the marks are.
_LONGEST_NAME = 255


def write(bundle: Bundle) -> Written:
    found, losses = families(bundle)
    writer, blocks, category = _Writer(bundle), list[str](), ""
    for family in found:
        for task in family.tasks:
            parts = pieces(task)
            # The steps of one variant are kept together, since a quiz needs all of them.
            below = [family.question.id] if family.varies or len(parts) > 1 else []
            if family.varies and any(len(other.gaps) > 1 for other in family.tasks):
                below.append(task.name)
            if (path := category_path(bundle.title, family.group, *below)) != category:
                blocks.append(f"$CATEGORY: {(category := path)}")
            with located(family.question.place):
                blocks += (writer.question(family, piece) for piece in parts)
        losses += (Loss(family.question.id, what) for what in _lost(family))
    if any(piece.task.marks != 1 for family in found for task in family.tasks for piece in pieces(task)):
        losses.insert(0, Loss("", "marks: every question comes in at one mark, and its name says what to set"))
    return Written(("\n\n".join(blocks) + "\n").encode(), tuple(losses))


def _has_figure(blocks: Blocks) -> bool:
    return any(isinstance(block, Figure) for block in every_block(blocks))


def _lost(family: Family) -> Iterator[str]:
    tasks = family.tasks
    yield from plain_column_loss(tasks)
    typed = [piece.typed for task in tasks for piece in pieces(task) if piece.typed]
    if any(key.match_case for key in typed):
        yield "that capitals must match: turn on case sensitivity in the question"
    if any("->" in words for key in typed for words in key.accepted):
        yield "its answers that hold `->`, which GIFT reads as a pair and so has as `→`: retype them in the question"
    if (most := max(len(task.gaps) for task in tasks)) > 1:
        yield f"it is split into {counted(most, 'question')}, one for each gap"
    if any(_has_figure(task.stem) for task in tasks):
        yield "its figure is written into the text, which Moodle shows but other programs may not"
    if any(_has_figure(row.blocks) for task in tasks for row in task.solution):
        yield "the figures of its solution are left out"
    if any(task.sketch and not task.stages for task in tasks):
        yield "students cannot attach their sketch until you allow attachments in the question"
    if any(task.options and not task.shuffle for task in tasks):
        yield "the fixed order of its options: turn off shuffling in the question"


def _escaped(text: str) -> str:
    """Escape text onto one line, so that nothing can pass for a blank line or a comment. Listings keep their lines."""
    parts = re.split(r"(?s)(<pre\b.*?</pre>)", re.sub(r"[\\~=#{}:]", r"\\\g<0>", str(text)))
    parts[::2] = (re.sub(r"[\r\n]+", " ", part) for part in parts[::2])
    return "".join(parts).strip().replace("\n", r"\n")


def _html(text: str) -> str:
    # Naming the format also keeps an option that starts with % or [ from being read as a grade or a format.
    return f"[html]{_escaped(text)}"


class _Writer:
    def __init__(self, bundle: Bundle) -> None:
        self._stem, self._feedback = (
            Html("tex", source, inline_styles=True, folder=bundle.folder, filters=FILTERS)
            for source in (lambda picture: data_uri(bitmap(picture)), lambda _: None)
        )

    def question(self, family: Family, piece: Piece) -> str:
        task = piece.task
        tags = " ".join(f"[tag:{tag}]" for tag in moodle_tags(family.question.tags))
        name = _escaped(f"{task.name} ({marks_phrase(task.marks)})"[-_LONGEST_NAME:])
        lines = [f"// {tags}", f"::{name}::{_html(self._stem.macro(TASK_TEMPLATE, 'piece', piece))}{{"]
        if number := piece.number:
            lines[-1] += "#"
            lines.append(f"={decimal_text(number.value)}:{decimal_text(number.tolerance)}")
            for slip in number.slips:
                lines.append(f"=%0%{decimal_text(slip.value)}:{decimal_text(slip.tolerance)}{self._slip(slip.name)}")
        for words in piece.typed.accepted if piece.typed else ():
            # The grade keeps words that start with % from being read as one, and the format does the same for [.
            format = "[plain]" if words.startswith("[") else ""
            lines.append(f"=%100%{format}{_escaped(without_wildcards(words).replace('->', '→'))}")
        for left, right in task.columns.rows if task.columns else ():
            item = _html(self._stem.inlines(left)) if left else ""
            lines.append(f"={item} -> {_escaped(escape(inline_text(right).replace('->', '→'), quote=False))}")
        for option in task.options:
            sign = "=" if option.right else "~"
            lines.append(sign + _html(self._stem.inlines(option.inlines)) + self._slip(option.mistake))
        if solution := self._feedback.rows(task.solution):
            lines.append(f"####{_html(solution)}")
        return "\n".join([*lines, "}"])

    def _slip(self, name: str) -> str:
        return f"#{_html(self._feedback.macro(TASK_TEMPLATE, 'slip', name))}" if name else ""
