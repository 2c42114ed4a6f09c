"""Text prints as it was typed: code keeps its lines, dollar signs stay, and terms take their signs."""

import html
import json
import re
import textwrap
import zipfile

import pypdfium2
import pytest

from stepmark.check.stated import unstated
from stepmark.document.question import question_blocks
from stepmark.document.solution import solution_rows
from stepmark.questions.compiler import read_question
from stepmark.render.html import Html
from stepmark.render.plain import block_lines
from stepmark.solve.solver import solve
from stepmark.text.blocks import Code, Math, Paragraph, Styled, Text, every_block
from stepmark.text.markdown import doubts, parse_blocks, parse_inlines
from tests.support import question, run, write

LOOP = "for i in range(3):\n    if i > 0:\n\n        print('$a$', \"<b>\" , i*2*i)  # {~^\\%&_} -- `x`"
IN_OPTION = "if a:\n    b = 1"
IN_ANSWER = "while x:\n\tx -= 1"
LISTINGS = f"""
id: listings
marks: 1
text: |
  What does `a  = 'b'` do in this?
  ```python
{textwrap.indent(LOOP, "  ")}
  ```
options:
  right: |
    ```
{textwrap.indent(IN_OPTION, "    ")}
    ```
  wrong: [Nothing]
answer:
  - passage: |
      Compare:
      ~~~
{textwrap.indent(IN_ANSWER, "      ")}
      ~~~
"""


def variant_of(text, given="a: -1, b: -5, one: 1, zero: 0, big: 2000000, L: 1 m", more=""):
    block = textwrap.indent(text, "  ")
    return solve(question(f"marks: 1\nanswer: Yes.\ngiven: {{{given}}}\ntext: |\n{block}\n{more}"), {})


def printed(text, **keys):
    return "\n".join(block_lines(question_blocks(variant_of(text, **keys))))


def listings(blocks):
    return [block.text for block in every_block(blocks) if isinstance(block, Code)]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("See:\n```\na\n  b\n```\nWhy?", "a\n  b"),
        ("~~~c\n$$x$$\n1. a\n| a | b |\n|---|---|\n~~~", "$$x$$\n1. a\n| a | b |\n|---|---|"),
        ("1. Run\n   ```\n   a\n     b\n   ```\n2. Stop", "a\n  b"),
        ("````\n```\na\n```\n````", "```\na\n```"),
        ("```x = 1\ny = 2```", "x = 1\ny = 2"),
        ("See:\n\n    for i in x:\n        print(i)\n\n    print(0)\n\nWhy?", "for i in x:\n    print(i)\n\nprint(0)"),
        ("See:\n    int a = 1;\n    a++;", "int a = 1;\na++;"),
        ("See:\n\n\tMOV A, B\n\tHLT", "MOV A, B\nHLT"),
        ("See:\n\n    x = 1\n    y = x + 2", "x = 1\ny = x + 2"),
        ("See:\n\n    SELECT name FROM staff\n    WHERE pay > 5", "SELECT name FROM staff\nWHERE pay > 5"),
        ("See:\n\n    repeat\n      step\n    until done", "repeat\n  step\nuntil done"),
        ("See:\n\n    ls -l\n    cd /tmp", "ls -l\ncd /tmp"),
        ("def f(x):\n    print(x)", "def f(x):\n    print(x)"),
        ("```\nx = {{ b }} * {{ big }}\n```", "x = -5 * 2000000"),
        ('```\nint m[2][2] = {{1, 2}, {3, {{ b }}}};\nf("{%d}");\n```', 'int m[2][2] = {{1, 2}, {3, -5}};\nf("{%d}");'),
    ],
)
def test_code_keeps_its_lines(text, code):
    assert listings(question_blocks(variant_of(text))) == [code]


@pytest.mark.parametrize(
    "indented",
    [
        "The belt runs over two pulleys,\nand it does not slip.",
        "(a) Find the speed.\n(b) Find the power.",
        "$x = 2$\n$y = 3$",
        "v = u + at",
        "Mass = 5 kg,\nSpeed = 3 m/s",
        "Given: P = 5 kW;\nN = 300 rpm;",
        "- one\n- two",
        "for the belt drive shown in the figure, find:",
        "Turning pair\nSliding pair",
        "**Given:** P = 5 kW (at the shaft);",
        "x = 1\\\ny = 2",
        "पट्टा घसरतो तेव्हा वेग\nकमी होतो का ते सांगा",
    ],
)
def test_indented_words_are_no_code(indented):
    for lead in ("Note:\n\n", "Note:\n"):
        assert not listings(parse_blocks(lead + textwrap.indent(indented, "    ")))


