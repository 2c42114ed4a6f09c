"""The examiner's book: each question's scheme once, and then what is each student's own in it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from stepmark.document.comparing import BLANK, keyed, parted, words_of
from stepmark.document.paper import QuestionPages, Script
from stepmark.document.solution import GIVEN_DATA, Row
from stepmark.maths.printer import plain
from stepmark.maths.tree import is_op
from stepmark.text.blocks import (
    Block,
    Blocks,
    Equation,
    Figure,
    Formula,
    Inline,
    ListBlock,
    ListItem,
    Paragraph,
    Result,
    Text,
    every_block,
)

# A volume is one run of TeX, whose time and memory are limited. A question is never divided between two.
_ENTRIES_IN_A_VOLUME = 2400
_FIGURE_NUMBER = re.compile("Fig\\.\xa0No\\.\xa0\\d+")


@dataclass(frozen=True)
class Step:
    """What the keys share in one row. One with marks or working has a `label`. Some keys lack an `optional` one."""

    label: str
    scheme: str
    blocks: Blocks
    optional: bool = False


@dataclass(frozen=True)
class Entry:
    """One student's own part of a question, which is `number` on their paper. `seat` is their place in the class.

    `steps` and `figures` each go with the label of their step.
    """

    seat: int
    number: str
    steps: tuple[tuple[str, Blocks], ...]
    figures: tuple[tuple[str, Figure], ...]


@dataclass(frozen=True)
class BookQuestion:
    """A question with all its versions. `numbers` are those that it has on the papers, and `pages` is one version.

    There is an entry for each student who has the question, unless all have it alike and under one number.
    """

    pages: QuestionPages
    numbers: tuple[str, ...]
    section: int
    text: Blocks
    steps: tuple[Step, ...]
    entries: tuple[Entry, ...]

    @cached_property
    def varies(self) -> bool:
        return any(entry.steps or entry.figures for entry in self.entries)


@dataclass(frozen=True)
class _Asked:
    seat: int
    position: int
    section: int
    number: str
    pages: QuestionPages


def book_questions(scripts: Sequence[Script]) -> list[BookQuestion]:
    """Every question that any student has, in the order of the papers."""
    asked: dict[tuple[str, Fraction], list[_Asked]] = defaultdict(list)
    for seat, script in enumerate(scripts):
        sections = (index for index, section in enumerate(script.sections) for _ in section.questions)
        for position, (section, number, pages) in enumerate(
            zip(sections, script.numbers, script.questions, strict=True)
        ):
            asked[pages.id, pages.marks].append(_Asked(seat, position, section, number, pages))
    in_order = sorted(asked.values(), key=lambda versions: min(version.position for version in versions))
    return [_book_question(versions, len(scripts)) for versions in in_order]


def volumes(questions: Iterable[BookQuestion]) -> list[list[BookQuestion]]:
    """The questions in as many volumes as a large class needs."""
    found: list[list[BookQuestion]] = [[]]
    entries = 0
    for question in questions:
        if entries and entries + len(question.entries) > _ENTRIES_IN_A_VOLUME:
            found.append([])
            entries = 0
        found[-1].append(question)
        entries += len(question.entries)
    return found


def _book_question(asked: Sequence[_Asked], students: int) -> BookQuestion:
    # Students who share a variant share its pages, which are then compared only once.
    versions = list(dict.fromkeys(version.pages for version in asked))
    text, own_texts = _parted_text(versions)
    steps, own_steps = _parted_rows([pages.rows for pages in versions])
    own = {pages: [("", own_text), *rows] for pages, own_text, rows in zip(versions, own_texts, own_steps, strict=True)}
    numbers = tuple(dict.fromkeys(version.number for version in sorted(asked, key=lambda version: version.position)))
    entries = tuple(_entry(version, own[version.pages]) for version in asked)
    question = BookQuestion(versions[0], numbers, asked[0].section, text, steps, entries)
    return question if question.varies or len(numbers) > 1 or len(asked) < students else replace(question, entries=())


def _entry(asked: _Asked, own: Sequence[tuple[str, Blocks]]) -> Entry:
    figures = tuple((label, block) for label, blocks in own for block in blocks if isinstance(block, Figure))
    # A step that is only a drawing is named under that. An optional one with nothing of its own is still named.
    worded = ((label, words) for label, blocks in own if (words := tuple(_without_repeats(blocks))) or not blocks)
    return Entry(asked.seat, asked.number, tuple(step for step in worded if any(step)), figures)


def _without_repeats(blocks: Blocks) -> Iterator[Block]:
    """All but the figures. A line of working leaves its result to the box that follows it."""
    words = [block for block in blocks if not isinstance(block, Figure)]
    for block, after in zip(words, [*words[1:], None], strict=False):
        boxed = after.inlines[0] if isinstance(after, Result) and len(after.inlines) == 1 else None
        answer = boxed.expr if isinstance(boxed, Formula) and is_op(boxed.expr, "=") else None
        if not isinstance(block, Equation) or not answer or not is_op(answer, "=") or block.parts[-1] != answer.right:
            yield block
        elif len(block.parts) > 2:
            yield replace(block, parts=block.parts[:-1])
        elif block.parts[0] != answer.left or block.lead or block.reason or block.tag:
            yield block


def _parted_text(versions: Sequence[QuestionPages]) -> tuple[Blocks, list[Blocks]]:
    """Part the wording. Values that every student has again under "Given data" are not repeated."""
    texts = [pages.text for pages in versions]
    if len({label for text in texts for label in _figure_numbers(text)}) > 1:
        texts = [tuple(map(_unnumbered, text)) for text in texts]
    options: Blocks = ()
    if versions[0].options and len(versions) > 1 and (options := _shuffled_options([text[-1] for text in texts])):
        texts = [text[:-1] for text in texts]
    parts = parted(texts)
    shared_words = set(_words(parts.shared))
    if not all(
        _is_given(set(_words(own)) - shared_words, pages) for own, pages in zip(parts.own, versions, strict=True)
    ):
        return (*parts.shared, *options) or (Paragraph((BLANK,)),), list(parts.own)
    return (*parts.shared, *options), [tuple(b for b in own if not isinstance(b, Paragraph)) for own in parts.own]


def _words(blocks: Blocks) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Paragraph):
            yield from map(_spelling, words_of(block.inlines))


def _spelling(word: Inline) -> str:
    if isinstance(word, Text):
        return word.text.replace("\xa0", " ")
    return plain(word.expr) if isinstance(word, Formula) else repr(word)


def _is_given(words: Iterable[str], pages: QuestionPages) -> bool:
    row = next((row for row in pages.rows if row.blocks[:1] == (GIVEN_DATA,)), Row(()))
    givens = "".join(_words(row.blocks[1:]))
    wanted = (word for word in words if word.strip(" …,.;:"))
    return all(re.search(rf"[=:] {re.escape(word)}(?![\w.])", givens) for word in wanted)


def _figure_numbers(text: Blocks) -> Iterator[Inline]:
    return (block.caption[0] for block in text if isinstance(block, Figure) and block.caption)


def _unnumbered(block: Block) -> Block:
    """The block without its figure's number, which differs between shuffled papers."""

    def without(inlines: Iterable[Inline], words: str) -> tuple[Inline, ...]:
        return tuple(Text(_FIGURE_NUMBER.sub(words, part.text)) if isinstance(part, Text) else part for part in inlines)

    if isinstance(block, Figure):
        return replace(block, caption=without(block.caption, "Figure"))
    return replace(block, inlines=without(block.inlines, "the figure")) if isinstance(block, Paragraph) else block


