"""Compiling the givens of a question."""

from __future__ import annotations

import re
from dataclasses import replace
from decimal import Decimal

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.dimensions import dimension
from stepmark.compile.lower import Lowering
from stepmark.compile.model import Derived, Drawn, Given, Paired, Range, Remainder, Source, Values
from stepmark.compile.scope import Formula, Scope, item_names
from stepmark.compile.sizes import compile_sizes
from stepmark.compile.units.bare_angles import check_angles
from stepmark.compile.units.entry import enter
from stepmark.core import limits
from stepmark.core.errors import BadInput, quoted
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import GivenSpec, GridSpec
from stepmark.maths.functions import in_family
from stepmark.maths.numbers import NUMBER, is_multiple, parse_number
from stepmark.maths.parser import parse
from stepmark.maths.tree import Expr, Name, Num, Op, calls, children, is_indefinite, is_op, names, walk
from stepmark.maths.units import convert, describe, factor
from stepmark.values.kinds import NUMBERS, WORDS, AnyValue, kind_typed
from stepmark.values.quantity import Quantity

_SOURCES = ("range", "choices", "value", "eq", "by", "items")
_NEEDS = {"step": "range", "values": "by", "round": "eq", "round_up": "eq", "round_down": "eq"}


def compile_given(name: str, spec: GivenSpec, at: Cursor, scope: Scope) -> list[Given]:
    sources = [key for key in _SOURCES if key in spec.keys]
    if len(sources) != 1:
        raise BadInput(f"a given needs exactly one of {quoted(_SOURCES, 'or')}")
    for key, needed in _NEEDS.items():
        if key in spec.keys and needed not in sources:
            raise BadInput(f"`{key}` goes with `{needed}`")
    quantity = replace(declare(name, spec.unit, spec.use, spec.symbol, spec.plausible), hidden=spec.hidden)
    quantity = scope.settled(quantity)
    found: list[Source]
    if spec.eq:
        quantity, found = _derived(spec.eq, spec, quantity, at, scope)
    elif spec.by:
        quantity, found = _paired(spec.by, spec.values or {}, quantity, scope)
    else:
        quantity, found = _drawn(spec, quantity)
    singles = scope.add(quantity)
    _note_size(quantity.name, found[0], scope)
    return [Given(at.place, single, source, spec.implied) for single, source in zip(singles, found, strict=True)]


