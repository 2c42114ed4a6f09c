"""A damaged or hostile question is refused in words, never with a traceback or an endless wait."""

import random
import re

import pytest

from stepmark.core import limits
from stepmark.core.errors import StepmarkError
from stepmark.core.random_stream import Stream
from stepmark.load.folders import SHIPPED_QUESTIONS
from stepmark.questions.compiler import question_from_text
from stepmark.render.solution_text import solution_of
from stepmark.sampling import sample
from stepmark.solve.examples import example_faults
from tests.support import faults_of, question

ODD = [
    *[
        "0",
        "-1",
        "1e99",
        "0.5",
        "x",
        "pi",
        "[]",
        "{}",
        "()",
        "~",
        "deg",
        "rpm",
        "true",
        "sum(",
        "max(",
        "<",
        "==",
        ",",
        "^",
        "/",
        "m[9]",
        "row.d",
        "'",
        "$",
    ],
    "",
    "{{ x }}",
]


def mutated(text, generator):
    """With a few words swapped, dropped or replaced, or a line dropped or doubled."""
    for _ in range(generator.randint(1, 2)):
        if generator.random() < 0.25:
            lines = text.splitlines(keepends=True)
            index = generator.randrange(len(lines))
            lines[index] = generator.choice(["", generator.choice(lines)])
            text = "".join(lines)
        else:
            words = list(re.finditer(r"[\w.]+", text[text.find("given:") :]))
            word, start = generator.choice(words), text.find("given:")
            new = generator.choice(ODD) if generator.random() < 0.5 else generator.choice(words)[0]
            text = text[: start + word.start()] + new + text[start + word.end() :]
    return text


def outcomes(seed, count):
    generator = random.Random(seed)
    sources = [(path, path.read_text("utf-8")) for path in sorted(SHIPPED_QUESTIONS.rglob("*.yaml"))]
    sources = [source for source in sources if "\ngiven:" in source[1]]
    for _ in range(count):
        path, text = generator.choice(sources)
        text = mutated(text, generator) if "given:" in text else text
        try:
            compiled = question_from_text(text, "q.yaml", path)
            example_faults(compiled)
            yield bool(solution_of(sample.draw_variant(compiled, Stream("s"))).text)
        except StepmarkError as failure:
            assert failure.faults, text
            assert all(fault.place.line for fault in failure.faults), text
            yield False


@pytest.mark.sweep
def test_damaged_questions_are_solved_or_refused(monkeypatch):
    monkeypatch.setattr(sample, "ATTEMPTS", 10)
    assert set(outcomes(1, 300)) == {True, False}


def test_nested_sums_are_refused_before_they_are_written_out():
    formula = "sum(a*" * 8 + "a" + ")" * 8
    text = f"marks: 1\ntext: x\ngiven: {{a: {{value: 1, count: 50}}}}\nsteps: [{{eq: y = {formula}, marks: 1}}]"
    assert "more than 2000 terms" in faults_of(question, text)[0]


@pytest.mark.parametrize("formula", ["expand(((x + y + z + 1)^99 + 1)^99)", "((9^99)^99)^99*x", "(x + 1)^1000"])
def test_endless_algebra_is_stopped(monkeypatch, formula):
    compiled = question(f"marks: 1\ntext: x\nsymbols: [x, y, z]\nsteps: [{{eq: w = {formula}, marks: 1}}]")
    import sympy  # noqa: F401 - loaded first, so that the short limit does not fall on the import

    monkeypatch.setattr(limits, "SOLVE_SECONDS", 0.3)
    (fault,) = faults_of(sample.draw_variant, compiled, Stream("s"))
    assert "more than 600 terms" in fault or "a power beyond 100" in fault
