"""Which results a student can fairly be asked for, seeing only the question, a heading and a symbol."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from stepmark.compile.program import Group, Line, Shown, every_step
from stepmark.document.working import item_blocks
from stepmark.maths.printer import tex
from stepmark.maths.tree import refs
from stepmark.solve.variant import Variant, WorkedStep
from stepmark.text.blocks import Block, DisplayMath, Formula, Inlines, Math, Paragraph, Styled, Table, Text, every_block
from stepmark.text.texplain import tex_as_text
from stepmark.values.quantity import Quantity

_LONGEST_LIST = 12


def lines(step: WorkedStep) -> Iterator[Line]:
    """Its lines of working, in tables or not."""
    return (line for item in _shown(step) for line in item.lines())


def has_sketch(step: WorkedStep) -> bool:
    return any(item.role == "figure" for item in _shown(step))


def is_measured(step: WorkedStep) -> bool:
    return any(item.is_measured for item in step.step.items)


def _shown(step: WorkedStep) -> Iterator[Shown]:
    return (item for item in step.shown if isinstance(item, Shown))


def fair_results(
    variant: Variant, steps: Sequence[WorkedStep], run: Sequence[WorkedStep], seen: Iterable[Block]
) -> set[str]:
    """The results of `run`, which is some of the `steps` under one heading. The student has `seen` those blocks."""
    end = next(index for index, step in enumerate(steps, 1) if step is run[-1])
    # A result that serves only the next line, such as half an angle, is the author's habit and not the student's.
    helpers = used(run) - used(steps[end:])
    printed = {line.result.quantity.name for step in run for line in lines(step) if line.result}
    unseen, shown = _Mentions(_explanations(variant, steps[:end], run)), _Mentions(seen)
    measured = any(map(is_measured, run))
    fair, lists = set[str](), dict[str, list[Quantity]]()
    for quantity in (quantity for step in run for quantity in step.found):
        lists.setdefault(quantity.name.partition("[")[0], []).append(quantity)
    for items in lists.values():
        names = {item.name for item in items}
        # A symbol that only the solution explains, such as the x of a table of motions, means nothing in a quiz.
        private = any((item in unseen or (measured and _is_lettered(item))) and item not in shown for item in items)
        numbers = items[0].kind == "number" and names <= printed and not private and not names <= helpers
        if len(set(items[0].words)) > 1 or (numbers and len(names) <= _LONGEST_LIST):
            fair |= names
    return fair


def in_every_method(variant: Variant, methods: Group) -> set[str]:
    """What all the methods find. A student may use any one of them, so only that can be asked for."""
    found = []
    for branch in methods.branches:
        inside = {id(step) for step in every_step(branch.nodes)}
        found.append({result.name for step in variant.steps if id(step.step) in inside for result in step.found})
    return set.intersection(*found)


def used(steps: Iterable[WorkedStep]) -> set[str]:
    """The names whose numbers go into the working."""
    return {name for step in steps for line in lines(step) for part in line.parts for name in refs(part)}


def _is_lettered(quantity: Quantity) -> bool:
    """Whether it is a length such as OM, named for points that a student's own drawing may letter otherwise."""
    return bool(re.fullmatch("[A-Z]{2}", tex_as_text(tex(quantity.symbol))))


def _explanations(variant: Variant, steps: Iterable[WorkedStep], run: Sequence[WorkedStep]) -> Iterator[Block]:
    """Tables of working so far, and the words that lead into the working of `run`, unless they say how to draw."""
    for step in steps:
        leading = any(step is other for other in run) and not is_measured(step)
        for item in _shown(step):
            if item.role in ("working", "comparison"):
                break
            if item.role == "table" or (leading and item.role == "text"):
                yield from item_blocks(variant, item, step.printed)


class _Mentions:
    """The symbols that some blocks speak of."""

    def __init__(self, blocks: Iterable[Block]) -> None:
        self._maths: list[str] = []
        self._words: list[str] = []
        for block in every_block(blocks):
            if isinstance(block, Paragraph):
                self._read(block.inlines)
            elif isinstance(block, DisplayMath):
                self._maths.append(tex_as_text(block.tex))
            elif isinstance(block, Table):
                self._read(tuple(inline for row in (block.head, *block.rows) for cell in row for inline in cell))

    def _read(self, inlines: Inlines) -> None:
        for inline in inlines:
            if isinstance(inline, Math | Formula):
                self._maths.append(tex_as_text(inline.tex if isinstance(inline, Math) else tex(inline.expr)))
            elif isinstance(inline, Text):
                self._words.append(inline.text)
            elif isinstance(inline, Styled):
                self._read(inline.inlines)

    def __contains__(self, quantity: Quantity) -> bool:
        symbol = tex_as_text(tex(quantity.symbol))
        # In plain words OM is a length, but a lone "a" is only a word.
        texts = self._maths + self._words if _is_lettered(quantity) else self._maths
        return any(re.search(rf"(?<![A-Za-z_]){re.escape(symbol)}(?![A-Za-z0-9_])", text) for text in texts)
