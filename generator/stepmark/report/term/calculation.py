"""A term's figures, in exact fractions. The workbook's formulas do the same sums."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from stepmark.records.marks.scripts import Script
from stepmark.records.marks.values import ABSENT, Mark
from stepmark.report.attainment import Attainment, Share, attainment_of, shares_of
from stepmark.report.settings import END_EXAM, Settings
from stepmark.report.term.class_tests import ClassTest
from stepmark.report.term.term_file import TermSpec


@dataclass(frozen=True)
class HeadResult:
    """A row of the result analysis. Of those who `appeared`, some `passed`, and some had `high` marks."""

    head: str
    out_of: float
    pass_mark: float
    lowest: float | None
    highest: float | None
    appeared: int
    passed: int
    high: int
    pass_percent: float | None
    high_percent: float | None


@dataclass(frozen=True)
class OutcomeResult:
    """A course outcome in each of the `tests` and in them `together`; and its levels, up to the final `attainment`."""

    outcome: str
    tests: tuple[Attainment, ...]
    together: Attainment
    tests_level: float | None
    end_exam_level: int | None
    direct: float | None
    survey: float | None
    attainment: float | None


def exactly(number: float | Decimal) -> Fraction:
    """The number as it is printed: 2.7 is 27/10."""
    return Fraction(str(number))


def rounded(number: Fraction, places: int = 2) -> float:
    """Round half up, as a spreadsheet does."""
    return float(Fraction(math.floor(number * 10**places + Fraction(1, 2)), 10**places))


def total_in(test: ClassTest, script: Script | None, spec: TermSpec) -> Mark | None:
    """A student's total, or None where the script is unfinished or not there."""
    if script is None:
        return ABSENT if spec.not_listed == "absent" else None
    return test.marks.total(script) if test.marks.state(script) in ("finished", "absent") else None


def mean_of(totals: Sequence[Mark | None], spec: TermSpec) -> Mark | None:
    sat = [exactly(total) for total in totals if isinstance(total, float)]
    if None in totals:
        return None
    if not sat:
        return ABSENT
    mean = sum(sat, Fraction(0)) / (len(totals) if spec.absent_in_mean == "zero" else len(sat))
    return float(math.ceil(mean)) if spec.rounding == "up" else rounded(mean, 0 if spec.rounding == "nearest" else 2)


def theory_total(mean: Mark | None, end_exam: Mark | None) -> Mark | None:
    """The two theory heads together. Whoever missed the end exam did not appear; missed tests count as 0."""
    if end_exam == ABSENT:
        return ABSENT
    if mean is None or not isinstance(end_exam, float):
        return None
    return float(exactly(end_exam) + (exactly(mean) if isinstance(mean, float) else 0))


def head_result(head: str, marks: Iterable[Mark | None], out_of: float, passing: Decimal, high: Decimal) -> HeadResult:
    sat = [mark for mark in marks if isinstance(mark, float)]
    cuts = [exactly(percent) * exactly(out_of) / 100 for percent in (passing, high)]
    passed, above = (sum(exactly(mark) >= cut for mark in sat) for cut in cuts)
    percents = [rounded(Fraction(100 * count, len(sat)), 0) if sat else None for count in (passed, above)]
    lowest, highest = min(sat, default=None), max(sat, default=None)
    return HeadResult(head, out_of, float(cuts[0]), lowest, highest, len(sat), passed, above, *percents)


def script_or_stand_in(test: ClassTest, script: Script | None) -> Script:
    """The first paper stands in for that of a student who is not on the list."""
    manifest = test.marks.manifest
    return script or Script("", "", manifest.students[0], manifest.sources)


def shares_in(test: ClassTest, script: Script | None, spec: TermSpec, settings: Settings) -> dict[str, Share]:
    """A student's share of each outcome in a test. An absentee who counts has that of a blank script."""
    total, manifest = total_in(test, script, spec), test.marks.manifest
    if script and isinstance(total, float):
        return shares_of(manifest, script, test.marks.of(script), settings.basis)
    if total == ABSENT and spec.absent_in_attainment == "zero":
        return shares_of(manifest, script_or_stand_in(test, script), {}, "counted")
    return {}


def added_shares(tests: Iterable[Mapping[str, Share]]) -> dict[str, Share]:
    added: dict[str, Share] = {}
    for shares in tests:
        for outcome, (gained, possible) in shares.items():
            before = added.get(outcome, (Fraction(0), Fraction(0)))
            added[outcome] = before[0] + gained, before[1] + possible
    return added


def end_exam_result(marks: Iterable[Mark | None], out_of: float, spec: TermSpec, settings: Settings) -> Attainment:
    """The board gives only a total, so its one level serves every outcome."""
    counted = (0.0 if mark == ABSENT and spec.absent_in_attainment == "zero" else mark for mark in marks)
    shares = [{END_EXAM: (exactly(mark), exactly(out_of))} for mark in counted if isinstance(mark, float)]
    target = settings.target if spec.end_exam_target is None else spec.end_exam_target
    return attainment_of(END_EXAM, shares, Settings({END_EXAM: target}, settings.levels, settings.basis, target))


def outcome_result(
    outcome: str,
    shares: Sequence[Sequence[Mapping[str, Share]]],
    end_exam: Attainment,
    survey: Decimal | None,
    spec: TermSpec,
    settings: Settings,
) -> OutcomeResult:
    """`shares` has, for each student, their shares in each test. Each level is used as it is printed."""
    tests = tuple(attainment_of(outcome, students, settings) for students in zip(*shares, strict=True))
    together = attainment_of(outcome, list(map(added_shares, shares)), settings)
    levels = [test.level for test in (tests if spec.over_tests == "levels" else [together]) if test.level is not None]
    tests_level = rounded(Fraction(sum(levels), len(levels))) if levels else None
    direct = _weighted(tests_level, end_exam.level, spec.end_exam_weight)
    surveyed = None if survey is None else float(survey)
    attainment = None if direct is None else _weighted(direct, surveyed, spec.survey_weight)
    return OutcomeResult(outcome, tests, together, tests_level, end_exam.level, direct, surveyed, attainment)


def _weighted(first: float | None, second: float | None, percent: Decimal) -> float | None:
    """The weighted mean, in which the second has `percent`. Where one is missing, the other stands alone."""
    if first is None or second is None:
        return second if first is None else first
    return rounded((exactly(first) * (100 - exactly(percent)) + exactly(second) * exactly(percent)) / 100)


def programme_result(mappings: Iterable[tuple[float | None, int]], spec: TermSpec) -> float | None:
    """A programme outcome, from each course outcome's attainment and its mapping to it."""
    mapped = [(exactly(level), strength) for level, strength in mappings if strength and level is not None]
    if not mapped:
        return None
    divisor = sum(strength for _, strength in mapped) if spec.po_divisor == "mappings" else 3 * len(mapped)
    return rounded(sum((level * strength for level, strength in mapped), Fraction(0)) / divisor)
