"""Comparing a rebuild with what was issued: which papers it would alter, and which answers it moves."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from stepmark.assemble.exam import Exam
from stepmark.build.reissue import Redraws
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, StepmarkError, coded, some
from stepmark.document.paper import QuestionPages, Script
from stepmark.load.folders import COPIES
from stepmark.records.manifest import Manifest, QuestionRecord, StudentRecord
from stepmark.records.recording import answer_text
from stepmark.sampling.papers import Paper


@dataclass(frozen=True)
class MovedAnswer:
    """An answer that differs from the earlier key's, for the same givens. `old` and `new` are for reading."""

    student: str
    number: str
    question: str
    name: str
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.student}  Q{self.number}  {self.question}  {self.name}: {self.old} -> {self.new}"


def refusal(conflicts: Iterable[Fault], folder: str) -> StepmarkError:
    """The error of a build that `force` would allow. Its last fault is the remedy, and the others are the reasons."""
    from_copies = ""
    if (Path(folder) / COPIES).is_dir():
        from_copies = f". To go on with the exam as it was issued, name the folder instead: stepmark build {folder}"
    return StepmarkError(*conflicts, coded(Place(folder), Code.WOULD_ALTER_PAPERS, from_copies=from_copies))


@dataclass(frozen=True)
class _Change:
    """What alters a paper: a sentence, or a code with the key of the exam file and what it `was`."""

    place: Place
    what: str | Code
    key: str = ""
    was: str = ""

    def fault(self, students: Sequence[str]) -> Fault:
        papers = f"the {'papers' if len(students) > 1 else 'paper'} of {some(students)}"
        if isinstance(self.what, Code):
            return coded(self.place, self.what, keys=[self.key], was=self.was, papers=papers)
        return Fault(self.place, f"{self.what} ({papers})")


