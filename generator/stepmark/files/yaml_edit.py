"""Changing one value of a YAML file, and leaving every other character, comments too, as the author had it."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Any

import yaml

from stepmark.core.errors import Place, StepmarkError, error
from stepmark.files.yaml_reader import Trail, parse_yaml
from stepmark.files.yaml_writer import Inline, Unquoted, Value, mapping_lines

_NUMBER_OR_TRUTH = re.compile(r"true|false|[1-9]\d{0,2}(\.5|%|(\+\d+)+)?")
_WIDTH = 100


def with_value(text: str, trail: Trail, value: Any, file: str) -> str:
    """The text with `value` at `trail`. That is text, or lists and dicts of it; an empty one takes the key out."""
    expected = holder = parse_yaml(text, file)[0]
    *above, key = trail
    for step in above:
        holder = holder[step]
    if holder.get(key) == value or not (value or key in holder):
        return text
    holder[key] = value
    if not value:
        del holder[key]
    with suppress(yaml.YAMLError, StepmarkError, LookupError):
        edited = _edited(text.removesuffix("\n") + "\n", above, str(key), value)
        # Aliases and other rare forms are not followed, so the result is proved by reading it again.
        if parse_yaml(edited, file)[0] == expected:
            return edited
    raise error(Place(file), f"`{key}` is written in a form that this page cannot change. Change it in the file")


def _edited(text: str, above: list[str | int], key: str, value: Any) -> str:
    # The same length, so that places in it are places in the text.
    node: Any = yaml.compose(text.replace("\xa0", " "), yaml.BaseLoader)
    for step in above:
        node = node.value[step] if isinstance(step, int) else {name.value: held for name, held in node.value}[step]
    indent = " " * node.value[0][0].start_mark.column
    entry = f"\n{indent}".join(_entry_lines(key, value, in_brackets=node.flow_style)) if value else ""
    for name, old in node.value:
        if name.value == key:
            start, end = name.start_mark.index, _end(text, old)
            if not value:
                return text[:start] + text[text.index("\n", end) + 1 :]
            # Comments among the items of a list have no place in the new one, so they go above it.
            is_list = isinstance(old, yaml.SequenceNode) and not node.flow_style
            lines = text[start:end].split("\n")[:-1] if is_list else []
            comments = (found[1] for line in lines if (found := re.search(r"(?:^|\s)(#.*)", line)))
            return text[:start] + "".join(f"{comment}\n{indent}" for comment in comments) + entry + text[end:]
    end = _end(text, node.value[-1][1])
    if node.flow_style:
        return f"{text[:end]}, {entry}{text[end:]}"
    end = text.index("\n", end)
    return f"{text[:end]}\n{indent}{entry}{text[end:]}"


def _end(text: str, node: Any) -> int:
    """Where a value ends. YAML's own mark for a block lies past the comments and blank lines that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        return _end(text, last[1] if isinstance(node, yaml.MappingNode) else last)
    return len(text[: node.end_mark.index].rstrip())


def _entry_lines(key: str, value: Any, *, in_brackets: bool) -> list[str]:
    """The key and its value on one line; or a list that is long, or of mappings, with a line for each item."""
    value = _with_numbers(value)
    lines = list(mapping_lines({key: Inline(value)}))
    if in_brackets or not isinstance(value, list) or not (isinstance(value[0], dict) or len(lines[0]) > _WIDTH):
        return lines
    members: list[Value] = [
        {name: Inline(inner) for name, inner in member.items()} if isinstance(member, dict) else Inline(member)
        for member in value
    ]
    return list(mapping_lines({key: members}))


def _with_numbers(value: Any) -> Any:
    """The value with its marks, shares and truth values left unquoted, as an author types them."""
    if isinstance(value, list):
        return list(map(_with_numbers, value))
    if isinstance(value, dict):
        return {key: _with_numbers(inner) for key, inner in value.items()}
    return Unquoted(value) if _NUMBER_OR_TRUTH.fullmatch(value) else value
