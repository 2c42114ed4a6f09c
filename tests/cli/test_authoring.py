import json
import subprocess
import sys

import jsonschema
import pytest
import yaml

from stepmark.bank.starters import STARTERS
from stepmark.core.resources import BANK
from stepmark.load.folders import SHIPPED_QUESTIONS
from stepmark.questions.schemas import json_schema
from tests.support import pdf_pages, run, write


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_a_new_folder_checks_and_builds(here):
    assert run("init").exit_code == 0
    assert run("check").stdout.endswith("Checked 3 questions: 0 errors, 0 warnings.\n")
    built = run("build", "exam.yaml", "--roster", "roster.csv")
    assert (built.exit_code, built.stderr) == (0, "")
    assert "Name of your institute" in pdf_pages(here / "output" / "answers" / "101.pdf")[0]


def test_init_and_new_overwrite_nothing(here):
    write(here / "exam.yaml", "mine")
    write(here / "questions" / "old.yaml", "mine")
    assert "exam.yaml (already there" in run("init").stdout
    assert run("new", "old").exit_code == run("new", "../up").exit_code == 1
    assert (here / "exam.yaml").read_text() == (here / "questions" / "old.yaml").read_text() == "mine"


@pytest.mark.parametrize("kind", [path.stem for path in sorted((STARTERS / "questions").iterdir())])
def test_every_starter_is_sound(here, kind):
    assert run("new", "first-try", "--kind", kind).exit_code == 0
    assert run("check").stdout.endswith("Checked 1 question: 0 errors, 0 warnings.\n")
    assert json.loads(run("solve", "first-try", "--json").stdout)["id"] == "first-try"


@pytest.mark.parametrize(
    ("filters", "ids"),
    [
        ([], ["a", "b", "c"]),
        (["--subject", "fluid"], ["c"]),
        (["--topic", "belt drives"], ["a", "b"]),
        (["--marks", "4"], ["a", "b"]),
        (["--level", "Remember"], ["a"]),
        (["creep", "--topic", "belt"], ["b"]),
        (["--search", "DEFINE head"], ["c"]),
    ],
)
def test_list_filters(here, filters, ids):
    write(
        here / "q" / "a.yaml",
        "{topic: belt-drives, bloom: remember, marks: 2, also_for: 4, text: Define slip., answer: x}",
    )
    write(here / "q" / "b.yaml", "{topic: belt-drives, marks: 4, text: Explain creep., answer: x}")
    write(here / "q" / "c.yaml", "{subject: Fluid Mechanics, marks: 2, text: Define head., answer: x}")
    assert [line.split()[0] for line in run("list", "q", *filters).stdout.splitlines()[1:-1]] == ids


@pytest.mark.parametrize(
    ("kind", "folders"),
    [
        ("question", [SHIPPED_QUESTIONS, STARTERS / "questions"]),
        *((kind, [BANK / f"{kind}s"]) for kind in ("exam", "pattern", "course")),
    ],
)
def test_shipped_files_meet_the_json_schema(kind, folders):
    validator = jsonschema.Draft202012Validator(json.loads(json_schema(kind)))
    for path in (path for folder in folders for path in folder.rglob("*.yaml")):
        # Through JSON, as an editor sees it: every key is text.
        data = json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader)))
        assert [error.message for error in validator.iter_errors(data)] == [], path
    assert not validator.is_valid({"marks": 1, "text": "x", "subject": "y", "units": [], "stepps": []})


def test_help_loads_nothing_heavy():
    script = "import sys; from stepmark.cli import main; main(['--help'], standalone_mode=False); print(*sys.modules)"
    loaded = set(
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    )
    assert "stepmark.cli.build_command" in loaded
    assert not loaded & {"sympy", "pint", "pydantic", "jinja2", "yaml", "rich"}


def test_a_file_that_notepad_named_is_pointed_out(here):
    run("init")
    write(here / "questions/mine.yaml.txt", "marks: 1\ntext: Why?\nanswer: Because.")
    (here / "exam.yaml").rename(here / "exam.yaml.txt")
    advice = "the name ends in .txt, which Notepad adds. Save it as"
    for command, code in (("check", 0), ("list", 0), ("solve mine", 1)):
        result = run(*command.split())
        assert (result.exit_code, f"{advice} mine.yaml" in result.stderr) == (code, True), command
    assert f"exam.yaml.txt: {advice} exam.yaml" in run("build", "exam.yaml", "--sets", 1).stderr

    write(here / "questions/mine.yaml", "marks: 1\ntext: Why?\nanswer: Because.")
    assert run("check").stdout.endswith("Checked 4 questions: 0 errors, 0 warnings.\n")


def test_a_listing_shows_maths_as_text(here):
    write(here / "questions/q.yaml", "marks: 1\ntext: Show that $\\Delta E = \\frac{a}{b}$.\nanswer: So.")
    assert "Show that Δ E = a/b." in run("list", "questions").stdout
