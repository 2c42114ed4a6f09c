"""Measures Stepmark against its speed targets, on Linux or macOS. The method is in docs/internals/performance.md.

python benchmarks/speed.py [PART ...]

The parts are class, usual, fewest, short, late, bank, help, 600 and 3000. With none, all run.
"""

import json
import os
import platform
import re
import shutil
import sys
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path

from measure import CORES, HERE, Bench, Cost, median, on_all_cores, timed

EXAM, STUDENTS, SEEDS, RUNS = "tom-22438", 60, ("1", "2", "3"), 5
LARGE_BANK = 5000


def judge(what: str, value: float, *, most: float | None = None, least: float = 0) -> None:
    met = value >= least and (most is None or value <= most)
    aim = f"at least {least:g}" if most is None else f"at most {most:g}"
    print(f"  {what}: {value:.2f}, {aim}: {'met' if met else 'NOT MET'}")


def build(bench: Bench, exam: object, students: int, seed: str = SEEDS[0]) -> Cost:
    shutil.rmtree(bench.folder / "built", ignore_errors=True)
    return bench.stepmark("build", exam, "--roster", bench.roster(students), "--seed", seed, "-o", "built")


@cache
def sources(bench: Bench, seed: str) -> tuple[Path, list[str], dict[str, str]]:
    folder = bench.folder / f"sources-{seed}"
    bench.python(HERE / "sources.py", EXAM, bench.roster(STUDENTS), seed, folder)
    command, environment = json.loads((folder / "engine.json").read_text("utf-8"))
    return folder, command, environment


@cache
def whole_and_floor(bench: Bench, seed: str) -> tuple[Cost, Cost]:
    """Times a whole build and its bare TeX. They take turns, so that a change in load falls on both."""
    folder, command, environment = sources(bench, seed)
    # The longest first, which leaves the cores least idle.
    batches = sorted(folder.glob("*.tex"), key=lambda path: -path.stat().st_size)
    jobs = [([*command, path.name], folder) for path in batches]
    runs = [(build(bench, EXAM, STUDENTS, seed), on_all_cores(jobs, environment)) for _ in range(RUNS)]
    return median([whole for whole, _ in runs]), median([floor for _, floor in runs])


def a_class(bench: Bench) -> None:
    for seed in SEEDS:
        whole, floor = whole_and_floor(bench, seed)
        print(f"{STUDENTS} students, seed {seed}: (a) {whole}; (b) {floor}")
        judge("a / b", whole.seconds / floor.seconds, most=2)


def usual_way(bench: Bench) -> None:
    seed = SEEDS[0]
    _, command, environment = sources(bench, seed)
    bench.stepmark("build", EXAM, "--roster", bench.roster(STUDENTS), "--seed", seed, "-o", "usual", "--tex-only")
    documents = [path for kind in ("papers", "answers") for path in (bench.folder / "usual" / kind).glob("*.tex")]
    tex = sum(timed([*command, path.name], path.parent, environment).seconds for path in documents for _ in range(2))
    bench.python(HERE / "sympy_each.py", EXAM, STUDENTS, seed, "sympy.txt")
    sympy, whole = float((bench.folder / "sympy.txt").read_text("utf-8")), whole_and_floor(bench, seed)[0]
    print(f"The usual way, seed {seed}: (c) {tex + sympy:.1f} s, of which TeX {tex:.1f} s and SymPy {sympy:.1f} s")
    judge("c / a", (tex + sympy) / whole.seconds, least=10)
    print(f"  were it shared perfectly among {CORES} cores: {(tex + sympy) / CORES / whole.seconds:.2f}")


def fewest_runs(bench: Bench) -> None:
    """How much of (b) is the price of having several batches."""
    seed, folder = SEEDS[0], bench.folder / "fewest"
    batches, command, environment = sources(bench, seed)
    bench.stepmark("build", EXAM, "--roster", bench.roster(STUDENTS), "--seed", seed, "-o", folder, "--tex-only")
    documents = [*folder.glob("print/*.tex"), folder / "answer-sheet.tex"]
    runs = ([timed([*command, path.name], path.parent, environment) for _ in range(RUNS)] for path in documents)
    least = sum(median(costs).seconds for costs in runs) / CORES
    print(
        f"(b) has {len(list(batches.glob('*.tex')))} runs of TeX. In {len(documents)}, shared perfectly: {least:.2f} s"
    )
    print(f"  a over that: {whole_and_floor(bench, seed)[0].seconds / least:.2f}")


