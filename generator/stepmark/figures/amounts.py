"""A number that remembers how the question wrote it, so that a figure can print it the same way."""

from __future__ import annotations

from typing import Self


class Amount(float):
    """A float in the drawer's unit.

    The question wrote it in `unit`, one of which is `size` of the drawer's; `unit` is empty for a bare number.
    If it has `letters`, such as `L/2`, the figure prints those, and the number only gives the proportions.
    """

    unit: str
    size: float
    letters: str

    def __new__(cls, value: float, unit: str = "", size: float = 1.0, letters: str = "") -> Self:
        amount = super().__new__(cls, value)
        amount.unit, amount.size, amount.letters = unit, size, letters
        return amount
