"""The form as it is understood: its givens, its steps, the book's answers beside ours, and the keys of its file."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from stepmark.authoring.answer import Verdict, judge_answer
from stepmark.authoring.condition import Condition, read_condition
from stepmark.authoring.problem import read_given
from stepmark.authoring.unknowns import Known
from stepmark.authoring.vocabulary import Constant
from stepmark.core.errors import Fault, Faults
from stepmark.files.yaml_writer import Inline, Keys, Value, yaml_text
from stepmark.workspace.forms.kind import filled
from stepmark.workspace.forms.wording import storable
from stepmark.workspace.problem.doubts import Doubt, Doubts
from stepmark.workspace.problem.fields import ConditionRow, Problem, SlipRow, problem_of
from stepmark.workspace.problem.givens import ReadGiven, bare, name_of, read_givens, shown_name
from stepmark.workspace.problem.steps import ReadStep, are_alike, grouped, names_in, read_steps, step_keys
from stepmark.workspace.problem.wording import file_text

_ASKING = re.compile(
    r"(?is)\b(?:find|calculate|determine|compute|estimate|obtain|what)\b(.*?)(?=\b(?:if|when|take|assume|given)\b|$)"
)
_STRESSES = ("N/mm^2", "kN/mm^2", "MPa", "GPa")
_judge = lru_cache(maxsize=256)(lambda question, givens, name, typed: judge_answer(question, dict(givens), name, typed))


@dataclass(frozen=True)
class Working:
    """`steps` has every row that is not blank, and `faults` says why the form cannot be written as a file yet.

    `doubts` has the reason why each of some givens, by its name, may not be safe to vary.
    """

    problem: Problem
    givens: Sequence[ReadGiven]
    steps: Sequence[ReadStep]
    conditions: Sequence[tuple[ConditionRow, str]] = ()
    books: Mapping[int, str] = field(default_factory=dict)
    faults: tuple[Fault, ...] = ()
    doubts: Mapping[str, Doubt] = field(default_factory=dict)

    @cached_property
    def usable(self) -> list[ReadStep]:
        """The steps up to the first that cannot be used."""
        broken = next((index for index, step in enumerate(self.steps) if not step.unknown), None)
        return list(self.steps[:broken])

    @property
    def constants(self) -> list[Constant]:
        """The usual constants that the steps use and no row gives."""
        return [usual for step in self.steps for usual in step.constants]

    @property
    def slips(self) -> list[SlipRow]:
        return [slip for slip in self.problem.slips if slip.name.strip() or slip.eq.strip()]

    @property
    def book_values(self) -> dict[str, str]:
        """The book's value of each given that varies."""
        return {given.name: given.value for given in self.givens if given.varies and given.value}

    @cached_property
    def system(self) -> str:
        """The working units. Stresses in members of millimetres are worked in newtons and millimetres."""
        if self.problem.system is not None:
            return self.problem.system
        units = [*(given.unit for given in self.givens), *(step.unit for step in self.usable)]
        in_millimetres = any(unit in _STRESSES for unit in units) and any(unit in ("mm", "mm^2") for unit in units)
        has_mass = any(part in unit for unit in units for part in ("kg", "J"))
        return "N-mm" if in_millimetres and not has_mass else "SI"

    def is_answer(self, step: ReadStep) -> bool:
        """Unless it is said otherwise: the last result, one that the wording asks for, and one that the book gives."""
        if step.row.answer is not None:
            return step.row.answer
        asked, title = " ".join(_ASKING.findall(self.problem.text)), step.title.lower()
        # "Find the final temperature" does not ask for a step that is titled "Temperature".
        for longer in (other.title for other in self.steps if title and f" {title}" in other.title.lower()):
            asked = re.sub(f"(?i){re.escape(longer)}", "", asked)
        # Of two results with one title, the later is the one that is asked for.
        is_latest = step is next(other for other in reversed(self.steps) if other.title.lower() == title)
        by_title = title and is_latest and re.search(rf"(?i)\b{re.escape(title)}s?\b", asked)
        letters = step.unknown.replace("_", "")
        by_name = len(letters) > 1 and not letters.islower() and letters in re.findall(r"\w+", asked.replace(".", ""))
        is_asked = not step.row.filed and (by_title or by_name)
        return step is self.steps[-1] or bool(is_asked or self.books.get(step.row.key))

    @cached_property
    def unproved(self) -> list[ReadStep]:
        """The answers that have no book's answer, and lead to no result that has one."""
        proved: set[str] = set()
        for step in reversed(self.usable):
            if step.unknown in proved or self.books.get(step.row.key):
                proved |= {step.unknown, *names_in(step.eq)}
        return [step for step in self.usable if self.is_answer(step) and step.unknown not in proved]

    @cached_property
    def bare_text(self) -> str:
        """A file of the givens and the usable steps alone, which can be solved while the rest is half typed."""
        steps: list[Keys] = [
            {key: value for key, value in step_keys(group).items() if key != "figure"} | {"marks": 0 if index else 1}
            for index, group in enumerate(grouped(self.usable))
        ]
        keys = self._statement({}) | filled(marks=1, steps=steps)
        return storable(yaml_text(keys | {"text": str(keys.get("text", "-")).replace("{{ figure }}", "the figure")}))

    @property
    def trial_text(self) -> str:
        """The bare file with the form's answers and conditions."""
        keys = self.keys()
        return self.bare_text + storable(yaml_text(filled(answers=keys.get("answers"), require=keys.get("require"))))

    def doubt_text(self, given: ReadGiven) -> str:
        """Why a given is in doubt, and what is done about it. That no step uses it waits for the book's answer."""
        doubt = self.doubts.get(given.name)
        if not doubt or (doubt.early and not self.books.get(self.steps[-1].row.key)):
            return ""
        state = f"stays {given.row.amount} for all, since" if given.held else "varies, though"
        return ". ".join(filter(None, (f"`{shown_name(given.name)}` {state} {doubt.cause}", doubt.advice)))

    def verdict(self, step: ReadStep, typed: str = "") -> Verdict | None:
        """How the book's answer for a step compares with ours, if it has one."""
        if not (typed := typed or self.books.get(step.row.key, "")) or step not in self.usable:
            return None
        verdict: Verdict = _judge(self.bare_text, tuple(self.book_values.items()), step.unknown, typed)
        return verdict

    def _statement(self, unread: Mapping[str, str]) -> Keys:
        given: Keys = {given.name: given.keys for given in self.givens}
        for usual in self.constants:
            given[usual.name] = Inline(filled(value=bare(usual.value), unit=usual.unit, implied=True))
        given |= {name: typed for name, typed in unread.items() if name not in given}
        text = file_text(self.problem, {given.row.key: given.name for given in self.givens})
        return filled(text=text, system=None if self.system == "SI" else self.system, given=given)

    def keys(self) -> Keys:
        """The form's own keys of the file. A row that cannot be read goes in as typed, so that it is not lost."""
        answers = [step for step in self.usable if self.is_answer(step)]
        expected = dict(self._expected())
        stated = {given.name: given.value for given in self.givens if given.row.in_example and given.value}
        values = {name: bare(value) for name, value in (stated | self.book_values).items()}
        read = {given.row.key for given in self.givens}
        unread = {name_of(row) or f"unnamed{row.key}": row.amount for row in self.problem.givens if row.key not in read}
        statement = self._statement({name: typed for name, typed in unread.items() if typed.strip()})
        return statement | filled(
            steps=[step_keys(group) for group in grouped(self.steps)],
            answers=self._answers(answers),
            require=[text for _, text in self.conditions],
            mistakes=[Inline({"name": slip.name.strip(), "eq": slip.eq.strip()}) for slip in self.slips],
            examples=[{"given": Inline(values), "expect": Inline(expected)}] if expected else None,
            unproved=True if self.problem.needs_proof and self.unproved else None,
        )

    def _expected(self) -> Iterator[tuple[str, Value]]:
        for step in self.usable:
            if step.row.filed_book:
                yield step.unknown, bare(step.row.filed_book)
            elif verdict := self.verdict(step):
                # What cannot be compared yet is kept as it was typed.
                yield step.unknown, bare(verdict.expect or self.books[step.row.key])

    def _answers(self, answers: Sequence[ReadStep]) -> Value | None:
        order = self.problem.filed_answers
        answers = sorted(answers, key=lambda step: order.index(step.unknown) if step.unknown in order else len(order))
        if any(step.row.accept.strip() for step in answers):
            return {step.unknown: Inline(filled(accept=bare(step.row.accept.strip()))) for step in answers}
        only_last = answers == self.usable[-1:] and not order
        return None if only_last or not answers else Inline([step.unknown for step in answers])


