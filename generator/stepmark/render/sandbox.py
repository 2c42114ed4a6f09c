"""What a layout template may do: read the data it is given and call macros. It may have come with a stranger's exam."""

from __future__ import annotations

from pathlib import Path, PurePath
from types import BuiltinMethodType, MethodType, ModuleType
from typing import Any

from jinja2 import Environment, Template
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import SandboxedEnvironment
from jinja2.utils import Cycler

from stepmark.core import limits

# Jinja's own sandbox allows every public method, and those of a path read and write files.
_CLOSED = (PurePath, Environment, Template, ModuleType)
_PLAIN = (str, list, tuple, dict, LoopContext, Cycler)
_MISSING = object()
_SAFE: set[tuple[type, str, type]] = set()


class Sandbox(SandboxedEnvironment):
    intercepted_binops = frozenset(("*", "**"))

    def getattr(self, obj: Any, attribute: str) -> Any:
        """For data the verdict depends on the types alone, and a class's keys ask for the same few over and over."""
        value = getattr(obj, attribute, _MISSING)
        case = type(obj), attribute, type(value)
        if case in _SAFE:
            return value
        checked = super().getattr(obj, attribute)
        if checked is value and not callable(value):
            _SAFE.add(case)
        return checked

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if isinstance(obj, _CLOSED) or isinstance(value, _CLOSED):
            return False
        if isinstance(value, MethodType | BuiltinMethodType) and not isinstance(obj, _PLAIN):
            return False
        return super().is_safe_attribute(obj, attr, value)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        """One such operation could fill the memory, and no deadline can interrupt it."""
        if operator == "**":
            if abs(right) > limits.EXPONENT or abs(left) > 10**limits.NUMBER_DIGITS:
                raise SecurityError("a power is too large")
        else:
            for items, count in ((left, right), (right, left)):
                repeats = isinstance(items, str | list | tuple) and isinstance(count, int)
                if repeats and len(items) * count > limits.TEXT_CHARACTERS:
                    raise SecurityError("something is repeated too often")
        return super().call_binop(context, operator, left, right)


def template_file(folder: Path, name: str) -> Path | None:
    """Neither `..` nor a link may lead out of the folder. The shipped folder may itself be reached by a link."""
    path = folder / name
    if PurePath(name).anchor or ".." in PurePath(name).parts or not path.is_file():
        return None
    return path if path.resolve().is_relative_to(folder.parent.resolve() / folder.name) else None