def _shuffled_options(lists: Sequence[Block]) -> Blocks:
    """The options without their letters, if the papers differ only in their order."""
    options = [[item.blocks for item in block.items] for block in lists if isinstance(block, ListBlock)]
    if all(option in options[0] for own in options for option in own) and any(own != options[0] for own in options):
        return (ListBlock(tuple(ListItem("•", option) for option in options[0])),)
    return ()


def _row_key(row: Row) -> Hashable:
    """What the versions of a row agree in: its marks, and its heading but for the numbers and formulas."""
    first = row.blocks[0] if row.blocks else None
    if not isinstance(first, Paragraph) or first.role == "text":
        return row.scheme
    if first.role == "note":
        return row.scheme, first.role
    words = "".join(inline.text for inline in first.inlines if isinstance(inline, Text))
    return row.scheme, re.sub(r"[−-]?\d[\d.]*", "", words)


def _merged(columns: Iterable[Iterable[Hashable]]) -> list[Hashable]:
    """Every key once, each as near as may be to where its own column has it."""
    order: list[Hashable] = []
    for column in columns:
        place = len(order)
        for key in reversed(list(column)):
            if key in order:
                place = order.index(key)
            else:
                order.insert(place, key)
    return order


def _parted_rows(versions: Sequence[Sequence[Row]]) -> tuple[tuple[Step, ...], list[list[tuple[str, Blocks]]]]:
    """The steps of all the keys, and each key's own blocks. A key names each optional step that it has."""
    columns = [keyed(rows, _row_key) for rows in versions]
    steps: list[Step] = []
    own: list[dict[Hashable, tuple[str, Blocks]]] = [{} for _ in columns]
    count = 0
    for key in _merged(columns):
        owners = [index for index, column in enumerate(columns) if key in column]
        rows = [columns[index][key] for index in owners]
        parts, optional = parted([row.blocks for row in rows]), len(owners) < len(columns)
        rests = parts.own
        if len(columns) > 1:
            rests = [rest or _results(row.blocks) for rest, row in zip(rests, rows, strict=True)]
        if rows[0].blocks[:1] == (GIVEN_DATA,) and not optional:
            label = "Given"
        elif rows[0].scheme or optional or any(rests):
            label = str(count := count + 1)
        else:
            label = ""
        steps.append(Step(label, rows[0].scheme, parts.shared, optional))
        for index, rest in zip(owners, rests, strict=True):
            if rest or optional:
                own[index][key] = label, rest
    return tuple(steps), [
        [found[key] for key in column if key in found] for column, found in zip(columns, own, strict=True)
    ]


def _results(blocks: Blocks) -> Blocks:
    return tuple(block for block in every_block(blocks) if isinstance(block, Result))
