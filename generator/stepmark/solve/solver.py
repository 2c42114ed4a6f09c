"""Solving one set of givens: the key's working, proved against the exact one and against students' habits."""

from __future__ import annotations

import math
from dataclasses import replace
from decimal import Decimal

from stepmark.compile.model import Answer, Givens, Question
from stepmark.core import limits
from stepmark.core.deadline import deadline
from stepmark.core.errors import Fault, Place, error, quoted
from stepmark.maths.numbers import Numeral, decimals, exact, is_everyday, to_figures
from stepmark.solve.accept import authors_reach
from stepmark.solve.exact_results import is_closed
from stepmark.solve.exact_values import DECIMAL, exact_form
from stepmark.solve.formatted import rounding_format
from stepmark.solve.givens import complete
from stepmark.solve.options import with_options
from stepmark.solve.ranges import Ranges, student_runs
from stepmark.solve.readings import Reading, has_readings
from stepmark.solve.results import ResultNumber, is_exact, stated
from stepmark.solve.run import Run
from stepmark.solve.second_workings import coarse_rounding, refuse_use_outside_interval
from stepmark.solve.variant import FinalAnswer, Unsuitable, Variant, WorkedStep
from stepmark.solve.working_values import EXACT, ROUNDED, Habit
from stepmark.text.spelling import with_log
from stepmark.values.kinds import Printed

_FIGURES = range(4, 13)
# Only an exact result that is reached through rounded conversions, or one rounded to a precision, is worth more.
_MOST_FIGURES = 9
_DRIFT = 0.002
# A key that is out by more than this share is wrong, and no warning will do.
_WRONG = 0.01
# A value below this share of the largest in its working may be a zero that binary arithmetic has missed.
_NOISE = 1e-13
# A last figure that is out by more than this says nothing.
_FALSE_UNITS = 5
_ROUNDED_KINDS = ("number", "complex")


def solve(
    question: Question, chosen: Givens, order: tuple[int, ...] = (), *, strict: bool = True, reads_in_full: bool = False
) -> Variant:
    """Work one variant. If rounding makes it doubtful, it is Unsuitable if `strict`, and else lists its `doubts`.

    One whose key is plainly wrong is Unsuitable either way. An issued paper then falls back on its recorded answers.
    With `reads_in_full`, measured values keep all their figures, as an example's do and as older keys' did.
    """
    with deadline(limits.SOLVE_SECONDS, question.place, "solving the question"):
        variant = _solved(question, complete(question, chosen), strict)
        if not reads_in_full and has_readings(question):
            variant = _as_read(variant, "rule") or _as_read(variant, "fine") or variant
        return with_options(variant, order, strict=strict)


def _solved(question: Question, givens: Printed, strict: bool) -> Variant:
    doubts: list[Fault] = []

    def doubt(place: Place, message: str) -> None:
        if strict:
            raise Unsuitable("fragile", place, message)
        doubts.append(Fault(place, message, warning=True))

    key, truth = _key_and_truth(question, givens)
    refuse_use_outside_interval(key)
    doubts += coarse_rounding(key)
    students = [] if _rounds_nothing(key) else student_runs(question, givens)
    if place := _flips(question, truth, [key, *students]):
        doubt(place, "honest rounding could change the choice made here")
    elif not _agrees(question, key, truth):
        doubt(question.place, "an answer is too sensitive to rounding to be printed")
    if lost := _lost_answers(question, key, truth):
        cause = f"rounding leaves {quoted(lost)} far from the true value, even with {key.known.habit.figures} figures"
        advice = "Change the values, or rewrite the steps so that no nearly equal numbers are subtracted"
        raise Unsuitable("fragile" if strict else "undefined", question.place, f"{cause}. {advice}")
    ranges = Ranges(key, [truth, *(run for run in students if run and run.choices == truth.choices)])
    printed, answers = key.known.printed, []
    for answer in question.answers:
        name, accept, side = answer.quantity.name, None, None
        if is_closed(value := printed[name]) and isinstance(value, Decimal):
            accept = ranges.of(answer.quantity, value)
        elif isinstance(value, Decimal):
            accept, true = ranges.of(answer.quantity, value), truth.known.values[name]
            side = ranges.safe_side(answer.quantity) if accept[0] != accept[1] else None
            if authors_reach(answer, value) and not is_exact(value) and not accept[0] <= exact(true) <= accept[1]:
                cause = f"the `accept` of `{name}` is finer than the figures of its key. Widen it"
                doubts.append(Fault(question.place, cause, warning=True))
            value = _as_final(answer, value, true)
        elif answer.tolerance is not None:
            raise error(question.place, f"`{name}` is not a number, so it has no accepted range")
        form, beside = exact_form(name, key.known), key.known.values.get(DECIMAL.format(name))
        if question.writes_log:
            value, form = with_log((value, form))
        answers.append(FinalAnswer(answer.quantity, value, accept, form, side, beside))
    tables = {table: tuple(rows) for table, rows in key.rows.items()}
    figures = key.known.habit.figures or 0
    return Variant(question, givens, printed, tuple(key.worked), tuple(answers), figures, tables, doubts=tuple(doubts))


def _as_read(variant: Variant, reading: Reading) -> Variant | None:
    """The variant worked on from what a rule can read, unless an answer then leaves the middle half of its range."""
    try:
        key = Run(variant.question, variant.givens, replace(variant.habit, reading=reading))
    except Unsuitable:
        return None
    steps = [step.step for step in key.worked if isinstance(step, WorkedStep)]
    if list(map(id, steps)) != [id(step.step) for step in variant.steps]:
        return None
    answers = []
    for answer in variant.answers:
        name = answer.quantity.name
        if (value := key.known.printed[name]) != variant.printed[name]:
            if not (answer.accept and isinstance(value, Decimal) and isinstance(answer.value, Decimal)):
                return None
            if abs(value - answer.value) > (answer.accept[1] - answer.accept[0]) / 4:
                return None
        if isinstance(value, Decimal) and str(value) != str(variant.printed[name]):
            answer = replace(answer, value=stated(value))
        answers.append(answer)
    return replace(
        variant, printed=key.known.printed, worked=tuple(key.worked), answers=tuple(answers), reading=reading
    )


