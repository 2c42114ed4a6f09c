"""Saying what was read from a class list, what was passed over, and what is wrong with it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from stepmark.core.errors import Fault, Place, counted, listed, some
from stepmark.load.class_list.options import Answer, row_spans, with_options
from stepmark.load.class_list.reading import Reading
from stepmark.load.class_list.rows import HEADING, TITLE, UNLIKE, Entry

_QUOTED_ROWS = 4


def account(reading: Reading) -> Iterator[str]:
    """What was read, and then each sheet and row that was not."""
    read = [f"`{sheet.name}` ({sheet.students})" for sheet in reading.sheets if not sheet.passed]
    sheets = f", sheet{'s' if read[1:] else ''} {listed(read)}" if reading.sheets[1:] else ""
    yield f"Read {counted(len(reading.students), 'student')} from {reading.file}{sheets}: {reading.source}."
    for sheet in reading.sheets:
        if sheet.passed:
            yield f"Passed over the sheet `{sheet.name}` ({sheet.passed})."
    for (_, reason), entries in _grouped(entry for entry in reading.entries if entry.passed).items():
        texts = list(dict.fromkeys(entry.text[:60] for entry in entries))
        shown = "; ".join(texts[:_QUOTED_ROWS]) + ("; …" if texts[_QUOTED_ROWS:] else "")
        yield f"Passed over {_rows(reading, entries)} ({reason})" + (
            "." if reason in (TITLE, HEADING) else f": {shown}"
        )


def faults(reading: Reading) -> Iterator[Fault]:
    """Why the list cannot be used as it is."""
    if reading.question:
        yield reading.question.fault
        return
    for entry in reading.students:
        if entry.fault:
            skip = [] if entry.number and "also on" not in entry.fault else [_row_option(reading, "skip-rows", [entry])]
            yield with_options(reading.place(entry), entry.fault, [*reading.other_numbers[:1], *skip])


def doubts(reading: Reading) -> Iterator[Fault]:
    """A warning for whatever may have been taken, or passed over, wrongly."""
    whole = Place(reading.file)
    yield from (Fault(whole, remark, warning=True) for remark in reading.remarks)
    for sheet in reading.sheets:
        if sheet.doubt:
            cause = f"the sheet `{sheet.name}` may hold students, but was not read: {sheet.passed}"
            read = [Answer("", "sheet", other.name) for other in reading.sheets if not other.passed or other is sheet]
            yield with_options(whole, cause, [" ".join(map(str, read))], warning=True)
    for (_, reason), entries in _grouped(entry for entry in reading.entries if entry.doubt).items():
        names = some([f"`{entry.text[:60]}`" for entry in entries])
        who = "students" if entries[1:] else "a student"
        cause = f"no paper for {_rows(reading, entries)} ({reason}), which may be {who}: {names}"
        yield with_options(whole, cause, [_row_option(reading, "keep-rows", entries)], warning=True)
    unusual = {"hidden in the sheet": [entry for entry in reading.students if entry.hidden]}
    unusual[UNLIKE] = [entry for entry in reading.students if entry.unusual]
    if any(entry.name for entry in reading.students):
        unusual["no name"] = [entry for entry in reading.students if not entry.name]
    for oddity, found in unusual.items():
        for entries in _grouped(found).values():
            cause = f"a paper is made for {_rows(reading, entries)} ({oddity})"
            yield with_options(whole, cause, [_row_option(reading, "skip-rows", entries)], warning=True)


def _grouped(entries: Iterable[Entry]) -> dict[tuple[str, str], list[Entry]]:
    groups = defaultdict(list)
    for entry in entries:
        groups[entry.sheet, entry.passed].append(entry)
    return groups


def _rows(reading: Reading, entries: Sequence[Entry]) -> str:
    lines = {entry.line for entry in entries}
    sheet = f" of `{entries[0].sheet}`" if reading.sheets[1:] else ""
    return f"row{'s' if len(lines) > 1 else ''} {some(row_spans(list(lines)))}{sheet}"


def _row_option(reading: Reading, option: str, entries: Sequence[Entry]) -> Answer:
    sheet = f"{entries[0].sheet}:" if reading.sheets[1:] else ""
    return Answer("", option, sheet + ",".join(row_spans([entry.line for entry in entries])))
