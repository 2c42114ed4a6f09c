"""The keys of matching and fill-in-the-blank questions. The sentence under each is what an editor shows for it."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from stepmark.load.spec import Flag, Marks, Spec, Text, Texts

MOST_ON_THE_RIGHT = 12


def _pairs(value: Any) -> Any:
    """A mapping, or a list of one-line mappings, as a list of [left, right]."""
    if isinstance(value, dict):
        return [list(pair) for pair in value.items()]
    if not isinstance(value, list):
        raise ValueError("should have a line such as `Force: newton` for each pair")
    pairs = [[*pair, *pair.values()] if isinstance(pair, dict) and len(pair) == 1 else pair for pair in value]
    if not all(isinstance(pair, list) and len(pair) == 2 for pair in pairs):
        raise ValueError("should have two texts in each pair. Put a text with a comma or a colon in single quotes")
    return pairs


class MatchSpec(Spec):
    pairs: Annotated[
        tuple[tuple[Text, Text], ...],
        BeforeValidator(_pairs, json_schema_input_type=dict[str, Text] | list[tuple[Text, Text] | dict[str, Text]]),
    ]
    """Each item of the left column, with the one of the right that goes with it."""
    extra: Texts = ()
    """More items for the right column, which go with nothing."""
    head: tuple[Text, Text] = ("Column A", "Column B")
    """The headings of the two columns."""


class BlankSpec(Spec):
    right: Texts = ()
    """The word that fills it, or a list of all that are accepted."""
    answer: Text | None = None
    """The result of the steps that fills it."""
    marks: Marks | None = None
    """Its marks, where the blanks are not worth the same."""
    match_case: Flag = False
    """Capital and small letters must be as they are here."""


def _blank(value: Any) -> Any:
    return value if isinstance(value, dict) else {"right": value}


Blank = Annotated[BlankSpec, BeforeValidator(_blank, json_schema_input_type=Text | list[Text] | BlankSpec)]
Blanks = Annotated[
    tuple[Blank, ...],
    BeforeValidator(
        lambda value: value if isinstance(value, list) else [value], json_schema_input_type=Blank | list[Blank]
    ),
    Field(max_length=20),
]
