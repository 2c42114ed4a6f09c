"""Markdown to blocks. Text that only looks like markup, such as T*v or <b>, stays as it was typed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Literal

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from stepmark.core.errors import BadInput
from stepmark.core.labels import roman
from stepmark.text.blocks import (
    Block,
    Blocks,
    Code,
    DisplayMath,
    Inline,
    Inlines,
    LineBreak,
    ListBlock,
    ListItem,
    Math,
    Paragraph,
    Styled,
    Table,
    Text,
)
from stepmark.text.dollars import dollar_rule
from stepmark.text.listings import code_doubts, fenced_rule, paragraph_rule, unfenced_rule
from stepmark.text.texcommands import ALLOWED
from stepmark.text.texmath import CHEMISTRY, checked

_STYLES: dict[str, Literal["strong", "emphasis"]] = {"strong": "strong", "em": "emphasis"}
# Stand-ins that carry a typed * or \ past the Markdown parser.
_STAR, _BACKSLASH = "\ue010", "\ue011"
_RESTORE = str.maketrans({_STAR: "*", _BACKSLASH: "\\"})
_LITERAL = re.compile(r"(?m)^ *(?:\d+\\[.)]|\\[-+])|(?<=[\w)\ue001])\*(?=[\w(\ue000])|\\[*$_|`\\\n]|\\")
# A Windows path, as it is typed: none of its backslashes is an escape.
_PATH = re.compile(r"(?<![\w\\])(?:[A-Za-z]:|\\\\[\w.]{2,})(?=\\(?:[^\W_]|\*\.|[_$][A-Za-z]))(?:\\\$?|[\w.*-])+")
_DUNDER = re.compile(
    "init|main|name|str|repr|len|call|new|del|eq|lt|add|iter|next|doc|dict|class|file|all|enter|exit|[gs]etitem"
    "|FILE|LINE|DATE|TIME|func|future|pycache|construct|proto"
)
_SIGN_NAMES = (token[1:] for token, command in ALLOWED.items() if command.role in ("operator", "upright"))
_SIGNS = "|".join(name for name in _SIGN_NAMES if name.isalpha())
# The TeX that needs no dollar signs. After a letter, or before another backslash, it is part of a path.
_BARE_TEX = re.compile(
    rf"{CHEMISTRY.pattern}|\\mathbb\{{[A-Z]+\}}|(?<![^\s(])\\(?:{_SIGNS})(?![\w\\]|\.\w)",
)
_INTERRUPTS = ["paragraph", "blockquote"]


@cache
def _parser(inline: bool = False) -> MarkdownIt:
    rules = ["emphasis", "escape", "newline", "backticks"] + ([] if inline else ["list", "table"])
    parser = MarkdownIt("zero").enable(rules)
    parser.use(dollarmath_plugin, allow_labels=False)
    parser.inline.ruler.at("math_inline", dollar_rule)
    parser.block.ruler.before("table", "fenced", fenced_rule, {"alt": _INTERRUPTS})
    parser.block.ruler.before("table", "unfenced", unfenced_rule)
    parser.block.ruler.before("table", "display_line", _starts_display, {"alt": _INTERRUPTS})
    parser.block.ruler.at("paragraph", paragraph_rule)
    if inline:
        parser.block.ruler.disable("math_block")
    return parser


def _starts_display(state: StateBlock, line: int, _end: int, silent: bool) -> bool:
    """A line of $$…$$ ends the paragraph above it."""
    return silent and bool(re.fullmatch(r"\$\$.*\$\$\s*", state.src[state.bMarks[line] : state.eMarks[line]]))


def _protected(source: str) -> str:
    stand_ins = {"*": _STAR, "\\": _BACKSLASH}
    source = _PATH.sub(lambda found: found[0].replace("\\", _BACKSLASH), source)
    return _LITERAL.sub(lambda found: stand_ins.get(found[0], found[0]), source)


@lru_cache(maxsize=4096)
def _parsed(source: str) -> tuple[Blocks, tuple[tuple[str, str], ...]]:
    source, found = _protected(source), list[tuple[str, str]]()
    tokens = _parser().parse(source, {"doubts": found})
    _check_nothing_is_lost(tokens, source.split("\n"))
    found += code_doubts(tokens)
    items = [token for token in tokens if token.type == "list_item_open"]
    numbered = [item for item in items if item.info]
    for alike in (numbered, [item for item in items if not item.info]):
        if len(alike) == 1:
            alike[0].meta["alone"] = True
    blocks = tuple(_blocks(SyntaxTreeNode(tokens).children))
    return blocks, tuple((snippet.translate(_RESTORE), doubt.translate(_RESTORE)) for snippet, doubt in found)


def parse_blocks(source: str) -> Blocks:
    return _parsed(source)[0]


def doubts(source: str) -> tuple[tuple[str, str], ...]:
    """The places where the text may not print as its author meant, each as what is typed there and a warning."""
    return _parsed(source)[1]


def paragraph_lines(source: str) -> list[range]:
    """The lines of each paragraph, counted from 0. A paragraph's lines are run together in print."""
    tokens = _parser().parse(_protected(source), {"doubts": []})
    return [range(*token.map) for token in tokens if token.type == "paragraph_open" and token.map]


