"""The working of a key: lines of formula, numbers and result, and values in every unit that the working needs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import reduce

from stepmark.compile.program import Line, Shown, Sketch
from stepmark.maths.exact_number import ExactNumber, opened
from stepmark.maths.formats import ReducedBearing, on_whole_circle
from stepmark.maths.printer import plain
from stepmark.maths.tree import Call, Expr, Name, Neg, Num, Op, Value, calls, names, rebuilt
from stepmark.maths.units import Unit
from stepmark.solve.variant import Remark, Variant
from stepmark.text.blocks import Block, Formula, Inline, Inlines, Paragraph, Picture, Text
from stepmark.values.fill import filled
from stepmark.values.kinds import Printed, kind_of
from stepmark.values.quantity import Quantity, Target


def item_blocks(variant: Variant, item: Shown | Remark, printed: Printed) -> Iterable[Block]:
    return [Paragraph(item.inlines)] if isinstance(item, Remark) else item.blocks(_Page(variant, printed))


@dataclass(frozen=True)
class _Page:
    variant: Variant
    printed: Printed

    def parts(self, line: Line) -> tuple[Expr, ...]:
        """The line with its numbers in. A part that only repeats its neighbour is left out."""
        parts = [self._with_n(filled(part, self.printed)) for part in line.parts]
        kept = [part for index, part in enumerate(parts) if not index or not _alike(part, parts[index - 1])]
        if line.result:
            return tuple(_with_result(self.variant, kept, line.result, self.printed))
        return tuple(parts if len(kept) == 1 and len(parts) == 2 else kept)

    def _with_n(self, part: Expr) -> Expr:
        """The formula with a count as n and a mean as Σx/n, if n can mean nothing else in the question."""
        lengths = {len(listed.items) for listed in self.variant.question.lists.values()}
        is_free = len(lengths) == 1 and "n" not in self.variant.printed and "n" not in names(part)
        return _counted_as_n(part) if is_free else part

    def is_unnamed(self, part: Expr) -> bool:
        """Whether it is the name of a result that has `symbol: none`."""
        found = (quantity for step in self.variant.steps for quantity in step.found)
        return isinstance(part, Name) and any(quantity.unnamed and quantity.name == part.id for quantity in found)

    def values(self, quantities: Iterable[Quantity]) -> Inlines:
        return value_list(self.variant, quantities, self.printed)

    def picture(self, sketch: Sketch) -> Picture:
        return self.variant.picture(sketch, self.printed)


def _counted_as_n(expr: Expr) -> Expr:
    if calls(expr, "count", "mean") and not calls(expr.arguments[0], "list"):
        return Name("n") if expr.function == "count" else Op("/", Call("sum", expr.arguments), Name("n"))
    return rebuilt(expr, _counted_as_n)


def _alike(first: Expr, second: Expr) -> bool:
    return not _differ(first, second) and plain(first).replace(" × ", " ") == plain(second).replace(" × ", " ")


def _differ(first: Expr, second: Expr) -> bool:
    """Whether it is clear without printing them: one has a number for the other's symbol, or for its arithmetic."""
    if isinstance(first, Op) and isinstance(second, Op):
        return first.op == second.op and (_differ(first.left, second.left) or _differ(first.right, second.right))
    if isinstance(first, Call) and isinstance(second, Call):
        return first.function == second.function and any(map(_differ, first.arguments[:1], second.arguments))
    if isinstance(first, Value):
        first, second = second, first
    if not isinstance(second, Value) or isinstance(second.number, ExactNumber):
        return False
    # 2 × 10⁶ is both a product and a number.
    return (first.op != "*" or isinstance(first.left, Op)) if isinstance(first, Op) else isinstance(first, Name)


def _with_result(variant: Variant, parts: list[Expr], result: Target, printed: Printed) -> list[Expr]:
    chain = _value_chain(variant, result.quantity, printed, result.native)
    last = parts[-1] if len(parts) > 1 else None
    if last and isinstance(chain[0], Value) and isinstance(chain[0].number, ExactNumber):
        repeats = _alike(opened(last), chain[0].number.form) or _alike(last, chain[0])
        return parts[: -1 if repeats else None] + chain
    if isinstance(last, Op) and last.op == "/" and last.right == Value(Decimal(1)):
        last = last.left
    if isinstance(last, Neg) and isinstance(last.operand, Value) and last.operand.number > 0:
        last = Value(-last.operand.number)
    same_number = isinstance(last, Value | Num) and isinstance(chain[0], Value) and last.number == chain[0].number
    if same_number or (last and _alike(last, chain[0])):
        parts = parts[:-1]
    return parts + chain


def _value_chain(variant: Variant, quantity: Quantity, printed: Printed, first: Unit | None = None) -> list[Expr]:
    """The value in each unit that it is printed in: 600 mm, 0.6 m."""
    value = printed[quantity.name]
    if not isinstance(value, Decimal):
        return [kind_of(value).shown(value, quantity.unit)]
    if quantity.name not in variant.question.converted and (not first or first == quantity.unit):
        return with_decimal(value, first or quantity.unit)
    forms = variant.question.forms.get((quantity.name, quantity.unit), ())
    units = dict.fromkeys((first or quantity.unit, quantity.unit, *forms))
    numbers = ((printed[quantity.key(unit)], unit) for unit in units)
    return [part for number, unit in numbers if isinstance(number, Decimal) for part in with_decimal(number, unit)]


def with_decimal(number: Decimal, unit: Unit) -> list[Expr]:
    """The number, and then the decimal that is printed beside it if it is an exact one that has such."""
    decimal = number.decimal if isinstance(number, ExactNumber) else None
    return [Value(number, unit)] if decimal is None else [Value(number, unit), Value(decimal, unit)]


def spoken(name: str) -> str:
    return name.replace("_", " ").replace("[", " ").rstrip("]")


def value_list(variant: Variant, quantities: Iterable[Quantity], printed: Printed) -> Inlines:
    """The values in a line, as in d = 600 mm = 0.6 m; N = 200 rpm; drive: open"""
    inlines: list[Inline] = []
    for quantity in quantities:
        if quantity.is_one_of_equations:
            continue
        if (kind := kind_of(value := printed[quantity.name])).in_words:
            inlines += (Text(";\u2003"), Text(f"{spoken(quantity.name)}: {kind.text(value)}"))
        else:
            parts = [quantity.symbol, *_value_chain(variant, quantity, printed)]
            if isinstance(value, Decimal) and isinstance(quantity.format, ReducedBearing):
                parts.insert(2, Value(on_whole_circle(value), quantity.unit))
            inlines += (Text(";\u2003"), Formula(reduce(lambda left, right: Op("=", left, right), parts)))
    return tuple(inlines[1:])
