"""The one reader of TeX maths. It refuses nothing and loses nothing: the tree spells out the source again."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from stepmark.text.texcommands import Command, command_of

# A value's place is held by a marker, so that a text is parsed once for the whole class.
MARKER = re.compile("\ue000([0-9]+)\ue001")
_TOKEN = re.compile(r"\ue000[0-9]+\ue001|\\(?:begin|end)\s*\{[^{}]*\}|\\[A-Za-z]+|\\.|\^\^|.", re.DOTALL)
# Deeper than this, tokens are left side by side, so that no walk of the tree can overflow the stack.
_DEEPEST = 60


class Node(NamedTuple):
    r"""A token with all that belongs to it. Its source is `space`, `token`, `arguments`, `inside` and `closer`.

    A group opens with {, \left, \begin{…} or the [ of a root's index, and has no `closer` if it was left open.
    ^ and _ are commands of one argument that follow their base. A missing argument has an empty token.
    Only an argument has `space`; elsewhere white space is a node of its own.
    """

    token: str
    arguments: tuple[Node, ...] = ()
    inside: tuple[Node, ...] = ()
    closer: Node | None = None
    space: str = ""

    @property
    def command(self) -> Command:
        return command_of(self.token)

    @property
    def parts(self) -> tuple[Node, ...]:
        return (*self.arguments, *self.inside, self.closer) if self.closer else (*self.arguments, *self.inside)

    @property
    def environment(self) -> str:
        r"""The name in a \begin{…} or \end{…}."""
        return self.token.partition("{")[2].removesuffix("}")


@lru_cache(maxsize=4096)
def parse_tex(tex: str) -> tuple[Node, ...]:
    """The nodes of the outermost row. A closer that closes nothing is one of them."""
    tokens, nodes = _TOKEN.findall(tex)[::-1], list[Node]()
    while tokens:
        nodes.append(_node(tokens, 0))
    return tuple(nodes)


def source_of(nodes: Iterable[Node], change: Callable[[Node], str | None] = lambda node: None) -> str:
    """The TeX of the nodes. `change` may give other TeX for a node and all its parts."""
    pieces: list[str] = []
    for node in nodes:
        changed = change(node)
        pieces += (node.space, node.token + source_of(node.parts, change) if changed is None else changed)
    return "".join(pieces)


def flattened(nodes: Iterable[Node], whole: Container[str] = ()) -> Iterator[Node]:
    """Every node and space in the order of the source, but not the parts of the commands in `whole`."""
    for node in nodes:
        yield from map(Node, node.space)
        yield node
        if node.token not in whole:
            yield from flattened(node.parts, whole)


def closer_for(token: str) -> str:
    """What the token that ends this one's group starts with; or nothing, if it opens no group."""
    return r"\end" if token.startswith(r"\begin") else {"{": "}", r"\left": r"\right"}.get(token, "")


def is_closer(token: str) -> bool:
    return token in ("}", r"\right") or token.startswith(r"\end")


def _node(tokens: list[str], depth: int, closer: str = "") -> Node:
    """Takes the next node off `tokens`, which are in reverse order."""
    token = tokens.pop()
    count, closer = command_of(token).arguments, closer or closer_for(token)
    if not (count or closer) or depth > _DEEPEST:
        return Node(token)
    arguments = [_argument(tokens, depth + 1, index=token == r"\sqrt") for _ in range(count)]
    if token == r"\sqrt" and arguments[0].token == "[":
        arguments.append(_argument(tokens, depth + 1))
    inside = []
    while closer and tokens and tokens[-1] != closer and not is_closer(tokens[-1]):
        inside.append(_node(tokens, depth + 1))
    closed = closer and tokens and tokens[-1].startswith(closer)
    return Node(token, tuple(arguments), tuple(inside), _node(tokens, depth) if closed else None)


def _argument(tokens: list[str], depth: int, *, index: bool = False) -> Node:
    space = ""
    while tokens and tokens[-1].isspace():
        space += tokens.pop()
    if not tokens or is_closer(tokens[-1]) or tokens[-1] in ("&", "\\\\", "^", "_"):
        return Node("", space=space)
    return _node(tokens, depth, "]" if index and tokens[-1] == "[" else "")._replace(space=space)
