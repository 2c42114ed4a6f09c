"""Text that would keep TeX busy for ever, or lose words without a sign."""

import random

import pytest

from stepmark.core.errors import BadInput
from stepmark.files.yaml_reader import parse_yaml
from stepmark.render.textext import math_tex, text_tex
from stepmark.text.markdown import parse_blocks
from stepmark.text.sandbox import safe_template
from stepmark.text.texmath import checked
from tests.support import faults_of


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (r"$\begin{array}{*{9999}{*{9999}{c}}}a\end{array}$", "columns of an array"),
        ("$" + r"\text{\boxed{" * 4 + "}}" * 4 + "$", "nested too deeply"),
        ("$" + r"\overset{a}{" * 20 + "}" * 20 + "$", "nested too deeply"),
        ("$a\x7f$", "U\\+007F"),
        ("- " * 12 + "lost", "nested too deeply"),
        ("| a | b |\n|---|---|\n| 1 | $|x|$ |", "more cells"),
    ],
)
def test_refused(text, fault):
    with pytest.raises(BadInput, match=fault):
        parse_blocks(text)


def test_their_ordinary_kin_pass():
    array = r"\begin{array}{l|cc} \text{a} & \frac{1}{\sqrt{2}} \end{array}"
    assert checked(array) == array
    assert checked(r"\text{R&D_1 \& co}") == r"\text{R\&D\_1 \& co}"
    assert len(parse_blocks("| a | b |\n|---|---|\n| 1 | \\|x\\| | |")[0].rows[0]) == 2


def test_a_number_too_long_for_python():
    with pytest.raises(BadInput, match="too long"):
        safe_template("{{ " + "9" * 5000 + " }}")


def test_aliases_cannot_multiply_a_long_text():
    assert "too many values" in faults_of(parse_yaml, f"a: &a {'x' * 500_000}\nb: [{'*a, ' * 20}]", "q.yaml")[0]


def test_a_danda_stays_with_its_sentence():
    assert " " not in text_tex("a ।").partition("{")[0]


def test_no_jumble_of_signs_makes_a_command_that_is_not_allowed():
    pieces = ["\\", "\\\\", "input", "in", "put", "^", "²", "5c", "{", "}", r"\text{", "%", "×", "é", " ", "_", "&"]
    generator, passed = random.Random(3), 0
    for _ in range(5000):
        try:
            tex = math_tex(checked("".join(generator.choices(pieces, k=generator.randint(1, 6)))))
        except BadInput:
            continue
        passed += 1
        assert r"\input" not in tex
        assert "^^" not in tex
    assert passed > 500
