"""What every route to a derivative works with, and what it gives back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from stepmark.compile.program import Line, Shown
from stepmark.maths.differentiation.differences import confirm
from stepmark.maths.differentiation.rules import Derivative, Differentiator
from stepmark.maths.printer import plain
from stepmark.maths.textbook.forms import Forms
from stepmark.maths.textbook.lines import is_rearranged
from stepmark.maths.tree import Expr, Name, call
from stepmark.steps.methods.derivatives.plan import Asked
from stepmark.steps.methods.method import line, sentence


@dataclass(frozen=True)
class Route:
    """The lines of the three stages, but for the last line of all. That has the parts `ending`, and the result last."""

    first: Sequence[Shown]
    second: Sequence[Shown]
    third: Sequence[Shown]
    ending: tuple[Expr, ...]

    @property
    def result(self) -> Expr:
        return self.ending[-1]

    def lines(self, label: Expr) -> list[Shown]:
        """All its lines, where they are only the start of a longer working."""
        return [*self.first, *self.second, *self.third, line(label, *self.ending)]


@dataclass(frozen=True)
class Setting:
    """What is asked, the forms of its formulas, and the letters that the question has taken."""

    asked: Asked
    forms: Forms
    taken: frozenset[str]

    @property
    def rules(self) -> Differentiator:
        return Differentiator(self.asked.variable, self.forms)

    def derivative(self, function: Expr, slopes: Mapping[str, Name] | None = None) -> Derivative:
        """The function's derivative, with every line confirmed. The names in `slopes` depend on the variable."""
        found = Differentiator(self.asked.variable, self.forms, slopes or {}).derivative(function)
        whole = call("diff", function, self.asked.variable)
        self.confirm(whole, *found.unworked, found.worked, *found.tidier, found.result, slopes=slopes)
        return found

    def confirm(self, *equal: Expr, slopes: Mapping[str, Name] | None = None) -> None:
        confirm(*equal, positive=self.forms.positive, slopes=slopes)

    def differentiating(self, what: str = "") -> Shown:
        return sentence(f"Differentiating {what}with respect to ", self.asked.variable, ",")

    def letters(self, count: int) -> list[Name]:
        """Letters for the parts of a function."""
        spare = [letter for letter in "uvwpq" if letter not in self.taken]
        return [Name(letter) for letter in (spare if len(spare) >= count else (f"u{n + 1}" for n in range(count)))][
            :count
        ]


def distinct(*parts: Expr) -> tuple[Expr, ...]:
    """The parts without any that prints as the next one does."""
    texts = [plain(part).replace(" × ", " ") for part in parts]
    return tuple(part for index, part in enumerate(parts) if texts[index + 1 : index + 2] != [texts[index]])


def after_rule(found: Derivative) -> tuple[Expr, ...]:
    """The lines with no d/dx(…) in them. A line that the result only reorders is kept if a rule led to it."""
    return distinct(found.worked, *found.tidier, found.result)


def in_one_line(label: Expr, found: Derivative) -> Line:
    """A derivative that is a small part of a longer working."""
    steps = after_rule(found)
    return line(label, *found.unworked, *(steps[-1:] if is_rearranged(steps[0], steps[-1]) else steps))
