"""An examiner's edits to the marks, checked against the paper and against what has been saved since they looked."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from stepmark.core import limits
from stepmark.core.errors import BadInput, counted
from stepmark.mark.scheme import Scheme
from stepmark.records.manifest import QuestionRecord
from stepmark.records.marks.entries import Entry, Key
from stepmark.records.marks.marks import Marks
from stepmark.records.marks.owners import differ
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.values import ABSENT, mark_text, parse_cell, parse_finished, parse_mark

Ticks = tuple[float | None, ...]
_ELSEWHERE = "in another tab or the workbook"


@dataclass(frozen=True)
class Shown:
    """What the examiner had before them when they made an edit, maybe long ago. What is None is not compared.

    `paper` is the paper's code and the question's id, and `total` is the script's.
    """

    paper: str | None = None
    name: str | None = None
    answer_key: str | None = None
    mark: str | None = None
    ticks: Sequence[float | str | None] | None = None
    remark: str | None = None
    total: str | None = None
    absent: bool | None = None


@dataclass(frozen=True)
class Edit:
    """A change to one answer, or with no `question` to the whole script. What is None is left as it is.

    An answer that is `looked_at` stands as it is under today's key, and has no steps still to be marked. A mark
    that a program gives is `from_sheet`, as if typed in one.
    """

    student: str
    question: str | None = None
    mark: str | None = None
    ticks: Sequence[float | str | None] | None = None
    remark: str | None = None
    looked_at: bool = False
    from_sheet: bool = False
    absent: bool | None = None
    finished: str | None = None
    shown: Shown = Shown()


class Draft:
    """The marks with some edits made, and not yet saved. `scheme_of` gives a question's steps."""

    def __init__(self, marks: Marks, scheme_of: Callable[[QuestionRecord], Scheme]) -> None:
        self.marks = replace(marks, entries=dict(marks.entries))
        self.changed: dict[Key, Entry] = {}
        self._scheme_of = scheme_of

    def make(self, edit: Edit) -> bool:
        """Make an edit whole, or raise `BadInput`. Returns whether it was merged with one that was saved since."""
        marks, shown = self.marks, edit.shown
        script = marks.scripts.find(edit.student)
        question = script.question(edit.question) if edit.question is not None else None
        if (
            shown.paper is not None
            and shown.paper.strip() != f"{script.paper.code} {question.id if question else ''}".strip()
        ):
            what = f"this mark for Q. {question.number}" if question else "this"
            raise BadInput(f"the paper of {script.id} has changed, so {what} was not saved")
        if shown.name and differ(shown.name, script.name):
            raise BadInput(f"{script.id} is now {script.name}, not {shown.name}, so this was not saved")
        entry, merged, others = marks.held(script, question), False, []
        if question and (edit.mark is not None or edit.ticks is not None):
            entry, merged = self._marked(script, question, edit)
            others = self._absence_with(script, entry, shown)
        if question and edit.looked_at and isinstance(entry.mark, float):
            entry = replace(entry, partial=False, answer_key=shown.answer_key or script.answer_keys[question.number])
        if edit.finished is not None and not question:
            entry = entry.with_value(parse_finished(edit.finished))
        if edit.absent is not None and not question:
            others = self._absent(script, shown) if edit.absent else self._present(script)
        if edit.remark is not None:
            entry = entry.with_remark(_remark(edit.remark, entry.remark, shown.remark))
        for changed in (entry, *others):
            marks.entries[marks.key(changed)] = self.changed[marks.key(changed)] = changed
        return merged

    def _marked(self, script: Script, question: QuestionRecord, edit: Edit) -> tuple[Entry, bool]:
        held, shown = self.marks.held(script, question), edit.shown
        live = self.marks.entry(script, question) or held.blank
        answer_key = shown.answer_key or script.answer_keys[question.number]
        if edit.ticks is not None:
            return self._ticked(held, live, self._scheme_of(question), edit, answer_key)
        value = parse_cell(edit.mark or "", question.marks)
        if value == live.value and isinstance(value, float) and not live.partial:
            # The marks by step still add up to it.
            return replace(held, answer_key=answer_key), False
        if value != live.value and not _is_as_shown(live, shown):
            raise _changed_since(live)
        return replace(held.with_value(value, answer_key), from_sheet=edit.from_sheet), False

    def _ticked(self, held: Entry, live: Entry, scheme: Scheme, edit: Edit, answer_key: str) -> tuple[Entry, bool]:
        out_of, asked = tuple(float(step.marks) for step in scheme.steps), _ticks(edit.ticks or ())
        ticks = asked
        if len(asked) == len(out_of) and not _is_as_shown(live, edit.shown, out_of):
            ticks = _merged(live, edit.shown, asked, out_of)
        total = scheme.total([None if tick is None else Fraction(tick) for tick in ticks])
        if total is None:
            return held.with_value(None), ticks != asked
        # A step after an OR need not be ticked, nor one of a method that was not followed.
        best = scheme.total(
            [Fraction(most if tick is None else tick) for tick, most in zip(ticks, out_of, strict=True)]
        )
        entry = held.with_value(float(total), answer_key)
        return replace(entry, ticks=ticks, out_of=out_of, partial=best != total), ticks != asked

    def _absence_with(self, script: Script, entry: Entry, shown: Shown) -> list[Entry]:
        """The other entries that change with this one, since absence is of the whole script."""
        others = [other for other in self.marks.answers(script).values() if other.number != entry.number]
        if entry.mark == ABSENT:
            if count := sum(isinstance(other.mark, float) for other in others):
                cause = f"{script.id} has {counted(count, 'other mark')}, and absence is of the whole script"
                raise BadInput(f"{cause}. Mark the student absent, or type - for a question that was not attempted")
            return []
        if self.marks.state(script) != "absent":
            return []
        if shown.absent is False:
            raise BadInput(f"{script.id} has since been marked absent {_ELSEWHERE}, so this was not saved")
        ends = isinstance(entry.mark, float) or self.marks.of(script).get(entry.number) == ABSENT
        return [other.with_value(None) for other in others if ends and other.mark == ABSENT]

    def _absent(self, script: Script, shown: Shown) -> list[Entry]:
        marks = self.marks
        if marks.state(script) == "absent":
            return []
        if shown.total is not None and parse_mark(shown.total, float("inf")) != marks.total(script):
            raise BadInput(f"the marks of {script.id} have since been changed {_ELSEWHERE}, so this was not saved")
        cleared = [entry.with_value(None) for entry in (marks.held(script), *marks.answers(script).values())]
        return [*cleared, marks.held(script, script.paper.questions[0]).with_value(ABSENT)]

    def _present(self, script: Script) -> list[Entry]:
        return [entry.with_value(None) for entry in self.marks.answers(script).values() if entry.mark == ABSENT]


