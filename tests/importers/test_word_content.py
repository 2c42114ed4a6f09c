"""What a Word file's paragraphs hold: pictures, equations, fonts and changes; and files that cannot be read."""

import io
import zipfile

import pytest
from PIL import Image

from stepmark.core.errors import StepmarkError
from stepmark.files.xml_reader import parse_xml
from stepmark.importers.word.equations import equation_tex
from stepmark.text.texmath import checked
from tests.importers.banks import outcomes, picture, refusal, taken
from tests.importers.documents import BOLD, docx, drafts, drawing, image, item, paragraph, run, table, texts, warnings

RAISED, LOWERED = (f'<w:vertAlign w:val="{place}script"/>' for place in ("super", "sub"))
OLD_EQUATION = (
    '<w:r><w:object><v:shape><v:imagedata r:id="a.wmf"/></v:shape><o:OLEObject ProgID="Equation.3"/></w:object></w:r>'
)


def font(name):
    return f'<w:rFonts w:ascii="{name}"/>'


def imported(*blocks, media=None):
    return taken(docx(*blocks, media=media), "bank.docx")


def m(name, *parts, **settings):
    """An element of an equation. A part that is not XML is a run."""
    chosen = "".join(f'<m:{key} m:val="{value}"/>' for key, value in settings.items())
    inside = "".join(part if part.startswith("<") else f"<m:r><m:t>{part}</m:t></m:r>" for part in parts)
    return f"<m:{name}><m:{name}Pr>{chosen}</m:{name}Pr>{inside}</m:{name}>"


SQUARE = m("m", m("mr", m("e", "1"), m("e", "2")), m("mr", m("e", "3"), m("e", "4")))


@pytest.mark.parametrize(
    ("equation", "tex"),
    [
        (m("f", m("num", "a+b"), m("den", "2")), r"\frac{a+b}{2}"),
        (m("sSubSup", m("e", "x"), m("sub", "1"), m("sup", "n+1")), "x_{1}^{n+1}"),
        (m("sSup", m("e", "y"), m("sup", "''")), "y''"),
        (m("sPre", m("sub", "92"), m("sup", "235"), m("e", "U")), "{}_{92}^{235}U"),
        (m("rad", m("deg"), m("e", "x"), degHide=1), r"\sqrt{x}"),
        (m("rad", m("deg", "3"), m("e", "x")), r"\sqrt[{3}]{x}"),
        (m("nary", m("sub", "0"), m("sup", "π"), m("e", "sinx ⅆx")), r"\int_{0}^{\pi} \sin x\;dx"),
        (m("e", "  x=1,  y=2  "), r"x=1,\;\;y=2"),
        (m("nary", m("sub", "i=1"), m("sup", "n"), m("e", "i"), chr="∑"), r"\sum\limits_{i=1}^{n} i"),
        (
            m("func", m("fName", m("limLow", m("e", "lim"), m("lim", "x→0"))), m("e", "x")),
            r"\lim\limits_{x\rightarrow 0} x",
        ),
        (m("func", m("fName", m("sSup", m("e", "tan"), m("sup", "-1"))), m("e", "x")), r"\tan^{-1} x"),
        (m("func", m("fName", "erf"), m("e", "x")), r"\operatorname{erf} x"),
        (m("d", m("e", SQUARE), begChr="[", endChr="]"), r"\begin{bmatrix} 1 & 2 \\ 3 & 4 \end{bmatrix}"),
        (m("d", m("e", "x-1"), begChr="|", endChr="|"), r"\left| x-1 \right|"),
        (
            m("d", m("e", m("eqArr", m("e", "0,&amp;x&lt;0"), m("e", "1,&amp;x≥0"))), begChr="{", endChr=""),
            r"\begin{cases} 0,&x<0 \\ 1,&x\ge 0 \end{cases}",
        ),
        (m("acc", m("e", "a"), chr="\u20d7"), r"\vec{a}"),
        (m("acc", m("e", "AB"), chr="\u0305"), r"\overline{AB}"),
        (m("bar", m("e", "A+B"), pos="top"), r"\overline{A+B}"),
        (m("e", "{5%}", "𝑥"), r"\{5\%\}x"),
    ],
)
def test_equations(equation, tex):
    made = checked(equation_tex(parse_xml(m("oMath", equation), "")))
    assert made.replace(" ", "") == tex.replace(" ", "")


