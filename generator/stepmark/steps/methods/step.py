"""A step with equations: worked by a built-in method, with a row of the key for each stage, or else as it stands."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.formats import refuse_format
from stepmark.compile.lower import Lowering
from stepmark.compile.program import Item
from stepmark.compile.scope import Scope
from stepmark.core.errors import BadInput, counted, located, quoted
from stepmark.core.labels import marks_text
from stepmark.load.spec import Text
from stepmark.maths.parser import parse_equation, parse_name
from stepmark.maths.units import DEGREE
from stepmark.steps.equations import EQUATIONS, EquationKeys
from stepmark.steps.kind import EVERY, Kind, SplitKeys, StepBuilder
from stepmark.steps.methods.method import Method, Plan, Request, Result
from stepmark.steps.methods.methods import METHODS, methods_named
from stepmark.steps.methods.stages import Application, StageItem
from stepmark.values.quantity import Quantity, Target

# A step with one of these keys asks for something that no method does.
_OTHER_WORK = ("round", "round_up", "round_down", "measured", "empirical", "try")
# Only some methods take these.
_SPECIAL = ("within", "root", "put")


class MethodKeys(EquationKeys, SplitKeys):
    by: Text | None = None
    """The built-in method that works the step, such as `parts` or `product rule`."""
    put: Text | None = None
    """The substitution that works an integral, such as `t = sin(x)`."""


def _compile(keys: MethodKeys, step: StepBuilder) -> None:
    chosen = _chosen(keys, step)
    if not chosen:
        EQUATIONS.compile(keys, step)
        return
    method, plan = chosen
    with located((step.at / "eq").place):
        application = _application(method, plan, keys, step)
    items = [StageItem(application, index) for index in range(len(method.stages))]
    if not (keys.by or keys.split):
        step.add(*items)
        return
    with located((step.at / ("split" if keys.split else "by")).place):
        marks = _stated_marks(method, keys) if keys.split else shared_marks(keys.marks or Fraction(0), method)
    _add_rows(step, method, items, marks)


def _chosen(keys: MethodKeys, step: StepBuilder) -> tuple[Method, Plan] | None:
    """The method that the step names, or else the first that recognises it."""
    if other := [key for key in keys.keys if key in _OTHER_WORK]:
        if keys.by or keys.split or keys.put:
            raise BadInput(f"{quoted(other)} cannot stand beside a built-in method. Give it a step of its own")
        return None
    sides = []
    for index, text in enumerate(keys.eq):
        with located((step.at / "eq" / index).place):
            sides.append(parse_equation(text))
    with located((step.at / "put").place):
        put = parse_equation(keys.put) if keys.put else None
    with located((step.at / "by").place):
        offered = methods_named(keys.by) if keys.by else [method for method in METHODS if method.recognised]
    with located((step.at / "eq").place):
        special = [key for key in keys.keys if key in _SPECIAL]
        able = [method for method in offered if set(special) <= set(method.takes)]
        for method in able:
            request = Request(tuple(sides), tuple(keys.find), method.name if keys.by else "", step.scope, keys, put)
            if plan := method.plan(request):
                return method, plan
        if put:
            raise BadInput(
                "`put` names the substitution in a step such as `I = integrate(f, x)`, with `by: substitution`"
            )
        if keys.by and not able:
            raise BadInput(f"{quoted(special)} cannot stand beside `by: {keys.by}`")
        if keys.by:
            raise BadInput(f"`by: {keys.by}` needs a step such as {' or '.join(method.form for method in offered)}")
    if keys.split:
        raise BadInput("`split` shares marks among the stages of a built-in method. Name the method with `by`")
    return None


def _application(method: Method, plan: Plan, keys: MethodKeys, step: StepBuilder) -> Application:
    """Add the method's results to the scope, and prepare its inputs to take each student's values."""
    scope = step.scope
    ordinary: tuple[Item, ...] = ()
    before = replace(scope, system=keys.system or scope.system).fork()
    if plan.results:
        quantities = _declared(plan.results, keys, scope)
    else:
        ordinary, quantity = _as_equation(keys, step)
        quantities = [replace(quantity, shown=quantity.shown or plan.shown)]
        scope.quantities[quantity.name] = quantities[0]
    for quantity in quantities:
        before.quantities.setdefault(quantity.name, replace(quantity, kind="symbol", free=frozenset([quantity.name])))
    written = (*map(before.resolve, plan.inputs), *(before.resolve(hint, hidden=True) for hint in plan.hints))
    lowering = Lowering(replace(before, entry=scope.shared.entries.get(quantities[0].name, {})), symbolic=True)
    return Application(
        method=method,
        by=method.name if keys.by else "",
        details=plan.details,
        written=written,
        inputs=tuple(lowering.lower(lists.single(formula, before)) for formula in written),
        targets=tuple(_target(quantity, lowering, keys.figures or 0) for quantity in quantities),
        found_at=tuple(result.stage % len(method.stages) for result in plan.results) or (len(method.stages) - 1,),
        symbols=tuple(quantity for quantity in before.quantities.values() if quantity.kind == "symbol"),
        ordinary=ordinary,
        takes_exact=plan.takes_exact,
        staged=bool(keys.by or keys.split),
        may_fall_back=bool(ordinary) and not (keys.by or keys.split or keys.put),
        hints=len(plan.hints),
    )


def _target(quantity: Quantity, lowering: Lowering, figures: int) -> Target:
    """A result in the unit that its formula gives. An angle that is asked for in degrees prints only in those."""
    if quantity.unit == DEGREE and not quantity.use:
        return Target(quantity, DEGREE, figures, in_degrees=True)
    return Target(quantity, lowering.working(quantity), figures)


def _as_equation(keys: MethodKeys, step: StepBuilder) -> tuple[tuple[Item, ...], Quantity]:
    """The items that would work the step with no method, and its result."""
    apart, earlier = StepBuilder(step.at, step.scope, Fraction(0)), dict(step.scope.quantities)
    EQUATIONS.compile(keys, apart)
    # A result may take over the name of a symbol, as in x = solve(f, x).
    kept = {name for name, old in earlier.items() if old.kind != "symbol" or step.scope.quantities.get(name) == old}
    found = [quantity for name, quantity in step.scope.quantities.items() if name not in kept]
    if len(found) != 1:
        raise BadInput("a built-in method works on single values, not on lists")
    return apart.rows[0].items, found[0]


def _declared(results: Sequence[Result], keys: MethodKeys, scope: Scope) -> list[Quantity]:
    """Add the results to the scope. One that is named for a free symbol, as a root is, takes that symbol's place."""
    for key, table in (("unit", keys.unit), ("use", keys.use), ("symbol", keys.symbol)):
        if strangers := set(table) - {EVERY, *(result.name for result in results)}:
            raise BadInput(f"`{key}` names {quoted(sorted(strangers))}, which this step does not find")
    quantities = []
    for result in results:
        unit, use, symbol = (table.get(result.name, table.get(EVERY)) for table in (keys.unit, keys.use, keys.symbol))
        refuse_format(keys, result.name)
        quantity = declare(parse_name(result.name), unit or "", use, symbol, keys.plausible)
        shown = quantity.shown or result.shown
        if result.name in scope.quantities and scope[result.name].kind == "symbol":
            del scope.quantities[result.name]
        quantity = replace(quantity, shape=result.shape, has_complex_entries=result.has_complex_entries)
        quantity = replace(quantity, structure=result.structure)
        quantities += scope.add(replace(quantity, kind=result.kind, free=result.free, words=result.words, shown=shown))
    return quantities


