"""The unit of a formula whose author gave none, where the units in it leave no doubt."""

from __future__ import annotations

from stepmark.compile.dimensions import dimension
from stepmark.compile.lower import Lowering
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput
from stepmark.maths.printer import plain
from stepmark.maths.tree import Expr, Name, leaves
from stepmark.maths.units import DEGREE, DIMENSIONLESS, NO_UNIT, Unit, describe, parse_unit

_POWERS = range(-4, 7)


def inferred_unit(expr: Expr, scope: Scope) -> Unit:
    """The unit of a value in it that is of the same kind, a power of one (mm³), or a product of two (kN·m)."""
    wanted = dimension(expr, scope)
    if wanted == DIMENSIONLESS:
        return DEGREE if Lowering(scope).is_angle(expr) else NO_UNIT
    found = (scope[leaf.id].unit if isinstance(leaf, Name) else leaf.unit for leaf in leaves(expr))
    units = list(dict.fromkeys(unit for unit in found if unit and unit.terms))
    if alike := [unit for unit in units if unit.dimension == wanted]:
        return alike[0]
    bases = dict.fromkeys(base for unit in units if not unit.is_celsius for base, _ in unit.terms)
    powers = [f"{base}^{power}" if power != 1 else base for base in bases for power in _POWERS if power]
    for text in (*powers, *(f"{first}*{second}" for first in bases for second in powers)):
        if (unit := parse_unit(text)).dimension == wanted:
            return unit
    raise BadInput(f"`{plain(expr)}` gives {describe(wanted)}. Say which `unit` it is to be in")
