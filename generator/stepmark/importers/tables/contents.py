"""Telling what a column holds from its cells, where its heading does not say or says wrongly."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from statistics import fmean

from stepmark.importers.item_labels import label_of
from stepmark.importers.phrases import asks
from stepmark.importers.tables.names import LETTERS, heading_word
from stepmark.importers.values import chapter_of, level_of, outcomes_of
from stepmark.importers.wording_tags import tags_alone

Column = Sequence[str]
_MOST = 0.8
_LABEL = re.compile(r"(?i)\(?(?:q\w{0,7}\W{0,3})?(?:[0-9]{1,5}(?:\.[0-9]{1,2})?\W{0,3}[a-z]?|[a-z]|[ivx]{1,4})\W{0,2}")
_MARKS = re.compile(r"(?i)\W?(?:[01]?[0-9]|20)(?:\.5|½)? ?(m|marks?)?\W?")
_KEY = re.compile(r"(?i)(?:option ?|ans\w*\W*)?\(?[a-f][.)]?")
_OUTCOME = re.compile(r"(?i)\S*(?:c\.?o|[0-9]{3}\.)\W*[0-9]\W*")
_NOT_QUESTIONS = re.compile("outcome|objective|instruction|syllabus|content|experiment|book|answer|remark")


def share(column: Column, test: Callable[[str], object]) -> float:
    """The part of the column's filled cells that pass the test."""
    filled = [text for text in column if text]
    return sum(bool(test(text)) for text in filled) / len(filled) if filled else 0


def _length(column: Column) -> float:
    return fmean([len(text) for text in column if text] or [0])


def is_serial(column: Column) -> bool:
    """Whether the cells count the rows: most are one more than the one before."""
    numbers = [int(found[0]) for text in column if len(text) < 9 and (found := re.search("[0-9]+", text))]
    rising = sum(second == first + 1 for first, second in pairwise(numbers))
    return share(column, _LABEL.fullmatch) >= _MOST and rising >= max(1, 0.7 * (len(numbers) - 1))


def checked(names: list[str], headings: Sequence[str], columns: Sequence[Column]) -> list[str]:
    """The names that headings gave, without those that the cells belie."""
    names = list(names)
    for index, (name, column) in enumerate(zip(names, columns, strict=True)):
        heading = heading_word(headings[index])
        if name == "question" and share(column, _LABEL.fullmatch) >= _MOST:
            others = (
                _length(other) > {"question": 2 * _length(column), "": 10}[own]
                for own, other in zip(names, columns, strict=True)
                if own in ("", "question")
            )
            names[index] = "serial" if any(others) else name
        elif name == "level" and any(column) and not level_of(headings[index]):
            # A bare Level of 1, 2 and 3 is as often the difficulty.
            numbers = not heading.startswith("level")
            names[index] = name if any(level_of(text, bare_numbers=numbers) for text in column) else ""
        elif name == "marks" and "mark" not in heading and share(column, _MARKS.fullmatch) < _MOST:
            names[index] = ""
        elif name == "solution" and "A" in names and "answer" not in names and share(column, _KEY.fullmatch) >= _MOST:
            names[index] = "answer"
        elif name == "id" and is_serial(column) and heading != "id":
            names[index] = "serial"
        elif name == "serial" and _length(column) > 25 and share(column, asks) >= _MOST / 2:
            names[index] = "question"
        elif (
            name == "co"
            and _length(column) > 25
            and not share(column, lambda text: outcomes_of(text.partition(":")[0]))
        ):
            names[index] = ""
    return names


def guessed(names: list[str], headings: Sequence[str], columns: Sequence[Column]) -> list[str]:
    """The names, with those added that the cells of nameless columns make plain."""
    names = list(names)
    if "question" not in names and (found := _question_column(names, headings, columns)) is not None:
        names[found] = "question"
    if "question" not in names:
        return names
    question = names.index("question")
    if not any(name in (*LETTERS, "options", "wrong") for name in names):
        _name_options(names, headings, columns, question)
    for index, column in enumerate(columns):
        if not names[index] and any(column):
            name = _hinted(headings[index], column) or _tag_name(
                column, before=index < question, headed=bool(headings[index])
            )
            if name == "answer" and "A" not in names:
                name = "answer" if share(columns[question], lambda text: re.search(r"(?i)\bb[.)]", text)) > 0.5 else ""
            names[index] = name if name == "serial" or name not in names else ""
    return names


def _hinted(heading: str, column: Column) -> str:
    """What a word of the heading names, as in "CO Attained" or "Unit No. & Name", if the cells bear it out."""
    hints: tuple[tuple[str, str, Callable[[str], object]], ...] = (
        ("co", "cl?os?|outcomes?", lambda text: outcomes_of(text) or tags_alone(text).outcomes),
        ("level", "blooms?|taxonomy|r?btl?|bl|cognitive", partial(level_of, bare_numbers=True)),
        ("marks", "marks?", _MARKS.fullmatch),
        ("unit", "unit|module|chapter", lambda text: chapter_of(text).number),
    )
    words = heading.lower().replace("_", " ").replace(".", "")
    # These head the results of a test, or a count.
    if re.search(r"obtained|scored|negative|penalty|test|\bno of|hours|hrs", words):
        return ""
    fitting = (
        name for name, word, test in hints if re.search(rf"\b(?:{word})\b", words) and share(column, test) >= _MOST
    )
    return next(fitting, "")


