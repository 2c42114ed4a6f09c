"""Folders that release 0.1.0 really built hold no copy of their questions, and must go on working.

Never regenerate the samples. Their PDFs and keys are left out, to keep them small.
"""

import gzip
import hashlib
import json
import shutil
import zipfile
from pathlib import Path

import pytest

import stepmark
from stepmark.core.resources import BANK
from stepmark.load.released import ARCHIVE
from tests.support import faults_of, run, write

SAMPLES = Path(__file__).with_name("release-0.1.0")
# Of the lines that `sha256sum` gives for the files of the release's bank, in order of name.
RELEASED_FILES = "529bff53a78fe1698e303b238f03c725e7b6543ccef4115c79415072ae49b051"
KEEP_THE_ARCHIVE = (
    "A released file has been changed or lost, which strands exams that were issued with it. Restore "
    "bank/released/0.1.0.zip from git, and make your change under bank/questions (or figures, tables…) instead"
)
OUT = Path("issued")


def manifest():
    return json.loads((OUT / "manifest.json").read_text("utf-8"))


def papers():
    """What each student was handed."""
    keys = ("number", "id", "digest", "order", "options")
    return {
        student["id"]: (student["code"], [[question.get(key) for key in keys] for question in student["questions"]])
        for student in manifest()["students"]
    }


def with_late_student():
    rows = "".join(f"{student['id']},{student['name']}\n" for student in manifest()["students"])
    return write(Path("late.csv"), f"Roll No,Name\n{rows}9,Late Student\n")


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def later_bank(tmp_path, monkeypatch):
    """A shipped bank from which everything has gone."""
    bank = tmp_path.resolve() / "later-bank"
    (bank / "questions").mkdir(parents=True)
    for module in ("load.folders", "load.attachments", "load.released", "records.manifest"):
        monkeypatch.setattr(f"stepmark.{module}.BANK", bank)
    for module in ("assemble.exam", "bank.bank"):
        monkeypatch.setattr(f"stepmark.{module}.SHIPPED_QUESTIONS", bank / "questions")
    return bank


def test_every_released_file_is_kept():
    with zipfile.ZipFile(ARCHIVE) as archive:
        lines = [f"{hashlib.sha256(archive.read(name)).hexdigest()}  {name}\n" for name in sorted(archive.namelist())]
    assert hashlib.sha256("".join(lines).encode()).hexdigest() == RELEASED_FILES, KEEP_THE_ARCHIVE


@pytest.mark.sweep
def test_every_released_question_is_still_marked_as_it_was_issued(later_bank):
    OUT.mkdir()
    (OUT / "manifest.json").write_bytes(gzip.decompress((SAMPLES / "every-question.json.gz").read_bytes()))
    marking, (student,), lost = stepmark.Marking(OUT), manifest()["students"], []
    assert len(student["questions"]) == 400
    for record in student["questions"]:
        key = marking.key(student["id"], record["id"])
        ranges = {answer.quantity.name: answer for answer in key.variant.answers if answer.accept}
        for name, answer in ranges.items():
            low, high = record["answers"][name]["accept"]
            assert low <= float(answer.value) <= high, record["id"]
        assert list(key.variant.order) == record.get("order", []), record["id"]
        lost += [str(warning) for warning in key.warnings if "those recorded" in warning.message]
    assert not lost, "Stepmark no longer works these released questions. Mend the code: the archive must not change"


def test_released_questions_are_never_listed(later_bank):
    shutil.copytree(ARCHIVE.parent, later_bank / "released")
    assert not stepmark.list_questions(later_bank).questions


@pytest.mark.parametrize("change", ["deleted", "rewritten"])
def test_a_shipped_exam_outlives_the_bank(later_bank, change):
    shutil.copytree(SAMPLES / "shipped", OUT)
    if change == "rewritten":
        write(later_bank / "exams/tom-class-test.yaml", "pattern: msbte-k-class-test\ntitle: Another test")
        write(later_bank / "patterns/msbte-k-class-test.yaml", "sections: [{marks: 1}]")
        write(later_bank / "courses/22438.yaml", "subject: Other\nunits: [{title: One, topics: one}]")
        for name in manifest()["sources"]:
            write(later_bank / f"questions/moved/{name}.yaml", "marks: 2\ntext: Another wording.\nanswer: Another.")
    issued, marking = papers(), stepmark.Marking(OUT)
    assert [student.total for student in marking.marks().students] == [4, 1.5]
    assert all(step.mark == step.out_of for step in marking.key("1", "2a").steps)
    assert "kept no copy" in faults_of(stepmark.build_exam, OUT)[0]

    report = stepmark.build_exam("tom-class-test", roster=with_late_student(), output=OUT, tex_only=True)
    assert (report.added, report.replaced) == (("9",), ()) and issued.items() <= papers().items()
    late = (OUT / "papers/9.tex").read_text("utf-8")
    assert "Class Test II" in late and "Another" not in late
    assert all(source["file"].startswith("shipped:questions/theory") for source in manifest()["sources"].values())
    assert stepmark.build_exam(OUT, spares=1, tex_only=True).added == ("SPARE-1",)
    assert [student.total for student in marking.marks().students][:2] == [4, 1.5]


