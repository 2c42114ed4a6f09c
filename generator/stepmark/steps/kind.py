"""What a kind of step has to supply, and the step that it adds to."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Annotated, Any, Generic, TypeVar

from pydantic import BeforeValidator, Field

from stepmark.compile.program import Item, Step
from stepmark.compile.scope import Scope
from stepmark.core.errors import Place
from stepmark.files.yaml_reader import Cursor
from stepmark.load.exactness import ExactKeys
from stepmark.load.spec import Marks, Text

EVERY = "*"


def _per_name(value: Any) -> Any:
    return value if isinstance(value, dict) else {EVERY: value}


PerName = Annotated[dict[str, Text], BeforeValidator(_per_name, json_schema_input_type=Text | dict[str, Text])]


class StepKeys(ExactKeys):
    """The base of each kind's keys. The sentence under a key is what an editor shows for it."""

    say: Text | None = None
    """The step's heading."""
    marks: Marks | None = None
    """What the step earns, in halves."""


class ResultKeys(StepKeys):
    """The base for a kind whose results may be given symbols."""

    symbol: PerName = Field(default={})
    """How the result prints, written as a formula."""


class SplitKeys(StepKeys):
    """The base for a kind whose working falls into parts that have their own marks."""

    split: tuple[Marks, ...] = ()
    """The marks for each stage of a method, or for each iteration."""


class StepBuilder:
    """One step of the file while it is compiled. `rows` are its rows in the key, each with its own marks."""

    def __init__(self, at: Cursor, scope: Scope, marks: Fraction) -> None:
        self.at, self.scope = at, scope
        self.rows = [Step(at.place, None, marks, ())]

    def change(self, row: int, **fields: Any) -> None:
        """Set fields of one row."""
        self.rows[row] = replace(self.rows[row], **fields)

    def add(self, *items: Item) -> None:
        """Add items to the last row."""
        self.change(-1, items=(*self.rows[-1].items, *items))

    def add_row(self, place: Place, marks: Fraction, *items: Item) -> None:
        """Start a row that has its own marks. It takes the place of a last row that is still empty."""
        last = self.rows[-1]
        if not (last.say or last.items or last.marks):
            self.rows.pop()
        self.rows.append(Step(place, None, marks, items))


Keys = TypeVar("Keys", bound=StepKeys)


@dataclass(frozen=True)
class Kind(Generic[Keys]):
    """A kind of step. `compile` is called for each step that has one of the `leads`, the keys that ask for it.

    The kind's other `keys` are refused without a lead. `results` gives the names that the step sets out to find, as
    far as that can be told from a step that may be faulty. A kind that is not `content` only goes with another.
    """

    keys: type[Keys]
    leads: tuple[str, ...]
    compile: Callable[[Keys, StepBuilder], None]
    results: Callable[[Keys], Iterable[str]] = lambda keys: ()
    content: bool = True
