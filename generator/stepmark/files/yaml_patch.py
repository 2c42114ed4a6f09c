"""Carrying a set of changes into a YAML file, so that what did not change, and every comment, stays as it was typed."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from typing import Any

import yaml

from stepmark.core.errors import Place, StepmarkError, error
from stepmark.files.yaml_reader import Trail, parse_yaml
from stepmark.files.yaml_writer import Inline, Unquoted, Value, mapping_lines, plain_value

Lines = list[str]
_NO_VALUE = re.compile(r"\s*(#|$)|---\s*(#|$)|%")
_NUMBER_OR_TRUTH = re.compile(r"true|false|[1-9]\d{0,2}(\.5|%|(\+\d+)+)?")
_LONGEST_LINE = 100


@dataclass(frozen=True)
class _Entry:
    """A key with its value, or an item of a list. `above` has the comments and blank lines that lead to it."""

    key: str
    above: Lines
    lines: Lines


@dataclass(frozen=True)
class _Block:
    """A mapping or a list that has a line for each entry."""

    is_list: bool
    indent: int
    entries: list[_Entry]
    below: Lines


def can_patch(text: str) -> bool:
    """Whether the text has a line for each of its keys, and no value that stands for another."""
    has_alias = any(isinstance(token, yaml.AliasToken) for token in _tokens(text.split("\n")))
    return not has_alias and _block(text.split("\n")) is not None


def patched(text: str, before: Mapping[str, Value], after: Mapping[str, Value]) -> str:
    """The text with the changes from `before` to `after`.

    `before` must mean what the text says, but may spell it otherwise. Keys that neither has are left alone.
    """
    if _spelling(before) == _spelling(after):
        return text
    lines = text.removesuffix("\n").split("\n") if text else []
    # The comments that open a file stay at its top, whatever key comes first.
    top = next((number for number, line in enumerate(lines) if not _NO_VALUE.match(line)), len(lines))
    if not (block := _block(lines[top:])):
        # The file is empty, or all between brackets, so each key is written afresh.
        block, before = _Block(False, 0, [], _comments(lines[top:], 0)), {}
    return "\n".join(lines[:top] + _mapping(block, before, after)) + "\n"


def with_value(text: str, trail: Trail, value: Any, file: str) -> str:
    """The text with `value` at `trail`. That is text, or lists and dicts of it; an empty one takes the key out."""
    expected, key = parse_yaml(text, file)[0], str(trail[-1])
    holder = _holder(expected, trail)
    if holder.get(key) == value or not (value or key in holder):
        return text
    with suppress(yaml.YAMLError, StepmarkError, LookupError, ValueError):
        root = yaml.compose(_readable(text.split("\n")), yaml.BaseLoader)
        before, after = _as_written(root), _as_written(root)
        if value:
            holder[key], _holder(after, trail)[key] = value, _as_typed(key, value)
            # The value is written whole, so that no comment passes from one item of a list to another.
            _holder(before, trail).pop(key, None)
        else:
            del holder[key], _holder(after, trail)[key]
        edited = patched(text, _unwrapped(before), _unwrapped(after))
        # Aliases and other rare forms are not followed, so the result is proved by reading it again.
        if parse_yaml(edited, file)[0] == expected:
            return edited
    raise error(Place(file), f"`{key}` is written in a form that this page cannot change. Change it in the file")


def _holder(data: Any, trail: Trail) -> Any:
    """The mapping that has the trail's last key."""
    for step in trail[:-1]:
        data = _unwrapped(data)[step]
    return _unwrapped(data)


def _unwrapped(value: Value) -> Any:
    return value.value if isinstance(value, Inline) else value


def _as_written(node: Any) -> Value:
    """A file's value, which is written again with the brackets that it had and no quotes that it lacked."""
    if isinstance(node, yaml.ScalarNode):
        return str(node.value) if node.style else Unquoted(node.value)
    value: Value = (
        {name.value: _as_written(held) for name, held in node.value}
        if isinstance(node, yaml.MappingNode)
        else list(map(_as_written, node.value))
    )
    return Inline(value) if node.flow_style else value


