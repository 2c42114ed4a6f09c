"""What the form for a numerical problem holds.

A field that is None takes what Stepmark offers. A `filed` value is the spelling that a file or the reader of the
wording gave; it stands until its field is typed in, so that what is not touched is not changed.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from stepmark.core import limits
from stepmark.core.errors import Place, error
from stepmark.files.yaml_reader import Trail

# The further keys that have a field under a row's "More". Those in LISTS are typed with commas between their items.
GIVEN_KEYS = ("exclude", "round", "round_up", "round_down", "use", "symbol", "format", "decimals", "figures")
GIVEN_FLAGS = ("hidden", "implied", "same_for_all")
STEP_KEYS = ("within", "root", "system", "use", "symbol", "empirical", "format", "decimals", "figures", "plausible")
STEP_WORDS = ("passage", "so", "note")
LISTS = ("exclude", "within", "plausible")


class _Fields(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Row(_Fields):
    """`key` tells a row from all others of the form, wherever it is moved."""

    key: int = 0

    @property
    def trail(self) -> Trail:
        return "row", self.key

    @property
    def place(self) -> Place:
        return Place(trail=self.trail)


class Amount(_Fields):
    value: str = ""
    unit: str = ""
    shown: str = ""


class GivenRow(Row):
    """A number of the problem. `amount` is the book's value with its unit. One that is `fresh` is as it was found.

    One whose varying might make the key wrong keeps the book's value, unless it is to `vary_anyway`.
    """

    name: str = ""
    filed_name: str = ""
    label: str = ""
    amount: str = ""
    filed: Amount | None = None
    mode: Literal["fixed", "range", "list", "formula"] = "fixed"
    low: str | None = None
    high: str | None = None
    step: str | None = None
    own_range: bool = False
    choices: str = ""
    formula: str = ""
    filed_formula: str = ""
    rise: bool = False
    more: dict[str, str] = Field(default={})
    in_example: bool = False
    likely: bool = False
    fresh: bool = False
    vary_anyway: bool = False
    doubt: str = ""
    others: tuple[Amount, ...] = ()


class Piece(_Fields):
    """A run of the wording: the number of the row `given`, a number that could become the given `offer`, or words."""

    text: str
    given: int = 0
    offer: GivenRow | None = None
    refused: bool = False


class FiledStep(_Fields):
    eq: str
    find: str = ""


class StepRow(Row):
    """A formula of the solution. One that is `joined` shares the title and marks of the row above."""

    typed: str = ""
    filed: FiledStep | None = None
    chosen: str = ""
    unit: str | None = None
    filed_unit: str | None = None
    title: str | None = None
    marks: str = ""
    own_marks: bool = False
    joined: bool = False
    answer: bool | None = None
    accept: str = ""
    book: str | None = None
    filed_book: str = ""
    picture: dict[str, Any] | None = None
    more: dict[str, str] = Field(default={})


class ConditionRow(Row):
    typed: str = ""
    filed: str = ""


class SlipRow(Row):
    name: str = ""
    eq: str = ""


class Problem(_Fields):
    """The whole form. `book_answers` came with the wording, and go to the steps that find them.

    With `needs_proof`, the file says so if an answer has not been compared with the book's.
    """

    wording: tuple[Piece, ...] = ()
    givens: tuple[GivenRow, ...] = Field(default=(), max_length=limits.STEPS)
    steps: tuple[StepRow, ...] = Field(default=(), max_length=limits.STEPS)
    conditions: tuple[ConditionRow, ...] = Field(default=(), max_length=limits.STEPS)
    slips: tuple[SlipRow, ...] = Field(default=(), max_length=limits.STEPS)
    system: str | None = None
    filed_answers: tuple[str, ...] = ()
    book_answers: tuple[str, ...] = ()
    needs_proof: bool = True
    marks: str = ""
    removed: tuple[str, ...] = ()
    old_answer: str = ""

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.wording)

    @property
    def next_key(self) -> int:
        return 1 + max((row.key for row in (*self.givens, *self.steps, *self.conditions, *self.slips)), default=0)


def problem_of(values: Mapping[str, Any]) -> Problem:
    try:
        return Problem.model_validate(values)
    except ValidationError as cause:
        many = any(fault["type"] == "too_long" for fault in cause.errors())
        why = f"a problem may have {limits.STEPS} numbers and steps" if many else "the page sent something unexpected"
        raise error(Place(), why) from None
