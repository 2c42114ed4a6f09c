"""The step that repeats formulas a number of times, or until their values settle."""

from __future__ import annotations

import re
from dataclasses import replace
from fractions import Fraction
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from stepmark.compile import lists
from stepmark.compile.declare import declare
from stepmark.compile.dimensions import dimension
from stepmark.compile.lower import Lowering
from stepmark.compile.scope import Scope
from stepmark.core import limits
from stepmark.core.errors import BadInput, counted, located, quoted
from stepmark.core.labels import marks_text
from stepmark.files.yaml_reader import Cursor
from stepmark.load.formats import DecimalsKeys
from stepmark.load.question import Formulas, rejoined
from stepmark.load.spec import Count, Flag, Places, Spec, Text
from stepmark.maths.parser import parse, parse_name
from stepmark.maths.tree import Expr, Num
from stepmark.maths.units import DIMENSIONLESS, Dimension, describe
from stepmark.steps.kind import Kind, ResultKeys, SplitKeys, StepBuilder
from stepmark.steps.repeating import formulas
from stepmark.steps.repeating.iterations import Iterations, Start
from stepmark.steps.repeating.loop import MOST_DECIMALS, USUAL_DECIMALS, Assignment, Choice, Loop
from stepmark.text.prose import Prose

_USUALLY_WORKED = 3
_WORKED_IN_FULL = 5
_SUBJECT = re.compile(r"\s*(\w+)\s*=(?!=)")


class RepeatedSpec(Spec):
    eq: Formulas = ()
    """A formula such as `c = (a + b)/2`. With `when`, those that hold if it does."""
    when: Text | None = None
    """A condition on the latest values."""
    otherwise: Formulas = ()
    """The formulas that hold if `when` does not."""


def _repeated(value: Any) -> Any:
    return [item if isinstance(item, dict) else {"eq": item} for item in rejoined(value)]


class RepeatSpec(Spec):
    eq: Annotated[
        tuple[RepeatedSpec, ...], BeforeValidator(_repeated, json_schema_input_type=Text | list[Text | RepeatedSpec])
    ] = Field(min_length=1, max_length=20)
    """The formulas of one iteration, in order. A name in them stands for its latest value."""
    start: dict[str, Text] = Field(default={})
    """The value that each variable starts with. Left out, `x` starts from an earlier `x0`."""
    times: Text | None = None
    """How many iterations: a number, or a formula in the givens."""
    tolerance: Text | None = None
    """Stop once an iteration changes each value by less than this."""
    until: Text | None = None
    """Stop once this condition holds at the end of an iteration."""
    at_least: Count = 1
    """The fewest iterations, where their number varies. Later steps may use the values of so many."""
    decimals: Places = USUAL_DECIMALS
    """The decimals to which each value is printed and carried on."""
    together: Flag = False
    """Every formula uses the values of the iteration before, as in Jacobi's method."""
    worked: Places | None = None
    """How many iterations print their working. The others are only in the table."""
    table: Flag = True
    """Whether the table of the iterations is printed."""
    count: Text | None = None
    """A name for the number of iterations."""


class RepeatKeys(DecimalsKeys, ResultKeys, SplitKeys):
    repeat: RepeatSpec | None = None
    """Formulas that are worked again and again, each time from the values of the time before."""


def _subjects(spec: RepeatSpec) -> list[str]:
    texts = (text for item in spec.eq for text in (*item.eq, *item.otherwise))
    return list(dict.fromkeys((*spec.start, *(found[1] for text in texts if (found := _SUBJECT.match(text))))))


def _compile(keys: RepeatKeys, step: StepBuilder) -> None:
    assert keys.repeat
    spec, at, scope = keys.repeat, step.at / "repeat", step.scope
    if sum(key is not None for key in (spec.times, spec.tolerance, spec.until)) != 1:
        raise BadInput("`repeat` needs exactly one of `times`, `tolerance` and `until`, to say when it stops")
    if keys.decimals is not None:
        if "decimals" in spec.keys or keys.decimals > MOST_DECIMALS:
            raise BadInput(f"give `decimals` once, and at most {MOST_DECIMALS}")
        spec = spec.model_copy(update={"decimals": keys.decimals})
    loop = _loop(spec, at, formulas.Formulas(scope, keys.symbol, spec.decimals, together=spec.together))
    fixed = int(loop.times.number) if isinstance(loop.times, Num) else 0
    if isinstance(loop.times, Num) and (fixed != loop.times.number or not 1 <= fixed <= limits.ITERATIONS):
        raise BadInput(f"`times` is a whole number from 1 to {limits.ITERATIONS}")
    worked = spec.worked if spec.worked is not None else fixed if 0 < fixed <= _WORKED_IN_FULL else _USUALLY_WORKED
    with located((step.at / "split").place):
        first, *shares = _shares(keys.split, keys.marks, fixed, worked)
    loop = replace(loop, fewest=fixed or max(spec.at_least, len(shares)), worked=max(worked, len(shares)))
    if not spec.table and (not fixed or loop.worked < fixed):
        loop = replace(loop, worked=limits.ITERATIONS)
    _declare_results(loop, scope)
    step.change(-1, marks=first)
    step.add(Start(loop))
    for number, marks in enumerate(shares, 1):
        if is_headed := bool(number > 1 or first):
            step.add_row(at.about(f"{at.context}, iteration {number}").place, marks)
            step.change(-1, say=Prose(at.place, f"Iteration {number}") if fixed != 1 else None)
        step.change(-1, marks=marks)
        step.add(Iterations(loop, to_the_end=number == len(shares), is_headed=is_headed))
    if not shares:
        step.add(Iterations(loop, to_the_end=True))