def _as_typed(key: str, value: Any) -> Value:
    """A new value beside its key; or a list that is long, or of mappings, with a line for each item."""
    value = _with_numbers(value)
    is_long = len(next(mapping_lines({key: Inline(value)}))) > _LONGEST_LINE
    if not (isinstance(value, list) and (is_long or isinstance(value[0], dict))):
        return Inline(value)
    return [
        {name: Inline(inner) for name, inner in member.items()} if isinstance(member, dict) else Inline(member)
        for member in value
    ]


def _with_numbers(value: Any) -> Any:
    """The value with its marks, shares and truth values left unquoted, as an author types them."""
    if isinstance(value, list):
        return list(map(_with_numbers, value))
    if isinstance(value, dict):
        return {key: _with_numbers(inner) for key, inner in value.items()}
    return Unquoted(value) if _NUMBER_OR_TRUTH.fullmatch(value) else value


def _spelling(value: Value) -> str:
    """What two values share if they are the same, with their keys in the same order."""
    return repr(plain_value(value))


def _readable(lines: Lines) -> str:
    # The reader takes an unbreakable space in an indent for a space. The length stays the same.
    return "\n".join(lines).replace("\xa0", " ") + "\n"


def _tokens(lines: Lines) -> Iterator[Any]:
    return iter(yaml.scan(_readable(lines), yaml.BaseLoader))


def _block(lines: Lines) -> _Block | None:
    """The lines cut into entries, unless they hold a single value or one between brackets."""
    text = _readable(lines)
    node = yaml.compose(text, yaml.BaseLoader)
    if not isinstance(node, yaml.CollectionNode) or node.flow_style:
        return None
    is_list, entries, start = isinstance(node, yaml.SequenceNode), [], 0
    for member in node.value:
        first = next(number for number in range(start, len(lines)) if not _NO_VALUE.match(lines[number]))
        end = max(first, text.count("\n", 0, _end(text, member if is_list else member[1]))) + 1
        entries.append(_Entry("" if is_list else member[0].value, lines[start:first], lines[first:end]))
        start = end
    return _Block(is_list, _indent(entries[0].lines[0]), entries, lines[start:])


