"""What a table of a Word file is: a list of questions in columns, a frame that lays out a paper, or data."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from stepmark.importers.headings import heading_of
from stepmark.importers.item_labels import label_of
from stepmark.importers.line_text import text_in
from stepmark.importers.phrases import asks, introduces_questions, is_letterhead, is_or
from stepmark.importers.rich import Para, one_line, words
from stepmark.importers.table import Table, TableCell, TableRow
from stepmark.importers.tables.columns import Block, blocks_of
from stepmark.importers.tables.keys import listed_answers
from stepmark.importers.typed_text import formatted_source
from stepmark.importers.values import chapter_of
from stepmark.importers.word.cards import card_entries
from stepmark.importers.word.document import Paragraph, WordCell, WordRow, WordTable
from stepmark.importers.word.entries import Entry, filled_cells, paragraph_entries, plain_entries
from stepmark.importers.word.model_answers import is_model_answer, model_answer_entries
from stepmark.importers.word.unmarked import UNMARKED, answer_starts, with_answer
from stepmark.importers.wording_answers import opens_answer

_ONLY_LABELS = re.compile(r"(?i)\W*(?:q\w{0,7}\W*)?(?:[0-9]{1,3}\W*)?(?:[a-h]|[ivx]{1,4})?\W*")


def entries_of(blocks: Iterable[Paragraph | WordTable], files: Mapping[str, str]) -> Iterator[Entry]:
    in_model_answer, numbers = False, list[str]()
    for block in blocks:
        if isinstance(block, Paragraph):
            # The board repeats its letterhead on each page, in the middle of an answer.
            for entry in paragraph_entries(block):
                yield replace(entry, is_aside=True) if in_model_answer and is_letterhead(entry.text) else entry
        elif rows := [row for row in block.rows if filled_cells(row.cells)]:
            in_model_answer = is_model_answer(rows, after_one=in_model_answer)
            yield from model_answer_entries(rows, numbers) if in_model_answer else _table_entries(rows, files)


def _table_entries(rows: list[WordRow], files: Mapping[str, str]) -> Iterator[Entry]:
    if card := card_entries(rows):
        yield from card
        return
    plain = Table(tuple(_row(row, files) for row in rows))
    found = [block for block in blocks_of(plain) if block.has_questions]
    is_headed = any(block.line and block.names.index("question") not in block.guessed for block in found)
    if listed_answers(plain):
        yield from plain_entries([WordTable(tuple(rows))])
    elif (
        not is_headed
        and all(len(filled_cells(row.cells)) == 1 for row in rows)
        and (found or _has_tables(rows) or len(rows) < 3)
    ):
        yield from entries_of((inner for row in rows for cell in row.cells for inner in cell.blocks), files)
    elif not is_headed and _is_paper(plain.rows):
        yield from (entry for row in rows for entry in _as_lines(row))
    elif is_headed and (lists := _lists_by_unit(rows, found[0])):
        yield from lists
    elif is_headed or (found and _are_questions(plain.rows)):
        names = found[0].names
        joined = _with_continuations(rows, names.index("question"), names)
        read = [_row(row, files) for row in joined]
        if "answer" not in names:
            read = list(_with_unmarked_answers(joined, read, names.index("question"), files))
        yield Entry(rows[0].place, Para(()), table=Table(tuple(read)))
    elif unit := _unit_named(plain.rows):
        yield Entry(rows[0].place, Para((words(unit),)))
        yield from plain_entries([WordTable(tuple(rows))]) if rows[1:] else ()
    else:
        yield from plain_entries([WordTable(tuple(rows))])


def _lists_by_unit(rows: Sequence[WordRow], block: Block) -> list[Entry]:
    """The headings and lines of a table that has a row for each unit, with all its questions numbered in one cell."""
    if sorted(name for name in block.names if name != "serial") != ["question", "unit"] or block.titles:
        return []
    unit, question = block.names.index("unit"), block.names.index("question")
    entries = []
    for row in rows[1:]:
        if len(row.cells) < len(block.names):
            return []
        chapter = chapter_of(text_in(entry.block for entry in plain_entries(row.cells[unit].blocks)))
        lines = list(plain_entries(row.cells[question].blocks))
        numbered = [line for line in lines if line.label and line.label.kind in ("question", "number")]
        if not chapter.number or len(numbered) < 2 or numbered[0] is not lines[0]:
            return []
        entries += [Entry(row.place, Para((words(f"Unit {chapter.number}: {chapter.title}"),))), *lines]
    return entries


def _unit_named(rows: Sequence[TableRow]) -> str:
    """The unit's heading that a table holds, as its one row or among the cells of a letterhead; or nothing."""
    texts = [" ".join(cell.text.split()) for row in rows for cell in row.cells if cell.text]
    named = [
        index for index, text in enumerate(texts) if re.match(r"(?i)(?:unit|module|chapter)(?! name| title)", text)
    ]
    is_letterhead_table = any(re.match(r"(?i)(?:name of (?:the )?)?(?:subject|course|sem)", text) for text in texts)
    if len(named) != 1 or (rows[1:] and not is_letterhead_table):
        return ""
    start = named[0]
    candidates = (texts[start], " ".join(texts[start : start + 2])) if rows[1:] else (" ".join(texts),)
    return next((text for text in candidates if (heading := heading_of(text)) and heading.chapter), "")


