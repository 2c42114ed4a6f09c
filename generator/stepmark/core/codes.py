"""The faults that a face may word in its own way, because their remedy is a command or they name a file's keys."""

from __future__ import annotations

from enum import Enum, unique


@unique
class Code(Enum):
    """A kind of fault. Its value is the fault's `message`, which the command line prints, with the fields in braces.

    The field `keys` holds keys of the exam file. Every other field is text.
    """

    NO_SUCH_QUESTION = "there is no question `{name}`. `stepmark list` shows them all"
    QUESTION_IN_NO_COURSE = "there is no course `{name}`. `stepmark courses WORDS` finds one by its title"
    NOTHING_TO_EXPORT = "no question{where} matches, so nothing was written. `stepmark list` shows them all"
    SOME_NUMBERS_FAIL = "for some numbers {cause}. Those were not used; run `stepmark check`"
    EXAMPLE_FAILS = "with these givens, {cause} (line {line})"
    NOT_PROVED = (
        "`{name}` has an answer that was never compared with a worked one, so a mistyped formula would go unseen. "
        "Add it under `examples`, and take `unproved` out"
    )
    SOLVER_STOPPED = "the solver stopped early ({status}). Try another --seed, or list the questions in the exam file"
    NO_TEX = "{cause}. {install}; or use --tex-only and compile the sources elsewhere"
    NO_QUESTION_COLUMN = "no column holds questions. If one does, name it by its letter, as in --column B=question"
    ANSWER_NUMBER = (
        "its answer `{answer}` could count the options from 0 or from 1. "
        "Say which with --answers from-0 or --answers from-1"
    )
    ANSWER_TWO_WAYS = (
        "its answer `{answer}` is one option's text and another's place. "
        "Say which is meant with --answers, or write `Option B` or so"
    )
    UNITS_WITHOUT_COURSE = (
        "its questions have units but no course, so they count in any course that has those units. "
        "Import with --course to file them in one"
    )
    NO_STUDENTS = "give either a roster (--roster FILE) or a number of sets (--sets N)"
    LIST_UNCLEAR = "{cause}. To read the list as it is, add {options}"
    LIST_MAY_CHANGE = "{cause}. If that is wrong, add {options}"
    NO_EXAM_COPY = (
        "an earlier Stepmark built this folder, and kept no copy of the exam in it. "
        "Name the exam once more, and the copy is made: stepmark build EXAM -o {folder}"
    )
    WORKBOOK_LEFT = (
        "this has marks in it, so it was left as it is. To bring it up to date, run: stepmark mark {folder} --workbook"
    )
    WORKBOOK_COPY_UNREAD = (
        "this is newer than {workbook}, and was not read. "
        "To take in its marks, name it after --merge in `stepmark mark`"
    )
    SCRIPTS_UNFINISHED = (
        "the means and attainment leave out {scripts}. If those students answered no more, type yes under Finished in "
        "the workbook, or add --finished to `stepmark mark`"
    )
    STUDENTS_RENAMED = (
        "a mark stays with the name that it was given to ({names}). "
        "If only a spelling was mended, name the student and add --same-student to `stepmark mark`"
    )
    MARKS_UNDER_OLDER_KEY = "{cause}. Look at each again; to keep a mark, add --confirm to `stepmark mark`"
    EDIT_NOT_USED = "{cause} To take the whole change and print the papers again, add --force"
    WORDING_UNPROVEN = "{cause}. To take its wording and answers for everybody, add --force{reprinted}"
    OWN_FAULT = "Stepmark itself went wrong. The details are in the window where it was started"

    # A build that would alter issued papers, and the reasons why.
    WOULD_ALTER_PAPERS = (
        "papers were issued from this folder, and this build would alter them. Nothing was changed. Undo the change, "
        "build into another folder with -o, or add --force to replace them and keep the earlier record under history"
        "{from_copies}"
    )
    DETAIL_WAS = "{keys} was issued as `{was}` ({papers})"
    DETAIL_CHANGED = "{keys} is not as it was issued ({papers})"
    NAME_WAS = "the name was issued as `{was}` ({papers})"
    RULES_CHANGED = "the exam's {keys} changed since the papers were issued"
    QUESTIONS_CHANGED = "it was issued with {questions}"
    QUESTION_GONE = "`{name}` was issued as {number}, but is no longer in the bank"
    QUESTION_BARRED = "`{name}` is barred, but it was issued as {number}"
