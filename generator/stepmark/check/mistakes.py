"""Whether the key would notice the mistakes that the author names."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from stepmark.compile.model import Mistake
from stepmark.core.errors import Fault
from stepmark.solve.options import mistaken_results
from stepmark.solve.variant import Variant

_TRIED = 24


def unnoticed(variants: Sequence[Variant]) -> Iterator[Fault]:
    """Warns of a mistake that never gives another answer, or that mostly gives ones which the key accepts."""
    tried = variants[:: max(1, len(variants) // _TRIED)]
    for mistake in tried[0].question.mistakes if tried and tried[0].answers else ():
        outcomes = [passes for variant in tried if (passes := _passes(variant, mistake)) is not None]
        if not outcomes:
            cause = (
                f"the mistake `{mistake.name}` changes nothing, or leads to no answer, in each of {len(tried)} draws"
            )
            yield Fault(mistake.place, f"{cause}, so it cannot be recognised. Check its formula", warning=True)
        elif sum(outcomes) > len(outcomes) / 2:
            cause = f"the key would accept the mistake `{mistake.name}` in {sum(outcomes)} of {len(outcomes)} draws"
            yield Fault(mistake.place, f"{cause}. Change the ranges, or take it out", warning=True)


def _passes(variant: Variant, mistake: Mistake) -> bool | None:
    """Whether the key accepts the mistake's answers.

    None where it leads nowhere, or does not apply: a roller's radius cannot be forgotten with a knife edge.
    """
    if not (results := mistaken_results(variant, mistake)) or results == variant.printed:
        return None
    pairs = ((answer, results.get(answer.quantity.name)) for answer in variant.answers)
    return all(
        answer.accepts(value) if isinstance(value, Decimal) else value == answer.value for answer, value in pairs
    )
