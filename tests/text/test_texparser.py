import random

import pytest

from stepmark.core.errors import BadInput
from stepmark.importers.tex import standard_tex
from stepmark.render.mathml import mathml
from stepmark.text.texmath import checked
from stepmark.text.texparser import flattened, parse_tex, source_of
from stepmark.text.texplain import tex_as_text


def shape(node):
    arguments = "".join(f"<{shape(argument)}>" for argument in node.arguments)
    closer = shape(node.closer) if node.closer else ""
    return node.token + arguments + " ".join(map(shape, node.inside)) + closer


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\frac123", [r"\frac<1><2>", "3"]),
        (r"x^ {ab}_1", ["x", "^<{a b}>", "_<1>"]),
        (r"\sqrt[3]x[", [r"\sqrt<[3]><x>", "["]),
        (r"\left(a\right]b", [r"\left<(>a\right<]>", "b"]),
        (r"\begin{cases}a&b\end{cases}", [r"\begin{cases}a & b\end{cases}"]),
        (r"{\vec}}", [r"{\vec<>}", "}"]),
    ],
)
def test_commands_take_their_arguments_as_in_tex(tex, expected):
    assert [shape(node) for node in parse_tex(tex)] == expected


def test_any_source_is_spelled_out_again():
    pieces = r"\ \\ ^ _ { } [ ] ( & a 1 \frac \sqrt \text \left \right \begin{matrix} \end{matrix} \big"
    chance = random.Random(1)
    for _ in range(2000):
        tex = "".join(chance.choices([*pieces.split(), " ", "\n"], k=chance.randint(1, 10)))
        assert source_of(parse_tex(tex)) == "".join(node.token for node in flattened(parse_tex(tex))) == tex


@pytest.mark.parametrize("piece", ["{", r"\sqrt", r"\left(", "x^{", r"\sqrt[", r"\text{", r"\begin{matrix}"])
def test_deep_nesting_is_refused_and_overflows_no_stack(piece):
    tex = piece * 2000
    assert standard_tex(tex) == tex
    assert "\\" not in tex_as_text(tex)
    with pytest.raises(BadInput):
        mathml(checked(tex))


@pytest.mark.parametrize(
    ("tex", "standard"),
    [(r"{x^{2} \over 3}", r"{\frac{x^{2} }{ 3}}"), (r"{\rm m^{2}}", r"{\mathrm{m^{2}}}"), (r"a \lt b", "a < b")],
)
def test_an_import_is_rewritten_in_allowed_commands(tex, standard):
    assert checked(standard_tex(tex)) == standard
