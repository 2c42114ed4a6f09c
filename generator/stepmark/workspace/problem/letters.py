"""Which of the givens a step's unfamiliar letters stand for.

The names that the numbers were given when they were pasted are guesses, and the book's formula knows better.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import count, islice, permutations

from stepmark.authoring.names import is_usual_name
from stepmark.authoring.step import Reading
from stepmark.authoring.unknowns import Known, unknown_of
from stepmark.authoring.vocabulary import constants, fit, kinds_of
from stepmark.core.errors import BadInput
from stepmark.maths.parser import parse_equation
from stepmark.maths.symbols import symbol
from stepmark.maths.tree import Op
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


def as_written(working: Working, step: ReadStep) -> tuple[Reading | None, list[Lettering]]:
    """The reading of a step that has too many new letters to be used, with the likeliest ways to name givens by them.

    Letters side by side are a product if that suits the givens best, and else one name.
    """
    readings = () if step.unknown else step.step.readings
    if not (cut := next((reading for reading in readings if reading.new_names[1:]), None)):
        return None, []
    uncut = [reading for reading in step.step.uncut if reading.new_names[1:]]
    options = [(reading, _letterings(working, reading)) for reading in (cut, *uncut)]

    def merit(option: tuple[Reading, list[Lettering]]) -> tuple[float, ...]:
        reading, found = option
        usual = sum(name not in cut.new_names and is_usual_name(name) for name in reading.new_names)
        if found and found[0].sound:
            return 1, usual, found[0].score / len(reading.new_names)
        return 0, usual, -len(reading.new_names)

    return max(options, key=merit)


def same_quantity(working: Working, step: ReadStep) -> list[Lettering]:
    """For `T1 = t1 + 273`, where T1 was only a guess at the name of a given: that the given is t1."""
    if not step.find or step.row.filed:
        return []
    left, above = step.eq.partition("=")[0].strip(), working.steps[: working.steps.index(step)]
    if left.lower() != step.unknown.lower() or any(left in names_in(earlier.eq) for earlier in above):
        return []
    guessed = (given for given in working.givens if given.name == left and given.row.filed_name)
    return [Lettering({step.unknown: given}, 0, sound=True, sure=True) for given in guessed]


def unused_givens(working: Working, reading: Reading) -> list[ReadGiven]:
    """The givens that neither this reading nor a step above it has, and that can so take another name."""
    used = {name for formula in (reading.eq, *(step.eq for step in working.usable)) for name in names_in(formula)}
    return [given for given in working.givens if given.name not in used]


def _letterings(working: Working, reading: Reading) -> list[Lettering]:
    """The likeliest ways to leave a reading with one unknown, by naming givens that no step has used yet."""
    free = [given for given in unused_givens(working, reading) if given.row.filed_name]
    found = _best(working, reading, free)
    left, used = reading.eq.partition("=")[0].strip(), {name for step in working.usable for name in names_in(step.eq)}
    namesake = next((given for given in working.givens if given.name == left and given.row.filed_name), None)
    if not namesake or left in used:
        return found
    # The name on the left was only a guess for a given, and the book may have it for this step's result.
    others = replace(working, givens=[given for given in working.givens if given is not namesake])
    freed = _with_unknown(others, reading, [*free, namesake], [left])
    taken = {*reading.new_names, *(given.name for given in working.givens)}
    spare = {next(name for number in count(1) if (name := f"{left}{number}") not in taken): namesake}
    freed = [
        each if namesake in each.names.values() else replace(each, names={**each.names, **spare})
        for each in freed
        if each.sound
    ]
    return [replace(each, sure=False) for each in (*freed, *found)] if freed else found


def _best(working: Working, reading: Reading, free: Sequence[ReadGiven]) -> list[Lettering]:
    """A new name that is alone on the left is the unknown, unless no givens then suit the other letters."""
    alone = [name for name in reading.new_names if name == reading.eq.partition("=")[0].strip()]
    others = [name for name in reading.new_names[::-1] if name not in alone]
    if not alone:
        return _with_unknown(working, reading, free, others)
    found = _with_unknown(working, reading, free, alone)
    return found or [replace(each, sure=False) for each in _with_unknown(working, reading, free, others) if each.sound]


def _with_unknown(
    working: Working, reading: Reading, free: Sequence[ReadGiven], unknowns: Sequence[str]
) -> list[Lettering]:
    try:
        equation = Op("=", *parse_equation(reading.eq))
        tried = list(islice(_tried(working, reading, equation, free, unknowns), _MOST_TRIED))
    except BadInput:
        return []
    tried.sort(key=lambda each: -each[0].score)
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
    working: Working, reading: Reading, equation: Op, free: Sequence[ReadGiven], unknowns: Sequence[str]
) -> Iterator[tuple[Lettering, str, list[Known]]]:
    """Each lettering whose letters all suit their givens, with its unknown and what is then known."""
    known = [given.known for given in working.givens] + [Known(step.unknown, step.unit) for step in working.usable]
    known += (Known(usual.name, usual.unit) for usual in (*working.constants, *reading.constants))
    usual = {usual.name: Known(usual.name, usual.unit) for usual in reversed(constants(working.problem.text))}
    for unknown in unknowns:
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
