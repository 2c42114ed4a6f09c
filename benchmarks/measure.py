"""Timing whole processes. This side imports nothing of Stepmark, so that a child's peak memory is its own."""

import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True, order=True)
class Cost:
    """What a run took. `processor` includes the children's time; `megabytes` is the largest process's peak."""

    seconds: float
    processor: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s ({self.processor:.1f} s of processor, {self.megabytes:.0f} MB)"


def median(costs: list[Cost]) -> Cost:
    return sorted(costs)[len(costs) // 2]


def timed(command: list[str], folder: Path, environment: dict[str, str]) -> Cost:
    start = time.perf_counter()
    with tempfile.TemporaryFile() as output:
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            output.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{output.read().decode(errors='replace')[-3000:]}")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(seconds, usage.ru_utime + usage.ru_stime, peak / 1e6)


def on_all_cores(jobs: list[tuple[list[str], Path]], environment: dict[str, str]) -> Cost:
    start = time.perf_counter()
    with ThreadPoolExecutor(CORES) as pool:
        costs = list(pool.map(lambda job: timed(*job, environment), jobs))
    seconds = time.perf_counter() - start
    return Cost(seconds, sum(cost.processor for cost in costs), max(cost.megabytes for cost in costs))


class Bench:
    """A folder to work in. Python's bytecode is kept, as after an install; Stepmark's cache is empty unless named."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
        self.environment["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")

    def python(self, *arguments: object, cache: str = "") -> Cost:
        cache_folder = str(self.folder / cache) if cache else tempfile.mkdtemp(dir=self.folder)
        command = [sys.executable, *map(str, arguments)]
        return timed(command, self.folder, self.environment | {"STEPMARK_CACHE": cache_folder})

    def stepmark(self, *arguments: object, cache: str = "") -> Cost:
        return self.python("-m", "stepmark", *arguments, cache=cache)

    def roster(self, students: int) -> Path:
        rows = (f"{2400000 + number},Student Number {number}\n" for number in range(1, students + 1))
        path = self.folder / f"class-{students}.csv"
        path.write_text("Roll No,Name\n" + "".join(rows), encoding="utf-8")
        return path
