"""Writing YAML, laid out the way a person would type it."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

_WIDTH = 110
_PLAIN = re.compile(r"(?![-?:,\[\]{}#&*!|>'\"%@`<=~.\s])(?:(?!: | #|\t).)*(?<![:\s])")
# Stepmark reads every value as text, but an editor or another program would not.
_NOT_TEXT = re.compile(r"(?i)true|false|yes|no|on|off|null|[-+]?[0-9][-+0-9_.:a-fxot ]*")


@dataclass(frozen=True)
class Inline:
    """A value that is written beside its key: a list or a mapping between brackets, and text unfolded."""

    value: Value


class Unquoted(str):
    """Text that stands for a number or a truth value, and so is written as it is."""


Value = str | bool | int | Decimal | Inline | Sequence["Value"] | Mapping[str, "Value"]
Keys = dict[str, Value]


def number_source(number: Decimal) -> str:
    return f"{number:f}" if not number or -7 < number.adjusted() < 15 else f"{number:e}".replace("e+", "e")


def plain_value(value: Value) -> Any:
    """The value as the reader would give it, had it been written to a file: lists, mappings and text."""
    if isinstance(value, Inline):
        return plain_value(value.value)
    if isinstance(value, Mapping):
        return {key: plain_value(inner) for key, inner in value.items()}
    if isinstance(value, str):
        return value
    return _inline(value) if isinstance(value, int | Decimal) else list(map(plain_value, value))


def yaml_text(keys: Mapping[str, Value], comments: Iterable[str] = ()) -> str:
    printable = ("".join(filter(str.isprintable, " ".join(comment.split()))) for comment in comments)
    heading = [f"# {line}" for comment in printable for line in textwrap.wrap(comment, _WIDTH)]
    return "\n".join((*heading, *mapping_lines(keys))) + "\n"


def mapping_lines(keys: Mapping[str, Value]) -> Iterator[str]:
    for key, value in keys.items():
        first, *rest = _lines(value)
        if isinstance(value, str | int | Decimal | Inline):
            yield f"{key}: {first}"
        else:
            yield f"{key}:"
            rest.insert(0, first)
        yield from (f"  {line}" if line else "" for line in rest)


def _lines(value: Value) -> list[str]:
    if isinstance(value, str):
        if "\n" in value:
            # A first line that starts with a space would be taken for the block's indent.
            return ["|2-" if value.lstrip("\n")[:1].isspace() else "|-", *value.split("\n")]
        if len(value) > _WIDTH - 20 and value == value.strip() and not re.search("  |\t", value):
            # A value's braces stay on one line.
            whole = re.sub(r"\{\{ \S+ \}\}", lambda found: found[0].replace(" ", "\0"), value)
            folded = textwrap.wrap(whole, _WIDTH - 6, break_long_words=False, break_on_hyphens=False)
            return [">-", *(line.replace("\0", " ") for line in folded)]
        return [_scalar(value, inline=False)]
    if isinstance(value, int | Decimal | Inline):
        return [_inline(value)]
    if isinstance(value, Mapping):
        return list(mapping_lines(value))
    return [
        f"{'  ' if index else '- '}{line}" if line else ""
        for inner in value
        for index, line in enumerate(_lines(inner))
    ]


def _inline(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | Decimal):
        return number_source(Decimal(value))
    if isinstance(value, str):
        return _scalar(value, inline=True)
    if isinstance(value, Inline):
        return _inline(value.value)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {_inline(inner)}" for key, inner in value.items()) + "}"
    return f"[{', '.join(map(_inline, value))}]"


def _scalar(text: str, *, inline: bool) -> str:
    plain = text and _PLAIN.fullmatch(text) and not _NOT_TEXT.fullmatch(text)
    if isinstance(text, Unquoted) or (plain and not (inline and re.search(r"[,\[\]{}:?]", text))):
        return text
    # Between quotes a blank line stands for one line break.
    return "'" + text.replace("'", "''").replace("\n", "\n\n      ") + "'"