def _question_column(names: list[str], headings: Sequence[str], columns: Sequence[Column]) -> int | None:
    # A list of course outcomes reads like one of questions, but has each outcome once.
    labels = [text for column in columns[:1] for text in column if text]
    if share(labels, _OUTCOME.fullmatch) == 1 and len(set(labels)) == len(labels) and "marks" not in names:
        return None
    free = [
        index
        for index, column in enumerate(columns)
        if not names[index] and _length(column) >= 10 and not _NOT_QUESTIONS.search(heading_word(headings[index]))
    ]
    best = max(free, key=lambda index: sum(map(asks, columns[index])), default=None)
    if best is not None and share(columns[best], asks) >= 0.5:
        return best
    # A question may be only a phrase, where the heading calls it one.
    for index in free:
        if "question" in heading_word(headings[index]) and share(columns[index], lambda text: " " in text) >= _MOST:
            return index
    # Beside options, a question is often a sentence to be completed.
    before = [index for index in free if "B" in names and index < names.index("B")]
    return max(before, key=lambda index: _length(columns[index]), default=None)


def _name_options(names: list[str], headings: Sequence[str], columns: Sequence[Column], question: int) -> None:
    """Name the options that follow the question, if a column of answers or their own labels show them to be such."""
    run = []
    for index in range(question + 1, min(len(columns), question + 10)):
        if names[index] or not any(columns[index]):
            break
        run.append(index)
    for count in range(min(len(run), 8), 1, -1):
        options = [columns[index] for index in run[:count]]
        labelled = all(
            share(column, partial(_has_label, place)) >= _MOST and _length(column) > 3
            for place, column in enumerate(options, 1)
        )
        after = run[count - 1] + 1
        keys = [index for index, name in enumerate(names) if name == "answer"]
        keys = keys or [index for index in (after,) if index < len(columns) and not names[index]]
        key = next((index for index in keys if _names_options(columns[index], options)), None)
        tags = any(_tag_name(column, before=False, headed=True) for column in options)
        if labelled or (key is not None and not tags):
            for letter, index in zip(LETTERS, run[:count], strict=False):
                names[index] = letter
            if key is not None:
                names[key] = "answer"
            return


def _has_label(place: int, text: str) -> bool:
    label = label_of(text)
    return label is not None and label.value == place


def _names_options(answers: Column, options: Sequence[Column]) -> bool:
    rows = [
        (answer.casefold(), [text.casefold() for text in own]) for answer, *own in zip(answers, *options, strict=True)
    ]
    rows = [(answer, own) for answer, own in rows if answer]
    numbers = [str(number) for number in range(len(options) + 1)] if len(options) > 2 else []
    naming = sum(answer in (*own, *numbers) or bool(_KEY.fullmatch(answer)) for answer, own in rows)
    return bool(rows) and naming >= _MOST * len(rows)


def _tag_name(column: Column, *, before: bool, headed: bool) -> str:
    """What the cells hold, if they say so themselves. Bare numbers count only where there is no heading at all."""
    if share(column, lambda text: re.match(r"(?i)\W*c\.?l?o", text) and outcomes_of(text)) >= _MOST:
        return "co"
    letters = share(column, _KEY.fullmatch) >= _MOST and not {"r", "u"} & {text.lower() for text in column}
    if letters:
        return "" if headed else "serial" if before else "answer"
    # A1, A2 and A3 number the questions of Part A.
    if before and share(column, re.compile(r"[A-E][0-9]{1,2}\W?").fullmatch) >= _MOST:
        return "serial"
    if share(column, level_of) >= _MOST:
        return "level"
    if share(column, re.compile(r"(?i)(?:unit|module|chapter)\W*(?:[0-9]|[ivx]+\b)").match) >= _MOST:
        return "unit"
    if share(column, lambda text: (found := _MARKS.fullmatch(text)) and found[1]) >= _MOST:
        return "marks"
    if headed:
        return ""
    if before and (is_serial(column) or (len(column) == 1 and _LABEL.fullmatch(column[0]))):
        return "serial"
    numbers = [float(found[1]) for text in column if (found := re.fullmatch(r"[(\[]?([0-9]{1,2}(?:\.5)?)[)\]]?", text))]
    # Units and outcomes are small numbers too, but start at 1 and stay below the marks of a long answer.
    is_marks = share(column, _MARKS.fullmatch) >= _MOST and not before and numbers and min(numbers) > 0
    return "marks" if is_marks and (min(numbers) > 1 or max(numbers) > 6) and not is_serial(column) else ""
