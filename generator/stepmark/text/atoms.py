"""An author's TeX as the numbers, letters, signs and groups that a reader sees, with values' places among them."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from stepmark.text.texcommands import Kind
from stepmark.text.texparser import MARKER, Node, parse_tex, source_of

_LINKING = re.compile(r"\W*(?:and|or|for|if|when|where|at|with|so|then|otherwise|is|as|find|solve|let)\b", re.I)
_OPENERS = ("(", "[", r"\{", r"\langle", r"\lvert", r"\lfloor", r"\lceil")
_CLOSERS = (")", "]", r"\}", r"\rangle", r"\rvert", r"\rfloor", r"\rceil")
_DEEPEST = 40


@dataclass(frozen=True)
class Atom:
    """A thing that a reader sees.

    Its TeX is `space`, `text`, the `arguments`, `inside`, `closer` and `scripts`, in that order.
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


@lru_cache(maxsize=4096)
def read_atoms(tex: str) -> tuple[Atom, ...]:
    """The atoms of TeX whose braces are known to pair up."""
    return _atoms(parse_tex(tex), 0)


def _atoms(nodes: Iterable[Node], depth: int) -> tuple[Atom, ...]:
    return _sequence(deque(_spread(nodes)), "", depth)


def _spread(nodes: Iterable[Node]) -> Iterator[Node]:
    r"""The nodes, with the arguments of a command that has no part in a sum, such as \boxed or \big, beside it."""
    for node in nodes:
        if node.arguments and node.command.kind in ("other", "space"):
            yield Node(node.token)
            for argument in node.arguments:
                yield from map(Node, argument.space)
                yield from _spread([argument._replace(space="")] if argument.token else [])
        else:
            yield node


def _sequence(row: deque[Node], opener: str, depth: int) -> tuple[Atom, ...]:
    """Takes atoms off the row, up to its end or the bracket that closes `opener`."""
    atoms: list[Atom] = []
    while True:
        space = _space(row)
        if not row or _closes(row, opener, atoms):
            return (*atoms, Atom("break", "", space)) if space else tuple(atoms)
        atom = _next_atom(row, depth + 1)
        # Braces round a lone value only keep it together, unless they make it the argument of a command.
        is_argument = bool(atoms) and atoms[-1].kind in ("braces", "other") and atoms[-1].text[:1] in "{\\"
        if atom.kind == "braces" and [inner.kind for inner in atom.content] == ["value"] and not is_argument:
            atom = atom if atom.content[0].scripts else atom.content[0]
        atoms.append(replace(atom, space=space, scripts=_scripts(row, depth + 1)))


def _is_space(node: Node) -> bool:
    return node.token.isspace() or node.command.kind == "space"


def _space(row: deque[Node]) -> str:
    space = ""
    while row and _is_space(row[0]):
        space += row.popleft().token
    return space


def _closes(row: deque[Node], opener: str, atoms: list[Atom]) -> bool:
    if row[0].token == opener == "|":
        opens_another = len(row) > 1 and row[1].token.isalnum()
        return bool(atoms) and atoms[-1].kind not in ("sign", "operator") and not opens_another
    return bool(opener) and row[0].token in _CLOSERS


def _scripts(row: deque[Node], depth: int) -> tuple[Atom, ...]:
    scripts = []
    while next((node.token for node in row if not _is_space(node)), "") in ("'", "!", "^", "_"):
        space, node = _space(row), row.popleft()
        if node.arguments:
            script = _atom(node.arguments[0], depth)
            scripts.append(replace(script, space=space + node.token + script.space))
        else:
            scripts.append(Atom("other", node.token, space))
    return tuple(scripts)


def _next_atom(row: deque[Node], depth: int) -> Atom:
    """Takes one atom off the row, where a number, a run of letters and a pair of plain brackets are several nodes."""
    node = row.popleft()
    if node.token in (*_OPENERS, "|") and depth <= _DEEPEST:
        inside = _sequence(row, node.token, depth)
        closer = row.popleft().token if row and row[0].token in (("|",) if node.token == "|" else _CLOSERS) else ""
        return Atom("brackets" if closer else "other", node.token, inside=inside, closer=closer)
    atom = Atom("number", ".") if node.token == "." and row and row[0].token.isdigit() else _atom(node, depth)
    run = "[0-9.]" if atom.kind == "number" else "[A-Za-z]" if atom.kind == "letters" and len(atom.text) == 1 else ""
    while run and row and re.fullmatch(run, row[0].token):
        atom = replace(atom, text=atom.text + row.popleft().token)
    return atom


def _atom(node: Node, depth: int) -> Atom:
    token, kind = node.token, _kind(node)
    if kind in ("accented", "function", "words", "brackets"):
        # Their arguments are no sums, and stay as they were typed.
        words = source_of(node.arguments)
        kind = "break" if kind == "words" and _LINKING.match(words) else kind
        token, node = token + words, node._replace(arguments=())
    arguments = tuple(_atom(argument, depth) for argument in node.arguments)
    closer = source_of([node.closer]) if node.closer else ""
    return Atom(kind, token, node.space, arguments, _atoms(node.inside, depth) if node.inside else (), closer)


def _kind(node: Node) -> Kind:
    if node.token in ("{", "[") and node.closer:
        return "braces" if node.token == "{" else "brackets"
    if node.token.isascii() and node.token.isalnum():
        return "number" if node.token.isdigit() else "letters"
    return "value" if MARKER.fullmatch(node.token) else node.command.kind
