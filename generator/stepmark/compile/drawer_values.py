"""Compiling what stands under a figure's `with`, by the kind of each of the drawer's parameters."""

from __future__ import annotations

import re
from collections.abc import Mapping
from decimal import Decimal

from stepmark.compile import lists
from stepmark.compile.dimensions import check_arithmetic, dimension
from stepmark.compile.lower import Lowering
from stepmark.compile.scope import Scope
from stepmark.compile.texts import compile_prose
from stepmark.core.errors import BadInput, located, quoted, suggest
from stepmark.figures import registry
from stepmark.figures.arguments import Argument, Measured, Plotted
from stepmark.files.yaml_reader import Cursor
from stepmark.maths.parser import parse
from stepmark.maths.tree import Expr, Name, Num, Op, Ref, Word, leaves, names, rebuilt, walk
from stepmark.maths.units import NO_UNIT, Unit, describe, factor, parse_unit
from stepmark.values.quantity import Quantity

_MOST_ITEMS = 200
_LONGEST_LETTERS = 24
_PROPORTIONS = {"l": "1", "h": "0.8", "d": "0.6", "e": "0.12", "t": "0.06"}


def compile_values(
    name: str, written: Mapping[str, tuple[object, Cursor]], record: registry.Record, scope: Scope
) -> dict[str, Argument]:
    """The values of a drawer or of one of its records, each of which comes with its place in the file."""
    arguments = {}
    for key, (value, at) in written.items():
        with located(at.place):
            if key not in record.parameters:
                advice = suggest(key, record.parameters)
                if value is None:
                    advice = " If it is the end of a value with a comma, put that in single quotes."
                raise BadInput(f"`{name}` takes no `{key}`.{advice} It takes {quoted(record.parameters)}")
            arguments[key] = _argument(key, value, at, record.parameters[key], scope)
    if missing := sorted(record.required - set(written)):
        where = " under `with`" if isinstance(record, registry.Drawer) else ""
        raise BadInput(f"`{name}` also needs {quoted(missing)}{where}")
    return arguments


def _argument(key: str, value: object, at: Cursor, kind: registry.Parameter, scope: Scope) -> Argument:
    if value is None:
        raise BadInput(f"`{key}` has no value")
    if isinstance(kind, registry.NameOr):
        return Word(value) if isinstance(value, str) else _argument(key, value, at, kind.listed, scope)
    if isinstance(kind, registry.Record):
        if not isinstance(value, dict) and len(kind.required) == 1:
            value = dict.fromkeys(kind.required, value)
        if not isinstance(value, dict):
            raise BadInput(f"`{key}` should hold `key: value` pairs. It takes {quoted(kind.parameters)}")
        return compile_values(key, {inner: (value[inner], at / inner) for inner in value}, kind, scope)
    if isinstance(kind, registry.Many) and not isinstance(kind.item, registry.Measure):
        items = value if isinstance(value, list) else [value]
        if len(items) > _MOST_ITEMS:
            raise BadInput(f"`{key}` has more than {_MOST_ITEMS} items")
        compiled = []
        for index, item in enumerate(items):
            with located((at / index).place):
                compiled.append(_argument(key, item, at / index, kind.item, scope))
        return tuple(compiled)
    texts = _texts(key, value)
    if isinstance(kind, registry.Word):
        return _word(key, ", ".join(texts), kind, scope)
    if isinstance(kind, registry.Lettered):
        return compile_prose(", ".join(texts), at.place, scope, markdown=False)
    found = tuple(single for text in texts for single in _singles(key, text, kind, scope))
    if isinstance(kind, registry.Numbers | registry.Many):
        return found
    if len(found) != 1:
        raise BadInput(f"`{key}` is one number, not a list")
    return found[0]


def _texts(key: str, value: object) -> list[str]:
    """The items of a list, with a formula made whole again that YAML has cut at its comma."""
    texts: list[str] = []
    for piece in value if isinstance(value, list) else [value]:
        if not isinstance(piece, str):
            raise BadInput(
                f"`{key}` should be a value or a list of values. Put text that starts with {{ in single quotes"
            )
        if texts and texts[-1].count("(") > texts[-1].count(")"):
            texts[-1] += f", {piece}"
        else:
            texts.append(piece)
    return texts


def _word(key: str, text: str, kind: registry.Word, scope: Scope) -> Expr:
    given = scope.is_word(Name(text))
    for word in scope[text].words if given else (text,):
        if kind.options and word not in kind.options:
            raise BadInput(f"`{key}` is {quoted(kind.options, 'or')}, not `{word}`")
    return Ref(text, text) if given else Word(text)


