"""Where each step of a solution stands, and which headings a student may see before answering."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from stepmark.compile.model import Question
from stepmark.compile.program import Group, Node, Step, Trial, every_node
from stepmark.maths.tree import refs
from stepmark.text.prose import Prose


@dataclass(frozen=True)
class Position:
    """Where a step stands. `above` has the headings around it, and `say` its own, if they may be shown.

    `branch` is the identity of the innermost part, case or method. `methods` is the outermost choice of methods.
    """

    above: tuple[Prose, ...] = ()
    say: Prose | None = None
    branch: int = 0
    methods: Group | None = None
    on_trial: bool = False
    secret: frozenset[str] = frozenset()


def positions(question: Question) -> dict[int, Position]:
    """The position of each step, by its identity."""
    stated = {given.name for given in question.givens if not given.quantity.hidden}
    stated |= {name for name, quantity in question.lists.items() if not quantity.hidden}
    return dict(_positions(question.nodes, Position(), stated))


def _positions(nodes: tuple[Node, ...], outer: Position, stated: set[str]) -> Iterator[tuple[int, Position]]:
    for node in nodes:
        if isinstance(node, Step):
            yield id(node), replace(outer, say=_open(node.say, outer, stated))
        elif isinstance(node, Trial):
            yield from _positions((node.head, *node.body), replace(outer, on_trial=True), stated)
        else:
            around = replace(outer, secret=outer.secret | _telling(node, stated))
            for branch in node.branches:
                inner = replace(around, branch=id(branch))
                if node.kind == "methods":
                    inner = replace(inner, methods=outer.methods or node)
                elif say := _open(branch.say, inner, stated):
                    inner = replace(inner, above=(*outer.above, say))
                yield from _positions(branch.nodes, inner, stated)


def _open(say: Prose | None, position: Position, stated: set[str]) -> Prose | None:
    """The heading, if it may be shown. One that prints a result, or turns on one, would give it away."""
    if say and say.source not in position.secret and all(slot.name in stated for slot in say.slots):
        return say
    return None


def _telling(group: Group, stated: set[str]) -> set[str]:
    """The headings that would tell which case holds, where a result picks it: those that not all cases share."""
    if all(branch.when is None or refs(branch.when) <= stated for branch in group.branches):
        return set()
    headings = [{say.source for say in (branch.say, *_headings(branch.nodes)) if say} for branch in group.branches]
    return set.union(*headings) - set.intersection(*headings)


def _headings(nodes: tuple[Node, ...]) -> Iterator[Prose | None]:
    for node in every_node(nodes):
        if isinstance(node, Group):
            yield from (branch.say for branch in node.branches)
        elif isinstance(node, Step):
            yield node.say
