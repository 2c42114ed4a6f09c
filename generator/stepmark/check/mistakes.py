"""Whether the mistakes that the author names have any effect."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from stepmark.core.errors import Fault
from stepmark.solve.mistakes import mistaken_results
from stepmark.solve.variant import Variant

_TRIED = 24


def unnoticed(variants: Sequence[Variant]) -> Iterator[Fault]:
    """Warns of a mistake that never gives another value.

    One that gives accepted values needs no warning: such draws are dropped, or the key says to look at the working.
    """
    tried = variants[:: max(1, len(variants) // _TRIED)]
    for mistake in tried[0].question.mistakes if tried and tried[0].answers else ():
        if all(mistaken_results(variant, mistake) in ({}, variant.printed) for variant in tried):
            cause = (
                f"the mistake `{mistake.name}` changes nothing, or leads to no answer, in each of {len(tried)} draws"
            )
            yield Fault(mistake.place, f"{cause}, so it cannot be recognised. Check its formula", warning=True)
