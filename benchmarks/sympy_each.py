"""The usual way's share of SymPy: every line of every student's working goes through `sympy.solve`.

    python benchmarks/sympy_each.py EXAM STUDENTS SEED RESULT

Only SymPy's own time is written to RESULT. Reading the bank, drawing the numbers and rearranging come free.
"""

import importlib
import sys
import time
from pathlib import Path

from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import read_exam
from stepmark.compile.program import Line
from stepmark.core.random_stream import Stream
from stepmark.sampling.sample import draw_variant
from stepmark.values.fill import filled


def main(exam: str, students: str, seed: str, result: str) -> None:
    start = time.perf_counter()
    sympy = importlib.import_module("sympy")
    seconds = time.perf_counter() - start
    to_sympy = importlib.import_module("stepmark.maths.algebra").to_sympy
    questions = [slot.question for slot in choose_questions(read_exam(exam), seed) if slot.question.givens]
    for student in range(int(students)):
        for question in questions:
            for step in draw_variant(question, Stream(seed, str(student), question.id)).steps:
                for line in (line for line in step.shown if isinstance(line, Line) and line.result):
                    formula, unknown = filled(line.parts[-1], step.printed), sympy.Dummy()
                    start = time.perf_counter()
                    # Floats, as a script would put in. SymPy is far slower over exact roots and angles.
                    sympy.solve(unknown - to_sympy(formula).evalf(), unknown, rational=False)
                    seconds += time.perf_counter() - start
    Path(result).write_text(str(seconds), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
