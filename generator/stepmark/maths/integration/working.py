"""The working of an integral: the forms that it passes through, the notes between them, and its result."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

import sympy

from stepmark.maths.integration.expressions import collected, split
from stepmark.maths.integration.writing import Writer, joined
from stepmark.maths.tree import Expr, Name, Neg, replaced

# The integral's own name, as in 2I = …
WHOLE = Name("∫", Name("I"))


@dataclass(frozen=True)
class Form:
    """A formula that equals the integral, or else what it is `of`."""

    tree: Expr
    lead: str = ""
    tag: str = ""
    of: Expr = WHOLE


@dataclass(frozen=True)
class Note:
    """A line beside the chain of forms: words, and then `parts` joined by =.

    If `lead` has places marked {}, it is a sentence, and `parts` go in those places.
    """

    lead: str
    parts: tuple[Expr, ...] = ()
    tag: str = ""


@dataclass(frozen=True)
class NextStage:
    """What follows goes in the next row of the key."""


@dataclass(frozen=True)
class Borrowed:
    """Lines that another method has written and checked."""

    lines: Sequence[Any]


NEXT = NextStage()
Move = Form | Note | Borrowed | NextStage


@dataclass(frozen=True)
class Fractions:
    """A fraction as numerators over denominators, with the lines that set up the constants and those that find them."""

    setting_up: Borrowed
    finding: Borrowed
    terms: tuple[tuple[Any, Any], ...]


Resolver = Callable[[Expr, Name], Fractions | None]


@dataclass(frozen=True)
class Change:
    """A change of variable: `letter` is `value`, and `moves` lead to the integral of `body` in that letter."""

    letter: Any
    value: Any
    moves: tuple[Move, ...]
    body: Any
    inner: Working


@dataclass(frozen=True)
class Working:
    """`moves` lead up to the result, which is the sum of `terms`.

    `change` is set if they start with a substitution, and `comes_back` if they use the integral's own name.
    """

    method: str
    moves: tuple[Move, ...]
    terms: tuple[Any, ...]
    change: Change | None = None
    comes_back: bool = False

    @property
    def result(self) -> Any:
        return sympy.Add(*self.terms)

    @property
    def unstaged(self) -> tuple[Move, ...]:
        """The moves as they stand inside another working."""
        return tuple(move for move in self.moves if move != NEXT)


class Integrator(Protocol):
    """What a rule may ask of the integrator that calls it."""

    write: Writer
    depth: int

    @property
    def resolve(self) -> Resolver: ...
    def integral(self, body: Any, x: Any) -> Working | None: ...
    def aside(self, body: Any, x: Any) -> Working | None: ...
    def letter_for(self, value: Any, name: str = "") -> Any: ...
    def release(self, letter: Any) -> None: ...
    def assume_positive(self, value: Any) -> None: ...


def term_by_term(calculus: Integrator, terms: Iterable[Any], x: Any, done: Sequence[Any] = ()) -> Working | None:
    """The sum of `done` and the integrals of the terms, with constants outside and all worked side by side."""
    write = calculus.write
    parts = [split(term, x) for term in terms if term != 0]
    # SymPy has sin(3 − 2x) as −sin(2x − 3), and the sign goes back with the function.
    parts = [(-constant, -rest) if isinstance(write(rest), Neg) else (constant, rest) for constant, rest in parts]
    workings = []
    for _, rest in parts:
        if not (working := calculus.integral(rest, x)):
            return None
        workings.append(working)
    finished = [(1, write(term)) for term in done]
    current = [write.integral(rest, x) for _, rest in parts]

    def form(lead: str = "") -> Form:
        pending = (write.scaled(part[0], tree) for part, tree in zip(parts, current, strict=True))
        return Form(joined([*finished, *pending]), lead)

    moves: list[Move] = [form(), NEXT]
    queues = [list(working.unstaged) for working in workings]
    # The longest working starts first, so that all reach their results together.
    for left in range(max(map(_forms_in, queues), default=0), 0, -1):
        lead = ""
        for index, queue in enumerate(queues):
            while _forms_in(queue) == left:
                move = queue.pop(0)
                if isinstance(move, Form):
                    current[index], lead = move.tree, lead or move.lead
                else:
                    moves.append(move)
        moves.append(form(lead))
    results = (part[0] * term for part, working in zip(parts, workings, strict=True) for term in working.terms)
    method = next((working.method for working in workings if working.method != "standard"), "standard")
    return Working(method, tuple(moves), collected((*done, *results), x))


def _forms_in(moves: list[Move]) -> int:
    return sum(isinstance(move, Form) for move in moves)


def scaled(write: Writer, constant: Any, moves: Iterable[Move]) -> tuple[Move, ...]:
    """The moves of an integral, as those of a constant times it."""
    return tuple(
        Form(write.multiple(constant, move.tree), move.lead) if isinstance(move, Form) else move for move in moves
    )


def under_name(moves: Iterable[Move], name: Name) -> list[Move]:
    """The moves with a name for the integral that they work."""

    def renamed(tree: Expr) -> Expr:
        return replaced(tree, WHOLE.id, name)

    named: list[Move] = []
    for move in moves:
        if isinstance(move, Form):
            named.append(replace(move, tree=renamed(move.tree), of=renamed(move.of)))
        else:
            named.append(replace(move, parts=tuple(map(renamed, move.parts))) if isinstance(move, Note) else move)
    return named
