"""A change to an exam file touches nothing else in it."""

import pytest
import yaml

from stepmark.files.yaml_patch import with_value
from tests.support import faults_of

QUESTIONS = ("sections", 0, "questions")


@pytest.mark.parametrize(
    ("before", "trail", "value", "after"),
    [
        ("# top\na: 1   # why\nb: 2\n", ("a",), "x", "# top\na: x   # why\nb: 2\n"),
        ("a: 1 # why\n\n# end", ("b",), ["x", "y"], "a: 1 # why\nb: [x, y]\n\n# end\n"),
        ("a: 1\nb: [x]\n# next\nc: 2\n", ("b",), [], "a: 1\n# next\nc: 2\n"),
        ("a:\nb: 2\n", ("a",), "x", "a: x\nb: 2\n"),
        ("a: |\n  one\n\n# end\n", ("b",), "x", "a: |\n  one\nb: x\n\n# end\n"),
        ("a: मराठी\nb:\n- x  # old\n# gone\n- y\nc: 2\n", ("b",), ["z"], "a: मराठी\n# old\n# gone\nb: [z]\nc: 2\n"),
        (
            "sections:\n  - {marks: 2}  # short\n",
            QUESTIONS,
            ["a + b"],
            "sections:\n  - {marks: 2, questions: [a + b]}  # short\n",
        ),
        (
            "sections:\n- marks: 2 # each\n# next\n- marks: 4\n",
            QUESTIONS,
            ["a"],
            "sections:\n- marks: 2 # each\n  questions: [a]\n# next\n- marks: 4\n",
        ),
        (
            "sections:\n# one\n- {marks: 2}\n# two\n- {marks: 2}\n",
            QUESTIONS,
            ["a"],
            "sections:\n# one\n- {marks: 2, questions: [a]}\n# two\n- {marks: 2}\n",
        ),
        (
            "sections: [{marks: 2}, {marks: '04'}]",
            QUESTIONS,
            ["a"],
            "sections: [{marks: 2, questions: [a]}, {marks: '04'}]\n",
        ),
        ("a: &x [1]\nb: *x\nc: 2\n", ("c",), "3", "a: &x [1]\nb: *x\nc: 3\n"),
        ("{a: 1, b: 2} # all\n", ("b",), "3", "a: 1\nb: 3\n# all\n"),
        (
            "a: 010\n",
            ("sections",),
            [{"marks": "2", "either": ["4+10"]}],
            "a: 010\nsections:\n  - marks: 2\n    either: [4+10]\n",
        ),
    ],
)
def test_one_value_changes(before, trail, value, after):
    assert with_value(before, trail, value, "exam.yaml") == after


@pytest.mark.parametrize(
    "text", ["no", "22438", "0.10", "a: b", "it's", "# x", "[x]", "a, b", "*a", "\\theta", "a\nb", "a\t#b", "शासकीय"]
)
def test_any_yaml_reader_gets_the_text_back(text):
    assert yaml.safe_load(with_value("a: 1\n", ("title",), text, "exam.yaml"))["title"] == text


def test_a_form_that_cannot_be_edited_is_refused():
    faults = faults_of(with_value, "title: &name Test\nsession: *name\n", ("title",), "Other", "exam.yaml")
    assert faults == ["exam.yaml: `title` is written in a form that this page cannot change. Change it in the file"]
