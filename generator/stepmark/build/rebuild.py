"""The part of a build that honours the papers which its folder has already issued."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from stepmark.assemble.exam import Exam
from stepmark.assemble.slots import Slot
from stepmark.build.audit import Audit
from stepmark.build.editions import Chosen, Relation
from stepmark.build.job import render
from stepmark.build.reissue import Redraws, Reissue
from stepmark.build.selection import SHARING_RULES, changed_rules
from stepmark.core.codes import Code
from stepmark.core.errors import Fault, Place, coded, full_stop, listed, some
from stepmark.document.paper import Script
from stepmark.load.folders import COPIES
from stepmark.records.built_files import BuiltFiles
from stepmark.records.manifest import Manifest, StudentRecord
from stepmark.render.latex import Latex
from stepmark.sampling.issued import IssuedPaper
from stepmark.sampling.papers import ClassPapers, Paper


class Rebuild:
    """Holds a build to the `issued` manifest. `plan` is the new one, before any student is in it."""

    def __init__(
        self,
        exam: Exam,
        issued: Manifest,
        plan: Manifest,
        slots: Sequence[Slot],
        editions: Mapping[str, Chosen],
        redraws: Redraws,
        output: Path,
    ) -> None:
        self._exam, self._issued, self._plan, self._editions = exam, issued, plan, editions
        self._reissue = Reissue(slots, editions, redraws)
        latex, copies = cache(lambda folder: Latex(folder, None)), (output / COPIES).resolve()
        has_copies = any(source.kept for source in issued.sources.values())
        self.audit = Audit(
            exam,
            issued,
            plan,
            redraws,
            lambda exam, script: render(latex(exam.folder), exam, "papers", [script])[1][0],
            rewritten=[name for name, chosen in editions.items() if chosen.relation is Relation.FORCED],
            templates=copies if has_copies and exam.folder.resolve() != copies else None,
        )

    def papers(self, present: Collection[str]) -> dict[str, IssuedPaper]:
        """The issued papers of the students who keep one."""
        keep_places = set(changed_rules(self._exam, self._issued)).isdisjoint(SHARING_RULES)
        students = (student for student in self._issued.students if student.id in present)
        return {student.id: self._reissue.paper(student, keep_places=keep_places) for student in students}

    def inspect(self, paper: Paper, script: Script, record: StudentRecord, files: BuiltFiles) -> StudentRecord:
        """Audit a paper. If it is not altered, its file and the record of what it printed stay just as they were."""
        self.audit.inspect(paper, script, record)
        if (old := self.audit.standing(record.id)) is None:
            return record
        self._hold_files(old, files)
        questions = tuple(
            new.model_copy(update={"digest": was.digest, "options": was.options}) if was.digest else new
            for was, new in zip(old.questions, record.questions, strict=True)
        )
        return record.model_copy(update={"questions": questions})

    def _hold_files(self, student: StudentRecord, files: BuiltFiles) -> None:
        respelt = any(student.id in students for students in self.audit.respelt.values())
        exam_edited = any(files.replaces(f"{COPIES}/{name}") for name in self._exam.files)
        # The user's own templates may print anything from the exam's files, which the audit cannot foresee.
        if respelt or not (self._plan.exam.templates and exam_edited):
            files.hold(f"papers/{student.file}", any_engine=respelt)
        # A key with its working is worth more than one with only the recorded answers, unless it is out of date.
        if student.id in self._reissue.without_working:
            mended = any(chosen.relation is Relation.MENDED for chosen in self._editions.values())
            if not mended and all(answer.student != student.id for answer in self.audit.moved):
                files.hold(f"answers/{student.file}", any_engine=True)

    def lost_working(self, files: BuiltFiles) -> set[str]:
        """The students whose keys were made again with some of their working gone."""
        return _made(files, "answers", self._issued.students) & self._reissue.without_working

    def warnings(self, papers: ClassPapers, files: BuiltFiles) -> Iterator[Fault]:
        """Warn of each issued question that this Stepmark would not print or solve as the one that issued it did."""
        audit, reprinted = self.audit, _made(files, "papers", self._issued.students)
        for name, chosen in self._editions.items():
            question = chosen.edition.question
            if students := [student for student in audit.respelt.get(name, ()) if student not in audit.altered]:
                yield _respelt(question.place, name, students, reprinted, chosen.unproven)
            if (borrowed := papers.borrowed.get(name)) and question.combinations > 1:
                pairs = listed(f"{student} has those of {lender}" for student, lender in borrowed.items())
                yield Fault(question.place, f"`{name}` gives no new numbers, so {pairs}. Seat them apart", warning=True)
            if chosen.relation is Relation.SAME and any(answer.question == name for answer in audit.moved):
                what = f"`{name}` is unchanged, but this version of Stepmark works out other answers to it."
                yield Fault(question.place, f"{what} The keys now have those, so print them again", warning=True)
            if recorded := self._reissue.recorded.get(name):
                cause, whose = next(iter(recorded.values())), some(list(recorded))
                what = f"`{name}` cannot be worked as it was issued, for {whose}: {full_stop(cause.message)}"
                yield Fault(cause.place, f"{what} The recorded answers stand, so check them by hand", warning=True)
            elif doubt := next(iter(chosen.edition.doubts), papers.undrawable.get(name)):
                yield Fault(doubt.place, f"`{name}` is used as it was issued, but {doubt.message}", warning=True)


def _made(files: BuiltFiles, kind: str, students: Iterable[StudentRecord]) -> set[str]:
    stems = {name.rpartition(".")[0] for name in files.made}
    return {student.id for student in students if f"{kind}/{student.file}" in stems}


def _respelt(place: Place, name: str, students: list[str], reprinted: Collection[str], unproven: bool) -> Fault:
    again = [student for student in students if student in reprinted]
    remade = f". Those of {some(again)} had to be made again, and have the new form" if again else ""
    if unproven:
        cause = (
            f"`{name}` does not print as it was issued. Either its file was edited or this version of Stepmark prints "
            "it otherwise: the folder has no untouched copy to tell by. The issued papers are kept, but new papers and "
            "the wording in the keys follow the file, so compare them"
        )
        return coded(place, Code.WORDING_UNPROVEN, warning=True, cause=cause, reprinted=remade)
    cause = f"this version of Stepmark prints `{name}` a little otherwise than the one that issued it"
    return Fault(place, f"{cause}. The issued papers are kept as they are{remade}", warning=True)
