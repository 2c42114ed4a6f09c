"""Working the route that was decided on, with one habit's own rounded numbers."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from stepmark.compile.program import Compute, Line
from stepmark.maths.evaluate import Undefined
from stepmark.maths.printer import plain
from stepmark.maths.search import near
from stepmark.maths.tidy import tidied
from stepmark.maths.tree import TIDY, Neg, Num, calls
from stepmark.maths.units import convert
from stepmark.solve.variant import Remark
from stepmark.solve.worker import RoundedAway, Worker
from stepmark.solve.working_values import STUDENT_HABITS
from stepmark.steps.solving.ends import ends_text
from stepmark.steps.solving.roots import Decision
from stepmark.steps.solving.routes import Search
from stepmark.steps.solving.unrounded import gap_of
from stepmark.text.blocks import Text
from stepmark.values.fill import filled
from stepmark.values.quantity import Quantity

# Zero stands for the usual number of figures.
_COEFFICIENT_FIGURES = (0, 6, 8)


def follow(decision: Decision, worker: Worker) -> None:
    """Work out and show the items of the decision's route."""
    try:
        _Following(decision, worker, _coefficient_figures(decision, worker)).work()
    except Undefined as cause:
        if decision.borrowed:
            raise
        raise RoundedAway(str(cause)) from None


def _coefficient_figures(decision: Decision, worker: Worker) -> int:
    """The figures that the unnamed numbers need, for a root that is exactly 7 not to come out as 6.998."""
    known = worker.known
    if not known.habit.printed or known.changes or not any(map(_is_unnamed, decision.route.items)):
        return 0
    short = {name: Decimal(f"{root:.4g}") for name, root in decision.roots.items() if _is_short(root)}
    before = known.snapshot()
    for figures in _COEFFICIENT_FIGURES if short else ():
        met = False
        with suppress(Undefined):
            _Following(decision, Worker(known, worker.decide, keeps_exact=worker.keeps_exact), figures).work()
            met = all(known.printed[name] == root for name, root in short.items())
        known.restore(before)
        if met:
            return figures
    return 0


def _is_short(root: float) -> bool:
    return float(f"{root:.4g}") == float(f"{root:.10g}")


def _is_unnamed(item: object) -> bool:
    return isinstance(item, Compute) and item.target.quantity.name.startswith("~")


@dataclass(frozen=True)
class _Following:
    decision: Decision
    worker: Worker
    coefficient_figures: int

    def work(self) -> None:
        for item in self.decision.route.items:
            if isinstance(item, Search):
                self._search(item)
            elif isinstance(item, Compute):
                self._compute(item)
            elif isinstance(item, Line):
                self._show(item)

    def _compute(self, item: Compute) -> None:
        target = item.target
        if self.coefficient_figures > target.figures and _is_unnamed(item):
            item = replace(item, target=replace(target, figures=self.coefficient_figures))
        zero = convert(0, target.quantity.unit, target.native) if self._must_be_zero(target.quantity) else None
        known = self.worker.known
        if zero is not None and not known.is_exact(item) and not math.isclose(known.calculator.number(item.expr), zero):
            self.worker.define(target, zero)
        else:
            self.worker.do((item,))

    def _must_be_zero(self, unknown: Quantity) -> bool:
        """Whether the root is exactly zero, and so must not be left as the 0.0001 that rounded coefficients make it."""
        known = self.worker.known
        return self.decision.roots.get(unknown.name) == 0 and not known.changes and known.habit not in STUDENT_HABITS

    def _show(self, line: Line) -> None:
        if line.result and self._just_stated(line.result.quantity):
            self.worker.shown.pop()
        if not self._repeats(line):
            self.worker.do((line,))
        remarks = self.decision.remarks.get(line.result.quantity.name, ()) if line.result else ()
        self.worker.shown.extend(Remark((Text(words),)) for words in remarks)

    def _repeats(self, line: Line) -> bool:
        """Whether the line would read as the last one does, as when the author's equation is in standard form."""
        known, shown = self.worker.known, self.worker.shown
        last = shown[-1] if shown and known.habit.printed else None
        if not isinstance(last, Line) or last.result or line.result or line.lead or line.tag:
            return False
        before, now = ([plain(filled(part, known.printed)) for part in each.parts] for each in (last, line))
        return before == now

    def _just_stated(self, unknown: Quantity) -> bool:
        """Whether the last line has come out as y = 2, which the line of the result would only repeat."""
        known, shown = self.worker.known, self.worker.shown
        last = shown[-1] if shown and known.habit.printed else None
        if not isinstance(last, Line) or last.tag or not last.parts or not calls(last.parts[0], TIDY):
            return False
        if filled(last.parts[0], known.printed) != unknown.symbol:
            return False
        right = tidied(filled(last.parts[-1], known.printed))
        return isinstance(right.operand if isinstance(right, Neg) else right, Num)

    def _search(self, item: Search) -> None:
        """The exact root, moved as far as this working's own numbers move it."""
        assert self.decision.within
        unknown, (low, high) = item.target.quantity, self.decision.within
        exact_root = self.decision.roots[unknown.name]
        # Rounding may carry a root at the end of the range just past it.
        margin = float(high - low) / 100
        gap = gap_of(item.gap, item, self.worker.known.calculator)
        root = near(gap, exact_root, float(low) - margin, float(high) + margin)
        if root is None and self.decision.borrowed:
            raise Undefined(f"has no root for {unknown.name} in its `within` range")
        if root is None or self._must_be_zero(unknown):
            root = exact_root
        self.worker.define(item.target, convert(root, unknown.unit, item.target.native))
        lead = f"By trial between {ends_text((low, high), unknown)},"
        self._show(Line((unknown.symbol,), item.target, lead))
