"""Writing the marks workbook: a row for each student, checked entries, and totals that stay live."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from stepmark.core.errors import Faults, Place, error
from stepmark.files.reading import shown_path
from stepmark.files.saving import save
from stepmark.records.manifest import Manifest, SectionRecord
from stepmark.records.marks import stamp
from stepmark.records.marks.columns import columns_of, edition_of, group_name, notes_of, section_name
from stepmark.records.marks.marks import Marks
from stepmark.records.marks.reading import combined
from stepmark.records.marks.scripts import Script, is_open
from stepmark.records.marks.sheet import FINISHED, Sheet
from stepmark.records.marks.store import Store
from stepmark.records.marks.totals import group_total, paper_total, section_total
from stepmark.records.marks.values import ABSENT, NO, SKIPPED, YES, Mark, Typed
from stepmark.spreadsheets.writer import CREATED, new_workbook, print_landscape, write_value

_RULES, _OUTCOMES, _MOST, _HEAD, _FIRST_ROW = 2, 3, 4, 5, 6
_FIRST_COLUMN = 3
_ROWS_FOR_SETS, _ROWS_FOR_SPARES = 120, 5
_HOW = (
    f"Type marks in halves. Leave a question that was not attempted empty, and type {ABSENT} for an absent student. "
    f"Under {FINISHED}, {NO} keeps a script out of the results, and {YES} puts it in."
)
_NOTES = "Notes when written"
_HOW_SETS = "For a set or spare paper, type the student's number, name and paper code in an empty row."


def write_workbook(manifest: Manifest, path: Path, marks: Marks | None = None) -> None:
    """Write a new workbook, empty unless `marks` are given. A file that is already there is never replaced."""
    if path.exists():
        raise error(Place(shown_path(path)), "this file is already there, and may have marks in it")
    save(path, workbook_bytes(marks, marks.revision) if marks else empty_workbook(manifest))


def empty_workbook(manifest: Manifest) -> bytes:
    marks = combined(manifest, Store(), Sheet(), Faults())
    return workbook_bytes(marks, marks.revision)


def is_as_written(data: bytes) -> bool:
    """Whether no other program has saved this workbook."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as book, book.open("docProps/core.xml") as properties:
            return properties.read(10_000).count(CREATED.isoformat().encode()) == 2
    except (zipfile.BadZipFile, KeyError):
        return False


def listed_scripts(marks: Marks) -> list[Script]:
    """The scripts that get a row. Unmarked, a dropped student has none, nor a paper whose students have their own."""
    taken = {script.paper.code for script in marks.scripts.all if script.added}
    return [
        script
        for script in marks.scripts.all
        if script.added or marks.of(script) or not (script.paper.dropped or script.paper.code in taken)
    ]


def workbook_bytes(marks: Marks, revision: int) -> bytes:
    data = io.BytesIO()
    with new_workbook(data, title="Marks") as book:
        _MarkSheet(book, marks).write(revision)
        if marks.set_aside:
            _write_set_aside(book, marks)
    return data.getvalue()