def _singles(key: str, text: str, kind: registry.Parameter, scope: Scope) -> list[Argument]:
    """The values that one text stands for: several if it names a list."""
    if isinstance(kind, registry.Switch):
        if text.lower() not in ("true", "false", "yes", "no"):
            raise BadInput(f"`{key}` should be true or false, not {text}")
        return [text.lower() in ("true", "yes")]
    if isinstance(kind, registry.Formula):
        return [_plotted(text, scope)]
    kind = kind.item if isinstance(kind, registry.Many) else kind
    if isinstance(kind, registry.Measure):
        return list(_measured(text, kind, scope))
    assert isinstance(kind, registry.Number | registry.Numbers)
    written = scope.resolve(parse(text), hidden=True)
    return [_number(part, parse_unit(kind.unit), scope) for part in lists.items(written, scope)]


def _number(expr: Expr, unit: Unit, scope: Scope) -> Expr:
    if not names(expr) and not any(isinstance(node, Num) and node.unit for node in walk(expr)):
        return expr
    if scope.is_symbolic(expr):
        raise BadInput("a drawer needs numbers, and cannot use a symbolic value")
    if (found := dimension(expr, scope)) != unit.dimension:
        raise BadInput(f"this gives {describe(found)}, but the drawer needs {unit or 'a plain number'}")
    if isinstance(expr, Name):
        return Ref(expr.id, expr.id, factor(scope[expr.id].unit, unit))
    lowering = Lowering(scope, quiet=True)
    scale = factor(lowering.working(Quantity("", unit)), unit)
    return Op("*", lowering.lower(expr), Num(Decimal(repr(scale))))


def _measured(text: str, kind: registry.Measure, scope: Scope) -> list[Measured]:
    """An amount: a formula, a formula in the question's `symbols`, or `2 m as a` to show a letter in its place."""
    formula, *shown = re.split(r"\s+as\s+", text, maxsplit=1)
    letters = shown[0].strip() if shown else ""
    if len(letters) > _LONGEST_LETTERS:
        raise BadInput(f"what follows `as` is a symbol of at most {_LONGEST_LETTERS} characters")
    written = scope.resolve(parse(formula), hidden=True)
    if names(written) and all(scope[name].kind == "symbol" for name in names(written)):
        return [Measured(_in_proportion(written), letters=letters or formula)]
    measured = []
    for part in lists.items(written, scope):
        if scope.is_symbolic(part):
            raise BadInput("a drawer takes numbers, or letters from `symbols`, but not both in one value")
        units = [scope[leaf.id].unit if isinstance(leaf, Name) else leaf.unit or NO_UNIT for leaf in leaves(part)]
        found = dimension(part, scope)
        own = next((unit for unit in units if unit != NO_UNIT and unit.dimension == found), None)
        if kind.unit is None and own is None and found != NO_UNIT.dimension:
            raise BadInput(f"this gives {describe(found)}. Find it in a step or a given, which says its unit")
        unit = (own or NO_UNIT) if kind.unit is None else parse_unit(kind.unit)
        number = _number(part, unit, scope)
        measured.append(Measured(number, str(own or ""), factor(own, unit) if own else 1.0, letters))
    return measured


def _in_proportion(expr: Expr) -> Expr:
    """A formula in letters with a size for each, which is 1 for a capital."""
    if isinstance(expr, Name):
        return Num(Decimal("1" if expr.id[0].isupper() else _PROPORTIONS.get(expr.id[0], "0.4")))
    return rebuilt(expr, _in_proportion)


def _plotted(text: str, scope: Scope) -> Plotted:
    """A formula in one of the question's `symbols`, or in x. Each value goes in as printed, in its own unit."""
    scope = scope.fork()
    scope.quantities.setdefault("x", Quantity("x", kind="symbol"))
    written = lists.single(scope.resolve(parse(text), hidden=True), scope)
    check_arithmetic(written, scope)
    free = {name for name in names(written) if scope[name].kind == "symbol"}
    variables = free.union(*(scope[name].free for name in names(written)))
    if len(variables) > 1:
        raise BadInput(f"a curve has one variable, and this has {quoted(sorted(variables))}")
    if "x" in names(written) and not variables:
        raise BadInput("`x` has a value in this question. Name the curve's variable under `symbols`")
    return Plotted(Lowering(scope, empirical=True, quiet=True, symbolic=True).lower(written), frozenset(variables))
