"""YAML that does not guess: every value is text until a schema says otherwise, and keeps its line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import yaml

from stepmark.core import limits
from stepmark.core.errors import Fault, Place, StepmarkError, error

Trail = tuple[str | int, ...]
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NUMBER_SIGN = re.compile(r" #\d")
_BACKSLASH = "Inside double quotes YAML reads a backslash as an escape. Use single quotes"
_ADVICE = {
    "unknown escape": _BACKSLASH,
    "hexdecimal": _BACKSLASH,
    "mapping values are not allowed": "Text with a colon in it needs single quotes; else check the indent",
    "cannot start any token": "Indent with spaces, not tabs, and quote text that starts with %, @ or `",
    "tab character": "Indent with spaces, not tabs",
    "expected ',' or": "A bracket is not closed, or text between brackets needs single quotes",
    "expected ':'": "A key needs a colon and a space after it",
    "expected key": "Check the indent, and put text that starts with a quote or {{ in single quotes",
    "expected '-'": "Check the indent: the items of a list start in the same column",
    "end of stream": "A quote is not closed",
    "alphabetic or numeric": "Put text that starts with * or & in single quotes",
}


@dataclass(frozen=True)
class Cursor:
    """A position in a YAML file. `cursor / "steps" / 0` goes deeper."""

    file: str
    lines: Mapping[Trail, int]
    trail: Trail = ()
    context: str = ""

    def __truediv__(self, key: str | int) -> Cursor:
        return Cursor(self.file, self.lines, (*self.trail, key), self.context)

    def about(self, context: str) -> Cursor:
        return replace(self, context=context)

    @property
    def place(self) -> Place:
        """The line of this value, or of the nearest one that holds it."""
        trail = self.trail
        while trail and trail not in self.lines:
            trail = trail[:-1]
        return Place(self.file, self.lines.get(trail, 1), self.context, self.trail)


def parse_yaml(text: str, file: str) -> tuple[Any, Cursor]:
    """Read YAML as nested dicts, lists and strings, with a cursor for their lines.

    A key with nothing after it holds None.
    """
    if control := re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]", text):
        place = Place(file, text.count("\n", 0, control.start()) + 1)
        raise error(place, f"there is an invisible control character (U+{ord(control[0]):04X}). Retype the line")
    # Word and web pages indent with unbreakable spaces, which YAML takes for text.
    if "\xa0" in text:
        text = re.sub(r"(?m)^[ \xa0-]+|(?<=[:,])\xa0", lambda found: found[0].replace("\xa0", " "), text)
    builder = _Builder(text, file)
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as cause:
        problem = str(cause.problem)
        unclosed = cause.context_mark and re.search("expected ',' or|end of stream|expected ':'", problem)
        mark = cause.context_mark if unclosed else cause.problem_mark
        advice = next((f". {advice}" for sign, advice in _ADVICE.items() if sign in problem), "")
        place = Place(file, min(mark.line + 1, len(builder.rows)) if mark else None)
        raise error(place, f"this is not valid YAML ({problem}){advice}") from None
    if builder.faults:
        raise StepmarkError(*builder.faults)
    return data, Cursor(file, builder.lines)


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.rows = text.split("\n")
        self.events: Iterator[Any] = iter(_LOADER(text).get_event, None)
        self.lines: dict[Trail, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.faults: list[Fault] = []
        self.count = 0

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1)

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.value(event, ())
                if data is not None and value is not None:
                    raise error(self.place(event), "a second document starts here. Give it a file of its own")
                data = value if data is None else data
        return data

    def value(self, event: Any, trail: Trail) -> Any:
        if trail not in self.lines:
            self.lines[trail] = event.start_mark.line + 1
        before, alias = self.count, isinstance(event, yaml.AliasEvent)
        self.count += 1
        if alias:
            if event.anchor not in self.anchors:
                cause = f"`*{event.anchor}` is read as a reference. Put text that starts with * in single quotes"
                raise error(self.place(event), cause)
            self.count += self.anchors[event.anchor][1]
        if len(trail) > limits.YAML_DEPTH or self.count > limits.YAML_VALUES:
            raise error(self.place(event), "the file is nested too deeply or holds too many values")
        if alias:
            return self.anchors[str(event.anchor)][0]
        if event.tag:
            self.faults.append(Fault(self.place(event), "put text that starts with ! in single quotes"))
        if isinstance(event, yaml.ScalarEvent):
            value: Any = self.scalar(event)
            # A long text counts as many values, or aliases could multiply it into gigabytes.
            self.count += len(event.value) // 100
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.value(inner, (*trail, index)) for index, inner in enumerate(self.inside())]
        else:
            value = self.mapping(trail)
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def inside(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, trail: Trail) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key in self.inside():
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarEvent):
                raise error(self.place(key), "put text that starts with {{ or [ in single quotes")
            inner = (*trail, key.value)
            if key.value in mapping:
                cause = f"`{key.value}` is here twice (first on line {self.lines[inner]}). Keep one"
                self.faults.append(Fault(self.place(key), cause))
            event = next(self.events)
            block = isinstance(event, yaml.ScalarEvent) and event.style in ("|", ">")
            self.lines[inner] = event.start_mark.line + 2 if block else line
            mapping[key.value] = self.value(event, inner)
        return mapping

    def scalar(self, event: Any) -> str | None:
        start, end = event.start_mark, event.end_mark
        if event.style == '"':
            rows = self.rows[start.line : end.line + 1] or [""]
            written = "\n".join([*rows[:-1], rows[-1][: end.column]])[start.column :]
            escape = re.search(r"\\(?!n(?![a-z])|u[0-9A-Fa-f]{4})[A-Za-z_]+", written.replace("\\\\", ""))
            if escape:
                self.faults.append(Fault(self.place(event), f"`{escape[0]}` would be garbled. {_BACKSLASH}"))
        elif not event.style:
            if event.value and end.line < len(self.rows) and _NUMBER_SIGN.match(self.rows[end.line], end.column):
                cause = "YAML drops all that follows ` #` as a comment. Put the text in single quotes"
                self.faults.append(Fault(self.place(event), cause))
            return event.value or None
        return str(event.value)
