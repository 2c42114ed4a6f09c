"""Blocks as the paragraphs, tables and pictures of one Word file. Lengths are in millimetres."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import Any

from markupsafe import Markup

from stepmark.core.errors import located
from stepmark.core.labels import marks_text
from stepmark.document.paper import QuestionPages
from stepmark.document.wording import WORDING
from stepmark.maths.printer import tex
from stepmark.render.docx.omml import omml
from stepmark.render.docx.package import Package
from stepmark.render.docx.sizes import column_widths, equation_lines, is_short, maths_width, text_width
from stepmark.render.markup import Templates
from stepmark.render.plain import inline_text
from stepmark.text.blocks import (
    Block,
    Blocks,
    Code,
    DisplayMath,
    Equation,
    Formula,
    Inline,
    ListBlock,
    Math,
    Paragraph,
    Result,
    Styled,
    Table,
    Text,
    paragraph,
)
from stepmark.text.markdown import parse_inlines
from stepmark.text.stops import Punctuated, with_punctuation

_BLOCKS = "docx/blocks.xml.j2"
_PARTS = ("header-first", "header-default", "footer-first", "footer-default")
_POINT = 25.4 / 72
_WORKING_INDENT = 4


@dataclass(frozen=True)
class Column:
    """Where blocks go: between `left` and `right`, measured from the edge of the page's text or of the cell.

    `labels` hang before the first line, each at its own place, and `before` is the space above that line, in points.
    With `keep`, the last block stays on the page of what follows.
    """

    right: float
    left: float = 0
    style: str = "Normal"
    before: int | None = None
    labels: tuple[tuple[float, str], ...] = ()
    keep: bool = False

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def hanging(self) -> float:
        return self.left - self.labels[0][0] if self.labels else 0

    @property
    def stops(self) -> list[tuple[float, str]]:
        return [(place, "left") for place, _ in self.labels[1:]]


class Word:
    """Fills in the templates of templates/docx, the user's own first. `size` is that of the text, in points."""

    def __init__(self, folder: Path, size: float) -> None:
        self._size, self._package = size, Package()
        filters: dict[str, Callable[..., object]] = {
            "blocks": self._question_blocks,
            "inlines": self._inlines,
            "markdown": parse_inlines,
            "plain": inline_text,
            "marks": lambda marks: marks_text(Fraction(marks)),
            "twips": lambda millimetres: round(millimetres / _POINT * 20),
            "emus": lambda millimetres: round(millimetres * 36_000),
            "placed": lambda picture: self._package.place(picture),
            "lone_maths": _lone_maths,
            "is_short": is_short,
            "is_heading": lambda row: bool(row.blocks) and _stays_with(row.blocks[-1], None),
        }
        self._templates = Templates(folder, **filters, **WORDING)

    def file(self, layout: str, title: str, /, **context: Any) -> bytes:
        """A whole Word file. A layout's template gives its body, or the header or footer that `part` names."""
        self._package = Package()
        parts = {
            part: self._templates.render(f"docx/{layout}.xml.j2", part=part, Column=Column, **context)
            for part in ("document", *_PARTS, "settings")
        }
        parts["styles"] = self._templates.render("docx/styles.xml.j2", size=self._size)
        # Templates are laid out to be read, and no text holds a line end.
        tight = {name: re.sub(r"\n\s*", "", xml) for name, xml in parts.items()}
        return self._package.zipped(self._templates, tight, title)

    def _macro(self, name: str, *arguments: object) -> Markup:
        return self._templates.macro(_BLOCKS, name, *arguments)

    def _question_blocks(self, blocks: Blocks, column: Column, question: QuestionPages) -> Markup:
        with located(question.place):
            return Markup().join(self._blocks(blocks, column))

    def _blocks(self, blocks: Blocks, column: Column) -> Iterator[Markup]:
        if not blocks or (column.labels and not isinstance(blocks[0], Paragraph | ListBlock | Code)):
            blocks = (paragraph(""), *blocks)
        for index, (block, following) in enumerate(zip(blocks, (*blocks[1:], None), strict=True)):
            here = _within(column, first=not index, last=following is None)
            yield from self._block(block, replace(here, keep=here.keep or _stays_with(block, following)))

    def _block(self, block: Block, column: Column) -> Iterator[Markup]:
        em = self._size * _POINT
        if isinstance(block, ListBlock):
            indent = 5 if block.items[0].label == "•" else 7 if block.items[0].label.endswith(".") else 9
            for index, item in enumerate(block.items, 1):
                here = _within(column, first=index == 1, last=index == len(block.items))
                labels = (*here.labels, (column.left, item.label))
                yield from self._blocks(item.blocks, replace(here, left=column.left + indent, labels=labels))
        elif isinstance(block, Table):
            widths = [em * width for width in column_widths(block, column.width / em)]
            yield self._macro("Table", block, column, widths)
        elif isinstance(block, Equation):
            yield from self._equation(block, replace(column, left=column.left + _WORKING_INDENT), em)
        elif isinstance(block, Code):
            yield self._macro("Code", block, column, self._size - 2)
        elif isinstance(block, DisplayMath):
            yield self._macro("maths", Markup(omml(block.tex)), column, "center")
        else:
            yield self._macro(type(block).__name__, block, column)

    def _equation(self, equation: Equation, column: Column, em: float) -> Iterator[Markup]:
        lead, tag = equation.lead and f"{equation.lead}\u2003", equation.tag and f"\u2003… {equation.tag}"
        room = column.width / em - text_width(tag)
        subject = min(maths_width(tex(equation.parts[0])), 4)
        lines = equation_lines(equation, room - subject)
        if equation.continued:
            lines = [line for line in (lines[0].removeprefix(tex(equation.parts[0])).strip(), *lines[1:]) if line]
        reason = (Text("["), *equation.reason, Text("]")) if equation.reason else ()
        # Word sets a fraction small if words share its line, so the reason then goes below.
        flat = not re.search(r"frac|\\int", lines[-1])
        beside = flat and reason and subject + maths_width(lines[-1]) + text_width(inline_text(reason)) + 2 < room
        if lead and (len(lines) > 1 or maths_width(lines[0]) + text_width(lead) > room):
            yield self._macro("Paragraph", paragraph(equation.lead), replace(column, keep=True))
            lead = ""
        for number, line in enumerate(lines, 1):
            last = number == len(lines)
            indent = subject * em if number > 1 or equation.continued else 0
            here = replace(column, left=column.left + indent, keep=column.keep or not last)
            if last and beside:
                inlines = (Text(lead), Math(line), Text("\u2003\u2003"), *reason, Text(tag))
                yield self._macro("Paragraph", Paragraph(inlines), here)
            else:
                yield self._macro("maths", Markup(omml(line, lead, tag if last else "")), here, "left")
        if reason and not beside:
            yield self._macro("Paragraph", Paragraph(reason), replace(column, left=column.left + (subject + 2) * em))

    def _inlines(self, inlines: Iterable[Inline] | str, *styles: str | int) -> Markup:
        """Inlines as runs. `styles` may hold strong, emphasis, code, sans, underline, boxed, and a size in points."""
        pieces: list[Markup] = []
        for inline in (Text(inlines),) if isinstance(inlines, str) else with_punctuation(inlines):
            if isinstance(inline, Punctuated):
                before, after = (rf"\text{{{signs}}}" if signs else "" for signs in (inline.before, inline.after))
                pieces.append(Markup(omml(f"{before}{{{inline.tex}}}{after}")))
            elif isinstance(inline, Code):
                # On lines of its own, so that every indent counts from the same edge.
                pieces += [self._macro("LineBreak")] if pieces else []
                pieces.append(self._macro("LineBreak").join(self._inlines(line, "code") for line in inline.lines))
            elif isinstance(inline, Text):
                pieces.append(self._macro("run", re.sub(r"[\t\r\n]", " ", inline.text), styles))
            elif isinstance(inline, Math | Formula):
                pieces.append(Markup(omml(inline.tex)))
            elif isinstance(inline, Styled):
                pieces.append(self._inlines(inline.inlines, *styles, inline.style))
            else:
                pieces.append(self._macro("LineBreak"))
        return Markup().join(pieces)


def _within(column: Column, *, first: bool, last: bool) -> Column:
    """The column for one of several blocks. The parts of a question stay on one page."""
    keep = column.keep if last else column.style != "Normal"
    return replace(column, keep=keep) if first else replace(column, keep=keep, labels=(), before=None)


def _lone_maths(inlines: tuple[Inline, ...]) -> Markup:
    """The equation, if there is nothing else."""
    return Markup(omml(inlines[0].tex) if len(inlines) == 1 and isinstance(inlines[0], Math | Formula) else "")


def _stays_with(block: Block, following: Block | None) -> bool:
    if not isinstance(block, Paragraph):
        return isinstance(following, Result)
    leads_in = block.role in ("heading", "divider") or (following is not None and block == paragraph(""))
    return leads_in or isinstance(following, Result | DisplayMath | Code)
