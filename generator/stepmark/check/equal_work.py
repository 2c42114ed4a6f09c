"""Finding that some students of a class would have more steps to work than others."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from stepmark.compile.model import Question
from stepmark.core.errors import Fault, counted, quoted
from stepmark.solve.variant import Variant


def unequal_work(question: Question, variants: Sequence[Variant]) -> Iterator[Fault]:
    """A warning if variants that one exam could hold differ in their number of steps."""
    exams: dict[tuple[object, ...], list[Variant]] = defaultdict(list)
    for variant in variants:
        exams[tuple(variant.givens.get(name) for name in question.same_for_all)].append(variant)
    for together in exams.values():
        counts = sorted(set(map(_steps, together)))
        if len(counts) > 1:
            cause = (
                f"some students have {counted(counts[0], 'step')} to work and others {counts[-1]}, for the same marks"
            )
            yield Fault(question.place, f"{cause}. {_remedy(question, together)}", warning=True)
            return


def _steps(variant: Variant) -> int:
    return sum(not step.alternative for step in variant.steps)


def _remedy(question: Question, variants: Sequence[Variant]) -> str:
    deciding = []
    for name, values in question.axes.items():
        pairs = {(variant.givens.get(name), _steps(variant)) for variant in variants}
        if len(pairs) == len({value for value, _ in pairs}) and len(values) * 2 <= len(variants):
            deciding.append(name)
    if deciding:
        return f"Give {quoted(deciding, 'or')} `same_for_all: true`, so that it is drawn once for the whole exam"
    return "Keep to one case with `require`, or give the given that decides it `same_for_all: true`"
