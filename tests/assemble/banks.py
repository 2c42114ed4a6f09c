"""Small banks and courses whose right papers can be worked out by hand."""

from collections import Counter

import pytest

from stepmark.assemble.choose import choose_questions
from stepmark.assemble.exam import read_exam
from stepmark.core.errors import Faults
from tests.support import write

BLOOM = {"R": "remember", "U": "understand", "A": "apply"}


@pytest.fixture(autouse=True)
def own_bank_only(tmp_path, monkeypatch):
    """Works in a folder of its own, with no shipped questions."""
    (tmp_path / "none").mkdir()
    monkeypatch.setattr("stepmark.assemble.exam.SHIPPED_QUESTIONS", tmp_path / "none")
    monkeypatch.chdir(tmp_path)


def add(folder, name, topic, marks, level="U", *, numerical=False, more=""):
    if numerical:
        body = f"text: Double {{{{ x }}}} for {name}.\ngiven:\n  x: {{range: [100, 900], step: 1}}\n"
        body += f"steps:\n  - {{eq: y = 2*x, marks: {marks}}}\n"
    else:
        body = f"text: Explain {name}.\nanswer: It is {name}.\n"
    bloom = BLOOM["A" if numerical else level]
    head = f"id: {name}\ntopic: {topic}\nbloom: {bloom}\nmarks: {marks}\n"
    return write(folder / "questions" / f"{name}.yaml", f"{head}{body}{more}\n")


def stock_up(folder, topics, marks, count, *, levels="RUA", problems=0):
    """Questions named like t1-4U0, or t1-4N0 for a numerical one."""
    for topic in topics:
        for worth in marks:
            for level in levels:
                for index in range(count):
                    add(folder, f"{topic}-{worth}{level}{index}", topic, worth, level)
            for index in range(problems):
                add(folder, f"{topic}-{worth}N{index}", topic, worth, numerical=True)


def course(folder, *tables):
    """Unit n has the topic tn and serves CO n."""
    units = "".join(
        f"  - {{title: Part {n}, co: CO{n}, topics: [t{n}]{f', marks: {table}' if table else ''}}}\n"
        for n, table in enumerate(tables, 1)
    )
    write(folder / "courses" / "c.yaml", f"subject: S\nunits:\n{units}")


def set_paper(folder, text, seed="1", **options):
    """The slots, and the messages of the warnings."""
    faults = Faults()
    slots = choose_questions(read_exam(write(folder / "exam.yaml", text)), seed, faults, **options)
    return slots, [fault.message for fault in faults.found]


def ids(slots):
    return [slot.question.id for slot in slots]


def marks_by(slots, key):
    totals = Counter()
    for slot in slots:
        totals[key(slot.question.tags)] += slot.question.marks
    return totals
