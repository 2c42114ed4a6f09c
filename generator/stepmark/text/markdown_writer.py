"""The one writer of the Markdown that question files are written in, for imports and exports."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Iterable, Sequence

from stepmark.core.labels import roman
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
)

FigureText = Callable[[Figure], str]

_MARKERS = {"•": "-"} | {f"{roman(number)})": f"{number}." for number in range(1, 90)}
# An underscore inside a word starts nothing.
_SPECIAL = re.compile(r"[\\*$`]|(?<![^\W_])_|_(?![^\W_])")
_LIST_START = re.compile(r"(?m)^(?:(\d+)(?=[.)](?: |$))|(?=[-+](?: |$)))")


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text)


def inlines_markdown(inlines: Iterable[Inline], escape: Callable[[str], str] = _escaped) -> str:
    """A line as Markdown. `escape` protects its words; by default from every sign that could be markup."""
    return "".join(_inline(inline, escape) for inline in inlines).removeprefix("\n")


def blocks_markdown(blocks: Iterable[Block], figure: FigureText) -> str:
    return "\n\n".join(filter(None, (_block(block, figure) for block in blocks)))


def list_item(marker: str, text: str) -> str:
    """Markdown as an item of a list."""
    indented = textwrap.indent(text, " " * (len(marker) + 1))
    # An escaped marker counts only at the start of a line.
    return f"{marker}\n{indented}" if re.match(r"[0-9]*\\[-+.)]", text) else f"{marker} {indented.lstrip()}"


def table(rows: Sequence[Sequence[str]]) -> str:
    """Cells of Markdown, with their bars escaped, as a table. The first row is its head."""
    head, *body = (f"| {' | '.join(row)} |" for row in rows)
    return "\n".join((head, "|" + "---|" * len(rows[0]), *body))


def _fenced(code: Code) -> str:
    fence = "`" * max(3, _longest_run(code.text) + 1)
    return f"{fence}{code.language}\n{code.text}\n{fence}"


def _ticked(code: str) -> str:
    fence = "`" * (_longest_run(code) + 1)
    pad = " " if len(fence) > 1 or (code.strip() and code[0] == code[-1] == " ") else ""
    return f"{fence}{pad}{code}{pad}{fence}"


def _longest_run(code: str) -> int:
    return max(map(len, re.findall("`+", code)), default=0)


def _maths(source: str, fence: str = "$") -> str:
    # A space before the closing dollar would make it read as money.
    source = source.strip()
    return f"{fence}{source} {{}}{fence}" if source.endswith("\\") else f"{fence}{source}{fence}"


def _emphasised(text: str, stars: str) -> str:
    return re.sub(r"\S(?:.*\S)?", lambda words: f"{stars}{words[0]}{stars}", text, flags=re.DOTALL)


def _inline(inline: Inline, escape: Callable[[str], str]) -> str:
    if isinstance(inline, Text):
        return escape(inline.text)
    if isinstance(inline, Math | Formula):
        return _maths(inline.tex)
    if isinstance(inline, Code):
        return f"\n{_fenced(inline)}\n"
    if not isinstance(inline, Styled):
        return "\\\n"
    if inline.style != "code":
        return _emphasised(inlines_markdown(inline.inlines, escape), "**" if inline.style == "strong" else "*")
    return _ticked(inlines_markdown(inline.inlines, str))


def _block(block: Block, figure: FigureText) -> str:
    if isinstance(block, Paragraph):
        text = inlines_markdown(block.inlines)
        return _LIST_START.sub(r"\1\\", _emphasised(text, "**") if block.role in ("heading", "divider") else text)
    if isinstance(block, Code):
        return _fenced(block)
    if isinstance(block, ListBlock):
        items = "\n".join(_item(item, figure) for item in block.items)
        # A lone - before a number would be read as its sign.
        return re.sub("^-(?= [0-9])", "*", items) if len(block.items) == 1 else items
    if isinstance(block, Table):
        return table([list(map(_cell, row)) for row in (block.head, *block.rows) if row])
    if isinstance(block, DisplayMath):
        return _maths(block.tex, "$$")
    if isinstance(block, Equation):
        parts = ("{}" if block.continued else tex(block.parts[0]), *map(tex, block.parts[1:]))
        line = f"{_escaped(block.lead)} {_maths(' = '.join(parts))}".lstrip()
        if block.reason:
            line += f" … {inlines_markdown(block.reason)}"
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
    return list_item(marker, text)


def _cell(inlines: Inlines) -> str:
    return inlines_markdown(inlines).replace("\\\n", " ").replace("\n", " ").replace("|", r"\|")
