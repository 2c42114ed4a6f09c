"""Trying a problem with other numbers, and finding the conditions that would keep impossible ones out."""

from __future__ import annotations

import math
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import combinations, zip_longest

from stepmark.check.sweep import corners, trial_givens
from stepmark.compile.model import Givens, Question
from stepmark.core.errors import StepmarkError, listed
from stepmark.core.random_stream import Stream
from stepmark.maths.numbers import number_text, quantity_text
from stepmark.maths.symbols import symbol
from stepmark.maths.units import PERCENT, convert
from stepmark.questions.compiler import question_from_text
from stepmark.sampling.typed import typed_givens
from stepmark.solve.givens import complete
from stepmark.solve.plausible import absurdities
from stepmark.solve.run import Run
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable, Variant
from stepmark.solve.working_values import Habit
from stepmark.values.quantity import Quantity

_DRAWS, _CORNERS = 80, 32
_SECONDS = 3
_AS_PRINTED = Habit(4, printed=True)
_MOST_CONDITIONS = 3
_EFFICIENCY_FACTOR = 1.4
_LAMINAR, _TURBULENT = 2000, 4000
_Numbers = Mapping[str, Decimal]


@dataclass(frozen=True)
class Trials:
    """What other numbers give.

    `variants` is a count if `counted`, and else an estimate. `trouble` says what went wrong in the first of the `bad`
    trials, and `conditions` would keep them out. The lecturer's own conditions `refused` some others.
    """

    tried: int
    variants: int
    counted: bool
    answers: tuple[str, ...]
    refused: int
    bad: int
    trouble: str
    conditions: tuple[str, ...]


@dataclass(frozen=True)
class _Trial:
    numbers: _Numbers
    trouble: str = ""
    refused: bool = False
    usable: bool = False


@dataclass(frozen=True)
class _Order:
    """That one value is greater than another. Either may be a plain number, in the other's unit."""

    greater: Quantity | int
    less: Quantity | int

    @property
    def text(self) -> str:
        if isinstance(self.greater, int):
            assert isinstance(self.less, Quantity)
            return f"{self.less.name} < {_limit_text(self.greater, self.less)}"
        less = _limit_text(self.less, self.greater) if isinstance(self.less, int) else self.less.name
        return f"{self.greater.name} > {less}"

    def is_broken_by(self, numbers: _Numbers) -> bool:
        named = [side for side in (self.greater, self.less) if isinstance(side, Quantity)]
        if any(side.name not in numbers for side in named):
            return False
        greater, less = (
            side if isinstance(side, int) else convert(float(numbers[side.name]), side.unit, named[0].unit)
            for side in (self.greater, self.less)
        )
        return greater <= less


def _limit_text(limit: int, of: Quantity) -> str:
    return f"{limit} %" if limit and of.unit == PERCENT else str(limit)


def try_numbers(text: str, book_values: Mapping[str, str]) -> Trials:
    """Try the question at random and at the corners of its ranges, for a few seconds at most."""
    question = question_from_text(text, "", None)
    book = None
    with suppress(StepmarkError):
        book = solve(question, typed_givens(question, book_values), strict=False)
    stream, counted = Stream("check", "form"), question.combinations <= _DRAWS
    draws = trial_givens(question, stream, _DRAWS)
    random, extreme, stop = list[_Trial](), list[_Trial](), time.monotonic() + _SECONDS
    for drawn, corner in zip_longest(draws, () if counted else corners(question, stream, _CORNERS)):
        random.append(_trial(question, drawn, book))
        if corner:
            extreme.append(_trial(question, corner, book))
        if time.monotonic() > stop:
            counted = False
            break
    trials = [*random, *extreme]
    good, bad = [trial for trial in trials if trial.usable], [trial for trial in trials if trial.trouble]
    return Trials(
        tried=len(trials),
        variants=round(question.combinations * sum(trial.usable for trial in random) / len(random)),
        counted=counted,
        answers=tuple(_ranges(question, good)),
        refused=sum(trial.refused for trial in trials),
        bad=len(bad),
        trouble=f"With {_givens_text(question, bad[0].numbers)}, {bad[0].trouble}" if bad else "",
        conditions=tuple(_conditions(book, good, bad)) if book else (),
    )


def _numbers(values: Givens) -> _Numbers:
    return {name: value for name, value in values.items() if isinstance(value, Decimal)}


def _trial(question: Question, givens: Givens, book: Variant | None) -> _Trial:
    try:
        variant = solve(question, givens, strict=question.combinations > 1)
    except StepmarkError as failure:
        kind, fault = failure.kind if isinstance(failure, Unsuitable) else "undefined", failure.faults[0]
        if kind in ("unmet", "fragile"):
            return _Trial({}, refused=kind == "unmet")
        cause = fault.message.partition(". ")[0].replace("the step", fault.place.context or "a step", 1)
        return _Trial(_numbers_reached(question, givens), cause)
    causes = [*_changed_signs(variant, book), *(fault.message for fault in absurdities(variant) if not fault.warning)]
    causes += _unlike_the_book(variant, book) if book else ()
    return _Trial(_numbers(variant.printed), causes[0].partition(". ")[0] if causes else "", usable=not causes)


