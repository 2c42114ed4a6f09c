"""Parting the versions of some blocks, one for each student, into what all share and what is each one's own."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import TypeVar

from stepmark.maths.tree import Name
from stepmark.text.blocks import (
    Block,
    Blocks,
    Equation,
    Inline,
    Inlines,
    ListBlock,
    ListItem,
    Paragraph,
    Result,
    Styled,
    Text,
)

Item = TypeVar("Item")

# What stands in the shared words where each student has something else.
BLANK = Text("____")
_OMITTED = Text(" … ")
_WORDS = re.compile(r"[ \u2003]+|[,.;:?]+(?=\s|$)|(?:[^ \u2003,.;:?]|[,.;:?](?![,.;:?]*(?:\s|$)))+|.", re.DOTALL)
# A sentence of no more words, spaces and stops than this is repeated whole; of a longer one, only this much context.
_SHORT_SENTENCE, _CONTEXT = 20, 4


@dataclass(frozen=True)
class Parted:
    """What all the versions share, and the rest of each."""

    shared: Blocks
    own: Sequence[Blocks]


def keyed(items: Iterable[Item], key: Callable[[Item], Hashable]) -> dict[Hashable, Item]:
    """The items in order, each under its key and the count of earlier ones with that key."""
    seen: Counter[Hashable] = Counter()
    found: dict[Hashable, Item] = {}
    for item in items:
        seen[name := key(item)] += 1
        found[name, seen[name]] = item
    return found


def parted(versions: Sequence[Blocks]) -> Parted:
    """Part the versions. Whatever is shared is true of every one, and nothing of any version is in neither part."""
    if _all_alike(versions):
        return Parted(versions[0], [()] * len(versions))
    in_all = [block for block in versions[0] if all(block in version for version in versions)]
    columns = [
        keyed(version, lambda block: in_all.index(block) if block in in_all else _sort_of(block))
        for version in versions
    ]
    parts = {
        key: _parted_block([column[key] for column in columns])
        for key in columns[0]
        if all(key in column for column in columns)
    }
    own = [
        _in_sequence((block, parts[key].own[index] if key in parts else (block,)) for key, block in column.items())
        for index, column in enumerate(columns)
    ]
    shared = _in_sequence((block, parts[key].shared if key in parts else ()) for key, block in columns[0].items())
    return Parted(shared, own)


def _all_alike(versions: Sequence[object]) -> bool:
    """Whether they print alike. Equal formulas need not, since equality passes over the symbol that a name shows."""
    others = [version for version in versions if version is not versions[0]]
    return all(version == versions[0] for version in others) and (not others or len({*map(repr, versions)}) == 1)


def _sort_of(block: Block) -> Hashable:
    """What two blocks must agree in, to be versions of each other."""
    if isinstance(block, Equation):
        return block.lead, block.tag, block.parts[0] if isinstance(block.parts[0], Name) else None
    if isinstance(block, ListBlock):
        return tuple(item.label for item in block.items)
    return block.role if isinstance(block, Paragraph) else type(block).__name__


def _in_sequence(kept: Iterable[tuple[Block, Blocks]]) -> Blocks:
    """What is kept of each block. A line that carries on one which is not kept gets its left side back."""
    blocks: list[Block] = []
    is_open = False
    for block, parts in kept:
        for part in parts:
            blocks.append(replace(part, continued=False) if isinstance(part, Equation) and not is_open else part)
        if isinstance(block, Equation):
            is_open = any(isinstance(part, Equation) for part in parts) or (is_open and block.continued)
    return tuple(blocks)


def _parted_block(versions: Sequence[Block]) -> Parted:
    if _all_alike(versions):
        # A student's final answers stand together, even one that the whole class has.
        return Parted((versions[0],), [(block,) if isinstance(block, Result) else () for block in versions])
    if equations := [block for block in versions if isinstance(block, Equation)]:
        return _parted_equation(equations)
    if paragraphs := [block for block in versions if isinstance(block, Paragraph)]:
        return _parted_paragraph(paragraphs)
    if lists := [block for block in versions if isinstance(block, ListBlock)]:
        return _parted_list(lists)
    return Parted((), [(block,) for block in versions])


def _parted_equation(lines: Sequence[Equation]) -> Parted:
    """The formula is shared. Each student has its left side, and the parts from the first that holds their numbers."""
    first, count = lines[0], 0
    while all(count < len(line.parts) for line in lines) and _all_alike([line.parts[count] for line in lines]):
        count += 1
    reason = first.reason if _all_alike([line.reason for line in lines]) else ()
    shared: Blocks = (Paragraph((Text("["), *reason, Text("]"))),) if reason else ()
    if count > 1:
        shared = (replace(first, parts=first.parts[:count], reason=reason),)
    # A line that ends where the shared formula ends still needs a right side.
    own = (
        replace(
            line,
            parts=(line.parts[0], *line.parts[max(min(count, len(line.parts) - 1), 1) :]),
            reason=() if reason else line.reason,
        )
        for line in lines
    )
    return Parted(shared, [(line,) for line in own])


def _parted_list(lists: Sequence[ListBlock]) -> Parted:
    labels = [item.label for item in lists[0].items]
    items = [parted([block.items[index].blocks for block in lists]) for index in range(len(labels))]
    shared = (ListItem(label, item.shared or (Paragraph((BLANK,)),)) for label, item in zip(labels, items, strict=True))
    own = (
        tuple(ListItem(label, item.own[index]) for label, item in zip(labels, items, strict=True) if item.own[index])
        for index in range(len(lists))
    )
    return Parted((ListBlock(tuple(shared)),), [(ListBlock(items),) if items else () for items in own])


def _parted_paragraph(paragraphs: Sequence[Paragraph]) -> Parted:
    """Sentence by sentence. One that differs in a few words is shared, with blanks for them."""
    role = paragraphs[0].role
    versions = [list(_sentences(words_of(paragraph.inlines))) for paragraph in paragraphs]
    if not _all_alike([len(sentences) for sentences in versions]):
        return Parted((), [(paragraph,) for paragraph in paragraphs])
    shared: list[Inline] = []
    own: list[list[Inline]] = [[] for _ in paragraphs]
    for sentences in zip(*versions, strict=True):
        places = _differences(sentences)
        if places is None:
            shared += (BLANK, Text(" "))
        else:
            shared += (BLANK if index in places else word for index, word in enumerate(sentences[0]))
        for words, sentence in zip(own, sentences, strict=True):
            words += sentence if places is None else _excerpt(sentence, places)
    says_something = any(word != BLANK and not _is_filler(word) for word in shared)
    return Parted(
        (Paragraph(_joined(shared), role),) if says_something else (),
        [(Paragraph(_joined(words), role),) if words else () for words in own],
    )


def words_of(inlines: Inlines) -> Iterator[Inline]:
    """Each word, space, stop and formula. A number keeps the unit that is tied to it."""
    for inline in inlines:
        if isinstance(inline, Text):
            yield from map(Text, _WORDS.findall(inline.text))
        else:
            yield inline


def _sentences(words: Iterable[Inline]) -> Iterator[list[Inline]]:
    sentence: list[Inline] = []
    for word in words:
        sentence.append(word)
        if sentence[-2:] in ([Text("."), Text(" ")], [Text("?"), Text(" ")]):
            yield sentence
            sentence = []
    if sentence:
        yield sentence


def _is_filler(word: Inline) -> bool:
    return isinstance(word, Text) and not word.text.strip(" \u2003,.;:?")


def _differences(sentences: Sequence[Sequence[Inline]]) -> set[int] | None:
    """Where the versions of a sentence differ, or None if they are too unlike to be read as one."""
    if not _all_alike([len(sentence) for sentence in sentences]):
        return None
    places = {index for index, words in enumerate(zip(*sentences, strict=True)) if not _all_alike(words)}
    alike = [word for index, word in enumerate(sentences[0]) if index not in places and not _is_filler(word)]
    has_words = any(isinstance(word, Text | Styled) for word in alike)
    return places if not places or (has_words and len(alike) >= len(places)) else None


def _excerpt(sentence: Sequence[Inline], places: set[int]) -> Iterator[Inline]:
    """The words at the places, with a few before each to tell what they are."""
    if places and len(sentence) <= _SHORT_SENTENCE:
        yield from sentence
    elif places:
        near = {index for place in places for index in range(place - _CONTEXT, place + 3)}
        for is_near, run in groupby(enumerate(sentence), lambda pair: pair[0] in near):
            yield from (word for _, word in run) if is_near else (_OMITTED,)


def _joined(words: Iterable[Inline]) -> Inlines:
    inlines: list[Inline] = []
    for is_text, run in groupby(words, lambda word: isinstance(word, Text)):
        alike = list(run)
        text = "".join(word.text for word in alike if isinstance(word, Text))
        inlines += [Text(re.sub(r" +", " ", re.sub(r"…[ .,]+…", "…", text)))] if is_text else alike
    return tuple(inlines)
