"""Trying a question at the corners of its ranges and at random."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain, islice, product

from stepmark.check.equal_work import unequal_work
from stepmark.check.mistakes import unnoticed
from stepmark.check.stated import unstated
from stepmark.compile.model import Givens, Question, Range, Values
from stepmark.core.deadline import TooSlow
from stepmark.core.errors import Fault, Faults, Place, StepmarkError
from stepmark.core.random_stream import Stream
from stepmark.document.solution import solution_rows
from stepmark.sampling.draws import draw_givens, every_combination
from stepmark.sampling.sample import commonest
from stepmark.sampling.telling import refuse_if_blind
from stepmark.solve.exact_results import has_exact_step
from stepmark.solve.plausible import absurdities
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable, Variant
from stepmark.values.kinds import AnyValue

DRAWS = 200
_CORNERS = 256
_HARDLY_EVER = 0.05
_TOO_FEW_TO_TELL = 0.1
_METHODS_AGREE = Decimal("0.02")


@dataclass(frozen=True)
class Spread:
    name: str
    unit: str
    lowest: Decimal
    highest: Decimal


@dataclass(frozen=True)
class Sweep:
    """What the trials gave. `variants` is a count if `counted`; else the combinations times the share `accepted`."""

    variants: int
    counted: bool
    accepted: float
    spreads: tuple[Spread, ...]
    faults: tuple[Fault, ...]
    samples: tuple[Variant, ...]


def _ends(values: Values) -> list[AnyValue]:
    if isinstance(values, Range):
        return list(dict.fromkeys((values[0], values[-1])))
    numbers = [value for value in values if isinstance(value, Decimal)]
    return list(dict.fromkeys((min(numbers), max(numbers)) if len(numbers) == len(values) else values))


def corners(question: Question, stream: Stream, most: int) -> Iterator[Givens]:
    """The corners of the ranges. If they are many, the all-low and all-high ones and a random choice of the rest."""
    ends = {name: _ends(values) for name, values in question.axes.items()}
    rows = list(islice(product(*ends.values()), most + 1))
    if len(rows) > most:
        rows = [rows[0], tuple(values[-1] for values in ends.values())]
        rows += (tuple(map(stream.choice, ends.values())) for _ in range(most - 2))
    return (dict(zip(ends, row, strict=True)) for row in rows)


def trial_givens(question: Question, stream: Stream, draws: int) -> list[Givens]:
    """Random draws, or every combination if there are no more than that."""
    if question.combinations <= draws:
        return list(every_combination(question))
    return [draw_givens(question, stream) for _ in range(draws)]


def sweep(question: Question, draws: int = DRAWS) -> Sweep:
    """Try the question. A quick sweep, of few `draws`, gives way to a usual one if it finds hardly any usable."""
    found = _sweep(question, draws)
    return _sweep(question, DRAWS) if draws < DRAWS and found.accepted < _TOO_FEW_TO_TELL else found


def _sweep(question: Question, draws: int) -> Sweep:
    stream, most = Stream("check", question.id), _CORNERS if draws >= DRAWS else draws // 2
    counted = question.combinations <= draws
    random = trial_givens(question, stream, draws)
    first: dict[Place, Fault] = {}
    rejections: Counter[Fault] = Counter()
    good: list[Variant] = []
    telling: list[Variant] = []
    rootless: dict[Place, list[Fault]] = {}
    accepted = tried = 0
    for index, givens in enumerate(chain(random, () if counted else corners(question, stream, most))):
        tried += 1
        try:
            variant = solve(question, givens, strict=question.combinations > 1)
            solution_rows(variant)
            found = [*absurdities(variant), *_disagreements(variant), *variant.doubts]
            first |= {fault.place: fault for fault in unstated(variant)}
        except TooSlow:
            raise
        except StepmarkError as failure:
            kind = failure.kind if isinstance(failure, Unsuitable) else "undefined"
            dropped = kind != "undefined" and (kind != "rootless" or question.combinations > 1)
            rejections.update(failure.faults[:1] if dropped and index < len(random) else ())
            found = [] if dropped else list(failure.faults)
            if dropped and kind == "rootless":
                rootless.setdefault(failure.faults[0].place, []).append(_with_values(failure.faults[0], givens))
        else:
            good.append(variant)
            with suppress(Unsuitable):
                refuse_if_blind(variant)
                telling.append(variant)
                accepted += index < len(random)
        for fault in found:
            if fault.place not in first or (first[fault.place].warning and not fault.warning):
                first[fault.place] = _with_values(fault, givens)
    faults = Faults()
    faults.extend(first.values())
    faults.extend(unnoticed(good))
    faults.extend(unequal_work(question, good))
    share = accepted / len(random)
    if (usable := len(random) - rejections.total()) < _HARDLY_EVER * len(random) and rejections:
        fault, count = commonest(rejections)
        cause = f"only {usable} of {len(random)} draws can be used: in {count} of them {fault.message}"
        faults.add(fault.place, f"{cause}. Change the ranges, or derive one given from another")
    else:
        for place, dropped_here in rootless.items():
            count = len(dropped_here)
            cause = f"{count} of {tried} draws {'is' if count == 1 else 'are'} dropped: {dropped_here[0].message}"
            faults.warn(place, f"{cause}. Narrow the ranges, or rule such numbers out under `require`")
    spreads = tuple(_spreads(question, good))
    signed = {answer.quantity.name for answer in question.answers if answer.quantity.plausible}
    # A plain number of an exact question is no size, and may well have either sign.
    if has_exact_step(question):
        signed |= {answer.quantity.name for answer in question.answers if not answer.quantity.unit.terms}
    if any(given.quantity.kind in ("matrix", "complex") for given in question.givens):
        signed = {spread.name for spread in spreads}
    for spread in spreads:
        if spread.lowest < 0 < spread.highest and spread.name not in signed:
            cause = f"the answer `{spread.name}` runs from {spread.lowest} to {spread.highest}"
            faults.warn(question.place, f"{cause}. If both signs are meant, say so with `plausible` on its step")
    variants = len({variant.signature for variant in telling}) if counted else round(question.combinations * share)
    return Sweep(variants, counted, share, spreads, faults.found, _extremes(good))


def _with_values(fault: Fault, givens: Givens) -> Fault:
    values = ", ".join(f"{name}={value}" for name, value in givens.items())
    return Fault(fault.place, f"{fault.message} (with {values})" if values else fault.message, fault.warning)


def _spreads(question: Question, variants: list[Variant]) -> Iterator[Spread]:
    for index, answer in enumerate(question.answers):
        values = [value for variant in variants if isinstance(value := variant.answers[index].value, Decimal)]
        if values:
            yield Spread(answer.quantity.name, str(answer.quantity.unit), min(values), max(values))


def _extremes(variants: list[Variant]) -> tuple[Variant, ...]:
    """The variants worth typesetting: one for each path through the steps, and the one with the most digits."""
    paths = {tuple(step.step.place for step in variant.steps): variant for variant in variants}
    longest = max(
        variants, key=lambda variant: sum(len(str(value)) for value in variant.printed.values()), default=None
    )
    return tuple(dict.fromkeys([*list(paths.values())[:6], *filter(None, [longest])]))


def _disagreements(variant: Variant) -> Iterator[Fault]:
    """A fault for each result that two methods find differently."""
    main = {result.name: result for step in variant.steps if not step.alternative for result in step.found}
    for step in variant.steps:
        for result in step.found if step.alternative and step.final else ():
            ours, theirs = variant.printed.get(result.name), step.printed[result.name]
            if not isinstance(ours, Decimal) or not isinstance(theirs, Decimal):
                continue
            if main[result.name].unit == result.unit and abs(ours - theirs) > _METHODS_AGREE * abs(ours):
                yield Fault(
                    step.step.place,
                    f"this method gives {result.name} = {theirs}, but the first gives {ours}",
                )
