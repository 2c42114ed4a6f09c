"""TeX maths as MathML that browsers, QTI's schema and Word's converters all read.

Authors' maths is a closed vocabulary (text/texcommands.py), so all of it is translated here. General converters lose
`aligned`, escapes in `\\text` and the space in sin θ, and hang the power of (a + b)² on the bracket alone.
"""

from __future__ import annotations

import re
import unicodedata
from collections import deque
from collections.abc import Iterable, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, tostring

from stepmark.core.errors import BadInput
from stepmark.text.texcommands import ENVIRONMENTS, SIGN_ROLES
from stepmark.text.texparser import Node, closer_for, flattened, is_closer, parse_tex

NAMESPACE = "http://www.w3.org/1998/Math/MathML"
THIN = "\u2009"
# A function's name needs no gap before these tokens, nor before commands of these roles.
_SET_CLOSE = ("", r"\infty", r"\partial", r"\angle", r"\triangle")
_ROLES_SET_CLOSE = ("operator", "fence", "space")
_BRACKETS = {")": "(", "]": "["}
_STACKING = ("∑", "∏", "lim", "min", "max")


@lru_cache(maxsize=8192)
def mathml(tex: str, *, display: bool = False) -> str:
    """One well-formed <math> element with its namespace, or BadInput if TeX itself could not read the maths."""
    root = _tag("math", _tag("mrow", *_Writer(tex).row(parse_tex(tex))), xmlns=NAMESPACE)
    if display:
        root.set("display", "block")
    return tostring(root, encoding="unicode", short_empty_elements=False)


