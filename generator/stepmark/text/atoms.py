"""An author's TeX as the numbers, letters, signs and groups that a reader sees, with values' places among them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

from stepmark.maths.symbols import GREEK

# A value's place is held by a marker, so that a text is parsed once for the whole class.
MARKER = re.compile("\ue000([0-9]+)\ue001")

Kind = Literal[
    "value", "number", "letters", "accented", "sign", "operator", "function", "brackets", "braces", "fraction", "root",
    "words", "break", "other",
]  # fmt: skip
_TOKEN = re.compile(r"\ue000[0-9]+\ue001|\\(?:begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_SPACE = re.compile(r"\s|~|\\[,;:! ]|\\[bB]igg?[lr]?|\\limits|\\displaystyle|\\textstyle")
_WORDS = re.compile(r"\\(?:text\w*|mathrm|mathit|mathsf)")
_LINKING = re.compile(r"\W*(?:and|or|for|if|when|where|at|with|so|then|otherwise|is|as|find|solve|let)\b", re.I)
_LISTED: dict[Kind, str] = {
    "sign": r"+ - \pm \mp",
    "operator": r"* / \times \cdot \div \ast",
    "function": r"""\sin \cos \tan \cot \sec \csc \cosec \arcsin \arccos \arctan \sinh \cosh \tanh \ln \log \exp \lim
        \sum \prod \int \iint \oint \det \min \max""",
    "break": r"""= < > , ; : & \\ \le \ge \ne \leq \geq \neq \approx \equiv \propto \sim \simeq \cong \ll \gg \to \gets
        \rightarrow \leftarrow \Rightarrow \Leftarrow \Leftrightarrow \longrightarrow \Longrightarrow \implies \iff
        \in \notin \mid \quad \qquad \therefore \because \bmod \hline""",
    "accented": r"\vec \hat \dot \ddot \bar \tilde \overline \overrightarrow \mathbf \boldsymbol \mathcal",
    "fraction": r"\frac \dfrac \tfrac",
    "letters": " ".join(f"\\{name}" for name in (*GREEK, "varepsilon", "varphi", "vartheta", "ell")),
}
_KINDS = {token: kind for kind, tokens in _LISTED.items() for token in tokens.split()}
_OPENERS = ("(", "[", r"\{", r"\langle", r"\lvert", r"\lfloor", r"\lceil")
_CLOSERS = (")", "]", r"\}", r"\rangle", r"\rvert", r"\rfloor", r"\rceil")
_DEEPEST = 40


@dataclass(frozen=True)
class Atom:
    """Its TeX is `space`, `text`, the `arguments`, `inside`, `closer` and `scripts`, in that order.

    A script's `space` holds its ^ or _. Primes and factorial signs are scripts too.
    """

    kind: Kind
    text: str
    space: str = ""
    arguments: tuple[Atom, ...] = ()
    inside: tuple[Atom, ...] = ()
    closer: str = ""
    scripts: tuple[Atom, ...] = ()

    @property
    def content(self) -> tuple[Atom, ...]:
        """What it holds, if it is an argument or script in braces; else itself."""
        atoms = self.inside if self.kind == "braces" else (replace(self, space=""),)
        return tuple(atom for atom in atoms if atom.text)


def read_atoms(tex: str) -> tuple[Atom, ...]:
    """The atoms of TeX whose braces are known to pair up."""
    return _Reader(tex).sequence("")


class _Reader:
    def __init__(self, tex: str) -> None:
        self._tokens, self._at, self._depth = _TOKEN.findall(tex), 0, 0

    def sequence(self, opener: str) -> tuple[Atom, ...]:
        atoms: list[Atom] = []
        self._depth += 1
        while True:
            space = self._space()
            if self._ends(opener, atoms):
                self._depth -= 1
                return (*atoms, Atom("break", "", space)) if space else tuple(atoms)
            atom = self._atom(whole=True)
            # Braces round a lone value only keep it together, unless they make it the argument of a command.
            is_argument = bool(atoms) and atoms[-1].kind in ("braces", "other") and atoms[-1].text[:1] in "{\\"
            if atom.kind == "braces" and [inner.kind for inner in atom.content] == ["value"] and not is_argument:
                atom = atom if atom.content[0].scripts else atom.content[0]
            atoms.append(replace(atom, space=space, scripts=self._scripts()))

    def _peek(self, ahead: int = 0) -> str:
        return self._tokens[self._at + ahead] if self._at + ahead < len(self._tokens) else ""

    def _take(self) -> str:
        token = self._peek()
        self._at += bool(token)
        return token

    def _run(self, pattern: str | re.Pattern[str]) -> str:
        run = ""
        while re.fullmatch(pattern, self._peek()):
            run += self._take()
        return run

    def _space(self) -> str:
        return self._run(_SPACE)

    def _ends(self, opener: str, atoms: list[Atom]) -> bool:
        token = self._peek()
        if token in ("", "}", r"\right") or token.startswith(r"\end"):
            return True
        if token == opener == "|":
            return bool(atoms) and atoms[-1].kind not in ("sign", "operator") and not self._peek(1).isalnum()
        return token in _CLOSERS and opener in (*_OPENERS, "|")

    def _scripts(self) -> tuple[Atom, ...]:
        scripts = []
        while True:
            start, space = self._at, self._space()
            if self._peek() in ("'", "!"):
                scripts.append(Atom("other", self._take(), space))
            elif self._peek() in ("^", "_"):
                scripts.append(self._argument(space + self._take()))
            else:
                self._at = start
                return tuple(scripts)

    def _argument(self, before: str = "") -> Atom:
        before += self._run(r"\s")
        if self._ends("", []):
            return Atom("other", "", before)
        return replace(self._atom(whole=False), space=before)

    def _raw_argument(self) -> str:
        text, depth = self._run(r"\s"), 0
        while depth or not (text.strip() or self._ends("", [])):
            text += (token := self._take())
            depth += (token == "{") - (token == "}")
        return text

    def _atom(self, *, whole: bool) -> Atom:
        """An argument without braces is not `whole`: it is one digit or letter."""
        token = self._take()
        kind = _KINDS.get(token, "other")
        if MARKER.fullmatch(token):
            return Atom("value", token)
        if re.fullmatch("[0-9.]", token) and (token != "." or self._peek().isdigit()):
            return Atom("number", token + (self._run("[0-9.]") if whole else ""))
        if re.fullmatch("[A-Za-z]", token):
            return Atom("letters", token + (self._run("[A-Za-z]") if whole else ""))
        if token == "{" or token.startswith(r"\begin"):
            return Atom("braces" if token == "{" else "other", token, inside=self.sequence(token), closer=self._take())
        if token == r"\left":
            token += self._run(r"\s") + self._take()
            inside = self.sequence(token)
            return Atom("brackets", token, inside=inside, closer=self._take() + self._run(r"\s") + self._take())
        if kind == "accented" or token == r"\operatorname":
            return Atom("accented" if kind == "accented" else "function", token + self._raw_argument())
        if _WORDS.fullmatch(token):
            words = self._raw_argument()
            return Atom("break" if _LINKING.match(words) else "words", token + words)
        if self._depth > _DEEPEST or not whole:
            return Atom(kind if kind == "letters" else "other", token)
        if token in (*_OPENERS, "|"):
            inside = self.sequence(token)
            closer = self._take() if self._peek() in (("|",) if token == "|" else _CLOSERS) else ""
            return Atom("brackets" if closer else "other", token, inside=inside, closer=closer)
        if kind == "fraction":
            return Atom(kind, token, arguments=(self._argument(), self._argument()))
        if token == r"\sqrt":
            index = (self._atom(whole=True),) if self._peek() == "[" else ()
            return Atom("root", token, arguments=(*index, self._argument()))
        return Atom(kind, token)
