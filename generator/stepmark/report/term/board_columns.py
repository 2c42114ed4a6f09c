"""Finding the table in a sheet of the board's marks, and what each of its columns holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from stepmark.core.errors import Place, error, listed
from stepmark.records.manifest import ExamRecord
from stepmark.report.settings import END_EXAM
from stepmark.spreadsheets.sheets import Row

_NUMBER = "(no|nos|num|number|id|code)?"
_NUMBERS = {
    "roll": f"(student|class)?roll{_NUMBER}|rno|(student|candidate)(no|number|id|code)|id(no|number)?|हजेरी(क्र|क्रमांक)",
    "enrolment": f"(student)?(enroll?(ment|ement)?|enrl?|prn|reg(istration)?){_NUMBER}|नोंदणी(क्र|क्रमांक)",
    "seat": f"(exam|board|msbte)?(seat|hallticket){_NUMBER}|exam(no|number)|(आसन|बैठक)(क्र|क्रमांक)",
    "bare": "no|number",
}
_NAME = "((student|candidate)s?)?(full)?name(of(the)?(student|candidate)s?)?|students?|candidates?|(विद्यार्थ्याचे)?नाव"
# The first that fits a heading is taken, so that PR-ESE is not the end exam. The mean of the tests is Stepmark's own.
_HEADS = {
    "": r"fa ?th|th fa|th pa|pa th|theory (fa|pa)|(?<!end )test|ct ?\d|ut ?\d|grade|percent(age)?|credits?|result$",
    "FA-PR": "fa ?pr|pr fa|pr pa|pa pr|practical (fa|pa)|term ?work|tw",
    "SA-PR": "sa ?pr|pr sa|pr ese|ese pr|practical (sa|ese)",
    "SLA": "sla|self learning",
    END_EXAM: "sa ?th|th sa|theory sa|ese|end ?(sem|semester|term|exam)|(term|semester|sem) end|(board|final) exam",
}
# Headings that are taken for the end exam only if nothing is more plainly it.
_VAGUE = ("theory|th|board|msbte|external", "marks?|obtained|score|total|गुण")
_BOUND = r"(max(imum)?|min(imum)?|out of|passing)( marks?)?"
_HEADING_ROWS = 50
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


@dataclass(frozen=True)
class Column:
    """A column of marks. `out_of` is what its heading says, if it does."""

    index: int
    heading: str
    out_of: float | None


@dataclass(frozen=True)
class Table:
    """The `rows` under a heading. `numbers` and `heads` are its columns by kind, and `title` is the text above it."""

    line: int
    title: str
    headings: tuple[str, ...]
    numbers: dict[str, int]
    name: int | None
    heads: dict[str, Column]
    rows: tuple[Row, ...]
    width: int


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def cell_of(row: Row, index: int | None) -> str:
    """A cell's text, with full-width signs made plain, and 101.0 as 101."""
    text = row.cells[index] if index is not None and index < len(row.cells) else ""
    return re.sub(r"^(\d+)\.0$", r"\1", text.translate(_FULL_WIDTH))


def _words(text: str) -> str:
    return " ".join(
        re.findall(r"[a-z\u0900-\u097f]+|\d+", re.sub(r"\b([a-z])\.(?=[a-z]\b)", r"\1", text[:300].lower()))
    )


def _has(pattern: str, text: str) -> bool:
    return bool(re.search(rf"(?<!\S)(?:{pattern})(?!\S)", _words(text)))


def _find(row: Row, pattern: str) -> int | None:
    bare = (_words(re.sub(r"\(.*\)", "", cell[:300])).replace(" ", "") for cell in row.cells)
    return next((index for index, word in enumerate(bare) if re.fullmatch(pattern, word)), None)


def names_course(text: str, exam: ExamRecord) -> bool:
    return any(name and f" {name} " in f" {_words(text)} " for name in (_words(exam.code), _words(exam.subject)))


