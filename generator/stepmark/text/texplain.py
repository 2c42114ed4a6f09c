"""TeX maths as plain text that can be read only one way."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator

from stepmark.text.texcommands import ALLOWED, BLACKBOARD, ENVIRONMENTS, SIGN_ROLES, TYPED_SIGNS
from stepmark.text.texparser import Node, parse_tex, source_of

# A factor may follow a fraction across a thin space, but not across a full one.
_THIN, _FULL = " ", "\xa0"
_SIGNS = {token: command.sign for token, command in ALLOWED.items() if token[0] == "\\" and command.role in SIGN_ROLES}
_SIGNS |= TYPED_SIGNS | {r"\to": "→", r"\sqrt": "√", r"\int": "∫", r"\sum": "Σ", r"\circ": "°", r"\varphi": "φ"}
_SIGNS |= {r"\bmod": f"{_FULL}mod{_FULL}", r"\limits": "", r"\hline": ""}
_SIGNS |= dict.fromkeys((r"\,", r"\;", r"\:", r"\!"), _THIN) | dict.fromkeys((r"\ ", "\\\\", "~"), _FULL)
_SIGNS |= dict.fromkeys((r"\quad", r"\qquad"), _FULL)
# Stand-ins carry the braces of a set past those of groups, which are dropped.
_SIGNS |= {r"\{": "\ue012", r"\}": "\ue013", r"\lbrace": "\ue012", r"\rbrace": "\ue013"}
_RESTORE = str.maketrans("\ue012\ue013", "{}")
_ACCENTS = {r"\bar": "\u0304", r"\overline": "\u0304", r"\vec": "\u20d7", r"\overrightarrow": "\u20d7"}
_ACCENTS |= {r"\hat": "\u0302", r"\widehat": "\u0302", r"\dot": "\u0307", r"\ddot": "\u0308", r"\tilde": "\u0303"}
_MARKS = "".join(_ACCENTS.values())
_SILENT = r"\left \right \operatorname \displaystyle \textstyle \ensuremath \textbackslash"
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_RAISED = str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")
# A number, a letter with its subscript, or a differential such as dx.
_ONE_FACTOR = rf"[\d.]+|d?[^\W\d][{_MARKS}]*(?:_\w+)?"


def tex_as_text(tex: str) -> str:
    """A readable likeness of the maths: (1/2)x, e^(2x), √(2gh), x̄, vec(AB)."""
    return " ".join(_row(parse_tex(tex)).replace("^(°)", "°").replace("^°", "°").split()).translate(_RESTORE)


def _bracketed(text: str, bare: str = rf"[\w.{_MARKS}]+") -> str:
    """The text in brackets, unless it matches `bare`."""
    return text.strip() if re.fullmatch(bare, text.strip()) else f"({text.strip()})"


def _is_silent(node: Node) -> bool:
    return node.token in _SILENT.split() or node.command.role in ("size", "face", "text")


def _is_named(node: Node) -> bool:
    """Whether it is an accent or the like, which prints as a mark on one letter or else as name(arguments)."""
    takes_maths = node.command.kind in ("accented", "other") and node.token != r"\not"
    return bool(node.arguments) and takes_maths and not _is_silent(node)


def _as_a_whole(node: Node) -> str | None:
    """The text of a table, a struck sign, a blackboard letter or a chemical formula. None for any other node."""
    if node.token.startswith(r"\begin"):
        return _table(node)
    if not node.arguments:
        return None
    if node.token == r"\not":
        return unicodedata.normalize("NFC", _row(node.arguments).strip() + "\u0338")
    if node.token == r"\mathbb":
        return _row(node.arguments).strip().translate(str.maketrans(BLACKBOARD))
    if node.token == r"\xrightarrow":
        return f"⟶[{_row(node.arguments).strip()}]"
    if node.token == r"\mathrm" and re.search(r"_\{\d+\}|\^\{\d*[-+]+\}|^\{\{\}\^", tex := source_of(node.arguments)):
        tex = re.sub(r"_\{(\d+)\}", lambda found: found[1].translate(_LOWERED), tex)
        return _row(parse_tex(re.sub(r"\^\{([-+\d]+)\}", lambda found: found[1].translate(_RAISED), tex)))
    return None


def _table(node: Node) -> str:
    """A matrix as [1, 2; 3, 4]. Rows of other kinds are parted by semicolons too."""
    name, inside = node.environment, [part for part in node.inside if part.token != r"\hline"]
    if name == "array":
        inside = inside[next((index for index, part in enumerate(inside, 1) if part.token == "{"), 0) :]
    rows: list[list[list[Node]]] = [[[]]]
    for part in inside:
        if part.token == "\\\\":
            rows.append([[]])
        elif part.token == "&":
            rows[-1].append([])
        else:
            rows[-1][-1].append(part)
    between = " " if name == "aligned" else ", "
    lines = (between.join(filter(None, (_row(cell).strip().rstrip(",") for cell in row))) for row in rows)
    left, right = ENVIRONMENTS.get(name, ("", ""))
    text = "; ".join(filter(None, (re.sub(r"^\[[\d.]+(?:pt|ex|em|mm)\] *", "", line) for line in lines)))
    return left + text + ("}" if name == "cases" else right)


def _printed(nodes: Iterable[Node]) -> Iterator[Node]:
    """The nodes that print something. Braces, fractions, roots, scripts and accents keep their parts to themselves."""
    after_silent = False
    for node in nodes:
        if (whole := _as_a_whole(node)) is not None:
            yield Node("{", inside=tuple(map(Node, whole.replace("{", "\ue012").replace("}", "\ue013"))))
        elif node.token in (r"\left", r"\right") and node.arguments and node.arguments[0].token == ".":
            yield from _printed(node.parts[1:])
        elif node.token == "{" or node.command.kind in ("fraction", "root", "script") or _is_named(node):
            yield node
        else:
            unseen = _is_silent(node) or node.token == "&" or node.environment
            if not unseen and not (after_silent and node.token == " "):
                yield Node(node.token)
            if node.arguments and node.arguments[0].space and not _is_silent(node):
                yield Node(" ")
            yield from _printed(node.parts)
        after_silent = _is_silent(node) and not node.parts


def _row(nodes: Iterable[Node]) -> str:
    row = list(_printed(nodes))
    pieces, text = [_piece(node) for node in row], ""
    for index, (node, piece) in enumerate(zip(row, pieces, strict=True)):
        if node.command.kind == "fraction":
            goes_on = re.match(r" *[\w(\[{√^\ue012]", "".join(pieces[index + 1 :]))
            if goes_on or text.rstrip().endswith(("/", "÷", "^")):
                piece = f"({piece})"
            # 2 1/2 is not 21/2.
            if re.search(r"[\w.]\}?$", text[-2:]) or (index and row[index - 1].arguments):
                piece = f" {piece}"
        elif node.token in ("^", r"\sqrt") and _is_braced(node) and piece != "^(°)":
            piece += " " if re.match(r"\{?\w", "".join(pieces[index + 1 : index + 2])) else ""
        elif _runs_on(text, node, piece):
            piece = f" {piece}"
        text += piece
    return re.sub("[{}]", "", text)


def _runs_on(text: str, node: Node, piece: str) -> bool:
    """Whether the node's name would join the letter before it, as in asin x."""
    if node.command.role == "function" and re.search(r"[^\W\d]\}?$", text[-2:]):
        return True
    return _is_named(node) and piece.endswith(")") and bool(re.search(rf"[\w{_MARKS}]\}}?$", text[-2:]))


def _is_braced(script: Node) -> bool:
    return [node.token for node in _printed(script.arguments[-1:])] == ["{"]


def _piece(node: Node) -> str:
    """The node's text, whatever stands beside it. A group keeps its braces until its row is done."""
    if node.token == "{":
        return f"{{{_row(node.inside)}}}"
    sign = _SIGNS.get(node.token, node.token.removeprefix("\\"))
    if not node.arguments:
        return sign
    *first, last = (_row((argument,)) for argument in node.arguments)
    if node.command.kind == "fraction":
        return f"{_bracketed(first[0])}/{_bracketed(last, _ONE_FACTOR)}"
    if node.token in _ACCENTS and re.fullmatch(rf"\w[{_MARKS}]*", last.strip()):
        return last.strip() + _ACCENTS[node.token]
    if _is_named(node):
        return f"{sign}({', '.join(part.strip() for part in (*first, last))})"
    if _is_braced(node):
        return sign + "".join(first) + (_bracketed(last) if node.token == "_" else _bracketed(last, _ONE_FACTOR))
    return sign + "".join(first) + node.arguments[-1].space + last
