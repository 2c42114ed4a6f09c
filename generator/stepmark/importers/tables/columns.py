"""Finding a table's headings, and what each of its columns holds."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from stepmark.importers.headings import heading_of
from stepmark.importers.table import Table, TableCell, TableRow
from stepmark.importers.tables.contents import checked, guessed, share
from stepmark.importers.tables.names import LETTERS, heading_count, heading_word, name_of
from stepmark.importers.values import level_of

_SAMPLE = 200
_ROW_LABEL = re.compile(r"(?i)\W*(?:q\w{0,7}\W*[0-9]*|[0-9]+|(?:option )?[a-h]|(?:correct )?ans(?:wer)?|solution)\W*")


@dataclass(frozen=True)
class Block:
    """The rows under one row of headings, at `line`, and the name of each column. With no such row `line` is 0.

    `titles` are the rows above it that belong to no block. `guessed` are the columns that were named by their cells.
    """

    headings: tuple[str, ...]
    names: tuple[str, ...]
    rows: tuple[TableRow, ...]
    line: int = 0
    titles: tuple[TableRow, ...] = ()
    guessed: frozenset[int] = frozenset()

    @property
    def has_questions(self) -> bool:
        return "question" in self.names

    def samples(self, column: int) -> list[str]:
        return [text for row in _body(self.rows) if (text := row.cell(column).text)]


def column_names(table: Table) -> tuple[str, ...]:
    """The name of each column of the table's first block of questions, or nothing."""
    return next((block.names for block in blocks_of(table) if block.has_questions), ())


def holds_questions(table: Table) -> bool:
    return bool(column_names(table))


def blocks_of(table: Table, before: Block | None = None) -> list[Block]:
    """The table, cut at each row of headings. Without any, it goes on from the block `before` it, if it fits that."""
    rows = tuple(row for row in table.rows if row.problem or any(cell.is_filled for cell in row.cells))
    if not rows:
        return []
    if labelled := _labelled_rows(rows) or _turned(rows):
        return [labelled]
    counts = [heading_count(row) for row in rows]
    starts = _question_starts(rows, counts) or _other_start(rows, counts)
    if not starts:
        return [_unheaded(rows, before)]
    blocks = [
        _headed(rows[start:end], rows[start - 1] if start else None) for start, end in pairwise((*starts, len(rows)))
    ]
    above = rows[: starts[0]]
    # Where headings are repeated for each page, the first questions may have been left without.
    if len(_body(above)) > 1 and (first := _unheaded(above, blocks[0])).has_questions and not first.guessed:
        return [first, *blocks]
    return [replace(blocks[0], titles=above), *blocks[1:]]


def _labelled_rows(rows: tuple[TableRow, ...]) -> Block | None:
    """A table whose headings run down its first column: Question, A, B, Answer, and then the next question's."""
    body = _body(rows)
    labels = [row.cell(0).text for row in body]
    if any(cell.text for row in body for cell in row.cells[2:]) or share(labels, _ROW_LABEL.fullmatch) < 0.9:
        return None
    if not any(name_of(label) == "answer" for label in labels[1:]):
        return None
    return Block(("", ""), ("serial", "question"), rows)


def _turned(rows: tuple[TableRow, ...]) -> Block | None:
    """A table of two columns that has rows such as Id, Question, Marks and Unit for each question, as one row each."""
    if any(cell.is_filled for row in rows for cell in row.cells[2:]):
        return None
    titles = tuple(takewhile(lambda row: not name_of(row.cell(0).text), rows))
    labels = [row.cell(0).text for row in rows[len(titles) :]]
    headings = tuple(dict.fromkeys(labels))
    names = tuple(map(name_of, headings))
    starts = [index for index, label in enumerate(labels) if label == labels[0]]
    spans = list(pairwise((*starts, len(labels))))
    if len(starts) < 2 or len(names) < 3 or names.count("question") != 1 or not all(headings):
        return None
    if any(len(set(labels[start:end])) < end - start for start, end in spans):
        return None
    turned = []
    for start, end in spans:
        own = rows[len(titles) + start : len(titles) + end]
        cells = {row.cell(0).text: row.cell(1) for row in own}
        problem = next((row.problem for row in own if row.problem), "")
        turned.append(TableRow(own[0].line, tuple(cells.get(heading, TableCell()) for heading in headings), problem))
    return _named(Block(headings, names, tuple(turned), turned[0].line, titles))