def _tag(tag: str, *children: Element, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.extend(children)
    return element


def _leaf(tag: str, text: str, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.text = text
    return element


def _row(items: list[Element]) -> Element:
    return items[0] if len(items) == 1 else _tag("mrow", *items)


def _fenced(left: str, inside: Element, right: str) -> Element:
    def fence(sign: str) -> list[Element]:
        return [_leaf("mo", sign, fence="true", stretchy="true")] if sign else []

    return _tag("mrow", *fence(left), inside, *fence(right))


def _in_face(letter: str, face: str) -> str:
    """The letter in one of Unicode's mathematical alphabets, since browsers honour no mathvariant but "normal"."""
    name = re.sub(r"^(LATIN|GREEK) | LETTER", "", unicodedata.name(letter, ""))
    # A few script capitals were in Unicode before the mathematical alphabets, under shorter names.
    for candidate in (f"MATHEMATICAL {face} {name}", f"{face} {name}", f"MATHEMATICAL {face.split()[0]} {name}"):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return letter


def _ends_operand(element: Element) -> bool:
    return element.tag != "mo" or element.text in tuple(")]}|⟩⌋⌉")


def _is_space(element: Element) -> bool:
    return element.tag == "mtext" and not (element.text or "")[-1:].strip()


def _next(rest: deque[Node]) -> str:
    """The next token, after dropping any white space before it."""
    while rest and rest[0].token.isspace():
        rest.popleft()
    return rest[0].token if rest else ""


def _skip(rest: deque[Node], token: str) -> bool:
    return _next(rest) == token and bool(rest.popleft())


class _Writer:
    def __init__(self, tex: str) -> None:
        self._tex, self._face = tex, ""

    def _fault(self, cause: str) -> BadInput:
        return BadInput(f"the maths `${self._tex}$` cannot be read: {cause}")

    def row(self, nodes: Iterable[Node]) -> list[Element]:
        rest, items, opened = deque(nodes), list[Element](), list[tuple[str, int]]()
        while token := _next(rest):
            if token in (r"\displaystyle", r"\textstyle"):
                large = str(rest.popleft().token == r"\displaystyle").lower()
                return [*items, _tag("mstyle", *self.row(rest), displaystyle=large)]
            function = rest[0].command.role == "function"
            base = _tag("mrow") if token in ("^", "_", "'") else self._operand(rest)
            last = next((element for element in reversed(items) if not _is_space(element)), None)
            if token in ("-", "+", r"\pm", r"\mp") and last is not None and not _ends_operand(last):
                base.set("form", "prefix")
            elif token in _BRACKETS.values():
                opened.append((token, len(items)))
            elif opened and opened[-1][0] == _BRACKETS.get(token):
                start = opened.pop()[1]
                base, items[start:] = _tag("mrow", *items[start:], base), []
            if function and last is not None and last is items[-1] and _ends_operand(last):
                items.append(_leaf("mtext", THIN))
            items.append(self._scripted(base, rest))
            if function and _next(rest) not in _SET_CLOSE and rest[0].command.role not in _ROLES_SET_CLOSE:
                items.append(_leaf("mtext", THIN))
        return items

    def _operand(self, rest: deque[Node]) -> Element:
        """Takes the next node, or all those of a number or an upright word."""
        node = rest.popleft()
        run = (
            r"[\d.]" if node.token.isdigit() else "[A-Za-z]" if node.token.isalpha() and self._face == "UPRIGHT" else ""
        )
        while run and rest and re.fullmatch(run, rest[0].token):
            node = Node(node.token + rest.popleft().token)
        return self._converted(node)

    def _scripted(self, base: Element, rest: deque[Node]) -> Element:
        forced = _skip(rest, r"\limits")
        scripts: dict[str, Element] = {}
        primes = ""
        while (token := _next(rest)) in ("^", "_", "'"):
            script = rest.popleft()
            if token in scripts:
                raise self._fault(f"there are two `{token}` on one symbol. Add braces")
            if token == "'":
                primes += "′"
            else:
                (scripts[token],) = self._arguments(script)
        if "^" in scripts and scripts["^"].text in ("∘", "°") and not primes:
            # The degree sign stands high already.
            del scripts["^"]
            degree = _leaf("mi", "°", mathvariant="normal")
            return _tag("mrow", _tag("msub", base, scripts["_"]) if scripts else base, degree)
        if primes:
            scripts["^"] = _row([_leaf("mo", primes), *([scripts["^"]] if "^" in scripts else [])])
        if not scripts:
            return base
        braced = base.tag in ("mover", "munder") and base[1].text in ("⏞", "⏟")
        names = {"_": "under", "^": "over"} if forced or braced or base.text in _STACKING else {"_": "sub", "^": "sup"}
        present = [key for key in names if key in scripts]
        return _tag("m" + "".join(names[key] for key in present), base, *(scripts[key] for key in present))

    def _arguments(self, node: Node) -> list[Element]:
        if len(node.arguments) < node.command.arguments:
            raise self._fault("it is nested too deeply")
        return [self._converted(argument) for argument in node.arguments]

    def _converted(self, node: Node) -> Element:
        token, role, sign = node.token, node.command.role, node.command.sign
        if not token:
            raise self._fault("a command, `^` or `_` has nothing to work on")
        if is_closer(token) or token in ("&", "\\\\", "^^"):
            raise self._fault(f"`{token}` is out of place")
        if closer_for(token):
            return self._group(node)
        if token[0].isdigit():
            return _leaf("mn", "".join(_in_face(digit, self._face) for digit in token) if self._face else token)
        if (token.isalpha() and role == "unknown") or role == "letter":
            return self._letter(sign or token)
        if role == "function":
            return _leaf("mi", self._words(node.arguments[0]) if node.arguments else token[1:], mathvariant="normal")
        if role == "upright":
            return _leaf("mi", sign, mathvariant="normal")
        if role == "fence":
            return _leaf("mo", sign, stretchy="false", lspace="0em", rspace="0em")
        if role in ("operator", "space"):
            return _leaf("mo" if role == "operator" else "mtext", sign)
        if node.arguments:
            return self._command(node)
        if token.startswith("\\"):
            raise self._fault(f"`{token}` is not known here")
        return _leaf("mtext", token)

    def _letter(self, letters: str) -> Element:
        if self._face == "UPRIGHT" or (not self._face and letters.isupper() and not letters.isascii()):
            return _leaf("mi", letters, mathvariant="normal")
        return _leaf("mi", letters if self._face in ("", "ITALIC") else _in_face(letters, self._face))

    def _group(self, node: Node) -> Element:
        if not node.closer:
            raise self._fault(f"`{closer_for(node.token)}` is missing")
        if node.environment:
            return self._table(node)
        if node.token == r"\left":
            return _fenced(self._delimiter(node), _tag("mrow", *self.row(node.inside)), self._delimiter(node.closer))
        items = self.row(node.inside)
        if len(items) == 1 and items[0].tag == "mo":
            items[0].attrib |= {"lspace": "0em", "rspace": "0em"}
        return _row(items)

    def _command(self, node: Node) -> Element:
        """A command that has arguments."""
        token, role, sign, first = node.token, node.command.role, node.command.sign, node.arguments[0]
        if role == "text":
            return self._text(first, sign)
        if role == "size":
            return _leaf("mo", self._delimiter(node), stretchy="true", minsize=sign, maxsize=sign)
        if role == "face":
            outer, self._face = self._face, sign.replace("_", " ")
            styled, self._face = self._converted(first), outer
            return styled
        if token == r"\sqrt" and first.token == "[":
            if not first.closer:
                raise self._fault("`]` is missing")
            return _tag("mroot", self._converted(node.arguments[1]), _row(self.row(first.inside)))
        return _built(node, self._arguments(node))

    def _delimiter(self, node: Node) -> str:
        (bracket,), others = node.arguments, {".": "", "<": "⟨", ">": "⟩"}
        if bracket.command.role != "fence" and bracket.token not in others:
            raise self._fault("a bracket must follow `\\left`, `\\right` or `\\big`")
        return others.get(bracket.token, bracket.command.sign)

    def _words(self, argument: Node) -> str:
        return "".join(self._text(argument, "").itertext())

    def _text(self, argument: Node, face: str) -> Element:
        """A braced argument read as text, in which a student's value may stand as maths."""
        if argument.token != "{" or not argument.closer:
            return self._converted(argument)
        style = {"mathvariant": face} if face else {}
        pieces = [_leaf("mtext", "", **style)]
        for node in flattened(argument.inside, whole=(r"\ensuremath",)):
            if node.token == r"\ensuremath":
                pieces += (*self._arguments(node), _leaf("mtext", "", **style))
            elif node.token not in ("{", "}") and node.command.role != "text":
                is_sign = node.token.startswith(("\\", "~")) and node.command.role in SIGN_ROLES
                sign = node.command.sign if is_sign else node.token.removeprefix("\\").replace(" ", "\xa0")
                pieces[-1].text = f"{pieces[-1].text}{sign}"
        return _row([piece for piece in pieces if piece.text != ""])

    def _table(self, node: Node) -> Element:
        name, rest = node.environment, deque(node.inside)
        columns = {"aligned": "rl", "cases": "l"}.get(name, "c")
        if name == "array" and _next(rest):
            columns = re.sub("[^lcr]", "", self._words(rest.popleft())) or "c"
        rows: list[Element] = []
        for column, cell in self._cells(rest):
            side = {"l": "left", "c": "center", "r": "right"}[columns[column % len(columns)]]
            # The empty row gives a leading = something to stand after, so that it keeps its spacing.
            lead = [_tag("mrow")] if name == "aligned" and side == "left" else []
            if not column:
                rows.append(_tag("mtr"))
            rows[-1].append(_tag("mtd", _tag("mrow", *lead, *self.row(cell)), columnalign=side))
        if len(rows) > 1 and not "".join(rows[-1].itertext()):
            rows.pop()
        table = _tag("mtable", *rows)
        if name in ("aligned", "gathered"):
            table.attrib |= {"displaystyle": "true", "columnspacing": "0em"}
        left, right = ENVIRONMENTS.get(name, ("", ""))
        return _fenced(left, table, right) if left else table

    def _cells(self, rest: deque[Node]) -> Iterator[tuple[int, list[Node]]]:
        r"""Each cell with the number of its column, without rules and the [2pt] after a \\."""
        column = 0
        while True:
            cell = []
            while _skip(rest, r"\hline"):
                continue
            while rest and rest[0].token not in ("&", "\\\\"):
                cell.append(rest.popleft())
            yield column, cell
            if not rest:
                return
            column = column + 1 if rest.popleft().token == "&" else 0
            if not column and rest and rest[0].token == "[":
                while not _skip(rest, "]"):
                    if not rest:
                        raise self._fault("`]` is missing")
                    rest.popleft()


def _built(node: Node, arguments: list[Element]) -> Element:
    """A command whose arguments are all ordinary maths, from their elements."""
    token, role, sign = node.token, node.command.role, node.command.sign
    if role == "fraction":
        fraction, large = _tag("mfrac", *arguments), str(token == r"\dfrac").lower()
        return fraction if token == r"\frac" else _tag("mstyle", fraction, displaystyle=large)
    if role == "below":
        return _tag("munder", *arguments, _leaf("mo", sign, stretchy="true"), accentunder="true")
    if role in ("accent", "above"):
        return _tag("mover", *arguments, _leaf("mo", sign, stretchy=str(role == "above").lower()), accent="true")
    if token == r"\binom":
        # A column, since Word's converters put a bar in a fraction that has none.
        return _fenced("(", _tag("mtable", *(_tag("mtr", _tag("mtd", part)) for part in arguments)), ")")
    if token in (r"\overset", r"\stackrel", r"\underset"):
        script, base = arguments
        for side in ("lspace", "rspace"):
            base.attrib.pop(side, None)
        return _tag("munder" if token == r"\underset" else "mover", base, script)
    if token == r"\not":
        return _leaf("mo", unicodedata.normalize("NFC", "".join(arguments[0].itertext()) + "\u0338"))
    if token == r"\xrightarrow":
        return _tag("mover", _leaf("mo", "⟶", stretchy="true"), *arguments)
    if token in (r"\boxed", r"\cancel"):
        return _tag("menclose", *arguments, notation="box" if token == r"\boxed" else "updiagonalstrike")
    return _tag("msqrt", *arguments) if token == r"\sqrt" else _row(arguments)