def _check_nothing_is_lost(tokens: Sequence[Token], lines: Sequence[str]) -> None:
    """The parser silently drops what is nested too deeply, and the cells of a row beyond those of the head."""
    columns = 0
    for token in tokens:
        if token.level >= _parser().options["maxNesting"] - 1:
            raise BadInput("the lists are nested too deeply")
        if token.type in ("table_open", "th_open"):
            columns = columns + 1 if token.type == "th_open" else 0
        elif token.type == "tr_open" and columns and token.map:
            row = lines[token.map[0]].strip()
            if any(cell.strip() for cell in re.split(r"(?<!\\)\|", row.removeprefix("|"))[columns:]):
                shown = row.translate(_RESTORE)[:60]
                raise BadInput(rf"the row `{shown}` has more cells than the table's head. Write a bar in a cell as \|")


@lru_cache(maxsize=4096)
def parse_inlines(source: str) -> Inlines:
    """Text as one line: for headings, options and cells, where "1. Speed" is no list."""
    parser, source = _parser(inline=True), _protected(source)
    nodes = SyntaxTreeNode(parser.parse(source)).children if "\n" in source else []
    if not any(node.type == "listing" for node in nodes):
        return _inlines(SyntaxTreeNode(parser.parseInline(source.strip())).children)
    inlines: list[Inline] = []
    for before, node in zip((None, *nodes), nodes, strict=False):
        if node.type == "listing":
            inlines.append(_code(node))
        else:
            inlines += [LineBreak()] if before and before.type != "listing" else []
            inlines += _inlines(node.children)
    return tuple(inlines)


def _code(node: SyntaxTreeNode) -> Code:
    return Code(node.content.translate(_RESTORE), node.info)


def _blocks(nodes: Sequence[SyntaxTreeNode]) -> list[Block]:
    blocks: list[Block] = []
    for node in nodes:
        if node.type == "paragraph":
            blocks.append(Paragraph(_inlines(node.children)))
        elif node.type == "math_block":
            blocks.append(DisplayMath(_tex(node)))
        elif node.type == "listing":
            blocks.append(_code(node))
        elif node.type == "table":
            head, *rows = (row for part in node.children for row in part.children)
            blocks.append(Table(_cells(head), tuple(map(_cells, rows))))
        elif _is_no_list(node):
            _add_as_typed(blocks, node)
        else:
            labels = (_label(node, number) for number in _numbers(node))
            items = zip(labels, node.children, strict=True)
            blocks.append(ListBlock(tuple(ListItem(label, tuple(_blocks(item.children))) for label, item in items)))
    return blocks


def _is_no_list(node: SyntaxTreeNode) -> bool:
    """Whether the only numbered line of a text is a number, as "42." is, or its only bullet a sign, as in "- 5 °C"."""
    item = node.children[0]
    if not item.meta.get("alone") or item.info:
        return bool(item.meta.get("alone"))
    words = item.children[0].children[0].content if item.children and item.children[0].type == "paragraph" else ""
    return item.markup != "*" and (not item.children or bool(re.match(r"[0-9\ue000]", words)))


