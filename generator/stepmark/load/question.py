"""The keys of a question's parts, other than its steps. The sentence under each is what an editor shows for it."""

from __future__ import annotations

import re
from decimal import ROUND_DOWN, Decimal
from typing import Annotated, Any, Literal

from pydantic import (
    BeforeValidator,
    Field,
    PlainValidator,
    ValidatorFunctionWrapHandler,
    WrapValidator,
    model_validator,
)

from stepmark.core import limits
from stepmark.core.errors import BadInput
from stepmark.load.formats import FormatKeys
from stepmark.load.spec import Count, Counts, Flag, Number, Spec, Text, Texts, as_list, shorthand
from stepmark.maths.formats import Angle
from stepmark.maths.numbers import NUMBER, parse_number
from stepmark.maths.units import NO_UNIT
from stepmark.values.exact_amount import exact_amounts

Bloom = Literal["remember", "understand", "apply", "analyse", "evaluate", "create"]


def _pair(value: Any) -> Any:
    if not isinstance(value, list) or len(value) != 2:
        raise ValueError("should be two numbers, [lowest, highest], with no commas inside a number")
    return value


def _end(value: Any) -> Decimal | str:
    """A number, or else the text of a formula."""
    if value is None or isinstance(value, dict | list):
        raise ValueError("should be a number or a formula")
    try:
        return parse_number(str(value))
    except BadInput:
        return str(value)


def _has_rows(value: Any) -> bool:
    return isinstance(value, list) and any(isinstance(item, list) for item in value)


def _matrix_text(value: Any) -> Any:
    """A list, or a list of rows, as the formula for that matrix."""

    def text(part: Any) -> str:
        return f"[{', '.join(map(text, part))}]" if isinstance(part, list) else str(part)

    return f"Matrix({text(value)})" if isinstance(value, list) else value


def _example_value(value: Any) -> Any:
    return _matrix_text(value) if _has_rows(value) else value


def fixed_value(value: Any) -> Any:
    """A bare `50 mm` stands for the mapping with that value and unit."""
    if _has_rows(value):
        return {"value": value}
    if not isinstance(value, str):
        return value
    quantity = re.fullmatch(rf"([-+]?{NUMBER})\s+(?![-+−*^]|/ )(\S.*)", value)
    return {"value": quantity[1], "unit": quantity[2]} if quantity else {"value": value}


def rejoined(value: Any) -> Any:
    """Join the pieces of a formula that YAML has cut at a comma, as it does max(a, b) between square brackets."""
    formulas: list[Any] = []
    for piece in as_list(value):
        last = formulas[-1] if formulas else None
        if isinstance(last, str) and isinstance(piece, str) and last.count("(") > last.count(")"):
            formulas[-1] = f"{last}, {piece}"
        else:
            formulas.append(piece)
    return formulas


def _sizes(value: Any) -> Any:
    """A lone 50 means its multiples, so the one size of [50] is listed twice to stay a list."""
    lone = isinstance(value, list) and len(value) == 1 and re.match(r"-?\.?\d", str(value[0]))
    return [*value, *value] if lone else as_list(value)


Formulas = Annotated[tuple[Text, ...], BeforeValidator(rejoined, json_schema_input_type=Text | list[Text])]
Sizes = Annotated[tuple[Text, ...], BeforeValidator(_sizes, json_schema_input_type=Text | list[Text])]
Interval = Annotated[tuple[Number, Number], BeforeValidator(_pair)]
_End = Annotated[Decimal | str, PlainValidator(_end, json_schema_input_type=float | str)]
Ends = Annotated[tuple[_End, _End], BeforeValidator(lambda value: _pair(rejoined(value)))]


class Rounding(Spec):
    round_up: Sizes | None = None
    """Round up to `whole`, `even`, a multiple of a number, a list of sizes or a table of sizes."""
    round_down: Sizes | None = None
    """As `round_up`, but downwards."""
    round: Sizes | None = None
    """As `round_up`, but to the nearest."""


def _exact_number(value: Any, as_decimal: ValidatorFunctionWrapHandler) -> Any:
    """A decimal, or else a number such as 3/4 or pi/6."""
    try:
        amounts = exact_amounts(value, NO_UNIT) if isinstance(value, str) else []
    except BadInput as cause:
        raise ValueError(f": {cause}") from None
    return amounts[0] if amounts else as_decimal(value)


def _choices(value: Any) -> Any:
    if isinstance(value, list) and all(map(_has_rows, value)):
        return list(map(_matrix_text, value))
    return rejoined(value) if isinstance(value, list) else value


ExactOrDecimal = Annotated[Number, WrapValidator(_exact_number)]


class GridSpec(Spec):
    range: Annotated[tuple[ExactOrDecimal, ExactOrDecimal], BeforeValidator(_pair)] | None = None
    """The lowest and highest value."""
    step: ExactOrDecimal | None = None
    """The gap between the values of a range."""
    choices: Annotated[tuple[Text, ...], BeforeValidator(_choices)] | None = Field(default=None, min_length=1)
    """The numbers, words or formulas to choose from."""
    value: Annotated[Text, BeforeValidator(_matrix_text, json_schema_input_type=Text | list[Any])] | None = None
    """The one value, the same for every student."""
    exclude: Texts = ()
    """Values of the range that are never drawn, such as 0."""


