"""Jinja for authors: values, conditions, loops over lists and plain arithmetic, and nothing else."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import islice
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, TemplateSyntaxError, meta, nodes, pass_context
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment

from stepmark.core import limits
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.numbers import exact
from stepmark.text.amount import Amount

_ALLOWED = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.Name, nodes.Const, nodes.Getattr, nodes.Getitem),
    *(nodes.If, nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not, nodes.For),
    *(nodes.Add, nodes.Sub, nodes.Mul, nodes.Div, nodes.Neg, nodes.Filter),
)
_FILTERS = ("abs", "capitalize", "lower", "upper")
# A number's formats, with what each takes between brackets.
_FORMATS = {"decimals": ("decimals",), "figures": ("figures",), "scientific": ("figures",), "decimal": ()}
_FORMATS |= dict.fromkeys(("dms", "bearing", "reduced_bearing", "rupees"), ("decimals",))
_FORMATS |= dict.fromkeys(("binary", "octal", "hex", "twos_complement"), ("width", "decimals"))
_DEEPEST = 20
_ATTRIBUTES = ("value", "unit", "index", "first", "last")
_PRINTER = "_print"


class Items:
    """A list as an author's text sees it: counted from 1, like the formulas."""

    def __init__(self, items: Sequence[Any]) -> None:
        self.items = items

    def __iter__(self) -> Iterator[Any]:
        return iter(self.items)

    def __len__(self) -> int:
        return len(self.items)

    def __getitem__(self, number: int) -> Any:
        if not isinstance(number, int) or not 1 <= number <= len(self.items):
            raise BadInput(f"the list has items 1 to {len(self.items)}, and no item {number}")
        return self.items[number - 1]


class _Environment(SandboxedEnvironment):
    intercepted_binops = frozenset("+-*/")

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if not isinstance(left, int | float) or not isinstance(right, int | float):
            raise BadInput(f"`{operator}` between {{{{ and }}}} works on numbers only")
        return super().call_binop(context, operator, float(left), float(right))


@pass_context
def _finalize(context: Context, value: Any) -> str:
    if isinstance(value, StrictUndefined):
        return str(value)
    return str(context[_PRINTER](value))


def _in_format(name: str, value: Any, *counts: int) -> Any:
    keys = dict(zip(_FORMATS[name], counts, strict=False))
    if isinstance(value, Items):
        return Items([_in_format(name, item, *counts) for item in value])
    if not isinstance(value, int | float) or not abs(value) < 1e100:
        raise BadInput(f"`{name}` is for a number, and not for words or a formula")
    amount = value if isinstance(value, Amount) else Amount.of("", exact(value), None)
    return amount.in_format("decimal" if name in ("decimals", "figures") else name.replace("_", "-"), **keys)


@cache
def _environment() -> _Environment:
    # Comments are off because TeX and SVG can hold {#.
    environment = _Environment(
        undefined=StrictUndefined, finalize=_finalize, comment_start_string="\0#", trim_blocks=False, optimized=False
    )
    environment.globals.clear()
    environment.filters |= {name: partial(_in_format, name) for name in _FORMATS}
    return environment


class TemplateFault(BadInput):
    """A fault `line` lines below the start of the text."""

    def __init__(self, message: str, line: int) -> None:
        super().__init__(message)
        self.line = line - 1


@dataclass(frozen=True)
class SafeTemplate:
    """A checked template. `names` maps each name used to its line; `words` lists what names are compared with."""

    template: Template
    names: Mapping[str, int]
    words: tuple[tuple[str, str], ...]

    def render(self, values: Mapping[str, Any], printer: Callable[[Any], str]) -> str:
        pieces, size = [], 0
        try:
            for piece in self.template.generate({**values, _PRINTER: printer}):
                pieces.append(piece)
                size += len(piece)
                if size > limits.TEXT_CHARACTERS:
                    raise BadInput("the text grows too long")
        except (TemplateError, TypeError, ArithmeticError) as cause:
            raise BadInput(f"a `{{{{ … }}}}` in the text cannot be filled in: {cause}") from None
        return "".join(pieces)


def safe_template(source: str) -> SafeTemplate | None:
    """The text as a checked template; or None for text that is the same for every student."""
    if "{{" not in source and "{%" not in source:
        return None
    try:
        tree = _environment().parse(source)
        for node in tree.find_all(nodes.Node):
            _check(node)
        free = meta.find_undeclared_variables(tree)
        template = _environment().from_string(tree)
    except TemplateSyntaxError as cause:
        advice = "Write a value as {{ name }}, and put a space between two TeX braces: { {"
        raise TemplateFault(f"{cause.message}. {advice}", cause.lineno) from None
    except (RecursionError, SyntaxError):
        raise BadInput("the text is nested too deeply") from None
    except ValueError:
        raise BadInput("a number between {{ and }} is too long") from None
    names = {node.name: node.lineno - 1 for node in tree.find_all(nodes.Name) if node.name in free}
    words = tuple(
        (test.expr.name, operand.expr.value)
        for test in tree.find_all(nodes.Compare)
        for operand in test.ops
        if isinstance(test.expr, nodes.Name) and isinstance(operand.expr, nodes.Const)
        if isinstance(operand.expr.value, str) and operand.op in ("eq", "ne")
    )
    return SafeTemplate(template, names, words)


def _filter_fault(node: nodes.Filter) -> str:
    if node.name not in (*_FILTERS, *_FORMATS):
        return f"`{node.name}` is not a filter. The filters are {quoted((*_FILTERS, *_FORMATS))}"
    keys, needed = _FORMATS.get(node.name, ()), node.name in ("decimals", "figures", "twos_complement")
    counts = all(isinstance(count, nodes.Const) and type(count.value) is int for count in node.args)
    if not counts or not needed <= len(node.args) <= len(keys) or node.dyn_args or node.dyn_kwargs:
        takes = f"its {' and '.join(keys)} as whole numbers" if keys else "nothing"
        return f"`{node.name}` takes {takes} between brackets" + (f", as in {node.name}(4)" if keys else "")
    return (
        "a value has too many filters" if len(list(islice(node.find_all(nodes.Filter), _DEEPEST))) == _DEEPEST else ""
    )


def _check(node: nodes.Node) -> None:
    cause = ""
    if not isinstance(node, _ALLOWED):
        cause = "text can hold values, `if`, `for` and + - * /, and nothing else"
    elif isinstance(node, nodes.Const) and isinstance(node.value, float) and math.isinf(node.value):
        cause = "a number between {{ and }} is too large"
    elif isinstance(node, nodes.Filter):
        cause = _filter_fault(node)
    elif isinstance(node, nodes.Getattr) and node.attr not in _ATTRIBUTES:
        cause = f"`.{node.attr}` means nothing here. A given has `.value` and `.unit`"
    elif isinstance(node, nodes.Getitem) and isinstance(node.arg, nodes.Const) and isinstance(node.arg.value, str):
        cause = "a list's items are picked by number, as in m[1]"
    elif isinstance(node, nodes.For) and (
        node.recursive or not isinstance(node.iter, nodes.Name) or next(node.find_all(nodes.For), None)
    ):
        cause = "`for` goes over one list, and not inside another `for`"
    if cause:
        raise TemplateFault(cause, node.lineno or 1)