def test_an_equation_reaches_the_file_as_maths():
    speed = m("oMath", "v=", m("f", m("num", "πdN"), m("den", "60")))
    question = imported(
        paragraph("1. Name each quantity in ", speed, ". (4 M)"),
        paragraph(f"<m:oMathPara>{m('oMath', 'P=Fv')}</m:oMathPara>"),
    )
    assert question.keys["text"].strip() == "Name each quantity in $v=\\frac{πdN}{60}$.\n\n$$P=Fv$$"
    assert question.keys["marks"] == 4


def test_scripts_symbols_and_underlined_gaps():
    sign = '<w:r><w:sym w:font="Symbol" w:char="F057"/></w:r>'
    line = ("1. At 30", run("o", RAISED), "C and ", run("m", font("Symbol")), " = 2 ", sign, "/m", run("2", RAISED))
    assert texts(paragraph(*line, ", name", run("\t", '<w:u w:val="single"/>'), "in CO", run("2", LOWERED))) == [
        "At 30°C and μ = 2 Ω/m², name ______ in CO₂"
    ]


def test_tracked_changes_fields_controls_and_hidden_text():
    field = "".join(
        f'<w:r><w:fldChar w:fldCharType="{part}"/></w:r>' if part.isalpha() else part
        for part in ("begin", "<w:r><w:instrText>REF load</w:instrText></w:r>", "separate", run("5 kN"), "end")
    )
    changes = f"<w:del><w:r><w:delText>strain</w:delText></w:r></w:del><w:ins>{run('stress')}</w:ins>"
    first = paragraph("1. Find the ", changes, " at ", field, run(" (it is 7)", "<w:vanish/>"), run("!", "<w:strike/>"))
    control = f"<w:sdt><w:sdtPr/><w:sdtContent>{paragraph('2. Define slip.')}</w:sdtContent></w:sdt>"
    assert texts(first, control) == ["Find the stress at 5 kN", "Define slip."]
    assert "hidden or struck out" in warnings(first)


def test_a_text_box_is_read_once():
    box = f"<w:txbxContent>{paragraph('Take g as 9.81.')}</w:txbxContent>"
    new = (
        drawing(f"<wps:wsp><wps:txbx>{box}</wps:txbx></wps:wsp>", placed="anchor")
        .removeprefix("<w:r>")
        .removesuffix("</w:r>")
    )
    both = f"<mc:Choice>{new}</mc:Choice><mc:Fallback><w:pict><v:shape>{box}</v:shape></w:pict></mc:Fallback>"
    assert texts(paragraph("1. Find the weight.", f"<w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r>")) == [
        "Find the weight.\nTake g as 9.81."
    ]


@pytest.mark.parametrize("placed", ["inline", "anchor"])
def test_a_picture_keeps_its_size(placed):
    question = imported(
        paragraph("1. Name the part. (2 M)", image("a.png", width=40, placed=placed)), media={"a.png": picture()}
    )
    assert (question.keys["figure"]["width"], question.keys["marks"]) == ("40 mm", 2)


def test_what_word_crops_off_is_gone():
    question = imported(
        "1. Name the part.", paragraph(image("a.png", '<a:srcRect r="75000"/>')), media={"a.png": picture()}
    )
    (data,) = question.figures.values()
    assert Image.open(io.BytesIO(data)).size == (24, 48)


def test_styles_lists_tables_and_code():
    question = imported(
        paragraph(run("1. Which is ", BOLD), run("not", BOLD + "<w:i/>"), run(" even? Explain.", BOLD)),
        "Ans:",
        item("Odd numbers", of=4),
        item("Halves", of=4),
        table(("x", "1"), ("f", "5")),
        paragraph(run("if x:\n    print(x)", font("Courier New"))),
    )
    assert question.keys["text"] == "Which is *not* even? Explain."
    assert all(
        part in question.keys["answer"]
        for part in ("- Odd numbers\n- Halves", "| x | 1 |", "```\nif x:\n    print(x)\n```")
    )


def test_blanks_reach_the_file():
    assert imported("1. A ______ drives a follower.", "Ans: cam").keys["blanks"] == ["cam"]


