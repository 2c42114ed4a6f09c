import zipfile

import pytest
from python_calamine import CalamineWorkbook

from stepmark import import_bank
from tests.exporters.small_bank import HOSTILE, as_data, exported, write_theory
from tests.support import write


def sheets(report):
    with CalamineWorkbook.from_path(report.file) as book:
        tables = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    return {name: [dict(zip(head, row, strict=True)) for row in rows] for name, (head, *rows) in tables.items()}


def test_the_bank_and_its_fixed_questions(bank):
    book = sheets(exported(bank, "xlsx", variants=2))
    assert [(row["ID"], row["Type"], row["Marks"], row["Variants"]) for row in book["Bank"]] == [
        ("square", "numerical", 2, 2),
        ("unit-of-force", "choice", 1, 1),
        ("couple", "theory", 2, 1),
        ("lever", "numerical", 3, 2),
    ]
    choice, theory = book["Questions"]
    assert choice[f"Option {choice['Answer']}"] == "newton"
    assert theory["Question"] == "Define a **couple**, and state its moment $M$."
    assert theory["Answer"].replace("\xa0", " ").split("\n\n") == [
        "**Meaning [1 M]**",
        "Two equal, opposite and parallel forces.",
        r"It is $M = F \times d$. [1 M]",
    ]
    assert (theory["Note"], theory["Family"], theory["Level"]) == ("Accept a sketch.", "couples", "remember")


def test_values_are_numbers_that_agree_with_the_problems(bank):
    book = sheets(exported(bank / "lever.yaml", "xlsx", variants=3))
    assert len(book["Variants"]) == 3
    for row in book["Variants"]:
        values = {held["Name"]: held["Value"] for held in book["Values"] if held["Variant"] == row["Variant"]}
        assert values["M"] == values["F"] * values["a"]
        assert f"{values['F']:g} N acts at an arm of {values['a']:g} m" in row["Problem"]
        assert f"W = {2 * values['M']:g} J" in row["Answers"]


def test_without_answers_none_is_in_the_file(bank):
    book = sheets(exported(bank, "xlsx", answers=False))
    assert not {"Answer", "Answers", "Solution", "Note"} & {heading for rows in book.values() for heading in rows[0]}
    assert {row["Role"] for row in book["Values"]} == {"given"}


@pytest.mark.parametrize("text", ["=1+1", "@SUM(A1)", "{=A1}", "1/2", "007", "<r>&</r>", "mailto:a", HOSTILE])
def test_text_stays_text(bank, text):
    report = exported(write_theory(bank, text), "xlsx")
    assert sheets(report)["Bank"][0]["Text"] == text
    with zipfile.ZipFile(report.file) as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml")
    assert b"<f" not in sheet
    assert b"hyperlink" not in sheet


def test_an_overlong_cell_and_a_figure_are_losses(bank):
    write_theory(bank, "Why?", "Because. " * 4000)
    assert [(loss.question, loss.what.partition(":")[0]) for loss in exported(bank, "xlsx").losses] == [
        ("square", "the figure of the question"),
        ("extra", "the end of its Answer cell"),
    ]


def test_import_takes_back_theory_and_choice(bank, tmp_path):
    write_theory(bank, HOSTILE + " costs \\$5", "| a | $b_1$ |\n|---|---|\n| c | d |")
    options = "{right: Both, wrong: [One, '$x^2$'], shuffle: false, place: 3}"
    write(bank / "both.yaml", f"{{topic: extra, marks: 1, text: 'Which?', options: {options}}}")
    _, before = as_data(bank)
    file = exported(bank, "xlsx").file
    bank.rename(tmp_path / "away")
    import_bank(file, bank)
    _, after = as_data(bank)
    assert sorted(after) == ["both", "couple", "extra", "unit-of-force"]
    for name, question in after.items():
        assert {**question, "variants": ()} == {**before[name], "variants": ()}
        (old,), (new,) = before[name]["variants"], question["variants"]
        assert sorted(new["text"].split()) == sorted(old["text"].split())
        if old["options"]:
            right = [copy["options"][copy["answers"]["option"]["value"]] for copy in (old, new)]
            assert right[0] == right[1]
        else:
            assert set(old["solution"].split()) <= set(new["solution"].split())
    assert after["both"]["variants"] == before["both"]["variants"]
