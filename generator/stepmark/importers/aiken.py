"""Reading Aiken: a question, its lettered options, and a line that gives the answer."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from stepmark.core.errors import BadInput, Fault
from stepmark.importers.draft import FULL, Draft, Reading, Response, Source, place_of

ANSWER = re.compile(r"(?i)(?:correct )?(?:answer|ans\.?)\s*+:-?(.*)")
_OPTION = re.compile(r"\(?([A-Z])[.)]\s*(.*)|\(?([a-z])(?:\)|\.(?=\s))\s*(.*)")
_EXPLANATION = re.compile(r"(?i)(?:explanation|feedback|solution|rationale)\s*+:\s*(.*)")
_NUMBER = re.compile(r"(?:Q\.?\s*([0-9]{1,5})[.):]?|([0-9]{1,5})[.)])\s+(?=\S)")
_NO_ANSWER = "it has no line such as `ANSWER: B`"


@dataclass(frozen=True)
class _Row:
    line: int
    text: str
    after_gap: bool

    @property
    def option(self) -> tuple[int, str] | None:
        """The place that its letter stands for, from 0, and its text."""
        found = _OPTION.fullmatch(self.text)
        return (ord((found[1] or found[3]).upper()) - ord("A"), found[2] or found[4] or "") if found else None


def read_aiken(text: str, file: str) -> Reading:
    reading: Reading = []
    for rows, answer, explanation in _chunks(text):
        *unanswered, last = _questions(rows) or [[]]
        reading += (Fault(place_of(file, question[0].line, question[0].text), _NO_ANSWER) for question in unanswered)
        first = (*last, answer)[0]
        assert first
        place = place_of(file, first.line, first.text)
        try:
            if answer is None:
                raise BadInput(_NO_ANSWER)
            stem, options = _parts(last)
            keys = _keys(answer.text, options)
        except BadInput as cause:
            reading.append(Fault(place, str(cause)))
            continue
        remarks = ["its text has several lines. Check that they all belong to it"] if len(stem) > 1 else []
        if unanswered:
            remarks.append("the lines before it had no answer. Check that they are not part of it")
        responses = tuple(
            Response(Source(option), FULL if index in keys else Decimal(0)) for index, option in enumerate(options)
        )
        draft = Draft(place, "choice", Source("\n".join(row.text for row in stem)), responses, several=len(keys) > 1)
        reading.append(replace(draft, solution=Source(explanation), remarks=tuple(remarks)))
    return _unnumbered(reading)


def _chunks(text: str) -> Iterator[tuple[list[_Row], _Row | None, str]]:
    """The rows up to each answer, that answer, and an explanation that follows it."""
    lines = [line.strip() for line in text.split("\n")]
    rows = [_Row(index + 1, line, not lines[index - 1]) for index, line in enumerate(lines) if line]
    start = index = 0
    while index < len(rows):
        index += 1
        if ANSWER.fullmatch(rows[index - 1].text):
            end = index
            explanation = _EXPLANATION.fullmatch(rows[index].text) if index < len(rows) else None
            if explanation:
                gap = next((n for n in range(index + 1, len(rows)) if rows[n].after_gap or rows[n].option), len(rows))
                # With no empty line before the next question, the explanation is taken to be one line.
                index = gap if gap == len(rows) or rows[gap].after_gap else index + 1
            more = [row.text for row in rows[end + 1 : index]]
            yield rows[start : end - 1], rows[end - 1], "\n".join((explanation[1], *more)) if explanation else ""
            start = index
    if rows[start:]:
        yield rows[start:], None, ""


def _questions(rows: list[_Row]) -> list[list[_Row]]:
    """Part rows into questions. An empty line after options starts a new one, if a text and its own options follow."""
    last_first = max((index for index, row in enumerate(rows) if row.option and not row.option[0]), default=0)
    questions: list[list[_Row]] = []
    for index, row in enumerate(rows):
        if not index or (row.after_gap and rows[index - 1].option and not row.option and index < last_first):
            questions.append([])
        questions[-1].append(row)
    return questions


def _parts(rows: list[_Row]) -> tuple[list[_Row], list[str]]:
    # The first row is never an option, though it may start "A. C. supply" or "E. coli".
    firsts = [index for index, row in enumerate(rows) if index and row.option and not row.option[0]]
    if not firsts:
        raise BadInput("it needs a question, and then options that start A. and B. on lines of their own")
    if len(firsts) > 1:
        raise BadInput(f"two of its lines start with A (lines {rows[firsts[0]].line} and {rows[firsts[1]].line})")
    options: list[str] = []
    for row in rows[firsts[0] :]:
        if row.option and row.option[0] == len(options):
            options.append(row.option[1])
        elif row.option:
            raise BadInput(f"the option on line {row.line} should be {chr(ord('A') + len(options))}")
        elif row is rows[-1]:
            raise BadInput(f"line {row.line} stands between the options and the answer. Join it to its option")
        else:
            options[-1] += f" {row.text}"
    return rows[: firsts[0]], options


def _keys(line: str, options: list[str]) -> set[int]:
    written = line.partition(":")[2].lstrip("-").strip()
    letters = re.split(r"(?i)\s*+(?:,|&|\band\b)\s*+", written)
    if all(re.fullmatch(r"\(?[A-Za-z][.)]?", letter) for letter in letters):
        keys = {ord(letter.strip("().").upper()) - ord("A") for letter in letters}
        if max(keys) < len(options):
            return keys
    repeated = _Row(0, written, False).option
    if repeated and options[repeated[0] : repeated[0] + 1] == [repeated[1]]:
        return {repeated[0]}
    raise BadInput(f"its answer `{written[:40]}` is not the letter of one of its {len(options)} options")


def _unnumbered(reading: Reading) -> Reading:
    """Take off the questions' numbers, since a paper gives its own. One number alone might be part of its question."""
    numbers = [_NUMBER.match(draft.text.text) if isinstance(draft, Draft) else None for draft in reading]
    if len({found[1] or found[2] for found in numbers if found}) < 2:
        return reading
    return [
        replace(draft, text=Source(draft.text.text[found.end() :])) if found and isinstance(draft, Draft) else draft
        for draft, found in zip(reading, numbers, strict=True)
    ]
