"""Taking the questions off their shelves, once the solver has said how many from each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from stepmark.assemble.candidates import Shelf, Stock, supplier
from stepmark.compile.model import Tags
from stepmark.core.random_stream import Stream


def rank(seed: str, tags: Tags) -> int:
    """A question's luck in the draw, whatever else is in the bank."""
    return Stream(seed, "rank", tags.id).below(2**64)


def fill(stock: Stock, picks: Sequence[Shelf], listed: Iterable[Tags], seed: str) -> list[Tags]:
    """One question for each pick, no two of a family, from as many different topics as a greedy choice finds."""
    ranked = {shelf: sorted(stock.shelves[shelf], key=lambda tags: rank(seed, tags)) for shelf in set(picks)}
    before = Counter(tags.topic for tags in listed)
    chosen: dict[int, Tags] = {}
    holder: dict[str, int] = {}

    def place(pick: int, tried: set[str]) -> bool:
        """If every family on the shelf is in use, one of their holders must move: an augmenting path."""
        shelf, used = picks[pick], before + Counter(tags.topic for other, tags in chosen.items() if other != pick)
        for tags in sorted(ranked[shelf], key=lambda tags: (supplier(shelf, tags) in holder, used[tags.topic])):
            family = supplier(shelf, tags)
            if family not in tried:
                tried.add(family)
                if family not in holder or place(holder[family], tried):
                    chosen[pick], holder[family] = tags, pick
                    return True
        return False

    # Shelves with few topics have the least say in them, so they go first.
    for pick in sorted(range(len(picks)), key=lambda pick: len({tags.topic for tags in ranked[picks[pick]]})):
        place(pick, set())
    return [chosen[pick] for pick in range(len(picks))]
