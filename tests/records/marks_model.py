"""A plain model of the marks, and a seeded run that does the same things to it and to a real folder.

For a long run: python -m tests.records.marks_model STEPS [FIRST_SEED]
"""

import random
import sys
import tempfile
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from unittest.mock import patch

from stepmark.api.mark import Edit, Marking, Shown
from stepmark.core.errors import StepmarkError
from stepmark.records.manifest import read_manifest
from stepmark.records.marks import changes
from stepmark.records.marks.update import leave_workbook, settle_marks
from tests.mark.exams import FIRST_ROW, exam, rows_of, student, type_into

COLUMNS = {"1a": "D", "1b": "E", "2a": "G"}
STEPS_OF_1A = (1, 2, 1)
STEPS_IN_AN_EXAM = 200


class Given(NamedTuple):
    """A mark, its ticks, and which version of the key it was given under."""

    mark: object = None
    ticks: tuple = ()
    key: int | None = None
    partial: bool = False


@dataclass
class Book:
    """A workbook: whom its rows are for, the keys when it was written, and its cells as `seen` and `now`."""

    people: list
    keys: dict
    seen: dict
    now: dict
    data: bytes = b""


@dataclass
class Model:
    """Marks belong to a person, who is a seat number and a name. `log` has each change as {place: (before, after)}."""

    names: dict
    keys: dict
    marks: dict = field(default_factory=dict)
    log: list = field(default_factory=list)
    undoes: dict = field(default_factory=dict)
    book: Book | None = None

    def get(self, place):
        return self.marks.get(place, Given())

    def typed(self):
        """What has been typed in the folder's workbook since it was last read. It is the later change, so it wins."""
        found = {}
        for place, now in self.book.now.items():
            seen, held = self.book.seen[place], self.get(place)
            if now not in (seen, held.mark) and (now is not None or seen == held.mark):
                keys = self.keys if isinstance(held.mark, float) else self.book.keys
                found[place] = Given(now, (), None if now is None else keys[place[1]])
        return found

    def settle(self):
        typed, self.book.seen = self.typed(), dict(self.book.now)
        self.change(typed)

    def change(self, new):
        if changed := {place: (self.get(place), given) for place, given in new.items() if given != self.get(place)}:
            self.marks |= new
            self.log.append(changed)
        return bool(changed)

    def is_absent(self, person):
        return {self.get((person, number)).mark for number in COLUMNS} - {None} == {"AB"}

    def presence(self, person):
        return {(person, number): Given() for number in COLUMNS if self.get((person, number)).mark == "AB"}

    def is_undone(self, index):
        return any(undone == index and not self.is_undone(undo) for undo, undone in self.undoes.items())

    def undo(self, index):
        back = {place: before for place, (before, after) in self.log[index].items() if self.get(place) == after}
        for person in {person for person, _ in back} & set(self.names.items()):
            kinds = [
                {
                    (self.get((person, number)) if kept else back[person, number]).mark
                    for number in COLUMNS
                    if ((person, number) not in back) == kept
                }
                - {None}
                for kept in (True, False)
            ]
            others, restored = ({mark == "AB" for mark in marks} for marks in kinds)
            if len(others) == 1 and restored - others:
                back = {place: given for place, given in back.items() if place[0] != person}
        if not self.is_undone(index) and self.change(back):
            self.undoes[len(self.log) - 1] = index
            return True
        return False


class Killed(BaseException):
    pass


