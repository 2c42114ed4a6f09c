"""Compiling the givens of a question."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.dimensions import dimension
from stepmark.compile.formats import with_format
from stepmark.compile.grids import grid, is_exact_form, read_values
from stepmark.compile.linear import derived_given, is_linear_text, listed_given, random_matrix
from stepmark.compile.lower import Lowering
from stepmark.compile.model import Derived, Drawn, Given, Paired, Picked, Remainder, Source
from stepmark.compile.scope import Formula, Scope, item_names
from stepmark.compile.shapes import is_linear
from stepmark.compile.sizes import compile_sizes
from stepmark.compile.structures import free_symbols, structure
from stepmark.compile.units.bare_angles import check_angles
from stepmark.compile.units.entry import enter
from stepmark.core import limits
from stepmark.core.errors import BadInput, counted, quoted
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import GivenSpec
from stepmark.maths.odes.notation import in_question
from stepmark.maths.parser import CONSTANTS, parse
from stepmark.maths.tree import Name, Num, Op, is_indefinite, is_op, names, walk
from stepmark.maths.units import convert, describe, factor, parse_unit
from stepmark.values.kinds import NUMBERS, AnyValue
from stepmark.values.quantity import Quantity

_SOURCES = ("range", "choices", "value", "eq", "by", "items")
_NEEDS = {
    "step": "range",
    "values": "by",
    "round": "eq",
    "round_up": "eq",
    "round_down": "eq",
    "down": "table",
    "where": "claim",
}


def compile_given(name: str, spec: GivenSpec, at: Cursor, scope: Scope) -> list[Given]:
    sources = [key for key in _SOURCES if key in spec.keys]
    if len(sources) != 1:
        raise BadInput(f"a given needs exactly one of {quoted(_SOURCES, 'or')}")
    for key, needed in _NEEDS.items():
        if key in spec.keys and needed not in sources:
            raise BadInput(f"`{key}` goes with `{needed}`")
    if spec.exclude and not (spec.range or spec.choices):
        raise BadInput("`exclude` goes with `range` or `choices`. For any other given, use `require`")
    if (spec.distinct or spec.sorted) and not (spec.count or spec.items):
        raise BadInput("`distinct` and `sorted` go with a list: add `count` or `items`")
    if spec.size or any(is_linear_text(text, scope) for text in spec.choices or (spec.value or "",)):
        return _linear(name, spec, at, scope)
    spec = _as_mathematics(spec, scope)
    if spec.choices and not spec.count and _are_formulas(spec.choices, scope):
        return _formula_choices(name, spec, at, scope)
    quantity = replace(declare(name, spec.unit, spec.use, spec.symbol, spec.plausible), hidden=spec.hidden)
    quantity = scope.settled(with_format(quantity, spec, spec.figures))
    found: list[Source]
    if spec.eq:
        quantity, found = _derived(spec.eq, spec, quantity, at, scope)
    elif spec.by and _are_formulas(tuple((spec.values or {}).values()), scope):
        quantity, found = _picked(spec.by, spec, quantity, at, scope)
    elif spec.by:
        quantity, found = _paired(spec.by, spec.values or {}, quantity, scope)
    else:
        quantity, found = _drawn(spec, quantity, scope)
    singles = scope.add(quantity)
    _note_size(quantity.name, found[0], scope)
    givens = [Given(at.place, single, source, spec.implied) for single, source in zip(singles, found, strict=True)]
    return [*givens[:-1], replace(givens[-1], distinct=spec.distinct, ascending=spec.sorted)]


def _linear(name: str, spec: GivenSpec, at: Cursor, scope: Scope) -> list[Given]:
    """A random matrix, after the hidden givens that are its entries; or a listed matrix or complex number."""
    if spec.count or spec.items or spec.eq or spec.by:
        raise BadInput("a matrix or complex given has a `range`, `choices` or a `value`, and cannot be a list")
    quantity = replace(declare(name, spec.unit, spec.use, spec.symbol, spec.plausible), hidden=spec.hidden)
    entries: list[Given] = []
    if spec.size:
        quantity, entries, source = random_matrix(spec.size, grid(spec, quantity, scope), quantity, at.place)
    else:
        quantity, (source,) = listed_given(spec.choices or (spec.value or "",), quantity, scope)
    return [*entries, Given(at.place, scope.add(quantity)[0], source, spec.implied)]


def _as_mathematics(spec: GivenSpec, scope: Scope) -> GivenSpec:
    """The given with a lone formula as its `eq`, and with the unit of a value such as `3/4 m` set apart."""
    if not spec.value or spec.count:
        return spec
    if _are_formulas((spec.value,), scope):
        return spec.model_copy(update={"eq": spec.value})
    number, _, unit = spec.value.rpartition(" ")
    if spec.unit or not is_exact_form(number, Quantity("")) or is_exact_form(spec.value, Quantity("")):
        return spec
    with suppress(BadInput):
        parse_unit(unit)
        if scope.shared.takes_as_mathematics():
            return spec.model_copy(update={"value": number, "unit": unit})
    return spec


def _are_formulas(texts: tuple[str, ...], scope: Scope) -> bool:
    """Whether the texts are formulas, of which at least one is in the question's symbols."""
    letters = {name for name, quantity in scope.quantities.items() if quantity.free}
    in_symbols = uses_hidden = False
    for text in texts if letters else ():
        try:
            formula = parse(text)
            used = set(names(in_question(formula, scope.quantities) if is_op(formula, "=") else formula))
        except BadInput:
            used = set(re.findall(r"[^\W\d]\w*", text)) & letters
            if not (used and re.search(r"[*^=]|\d[^\W\d]", text)):
                return False
        if not re.search(r"[*^=(]", text) and not all(name in scope.quantities or name in CONSTANTS for name in used):
            return False
        in_symbols = in_symbols or bool(used & letters)
        uses_hidden = uses_hidden or any(scope[name].hidden for name in used if name in scope.quantities)
    # As a word, it would show the student the name of a hidden given.
    return in_symbols and (uses_hidden or scope.shared.takes_as_mathematics())


