"""Compiling a list of steps, with the parts, cases, methods and trials that hold more of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from fractions import Fraction
from typing import Any

from stepmark.compile.lower import condition
from stepmark.compile.program import Branch, Group, Node, Step, Trial, every_step, total_marks
from stepmark.compile.scope import Scope, Shared
from stepmark.compile.texts import compile_prose, optional_prose
from stepmark.core import limits
from stepmark.core.errors import BadInput, error, located, quoted
from stepmark.core.labels import marks_text
from stepmark.files.yaml_reader import Cursor
from stepmark.load.exactness import NEEDS_EXACT, ExactKeys
from stepmark.steps.kind import Kind, StepBuilder, StepKeys
from stepmark.steps.kinds import KINDS, StepSpec, result_names


def _leads(kinds: Sequence[Kind[Any]]) -> list[str]:
    return [key for key in StepSpec.model_fields if any(key in kind.leads for kind in kinds)]


# Each key that means nothing alone, and the keys of which it needs one.
_NEEDS = {
    key: _leads([kind for kind in KINDS if key in kind.keys.model_fields])
    for key in {key for kind in KINDS for key in kind.keys.model_fields} - {*_leads(KINDS), *StepKeys.model_fields}
} | {"try": ["table", "round_up", "round_down"]}
_CONTENT = _leads([kind for kind in KINDS if kind.content])
_GROUP_KEYS = {"part": ("part", "steps", "marks"), "methods": ("methods", "marks")}


def compile_steps(specs: Sequence[StepSpec], at: Cursor, scope: Scope, label: str = "step ") -> tuple[Node, ...]:
    nodes: list[Node] = []
    for index, spec in enumerate(specs):
        nodes += _guarded(spec, (at / index).about(f"{label}{index + 1}"), scope)
    return tuple(nodes)


def _guarded(spec: StepSpec, at: Cursor, scope: Scope) -> list[Node]:
    """Compile one step. A faulty one is reported and passed over, so that the faults of later ones are found too."""
    shared = scope.shared
    shared.steps += 1
    if shared.steps > limits.STEPS:
        raise error(at.place, f"a question may have {limits.STEPS} steps at most")
    with shared.faults.catch(at.place), _with_exactness(spec, shared):
        nodes = _node(spec, at, scope)
        shared.results.update(scope.quantities)
        return nodes
    shared.broken.update(result_names(spec))
    shared.incomplete = True
    return []


@contextmanager
def _with_exactness(spec: StepSpec, shared: Shared) -> Iterator[None]:
    """Let the step's `exact` and `decimal` hold for it and for the steps inside it."""
    outside = shared.exact, shared.decimal
    shared.exact = shared.exact if spec.exact is None else spec.exact
    shared.decimal = shared.decimal if spec.decimal is None else spec.decimal
    try:
        if spec.decimal and not shared.exact:
            raise BadInput(NEEDS_EXACT)
        yield
    finally:
        shared.exact, shared.decimal = outside


def _node(spec: StepSpec, at: Cursor, scope: Scope) -> list[Node]:
    if "when" in spec.keys:
        raise BadInput("`when` belongs to an item under `cases`")
    for kind, allowed in _GROUP_KEYS.items():
        if kind in spec.keys and (
            stray := [key for key in spec.keys if key not in (*allowed, *ExactKeys.model_fields)]
        ):
            raise BadInput(f"{quoted(stray)} cannot stand beside `{kind}`. Put it in one of the steps inside")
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
    inherited: StepSpec = StepSpec.model_construct(set(fields), **fields)
    return inherited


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
        shapes = {other and (other.unit, other.use, other.kind, other.items) for other in found}
        if len(shapes) == 1:
            words = tuple(dict.fromkeys(word for other in found if other for word in other.words))
            scope.quantities[name] = replace(first, words=words)
    return Group(at.place, "cases", tuple(branches))


def _leaf(spec: StepSpec, at: Cursor, scope: Scope) -> list[Node]:
    for key in spec.keys:
        if key in _NEEDS and not set(_NEEDS[key]) & set(spec.keys):
            raise error((at / key).place, f"`{key}` goes with {quoted(_NEEDS[key], 'or')}")
    if not {*_CONTENT, "note", "say"} & set(spec.keys):
        raise BadInput(f"the step is empty. Give it one of {quoted(_CONTENT, 'or')}")
    step = StepBuilder(at, scope, spec.marks or Fraction(0))
    for kind in KINDS:
        if any(getattr(spec, lead) for lead in kind.leads):
            kind.compile(spec, step)
    if scope.shared.exact is not None:
        step.rows = [replace(row, exact=scope.shared.exact, decimal=scope.shared.decimal) for row in step.rows]
    if not spec.try_:
        return list(step.rows)
    if len(step.rows) > 1:
        raise BadInput("`try` cannot stand beside lines that have their own marks")
    return [_trial(step.rows[0], spec, at, scope)]


def _trial(head: Step, spec: StepSpec, at: Cursor, scope: Scope) -> Trial:
    body = compile_steps(spec.try_, at / "try", scope, f"{at.context}.")
    if sum(item.chooses_size for item in head.items) != 1:
        raise BadInput("`try` goes with one look-up or one rounding")
    if not scope.shared.incomplete and not any(item.can_fail for step in every_step(body) for item in step.items):
        raise BadInput("the steps under `try` need a `check`, whose failure moves on to the next size")
    return Trial(head, body)
