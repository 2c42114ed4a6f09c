"""A term's results as a workbook. Every figure is a formula, back to the marks by question and the settings."""

from __future__ import annotations

import io
import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from stepmark.core.errors import Fault
from stepmark.report.attainment import Attainment
from stepmark.report.settings import BOARD_HEADS, END_EXAM, HEADS, MEAN, THEORY
from stepmark.report.term.board_columns import column_letters
from stepmark.report.term.calculation import HeadResult, added_shares, shares_in
from stepmark.report.term.grid import FIRST_ROW, HEADING_ROW, Grid, Value, ref, setting_is, span, styles_of
from stepmark.report.term.marks_sheet import TOTAL, MarksSheet, percent_formula, percent_of
from stepmark.report.term.pdf import note_text
from stepmark.report.term.results import Term, TermResults, full_marks
from stepmark.report.term.rules import HEAD_NAMES, HEADING, NOT_A_FORM, RULES, Part, settings_used
from stepmark.report.term.settings_sheet import SettingsSheet, own_or
from stepmark.spreadsheets.writer import new_workbook

_FIRST_TEST = 4
_BOARD_COLUMNS = {head: column for column, head in enumerate((*BOARD_HEADS, THEORY), 2)}
_END_EXAM_PERCENT = 2 + len(_BOARD_COLUMNS)
_TARGET, _TESTS_LEVEL, _ATTAINMENT = 1, 6, 10
_NOTE_WIDTH = 130


def term_workbook(term: Term, results: TermResults, warnings: Sequence[Fault]) -> bytes:
    file = io.BytesIO()
    with new_workbook(file, title=f"The term's results in {results.subject}") as book:
        _Workbook(book, term, results).write(warnings)
    return file.getvalue()


def _two_places(formula: str) -> str:
    return f"ROUND(ROUND({formula},9),2)"


def _weighted(first: str, second: str, weight: str) -> str:
    both = _two_places(f"({first}*(100-{weight})+{second}*{weight})/100")
    return f"IF(ISNUMBER({first}),IF(ISNUMBER({second}),{both},{first}),{second})"


