"""Compiling the formulas of a repetition, in which a name stands for its latest value."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.dimensions import check_condition, dimension
from stepmark.compile.inferred_unit import inferred_unit
from stepmark.compile.lower import Lowering
from stepmark.compile.scope import Formula, Scope
from stepmark.compile.units.entry import enter
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.functions.applied import APPLIED
from stepmark.maths.parser import parse_name
from stepmark.maths.printer import plain
from stepmark.maths.rearrange import isolate
from stepmark.maths.tree import (
    COMPARISONS,
    ZERO,
    Call,
    Expr,
    Name,
    Op,
    calls,
    is_op,
    names,
    rebuilt,
    signed_terms,
    sum_of,
    walk,
)
from stepmark.maths.units import NO_UNIT, describe, working_unit
from stepmark.steps.applying import applied_of, parse_applied
from stepmark.steps.repeating.loop import Assignment, Choice, Evaluation, Statement, after, before, numbered
from stepmark.values.quantity import Quantity


def _rearranged(equation: Op, subject: str) -> list[Expr]:
    """What the subject may be. The terms that cross to the right keep their order."""
    terms = signed_terms(equation.left)
    kept = [(sign, term) for sign, term in terms if subject in names(term)]
    moved = [(-sign, term) for sign, term in terms if subject not in names(term)]
    if not kept:
        return isolate(equation.left, equation.right, subject)
    right = [] if equation.right == ZERO else signed_terms(equation.right)
    return isolate(sum_of(kept), sum_of([*right, *moved]), subject)


class Formulas:
    """Gathers the statements of one iteration. With `together`, no new start value is used until the next one."""

    def __init__(self, scope: Scope, symbols: Mapping[str, str], decimals: int, *, together: bool) -> None:
        self.outer, self.scope = scope, scope.fork()
        self.symbols, self.decimals, self.together = symbols, decimals, together
        self.counter = next((letter for letter in "nk" if letter not in scope.quantities), "i")
        self.variables: dict[str, Quantity] = {}
        self.starts: list[Assignment] = []
        self.statements: list[Statement] = []
        self._latest: dict[str, Name] = {}
        self._assigned: set[str] = set()

    def start(self, name: str, text: str) -> None:
        """Give a variable the value that the first iteration starts with."""
        written = lists.single(self.outer.resolve(parse_applied(text, self.outer)), self.outer)
        if self.outer.is_symbolic(written):
            raise BadInput(f"`{name}` must start from a number, and `{text}` is not one")
        variable = self._declared(parse_name(name), written)
        self._latest[variable.name] = self._named(before(variable.name), variable, self.counter)
        self.starts.append(Assignment(variable.name, written, self._lowered(variable.name, written)))

    def add(self, text: str, subject: str | None) -> None:
        """Add a formula. One that does not start with its variable is rearranged for `subject`."""
        parsed = parse_applied(text, self.outer)
        if calls(parsed, APPLIED):
            self._resolved(parsed)
            return
        assignment = self._assignment(parsed, text, subject)
        self.statements.append(assignment)
        self._advance([assignment.name])

    def add_choice(self, when: str, then: tuple[str, ...], otherwise: tuple[str, ...]) -> None:
        condition = self.condition(when)
        first, second = (
            tuple(self._assignment(parse_applied(text, self.outer), text, None) for text in texts)
            for texts in (then, otherwise)
        )
        choice = Choice(condition, first, second)
        if unstarted := [name for name in choice.names if before(name) not in self.scope.quantities]:
            raise BadInput(f"`{unstarted[0]}` changes only under a `when`, so it needs a value under `start`")
        for branch in (first, second):
            if len({assignment.name for assignment in branch}) < len(branch):
                raise BadInput("a branch gives one name two values")
        self.statements.append(choice)
        self._advance(choice.names)

    def condition(self, text: str, *, at_the_end: bool = False) -> Expr:
        """A condition on the latest values."""
        if at_the_end:
            self._latest |= {name: self.scope[after(name)].symbol for name in self._assigned}
        written = self._resolved(parse_applied(text, self.outer), in_condition=True)
        check_condition(written, self.scope)

        def lowered(expr: Expr) -> Expr:
            return self._in_units(expr).lower(expr) if is_op(expr, *COMPARISONS) else rebuilt(expr, lowered)

        return lowered(written)

    def check_complete(self) -> None:
        if idle := [name for name in self.variables if name not in self._assigned]:
            raise BadInput(f"no formula changes {quoted(idle)}. A value that stays the same is a given, not a `start`")

    def _assignment(self, parsed: Expr, text: str, subject: str | None) -> Assignment:
        if not is_op(parsed, "="):
            raise BadInput(f"`{text}` is not an equation. Write it like `x = (x + N/x)/2`")
        source, right = None, parsed.right
        if isinstance(parsed.left, Name) and subject in (None, parsed.left.id):
            name = parse_name(parsed.left.id)
        elif subject and len(solved := _rearranged(parsed, subject)) == 1:
            name, right, source = subject, solved[0], self._as_stated(parsed)
        else:
            raise BadInput(
                f"`{text}` cannot be rearranged for {f'`{subject}`' if subject else 'a variable'}. Start it with its "
                "variable, or list the variables under `start` in the order of their equations"
            )
        written = self._resolved(right)
        if name not in self.variables:
            self._declared(name, written)
        if after(name) not in self.scope.quantities:
            self._named(after(name), self.variables[name], f"{self.counter}+1")
        return Assignment(name, written, self._lowered(name, written), source)

    def _as_stated(self, equation: Op) -> Expr:
        """An equation that is to be rearranged, with its variables as plain letters."""
        scope = self.outer.fork()
        scope.quantities |= {name: replace(found, kind="symbol") for name, found in self.variables.items()}
        if any(calls(node, APPLIED) for node in walk(equation)):
            raise BadInput("an equation with a function in it must start with its variable")
        return Lowering(scope, symbolic=True).lower(scope.resolve(equation))

    def _advance(self, assigned: list[str]) -> None:
        for name in assigned:
            if name in self._assigned:
                raise BadInput(f"`{name}` gets two values in one iteration. Give the first another name")
            self._assigned.add(name)
            if not (self.together and name in self._latest):
                self._latest[name] = self.scope[after(name)].symbol

    def _declared(self, name: str, first_value: Expr) -> Quantity:
        taken = self.outer.quantities.get(name)
        if taken and taken.kind != "symbol":
            raise BadInput(
                f"`{name}` already has a value. Give what changes another name, as in `start: {{u: {name}}}`"
            )
        unit = working_unit(inferred_unit(first_value, self.scope), self.scope.system)
        variable = declare(name, "", None, self.symbols.get(name), None)
        self.variables[name] = replace(variable, unit=NO_UNIT if unit.is_angle else unit, carried_to=self.decimals)
        return self.variables[name]

    def _named(self, key: str, variable: Quantity, index: str) -> Name:
        self.scope.quantities[key] = Quantity(key, variable.unit, "symbol", shown=numbered(variable, index))
        return self.scope[key].symbol

    def _resolved(self, expr: Expr, *, in_condition: bool = False) -> Expr:
        def latest(node: Expr) -> Expr:
            if calls(node, APPLIED):
                return self._evaluation(node, in_condition)
            return self._latest.get(node.id, node) if isinstance(node, Name) else rebuilt(node, latest)

        written = lists.single(self.scope.resolve(latest(expr)), self.scope)
        if letters := [name for name in names(written) if "~" not in name and self.scope[name].kind == "symbol"]:
            raise BadInput(f"`{letters[0]}` has no value yet. Give it one under `start`")
        return written

    def _evaluation(self, expr: Call, in_condition: bool) -> Name:
        """Add the statement that takes a function at a point, unless there is one, and give its result's name."""
        applied = applied_of(expr, self.outer)
        written = tuple(self._resolved(argument) for argument in expr.arguments[2:])
        if any(dimension(argument, self.scope) != NO_UNIT.dimension for argument in written):
            raise BadInput(f"`{applied.formula.name}(…)` takes plain numbers, with no unit")
        for statement in self.statements:
            if isinstance(statement, Evaluation) and (statement.applied, statement.written) == (applied, written):
                return self.scope[statement.key].symbol
        key = f"~value{len(self.statements)}"
        lowered = tuple(Lowering(self.scope, symbolic=True).lower(argument) for argument in written)
        # The f(a) of a test of signs is the f(c) of an earlier row.
        is_old = all(name.endswith(before("")) for argument in written for name in names(argument))
        self.statements.append(Evaluation(key, applied, written, lowered, not (in_condition and is_old)))
        self.scope.quantities[key] = Quantity(key, kind="symbol", shown=applied.at(*written))
        return self.scope[key].symbol

    def _lowered(self, name: str, written: Expr) -> Expr:
        variable, found = self.variables[name], dimension(written, self.scope)
        if found != variable.unit.dimension and written != ZERO:
            has = variable.unit or "no unit"
            raise BadInput(f"`{plain(written)}` gives {describe(found)}, but `{name}` started with {has}")
        key = after(name) if after(name) in self.scope.quantities else before(name)
        return self._in_units(Op("=", self.scope[key].symbol, written)).lower(written)

    def _in_units(self, whole: Op) -> Lowering:
        """The lowering for a formula. Each variable must go into it in the unit in which it is carried."""
        lowering = Lowering(enter(Formula((whole,), self.scope)).scope, symbolic=True)
        for name in names(whole):
            if "~" in name and lowering.working(self.scope[name]) != self.scope[name].unit:
                raise BadInput("the repeated formulas work in the system's units. Leave out any factor that converts")
        return lowering
