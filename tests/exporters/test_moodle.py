import base64
import html
import io
import re
from xml.etree import ElementTree

import pytest
from PIL import Image

from stepmark.exporters import moodle
from tests.exporters.lms import samples
from tests.exporters.lms.samples import bundle, html_tree, words
from tests.support import faults_of, run, write

_GAP = re.compile(r"\{([0-9]*):([A-Z_]+):(.*?)(?<!\\)\}")


def exported(*questions, **options):
    written = moodle.write(bundle(*questions, **options))
    return list(ElementTree.fromstring(written.data)), [(loss.question, loss.what) for loss in written.losses]


def text(question, field="questiontext"):
    return question.findtext(f"{field}/text")


def unquoted(piece):
    """What Moodle makes of an option or feedback in a gap, as a browser shows it."""
    return words(html.unescape(piece).replace(r"\}", "}").replace(r"\#", "#"))


def test_a_problem_is_a_cloze_whose_half_marks_are_doubled():
    (_, cloze), losses = exported(samples.BELT)
    assert cloze.get("type") == "cloze"
    gaps = _GAP.findall(text(cloze))
    assert [(weight, kind, answers.partition(":")[0]) for weight, kind, answers in gaps] == [
        ("2", "NUMERICAL", "=6.283"),
        ("3", "NUMERICAL", "=1244"),
        ("3", "NUMERICAL", "=7.891"),
    ]
    assert re.fullmatch(r"=7\.891:0\.\d+~%0%15\.79:0\.16#.*took the diameter for the radius\.", gaps[2][2])
    assert losses == [("belt", "gaps carry whole marks only, so it is out of 8. In the quiz, set its mark to 4")]
    assert not re.search("6.283|1244|7.891", _GAP.sub("", text(cloze)))
    assert r"Answer: \(P = 7.891\ \mathrm{kW}\)" in words(text(cloze, "generalfeedback"))
    assert [tag.text for tag in cloze.iterfind("tags/tag/text")] == ["Machines", "belts", "apply"]


def test_variants_have_a_category_of_their_own():
    questions, losses = exported(samples.THEORY, samples.SQUARE, samples.CHOICE, title="A/B", group="<Shapes>/")
    assert [text(question, "category") or text(question, "name") for question in questions] == [
        "top/A//B/‹Shapes›",
        "slip",
        "top/A//B/‹Shapes›/square",
        *(f"square, variant {number}" for number in (1, 2, 3)),
        "top/A//B/‹Shapes›",
        "pair",
    ]
    for question in questions[3:6]:
        side = int(re.search(r"sides of (\d)", text(question))[1])
        assert _GAP.findall(text(question)) == [
            ("1", "NUMERICAL", f"={4 * side}:0"),
            ("1", "NUMERICAL", f"={side**2}:0"),
        ]
    assert losses == []


def test_theory_is_an_essay_with_its_marking_points():
    (_, essay), _ = exported(samples.THEORY)
    assert (essay.get("type"), essay.findtext("defaultgrade")) == ("essay", "2")
    assert "3. Keep off oil. 1 M each, any two" in words(text(essay, "graderinfo"))
    assert "oil" not in text(essay)


def test_multiple_choice():
    (_, worded, numbers), _ = exported(samples.CHOICE, samples.NUMBER_CHOICE)
    assert (worded.findtext("defaultgrade"), worded.findtext("shuffleanswers")) == ("1.5", "true")
    grades = {answer.findtext("text"): answer.get("fraction") for answer in worded.iterfind("answer")}
    assert grades == {"screw pair": "100", "sliding pair": "0", "turning pair": "0"}
    feedback = {words(answer.findtext("text")): text(answer, "feedback") for answer in numbers.iterfind("answer")}
    assert "found the perimeter" in feedback["12 m²"]
    assert feedback["9 m²"] == ""


def test_each_field_carries_the_figures_that_it_shows():
    (_, essay), _ = exported(samples.sketched())
    names = []
    for field in ("questiontext", "generalfeedback", "graderinfo"):
        (file,), (image,) = essay.findall(f"{field}/file"), html_tree(text(essay, field)).findall(".//img")
        assert image.get("src") == "@@PLUGINFILE@@/" + file.get("name")
        picture = Image.open(io.BytesIO(base64.b64decode(file.text)))
        assert picture.width == pytest.approx(2 * int(image.get("width")), abs=2)
        assert picture.convert("L").getextrema() == (0, 255)
        names.append(file.get("name"))
    assert names[0] != names[1] == names[2]
    assert (essay.findtext("responserequired"), essay.findtext("attachments")) == ("0", "3")


def test_text_stays_text_inside_and_outside_gaps():
    (_, cloze, choice), _ = exported(samples.ODD_PROBLEM, samples.ODD_CHOICE)
    (_, _, number), (_, kind, options) = _GAP.findall(text(cloze))
    outside = _GAP.sub("", text(cloze))
    assert "{#" not in outside
    assert words(outside).startswith(samples.ODD + r" 3 \(x^{1:NM:=2}\)")
    assert unquoted(re.split(r"(?<!\\)#", number)[1]).endswith(samples.ODD + ".")
    wrong, right = options.split("~")
    assert (kind, wrong[:3], unquoted(wrong[3:]), unquoted(right)) == ("MULTICHOICE", "%0%", samples.ODD, "=no &")
    assert not re.search(r"(?<!\\)#", options)
    assert [words(answer.findtext("text")) for answer in choice.iterfind("answer")] == ["right", samples.ODD]
    assert choice.findtext("shuffleanswers") == "false"


def test_without_answers_there_is_no_solution():
    (_, essay, cloze), _ = exported(samples.THEORY, samples.BELT, with_answers=False)
    assert [text(essay, "graderinfo"), text(essay, "generalfeedback"), text(cloze, "generalfeedback")] == ["", "", ""]


def test_a_file_too_large_for_some_sites_is_pointed_out(monkeypatch):
    monkeypatch.setattr(moodle, "_LARGE", 100)
    _, ((question, what),) = exported(samples.THEORY)
    assert question == ""
    assert "one topic at a time" in what


def test_a_character_that_xml_cannot_hold_is_traced_to_its_question():
    (fault,) = faults_of(moodle.write, bundle('marks: 1\ntext: "a\\u0001b"\nanswer: {passage: c}'))
    assert fault.startswith("q.yaml")
    assert "U+0001" in fault


@pytest.mark.parametrize(
    ("name", "file"), [("moodle", "q.xml"), ("gift", "q.txt"), ("qti12", "q.zip"), ("qti21", "q.zip")]
)
def test_the_command_writes_the_same_bytes_for_the_same_seed(tmp_path, name, file):
    source, written = write(tmp_path / "square.yaml", samples.SQUARE), []
    for _ in range(2):
        result = run("export", source, "--format", name, "-o", tmp_path / file, "--variants", 2, "--seed", 1)
        assert result.exit_code == 0, result.output
        written.append((tmp_path / file).read_bytes())
    assert written[0] == written[1]
