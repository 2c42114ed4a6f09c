"""Where each step of a solution stands, and which headings a student may see before answering."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from stepmark.compile.model import Question
from stepmark.compile.program import Group, Node, Step, Trial, every_step
from stepmark.maths.tree import refs
from stepmark.text.prose import Prose


@dataclass(frozen=True)
class Setting:
    """`above` has the headings of the parts and cases around a step, and `say` its own, if they may be shown.

    `branch` is the identity of the innermost part, case or method. `methods` is the outermost choice of methods.
    """

    above: tuple[Prose, ...] = ()
    say: Prose | None = None
    branch: int = 0
    methods: Group | None = None
    on_trial: bool = False
    secret: frozenset[str] = frozenset()


def settings(question: Question) -> dict[int, Setting]:
    """By the identity of each step."""
    stated = {given.name for given in question.givens if not given.quantity.hidden}
    stated |= {name for name, quantity in question.lists.items() if not quantity.hidden}
    return dict(_settings(question.nodes, Setting(), stated))


def _settings(nodes: tuple[Node, ...], outer: Setting, stated: set[str]) -> Iterator[tuple[int, Setting]]:
    for node in nodes:
        if isinstance(node, Step):
            yield id(node), replace(outer, say=_open(node.say, outer, stated))
        elif isinstance(node, Trial):
            yield from _settings((node.head, *node.body), replace(outer, on_trial=True), stated)
        else:
            around = replace(outer, secret=outer.secret | _telling(node, stated))
            for branch in node.branches:
                inner = replace(around, branch=id(branch))
                if node.kind == "methods":
                    inner = replace(inner, methods=outer.methods or node)
                elif say := _open(branch.say, inner, stated):
                    inner = replace(inner, above=(*outer.above, say))
                yield from _settings(branch.nodes, inner, stated)


def _open(say: Prose | None, setting: Setting, stated: set[str]) -> Prose | None:
    """A heading that prints a result, or turns on one, would give it away."""
    if say and say.source not in setting.secret and all(slot.name in stated for slot in say.slots):
        return say
    return None


def _telling(group: Group, stated: set[str]) -> set[str]:
    """Where a result picks the case, the headings that not all cases share would tell which one holds."""
    if all(branch.when is None or refs(branch.when) <= stated for branch in group.branches):
        return set()
    headings = [{say.source for say in (one.say, *_headings(one.nodes)) if say} for one in group.branches]
    return set.union(*headings) - set.intersection(*headings)


def _headings(nodes: tuple[Node, ...]) -> Iterator[Prose | None]:
    for node in nodes:
        if isinstance(node, Group):
            for branch in node.branches:
                yield from (branch.say, *_headings(branch.nodes))
        else:
            yield from (step.say for step in every_step((node,)))
