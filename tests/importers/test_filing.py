"""Filing imported questions in a course, and knowing them again."""

from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from stepmark import import_bank
from stepmark.bank.course import Course
from stepmark.core.errors import Place
from stepmark.importers import batch
from stepmark.importers.draft import Chapter, Draft, Source
from stepmark.importers.filing import Filing
from stepmark.importers.numerical_wording import reads_as_numerical
from stepmark.load.course import CourseSpec
from tests.support import faults_of, run, write

UNITS = [
    {"title": "Belt and Chain Drives", "co": "CO1", "topics": ["ropes"]},
    {"title": "Cams and Followers", "co": "CO2"},
    {"title": "Gear Drives", "co": ["CO2", "CO3"]},
]


@pytest.fixture(autouse=True)
def without_tex(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(batch, "typesetting_failures", lambda samples, engine: {})


@pytest.mark.parametrize(
    ("tags", "default", "unit", "remark"),
    [
        ({"chapter": Chapter(2)}, 1, 2, ""),
        ({"chapter": Chapter(1, "Cam & follower")}, 0, 2, "has the title of the course's unit 2"),
        ({"chapter": Chapter(3, "Drives")}, 0, 3, ""),
        ({"chapter": Chapter(0, "Gears")}, 0, 3, ""),
        ({"chapter": Chapter(7)}, 1, 0, "has no unit 7"),
        ({"topic": "ropes"}, 0, 1, ""),
        ({"outcomes": ("CO3",)}, 0, 3, "the one that serves CO3"),
        ({"outcomes": ("CO2",)}, 0, 0, "in no unit yet"),
        ({"outcomes": ("CO9",)}, 2, 2, "has no CO9"),
    ],
)
def test_a_question_finds_its_unit_or_says_that_it_has_none(tags, default, unit, remark):
    course = Course("drives", CourseSpec.model_validate({"subject": "Drives", "units": UNITS}))
    filed = Filing(course, default).filed(Draft(Place(), "essay", Source("Why?"), marks=Decimal(2), **tags))
    assert (filed.chapter.number, bool(filed.remarks)) == (unit, bool(remark))
    assert remark in " ".join(filed.remarks)


def test_the_command_names_the_options_that_settle_a_sheet_and_takes_them():
    write(Path("b.csv"), "Which has no slip?,Belt,Chain,Rope,1\nWhich stores energy?,Cam,Wheel,Key,1")
    doubtful = run("import", "b.csv")
    assert "read as A=question, B=A, C=B, D=C, E=answer. To change one, use --column" in doubtful.stderr
    assert ("--answers from-0" in doubtful.stderr, doubtful.exit_code) == (True, 1)
    run("import", "b.csv", "--answers", "from-0", "--column", "D=skip", "--course", "313309", "--unit", 2, "--marks", 1)
    keys = yaml.safe_load(Path("questions/has-no-slip.yaml").read_text("utf-8"))
    assert (keys["course"], keys["unit"], keys["options"]) == ("313309", 2, {"right": "Chain", "wrong": ["Belt"]})
    assert "has 5 units" in faults_of(import_bank, "b.csv", course="313309", unit=6)[0]
    assert "--column B=question" in faults_of(import_bank, write(Path("c.csv"), "Name,Roll\nx,1"))[0]


def test_an_edited_and_moved_question_is_known_again_and_a_changed_key_is_told():
    import_bank(write(Path("b.csv"), "Question,Answer,Marks\nDefine slip.,Sliding,2"), "questions/a")
    edited = Path("questions/a/define-slip.yaml").read_text("utf-8").replace("slip", "belt-slip")
    Path("questions/a/define-slip.yaml").unlink()
    write(Path("questions/mine.yaml"), edited)
    later = write(Path("c.csv"), "Marks,Question,Answer\n2,Define lap.,Wrap\n2,Define  slip.,Relative motion")
    lap, slip = import_bank(later, "questions/b").imported
    assert (lap.new, slip.new, slip.id) == (True, False, "define-belt-slip")
    assert "another answer" in slip.remarks[0]
    assert Path("questions/mine.yaml").read_text("utf-8") == edited


def test_a_file_imported_before_there_were_fingerprints_is_known_again():
    write(Path("questions/define-slip.yaml"), "# Imported from b.csv, line 2\nmarks: 4\ntext: Edited\nanswer: Mine")
    (found,) = import_bank(write(Path("b.csv"), "Question\nDefine slip.")).imported
    assert (found.id, found.new) == ("define-slip", False)


def test_a_question_that_a_bank_has_twice_is_one_family():
    found = import_bank(write(Path("b.csv"), "Question,Marks\nDefine slip.,2\nDefine lap.,2\nDefine slip.,4")).imported
    first, other, second = (yaml.safe_load(question.file.read_text("utf-8")).get("family") for question in found)
    assert (first == second, bool(first), other) == (True, True, None)


@pytest.mark.parametrize(
    ("text", "numerical"),
    [
        ("A pulley of 600 mm turns at 200 rpm. Find the speed of its belt.", True),
        ("What is the current in a 10 Ω resistor across 230 V?", True),
        ("Convert 45 to binary.", True),
        ("State any 4 advantages of a V-belt.", False),
        ("What is the difference between 2 stroke and 4 stroke engines?", False),
        ("Find the centroid of the section in Fig. 3.", False),
        ("Explain how to determine the flags of the 8085.", False),
    ],
)
def test_a_numerical_is_told_by_its_wording(text, numerical):
    assert reads_as_numerical(text) == numerical