def _question_starts(rows: Sequence[TableRow], counts: Sequence[int]) -> list[int]:
    """The rows of headings that name a column of questions."""
    starts: list[int] = []
    for index, row in enumerate(rows):
        names = [name_of(cell.text) for cell in row.cells] if counts[index] else []
        # A lone "Questions" just above fuller headings is a title.
        if "question" not in names or (len(_texts(row)) == 1 and max(counts[index : index + 6]) > 1):
            continue
        if starts:
            column = [name_of(cell.text) for cell in rows[starts[-1]].cells].index("question")
            is_question = row.cell(column).text and not name_of(row.cell(column).text) and len(_texts(row)) > 4
            # A template has a row of advice under its headings.
            if is_question or (starts[-1] == index - 1 and counts[index] < counts[index - 1]):
                continue
        starts.append(index)
    return starts


def _other_start(rows: Sequence[TableRow], counts: Sequence[int]) -> list[int]:
    """Where the headings are, if none of them is Question: the row that names most, or one of words above numbers."""
    if best := max(counts[:50]):
        return [
            index
            for index, count in enumerate(counts)
            if count == best and _names(rows[index]) == _names(rows[counts.index(best)])
        ]
    body = _body(rows)
    if len(body) < 3 or not all(
        len(text) <= 30 and "?" not in text and not re.match("[0-9]", text) for text in _texts(body[0])
    ):
        return []
    for column, cell in enumerate(body[0].cells):
        below = [text for row in body[1:] if (text := row.cell(column).text)]
        if cell.text and below and (all(map(str.isdigit, below)) or (len(cell.text) > 1 and max(map(len, below)) == 1)):
            return [rows.index(body[0])]
    return (
        [rows.index(body[0])]
        if any(len(text) > 2 and not level_of(text) and name_of(text) for text in _texts(body[0]))
        else []
    )


def _names(row: TableRow) -> list[str]:
    return list(map(name_of, _texts(row)))


def _texts(row: TableRow) -> list[str]:
    return [cell.text for cell in row.cells if cell.text]


def _body(rows: Sequence[TableRow]) -> list[TableRow]:
    """A sample of the rows that show what the columns hold. A title or a heading has fewer cells than most."""
    rows = rows[:_SAMPLE]
    wide = [row for row in rows if len(_texts(row)) > 1]
    return wide if 3 * len(wide) >= len(rows) else [row for row in rows if not heading_of(" ".join(_texts(row)))]


def _named(block: Block) -> Block:
    body = _body(block.rows)
    columns = [[row.cell(index).text for row in body] for index in range(len(block.names))]
    headed = checked(list(block.names), block.headings, columns)
    names = guessed(headed, block.headings, columns)
    found = frozenset(index for index, name in enumerate(names) if name != headed[index] and name != "serial")
    return replace(block, names=tuple(names), guessed=found)


def _unheaded(rows: tuple[TableRow, ...], before: Block | None) -> Block:
    width = max(len(row.cells) for row in rows)
    own = _named(Block(("",) * width, ("",) * width, rows))
    if before and before.has_questions and len(before.names) == width:
        question = before.names.index("question")
        if own.has_questions and own.names.index("question") == question:
            return replace(before, rows=rows, line=0, titles=(), guessed=frozenset())
    return own


