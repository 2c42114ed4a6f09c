"""The sentences of a paper that depend on its shape. The LaTeX and the Word templates both have them as filters."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import groupby

from stepmark.assemble.exam import Exam
from stepmark.core.labels import in_words, marks_text
from stepmark.document.paper import Script, SectionPages


def rubric(section: SectionPages) -> tuple[str, str, str]:
    """What to attempt: the words before the count, the count to stress, and the words after it."""
    if section.instruction:
        # The layouts end it with a colon.
        return section.instruction.rstrip(" .:"), "", ""
    if section.attempt < len(section.groups):
        return "Attempt any ", in_words(section.attempt).upper(), " of the following"
    return ("Attempt ", "ALL", " of the following") if len(section.groups) > 1 else ("Attempt the following", "", "")


def section_label(section: SectionPages) -> str:
    """1A as 1. (A). Nothing where each question has a number of its own."""
    if section.numbered:
        return ""
    number = section.number
    return f"{number[:-1]}. ({number[-1]})" if number[-1].isalpha() else f"{number}."


def session_line(exam: Exam) -> str:
    """Winter 2026 as WINTER – 2026 EXAMINATION."""
    session = exam.session.upper()
    if exam.title:
        return ", ".join(filter(None, (exam.title.upper(), session)))
    return session if "EXAM" in session else f"{session.replace(' 20', ' – 20')} EXAMINATION"


def in_two_lines(text: str, longest: int) -> list[str]:
    """The text on one line, or if it has more characters than `longest`, broken at the space nearest its middle."""
    spaces = [index for index, sign in enumerate(text) if sign == " "]
    if len(text) <= longest or not spaces:
        return [text]
    middle = min(spaces, key=lambda index: abs(2 * index - len(text)))
    return [text[:middle], text[middle + 1 :]]


def tallies(script: Script) -> Iterator[tuple[str, str]]:
    """How the marks add up: words and a sum for each plain section, and for the either/or units of each size."""
    for section in script.sections:
        if not section.either:
            yield f"Answer {_asked(section)}.", _sum(section.attempt, section.marks / section.attempt)
    either = [section for section in script.sections if section.either]
    for attempt, marks in sorted({(unit.attempt, unit.marks) for unit in either}):
        units = [unit.title or _span(unit) for unit in either if (unit.attempt, unit.marks) == (attempt, marks)]
        which = "each unit" if len(units) == len(either) > 1 else " and from ".join(units)
        yield f"Answer {in_words(attempt)} {_plural('question', attempt)} from {which}.", _sum(len(units), marks)


def _asked(section: SectionPages) -> str:
    if len(section.groups) == 1:
        return f"question {section.number}"
    count = f"any {in_words(section.attempt)}" if section.attempt < len(section.groups) else "all"
    if section.numbered:
        return f"{count} of questions {_span(section)}"
    return f"{count} {_plural('part', section.attempt)} of question {section.number}"


def _plural(noun: str, count: int | Fraction) -> str:
    return f"{noun}s" if count > 1 else noun


def _span(section: SectionPages) -> str:
    return f"{section.number} to {section.groups[-1].number}"


def _sum(count: int, marks: Fraction) -> str:
    return f"({count} × {marks_text(marks)} = {marks_text(count * marks)} {_plural('Mark', count * marks)})"


def outcomes(label: str, prefix: str = "CO") -> str:
    """The label of several outcomes, short enough for a margin: CO1,2,3,5 as CO1–3,5, or with another `prefix`."""
    if not re.fullmatch(r"CO\d+(,\d+)+", label):
        return label
    numbers = enumerate(map(int, label.removeprefix("CO").split(",")))
    runs = ([str(number) for _, number in run] for _, run in groupby(numbers, lambda pair: pair[1] - pair[0]))
    return prefix + ",".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ",".join(run) for run in runs)


WORDING: dict[str, Callable[..., object]] = {
    function.__name__: function for function in (in_two_lines, outcomes, rubric, section_label, session_line, tallies)
}