class Run:
    """One exam. Each method in `DEEDS` does one thing both to the folder and to the model."""

    DEEDS = ("save",) * 5 + ("look", "stale_save", "type_in") * 3 + ("undo",) * 2
    DEEDS += ("absent", "confirm", "download", "upload", "late", "rename", "mend", "kill", "lose_marks_file")

    def __init__(self, folder, seed):
        self.folder, self.random, self.tally = folder, random.Random(seed), Counter()
        self.model = Model({seat: f"Student {seat}" for seat in ("101", "102", "103")}, dict.fromkeys(COLUMNS, 0))
        self.tabs, self.copies, self.newer = {}, [], []
        self.marking = self._build()
        self.marking.update_workbook()
        self._note_book()

    def _build(self):
        papers = [student(seat, name) for seat, name in self.model.names.items()]
        for question in (question for paper in papers for question in paper["questions"]):
            question["answers"] = {"x": {"value": self.model.keys.get(question["number"], 0), "unit": ""}}
        return exam(self.folder, *papers)

    def _rebuild(self, change):
        settle_marks(read_manifest(self.folder / "manifest.json"), self.folder)
        self.model.settle()
        change()
        self._build()
        before = (self.folder / "marks.xlsx").read_bytes()
        leave_workbook(read_manifest(self.folder / "manifest.json"), self.folder)
        if (self.folder / "marks.xlsx").read_bytes() != before:
            self._note_book()

    def _note_book(self):
        model, path = self.model, self.folder / "marks.xlsx"
        rows = {(row[0], row[1]): row for row in rows_of(path)[FIRST_ROW - 1 :]}
        people = list(rows)
        cells = {(person, number): model.get((person, number)).mark for person in people for number in COLUMNS}
        shown = [rows[person][ord(COLUMNS[number]) - ord("A")] for person, number in cells]
        assert shown == ["" if mark is None else mark for mark in cells.values()]
        model.book = Book(people, dict(model.keys), cells, dict(cells), path.read_bytes())

    def _place(self, people=None):
        return self.random.choice(people or list(self.model.names.items())), self.random.choice(list(COLUMNS))

    def _mark(self):
        return self.random.choice([None, *(halves / 2 for halves in range(9))])

    def _shown(self, place):
        (seat, name), number = place
        whole = self.marking.student(seat)
        answer = next(answer for answer in whole.answers if answer.number == number)
        held = self.model.typed().get(place) or self.model.get(place)
        shown = Shown(None, name, answer.answer_key, answer.text, answer.ticks, absent=whole.state == "absent")
        return place, held, self.model.keys[number], shown

    def look(self):
        self.tabs[self.random.randrange(2)] = self._shown(self._place())

    def save(self):
        self._save(*self._shown(self._place()))

    def stale_save(self):
        if self.tabs:
            self._save(*self.tabs.pop(self.random.choice(sorted(self.tabs))))

    def _save(self, place, seen, key, shown):
        model, (person, number) = self.model, place
        model.settle()
        held = model.get(place)
        if number == "1a" and self.random.random() < 0.7:
            step = self.random.randrange(3)
            before, saved = list(seen.ticks or [None] * 3), list(held.ticks or [None] * 3)
            tick = self.random.randint(0, 2 * STEPS_OF_1A[step]) / 2
            edit = Edit(person[0], number, ticks=[*before[:step], tick, *before[step + 1 :]], shown=shown)
            whole_marks = [given.mark for given in (seen, held) if not given.ticks and given.mark is not None]
            clash = (seen[:2] != held[:2] and whole_marks) or (
                tick != before[step] and saved[step] not in (before[step], tick)
            )
            if tick != before[step]:
                saved[step] = tick
            ticks = [tick for tick in saved if tick is not None]
            new = Given(float(sum(ticks)), tuple(saved), key, None in saved) if ticks else Given()
        else:
            mark = self._mark()
            edit = Edit(person[0], number, mark="" if mark is None else str(mark), shown=shown)
            clash = mark != held.mark and (seen.mark != held.mark or (seen.ticks and seen.ticks != held.ticks))
            new = (
                Given()
                if mark is None
                else Given(mark, held.ticks if mark == held.mark and not held.partial else (), key)
            )
        absent = model.is_absent(person)
        clash = clash or model.names[person[0]] != person[1] or (absent and not shown.absent)
        token = str(self.random.random())
        (outcome,) = self.marking.save_edits([edit], token)
        assert bool(outcome.refusal) == bool(clash), (outcome, edit, held)
        self.tally["refused" if clash else "merged" if outcome.merged else "saved"] += 1
        ends = absent and (new.mark is not None or held.mark == "AB")
        if not clash and model.change((model.presence(person) if ends else {}) | {place: new}):
            self.newer.append((edit, token))
        if self.newer and self.random.random() < 0.1:
            again, token = self.random.choice(self.newer)
            self.marking.save_edits([again], token)

    def absent(self):
        person = self._place()[0]
        self.marking.set_absent(person[0])
        self.model.settle()
        if not self.model.is_absent(person):
            self.model.change({(person, number): Given() for number in COLUMNS} | {(person, "1a"): Given("AB")})

    def confirm(self):
        place = self._place()
        self.marking.confirm(place[0][0], place[1])
        self.model.settle()
        if isinstance((held := self.model.get(place)).mark, float):
            self.model.change({place: held._replace(key=self.model.keys[place[1]], partial=False)})

    def _type(self, book, path):
        typed = {self._place(book.people): self._mark() for _ in range(self.random.randint(1, 3))}
        rows = {person: row for row, person in enumerate(book.people, FIRST_ROW)}
        type_into(path, **{f"{COLUMNS[number]}{rows[person]}": mark for (person, number), mark in typed.items()})
        return typed

    def type_in(self):
        self.model.book.now |= self._type(self.model.book, self.folder / "marks.xlsx")

    def download(self):
        written = self.marking.update_workbook().written
        if written:
            self.model.settle()
            self._note_book()
            self.copies.append(self.model.book)
            self.model.book = Book(
                **vars(self.model.book) | {"seen": dict(self.model.book.seen), "now": dict(self.model.book.now)}
            )

    def upload(self):
        if not self.copies:
            return
        model, copy, path = self.model, self.random.choice(self.copies[-3:]), self.folder / "copy.xlsx"
        path.write_bytes(copy.data)
        typed = self._type(copy, path)
        self.marking.merge(path)
        model.settle()
        new = {}
        for (person, number), mark in typed.items():
            if mark not in (None, copy.seen[person, number], model.get((person, number)).mark):
                presence = model.presence(person) if person in model.names.items() else {}
                new = presence | new | {(person, number): Given(mark, (), copy.keys[number])}
        model.change(new)

    def undo(self):
        self.model.settle()
        numbers = [change.number for change in reversed(self.marking.history())]
        assert len(numbers) == len(self.model.log)
        if numbers:
            index, done = max(0, len(numbers) - 1 - int(self.random.expovariate(0.3))), False
            with suppress(StepmarkError):
                done = bool(self.marking.undo(numbers[index]))
            assert done == self.model.undo(index)
            self.tally["undone" if done else "not undone"] += 1

    def late(self):
        names = self.model.names
        if len(names) < 6:
            seats = [*names.items(), (seat := str(101 + len(names)), f"Student {seat}")]
            self.random.shuffle(seats)
            self._rebuild(lambda: setattr(self.model, "names", dict(seats)))

    def rename(self):
        seat = self._place()[0][0]
        name = f"{self.random.choice(('Student', 'Other', 'Third'))} {seat}"
        self._rebuild(lambda: self.model.names.update({seat: name}))

    def mend(self):
        number = self._place()[1]
        self._rebuild(lambda: self.model.keys.update({number: self.model.keys[number] + 1}))

    def kill(self):
        """A save is cut off: before its line of the log, within it, or after it. Then Stepmark is started again."""
        self.marking.history(limit=1)
        self.model.settle()
        place, when, append = self._place(), self.random.choice(("before", "within", "after")), changes.append_change

        def cut_off(folder, change):
            size = changes.log_size(folder)
            if when != "before":
                append(folder, change)
            if when == "within":
                changes.cut_log(folder, self.random.randrange(size + 1, changes.log_size(folder) - 1))
            raise Killed

        mark = self.random.choice([mark / 2 for mark in range(9) if mark / 2 != self.model.get(place).mark])
        with patch.object(changes, "append_change", cut_off), suppress(Killed):
            self.marking.save_mark(place[0][0], place[1], mark)
        if when == "after":
            presence = self.model.presence(place[0]) if self.model.is_absent(place[0]) else {}
            self.model.change(presence | {place: Given(mark, (), self.model.keys[place[1]])})
        self.marking = Marking(self.folder)

    def lose_marks_file(self):
        self.download()
        if (
            self.model.book.now
            == {place: self.model.get(place).mark for place in self.model.book.now}
            == self.model.book.seen
        ):
            (self.folder / "marks.json").unlink(missing_ok=True)

    def check(self):
        model, typed = self.model, self.model.typed()
        marking = self.marking if self.random.random() < 0.8 else Marking(self.folder)
        for whole in marking.marks().students:
            for answer in (answer for answer in whole.answers if answer.number in COLUMNS):
                place = (whole.id, model.names[whole.id]), answer.number
                given = typed.get(place) or model.get(place)
                older = given.key not in (None, model.keys[answer.number])
                found = answer.mark, answer.ticks, answer.older_key, answer.partial
                assert found == (given.mark, given.ticks, older, given.partial), (place, found, given)


def run(folder, steps, seed):
    """Take this many steps, in as many exams as that needs. Returns how often each thing happened."""
    tally = Counter()
    for first in range(0, steps, STEPS_IN_AN_EXAM):
        seed_here, deeds = seed + first // STEPS_IN_AN_EXAM, []
        current = Run(folder / str(seed_here), seed_here)
        for _ in range(min(STEPS_IN_AN_EXAM, steps - first)):
            deeds.append(current.random.choice(Run.DEEDS))
            try:
                getattr(current, deeds[-1])()
                current.check()
            except (AssertionError, StepmarkError) as failure:
                raise AssertionError(f"seed {seed_here}, step {len(deeds)}, after {deeds[-8:]}: {failure}") from failure
        tally += current.tally + Counter(deeds)
    return tally


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        print(dict(run(Path(scratch), int(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 1)))
