"""Sorting a block's rows into questions, the rows that go on with one, headings, and what is passed over."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

from stepmark.importers.draft import Source
from stepmark.importers.headings import heading_of, stated_outcome, under
from stepmark.importers.item_labels import label_of
from stepmark.importers.phrases import asks, is_closing, is_instruction, is_letterhead, is_or
from stepmark.importers.table import TableCell, TableRow
from stepmark.importers.tables.columns import Block
from stepmark.importers.tables.keys import number_in
from stepmark.importers.tables.names import LETTERS
from stepmark.importers.wording_tags import Tags

# What a merged cell says of each row that it covers.
_SHARED = ("subject", "topic", "unit", "co", "level", "type", "marks", "family")
_OF_A_QUESTION = ("marks", "co", "level", "type", "answer", "options", *LETTERS)
_TOTAL = re.compile(r"(?i)\W*(?:grand |sub-? ?)?total\b(?: (?:no\.? of )?(?:marks|questions))?[\W0-9]*")
_NOTE = re.compile(
    r"(?i)\W*(?:note|n\.b\.?|legend|abbreviations?)\s*[:–-]|\W*(?:[RUA]|[LK][1-6]|BT?L|CO)\s*[:=–-]\s*[A-Z]"
)
_PARTS = "the rows under it are taken as its parts"
_GOES_ON = "the row under it is taken as the rest of its wording"
_KEY_HEADING = re.compile(r"(?i)\W*(?:answers? ?keys?|answers|key)\W*")
_ANSWER = re.compile(r"(?i)\W*(?:correct )?(?:ans(?:wer)?|solution)\s*(?:[.:=–-]|$)")


@dataclass
class Record:
    """A question's row, with the `tags` of the headings above it and the rows below that hold `more` of its options.

    `parts` counts the lettered rows that were added to its wording, and `answer` comes from a list of answers.
    """

    row: TableRow
    tags: Tags
    more: list[TableRow] = field(default_factory=list)
    parts: int = 0
    answer: TableCell | None = None


@dataclass(frozen=True)
class PassedOver:
    """A row that holds no question. `why` says what it is instead."""

    line: int
    text: str
    why: str


def row_text(row: TableRow) -> str:
    return " ".join(" ".join(cell.text.split()) for cell in row.cells if cell.text)


class RowSorter:
    """Sorts the rows of one block. `tags` are those of the last heading, and go on into the next block."""

    def __init__(self, block: Block, tags: Tags) -> None:
        self.block, self.tags = block, tags
        self.records: list[Record] = []
        self.passed: list[PassedOver] = []
        self._question = block.names.index("question")
        self._open: Record | None = None
        self._in_key = False
        self._above: list[str] = []
        usual = [row for row in block.rows if self._cells(row, "serial", "marks", *LETTERS)]
        self._rows_are_wide = 2 * len(usual) >= len(block.rows)
        self._bare_options = set(self._unlabelled_options())
        for row in block.titles:
            self._pass(row, "title")
        for row, filled in zip(block.rows, self._filled_down(), strict=True):
            self._sort(row, filled)

    def _cells(self, row: TableRow, *names: str) -> list[TableCell]:
        """The row's filled cells in the columns of these names."""
        return [
            cell for cell, name in zip(row.cells, self.block.names, strict=False) if name in names and cell.is_filled
        ]

    def _unlabelled_options(self) -> Iterator[int]:
        """The lines of rows that stand four together under a numbered question, where its answer names one."""
        rows = self.block.rows
        for index, row in enumerate(rows):
            if not (self._cells(row, "serial") and (answers := self._cells(row, "answer"))):
                continue
            below = list(
                takewhile(lambda other: row_text(other) == other.cell(self._question).text, rows[index + 1 : index + 6])
            )
            if len(below) == 4 and answers[0].text in (*map(row_text, below), *"abcdABCD"):
                yield from (other.line for other in below)

    def _filled_down(self) -> Iterator[TableRow]:
        """The rows, with the tags that a cell above gives: one that is merged, or a unit that is named only once."""
        names, last = self.block.names, dict[int, TableCell]()
        shared = [index for index, name in enumerate(names) if name in _SHARED]
        once = {index for index in shared if names[index] == "unit" and self._names_each_once(index)}
        for row in self.block.rows:
            cells = [row.cell(index) for index in range(max(len(names), len(row.cells)))]
            for index in shared:
                if cells[index].text:
                    last[index] = cells[index]
                elif index in last and (cells[index].merged == "above" or index in once):
                    cells[index] = last[index]
            yield replace(row, cells=tuple(cells))

    def _names_each_once(self, column: int) -> bool:
        texts = [row.cell(column).text for row in self.block.rows]
        filled = list(filter(None, texts))
        # On Stepmark's own sheet, Unit is that of a numerical answer.
        return bool(texts and texts[0]) and len(set(filled)) == len(filled) and "tolerance" not in self.block.names

    def _pass(self, row: TableRow, why: str) -> None:
        text = row_text(row)
        whole = heading_of(text)
        headings = [whole] if whole else [found for cell in row.cells if (found := heading_of(cell.text))]
        for heading in headings:
            self.tags = under(self.tags, heading)
        self._above.append(text)
        self.passed.append(PassedOver(row.line, text or "a picture", "heading" if headings else why))
        self._open = None

    def _sort(self, row: TableRow, filled: TableRow) -> None:
        wording = " ".join(cell.text for cell in self._cells(row, "question"))
        serial = " ".join(cell.text for cell in self._cells(row, "serial"))
        tagged = bool(self._cells(row, *_OF_A_QUESTION))
        text = row_text(row)
        worded = [cell for cell in row.cells if cell.is_filled and not re.fullmatch(r"[0-9.]+", cell.text)]
        if self._is_in_key(row) or (self._open and self._continues(self._open, row, wording, serial)):
            return
        if not (wording or worded or row.problem):
            self._pass(row, "number")
        elif is_or(text) or _TOTAL.fullmatch(text) or (not serial and is_closing(text) and not asks(wording)):
            self._pass(row, "or" if is_or(text) else "footer")
        elif heading_of(wording or text) and not self._cells(row, "answer", *LETTERS):
            marks = "".join(cell.text for cell in self._cells(row, "marks"))
            alone = wording and not (marks and heading_of(f"{wording} {marks}"))
            self._pass(replace(row, cells=(TableCell(wording),)) if alone else row, "heading")
        elif not tagged and not asks(wording) and (heading := heading_of(serial)) and heading.chapter:
            self._pass(row, "heading")
        elif not wording and not self._cells(row, "question") and not row.problem:
            self._without_question(row, filled, len(worded))
        elif tagged or serial or row.problem or not wording:
            self._start(filled)
        elif is_instruction(wording) or is_letterhead(wording) or is_closing(text) or _NOTE.match(wording):
            self._pass(row, "footer" if self.records else "title")
        elif asks(wording) or label_of(wording) or len(worded) > 1 or not (self._rows_are_wide or self.block.guessed):
            self._start(filled)
        else:
            self._pass(row, "unasked")

    def _is_in_key(self, row: TableRow) -> bool:
        """Take a row of a list of answers, and give its answer to the question of its number."""
        texts = [cell.text for cell in row.cells if cell.text]
        if self.records and len(texts) == 1 and _KEY_HEADING.fullmatch(texts[0]):
            self._in_key = True
            self._pass(row, "heading")
        elif self._in_key and not heading_of(row_text(row)) and not asks(row_text(row)):
            asked = [
                record
                for record in self.records
                if [number_in(text) or text for text in texts[:1]]
                == [number_in(cell.text) or cell.text for cell in self._cells(record.row, "serial")]
            ]
            if len(texts) == 2 and len(asked) == 1:
                asked[0].answer = TableCell(texts[1])
            else:
                self._pass(row, "key")
        else:
            self._in_key = False
        return self._in_key

    def _without_question(self, row: TableRow, filled: TableRow, worded: int) -> None:
        text = row_text(row)
        is_footer = is_closing(text) or is_letterhead(text) or _NOTE.match(text) or is_instruction(text)
        if not is_footer and (len(self._cells(row, *LETTERS)) > 1 or (worded == 1 and asks(text))):
            # It is refused, so that the lecturer hears of a question that has slipped into another column.
            self._start(filled)
        else:
            self._pass(row, "footer" if is_footer else "empty")

    def _start(self, row: TableRow) -> None:
        self.tags, self._above = replace(self.tags, outcomes=stated_outcome(self._above) or self.tags.outcomes), []
        self._open = Record(row, self.tags, answer=row.answer)
        self.records.append(self._open)

    def _continues(self, record: Record, row: TableRow, wording: str, serial: str) -> bool:
        """Add the row to the question above it, if it holds an option, a part, the answer or a picture of that."""
        above = record.row.cell(self._question)
        if self._cells(row, "options") and (not wording or (wording == above.text and self._is_one_option(row))):
            record.more.append(row)
            return True
        filled = [index for index, cell in enumerate(row.cells) if cell.is_filled]
        if not wording and not serial and filled and not row.problem:
            names = {self.block.names[index] if index < len(self.block.names) else "" for index in filled}
            is_more = names <= {"answer", "solution"} and not is_closing(row_text(row))
            if is_more or not row_text(row) or (names <= set(LETTERS) and not self._cells(record.row, *LETTERS)):
                self._append(record, {index: row.cells[index] for index in filled})
                return True
        if not wording or (above.source and above.source.rich) or self.block.names.count("question") > 1:
            return False
        line = self._line_of(record, row, wording, serial)
        if line:
            cell = row.cell(self._question)
            is_plain = label_of(line) or _ANSWER.match(line) or row.line in self._bare_options
            joined = replace(
                cell, text=line, remark=cell.remark or (_PARTS if asks(wording) else "" if is_plain else _GOES_ON)
            )
            name_at = dict(enumerate(self.block.names))
            taken = (index for index in filled if name_at.get(index) not in ("serial", "question", "marks"))
            others = {
                index: row.cells[index]
                for index in taken
                if name_at.get(index) in ("answer", "solution")
                or not record.row.cell(index).is_filled
                or row.cells[index].pictures
            }
            self._append(record, {self._question: joined, **others})
        return bool(line)

    def _is_one_option(self, row: TableRow) -> bool:
        return not any(re.search(r"[\n|;]", cell.text) for cell in self._cells(row, "options"))

    def _stands_alone(self, record: Record, row: TableRow) -> bool:
        """Whether the row is a question of its own, though its wording may start with a label such as (a)."""
        if row.problem or self._cells(row, "id", "unit", "subject", "topic", "type", *LETTERS):
            return True
        if self._cells(record.row, "serial"):
            return False
        # With no numbers to tell, a row is like the one above if both have marks, or if it holds all its own parts.
        wording = row.cell(self._question).text
        has_parts = bool(re.search(r"(?i)[\s.?]\(?(?:b|ii)\)", wording)) and asks(wording)
        return has_parts or any(self._cells(row, name) and self._cells(record.row, name) for name in ("marks", ""))

    def _line_of(self, record: Record, row: TableRow, wording: str, serial: str) -> str:
        """The row as a further line of the record's wording, or nothing if it is a question of its own."""
        above = record.row.cell(self._question).text
        own_label = " ".join(cell.text for cell in self._cells(record.row, "serial"))
        # A row with tags of its own is a part only under a stem, and not under another lettered question.
        is_under_stem = not (re.search(r"(?i)(?<![a-z])[a-h]\W*$", own_label) or re.match(r"\(?[a-h]\)", above))
        tagged = self._cells(row, "marks", "co", "level")
        if self._stands_alone(record, row) or (tagged and not is_under_stem):
            return ""
        lettered = re.fullmatch(r"(?i)(?:option )?\(?([a-h])[.):]?", serial)
        text = f"{lettered[1]}) {wording}" if lettered else wording
        if _ANSWER.match(serial) or (not serial and _ANSWER.match(wording)):
            return f"Ans: {wording}" if serial else wording
        if serial and text == wording:
            return ""
        if (
            (label := label_of(text.lstrip("✓✔✅☑*\ufe0f ")))
            and label.kind in ("letter", "roman")
            and label.value == record.parts + 1
        ):
            record.parts += len(re.findall(r"(?i)(?:^|\s)\(?[a-h]\)", text)) or 1
            return " ".join((text, *(f"({cell.text.rstrip('Mm ')} marks)" for cell in self._cells(row, "marks")[:1])))
        is_cut = wording[0].islower() and not (label or tagged or above.endswith((".", "?"))) and self._rows_are_wide
        is_cut = is_cut and (not asks(wording) or wording.startswith(("and ", "also ", "hence ", "then ")))
        return wording if is_cut or row.line in self._bare_options else ""

    def _append(self, record: Record, additions: dict[int, TableCell]) -> None:
        cells = [record.row.cell(index) for index in range(max(len(record.row.cells), max(additions) + 1))]
        for index, added in additions.items():
            cells[index] = _joined(cells[index], added)
        record.row = replace(record.row, cells=tuple(cells))


def _joined(first: TableCell, second: TableCell) -> TableCell:
    if not first.is_filled:
        return second
    text = "\n".join(filter(None, (first.text, second.text)))
    sources: Sequence[Source] = [cell.source for cell in (first, second) if cell.source]
    source = None
    if len(sources) == 2 and sources[0].rich and sources[1].rich:
        source = replace(
            sources[0],
            text=text,
            rich=(*sources[0].rich, *sources[1].rich),
            files={**sources[0].files, **sources[1].files},
        )
    pictures = (*first.pictures, *second.pictures)
    return TableCell(text, source, first.problem or second.problem, first.remark or second.remark, pictures=pictures)
