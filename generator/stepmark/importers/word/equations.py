"""Word's equations (OMML) as the TeX that a question file allows."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable

from stepmark.core.errors import BadInput
from stepmark.files.xml_reader import Node
from stepmark.importers.word.fonts import shown_text
from stepmark.importers.word.package import is_on, value_of
from stepmark.text.texcommands import ALLOWED, BLACKBOARD

_FUNCTIONS = sorted(
    (token[1:] for token, command in ALLOWED.items() if command.role == "function" and not command.arguments),
    key=len,
    reverse=True,
)
# A name typed in the same run as its argument, as in sinx, is a function too.
_PIECE = re.compile(
    rf"(?<![A-Za-z])(?P<name>{'|'.join(_FUNCTIONS)})(?![a-z]{{2}})|(?P<word>[A-Za-z]+)|\s+|.", re.DOTALL
)
_SIGNS = {sign: f"\\{sign}" for sign in "{}#$%&_"} | dict.fromkeys("\u2061\u2062\u2063\u2064\u200b〖〗▒█", "")
_SIGNS |= {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ", "∆": r"\Delta ", "∙": r"\cdot ", "⋅": r"\cdot "}
_SIGNS |= {
    "ⅆ": "d",
    "ⅇ": "e",
    "ⅈ": "i",
    "ⅉ": "j",
    "ⅅ": "D",
    "ℎ": "h",
    "″": "''",
    "‴": "'''",
    "∶": ":",
    "∕": "/",
    "⁄": "/",
}
_SIGNS |= {
    "ϵ": r"\epsilon ",
    "ε": r"\varepsilon ",
    "ϕ": r"\phi ",
    "φ": r"\varphi ",
    "ϑ": r"\vartheta ",
    "√": r"\text{√}",
}
_FENCES = {
    "": ".",
    "{": r"\{",
    "}": r"\}",
    "‖": r"\|",
    "〈": r"\langle ",
    "〉": r"\rangle ",
    "∣": "|",
    "⟦": "[",
    "⟧": "]",
}
_FENCES |= {
    command.sign: f"{token} "
    for token, command in ALLOWED.items()
    if command.role == "fence" and command.sign in "⟨⟩⌊⌋⌈⌉"
}
_FENCES |= {sign: sign for sign in "()[]|"} | {"\u2329": r"\langle ", "\u232a": r"\rangle "}
_LARGE = {"∫": r"\int", "∬": r"\iint", "∭": r"\iiint", "∮": r"\oint", "∑": r"\sum", "∏": r"\prod", "⋃": r"\bigcup"}
_LARGE |= {"⋂": r"\bigcap", "⋁": r"\vee", "⋀": r"\wedge"}
_ACCENTS = {"\u0302": "hat", "^": "hat", "\u0303": "tilde", "~": "tilde", "\u0304": "bar", "\u0305": "bar", "¯": "bar"}
_ACCENTS |= {"\u0307": "dot", "˙": "dot", "\u0308": "ddot", "¨": "ddot", "\u20d7": "vec", "\u20d1": "vec", "→": "vec"}
_ACCENTS |= {"‾": "bar", "ˆ": "hat", "˜": "tilde", "\u0332": "underline"}
_WIDE = {"hat": "widehat", "bar": "overline", "vec": "overrightarrow"}
_MATRICES = {
    ("(", ")"): "pmatrix",
    ("[", "]"): "bmatrix",
    ("|", "|"): "vmatrix",
    ("{", "}"): "Bmatrix",
    ("{", ""): "cases",
}
_FACES = {"double-struck": "mathbb", "script": "mathcal"}
_NOT_SHOWN = ("del", "moveFrom", "bookmarkStart", "bookmarkEnd", "proofErr", "commentRangeStart", "commentRangeEnd")


def equation_tex(equation: Node) -> str:
    return _trimmed(_row(equation))


def _trimmed(tex: str) -> str:
    return re.sub(r"^(?:\\;|\s)+|(?:\\;|\s){1,20}$", "", tex)


def _row(node: Node) -> str:
    """The TeX of all that an element holds."""
    return "".join(_BY_NAME.get(child.name, _row)(child) for child in _shown(node))


def _shown(node: Node) -> list[Node]:
    """The children that show. Neighbouring runs that look alike are one, since Word parts them anywhere."""
    shown: list[Node] = []
    for child in node.elements:
        if child.name.endswith("Pr") or child.name in _NOT_SHOWN or child.all(f"{child.name}Pr/ctrlPr/del"):
            continue
        if child.name == "r" and shown and shown[-1].name == "r" and _face(shown[-1]) == _face(child):
            shown[-1] = Node("r", {}, [*shown[-1].children, *child.children])
        else:
            shown.append(child)
    return shown


def _part(node: Node, name: str) -> str:
    return _row(node.first(name))


def _face(run: Node) -> tuple[bool, str, str, str]:
    """Whether a run is ordinary text, its style, its script and its font."""
    font = run.first("rPr/rFonts").attributes.get("ascii", "")
    return is_on(run.first("rPr/nor")), value_of(run, "rPr/sty"), value_of(run, "rPr/scr"), font


def _run(run: Node) -> str:
    is_text, style, script, font = _face(run)
    typed = "".join(node.text for holder in (run, *run.all("ins")) for node in holder.all("t"))
    if any(node.name in ("object", "drawing", "pict") for node in run.elements):
        raise BadInput("a picture inside it")
    typed += "".join(chr(0xF000 + int(node.attributes.get("char", "20")[-2:], 16)) for node in run.all("sym"))
    if (text := shown_text(typed, font)) is None:
        raise BadInput("a sign from a symbol font")
    if is_text and re.search("[A-Za-z]", text) and text.strip() not in _FUNCTIONS and not re.search(r"[\\^~{}]", text):
        return r"\text{" + re.sub("[#$%&_]", r"\\\g<0>", text) + "}"
    text = "".join(map(_ordinary, text))

    def piece(found: re.Match[str]) -> str:
        if found["name"]:
            return f"\\{found['name']} "
        if word := found["word"]:
            if script in _FACES and word.isupper():
                return f"\\{_FACES[script]}{{{word}}}"
            # Word slants whole words that were typed into an equation, such as the "and" between two formulas.
            is_word = word in ("and", "or", "if", "for", "where", "when", "then", "otherwise", "find", "is", "the")
            return rf"\mathrm{{{word}}}" if is_word or style in ("p", "b") else word
        return r"\;" * min(len(found[0]), 3) if found[0].isspace() else _SIGNS.get(found[0], found[0])

    return _PIECE.sub(piece, text)


def _ordinary(sign: str) -> str:
    """A letter of Unicode's slanted or bold alphabets as the plain one."""
    is_styled = sign >= "\U0001d400" and sign not in BLACKBOARD.values()
    return unicodedata.normalize("NFKC", sign) if is_styled else sign


