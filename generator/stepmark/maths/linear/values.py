"""A matrix and a complex number as values. Each holds the tree that it prints as."""

from __future__ import annotations

from dataclasses import dataclass

from stepmark.maths.tree import Expr


@dataclass(frozen=True)
class MatrixValue:
    """A matrix of simplified entries, perhaps with a factor before it, as an inverse has."""

    tree: Expr


@dataclass(frozen=True)
class ComplexValue:
    """A complex number in rectangular or polar form, or a list of roots.

    The solver takes the size of one, and of the difference of two, to see how far rounding has led a working.
    """

    tree: Expr

    def _number(self) -> complex:
        from stepmark.maths.linear.numeric import flat

        return sum(flat(self.tree))

    def __abs__(self) -> float:
        from stepmark.maths.linear.numeric import flat

        return max(map(abs, flat(self.tree)))

    def __sub__(self, other: ComplexValue) -> complex:
        return self._number() - other._number()
