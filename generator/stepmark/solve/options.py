"""The options of a multiple-choice question."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

from stepmark.compile.model import Mistake
from stepmark.core.errors import Fault, StepmarkError, error, quoted
from stepmark.maths.numbers import exact, has_own_power, is_multiple, padded, to_figures
from stepmark.solve.arrangement import arrangement_of
from stepmark.solve.exact_results import is_closed
from stepmark.solve.formatted import rounding_format
from stepmark.solve.repeats import asks_about_form, sameness
from stepmark.solve.run import Run
from stepmark.solve.variant import Option, Unsuitable, Variant
from stepmark.solve.working_values import EXACT, Habit
from stepmark.text.prose import Prose
from stepmark.values.kinds import Printed

MOST_OPTIONS = 8
_WRONG_NUMBERS = 3
_FIGURES = 3
# Options nearer to each other than this share could be told apart only by how a student rounds.
_APART = Decimal("0.02")


def with_options(variant: Variant, order: tuple[int, ...], *, strict: bool) -> Variant:
    """The variant with its options. `order` ranks them, the right one being number 0.

    An order that is given without `strict` is that of an issued paper: it stands, and so do options that repeat.
    """
    spec = variant.question.options
    if spec is None:
        return variant
    issued = bool(order) and not strict
    if spec.answer:
        options = _numbers(variant, spec.answer.name)
        variant = variant if issued else _with_enough(variant, len(options), strict)
    else:
        options = [Option(prose, index == 0) for index, prose in enumerate(spec.worded)]
    if not issued and (arrangement := arrangement_of(variant.question)):
        if arrangement.unsafe:
            raise error(spec.worded[0].place, arrangement.doubt)
        variant = replace(variant, doubts=tuple(dict.fromkeys((*variant.doubts, *_repeats(variant, spec.worded)))))
        order = spec.fixed_order or order or arrangement.order
    ranked = tuple(index for index in dict.fromkeys((*order, *range(len(options)))) if index < len(options))
    return replace(variant, options=tuple(options[index] for index in ranked), order=ranked)


def mistaken_results(variant: Variant, mistake: Mistake) -> Printed:
    """Every value of a working that makes the mistake, or none if that leads nowhere."""
    try:
        run = Run(variant.question, variant.givens, Habit(variant.figures, printed=True), mistake.changes)
    except (StepmarkError, KeyError):  # KeyError: it needs a hidden given that was not typed in.
        return {}
    return run.known.printed


def mistaken_values(variant: Variant, name: str) -> list[tuple[str, Decimal]]:
    """What each named mistake makes of one result."""
    values = ((mistake.name, mistaken_results(variant, mistake).get(name)) for mistake in variant.question.mistakes)
    return [(mistake, value) for mistake, value in values if isinstance(value, Decimal)]


def _repeats(variant: Variant, worded: tuple[Prose, ...]) -> Iterator[Fault]:
    """Warn of options that the author typed as two spellings of one value, and refuse any other repeat."""
    printed = [prose.inlines(variant.givens) for prose in worded]
    by_value = not asks_about_form(variant.question.text.source)
    for first, second in combinations(range(len(worded)), 2):
        if cause := sameness(printed[first], printed[second], by_value=by_value):
            pair = quoted(" ".join(worded[index].source.split())[:60] for index in (first, second))
            place, message = worded[second].place, f"the options {pair} {cause}"
            computed = worded[first].template or worded[second].template
            if computed or sameness(printed[first], printed[second], by_value=False):
                raise Unsuitable("unmet", place, message)
            yield Fault(place, message, warning=True)


def _with_enough(variant: Variant, count: int, strict: bool) -> Variant:
    """Refuse a variant whose mistakes leave too few options. The author's own values may stand with two."""
    mistakes = variant.question.mistakes
    if count > min(_WRONG_NUMBERS, len(mistakes)):
        return variant
    if strict or count == 1:
        raise Unsuitable("fragile" if count > 1 else "unmet", mistakes[0].place, "two options come out alike")
    cause = f"two options come out alike, so only {count} are printed. Change the values or the mistakes"
    return replace(variant, doubts=(*variant.doubts, Fault(mistakes[0].place, cause, warning=True)))


def _numbers(variant: Variant, name: str) -> list[Option]:
    answer = next(answer for answer in variant.answers if answer.quantity.name == name)
    if not isinstance(answer.value, Decimal):
        raise error(variant.question.place, f"`{name}` should be one numerical result")
    options, taken = [Option(answer.value, True)], [answer.value]
    for mistake, value in mistaken_values(variant, name):
        apart = all(abs(value - other) > _APART * max(abs(value), abs(other)) for other in taken)
        if apart and not answer.accepts(value) and len(options) <= _WRONG_NUMBERS:
            options.append(Option(value, False, mistake))
            taken.append(value)
    if all(map(is_closed, taken)) or rounding_format(answer.quantity):
        return options
    if all(map(is_multiple, taken)) and not any(_is_rounded(variant, name, option) for option in options):
        return options
    # The same few figures for all, so that none looks more carefully worked, and none shows the key's own rounding.
    return [replace(option, content=_shortened(value)) for option, value in zip(options, taken, strict=True)]


def _is_rounded(variant: Variant, name: str, option: Option) -> bool:
    """Whether the option differs from its value in full, as 12346 does from 12345.7."""
    changes = next((mistake.changes for mistake in variant.question.mistakes if mistake.name == option.mistake), ())
    try:
        return exact(Run(variant.question, variant.givens, EXACT, changes).known.values[name]) != option.content
    except (StepmarkError, KeyError):  # Only the rounded working comes to a value.
        return True


def _shortened(value: Decimal) -> Decimal:
    return to_figures(value, _FIGURES) if has_own_power(value) else padded(float(value), _FIGURES)