@pytest.mark.parametrize("text", ["See ``` for i in x: print(i) ```", "See:\n```\nint a;", "See\nint a;\nint b;"])
def test_code_that_would_be_run_together_draws_a_warning(text):
    (warning,) = variant_of(text).question.warnings
    assert "lines run together" in warning.message


def exported(tmp_path, kind, name):
    result = run("export", tmp_path / "bank", "--format", kind, "-o", tmp_path / name)
    assert result.exit_code == 0, result.output
    return tmp_path / name


@pytest.fixture
def bank(tmp_path):
    write(tmp_path / "bank" / "listings.yaml", LISTINGS)
    return tmp_path


@pytest.mark.parametrize(("kind", "name"), [("moodle", "b.xml"), ("gift", "b.gift"), ("xlsx", "b.xlsx")])
def test_code_survives_export_and_import(bank, kind, name):
    result = run("import", exported(bank, kind, name), "-o", bank / "back")
    assert result.exit_code == 0, result.output
    (path,) = (bank / "back").rglob("*.yaml")
    variant = solve(read_question(path), {})
    first, *_ = blocks = question_blocks(variant)
    assert Styled("code", (Text("a  = 'b'"),)) in first.inlines
    assert Code(LOOP, "python") in blocks
    assert listings(blocks) == [LOOP, IN_OPTION]
    assert listings(block for row in solution_rows(variant) for block in row.blocks) == [IN_ANSWER]


@pytest.mark.parametrize(("kind", "name"), [("html", "b.html"), ("qti21", "b.zip"), ("qti12", "b.zip")])
def test_code_in_html(bank, kind, name):
    path = exported(bank, kind, name)
    if kind == "html":
        page = path.read_text(encoding="utf-8")
    else:
        with zipfile.ZipFile(path) as package:
            page = "".join(package.read(member).decode() for member in package.namelist())
    page = html.unescape(page) if kind == "qti12" else page
    shown = [html.unescape(re.sub("<[^>]*>", "", code)) for code in re.findall("(?s)<pre .*?</pre>", page)]
    assert LOOP in shown
    assert IN_ANSWER in shown
    assert "if a:<br />\xa0\xa0\xa0\xa0b = 1" in page


def test_code_in_json_word_and_the_terminal(bank):
    (variant,) = json.loads(exported(bank, "json", "b.json").read_text(encoding="utf-8"))["questions"][0]["variants"]
    assert LOOP in variant["text"]
    assert listings(parse_blocks(variant["markdown"])) == [LOOP, IN_OPTION]
    assert IN_OPTION in variant["options"].values()
    with zipfile.ZipFile(exported(bank, "docx", "b.docx")) as package:
        runs = re.findall(r'<w:t xml:space="preserve">([^<]*)', package.read("word/document.xml").decode())
    assert {*LOOP.split("\n"), "    b = 1", "    x -= 1"} <= set(map(html.unescape, runs))
    assert "│     if i > 0: " in run("solve", bank / "bank" / "listings.yaml").output


def test_code_in_a_pdf(bank):
    with pypdfium2.PdfDocument(exported(bank, "pdf", "b.pdf").read_bytes()) as document:
        page = next(text for page in document if "range(3)" in (text := page.get_textpage()).get_text_range())
        lefts = [
            page.get_charbox(page.search(words).get_next()[0], loose=True)[0] for words in ("for i", "if i", "print(")
        ]
        assert "print('$a$',\"<b>\",i*2*i)#{~^\\%&_}--`x`" in "".join(page.get_text_range().split())
    assert lefts[2] - lefts[1] == pytest.approx(lefts[1] - lefts[0], abs=0.1)
    assert lefts[1] - lefts[0] > 15


def test_a_copy_of_the_templates_that_has_no_code_macro_still_prints_code(tmp_path):
    write(tmp_path / "templates" / "html" / "blocks.html.j2", "{% macro text(words) %}{{ words }}{% endmacro %}")
    assert "a\n  b</code></pre>" in Html(folder=tmp_path).blocks([Code("a\n  b")])


@pytest.mark.parametrize(
    "text",
    [
        *("echo $DIR/$FILE, and $B$2", "costs $5 and $10", "$5-$10 or $5/$6", "=SUM($A$1:$B$20)", "A$1+B$2", "$A1*$B1"),
        *("5$ and 10$", "$ 5 and $ 10", "US$5, US$6", '"$a" "$b"', "${HOME}/${USER}", "$(CC) $(FLAGS)", "$1$2"),
        *("($5) or ($10)", "$5+$6=$11", "$HOME$PATH", "$PATH:$HOME", r"$HOME\bin $USER", "^a$ and ^b$", "echo $$"),
        *("a*b*c", "2**3 + 4**2", "a[i]*b[i]*c", "*.*", "COUNT(*) and SUM(*)", "/*x*/", "int *p; char* q"),
        *("snake_case_name", "__init__ and __name__", "(____) and (____)", "#include <stdio.h>", "> 5", "&amp; &lt;"),
        *(r"C:\path\new", r"C:\*.txt", r"C:\dir\_old\$x", r"\\server\share", "42.", "1. Speed", "12) Stop", "- 5 °C"),
    ],
)
def test_text_prints_as_typed(text):
    assert parse_blocks(text) == (Paragraph((Text(text),)),)
    assert not doubts(text)


