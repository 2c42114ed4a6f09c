"""Sampling one question for a class: different numbers for all, and different answers for neighbours."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice

from stepmark.compile.model import Givens, Question
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Faults, coded, counted
from stepmark.core.random_stream import Stream
from stepmark.sampling.draws import draw_givens, every_combination
from stepmark.sampling.sample import (
    ATTEMPTS,
    draw_order,
    draw_variant,
    no_variant,
    sampling_deadline,
)
from stepmark.sampling.telling import refuse_if_blind
from stepmark.solve.givens import complete
from stepmark.solve.options import with_drawn_options
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable, Variant
from stepmark.values.kinds import AnyValue, kind_of

# Up to this many combinations can all be tried, so that "impossible" is known and not guessed.
_COUNTABLE = 5000
# To part neighbours' answers, fewer are tried: an answer may be the same for all, and each try may take SymPy's time.
_COUNTABLE_FOR_ANSWERS = 300
_CANDIDATES = 60
# Numbers that have leaked are worse than numbers that are shared.
_WITHDRAWN = 1000


def clashes(first: Variant, second: Variant) -> int:
    """How many of one's answers would be accepted on the other's paper, or the reverse."""
    count = 0
    others = {answer.quantity.name: answer for answer in second.answers}
    for ours in first.answers:
        theirs = others.get(ours.quantity.name)
        if theirs and kind_of(ours.value).differs_for_neighbours:
            count += ours.accepts(theirs.value) or theirs.accepts(ours.value)
    return count


class ClassSampler:
    """Chooses each student's variant of one question, in view of those that others already have."""

    def __init__(self, question: Question, seed: str) -> None:
        self.question = question
        self._seed = seed
        self._taken: Counter[tuple[object, ...]] = Counter()
        self._withdrawn: Counter[tuple[object, ...]] = Counter()
        self._rejections: Counter[Fault] = Counter()
        self._broken: dict[Fault, None] = {}
        self._pool: list[Variant] | None = None
        self._close_pairs = 0
        self._unavoidable_clashes = 0
        self._issued_alike: Counter[tuple[AnyValue, ...]] = Counter()

    @cached_property
    def _same_for_all(self) -> Givens:
        """The givens that are drawn once for the exam: as they were issued, or as in a usable variant."""
        if not (names := self.question.same_for_all):
            return {}
        if self._issued_alike:
            return dict(zip(names, self._issued_alike.most_common(1)[0][0], strict=True))
        variant = draw_variant(self.question, Stream(self._seed, "same for all", self.question.id))
        return {name: variant.givens[name] for name in names}

    def reserve(self, variant: Variant) -> None:
        """Count a variant as taken."""
        self._taken[variant.signature] += 1

    def reserve_givens(self, givens: Givens, *, withdrawn: bool = False) -> None:
        """Count an issued variant as taken, without solving it. One that is `withdrawn` is only avoided."""
        with suppress(Unsuitable):
            known = complete(self.question, givens)
            signature = tuple(known[given.name] for given in self.question.givens if not given.quantity.hidden)
            (self._withdrawn if withdrawn else self._taken)[signature] += 1
            self._issued_alike[tuple(known[name] for name in self.question.same_for_all)] += 1

    def variant_for(self, student: str, neighbours: Iterable[Variant] = (), *, draw: int = 0) -> Variant:
        """Choose a student's variant. Each `draw` after the first has a stream of its own."""
        stream = Stream(self._seed, student, self.question.id, *([str(draw)] if draw else []))
        order, beside = draw_order(self.question, stream), list(neighbours)

        def cost(variant: Variant) -> tuple[int, int]:
            uses = self._taken[variant.signature] + _WITHDRAWN * self._withdrawn[variant.signature]
            return uses, sum(clashes(variant, other) for other in beside)

        def will_do(variant: Variant) -> bool:
            return cost(variant) <= (0, self._unavoidable_clashes * len(beside))

        def best_of(variants: Iterable[Variant]) -> Variant | None:
            """The variant of least cost. Figures are slow, so none is made for one that may yet be bettered."""
            lesser = []
            for variant in variants:
                if not will_do(variant):
                    lesser.append(variant)
                elif self._has_figures(variant):
                    return variant
            return next(filter(self._has_figures, sorted(lesser, key=cost)), None)

        best, common = None, self._same_for_all
        with sampling_deadline(self.question):
            if self._pool is None and self.question.combinations > 1:
                draws = ({**draw_givens(self.question, stream), **common} for _ in range(ATTEMPTS))
                best = best_of(islice(self._usable(draws), _CANDIDATES))
            countable = _COUNTABLE if best is None or cost(best)[0] else _COUNTABLE_FOR_ANSWERS
            if (best is None or not will_do(best)) and self.question.combinations_in_an_exam <= countable:
                best = best_of(stream.shuffled(self._everything()))
            elif best and len(beside) == 1 and not cost(best)[0]:
                self._unavoidable_clashes = max(self._unavoidable_clashes, cost(best)[1])
        if best is None:
            raise no_variant(self.question, self._rejections)
        self._close_pairs += bool(cost(best)[1])
        self.reserve(best)
        return with_drawn_options(best, order)

    def _everything(self) -> list[Variant]:
        if self._pool is None:
            usable = self._usable(every_combination(self.question, self._same_for_all))
            self._pool = list({variant.signature: variant for variant in usable}.values())
        return self._pool

    def _usable(self, draws: Iterable[Givens]) -> Iterator[Variant]:
        """The variants that can be used. Those that hide a wrong method come only if there is no other."""
        blind, found = list[Variant](), False
        for givens in draws:
            try:
                # With nothing to choose from, the author's own numbers stand even if rounding is delicate.
                variant = solve(self.question, givens, strict=self.question.combinations > 1)
                refuse_if_blind(variant)
            except Unsuitable as rejection:
                self._reject(rejection)
                if rejection.kind == "blind" and len(blind) < _CANDIDATES:
                    blind.append(variant)
            else:
                found = True
                yield variant
        if not found:
            yield from blind

    def _has_figures(self, variant: Variant) -> bool:
        try:
            return variant.pictures is not None
        except Unsuitable as rejection:
            self._reject(rejection)
            return False

    def _reject(self, rejection: Unsuitable) -> None:
        self._rejections[rejection.faults[0]] += 1
        if rejection.kind == "undefined":
            self._broken[rejection.faults[0]] = None

    def warnings(self) -> tuple[Fault, ...]:
        """What could not be kept apart, and steps that failed for some numbers."""
        faults, question = Faults(), self.question
        for fault in self._broken:
            faults.extend([coded(fault.place, Code.SOME_NUMBERS_FAIL, warning=True, cause=fault.message)])
        # Students may well share the order of a short column.
        if not question.givens or (question.matching and len(question.givens) == 1):
            return faults.found
        size = (
            counted(len(self._pool), "variant")
            if self._pool
            else f"at most {question.combinations_in_an_exam:,} variants"
        )
        if question.combinations == 1:
            size = "1 variant"
        students = self._taken.total()
        if len(self._taken) < students:
            cause = f"`{question.id}` has {size} for {students} students, so some share their numbers"
            faults.warn(question.place, f"{cause}. Widen its ranges or make their steps finer")
        if self._close_pairs:
            pairs = counted(self._close_pairs, "pair")
            cause = f"`{question.id}` has {size}, and {pairs} of neighbours have answers that pass for each other"
            faults.warn(question.place, f"{cause}. Widen the ranges that the answer depends on")
        return faults.found