def _stated_marks(method: Method, keys: MethodKeys) -> list[Fraction]:
    if len(keys.split) != len(method.stages):
        stages = "; ".join(stage.name for stage in method.stages)
        cause = f"`split` has {counted(len(keys.split), 'number')}, but `{method.name}` has"
        raise BadInput(f"{cause} {counted(len(method.stages), 'stage')}: {stages}. A stage may have 0")
    total = sum(keys.split, Fraction(0))
    if keys.marks is not None and keys.marks != total:
        raise BadInput(f"`split` adds up to {marks_text(total)}, but `marks` is {marks_text(keys.marks)}")
    return list(keys.split)


def shared_marks(marks: Fraction, method: Method) -> list[Fraction]:
    """The marks of each stage, in halves and as near to the weights as may be. On a tie the later stage gains."""
    halves, weights = int(marks * 2), [stage.weight for stage in method.stages]
    ideal = [Fraction(halves * weight, sum(weights)) for weight in weights]
    shares = [0] * len(weights)
    for given in range(halves):
        # The result earns the first half mark.
        neediest = max(range(len(shares)), key=lambda index: (ideal[index] - shares[index], index)) if given else -1
        shares[neediest] += 1
    return [Fraction(share, 2) for share in shares]


def _add_rows(step: StepBuilder, method: Method, items: Sequence[Item], marks: Sequence[Fraction]) -> None:
    """Give each stage that has marks a row. One with none is printed in the row of the next, or else of the last."""
    ends = [index for index, share in enumerate(marks) if share] or [0]
    for row, (previous, end) in enumerate(zip([-1, *ends], ends, strict=False)):
        own = items[previous + 1 : None if end == ends[-1] else end + 1]
        if row:
            place = step.at.place
            step.add_row(replace(place, context=f"{place.context} ({method.stages[end].name})"), marks[end], *own)
        else:
            step.change(-1, marks=marks[end])
            step.add(*own)


EQUATIONS_BY_METHOD = Kind(MethodKeys, EQUATIONS.leads, _compile, EQUATIONS.results)
