"""A new kind of step costs one module and one line. Both are added here to a copy of the package."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import write

ROOT = Path(__file__).parents[2]
MODULE = Path(__file__).with_name("hcf.py")
LINE = '    "hcf:HCF",\n'
QUESTION = """\
marks: 3
text: Find the HCF of {{ a }} and {{ b }} by Euclid's method.
given:
  a: {range: [1050, 1092], step: 21}
  b: 462
steps:
  - say: Divide until nothing is left
    hcf: h
    of: [a, b]
    marks: 2
    result_marks: 1
"""
LATER_STEP = "  - {eq: L = a*b/h, marks: 1}\n"
FILES = {
    "sound": QUESTION,
    "carried": QUESTION.replace("marks: 3", "marks: 4") + LATER_STEP,
    "unstated": QUESTION.replace("{{ b }}", "its fellow"),
    "no-lead": QUESTION.replace("    hcf: h\n", ""),
    "faulty": QUESTION.replace("[a, b]", "[a]") + LATER_STEP,
    "misspelt": QUESTION.replace("result_marks", "result_mark"),
}
COMMANDS = {
    "key": "solve sound.yaml --set a=1071",
    "json": "solve carried.yaml --set a=1071 --json",
    "export": "export sound.yaml --format html -o key.html",
    "init": "init new",
    **{name: f"check {name}.yaml" for name in FILES},
}
RUNNER = """
import json, sys
from click.testing import CliRunner
from stepmark.cli import main
commands = json.loads(sys.argv[1]).items()
results = {name: CliRunner().invoke(main, line, catch_exceptions=False) for name, line in commands}
print(json.dumps({name: [result.exit_code, result.output] for name, result in results.items()}))
"""


pytestmark = pytest.mark.xdist_group("new-kind")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("new-kind")
    for part in ("generator", "templates", "bank"):
        shutil.copytree(ROOT / part, folder / "source" / part)
    steps = folder / "source/generator/stepmark/steps"
    shutil.copy(MODULE, steps)
    listing, following = steps / "kinds.py", '    "passages:PASSAGE",\n'
    listing.write_text(listing.read_text("utf-8").replace(following, LINE + following), "utf-8")
    for name, text in FILES.items():
        write(folder / f"{name}.yaml", text)
    return folder


@pytest.fixture(scope="module")
def results(folder):
    """The exit code and output of each command, all run in one process."""
    environment = os.environ | {"PYTHONPATH": str(folder / "source/generator")}
    command = [sys.executable, "-c", RUNNER, json.dumps(COMMANDS)]
    return json.loads(subprocess.run(command, cwd=folder, env=environment, stdout=subprocess.PIPE, check=True).stdout)


def test_the_key_has_its_lines_and_their_marks(results):
    code, key = results["key"]
    assert code == 0
    lines = ["1071 = 2 × 462 + 147", "462 = 3 × 147 + 21", "147 = 7 × 21 + 0", "The last divisor gives h = 21"]
    assert re.search(".*".join(map(re.escape, lines)), key, re.DOTALL)
    assert re.findall(r"(\d)\sM\b", key) == ["3", "2", "1"]


def test_a_later_step_uses_its_result(results):
    assert json.loads(results["json"][1])["answers"]["L"]["value"] == 1071 * 22


def test_an_export_prints_it(results, folder):
    assert results["export"][0] == 0
    assert "The last divisor gives" in (folder / "key.html").read_text("utf-8")


def test_editors_are_told_of_its_keys(results, folder):
    (schema,) = (folder / "new").rglob("question*.json")
    keys = json.loads(schema.read_text("utf-8"))["$defs"]["StepSpec"]["properties"]
    assert keys["hcf"]["description"] == "A name for the highest common factor."


def test_check_passes_a_sound_question(results):
    assert results["sound"][0] == results["carried"][0] == 0


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("unstated", "unstated.yaml:5: given `b`: the solution uses `b`, but the question does not state it"),
        ("no-lead", "no-lead.yaml:8: step 1: `of` goes with `hcf`"),
        ("faulty", "faulty.yaml:7: step 1: `of` names two plain numbers"),
        ("misspelt", "`result_mark` is not a key here. Did you mean `result_marks`?"),
    ],
)
def test_check_reports_the_one_fault(results, name, fault):
    code, output = results[name]
    assert code != 0
    assert fault in output
    assert len(re.findall(r"\.yaml:\d+: (?!warning)", output)) == 1


def test_the_manual_shows_this_example():
    page = (ROOT / "docs/internals/adding-a-step.md").read_text("utf-8")
    module = MODULE.read_text("utf-8")
    assert module[module.index("class HcfKeys") :] in page
    assert QUESTION in page
    assert LINE.strip() in page
