import errno
import os
import re
from pathlib import Path

import pytest

from stepmark import export_bank
from stepmark.exporters.formats import ENDINGS
from tests.exporters.small_bank import QUESTIONS, as_data, exported, write_theory
from tests.support import faults_of, run, write


def givens(question):
    return [tuple(given["value"] for given in variant["given"].values()) for variant in question["variants"]]


@pytest.mark.parametrize("name", ENDINGS)
def test_every_format_is_written(bank, name):
    result = run("export", bank, "--format", name, "-o", f"out/bank{ENDINGS[name][0]}", "--variants", 2)
    assert result.exit_code == 0
    assert "4 questions in 6 variants" in result.stdout
    assert [path.name for path in Path("out").iterdir() if path.stat().st_size] == [f"bank{ENDINGS[name][0]}"]


@pytest.mark.parametrize("ending", ["docx", "html", "xlsx", "json"])
def test_a_seed_gives_the_same_bytes(bank, ending):
    first, again, other = (exported(bank, ending, seed=seed, variants=3).file.read_bytes() for seed in (1, 1, 2))
    assert first == again != other


def test_variants_differ_and_more_of_them_keep_the_earlier_ones(bank):
    few, every = (givens(as_data(bank, variants=count)[1]["lever"]) for count in (3, 18))
    assert every[:3] == few
    assert sorted(every) == [(force, arm) for force in range(10, 100, 10) for arm in (2, 3)]


def test_too_few_variants_are_reported_and_never_repeated(bank):
    report = exported(bank, "json", variants=5)
    assert (report.questions, report.variants) == (4, 5 + 2 + 1 + 1)
    assert [fault.message.partition(". ")[0] for fault in report.warnings] == ["`square` has only 2 variants, not 5"]


def test_the_drawn_seed_is_told_and_gives_the_answers_later(bank):
    result = run("export", bank, "-o", "asked.json", "--no-answers", "--variants", 4)
    seed = re.search(r"--seed (\w+)", result.stdout)[1]
    asked = Path("asked.json").read_text("utf-8")
    assert seed not in asked
    assert as_data(bank, seed=seed, variants=4)[0]["edition"] == re.search(r'"edition": "(\w+)"', asked)[1]
    assert as_data(bank, seed="another", variants=4)[0]["edition"] not in asked
    assert "--seed" not in run("export", bank / "couple.yaml", "-o", "fixed.json").stdout


@pytest.mark.parametrize(
    ("options", "ids"),
    [
        (["--topic", "moment"], ["couple", "lever"]),
        (["--kind", "choice"], ["unit-of-force"]),
        (["--marks", "2", "--level", "apply"], ["square"]),
        (["--subject", "statics", "--search", "force arm"], ["lever"]),
    ],
)
def test_filters(bank, options, ids):
    assert run("export", bank, "-o", "out.json", *options).exit_code == 0
    assert re.findall(r'"id": "(.*)"', Path("out.json").read_text("utf-8")) == ids


def test_headings_name_the_subject_only_among_several(bank):
    data, _ = as_data(bank)
    assert data["title"] == "Statics"
    assert [question["group"] for question in data["questions"]] == ["Areas", "Forces", "Moments", "Moments"]
    write(bank / "ohm.yaml", QUESTIONS["couple"].replace("Statics", "Circuits").replace("moments", "dc-circuits"))
    write_theory(bank, "Is it?")
    data, _ = as_data(bank)
    assert data["title"] == "Question bank"
    assert [data["questions"][index]["group"] for index in (0, 1, -1)] == [
        "Circuits: DC circuits",
        "Statics: Areas",
        "Extra",
    ]


def test_a_course_orders_by_unit_and_says_what_it_leaves_out(bank):
    units = "[{title: Loads, topics: [moments, forces]}, {title: None, topics: [x]}, {title: Again, topics: [forces]}]"
    write(Path("courses/101.yaml"), f"subject: Statics\ncode: '101'\nunits: {units}")
    data, _ = as_data(bank, course="101")
    assert data["title"] == "Statics (101)"
    assert [(question["group"], question["id"]) for question in data["questions"]] == [
        ("Unit 1: Loads", name) for name in ("couple", "lever", "unit-of-force")
    ]
    (warning,) = exported(bank, "json", course="101").warnings
    assert warning.message == "left out 1 question in no unit of the course: `areas`"


def test_losses_are_listed_by_question(bank):
    assert "  square: the figure of the question\n" in run("export", bank, "-o", "bank.xlsx").stderr


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "bank.zip"], "Give --format qti12 or qti21"),
        (["-o", "bank"], "the name does not tell the format"),
        (["-o", "bank.pdf", "--format", "docx"], "End the name in .docx"),
        (["-o", "questions/lever.yaml", "--format", "json"], "not written to a .yaml file"),
        (["-o", "questions", "--format", "json"], "this is not a file"),
        (["-o", "output/manifest.json"], "the record of a build"),
        (["-o", "questions/lever.yaml/bank.json"], "cannot be written"),
        (["-o", "bank.json", "--topic", "optics"], "no question matches"),
        (["-o", "bank.json", "--course", "22483"], "Did you mean `22438`?"),
        (["-o", "bank.json", "--variants", "1001"], "from 1 to 1000"),
        (["-o", "bank.json", "missing"], "missing: there is no such file"),
    ],
)
def test_a_bad_request_writes_nothing(bank, options, message):
    before = {path: path.read_bytes() for path in Path().rglob("*.*")}
    result = run("export", bank, *options)
    assert result.exit_code == 1
    assert message in result.stderr
    assert {path: path.read_bytes() for path in Path().rglob("*.*")} == before


def test_an_unknown_format_in_the_api(bank):
    assert "Did you mean `moodle`?" in faults_of(export_bank, bank, output="bank.xml", format="modle")[0]


def test_all_unsound_questions_stop_the_export_together(bank):
    write(bank / "square.yaml", QUESTIONS["square"] + "examples: [{given: {A: 16}, expect: {s: 8}}]")
    write(bank / "lever.yaml", QUESTIONS["lever"].replace("F*a", "F*b"))
    write(bank / "couple.yaml", "text: [")
    files = {re.search(r"\w+\.yaml", fault)[0] for fault in faults_of(exported, bank, "json")}
    assert files == {"couple.yaml", "lever.yaml", "square.yaml"}
    assert not Path("bank.json").exists()


@pytest.mark.parametrize(
    ("owner", "step", "failure", "advice"),
    [
        (os, "fsync", OSError(errno.ENOSPC, "No space left"), "free space"),
        (Path, "replace", PermissionError(errno.EACCES, "Access is denied"), "Close it"),
    ],
)
def test_a_failed_write_keeps_the_earlier_file(bank, monkeypatch, owner, step, failure, advice):
    def fail(*_):
        raise failure

    Path("bank.json").write_text("earlier")
    monkeypatch.setattr(owner, step, fail)
    assert advice in faults_of(exported, bank, "json")[0]
    assert Path("bank.json").read_text() == "earlier"
    assert sorted(path.name for path in Path().iterdir()) == ["bank.json", "questions"]
