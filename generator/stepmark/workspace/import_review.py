"""An upload's questions with the lecturer's corrections, and what must still be settled before they are saved."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import get_args

from stepmark.core import limits
from stepmark.core.codes import Code
from stepmark.core.errors import BadInput, NotFound, Place, error
from stepmark.importers.filing import Change, Filing, Group, Match
from stepmark.importers.values import marks_of
from stepmark.load.question import Bloom
from stepmark.workspace.import_survey import Survey, Surveyed
from stepmark.workspace.uploads import Upload


@dataclass(frozen=True)
class Reviewed:
    """A question as it would be saved. `unit` is None until it is settled, and 0 if it is to have none."""

    found: Surveyed
    marks: Decimal | None
    unit: int | None
    bloom: str
    left_out: bool
    remarks: tuple[str, ...]

    @property
    def is_taken(self) -> bool:
        return not (self.left_out or self.found.saved)


@dataclass(frozen=True)
class Placed:
    """A heading, topic or outcome of the file, with how many questions it has and the course's `unit` for them."""

    name: str
    count: int
    unit: int | None
    doubt: str


# The ways to narrow the list of questions.
VIEWS: Mapping[str, Callable[[Reviewed], object]] = {
    "all": lambda question: True,
    "marks": lambda question: question.is_taken and question.marks is None,
    "unit": lambda question: question.is_taken and question.unit is None,
    "remarks": lambda question: question.remarks,
    "no-answer": lambda question: question.found.no_answer,
    "incomplete": lambda question: question.found.incomplete,
    "numerical": lambda question: question.found.numerical,
    "left-out": lambda question: question.left_out and not question.found.saved,
    "saved": lambda question: question.found.saved,
}


class Review:
    def __init__(self, upload: Upload, survey: Survey) -> None:
        self.upload, self.survey = upload, survey
        self._filing: Filing = upload.task().filing
        self.course = self._filing.course
        counts = Counter(found.group for found in survey.questions if not found.saved)
        self._placed = {group: self._place(group, count) for group, count in counts.items()}
        self.questions = [self._reviewed(found) for found in survey.questions]

    def _place(self, group: Group, count: int) -> Placed:
        match: Match = self._filing.match(group)
        settled = match.unit or str(group) in self._filing.units or not self.course
        return Placed(str(group), count, match.unit if settled else None, match.doubt)

    def _reviewed(self, found: Surveyed) -> Reviewed:
        change = self._filing.change(found.key)
        unit = self._placed[found.group].unit if change.unit is None and not found.saved else change.unit
        strange = self._filing.strange_outcomes(found.outcomes)
        remarks = (
            *found.remarks,
            *(f"the course has no {outcome}, so that is kept only as a comment" for outcome in strange),
        )
        bloom = found.bloom if change.bloom is None else change.bloom
        return Reviewed(found, change.marks or found.marks, unit, bloom, change.left_out, remarks)

    @property
    def groups(self) -> list[Placed]:
        return list(self._placed.values())

    @property
    def taken(self) -> int:
        return sum(question.is_taken for question in self.questions)

    @property
    def asks_about_answers(self) -> bool:
        """Whether questions are refused only because it is not known how their answers name an option."""
        return any(fault.code in (Code.ANSWER_NUMBER, Code.ANSWER_TWO_WAYS) for fault in self.survey.refused)

    def view(self, name: str) -> list[Reviewed]:
        if name not in VIEWS:
            raise NotFound(name)
        return list(filter(VIEWS[name], self.questions))

    def counts(self) -> dict[str, int]:
        return {name: len(self.view(name)) for name in VIEWS}

    def change(self, keys: Iterable[str], typed: Mapping[str, str]) -> None:
        """Set the `marks`, `unit`, `level` or whether to `take` for these questions, as a form gives them."""
        changes, known = self.upload.choices.changes, {question.found.key for question in self.questions}
        marks = _marks(typed["marks"]) if "marks" in typed else None
        if typed.get("level", "") not in ("", *get_args(Bloom)):
            raise NotFound(typed["level"])
        for key in known.intersection(keys):
            change = changes.get(key, Change())
            changes[key] = Change(
                marks if "marks" in typed else change.marks,
                self._unit(typed["unit"]) if "unit" in typed else change.unit,
                typed.get("level", change.bloom),
                typed["take"] != "yes" if "take" in typed else change.left_out,
            )

    def place(self, group: str, unit: str) -> None:
        """Put a group's questions in a unit of the course."""
        if group not in (placed.name for placed in self.groups):
            raise NotFound(group)
        self.upload.choices.units.pop(group, None)
        if (number := self._unit(unit)) is not None:
            self.upload.choices.units[group] = number

    def _unit(self, typed: str) -> int | None:
        units = range(len(self.course.spec.units) + 1 if self.course else limits.LIST_LENGTH)
        if typed and typed not in map(str, units):
            raise NotFound(typed)
        return int(typed) if typed else None


def _marks(typed: str) -> Decimal | None:
    try:
        marks = marks_of(typed)
    except BadInput:
        marks = Decimal(0)
    if marks is not None and not (0 < marks <= limits.MARKS and marks * 2 % 1 == 0):
        raise error(Place(), f"marks go in halves, from ½ to {limits.MARKS}; not `{typed[:20]}`")
    return marks
