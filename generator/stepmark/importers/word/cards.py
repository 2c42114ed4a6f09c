"""A table that holds one question from top to bottom: Stepmark's export, or rows named Question and Answer."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from stepmark.core.labels import letter
from stepmark.importers.line_text import text_in
from stepmark.importers.rich import Para, words
from stepmark.importers.values import level_of
from stepmark.importers.word.document import WordCell, WordRow
from stepmark.importers.word.entries import Entry, filled_cells, plain_entries
from stepmark.importers.wording_answers import opens_answer

_QUESTION = re.compile(r"(?i)q(?:ue(?:stion)?)?(?: text)?[ .]*(?:no\.? ?)?([0-9]{0,3})\W*")
_SERIAL = re.compile(r"(?i)(?:id|(?:sr?|sl|q|question)\W*(?:no|id))\W*")
_OPTION = re.compile(r"(?i)(?:option|choice)\W*(?:[a-h1-8]\W*)?|\(?[a-h][.)]?")
_TAG = re.compile(r"(?i)(?:marks?|co|btl?|bl|(?:bloom'?s? )?level|unit|module)\W*")


def card_entries(rows: Sequence[WordRow]) -> list[Entry]:
    """The table's question as it would be typed in paragraphs; or nothing, if it is no such table."""
    texts = [[_text(cell) for cell in row.cells] for row in rows]
    if len(rows) > 1 and len(texts[0]) == 3 and " · " in texts[0][1] and re.fullmatch(r"[0-9½]+ M", texts[0][2]):
        return list(_exported(rows, texts[0]))
    # A row has a name, its text, and at most a word that calls an option correct.
    if any(len(filled_cells(row.cells)) > 3 for row in rows):
        return []
    names = [_name(text) for text, *_ in texts]
    # The rows above the question, such as its Id and Marks, are its own.
    first = next(
        (
            index
            for index, name in enumerate(names[:4])
            if _QUESTION.fullmatch(name) and not "".join(texts[index][1:]).isdigit()
        ),
        0,
    )
    named = [text for text in names if _OPTION.fullmatch(text) or _TAG.fullmatch(text) or opens_answer(text)]
    if _QUESTION.fullmatch(names[first]) and len(named) * 2 >= len(rows) and len(filled_cells(rows[first].cells)) == 2:
        return list(_named_rows(rows, first))
    return []


def _text(cell: WordCell) -> str:
    return text_in(entry.block for entry in plain_entries(cell.blocks))


def _name(text: str) -> str:
    """A row's name, without the brackets and advice of a template: ((OPTION_A)), or ((MARKS)) (1/2/3...)."""
    found = re.match(r"\(\((\w+)\)\)", text)
    return found[1].replace("_", " ") if found else text


def _line(row: WordRow, text: str) -> Entry:
    return Entry(row.place, Para((words(text),)))


def _exported(rows: Sequence[WordRow], head: Sequence[str]) -> Iterator[Entry]:
    """Each variant is a question. The marks of its steps become words, as in a sheet that is imported again."""
    levels = [name for name in head[1].split(" · ") if name.isalpha() and level_of(name)]
    number = head[0].rpartition(".")[2]
    for index, row in enumerate(rows[1:]):
        label, marks = _text(row.cells[0]), _text(row.cells[-1])
        entries = [entry for cell in row.cells[1:2] for entry in plain_entries(cell.blocks)]
        is_variant = bool(entries) and bool(re.fullmatch("Variant [0-9]+", entries[0].text))
        if is_variant or not index:
            yield _line(row, f"Q.{number} [{', '.join((*levels, head[2].replace(' M', ' marks')))}]")
        yield from [_line(row, "Ans:")] if label else []
        yield from entries[is_variant:]
        yield from [_line(row, f"({marks})")] if marks and marks != head[2] else []


def _named_rows(rows: Sequence[WordRow], lead: int) -> Iterator[Entry]:
    """Tags go with the question's text, wherever their rows are. An option may be called correct in a third cell.

    Each question starts `lead` rows above its text.
    """
    rows = list(rows)
    for index in range(lead, len(rows)):
        if _QUESTION.fullmatch(_name(_text(rows[index].cells[0]))) and not _text(rows[index].cells[-1]).isdigit():
            rows.insert(index - lead, rows.pop(index))
    question: list[Entry] = []
    after: list[Entry] = []
    options = 0
    for row in rows:
        name, cells = _name(_text(row.cells[0])), filled_cells(row.cells[1:])
        entries = [entry for cell in cells[:1] for entry in plain_entries(cell.blocks)]
        if _SERIAL.fullmatch(name) and entries and entries[0].text.strip().isdigit() and question:
            question[0] = _line(row, f"Q.{entries[0].text.strip()[-3:]}")
        elif found := _QUESTION.fullmatch(name):
            yield from (*question, *after)
            question, after, options = [_line(row, f"Q.{found[1] or 0}"), *entries], [], 0
        elif _OPTION.fullmatch(name) and entries and isinstance(first := entries[0].block, Para):
            tick = " ✓" if re.fullmatch("(?i)correct|right|yes|true|✓", "".join(map(_text, cells[1:]))) else ""
            line = (words(f"{letter(options)}) "), *first.line, words(tick))
            after += (replace(entries[0], block=Para(line)), *entries[1:])
            options += 1
        elif _TAG.fullmatch(name) and entries:
            tag = f"[{name.strip(' :')}: {entries[0].text.strip()}]"
            # On a line of its own, a unit would be the heading of the next question.
            if question[1:] and isinstance(last := question[-1].block, Para):
                question[-1] = replace(question[-1], block=Para((*last.line, words(f"\t{tag}"))))
            else:
                question.append(_line(row, tag))
        elif opens_answer(name) and entries:
            after += (_line(row, f"{name.strip(' :.')}:"), *entries)
        elif entries:
            after.append(replace(_line(row, f"{name}: {entries[0].text}"), is_aside=True))
    yield from (*question, *after)
