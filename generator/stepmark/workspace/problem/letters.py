"""Which of the givens a step's unfamiliar letters stand for.

The names that the numbers were given when they were pasted are guesses, and the book's formula knows better.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, permutations

from stepmark.authoring.step import Reading
from stepmark.authoring.unknowns import Known, unknown_of
from stepmark.authoring.vocabulary import constants, fit, kinds_of
from stepmark.core.errors import BadInput
from stepmark.maths.parser import parse_equation
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import Name, Op
from stepmark.maths.units import parse_unit
from stepmark.workspace.problem.givens import ReadGiven
from stepmark.workspace.problem.steps import ReadStep, names_in
from stepmark.workspace.problem.working import Working

_MOST_TRIED, _MOST_CHECKED, _MOST_OFFERED = 2000, 40, 3
# A lettering that leads the next by this much needs no asking.
_CLEAR_LEAD = 2


@dataclass(frozen=True)
class Lettering:
    """New names for some givens. It is `sound` if the step's dimensions then agree and its unknown suits its name."""

    names: Mapping[str, ReadGiven]
    score: int
    sound: bool = False
    sure: bool = False


def as_written(step: ReadStep) -> Reading | None:
    """The reading of a step that takes its letters as they stand, if too many of them are new for it to be used."""
    readings = () if step.unknown else step.step.readings
    return next((reading for reading in readings if reading.new_names[1:]), None)


def unused_givens(working: Working, reading: Reading) -> list[ReadGiven]:
    """The givens that neither this reading nor a step above it has, and that can so take another name."""
    used = {name for formula in (reading.eq, *(step.eq for step in working.usable)) for name in names_in(formula)}
    return [given for given in working.givens if given.name not in used]


def letterings(working: Working, reading: Reading) -> list[Lettering]:
    """The likeliest ways to leave a reading with one unknown, by naming givens that no step has used yet."""
    free = [given for given in unused_givens(working, reading) if given.row.filed_name]
    try:
        equation = Op("=", *parse_equation(reading.eq))
        tried = sorted(islice(_tried(working, reading, equation, free), _MOST_TRIED), key=lambda each: -each[0].score)
    except BadInput:
        return []
    checked = [_checked(lettering, equation, unknown, known) for lettering, unknown, known in tried[:_MOST_CHECKED]]
    best = sorted([lettering for lettering in checked if lettering.sound] or checked, key=lambda each: -each.score)
    best = [lettering for lettering in best if lettering.score > best[0].score - _CLEAR_LEAD]
    return [replace(best[0], sure=best[0].sound)] if len(best) == 1 else best[:_MOST_OFFERED]


def _suits(name: str, given: ReadGiven) -> int:
    """How well a letter suits a given: by its kind of quantity, and by being like the name that it has."""
    if parse_unit(given.unit).is_money:
        # Money has no dimension to go by, but books give sums of it a capital.
        return _CLEAR_LEAD if name[0].isupper() else 0
    is_alike = symbol(name).letters.lower() == symbol(given.name).letters.lower()
    return fit(name, parse_unit(given.unit).dimension) + (_CLEAR_LEAD if is_alike else 0)


def _tried(
    working: Working, reading: Reading, equation: Op, free: Sequence[ReadGiven]
) -> Iterator[tuple[Lettering, str, list[Known]]]:
    """Each lettering whose letters all suit their givens, with its unknown and what is then known."""
    known = [given.known for given in working.givens] + [Known(step.unknown, step.unit) for step in working.usable]
    known += (Known(usual.name, usual.unit) for usual in (*working.constants, *reading.constants))
    usual = {usual.name: Known(usual.name, usual.unit) for usual in reversed(constants(working.problem.text))}
    alone = [name for name in reading.new_names if equation.left == Name(name)]
    for unknown in alone or reading.new_names[::-1]:
        others = [name for name in reading.new_names if name != unknown]
        # A letter such as ρ may be a usual constant, and then needs no given.
        for names in dict.fromkeys((tuple(others), tuple(name for name in others if name not in usual))):
            added = [usual[name] for name in others if name not in names]
            for givens in islice(permutations(free, len(names)), _MOST_TRIED) if names else ():
                pairs = dict(zip(names, givens, strict=True))
                if all(scores := [_suits(name, given) for name, given in pairs.items()]):
                    renamed = [Known(name, given.unit) for name, given in pairs.items()]
                    yield Lettering(pairs, sum(scores)), unknown, [*known, *added, *renamed]


def _checked(lettering: Lettering, equation: Op, unknown: str, known: Sequence[Known]) -> Lettering:
    with suppress(BadInput):
        dimension = unknown_of(equation, unknown, known).dimension
        return replace(lettering, score=lettering.score + fit(unknown, dimension), sound=bool(kinds_of(dimension)))
    return lettering
