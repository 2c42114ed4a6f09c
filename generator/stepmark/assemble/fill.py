"""Naming the questions, once the solver has said how many to take from each category."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from stepmark.assemble.candidates import Candidates, Category, exclusive_name, family_of, must_part
from stepmark.compile.model import Tags
from stepmark.core.random_stream import Stream


def rank(seed: str, tags: Tags) -> tuple[int, ...]:
    """Give a question its random rank, which is the same whatever else is in the bank.

    Its topic is ranked first and then its family, so that a kind with many questions does not crowd out one with few.
    """
    return tuple(Stream(seed, "rank", name).below(2**64) for name in (f"topic {tags.topic}", family_of(tags), tags.id))


def fill(candidates: Candidates, picks: Sequence[Category], listed: Iterable[Tags], seed: str) -> list[Tags]:
    """One question for each pick, no two of a family, from as many different topics as a greedy choice finds."""
    ranked = {
        category: sorted(candidates.categories[category], key=lambda tags: rank(seed, tags)) for category in set(picks)
    }
    before = Counter(tags.topic for tags in listed)
    chosen: dict[int, Tags] = {}
    holder: dict[str, int] = {}

    def place(pick: int, tried: set[str]) -> bool:
        """Find a question for a pick. If every family in its category is in use, another pick must give one up."""
        category, used = picks[pick], before + Counter(tags.topic for other, tags in chosen.items() if other != pick)

        def unfitness(tags: Tags) -> tuple[bool, bool, int]:
            clashes = any(must_part(tags, taken) for other, taken in chosen.items() if other != pick)
            return exclusive_name(category, tags) in holder, clashes, used[tags.topic]

        for tags in sorted(ranked[category], key=unfitness):
            family = exclusive_name(category, tags)
            if family not in tried:
                tried.add(family)
                if family not in holder or place(holder[family], tried):
                    chosen[pick], holder[family] = tags, pick
                    return True
        return False

    # Categories with few topics have the least say in them, so they go first.
    for pick in sorted(range(len(picks)), key=lambda pick: len({tags.topic for tags in ranked[picks[pick]]})):
        place(pick, set())
    return [chosen[pick] for pick in range(len(picks))]
