"""Reading a Word file's questions. Every paragraph ends in a question, a heading, or a warning that quotes it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, takewhile

from stepmark.core.errors import Fault, Place, located
from stepmark.importers.draft import Draft, place_of
from stepmark.importers.line_text import OBJECT, text_in
from stepmark.importers.phrases import describes, is_furniture
from stepmark.importers.rich import Grid, bare_text
from stepmark.importers.table import Found, TableCell
from stepmark.importers.tables.keys import matched, numbered_rows, unused_answers
from stepmark.importers.typed_text import formatted_source
from stepmark.importers.word.document import Document
from stepmark.importers.word.entries import Entry
from stepmark.importers.word.keys import Key, with_bracketed_answers, without_keys
from stepmark.importers.word.numbered import with_bare_numbers
from stepmark.importers.word.outline import Stretch, stretches
from stepmark.importers.word.package import open_package
from stepmark.importers.word.parts import separate_questions
from stepmark.importers.word.passages import Passage, without_passages
from stepmark.importers.word.tables import entries_of
from stepmark.importers.word.unmarked import UNMARKED, answer_starts, with_answer
from stepmark.importers.wording import read_wording
from stepmark.importers.wording_answers import has_answer
from stepmark.importers.wording_options import listed_in, unlabelled_in
from stepmark.importers.wording_tags import Habit, Tags, habits_of

_QUOTED = 3


def read_word(data: bytes, file: str) -> Found:
    with located(Place(file)):
        document = Document(open_package(data))
    entries, left_out = [], dict(document.left_out)
    for entry in entries_of(document.blocks, document.files):
        if is_furniture(entry.text):
            left_out.setdefault("page numbers, and rules of stars or dashes, are left out", entry.place)
        elif entry.is_aside:
            left_out.setdefault(f"rows named “{entry.text.partition(':')[0][:40]}” are not read", entry.place)
        else:
            entries.append(entry)
    entries, keys = without_keys(with_bare_numbers(entries))
    entries, passages = without_passages(entries)
    divided = [
        part
        for stretch in stretches(entries)
        for part in ([stretch] if stretch.passed_over or stretch.entries[0].table else separate_questions(stretch))
    ]
    divided = _with_unmarked_answers(_expecting_options(list(_with_counted_marks(with_bracketed_answers(divided)))))
    for passage in passages:
        _attach(passage, divided)
    found: Found = [*_apply_keys(divided, keys, document.files, file)]
    habits = habits_of([stretch.entries[0].text for stretch in filter(_is_question, divided)])
    for passed_over, group in groupby(divided, lambda stretch: stretch.passed_over):
        if passed_over:
            found.append(_passed_over([entry for stretch in group for entry in stretch.entries], file))
            continue
        for stretch in group:
            if table := stretch.entries[0].table:
                found.append(replace(table, tags=stretch.tags))
            else:
                found.append(_draft(stretch, habits, document.files, file))
    return found + [Fault(Place(file, place), what, warning=True) for what, place in left_out.items()]


def _is_question(stretch: Stretch) -> bool:
    return not stretch.passed_over and not stretch.entries[0].table


def _with_counted_marks(divided: Sequence[Stretch]) -> Iterator[Stretch]:
    """A heading's 2 × 5 = 10 is two questions of 5 marks, unless there are five under it."""
    for tags, group in groupby(divided, lambda stretch: stretch.tags):
        alike = list(group)
        if tags.factors and sum(map(_is_question, alike)) == tags.factors[1]:
            tags = replace(tags, marks=tags.factors[0])
        yield from (replace(stretch, tags=tags) for stretch in alike)


def _expecting_options(divided: list[Stretch]) -> list[Stretch]:
    """Where most of the questions under a heading list four things or have a letter for an answer, all are choices."""

    def offers(stretch: Stretch) -> bool:
        if any(re.fullmatch(r"(?i)\W*ans\w*\W*[a-d]\W*", entry.text) for entry in stretch.entries):
            return True
        blocks = [entry.block for entry in stretch.entries]
        listed = listed_in(blocks) or (unlabelled_in(blocks) if len(blocks) == 2 else None)
        return listed is not None and len(listed.items) == 4 and not describes(text_in(listed.stem))

    expecting: list[Stretch] = []
    for _, group in groupby(divided, lambda stretch: replace(stretch.tags, topic="")):
        alike = list(group)
        questions = list(filter(_is_question, alike))
        offering = sum(map(offers, questions))
        if offering > 3 and (offering * 2 > len(questions) or offering > 20):
            alike = [replace(stretch, tags=replace(stretch.tags, choices=True)) for stretch in alike]
        expecting += alike
    return expecting


