"""Handing a manifest's records back to the sampler, with the redraws that were asked for."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import partial

from stepmark.assemble.slots import Slot
from stepmark.build.editions import Chosen
from stepmark.core.errors import BadInput, Fault, Faults, Place, error, listed, suggest
from stepmark.records.manifest import QuestionRecord, StudentRecord
from stepmark.records.recording import issued_givens
from stepmark.sampling.issued import IssuedPaper, IssuedQuestion
from stepmark.solve.variant import Variant

# For each student, the ids of the questions to draw afresh.
Redraws = Mapping[str, Collection[str]]
_PLACE = Place(context="--redraw")


def read_redraws(requests: Iterable[str], issued: Sequence[StudentRecord], slots: Sequence[Slot]) -> Redraws:
    """Read what is to be drawn afresh: a student's number, perhaps with a question's number or id, as `103:2b`."""
    varying = {
        question.id for slot in slots for question in slot.questions if slot.alternatives or question.combinations > 1
    }
    students = {record.id.casefold(): record for record in issued}
    faults, redraws = Faults(), dict[str, set[str]]()
    for request in requests:
        if not issued:
            raise error(_PLACE, "no papers have been issued from this folder with this seed. Check -o")
        who, _, which = (request, "", "") if request.casefold() in students else request.rpartition(":")
        with faults.catch(_PLACE):
            if not (record := students.get((who or request).strip().casefold())):
                near = suggest(who or request, (student.id for student in issued))
                raise BadInput(f"no paper was issued to `{who or request}`.{near}")
            asked = [_question(record, which)] if which else record.questions
            if not (names := {question.id for question in asked} & varying):
                what = f"`{asked[0].id}` has" if which else "this paper's questions have"
                raise BadInput(f"{what} no numbers to draw, and no `alternatives`. To replace a question, `bar` it")
            redraws.setdefault(record.id, set()).update(names)
    faults.raise_errors()
    return redraws


def _question(record: StudentRecord, which: str) -> QuestionRecord:
    number = "".join(filter(str.isalnum, which)).casefold().removeprefix("q")
    for question in record.questions:
        if question.id == which.strip() or question.number.casefold() == number:
            return question
    numbers = listed(question.number for question in record.questions)
    raise BadInput(f"{record.id} has no question `{which}`. There are {numbers}")


class Reissue:
    """Gives the sampler the papers that were issued, each question in the edition that was chosen for it.

    Afterwards `recorded` says, by question and student, why a key has the recorded answers in place of its working.
    """

    def __init__(self, slots: Sequence[Slot], editions: Mapping[str, Chosen], redraws: Redraws) -> None:
        self._questions = {question.id: question for slot in slots for question in slot.questions}
        self._editions, self._redraws = editions, redraws
        self.recorded: dict[str, dict[str, Fault]] = {}

    @property
    def without_working(self) -> set[str]:
        """The students who have such a key."""
        return {student for students in self.recorded.values() for student in students}

    def paper(self, student: StudentRecord, *, keep_places: bool) -> IssuedPaper:
        questions = {
            record.id: IssuedQuestion(
                issued_givens(self._questions[record.id], record),
                partial(self._variant, student.id, record, self._questions[record.id].marks),
                record.id in self._redraws.get(student.id, ()),
            )
            for record in student.questions
            if record.id in self._questions and record.id in self._editions
        }
        placed = {record.number: record.id for record in student.questions} if keep_places else {}
        return IssuedPaper(student.code, student.file, student.draw, questions, placed)

    def _variant(self, student: str, record: QuestionRecord, marks: Fraction) -> Variant:
        restored = self._editions[record.id].restore(record, marks, reprinted=student in self._redraws)
        if restored.cause:
            self.recorded.setdefault(record.id, {})[student] = restored.cause
        return restored.variant
