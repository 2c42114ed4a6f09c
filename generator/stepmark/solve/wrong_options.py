"""The wrong options of a computed multiple-choice question, chosen so that their sizes do not give the answer away."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal
from itertools import combinations

from stepmark.compile.model import Mistake
from stepmark.compile.program import Compute
from stepmark.core.random_stream import Stream
from stepmark.maths.numbers import is_multiple
from stepmark.maths.tree import Expr, Neg, Num, Op, Ref, num
from stepmark.maths.units import PERCENT
from stepmark.solve.exact_results import is_closed
from stepmark.solve.mistakes import mistaken_results
from stepmark.solve.variant import FinalAnswer, Variant
from stepmark.values.quantity import Target

WRONG_NUMBERS = 3
# A manifest records an option by its number: 0 for the right one, 1 to 3 for `usual`, and from here on for `spare`.
FIRST_SPARE = 8
# Options nearer to each other than this share could be told apart only by how a student rounds.
_APART = Decimal("0.02")
# Manifests count along these, so new ones go at the end.
_RATIOS = (
    (2, 1),
    (1, 2),
    (3, 2),
    (2, 3),
    (4, 3),
    (3, 4),
    (5, 4),
    (4, 5),
    (5, 3),
    (3, 5),
    (7, 4),
    (2, 5),
    (5, 2),
    (1, 3),
)
_SHIFTS = (1, -1, 2, -2, 3, -3)
# Two mistakes together may give a number so far off that nobody would choose it.
_FURTHEST = 10
Wrong = tuple[Mistake, Decimal]


class WrongOptions:
    """The wrong values that one variant can offer beside its `answer`."""

    def __init__(self, variant: Variant, answer: FinalAnswer, right: Decimal) -> None:
        self._variant, self._answer, self._right = variant, answer, right
        self.usual: list[Wrong] = []
        for mistake in variant.question.mistakes:
            if len(self.usual) < WRONG_NUMBERS and (wrong := self._made_by(mistake)) and self._fits(wrong, self.usual):
                self.usual.append(wrong)

    def spare(self, number: int) -> Wrong | None:
        """The option with this number, from `FIRST_SPARE` on, or None if it has no value."""
        recipes = [recipe for kind in self._spare_recipes() for recipe in kind]
        wrong = self._made_by(recipes[number - FIRST_SPARE]) if number - FIRST_SPARE < len(recipes) else None
        usual = (self._right, *(value for _, value in self.usual))
        if wrong and not wrong[0].name and all(map(is_multiple, usual)) and not is_multiple(wrong[1]):
            # A fraction among whole numbers would be seen for a filler.
            return self._made_by(self._filler(Num(Decimal(wrong[1]).to_integral_value(ROUND_HALF_UP))))
        return wrong

    def numbers(self, stream: Stream) -> list[int]:
        """The numbers of the wrong options to print. How many of them lie below the right one is left to chance.

        The author's mistakes come first. Where they give too few on one side, two of them together fill the place,
        or else a number that stands for no mistake.
        """
        below = stream.below(len(self.usual) + 1)
        wanted = {True: below, False: len(self.usual) - below}
        chosen: dict[int, Wrong] = {}
        for number, wrong in self._candidates(stream):
            if wanted[side := wrong[1] < self._right] and self._fits(wrong, list(chosen.values())):
                chosen[number] = wrong
                wanted[side] -= 1
            if len(chosen) == len(self.usual):
                return list(chosen)
        return list(range(1, len(self.usual) + 1))

    def _candidates(self, stream: Stream) -> Iterator[tuple[int, Wrong]]:
        yield from stream.shuffled(list(enumerate(self.usual, 1)))
        first = FIRST_SPARE
        for kind in self._spare_recipes():
            for number in stream.shuffled(range(first, first + len(kind))):
                if (wrong := self.spare(number)) and self._is_believable(wrong[1]):
                    yield number, wrong
            first += len(kind)

    def _spare_recipes(self) -> tuple[Sequence[Mistake], ...]:
        """The ways to more wrong values, the best kind first. Fillers are mistakes without a name."""
        question, quantity = self._variant.question, self._answer.quantity
        pairs = [
            Mistake(first.place, f"{first.name}, and {second.name}", (*first.changes, *second.changes))
            for first, second in combinations((mistake for mistake, _ in self.usual), 2)
        ]
        right = Ref(quantity.name, quantity.name)
        scaled: list[Expr] = [Op("/", Op("*", num(above), right), num(below)) for above, below in _RATIOS]
        shifted: list[Expr] = [Neg(right), *(Op("+" if by > 0 else "-", right, num(abs(by))) for by in _SHIFTS)]
        return question.mistakes, pairs, list(map(self._filler, scaled)), list(map(self._filler, shifted))

    def _filler(self, value: Expr) -> Mistake:
        quantity = self._answer.quantity
        return Mistake(self._variant.question.place, "", (Compute(Target(quantity, quantity.unit), value),))

    def _made_by(self, mistake: Mistake) -> Wrong | None:
        value = mistaken_results(self._variant, mistake).get(self._answer.quantity.name)
        return (mistake, value) if isinstance(value, Decimal) else None

    def _fits(self, wrong: Wrong, chosen: Sequence[Wrong]) -> bool:
        value, others = wrong[1], (self._right, *(other for _, other in chosen))
        apart = all(abs(value - other) > _APART * max(abs(value), abs(other)) for other in others)
        return apart and not self._answer.accepts(value)

    def _is_believable(self, value: Decimal) -> bool:
        """Whether a student could take it for the answer: no efficiency of 120 %, and no length below zero."""
        quantity, known = self._answer.quantity, (self._right, *(usual for _, usual in self.usual))
        if quantity.plausible and not quantity.plausible[0] <= value <= quantity.plausible[1]:
            return False
        if quantity.unit == PERCENT and value > 100 >= self._right:
            return False
        if not self._right or (is_closed(self._right) and not quantity.unit.terms):
            return True
        if value * self._right <= 0:
            return any(value * other > 0 for other in known)
        return 1 / Decimal(_FURTHEST) <= value / self._right <= _FURTHEST
