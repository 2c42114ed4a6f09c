"""The range of answers that an examiner should accept."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal, localcontext

from stepmark.compile.model import Answer
from stepmark.maths.exact_number import ExactNumber
from stepmark.maths.numbers import exact, has_own_power, is_everyday, to_figures, with_decimals
from stepmark.solve.exact_results import is_closed
from stepmark.solve.formatted import formatted_range, range_in_format, rounding_format
from stepmark.solve.results import ResultNumber, is_exact, like, stated

_LEAST_SHARE = 0.01
# Students round in other places than the habits that were tried, so the widest miss among those is stretched.
STRETCH = 1.5
# The range that an author gives to a surd is set about its value to so many figures.
_FIGURES_OF_EXACT = 6


def accepted_range(answer: Answer, value: Decimal, honest: Sequence[float]) -> tuple[Decimal, Decimal]:
    """The lowest and highest right answer, which are the same if it must be exact.

    `value` is as the key's working prints it. `honest` holds the answer as worked in full and under each student habit.
    """
    if isinstance(value, ExactNumber) and answer.tolerance is not None:
        value = to_figures(Decimal(value), _FIGURES_OF_EXACT)
    form = None if isinstance(value, ExactNumber) else rounding_format(answer.quantity)
    if form and answer.tolerance is None and not answer.quantity.discrete:
        return (value, value) if is_exact(value) else formatted_range(form, value, honest)
    low, high = _ends(answer, value, honest)
    if form and low != high:
        return range_in_format(form, value, low, high)
    if isinstance(value, ResultNumber) and value.figures:
        # A student who is told to round may do so, however far that moves the answer.
        others = honest if answer.tolerance is None and low != high else ()
        roundings = [stated(value), *(to_figures(exact(other), value.figures) for other in others)]
        low, high = min(low, *roundings), max(high, *roundings)
        if low != high and is_everyday(value) and not is_everyday(stated(value)):
            # 13810423 is stated as 13.81 × 10⁶, and so its range has a power of ten too.
            return Decimal(low), Decimal(high)
    return (value, value) if low == high else (like(low, value), like(high, value))


def authors_reach(answer: Answer, value: Decimal) -> Decimal | None:
    """How far from `value` the author's own `accept` reaches."""
    return None if answer.tolerance is None else abs(answer.tolerance * (value if answer.relative else 1))


def _ends(answer: Answer, value: Decimal, honest: Sequence[float]) -> tuple[Decimal, Decimal]:
    if (reach := authors_reach(answer, value)) is not None:
        with localcontext() as context:
            context.prec += abs(value.adjusted() - reach.adjusted())
            if not answer.relative or not reach:
                return with_decimals(value - reach, 0), with_decimals(value + reach, 0)
            return _rounded_outward(value, reach)
    if is_closed(value):
        return value, value
    number = float(value)
    if is_exact(value) and all(math.isclose(other, number, rel_tol=1e-14) for other in honest):
        return value, value
    if (places := answer.quantity.carried_to) is not None:
        if all(math.isclose(other, number, rel_tol=1e-14) for other in honest):
            return value, value
        # One iteration more or fewer must not pass, as it would within 1 %.
        last = Decimal(1).scaleb(-places)
        reach = max(exact(STRETCH * abs(other - number)) for other in honest).quantize(last, ROUND_CEILING) + last
        return value - reach, value + reach
    counts = not answer.quantity.unit.terms and value == value.to_integral_value() and is_everyday(value)
    if (answer.quantity.discrete or counts or not value) and all(exact(other) == value for other in honest):
        return value, value
    miss = max(abs(other - number) for other in honest)
    return _rounded_outward(value, exact(max(_LEAST_SHARE * abs(number), STRETCH * miss)))


def _rounded_outward(value: Decimal, reach: Decimal) -> tuple[Decimal, Decimal]:
    last = Decimal(1).scaleb(min(reach.adjusted() - (reach.as_tuple().digits[0] < 5), value.adjusted() - 2))
    low, high = (value - reach).quantize(last, ROUND_FLOOR), (value + reach).quantize(last, ROUND_CEILING)
    return (Decimal(int(low)), Decimal(int(high))) if last >= 1 and not has_own_power(value) else (low, high)
