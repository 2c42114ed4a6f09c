"""Times the marking of a large class through the server's own routes, with every mark given and a long log.

python benchmarks/marking.py [STUDENTS [CHANGES]]
"""

import json
import os
import random
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from stepmark import Marking, build_exam
from stepmark.api.mark import Edit
from stepmark.records.manifest import read_manifest, write_manifest
from stepmark.records.marks.log import LOG
from stepmark.web.app import create_app
from stepmark.web.site import Site, Workers

PORT, TOKEN, HERE = 8765, "benchmark", "folder=output/large"
SAVE_MILLISECONDS = 100


def marked_class(folder: Path, students: int, changes: int) -> Marking:
    """One paper is built and copied for the class. The log is lengthened by repeating a real line of it."""
    build_exam("tom-22438", sets=1, seed=1, output=folder, tex_only=True)
    manifest = read_manifest(folder / "manifest.json")
    people = ({"id": str(seat), "name": f"Student {seat}", "code": f"P{seat}"} for seat in range(1, students + 1))
    papers = tuple(manifest.students[0].model_copy(update=person | {"anonymous": False}) for person in people)
    write_manifest(folder / "manifest.json", manifest.model_copy(update={"students": papers}))
    (folder / "marks.xlsx").unlink()
    marking = Marking(folder)
    marking.save_mark("1", papers[0].questions[0].number, 1)
    line = json.loads((folder / LOG).read_text("utf-8"))
    with (folder / LOG).open("a", encoding="utf-8") as log:
        log.writelines(json.dumps(line | {"revision": number}) + "\n" for number in range(2, changes + 1))
    marking.save_edits([Edit(paper.id, asked.number, "1.5") for paper in papers for asked in paper.questions])
    marking.update_workbook()
    return marking


def report(what: str, work: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    print(f"  {what}: median {statistics.median(times):.0f} ms, slowest of {runs} {max(times):.0f} ms", flush=True)
    return statistics.median(times)


def main(students: int = 600, changes: int = 50_000) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        root, choose = Path(scratch).resolve(), random.Random(1)
        marking = marked_class(root / "output/large", students, changes)
        numbers = [answer.number for answer in marking.student("1").answers]
        size = (marking.folder / LOG).stat().st_size / 1e6
        print(f"{students} students, {students * len(numbers)} marks, {changes} changes in a log of {size:.0f} MB")
        print(f"  load {os.getloadavg()[0]:.1f}")
        workers = Workers.of(root)
        client = create_app(Site(root, workers), TOKEN, PORT).test_client()
        client.set_cookie(f"stepmark-{PORT}", TOKEN)
        origin = f"http://localhost:{PORT}"

        def ask(path: str, **form: str) -> None:
            method, headers = "POST" if form else "GET", {"Origin": origin, "X-Fragment": "1"}
            reply = client.open(f"/mark/{path}{HERE}", base_url=origin, method=method, data=form, headers=headers)
            if reply.status_code != 200:
                sys.exit(reply.text)

        def place() -> dict[str, str]:
            return {"student": str(choose.randint(1, students)), "question": choose.choice(numbers)}

        def save() -> None:
            ask("edits?", edits=json.dumps([place() | {"mark": choose.choice(("0", "0.5", "1", "2"))}]))

        try:
            report("the first page, which starts the worker and reads every file", lambda: ask("class?"), 1)
            median = report("saving a mark", save, 100)
            print(f"  at most {SAVE_MILLISECONDS} ms: {'met' if median <= SAVE_MILLISECONDS else 'NOT MET'}")
            report("the next script", lambda: ask(f"script?student={place()['student']}&question={numbers[0]}&"), 20)
            report("undoing", lambda: ask("undo?", student=""), 10)
            report("the list of changes", lambda: ask("changes?"), 3)
            report("the class table", lambda: ask("class?"), 3)
        finally:
            for worker in workers.all:
                worker.close()


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
