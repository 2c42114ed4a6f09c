"""A step that has equations. Its result may be `rounding`, `measurement` or `symbolic`, or come from `solving`."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from pydantic import Field

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.dimensions import (
    check_arithmetic,
    check_fixed_powers,
    common_dimension,
    dimension,
    missing_unit,
    swallowed_name,
)
from stepmark.compile.formats import refuse_format, result_with_format
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Item, Line
from stepmark.compile.scope import Formula, Scope, item_names
from stepmark.compile.sizes import compile_sizes
from stepmark.compile.structures import free_symbols, structure
from stepmark.compile.units.bare_angles import check_angles
from stepmark.compile.units.counted import check_counted_units, has_own_factor
from stepmark.compile.units.entry import enter
from stepmark.core import limits
from stepmark.core.errors import BadInput, counted, located, quoted, suggest
from stepmark.files.yaml_reader import Cursor
from stepmark.load.formats import FormatKeys
from stepmark.load.question import Ends, Formulas, Interval, Rounding
from stepmark.load.spec import Count, Flag, Texts
from stepmark.maths.formats import Bearing
from stepmark.maths.functions import free_in, row_of
from stepmark.maths.parser import parse_equation, parse_name
from stepmark.maths.rearrange import isolate
from stepmark.maths.tree import ZERO, Expr, Name, Op, call, calls, children, factors, names, num, walk
from stepmark.maths.units import DIMENSIONLESS, System, describe
from stepmark.steps.kind import EVERY, Kind, PerName, ResultKeys, StepBuilder
from stepmark.steps.measurement import compile_measured
from stepmark.steps.restating import compile_restated
from stepmark.steps.rounding import compile_rounded
from stepmark.steps.solving.elimination import Elimination
from stepmark.steps.solving.ends import read_ends
from stepmark.steps.solving.formula import Equation, Solver
from stepmark.steps.symbolic import as_symbol, compile_symbolic, declare_symbolic, is_symbolic
from stepmark.steps.tables import Grid
from stepmark.text.prose import Prose
from stepmark.values.quantity import Quantity

_TABULATED_ABOVE = 4
_PICKS = {"smaller": "min", "larger": "max"}


class EquationKeys(FormatKeys, ResultKeys, Rounding):
    eq: Formulas = ()
    """An equation, or a list of them."""
    find: Texts = ()
    """What the equations are solved for, unless each starts with its result."""
    unit: PerName = Field(default={})
    """The result's unit, or a unit for each result."""
    use: PerName = Field(default={})
    """The unit that the formula gives, and at which the result goes into later ones, if not the system's."""
    system: System | None = None
    """The working units of this step, if not the question's."""
    empirical: Flag = False
    """Every value goes in at its declared unit, and dimensions are not checked."""
    measured: Texts = ()
    """The results that are read off a drawing. The equations that find them are not printed."""
    figures: Count | None = None
    """The significant figures of the answer. The working keeps at least as many, and at least four."""
    within: Ends | None = None
    """Where the root lies, in the unit of the first name in `find`. An end may be a formula."""
    root: Literal["smaller", "larger", "all"] | None = None
    """Which root to take where several are possible, or `all` for every real root of a polynomial."""
    plausible: Interval | None = None
    """The results that make sense, in their unit; replaces the built-in limits."""


def _results(keys: EquationKeys) -> list[str]:
    return list(keys.find) or [text.partition("=")[0].strip() for text in keys.eq]


def _compile(keys: EquationKeys, step: StepBuilder) -> None:
    scope, earlier = step.scope, set(step.scope.quantities)
    items = _Working(keys, step.at, replace(scope, system=keys.system or scope.system)).items()
    if keys.measured:
        found = {name: quantity for name, quantity in scope.quantities.items() if name not in earlier}
        items = [compile_measured(items, found, keys.measured, keys.figures or 0, scope)]
    step.add(*items)