def _with_unmarked_answers(
    rows: Sequence[WordRow], read: Sequence[TableRow], column: int, files: Mapping[str, str]
) -> Iterator[TableRow]:
    questions = [list(plain_entries(row.cells[column].blocks)) if column < len(row.cells) else [] for row in rows]
    for row, entries, start in zip(read, questions, answer_starts(questions), strict=True):
        if start is not None and sum(cell.is_filled for cell in row.cells) > 1:
            source = formatted_source([entry.block for entry in with_answer(entries[:start], entries[start:])], files)
            cell = TableCell(source.text, source, remark=UNMARKED)
            row = replace(row, cells=(*row.cells[:column], cell, *row.cells[column + 1 :]))
        yield row


def _has_tables(rows: Sequence[WordRow]) -> bool:
    return any(isinstance(block, WordTable) for row in rows for cell in row.cells for block in cell.blocks)


def _cell(cell: WordCell, files: Mapping[str, str]) -> TableCell:
    source = formatted_source([entry.block for entry in plain_entries(cell.blocks)], files)
    return TableCell(source.text, source if source.text else None, merged=cell.merged)


def _row(row: WordRow, files: Mapping[str, str]) -> TableRow:
    return TableRow(row.place, tuple(_cell(cell, files) for cell in row.cells))


def _wording(row: TableRow) -> str:
    """The row's longest cell."""
    return max((cell.text for cell in row.cells), key=len)


def _are_questions(rows: Sequence[TableRow]) -> bool:
    """Whether a table with no Question heading asks things. One that compares or defines has two columns of words."""
    if re.search(r"(?i)outcome|objective|will be able", " ".join(cell.text for cell in rows[0].cells)):
        return False
    wordy = [sum(len(cell.text.split()) > 2 for cell in row.cells) for row in rows]
    asking = sum(asks(_wording(row)) for row in rows)
    return sum(count > 1 for count in wordy) * 2 < len(rows) or asking >= 0.8 * len(rows)


def _is_paper(rows: Sequence[TableRow]) -> bool:
    """Whether the table sets out a paper: labels on the left, and parts, answers or "Attempt any" among them."""
    leads = [" ".join(cell.text for cell in row.cells[:3] if _ONLY_LABELS.fullmatch(cell.text)).strip() for row in rows]
    has_parts = sum(bool(re.search(r"(?i)(?<![a-z])[a-b]\W*$", lead)) for lead in leads) > 1
    has_number = any(re.search("[0-9]", lead) for lead in leads)
    has_answers = any(opens_answer(row.cells[0].text) for row in rows)
    has_groups = any(introduces_questions(_wording(row)) for row, lead in zip(rows, leads, strict=True) if lead)
    offering = sum(_are_options([cell.text for cell in row.cells if cell.text]) for row in rows)
    is_asking = sum(asks(_wording(row)) for row in rows) * 3 >= len(rows)
    return has_number and (offering * 3 >= len(rows) > 3 or ((has_parts or has_groups or has_answers) and is_asking))


