"""A step's equations to every route that leads to their unknowns, by substitution where there are several."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from stepmark.compile.model import Question
from stepmark.compile.program import Compute, Item
from stepmark.core import limits
from stepmark.core.errors import BadInput, quoted
from stepmark.maths.tree import Op, refs
from stepmark.solve.worker import Deciding, Worker
from stepmark.steps.solving.candidates import Problem, candidates
from stepmark.steps.solving.draft import Draft, Variation
from stepmark.steps.solving.ends import Within
from stepmark.steps.solving.following import follow
from stepmark.steps.solving.formula import Equation, Solver
from stepmark.steps.solving.rearranging import Rearranging
from stepmark.steps.solving.roots import Decision, choose
from stepmark.steps.solving.routes import Route, Search
from stepmark.steps.solving.substitution import System
from stepmark.steps.solving.unrounded import Unrounded
from stepmark.values.quantity import Quantity


@dataclass(frozen=True, eq=False)
class Solve(Problem, Deciding[Decision]):
    """Decides on the exact values which route leads to the true root. Every habit of rounding then follows it."""

    ends: Within | None = None

    def uses(self) -> set[str]:
        parts = [part for route in self.routes for part in route.items]
        formulas = [part.expr for part in parts if isinstance(part, Compute)]
        return refs(*formulas, *(part.gap for part in parts if isinstance(part, Search)))

    def finds(self) -> set[str]:
        return {unknown.name for unknown in self.unknowns}

    def exact_inputs(self) -> set[str]:
        return {quantity.name for quantity in self.inputs}

    def decide(self, question: Question, values: Mapping[str, Any]) -> Decision:
        problem = self
        if self.ends:
            within = self.ends.interval(Unrounded.before(self.ends.inputs, question, values).values)
            problem = replace(self, within=within)
        return choose(problem, candidates(problem, Unrounded.before(self.inputs, question, values)))

    def borrow(self, usual: Decision) -> Decision | None:
        # A route written for special numbers leaves out terms that the slip may have brought back.
        is_general = any(usual.route is route for route in self.routes)
        return replace(usual, remarks={}, borrowed=True) if is_general else None

    def work(self, worker: Worker) -> None:
        follow(worker.decision(self), worker)


class Elimination:
    """Writes the routes. The solver's `within` and `root` apply to the first unknown, so it is never eliminated."""

    def __init__(self, solver: Solver, equations: list[Equation], unknowns: list[Quantity]) -> None:
        self.solver = replace(solver, lowering=replace(solver.lowering, scope=solver.lowering.scope.fork()))
        self.equations, self.unknowns = tuple(equations), tuple(unknowns)
        self.first_tag = solver.lowering.scope.shared.tags

    def solve(self) -> list[Item]:
        solver, scope = self.solver, self.solver.lowering.scope
        drafts = self._drafts(Draft(solver.lowering, solver.figures, self.first_tag))
        scope.shared.tags = max(draft.tags for draft in drafts)
        quiet = replace(solver.lowering, quiet=True)
        equations = tuple(quiet.lower(Op("=", equation.left, equation.right)) for equation in self.equations)
        used = dict.fromkeys(name for equation in self.equations for name in equation.names)
        known = used.keys() - {unknown.name for unknown in self.unknowns}
        inputs = tuple(scope[name] for name in used if name in known)
        routes = tuple(draft.route for draft in drafts)
        ends = Within.of(solver.within, self.unknowns[0], quiet) if solver.within else None
        return [Solve(equations, inputs, self.unknowns, None, solver.prefer, routes, self.rewrite, ends)]

    def rewrite(self, numbers: Unrounded) -> tuple[Route, ...]:
        """The routes for one variant's numbers. The compiled question is left as it is."""
        lowering = self.solver.lowering
        shared = lowering.scope.shared
        lowering = replace(lowering, scope=replace(lowering.scope, shared=replace(shared, forms={})))
        draft = Draft(lowering, self.solver.figures, self.first_tag, Variation(numbers, shared.forms))
        return tuple(draft.route for draft in self._drafts(draft))

    def _drafts(self, draft: Draft) -> list[Draft]:
        chosen = self.unknowns[0] if self.solver.within or self.solver.prefer else None
        return _Planner(self.solver, chosen).drafts(System(draft, self.equations, self.unknowns))


@dataclass
class _Planner:
    """Tries the orders of elimination in turn, until one leads to the end on all its branches."""

    solver: Solver
    chosen: Quantity | None
    dead_ends: int = 0
    moves: int = 0

    def drafts(self, system: System) -> list[Draft]:
        if system.draft.route.stop or not system.unknowns:
            return [system.draft]
        self.moves += 1
        if self.moves > limits.SOLVING_MOVES:
            raise BadInput("these equations have too many roots to try. Solve some of them in steps of their own")
        equations = [system.reduced(equation) for equation in system.equations]
        for reduced in equations:
            if not system.unknowns_in(reduced.simplest):
                if not system.draft.variation:
                    raise _stuck(system)
                return [system.stopped(reduced)]
        for reduced in equations:
            unknown, *others = system.unknowns_in(reduced.simplest)
            if not others:
                is_chosen = unknown == self.chosen
                rearranging = Rearranging(unknown, is_chosen and bool(self.solver.within), is_chosen)
                return self._branches(system.finished(reduced, rearranging))
        failures: list[BadInput] = []
        for branches in system.eliminations(equations, self.chosen):
            try:
                return self._branches(branches)
            except BadInput as failure:
                failures.append(failure)
                self.dead_ends += 1
                if self.dead_ends > limits.DEAD_ENDS:
                    break
        raise failures[0] if failures else _stuck(system)

    def _branches(self, systems: list[System]) -> list[Draft]:
        return [draft for system in systems for draft in self.drafts(system)]


def _stuck(system: System) -> BadInput:
    return BadInput(
        f"these equations cannot be solved by substitution for {quoted(unknown.name for unknown in system.unknowns)}. "
        "Check that each unknown can be freed from one of them, and that none repeats another"
    )