def _formula_choices(name: str, spec: GivenSpec, at: Cursor, scope: Scope) -> list[Given]:
    """A hidden given for the place of a formula among the choices, and the given that it picks."""
    place, choices = f"{name}_choice", spec.choices or ()
    if spec.exclude:
        raise BadInput("`exclude` goes with numbers. Take the formula out of `choices`")
    hidden = compile_given(
        place, GivenSpec.model_validate({"range": ["1", str(len(choices))], "hidden": "true"}), at, scope
    )
    kept = spec.model_dump(include={"unit", "use", "symbol", "hidden", "implied"}, exclude_unset=True)
    values = {str(index): text for index, text in enumerate(choices, 1)}
    return hidden + compile_given(name, GivenSpec.model_validate({**kept, "by": place, "values": values}), at, scope)


def _picked(by: str, spec: GivenSpec, quantity: Quantity, at: Cursor, scope: Scope) -> tuple[Quantity, list[Source]]:
    """A given that is one of several formulas."""
    table, formulas, quantities = spec.values or {}, {}, []
    for key, text in zip(_leading_values(by, table, scope), table.values(), strict=True):
        own, (source, *more) = _derived(text, spec, quantity, at, scope)
        if more or not own.free or not isinstance(source, Derived):
            raise BadInput(f"`{text}` is not a formula in the question's symbols, as the other values are")
        formulas[key] = source
        quantities.append(own)
    free = frozenset().union(*(own.free for own in quantities))
    return replace(quantities[0], free=free), [Picked(by, formulas)]