def _are_options(texts: Sequence[str]) -> bool:
    """Whether a row's filled cells are letters and options by turns."""
    return len(texts) in (4, 8) and all(re.fullmatch(r"\(?[a-dA-D][.)]?", text) for text in texts[::2])


def _as_lines(row: WordRow) -> list[Entry]:
    """A row as it would be typed without a table: its labels before its text, and its tags after, each past a tab."""
    cells = [entries for cell in row.cells if (entries := list(plain_entries(cell.blocks)))]
    if _are_options(texts := [text_in(entry.block for entry in cell) for cell in cells]):
        options = (one_line(tuple(entry.block for entry in cell)) for cell in cells[1::2])
        return [
            Entry(row.place, Para((words(f"{name.strip('(.)')}) "), *line)))
            for name, line in zip(texts[::2], options, strict=True)
        ]
    labels: list[str] = []
    while len(cells) > 1 and _ONLY_LABELS.fullmatch(text := text_in(entry.block for entry in cells[0])):
        labels += (f"{name}) " for name in re.findall(r"(?i)(?:q\w*?\W*)?[0-9]+|[a-z]+", text))
        cells.pop(0)
    entries = [entry for cell in cells[:1] for entry in cell]
    for cell in cells[1:]:
        text = " ".join(text_in(entry.block for entry in cell).split())
        is_tag = len(text) < 20 and len(cell) == 1 and isinstance(cell[0].block, Para) and text.isascii()
        if is_tag and isinstance(first := entries[0].block, Para):
            entries[0] = replace(entries[0], block=Para((*first.line, words(f"\t{text}"))))
        else:
            entries += cell
    if labels and entries and isinstance(first := entries[0].block, Para):
        entries[0] = replace(entries[0], block=Para((words("".join(labels)), *first.line)), series="")
    return entries


def _with_continuations(rows: Sequence[WordRow], column: int, names: Sequence[str]) -> list[WordRow]:
    """The rows, with each that only goes on with a question joined to it: options, an answer, a picture or a table."""
    joined: list[WordRow] = []
    serial = names.index("serial") if "serial" in names else None
    for row in rows:
        filled = filled_cells(row.cells)
        texts = [text_in(entry.block for entry in plain_entries(cell.blocks)) for cell in filled]
        if len(filled) == 1 and is_or(texts[0]):
            continue
        above = joined[-1] if len(joined) > 1 and column < len(joined[-1].cells) else None
        if (
            above
            and above.cells[column].blocks
            and len(filled_cells(above.cells)) > 1
            and (_is_part(row, column, names) or _goes_on(row, texts, column, serial))
        ):
            blocks = list(above.cells[column].blocks)
            if _is_part(row, column, names):
                filled, texts = [row.cells[column]], [""]
            for cell, text in zip(filled, texts, strict=True):
                blocks += (
                    cell.blocks
                    if not (opens_answer(text) and len(text) < 10)
                    else [Paragraph(row.place, (words("Ans:"),))]
                )
            cells = (*above.cells[:column], WordCell(tuple(blocks)), *above.cells[column + 1 :])
            joined[-1] = WordRow(above.place, cells)
        else:
            joined.append(row)
    return joined


def _is_part(row: WordRow, column: int, names: Sequence[str]) -> bool:
    """Whether a merged cell gives the row the number of the one above, and it has no label or marks cell of its own."""
    if not 0 < column < len(row.cells) or not row.cells[column].blocks or names[0] != "serial":
        return False
    own = (cell.blocks for cell, name in zip(row.cells, names, strict=False) if name in ("marks", "answer", "A"))
    return all(cell.merged for cell in row.cells[:column]) and not any(own)


def _goes_on(row: WordRow, texts: Sequence[str], column: int, serial: int | None) -> bool:
    if opens_answer(texts[0]):
        return True
    if serial is None or (serial < len(row.cells) and row.cells[serial].blocks) or row.cells[0].blocks:
        return False
    labels = [label_of(text) for text in texts]
    if all(label and label.kind == "letter" for label in labels):
        return not any(map(asks, texts))
    is_alone = len(texts) == 1 and column < len(row.cells) and bool(row.cells[column].blocks)
    return is_alone and (texts[0].startswith("\ufffc") or texts[0][:1].islower() or _has_tables([row]))