def short_problems(bench: Bench) -> None:
    cost = median([build(bench, HERE / "short-problems.yaml", STUDENTS) for _ in range(RUNS)])
    print(f"{STUDENTS} papers and solutions of 25 short problems: {cost}")


def late_student(bench: Bench) -> None:
    def stamps() -> dict[Path, int]:
        paths = (path for kind in ("papers", "answers") for path in (bench.folder / "built" / kind).iterdir())
        return {path: path.stat().st_mtime_ns for path in paths}

    build(bench, EXAM, STUDENTS)
    before = stamps()
    cost = bench.stepmark("build", EXAM, "--roster", bench.roster(STUDENTS + 1), "-o", "built")
    print(f"One late student: {cost}")
    judge("papers and keys written", len(stamps().items() - before.items()), most=2)


def large_bank(bench: Bench) -> None:
    """Copies of the course's own questions, each with an id and a family of its own."""
    shipped, folder = HERE.parent / "bank", bench.folder / "large"
    originals = sorted((shipped / "questions" / "theory-of-machines").rglob("*.yaml"))
    for number in range(LARGE_BANK):
        copy, original = number // len(originals), originals[number % len(originals)]
        path = folder / "questions" / original.parent.name / f"{original.stem}-{copy}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(re.sub(r"(?m)^(?:id|family): \S+", rf"\g<0>-{copy}", original.read_text("utf-8")), "utf-8")
    exam = shutil.copy(shipped / "exams" / f"{EXAM}.yaml", folder / "exam.yaml")
    cold = bench.stepmark("list", folder / "questions", cache="warm")
    listing = median([bench.stepmark("list", folder / "questions", cache="warm") for _ in range(RUNS)])
    print(f"{LARGE_BANK} questions listed: cold {cold}; warm {listing}")
    judge("seconds", listing.seconds, most=2)
    costs = [
        bench.stepmark("build", exam, "--sets", 1, "--seed", seed, "-o", folder / f"set-{seed}", cache="warm")
        for seed in SEEDS
    ]
    print(f"A paper assembled from them and typeset, the slowest of {len(SEEDS)} seeds: {max(costs)}")
    judge("seconds", max(costs).seconds, most=5)


def help_text(bench: Bench) -> None:
    cost = median([bench.stepmark("--help") for _ in range(11)])
    print(f"--help: {cost}")
    judge("seconds", cost.seconds, most=0.15)


def six_hundred(bench: Bench) -> None:
    small, large = whole_and_floor(bench, SEEDS[0])[0], build(bench, EXAM, 600)
    print(f"600 students: {large}")
    judge(f"time a student, against {STUDENTS}", large.seconds / 600 / (small.seconds / STUDENTS), most=1)
    judge(f"peak memory, against {STUDENTS}", large.megabytes / small.megabytes, most=2)


def three_thousand(bench: Bench) -> None:
    cost = build(bench, EXAM, 3000)
    print(f"3000 students: {cost}")
    judge("megabytes", cost.megabytes, most=1000)


PARTS: dict[str, Callable[[Bench], None]] = {
    "class": a_class,
    "usual": usual_way,
    "fewest": fewest_runs,
    "short": short_problems,
    "late": late_student,
    "bank": large_bank,
    "help": help_text,
    "600": six_hundred,
    "3000": three_thousand,
}


def main(names: list[str]) -> None:
    if not set(names) <= PARTS.keys():
        sys.exit(__doc__)
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {CORES} cores")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        # These write the bytecode, as an install does.
        bench.stepmark("--help")
        build(bench, EXAM, 1)
        bench.python("-c", "import sympy.solvers, sympy.tensor.tensor, stepmark.maths.algebra")
        for name in names or PARTS:
            print(f"[{name}; load {os.getloadavg()[0]:.1f}]", flush=True)
            PARTS[name](bench)


if __name__ == "__main__":
    main(sys.argv[1:])
