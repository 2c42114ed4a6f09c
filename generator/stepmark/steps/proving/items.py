"""Printing proved lines, and keeping the last as a result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial, reduce

from stepmark.core.errors import StepmarkError, listed
from stepmark.maths.constants import constant_for, without
from stepmark.maths.evaluate import Undefined
from stepmark.maths.printer import plain
from stepmark.maths.tree import (
    ANTIDERIVATIVE,
    Expr,
    Name,
    Op,
    Ref,
    Word,
    call,
    calls,
    is_indefinite,
    names,
    rebuilt,
    refs,
    walk,
)
from stepmark.maths.units import DEGREE
from stepmark.solve import exact_values
from stepmark.solve.worker import Action, Worker
from stepmark.solve.working_values import WorkingValues
from stepmark.steps.assumptions import keep_source
from stepmark.steps.proving.proof import Proof, ProofLine
from stepmark.steps.ready import Ready
from stepmark.steps.symbolic import enter_integral
from stepmark.text.blocks import Block, Equation, Formula, Inlines, Paragraph, Text, paragraph
from stepmark.values.as_written import as_written, chained
from stepmark.values.fill import filled
from stepmark.values.kinds import Printed
from stepmark.values.quantity import Quantity, Target


def _with_numbers(expr: Expr, known: WorkingValues) -> Expr:
    """A formula with a student's values in it. A result goes in as its fraction or surd, if it has one."""

    def put_in(node: Expr) -> Expr:
        if not isinstance(node, Ref):
            return rebuilt(node, put_in)
        value = exact_values.exact_form(node.name, known) or filled(node, known.printed or known.values)
        return value.arguments[0] if calls(value, ANTIDERIVATIVE) else value

    return as_written(put_in(expr))


@dataclass(frozen=True, eq=False)
class Lines(Action):
    """The lines of a proof from `start` up to `end`. The first such row tests them all, and the last concludes."""

    is_symbolic = True

    proof: Proof
    start: int
    end: int
    stated: frozenset[str] = frozenset()

    def uses(self) -> set[str]:
        return set(self.stated)

    def exact_inputs(self) -> set[str]:
        return refs(*self.proof.formulas())

    def work(self, worker: Worker) -> None:
        known, is_last = worker.known, self.end == len(self.proof.lines)
        key = f"~proof {id(self.proof)}"
        if known.habit.printed:
            if not self.start:
                proof = self.proof.changed(lambda expr: _with_numbers(expr, known))
                # From a student's slip the lines cannot be expected to hold.
                if not known.changes:
                    self._check(proof, known)
                known.values[key] = _Printing(proof, known.printed).blocks()
            printed = known.values[key][self.start : self.end + is_last]
            worker.shown.append(Ready(tuple(block for blocks in printed for block in blocks)))
        if is_last and self.proof.result:
            self._keep(self.proof.result, worker)

    def _check(self, proof: Proof, known: WorkingValues) -> None:
        from stepmark.steps.proving.checking import check

        try:
            check(proof)
        except StepmarkError as failure:
            used = [Ref(name, name) for name in sorted(self.exact_inputs())]
            values = [f"{ref.name} = {plain(_with_numbers(ref, known))}" for ref in used]
            fault = failure.faults[0]
            raise StepmarkError(
                replace(fault, message=f"with {listed(values)}, {fault.message}") if used else fault
            ) from None

    def _keep(self, result: Quantity, worker: Worker) -> None:
        known, proof = worker.known, self.proof
        last = next(line for line in reversed(proof.lines) if line.value or line.equations)
        ends = [last.value] if last.value else [equation.right for equation in last.equations]
        value, *others = dict.fromkeys(_with_numbers(end, known) for end in ends)
        if len(ends) > 1:
            known.enter(result, call("list", value, *others))
        elif result.indefinite:
            integral = next(node for formula in proof.formulas() for node in walk(formula) if is_indefinite(node))
            constant = Name(constant_for(names(integral)[-1], result.name).id, Name(proof.constant or "C"))
            enter_integral(result, without(value, [proof.constant]), constant, known)
            keep_source(result.name, proof.lines[0].value or integral, partial(_with_numbers, known=known), known)
        elif result.kind == "expression":
            known.enter(result, value)
        else:
            number = exact_values.number_of(value)
            if number is None:
                raise Undefined("has no real value")
            target = Target(result, result.unit, in_degrees=result.unit == DEGREE)
            known.define(target, number)
            exact_values.keep(target, value, known)
        worker.note(result)