@pytest.fixture
def own():
    """Its questions are of the kinds that later versions print otherwise, solve otherwise or refuse."""
    shutil.copytree(SAMPLES / "own", Path.cwd(), dirs_exist_ok=True)


def test_own_questions_are_marked_by_the_issued_answers(own):
    marking = stepmark.Marking(OUT)
    assert [step.mark for step in marking.key("1", "friction").steps] == [1, 0.5]
    for record in manifest()["students"][1]["questions"]:
        key = marking.key("2", record["id"])
        assert list(key.variant.order) == record.get("order", [])
        assert sum(step.out_of for step in key.steps) == record["marks"]
        for answer in key.variant.answers:
            if answer.accept and float(answer.value) != record["answers"][answer.quantity.name]["value"]:
                assert any(record["id"] in warning.message for warning in key.warnings)
    assert marking.key("2", "tank-emptying").answer.mark == 1
    assert "has no root" in marking.key("2", "tank-emptying").warnings[0].message
    assert "read alike on this paper" in str(marking.key("2", "repeated-option").warnings)


def test_own_questions_take_a_late_student_and_then_stand_alone(own, later_bank):
    shutil.copytree(BANK / "tables", later_bank / "tables")
    write(later_bank / "tables/shaft-diameters.yaml", "title: Sizes\ncolumns: {d: {unit: mm}}\nrows: [[777]]")
    issued, files = papers(), {path: path.read_bytes() for path in OUT.glob("papers/**/*.*")}
    result = run("build", "exam.yaml", "--roster", with_late_student(), "-o", OUT, "--tex-only")
    assert result.exit_code == 0 and "New papers: 9." in result.stdout and "Replaced" not in result.stdout
    assert "777" not in stepmark.Marking(OUT).key("9", "shaft").text

    shutil.rmtree("questions")
    Path("exam.yaml").unlink()
    report = stepmark.build_exam(OUT, spares=1, tex_only=True)
    assert (report.added, report.replaced, report.moved) == (("SPARE-1",), (), ())
    assert issued.items() <= papers().items() and all(path.read_bytes() == data for path, data in files.items())
    assert [student.total for student in stepmark.Marking(OUT).marks().students][:2] == [1.5, 1]


def test_with_no_copy_a_new_wording_does_not_move_the_issued_keys(own):
    answers = [student["questions"] for student in manifest()["students"]]
    text = Path("questions/friction.yaml").read_text("utf-8")
    write(Path("questions/friction.yaml"), text.replace("Find the", "Find twice the").replace("mu*W", "20*mu*W"))
    for _ in range(2):
        report = stepmark.build_exam("exam.yaml", roster=Path("class.csv"), output=OUT, tex_only=True)
        assert not report.replaced and "friction" not in {answer.question for answer in report.moved}
        assert any("`friction` does not print as it was issued" in warning.message for warning in report.warnings)
    issued = next(record["answers"]["R"]["value"] for record in answers[0] if record["id"] == "friction")
    assert float(stepmark.Marking(OUT).key("1", "friction").variant.answers[0].value) == issued
    assert stepmark.build_exam("exam.yaml", output=OUT, tex_only=True, force=True).replaced == ("1", "2", "3")
    assert "Find twice the" in (OUT / "papers/1.tex").read_text("utf-8")


def test_a_key_can_be_mended_though_the_question_now_prints_otherwise(own):
    question = Path("questions/friction.yaml")
    write(question, question.read_text("utf-8").replace("Find the", "Work out the"))
    stepmark.build_exam("exam.yaml", output=OUT, tex_only=True)
    write(question, question.read_text("utf-8").replace("mu*W", "20*mu*W"))
    report = stepmark.build_exam("exam.yaml", output=OUT, tex_only=True)
    assert [answer.question for answer in report.moved] == ["friction"] * 3 and not report.replaced
    assert manifest()["sources"]["friction"]["unproven"]
