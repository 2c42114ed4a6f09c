"""One version of a question's files, made to give each student's variant as the manifest records it."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property, lru_cache, partial

from stepmark.compile.model import Question
from stepmark.compile.rescale import rescaled
from stepmark.core.errors import BadInput, Fault, StepmarkError, located
from stepmark.document.question import question_blocks
from stepmark.maths.numbers import exact
from stepmark.maths.tree import Expr
from stepmark.questions.compiler import compile_question
from stepmark.questions.files import QuestionFiles
from stepmark.records.manifest import QuestionRecord
from stepmark.records.options import in_order, in_printed_order, option_texts
from stepmark.records.recorded_key import recorded_variant, statement_of, with_recorded_options
from stepmark.records.recording import answer_text, issued_givens, printed_digest
from stepmark.solve.examples import example_faults
from stepmark.solve.record import answers_record, given_record
from stepmark.solve.solver import solve
from stepmark.solve.variant import Variant
from stepmark.values.kinds import AnyValue, kind_of

_MOST_FIGURES = 50


@dataclass(frozen=True)
class Restored:
    """A variant as it was issued. With a `cause`, its working could not be used and it has the recorded answers."""

    variant: Variant
    cause: Fault | None = None


class Edition:
    """One version of a question. If it does not compile, `faults` says why, and its `question` has no working."""

    def __init__(self, files: QuestionFiles) -> None:
        self.files = files
        self.faults: tuple[Fault, ...] = ()
        self._compiled: Question | None = None
        try:
            self._compiled = compile_question(files.spec, files.at, files.path)
        except StepmarkError as failure:
            self.faults = tuple(fault for fault in failure.faults if not fault.warning)
        self._set_for: Callable[[Fraction], Question] = cache(self._unconditional)
        # Students who have the same givens share a variant, and so its pages.
        self._solved = lru_cache(maxsize=16)(self._solve)

    @cached_property
    def _statement(self) -> Question:
        return statement_of(self.files)

    @property
    def question(self) -> Question:
        return self._compiled or self._statement

    @cached_property
    def doubts(self) -> tuple[Fault, ...]:
        """Why no new key should be worked from it: it does not compile, or its examples fail."""
        return self.faults or example_faults(self.question)

    def _unconditional(self, marks: Fraction) -> Question:
        """The question without its requirements, since givens that were issued stand even if those now reject them."""
        with located(self.question.place):
            return replace(rescaled(self.question, marks), requirements=())

    def _solve(
        self, marks: Fraction, givens: tuple[tuple[str, AnyValue, str], ...], order: tuple[int, ...], in_full: bool
    ) -> Variant:
        chosen = {name: value for name, value, _ in givens}
        variant = solve(self._set_for(marks), chosen, order, strict=False, reads_in_full=in_full)
        variant.pictures  # noqa: B018 - a figure that can no longer be drawn must fail here
        return variant

    def worked(self, record: QuestionRecord, marks: Fraction | None = None) -> Variant:
        """Solve the question afresh for the record's givens. Options that read as recorded keep their places."""
        if self.faults:
            raise StepmarkError(*self.faults)
        # With their spelling, since 0.20 equals 0.2.
        givens = tuple((name, value, str(value)) for name, value in issued_givens(self.question, record).items())
        solved = partial(self._solved, marks or Fraction(record.marks), givens, record.order)
        variant = solved(False)
        # Older keys gave measured values in full.
        if variant.reading != "full" and not _has_answers(variant, record) and _has_answers(solved(True), record):
            variant = solved(True)
        return in_printed_order(variant, record.options)

    def prints_as_issued(self, record: QuestionRecord) -> bool:
        """Whether it gives the words, numbers and figures of the record, with its working or without."""
        with suppress(StepmarkError):
            variant = self.worked(record)
            if (alike := has_digest(variant, record)) or variant.options or not variant.tables:
                return alike
        with suppress(StepmarkError):
            return has_digest(self._recorded(record, Fraction(record.marks), proven=True), record)
        return False

    def restored(
        self, record: QuestionRecord, marks: Fraction | None = None, *, proven: bool, may_move: bool
    ) -> Restored:
        """The variant that the student had, whatever this version of Stepmark would make of the same files.

        `proven` says that these are the files that were issued. Only if it `may_move` can an answer leave the range
        that the issued key accepts.
        """
        marks = marks or Fraction(record.marks)
        try:
            variant = self.worked(record, marks)
        except StepmarkError as failure:
            return Restored(self._recorded(record, marks, proven), failure.faults[0])
        if record.options and option_texts(variant) != record.options:
            if proven and self.files.spec.options and (self.files.spec.options.right or self.files.spec.no_answer):
                variant = in_order(variant, record.order)
            else:
                variant, may_move = with_recorded_options(variant, record), False
        if not may_move and (moved := moved_answers(variant, record)):
            cause = Fault(self.question.place, f"it now works out to {moved[0]}")
            return Restored(self._recorded(record, marks, proven), cause)
        return Restored(self._with_recorded_ranges(variant, record, proven, may_move))

    def _recorded(self, record: QuestionRecord, marks: Fraction, proven: bool) -> Variant:
        with located(self._statement.place):
            statement = rescaled(self._statement, marks)
        answers = self._compiled.answers if self._compiled else ()
        return recorded_variant(statement, self.files, record, [answer.quantity for answer in answers], proven)

    def _with_recorded_ranges(self, variant: Variant, record: QuestionRecord, proven: bool, may_move: bool) -> Variant:
        """Give each answer its recorded range, unless it has moved or the author's `accept` may have been edited."""
        own = {answer.quantity.name for answer in self.question.answers if answer.tolerance is not None and not proven}
        now, answers = answers_record(variant), []
        for answer in variant.answers:
            name = answer.quantity.name
            issued = record.answers.get(name, now[name])
            if issued != now[name] and "accept" in issued:
                unchanged = answer_text(issued) == answer_text(now[name]) and name not in own
                if unchanged or not may_move:
                    low, high = map(exact, issued["accept"])
                    answer = replace(answer, accept=(low, high))
            answers.append(answer)
        return variant if tuple(answers) == variant.answers else replace(variant, answers=tuple(answers))


