"""Blocks as plain text, for the terminal and for JSON."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from stepmark.document.blocks import (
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
from stepmark.maths.printer import plain
from stepmark.maths.symbols import GREEK
from stepmark.prose.texmath import SIGNS

_COMMANDS = (
    GREEK | SIGNS | {"to": "→", "sqrt": "√", "int": "∫", "sum": "Σ", "circ": "°", "leq": "≤", "geq": "≥", "varphi": "φ"}
)
_SILENT = r"left|right|[bB]igg?[lr]?|text\w*|math\w+|operatorname|displaystyle|ensuremath|boldsymbol|q?quad"
_GROUP = r"\{([^{}]*)\}"


def tex_as_text(tex: str) -> str:
    """A readable likeness of an author's maths. Manifests record it, so a change here alters issued wordings."""

    def term(text: str) -> str:
        return text.strip() if re.fullmatch(r"[\w.]+", text.strip()) else f"({text.strip()})"

    text = re.sub(rf"\\(?:begin|end){_GROUP}|\\(?:{_SILENT})(?![A-Za-z]) ?|&", "", tex)
    text = re.sub(r"\\(?![dt]?frac)([A-Za-z]+)", lambda found: _COMMANDS.get(found[1], found[1]), text)
    while True:
        shorter = re.sub(rf"\\[dt]?frac{_GROUP} ?{_GROUP}", lambda found: f"{term(found[1])}/{term(found[2])}", text)
        shorter = re.sub(rf"([_^√]){_GROUP}", lambda found: found[1] + term(found[2]), shorter)
        if shorter == text:
            shorter = re.sub(rf"(?<!frac)(?<!\}}){_GROUP}", r"\1", text, count=1)
        if shorter == text:
            break
        text = shorter
    text = re.sub(r"\\[,;:! \\]|~", " ", text.replace("^(°)", "°").replace("^°", "°"))
    return " ".join(re.sub(r"[\\{}]", "", text).split())


def inline_text(inlines: Inlines) -> str:
    pieces = []
    for index, inline in enumerate(inlines):
        if isinstance(inline, Code):
            pieces.append(("\n" if index else "") + "\n".join(inline.lines) + ("\n" if inlines[index + 1 :] else ""))
        elif isinstance(inline, Text):
            pieces.append(inline.text.replace("\u2003", "  ").replace("\xa0", " "))
        elif isinstance(inline, Math):
            pieces.append(tex_as_text(inline.tex))
        elif isinstance(inline, Formula):
            pieces.append(plain(inline.expr))
        else:
            pieces.append(inline_text(inline.inlines) if isinstance(inline, Styled) else "\n")
    return "".join(pieces)


def block_lines(blocks: Iterable[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Paragraph):
            yield inline_text(block.inlines)
        elif isinstance(block, Equation):
            line = f"{block.lead} {' = '.join(map(plain, block.parts))}".strip().replace("\xa0", " ")
            yield f"{line}  … {block.tag}" if block.tag else line
        elif isinstance(block, Result):
            accept = f"  (accept {block.accept})".replace("\xa0", " ") if block.accept else ""
            yield f"Answer: {inline_text(block.inlines)}{accept}"
        elif isinstance(block, ListBlock):
            for item in block.items:
                for index, line in enumerate(block_lines(item.blocks)):
                    yield f"{' ' * len(item.label) if index else item.label} {line}"
        elif isinstance(block, Table):
            yield from (" | ".join(map(inline_text, row)) for row in (block.head, *block.rows) if row)
        elif isinstance(block, Code):
            yield from block.lines
        elif isinstance(block, DisplayMath):
            yield tex_as_text(block.tex)
        else:
            yield f"[Figure{': ' * bool(block.caption)}{inline_text(block.caption)}]"
