"""Sampling every question of an exam for every student, and keeping to what was issued."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from stepmark.assemble.slots import Slot
from stepmark.compile.model import Question
from stepmark.core.errors import Fault, StepmarkError, error
from stepmark.core.random_stream import Stream
from stepmark.load.roster import Student, file_names
from stepmark.sampling.class_sampler import ClassSampler, clashes
from stepmark.sampling.issued import IssuedPaper
from stepmark.sampling.seating import issued_slots, shuffled_slots
from stepmark.solve.variant import Variant

# No 0 or O, 1 or I, 2 or Z, 5 or S, 8 or B: the code is copied by hand onto answer books.
_CODE_LETTERS = "ACDEFGHJKLMNPQRTUVWXY34679"
_CODE_LENGTH = 5


@dataclass(frozen=True)
class Paper:
    """What one student is handed. `code` ties it to its key; `file` names its PDFs.

    `draw` counts the papers that it replaces, and `restored` has the ids of the questions that were not drawn anew.
    """

    student: Student
    code: str
    file: str
    questions: tuple[tuple[Slot, Variant], ...]
    draw: int = 0
    restored: frozenset[str] = frozenset()


class ClassPapers:
    """Yields the papers in roster order, so that typesetting can start before the last is drawn.

    `issued` is by student, in the order of the earlier roster. Afterwards, `lost` says why a question's issued givens
    could not be used, and `close` has the new neighbours whose issued answers pass for each other.

    No new numbers can be worked for the questions in `unworkable`. A new paper takes those of an issued one for them,
    and for any question that no longer gives usable numbers. `borrowed` then says whose, by question and student.
    `undrawable` has the cause where that was found only by trying.
    """

    def __init__(
        self,
        slots: Sequence[Slot],
        students: Sequence[Student],
        seed: str,
        *,
        shuffle: bool = False,
        issued: Mapping[str, IssuedPaper] | None = None,
        unworkable: Collection[str] = (),
    ) -> None:
        self._slots, self._students, self._seed, self._shuffle = slots, students, seed, shuffle
        self._issued = issued or {}
        self._samplers = {question.id: ClassSampler(question, seed) for slot in slots for question in slot.questions}
        self._uses: Counter[str] = Counter()
        self._unworkable = set(unworkable)
        self.undrawable: dict[str, Fault] = {}
        self.borrowed: dict[str, dict[str, str]] = {}
        self.lost: dict[str, Fault] = {}
        self.close: list[tuple[str, str]] = []
        for paper in self._issued.values():
            for name, question in paper.questions.items():
                self._samplers[name].reserve_givens(question.givens, withdrawn=question.redraw)
                self._uses[name] += not question.redraw

    def __iter__(self) -> Iterator[Paper]:
        ids = [student.id for student in self._students]
        files = {student: paper.file for student, paper in self._issued.items()}
        files |= file_names((student for student in ids if student not in files), files.values())
        codes = {paper.code for paper in self._issued.values()}
        sat_together = set(map(frozenset, pairwise(self._issued)))
        before = None
        for student, following in zip(self._students, [*ids[1:], ""], strict=True):
            paper = self._paper(student, files[student.id], before, self._issued.get(following))
            if not paper.code:
                paper = replace(paper, code=paper_code(self._seed, student.id, codes, paper.draw))
                codes.add(paper.code)
            if before and frozenset((before.student.id, student.id)) not in sat_together and _close(before, paper):
                self.close.append((before.student.id, student.id))
            yield (before := paper)

    def _paper(self, student: Student, file: str, before: Paper | None, after: IssuedPaper | None) -> Paper:
        """One student's paper, without a code if anything on it is new."""
        issued = self._issued.get(student.id)
        draw = issued.draw + 1 if issued else 0
        previous = {slot.question.id: variant for slot, variant in before.questions} if before else {}
        questions, restored = [], set()
        for slot, source in zip(self._slots, self._sources(student, issued), strict=True):
            question = self._pick(student, source, issued, {*previous, *(after.questions if after else ())})
            if variant := self._restore(issued, question.id):
                restored.add(question.id)
            else:
                beside = (previous.get(question.id), self._restore(after, question.id))
                variant = self._new_variant(question, student.id, [*filter(None, beside)], draw)
            own = question is slot.question and not slot.alternatives
            questions.append((slot if own else replace(slot, question=question, alternatives=()), variant))
        placed = {slot.number: slot.question.id for slot, _ in questions}
        if issued and len(restored) == len(questions) and placed == issued.placed:
            return Paper(student, issued.code, file, tuple(questions), issued.draw, frozenset(restored))
        return Paper(student, "", file, tuple(questions), draw, frozenset(restored))

    def _new_variant(self, question: Question, student: str, beside: Sequence[Variant], draw: int) -> Variant:
        failure = error(question.place, f"`{question.id}` cannot be worked, so it gives no new numbers. Mend or bar it")
        if question.id not in self._unworkable:
            try:
                return self._samplers[question.id].variant_for(student, beside, draw=draw)
            except StepmarkError as cause:
                failure, self.undrawable[question.id] = cause, cause.faults[0]
        self._unworkable.add(question.id)
        if variant := self._borrowed_variant(question.id, student, beside):
            return variant
        raise failure

    def _borrowed_variant(self, name: str, student: str, beside: Sequence[Variant]) -> Variant | None:
        """Take the variant of another issued paper: one that no neighbour has, seldom taken, and seated far away."""
        seats = {other.id: seat for seat, other in enumerate(self._students)}
        taken = Counter(self.borrowed.get(name, {}).values())
        issued = {other: variant for other, paper in self._issued.items() if (variant := self._restore(paper, name))}

        def cost(other: str) -> tuple[bool, int, int]:
            shared = any(issued[other].signature == variant.signature for variant in beside)
            return shared, taken[other], -abs(seats[other] - seats[student])

        if not issued:
            return None
        lender = self.borrowed.setdefault(name, {})[student] = min(issued, key=cost)
        return issued[lender]

    def _sources(self, student: Student, issued: IssuedPaper | None) -> Sequence[Slot]:
        if not self._shuffle:
            return self._slots
        kept = issued_slots(self._slots, issued.placed) if issued else None
        return kept or shuffled_slots(self._slots, Stream(self._seed, "order", student.id, ""))

    def _pick(self, student: Student, slot: Slot, issued: IssuedPaper | None, nearby: set[str]) -> Question:
        """Choose among a slot's alternatives: the one issued, or else one that no neighbour has and few others do."""
        if not slot.alternatives:
            return slot.question
        had = issued.questions if issued and issued.placed else {}
        for question in slot.questions:
            if question.id in had and not had[question.id].redraw:
                return question
        shuffled = Stream(self._seed, "alternative", student.id, slot.question.id).shuffled(slot.questions)
        question = min(
            shuffled, key=lambda new: (new.id in had, new.id in self._unworkable, new.id in nearby, self._uses[new.id])
        )
        self._uses[question.id] += 1
        return question

    def _restore(self, paper: IssuedPaper | None, name: str) -> Variant | None:
        issued = paper.questions.get(name) if paper else None
        if issued is None or issued.redraw:
            return None
        try:
            return issued.variant()
        except StepmarkError as failure:
            self.lost.setdefault(name, failure.faults[0])
            return None

    def warnings(self) -> list[Fault]:
        return [fault for sampler in self._samplers.values() for fault in sampler.warnings()]


def _close(first: Paper, second: Paper) -> bool:
    ours = {slot.question.id: variant for slot, variant in first.questions}
    shared = first.restored & second.restored
    return any(
        clashes(ours[slot.question.id], variant) for slot, variant in second.questions if slot.question.id in shared
    )


def paper_code(seed: str, student: str, taken: set[str], draw: int = 0) -> str:
    stream = Stream(seed, "code", student, str(draw or ""))
    while (code := "".join(stream.choice(_CODE_LETTERS) for _ in range(_CODE_LENGTH))) in taken:
        pass
    return code
