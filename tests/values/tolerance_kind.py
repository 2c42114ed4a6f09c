"""Sizes with a tolerance, such as 25 ± 0.2. Tolerances add in sums and differences, and scale with a multiple."""

import re
from dataclasses import dataclass

from stepmark.maths.numbers import exact, rounded
from stepmark.maths.tree import Value, call
from stepmark.values.kind import Kind

_SPELLING = re.compile(r"(-?[\d.]+) ?± ?([\d.]+)")


@dataclass(frozen=True)
class Size:
    middle: float
    tolerance: float

    def __add__(self, other):
        other = other if isinstance(other, Size) else Size(other, 0)
        return Size(self.middle + other.middle, self.tolerance + other.tolerance)

    def __mul__(self, times):
        return Size(self.middle * times, self.tolerance * abs(times))

    def __neg__(self):
        return self * -1

    def __sub__(self, other):
        """How far two workings of one size are apart. A formula's a − b is worked as a + (−b)."""
        return Size(self.middle - other.middle, abs(self.tolerance - other.tolerance))

    def __abs__(self):
        return abs(self.middle) + self.tolerance

    __radd__, __rmul__ = __add__, __mul__


class ToleranceKind(Kind):
    holds, noun, operands = Size, "a size with a tolerance", (Size,)

    def recognises(self, text):
        return bool(_SPELLING.fullmatch(text))

    def read(self, text, quantity):
        return Size(*map(float, _SPELLING.fullmatch(text).groups()))

    def stored(self, value, quantity):
        return f"{exact(value.middle):f} ± {exact(value.tolerance):f}"

    def sympy(self, value, quantity):
        return f"Interval({exact(value.middle - value.tolerance)}, {exact(value.middle + value.tolerance)})"

    def rounded(self, result, figures):
        return Size(float(rounded(result.middle, figures)), float(rounded(result.tolerance, figures)))

    def shown(self, value, unit=None):
        return call("in_brackets", call("plus_or_minus", Value(exact(value.middle)), Value(exact(value.tolerance))))
