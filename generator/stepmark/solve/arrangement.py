"""Where worded options must stand, so that "all of the above" and "both A and B" stay true when others move."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from stepmark.compile.model import Question
from stepmark.text.pointing import Naming, mentions, naming_of, reach_of

_RANKS = {"below": 0, None: 1, "naming": 2, "all": 3, "none": 4}
_ADVICE = "Add `shuffle: false` and the right option's `place`, so that the letters are those of your own order"
Order = tuple[int, ...]


@dataclass(frozen=True)
class Arrangement:
    """Where options may stand. `order` is a sound order of them, the right one being number 0.

    The options at each set of places in `pools` may be shuffled among those places. `lettered` says that an option
    names others by their letters. `doubt` says what had to be assumed; if `unsafe`, the key could be wrong for it.
    """

    order: Order
    pools: tuple[Order, ...]
    lettered: bool = False
    doubt: str = ""
    unsafe: bool = False

    @property
    def movable(self) -> Order:
        """The places that a quiz may shuffle as one set."""
        return max(self.pools, key=len, default=())

    def shuffled(self, ranking: Sequence[int]) -> Order:
        order = list(self.order)
        for pool in self.pools:
            for place, option in zip(pool, sorted((self.order[at] for at in pool), key=ranking.index), strict=True):
                order[place] = option
        return tuple(order)


def arrangement_of(question: Question) -> Arrangement | None:
    """Where the question's worded options may stand, or None if it has none."""
    if not question.options or not question.options.worded:
        return None
    if question.options.fixed_order:
        return Arrangement(question.options.fixed_order, ())
    return _arranged(tuple(option.source for option in question.options.worded), question.text.source)


@lru_cache(maxsize=512)
def _arranged(texts: tuple[str, ...], stem: str) -> Arrangement:
    found = {index: naming for index, text in enumerate(texts) if (naming := naming_of(text))}
    kinds: list[str | None] = [reach_of(text) for text in texts]
    plain = [index for index, kind in enumerate(kinds) if not kind and index not in found]
    others = "\n".join(texts[index] for index in plain)
    namings = {
        index: naming
        for index, naming in found.items()
        if len(naming.places) <= len(plain) and not _names_things(naming, stem, others)
    }
    usual = _usual_order([("naming" if index in namings else kind) for index, kind in enumerate(kinds)])
    readings = _readings(usual, namings, plain) if namings else []
    doubt, unsafe = "", False
    if namings and not mentions(stem, namings[min(namings)]):
        shown = texts[min(namings)].strip()
        if not readings or (0 in namings and len(readings) > 1):
            doubt, unsafe = f"it is not known which options `{shown}` names. {_ADVICE}", 0 in namings
        elif 0 in plain and any(not it.conjunction and len(it.places) < len(plain) for it in namings.values()):
            doubt = f"`{shown}` is read with the right option first, and the wrong ones after it. {_ADVICE}"
    if not readings:
        namings, readings = {}, [_usual_order(kinds)]
    pools: dict[object, list[int]] = {}
    for place, option in enumerate(readings[0]):
        if not kinds[option] and option not in namings:
            pools.setdefault(tuple(_role(place, naming) for naming in namings.values()), []).append(place)
    return Arrangement(readings[0], tuple(map(tuple, pools.values())), bool(namings), doubt, unsafe)


def _role(place: int, naming: Naming) -> int | None:
    """The part that a place plays in an option that names others. Options whose parts are all alike may swap."""
    if place not in naming.places:
        return None
    return 0 if naming.symmetric else place


def _names_things(naming: Naming, stem: str, others: str) -> bool:
    """Whether the labels are those of things in the question, or are plain numbers, and not those of options."""
    if mentions(others, naming):
        return True
    if naming.counting == "numbers" and not any(character.isalpha() for character in others):
        return True
    # A paper letters its options, so letters are held in place even where the question has an A and a B of its own.
    return naming.counting != "letters" and mentions(stem, naming)


def _usual_order(kinds: Sequence[str | None]) -> Order:
    return tuple(sorted(range(len(kinds)), key=lambda index: _RANKS[kinds[index]]))


def _readings(usual: Order, namings: Mapping[int, Naming], plain: Sequence[int]) -> list[Order]:
    """The orders that the author may have had in mind, the likeliest first, each giving the labels another meaning.

    The file keeps the order of the wrong options but not the place of the right one, which is most likely first,
    as it is written, or where its kind usually stands.
    """
    wrong = tuple(range(1, len(usual)))
    anywhere = [(*wrong[:place], 0, *wrong[place:]) for place in range(len(usual))]
    for orders in ([usual, (0, *(option for option in usual if option))], anywhere):
        meanings: dict[object, Order] = {}
        for order in orders:
            named = [
                order[place] if place < len(order) else None for naming in namings.values() for place in naming.places
            ]
            if set(named) <= set(plain):
                meanings.setdefault(tuple(named), order)
        if meanings:
            return list(meanings.values())
    return []