def _note_size(name: str, source: Source, scope: Scope) -> None:
    if not isinstance(source, Drawn | Paired):
        return
    wording = scope.shared.wording
    values = source.values if isinstance(source, Drawn) else tuple(source.values.values())
    if isinstance(size := values[len(values) // 2], Decimal):
        wording.sizes[name] = size
        if len(values) == 1:
            wording.constants[name] = size


def _with_words(quantity: Quantity, values: tuple[AnyValue, ...]) -> Quantity:
    words = tuple(dict.fromkeys(value for value in values if isinstance(value, str)))
    return replace(quantity, kind="word", words=words) if words else quantity


def _drawn(spec: GivenSpec, quantity: Quantity, scope: Scope) -> tuple[Quantity, list[Source]]:
    size = len(spec.items) if spec.items else spec.count or 0
    if size > limits.LIST_LENGTH or (spec.items and spec.count):
        raise BadInput(f"a list has either `count` or `items`, and at most {limits.LIST_LENGTH} of them")
    grids = (
        [grid(own, quantity, scope) for own in spec.items]
        if spec.items
        else [grid(spec, quantity, scope)] * (size or 1)
    )
    if spec.distinct and spec.count and len(grids[0]) < size:
        raise BadInput(f"{size} different items cannot be drawn from {counted(len(grids[0]), 'value')}")
    listed = tuple(value for values in grids if isinstance(values, tuple) for value in values)
    quantity = replace(_with_words(quantity, listed), items=item_names(quantity.name, size))
    if quantity.words and not all(isinstance(values[0], str) for values in grids):
        raise BadInput("a list holds either numbers or words, not both")
    sources: list[Source] = [Drawn(values) for values in grids]
    if spec.sum is not None:
        if size < 2 or quantity.words:
            raise BadInput("`sum` goes with a list of numbers: add `count` or `items`")
        sources[-1] = Remainder(spec.sum, quantity.items[:-1], grids[-1])
    return quantity, sources


def _leading_values(by: str, table: dict[str, str], scope: Scope) -> list[AnyValue]:
    """The values of the earlier given that the table has an entry for."""
    leader = scope.find(by, hidden=True)
    if leader.items or leader.kind not in ("number", "word") or not table:
        raise BadInput("`by` names one earlier number or word, and `values` gives a value for each of its own")
    keys: list[AnyValue] = [key if leader.words else NUMBERS.read(key, leader) for key in table]
    for key in table if leader.words else ():
        scope.check_word(by, key)
    if missing := [word for word in leader.words if word not in table]:
        raise BadInput(f"`values` has nothing for {quoted(missing)}")
    return keys


def _paired(by: str, table: dict[str, str], quantity: Quantity, scope: Scope) -> tuple[Quantity, list[Source]]:
    keys, values = _leading_values(by, table, scope), read_values(tuple(table.values()), quantity, scope)
    return _with_words(quantity, values), [Paired(by, dict(zip(keys, values, strict=True)))]


def _is_symbol(name: Name, scope: Scope) -> bool:
    return name.id in scope.quantities and scope[name.id].kind == "symbol"


def _derived(text: str, spec: GivenSpec, quantity: Quantity, at: Cursor, scope: Scope) -> tuple[Quantity, list[Source]]:
    written = parse(text)
    written = in_question(written, scope.quantities) if is_op(written, "=") else written
    if is_op(written, "=") and isinstance(written.left, Name) and "=" in text and not _is_symbol(written.left, scope):
        written = written.right
    if is_linear(written, scope, (quantity.name,)):
        if spec.round or spec.round_up or spec.round_down:
            raise BadInput(
                "a given that is found from matrices or complex numbers cannot be rounded. Round it in another"
            )
        return derived_given(written, quantity, scope)
    expr = scope.resolve(written, hidden=True)
    parts = lists.items(expr, scope)
    made_of = structure(parts[0], scope)
    if (found := dimension(parts[0], scope, made_of)) != quantity.unit.dimension and made_of != "equation":
        raise BadInput(f"`{text}` gives {describe(found)}, but the given's unit is {str(quantity.unit) or 'missing'}")
    free = free_symbols(expr, scope)
    quantity = replace(quantity, items=item_names(quantity.name, lists.length(expr, scope)), free=free)
    if free or made_of:
        quantity = replace(
            quantity, kind="expression", structure=made_of, indefinite=any(map(is_indefinite, walk(expr)))
        )
    inner = scope.fork()
    # A given's `use` is for the formulas that it goes into, though it does show a temperature to be one.
    result = inner.add(quantity if quantity.unit.is_temperature else replace(quantity, use=None))[0]
    whole = Op("=", result.symbol, parts[0])
    entered = enter(Formula((whole,), inner, frozenset([quantity.name])), printed=False)
    lowering = Lowering(entered.scope, quiet=True, symbolic=bool(free) or scope.is_symbolic(expr))
    if free or made_of:
        secret = any(scope[name].hidden and scope[name].free for name in names(expr))
        quantity = replace(quantity, indefinite=quantity.indefinite and not secret)
        return quantity, [Derived(lowering.lower(part), None, bool(scope.shared.exact), secret) for part in parts]
    check_angles(whole, lowering)
    for warning in () if spec.hidden else entered.warnings:
        scope.shared.faults.warn(at.place, warning)
    native = lowering.working(result)
    scale, offset = (
        Num(Decimal(repr(number))) for number in (factor(native, result.unit), convert(0, native, result.unit))
    )
    sizes = compile_sizes(spec, quantity.unit, scope)
    scaled = [Op("*", lowering.lower(part), scale) for part in parts]
    return quantity, [
        Derived(Op("+", part, offset) if offset.number else part, sizes, bool(scope.shared.exact)) for part in scaled
    ]
