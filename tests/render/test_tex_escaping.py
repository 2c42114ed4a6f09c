"""Signs that mean something to TeX, in text, units and words. One bare % would drop the rest of its line."""

import re

import pytest

from stepmark import build_exam
from stepmark.maths.parser import parse
from stepmark.maths.printer import tex
from stepmark.maths.tree import Word
from stepmark.render.textext import math_tex, text_tex
from tests.support import pdf_pages, write

ESCAPED = {sign: "\\" + sign for sign in "%&$#_{}"}
NAMED = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "`": r"\textasciigrave{}",
    '"': r"\textquotedbl{}",
}


@pytest.mark.parametrize(("sign", "expected"), (ESCAPED | NAMED).items())
def test_a_special_sign_in_text_is_escaped_wherever_it_stands(sign, expected):
    for pattern in ("@", "5@ of it", "@a@@"):
        assert text_tex(pattern.replace("@", sign)) == pattern.replace("@", expected)
    assert text_tex(f"é{sign}°") == rf"\'{{e}}{expected}\textdegree{{}}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a\tb\nc", "a b c"),
        ("a\u2002b", "a b"),
        ("the 'pitch' (or 'P')", r"the \textquoteleft{}pitch' (or \textquoteleft{}P')"),
        ("<<a,,b", r"<\kern0pt <a,\kern0pt ,b"),
        ("s⁻¹²", r"s\textsuperscript{\textminus{}12}"),
        ("T₁₀", r"T\textsubscript{10}"),
        ("Ångström", r"\r{A}ngstr\"{o}m"),
        ("2 × μ", r"2 \texttimes{} \ensuremath{\mu}"),
    ],
)
def test_other_signs_in_text(text, expected):
    assert text_tex(text) == expected


def test_a_letter_with_two_accents_loses_neither():
    assert text_tex("ǖ") not in (text_tex("ü"), text_tex("ū"), "u")


def test_an_authors_maths_is_left_alone_but_for_other_scripts():
    assert math_tex(r"\frac{A_1}{2}\%") == r"\frac{A_1}{2}\%"
    assert math_tex(r"T_{é} = 5°") == r"T_{\text{\'{e}}} = 5\text{\textdegree{}}"


@pytest.mark.parametrize(("sign", "expected"), ESCAPED.items())
def test_a_special_sign_in_a_word_of_a_formula_is_escaped(sign, expected):
    assert tex(Word(f"A{sign}b{sign}")) == rf"\text{{A{expected}b{expected}}}"


def test_a_word_of_a_formula_cannot_hold_a_command():
    assert tex(Word(r"a\input b")) == r"\text{a\textbackslash{}input b}"


def test_a_word_of_a_formula_keeps_its_caret_and_tilde():
    assert tex(Word("a^b~c")) == r"\text{a\^{}b\~{}c}"


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [
        ("5 %", r"5\ \mathrm{\%}"),
        ("5 N*m", r"5\ \mathrm{N{\cdot}m}"),
        ("5 m/s^2", r"5\ \mathrm{m/s^{2}}"),
        ("5 um", r"5\ \mathrm{\mu m}"),
        ("5 ohm", r"5\ \mathrm{\Omega }"),
        ("5 degC", r"5\ \mathrm{{}^{\circ}C}"),
        ("5 deg", r"5^{\circ}"),
        ("5e-9 deg", r"5 \times 10^{-9}{}^{\circ}"),
    ],
)
def test_units_in_a_formula(quantity, expected):
    assert tex(parse(quantity)) == expected


def test_a_percentage_and_what_follows_it_reach_the_page(tmp_path):
    text = """
        marks: 2
        text: Of {{ P }}, 5% & more is lost in {{ steel }} at {{ loss }}. Find the share that is left.
        given: {P: 40 kW, loss: 12.5 %, steel: {choices: ["C 0.4% #2"]}}
        steps:
          - {say: "All 100% less the loss", eq: eta = 1 - loss, unit: "%", marks: 1}
          - {say: Output, eq: Q = eta*P, unit: kW, marks: 1}
    """
    write(tmp_path / "questions" / "q.yaml", text)
    exam = write(tmp_path / "exam.yaml", "sections: [{marks: 2, questions: q}]")
    build_exam(exam, sets=1, output=tmp_path / "out", workers=1)
    paper, key = (
        "".join(pdf_pages(next((tmp_path / "out" / kind).glob("*.pdf")))).replace(" ", "")
        for kind in ("papers", "answers")
    )
    assert "5%&moreislostinC0.4%#2at12.5%.Findthesharethatisleft." in paper
    assert "All100%lesstheloss" in key
    assert re.search(r"87\.50?%.*Output.*35(\.0+)?kW", key)
