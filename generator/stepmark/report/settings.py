"""An institute's rules for the attainment of course outcomes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator

from stepmark.core.errors import BadInput, Faults, Place, quoted
from stepmark.files.yaml_reader import Cursor
from stepmark.load.spec import Format, Spec, Text, Texts, lower_case, read_spec
from stepmark.maths.numbers import parse_number

SETTINGS = "attainment.yaml"
Basis = Literal["counted", "attempted"]


class AttainmentSpec(Spec):
    """How Stepmark works out the attainment of course outcomes."""

    format: Format = 1
    """The version of this file format."""
    target: Text = "60"
    """The percentage of an outcome's marks that a student must reach."""
    targets: dict[str, Text] = {}  # noqa: RUF012 - pydantic copies it
    """Outcomes that have targets of their own."""
    levels: Texts = ("60", "70", "80")
    """The percentages of students that give level 1, 2 and 3."""
    basis: Annotated[Basis, BeforeValidator(lower_case)] = "counted"
    """Which answers an outcome's marks are taken from."""


@dataclass(frozen=True)
class Settings:
    """The rules of attainment, in percent. `targets` has one for every outcome."""

    targets: Mapping[str, Decimal]
    levels: tuple[Decimal, ...]
    basis: Basis


def read_settings(
    folder: Path,
    outcomes: Sequence[str],
    target: object = None,
    levels: Sequence[object] | None = None,
    basis: str | None = None,
) -> Settings:
    """Read the file in `folder`, or else beside it. Each argument that is given replaces the file's setting."""
    path = next((place / SETTINGS for place in (folder, folder.resolve().parent) if (place / SETTINGS).exists()), None)
    spec, at = read_spec(path, AttainmentSpec) if path else (AttainmentSpec(), None)
    faults, targets, cuts = Faults(), {}, tuple[Decimal, ...]()
    with faults.catch(_place(at, "target", target)):
        targets = dict.fromkeys(outcomes, _percent(spec.target if target is None else target))
    named = {_folded(outcome): outcome for outcome in outcomes}
    for name, own in spec.targets.items() if at and target is None else ():
        with faults.catch(_place(at, "targets", None)):
            # One file serves a course's tests, and a test may leave outcomes out.
            if _folded(name) in named:
                targets[named[_folded(name)]] = _percent(own)
            elif outcomes and not any(_stem(name) == _stem(outcome) for outcome in outcomes):
                raise BadInput(f"`{name}` is not an outcome. This exam has {quoted(outcomes)}")
    with faults.catch(_place(at, "levels", levels)):
        typed = spec.levels if levels is None else levels
        cuts = tuple(_percent(part) for level in typed for part in str(level).split(","))
        if not 1 <= len(cuts) <= 5 or any(low >= high for low, high in pairwise(cuts)):
            raise BadInput("give up to five percentages of students, from the lowest up, such as 60, 70, 80")
    if basis not in (None, "counted", "attempted"):
        faults.add(Place(context="basis"), f"this is `counted` or `attempted`, not `{basis}`")
    faults.raise_errors()
    return Settings(targets, cuts, "attempted" if (basis or spec.basis) == "attempted" else "counted")


def _place(at: Cursor | None, key: str, given: object) -> Place:
    return (at / key).about(key).place if at and given is None else Place(context=key)


def _folded(name: str) -> str:
    return "".join(name.casefold().split())


def _stem(name: str) -> str:
    return _folded(name).rstrip("0123456789")


def _percent(typed: object) -> Decimal:
    number = parse_number(str(typed).strip().removesuffix("%"))
    if not 1 < number <= 100:
        raise BadInput(f"give a percentage above 1 and up to 100, such as 60; not {typed}")
    return Decimal(f"{number.normalize():f}")
