"""The answer scripts of a class, and finding one of them or one of its questions by what an examiner types."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from stepmark.core.errors import BadInput, listed, suggest
from stepmark.records.manifest import Manifest, QuestionRecord, StudentRecord


@dataclass(frozen=True, eq=False)
class Script:
    """A student and the paper that they sat. Any number of students may sit one set or spare paper."""

    id: str
    name: str
    paper: StudentRecord

    @property
    def added(self) -> bool:
        """Whether it was the examiner who paired the student with the paper, and not the build."""
        return self.id != self.paper.id

    @property
    def expected(self) -> bool:
        """Whether it is missed if it has no marks."""
        return self.added or not (is_open(self.paper) or self.paper.dropped)

    def question(self, wanted: str) -> QuestionRecord:
        """Find a question by its number, however that is punctuated, or by its id."""
        questions = self.paper.questions
        numbers, ids = [question.number for question in questions], [question.id for question in questions]
        number = find_number(wanted, numbers)
        for question in questions:
            if question.number == number or (number is None and question.id.casefold() == wanted.strip().casefold()):
                return question
        hint = suggest(wanted, ids) or f" It has {listed(numbers)}"
        raise BadInput(f"the paper of {self.id} has no question `{wanted}`.{hint}")


def is_open(paper: StudentRecord) -> bool:
    """Whether it was printed for nobody in particular."""
    return paper.anonymous or paper.spare


def find_number(wanted: str, numbers: Iterable[str]) -> str | None:
    """The question number that was meant: `Q.2 (b)` is 2b, and a spreadsheet's `3.0` is 3."""
    bare = re.sub(r"^[Qq]|\.0+$|(?<!\d)\.|\.(?!\d)|[\s()]", "", unicodedata.normalize("NFKC", wanted).strip())
    alike = [number for number in numbers if number.casefold() == bare.casefold()]
    return bare if bare in alike else alike[0] if len(alike) == 1 else None


class Scripts:
    """The scripts of a class, in the order of the roster, and then those that were added."""

    def __init__(self, manifest: Manifest) -> None:
        self._by_id = {paper.id.casefold(): Script(paper.id, paper.name, paper) for paper in manifest.students}
        self._papers = {paper.id.casefold(): paper for paper in manifest.students}
        self._papers |= {paper.code.casefold(): paper for paper in manifest.students}

    @property
    def all(self) -> list[Script]:
        return list(self._by_id.values())

    def get(self, student: str) -> Script | None:
        return self._by_id.get(student.casefold())

    def paper(self, code: str) -> StudentRecord | None:
        """Find a paper by its code, or by the name of its set."""
        return self._papers.get(code.casefold()) or self._papers.get(code.casefold().removeprefix("set "))

    def add(self, student: str, name: str, code: str) -> Script:
        """Record that a student sat a set or a spare paper; or, after all, their own."""
        paper, known = self.paper(code), self.get(student)
        if not 0 < len(student) <= 40 or len(name) > 120:
            raise BadInput("a student needs a number of up to 40 characters, and a name may have 120")
        if paper is None:
            cause = f"no paper has the code `{code}`" if code else f"{student} is not on the roster"
            raise BadInput(f"{cause}. Give the code of the set or spare paper that the student sat")
        if paper.id.casefold() != student.casefold():
            if not is_open(paper):
                raise BadInput(f"the paper {paper.code} was issued to {paper.id}, not to {student}")
            if known and not known.added and is_open(known.paper):
                raise BadInput(f"{student} is the name of a paper. Give the student's own number")
        script = Script(known.id, name or known.name, paper) if known else Script(student, name, paper)
        self._by_id[student.casefold()] = script
        return script

    def remove(self, student: str) -> None:
        del self._by_id[student.casefold()]

    def on_roster(self, student: str) -> bool:
        paper = self.paper(student)
        return paper is not None and paper.id.casefold() == student.casefold() and not is_open(paper)

    def find(self, wanted: str) -> Script:
        """Find a script by a student's number or a paper's code. A spare's code leads to the one student who sat it."""
        wanted = " ".join(wanted.split())
        if script := self.get(wanted):
            return script
        if paper := self.paper(wanted):
            sat = [script for script in self.all if script.paper is paper]
            if not sat:
                raise BadInput(f"the paper {paper.code} was issued to {paper.id}, who is entered as sitting another")
            return sat[-1] if paper.spare and len(sat) == 2 else sat[0]
        alike = [script for script in self.all if script.id.lstrip("0") == wanted.lstrip("0")]
        if wanted and len(alike) == 1:
            return alike[0]
        known = [*(script.id for script in self.all), *(script.paper.code for script in self.all)]
        raise BadInput(f"no student has the number or paper code `{wanted}`.{suggest(wanted.upper(), known)}")
