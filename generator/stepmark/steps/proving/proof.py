"""What a step of proved lines compiles to, and the same with one student's numbers in."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from stepmark.core.errors import Place
from stepmark.maths.tree import Expr, Op, rebuilt
from stepmark.text.prose import Prose
from stepmark.values.quantity import Quantity

Side = Literal["LHS", "RHS"]


@dataclass(frozen=True)
class ProofLine:
    """One line, which holds a `value` equal to the one above, or else `equations` with `or` between them.

    A line that `starts` a side of the claim holds that side. A line that `names` its value, as I = … does, lets later
    ones use that name. `put` defines the letter `new`, and it and the `assumed` conditions hold from here on.
    A line that a student's numbers make the same as the one above is left out, unless it `keeps_its_row` for its marks.
    """

    place: Place
    value: Expr | None = None
    equations: tuple[Op, ...] = ()
    starts: Side | None = None
    names: Expr | None = None
    why: Prose | None = field(default=None, hash=False)
    put: Op | None = None
    new: str = ""
    assumed: tuple[Expr, ...] = ()
    keeps_its_row: bool = False

    def formulas(self) -> Iterator[Expr]:
        yield from filter(None, (self.value, self.put, *self.equations, *self.assumed))

    def changed(self, change: Callable[[Expr], Expr]) -> ProofLine:
        return replace(
            self,
            value=self.value and change(self.value),
            equations=tuple(sides_changed(equation, change) for equation in self.equations),
            put=self.put and sides_changed(self.put, change),
            assumed=tuple(rebuilt(condition, change) for condition in self.assumed),
        )


def sides_changed(equation: Op, change: Callable[[Expr], Expr]) -> Op:
    return Op("=", change(equation.left), change(equation.right))


@dataclass(frozen=True)
class Proof:
    """Lines, and any `claim` that they prove. The claim must hold wherever the `assumed` conditions do.

    `positive` has the letters that stand for sizes, and `constant` the letter of a constant of integration.
    """

    place: Place
    lines: tuple[ProofLine, ...]
    claim: Op | None = None
    assumed: tuple[Expr, ...] = ()
    positive: tuple[str, ...] = ()
    result: Quantity | None = None
    constant: str = ""

    @property
    def solves(self) -> bool:
        """Whether it starts from an equation that need not be an identity, and so has roots to keep."""
        first = next(line for line in self.lines if line.value or line.equations)
        return bool(first.equations) and not self.claim

    def formulas(self) -> Iterator[Expr]:
        yield from filter(None, (self.claim, *self.assumed))
        for line in self.lines:
            yield from line.formulas()

    def changed(self, change: Callable[[Expr], Expr]) -> Proof:
        return replace(
            self,
            lines=tuple(line.changed(change) for line in self.lines),
            claim=self.claim and sides_changed(self.claim, change),
            assumed=tuple(rebuilt(condition, change) for condition in self.assumed),
        )
