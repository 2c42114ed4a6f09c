"""Random equations, solved through question files and compared with mpmath and SymPy.

STEPMARK_CASES sets how many are tried, and STEPMARK_SEED which. A long run needs `-o faulthandler_timeout=0`.
"""

import json
import os
from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest

from stepmark.core.errors import StepmarkError
from stepmark.document.solution import solution_rows
from stepmark.maths.evaluate import Calculator
from stepmark.maths.printer import plain
from stepmark.maths.tree import Num, Value, walk
from stepmark.solve.solver import solve
from stepmark.solve.variant import Unsuitable
from stepmark.text.blocks import Equation
from tests.properties.random_equations import ENDLESS, FAMILIES, LENGTHS, NUMBERS, OutOfScope
from tests.support import question

CASES = int(os.environ.get("STEPMARK_CASES", "300"))
SEED = os.environ.get("STEPMARK_SEED", "")
NUMBERS_FOR_EACH_FILE = 8


def file_text(problem, options):
    def given(name):
        unit = {"unit": problem.units[name]} if name in problem.units else {}
        return {"choices": sorted(set(problem.choices.get(name, NUMBERS))), **unit}

    step = {"eq": problem.equations, "find": problem.unknowns, "marks": 1, **options}
    if units := {name: problem.units[name] for name in problem.unknowns if name in problem.units}:
        step["unit"] = units
    if problem.within:
        step["within"] = problem.within
    givens = {name: given(name) for name in problem.givens}
    return json.dumps({"marks": 1, "text": "Solve.", "given": givens, "steps": [step], "answers": problem.unknowns})


def size(problem, name):
    return LENGTHS.get(problem.units.get(name), 1)


def true_solutions(problem, numbers):
    """The distinct solutions in range, in the unknowns' own units."""
    found = problem.solutions({name: Fraction(number) * size(problem, name) for name, number in numbers.items()})
    if found == ENDLESS:
        return ENDLESS
    sizes = [size(problem, name) for name in problem.unknowns]
    points = {
        tuple(float(f"{round(float(value / unit), 20):.12g}") for value, unit in zip(point, sizes, strict=True))
        for point in found
    }
    low, high = problem.within or (-1e99, 1e99)
    return sorted(point for point in points if low <= point[0] <= high)


def meant(problem, solutions, prefer):
    """The one solution that the manual promises, if it promises one. A zero may be passed over as trivial."""
    if len(solutions) < 2:
        return next(iter(solutions), None)
    if len(problem.unknowns) > 1 or (prefer and (0,) in solutions and len(solutions) > 2):
        return None
    if prefer:
        return solutions[0 if prefer == "smaller" else -1]
    positive = [point for point in solutions if point[0] > 0]
    return positive[0] if len(positive) == 1 and not (problem.within or problem.principal) else None


def false_line(variant, solution):
    """A printed line whose parts differ, once each letter has its value."""
    calculator = Calculator({name: float(value) for name, value in variant.givens.items()} | solution)
    for block in (block for row in solution_rows(variant) for block in row.blocks if isinstance(block, Equation)):
        values = [calculator.number(part) for part in block.parts]
        shown = [abs(node.number) for part in block.parts for node in walk(part) if isinstance(node, Num | Value)]
        if max(values) - min(values) > 1e-3 * float(max(1, *shown, *map(abs, values))):
            return " = ".join(map(plain, block.parts))
    return None


def agrees(problem, variant, point):
    """A key that warns of its own rounding may miss a millimetre beside kilometres. Its draw is never dealt."""
    sizes = [size(problem, name) for name in problem.unknowns]
    warned = any("too sensitive to rounding" in doubt.message for doubt in variant.doubts)
    reach = 1e-6 * max(abs(value) * unit for value, unit in zip(point, sizes, strict=True)) if warned else 0
    triples = zip(variant.answers, point, sizes, strict=True)
    return all(abs(float(answer.value) - true) <= 0.0021 * abs(true) + reach / unit for answer, true, unit in triples)


def fault_in(problem, compiled, numbers, options):
    solutions = true_solutions(problem, numbers)
    wanted = None if solutions == ENDLESS else meant(problem, solutions, options.get("root"))
    try:
        variant = solve(compiled, {name: Decimal(number) for name, number in numbers.items()}, strict=False)
    except Unsuitable as refusal:
        sound = solutions in (ENDLESS, []) and refusal.kind == "rootless"
        return None if sound else f"refused ({refusal}), but the solutions are {solutions}"
    except StepmarkError as refusal:
        sound = "more than one possible root" in str(refusal) and len(solutions) > 1 and not wanted
        return None if sound else f"refused ({refusal}), but the solutions are {solutions}"
    answer = tuple(float(answer.value) for answer in variant.answers)
    allowed = [] if solutions == ENDLESS else [wanted] if wanted else solutions
    met = [point for point in allowed if agrees(problem, variant, point)]
    if not met:
        return f"gave {answer}, but the solutions are {solutions}"
    solution = dict(zip(problem.unknowns, met[0], strict=True))
    if "figures" in options and not problem.units and (line := false_line(variant, solution)):
        return f"printed {line}"
    return None


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)
def test_a_key_has_the_true_root_and_only_a_rootless_equation_is_refused(family):
    faults, compared, index = [], 0, 0
    while compared < CASES / len(FAMILIES):
        random, index = Random(f"{SEED}{family.__name__}{index}"), index + 1
        problem = family(random)
        options = random.choice([{}, {}, {"root": "smaller"}, {"root": "larger"}]) | random.choice([{}, {"figures": 9}])
        compiled = question(file_text(problem, options))
        for _ in range(NUMBERS_FOR_EACH_FILE):
            numbers = {name: random.choice(problem.choices.get(name, NUMBERS)) for name in problem.givens}
            try:
                fault = fault_in(problem, compiled, numbers, options)
            except OutOfScope:
                continue
            except ArithmeticError as failure:
                fault = f"printed a line that {failure}"
            compared += 1
            if fault:
                faults.append(f"{problem.equations} {numbers} {problem.units} {problem.within} {options}: {fault}")
    assert not faults, f"{len(faults)} of {compared} cases:\n" + "\n".join(faults[:25])
