"""The answer scripts of a class, and finding one of them or one of its questions by what an examiner types."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import dataclass
from functools import cached_property

from stepmark.core.errors import BadInput, listed, suggest
from stepmark.records.manifest import Manifest, QuestionRecord, SourceRecord, StudentRecord


@dataclass(frozen=True, eq=False)
class Script:
    """A student and the paper that they sat. Any number of students may sit one set or spare paper."""

    id: str
    name: str
    paper: StudentRecord
    sources: Mapping[str, SourceRecord]

    @cached_property
    def answer_keys(self) -> dict[str, str]:
        """A digest of each question's key, by its number. It changes when the key is mended or the numbers redrawn."""
        return {asked.number: _key_digest(asked, self.sources[asked.id]) for asked in self.paper.questions}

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


def _key_digest(question: QuestionRecord, source: SourceRecord) -> str:
    """Marks files hold this digest, so what goes into it must never change."""
    values = (*sorted(question.given.items()), *sorted(question.answers.items()))
    facts = (f"{name}={_spelt(entry['value'])} {entry['unit']} {_spelt(entry.get('accept'))}" for name, entry in values)
    return hashlib.sha256("\n".join((str(source.mended), *facts)).encode()).hexdigest()[:8]


def _spelt(value: object) -> str:
    if isinstance(value, list):
        return ",".join(map(_spelt, value))
    return f"{value:.12g}" if isinstance(value, int | float) else str(value).replace(" ", "")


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
        self._sources = sources = manifest.sources
        self._by_id = {paper.id.casefold(): Script(paper.id, paper.name, paper, sources) for paper in manifest.students}
        self._names = {paper.id.casefold(): paper.name for paper in manifest.students if not is_open(paper)}
        self._papers = {paper.id.casefold(): paper for paper in manifest.students}
        self._papers |= {paper.code.casefold(): paper for paper in manifest.students}

    def copy(self) -> Scripts:
        """A copy that may be added to."""
        other = copy(self)
        other._by_id = dict(self._by_id)
        return other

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
        student, name = (known.id, name or known.name) if known else (student, name)
        script = Script(student, name, paper, self._sources)
        self._by_id[student.casefold()] = script
        return script

    def remove(self, student: str) -> None:
        """Forget that a student sat a set or a spare. One who is on the roster has their own paper again."""
        if self.on_roster(student):
            paper = self._papers[student.casefold()]
            self._by_id[student.casefold()] = Script(paper.id, paper.name, paper, self._sources)
        else:
            self._by_id.pop(student.casefold(), None)

    def on_roster(self, student: str) -> bool:
        return student.casefold() in self._names

    def listed_name(self, student: str) -> str:
        """The name that the class list has for a number, if any."""
        return self._names.get(student.casefold(), "")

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
