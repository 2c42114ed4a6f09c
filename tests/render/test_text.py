"""Users' text in the printed PDF."""

import pypdfium2
import pytest

from stepmark.core.errors import BadInput
from stepmark.render.textext import text_tex
from tests.support import pdf_pages, run, write

SPECIALS = r"a&b 5% $ #1 x_y {z} ~ ^ \ <<c>> -- [d]"


def built(tmp_path, text, name="One"):
    write(tmp_path / "questions" / "q.yaml", f"marks: 1\nanswer: Yes.\ntext: |\n  {text}")
    write(tmp_path / "exam.yaml", f"subject: '{SPECIALS[:20]}'\nsections: [{{marks: 1, questions: q}}]")
    write(tmp_path / "class.csv", f"Roll No,Name\n1,{name}")
    result = run("build", tmp_path / "exam.yaml", "--roster", tmp_path / "class.csv", "-o", tmp_path / "out")
    return result, tmp_path / "out"


def test_tex_specials_print_as_themselves(tmp_path):
    result, out = built(tmp_path, f"Is {SPECIALS} fine?", name=SPECIALS)
    assert (result.exit_code, result.stderr) == (0, "")
    paper, key = (pdf_pages(out / kind / "1.pdf")[0] for kind in ("papers", "answers"))
    assert f"Name: {SPECIALS}" in paper
    assert f"Is {SPECIALS} fine?" in paper
    assert f"Subject Name: {SPECIALS[:20]}" in key


def test_text_pasted_from_word(tmp_path):
    _, out = built(tmp_path, "“Lap” – it’s 2 × 160°, ½ of café; μ in m²")
    text = pdf_pages(out / "papers" / "1.pdf")[0].replace("µ", "μ").replace(" ", "")
    assert "“Lap”–it’s2×160°,½ofcafé;μinm2" in text


def ink(path):
    with pypdfium2.PdfDocument(path.read_bytes()) as document:
        return sum(document[0].render(grayscale=True).to_pil().histogram()[:128])


def test_marathi_prints(tmp_path):
    (marathi, out), (_, blank) = built(tmp_path / "a", "पट्टा x", "विद्यार्थी"), built(tmp_path / "b", "x", "")
    assert (marathi.exit_code, marathi.stderr) == (0, "")
    assert ink(out / "papers" / "1.pdf") > ink(blank / "papers" / "1.pdf") + 100


def test_marathi_is_shaped():
    def width(word):
        return float(text_tex(word).split("{")[1].rstrip("}"))

    # The conjunct क्ष is one letter, narrower than its parts side by side.
    assert width("क्ष") < 0.75 * (width("क") + width("ष"))


@pytest.mark.parametrize("text", ["漢", "🙂", "\x1b", "שלום"])
def test_an_unprintable_character_is_named(text):
    with pytest.raises(BadInput, match=f"U\\+{ord(text[0]):04X}"):
        text_tex(text)


def test_an_unprintable_name_is_reported_at_its_row(tmp_path):
    result, out = built(tmp_path, "Why?", name="One 漢")
    assert result.exit_code == 1
    assert "class.csv:2: the character '漢' (U+6F22" in result.stderr
    assert not out.exists()
