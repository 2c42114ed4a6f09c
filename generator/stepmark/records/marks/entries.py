"""What is kept of a script: an entry for each answer, one for the script as a whole, and the paper that was sat."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Annotated, Literal

from pydantic import Field, TypeAdapter

from stepmark.core import limits
from stepmark.records.marks.values import NO, SKIPPED, YES, Typed

_Halves = Annotated[float, Field(ge=0, le=limits.MARKS, multiple_of=0.5, strict=True)]
# Whose script it is (see `Owners.who`), a question's number, and its id. The last two are empty for the whole script.
Key = tuple[str, str, str]


@dataclass(frozen=True)
class Entry:
    """One student's mark and remark for one question; or, with no `number`, what was said of their whole script.

    `name` is the student's on the class list, and `answer_key` a digest of the key, when the mark was given. `ticks`
    are the marks given for steps worth `out_of`, and are `partial` while a step has yet to be looked at. A `skipped`
    question was not attempted. A mark may come `from_sheet`, or be `inherited` from a Stepmark that knew no unfinished
    scripts.
    `seen` is what its cell held when last read, in the workbook that was written at revision `seen_in`.
    """

    student: str
    number: str
    question: str
    revision: int
    mark: _Halves | Literal["AB"] | None = None
    ticks: tuple[_Halves | None, ...] = ()
    out_of: tuple[_Halves, ...] = ()
    partial: bool = False
    skipped: bool = False
    finished: bool | None = None
    remark: str = ""
    name: str = ""
    answer_key: str = ""
    from_sheet: bool = False
    inherited: bool = False
    seen: _Halves | Literal["AB", "-", "yes", "no"] | None = None
    seen_in: int | None = None

    @property
    def value(self) -> Typed | None:
        """What its cell in the workbook shows."""
        if not self.number:
            return None if self.finished is None else YES if self.finished else NO
        return SKIPPED if self.skipped else self.mark

    def with_value(self, value: Typed | None, answer_key: str = "") -> Entry:
        """This entry once the value is typed for it. Its remark stays, and its marks by step go."""
        if not self.number:
            return replace(self, finished=None if value is None else value == YES)
        mark = value if isinstance(value, float) or value == "AB" else None
        key = answer_key if isinstance(mark, float) else ""
        whole = replace(self, ticks=(), out_of=(), partial=False, from_sheet=False, inherited=False)
        return replace(whole, mark=mark, skipped=value == SKIPPED, answer_key=key)

    @property
    def blank(self) -> Entry:
        """The same place, with nothing said."""
        return Entry(self.student, self.number, self.question, 0, name=self.name)

    def with_remark(self, remark: str) -> Entry:
        return replace(self, remark=remark)

    @property
    def marking(self) -> tuple[object, ...]:
        """All that the examiner gave but the remark, without the bookkeeping."""
        return self.value, self.ticks, self.out_of, self.partial, self.answer_key

    @cached_property
    def json(self) -> bytes:
        """Its text in the marks file. This is kept, since each save writes every entry again."""
        return _adapter().dump_json(self, exclude_defaults=True)


@dataclass(frozen=True)
class Sitting:
    """A student who sat a set or spare paper, by the paper's code.

    `listed_as` is the name that the class list then had for their number, and None if that is not known.
    """

    student: str
    name: str
    paper: str
    revision: int
    listed_as: str | None = None


@cache
def _adapter() -> TypeAdapter[Entry]:
    return TypeAdapter(Entry)
