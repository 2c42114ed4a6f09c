"""Random formulas, taken through the parser, the compiler, the solver and every printer.

For a long run: python -m tests.maths.fuzzing MINUTES [SEED]
"""

import json
import random
import sys
import time
import traceback
from collections import Counter

from stepmark.core.deadline import TooSlow
from stepmark.core.errors import BadInput, StepmarkError
from stepmark.document.solution import solution_rows
from stepmark.maths.functions import FUNCTIONS, typed_names
from stepmark.maths.parser import parse
from stepmark.maths.printer import plain, tex
from stepmark.render.mathml import mathml
from stepmark.solve.solver import solve
from stepmark.text.blocks import Equation
from tests.solve.questions import working
from tests.support import question

GIVENS = "a: 2, b: -3, c: 0.5, L: 40 mm, q: 30 deg, T: 20 degC, m: {count: 3, value: 4}, f: {eq: x^2 - a}"
LEAVES = ["x", "x", "x", "x", "y", "t", "s", "k", "a", "b", "c", "f", "0", "1", "1", "2", "2", "3", "5", "0.5", "pi"]
ODD_LEAVES = [
    *["L", "q", "T", "m", "m[2]", "E", "I", "oo", "-oo", "True", "100", "1e9", "10^30", "'+'", "[]", "4j"],
    "3 mm",
    "45 deg",
]
SHAPES = """limit(#, x, #);
limit(#, x, oo); limit(#, x, 0, '-'); series(#, x, #, 3); series(#, x).removeO(); solve(#, x);
solve(#, x)[0]; max(solve(Eq(#, #), x)); solve([#, #], [x, y]); solve([#, #], [x, y])[x]; summation(#, (k, 1, #));
Sum(#, (k, 0, oo)); product(#, (k, #, 4)); diff(#, x); (#).diff(x, 2); integrate(#, x); integrate(#, (x, #, #));
integrate(#, (x, 0, oo)); idiff(#, y, x); (#).subs(x, #); (#).subs({x: #, y: #}); laplace_transform(#, t, s)[0];
inverse_laplace_transform(#, s, t); dsolve(Eq(y(x).diff(x) + #*y(x), #), y(x)); Piecewise((#, # < #), (#, True));
dsolve(y(x).diff(x, 2) + #*y(x), y(x), ics={y(0): #, y(1): #}); Eq(#, #); Eq(#, #).lhs; [#, #]; [#, #][#]; (#)!;
(#).coeff(x, #); Matrix([[#, #], [#, #]]); Matrix([[#, #], [#, #]]).det(); # % #"""
SIGNS = [*"+-*/^()[]{}=<>,.:!%&|~@'\" _", "**", "sp.", ".T", "=="]
PLACES = (
    "steps: [{{marks: 1, eq: {equation}}}]",
    "steps: [{{marks: 1, eq: {equation}}}]",
    "exact: true\nsteps: [{{marks: 1, eq: {equation}}}]",
    "steps: [{{marks: 1, eq: {equation}}}, {{marks: 0, eq: w = r + 1}}]",
    "steps: [{{marks: 1, eq: {implicit}, find: r}}]",
    "steps: [{{marks: 1, eq: r = a}}]\nrequire: [{condition}]",
    "steps: [{{marks: 1, eq: r = g}}]",
)


def formula(generator, depth):
    def filled(shape):
        return "".join(formula(generator, depth - 1) if sign == "#" else sign for sign in shape)

    chance = generator.random()
    if depth <= 0 or chance < 0.2:
        return generator.choice(ODD_LEAVES if generator.random() < 0.08 else LEAVES)
    if chance < 0.52:
        return filled(f"(# {generator.choice('++-**/^')} #)")
    if chance < 0.78:
        name = generator.choice(typed_names())
        return filled(f"{name}({', '.join('#' * generator.choice(FUNCTIONS[name].arguments[:3]))})")
    return filled(generator.choice(SHAPES.split(";")).strip())


def damaged(generator, text):
    start = generator.randrange(len(text))
    return text[:start] + generator.choice(["", generator.choice(SIGNS)]) + text[start + generator.randrange(3) :]


def question_text(generator, text):
    place = generator.choice(PLACES)
    typed = {"equation": f"r = {text}", "implicit": f"{text.replace('x', 'r')} = r + 1", "condition": f"{text} != 1"}
    given = f", g: {{eq: {json.dumps(text)}}}" if "r = g" in place else ""
    steps = place.format(**{name: json.dumps(value) for name, value in typed.items()})
    return f"marks: 1\ntext: x\nsymbols: [x, y, t, s, k]\ngiven: {{{GIVENS}{given}}}\n{steps}"


def outcome(text, source):
    """How far the formula gets. Any exception but a refusal goes through."""
    try:
        expr = parse(text)
    except BadInput:
        return "not parsed"
    assert plain(expr)
    mathml(tex(expr))
    try:
        variant = solve(question(source), {}, strict=False)
    except TooSlow:
        return "too slow"
    except StepmarkError:
        return "refused"
    assert working(variant)
    for block in (block for row in solution_rows(variant) for block in row.blocks if isinstance(block, Equation)):
        for part in block.parts:
            mathml(tex(part))
    return "solved"


def cases(seed, depths=(1, 2, 2, 3)):
    """Endless pairs of a formula and a question that has it."""
    generator = random.Random(seed)
    while True:
        text = formula(generator, generator.choice(depths))
        text = damaged(generator, text) if generator.random() < 0.15 else text
        yield text, question_text(generator, text)


def main(minutes, seed=0):
    counts, seen, end = Counter(), set(), time.monotonic() + 60 * minutes
    for text, source in cases(seed):
        start = time.process_time()
        try:
            counts[outcome(text, source)] += 1
        except Exception as crash:
            counts["crashed"] += 1
            frames = [frame for frame in traceback.extract_tb(crash.__traceback__) if "stepmark" in frame.filename]
            places = [f"{frame.filename.rpartition('stepmark')[2]}:{frame.lineno}" for frame in frames[-3:]]
            if (kind := (type(crash), *places[-1:])) not in seen:
                seen.add(kind)
                print(f"{crash!r:.90} {' '.join(places)}\n    {text} | {source.splitlines()[4][:45]}", flush=True)
        if (seconds := time.process_time() - start) > 5:
            print(f"{seconds:.0f} s: {text}", flush=True)
        if time.monotonic() > end:
            break
    print(dict(counts), f"in {minutes} minutes, {time.process_time():.0f} s of processor time")


if __name__ == "__main__":
    main(float(sys.argv[1]), *map(int, sys.argv[2:]))
