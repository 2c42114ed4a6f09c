"""Text as it was typed into Word or a cell: taking it as lines, and making it fit to print."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from stepmark.core.errors import BadInput
from stepmark.importers.draft import Source
from stepmark.importers.item_labels import label_of
from stepmark.importers.line_text import OBJECT, Block, cut, flat, shared_style, single_lines, text_in, text_of
from stepmark.importers.rich import (
    BREAK,
    Grid,
    Items,
    Line,
    Para,
    Rich,
    Span,
    bare_text,
    changed,
    lines,
    listing,
    words,
)
from stepmark.text.listings import looks_like_code

# Word's styles that a question file has, or has something like.
_PRINTED = {"strong": "strong", "emphasis": "emphasis", "underline": "emphasis"}
_FULL_LINE = 60
_FENCE = re.compile(r"\s*```[\w+#]*\s*")


def blocks_of(source: Source) -> list[Block]:
    """A block for each line of the source."""
    if source.rich is not None:
        return single_lines(source.rich)
    return [Para((words(line),)) for line in source.text.split("\n")] if source.text.strip() else []


def with_blocks(source: Source, blocks: Sequence[Block]) -> Source:
    """A source of the same kind that holds these blocks, with those of its files that they show."""
    if source.rich is None:
        return replace(source, text=text_in(blocks))
    return formatted_source(blocks, source.files)


def formatted_source(blocks: Sequence[Block], files: Mapping[str, str]) -> Source:
    rich = tuple(blocks)
    spans = [span for line in lines(rich) for span in line]
    shown = {span.text: files[span.text] for span in spans if span.kind == "picture"}
    named = changed(rich, lambda line: (words("[…]") if span.kind == "lost" else span for span in line))
    text = "\n".join(bare_text((block,)) for block in named).strip()
    return Source(text or ("[picture]" if shown else ""), "cell", shown, rich)


def filled(source: Source, fill: Callable[[str], str]) -> Source:
    """The source with `fill` applied to its words, and to those of its formatted paragraphs."""

    def block_filled(block: Block) -> Block:
        if not isinstance(block, Para):
            return block
        return Para(tuple(replace(span, text=fill(span.text)) if span.kind == "text" else span for span in block.line))

    return replace(source, text=fill(source.text), rich=source.rich and tuple(map(block_filled, source.rich)))


def lost_in(rich: Rich) -> str:
    """What the text holds that could not be brought from Word, with what to do about it; or nothing."""
    lost = dict.fromkeys(span.text for line in lines(rich) for span in line if span.kind == "lost")
    return f"it has {'; and '.join(lost)}" if lost else ""


def printable_rich(rich: Rich) -> Rich:
    """Word's lines as paragraphs, lists and listings, in the styles that a question file has."""
    if lost := lost_in(rich):
        raise BadInput(lost)
    blocks = _with_lists(list(_rejoined(with_tabbed_tables(list(_with_listings(single_lines(rich)))))))
    # A style that the whole text has is that of the bank's page, and stresses nothing.
    everywhere = shared_style(tuple(span for line in lines(blocks) for span in line))

    def restyled(line: Line) -> Iterator[Span]:
        for span in line:
            styles = (_PRINTED.get(style) for style in span.style - everywhere)
            yield replace(
                span, style=frozenset(filter(None, styles)) if re.search(r"\w|^\s+$", span.text) else frozenset()
            )

    def in_one_line(cell: Line) -> Line:
        return tuple(words(" ") if span == BREAK else span for span in cell)

    flattened = (
        Grid(tuple(tuple(map(in_one_line, row)) for row in block.rows)) if isinstance(block, Grid) else block
        for block in blocks
    )
    return changed(tuple(flattened), restyled)