def test_wrapped_lines_and_values_start_no_markup():
    assert printed("The ratio is\n1. Find the speed.") == "The ratio is 1. Find the speed."
    assert printed("{{ one }}*{{ one }}*{{ one }}") == "1*1*1"
    assert printed("${{ one }} and ${{ one }}-${{ one }}") == "$1 and $1-$1"
    assert printed("2. Two\n5. Five") == "ii) Two\nv) Five"


@pytest.mark.parametrize(
    ("text", "maths"),
    [
        *[("$x$th", "x"), (r"5 $\mu$m", r"\mu"), ("$ x $", "x"), ("$10^3$kg", "10^3"), ("$x=$5", "x="), ("$-$5", "-")],
        *[("$n+1$th", "n+1"), ("$10$kg", "10"), ("H$_2$O", "_2"), ("$AB$ and", "AB"), ("$5 or $x$", "x")],
        *[
            ("$B$2 is $y$", "y"),
            ("$5, `$a` and $z$", "z"),
            (r"$5 \text{ and } 6$", r"5 \text{ and } 6"),
            ("$$a$$ b", "a"),
        ],
    ],
)
def test_maths_stays_maths(text, maths):
    assert [inline.tex for inline in parse_inlines(text) if isinstance(inline, Math)] == [maths]
    assert not doubts(text)


@pytest.mark.parametrize("text", ["$x$y", "$first$last", "$a=$b", "$a and b$", "$x + y $ is"])
def test_a_doubtful_dollar_sign_draws_a_warning(text):
    (warning,) = variant_of(f"One\n\n{text}").question.warnings
    assert r"\$" in warning.message


@pytest.mark.parametrize(
    ("maths", "expected"),
    [
        ("<a>x + <b>", "-x - 5"),
        ("y = <one>x + <b>", "y = x - 5"),
        ("<zero>x^2 - <a>x + <zero> = <zero>", "x = 0"),
        ("<zero>x + <zero>y", "0"),
        ("(x - <b>)(x + <zero>)^<one>", "(x + 5)x"),
        ("<a>(x + <one>)", "-(x + 1)"),
        (r"x + \frac{ <one> }{ <b> }y", "x - (1/5) y"),
        (r"\frac{ <b> }{ <one> }x", "-5x"),
        (r"<one>\sin <b>t", "sin(-5t)"),
        ("e^{ <b>x }", "e^(-5x)"),
        ("<one>s^2 + <a>s + <one>", "s^2 - s + 1"),
        (r"<one> \times <zero>", "1 × 0"),
        ("<zero> + <b>", "0 + (-5)"),
        ("<one> kg + <zero> kg", "1 kg + 0 kg"),
        (r"x + <zero>\text{ m}", "x + 0 m"),
        ("s = <one>m", "s = 1m"),
        (r"<one>\Omega", "1Ω"),
        ("<one> x <one>", "1 x 1"),
        ("2<one>", "2(1)"),
        ("0.<one>", "0.1"),
        ("<a>^2", "(-1)^2"),
        ("<L>^2", "(1 m)^2"),
        ("<L>x", "1 mx"),
        ("10^<one>", "10^1"),
        ("[x]_0^<one>", "[x]_0^1"),
        (r"\int x + <zero>x\,dx", "∫ x + 0x dx"),
    ],
)
def test_terms_take_their_signs(maths, expected):
    assert printed("$" + re.sub(r"<(\w+)>", r"{{ \1 }}", maths) + "$") == expected


def test_a_declared_symbol_is_no_unit():
    assert printed("${{ one }}m$", more="symbols: [m]") == "m"


def test_a_given_that_vanishes_is_still_stated():
    text = "marks: 1\ntext: Find $y = {{ m }}x + {{ c }}$ at $x = {{ x }}$.\ngiven: {m: 1, c: 0, x: 6}\n"
    variant = solve(question(text + "steps: [{eq: y = m*x + c, marks: 1}]"), {})
    assert list(block_lines(question_blocks(variant))) == ["Find y = x at x = 6."]
    assert not list(unstated(variant))
