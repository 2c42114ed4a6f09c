"""Estimated sizes, in ems. Word measures for itself, but LibreOffice never breaks an equation that is too long."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element

from stepmark.maths.printer import tex, tex_terms
from stepmark.maths.tree import Value
from stepmark.render.docx.omml import maths_tree
from stepmark.render.plain import block_lines
from stepmark.text.blocks import Blocks, Equation, Figure, Formula, Inlines, Math, Styled, Table, Text, every_block

_LETTER = 0.5
_CELL_MARGINS = 1.2
_LINE_MILLIMETRES, _HALF_A_PAGE = 6, 140


def text_width(text: str) -> float:
    return _LETTER * len(text)


@lru_cache(maxsize=8192)
def maths_width(source: str) -> float:
    return _width(maths_tree(source))


def _width(element: Element) -> float:
    parts = [_width(child) for child in element]
    if element.tag == "mo":
        return _LETTER if element.get("stretchy") else 1.25
    if element.text:
        return 1.12 * text_width(element.text.replace("\u2009", "")) + 0.1
    if element.tag in ("msub", "msup", "msubsup"):
        return parts[0] + 0.7 * max(parts[1:])
    if element.tag in ("mfrac", "mtable", "munder", "mover", "munderover"):
        return max(parts) + 0.3
    return sum(parts) + 1 if element.tag in ("msqrt", "mroot") else sum(parts)


def equation_lines(equation: Equation, room: float) -> list[str]:
    """The TeX of each line. If one will not do, each = starts a line, and a long sum breaks between its terms."""
    whole = " = ".join(map(tex, equation.parts))
    if maths_width(whole) <= room:
        return [whole]
    lines: list[str] = []
    for index, part in enumerate(equation.parts):
        first, *terms = tex_terms(part)
        # The first = stays with the subject, and a plain value with what gave it, where they fit.
        joins = index == 1 or isinstance(part, Value)
        for piece, may_join in ((f"= {first}" if index else first, joins), *((term, True) for term in terms)):
            if lines and may_join and maths_width(f"{lines[-1]} {piece}") <= room:
                lines[-1] += f" {piece}"
            else:
                lines.append(piece)
    return lines


def is_short(blocks: Blocks) -> bool:
    """Whether the blocks can be kept on one page. Word cuts off a row that may not break and does not fit."""
    lines = sum(1 + len(line) // 60 for line in block_lines(blocks))
    lines += sum(isinstance(block, Equation) for block in every_block(blocks))
    pictures = sum(block.picture.height for block in every_block(blocks) if isinstance(block, Figure))
    return lines * _LINE_MILLIMETRES + pictures <= _HALF_A_PAGE


def _unbreakable(inlines: Inlines) -> Iterator[float]:
    for inline in inlines:
        if isinstance(inline, Text):
            yield from (text_width(f"{word} ") for word in inline.text.split(" ") if word)
        elif isinstance(inline, Math | Formula):
            yield maths_width(inline.tex)
        elif isinstance(inline, Styled):
            yield from _unbreakable(inline.inlines)


def column_widths(table: Table, room: float) -> list[float]:
    """Natural widths if they fit. Else each column has its longest word, and a share of the rest by its need."""
    rows = filter(None, (table.head, *table.rows))
    columns = [[list(_unbreakable(cell)) or [0.0] for cell in column] for column in zip(*rows, strict=True)]
    least = [max(map(max, column)) + _CELL_MARGINS for column in columns]
    most = [max(map(sum, column)) + _CELL_MARGINS for column in columns]
    if sum(most) <= room:
        return most
    if sum(least) >= room:
        return [width * room / sum(least) for width in least]
    share = (room - sum(least)) / (sum(most) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, most, strict=True)]
