"""Blocks as plain text, for the terminal and for JSON."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial

from stepmark.maths.printer import plain
from stepmark.render.recorded_maths import recorded_text
from stepmark.text.blocks import (
    Block,
    Code,
    DisplayMath,
    Equation,
    Formula,
    Inlines,
    ListBlock,
    Math,
    Paragraph,
    Result,
    Styled,
    Table,
    Text,
)
from stepmark.text.texplain import tex_as_text


def inline_text(inlines: Inlines, *, as_recorded: bool = False) -> str:
    """The inlines as text. `as_recorded` gives the frozen form of maths that manifests hold."""
    pieces = []
    for index, inline in enumerate(inlines):
        if isinstance(inline, Code):
            pieces.append(("\n" if index else "") + "\n".join(inline.lines) + ("\n" if inlines[index + 1 :] else ""))
        elif isinstance(inline, Text):
            pieces.append(inline.text.replace("\u2003", "  ").replace("\xa0", " "))
        elif isinstance(inline, Math):
            pieces.append(recorded_text(inline.tex) if as_recorded else tex_as_text(inline.tex))
        elif isinstance(inline, Formula):
            pieces.append(plain(inline.expr))
        else:
            pieces.append(inline_text(inline.inlines, as_recorded=as_recorded) if isinstance(inline, Styled) else "\n")
    return "".join(pieces)


def block_lines(blocks: Iterable[Block], *, as_recorded: bool = False) -> Iterator[str]:
    text_of = partial(inline_text, as_recorded=as_recorded)
    for block in blocks:
        if isinstance(block, Paragraph):
            yield text_of(block.inlines)
        elif isinstance(block, Equation):
            line = f"{block.lead} {' = '.join(map(plain, block.parts))}".strip().replace("\xa0", " ")
            if block.continued:
                line = " = ".join((" " * len(plain(block.parts[0])), *map(plain, block.parts[1:])))
            if block.reason:
                line += f"  [{text_of(block.reason)}]"
            yield f"{line}  … {block.tag}" if block.tag else line
        elif isinstance(block, Result):
            accept = f"  (accept {block.accept})".replace("\xa0", " ") if block.accept else ""
            yield f"Answer: {text_of(block.inlines)}{accept}"
        elif isinstance(block, ListBlock):
            for item in block.items:
                for index, line in enumerate(block_lines(item.blocks, as_recorded=as_recorded)):
                    yield f"{' ' * len(item.label) if index else item.label} {line}"
        elif isinstance(block, Table):
            yield from (" | ".join(map(text_of, row)) for row in (block.head, *block.rows) if row)
        elif isinstance(block, Code):
            yield from block.lines
        elif isinstance(block, DisplayMath):
            yield recorded_text(block.tex) if as_recorded else tex_as_text(block.tex)
        else:
            yield f"[Figure: {text_of(block.caption)}]" if block.caption else "[Figure]"
