"""What the lecturer may say about a class list, and the questions that ask for it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from stepmark.core.codes import Code
from stepmark.core.errors import BadInput, Fault, Place, coded, listed


@dataclass(frozen=True)
class ListOptions:
    """How to read a class list. A column is named by its heading or its letter, and a row as `7`, `7-9` or `Div B:7`.

    `issued` has the name of each student who has a paper already. Where a list can be read in several ways, the
    way that gives those students is taken.
    """

    id_column: str = ""
    name_columns: Sequence[str] = ()
    sheets: Sequence[str] = ()
    keep_rows: Sequence[str] = ()
    skip_rows: Sequence[str] = ()
    prefix_division: bool = False
    issued: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Answer:
    """One answer to a question: the command's `option` and its `value`, and a `label` for a page."""

    label: str
    option: str
    value: str = ""

    def __str__(self) -> str:
        value = self.value if re.fullmatch(r"[\w.-]*", self.value) else f'"{self.value}"'
        return f"--{self.option} {value}".rstrip()


@dataclass(frozen=True)
class Question:
    """Why a list cannot be read without being told more."""

    place: Place
    cause: str
    answers: tuple[Answer, ...] = ()

    @property
    def fault(self) -> Fault:
        return with_options(self.place, self.cause, self.answers)


def with_options(place: Place, cause: str, answers: Sequence[Answer | str], *, warning: bool = False) -> Fault:
    """A fault that ends with the options which settle it. A page leaves those out, and has buttons."""
    if not answers:
        return Fault(place, cause, warning)
    options = listed(map(str, answers), "or")
    return coded(
        place, Code.LIST_MAY_CHANGE if warning else Code.LIST_UNCLEAR, warning=warning, cause=cause, options=options
    )


class RowSet:
    """The rows that an option names."""

    def __init__(self, requests: Sequence[str]) -> None:
        self._spans: list[tuple[str, range]] = []
        for request in requests:
            sheet, _, spans = request.rpartition(":")
            for span in spans.split(","):
                if not (found := re.fullmatch(r"\s*(\d{1,7})(?:\s*-\s*(\d{1,7}))?\s*", span)):
                    raise BadInput(f'`{request}` names no rows. Write them as 7, as 7-9,12 or as "Div B:7"')
                self._spans.append((sheet.strip().casefold(), range(int(found[1]), int(found[2] or found[1]) + 1)))

    def has(self, sheet: str, line: int) -> bool:
        return any(line in lines and name in ("", sheet.strip().casefold()) for name, lines in self._spans)

    def check(self, rows: Sequence[tuple[str, int]]) -> None:
        """Refuse a request that names none of these rows, since it would do nothing."""
        for name, lines in self._spans:
            if not any(line in lines and name in ("", sheet.strip().casefold()) for sheet, line in rows):
                raise BadInput(f"the list has no row {lines.start}" + (f" on a sheet `{name}`" if name else ""))


def row_spans(lines: Sequence[int]) -> list[str]:
    """Rows 1, 2, 3 and 7 as `1-3` and `7`."""
    spans: list[list[int]] = []
    for line in sorted(set(lines)):
        if spans and line == spans[-1][1] + 1:
            spans[-1][1] = line
        else:
            spans.append([line, line])
    return [str(first) if first == last else f"{first}-{last}" for first, last in spans]