class ValuesSpec(FormatKeys, GridSpec, Rounding):
    eq: Text | None = None
    """A formula that derives this given from those above it."""
    by: Text | None = None
    """The given that this one goes with."""
    values: dict[str, Text] | None = None
    """With `by`: this given's value for each value of the other."""
    size: Counts = Field(default=(), max_length=2)
    """Makes a matrix of so many rows and columns, each entry drawn separately: `[3, 3]`. One number makes a column."""
    count: Count | None = None
    """Makes a list of this many values, each drawn separately."""
    items: (
        tuple[Annotated[GridSpec, BeforeValidator(fixed_value, json_schema_input_type=Text | GridSpec)], ...] | None
    ) = Field(default=None, min_length=1)
    """Makes a list whose items each have their own range, choices or value."""
    distinct: Flag = False
    """The items of the list are all different."""
    sorted: Flag = False
    """The items of the list are in rising order."""
    sum: Number | None = None
    """What a list adds up to. Its last item takes what is left."""
    unit: Text = ""
    """The unit that the question states it in."""
    use: Text | None = None
    """The unit at which it goes into formulas, if not the system's."""
    symbol: Text | None = None
    """How it prints, written as a formula: `2*alpha`."""
    figures: Count | None = None
    """Its significant figures, with trailing zeros."""
    hidden: Flag = False
    """It only serves to derive other givens, and is never printed."""
    same_for_all: Flag = False
    """It is drawn once for the whole exam, because it changes the method or the amount of work."""
    implied: Flag = False
    """The student knows it without its number being printed, like g, or 2 for "both sides"."""
    plausible: Interval | None = None
    """The values that make sense, in its unit; replaces the built-in limits."""

    @model_validator(mode="before")
    @classmethod
    def _in_decimal_degrees(cls, keys: Any) -> Any:
        """A range whose ends or step have minutes, as one in decimal degrees with the format `dms`."""
        if not isinstance(keys, dict) or not isinstance(ends := keys.get("range"), list):
            return keys
        texts = [*ends, keys.get("step", "1")]
        if not any(isinstance(text, str) and re.search("[°º′″'\"]", text) for text in texts):
            return keys
        *ends, step = map(_degrees, texts)
        return {"format": "dms", **keys, "range": ends, "step": step}


def _degrees(text: Any) -> Any:
    """An angle such as 32°15′ or 20″ as a decimal, and anything else as it is."""
    try:
        angle = Angle().read(text if "°" in text or "º" in text else f"0°{text}" if text[-1:] in "′″'\"" else "")
    except BadInput as cause:
        raise ValueError(f": {cause}") from None
    except TypeError:
        return text
    # Rounding down keeps the upper end of a range among its steps.
    return text if angle is None else f"{angle.quantize(Decimal('1e-16'), ROUND_DOWN).normalize():f}"


class DataColumnSpec(ValuesSpec):
    head: Text | None = None
    """The column's heading; its symbol if left out."""
    classes: Texts | None = Field(default=None, min_length=1)
    """Class intervals: a list such as `[0-10, 10-20]`, or how many there are."""
    start: Text | None = None
    """The lower limit of the first class: a number, or a formula in the givens above."""
    width: Text | None = None  # type: ignore[assignment]  # In a column the key is not a count of digits.
    """How far each class starts from the one before."""
    gap: Text | None = None
    """From the end of a class to the start of the next: 1 for 10–19, 20–29."""


def _column(value: Any) -> Any:
    return {"items": value} if isinstance(value, list) else value


DataColumn = Annotated[DataColumnSpec, BeforeValidator(_column, json_schema_input_type=list[Text] | DataColumnSpec)]


class GivenSpec(ValuesSpec):
    table: dict[str, DataColumn] | None = Field(default=None, min_length=1, max_length=limits.TABLE_COLUMNS)
    """Makes a table of data that the question prints. Each column is a list, known by its own name."""
    down: Flag = False
    """The table's values run down the page, not across."""
    claim: Text | None = None
    """An equation that is to be proved. The question prints it, and a step names it under `prove`."""
    where: Formulas = ()
    """The conditions on which the claim holds. They are printed with it."""


class FigureSpec(Spec):
    file: Text | None = None
    """An SVG, PNG or JPEG file."""
    draw: Text | None = None
    """The drawer that computes the figure."""
    with_: dict[str, Any] = Field(default={}, alias="with")
    """The drawer's values: formulas, words, lists or mappings. Without `draw`, changes to the last drawing."""
    caption: Text | None = None
    """The words under the figure."""
    width: Text | None = None
    """The printed width of a file, such as `80 mm`."""


Figure = Annotated[FigureSpec, BeforeValidator(shorthand("file"), json_schema_input_type=str | FigureSpec)]


class AnswerSpec(Spec):
    accept: Text | None = None
    """How far off an answer may be: `2%` or `0.5 mm`."""


class OptionsSpec(Spec):
    right: Text | None = None
    """The right option."""
    wrong: tuple[Text, ...] = Field(default=(), max_length=7)
    """The wrong options."""
    listed: tuple[Text, ...] = Field(default=(), max_length=8)
    """With `no_answer`, all the options, in the order in which they print."""
    shuffle: Flag = True
    """Whether each student sees the options in a different order."""
    place: Count | None = None
    """With `shuffle: false`, where the right option stands among the wrong ones, counted from 1."""
    answer: Text | None = None
    """The result that is the right option. The wrong ones come from `mistakes`."""


class MistakeSpec(Spec):
    name: Text
    """What the student did, such as "took the diameter for the radius"."""
    eq: Text
    """What a given or result becomes through it: `r = d`."""


ExampleValue = Annotated[Texts, BeforeValidator(_example_value, json_schema_input_type=Text | list[Any])]


class ExampleSpec(Spec):
    given: dict[str, ExampleValue]
    """A value for each given."""
    expect: dict[str, ExampleValue] = Field(min_length=1)
    """Results worked out apart from Stepmark."""