@pytest.mark.parametrize(
    ("content", "named"),
    [
        (OLD_EQUATION, "old Equation Editor"),
        (image("a.wmf"), "WMF or EMF"),
        (image("elsewhere"), "only linked"),
        (drawing('<wps:wsp><wps:spPr><a:prstGeom prst="ellipse"/></wps:spPr></wps:wsp>'), "Word's shapes"),
        (drawing('<c:chart xmlns:c="chart"/>'), "a chart"),
        (run("J", font("Wingdings")), "Wingdings"),
        ('<w:fldSimple w:instr="EQ \\f(1,2)"/>', "EQ field"),
    ],
)
def test_a_question_that_lost_something_is_held_back_and_says_what(content, named):
    in_table = table(("No.", "Question"), ("1", paragraph("Evaluate ", content)))
    for block in (paragraph("1. Evaluate ", content), in_table):
        question = imported(block, media={"a.wmf": b"\xd7\xcd\xc6\x9a"})
        assert question.text.startswith("Evaluate [Missing ")
        assert question.variant.question.tags.incomplete
        assert named in question.remarks[0]


def test_questions_that_differ_only_in_what_they_lost_are_not_twins():
    media = {f"{name}.wmf": b"\xd7\xcd\xc6\x9a" + name.encode() for name in "ab"}
    blocks = (paragraph(f"{number}. Solve ", image(f"{name}.wmf")) for number, name in enumerate("aba", 1))
    first, second, third = (found.keys.get("family") for found in outcomes(docx(*blocks, media=media), "bank.docx"))
    assert (bool(first), second, third) == (True, None, first)


def test_text_in_an_old_devanagari_font_is_refused():
    assert "Kruti Dev 010" in refusal(docx(paragraph("1. Evaluate ", run("iz'u", font("Kruti Dev 010")))), "bank.docx")


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("Put a tick (✓) or a cross (❌) by each.", "Put a tick (✓) or a cross (✗) by each."),
        ("Explain the cycle ① ➔ ② for 𝑥 ≦ 5 ㎜. 🔥", "Explain the cycle (1) → (2) for x ≤ 5 mm."),
        ("Find a ★ b for each pair.", "Find a [Missing sign] b for each pair."),
    ],
)
def test_a_sign_that_no_font_has_does_not_cost_its_question(typed, printed):
    question = imported(f"1. {typed}")
    assert (question.text, question.variant.question.tags.incomplete) == (printed, "Missing" in printed)


def test_an_answer_that_lost_something_is_left_out_whole():
    (draft,) = drafts("1. State the law.", paragraph("Ans: The force is ", OLD_EQUATION))
    assert not draft.model_answer.text
    assert "old Equation Editor" in draft.remarks[0]


def test_an_answer_that_cannot_be_printed_does_not_cost_its_question():
    question = imported("1. State the law.", "Ans: The angle கோணம் is small.")
    assert question.keys["no_answer"]
    assert "its model answer is left out" in question.remarks[0]


@pytest.mark.parametrize("code", [("```sql", "SELECT a", "FROM b", "```"), ("int i, j;", "i = i + 1;")])
def test_code_typed_as_paragraphs_is_a_listing(code):
    text = imported("1. What does this do?", *code, "Give one use of it.").keys["text"]
    assert "```\n" + "\n".join(line for line in code if "`" not in line) + "\n```" in text


def test_a_picture_whose_size_is_stored_as_a_less_than_sign():
    media = {"a.png": picture(size=(ord("<"), 20))}
    assert imported(paragraph("1. Name the part.", image("a.png")), media=media).figures


def test_a_figure_that_is_spoken_of_and_missing_is_remarked():
    assert "no picture" in drafts("1. Find the reactions of the beam shown in Fig. 2.")[0].remarks[0]


def _with_document(content):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "advice"),
    [
        ("bank.doc", b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "Save As"),
        ("bank.docx", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("bank.rtf", b"{\\rtf1 Define slip.}", "Rich Text"),
        ("bank.odt", b"PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.text", "LibreOffice"),
        ("bank.pdf", b"%PDF-1.7", "Ask for the Word file"),
        ("bank.docx", docx("1. Define slip.")[:-200], "damaged"),
        ("bank.docx", _with_document("<w:document><w:body>"), "damaged"),
        ("bank.docx", _with_document('<!DOCTYPE a [<!ENTITY b "c">]><a/>'), "entities"),
        ("bank.docx", _with_document("<a>" * 200 + "</a>" * 200), "nested too deeply"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_advice_on_files_that_cannot_be_read(name, content, advice):
    with pytest.raises(StepmarkError, match=advice):
        outcomes(content, name)