def _headed(rows: Sequence[TableRow], above: TableRow | None) -> Block:
    head, *body = rows
    headings = [
        " ".join((above.cell(index) if above and cell.merged == "above" else cell).text.split())
        for index, cell in enumerate(head.cells)
    ]
    names = list(map(name_of, headings))
    groups = list(_groups(head, names))
    if body and _is_second_row(body[0], names, groups):
        for index, cell in enumerate(body.pop(0).cells[: len(names)]):
            if cell.text:
                names[index] = _second_name(groups[index], cell.text)
                above_it = "CO" if names[index] == "co" and cell.text.isdigit() else headings[index]
                alone = names[index] in ("co", "level") and not cell.text.isdigit()
                headings[index] = cell.text if alone else f"{above_it} {cell.text}".strip()
    else:
        filled = [any(row.cell(index).text for row in body[:_SAMPLE]) for index in range(len(names))]
        spread = [index for index, group in enumerate(groups) if group == "options" and filled[index]]
        for letter, index in zip(LETTERS, spread if len(spread) > 1 else (), strict=False):
            names[index] = letter
        for index, cell in enumerate(head.cells):
            if cell.merged == "left" and groups[index] == "question" and filled[index]:
                names[index] = "question"
    return _named(Block(tuple(headings), tuple(_with_options(names, headings)), tuple(body), head.line))


def _groups(head: TableRow, names: Sequence[str]) -> Iterator[str]:
    """For each column, the name of its heading, or of the one to its left if it has none."""
    group = ""
    for cell, name in zip(head.cells, names, strict=True):
        group = name if cell.text else group
        yield group


def _is_second_row(row: TableRow, names: Sequence[str], groups: Sequence[str]) -> bool:
    """Whether the row goes on with the headings above it, as A B C D does under Options."""
    filled = [(index, cell.text) for index, cell in enumerate(row.cells[: len(names)]) if cell.text]
    return (
        bool(filled) and all(_is_under(groups[index], text) for index, text in filled) and not heading_of(filled[0][1])
    )


def _is_under(group: str, text: str) -> bool:
    """Whether the text is a heading that may stand under one of this name."""
    if group in ("options", "co") and re.fullmatch("[1-9]", heading_word(text)):
        return True
    name = name_of(text)
    if group in ("level", "marks") and level_of(text):
        return True
    return group in ("options", "") if name in LETTERS else bool(name) and group not in LETTERS


def _second_name(group: str, text: str) -> str:
    word = heading_word(text)
    if group == "options" and re.fullmatch("[1-9]", word):
        return LETTERS[int(word) - 1]
    if (group == "co" and word.isdigit()) or (group in ("level", "marks") and level_of(text)):
        return "co" if group == "co" else "level"
    return name_of(text) or group


def _with_options(names: list[str], headings: Sequence[str]) -> list[str]:
    """Settle the headings that name options only in a run: A, B, C; 1, 2, 3; or Answer 1, Answer 2."""
    words = list(map(heading_word, headings))
    for stem in ("", "answer", "ans", "a"):
        for signs in ("12345678", "abcdefgh"):
            run = [words.index(stem + sign) for sign in signs if stem + sign in words]
            # Two answers with no key beside them are the points of a model answer.
            least = 3 if stem and names.count("answer") <= len(run) else 2
            if "A" not in names and len(run) >= least and words[run[0]][-1] in "1a":
                for letter, index in zip(LETTERS, run, strict=False):
                    names[index] = letter
    if ",r,u,a," in f",{','.join(words)},":
        return ["level" if word in ("r", "u", "a") else name for word, name in zip(words, names, strict=True)]
    if (count := names.count("options")) > 1:
        letters = iter(LETTERS[:count])
        names = [next(letters, "") if name == "options" else name for name in names]
    # A column headed M or Q is no option.
    unbroken = next((letter for letter in LETTERS if letter not in names), "Z")
    return [
        ("marks" if word == "m" else "")
        if name in LETTERS and len(word) == 1 and (name > unbroken or unbroken < "C")
        else name
        for name, word in zip(names, words, strict=True)
    ]
