"""A design check: two values compared, and printed with a verdict."""

from __future__ import annotations

import math
from dataclasses import dataclass

from stepmark.compile.lower import condition
from stepmark.compile.scope import Scope
from stepmark.compile.shapes import is_linear
from stepmark.core.errors import BadInput, located
from stepmark.load.spec import Text
from stepmark.maths.parser import parse, parse_name
from stepmark.maths.tree import COMPARISONS, Expr, Name, Num, Op, Ref, Value, is_op, refs
from stepmark.solve.variant import Remark
from stepmark.solve.worker import Action, Worker
from stepmark.steps.kind import Kind, StepBuilder, StepKeys
from stepmark.steps.linear.checks import linear_check
from stepmark.text import blocks
from stepmark.text.blocks import Formula, Styled
from stepmark.values.fill import filled
from stepmark.values.quantity import Quantity

_OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
_CLOSE_CALL = 0.005
_EQUALITY_VERDICTS = ("verified", "not verified")


class CheckKeys(StepKeys):
    check: Text | None = None
    """A design check such as `tau <= tau_allow`, printed with its verdict."""
    verdicts: tuple[Text, Text] = ("safe", "unsafe")
    """The words for a check that holds and one that fails."""
    verdict: Text | None = None
    """A name for the verdict, so that it can be an answer."""


@dataclass(frozen=True)
class Check(Action):
    """Tests `condition`. `sides` pairs what each side is called, if anything, with its value."""

    can_fail = True

    condition: Expr
    op: str
    sides: tuple[tuple[Name | None, Expr], ...]
    verdicts: tuple[str, str]
    verdict: str | None

    def uses(self) -> set[str]:
        return refs(self.condition)

    def work(self, worker: Worker) -> None:
        calculator = worker.known.calculator
        holds = bool(calculator.value(self.condition))
        assert isinstance(self.condition, Op)
        sides = calculator.number(self.condition.left), calculator.number(self.condition.right)
        worker.close_call |= sides[0] != sides[1] and math.isclose(*sides, rel_tol=_CLOSE_CALL)
        worker.choices.append(holds)
        worker.failed |= not holds
        word = self.verdicts[not holds]
        if self.verdict:
            worker.enter(Quantity(self.verdict, kind="word", words=self.verdicts), word)
        if not worker.known.habit.printed:
            return
        op = self.op if holds else _OPPOSITE[self.op]
        op = op[0] if not math.isclose(*sides, rel_tol=1e-9) else op
        left, right = (filled(value, worker.known.printed) for _, value in self.sides)
        named = Op(op, self.sides[0][0] or left, self.sides[1][0] or right)
        if isinstance(left, Value) and isinstance(right, Value) and left.unit == right.unit:
            left = Value(left.number)
        verdict = Styled("strong", (blocks.Text(word),))
        reason = blocks.Text(", as "), Formula(Op(op, left, right)), blocks.Text(": ")
        worker.shown.append(Remark((Formula(named), *reason, verdict)))


def _compile(keys: CheckKeys, step: StepBuilder) -> None:
    assert keys.check
    with located((step.at / "check").place):
        written = parse(keys.check)
        written = Op("==", written.left, written.right) if is_op(written, "=") else written
        if is_op(written, "==", "!=") or (is_op(written, *COMPARISONS) and is_linear(written, step.scope)):
            step.add(_worked_check(written, keys, step.scope))
        else:
            step.add(_check(keys.check, keys, step.scope))


def _worked_check(written: Op, keys: CheckKeys, scope: Scope) -> Action:
    """A check of equality, or one on matrices or complex numbers."""
    verdicts = keys.verdicts if "verdicts" in keys.model_fields_set or written.op in _OPPOSITE else _EQUALITY_VERDICTS
    check = linear_check(written, verdicts, parse_name(keys.verdict) if keys.verdict else None, scope)
    if check.verdict:
        scope.add(Quantity(check.verdict, kind="word", words=verdicts))
    return check


def _check(text: str, keys: CheckKeys, scope: Scope) -> Check:
    lowered = condition(text, scope)[0]
    written = parse(text)
    if not isinstance(written, Op) or written.op not in _OPPOSITE:
        raise BadInput("a check compares two values with <, <=, >, >=, == or !=, as in `tau <= tau_allow`")
    sides: list[tuple[Name | None, Expr]] = []
    for side in (written.left, written.right):
        if isinstance(side, Name) and not scope[side.id].items:
            sides.append((scope[side.id].symbol, Ref(side.id, side.id, unit=scope[side.id].unit)))
        elif isinstance(side, Num):
            sides.append((None, Value(side.number, side.unit)))
        else:
            raise BadInput("each side of a check is one name or one number. Work anything more out in a step first")
    verdict = parse_name(keys.verdict) if keys.verdict else None
    if verdict:
        scope.add(Quantity(verdict, kind="word", words=keys.verdicts))
    return Check(lowered, written.op, tuple(sides), keys.verdicts, verdict)


DESIGN_CHECK = Kind(CheckKeys, ("check",), _compile, results=lambda keys: [keys.verdict or ""])
