"""Blocks as plain text, for the terminal and for JSON."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import partial

from stepmark.maths.printer import plain
from stepmark.maths.symbols import GREEK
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
from stepmark.text.texmath import SIGNS

_COMMANDS = (
    GREEK | SIGNS | {"to": "→", "sqrt": "√", "int": "∫", "sum": "Σ", "circ": "°", "leq": "≤", "geq": "≥", "varphi": "φ"}
)
_SILENT = r"left|right|[bB]igg?[lr]?|text\w*|math\w+|operatorname|displaystyle|ensuremath|boldsymbol|q?quad"
_GROUP = r"\{([^{}]*)\}"
# A number, a letter with its subscript, or a differential such as dx.
_ONE_FACTOR = r"[\d.]+|d?[^\W\d](?:_\w+)?"
# A factor or a power that follows a fraction.
_GOES_ON = re.compile(r"(?:\s|\\[,;:!])*(?:[\w(\[{√^]|\\[dt]?frac)")


def _term(text: str, bare: str = r"[\w.]+") -> str:
    return text.strip() if re.fullmatch(bare, text.strip()) else f"({text.strip()})"


def _fraction(found: re.Match[str], as_recorded: bool) -> str:
    if as_recorded:
        return f"{_term(found[1])}/{_term(found[2])}"
    text, before = f"{_term(found[1])}/{_term(found[2], _ONE_FACTOR)}", found.string[: found.start()]
    if _GOES_ON.match(found.string, found.end()) or before.rstrip().endswith(("/", "÷", "^")):
        text = f"({text})"
    # 2 1/2 is not 21/2.
    return f" {text}" if re.search(r"[\w.]\}?$", before) else text


def _script(found: re.Match[str], as_recorded: bool) -> str:
    if as_recorded or found[1] == "_":
        return found[1] + _term(found[2])
    gap = " " if re.match(r"\{?\w", found.string[found.end() :]) and found[2].strip() != "°" else ""
    return found[1] + _term(found[2], _ONE_FACTOR) + gap


def tex_as_text(tex: str, *, as_recorded: bool = False) -> str:
    """A readable likeness of an author's maths.

    Manifests hold the text `as_recorded`, which has fewer brackets. A change to that alters issued wordings.
    """
    text = re.sub(rf"\\(?:begin|end){_GROUP}|\\(?:{_SILENT})(?![A-Za-z]) ?|&", "", tex)
    text = re.sub(r"\\(?![dt]?frac)([A-Za-z]+)", lambda found: _COMMANDS.get(found[1], found[1]), text)
    while True:
        shorter = re.sub(rf"\\[dt]?frac{_GROUP} ?{_GROUP}", partial(_fraction, as_recorded=as_recorded), text)
        shorter = re.sub(rf"([_^√]){_GROUP}", partial(_script, as_recorded=as_recorded), shorter)
        if shorter == text:
            shorter = re.sub(rf"(?<!frac)(?<!\}}){_GROUP}", r"\1", text, count=1)
        if shorter == text:
            break
        text = shorter
    text = re.sub(r"\\[,;:! \\]|~", " ", text.replace("^(°)", "°").replace("^°", "°"))
    return " ".join(re.sub(r"[\\{}]", "", text).split())


def inline_text(inlines: Inlines, *, as_recorded: bool = False) -> str:
    pieces = []
    for index, inline in enumerate(inlines):
        if isinstance(inline, Code):
            pieces.append(("\n" if index else "") + "\n".join(inline.lines) + ("\n" if inlines[index + 1 :] else ""))
        elif isinstance(inline, Text):
            pieces.append(inline.text.replace("\u2003", "  ").replace("\xa0", " "))
        elif isinstance(inline, Math):
            pieces.append(tex_as_text(inline.tex, as_recorded=as_recorded))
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
            yield tex_as_text(block.tex, as_recorded=as_recorded)
        else:
            yield f"[Figure{': ' * bool(block.caption)}{text_of(block.caption)}]"
