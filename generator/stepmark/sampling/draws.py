"""Drawing a question's givens, whether or not they turn out to be usable."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Any

from stepmark.compile.model import Given, Givens, Question
from stepmark.core.random_stream import Stream


def draw_givens(question: Question, stream: Stream) -> Givens:
    givens = {name: values[stream.below(len(values))] for name, values in question.axes.items()}
    for last in question.givens:
        if last.distinct or last.ascending:
            givens |= _arranged(question, last, givens, stream)
    return givens


def _arranged(question: Question, last: Given, drawn: Givens, stream: Stream) -> Givens:
    """A list's items with repeats drawn again and in rising order, as its `last` item asks.

    Items that each have their own range stay as they are, and a draw of them that will not do is rejected later.
    """
    names = [name for name in question.lists[last.name.partition("[")[0]].items if name in drawn]
    values = question.axes[names[0]]
    if any(question.axes[name] is not values for name in names):
        return {}
    items: list[Any] = []
    for name in names:
        item = drawn[name]
        while last.distinct and item in items:
            item = values[stream.below(len(values))]
        items.append(item)
    return dict(zip(names, sorted(items) if last.ascending else items, strict=True))


def every_combination(question: Question, fixed: Givens | None = None) -> Iterator[Givens]:
    axes = {**question.axes, **{name: (value,) for name, value in (fixed or {}).items()}}
    for values in product(*([axis[index] for index in range(len(axis))] for axis in axes.values())):
        yield dict(zip(axes, values, strict=True))
