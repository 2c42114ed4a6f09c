"""Sampling the distinct variants of one question."""

from __future__ import annotations

from stepmark.check.lettering import lettering_faults
from stepmark.check.stated import unstated
from stepmark.compile.model import Question
from stepmark.core.errors import Faults, counted
from stepmark.sampling.class_sampler import ClassSampler
from stepmark.solve.examples import example_faults
from stepmark.solve.plausible import absurdities
from stepmark.solve.variant import Variant


def distinct_variants(question: Question, wanted: int, seed: str, faults: Faults) -> tuple[Variant, ...]:
    """Up to `wanted` variants. Each depends only on the question and seed, so asking for more keeps the earlier."""
    faults.extend((*question.warnings, *example_faults(question)))
    # A quiz shuffles a column itself, so its orders are no variants.
    wanted = 1 if question.matching and len(question.axes) == 1 else wanted
    sampler, variants, seen = ClassSampler(question, seed), list[Variant](), set()
    while len(variants) < min(wanted, question.combinations):
        variant = sampler.variant_for(str(len(variants) + 1), variants[-1:])
        # The sampler repeats itself only when it finds nothing new.
        if variant.signature in seen:
            break
        seen.add(variant.signature)
        variants.append(variant)
    first = variants[0]
    for fault in (*unstated(first), *absurdities(first), *lettering_faults(first), *first.doubts):
        faults.warn(fault.place, fault.message)
    # What the sampler says of the question as a whole is about students and their neighbours.
    faults.extend(fault for fault in sampler.warnings() if fault.place != question.place)
    if question.givens and len(variants) < wanted:
        cause = f"`{question.id}` has only {counted(len(variants), 'variant')}, not {wanted}"
        faults.warn(question.place, f"{cause}. Widen its ranges or make their steps finer")
    return tuple(variants)
