"""What a repetition compiles to, and the arithmetic of one iteration.

In its formulas each variable has two names: `before(x)` for the value that the iteration starts with, and `after(x)`
for the one that it finds.
"""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal

from stepmark.maths.evaluate import Calculator, Undefined
from stepmark.maths.numbers import exact, in_full, rounded, with_decimals
from stepmark.maths.tree import Expr, Name
from stepmark.solve.working_values import WorkingValues
from stepmark.steps.applying import Applied
from stepmark.values.quantity import Quantity

USUAL_DECIMALS = 4
MOST_DECIMALS = 10
# Past this, the twelve figures that are worked no longer reach the decimals.
_LARGEST = 1e11
Numbers = dict[str, Decimal]


def before(name: str) -> str:
    return f"{name}~before"


def after(name: str) -> str:
    return f"{name}~after"


@dataclass(frozen=True)
class Assignment:
    """One formula. `written` has the givens as letters, and `lowered` has references to their numbers."""

    name: str
    written: Expr
    lowered: Expr
    rearranged_from: Expr | None = None


@dataclass(frozen=True)
class Evaluation:
    """A formula of the question taken at some values. Later formulas know its result as `key`."""

    key: str
    applied: Applied
    written: tuple[Expr, ...]
    arguments: tuple[Expr, ...]
    in_table: bool = True


@dataclass(frozen=True)
class Choice:
    """Formulas that hold if a condition does, and others that hold if it does not."""

    condition: Expr
    then: tuple[Assignment, ...]
    otherwise: tuple[Assignment, ...]

    @property
    def names(self) -> list[str]:
        """What either branch gives a value."""
        return sorted({assignment.name for assignment in (*self.then, *self.otherwise)})


Statement = Assignment | Evaluation | Choice


@dataclass(frozen=True, eq=False)
class Loop:
    """A repetition. It goes on for `times`, or else for at least `fewest` iterations and `until` that holds.

    `outcomes` are the variables that it is there to find. `counter` is the letter that numbers iterations in its
    formulas. The first `worked` iterations are printed in full.
    """

    variables: Mapping[str, Quantity]
    starts: tuple[Assignment, ...]
    statements: tuple[Statement, ...]
    outcomes: tuple[str, ...]
    decimals: int
    counter: str
    times: Expr | None = None
    until: Expr | None = None
    tolerance: Expr | None = None
    fewest: int = 1
    worked: int = 0
    tabulated: bool = True
    count: Quantity | None = None

    def iterate(self, name: str, number: int) -> Quantity:
        """A variable's value after so many iterations: x2, or x1_2."""
        gap = "_" if name[-1].isdigit() else ""
        variable = self.variables[name]
        return replace(variable, name=f"{name}{gap}{number}", shown=numbered(variable, str(number)))

    def formulas(self) -> Iterator[Expr]:
        """Every formula that has numbers put into it."""
        yield from filter(None, (self.times, self.until, self.tolerance))
        for statement in (*self.starts, *self.statements):
            if isinstance(statement, Choice):
                yield statement.condition
                yield from (assignment.lowered for assignment in (*statement.then, *statement.otherwise))
            else:
                yield from statement.arguments if isinstance(statement, Evaluation) else (statement.lowered,)


def numbered(variable: Quantity, index: str) -> Name:
    """The symbol of a variable with an iteration's number, or its letter."""
    return Name(f"{variable.shown.id if isinstance(variable.shown, Name) else variable.name}[{index}]")


def calculator(numbers: Numbers, known: WorkingValues) -> Calculator:
    return Calculator(ChainMap({key: float(number) for key, number in numbers.items()}, known.values))


def to_decimals(number: float, places: int) -> Decimal:
    """The number rounded half up. One that needs no rounding gets no zeros added: 2.5, but 2.5000 for 2.50001."""
    if abs(number) > _LARGEST:
        raise Undefined("gives a number too large for its decimals")
    value = exact(number)
    near = value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
    return in_full(with_decimals(near, 0) if near == value else near + 0)


def with_its_sign(number: float, places: int) -> Decimal:
    """As `to_decimals`, but what would round to nothing keeps one figure, since its sign may decide the next step."""
    return to_decimals(number, places) or in_full(rounded(number, 1))