def _base(node: Node) -> str:
    """What a script is attached to. A lone letter, number or function needs no braces."""
    tex = _trimmed(_part(node, "e"))
    return tex if re.fullmatch(r"\w|[0-9.]+|\\[A-Za-z]+", tex) else f"{{{tex}}}"


def _scripts(node: Node, lower: str = "sub", upper: str = "sup") -> str:
    below, above = _part(node, lower), _part(node, upper)
    # Word raises its primes, which TeX raises by itself.
    if re.fullmatch("['′’]+", above):
        return "'" * len(above) + (f"_{{{below}}}" if below else "")
    above = (
        r"\circ" if above in ("°", "∘", "o") and node.first("e").text[-1:].isdigit() else above.replace("°", r"\circ ")
    )
    return (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")


def _scripted(node: Node) -> str:
    return _base(node) + _scripts(node)


def _fraction(node: Node) -> str:
    top, bottom, kind = _part(node, "num"), _part(node, "den"), value_of(node, "fPr/type")
    if kind == "noBar":
        return rf"\begin{{matrix}} {top} \\ {bottom} \end{{matrix}}"
    if kind == "lin":
        return f"{{{top}}}/{{{bottom}}}"
    return rf"\frac{{{top}}}{{{bottom}}}"


def _root(node: Node) -> str:
    degree = "" if is_on(node.first("radPr/degHide")) else _part(node, "deg")
    return rf"\sqrt{f'[{{{degree}}}]' if degree else ''}{{{_part(node, 'e')}}}"


def _large_operator(node: Node) -> str:
    sign = value_of(node, "naryPr/chr") or "∫"
    if sign not in _LARGE:
        raise BadInput(f"the sign {sign}")
    shown = [name if not is_on(node.first(f"naryPr/{name}Hide")) else "" for name in ("sub", "sup")]
    is_stacked = sign in "∑∏⋃⋂" and value_of(node, "naryPr/limLoc") != "subSup"
    return _LARGE[sign] + (r"\limits" if is_stacked else "") + f"{_scripts(node, *shown)} {_part(node, 'e')}"


def _delimited(node: Node) -> str:
    left, right = value_of(node, "dPr/begChr", "("), value_of(node, "dPr/endChr", ")")
    inside = [child for part in node.all("e") for child in _shown(part) if child.name != "r" or child.text.strip()]
    if len(inside) == 1 and inside[0].name in ("m", "eqArr") and (name := _MATRICES.get((left, right))):
        rows = _rows(inside[0])
        if name != "cases" or all(row.count(" & ") < 2 for row in rows):
            return _environment(name, rows)
    if unknown := {left, right} - set(_FENCES):
        raise BadInput(f"the bracket {unknown.pop()}")
    separator = value_of(node, "dPr/sepChr", "|")
    tex = _SIGNS.get(separator, separator).join(_row(part) for part in node.all("e"))
    if left + right in ("()", "[]") and all(child.name == "r" for child in inside):
        return f"{left}{tex}{right}"
    return rf"\left{_FENCES[left]} {tex} \right{_FENCES[right]}"


def _rows(node: Node) -> list[str]:
    """The rows of a matrix, or of a stack of equations, in which & marks where they line up."""
    if node.name == "m":
        return [" & ".join(map(_row, row.all("e"))) for row in node.all("mr")]
    return [_aligned(_row(row)) for row in node.all("e")]


def _aligned(row: str) -> str:
    before, found, after = row.partition(r"\&")
    is_nested = before.count("{") != before.count("}") or before.count(r"\left") != before.count(r"\right")
    return (f"{before} & {after}" if found and not is_nested else row).replace(r"\&", "")


def _environment(name: str, rows: list[str]) -> str:
    # After \\ a [ would start a length.
    return rf"\begin{{{name}}} " + r" \\ ".join(re.sub(r"^\[", "{}[", row) for row in rows) + rf" \end{{{name}}}"


def _matrix(node: Node) -> str:
    return _environment("matrix", _rows(node))


def _stack(node: Node) -> str:
    rows = _rows(node)
    return _environment("aligned" if any(" & " in row for row in rows) else "gathered", rows)


def _function(node: Node) -> str:
    name = _trimmed(_part(node, "fName"))
    name = re.sub(r"^(?:\\mathrm\{([A-Za-z]+)\}|([A-Za-z]{2,}))$", r"\\operatorname{\1\2}", name)
    return f"{name} {_part(node, 'e')}"


def _limit(node: Node) -> str:
    base, limit, is_below = _trimmed(_part(node, "e")), _part(node, "lim"), node.name == "limLow"
    if base in (r"\lim", r"\max", r"\min") or base.startswith((r"\underbrace", r"\overbrace")):
        return base + (r"\limits" if base[1:] in _FUNCTIONS else "") + f"{'_' if is_below else '^'}{{{limit}}}"
    return rf"\{'under' if is_below else 'over'}set{{{limit}}}{{{base} }}"


def _accent(node: Node) -> str:
    sign, base = value_of(node, "accPr/chr") or "\u0302", _part(node, "e")
    if sign not in _ACCENTS:
        raise BadInput(f"the accent ◌{sign}")
    name = _ACCENTS[sign]
    return rf"\{_WIDE.get(name, name) if len(node.first('e').text.strip()) > 1 else name}{{{base}}}"


def _bar(node: Node) -> str:
    return rf"\{'overline' if value_of(node, 'barPr/pos') == 'top' else 'underline'}{{{_part(node, 'e')}}}"


def _grouped(node: Node) -> str:
    """A brace over or under something, or an arrow with words on it."""
    sign, base = value_of(node, "groupChrPr/chr", "⏟"), _part(node, "e")
    if sign in "⏟⏞︸︷":
        return rf"\{'underbrace' if sign in '⏟︸' else 'overbrace'}{{{base}}}"
    is_on_top = value_of(node, "groupChrPr/pos") == "top"
    if sign == "→" and not is_on_top:
        return rf"\xrightarrow{{{base}}}"
    return rf"\{'under' if is_on_top else 'over'}set{{{base}}}{{{_SIGNS.get(sign, sign)}}}"


def _boxed(node: Node) -> str:
    if any(setting.name.startswith("strike") and is_on(setting) for setting in node.first("borderBoxPr").elements):
        raise BadInput("a part that is struck out")
    return rf"\boxed{{{_part(node, 'e')}}}"


_BY_NAME: dict[str, Callable[[Node], str]] = {
    "r": _run,
    "f": _fraction,
    "sSub": _scripted,
    "sSup": _scripted,
    "sSubSup": _scripted,
    "sPre": lambda node: "{}" + _scripts(node) + _base(node),
    "rad": _root,
    "nary": _large_operator,
    "d": _delimited,
    "m": _matrix,
    "eqArr": _stack,
    "func": _function,
    "limLow": _limit,
    "limUpp": _limit,
    "acc": _accent,
    "bar": _bar,
    "groupChr": _grouped,
    "borderBox": _boxed,
    "phant": lambda node: "" if value_of(node, "phantPr/show") in ("0", "off", "false") else _part(node, "e"),
}
