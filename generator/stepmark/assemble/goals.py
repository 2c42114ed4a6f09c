"""What a paper should come close to: the specification table, and the share of numerical questions."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from stepmark.assemble.candidates import Category
from stepmark.assemble.exam import Exam
from stepmark.assemble.syllabus import LEVELS, level_targets, unit_targets

# Enough for papers to differ, where the exam does not say.
_USUAL_NUMERICAL = Fraction(2, 5)


@dataclass(frozen=True)
class Goal:
    """The marks offered in one unit, at one level, or in numerical questions.

    Missing `target` by up to `slack` costs nothing, and each mark beyond that costs `weight`.
    A miss of more than `limit` is reported.
    """

    target: Fraction
    slack: Fraction
    weight: int
    limit: Fraction | None = None
    unit: int | None = None
    level: str | None = None
    numerical: bool = False

    def counts(self, category: Category) -> bool:
        return (
            self.unit in (None, category.unit)
            and self.level in (None, category.level)
            and category.numerical >= self.numerical
        )

    def reached(self, picks: Iterable[Category]) -> Fraction:
        return sum((category.marks for category in picks if self.counts(category)), Fraction(0))

    def missed(self, picks: Iterable[Category]) -> bool:
        return self.limit is not None and abs(self.reached(picks) - self.target) > self.limit


def goals_of(exam: Exam) -> list[Goal]:
    """List an exam's goals. Marks come in lumps as large as a question, so that sets how close is close enough."""
    offered, units = exam.offered, exam.units
    lump = max(marks for section in exam.sections for split in section.splits for marks in split)
    limit = max(lump, offered / 20) if exam.tolerance is None else exam.tolerance
    loose = max(lump, offered / 10)
    slack = max(lump / 3, Fraction(1, 2))
    goals = [
        Goal(target, min(slack, limit), 6, limit, unit=unit) for unit, target in unit_targets(units, offered).items()
    ]
    if cells := level_targets(units, offered):
        goals += (Goal(target, lump * 2 / 3, 1, unit=unit, level=level) for (unit, level), target in cells.items())
        for level in LEVELS:
            target = sum((cells[unit.number, level] for unit in units), Fraction(0))
            goals.append(Goal(target, lump / 2, 2, loose, level=level))
    if exam.numerical is None:
        return [*goals, Goal(_USUAL_NUMERICAL * offered, lump / 2, 1, numerical=True)]
    if exam.numerical in (0, 1):
        return [*goals, Goal(exam.numerical * offered, Fraction(0), 50, Fraction(0), numerical=True)]
    return [*goals, Goal(exam.numerical * offered, slack, 8, loose, numerical=True)]
