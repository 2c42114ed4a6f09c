"""What `round_up`, `round_down` and `round` round to."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import Literal

from stepmark.compile.program import Sizes
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.load.attachments import find_attachment
from stepmark.load.folders import SUFFIXES
from stepmark.load.question import Rounding
from stepmark.load.tables import DataTable, read_table
from stepmark.maths.numbers import exact, quantity_text
from stepmark.maths.units import Unit, convert
from stepmark.values.number import parse_amount


def table_file(name: str) -> str:
    return name if name.endswith(SUFFIXES) else f"{name}.yaml"


def find_table(name: str, scope: Scope) -> DataTable:
    return read_table(find_attachment(scope.shared.path, "tables", table_file(name)))


def compile_sizes(spec: Rounding, unit: Unit, scope: Scope) -> Sizes | None:
    modes: dict[Literal["up", "down", "nearest"], tuple[str, ...] | None]
    modes = {"up": spec.round_up, "down": spec.round_down, "nearest": spec.round}
    asked = [(mode, words) for mode, words in modes.items() if words]
    if not asked:
        return None
    if len(asked) > 1:
        raise BadInput("use only one of `round_up`, `round_down` and `round`")
    mode, (first, *others) = asked[0]
    if others:
        return Sizes(
            mode, "standard size", listed=tuple(sorted({parse_amount(size, unit) for size in (first, *others)}))
        )
    if first in ("whole", "even"):
        return Sizes(mode, f"{first} number", Decimal(1 if first == "whole" else 2))
    if re.match(r"-?\.?\d", first):
        multiple = parse_amount(first, unit.as_difference)
        if multiple <= 0:
            raise BadInput(f"cannot round to a multiple of {first}")
        return Sizes(mode, f"multiple of {quantity_text(multiple, unit)}", multiple)
    table = find_table(first, scope)
    column = table.columns[0]
    if column.words or column.unit.dimension != unit.dimension:
        raise BadInput(f"the first column of `{first}` does not hold sizes in {str(unit) or 'plain numbers'}")
    sizes = sorted(exact(convert(float(row[0]), column.unit, unit)) for row in table.rows)
    return Sizes(mode, "standard size", listed=tuple(sizes), table=table)
