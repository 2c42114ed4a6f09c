"""The list of the kinds of step, and the keys that a step has from all of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pkgutil import resolve_name
from typing import Any

from pydantic import Field, create_model

from stepmark.load.spec import Spec, Text
from stepmark.steps.kind import Kind

# One step may be of several kinds. They are compiled, worked and printed in this order.
_LISTED = (
    "tables:WORKING_TABLE",
    "columns.step:COLUMNS",
    "look_up:LOOK_UP",
    "methods.step:EQUATIONS_BY_METHOD",
    "proving.step:LINES",
    "repeating.bracket:BRACKET",
    "repeating.repeat:REPEAT",
    "look_up:HIDDEN_TABLE",
    "design_check:DESIGN_CHECK",
    "passages:PASSAGE",
    "passages:HEADING",
    "points:POINTS",
    "passages:CONCLUSION",
    "figure:FIGURE",
    "passages:NOTE",
)
KINDS: tuple[Kind[Any], ...] = tuple(resolve_name(f"stepmark.steps.{name}") for name in _LISTED)

# The order in which editors and faults list the keys. Any key that is not named here comes after these.
_KEY_ORDER = (
    "round_up round_down round say marks eq find by split unit use symbol system empirical measured figures within "
    "root plausible table where take try_ check verdicts verdict passage so points compare tabulate any each figure "
    "note part steps cases when methods"
)
# Pydantic takes the order of fields from the last base, and each field itself from the first base that has it.
_placeholders: dict[str, Any] = dict.fromkeys(_KEY_ORDER.split(), (Any, None))
_InOrder = create_model("InOrder", __base__=Spec, **_placeholders)
_OfEveryKind: Any = create_model("OfEveryKind", __base__=(*dict.fromkeys(kind.keys for kind in KINDS), _InOrder))


class StepSpec(_OfEveryKind):  # type: ignore[misc]
    try_: tuple[StepSpec, ...] = Field(default=(), alias="try")
    """Steps worked for the size just chosen, and again for the next size while a check in them fails."""
    part: Text | None = None
    """The heading of a part (i), (ii), whose working is under `steps`."""
    steps: tuple[StepSpec, ...] = ()
    """The steps of a part, case or method."""
    cases: tuple[StepSpec, ...] = ()
    """Alternatives, of which the first whose `when` holds is worked."""
    when: Text | None = None
    """The condition of a case."""
    methods: tuple[StepSpec, ...] = ()
    """Methods that earn the same marks, printed with OR between them."""


def formulas_in(specs: Iterable[StepSpec]) -> Iterator[str]:
    """The equations of the steps, and of those inside them."""
    for spec in specs:
        yield from spec.eq
        yield from formulas_in((*spec.steps, *spec.cases, *spec.methods, *spec.try_))


def result_names(spec: StepSpec) -> list[str]:
    """What the step sets out to find, as far as that can be told from a step that may be faulty."""
    return [name for kind in KINDS for name in kind.results(spec)]
