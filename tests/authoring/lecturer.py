"""A lecturer who takes each problem of `problems/*.txt` from its paste to a question, accepting what is offered.

A problem is its pasted lines, then `given:` with each value under the name that the book's steps use, then a `step:`
for each step and the book's `answer:`. A step that ends in `#2` means its second reading. The problems and their
answers are model-written. Run this file to print the rates that docs/reference/pasted-problems.md gives.
"""

import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from stepmark import check_bank
from stepmark.authoring.answer import judge_answer
from stepmark.authoring.problem import read_given, read_problem
from stepmark.authoring.step import read_step
from stepmark.authoring.unknowns import Known
from stepmark.authoring.wording import question_text
from stepmark.files.yaml_writer import Inline, yaml_text
from stepmark.maths.units import parse_unit

FOLDER = Path(__file__).parent / "problems"


@dataclass
class Case:
    id: str
    pasted: str
    givens: list
    steps: list
    answer: str


@dataclass
class Outcome:
    """`misses` are what the lecturer had to put right, by kind, and `counts` what was tried."""

    counts: Counter = field(default_factory=Counter)
    misses: list = field(default_factory=list)
    file: str = ""

    def note(self, kind, held, detail=""):
        self.counts[kind] += 1
        if not held:
            self.misses.append((kind, detail))
        return held


def cases(pattern="*"):
    for path in sorted(FOLDER.glob(f"{pattern}.txt")):
        for block in path.read_text("utf-8").split("\n== ")[1:]:
            name, *lines = block.strip().split("\n")
            keyed = [line.partition(": ") for line in lines]
            under = {key: [rest for own, _, rest in keyed if own == key] for key in ("given", "step", "answer")}
            pasted = "\n".join(line for line in lines if line.partition(": ")[0] not in under)
            givens = [(*given.split(), "")[:3] for given in under["given"][0].split(", ")]
            yield Case(name, pasted, givens, under["step"], under["answer"][0])


def _givens(case, problem, outcome):
    """Each of the book's values as (name, the number found for it), or None if one was not found."""
    left, chosen = list(problem.numbers), []
    for name, value, unit in case.givens:
        same = (each for each in left if (each.value, parse_unit(each.unit)) == (value, parse_unit(unit)))
        number = next(iter(sorted(same, key=lambda each: each.role == "other")), None)
        if not outcome.note("found", number, f"{value} {unit} among {[(n.value, n.unit) for n in left]}"):
            return None
        left.remove(number)
        chosen.append((name, number))
        outcome.note("offered", number.role != "other", f"{value} {unit}")
        outcome.note("named", number.name == name, f"{number.name} for {name}")
    outcome.note("nothing else", all(each.role == "other" for each in left), [(n.value, n.unit) for n in left])
    return chosen


def _source(number):
    spread = number.spread if number.role == "given" else None
    keys = {"range": [spread.low, spread.high], "step": spread.step} if spread else {"value": number.value}
    return Inline(keys | ({"unit": number.unit} if number.unit else {}) | dict(number.keys))


def worked(case):
    outcome, problem = Outcome(), read_problem(case.pasted)
    if (chosen := _givens(case, problem, outcome)) is None:
        return outcome
    given = {name: _source(number) for name, number in chosen}
    known = [Known(name, number.unit, number.value, number.label) for name, number in chosen]
    steps = []
    for line in case.steps:
        typed, _, place = line.partition(" #")
        step = read_step(typed, known, problem.text)
        seen = f"{typed} -> {step.fault or [(each.eq, each.fault) for each in step.readings]}"
        reading = next(iter(step.readings[int(place or 1) - 1 :]), None)
        if not outcome.note("read", reading and not reading.fault, seen):
            return outcome
        outcome.note("first reading", not place, seen)
        outcome.note("not asked", len(step.readings) == 1, seen)
        outcome.note("titled", reading.title, typed)
        for each in reading.constants:
            given[each.name] = Inline({"value": each.value, "unit": each.unit, "implied": True})
            known.append(Known(each.name, each.unit, each.value))
        known.append(Known(reading.unknown, reading.units[0].text, reading.value))
        keys = {"say": reading.title, "eq": reading.eq, "find": reading.unknown if reading.find else ""}
        keys |= {"unit": reading.units[0].text, "marks": 1} | dict(reading.keys)
        steps.append({key: value for key, value in keys.items() if value})
    places = [(number.start, number.end, name) for name, number in chosen]
    keys = {"marks": len(steps), "text": question_text(problem.text, places), "given": given, "steps": steps}
    numbers = {name: number.value for name, number in chosen}
    verdict = judge_answer(yaml_text(keys), numbers, reading.unknown, case.answer)
    in_book = parse_unit(read_given(case.answer).unit)
    units = [parse_unit(unit.text) for unit in reading.units]
    outcome.note("first unit", str(units[0]) == str(in_book), f"{[str(unit) for unit in units]} for {in_book}")
    example = {"given": Inline(numbers), "expect": Inline({reading.unknown: verdict.expect})}
    if outcome.note("agrees", verdict.agrees, verdict.message):
        outcome.file = yaml_text(keys | {"examples": [example]})
    return outcome


def checked(outcome, folder, draws):
    (path := folder / "pasted.yaml").write_text(outcome.file, "utf-8")
    faults = check_bank(path, draws=draws).faults
    outcome.note("passes check", all(fault.warning for fault in faults), [fault.message for fault in faults])
    outcome.note("no warning", not any(fault.warning for fault in faults), [fault.message for fault in faults])


def main(pattern="*", only="", draws=200):
    tried, missed, total = Counter(), Counter(), 0
    for case in cases(pattern):
        if only and case.id not in only.split(","):
            continue
        outcome, total = worked(case), total + 1
        if outcome.file and int(draws):
            with tempfile.TemporaryDirectory() as folder:
                checked(outcome, Path(folder), draws=int(draws))
        tried += outcome.counts
        missed.update(kind for kind, _ in outcome.misses)
        print(*(f"{case.id}: {kind}: {detail}\n" for kind, detail in outcome.misses), sep="", end="")
        print(outcome.file if only else "", end="")
    print(total, "problems;", "; ".join(f"{kind} {count - missed[kind]}/{count}" for kind, count in tried.items()))


if __name__ == "__main__":
    main(*sys.argv[1:])
