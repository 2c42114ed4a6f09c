import io
import posixpath
import re
import subprocess
import zipfile
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.exporters.small_bank import (
    HOSTILE,
    QUESTIONS,
    as_data,
    bare,
    exported,
    word_equations,
    word_part,
    word_text,
    write_theory,
)
from tests.support import faults_of, need_program, pdf_pages, write

# An author's maths, and where pandoc spells it otherwise, what it should read back.
MATHS = {
    r"\frac{T_{1}}{T_{2}} = e^{\mu\theta}": None,
    r"\sqrt{a^{2} + b^{2}}": None,
    r"\sqrt[3]{\frac{16T}{\pi\tau}}": None,
    r"(a + b)^{2} \times [c - d]": r"(a + b)^{2} \times \lbrack c - d \rbrack",
    r"x_{1}^{2} \leq 2.5 \times 10^{6}": None,
    r"\int_{0}^{r} x\,dx + 1": r"\int_{0}^{r} {x dx} + 1",
    r"\sum_{i = 1}^{n} m_{i}": None,
    r"\left|\frac{a}{b}\right|": None,
    r"\left.\frac{a}{b}\right|_{0}": None,
    r"\sin\theta + 2\,3": r"sin\theta + 23",
    r"\dot{x} + \overline{AB}": None,
    r"\lim_{x \rightarrow 0} y": r"\underset{x \rightarrow 0}{lim} y",
    r"9.81\ \mathrm{m/s^{2}}": r"9.81 m/s^{2}",
    r"= a \times": None,
    r"\boxed{x}": None,
    r"\text{a \& b} < c": r"a \& b < c",
    r"\begin{pmatrix} a & b \\ c \end{pmatrix}": r"\begin{pmatrix} a & b \\c & \end{pmatrix}",
}


@pytest.fixture
def maths(bank):
    return write_theory(bank, "\n\n".join(f"See ${tex}$ here." for tex in MATHS))


def test_pandoc_reads_back_an_authors_maths(maths):
    read = dict(zip(MATHS, word_equations(exported(maths, "docx").file), strict=True))
    assert read == {tex: bare(spelt or tex) for tex, spelt in MATHS.items()}


def test_a_stop_is_in_its_equation_so_that_no_line_starts_with_it(bank):
    question = write_theory(bank, "Take $a = 1$; then ($b$), and $c$ last.")
    assert word_equations(exported(question, "docx").file) == ["a=1;", "(b),", "c"]


def test_pandoc_reads_back_the_working(bank):
    equations = word_equations(exported(bank, "docx", variants=2).file)
    assert {r"s=\sqrt{A}=\sqrt{16}=4m", r"s=\sqrt{A}=\sqrt{25}=5m"} <= set(equations)


def test_a_long_line_of_working_breaks_and_loses_nothing(bank):
    terms = "+".join(f"{number}*F*a" for number in range(2, 16))
    lever = write(bank / "lever.yaml", QUESTIONS["lever"].replace("F*a", terms).replace("[10, 90]", "[10, 10]"))
    lines = word_equations(exported(lever, "docx", seed=1).file)
    arm = as_data(lever)[1]["lever"]["variants"][0]["given"]["a"]["value"]
    numbers = "+".join(rf"{number}\times10\times{arm}" for number in range(2, 16))
    assert f"M={terms.replace('*', '')}={numbers}={1190 * arm}N" in "".join(lines)
    assert not any(numbers in line for line in lines)


def test_a_figure_is_an_svg_and_a_png_at_its_true_size(bank):
    file = exported(bank, "docx", variants=2).file
    sizes = [(element.get("cx"), element.get("cy")) for element in word_part(file).iterfind(".//{*}extent")]
    assert sizes == [(str(40 * 36000), str(20 * 36000))] * 2
    with zipfile.ZipFile(file) as archive:
        png, svg = (archive.read(name) for name in sorted(archive.namelist()) if "media" in name)
    image = Image.open(io.BytesIO(png))
    assert image.width == pytest.approx(40 / 25.4 * 300, abs=1)
    assert (image.getpixel((100, 100)), image.getpixel((400, 100))) == (0, 255)
    assert b"<rect" in svg


def test_a_photograph_is_kept_as_it_is(bank):
    Image.new("RGB", (300, 150), "red").save(bank / "square.jpg")
    square = write(bank / "square.yaml", QUESTIONS["square"].replace(".svg", ".jpg"))
    with zipfile.ZipFile(exported(square, "docx").file) as archive:
        assert [name for name in archive.namelist() if "media" in name] == ["word/media/figure1.jpg"]


def test_the_package_holds_all_that_it_names(bank):
    write_theory(bank, "1. | a | b |\n   |---|---|\n   | c | $d$ |\n2.", "| a |\n|---|")
    with zipfile.ZipFile(exported(bank, "docx").file) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    trees = {name: ElementTree.fromstring(data) for name, data in parts.items() if name.endswith((".xml", ".rels"))}
    links = {element.get("Id"): element.get("Target") for element in trees["word/_rels/document.xml.rels"]}
    document = parts["word/document.xml"].decode()
    assert set(re.findall(r'r:(?:id|embed)="(.*?)"', document)) <= set(links)
    assert {posixpath.join("word", target) for target in links.values()} <= set(parts)
    styles = set(re.findall(r'styleId="(.*?)"', parts["word/styles.xml"].decode()))
    assert set(re.findall(r'pStyle w:val="(.*?)"', document)) <= styles
    # Word refuses a file in which a cell does not end in a paragraph.
    assert all(cell[-1].tag.endswith("}p") for cell in trees["word/document.xml"].iterfind(".//{*}tc"))


def test_without_answers_none_is_in_the_file(bank):
    assert "parallel forces" in word_text(exported(bank, "docx").file)
    text = word_text(exported(bank, "docx", answers=False).file)
    assert "Define a couple" in text
    assert not re.search("Ans|Accept|parallel", text)


def test_text_stays_text(bank):
    file = exported(write_theory(bank, HOSTILE, "यंत्र"), "docx", title=HOSTILE).file
    assert (word_text(file).count(HOSTILE), word_text(file, "header-default")) == (2, HOSTILE)
    assert "यंत्र" in word_text(file)


def test_unreadable_maths_names_its_question(bank):
    assert "extra.yaml" in faults_of(exported, write_theory(bank, "$a^b^c$"), "docx")[0]


def test_libreoffice_draws_every_equation_and_fills_in_the_contents(bank, maths, tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [need_program("soffice", "libreoffice"), profile, "--headless", "--convert-to", "pdf"]
    subprocess.run([*command, exported(bank, "docx").file], capture_output=True, timeout=180, check=True)
    pages = pdf_pages(tmp_path / "bank.pdf")
    start = next(number for number, page in enumerate(pages, 1) if "extra · " in page)
    assert re.search(rf"Extra\.+ ?{start} ", pages[0])
    assert "9.81" in " ".join(pages)
    # These are what LibreOffice prints for an equation that it cannot read, and for an empty argument.
    assert not re.search("[¿❑]", " ".join(pages))
