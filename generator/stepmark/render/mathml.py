"""TeX maths as MathML that browsers, QTI's schema and Word's converters all read.

Authors' maths is a closed vocabulary (prose/texmath.py), so all of it is translated here. General converters lose
`aligned`, escapes in `\\text` and the space in sin θ, and hang the power of (a + b)² on the bracket alone.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from xml.etree.ElementTree import Element, tostring

from stepmark.core.errors import BadInput
from stepmark.render import mathsigns as signs

NAMESPACE = "http://www.w3.org/1998/Math/MathML"
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_CLOSERS = ("", "}", "&", "\\\\", r"\right", r"\end")
_BRACKETS = {")": "(", "]": "["}
_STACKING = ("∑", "∏", "lim", "min", "max")


@lru_cache(maxsize=8192)
def mathml(tex: str, *, display: bool = False) -> str:
    """One well-formed <math> element with its namespace, or BadInput if TeX itself could not read the maths."""
    root = _node("math", _Reader(tex).whole(), xmlns=NAMESPACE)
    if display:
        root.set("display", "block")
    return tostring(root, encoding="unicode", short_empty_elements=False)


def _node(tag: str, *children: Element, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.extend(children)
    return element


def _leaf(tag: str, text: str, **attributes: str) -> Element:
    element = Element(tag, attributes)
    element.text = text
    return element


def _row(items: list[Element]) -> Element:
    return items[0] if len(items) == 1 else _node("mrow", *items)


def _fenced(left: str, inside: Element, right: str) -> Element:
    def fence(sign: str) -> list[Element]:
        return [_leaf("mo", sign, fence="true", stretchy="true")] if sign else []

    return _node("mrow", *fence(left), inside, *fence(right))


def _in_face(letter: str, face: str) -> str:
    name = re.sub(r"^(LATIN|GREEK) | LETTER", "", unicodedata.name(letter, ""))
    # A few script capitals were in Unicode before the mathematical alphabets, under shorter names.
    for candidate in (f"MATHEMATICAL {face} {name}", f"{face} {name}", f"MATHEMATICAL {face.split()[0]} {name}"):
        try:
            return unicodedata.lookup(candidate)
        except KeyError:
            continue
    return letter


def _ends_operand(item: Element) -> bool:
    return item.tag != "mo" or item.text in tuple(")]}|⟩⌋⌉")


def _is_space(item: Element) -> bool:
    return item.tag == "mtext" and not (item.text or "")[-1:].strip()


class _Reader:
    def __init__(self, tex: str) -> None:
        self._tex = tex
        self._tokens = _TOKEN.findall(tex)[::-1]
        self._face = ""

    def whole(self) -> Element:
        items = self._items()
        if self._peek():
            raise self._fault(f"`{self._peek()}` is out of place")
        return _node("mrow", *items)

    def _fault(self, cause: str) -> BadInput:
        return BadInput(f"the maths `${self._tex}$` cannot be read: {cause}")

    def _peek(self) -> str:
        while self._tokens and self._tokens[-1].isspace():
            self._tokens.pop()
        return self._tokens[-1] if self._tokens else ""

    def _take(self) -> str:
        return self._tokens.pop() if self._peek() else ""

    def _skip(self, token: str) -> bool:
        return self._peek() == token and bool(self._take())

    def _expect(self, token: str) -> None:
        if not self._skip(token):
            raise self._fault(f"`{token}` is missing")

    def _items(self, until: str = "") -> list[Element]:
        items: list[Element] = []
        opened: list[tuple[str, int]] = []
        while (token := self._peek()) not in (*_CLOSERS, until):
            if token in (r"\displaystyle", r"\textstyle"):
                large = str(self._take() == r"\displaystyle").lower()
                return [*items, _node("mstyle", *self._items(until), displaystyle=large)]
            base = _node("mrow") if token in ("^", "_", "'") else self._atom(whole_number=True)
            last = next((item for item in reversed(items) if not _is_space(item)), None)
            if token in ("-", "+", r"\pm", r"\mp") and last is not None and not _ends_operand(last):
                base.set("form", "prefix")
            elif token in _BRACKETS.values():
                opened.append((token, len(items)))
            elif opened and opened[-1][0] == _BRACKETS.get(token):
                start = opened.pop()[1]
                base, items[start:] = _node("mrow", *items[start:], base), []
            function = token in signs.FUNCTIONS or token == r"\operatorname"
            if function and last is not None and last is items[-1] and _ends_operand(last):
                items.append(_leaf("mtext", signs.SPACES["\\,"]))
            items.append(self._scripted(base))
            after = self._peek()
            if function and not any(after in kind for kind in (_CLOSERS, signs.OPERATORS, signs.FENCES, signs.SPACES)):
                items.append(_leaf("mtext", signs.SPACES["\\,"]))
        return items

    def _scripted(self, base: Element) -> Element:
        forced = self._skip(r"\limits")
        scripts: dict[str, Element] = {}
        primes = ""
        while (token := self._peek()) in ("^", "_", "'"):
            self._take()
            if token in scripts:
                raise self._fault(f"there are two `{token}` on one symbol. Add braces")
            if token == "'":
                primes += "′"
            else:
                scripts[token] = self._argument()
        if "^" in scripts and scripts["^"].text in ("∘", "°") and not primes:
            # The degree sign stands high already.
            del scripts["^"]
            degree = _leaf("mi", "°", mathvariant="normal")
            return _node("mrow", _node("msub", base, scripts["_"]) if scripts else base, degree)
        if primes:
            scripts["^"] = _row([_leaf("mo", primes), *([scripts["^"]] if "^" in scripts else [])])
        if not scripts:
            return base
        braced = base.tag in ("mover", "munder") and base[1].text in ("⏞", "⏟")
        stacked = forced or braced or base.text in _STACKING
        below, above = ("under", "over") if stacked else ("sub", "sup")
        tag = "m" + below * ("_" in scripts) + above * ("^" in scripts)
        return _node(tag, base, *(scripts[key] for key in "_^" if key in scripts))

    def _argument(self) -> Element:
        if self._peek() in (*_CLOSERS, "^", "_"):
            raise self._fault("a command, `^` or `_` has nothing to work on")
        return self._atom(whole_number=False)

    def _atom(self, *, whole_number: bool) -> Element:
        """As the argument of a command, a number gives only its first digit: \\frac12."""
        token = self._take()
        if token == "{":
            items = self._items()
            self._expect("}")
            if len(items) == 1 and items[0].tag == "mo":
                items[0].attrib |= {"lspace": "0em", "rspace": "0em"}
            return _row(items)
        if token.isdigit():
            return self._number(token + (self._more(r"[\d.]") if whole_number else ""))
        if token.isalpha():
            joined = whole_number and self._face == "UPRIGHT"
            return self._letter(token + (self._more("[A-Za-z]") if joined else ""))
        return self._sign(token) if (built := self._command(token)) is None else built

    def _more(self, pattern: str) -> str:
        text = ""
        while self._tokens and re.fullmatch(pattern, self._tokens[-1]):
            text += self._tokens.pop()
        return text

    def _number(self, digits: str) -> Element:
        return _leaf("mn", "".join(_in_face(digit, self._face) for digit in digits) if self._face else digits)

    def _letter(self, letters: str) -> Element:
        if self._face == "UPRIGHT" or (not self._face and letters.isupper() and not letters.isascii()):
            return _leaf("mi", letters, mathvariant="normal")
        return _leaf("mi", letters if self._face in ("", "ITALIC") else _in_face(letters, self._face))

    def _sign(self, token: str) -> Element:
        if token in signs.LETTERS:
            return self._letter(signs.LETTERS[token])
        if token in signs.UPRIGHT:
            return _leaf("mi", signs.UPRIGHT[token], mathvariant="normal")
        if token in signs.FENCES:
            return _leaf("mo", signs.FENCES[token], stretchy="false", lspace="0em", rspace="0em")
        if token in signs.OPERATORS:
            return _leaf("mo", signs.OPERATORS[token])
        if token in signs.SPACES:
            return _leaf("mtext", signs.SPACES[token])
        if token in signs.FUNCTIONS:
            return _leaf("mi", token[1:], mathvariant="normal")
        if token.startswith("\\"):
            raise self._fault(f"`{token}` is not known here")
        return _leaf("mtext", token)

    def _command(self, token: str) -> Element | None:
        """None for a token that takes no argument."""
        if token in (r"\frac", r"\dfrac", r"\tfrac"):
            fraction = _node("mfrac", self._argument(), self._argument())
            large = str(token == r"\dfrac").lower()
            return fraction if token == r"\frac" else _node("mstyle", fraction, displaystyle=large)
        if token == r"\binom":
            # A column, since Word's converters put a bar in a fraction that has none.
            return _fenced("(", _node("mtable", *(_node("mtr", _node("mtd", self._argument())) for _ in "ab")), ")")
        if token == r"\sqrt":
            return self._root()
        if token in signs.TEXTS:
            return self._text(signs.TEXTS[token])
        if token == r"\operatorname":
            return _leaf("mi", self._words(), mathvariant="normal")
        if token in signs.FACES:
            outer, self._face = self._face, signs.FACES[token]
            styled, self._face = self._argument(), outer
            return styled
        if token == r"\left":
            left, inside = self._delimiter(), _node("mrow", *self._items())
            self._expect(r"\right")
            return _fenced(left, inside, self._delimiter())
        if size := signs.SIZES.get(token[1:].rstrip("lr")):
            return _leaf("mo", self._delimiter(), stretchy="true", minsize=size, maxsize=size)
        if token == r"\not":
            return _leaf("mo", unicodedata.normalize("NFC", "".join(self._argument().itertext()) + "\u0338"))
        if token == r"\boxed":
            return _node("menclose", self._argument(), notation="box")
        return self._table() if token == r"\begin" else self._stack(token)

    def _stack(self, token: str) -> Element | None:
        if token in (r"\overset", r"\stackrel", r"\underset"):
            script, base = self._argument(), self._argument()
            for side in ("lspace", "rspace"):
                base.attrib.pop(side, None)
            return _node("munder" if token == r"\underset" else "mover", base, script)
        if token in signs.WIDE_BELOW:
            mark = _leaf("mo", signs.WIDE_BELOW[token], stretchy="true")
            return _node("munder", self._argument(), mark, accentunder="true")
        if sign := (signs.ACCENTS | signs.WIDE_ABOVE).get(token):
            mark = _leaf("mo", sign, stretchy=str(token in signs.WIDE_ABOVE).lower())
            return _node("mover", self._argument(), mark, accent="true")
        return None

    def _root(self) -> Element:
        if not self._skip("["):
            return _node("msqrt", self._argument())
        degree = _row(self._items(until="]"))
        self._expect("]")
        return _node("mroot", self._argument(), degree)

    def _delimiter(self) -> str:
        token, known = self._take(), signs.FENCES | {".": "", "<": "⟨", ">": "⟩"}
        if token not in known:
            raise self._fault("a bracket must follow `\\left`, `\\right` or `\\big`")
        return known[token]

    def _words(self) -> str:
        return "".join(self._text("").itertext())

    def _text(self, face: str) -> Element:
        """A braced argument read as text, in which a student's value may stand as maths."""
        if not self._skip("{"):
            return self._argument()
        known = signs.LETTERS | signs.OPERATORS | signs.UPRIGHT | signs.FENCES | signs.SPACES
        known[r"\textbackslash"] = "\\"
        style = {"mathvariant": face} if face else {}
        pieces, depth = [_leaf("mtext", "", **style)], 1
        while self._tokens:
            token = self._tokens.pop()
            depth += (token == "{") - (token == "}")
            if not depth:
                return _row([piece for piece in pieces if piece.text != ""])
            if token == r"\ensuremath":
                pieces += (self._argument(), _leaf("mtext", "", **style))
            elif token not in ("{", "}", *signs.TEXTS):
                sign = known.get(token, token[1:]) if token[0] in "\\~" else token.replace(" ", "\xa0")
                pieces[-1].text = f"{pieces[-1].text}{sign}"
        raise self._fault("`}` is missing")

    def _table(self) -> Element:
        name = self._words()
        columns = {"aligned": "rl", "cases": "l"}.get(name, "c")
        if name == "array":
            columns = re.sub("[^lcr]", "", self._words()) or "c"
        rows: list[list[Element]] = [[]]
        while True:
            while self._skip(r"\hline"):
                continue
            side = {"l": "left", "c": "center", "r": "right"}[columns[len(rows[-1]) % len(columns)]]
            # The empty row gives a leading = something to stand after, so that it keeps its spacing.
            lead = [_node("mrow")] if name == "aligned" and side == "left" else []
            rows[-1].append(_node("mtd", _node("mrow", *lead, *self._items()), columnalign=side))
            if self._skip("\\\\"):
                rows.append([])
                if self._tokens[-1:] == ["["]:
                    self._more(r"[^\]]")
                    self._expect("]")
            elif not self._skip("&"):
                break
        self._expect(r"\end")
        self._words()
        if len(rows) > 1 and not any("".join(cell.itertext()) for cell in rows[-1]):
            rows.pop()
        table = _node("mtable", *(_node("mtr", *row) for row in rows))
        if name in ("aligned", "gathered"):
            table.attrib |= {"displaystyle": "true", "columnspacing": "0em"}
        left, right = signs.MATRIX_FENCES.get(name, ("", ""))
        return _fenced(left, table, right) if left else table