class _Workbook:
    def __init__(self, book: Any, term: Term, results: TermResults) -> None:
        self.term, self.results, self.count, styles = term, results, len(results.students), styles_of(book)
        names = ("Mean of tests", "Analysis", "CO attainment", "PO attainment", "Settings")
        self.mean, self.analysis, self.outcomes, self.programme, settings = (Grid(book, styles, name) for name in names)
        self.settings = SettingsSheet(book, settings, results.settings)
        self.tests = [MarksSheet(Grid(book, styles, test.name), term, test) for test in term.tests]
        self.board, self.together, self.notes = (Grid(book, styles, name) for name in ("Board", "COs", "Notes"))
        self.students = [(student.id, student.name) for student in results.students]
        self.mean_column = _FIRST_TEST + len(self.tests)

    def write(self, warnings: Sequence[Fault]) -> None:
        for index, sheet in enumerate(self.tests):
            sheet.write(self.students, [student.scripts[index] for student in self.term.board.students])
        self._mean()
        self._board()
        self._analysis()
        self._together()
        self._outcomes()
        self._programme()
        self.notes.put(0, 0, "Notes, as they stood when this workbook was made", "title")
        self.notes.sheet.set_column(0, 0, _NOTE_WIDTH)
        for row, note in enumerate([*map(note_text, warnings)] or ["There is nothing to note."], 2):
            self.notes.put(row, 0, note, "wrapped")

    def _heading(self, grid: Grid, title: str) -> None:
        results, shown = self.results, self.results.settings
        grid.formula(0, 0, 'institute&""', shown["institute"], "title")
        grid.put(1, 0, title, "bold")
        grid.put(2, 0, f"Course: {results.subject}     Code: {results.code}")
        keys = [key for key in HEADING if key != "institute"]
        formula = "&".join(f'"{HEADING[key]}: "&{key}&"     "' for key in keys)
        grid.formula(3, 0, formula, "".join(f"{HEADING[key]}: {shown[key]}     " for key in keys), "plain")

    def _footing(self, grid: Grid, row: int, parts: Sequence[Part], signer: str = "Faculty member") -> None:
        """The settings that the sheet used, and room to sign."""
        used = zip(
            (rule for rule in RULES if rule.part in parts), settings_used(self.results.settings, *parts), strict=True
        )
        for rule, (label, words) in used:
            row += 1
            grid.formula(row, 0, f'"{label}: "&{self.settings.shown(rule)}', f"{label}: {words}", "quiet")
        grid.put(row + 1, 0, NOT_A_FORM, "quiet")
        grid.put(row + 5, 0, signer, "bold")
        grid.put(row + 5, 5, "Head of department", "bold")

    def _mean(self) -> None:
        grid, results, most = self.mean, self.results, f"({self.results.out_of:g})"
        self._heading(grid, f"Class tests and their mean ({MEAN})")
        passing = next(head.pass_mark for head in results.heads if head.head == MEAN)
        marks = f"Maximum marks: {results.out_of:g}     Minimum marks: "
        grid.formula(
            4, 0, f'"{marks}"&{self._pass_percent(MEAN)}*{results.out_of:g}/100', f"{marks}{passing:g}", "plain"
        )
        columns = [("Roll no.", 9), ("Enrolment no.", 14), ("Exam seat no.", 10), ("Name", 42)]
        columns += [(f"{name} {most}", 7) for name, _ in results.tests]
        grid.headings(HEADING_ROW, [*columns, (f"Average {most}", 9), ("Student's signature", 18)])
        grid.sheet.set_portrait()
        grid.sheet.freeze_panes(FIRST_ROW, 0)
        grid.sheet.repeat_rows(HEADING_ROW)
        for row, student in enumerate(results.students, FIRST_ROW):
            grid.sheet.set_row(row, max(21, 15 * math.ceil(len(student.name) / 40)))
            for column, text in enumerate((student.roll, student.enrolment, student.seat, student.name)):
                grid.put(row, column, text, "text")
            for column, (sheet, total) in enumerate(zip(self.tests, student.totals, strict=True), _FIRST_TEST):
                grid.formula(row, column, sheet.grid.at(row, TOTAL), total)
            totals, tests = span(row, _FIRST_TEST, self.mean_column - 1), len(self.tests)
            mean = f"ROUND(SUM({totals})/IF({setting_is('absent_in_mean', 'zero')},{tests},COUNT({totals})),9)"
            places = f"IF({setting_is('rounding', 'nearest')},0,2)"
            rounded = f"IF({setting_is('rounding', 'up')},ROUNDUP({mean},0),ROUND({mean},{places}))"
            formula = f'IF(COUNT({totals})+COUNTIF({totals},"AB")<{tests},"",IF(COUNT({totals})=0,"AB",{rounded}))'
            grid.formula(row, self.mean_column, formula, student.mean, "result")
            grid.put(row, self.mean_column + 1, "", "text")
        row = FIRST_ROW + self.count
        grid.put(
            row + 1, 0, "AB is absent. The sheet Notes says why a cell is empty, or a number has two names.", "quiet"
        )
        self._footing(grid, row + 1, ["mean"])

    def _board(self) -> None:
        grid, out_of = self.board, self.settings.cells[f"out_of.{END_EXAM}"]
        grid.list_students("The board's marks", "Type a mark or AB. The full marks are under Settings.", self.students)
        heads = ((HEAD_NAMES.get(head, head), 11) for head in _BOARD_COLUMNS)
        grid.headings(HEADING_ROW, [("Number", 13), ("Name", 36), *heads, ("End exam, %", 11)])
        for head in BOARD_HEADS:
            grid.allow_marks(_BOARD_COLUMNS[head], self.count, own_or(self.settings.cells[f"out_of.{head}"], "1000"))
        for row, student in enumerate(self.results.students, FIRST_ROW):
            for head in BOARD_HEADS:
                grid.put(row, _BOARD_COLUMNS[head], student.heads[head], "typed")
            end, mean = ref(row, _BOARD_COLUMNS[END_EXAM]), self.mean.at(row, self.mean_column)
            formula = f'IF({end}="AB","AB",IF(AND(ISNUMBER({end}),{mean}<>""),ROUND({end}+N({mean}),9),""))'
            grid.formula(row, _BOARD_COLUMNS[THEORY], formula, student.heads[THEORY])
            absent = f'IF(AND({end}="AB",{setting_is("absent_in_attainment", "zero")}),0,"")'
            mark = student.heads[END_EXAM]
            percent: Value = 0 if mark and self.term.spec.absent_in_attainment == "zero" else None
            if isinstance(mark, float):
                percent = 100 * mark / self.term.board.out_of[END_EXAM]
            formula = f"IF(ISNUMBER({end}),{percent_formula(end, out_of)},{absent})"
            grid.formula(row, _END_EXAM_PERCENT, formula, percent, "decimals")

    def _pass_percent(self, head: str) -> str:
        return own_or(self.settings.cells[f"pass_percents.{head if head in HEADS else MEAN}"], "pass_percent")

    def _analysis(self) -> None:
        """Every head has a row, so that marks which are typed in later are analysed too."""
        grid, results, tests = self.analysis, self.results, [name for name, _ in self.results.tests]
        self._heading(grid, "Result analysis")
        figures = ("Out of", "Pass mark", "Lowest", "Highest", "Appeared", "Passed", "% passed", "% with high marks")
        columns = [("Sr. no.", 6), ("Course code", 10), ("Course", 32), ("Passing head", 25)]
        grid.headings(HEADING_ROW, [*columns, *((name, 10) for name in figures)])
        marks = {head: self.mean.down(column, self.count) for column, head in enumerate((*tests, MEAN), _FIRST_TEST)}
        marks |= {head: self.board.down(_BOARD_COLUMNS[head], self.count) for head in HEADS[1:]}
        full = dict.fromkeys(marks, f"{results.out_of:g}")
        full |= {head: own_or(self.settings.cells[f"out_of.{head}"], '""') for head in BOARD_HEADS}
        full[THEORY] = f"{results.out_of:g}+{self.settings.cells[f'out_of.{END_EXAM}']}"
        known, out_of = {head.head: head for head in results.heads}, full_marks(self.term)
        for row, (head, cells) in enumerate(marks.items(), FIRST_ROW):
            grid.put(row, 0, row - HEADING_ROW, "number")
            for column, text in enumerate((results.code, results.subject, HEAD_NAMES.get(head, head)), 1):
                grid.put(row, column, text, "text")
            most, passing, appeared = ref(row, 4), ref(row, 5), ref(row, 8)
            grid.formula(row, 4, full[head], out_of.get(head))
            pass_mark = out_of[head] * float(self.term.pass_percent(head)) / 100 if head in out_of else None
            grid.formula(row, 5, f'IF(ISNUMBER({most}),ROUND({most}*{self._pass_percent(head)}/100,9),"")', pass_mark)
            high = _reaching(cells, f"ROUND({most}*high_percent/100,9)")
            percents = (f"ROUND(ROUND(100*{count}/{appeared},9),0)" for count in (ref(row, 9), high))
            formulas = (f"MIN({cells})", f"MAX({cells})", f"COUNT({cells})", _reaching(cells, passing), *percents)
            for column, (formula, value) in enumerate(zip(formulas, _figures(known.get(head)), strict=True), 6):
                grid.formula(row, column, f'IF(AND(ISNUMBER({most}),COUNT({cells})>0),{formula},"")', value)
        row = FIRST_ROW + len(marks)
        grid.put(row + 1, 0, "Absentees are left out. A mark that is just at a cut-off reaches it.", "quiet")
        self._footing(grid, row + 1, ["mean", "analysis"], "Academic co-ordinator")

    def _together(self) -> None:
        grid, term = self.together, self.term
        about = "Each student's percentage in an outcome, with their marks added over the tests."
        grid.list_students("Course outcomes by student", about, self.students)
        outcomes = [outcome.outcome for outcome in self.results.outcomes]
        grid.headings(HEADING_ROW, [("Number", 13), ("Name", 36), *((f"{name} %", 9) for name in outcomes)])
        for row, student in enumerate(term.board.students, FIRST_ROW):
            sat = zip(term.tests, student.scripts, strict=True)
            shares = added_shares(shares_in(test, script, term.spec, term.settings) for test, script in sat)
            for column, outcome in enumerate(outcomes, 2):
                sheets = [(sheet.grid, sheet.outcomes[outcome]) for sheet in self.tests if outcome in sheet.outcomes]
                sums = ("+".join(test.at(row, at + offset) for test, at in sheets) or "0" for offset in (0, 1))
                grid.formula(row, column, percent_formula(*sums), percent_of(shares.get(outcome)), "decimals")

    def _assessment(self, row: int, percents: str, target: str, result: Attainment) -> str:
        """A row's target, students assessed, those on target, their share and the level. Returns the level's cell."""
        grid, assessed, reached = self.outcomes, ref(row, 2), ref(row, 3)
        grid.formula(row, _TARGET, target, result.target)
        grid.formula(row, 2, f"COUNT({percents})", result.students)
        grid.formula(row, 3, _reaching(percents, ref(row, _TARGET)), result.reached)
        # Rounded down, so that a share just short of a cut-off never reads as reaching it.
        share = Fraction(1000 * result.reached // result.students, 10) if result.students else None
        grid.formula(row, 4, f'IF({assessed}>0,ROUNDDOWN(ROUND(100*{reached}/{assessed},9),1),"")', share)
        level = f"SUMPRODUCT(ISNUMBER(levels)*(ROUND(100*{reached}-levels*{assessed},9)>=0))"
        grid.formula(row, 5, f'IF({assessed}>0,{level},"")', result.level, "result")
        return ref(row, 5)

    def _outcomes(self) -> None:
        grid, outcomes = self.outcomes, self.results.outcomes
        self._heading(grid, "Attainment of course outcomes")
        counts = ("Target, %", "Assessed", "On target", "Share, %", "Level")
        levels = ("Level from the tests", "Level from the end exam", "Tests and end exam", "Survey", "Attainment")
        grid.headings(HEADING_ROW, [("Outcome, over the tests", 24), *((name, 12) for name in (*counts, *levels))])
        below = FIRST_ROW + len(outcomes) + 1
        for column, name in enumerate(("Each exam by itself", *counts)):
            grid.put(below, column, name, "heading")
        below += 1
        grid.put(below, 0, "End exam", "text")
        percents = self.board.down(_END_EXAM_PERCENT, self.count)
        end_level = self._assessment(below, percents, own_or("end_exam_target", "target"), self.results.end_exam)
        for index, outcome in enumerate(outcomes):
            row, name, levels_in_tests = FIRST_ROW + index, outcome.outcome, []
            grid.put(row, 0, name, "text")
            target = own_or(self.settings.cells[f"targets.{name}"], "target")
            together = self._assessment(row, self.together.down(2 + index, self.count), target, outcome.together)
            for sheet, result in zip(self.tests, outcome.tests, strict=True):
                if name in sheet.outcomes:
                    below += 1
                    grid.put(below, 0, f"{name} in {sheet.grid.name}", "text")
                    percents = sheet.grid.down(sheet.outcomes[name] + 2, self.count)
                    levels_in_tests.append(self._assessment(below, percents, ref(row, _TARGET), result))
            each = ",".join(levels_in_tests) or together
            mean = f'IF(COUNT({each})>0,{_two_places(f"AVERAGE({each})")},"")'
            tests, end, direct, survey = (ref(row, column) for column in range(_TESTS_LEVEL, _ATTAINMENT))
            cells = (
                (f"IF({setting_is('over_tests', 'levels')},{mean},{together})", outcome.tests_level),
                (end_level, outcome.end_exam_level),
                (_weighted(tests, end, "end_exam_weight"), outcome.direct),
                (own_or(self.settings.cells[f"survey.{name}"], '""'), outcome.survey),
                (f'IF(ISNUMBER({direct}),{_weighted(direct, survey, "survey_weight")},"")', outcome.attainment),
            )
            for column, (formula, value) in enumerate(cells, _TESTS_LEVEL):
                grid.formula(row, column, formula, value, "level" if column == _ATTAINMENT else "decimals")
        grid.put(
            below + 2, 0, "Where the tests or the end exam give an outcome no level, the other stands alone.", "quiet"
        )
        self._footing(grid, below + 2, ["outcomes"])

    def _programme(self) -> None:
        grid, results = self.programme, self.results
        self._heading(grid, "Attainment of programme outcomes")
        grid.put(4, 0, "The CO–PO matrix: 3 is high, 2 medium, 1 low, and an empty cell none.", "quiet")
        grid.headings(
            HEADING_ROW, [("Outcome", 16), ("Attainment", 12), *((name, 9) for name in results.programme)], 20
        )
        last = FIRST_ROW + len(results.outcomes)
        for row, outcome in enumerate(results.outcomes, FIRST_ROW):
            grid.put(row, 0, outcome.outcome, "text")
            grid.formula(row, 1, self.outcomes.at(row, _ATTAINMENT), outcome.attainment, "decimals")
            for column, strength in enumerate(results.matrix[outcome.outcome], 2):
                grid.put(row, column, strength or "", "typed")
        if results.outcomes:
            grid.allow_between((FIRST_ROW, 2, last - 1, len(results.programme) + 1), 0, 3)
            grid.put(last, 0, "PO attainment", "heading")
            grid.put(last, 1, "", "heading")
            for column, value in enumerate(results.programme.values(), 2):
                levels, mappings = (f"{name}{FIRST_ROW + 1}:{name}{last}" for name in ("B", column_letters(column)))
                mapped = f"SUMPRODUCT(ISNUMBER({levels})*ISNUMBER({mappings})*({mappings}>0))"
                total = f"SUMPRODUCT(--ISNUMBER({levels}),{mappings})"
                divisor = f"IF({setting_is('po_divisor', 'three')},3*{mapped},{total})"
                formula = f'IF({mapped}>0,{_two_places(f"SUMPRODUCT({levels},{mappings})/{divisor}")},"")'
                grid.formula(last, column, formula, value, "level")
        self._footing(grid, last + 1, ["outcomes", "programme"])


def _reaching(cells: str, cut: str) -> str:
    return f"SUMPRODUCT(ISNUMBER({cells})*({cells}>={cut}))"


def _figures(head: HeadResult | None) -> tuple[Value, ...]:
    if not (head and head.appeared):
        return (None,) * 6
    return head.lowest, head.highest, head.appeared, head.passed, head.pass_percent, head.high_percent