class _MarkSheet:
    """Writes the sheet. After the entries come the totals of either/or units and sections, the total and the stamp.

    Last come the column that says whether a script is finished, and notes on it.
    """

    def __init__(self, book: Any, marks: Marks) -> None:
        self.book, self.sheet, self.marks = book, book.add_worksheet("Marks"), marks
        self.exam, self.columns = marks.manifest.exam, columns_of(marks.manifest)
        self.scripts = listed_scripts(marks)
        self.at = {column.number: index for index, column in enumerate(self.columns, _FIRST_COLUMN)}
        units = [group for section in self.exam.sections if _has_units(section) for group in section.groups]
        self.after = _FIRST_COLUMN + len(self.columns)
        self.unit_at = {group: index for index, group in enumerate(units, self.after)}
        self.first_section = self.after + len(units)
        self.total = self.first_section + len(self.exam.sections)
        starts = (self.at[section.groups[0][0]] for section in self.exam.sections)
        self.finished = self.total + 2
        self.edges = {*starts, self.after, self.first_section, self.total, self.finished}
        papers = marks.manifest.students
        spares = _ROWS_FOR_SPARES if any(map(is_open, papers)) else 0
        self.empty_rows = _ROWS_FOR_SETS if any(paper.anonymous and not paper.spare for paper in papers) else spares
        self.last = _FIRST_ROW + len(self.scripts) + self.empty_rows - 1
        self._note = book.add_format({"font_size": 9, "valign": "vcenter"})
        self._formats: dict[tuple[int, bool, bool], Any] = {}

    def _format(self, column: int, *, head: bool = False, flagged: bool = False) -> Any:
        if (column, head, flagged) not in self._formats:
            style: dict[str, object] = {"border": 1, "border_color": "#A6A6A6", "valign": "vcenter"}
            # As text, a number keeps its zeros, and a name that is typed again cannot become a formula.
            style |= {"align": "center"} if column >= _FIRST_COLUMN else {"num_format": "@"}
            if column in self.edges:
                style |= {"left_color": "#000000"}
            if head or self.after <= column <= self.total:
                style |= {"bg_color": "#DDE5F0" if head else "#F2F2F2", "bold": head or column == self.total}
            if flagged:
                style |= {"bg_color": "#FFE699", "italic": True}
            self._formats[column, head, flagged] = self.book.add_format(style)
        return self._formats[column, head, flagged]

    def write(self, revision: int) -> None:
        self._headings()
        edition = edition_of(self.marks)
        for row, script in enumerate([*self.scripts, *[None] * self.empty_rows], _FIRST_ROW):
            values = self.marks.values(script) if script else {}
            self._entries(row, script, values)
            self._totals(row, self.marks.of(script) if script else {})
            if script:
                ids = {"": ""} | {question.number: question.id for question in script.paper.questions}
                asked = {number: (question, values.get(number)) for number, question in ids.items()}
                name = self.marks.owners.name(script.id) or script.name
                written = stamp.Stamp(revision, edition, script.id, script.paper.code, asked, name, script.answer_keys)
                self.sheet.write_string(row, self.total + 1, stamp.stamp_text(written))
                write_value(self.sheet, row, self.finished + 1, notes_of(self.marks, script), self._note)
        self._checks()
        self._page()

    def _headings(self) -> None:
        sheet, exam, book = self.sheet, self.exam, self.book
        title = "  ".join(filter(None, ("Marks:", exam.subject, exam.code, exam.session))).rstrip(":")
        sheet.write_string(0, 0, title, book.add_format({"bold": True, "font_size": 14}))
        sheet.write_string(1, 0, f"{_HOW} {_HOW_SETS}" if self.empty_rows else _HOW, book.add_format({"font_size": 9}))
        most = {column.number: column.marks for column in self.columns}
        heads = [(question.co, question.marks, question.number) for question in self.columns]
        heads += [("", sum(most[number] for number in group), f"Sum {group_name(group)}") for group in self.unit_at]
        heads += [("", section.marks, f"{section_name(section)} total") for section in exam.sections]
        heads += [("", exam.marks, "Total")]
        small = book.add_format({"align": "center", "font_size": 8, "shrink": True})
        for column, (outcome, marks, name) in enumerate(heads, _FIRST_COLUMN):
            write_value(sheet, _OUTCOMES, column, outcome, small)
            sheet.write_number(_MOST, column, marks, self._format(column, head=True))
            sheet.write_string(_HEAD, column, name, self._format(column, head=True))
            sheet.set_column(column, column, max(4.5, len(name) + 1))
        for column, name in enumerate(("Student No.", "Name", "Paper")):
            write_value(sheet, _MOST, column, "Out of" if name == "Paper" else "", self._format(column, head=True))
            sheet.write_string(_HEAD, column, name, self._format(column, head=True))
        sheet.write_string(_HEAD, self.total + 1, stamp.HEADING)
        sheet.write_string(_HEAD, self.finished, FINISHED, self._format(self.finished, head=True))
        sheet.write_string(_HEAD, self.finished + 1, _NOTES, book.add_format({"bold": True, "font_size": 9}))
        rule = book.add_format({"align": "center", "font_size": 9, "border": 1, "shrink": True})
        for section in exam.sections:
            first, last = self.at[section.groups[0][0]], self.at[section.groups[-1][-1]]
            if first < last:
                sheet.merge_range(_RULES, first, _RULES, last, "", rule)
                sheet.write_string(_RULES, first, _rule(section), rule)

    def _entries(self, row: int, script: Script | None, values: Mapping[str, Typed]) -> None:
        labels = (script.id, script.name, script.paper.code) if script else ("", "", "")
        flagged = {self.at[number] for number in self.marks.flagged(script)} if script else ()
        for column, value in enumerate((*labels, *(values.get(question.number, "") for question in self.columns))):
            write_value(self.sheet, row, column, value, self._format(column, flagged=column in flagged))
        write_value(self.sheet, row, self.finished, values.get("", ""), self._format(self.finished))

    def _totals(self, row: int, given: Mapping[str, Mark]) -> None:
        def put(column: int, formula: str, value: Mark | None) -> None:
            # The value is for viewers that do not calculate, such as Excel before editing is enabled.
            self.sheet.write_formula(row, column, formula, self._format(column), "" if value is None else value)

        for group, column in self.unit_at.items():
            cells = xl_range(row, self.at[group[0]], row, self.at[group[-1]])
            put(column, f'=IF(COUNT({cells})=0,"",SUM({cells}))', group_total(group, given))
        for column, section in enumerate(self.exam.sections, self.first_section):
            places = [self.unit_at.get(group) or self.at[group[0]] for group in section.groups]
            cells = xl_range(row, places[0], row, places[-1])
            best = f"SUM({cells})"
            if section.attempt < len(places):
                # LARGE fails when there are fewer marks than it is asked for.
                ranks = ",".join(str(rank + 1) for rank in range(section.attempt))
                best = f"IF(COUNT({cells})<={section.attempt},{best},SUMPRODUCT(LARGE({cells},{{{ranks}}})))"
            put(column, f'=IF(COUNT({cells})=0,"",{best})', section_total(section, given))
        entries = xl_range(row, _FIRST_COLUMN, row, self.after - 1)
        most = ":".join(xl_rowcol_to_cell(_MOST, column, True, True) for column in (_FIRST_COLUMN, self.after - 1))
        # Pasting gets past the check on entry. Text compares as more than any number, so it is caught too.
        words = "*".join(f'({entries}<>"{word}")' for word in (ABSENT, SKIPPED, ""))
        wrong = f"SUMPRODUCT((({entries}>{most})+({entries}<0))*{words})>0"
        unmarked = f'IF(COUNTIF({entries},"{ABSENT}")>0,"{ABSENT}","")'
        total = f"SUM({xl_range(row, self.first_section, row, self.total - 1)})"
        formula = f'=IF({wrong},"Check",IF(COUNT({entries})=0,{unmarked},{total}))'
        put(self.total, formula, paper_total(self.exam.sections, given))

    def _checks(self) -> None:
        red = self.book.add_format({"bg_color": "#FFC7CE", "font_color": "#9C0006"})
        for column, question in enumerate(self.columns, _FIRST_COLUMN):
            cell, most = xl_rowcol_to_cell(_FIRST_ROW, column), xl_rowcol_to_cell(_MOST, column, row_abs=True)
            word = f'OR({cell}="{ABSENT}",{cell}="{SKIPPED}")'
            valid = f"IF(ISNUMBER({cell}),AND({cell}>=0,{cell}<={most},MOD({cell}*2,1)=0),{word})"
            area = (_FIRST_ROW, column, self.last, column)
            message = f"Q. {question.number} is out of {question.marks:g}. Type a mark in halves, or {ABSENT}."
            rule = {"validate": "custom", "value": f"={valid}", "error_title": "Not a mark", "error_message": message}
            self.sheet.data_validation(*area, rule)
            flag = {"type": "formula", "criteria": f'=AND({cell}<>"",NOT({valid}))', "format": red}
            self.sheet.conditional_format(*area, flag)
        check = {"type": "cell", "criteria": "==", "value": '"Check"', "format": red}
        self.sheet.conditional_format(_FIRST_ROW, self.total, self.last, self.total, check)

    def _page(self) -> None:
        sheet = self.sheet
        sheet.set_column(0, 0, max([12, *(len(script.id) + 2 for script in self.scripts)]))
        sheet.set_column(1, 1, min(36, max([22, *(len(script.name) + 2 for script in self.scripts)])))
        sheet.set_column(2, 2, 8.5)
        sheet.set_column(self.total, self.total, 7.5)
        sheet.set_column(self.total + 1, self.total + 1, None, None, {"hidden": True})
        sheet.set_column(self.finished, self.finished, 9)
        sheet.set_column(self.finished + 1, self.finished + 1, 24)
        sheet.freeze_panes(_FIRST_ROW, _FIRST_COLUMN)
        sheet.set_selection(_FIRST_ROW, _FIRST_COLUMN, _FIRST_ROW, _FIRST_COLUMN)
        sheet.ignore_errors({"number_stored_as_text": xl_range(0, 0, self.last, self.total)})
        print_landscape(sheet, 1 + self.total // 50)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.repeat_rows(_MOST, _HEAD)
        sheet.repeat_columns(0, _FIRST_COLUMN - 1)
        sheet.set_footer("&CPage &P of &N")


def _has_units(section: SectionRecord) -> bool:
    return any(len(group) > 1 for group in section.groups)


def _rule(section: SectionRecord) -> str:
    if section.attempt >= len(section.groups):
        return "All count"
    if section.attempt == 1 and len(section.groups) == 2:
        return " or ".join(map(group_name, section.groups))
    return f"Best {section.attempt} of {len(section.groups)}"


def _write_set_aside(book: Any, marks: Marks) -> None:
    sheet, bold = book.add_worksheet("Set aside"), book.add_format({"bold": True})
    sheet.write_string(0, 0, "These marks are for students or questions that are no longer in the exam. None counts.")
    sheet.write_row(2, 0, ("Given to", "Number", "Question", "Mark", "Name"), bold)
    sheet.set_column(4, 4, 28)
    sheet.set_column(0, 0, 16)
    sheet.set_column(2, 2, 36)
    for row, entry in enumerate(marks.set_aside, 3):
        for column, value in enumerate((entry.student, entry.number, entry.question, entry.mark, entry.name)):
            write_value(sheet, row, column, "" if value is None else value)