def _end(text: str, node: Any) -> int:
    """Where a value ends. YAML's own mark for a block lies past the comments and blank lines that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        return _end(text, last[1] if isinstance(node, yaml.MappingNode) else last)
    return len(text[: node.end_mark.index].rstrip())


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _comments(lines: Lines, indent: int) -> Lines:
    """The comments among the lines, each on a line of its own."""
    text = list(_readable(lines))
    for token in _tokens(lines):
        start, end = token.start_mark.index, token.end_mark.index
        if isinstance(token, yaml.ScalarToken):
            # The line that opens a block of text may end in a comment.
            start = text.index("\n", start) if token.style in ("|", ">") else start
            text[start:end] = "\n" * (end - start)
    return [" " * indent + comment for comment in re.findall("#.*", "".join(text))]


def _indented(lines: Sequence[str], indent: int) -> Lines:
    return [" " * indent + line if line else "" for line in "\n".join(lines).split("\n")]


def _written(key: str, value: Value, indent: int) -> Lines:
    """A new entry; an item of a list if there is no key."""
    if key:
        return _indented(list(mapping_lines({key: value})), indent)
    return _indented([textwrap.dedent("\n".join(list(mapping_lines({"": [value]}))[1:]))], indent)


def _rewritten(entry: _Entry, value: Value, indent: int) -> Lines:
    lines, comments = _written(entry.key, value, indent), _comments(entry.lines, indent)
    if len(lines) == len(comments) == len(entry.lines) == 1:
        code = entry.lines[0][: -len(comments[0].lstrip())]
        return [lines[0] + entry.lines[0][len(code.rstrip()) :]]
    return comments + lines


def _inside(lines: Lines, before: Value, after: Value) -> Lines | None:
    """The lines of a value with its changes, if they can be made entry by entry."""
    old, new = _unwrapped(before), _unwrapped(after)
    if not new or not (block := _block(lines)):
        return None
    if block.is_list:
        # A lone item may be written with its list or without.
        old, new = (
            [value] if isinstance(value, Mapping) and len(block.entries) == 1 else value for value in (old, new)
        )
        fits = isinstance(old, list) and isinstance(new, list) and len(old) == len(block.entries)
        return _list(block, old, new) if fits else None
    if not (isinstance(old, Mapping) and isinstance(new, Mapping)):
        return None
    if [key for key in old if key in new] != [key for key in new if key in old]:
        ranks = {key: rank for rank, key in enumerate(new)}
        block = replace(block, entries=sorted(block.entries, key=lambda entry: ranks.get(entry.key, len(ranks))))
    return _mapping(block, old, new)


def _mapping(block: _Block, before: Mapping[str, Value], after: Mapping[str, Value]) -> Lines:
    parts: list[tuple[str, Lines]] = []
    for entry in block.entries:
        key, lines = entry.key, entry.lines
        if key not in after:
            lines = _comments(lines, block.indent) if key in before else lines
        elif key not in before:
            lines = _rewritten(entry, after[key], block.indent)
        elif _spelling(before[key]) != _spelling(after[key]):
            value_below = re.fullmatch(r"[^#]*:\s*(#.*)?", lines[0]) and not re.search(r": +[^#\s]", lines[0])
            inner = _inside(lines[1:], before[key], after[key]) if value_below else None
            lines = [lines[0], *inner] if inner else _rewritten(entry, after[key], block.indent)
        parts.append((key, entry.above + lines))
    # A new key follows the one that it follows in `after`, or else goes before the first of them.
    place = next((index for index, (key, _) in enumerate(parts) if key in after), len(parts))
    for key, value in after.items():
        if key in (present := [name for name, _ in parts]):
            place = present.index(key) + 1
        elif key not in before or _spelling(before[key]) != _spelling(value):
            parts.insert(place, (key, _written(key, value, block.indent)))
            place += 1
    return [line for _, lines in parts for line in lines] + block.below


def _list(block: _Block, before: Sequence[Value], after: Sequence[Value]) -> Lines:
    old, new = (list(map(_spelling, items)) for items in (before, after))
    sources = _forerunners(old, new)
    lines: Lines = []
    for index, item in enumerate(after):
        if (at := sources.get(index)) is None:
            lines += _written("", item, block.indent)
        else:
            entry = block.entries[at]
            lines += entry.above + (entry.lines if old[at] == new[index] else _item(entry, before[at], item))
    dropped = (entry for at, entry in enumerate(block.entries) if at not in sources.values())
    return (
        lines + [line for entry in dropped for line in _comments(entry.above + entry.lines, block.indent)] + block.below
    )


def _forerunners(old: list[str], new: list[str]) -> dict[int, int]:
    """For each new item that has one, the old item that it was: it stayed, or else moved, or else was changed."""
    if len(old) == len(new) and sum(map(str.__ne__, old, new)) == 1:
        # One item was changed where it stands, though others may be just as it was.
        return {index: index for index in range(len(new))}
    changes = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    sources: dict[int, int] = {}
    for change, start, end, to, _ in changes:
        if change == "equal":
            sources |= dict(enumerate(range(start, end), to))
    for index, item in enumerate(new):
        twins = [at for at, other in enumerate(old) if other == item and at not in sources.values()]
        if twins and index not in sources:
            sources[index] = twins[0]
    for _, start, end, to, until in changes:
        free = [at for at in range(start, end) if at not in sources.values()]
        sources |= dict(zip([index for index in range(to, until) if index not in sources], free, strict=False))
    return sources


def _item(entry: _Entry, before: Value, after: Value) -> Lines:
    indent = _indent(entry.lines[0])
    lines = _inside([entry.lines[0].replace("-", " ", 1), *entry.lines[1:]], before, after)
    if not lines:
        return _rewritten(entry, after, indent)
    first = next(number for number, line in enumerate(lines) if not _NO_VALUE.match(line))
    lines[first] = f"{lines[first][:indent]}-{lines[first][indent + 1 :]}"
    return lines