def _has_answers(variant: Variant, record: QuestionRecord) -> bool:
    now = answers_record(variant)
    return all(name in now and answer_text(now[name]) == answer_text(issued) for name, issued in record.answers.items())


def moved_answers(variant: Variant, record: QuestionRecord) -> list[str]:
    """Each answer that the issued key would not accept, as "F = 3 N, where the issued key has 6 N"."""
    now, moved = answers_record(variant), []
    for name, issued in record.answers.items():
        value, accept = now.get(name, {}).get("value"), issued.get("accept")
        if isinstance(value, int | float) and accept:
            stands = accept[0] <= value <= accept[1] and now[name]["unit"] == issued["unit"]
        else:
            stands = str(value).replace(" ", "") == str(issued["value"]).replace(" ", "")
        if not stands and not is_only_rewritten(variant, name, issued["value"]):
            found = f"{name} = {answer_text(now[name])}" if name in now else f"no {name}"
            moved.append(f"{found}, where the issued key has {answer_text(issued)}")
    return moved


def is_only_rewritten(variant: Variant, name: str, issued: object) -> bool:
    """Whether a recorded answer is a formula that the variant has too, in another form."""
    answer = next((answer for answer in variant.answers if answer.quantity.name == name), None)
    if answer is None or not isinstance(answer.value, Expr) or not isinstance(issued, str):
        return False
    kind = kind_of(answer.value)
    try:
        return kind.same(kind.read_written(issued, answer.quantity).value, answer.value)
    except BadInput:
        return False


def wording_digest(variant: Variant, figure_number: int = 1) -> str:
    return printed_digest(question_blocks(variant, figure_number))


def has_digest(variant: Variant, record: QuestionRecord) -> bool:
    """Whether it prints as the record says. The number that its figure had is not recorded, so each is tried."""
    if not record.digest:
        return given_record(variant) == record.given
    numbers = range(1, _MOST_FIGURES + 1) if variant.question.figure else (1,)
    return any(wording_digest(variant, number) == record.digest for number in numbers)