def _key_and_truth(question: Question, givens: Printed) -> tuple[Run, Run]:
    """The working with the fewest figures that are enough, and the working in full."""
    key = Run(question, givens, Habit(_FIGURES[0], printed=True))
    truth, passable = Run(question, givens, EXACT), None
    for figures in _FIGURES[1:]:
        if not key.known.short_of_figures:
            if _agrees(question, key, truth) and _is_as_asked(question, key, truth):
                if _rounds_truly(key, truth) and _is_near_throughout(key, truth):
                    return key, truth
                passable = passable or key
            if figures > _MOST_FIGURES and (key.choices != truth.choices or _rounds_truly(key, truth)):
                break
        key = Run(question, givens, Habit(figures, printed=True))
    return passable or key, truth


def _numerical_answers(question: Question) -> list[str]:
    return [answer.quantity.name for answer in question.answers if answer.quantity.kind in _ROUNDED_KINDS]


def _is_near(name: str, key: Run, truth: Run, share: float = _DRIFT) -> bool:
    true: float = truth.known.values[name]
    return bool(abs(key.known.values[name] - true) <= share * abs(true))


def _agrees(question: Question, key: Run, truth: Run) -> bool:
    same_sizes = [size for _, size in key.roundings] == [size for _, size in truth.roundings]
    same_choices = same_sizes and key.choices == truth.choices
    return same_choices and all(_is_near(name, key, truth) for name in _numerical_answers(question))


def _lost_answers(question: Question, key: Run, truth: Run) -> list[str]:
    """The answers that rounding has made wrong. No share of a true zero can be asked for."""
    if key.choices != truth.choices:
        return []
    true, names = truth.known.values, _numerical_answers(question)
    noise = _NOISE * max((abs(value) for value in true.values() if isinstance(value, float)), default=0)
    return [name for name in names if abs(true[name]) > noise and not _is_near(name, key, truth, _WRONG)]


def _rounds_truly(key: Run, truth: Run) -> bool:
    """Whether each rounding comes to the true size, and no number prints as round before it has been rounded."""
    pairs = zip(key.roundings, truth.roundings, strict=False)
    return all(ours == size and (shown != size or true == size) for (shown, ours), (true, size) in pairs)


def _is_near_throughout(key: Run, truth: Run) -> bool:
    """Whether every named result is near the truth. No share of a true zero can be asked for."""
    steps = (step for step in key.worked if isinstance(step, WorkedStep) and not step.alternative)
    names = (quantity.name for step in steps for quantity in step.found if quantity.kind in _ROUNDED_KINDS)
    return all(_is_near(name, key, truth) for name in names if truth.known.values.get(name))


def _as_final(answer: Answer, value: Decimal, true: float) -> Decimal:
    """The answer as it is stated: without those of the working's extra figures that cancellation has made false."""
    quantity = answer.quantity
    if isinstance(value, ResultNumber) or answer.tolerance is not None or quantity.discrete or quantity.format:
        return stated(value)
    miss, final = abs(value - exact(true)), value
    while (figures := len(final.as_tuple().digits)) > _FIGURES[0] and miss.scaleb(decimals(final)) > _FALSE_UNITS:
        if is_everyday(final) and decimals(final) <= 0:
            break
        final = to_figures(value, figures - 1)
    # The zeros of 13810000 only fill up to the point, and must not become figures of 13.810 × 10⁶.
    return value if final == value and not isinstance(value, Numeral) and decimals(value) <= 0 else final


def _is_as_asked(question: Question, key: Run, truth: Run) -> bool:
    """Whether the answers are as near the truth as `accept` and `figures` ask, and formats print true digits."""
    steps = (step for step in key.worked if isinstance(step, WorkedStep) and not step.alternative)
    for name in (quantity.name for step in steps for quantity in step.found if rounding_format(quantity)):
        ours, true = key.known.values.get(name), truth.known.values.get(name)
        if (
            isinstance(ours, float)
            and isinstance(true, float)
            and not math.isclose(ours, true, rel_tol=1e-13, abs_tol=1e-12)
        ):
            return False
    for answer in question.answers:
        value, true = key.known.printed[answer.quantity.name], truth.known.values[answer.quantity.name]
        if not isinstance(value, Decimal):
            continue
        if (reach := authors_reach(answer, value)) and abs(float(value) - true) > reach / 4:
            return False
        # 1.2349 must not reach three figures by way of 1.235.
        asked = value.figures if isinstance(value, ResultNumber) and not value.exact else 0
        if 0 < asked < (key.known.habit.figures or 0) and to_figures(exact(true), asked) != stated(value):
            return False
    return True


def _rounds_nothing(key: Run) -> bool:
    """Whether every step is exact and came out so, which leaves a student nothing to round."""
    steps = [step.step for step in key.worked if isinstance(step, WorkedStep)]
    rounded = any(name.endswith(ROUNDED.format("")) for name in key.known.values)
    return all(step.exact for step in steps) and bool(steps) and not rounded


def _flips(question: Question, truth: Run, others: list[Run | None]) -> Place | None:
    for run in others:
        if run is None:
            return question.place
        for ours, theirs in zip(truth.choices, run.choices, strict=False):
            if ours != theirs:
                return ours[0]
    return truth.close_call
