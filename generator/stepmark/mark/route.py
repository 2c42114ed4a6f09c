"""Reshaping a solution to the way that one student went through it."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace

from stepmark.compile.program import Branch, Group, Item, Node, Step, Trial, every_step
from stepmark.compile.quantity import Quantity
from stepmark.core.errors import Place
from stepmark.solve.variant import Variant

Nodes = tuple[Node, ...]


def _mapped(nodes: Nodes, change: Callable[[Node], Nodes]) -> Nodes:
    """Inner nodes are changed first."""
    result: list[Node] = []
    for node in nodes:
        if isinstance(node, Trial):
            (head,) = change(node.head)
            assert isinstance(head, Step)
            node = Trial(head, _mapped(node.body, change))
        elif isinstance(node, Group):
            node = replace(
                node, branches=tuple(replace(one, nodes=_mapped(one.nodes, change)) for one in node.branches)
            )
        result += change(node)
    return tuple(result)


def one_route(variant: Variant, written: Collection[str]) -> Nodes:
    """The steps with no parts and no OR. A later method is taken if the student wrote a value that only it has."""

    def found(branch: Branch) -> dict[str, Quantity]:
        places = {step.place for step in every_step(branch.nodes)}
        return {one.name: one for step in variant.steps if step.step.place in places for one in step.found}

    def chosen(node: Node) -> Nodes:
        if not isinstance(node, Group) or node.kind == "cases":
            return (node,)
        first, *others = node.branches
        usual = found(first)
        for other in others:
            own = found(other)
            if any(name in written for name in own.keys() - usual.keys()):
                # Later steps may need what only the first method finds, and in its units, so it is worked too.
                alike = all(own[name].unit == usual[name].unit for name in own.keys() & usual.keys())
                return first.nodes + other.nodes if alike else other.nodes + first.nodes
        return first.nodes

    return _mapped(variant.question.nodes, chosen)


def trials_round(nodes: Nodes, place: Place) -> list[Trial]:
    """The trials of sizes that the step at `place` is part of."""
    found = []

    def note(node: Node) -> Nodes:
        if isinstance(node, Trial) and any(step.place == place for step in every_step((node,))):
            found.append(node)
        return (node,)

    _mapped(nodes, note)
    return found


def tried_once(nodes: Nodes, head: Place) -> Nodes:
    """The trial that starts at `head` keeps its size, even if a check fails."""
    return _mapped(
        nodes, lambda node: (node.head, *node.body) if isinstance(node, Trial) and node.head.place == head else (node,)
    )


def with_items(nodes: Nodes, place: Place, change: Callable[[Item], Item]) -> Nodes:
    def changed(node: Node) -> Nodes:
        here = isinstance(node, Step) and node.place == place
        return (replace(node, items=tuple(map(change, node.items))) if here and isinstance(node, Step) else node,)

    return _mapped(nodes, changed)
