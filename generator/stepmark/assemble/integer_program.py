"""An integer program whose answer is the same on every machine. Only this module knows of HiGHS.

A solver is free to return any of several equally good solutions, and which one depends on its version and the
processor. So costs are whole numbers, the search runs to proven optimality with no time limit, and a solution
is accepted only once a further search has shown that no other is as cheap.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence

from stepmark.core.codes import Code
from stepmark.core.errors import Place, StepmarkError, coded

# A sum of variables, each with its coefficient.
Terms = Mapping[int, int]
_OPTIONS = {
    "output_flag": False,
    "mip_rel_gap": 0.0,
    "mip_abs_gap": 0.4,
    "threads": 1,
    "mip_pscost_minreliable": 0,
    "mip_root_presolve_only": True,
}
# These pay off on large models. On ours they take most of the time. Older versions lack some, and ignore them.
_SKIPPED = (
    "mip_allow_restart",
    "mip_detect_symmetry",
    "mip_heuristic_run_feasibility_jump",
    "mip_heuristic_run_rens",
    "mip_heuristic_run_rins",
    "mip_heuristic_run_root_reduced_cost",
)


class IntegerProgram:
    """Variables are known by their index, and none is below 0."""

    def __init__(self) -> None:
        self._columns: list[tuple[int, bool]] = []
        self._rows: list[tuple[Terms, float, float]] = []

    def variable(self, most: int, *, whole: bool = True) -> int:
        self._columns.append((most, whole))
        return len(self._columns) - 1

    def require(self, terms: Terms, least: float = -math.inf, most: float = math.inf) -> None:
        self._rows.append((terms, least, most))

    def settle(self, cost: Terms) -> list[int] | None:
        """The values at the least cost, which from now on is a requirement. None if nothing meets the others."""
        values = self._minimise(cost)
        if values is not None:
            self.require(cost, most=_total(cost, values) + 0.5)
        return values

    def single_out(self, counts: Sequence[int], weights: Callable[[], Terms]) -> list[int] | None:
        """Settle one set of `weights` after another until only one choice of `counts` is left.

        Any two choices must differ both ways: each has some count below the other's.
        """
        while (values := self.settle(cost := weights())) is not None:
            if not self._has_rival({count: values[count] for count in counts if values[count]}, cost):
                break
        return values

    def _has_rival(self, chosen: Terms, cost: Terms) -> bool:
        """`cost` has just been settled, so the last row is its limit, which prunes better as the objective's bound."""
        *others, (_, _, limit) = self._rows
        rival = IntegerProgram()
        rival._columns, rival._rows = list(self._columns), others
        drops = {count: rival.variable(1) for count in chosen}
        for count, drop in drops.items():
            most = self._columns[count][0]
            rival.require({count: 1, drop: most - chosen[count] + 1}, most=most)
        rival.require(dict.fromkeys(drops.values(), 1), least=1)
        values = rival._minimise(cost, limit)
        return values is not None and _total(cost, values) < limit

    def _minimise(self, cost: Terms, limit: float = math.inf) -> list[int] | None:
        """If nothing costs less than `limit`, the result is None or any values that meet the requirements."""
        import highspy

        model = highspy.HighsLp()
        model.num_col_, model.num_row_ = len(self._columns), len(self._rows)
        model.col_cost_ = [float(cost.get(index, 0)) for index in range(len(self._columns))]
        model.col_lower_ = [0.0] * len(self._columns)
        model.col_upper_ = [float(most) for most, _ in self._columns]
        kinds = highspy.HighsVarType
        model.integrality_ = [kinds.kInteger if whole else kinds.kContinuous for _, whole in self._columns]
        model.row_lower_ = [float(least) for _, least, _ in self._rows]
        model.row_upper_ = [float(most) for _, _, most in self._rows]
        starts = [0]
        for terms, _, _ in self._rows:
            starts.append(starts[-1] + len(terms))
        model.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
        model.a_matrix_.start_ = starts
        model.a_matrix_.index_ = [index for terms, _, _ in self._rows for index in terms]
        model.a_matrix_.value_ = [float(value) for terms, _, _ in self._rows for value in terms.values()]
        solver = highspy.Highs()  # type: ignore[no-untyped-call,unused-ignore]
        for name, option in (_OPTIONS | dict.fromkeys(_SKIPPED, False) | {"objective_bound": limit}).items():
            solver.setOptionValue(name, option)
        solver.passModel(model)
        solver.run()
        status = solver.getModelStatus()
        if status in (highspy.HighsModelStatus.kInfeasible, highspy.HighsModelStatus.kObjectiveBound):
            return None
        if status != highspy.HighsModelStatus.kOptimal:
            raise StepmarkError(coded(Place(), Code.SOLVER_STOPPED, status=solver.modelStatusToString(status)))
        return [round(value) for value in solver.getSolution().col_value]


def _total(terms: Terms, values: Sequence[int]) -> int:
    return sum(values[index] * coefficient for index, coefficient in terms.items())
