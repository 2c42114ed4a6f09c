"""Blocks as the Markdown that question files are written in, for the formats that hold only text."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Iterable, Sequence

from stepmark.core.labels import roman
from stepmark.document.solution import Row
from stepmark.maths.printer import tex
from stepmark.text.blocks import (
    Block,
    Code,
    DisplayMath,
    Equation,
    Figure,
    Formula,
    Inline,
    Inlines,
    ListBlock,
    ListItem,
    Math,
    Paragraph,
    Result,
    Styled,
    Table,
    Text,
    paragraph,
)
from stepmark.text.listings import fenced, ticked

FigureText = Callable[[Figure], str]

_MARKERS = {"•": "-"} | {f"{roman(number)})": f"{number}." for number in range(1, 90)}
# An underscore inside a word starts nothing.
_SPECIAL = re.compile(r"[\\*$`]|(?<![^\W_])_|_(?![^\W_])")
_LIST_START = re.compile(r"(?m)^(?:(\d+)(?=[.)](?: |$))|(?=[-+](?: |$)))")


def inlines_markdown(inlines: Iterable[Inline]) -> str:
    return "".join(map(_inline, inlines)).removeprefix("\n")


def blocks_markdown(blocks: Iterable[Block], figure: FigureText) -> str:
    return "\n\n".join(filter(None, (_block(block, figure) for block in blocks)))


def with_marks(rows: Sequence[Row]) -> list[Block]:
    """A solution as one run of blocks. Marks stand after a row's heading or only paragraph, or else above it."""
    blocks: list[Block] = []
    for row in rows:
        first, *rest = row.blocks or (None,)
        if not row.scheme:
            blocks += row.blocks
        elif isinstance(first, Paragraph) and (first.role == "heading" or not rest):
            blocks += (Paragraph((*first.inlines, Text(f" [{row.scheme}]")), first.role), *rest)
        else:
            blocks += (paragraph(f"[{row.scheme}]"), *row.blocks)
    return blocks


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text)


def _maths(source: str, fence: str = "$") -> str:
    # A space before the closing dollar would make it read as money.
    source = source.strip()
    return f"{fence}{source} {{}}{fence}" if source.endswith("\\") else f"{fence}{source}{fence}"


def _emphasised(text: str, stars: str) -> str:
    return re.sub(r"\S(?:.*\S)?", lambda words: f"{stars}{words[0]}{stars}", text, flags=re.DOTALL)


def _inline(inline: Inline) -> str:
    if isinstance(inline, Text):
        return _escaped(inline.text)
    if isinstance(inline, Math):
        return _maths(inline.tex)
    if isinstance(inline, Formula):
        return _maths(tex(inline.expr))
    if isinstance(inline, Code):
        return f"\n{fenced(inline.text, inline.language)}\n"
    if not isinstance(inline, Styled):
        return "\\\n"
    if inline.style != "code":
        return _emphasised(inlines_markdown(inline.inlines), "**" if inline.style == "strong" else "*")
    code = "".join(one.text if isinstance(one, Text) else _inline(one) for one in inline.inlines)
    return ticked(code)


def _block(block: Block, figure: FigureText) -> str:
    if isinstance(block, Paragraph):
        text = inlines_markdown(block.inlines)
        return _LIST_START.sub(r"\1\\", _emphasised(text, "**") if block.role in ("heading", "divider") else text)
    if isinstance(block, Code):
        return fenced(block.text, block.language)
    if isinstance(block, ListBlock):
        items = "\n".join(_item(item, figure) for item in block.items)
        # A lone - before a number would be read as its sign.
        return re.sub("^-(?= [0-9])", "*", items) if len(block.items) == 1 else items
    if isinstance(block, Table):
        head, *rows = filter(None, (block.head, *block.rows))
        return "\n".join((_row(head), "|" + "---|" * len(head), *map(_row, rows)))
    if isinstance(block, DisplayMath):
        return _maths(block.tex, "$$")
    if isinstance(block, Equation):
        line = f"{_escaped(block.lead)} {_maths(' = '.join(map(tex, block.parts)))}".lstrip()
        return f"{line} … {_escaped(block.tag)}" if block.tag else line
    if isinstance(block, Result):
        accept = f" (accept {_escaped(block.accept)})" if block.accept else ""
        return f"**Answer:** {inlines_markdown(block.inlines)}{accept}"
    return figure(block)


def _item(item: ListItem, figure: FigureText) -> str:
    marker, text = _MARKERS.get(item.label, item.label), blocks_markdown(item.blocks, figure)
    if not marker.endswith(("-", ".")):
        # Markdown has no list that counts (A), (B), so each is a paragraph.
        return f"{marker}\n{text}\n" if text.startswith("```") else f"{marker} {text}\n"
    return f"{marker} {textwrap.indent(text, ' ' * (len(marker) + 1)).lstrip()}"


def _row(cells: Sequence[Inlines]) -> str:
    texts = (inlines_markdown(cell).replace("\\\n", " ").replace("\n", " ").replace("|", r"\|") for cell in cells)
    return f"| {' | '.join(texts)} |"
