"""Setting a question for another total, with step marks in halves that add up exactly."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from stepmark.compile.model import Question
from stepmark.compile.program import Node, Step, paths, total_marks, with_paths
from stepmark.core.errors import BadInput
from stepmark.core.labels import marks_text


def rescaled(question: Question, marks: Fraction) -> Question:
    """The question for this total, as near to proportion as halves allow. No step that had marks is left with none."""
    if marks == question.marks:
        return question
    if not total_marks(question.nodes):
        return replace(question, marks=marks)
    halves = int(marks * 2)
    if halves not in _totals(question.nodes, halves):
        raise BadInput(
            f"the {marks_text(question.marks)} marks of `{question.id}` cannot be shared out as "
            f"{marks_text(marks)} in halves, with something for every step and equal points staying equal"
        )
    return replace(question, marks=marks, nodes=_share(question.nodes, halves))


def _possible(node: Node, most: int) -> set[int]:
    """The numbers of half marks that a node can carry."""
    if isinstance(node, Step):
        return set(range(node.shares, most + 1, node.shares)) if node.marks else {0}
    return set.intersection(*(_totals(path, most) for path in paths(node)))


def _totals(nodes: tuple[Node, ...], most: int) -> set[int]:
    totals = {0}
    for node in nodes:
        possible = _possible(node, most)
        totals = {total + more for total in totals for more in possible if total + more <= most}
    return totals


def _share(nodes: tuple[Node, ...], halves: int) -> tuple[Node, ...]:
    whole = total_marks(nodes)
    if not whole:
        return nodes
    best: dict[int, tuple[Fraction, tuple[int, ...]]] = {0: (Fraction(0), ())}
    for node in nodes:
        ideal = total_marks((node,)) / whole * halves
        misses = {more: (more - ideal) ** 2 for more in _possible(node, halves)}
        reached: dict[int, tuple[Fraction, tuple[int, ...]]] = {}
        for total, (cost, shares) in best.items():
            for more, miss in misses.items():
                if total + more <= halves:
                    # On a tie the smaller tuple wins, which favours the later steps: they hold the answer.
                    option = (cost + miss, (*shares, more))
                    reached[total + more] = min(option, reached.get(total + more, option))
        best = reached
    return tuple(_with_marks(node, share) for node, share in zip(nodes, best[halves][1], strict=True))


def _with_marks(node: Node, halves: int) -> Node:
    if isinstance(node, Step):
        return replace(node, marks=Fraction(halves, 2))
    return with_paths(node, lambda path: _share(path, halves))