def _alike(first: Expr, second: Expr) -> bool:
    return plain(first) == plain(second)


def _stating(lead: str, formulas: tuple[Expr, ...], reason: Inlines = ()) -> Paragraph:
    pieces = [inline for formula in formulas for inline in (Text(", "), Formula(chained(formula)))][1:]
    return Paragraph((Text(f"{lead} "), *pieces, *((Text(", "), *reason) if reason else ()), Text(".")))


class _Printing:
    """Sets out the lines as chains: a subject, and then each value after an equals sign under the one before."""

    def __init__(self, proof: Proof, printed: Printed) -> None:
        self._proof, self._printed = proof, printed
        self._subject: Expr | None = None
        self._above: Expr | None = None
        self._side = ""
        self._left_end: Expr | None = None

    def blocks(self) -> list[list[Block]]:
        """The blocks of each line, and then those of the conclusion."""
        blocks = [list(self._line(line)) for line in self._proof.lines]
        if self._proof.assumed:
            blocks[0].insert(0, _stating("Here", self._proof.assumed))
        return [*blocks, list(self._conclusion(self._proof.claim)) if self._proof.claim else []]

    def _line(self, line: ProofLine) -> Iterator[Block]:
        reason = line.why.inlines(self._printed) if line.why else ()
        alone = () if line.value or line.equations else reason
        if line.put:
            yield _stating("Put", (line.put, *line.assumed), alone)
        elif line.assumed:
            yield _stating("Take", line.assumed, alone)
        if line.equations:
            yield from self._equations(line, reason)
        elif line.value:
            yield from self._value(line, line.value, reason)

    def _equations(self, line: ProofLine, reason: Inlines) -> Iterator[Block]:
        first, *others = dict.fromkeys(line.equations)
        repeats = self._subject and self._above and _alike(Op("=", self._subject, self._above), first)
        if repeats and not (others or line.why or line.keeps_its_row):
            return
        self._subject, self._above, self._side = first.left, None if others else first.right, ""
        parts = (
            (reduce(lambda left, right: Op("or", left, right), others, first),) if others else (first.left, first.right)
        )
        yield Equation(parts, reason=reason)

    def _value(self, line: ProofLine, value: Expr, reason: Inlines) -> Iterator[Block]:
        above, self._above = self._above, value
        if line.starts or line.names or self._subject is None:
            self._left_end, self._side = above, line.starts or ""
            self._subject = Word(line.starts) if line.starts else line.names or Word("")
            yield Equation((self._subject, value) if line.starts or line.names else (value,), reason=reason)
        elif line.why or line.keeps_its_row or not above or not _alike(above, value):
            yield Equation((self._subject, value), reason=reason, continued=True)

    def _conclusion(self, claim: Op) -> Iterator[Block]:
        assert self._subject and self._above
        other, goal = ("RHS", claim.right) if self._side == "LHS" else ("LHS", claim.left)
        if self._side and self._left_end and _alike(self._left_end, self._above):
            yield Equation((Word("LHS"), Word("RHS")), lead="So")
        elif self._side:
            if not _alike(self._above, goal):
                yield Equation((self._subject, goal), continued=True)
            yield Equation((self._subject, Word(other)), continued=True)
        elif not _alike(Op("=", self._subject, self._above), claim):
            yield Equation((claim.left, claim.right), lead="So")
        yield paragraph("Hence proved.")