def work_out(values: Mapping[str, Any]) -> Working:
    """Understand the form's values. The page asks several things of the same values in a row, so the last are kept."""
    return _worked_out(json.dumps(values, sort_keys=True))


@lru_cache(maxsize=4)
def _worked_out(values: str) -> Working:
    problem, faults = problem_of(json.loads(values)), Faults()
    givens = read_givens(problem.givens, faults)
    known = [given.known for given in givens]
    # While a given cannot be read, the steps that use it have no fault of their own.
    steps = read_steps(problem.steps, known, problem.text, Faults() if faults.errors else faults)
    doubts = Doubts(problem, givens, steps).of_givens() if steps and not faults.errors else {}
    givens = [
        given.at_book_value() if given.name in doubts and given.can_be_held and not given.row.vary_anyway else given
        for given in givens
    ]
    working = Working(problem, givens, steps, doubts=doubts)
    working = replace(working, books=_books(working))
    known += [Known(usual.name, usual.unit) for usual in working.constants]
    known += [Known(step.unknown, step.unit) for step in working.usable]
    conditions = []
    is_whole = not faults.errors
    for row in (row for row in problem.conditions if row.typed.strip()):
        condition = Condition(row.filed, "") if row.filed else read_condition(row.typed, known)
        conditions.append((row, condition.text or row.typed.strip()))
        if condition.fault and is_whole:
            faults.add(row.place, condition.fault)
    if steps and not any(map(working.is_answer, steps)):
        faults.add(steps[-1].row.place, "tick at least one result as a final answer")
    return replace(working, conditions=conditions, faults=faults.found)


def _books(working: Working) -> dict[int, str]:
    """The book's answer for each step, by its key.

    One that came with the wording goes to the step that agrees with it, or else to the last of its kind.
    """
    books = {step.row.key: step.row.book.strip() for step in working.steps if step.row.book is not None}
    for typed in reversed(working.problem.book_answers):
        if not (amount := read_given(typed.rpartition("=")[2])) or typed in books.values():
            continue
        alike = [step for step in working.usable if not amount.unit or are_alike(amount.unit, step.unit)]
        free = [step for step in reversed(alike) if step.row.key not in books]
        agreeing = [step for step in free if (verdict := working.verdict(step, typed)) and verdict.agrees]
        if agreeing or (free and free[0] is alike[-1]):
            books[(agreeing or free)[0].row.key] = typed
    return books
