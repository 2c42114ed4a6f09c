"""The drawers that a question can name with `draw:`, and the values each takes."""

from __future__ import annotations

import importlib
import inspect
import keyword
import math
import pkgutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, is_dataclass
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from stepmark.figures.amounts import Amount

Function = TypeVar("Function", bound=Callable[..., str])


class CannotDraw(ValueError):
    """The values describe nothing that can be drawn, such as a linkage that does not close."""


@dataclass(frozen=True)
class Number:
    """A float, converted to this unit whatever unit the question uses."""

    unit: str = ""


@dataclass(frozen=True)
class Numbers:
    """A sequence of floats, converted to this unit."""

    unit: str = ""


@dataclass(frozen=True)
class Word:
    """A string: one of `options`, or any text if there are none."""

    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Measure:
    """An `Amount` in this unit, or with None in whatever unit the question uses."""

    unit: str | None = None


@dataclass(frozen=True)
class Switch:
    """True or false."""


@dataclass(frozen=True)
class Lettered:
    """Any text, with the question's `{{ values }}` filled in."""


@dataclass(frozen=True)
class Formula:
    """A function of one float, which gives NaN where it has no value."""


@dataclass(frozen=True)
class Record:
    """A mapping of values, given to `function` by name. The key `from` is the argument `from_`."""

    parameters: Mapping[str, Parameter]
    required: frozenset[str]
    function: Callable[..., Any]


@dataclass(frozen=True)
class Many:
    """A sequence of values of one kind."""

    item: Parameter


@dataclass(frozen=True)
class NameOr:
    """A name, or a list that stands in its place, as [x, y] does for a point."""

    listed: Many


Parameter = Number | Numbers | Word | Measure | Switch | Lettered | Formula | Record | Many | NameOr

# The types that most drawers' parameters have.
Count = Annotated[float, Number()]
Millimetres = Annotated[float, Number("mm")]
Degrees = Annotated[float, Number("deg")]
Newtons = Annotated[float, Number("N")]
Rpm = Annotated[float, Number("rpm")]
Label = Annotated[str, Lettered()]
Curve = Annotated[Callable[[float], float], Formula()]
Rotation = Literal["clockwise", "anticlockwise"]
Shown = Literal["hidden", "shown"]


@dataclass(frozen=True)
class Drawer(Record):
    """A registered drawer, and the values that it takes."""

    name: str

    def draw(self, **values: object) -> str:
        """The figure as SVG text. A record is given as a dict, and an `Amount` may be a plain float."""
        return str(_built(self.name, self, values))


def _built(name: str, kind: Parameter | None, value: Any) -> Any:
    """A value as its drawer takes it. A word that is not among its parameter's options is refused."""
    if value is None:
        return None
    if isinstance(kind, Record):
        return kind.function(
            **{
                key + "_" if keyword.iskeyword(key) else key: _built(key, kind.parameters.get(key), inner)
                for key, inner in value.items()
            }
        )
    if isinstance(kind, NameOr) and not isinstance(value, str):
        return _built(name, kind.listed, value)
    if isinstance(kind, Many):
        return tuple(_built(name, kind.item, item) for item in value)
    if isinstance(kind, Word) and kind.options and value not in kind.options:
        raise CannotDraw(f"`{name}` must be one of {', '.join(kind.options)}, not `{value}`")
    if isinstance(kind, Number) and not math.isfinite(value):
        raise CannotDraw(f"`{name}` must be a finite number, not {value}")
    if isinstance(kind, Measure):
        if not abs(value) <= _LARGEST:
            raise CannotDraw(f"`{name}` is too large to draw: {value:g}")
        return value if isinstance(value, Amount) else Amount(value)
    return value


_LARGEST = 1e12
_DRAWERS: dict[str, Drawer] = {}


def drawer(name: str) -> Callable[[Function], Function]:
    """Register a function from keyword arguments to SVG text.

    Each argument's type says what it takes, and those with defaults are optional.
    """

    def register(function: Function) -> Function:
        _DRAWERS[name] = Drawer(*_signature(function), function, name)
        return function

    return register


def _signature(function: Callable[..., Any]) -> tuple[dict[str, Parameter], frozenset[str]]:
    """The parameters of a function or a dataclass, and the names of those that have no default."""
    signature, types = inspect.signature(function).parameters, get_type_hints(function, include_extras=True)
    required = (key.removesuffix("_") for key, argument in signature.items() if argument.default is argument.empty)
    return {key.removesuffix("_"): _parameter(types[key]) for key in signature}, frozenset(required)


def _parameter(annotation: Any) -> Parameter:
    origin, parts = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType) and parts[1:] == (type(None),):
        return _parameter(parts[0])
    if origin in (Union, UnionType) and parts[0] is str and isinstance(listed := _parameter(parts[1]), Many):
        return NameOr(listed)
    if origin is Literal or annotation is str:
        return Word(parts)
    if annotation is bool:
        return Switch()
    if origin is Annotated and isinstance(kind := parts[1], Number | Measure | Lettered | Formula):
        return kind
    if origin is Sequence:
        item = _parameter(parts[0])
        return Numbers(item.unit) if isinstance(item, Number) else Many(item)
    if isinstance(annotation, type) and is_dataclass(annotation):
        return Record(*_signature(annotation), annotation)
    raise TypeError(f"a drawer takes a float with a unit, a word, a dataclass or a sequence of these, not {annotation}")


@cache
def drawers() -> Mapping[str, Drawer]:
    package = importlib.import_module("stepmark.figures.drawers")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        importlib.import_module(module.name)
    return _DRAWERS
