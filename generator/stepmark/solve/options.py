"""The options of a multiple-choice question."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import combinations

from stepmark.compile.model import Mistake
from stepmark.core.errors import Fault, StepmarkError, error, quoted
from stepmark.core.random_stream import Stream
from stepmark.maths.numbers import exact, has_own_power, is_multiple, padded, to_figures
from stepmark.solve.arrangement import arrangement_of
from stepmark.solve.exact_results import is_closed
from stepmark.solve.formatted import rounding_format
from stepmark.solve.repeats import asks_about_form, sameness
from stepmark.solve.run import Run
from stepmark.solve.variant import FinalAnswer, Option, Unsuitable, Variant
from stepmark.solve.working_values import EXACT
from stepmark.solve.wrong_options import FIRST_SPARE, WRONG_NUMBERS, WrongOptions
from stepmark.text.prose import Prose

MOST_OPTIONS = 8
_FIGURES = 3


def with_options(variant: Variant, order: tuple[int, ...], *, strict: bool) -> Variant:
    """The variant with its options. `order` ranks them, the right one being number 0.

    An order that is given without `strict` is that of an issued paper: it stands, and so do options that repeat.
    """
    spec = variant.question.options
    if spec is None:
        return variant
    issued = bool(order) and not strict
    if spec.answer:
        options = _numbers(variant, spec.answer.name, order)
        variant = variant if issued else _with_enough(variant, len(options), strict)
    else:
        options = {index: Option(prose, index == 0 and spec.right_known) for index, prose in enumerate(spec.worded)}
    if not issued and (arrangement := arrangement_of(variant.question)):
        if arrangement.unsafe:
            raise error(spec.worded[0].place, arrangement.doubt)
        variant = replace(variant, doubts=tuple(dict.fromkeys((*variant.doubts, *_repeats(variant, spec.worded)))))
        order = spec.fixed_order or order or arrangement.order
    ranked = tuple(index for index in dict.fromkeys((*order, *options)) if index in options)
    return replace(variant, options=tuple(options[index] for index in ranked), order=ranked)


def with_drawn_options(variant: Variant, ranking: tuple[int, ...]) -> Variant:
    """The variant with the options of a new paper, shuffled by `ranking`. The right one has any rank by size."""
    spec = variant.question.options
    if spec and spec.answer and variant.question.combinations > 1:
        stream = Stream("options", *map(str, ranking))
        numbers = [0, *_wrong_options(variant, spec.answer.name).numbers(stream)]
        if max(numbers) >= FIRST_SPARE:
            ranking = tuple(numbers[index] for index in ranking if index < len(numbers))
    return with_options(variant, ranking, strict=False)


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
    if count > min(WRONG_NUMBERS, len(mistakes)):
        return variant
    if strict or count == 1:
        raise Unsuitable("fragile" if count > 1 else "unmet", mistakes[0].place, "two options come out alike")
    cause = f"two options come out alike, so only {count} are printed. Change the values or the mistakes"
    return replace(variant, doubts=(*variant.doubts, Fault(mistakes[0].place, cause, warning=True)))


def _right_option(variant: Variant, name: str) -> tuple[FinalAnswer, Decimal]:
    answer = next(answer for answer in variant.answers if answer.quantity.name == name)
    if not isinstance(answer.value, Decimal):
        raise error(variant.question.place, f"`{name}` should be one numerical result")
    return answer, answer.value


def _wrong_options(variant: Variant, name: str) -> WrongOptions:
    return WrongOptions(variant, *_right_option(variant, name))


def _numbers(variant: Variant, name: str, order: tuple[int, ...]) -> dict[int, Option]:
    """The options by their numbers: those that `order` lists, if it has any spare one, and else the usual ones."""
    (answer, right), offered = _right_option(variant, name), _wrong_options(variant, name)
    wrong = dict(enumerate(offered.usual, 1))
    if spare := {number: found for number in order if number >= FIRST_SPARE and (found := offered.spare(number))}:
        wrong = {number: found for number, found in (wrong | spare).items() if number in order}
    values = {0: right} | {number: value for number, (_, value) in wrong.items()}
    mistakes = {number: mistake for number, (mistake, _) in wrong.items()}
    # The same few figures for all, so that none looks more carefully worked, and none shows the key's own rounding.
    if not (all(map(is_closed, values.values())) or rounding_format(answer.quantity)):
        named = [number for number in values if not number or mistakes[number].name]
        rounded = (_is_rounded(variant, name, values[number], mistakes.get(number)) for number in named)
        if not all(map(is_multiple, values.values())) or any(rounded):
            values = {number: _shortened(value) for number, value in values.items()}
    return {
        number: Option(value, not number, mistakes[number].name if number else "") for number, value in values.items()
    }


def _is_rounded(variant: Variant, name: str, value: Decimal, mistake: Mistake | None) -> bool:
    """Whether the option differs from its value in full, as 12346 does from 12345.7."""
    changes = mistake.changes if mistake else ()
    try:
        return exact(Run(variant.question, variant.givens, EXACT, changes).known.values[name]) != value
    except (StepmarkError, KeyError):  # Only the rounded working comes to a value.
        return True


def _shortened(value: Decimal) -> Decimal:
    return to_figures(value, _FIGURES) if has_own_power(value) else padded(float(value), _FIGURES)
