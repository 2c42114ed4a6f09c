"""Finding an item's key by trying answers on its scoring rules, so that no program's way of writing them is assumed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Context, Decimal
from itertools import pairwise
from typing import Literal

from stepmark.core.errors import BadInput
from stepmark.importers.draft import FULL, Tolerance
from stepmark.importers.qti.rules import Outcome, Rules, number_or_none

FieldKind = Literal["choice", "several", "words", "number", "order", "pairs", "essay"]
_NO_SUCH_WORD = "\ufdd0"
_FINEST, _WIDENINGS, _HALVINGS = Decimal("1e-14"), 55, 30
_EDGE = Decimal("1.000001")
_REACH = Context(prec=7)


@dataclass(frozen=True)
class Field:
    """Where a student answers. `options` are HTML by identifier; those of `pairs` are named "left right".

    A `label` is the item that a choice belongs to, in a matching question.
    """

    name: str
    kind: FieldKind
    options: Mapping[str, str] = field(default_factory=dict)
    label: str = ""
    shuffle: bool = False


@dataclass(frozen=True)
class Tried:
    """An answer, its credit in per cent of the best, and the feedback that it alone brings."""

    value: str
    credit: Decimal
    shown: frozenset[str] = frozenset()
    tolerance: Tolerance | None = None


def _numbers_in(texts: Sequence[str]) -> list[Decimal]:
    return [number for text in texts if (number := number_or_none(text)) is not None]


class Key:
    """The `best` answers to an item's fields, and what each other answer would earn beside them."""

    def __init__(self, fields: Sequence[Field], rules: Rules) -> None:
        self._rules = rules
        self.remarks: list[str] = []
        self.only_if_wrong: set[str] = set()
        self.best = {asked.name: next(iter(self._starts(asked)), ()) for asked in fields}
        for asked in fields:
            self.best[asked.name] = self._improved(asked)
        self.outcome = rules.run(self.best)
        for asked in fields:
            self.only_if_wrong |= self._with(asked, _NO_SUCH_WORD).shown - self.outcome.shown
            stated = rules.variables[asked.name].correct
            if stated and self._with(asked, *stated).score < self.outcome.score:
                raise BadInput("its stated right answer is not the one that its scoring rules give most for")

    def weight(self, asked: Field) -> Decimal:
        """The points that are lost by leaving the field empty. With none, the rules do not say what is right."""
        return self.outcome.score - self._with(asked).score

    def answers(self, asked: Field) -> list[Tried]:
        """Each option of a field, or each answer that the rules name."""
        if asked.kind == "number":
            # Canvas saves each answer box that the author left empty as exactly 0.
            return sorted(self._numbers(asked), key=lambda tried: tried.value == "0" and tried.tolerance == Tolerance())
        values = list(asked.options) or self._rules.named(asked.name)
        outcomes = [self._with(asked, value) for value in values]
        self.only_if_wrong |= {name for outcome in outcomes for name in outcome.shown} - self.outcome.shown
        credits = [self._credit(asked, outcome) for outcome in outcomes]
        if asked.kind in ("several", "pairs"):
            right = self.best[asked.name]
            in_parts = len(right) > 1 and self._credit(asked, self._with(asked, *right[1:])) > 0
            credits = [(FULL / len(right) if in_parts else FULL) if value in right else Decimal(0) for value in values]
        elif any(credits[values.index(value)] <= 0 for value in self._sole_values(asked) if value in values):
            self.remarks.append("its rules also give credit for other sets of answers, which the key does not list")
        return list(map(Tried, values, credits, self._own_feedback(asked, outcomes)))

    def matches_case(self, asked: Field) -> bool:
        return self._with(asked, *map(str.swapcase, self.best[asked.name])).score < self.outcome.score

    def _sole_values(self, asked: Field) -> list[str]:
        rewarded = self._rules.rewarded(asked.name) if len(self.best) > 1 else []
        return [values[0] for values in rewarded if len(values) == 1]

    def _with(self, asked: Field, *values: str) -> Outcome:
        return self._rules.run({**self.best, asked.name: values})

    def _credit(self, asked: Field, outcome: Outcome) -> Decimal:
        weight = self.weight(asked)
        return (outcome.score - self.outcome.score + weight) * FULL / weight if weight > 0 else Decimal(0)

    def _own_feedback(self, asked: Field, outcomes: Sequence[Outcome]) -> list[frozenset[str]]:
        repeated = set(self._with(asked, _NO_SUCH_WORD).shown)
        seen = set(repeated)
        for outcome in outcomes:
            repeated |= seen & outcome.shown
            seen |= outcome.shown
        return [outcome.shown - repeated for outcome in outcomes]

    def _starts(self, asked: Field) -> list[tuple[str, ...]]:
        """Answers that may be the best, the likeliest first."""
        rules, name = self._rules, asked.name
        stated, rewarded = tuple(" ".join(text.split()) for text in rules.variables[name].correct), rules.rewarded(name)
        every = tuple(dict.fromkeys(value for values in rewarded for value in values))
        if asked.kind in ("several", "pairs", "order"):
            starts = [stated, *map(tuple, rewarded), every]
        elif asked.kind == "number":
            starts = [(str(number),) for number in self._probes(asked)]
        else:
            starts = [(value,) for value in (*stated, *every, *(asked.options or rules.named(name)))]
        known = (start for start in starts if start and (not asked.options or set(start) <= set(asked.options)))
        return list(dict.fromkeys(known))

    def _improved(self, asked: Field) -> tuple[str, ...]:
        best = max(self._starts(asked), key=lambda start: self._with(asked, *start).score, default=())
        if asked.kind in ("several", "pairs"):
            score = self._with(asked, *best).score
            for option in asked.options:
                changed = tuple(value for value in best if value != option) if option in best else (*best, option)
                if changed and (better := self._with(asked, *changed).score) > score:
                    best, score = changed, better
        return best

    def _probes(self, asked: Field) -> list[Decimal]:
        """The numbers that the rules test for, then one between each two limits. A range's ends are no answers."""
        named = sorted(set(_numbers_in(self._rules.named(asked.name))))
        beyond = [named[0] - abs(named[0]) - 1, named[-1] + abs(named[-1]) + 1] if named else []
        return [*self._exact(asked), *((low + high) / 2 for low, high in pairwise(named)), *named, *beyond]

    def _exact(self, asked: Field) -> list[Decimal]:
        return _numbers_in(self._rules.named(asked.name, with_limits=False))

    def _numbers(self, asked: Field) -> Iterator[Tried]:
        covered: list[tuple[Decimal, Decimal, Decimal]] = []
        for probe in dict.fromkeys(self._probes(asked)):
            number, outcome = probe, self._with(asked, str(probe))
            credit = self._credit(asked, outcome)
            if credit <= 0 or any(low <= number <= high and credit <= earned for low, high, earned in covered):
                continue
            below, above = (self._reach(asked, number, outcome.score, side) for side in (-1, 1))
            covered.append((number - below * _EDGE, number + above * _EDGE, credit))
            if below != above and not (below and above and number in self._exact(asked)):
                number, below, above = number + (above - below) / 2, (above + below) / 2, (above + below) / 2
            elif abs(below - above) > max(below, above) / 20:
                self.remarks.append(f"it accepted {number - below} to {number + above}; the key keeps the nearer limit")
            tolerance = Tolerance(min(below, above).normalize())
            yield Tried(str(number.normalize() + 0), credit, tolerance=tolerance)

    def _reach(self, asked: Field, number: Decimal, score: Decimal, side: int) -> Decimal:
        """How far an answer may go to one side of a number, and earn as much."""

        def earns(distance: Decimal) -> bool:
            return self._with(asked, str(number + side * distance)).score >= score

        near, far = Decimal(0), _FINEST * (abs(number) or Decimal("1e-9"))
        for _ in range(_WIDENINGS):
            if not earns(far):
                break
            near, far = far, far * 4
        else:
            raise BadInput("it accepts every number above or below some limit, which a key cannot state")
        for _ in range(_HALVINGS if near else 0):
            middle = (near + far) / 2
            near, far = (middle, far) if earns(middle) else (near, middle)
        return _REACH.plus(near)