class _Working:
    def __init__(self, keys: EquationKeys, at: Cursor, scope: Scope) -> None:
        self.keys, self.at, self.scope = keys, at, scope
        self.lowering = Lowering(scope, keys.empirical, quiet=bool(keys.measured))
        self.solver = Solver(self.lowering, keys.figures or 0, None, None if keys.root == "all" else keys.root)

    def items(self) -> list[Item]:
        keys = self.keys
        sides = []
        for index, text in enumerate(keys.eq):
            with located((self.at / "eq" / index).place):
                sides.append(parse_equation(text))
        if keys.root == "all":
            raise BadInput("`root: all` gives every root, so it cannot stand beside `within` or a rounding")
        unknowns = [self._declared(name) for name in self._unknown_names(sides)]
        if unknowns and keys.within:
            with located((self.at / "within").place):
                self.solver = replace(self.solver, within=read_ends(keys.within, unknowns[0].unit, self.scope))
        for key, table in (("unit", keys.unit), ("use", keys.use), ("symbol", keys.symbol)):
            if strangers := set(table) - {EVERY, *(unknown.name for unknown in unknowns)}:
                raise BadInput(f"`{key}` names {quoted(sorted(strangers))}, which this step does not find")
        if len(sides) == 1 and not keys.find and has_own_factor(sides[0][1], unknowns[0].unit, self.scope):
            self.keys = keys.model_copy(update={"empirical": True})
            self.lowering = replace(self.lowering, empirical=True)
        with located((self.at / "eq").place):
            explicit = [left for left, _ in sides] == [unknown.symbol for unknown in unknowns] and not any(
                later.name in free_in(right) for index, (_, right) in enumerate(sides) for later in unknowns[index:]
            )
            if not explicit:
                return self._implicit(sides, unknowns)
        items = []
        for index, ((_, right), unknown) in enumerate(zip(sides, unknowns, strict=True)):
            with located((self.at / "eq" / index).place):
                items += self._explicit(unknown, right, index)
        return items

    def _unknown_names(self, sides: list[tuple[Expr, Expr]]) -> list[str]:
        if self.keys.find:
            if len(self.keys.find) != len(sides) or len(sides) > limits.UNKNOWNS:
                counts = f"{counted(len(sides), 'equation')} for {counted(len(self.keys.find), 'unknown')}"
                raise BadInput(f"the step has {counts}. They must be equally many, and {limits.UNKNOWNS} at most")
            return [parse_name(name) for name in self.keys.find]
        for left, right in sides:
            new = [name for name in names(left) + names(right) if name not in self.scope.quantities]
            if not isinstance(left, Name) or (
                left.id in self.scope.quantities and new and not self._is_symbol(left.id)
            ):
                raise BadInput(f"say which name the equation is solved for, as in `find: {(new or ['x'])[0]}`")
        return [parse_name(left.id) for left, _ in sides if isinstance(left, Name)]

    def _is_symbol(self, name: str) -> bool:
        return name in self.scope.quantities and self.scope[name].kind == "symbol"

    def _resolve(self, expr: Expr) -> Expr:
        return self.scope.resolve(expr, hidden=bool(self.keys.measured))

    def _declared(self, name: str) -> Quantity:
        keys = self.keys
        unit, use, symbol = (table.get(name, table.get(EVERY)) for table in (keys.unit, keys.use, keys.symbol))
        with located((self.at / "unit").place):
            quantity = self.scope.settled(declare(name, unit or "", use, symbol, keys.plausible))
        with located((self.at / "format").place):
            quantity = result_with_format(quantity, keys, keys.figures, self.scope)
        self.scope.shared.wording.headings[quantity.name] = (keys.say or "") if len(keys.eq) == 1 else ""
        return replace(quantity, discrete=bool(keys.round or keys.round_up or keys.round_down))

    def _explicit(self, unknown: Quantity, right: Expr, index: int) -> list[Item]:
        if unknown.name in names(right) and unknown.name not in self.scope.quantities:
            # The x of x = solve(f, x) is a symbol until it is found.
            self.scope.add(as_symbol(unknown))
        written = Op("=", unknown.symbol, self._resolve(right))
        if self.keys.root in _PICKS and structure(written.right, self.scope) == "list":
            written = Op("=", unknown.symbol, call(_PICKS[self.keys.root], written.right))
        if calls(written.right, "direction", "atan2", "arg") or isinstance(unknown.format, Bearing):
            unknown = replace(unknown, is_direction=True)
        size, parts = lists.length(written.right, self.scope), lists.items(written.right, self.scope)
        if is_symbolic(parts[0], self.scope):
            equation = Equation(written, unknown.symbol, lists.single(written.right, self.scope))
            return self._symbolic(equation, unknown, index)
        singles = self.scope.add(replace(unknown, items=item_names(unknown.name, size)))
        equations = [Equation(written, single.symbol, part) for single, part in zip(singles, parts, strict=True)]
        self._check(equations[0], singles[0], index)
        self._enter(equations[:1], [unknown], index)
        if sizes := compile_sizes(self.keys, unknown.unit, self.scope):
            lists.single(written.right, self.scope)
            return compile_rounded(equations[0], unknown, sizes, self.solver)
        if size:
            return self._listed(written, singles, parts)
        return compile_restated(equations[0], unknown, self.solver) or self.solver.solve(equations[0], unknown)

    def _listed(self, written: Op, singles: list[Quantity], parts: list[Expr]) -> list[Item]:
        formula = written.right
        totals = [(node, function) for node in walk(formula) if (function := row_of(node)) and function.running]
        for node, function in totals:
            if node is not formula:
                raise BadInput(
                    f"`{function.name}` must be the whole right side of its equation: {function.stands_alone}"
                )
        running = bool(totals)
        if running:
            added = lists.items(children(formula)[0], self.scope)
            parts = [
                added[0],
                *(Op("+", single.symbol, part) for single, part in zip(singles, added[1:], strict=False)),
            ]
        tabulated = len(singles) > _TABULATED_ABOVE
        worked = [
            self.solver.formula(single, part, (part,) if running or not tabulated else ())
            for single, part in zip(singles, parts, strict=True)
        ]
        if not tabulated:
            return [item for pair in worked for item in pair]
        middle = Prose(self.at.place, "Running total") if running else Line((formula,))
        head = (Line((written.left,)), middle, Prose(self.at.place, "Value"))
        rows = tuple((Line(line.parts[:1]), Line(line.parts[1:]), Line((), line.result)) for _, line in worked)
        return [*(compute for compute, _ in worked), Grid(head, rows)]

    def _implicit(self, sides: list[tuple[Expr, Expr]], unknowns: list[Quantity]) -> list[Item]:
        if compile_sizes(self.keys, unknowns[0].unit, self.scope):
            raise BadInput("solve the equation in one step, and round its result in the next")
        if any(isinstance(unknown.format, Bearing) for unknown in unknowns):
            raise BadInput("solve the equation in one step, and make a bearing of its result in the next")
        present = [name for left, right in sides for name in names(left) + names(right)]
        for unknown in unknowns:
            if unknown.name not in present:
                near = suggest(unknown.name, present)
                raise BadInput(f"`{unknown.name}` is to be found, but is not in the equation.{near}")
            self.scope.add(unknown)
        equations = []
        for left, right in sides:
            written = Op("=", self._resolve(left), self._resolve(right))
            equations.append(
                Equation(written, *(lists.single(side, self.scope) for side in (written.left, written.right)))
            )
        if any(is_symbolic(side, self.scope) for equation in equations for side in (equation.left, equation.right)):
            if len(equations) > 1:
                raise BadInput("symbolic equations are solved one at a time. Give each a step of its own")
            del self.scope.quantities[unknowns[0].name]
            return self._symbolic(equations[0], unknowns[0], 0)
        for index, equation in enumerate(equations):
            with located((self.at / "eq" / index).place):
                self._check(equation, unknowns[0] if len(unknowns) == 1 else None, index)
        self._enter(equations, unknowns, 0)
        return Elimination(self.solver, equations, unknowns).solve()

    def _symbolic(self, equation: Equation, unknown: Quantity, index: int) -> list[Item]:
        scope, name = self.scope, unknown.name
        takes_over = (
            self._is_symbol(name) and equation.gives(unknown) and name not in free_symbols(equation.right, scope)
        )
        if takes_over:
            symbol = scope.quantities.pop(name)
            scope.add(as_symbol(unknown := unknown if unknown.unit.terms else replace(unknown, unit=symbol.unit)))
        unknown = declare_symbolic(equation, unknown, scope, takes_over=takes_over)
        if unknown.kind != "number":
            refuse_format(self.keys, unknown.name)
        self._check(equation, unknown, index)
        self._enter([equation], [unknown], index)
        item = compile_symbolic(equation, unknown, self.lowering, self.solver.figures)
        scope.quantities[name] = unknown
        return [item]

    def _check(self, equation: Equation, unknown: Quantity | None, index: int) -> None:
        advice = swallowed_name(equation.written, self.scope)
        try:
            self._check_dimensions(equation, unknown, index)
        except BadInput as cause:
            raise BadInput(f"{cause}. {advice}" if advice else str(cause)) from None
        if advice and self.keys.empirical:
            self.scope.shared.faults.warn((self.at / "eq" / index).place, advice)

    def _check_dimensions(self, equation: Equation, unknown: Quantity | None, index: int) -> None:
        left, right = equation.left, equation.right
        if (function := row_of(right)) and function.stands_alone:
            common_dimension(children(right), self.scope, "the two components of one vector")
            if not unknown or not equation.gives(unknown) or not unknown.unit.is_angle:
                raise BadInput(f"`{function.name}` gives an angle: write `{function.stands_alone}` with `unit: deg`")
            return
        if unknown and unknown.structure and equation.gives(unknown):
            found = dimension(right, self.scope, unknown.structure)
            if unknown.structure != "equation" and found != unknown.unit.dimension:
                raise BadInput(
                    f"`{self.keys.eq[index]}` gives {describe(found)}, so the step needs a `unit` of that kind"
                )
            return
        if self.keys.empirical:
            check_arithmetic(left, self.scope)
            check_arithmetic(right, self.scope)
            return
        if dimension(left, self.scope) != dimension(right, self.scope) and ZERO not in (left, right):
            if unknown and (values := isolate(left, right, unknown.name)):
                check_fixed_powers(found := dimension(values[0], self.scope))
                gives = describe(found)
                cause = f"the step's unit is {unknown.unit}"
                if not unknown.unit.terms:
                    cause = f"the step has no `unit`{missing_unit(values[0], self.scope)}"
                elif unknown.unit.text in ("min", "sec") and gives == describe(DIMENSIONLESS):
                    cause += ", which is a time. For an angle, write `unit: arcmin` or `arcsec`"
                raise BadInput(f"`{self.keys.eq[index]}` gives {gives}, but {cause}")
            common_dimension((left, right), self.scope, "equal")

    def _enter(self, equations: list[Equation], unknowns: list[Quantity], first: int) -> None:
        """Set the lowering and the solver to the units that these equations take their values in."""
        wholes = tuple(Op("=", equation.left, equation.right) for equation in equations)
        found, shared = frozenset(unknown.name for unknown in unknowns), self.scope.shared
        formula = Formula(wholes, self.scope, found, self.keys.empirical)
        check_counted_units(formula)
        entered = enter(formula)
        self.lowering = replace(self.lowering, scope=entered.scope)
        self.solver = replace(self.solver, lowering=self.lowering)
        above, below = factors(equations[0].right)
        if below and num(100) in above:
            shared.wording.hundredfold |= found
        shared.entries |= dict.fromkeys(found, entered.scope.entry)
        for index, whole in enumerate(() if self.keys.empirical else wholes, first):
            with located((self.at / "eq" / index).place):
                check_angles(whole, self.lowering)
        for warning in () if is_symbolic(wholes[0], self.scope) else entered.warnings:
            shared.faults.warn((self.at / "eq" / first).place, warning)


EQUATIONS = Kind(EquationKeys, ("eq",), _compile, _results)
