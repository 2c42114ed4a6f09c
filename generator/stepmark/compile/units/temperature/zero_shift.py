"""Finding what in a formula depends on where the temperature scale has its zero.

The formula is worked for made-up values, and again with every temperature raised by the same amount. It is worked in
complex numbers, so that no logarithm or root is left without a value.
"""

from __future__ import annotations

import cmath
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from zlib import crc32

from stepmark.maths.functions import FUNCTIONS
from stepmark.maths.tree import ARITHMETIC, Call, Expr, Name, Neg, Num, Op, children
from stepmark.maths.units import DIMENSIONLESS
from stepmark.values.quantity import Term, term_of

SHIFT = 0.7
_OPERATORS: dict[str, Callable[[complex, complex], complex]] = ARITHMETIC | {"^": operator.pow}


def trial_value(expr: Expr, shifts: Mapping[Term, float]) -> complex:
    """The value for made-up numbers, each raised by its shift. That of an equation is left side less right."""
    if isinstance(expr, Num) and (not expr.unit or expr.unit.dimension == DIMENSIONLESS):
        return float(expr.number) * float(expr.unit.size if expr.unit else 1)
    if isinstance(expr, Name | Num):
        label = expr.id if isinstance(expr, Name) else f"{expr.number.normalize()} {expr.unit}"
        return 1 + (crc32(label.encode()) / 2**32) ** 2 + shifts.get(term_of(expr), 0)
    parts = [trial_value(child, shifts) for child in children(expr)]
    try:
        if isinstance(expr, Op):
            return _OPERATORS.get(expr.op, operator.sub)(*parts)
        if isinstance(expr, Call):
            return _applied(expr.function, parts)
    except (OverflowError, ZeroDivisionError):
        return sum(parts)
    return -parts[0] if isinstance(expr, Neg) else cmath.pi


def _applied(name: str, parts: list[complex]) -> complex:
    function, reals = FUNCTIONS[name], [part.real for part in parts]
    if function.selects and function.number:
        return parts[reals.index(function.number(*reals))]
    if function.family == "rewrite" or function.variable_power == 0:
        return parts[0]
    # All that matters of any other function is that it is curved, and changes when its arguments do.
    return sum(cmath.sqrt(part) * place for place, part in enumerate(parts, 1))


@dataclass(frozen=True)
class ZeroShift:
    """Raises `temperatures`, and leaves differences and all else as they are."""

    temperatures: frozenset[Term]

    def follows(self, expr: Expr) -> int | None:
        """0 if the value stays as it is, 1 if it rises with the temperatures as a mean does, and otherwise None."""
        before, after = trial_value(expr, {}), trial_value(expr, dict.fromkeys(self.temperatures, SHIFT))
        return next((times for times in (0, 1) if cmath.isclose(before + times * SHIFT, after, rel_tol=1e-10)), None)

    def exposed(self, expr: Expr, above: tuple[Expr, ...] = ()) -> Iterator[tuple[Expr, ...]]:
        """The path down to each temperature that does not stand in a difference."""
        if self.follows(expr) == 0:
            return
        if not children(expr):
            yield (*above, expr)
        for child in children(expr):
            yield from self.exposed(child, (*above, expr))
