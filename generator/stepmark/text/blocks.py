"""The neutral pieces that papers and keys are made of."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from stepmark.maths.printer import tex
from stepmark.maths.tree import Expr


@dataclass(frozen=True)
class Text:
    text: str


@dataclass(frozen=True)
class Math:
    """TeX maths that the author wrote, already checked against the allowed commands."""

    tex: str


@dataclass(frozen=True)
class Formula:
    expr: Expr

    @property
    def tex(self) -> str:
        return tex(self.expr)


@dataclass(frozen=True)
class Styled:
    style: Literal["strong", "emphasis", "code"]
    inlines: Inlines


@dataclass(frozen=True)
class LineBreak:
    pass


@dataclass(frozen=True)
class Code:
    """A listing, whose lines and indents are kept. It is a block, except in an option or cell, which holds none."""

    text: str
    language: str = ""

    @property
    def lines(self) -> list[str]:
        return self.text.expandtabs(4).split("\n")


Inline = Text | Math | Formula | Styled | LineBreak | Code
Inlines = tuple[Inline, ...]


@dataclass(frozen=True)
class Paragraph:
    """A `heading` stays with what follows it; a `divider` is the centred OR; a `note` is for the examiner."""

    inlines: Inlines
    role: Literal["text", "heading", "divider", "note"] = "text"


@dataclass(frozen=True)
class ListItem:
    label: str
    blocks: Blocks


@dataclass(frozen=True)
class ListBlock:
    items: tuple[ListItem, ...]


@dataclass(frozen=True)
class Table:
    """A table that is too wide is cut into bands. A page may break before one that `is_later_band`."""

    head: tuple[Inlines, ...]
    rows: tuple[tuple[Inlines, ...], ...]
    is_later_band: bool = False


@dataclass(frozen=True)
class DisplayMath:
    tex: str


@dataclass(frozen=True)
class Equation:
    """A line of working: parts with = between them, after any `lead` words and before a `tag` like (1).

    Its `reason` stands beside it. A `continued` line leaves its first part blank, to carry on the line above.
    """

    parts: tuple[Expr, ...]
    lead: str = ""
    tag: str = ""
    reason: Inlines = ()
    continued: bool = False


@dataclass(frozen=True)
class Result:
    """A final answer in its box, with the accepted range in words."""

    inlines: Inlines
    accept: str = ""


@dataclass(frozen=True)
class Picture:
    """A safe SVG, a PNG or a JPEG, with its printed size in millimetres."""

    kind: Literal["svg", "png", "jpg"]
    data: bytes
    width: float
    height: float


@dataclass(frozen=True)
class Figure:
    picture: Picture
    caption: Inlines = ()


Block = Paragraph | ListBlock | Table | DisplayMath | Code | Equation | Result | Figure
Blocks = tuple[Block, ...]


def paragraph(text: str, role: Literal["text", "heading", "divider", "note"] = "text") -> Paragraph:
    return Paragraph((Text(text),), role)


def as_blocks(inlines: Inlines) -> Blocks:
    """A paragraph; or several, where listings stand between them."""
    blocks: list[Block] = []
    for is_code, run in groupby(inlines, lambda inline: isinstance(inline, Code)):
        alike = tuple(run)
        blocks += [code for code in alike if isinstance(code, Code)] if is_code else [Paragraph(alike)]
    return tuple(blocks) or (Paragraph(()),)


def every_block(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, ListBlock):
            for item in block.items:
                yield from every_block(item.blocks)
