"""Keeping to the draws that tell a wrong method from the right one, as far as a question allows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from math import prod

from stepmark.compile.model import Givens, Question
from stepmark.core.random_stream import Stream
from stepmark.sampling.draws import draw_givens, every_combination
from stepmark.solve.blind_spots import BlindSpot, blind_spots
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable, Variant
from stepmark.values.kinds import AnyValue

# A blind spot is avoided if so many of so many usable draws are left without it.
_ENOUGH, _TRIALS = 5, 40
_MOST_DRAWS = 600
# Up to this many cases in words, such as an open or a crossed belt, are each tried apart, so that none is lost.
_MOST_CASES = 8
_Fixed = tuple[tuple[str, AnyValue], ...]


def refuse_if_blind(variant: Variant, fixed: Givens | None = None) -> None:
    """Raise Unsuitable if the variant hides a wrong method that other draws with the `fixed` values would show."""
    if not (spots := blind_spots(variant)):
        return
    question = variant.question
    cases = {name: variant.givens[name] for name in _case_names(question)}
    lasting = _lasting(question, tuple({**cases, **(fixed or {})}.items()))
    for spot in spots:
        if spot not in lasting:
            raise Unsuitable("blind", spot.place, f"the key would accept the answer of a student who {spot.method}")


def _case_names(question: Question) -> list[str]:
    """The givens that say which case of the question a student has."""
    words = [name for name in question.axes if question.named_givens[name].quantity.kind == "word"]
    if prod(len(question.axes[name]) for name in words) > _MOST_CASES:
        words = []
    return [*question.same_for_all, *words]


@lru_cache(maxsize=256)
def _lasting(question: Question, fixed: _Fixed) -> frozenset[BlindSpot]:
    """The blind spots that hardly any draw is without. The trials do not depend on the exam's seed."""
    trials: list[set[BlindSpot]] = []
    for variant in islice(_usable(question, dict(fixed)), _TRIALS):
        trials.append(set(blind_spots(variant)))
        if trials.count(set()) == _ENOUGH:
            return frozenset()
    counts = Counter(spot for spots in trials for spot in spots)
    enough, lasting = max(1, _ENOUGH * len(trials) // _TRIALS), set()
    # Those that hide a mistake altogether come first, and of those the ones that cost the fewest draws.
    for spot in sorted(counts, key=lambda spot: (bool(spot.answer), counts[spot], str(spot))):
        if len(left := [spots for spots in trials if spot not in spots]) >= enough:
            trials = left
        else:
            lasting.add(spot)
    return frozenset(lasting)


def _usable(question: Question, fixed: Givens) -> Iterator[Variant]:
    stream = Stream("telling", question.id)
    if prod(len(values) for name, values in question.axes.items() if name not in fixed) <= _MOST_DRAWS:
        draws = iter(stream.shuffled(list(every_combination(question, fixed))))
    else:
        draws = ({**draw_givens(question, stream), **fixed} for _ in range(_MOST_DRAWS))
    for givens in draws:
        with suppress(Unsuitable):
            yield solve(question, {**givens, **fixed})