def _results(variant: Variant) -> list[Quantity]:
    return [result for step in variant.steps for result in step.found]


def _changed_signs(variant: Variant, book: Variant | None) -> Iterator[str]:
    """Each result that has not the sign that it has in the book. A temperature in °C may well pass zero."""
    ours, theirs = _numbers(variant.printed), _numbers(book.printed) if book else {}
    for result in _results(variant):
        signed = result.plausible or (result.unit.is_celsius and not result.unit.difference)
        if not signed and theirs.get(result.name) and ours.get(result.name, Decimal(1)) * theirs[result.name] <= 0:
            sign = "positive" if theirs[result.name] > 0 else "negative"
            value = quantity_text(ours[result.name], result.unit)
            yield f"{symbol(result.name).plain} comes to {value}, though it is {sign} in the book"


def _limits(book: Variant) -> Iterator[tuple[Quantity, _Order]]:
    """What keeps a result like the book's: an efficiency near its own, and a flow laminar or turbulent as it is."""
    numbers = _numbers(book.printed)
    for result in (result for result in _results(book) if result.name in numbers and not result.plausible):
        value = float(numbers[result.name])
        if result.name.startswith("eta") and result.unit == PERCENT and 0 < value < 100:
            yield result, _Order(result, 5 * math.floor(value / _EFFICIENCY_FACTOR / 5))
            yield result, _Order(5 * math.ceil(min(value * _EFFICIENCY_FACTOR, (value + 100) / 2) / 5), result)
        elif result.name in ("Re", "R_e", "R_N") and not result.unit.terms and not _LAMINAR <= value <= _TURBULENT:
            yield result, _Order(_LAMINAR, result) if value < _LAMINAR else _Order(result, _TURBULENT)


def _unlike_the_book(variant: Variant, book: Variant) -> Iterator[str]:
    ours, theirs = _numbers(variant.printed), _numbers(book.printed)
    for result, limit in _limits(book):
        if limit.is_broken_by(ours):
            value, books = (quantity_text(numbers[result.name], result.unit) for numbers in (ours, theirs))
            yield f"{symbol(result.name).plain} comes to {value}, against the book's {books}"


def _numbers_reached(question: Question, givens: Givens) -> _Numbers:
    """The values that were known before a step failed."""
    for count in reversed(range(len(question.nodes))):
        with suppress(StepmarkError):
            shortened = replace(question, nodes=question.nodes[:count], requirements=())
            return _numbers(Run(shortened, complete(question, givens), _AS_PRINTED).known.printed)
    return _numbers(givens)


def _givens_text(question: Question, numbers: _Numbers) -> str:
    varied = [given.quantity for given in question.givens if len(question.axes.get(given.name, ())) > 1]
    texts = (
        f"{symbol(given.name).plain} = {quantity_text(numbers[given.name], given.unit)}"
        for given in varied
        if given.name in numbers
    )
    return listed(texts) or "these numbers"


def _ranges(question: Question, good: Sequence[_Trial]) -> Iterator[str]:
    for answer in (answer.quantity for answer in question.answers):
        if values := [trial.numbers[answer.name] for trial in good if answer.name in trial.numbers]:
            low, high = number_text(min(values)), quantity_text(max(values), answer.unit)
            low = quantity_text(min(values), answer.unit) if answer.unit.is_money else low
            reach = f"runs from {low} to {high}" if len(set(values)) > 1 else f"is always {high}"
            yield f"{symbol(answer.name).plain} {reach}"


def _orders(book: Variant) -> Iterator[_Order]:
    """Simple conditions that the book's numbers meet. Those on givens come first, being the plainest."""
    numbers = _numbers(book.printed)
    givens = [given.quantity for given in book.question.givens if given.name in numbers]
    results = [result for result in _results(book) if result.name in numbers]

    def pairs(quantities: Sequence[Quantity]) -> Iterator[_Order]:
        for first, second in combinations(quantities, 2):
            kinds = {(side.unit.dimension, side.unit.angle, side.unit.difference) for side in (first, second)}
            if len(kinds) == 1 and first.unit.terms and second.unit.terms:
                yield from (_Order(first, second), _Order(second, first))

    offers = [*pairs(givens), *(limit for _, limit in _limits(book))]
    for result in (result for result in results if not result.unit.is_celsius or result.unit.difference):
        offers += [_Order(result, 0), _Order(0, result), *([_Order(100, result)] if result.unit == PERCENT else ())]
    offers += pairs([*givens, *results])
    return (order for order in offers if not order.is_broken_by(numbers))


def _conditions(book: Variant, good: Sequence[_Trial], bad: Sequence[_Trial]) -> Iterator[str]:
    """A few conditions that keep out as many bad trials as can be, and no good one."""
    orders = [order for order in _orders(book) if not any(order.is_broken_by(trial.numbers) for trial in good)]
    for _ in range(_MOST_CONDITIONS if orders else 0):
        caught = [sum(order.is_broken_by(trial.numbers) for trial in bad) for order in orders]
        if not max(caught):
            return
        best = orders[caught.index(max(caught))]
        yield best.text
        bad = [trial for trial in bad if not best.is_broken_by(trial.numbers)]