def _with_listings(blocks: list[Block]) -> Iterator[Block]:
    """Lines between fences, in a typewriter font or that read as a program become listings, with their indents."""
    texts = [text_of(block) for block in blocks]
    typed = [isinstance(block, Para) and "code" in shared_style(block.line) for block in blocks]
    # Where all of a text is in a typewriter font, that says nothing.
    is_code = [
        (own and not all(typed)) or looks_like_code(text.strip()) for own, text in zip(typed, texts, strict=True)
    ]
    fences = [index for index, text in enumerate(texts) if _FENCE.fullmatch(text)]
    closers = dict(zip(fences[::2], fences[1::2], strict=False))
    index = 0
    while index < len(blocks):
        is_fenced = index in closers and OBJECT not in "".join(texts[index : closers[index]])
        end = closers[index] + 1 if is_fenced else _end_of_program(texts, is_code, index)
        if is_fenced or end - index > 1 or (end > index and typed[index]):
            code = texts[index + is_fenced : end - is_fenced]
            yield Para(listing(textwrap.dedent("\n".join(code).expandtabs(4))))
        else:
            yield blocks[index]
        index = max(end, index + 1)


def _end_of_program(texts: Sequence[str], is_code: Sequence[bool], start: int) -> int:
    """Where the code that starts here ends. A few short lines that could be anything may stand within it."""
    end = start
    for index in range(start, len(texts)):
        text = texts[index]
        is_prose = bool(label_of(text) or _FENCE.fullmatch(text) or re.match(r"\s*[A-Z][a-z]*\b.*[.:?]\s*$", text))
        if OBJECT in text or (not is_code[index] and (index == start or is_prose or index - end > 3)):
            break
        if is_code[index] or (index == end and re.search(r"^\s{2}|^\t|[;{}]\s*$", text)):
            end = index + 1
    return end


def _rejoined(blocks: Iterable[Block]) -> Iterator[Block]:
    """Join a sentence that was ended by hand at the edge of the page."""
    held: Block | None = None
    for block in blocks:
        if isinstance(held, Para) and isinstance(block, Para) and runs_on(text_of(held), text_of(block)):
            held = Para((*held.line, words(" "), *block.line))
        else:
            yield from [held] if held else []
            held = block
    yield from [held] if held else []


def runs_on(text: str, following: str) -> bool:
    is_open = len(text.strip()) > _FULL_LINE and bool(re.search(r"[\w,]\s*$", text[-20:]))
    return is_open and bool(re.match(r"\s*[a-z]{2}", following)) and not label_of(following)


def _with_lists(blocks: list[Block]) -> Rich:
    """Bullets become a list. Lettered lines keep their labels, and stand close under one another."""

    def kind(block: Block) -> str:
        label = label_of(text_of(block)) if isinstance(block, Para) else None
        return "" if not label else "bullet" if label.kind == "bullet" else "labelled"

    rich: list[Block] = []
    for name, group in groupby(blocks, kind):
        alike = list(group)
        rows = [block.line for block in alike if isinstance(block, Para)]
        if name == "bullet":
            starts = (label.end if (label := label_of(flat(row))) else 0 for row in rows)
            rich.append(Items(False, tuple((Para(cut(row, start)),) for row, start in zip(rows, starts, strict=True))))
        elif name:
            rich.append(Para(tuple(span for row in rows for span in (*row, BREAK))))
        else:
            rich += alike
    return tuple(rich)


def with_tabbed_tables(blocks: Sequence[Block]) -> Iterator[Block]:
    """Lines under one another that tabs part into equally many cells are a table."""
    for width, group in groupby(blocks, lambda block: len(tabbed_cells(block))):
        alike = list(group)
        rows = tuple(map(tabbed_cells, alike))
        kinds = {label.kind if (label := label_of(flat(cell))) else "" for row in rows for cell in row}
        # Parts or options that stand two to a line are no table.
        yield from [Grid(rows)] if width > 1 and len(rows) > 1 and kinds not in ({"letter"}, {"roman"}) else alike


def tabbed_cells(block: Block) -> tuple[Line, ...]:
    if not isinstance(block, Para) or "code" in shared_style(block.line):
        return ()
    cells = re.finditer(r"(?:\(?\w{1,3}[.)]\t|•\t)?[^\t]*[^\s][^\t]*", text_of(block))
    return tuple(cut(block.line, cell.start(), cell.end()) for cell in cells)