def _loop(spec: RepeatSpec, at: Cursor, compiled: formulas.Formulas) -> Loop:
    scope = compiled.outer
    implied = {name: f"{name}0" for name in sorted(_subjects(spec)) if f"{name}0" in scope.quantities}
    for name, text in (spec.start | implied | spec.start).items():
        with located((at / "start" / name).place):
            compiled.start(name, text)
    if not compiled.starts:
        raise BadInput("`repeat` needs `start`, the values that it starts with, as in `start: {x: 2}`")
    in_order = [parse_name(name) for name in spec.start] if len(spec.start) == len(spec.eq) else []
    rearranges = any(not _SUBJECT.match(text) and "=" in text for item in spec.eq for text in item.eq)
    for index, item in enumerate(spec.eq):
        with located((at / "eq" / index).place):
            if item.when and item.eq:
                compiled.add_choice(item.when, item.eq, item.otherwise)
            elif len(item.eq) != 1 or item.when or item.otherwise:
                raise BadInput("each item is one formula, or has `when`, `eq` and perhaps `otherwise`")
            else:
                compiled.add(item.eq[0], in_order[index] if in_order and rearranges else None)
    compiled.check_complete()
    with located((at / "until").place):
        until = compiled.condition(spec.until, at_the_end=True) if spec.until else None
    outcomes = _outcomes(compiled)
    with located((at / "times").place):
        times = _number(spec.times, DIMENSIONLESS, scope)
    with located((at / "tolerance").place):
        tolerance = _number(spec.tolerance, compiled.variables[outcomes[-1]].unit.dimension, scope)
    count = replace(declare(spec.count, "", None, None, None), discrete=True) if spec.count else None
    return Loop(
        variables=compiled.variables,
        starts=tuple(compiled.starts),
        statements=tuple(compiled.statements),
        outcomes=outcomes,
        decimals=spec.decimals,
        counter=compiled.counter,
        times=times,
        until=until,
        tolerance=tolerance,
        tabulated=spec.table,
        count=count,
    )


def _outcomes(compiled: formulas.Formulas) -> tuple[str, ...]:
    """What the repetition is there to find: the values that it carries on, or else the point that narrows a bracket."""
    plain = [statement.name for statement in compiled.statements if isinstance(statement, Assignment)]
    chosen = [name for statement in compiled.statements if isinstance(statement, Choice) for name in statement.names]
    started = {start.name for start in compiled.starts}
    return tuple([name for name in plain if name in started] or plain[-1:] or chosen)


def _number(text: str | None, wanted: Dimension, scope: Scope) -> Expr | None:
    if text is None:
        return None
    expr = lists.single(scope.resolve(parse(text)), scope)
    if scope.is_symbolic(expr) or dimension(expr, scope) != wanted:
        raise BadInput(f"`{text}` should give {describe(wanted)}")
    return Lowering(scope).lower(expr)


def _shares(split: tuple[Fraction, ...], marks: Fraction | None, fixed: int, worked: int) -> list[Fraction]:
    """The marks for the formulas, and then for each iteration that has its own."""
    total = marks or Fraction(0)
    if not split:
        each = Fraction(int(total * 2 / fixed), 2) if 1 < fixed <= worked else 0
        return [total - each * fixed, *([Fraction(each)] * fixed if each else ())]
    if marks is not None and sum(split) != total:
        raise BadInput(f"`split` adds up to {marks_text(sum(split, Fraction(0)))}, not {marks_text(total)}")
    if len(split) > (fixed or limits.ITERATIONS) + 1:
        raise BadInput(f"`split` has too many marks for {counted(fixed, 'iteration')} and their formulas")
    return list(split) if fixed and len(split) > fixed else [Fraction(0), *split]


def _declare_results(loop: Loop, scope: Scope) -> None:
    """Add the iterates and the last values. A variable that was a free letter has its last value from here on."""
    iterates = [loop.iterate(name, number) for number in range(1, loop.fewest + 1) for name in loop.variables]
    most = loop.fewest if isinstance(loop.times, Num) else limits.ITERATIONS
    later = [loop.iterate(name, number) for number in range(loop.fewest + 1, most + 1) for name in loop.variables]
    if taken := [
        found.name for found in (*iterates, *later) if found.name in scope.quantities or found.name in loop.variables
    ]:
        raise BadInput(
            f"the iterations give the names {quoted(taken[:3])}, which the question has already. Rename those"
        )
    for iterate in (*iterates, *filter(None, [loop.count])):
        scope.add(iterate)
    scope.shared.results.update({iterate.name: iterate for iterate in later})
    for name in sorted(loop.variables, key=loop.outcomes.__contains__):
        scope.quantities.pop(name, None)
        scope.add(loop.variables[name])


def _results(keys: RepeatKeys) -> list[str]:
    if not keys.repeat:
        return []
    subjects = _subjects(keys.repeat)
    iterates = [f"{name}{number}" for name in subjects for number in range(1, _WORKED_IN_FULL + 1)]
    return [*subjects, *iterates, keys.repeat.count or ""]


REPEAT = Kind(RepeatKeys, ("repeat",), _compile, _results)
