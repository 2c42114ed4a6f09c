"""LibreOffice works out the workbook's formulas, after marks and settings have changed, and must agree with Python."""

import random

import pytest

from stepmark.report.term import job
from stepmark.report.term.rules import RULES
from tests.mark.exams import QUESTIONS, exam, student
from tests.report.terms import differences, sheets_of
from tests.support import write

NAMES = {"1": '=HYPERLINK("x")', "2": "साने", "3": "<r>&</r>", "04": "+1"}


def random_term(folder, seed, size=12):
    """A workbook with random marks, settings and matrix. Its students and their papers are always the same."""
    chance, numbers = random.Random(seed), [*NAMES, *map(str, range(5, size + 1))]
    folder.mkdir()
    for name, listed in (("a", numbers), ("b", numbers[:-1])):
        papers = [student(number, NAMES.get(number, ""), {"1a": "other"} if number == "2" else ()) for number in listed]
        marking, rows = exam(folder / name, *papers), [["Roll No", *QUESTIONS]]
        for number in listed:
            marks = [chance.choice(["", most, chance.randint(0, 2 * most) / 2]) for _, most, _ in QUESTIONS.values()]
            rows.append([number, *chance.choices([[*marks[:-1], 1], ["AB"], []], [8, 1, 0.5])[0]])
        marking.merge(write(folder / "typed.csv", "\n".join(",".join(map(str, row)) for row in rows)))
        marking.set_finished()
        marking.set_finished([chance.choice([row[0] for row in rows[1:] if row[2:]])], False)
    fields = {rule.key: chance.choice([*rule.choices] or ["40", "50", "62.5"]) for rule in RULES}
    fields |= {"levels": chance.choice(["30, 50, 70", "25, 50", "10, 20, 40, 60, 80"]), "institute": "=1+1"}
    fields |= {"targets.CO2": chance.choice(["", "35"]), "survey.CO1": chance.choice(["", "2.25"])}
    fields |= {"pass_percents.FA-TH": chance.choice(["", "0", "55"]), "out_of.SA-TH": chance.choice(["70", "80"])}
    fields |= {f"co_po.CO{row}": ",".join(chance.choices("0123", k=7)) for row in (1, 2, 3)} | {"out_of.SLA": "25"}
    end_exam = (chance.choices([chance.randint(0, 70), "AB", ""], [8, 1, 1])[0] for _ in numbers)
    lines = (f"{number},{mark},{chance.randint(0, 25)}" for number, mark in zip(numbers, end_exam, strict=True))
    sheet = {"board.csv": "\n".join(("Roll No,SA-TH,SLA", *lines)).encode()}
    report = job.run_term([folder / "a", folder / "b"], changes=job.Changes(fields, sheet), write=True)
    return report.files[1].rename(folder / f"{seed}.xlsx")


@pytest.fixture(autouse=True)
def no_pdf(monkeypatch):
    monkeypatch.setattr(job, "term_pdf", lambda *_: b"")


def test_changed_marks_settings_and_matrix_recompute_everything(tmp_path):
    books = [random_term(tmp_path / str(seed), seed) for seed in range(4)]
    found, compared = differences(tmp_path, books[0], *books)
    assert found == []
    assert compared > 4000
    assert sheets_of(books[0])["PO attainment"] != sheets_of(books[1])["PO attainment"]


def test_text_stays_text(tmp_path):
    sheets = sheets_of(random_term(tmp_path / "term", 1))
    assert [(row[0], row[3]) for row in sheets["Mean of tests"][6:10]] == list(NAMES.items())
    assert sheets["Mean of tests"][0][0] == sheets["Settings"][3][1] == "=1+1"