def table_in(rows: Sequence[Row], exam: ExamRecord, file: str) -> Table | None:
    """The table under the first row that heads a column of students' numbers. Its heading may take several rows."""
    top = next((index for index, row in enumerate(rows[:_HEADING_ROWS]) if _numbers(row)), None)
    if top is None:
        return None
    row, numbers = rows[top], _numbers(rows[top])
    name = _find(row, _NAME)
    own = {*numbers.values(), *([] if name is None else [name])}
    end = top + 1
    while end < min(len(rows), top + 5) and _continues_heading(rows[end], own):
        end += 1
    # A row above is part of the heading if it starts further right than the students, as a course's name does.
    start = top
    while start > max(0, top - 2) and any(rows[start - 1].cells) and not any(rows[start - 1].cells[: min(own) + 1]):
        start -= 1
    stacks = _stacks(rows[start:end], own)
    title = " ".join(cell for above in rows[:start] for cell in above.cells)
    heads = _heads(stacks, exam, Place(file, row.line))
    return Table(
        row.line,
        title,
        row.cells,
        numbers,
        name,
        heads,
        tuple(rows[end:]),
        max(len(row.cells) for row in rows[start:end]),
    )


def _numbers(row: Row) -> dict[str, int]:
    """The columns of students' numbers that a row heads. Beside another of them, "No." only counts the rows."""
    numbers = {kind: index for kind, pattern in _NUMBERS.items() if (index := _find(row, pattern)) is not None}
    if len(numbers) > 1 or sum(map(bool, row.cells)) == 1:
        numbers.pop("bare", None)
    return numbers


def _continues_heading(row: Row, own: set[int]) -> bool:
    labels = [_words(cell_of(row, index)) for index in own]
    return not own & set(row.unread) and all(not label or re.fullmatch(_BOUND, label) for label in labels)


def _stacks(rows: Sequence[Row], own: set[int]) -> dict[int, list[str]]:
    """Each column's headings from the top down. A merged cell is read only at its left, so it is carried across."""
    stacks: dict[int, list[str]] = {}
    rows = [row for row in rows if not any(re.match("min|pass", _words(cell_of(row, index))) for index in own)]
    before = [""] * len(rows)
    for index in range(max(len(row.cells) for row in rows)):
        cells = ["" if index in own else cell_of(row, index) for row in rows]
        first = next((depth for depth, cell in enumerate(cells) if cell), None)
        before = cells if first is None else before[:first] + cells[first:]
        if first is not None and not re.fullmatch(_BOUND, _words([cell for cell in before if cell][-1])):
            stacks[index] = [cell for cell in before if cell]
    return stacks


def _heads(stacks: dict[int, list[str]], exam: ExamRecord, place: Place) -> dict[str, Column]:
    columns = [Column(index, " ".join(stack), _out_of(stack)) for index, stack in stacks.items()]
    ours = [column for column in columns if names_course(column.heading, exam)]
    if not ours and exam.code.isdecimal():
        # What stands under the code of another course is not this one's.
        columns = [column for column in columns if not _has(r"\d{5,6}", column.heading)]
    found: dict[str, list[Column]] = {}
    unknown: list[Column] = []
    for column in ours or columns:
        head = _head(stacks[column.index])
        (unknown if head is None else found.setdefault(head, [])).append(column)
    if END_EXAM not in found:
        plain, vague = ([column for column in unknown if _has(words, column.heading)] for words in _VAGUE)
        plain = [column for column in plain if not _has("total", column.heading)]
        # Beside other heads, "Total" is their sum.
        if guessed := plain or ([] if found else vague or (unknown if ours else [])):
            found[END_EXAM] = guessed
    found.pop("", None)
    for head, alike in found.items():
        if alike[1:]:
            which = listed((f"{column_letters(column.index)} ({column.heading})" for column in alike), "or")
            advice = f"Head the right one `{f'{exam.code or exam.subject} {head}'.strip()}`"
            raise error(place, f"{head} could be in column {which}. {advice}")
    return {head: column for head, (column,) in found.items()}


def _head(stack: Sequence[str]) -> str | None:
    """The head that a column's headings name, going by the lowest that tell. "" is for a column of something else."""
    for depth in reversed(range(len(stack))):
        text = " ".join(stack[depth:])
        for head, pattern in _HEADS.items():
            if _has(pattern, text):
                return "" if "+" in text or "%" in text else head
    return None


def _out_of(stack: Sequence[str]) -> float | None:
    """The full marks in headings such as SA-TH (70), ESE /70, Max. 70, or a 70 in the row below."""
    before = r"^|[(\[/]|out of|max\w*\.?(?: marks)?:?|\b(?:th|pr|sla|ese)"
    pattern = rf"(?:{before})[\s-]*(\d{{2,3}})(?:\s*(?:m|marks))?\s*(?:[)\]]|$)"
    found = (re.search(pattern, cell[:300], re.IGNORECASE) for cell in stack)
    return next((float(match[1]) for match in found if match and int(match[1])), None)
