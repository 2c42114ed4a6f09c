"""What the author's named mistakes make of a variant."""

from __future__ import annotations

from decimal import Decimal

from stepmark.compile.model import Mistake
from stepmark.core.errors import StepmarkError
from stepmark.solve.run import Run
from stepmark.solve.variant import Variant
from stepmark.values.kinds import Printed


def mistaken_results(variant: Variant, mistake: Mistake) -> Printed:
    """Every value of a working that makes the mistake, or none if that leads nowhere."""
    try:
        run = Run(variant.question, variant.givens, variant.habit, mistake.changes)
    except (StepmarkError, KeyError):  # KeyError: it needs a hidden given that was not typed in.
        return {}
    return run.known.printed


def mistaken_values(variant: Variant, name: str) -> list[tuple[str, Decimal]]:
    """What each named mistake makes of one result."""
    values = ((mistake.name, mistaken_results(variant, mistake).get(name)) for mistake in variant.question.mistakes)
    return [(mistake, value) for mistake, value in values if isinstance(value, Decimal)]
