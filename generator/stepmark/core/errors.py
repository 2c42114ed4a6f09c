"""How a mistake in a user's file is reported: with its file, line and cause, all in one run."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from stepmark.core.codes import Code


@dataclass(frozen=True)
class Place:
    """Where in a user's file something is. In a YAML file, `trail` has the keys and indexes that lead to it."""

    file: str = ""
    line: int | None = None
    context: str = ""
    trail: tuple[str | int, ...] = field(default=(), compare=False, repr=False)

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (where, self.context) if part)


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input. A warning does not stop the work.

    A fault with a `code` has in `fields` what its message was made from, so that a face can word it afresh.
    """

    place: Place
    message: str
    warning: bool = False
    code: Code | None = field(default=None, compare=False, repr=False)
    fields: Mapping[str, Any] = field(default_factory=dict, compare=False, repr=False)

    def __str__(self) -> str:
        parts = (str(self.place), "warning" if self.warning else "", self.message)
        return ": ".join(part for part in parts if part)


class StepmarkError(Exception):
    """The input cannot be used. `faults` lists every reason that was found."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class BadInput(Exception):
    """A cause, raised by code that does not know which file and line it is working on."""

    def at(self, place: Place) -> Fault:
        return Fault(place, str(self))


class CodedInput(BadInput):
    """A cause that has a code and fields."""

    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self._fault = fault

    def at(self, place: Place) -> Fault:
        return replace(self._fault, place=place)


class NotFound(Exception):
    """A name that stands for nothing in the working folder, or for something that may not be shown."""


def coded(place: Place, code: Code, *, warning: bool = False, **fields: Any) -> Fault:
    """The fault of this kind, with its message filled in from the fields."""
    message = code.value.format_map(fields | {"keys": quoted(fields.get("keys", ()))})
    return Fault(place, message, warning, code, fields)


def error(place: Place, message: str) -> StepmarkError:
    return StepmarkError(Fault(place, message))


@contextmanager
def located(place: Place) -> Iterator[None]:
    try:
        yield
    except BadInput as cause:
        raise StepmarkError(cause.at(place)) from None


class Faults:
    """Collects faults so that a file's mistakes are reported together."""

    def __init__(self) -> None:
        self._found: dict[Fault, None] = {}

    def add(self, place: Place, message: str) -> None:
        self._found[Fault(place, message)] = None

    def warn(self, place: Place, message: str) -> None:
        self._found[Fault(place, message, warning=True)] = None

    def extend(self, faults: Iterable[Fault]) -> None:
        self._found.update(dict.fromkeys(faults))

    @contextmanager
    def catch(self, place: Place) -> Iterator[None]:
        try:
            with located(place):
                yield
        except StepmarkError as failure:
            self.extend(failure.faults)

    @property
    def found(self) -> tuple[Fault, ...]:
        return tuple(sorted(self._found, key=lambda fault: (fault.place.file, fault.place.line or 0)))

    @property
    def errors(self) -> int:
        return sum(not fault.warning for fault in self._found)

    def raise_errors(self) -> None:
        if self.errors:
            raise StepmarkError(*self.found)


def suggest(word: str, known: Iterable[str]) -> str:
    """' Did you mean `x`?' for the nearest known word, or nothing."""
    options = list(known)
    near = [option for option in options if option.lower() == word.lower()]
    near = near or difflib.get_close_matches(word, options, n=1, cutoff=0.6)
    return f" Did you mean `{near[0]}`?" if near else ""


def listed(words: Iterable[str], last: str = "and") -> str:
    *first, final = list(words) or [""]
    return f"{', '.join(first)} {last} {final}" if first else final


def quoted(words: Iterable[str], last: str = "and") -> str:
    return listed((f"`{word}`" for word in words), last)


def some(names: Sequence[str]) -> str:
    """The names as a list in words, cut short if there are more than six."""
    return listed(names if len(names) <= 6 else [*names[:5], counted(len(names) - 5, "other")])


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def full_stop(sentence: str) -> str:
    return sentence if sentence.endswith((".", "?")) else f"{sentence}."


def reason(cause: OSError) -> str:
    """Why a file could not be used. An error that a library raises may have no `strerror`."""
    return cause.strerror or str(cause) or type(cause).__name__
