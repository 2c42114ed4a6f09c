"""A check on matrices or complex numbers, or that two numbers are equal: each side is worked, and a verdict follows."""

from __future__ import annotations

from dataclasses import dataclass

from stepmark.compile.linear import linear_comparison, lowered
from stepmark.compile.scope import Scope
from stepmark.maths.tree import Expr, Name, Op, Ref, children, leaves, names, refs
from stepmark.solve import exact_values
from stepmark.solve.variant import Remark
from stepmark.solve.worker import Action, Worker
from stepmark.steps.methods.method import line
from stepmark.text.blocks import Formula, Styled, Text
from stepmark.values.quantity import Quantity

_OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class LinearCheck(Action):
    """Tests `comparison`, whose names and measures take their values by `inputs`."""

    can_fail = is_symbolic = True

    comparison: Op
    inputs: tuple[tuple[Expr, Expr], ...]
    verdicts: tuple[str, str]
    verdict: str | None

    def uses(self) -> set[str]:
        return refs(*(value for _, value in self.inputs))

    def exact_inputs(self) -> set[str]:
        return self.uses()

    def work(self, worker: Worker) -> None:
        from stepmark.maths.linear.whole import holds, put_values, style_for
        from stepmark.steps.linear.matrices import MatrixWorking
        from stepmark.steps.linear.tasks import working_for
        from stepmark.steps.linear.worked import without_repeats

        def value_of(ref: Ref) -> Expr:
            return exact_values.value_of(Ref(ref.name, ref.key), worker.known)

        values = {leaf: put_values(value, value_of) for leaf, value in self.inputs}
        filled = MatrixWorking(values, style_for(self.comparison)).filled(self.comparison)
        passes = holds(filled)
        worker.choices.append(passes)
        worker.failed |= not passes
        word = self.verdicts[not passes]
        if self.verdict:
            worker.enter(Quantity(self.verdict, kind="word", words=self.verdicts), word)
        if not worker.known.habit.printed:
            return
        working = working_for(self.comparison, values, style_for(filled))
        for side in children(self.comparison):
            if names(side) and not isinstance(side, Name):
                worked = working.work(side)
                working.lines += [shown for stage in worked.stages for shown in stage]
                if len(chain := without_repeats([side, *worked.chain])) > 1:
                    working.lines.append(line(*chain))
        outcome = Op(self.comparison.op if passes else _OPPOSITE[self.comparison.op], *children(self.comparison))
        worker.shown += [
            *working.lines,
            Remark((Text("So "), Formula(outcome), Text(": "), Styled("strong", (Text(word),)))),
        ]


def linear_check(written: Expr, verdicts: tuple[str, str], verdict: str | None, scope: Scope) -> LinearCheck:
    comparison = linear_comparison(written, scope)[0].expr
    assert isinstance(comparison, Op)
    used = [leaf for leaf in leaves(comparison) if isinstance(leaf, Name) or leaf.unit]
    return LinearCheck(
        comparison, tuple((leaf, lowered(leaf, scope)) for leaf in dict.fromkeys(used)), verdicts, verdict
    )
