"""The keys by which a given or a step asks for a number format."""

from __future__ import annotations

from typing import Annotated, Any

from pydantic import BeforeValidator, PlainValidator

from stepmark.load.spec import Count, Spec, lower_case
from stepmark.maths.format_names import FormatName

_OTHER_NAMES = {"hexadecimal": "hex", "bin": "binary", "oct": "octal", "money": "rupees", "wcb": "bearing"}
_OTHER_NAMES |= {"2s-complement": "twos-complement", "quadrantal-bearing": "reduced-bearing", "rb": "reduced-bearing"}


def _format_name(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    name = "-".join(lower_case(value).replace("'", "").replace("’", "").replace("_", " ").split())
    return _OTHER_NAMES.get(name, name)


def _places(value: Any) -> int:
    if not (str(value).isascii() and str(value).isdigit() and len(str(value)) < 4):
        raise ValueError(f"should be a whole number from 0 up, not {value}")
    return int(value)


class DecimalsKeys(Spec):
    decimals: Annotated[int, PlainValidator(_places, json_schema_input_type=int)] | None = None
    """The places after the point. The number is rounded to them, and goes on so."""


class FormatKeys(DecimalsKeys):
    format: Annotated[FormatName | None, BeforeValidator(_format_name)] = None
    """How the number is written, if not as an ordinary decimal."""
    width: Count | None = None
    """The digits before the point of a binary, octal or hex number."""
