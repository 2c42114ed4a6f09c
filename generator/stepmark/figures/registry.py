"""The drawers that a question can name with `draw:`, and the values each takes."""

from __future__ import annotations

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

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


Parameter = Number | Numbers | Word

# The types that most drawers' parameters have.
Count = Annotated[float, Number()]
Millimetres = Annotated[float, Number("mm")]
Degrees = Annotated[float, Number("deg")]
Newtons = Annotated[float, Number("N")]
Rpm = Annotated[float, Number("rpm")]
Rotation = Literal["clockwise", "anticlockwise"]
Shown = Literal["hidden", "shown"]


@dataclass(frozen=True)
class Drawer:
    """A registered drawer, and the values that it takes."""

    name: str
    parameters: Mapping[str, Parameter]
    required: frozenset[str]
    function: Callable[..., str]

    def draw(self, **values: object) -> str:
        """The figure as SVG text. A word that is not among its parameter's options is refused."""
        for name, kind in self.parameters.items():
            if isinstance(kind, Word) and kind.options and values.get(name) not in (None, *kind.options):
                raise CannotDraw(f"`{name}` must be one of {', '.join(kind.options)}, not `{values[name]}`")
        return self.function(**values)


_DRAWERS: dict[str, Drawer] = {}


def drawer(name: str) -> Callable[[Function], Function]:
    """Register a function from keyword arguments to SVG text.

    Each argument's type says what it takes, and those with defaults are optional.
    """

    def register(function: Function) -> Function:
        signature, types = inspect.signature(function).parameters, get_type_hints(function, include_extras=True)
        required = frozenset(key for key, argument in signature.items() if argument.default is argument.empty)
        _DRAWERS[name] = Drawer(name, {key: _parameter(types[key]) for key in signature}, required, function)
        return function

    return register


def _parameter(annotation: Any) -> Parameter:
    origin, parts = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType) and parts[1:] == (type(None),):
        return _parameter(parts[0])
    if origin is Literal or annotation is str:
        return Word(parts)
    if origin is Annotated and isinstance(number := parts[1], Number):
        return number
    if origin is Sequence and isinstance(element := _parameter(parts[0]), Number):
        return Numbers(element.unit)
    raise TypeError(f"a drawer takes a float with a unit, a sequence of them, a Literal or a str, not {annotation}")


@cache
def drawers() -> Mapping[str, Drawer]:
    package = importlib.import_module("stepmark.figures.drawers")
    for module in pkgutil.iter_modules(package.__path__):
        importlib.import_module(f"{package.__name__}.{module.name}")
    return _DRAWERS