def _ticks(typed: Sequence[float | str | None]) -> Ticks:
    ticks = []
    for text in typed:
        tick = None if text is None else parse_mark(str(text))
        if isinstance(tick, str):
            raise BadInput(f"a step's mark is a number. Save {ABSENT} as the mark of the whole question")
        ticks.append(tick)
    return tuple(ticks)


def _given(ticks: Ticks) -> dict[int, float]:
    return {step: tick for step, tick in enumerate(ticks) if tick is not None}


def _is_as_shown(live: Entry, shown: Shown, out_of: tuple[float, ...] | None = None) -> bool:
    """Whether the answer is as the examiner saw it. Ticks that were shown stand for the mark that they add up to."""
    ticks = _given(live.ticks) if out_of in (None, live.out_of) else {}
    if seen := _given(_ticks(shown.ticks or ())):
        return seen == ticks
    unseen_ticks = shown.ticks is not None and out_of is not None and ticks
    return shown.mark is None or (parse_cell(shown.mark) == live.value and not unseen_ticks)


def _merged(live: Entry, shown: Shown, asked: Ticks, out_of: tuple[float, ...]) -> Ticks:
    """The ticks that were saved, with the steps that this edit changed. Two marks for one step are refused."""
    before, saved = _given(_ticks(shown.ticks or ())), _given(live.ticks) if live.out_of == out_of else {}
    if (live.value is not None and not saved) or (shown.mark and not before):
        raise _changed_since(live)
    ticks = []
    for step, tick in enumerate(asked):
        if tick != before.get(step) and saved.get(step) not in (before.get(step), tick):
            raise _changed_since(live, f"step {step + 1} of ", mark_text(saved.get(step)))
        ticks.append(saved.get(step) if tick == before.get(step) else tick)
    return tuple(ticks)


def _changed_since(live: Entry, part: str = "", value: str | None = None) -> BadInput:
    value = mark_text(live.value) if value is None else value
    now = f"given {value}" if value else "cleared"
    return BadInput(f"{part}Q. {live.number} of {live.student} has since been {now} {_ELSEWHERE}, and that stands")


def _remark(typed: str, saved: str, shown: str | None) -> str:
    remark = _plain(typed)
    if len(remark) > limits.REMARK_CHARACTERS:
        raise BadInput(f"a remark may have {limits.REMARK_CHARACTERS:,} characters, and this has {len(remark):,}")
    if shown is not None and saved not in (_plain(shown), remark):
        raise BadInput(f"the remark has since been changed in another tab, to `{saved[:80]}`, and that stands")
    return remark


def _plain(text: str) -> str:
    """The text without control characters, and with no space at the ends of its lines."""
    lines = (
        "".join(char for char in line if char >= " " and not "\ud800" <= char <= "\udfff")
        for line in text.expandtabs(1).splitlines()
    )
    return "\n".join(line.strip() for line in lines).strip()