class Audit:
    """Compares each paper of a rebuild with the one that was issued.

    `source_of` gives a digest of the TeX of one paper. It tells which details the layout really prints.

    `altered` gathers the students whose paper is no longer the one that they were issued, redrawn or not. The wording
    of a question that is not among `rewritten` counts as issued, and `respelt` gathers those whose papers would print
    it otherwise all the same. `templates` is the folder with a copy of the templates that were issued, if there is one.
    """

    def __init__(
        self,
        exam: Exam,
        issued: Manifest,
        now: Manifest,
        redraws: Redraws,
        source_of: Callable[[Exam, Script], str],
        *,
        rewritten: Collection[str],
        templates: Path | None,
    ) -> None:
        self._rewritten, self._templates = rewritten, templates
        self.respelt: dict[str, list[str]] = defaultdict(list)
        self._exam, self._issued, self._now, self._redraws, self._source_of = exam, issued, now, redraws, source_of
        self._students = {student.id: student for student in issued.students}
        self._causes: dict[_Change, list[str]] = defaultdict(list)
        self._unsolved: dict[str, list[str]] = defaultdict(list)
        self._heading: list[_Change] | None = None
        self._retagged: dict[str, bool] = {}
        self._reshaped = _shape(issued) != _shape(now)
        self.altered: list[str] = []
        self.moved: list[MovedAnswer] = []

    @property
    def has_conflicts(self) -> bool:
        return bool(self._causes or self._unsolved)

    def standing(self, student: str) -> StudentRecord | None:
        """The record of the student's issued paper, if that was inspected and is not altered."""
        return None if student in self.altered else self._students.get(student)

    def conflicts(self, lost: Mapping[str, Fault]) -> list[Fault]:
        """A fault for each change to the papers. `lost` says why the issued givens of a question could not be used."""
        causes = dict(self._causes)
        for name, students in self._unsolved.items():
            if fault := lost.get(name):
                causes[_Change(fault.place, f"with the givens that were issued, {fault.message}")] = students
        return [change.fault(students) for change, students in causes.items()]

    def inspect(self, paper: Paper, script: Script, record: StudentRecord) -> None:
        if not (old := self._students.get(record.id)):
            return
        causes, redrawn = [], self._redraws.get(record.id, ())
        if old.name != record.name:
            causes.append(_Change(paper.student.place, Code.NAME_WAS, was=old.name))
        earlier = {asked.id: asked for asked in old.questions}
        for question, pages in zip(record.questions, script.questions, strict=True):
            if not (before := earlier.get(question.id)) or question.id in redrawn:
                continue
            if question.id not in paper.restored:
                self._unsolved[question.id].append(record.id)
                continue
            self.moved += _moved(record.id, before, question)
            if before.digest != question.digest if before.digest else before.given != question.given:
                if question.id in self._rewritten:
                    causes.append(_Change(pages.place, f"`{question.id}` no longer prints as it was issued"))
                else:
                    self.respelt[question.id].append(record.id)
            if self._is_retagged(script, pages):
                causes.append(
                    _Change(pages.place, f"the level or CO that is printed beside `{question.id}` has changed")
                )
        if self._heading is None and not causes and old.code == record.code:
            self._heading = list(self._heading_changes(script, old))
        causes += self._changed_details(script) if self._heading is None else self._heading
        if not redrawn and [asked.id for asked in old.questions] != [asked.id for asked in record.questions]:
            causes.append(_Change(self._exam.place, "the questions are not those that were issued"))
        for cause in causes:
            self._causes[cause].append(record.id)
        if causes or self._reshaped or old.code != record.code:
            self.altered.append(record.id)

    def _heading_changes(self, script: Script, old: StudentRecord) -> Iterator[_Change]:
        """The changes to the heading or the templates, found from a paper that is otherwise as it was."""
        details = list(self._changed_details(script))
        yield from details
        if not details and self._issued.exam.templates != self._now.exam.templates:
            files = (self._issued.checksums.get(f"papers/{old.file}.{kind}") for kind in ("pdf", "tex"))
            sources = {file.source for file in files if file}
            if self._templates:
                # Filled in afresh, since a newer Stepmark gives other TeX from the same templates.
                sources = {self._source_of(replace(self._exam, folder=self._templates), script)}
            if sources - {self._source_of(self._exam, script)}:
                yield _Change(self._exam.place, "the templates that print the paper have changed")

    def _changed_details(self, script: Script) -> Iterator[_Change]:
        was = self._issued.exam
        details: dict[str, Any] = {"subject": was.subject, "code": was.code, "session": was.session}
        details |= {name: was.heading[name] for name in self._now.exam.heading if name in was.heading}
        # Only a digest of the logo is kept. One that has gone counts as printed, as it is in each shipped layout.
        if details.pop("logo", logo := self._now.exam.heading["logo"]) != logo and (
            not logo or self._source_of(replace(self._exam, logo=None), script) != self._source_of(self._exam, script)
        ):
            yield _Change(self._exam.place, Code.DETAIL_CHANGED, "logo")
        for name, value in details.items():
            if value != getattr(self._exam, name) and (
                name == "layout"
                or self._source_of(replace(self._exam, **{name: value}), script) != self._source_of(self._exam, script)
            ):
                if value and isinstance(value, str):
                    yield _Change(self._exam.place, Code.DETAIL_WAS, name, value)
                else:
                    yield _Change(self._exam.place, Code.DETAIL_CHANGED, name)

    def _is_retagged(self, script: Script, pages: QuestionPages) -> bool:
        if pages.id not in self._retagged:
            was = self._issued.sources.get(pages.id)
            self._retagged[pages.id] = (
                was is not None
                and (was.bloom, was.co) != (pages.bloom, pages.co)
                and self._source_of(self._exam, _with_tags(script, pages, was.bloom, was.co))
                != self._source_of(self._exam, script)
            )
        return self._retagged[pages.id]


def _shape(manifest: Manifest) -> object:
    return manifest.exam.sections, [slot.marks for slot in manifest.slots]


def _with_tags(script: Script, pages: QuestionPages, bloom: str, co: str) -> Script:
    tagged = replace(pages, bloom=bloom, co=co)
    sections = []
    for section in script.sections:
        groups = (
            replace(
                group, questions=tuple((label, tagged if other is pages else other) for label, other in group.questions)
            )
            for group in section.groups
        )
        sections.append(replace(section, groups=tuple(groups)))
    return replace(script, sections=tuple(sections))


def _moved(student: str, old: QuestionRecord, new: QuestionRecord) -> Iterator[MovedAnswer]:
    for name in old.answers | new.answers:
        before, after = old.answers.get(name), new.answers.get(name)
        if before != after:
            ranges = _answer_text(before, ranges=False) == _answer_text(after, ranges=False)
            texts = (_answer_text(answer, ranges=ranges) for answer in (before, after))
            yield MovedAnswer(student, new.number, new.id, name, *texts)


def _answer_text(answer: Mapping[str, Any] | None, *, ranges: bool) -> str:
    if answer is None:
        return "not asked"
    accept = " to ".join(map(str, answer.get("accept", ()))) if ranges else ""
    return answer_text(answer) + (f" (accept {accept})" if accept else "")
