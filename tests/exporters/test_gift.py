"""GIFT is read back by gift-pegjs, which .ci/run installs in the virtual environment's folder."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from stepmark.exporters import gift
from tests.exporters.lms import samples
from tests.exporters.lms.samples import bundle, html_tree, words
from tests.support import need_program

_READ = "console.log(JSON.stringify(require(process.argv[1]).parse(require('fs').readFileSync(0, 'utf8'))))"


def parsed(*questions, **options):
    node, parser = need_program("node"), Path(sys.prefix, "node_modules", "gift-pegjs")
    if not parser.is_dir():
        command = f"npm install --no-save --no-package-lock --prefix {sys.prefix} gift-pegjs@1.0.2"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"gift-pegjs is not installed: {command}")
    data = gift.write(bundle(*questions, **options)).data
    done = subprocess.run([node, "-e", _READ, parser], input=data, capture_output=True, timeout=120, check=False)
    assert done.returncode == 0, done.stderr.decode()
    return json.loads(done.stdout)


def test_a_problem_is_a_numerical_question_for_each_gap():
    category, *steps = parsed(samples.BELT)
    assert category == {"type": "Category", "title": "Bank/Topic/belt"}
    assert [(step["type"], step["title"], step["choices"][0]["text"]["number"]) for step in steps] == [
        ("Numerical", "belt, step 1 of 3 (1 mark)", 6.283),
        ("Numerical", "belt, step 2 of 3 (1½ marks)", 1244),
        ("Numerical", "belt, step 3 of 3 (1½ marks)", 7.891),
    ]
    for step in steps:
        assert "600 mm pulley" in words(step["stem"]["text"])
        assert 0.005 <= step["choices"][0]["text"]["range"] / step["choices"][0]["text"]["number"] < 0.02
        assert step["tags"] == ["Machines", "belts", "apply"]
    assert r"\frac{T_{1}}{T_{2}}" in steps[1]["globalFeedback"]["text"]
    slip = steps[2]["choices"][1]
    assert (slip["weight"], slip["text"]["number"]) == (0, 15.79)
    assert "took the diameter" in slip["feedback"]["text"]


def test_the_steps_of_a_variant_share_a_category_and_single_answers_do_not_need_one():
    found = parsed(samples.SQUARE, samples.DOUBLE, variants=2)
    assert [question["title"] for question in found if question["type"] == "Category"] == [
        "Bank/Topic/square/square, variant 1",
        "Bank/Topic/square/square, variant 2",
        "Bank/Topic/double",
    ]
    for question in found[-2:]:
        assert question["choices"][0]["text"]["number"] == -2 * int(
            re.search(r"Double (\d)", question["stem"]["text"])[1]
        )


def test_essays_choices_and_figures():
    _, essay, choice, sketch = parsed(samples.THEORY, samples.CHOICE, samples.sketched())
    assert (essay["type"], choice["type"]) == ("Essay", "MC")
    assert "Keep off oil." in essay["globalFeedback"]["text"]
    assert [option["text"]["text"] for option in choice["choices"] if option["isCorrect"]] == ["screw pair"]
    assert html_tree(sketch["stem"]["text"]).find(".//img").get("src").startswith("data:image/png;base64,iVBOR")
    assert "The figure is not included" in sketch["globalFeedback"]["text"]


def test_text_stays_text():
    _, number, word, _, choice = parsed(samples.ODD_PROBLEM, samples.ODD_CHOICE)
    assert words(number["stem"]["text"]).startswith(samples.ODD + r" 3 \(x^{1:NM:=2}\)")
    assert samples.ODD in words(number["choices"][1]["feedback"]["text"])
    for question, right in ((word, "no &"), (choice, "right")):
        options = {
            words(option["text"]["text"]): (option["isCorrect"], option["weight"]) for option in question["choices"]
        }
        assert options == {right: (True, None), samples.ODD: (False, None)}


def test_tiny_and_huge_numbers_have_no_exponent():
    steps = "[{say: Small, eq: b = a/10^9, marks: 1}, {say: Large, eq: c = a*10^12, marks: 1}]"
    _, small, large = parsed(f"marks: 2\ntext: Go.\ngiven: {{a: 3}}\nsteps: {steps}")
    assert [question["choices"][0]["text"]["number"] for question in (small, large)] == [3e-9, 3e12]


def test_losses():
    losses = gift.write(bundle(samples.BELT, samples.sketched(), samples.ODD_CHOICE, samples.DOUBLE)).losses
    expected = [
        ("", "one mark"),
        ("belt", "split into 3"),
        ("yoke", "written into the text"),
        ("yoke", "figures of its solution"),
        ("yoke", "attach"),
        ("odd-choice", "fixed order"),
    ]
    for loss, (name, phrase) in zip(losses, expected, strict=True):
        assert loss.question == name
        assert phrase in loss.what
