"""Compiling a list of steps, with the parts, cases, methods and trials that hold more of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from stepmark.compile.content import compile_grid, shared_marks
from stepmark.compile.design import compile_check, compile_look_up
from stepmark.compile.lower import condition
from stepmark.compile.program import (
    Adopt,
    Branch,
    Check,
    Group,
    Item,
    LookUp,
    Node,
    Passage,
    Points,
    Step,
    Trial,
    every_step,
    total_marks,
)
from stepmark.compile.scope import Scope
from stepmark.compile.sketches import compile_sketch
from stepmark.compile.texts import compile_prose, optional_prose
from stepmark.compile.working import compile_working, result_names
from stepmark.core import limits
from stepmark.core.errors import BadInput, error, located, quoted
from stepmark.core.labels import marks_text
from stepmark.files.yaml_reader import Cursor
from stepmark.load.question import StepSpec

_OF_EQUATIONS = "find unit use system empirical measured figures within root plausible round round_up round_down"
_NEEDS = dict.fromkeys(_OF_EQUATIONS.split(), ("eq",)) | {
    "symbol": ("eq", "table"),
    "where": ("table",),
    "take": ("table",),
    "verdict": ("check",),
    "verdicts": ("check",),
    "any": ("points", "compare"),
    "each": ("points", "compare"),
    "try": ("table", "round_up", "round_down"),
}
_CONTENT = ("eq", "table", "check", "passage", "points", "compare", "tabulate", "figure", "note", "say")
_GROUP_KEYS = {"part": ("part", "steps", "marks"), "methods": ("methods", "marks")}


def compile_steps(specs: Sequence[StepSpec], at: Cursor, scope: Scope, label: str = "step ") -> tuple[Node, ...]:
    nodes: list[Node] = []
    for index, spec in enumerate(specs):
        here = (at / index).about(f"{label}{index + 1}")
        nodes += _guarded(spec, here, scope)
    return tuple(nodes)


def _guarded(spec: StepSpec, at: Cursor, scope: Scope) -> list[Node]:
    """A faulty step is reported and passed over, so that the faults of later ones are found too."""
    shared = scope.shared
    shared.steps += 1
    if shared.steps > limits.STEPS:
        raise error(at.place, f"a question may have {limits.STEPS} steps at most")
    with shared.faults.catch(at.place):
        nodes = _node(spec, at, scope)
        shared.results.update(scope.quantities)
        return nodes
    shared.broken.update(result_names(spec))
    shared.incomplete = True
    return []


def _node(spec: StepSpec, at: Cursor, scope: Scope) -> list[Node]:
    if "when" in spec.keys:
        raise BadInput("`when` belongs to an item under `cases`")
    for kind, allowed in _GROUP_KEYS.items():
        if kind in spec.keys and (stray := [key for key in spec.keys if key not in allowed]):
            raise BadInput(f"{quoted(stray)} cannot stand beside `{kind}`. Put it in one of the steps inside")
    group: Group
    if spec.part:
        inside = compile_steps(spec.steps, at / "steps", scope, f"{at.context}.")
        group = Group(at.place, "part", (Branch(inside, compile_prose(spec.part, at.place, scope)),))
    elif spec.methods:
        group = _methods(spec, at, scope)
    elif spec.cases:
        group = _cases(spec, at, scope)
    elif spec.steps:
        raise BadInput("`steps` inside a step need a `part` heading, or belong under `cases` or `methods`")
    else:
        return _leaf(spec, at, scope)
    totals = [total_marks(branch.nodes) for branch in group.branches]
    if spec.marks is not None:
        totals.append(spec.marks)
    if len(set(totals)) > 1 and not scope.shared.incomplete:
        found = " and ".join(map(marks_text, totals))
        rule = "a part's steps must add up to its marks" if spec.part else f"all {group.kind} must carry the same marks"
        scope.shared.faults.add(at.place, f"{rule}, but they come to {found}")
    return [group]


def _inherited(case: StepSpec, parent: StepSpec) -> StepSpec:
    """A case takes the keys that it lacks from the step that it stands under."""
    fields = {name: getattr(parent, name) for name in parent.model_fields_set - {"cases"}}
    fields |= {name: getattr(case, name) for name in case.model_fields_set - {"when"}}
    return StepSpec.model_construct(set(fields), **fields)


def _branch(spec: StepSpec, at: Cursor, scope: Scope) -> Branch:
    """A case or method: either steps under a heading, or itself one step."""
    if not spec.steps or spec.part:
        return Branch(tuple(_guarded(spec, at, scope)))
    if stray := [key for key in spec.keys if key not in ("say", "steps", "marks")]:
        raise BadInput(f"{quoted(stray)} cannot stand beside `steps`. Put it in one of the steps inside")
    say = optional_prose(spec.say, at.place, scope)
    return Branch(compile_steps(spec.steps, at / "steps", scope, f"{at.context}."), say)


def _methods(spec: StepSpec, at: Cursor, scope: Scope) -> Group:
    if len(spec.methods) < 2:
        raise BadInput("`methods` needs at least two, to print OR between")
    scopes = [scope, *(scope.fork() for _ in spec.methods[1:])]
    branches = [
        _branch(method, (at / "methods" / index).about(f"{at.context}.{index + 1}"), scopes[index])
        for index, method in enumerate(spec.methods)
    ]
    return Group(at.place, "methods", tuple(branches))


def _cases(spec: StepSpec, at: Cursor, scope: Scope) -> Group:
    branches, scopes = [], []
    tags = most_tags = scope.shared.tags
    for index, case in enumerate(spec.cases):
        here = (at / "cases" / index).about(f"{at.context}.{index + 1}")
        with located((here / "when").place):
            if not case.when and index < len(spec.cases) - 1:
                raise BadInput("only the last case may go without `when`")
            when = condition(case.when, scope)[0] if case.when else None
        scopes.append(scope.fork())
        scope.shared.tags = tags
        branches.append(replace(_branch(_inherited(case, spec), here, scopes[-1]), when=when))
        most_tags = max(most_tags, scope.shared.tags)
    scope.shared.tags = most_tags
    for name, first in scopes[0].quantities.items():
        found = [inner.quantities.get(name) for inner in scopes]
        shapes = {one and (one.unit, one.use, one.kind, one.items) for one in found}
        if len(shapes) == 1:
            words = tuple(dict.fromkeys(word for one in found if one for word in one.words))
            scope.quantities[name] = replace(first, words=words)
    return Group(at.place, "cases", tuple(branches))


def _leaf(spec: StepSpec, at: Cursor, scope: Scope) -> list[Node]:
    for key in spec.keys:
        if key in _NEEDS and not set(_NEEDS[key]) & set(spec.keys):
            raise error((at / key).place, f"`{key}` goes with {quoted(_NEEDS[key], 'or')}")
    if not set(_CONTENT) & set(spec.keys):
        raise BadInput(f"the step is empty. Give it one of {quoted(_CONTENT[:-2], 'or')}")
    items: list[Item] = []
    if spec.tabulate:
        items.append(compile_grid(spec.tabulate, at / "tabulate", scope, formulas=True))
    if spec.table:
        items.append(compile_look_up(spec.table, spec, at, scope))
    if spec.eq:
        items += compile_working(spec, at, scope)
    if spec.check:
        with located((at / "check").place):
            items.append(compile_check(spec.check, spec, scope))
    if spec.passage:
        items.insert(0, Passage(compile_prose(spec.passage, (at / "passage").place, scope)))
    step = Step(at.place, optional_prose(spec.say, (at / "say").place, scope), spec.marks or Fraction(0), tuple(items))
    steps = _with_points(step, spec, at, scope)
    closing: list[Item] = []
    if spec.so:
        closing.append(Passage(compile_prose(spec.so, (at / "so").place, scope)))
    if spec.figure:
        closing.append(compile_sketch(spec.figure, at / "figure", scope))
    note = optional_prose(spec.note, (at / "note").place, scope)
    steps[-1] = replace(steps[-1], items=(*steps[-1].items, *closing), note=note)
    return [_trial(steps[0], spec, at, scope)] if spec.try_ else list(steps)


def _with_points(step: Step, spec: StepSpec, at: Cursor, scope: Scope) -> list[Step]:
    if spec.compare and spec.points:
        raise BadInput("give `points` and `compare` an item each")
    listed: Item
    if spec.compare:
        listed, offered = (
            compile_grid(spec.compare, at / "compare", scope, formulas=False),
            len(spec.compare.rows),
        )
    elif spec.points:
        texts = [compile_prose(one.text, (at / "points" / index).place, scope) for index, one in enumerate(spec.points)]
        own = [point.marks for point in spec.points if point.marks is not None]
        if own:
            if len(own) < len(texts) or {"any", "each", "marks", "try"} & set(spec.keys):
                raise BadInput("either every point has its own `marks`, or the list has `each`")
            steps = [
                Step(step.place, None, marks, (Points((texts[index],), index + 1),)) for index, marks in enumerate(own)
            ]
            return [replace(step, marks=Fraction(0))] * bool(step.say or step.items) + steps
        listed, offered = Points(tuple(texts)), len(texts)
    else:
        return [step]
    marks, shares = shared_marks(spec, offered)
    any_of = bool(spec.any) and shares < offered
    return [replace(step, items=(*step.items, listed), marks=marks, shares=shares, any_of=any_of)]


def _trial(head: Step, spec: StepSpec, at: Cursor, scope: Scope) -> Trial:
    body = compile_steps(spec.try_, at / "try", scope, f"{at.context}.")
    if sum(isinstance(item, Adopt | LookUp) for item in head.items) != 1:
        raise BadInput("`try` goes with one look-up or one rounding")
    if not scope.shared.incomplete and not any(
        isinstance(item, Check) for step in every_step(body) for item in step.items
    ):
        raise BadInput("the steps under `try` need a `check`, whose failure moves on to the next size")
    return Trial(head, body)
