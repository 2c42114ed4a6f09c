"""The items of a worked step as blocks: formula, numbers, result."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from stepmark.compile.program import Line, Shown, Sketch
from stepmark.document.values import value_chain, value_list
from stepmark.maths.printer import plain
from stepmark.maths.tree import Call, Expr, Name, Neg, Num, Op, Value
from stepmark.solve.variant import Remark, Variant
from stepmark.text.blocks import Block, Inlines, Paragraph, Picture
from stepmark.values.fill import filled
from stepmark.values.kinds import Printed
from stepmark.values.quantity import Quantity, Target


def item_blocks(variant: Variant, item: Shown | Remark, printed: Printed) -> Iterable[Block]:
    return [Paragraph(item.inlines)] if isinstance(item, Remark) else item.blocks(_Page(variant, printed))


@dataclass(frozen=True)
class _Page:
    variant: Variant
    printed: Printed

    def parts(self, line: Line) -> tuple[Expr, ...]:
        return line_parts(self.variant, line, self.printed)

    def values(self, quantities: Iterable[Quantity]) -> Inlines:
        return value_list(self.variant, quantities, self.printed)

    def picture(self, sketch: Sketch) -> Picture:
        return self.variant.picture(sketch, self.printed)


def line_parts(variant: Variant, line: Line, printed: Printed) -> tuple[Expr, ...]:
    """The line with its numbers in. A part that only repeats its neighbour is left out."""
    parts = [filled(part, printed) for part in line.parts]
    kept = [part for index, part in enumerate(parts) if not index or not _alike(part, parts[index - 1])]
    if len(kept) == 1 and len(parts) == 2 and not line.result:
        return tuple(parts)
    return tuple(_with_result(variant, kept, line.result, printed) if line.result else kept)


def _alike(first: Expr, second: Expr) -> bool:
    return not _differ(first, second) and plain(first).replace(" × ", " ") == plain(second).replace(" × ", " ")


def _differ(first: Expr, second: Expr) -> bool:
    """Whether it is clear without printing them: one has a number for the other's symbol, or for its arithmetic."""
    if isinstance(first, Op) and isinstance(second, Op):
        return first.op == second.op and (_differ(first.left, second.left) or _differ(first.right, second.right))
    if isinstance(first, Call) and isinstance(second, Call):
        return first.function == second.function and _differ(first.arguments[0], second.arguments[0])
    if isinstance(first, Value):
        first, second = second, first
    if not isinstance(second, Value):
        return False
    # 2 × 10⁶ is both a product and a number.
    return (first.op != "*" or isinstance(first.left, Op)) if isinstance(first, Op) else isinstance(first, Name)


def _with_result(variant: Variant, parts: list[Expr], result: Target, printed: Printed) -> list[Expr]:
    chain = value_chain(variant, result.quantity, printed, result.native)
    last = parts[-1] if len(parts) > 1 else None
    if isinstance(last, Op) and last.op == "/" and last.right == Value(Decimal(1)):
        last = last.left
    if isinstance(last, Neg) and isinstance(last.operand, Value) and last.operand.number > 0:
        last = Value(-last.operand.number)
    same_number = isinstance(last, Value | Num) and isinstance(chain[0], Value) and last.number == chain[0].number
    if same_number or (last and _alike(last, chain[0])):
        parts = parts[:-1]
    return parts + chain
