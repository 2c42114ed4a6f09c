"""The two columns of a matching question, and the order in which a student has the right one."""

from __future__ import annotations

from dataclasses import dataclass
from math import factorial

from stepmark.text.prose import Prose

# The given that numbers a student's order. As a given, it is drawn, kept apart and recorded like any other.
ORDER = "column_order"


@dataclass(frozen=True)
class Matching:
    """`partners` has, for each item on the `left`, the index of its own on the `right`."""

    head: tuple[Prose, ...]
    left: tuple[Prose, ...]
    right: tuple[Prose, ...]
    partners: tuple[int, ...]

    @property
    def orders(self) -> range:
        """The numbers of the orders in use. Those before them would have every item beside its partner."""
        return range(factorial(len(self.right) - len(set(self.partners))), factorial(len(self.right)))

    def order(self, number: int) -> list[int]:
        """The indexes of `right` as they are printed: the permutation of that number, in dictionary order."""
        waiting, order = list(range(len(self.right))), []
        number %= factorial(len(waiting))
        while waiting:
            index, number = divmod(number, factorial(len(waiting) - 1))
            order.append(waiting.pop(index))
        return order
