import random
from itertools import product

import pytest

from stepmark.assemble import integer_program
from stepmark.assemble.integer_program import IntegerProgram


def tied_problem(seed):
    """Five counts that add up to four, under weights so coarse that ties are the rule."""
    chance = random.Random(seed)
    sizes, weights = (
        [chance.randint(1, 6) for _ in range(5)],
        [[chance.randrange(2) for _ in range(5)] for _ in range(60)],
    )
    return sizes, chance.randint(8, 16), weights


def solved(sizes, most, weights):
    problem, rounds = IntegerProgram(), iter(weights)
    counts = [problem.variable(2) for _ in sizes]
    problem.require(dict.fromkeys(counts, 1), 4, 4)
    problem.require(dict(zip(counts, sizes, strict=True)), most=most)
    return problem.single_out(counts, lambda: dict(zip(counts, next(rounds), strict=True)))


def dot(first, second):
    return sum(a * b for a, b in zip(first, second, strict=True))


@pytest.mark.parametrize("solver_seed", [0, 1])
def test_the_choice_is_the_one_that_a_search_of_everything_finds(monkeypatch, solver_seed):
    monkeypatch.setitem(integer_program._OPTIONS, "random_seed", solver_seed)
    for seed in range(15):
        sizes, most, weights = tied_problem(seed)
        every = [
            list(counts) for counts in product(range(3), repeat=5) if sum(counts) == 4 and dot(counts, sizes) <= most
        ]
        best = min(every, key=lambda counts: [dot(counts, row) for row in weights], default=None)
        assert solved(sizes, most, weights) == best