def _note_size(name: str, source: Source, scope: Scope) -> None:
    if not isinstance(source, Drawn | Paired):
        return
    wording = scope.shared.wording
    values = source.values if isinstance(source, Drawn) else tuple(source.values.values())
    if isinstance(size := values[len(values) // 2], Decimal):
        wording.sizes[name] = size
        if len(values) == 1:
            wording.constants[name] = size


def _read(texts: tuple[str, ...], quantity: Quantity) -> tuple[AnyValue, ...]:
    """The values that a given lists. With no unit, 1:30 and 5/8 are words; but 0,25 is a number written wrongly."""
    if quantity.unit.terms:
        return tuple(NUMBERS.read(text, quantity) for text in texts)
    kinds = [
        NUMBERS if re.fullmatch(rf"[-+−]?{NUMBER}|[\d,]+", text) else kind_typed(text, quantity, WORDS)
        for text in texts
    ]
    if WORDS in kinds:
        return texts
    return tuple(kind.read(text, quantity) for kind, text in zip(kinds, texts, strict=True))


def _with_words(quantity: Quantity, values: tuple[AnyValue, ...]) -> Quantity:
    words = tuple(dict.fromkeys(value for value in values if isinstance(value, str)))
    return replace(quantity, kind="word", words=words) if words else quantity


def _grid(spec: GridSpec, quantity: Quantity) -> Values:
    if sum(source is not None for source in (spec.range, spec.choices, spec.value)) != 1:
        raise BadInput("each item needs exactly one of `range`, `choices` or `value`")
    if spec.range is None:
        values = _read(spec.choices or (spec.value or "",), quantity)
        if len(set(values)) < len(values):
            raise BadInput("a choice is listed twice. If a comma was meant as a decimal point, write a point")
        return values
    low, high = spec.range
    if high < low:
        raise BadInput(f"the range runs backwards. Write [{high}, {low}]")
    if spec.step is None and not (is_multiple(low) and is_multiple(high)):
        raise BadInput("the range needs a `step`, such as `step: 0.05`")
    step = Decimal(1) if spec.step is None else spec.step
    if step <= 0 or (high - low) / step > 10**12:
        raise BadInput("`step` must be more than zero, and not vanishingly small")
    return Range(low, step, int((high - low) / step) + 1, high)


def _drawn(spec: GivenSpec, quantity: Quantity) -> tuple[Quantity, list[Source]]:
    size = len(spec.items) if spec.items else spec.count or 0
    if size > limits.LIST_LENGTH or (spec.items and spec.count):
        raise BadInput(f"a list has either `count` or `items`, and at most {limits.LIST_LENGTH} of them")
    grids = [_grid(own, quantity) for own in spec.items] if spec.items else [_grid(spec, quantity)] * (size or 1)
    listed = tuple(value for grid in grids if isinstance(grid, tuple) for value in grid)
    quantity = replace(_with_words(quantity, listed), items=item_names(quantity.name, size))
    if quantity.words and not all(isinstance(grid[0], str) for grid in grids):
        raise BadInput("a list holds either numbers or words, not both")
    sources: list[Source] = [Drawn(grid) for grid in grids]
    if spec.sum is not None:
        if size < 2 or quantity.words:
            raise BadInput("`sum` goes with a list of numbers: add `count` or `items`")
        sources[-1] = Remainder(spec.sum, quantity.items[:-1], grids[-1])
    return quantity, sources


def _paired(by: str, table: dict[str, str], quantity: Quantity, scope: Scope) -> tuple[Quantity, list[Source]]:
    leader = scope.find(by, hidden=True)
    if leader.items or leader.kind not in ("number", "word") or not table:
        raise BadInput("`by` names one earlier number or word, and `values` gives a value for each of its own")
    keys: list[AnyValue] = [key if leader.words else parse_number(key) for key in table]
    for key in table if leader.words else ():
        scope.check_word(by, key)
    if missing := [word for word in leader.words if word not in table]:
        raise BadInput(f"`values` has nothing for {quoted(missing)}")
    values = _read(tuple(table.values()), quantity)
    return _with_words(quantity, values), [Paired(by, dict(zip(keys, values, strict=True)))]


def _derived(text: str, spec: GivenSpec, quantity: Quantity, at: Cursor, scope: Scope) -> tuple[Quantity, list[Source]]:
    written = parse(text)
    if is_op(written, "="):
        written = written.right
    expr = scope.resolve(written, hidden=True)
    parts = lists.items(expr, scope)
    if (found := dimension(parts[0], scope)) != quantity.unit.dimension:
        raise BadInput(f"`{text}` gives {describe(found)}, but the given's unit is {str(quantity.unit) or 'missing'}")
    free = free_symbols(expr, scope)
    if not free and any(in_family(node, "calculus", "rewrite") for node in walk(expr)):
        raise BadInput("a given that is a number cannot use calculus. Work it out in a step")
    quantity = replace(quantity, items=item_names(quantity.name, lists.length(expr, scope)), free=free)
    if free:
        quantity = replace(quantity, kind="expression", indefinite=any(map(is_indefinite, walk(expr))))
    inner = scope.fork()
    # A given's `use` is for the formulas that it goes into, though it does show a temperature to be one.
    result = inner.add(quantity if quantity.unit.is_temperature else replace(quantity, use=None))[0]
    whole = Op("=", result.symbol, parts[0])
    entered = enter(Formula((whole,), inner, frozenset([quantity.name])), printed=False)
    lowering = Lowering(entered.scope, quiet=True, symbolic=bool(free))
    if free:
        return quantity, [Derived(lowering.lower(part)) for part in parts]
    check_angles(whole, lowering)
    for warning in () if spec.hidden else entered.warnings:
        scope.shared.faults.warn(at.place, warning)
    native = lowering.working(result)
    scale, offset = (
        Num(Decimal(repr(number))) for number in (factor(native, result.unit), convert(0, native, result.unit))
    )
    sizes = compile_sizes(spec, quantity.unit, scope)
    scaled = [Op("*", lowering.lower(part), scale) for part in parts]
    return quantity, [Derived(Op("+", part, offset) if offset.number else part, sizes) for part in scaled]


def free_symbols(expr: Expr, scope: Scope) -> frozenset[str]:
    """The symbols that are still letters in the value of `expr`."""
    if calls(expr, "at") or (calls(expr, "integrate") and len(expr.arguments) == 4):
        body, variable, *ends = expr.arguments
        return (free_symbols(body, scope) - set(names(variable))).union(*(free_symbols(end, scope) for end in ends))
    if isinstance(expr, Name):
        return scope[expr.id].free
    return frozenset().union(*(free_symbols(child, scope) for child in children(expr)))
