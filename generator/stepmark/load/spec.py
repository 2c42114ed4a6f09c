"""What all file formats share: field types, and schema faults in an author's words."""

from __future__ import annotations

import re
import types
import typing
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationError

from stepmark.core import limits
from stepmark.core.errors import BadInput, Faults, StepmarkError, error, quoted, suggest
from stepmark.files.reading import read_text, shown_path
from stepmark.files.yaml_reader import Cursor, Trail, parse_yaml
from stepmark.maths.numbers import parse_number

FORMAT = 1


def _single(value: Any) -> str:
    if value is None:
        raise ValueError("has no value")
    if isinstance(value, dict):
        raise ValueError("should be one value. Put text that holds a colon or starts with { in single quotes")
    if isinstance(value, list):
        raise ValueError("should be one value, not a list. Put text that starts with [ in single quotes")
    return str(value)


def _number(value: Any) -> Decimal:
    try:
        return parse_number(_single(value))
    except BadInput as cause:
        raise ValueError(f": {cause}") from None


def _count(value: Any) -> int:
    number = _number(value)
    if number != number.to_integral_value() or not 1 <= number <= 1_000_000:
        raise ValueError(f"should be a whole number from 1 up, not {value}")
    return int(number)


def _places(value: Any) -> int:
    if not re.fullmatch(r"\d|10", _single(value)):
        raise ValueError(f"should be a whole number from 0 to 10, not {value}")
    return int(value)


def _marks(value: Any) -> Fraction:
    return value if isinstance(value, Fraction) else _halves(_single(value))


@lru_cache(maxsize=256)
def _halves(value: str) -> Fraction:
    half = re.fullmatch(r"(\d{0,3}?) *(?:½|(?<!\d)1/2)", value)
    marks = int(half[1] or 0) + Fraction(1, 2) if half else Fraction(_number(value))
    if marks < 0 or (marks * 2).denominator != 1 or marks > limits.MARKS:
        raise ValueError(f"should go in halves, such as 0.5, 1 or 1.5, up to {limits.MARKS}; not {value}")
    return marks


def _flag(value: Any) -> bool:
    word = _single(value).lower()
    if word not in ("true", "false", "yes", "no"):
        raise ValueError(f"should be true or false, not {value}")
    return word in ("true", "yes")


def _format(value: Any) -> int:
    if _count(value) > FORMAT:
        raise ValueError(f"is {value}, so this file comes from a newer Stepmark. Update Stepmark to open it")
    return _count(value)


def as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def lower_case(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


def shorthand(key: str) -> Any:
    """A bare value stands for the mapping with just this key."""
    return lambda value: {key: value} if isinstance(value, str) else value


Text = Annotated[str, PlainValidator(_single, json_schema_input_type=str | float | bool)]
Number = Annotated[Decimal, PlainValidator(_number, json_schema_input_type=float | str)]
Count = Annotated[int, PlainValidator(_count, json_schema_input_type=int)]
Places = Annotated[int, PlainValidator(_places, json_schema_input_type=int)]
Marks = Annotated[Fraction, PlainValidator(_marks, json_schema_input_type=float | str)]
Flag = Annotated[bool, PlainValidator(_flag, json_schema_input_type=bool)]
Format = Annotated[int, PlainValidator(_format, json_schema_input_type=int)]
TextOrBlank = Annotated[Text, BeforeValidator(lambda value: value or "")]
Texts = Annotated[tuple[Text, ...], BeforeValidator(as_list, json_schema_input_type=Text | list[Text])]
Counts = Annotated[tuple[Count, ...], BeforeValidator(as_list, json_schema_input_type=int | list[int])]


class Spec(BaseModel):
    """A mapping in a user's file."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True, protected_namespaces=()
    )

    @property
    def keys(self) -> list[str]:
        """The keys that the author wrote."""
        fields = type(self).model_fields
        return [field.alias or name for name, field in fields.items() if name in self.model_fields_set]


S = TypeVar("S", bound=Spec)


def read_spec(path: Path, model: type[S]) -> tuple[S, Cursor]:
    data, cursor = parse_yaml(read_text(path), shown_path(path))
    return validate(data, cursor, model), cursor


def validate(data: Any, cursor: Cursor, model: type[S]) -> S:
    if not isinstance(data, dict):
        cause = "the file is empty" if data is None else "the file should hold `key: value` lines"
        raise error(cursor.place, cause)
    try:
        return model.model_validate(data)
    except ValidationError as invalid:
        problems = invalid.errors()
    faults = Faults()
    for problem in [found for found in problems if found["loc"] == ("format",)] or problems:
        faults.add(replace(cursor, trail=(*cursor.trail, *problem["loc"])).place, _cause(problem, model))
    raise StepmarkError(*faults.found)


def _cause(problem: Any, model: type[Spec]) -> str:
    trail, kind = problem["loc"], problem["type"]
    key = next((f"`{part}`" for part in reversed(trail) if isinstance(part, str)), "the file")
    subject = f"item {trail[-1] + 1} of {key}" if trail and isinstance(trail[-1], int) and trail[-1] else key
    if kind == "extra_forbidden":
        known = _keys_at(model, trail[:-1])
        if problem["input"] is None and not suggest(trail[-1], known):
            return f"{key} is not a key here. If it is the end of a text with a comma, put that in single quotes"
        return f"{key} is not a key here." + (suggest(trail[-1], known) or f" The keys are {quoted(known)}")
    if kind == "missing":
        return f"{subject} is missing"
    if kind == "value_error":
        return f"{subject} {problem['ctx']['error']}".replace(" : ", ": ", 1)
    if problem["input"] is None:
        return f"{subject} has no value"
    if kind == "literal_error":
        return f"{subject} should be {problem['ctx']['expected']}, not '{problem['input']}'".replace("'", "`")
    if kind in ("tuple_type", "list_type"):
        return f"{subject} should be a list, such as [a, b]"
    if kind in ("too_long", "too_short"):
        bound = problem["ctx"].get("max_length")
        return f"{subject} should have at most {bound} items" if bound else f"{subject} has too few items"
    if kind in ("model_type", "dict_type"):
        return f"{subject} should hold `key: value` pairs, with a space after each colon"
    return f"{subject}: {problem['msg']}"


def _keys_at(model: type[Spec], trail: Trail) -> list[str]:
    for part in trail:
        for name, field in model.model_fields.items():
            if part == (field.alias or name):
                model = _spec_in(field.annotation) or model
                break
    return [field.alias or name for name, field in model.model_fields.items()]


def _spec_in(annotation: Any) -> type[Spec] | None:
    plain = isinstance(annotation, type) and not isinstance(annotation, types.GenericAlias)
    if plain and issubclass(annotation, Spec):
        return typing.cast(type[Spec], annotation)
    return next(filter(None, map(_spec_in, typing.get_args(annotation))), None)