def _attach(passage: Passage, divided: list[Stretch]) -> None:
    """Put the passage with each question that it serves. It is passed over if there is none."""
    after = [index for index, stretch in enumerate(divided) if stretch.entries[0].place >= passage.place]
    served = list(takewhile(lambda index: passage.first <= divided[index].number <= passage.last, after))
    for index in served:
        divided[index] = replace(divided[index], passage=passage.entries)
    if not served:
        divided.insert(after[0] if after else len(divided), Stretch(passage.entries, Tags(), passed_over=True))


def _with_unmarked_answers(divided: list[Stretch]) -> list[Stretch]:
    written = [index for index, stretch in enumerate(divided) if _is_question(stretch) and not stretch.tags.choices]
    divided = list(divided)
    for index, start in zip(written, answer_starts([divided[index].entries for index in written]), strict=True):
        if start is not None:
            entries = divided[index].entries
            divided[index] = replace(
                divided[index], entries=with_answer(entries[:start], entries[start:]), remark=UNMARKED
            )
    return divided


def _apply_keys(divided: list[Stretch], keys: Sequence[Key], files: Mapping[str, str], file: str) -> Iterator[Fault]:
    """Give each key's answers to the questions between it and the key before. Yields what could not be matched."""
    since = 0
    for key in keys:
        place = key.entries[0].place
        choices = all(len(text_in(entry.block for entry in answer)) == 1 for _, answer in key.answers)
        asked = [
            (index, line, number)
            for index, stretch in enumerate(divided)
            if since < stretch.entries[0].place <= place and not stretch.passed_over
            for line, number in _numbered(stretch, choices=choices)
        ]
        pairs = matched([number for number, _ in key.answers], [number for _, _, number in asked])
        given: dict[int, dict[int, tuple[Entry, ...]]] = {}
        for question, answer in pairs.items():
            index, line, _ = asked[question]
            given.setdefault(index, {})[line] = key.answers[answer][1]
        for index, answers in given.items():
            divided[index] = _answered(divided[index], answers, files)
        yield from unused_answers(Place(file, place), len(pairs), len(key.answers))
        since = place


def _numbered(stretch: Stretch, *, choices: bool) -> Iterator[tuple[int, int]]:
    """The place and number of the stretch's question, or of each in its table; with `choices`, if it has options."""
    if table := stretch.entries[0].table:
        yield from numbered_rows(table, choices=choices and not stretch.tags.choices)
    elif not choices or stretch.tags.choices or listed_in([entry.block for entry in stretch.entries]):
        yield stretch.entries[0].place, stretch.number


def _answered(stretch: Stretch, answers: Mapping[int, Sequence[Entry]], files: Mapping[str, str]) -> Stretch:
    """The stretch with a key's answers, which are given by their questions' places."""
    first = stretch.entries[0]
    if first.table:
        sources = {line: formatted_source([entry.block for entry in answer], files) for line, answer in answers.items()}
        table = first.table.with_answers({line: TableCell(source.text, source) for line, source in sources.items()})
        return replace(stretch, entries=(replace(first, table=table),))
    if not answers[first.place] or any(has_answer(entry.text) for entry in stretch.entries):
        return stretch
    return replace(stretch, entries=with_answer(stretch.entries, answers[first.place]))


def _draft(stretch: Stretch, habits: frozenset[Habit], files: Mapping[str, str], file: str) -> Draft:
    text = formatted_source([entry.block for entry in stretch.entries], files)
    place = place_of(file, stretch.entries[0].place, f"{stretch.number}. {text.text}" if stretch.number else text.text)
    passage = formatted_source([entry.block for entry in stretch.passage], files)
    draft = Draft(place, "essay", text, passage=passage, remarks=(stretch.remark,) if stretch.remark else ())
    return stretch.tags.fill(read_wording(draft, choices=stretch.tags.choices, habits=habits))


def _passed_over(entries: Sequence[Entry], file: str) -> Fault:
    def quoted(entry: Entry) -> str:
        text = place_of(file, 0, entry.text.replace(OBJECT, " ")).context
        if isinstance(entry.block, Grid):
            return f"a table, {place_of(file, 0, bare_text((entry.block,))).context}"
        return text or "a picture or formula"

    shown = ", ".join(map(quoted, entries[:_QUOTED]))
    more = f" and {len(entries) - _QUOTED - 1} more, up to {quoted(entries[-1])}" if len(entries) > _QUOTED + 1 else ""
    more = f", {quoted(entries[-1])}" if len(entries) == _QUOTED + 1 else more
    return Fault(Place(file, entries[0].place), f"not taken for a question: {shown}{more}", warning=True)
