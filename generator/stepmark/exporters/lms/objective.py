"""Matching and fill-in-the-blank questions as tasks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from string import ascii_lowercase

from markupsafe import Markup, escape

from stepmark.compile.matching import Matching
from stepmark.document.question import question_blocks
from stepmark.exporters.lms.keys import GapValue, Keys
from stepmark.exporters.lms.model import Columns, Gap, Number, Stage, Task
from stepmark.exporters.lms.stages import how_to_type
from stepmark.render.plain import inline_text
from stepmark.solve.variant import Variant
from stepmark.text.blocks import Inlines, Paragraph, Styled, Table, Text, every_block

_BLANK = re.compile(r"(?:\(\d+\)\xa0)?_{3,}")
# Moodle stores an item of the right column in this many characters of HTML, and stops importing at a longer one.
_LONGEST_CHOICE = 255


def matching_task(task: Task, variant: Variant, matching: Matching) -> Task:
    """The quiz lays out and shuffles the columns itself, so the stem has none and the solution names no letters."""
    question = variant.question
    left, right = (tuple(item.inlines(variant.givens) for item in side) for side in (matching.left, matching.right))
    # In their own order the items would give the pairs away, where a site does not shuffle them.
    order = sorted(range(len(right)), key=lambda index: inline_text(right[index]).casefold())
    columns = Columns(left, tuple(right[index] for index in order), tuple(map(order.index, matching.partners)))
    stem = question_blocks(replace(variant, question=replace(question, matching=None)))
    if not _fit_a_menu(columns.right):
        letters = tuple((Text(f"({letter})"),) for letter in ascii_lowercase[: len(right)])
        stem += tuple(
            Paragraph((*letter, Text(" "), *item)) for letter, item in zip(letters, columns.right, strict=True)
        )
        columns = replace(columns, right=letters)
    return replace(
        task, stem=stem, solution=task.solution[len(variant.worked) :] if question.note else (), columns=columns
    )


def _fit_a_menu(items: Sequence[Inlines]) -> bool:
    """Whether the items are short enough for a site's drop-down menu, and still differ as its plain text."""
    texts = {escape(inline_text(item)) for item in items}
    return len(texts) == len(items) and all(len(text) <= _LONGEST_CHOICE for text in texts)


def plain_column_loss(tasks: Iterable[Task], *, left_too: bool = False) -> Iterator[str]:
    """The loss of a site that takes only plain text in the right column, or in both."""
    columns = [task.columns for task in tasks if task.columns]
    items = (item for both in columns for item in (*both.right, *(both.left if left_too else ())))
    if any(not isinstance(inline, Text) for item in items for inline in item):
        yield f"the maths and styles of its {'columns' if left_too else 'right column'}, which become plain text"


def blanks_task(task: Task, variant: Variant) -> Task:
    keys, stages = Keys(variant), []
    marked = [worked for worked in variant.steps if worked.marks]
    for number, (answer, worked) in enumerate(zip(variant.answers, marked, strict=True), 1):
        assert isinstance(answer.value, GapValue)
        label = (Text(f"Blank ({number})" if len(marked) > 1 else "The blank"), *how_to_type(answer.quantity))
        gap = Gap(label, keys.of(answer.quantity, answer.value), worked.marks)
        stages.append(Stage((), (gap,), task.solution))
    cells: list[Inlines] = []
    for block in every_block(task.stem):
        if isinstance(block, Paragraph | Table):
            cells += [block.inlines] if isinstance(block, Paragraph) else [*block.head, *sum(block.rows, ())]
    in_words = sum(map(_blanks_in_words, cells))
    plain = not any(how_to_type(answer.quantity) for answer in variant.answers)
    plain &= not any(isinstance(gap.key, Number) and gap.key.power for stage in stages for gap in stage.gaps)
    return replace(task, stages=tuple(stages), in_text=plain and in_words == len(stages))


def _blanks_in_words(inlines: Inlines) -> int:
    """How many blanks stand outside maths, where no quiz can put a box."""
    words = sum(len(_BLANK.findall(inline.text)) for inline in inlines if isinstance(inline, Text))
    return words + sum(_blanks_in_words(inline.inlines) for inline in inlines if isinstance(inline, Styled))


def with_boxes(stem: Markup, task: Task, boxes: Sequence[str]) -> Markup:
    """The stem's HTML with a box for each blank. A number that ends its phrase is followed by its unit."""
    first, *rest = _BLANK.split(str(stem))
    pieces = [first]
    for gap, box, after in zip(task.gaps, boxes, rest, strict=True):
        unit = gap.key.unit if isinstance(gap.key, Number) and re.match(r"[.,;?<]", after) else ""
        pieces += (box, f" {escape(unit)}" if unit else "", after)
    return Markup("".join(pieces))
