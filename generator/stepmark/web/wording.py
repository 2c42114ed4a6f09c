"""Faults, tags and numbers, as a page says them."""

from __future__ import annotations

import re
from fractions import Fraction

from stepmark.core.codes import Code
from stepmark.core.errors import Fault, full_stop, listed
from stepmark.core.labels import marks_text

KINDS = {"numerical": "Numerical", "theory": "Theory", "choice": "Multiple choice", "symbolic": "Symbolic"}
KINDS |= {"matching": "Matching", "blanks": "Fill in the blanks"}
LEVELS = {"R": "Remember", "U": "Understand", "A": "Apply"}
_REPLACE = "replace the papers on the Papers page"
# What a page says for each kind of fault, in place of a message that was written for the command line.
FAULTS = {
    Code.NO_SUCH_QUESTION: "there is no question `{name}`. The Bank page shows them all",
    Code.QUESTION_IN_NO_COURSE: "there is no course `{name}`. Choose one from the list, or make it on the Courses page",
    Code.NOTHING_TO_EXPORT: "no question{where} matches, so nothing was written. The Bank page shows them all",
    Code.SOME_NUMBERS_FAIL: "for some numbers {cause}. Those were not used; save the question to have it checked",
    Code.EXAMPLE_FAILS: "with these givens, {cause}",
    Code.NOT_PROVED: "`{name}` has an answer that was never compared with the book's, so a mistyped formula would go "
    "unseen. Open the question and type the book's answer",
    Code.SOLVER_STOPPED: "the solver stopped early ({status}). Pick again",
    Code.NO_TEX: "{cause}. {install}",
    Code.NO_QUESTION_COLUMN: "no column holds questions. If one does, say which under Columns",
    Code.ANSWER_NUMBER: "its answer `{answer}` could count the options from 0 or from 1. Say which under Columns",
    Code.ANSWER_TWO_WAYS: "its answer `{answer}` is one option's text and another's place. "
    "Say which is meant under Columns",
    Code.UNITS_WITHOUT_COURSE: "its questions have units but no course, so they count in any course that has those",
    Code.NO_STUDENTS: "give either a class list or a number of sets",
    Code.LIST_UNCLEAR: "{cause}",
    Code.LIST_MAY_CHANGE: "{cause}",
    Code.NO_EXAM_COPY: "an earlier Stepmark built this folder, and kept no copy of the exam in it. "
    "Open the exam and make its papers once more, and the copy is made",
    Code.WORKBOOK_LEFT: "this has marks in it, so it was left as it is. "
    "Download it from the Mark page to bring it up to date",
    Code.WORKBOOK_COPY_UNREAD: "this is newer than {workbook}, and was not read. "
    "To take in its marks, upload it on the Mark page",
    Code.SCRIPTS_UNFINISHED: "the means and attainment leave out {scripts}. "
    "If those students answered no more, say so on the Mark page",
    Code.STUDENTS_RENAMED: "a mark stays with the name that it was given to ({names}). "
    "If only a spelling was mended, say so beside the student on the Mark page",
    Code.MARKS_UNDER_OLDER_KEY: "{cause}. Open each on the Mark page, and change it or keep it",
    Code.EDIT_NOT_USED: "{cause} To take the whole change and print the papers again, " + _REPLACE,
    Code.WORDING_UNPROVEN: "{cause}. To take its wording and answers for everybody, " + _REPLACE + "{reprinted}",
    Code.OWN_FAULT: Code.OWN_FAULT.value,
    Code.WOULD_ALTER_PAPERS: "papers were issued from this folder, and this would alter them. Nothing was changed. "
    "Undo the change, or open the exam and make its papers again to choose what to do",
    Code.DETAIL_WAS: "{keys} was printed as `{was}` ({papers})",
    Code.DETAIL_CHANGED: "{keys} is not as it was issued ({papers})",
    Code.NAME_WAS: "the name was printed as `{was}` ({papers})",
    Code.RULES_CHANGED: "the choice of {keys} has changed since the papers were issued",
    Code.QUESTIONS_CHANGED: "its questions are not those that were printed",
    Code.QUESTION_GONE: "`{name}` was printed as {number}, but is no longer in the bank",
    Code.QUESTION_BARRED: "`{name}` is barred, but it was printed as {number}",
}
# What the pages call the keys of an exam file.
_KEYS = {
    "session": "the session",
    "session_code": "the session",
    "duration": "the time allowed",
    "title": "the name of the examination",
    "logo": "the logo",
    "shuffle": "shuffling",
    **{
        key: f"the {key}" for key in ("institute", "programme", "semester", "subject", "code", "instructions", "layout")
    },
}


def fault_text(fault: Fault) -> str:
    """The fault as a sentence for a page, without its file and line."""
    message = fault.message
    if fault.code:
        keys = listed(_KEYS.get(key, f"`{key}`") for key in fault.fields.get("keys", ()))
        message = FAULTS[fault.code].format_map({**fault.fields, "keys": keys})
    # A value given as the option --target is typed into the box of that name.
    return sentence(": ".join(filter(None, (fault.place.context.lstrip("-"), full_stop(message)))))


def sentence(text: str) -> str:
    """The text with a capital, if it starts with an ordinary word: `d` and `D` are different givens."""
    return text[0].upper() + text[1:] if re.match(r"[a-z]{2,}[ ,]|a ", text) and " = " not in text[:12] else text


def subscripts(text: str) -> list[str]:
    """T_P has a slip, as ["T", "P", " has a slip"]: every second piece is a subscript."""
    return re.split(r"(?<=\w)_(\w+)", text)


def roughly(count: int) -> str:
    """An estimate, to two figures."""
    return f"about {round(count, min(0, 2 - len(str(count)))):,}"


def spoken(name: str) -> str:
    return name.replace("-", " ").capitalize()


def marks(value: float | Fraction | str | None) -> str:
    return "" if value is None else value if isinstance(value, str) else marks_text(Fraction(value))
