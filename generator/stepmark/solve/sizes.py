"""Rounding to a whole number or a standard size."""

from __future__ import annotations

import bisect
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

from stepmark.compile.program import Sizes
from stepmark.maths.evaluate import Undefined
from stepmark.maths.numbers import in_full, with_decimals

_MODES = {"up": ROUND_CEILING, "down": ROUND_FLOOR, "nearest": ROUND_HALF_UP}


def is_precision(size: Decimal, sizes: Sizes) -> bool:
    """Whether the rounding only says how many figures to give, as to paise, and so is no choice of size.

    It does where three figures cannot tell one multiple from the next, and where it keeps three by decimal places.
    """
    if not sizes.multiple:
        return False
    to_places = sizes.mode == "nearest" and sizes.multiple < 1 and sizes.multiple.normalize().as_tuple().digits == (1,)
    return abs(size) >= sizes.multiple * (100 if to_places else 1000)


def adopt(number: Decimal, sizes: Sizes, skip: int = 0) -> Decimal:
    """The size for `number`, or the one `skip` further on."""
    onward = -skip if sizes.mode == "down" else skip
    if sizes.multiple:
        size = ((number / sizes.multiple).to_integral_value(_MODES[sizes.mode]) + onward) * sizes.multiple
        # Rounding to 0.01 is rounding to two decimals, and both print.
        places = -sizes.multiple.adjusted() if sizes.multiple.normalize().as_tuple().digits == (1,) else 0
        return in_full(with_decimals(size, max(places, 0)))
    if sizes.mode == "nearest":
        return min(reversed(sizes.listed), key=lambda size: abs(size - number))
    if sizes.mode == "up":
        index = bisect.bisect_left(sizes.listed, number)
    else:
        index = bisect.bisect_right(sizes.listed, number) - 1
    if not 0 <= index + onward < len(sizes.listed):
        raise Undefined("runs out of standard sizes")
    return sizes.listed[index + onward]
