"""A test's sheet in the term's workbook: its marks by question, and formulas for totals and outcomes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction

from stepmark.core.labels import outcomes_in
from stepmark.records.marks.marks import numbers_of
from stepmark.records.marks.scripts import Script
from stepmark.records.marks.totals import counted_groups, group_total
from stepmark.records.marks.values import Mark
from stepmark.report.attainment import Share, outcomes_of
from stepmark.report.term.calculation import script_or_stand_in, shares_in, total_in
from stepmark.report.term.class_tests import ClassTest
from stepmark.report.term.grid import FIRST_ROW, HEADING_ROW, Grid, ref, setting_is, span
from stepmark.report.term.results import Term

_STATE, TOTAL, _FIRST_MARK = 2, 3, 4
_ABOUT = "Change a mark, or type AB. An unfinished script is left out until that word is cleared."


def percent_of(share: Share | None) -> Fraction | None:
    return 100 * share[0] / share[1] if share else None


class MarksSheet:
    """After the marks come three columns for each outcome, then each answer's total, and then its weight.

    An answer is a group of sub-questions. Its weight is 1 if it counts and 0 if it is an extra one. The answers
    that a student owes are shared by those left unanswered.
    """

    def __init__(self, grid: Grid, term: Term, test: ClassTest) -> None:
        self.grid, self._term, self._test = grid, term, test
        self._marks = {number: column for column, number in enumerate(numbers_of(test.marks.manifest), _FIRST_MARK)}
        first, outcomes = _FIRST_MARK + len(self._marks), outcomes_of(test.marks.manifest)
        # The column of each outcome's marks gained. Those possible and the percentage follow it.
        self.outcomes = {outcome: first + 3 * index for index, outcome in enumerate(outcomes)}
        self._groups = [group for section in test.exam.sections for group in section.groups]
        self._totals = first + 3 * len(outcomes)
        self._weights = self._totals + len(self._groups)

    def write(self, students: Sequence[tuple[str, str]], scripts: Sequence[Script | None]) -> None:
        grid, test = self.grid, self._test
        grid.list_students(f"{test.name}: {test.folder.resolve().name}", _ABOUT, students)
        headings = [("Number", 13), ("Name", 36), ("Script", 11), ("Total", 7), *((name, 5.5) for name in self._marks)]
        headings += [(f"{name} {part}", 8) for name in self.outcomes for part in ("gained", "out of", "%")]
        headings += [(f"{'+'.join(group)} {part}", 8) for part in ("marks", "weight") for group in self._groups]
        grid.headings(HEADING_ROW, headings)
        # The working of which answers count is folded away.
        grid.sheet.set_column(self._totals, len(headings) - 1, 8, None, {"level": 1, "hidden": True})
        grid.put(HEADING_ROW - 1, TOTAL, test.exam.marks, "number")
        for question in script_or_stand_in(test, None).paper.questions:
            column = self._marks[question.number]
            grid.put(HEADING_ROW - 1, column, question.marks, "number")
            grid.allow_marks(column, len(scripts), f"{question.marks:g}")
        for row, script in enumerate(scripts, FIRST_ROW):
            marks = test.marks.of(script) if script else {}
            state = test.marks.state(script) if script else "not listed"
            grid.put(row, _STATE, state if state in ("unfinished", "not listed") else "", "typed")
            for number, column in self._marks.items():
                grid.put(row, column, marks.get(number), "typed")
            self._answers(row, marks)
            self._total(row, script)
            self._outcomes(row, script)

    def _answers(self, row: int, marks: Mapping[str, Mark]) -> None:
        first = self._totals
        for section in self._test.exam.sections:
            totals = span(row, first, first + len(section.groups) - 1)
            counted = counted_groups(section, marks)
            left = sum(group_total(group, marks) is None for group in section.groups)
            for column, group in enumerate(section.groups, first):
                cells, own = span(row, self._marks[group[0]], self._marks[group[-1]]), ref(row, column)
                total = group_total(group, marks)
                self.grid.formula(row, column, f'IF(COUNT({cells})>0,SUM({cells}),"")', total)
                # Of equals, the earlier in the paper counts.
                place = f"SUMPRODUCT(ISNUMBER({totals})*({totals}>{own}))+COUNTIF({span(row, first, column)},{own})"
                owed = f"MAX(0,{section.attempt}-COUNT({totals}))/({len(section.groups)}-COUNT({totals}))"
                weight = Fraction(section.attempt - len(counted), left) if total is None else int(group in counted)
                formula = f"IF(ISNUMBER({own}),IF({place}<={section.attempt},1,0),{owed})"
                self.grid.formula(row, column + len(self._groups), formula, weight)
            first += len(section.groups)

    def _total(self, row: int, script: Script | None) -> None:
        marks, state = span(row, _FIRST_MARK, _FIRST_MARK + len(self._marks) - 1), ref(row, _STATE)
        totals, weights = (span(row, first, first + len(self._groups) - 1) for first in (self._totals, self._weights))
        absent = f'OR(COUNTIF({marks},"AB")>0,AND({state}="not listed",{setting_is("not_listed", "absent")}))'
        total = f'IF(COUNT({marks})>0,SUMPRODUCT({totals},{weights}),IF({absent},"AB",""))'
        value = total_in(self._test, script, self._term.spec)
        self.grid.formula(row, TOTAL, f'IF({state}="unfinished","",{total})', value, "result")

    def _outcomes(self, row: int, script: Script | None) -> None:
        """Each row has formulas of its own, since a number's outcome may differ between papers."""
        paper, total = script_or_stand_in(self._test, script), ref(row, TOTAL)
        shares = shares_in(self._test, script, self._term.spec, self._term.settings)
        weights = {number: column for column, group in enumerate(self._groups, self._weights) for number in group}
        attempted, absent_is_zero = setting_is("basis", "attempted"), setting_is("absent_in_attainment", "zero")
        for outcome, column in self.outcomes.items():
            questions = [
                (ref(row, self._marks[question.number]), ref(row, weights[question.number]), f"{question.marks:g}")
                for question in paper.paper.questions
                if outcome in outcomes_in(paper.sources[question.id].co)
            ]
            every = "+".join(f"N({mark})" for mark, _, _ in questions) or "0"
            counted = "+".join(f"N({mark})*{weight}" for mark, weight, _ in questions) or "0"
            tried = "+".join(f"COUNT({mark})*{most}" for mark, _, most in questions) or "0"
            owed = "+".join(f"{weight}*{most}" for _, weight, most in questions) or "0"
            enters = f'OR(ISNUMBER({total}),AND({total}="AB",{absent_is_zero}))'
            gained, possible = shares.get(outcome, (0, 0))
            self.grid.formula(row, column, f"IF(ISNUMBER({total}),IF({attempted},{every},{counted}),0)", gained)
            formula = f"IF(AND(ISNUMBER({total}),{attempted}),{tried},IF({enters},{owed},0))"
            self.grid.formula(row, column + 1, formula, possible)
            formula = percent_formula(ref(row, column), ref(row, column + 1))
            self.grid.formula(row, column + 2, formula, percent_of(shares.get(outcome)), "decimals")


def percent_formula(gained: str, possible: str) -> str:
    """Nine decimals take away the error of binary fractions, so that 8.4 of 14 meets a target of 60 %."""
    return f'IF(({possible})>0,ROUND(100*({gained})/({possible}),9),"")'
