"""Formatted text on its way from a source's markup to Stepmark's."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

Style = frozenset[str]
PLAIN: Style = frozenset()


@dataclass(frozen=True)
class Span:
    """A piece of a line. A `display` is maths to set on its own line.

    A picture's `text` is its address, and its `width` is in pixels.
    A `listing` is code that keeps its lines and indents, and may name its `language`.
    Only Word's reader has `lost`, which names what it could not read, and `rule`, a drawn line. What is lost may be a
    `piece` that the lecturer can supply (a formula, figure or sign), and its `content` tells it from others.
    """

    kind: Literal["text", "math", "display", "listing", "break", "picture", "lost", "rule"]
    text: str = ""
    style: Style = PLAIN
    width: float | None = None
    language: str = ""
    piece: str = ""
    content: str = ""


Line = tuple[Span, ...]
BREAK = Span("break")


@dataclass(frozen=True)
class Para:
    line: Line


@dataclass(frozen=True)
class Items:
    """A list with bullets, or with i), ii)."""

    numbered: bool
    items: tuple[Rich, ...]


@dataclass(frozen=True)
class Grid:
    rows: tuple[tuple[Line, ...], ...]


Rich = tuple[Para | Items | Grid, ...]


def words(text: str, *style: str) -> Span:
    return Span("text", text, frozenset(style))


def listing(code: str, language: str = "") -> Line:
    """A listing without the blank lines round it; or nothing."""
    text = "\n".join(line.rstrip() for line in code.replace("\xa0", " ").split("\n")).strip("\n")
    return (Span("listing", text, language=language),) if text else ()


def tidy(spans: Iterable[Span]) -> Line:
    """Join like neighbours, and leave single spaces, none of them at an edge or at the end of a style."""
    line: list[Span] = []
    gap: Span | None = None
    for span in spans:
        # The spaces within code count.
        typed = span.text if "code" in span.style or span.kind != "text" else re.sub(r"\s+", " ", span.text)
        for text in re.findall(r"\s+|\S(?:[^\n]*\S)?", typed) if span.kind == "text" else (typed,):
            if span.kind == "break":
                gap = BREAK
            elif span.kind == "text" and text.isspace():
                gap = gap or span
            else:
                style = span.style if span.kind == "text" else PLAIN
                if gap and line and "listing" not in (span.kind, line[-1].kind):
                    space = Span("text", " ", style if style == line[-1].style else PLAIN)
                    line.append(BREAK if gap == BREAK else space)
                line.append(replace(span, text=text, style=style))
                gap = None
    joined: list[Span] = []
    for (kind, _), group in groupby(line, lambda span: (span.kind, span.style)):
        alike = list(group)
        if kind in ("text", "math"):
            # An empty group keeps x^2 and a ^3 after it apart, and \pi from running into a letter.
            alike = [replace(alike[0], text=("{}" if kind == "math" else "").join(span.text for span in alike))]
        joined += alike
    return tuple(joined)


def changed(rich: Rich, change: Callable[[Line], Iterable[Span]]) -> Rich:
    """Every line changed and tidied. Paragraphs and items that are left empty go."""
    blocks: list[Para | Items | Grid] = []
    for block in rich:
        if isinstance(block, Para):
            blocks += [Para(line)] if (line := tidy(change(block.line))) else []
        elif isinstance(block, Items):
            items = tuple(filter(None, (changed(item, change) for item in block.items)))
            blocks += [Items(block.numbered, items)] if items else []
        else:
            rows = tuple(tuple(tidy(change(cell)) for cell in row) for row in block.rows)
            blocks += [Grid(rows)] if any(map(any, rows)) else []
    return tuple(blocks)


def lines(rich: Rich) -> Iterator[Line]:
    for block in rich:
        if isinstance(block, Para):
            yield block.line
        elif isinstance(block, Items):
            for item in block.items:
                yield from lines(item)
        else:
            yield from (cell for row in block.rows for cell in row)


def one_line(rich: Rich, between: Span = BREAK) -> Line:
    return tidy(span for line in lines(rich) for span in (*line, between))


def bare_text(rich: Rich) -> str:
    return " ".join("".join(span.text or " " for span in line if span.kind != "picture") for line in lines(rich))


def led(lead: Iterable[Span], rich: Rich) -> Rich:
    """The text with a label before its first line."""
    if rich and isinstance(rich[0], Para):
        return (Para(tidy((*lead, words(" "), *rich[0].line))), *rich[1:])
    return (Para(tidy(lead)), *rich)
