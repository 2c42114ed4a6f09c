import random

import pytest

from stepmark.text.blocks import Math, Paragraph, Styled, Text, paragraph
from stepmark.text.markdown import parse_blocks
from stepmark.text.markdown_writer import blocks_markdown


def again(blocks):
    return parse_blocks(blocks_markdown(blocks, str))


@pytest.mark.parametrize(
    "source",
    [
        "Some **bold**, *italic* and `a*b_c` words with $x_1^2$.",
        "$$\\frac{a}{b}$$",
        "- one\n- two\n  1. inner\n  2. list",
        "3. third\n\n   with more\n4. fourth",
        "| A | B |\n|---|---|\n| $\\|x\\|$ | a \\| b |",
        "-\n  1\\. no inner list\n- two",
        "first\\\n2\\. second",
        "\\- not a list, costs \\$5 and \\$6, T*v, snake_case and \\_this\\_",
    ],
)
def test_markdown_reads_back_as_the_same_blocks(source):
    assert again(parse_blocks(source)) == parse_blocks(source)


def test_any_plain_text_reads_back_unchanged():
    chance = random.Random(1)
    for _ in range(500):
        text = " ".join("".join(chance.choices("ab1*_$`\\|<>#[]().-+ ", k=12)).split())
        assert again([paragraph(text)]) == (paragraph(text),)


def test_spaces_that_would_undo_the_markup_are_moved():
    blocks = [Paragraph((Styled("strong", (Text("Note: "),)), Text("see "), Math(r"\mu ")))]
    assert blocks_markdown(blocks, str) == r"**Note:** see $\mu$"