def _add_as_typed(blocks: list[Block], node: SyntaxTreeNode) -> None:
    item, above = node.children[0], node.previous_sibling
    inside = _blocks(item.children)
    line: Inlines = (Text(item.info + item.markup),)
    if inside and isinstance(first := inside[0], Paragraph):
        line, inside = (*line, Text(" "), *first.inlines), inside[1:]
    wrapped = above and above.map and node.map and above.map[1] == node.map[0]
    if wrapped and isinstance(last := blocks[-1], Paragraph):
        line = (*last.inlines, Text(" "), *line)
        blocks.pop()
    blocks += (Paragraph(_joined(line)), *inside)


def _numbers(node: SyntaxTreeNode) -> Sequence[int]:
    """The numbers as typed, if they rise. A list typed as 1. 1. 1. is counted."""
    typed = [int(item.info or 1) for item in node.children]
    return typed if typed == sorted(set(typed)) else range(typed[0], typed[0] + len(typed))


def _label(node: SyntaxTreeNode, number: int) -> str:
    if node.type == "bullet_list":
        return "•"
    return f"{roman(number)})" if 0 < number < 90 else f"{number}."


def _cells(row: SyntaxTreeNode) -> tuple[Inlines, ...]:
    return tuple(_inlines(cell.children) for cell in row.children)


def _tex(node: SyntaxTreeNode) -> str:
    return checked(node.content.translate(_RESTORE))


def _inlines(nodes: Sequence[SyntaxTreeNode]) -> Inlines:
    inlines: list[Inline] = []
    words = ["", *(node.content if node.type == "text" else "" for node in nodes), ""]
    for node, before, after in zip(nodes, words, words[2:], strict=False):
        if node.type == "inline":
            inlines += _inlines(node.children)
        elif node.type in _STYLES:
            inner, marks = _inlines(node.children), Text(node.markup)
            as_typed = _only_looks_styled(node, before[-1:], after)
            inlines += (marks, *inner, marks) if as_typed else (Styled(_STYLES[node.type], inner),)
        elif node.type == "code_inline":
            inlines.append(Styled("code", (Text(node.content.translate(_RESTORE)),)))
        elif node.type.startswith("math_inline"):
            inlines.append(Math(_tex(node)))
        elif node.type == "hardbreak":
            inlines.append(LineBreak())
        else:
            inlines.append(Text(" " if node.type == "softbreak" else node.content.translate(_RESTORE)))
    return tuple(piece for inline in _joined(inlines) for piece in _with_bare_tex(inline))


def _with_bare_tex(inline: Inline) -> Inlines:
    r"""Words cut round each sign or formula that is typed as TeX without dollars: \therefore, \ce{H2O}."""
    if not isinstance(inline, Text) or "\\" not in inline.text:
        return (inline,)
    pieces, start = list[Inline](), 0
    for found in _BARE_TEX.finditer(inline.text):
        pieces += (Text(inline.text[start : found.start()]), Math(checked(found[0])))
        start = found.end()
    return _joined([*pieces, Text(inline.text[start:])])


def _joined(inlines: Sequence[Inline]) -> Inlines:
    joined: list[Inline] = []
    for inline in inlines:
        if isinstance(inline, Text) and joined and isinstance(joined[-1], Text):
            joined[-1] = Text(joined[-1].text + inline.text)
        elif inline != Text(""):
            joined.append(inline)
    return tuple(joined)


def _only_looks_styled(node: SyntaxTreeNode, before: str, after: str) -> bool:
    """Whether the stars or underscores are signs of their own: 2**3 + 4**2, a[i]*b[i]*c, *.*, __init__."""
    inner = "".join(part.content for part in node.walk())
    if node.markup == "__" and _DUNDER.fullmatch(inner):
        return True
    in_a_word = re.search(r"[A-Za-z0-9)\]\ue001]$", before) and not (
        node.type == "strong" and re.fullmatch("[A-Za-z]{2,}", inner)
    )
    comment = before.endswith("/") and after.startswith("/")
    pointer = node.markup == "*" and re.match(r"\w+[;,] .*\b(?:char|int|float|double|void)$", inner)
    return bool(in_a_word or comment or pointer or re.match(r"""[)\],;]|\.$|["'],? """, inner))
