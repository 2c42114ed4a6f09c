import pytest

from stepmark.document.question import question_blocks
from stepmark.render.plain import block_lines
from stepmark.solve.solver import solve
from stepmark.text.blocks import ListBlock, Math, Paragraph, Styled, Table, Text
from stepmark.text.markdown import parse_blocks
from tests.support import faults_of, question


def with_text(text):
    return question(
        "marks: 1\nanswer: Yes.\ngiven: {d: -600 mm, mu: 0.10, drive: open, m: {items: [1, 2, 3], unit: kg}}\n"
        f"text: |\n  {text}"
    )


def printed(text):
    return "\n".join(block_lines(question_blocks(solve(with_text(text), {}))))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{{ d }}, {{ d.value }} in {{ d.unit }}, {{ d | abs }}", "−600 mm, −600 in mm, 600 mm"),
        ("{{ mu }} and {{ mu * 3 }}", "0.10 and 0.3"),
        ("{{ m }}; {{ m[1] }}", "1 kg, 2 kg and 3 kg; 1 kg"),
        ("{% for mass in m %}({{ loop.index }}) {{ mass }} {% endfor %}", "(1) 1 kg (2) 2 kg (3) 3 kg"),
        ('{% if drive == "open" and mu < 1 %}{{ drive | capitalize }}{% else %}No{% endif %}', "Open"),
        ("$5 - {{ d.value }}$", "5 - (-600)"),
    ],
)
def test_values(text, expected):
    assert printed(text) == expected


@pytest.mark.parametrize(
    "text",
    ["R&D 50% #1 a_b_c {x} ~y ^z", r"C:\temp\new", "T*v = 2*pi*r", "<b>bold</b> &amp;", "[a](b)", "$5 and $6", "# One"],
)
def test_text_that_only_looks_like_markup_stays(text):
    assert parse_blocks(text) == (Paragraph((Text(text),)),)


def test_a_line_can_start_with_a_number_and_not_be_a_list():
    assert parse_blocks("1\\. One\n\\- two") == (Paragraph((Text("1. One - two"),)),)


def test_markdown():
    first, items, table = parse_blocks("**A** $x_1 × y$\n\n1. one\n2. two\n\n| a | b |\n|---|---|\n| 1 | 2 |")
    assert first == Paragraph((Styled("strong", (Text("A"),)), Text(" "), Math(r"x_1 \times  y")))
    assert isinstance(items, ListBlock)
    assert [item.label for item in items.items] == ["i)", "ii)"]
    assert table == Table(((Text("a"),), (Text("b"),)), (((Text("1"),), (Text("2"),)),))


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("{{ dd }}", "`dd` is not a given or an earlier result. Did you mean `d`?"),
        ('{% if drive == "opne" %}x{% endif %}', "`drive` is never `opne`"),
        ("{{ d.__class__ }}", "`.__class__` means nothing here"),
        ("{{ d['__class__'] }}", "picked by number"),
        ("{{ range(9) }}", "and nothing else"),
        ("{{ 9 ** 9 ** 9 }}", "and nothing else"),
        ("{{ 'a' * 999999999 }}", "numbers only"),
        ("{% include 'x' %}", "and nothing else"),
        ("{{ d | attr('x') }}", "not a filter"),
        ("{{ m[4] }}", "no item 4"),
        ("{{ d", "Write a value as {{ name }}"),
        (r"$\input{secret}$", r"`\input` is not a command that maths may use"),
        (r"$\text{\csname input\endcsname}$", r"`\csname` is not a command"),
        ("$^^5cinput x$", "`^^` is not a command"),
        (r"$\begin{filecontents}$", "is not allowed in maths"),
        (r"$a} \frac{b$", "do not pair up"),
        (r"{% if mu > 1 %}$\write18$ {% endif %}", r"`\write` is not a command"),
        (r"$\inp{{ 'ut' }} x$", "is not a command"),
    ],
)
def test_a_text_cannot_run_code_or_read_files(text, fault):
    (line,) = faults_of(printed, text)
    assert line.startswith("q.yaml:5: ")
    assert fault in line
