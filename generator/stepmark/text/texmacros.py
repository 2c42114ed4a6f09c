r"""Other spellings of TeX maths, such as {n \choose k}, \cal L and \pmod{n}, in the commands that every output has."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Mapping, Sequence
from itertools import groupby

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.text.texparser import Node, parse_tex, source_of


def _each(names: str, template: str) -> dict[str, str]:
    return {name: template.replace("NAME", name) for name in names.split()}


# What each command is written as; #1 and #2 are its arguments.
MACROS = {
    "lt": "<", "gt": ">", "textless": "<", "textgreater": ">", "lbrack": "[", "rbrack": "]", "lVert": r"\|",
    "rVert": r"\|", "bm": r"\boldsymbol{#1}", "pmb": r"\boldsymbol{#1}", "bold": r"\mathbf{#1}",
    "Bbb": r"\mathbb{#1}", "mathds": r"\mathbb{#1}", "mathscr": r"\mathcal{#1}", "mathnormal": "{#1}",
    "cfrac": r"\dfrac{#1}{#2}", "dbinom": r"{\displaystyle\binom{#1}{#2}}", "tbinom": r"\binom{#1}{#2}",
    "nicefrac": "{}^{#1}/_{#2}", "sfrac": "{}^{#1}/_{#2}", "ohm": r"\Omega", "textdegree": r"\degree",
    "celsius": r"\degree\mathrm{C}", "micro": r"\mu", "Upsilon": r"\mathrm{Y}", "omicron": "o", "AA": r"\text{Å}",
    "euro": r"\text{€}", "pounds": r"\text{£}", "permil": r"\text{‰}", "space": r"\ ", "enspace": r"\;",
    "thinspace": r"\,", ">": r"\:", "dotsc": r"\dots", "dotso": r"\dots", "dotsb": r"\cdots", "cdotp": r"\cdot",
    "centerdot": r"\cdot", "intercal": r"\top", "impliedby": r"\Longleftarrow", "cr": "\\\\", "newline": "\\\\",
    "biggl": r"\bigg", "biggr": r"\bigg", "Biggl": r"\Bigg", "Biggr": r"\Bigg", "middle": r"\big", "bigm": r"\big",
    "nleq": r"\not\le", "ngeq": r"\not\ge", "nless": r"\not<", "ngtr": r"\not>", "nsim": r"\not\sim",
    "ncong": r"\not\cong", "nparallel": r"\not\parallel", "nsubset": r"\not\subset", "nrightarrow": r"\not\to",
    "nRightarrow": r"\not\Rightarrow", "leqq": r"\le", "geqq": r"\ge", "coloneqq": ":=",
    "triangleq": r"\overset{\triangle}{=}", "xleftarrow": r"\overset{#1}{\longleftarrow}",
    "pmod": r"\ (\mathrm{mod}\ #1)", "mod": r"\quad\mathrm{mod}\ ", "abs": r"\left|#1\right|",
    "norm": r"\left\|#1\right\|", "fbox": r"\boxed{\text{#1}}", "tag": r"\qquad\text{(#1)}",
    "textsuperscript": r"{}^{\text{#1}}", "textsubscript": r"{}_{\text{#1}}", "emph": r"\textit{#1}",
    "substack": r"\begin{smallmatrix}#1\end{smallmatrix}", "displaylines": r"\begin{gathered}#1\end{gathered}",
    "array": r"\begin{matrix}#1\end{matrix}", "SI": r"#1\,\mathrm{#2}", "si": r"\mathrm{#1}",
    **_each("matrix pmatrix cases", r"\begin{NAME}#1\end{NAME}"),
    **_each("mbox hbox textnormal textup", r"\text{#1}"),
    **_each("mathop mathbin mathrel mathord", "{#1}"),
    **_each("R N Z Q C", r"\mathbb{NAME}"),
    **_each("sup inf dim ker hom Pr lg sgn tr rank lcm csch arccot arcsec arccsc sen tg", r"\operatorname{NAME}"),
    "limsup": r"\operatorname{lim\,sup}", "liminf": r"\operatorname{lim\,inf}", "nolimits": "",
}  # fmt: skip
# These set the rest of their group in a face: as maths, and within words.
_SWITCHES = {"rm": ("mathrm", "textrm"), "bf": ("mathbf", "textbf"), "it": ("mathit", "textit")}
_SWITCHES |= {"cal": ("mathcal", "text"), "sf": ("mathsf", "text"), "tt": ("mathtt", "text")}
# These stand between their two parts.
_INFIXES = {r"\over": r"\frac{#1}{#2}", r"\choose": r"\binom{#1}{#2}"}
_INFIXES |= {r"\atop": r"\begin{smallmatrix}#1\\#2\end{smallmatrix}"}
_ENVIRONMENTS = {"align": "aligned", "eqnarray": "aligned", "split": "aligned", "gather": "gathered"}
_ENVIRONMENTS |= {"alignat": "aligned", "alignedat": "aligned", "multline": "gathered", "dcases": "cases"}
_ENVIRONMENTS |= {"equation": "", "displaymath": ""}
_MATHS_IN_WORDS = re.compile(r"(?<!\\)\$(.*?)(?<!\\)\$|\\\((.*?)\\\)")


def expanded(tex: str, macros: Mapping[str, str] = MACROS) -> str:
    """The same maths without the macros. Everything else is left as it was typed."""
    for _ in range(limits.MATHS_DEPTH):
        # One pass may leave a macro within another's argument, or as the argument of a command.
        tex, before = _row(parse_tex(tex), macros), tex
        if tex == before or len(tex) > limits.TEXT_CHARACTERS:
            break
    return tex


def _row(nodes: Sequence[Node], macros: Mapping[str, str], *, in_words: bool = False) -> str:
    cells = groupby(nodes, lambda node: node.token in ("&", "\\\\"))
    return "".join(source_of(cell) if parts else _cell(list(cell), macros, in_words) for parts, cell in cells)


def _cell(nodes: list[Node], macros: Mapping[str, str], in_words: bool) -> str:
    for index, node in enumerate(nodes):
        if node.token in _INFIXES:
            return _filled(_INFIXES[node.token], [source_of(nodes[:index]), source_of(nodes[index + 1 :])])
    rest, pieces = deque(nodes), list[str]()
    while rest:
        node = rest.popleft()
        name = node.token[1:] if node.token.startswith("\\") else ""
        if name in _SWITCHES:
            pieces.append(f"\\{_SWITCHES[name][in_words]}{{{source_of(rest).lstrip()}}}")
            break
        if name in macros:
            count = max(map(int, re.findall("#([12])", macros[name])), default=0)
            written = _filled(macros[name], [_argument(rest, node.token) for _ in range(count)])
            pieces.append(written + (" " if re.search(r"\\[A-Za-z]+$|^$", written) and not _is_parted(rest) else ""))
        else:
            pieces.append(_whole(node, macros, in_words))
    return "".join(pieces)


def _is_parted(rest: deque[Node]) -> bool:
    return not rest or not rest[0].token.isalpha()


def _filled(template: str, arguments: Sequence[str]) -> str:
    """A template with its arguments in. One that it names after a % is taken, but not used."""
    return re.sub("#([12])", lambda found: arguments[int(found[1]) - 1], template.partition("%")[0])


def _argument(rest: deque[Node], command: str) -> str:
    while rest and (rest[0].token.isspace() or rest[0].token == "*"):
        rest.popleft()
    if not rest or rest[0].token == "[":
        raise BadInput(f"`{command}` should have what it works on after it, in braces")
    node = rest.popleft()
    return source_of(node.inside) if node.token == "{" and node.closer else source_of([node])


def _whole(node: Node, macros: Mapping[str, str], in_words: bool) -> str:
    """A node with the macros inside it written out."""
    first = node.arguments[0] if node.arguments else Node("")
    if node.command.role == "text" and first.closer and _MATHS_IN_WORDS.search(words := source_of(first.inside)):
        mixed = _MATHS_IN_WORDS.sub(lambda found: f"}}{{{found[1] or found[2] or ''}}}{node.token}{{", words)
        return f"{node.token}{{{mixed}}}".replace(f"{node.token}{{}}", "")
    if first.token[1:] in _SWITCHES or "#" in macros.get(first.token[1:], ""):
        # In x_\mbox{max} the macro's own argument stands after this node, so the command itself is put in its place.
        plain = re.fullmatch(r"(\\[a-z]+)\{#1\}", macros.get(first.token[1:], ""))
        return node.token + first.space + (plain[1] if plain else first.token) + source_of(node.parts[1:])
    if node.token == r"\operatorname" and first.token == "*":
        return node.token
    in_words = in_words or node.command.role == "text"
    arguments = "".join(part.space + _cell([part._replace(space="")], macros, in_words) for part in node.arguments)
    inside = _row(node.inside, macros, in_words=in_words)
    closer = _whole(node.closer, macros, in_words) if node.closer else ""
    name = node.environment.removesuffix("*")
    if name not in _ENVIRONMENTS:
        return node.token + arguments + inside + closer
    if name.endswith("at"):
        inside = re.sub(r"^\s*\{[0-9]+\}", "", inside)
    command = "begin" if node.token.startswith(r"\begin") else "end"
    return (f"\\{command}{{{_ENVIRONMENTS[name]}}}" if _ENVIRONMENTS[name] else "") + inside + closer
