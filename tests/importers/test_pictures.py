import base64
import io

import pytest
from PIL import Image

from tests.importers.banks import (
    answer,
    attached,
    essay,
    field,
    outcomes_of,
    picture,
    question,
    quiz,
    refusal,
    taken,
)

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="20mm" viewBox="0 0 40 20">%s</svg>'


def colours(data):
    return {colour for _, colour in Image.open(io.BytesIO(data)).convert("RGB").getcolors(10**6)}


def test_a_picture_becomes_a_figure_at_its_size_on_the_screen():
    text = '<p>Name it.</p><p><img src="@@PLUGINFILE@@/my%20cam.png?time=1" width="192"></p>'
    imported = taken(quiz(essay(text, files=attached("my cam.png", picture()))))
    assert imported.keys["figure"] == {"file": "sample-question.png", "width": "51 mm"}
    assert colours(imported.figures["sample-question.png"]) == {(255, 0, 0)}
    assert imported.text.startswith("Name it. Refer Fig. No. 1.")


@pytest.mark.parametrize(("kind", "suffix"), [("GIF", "png"), ("BMP", "png"), ("WEBP", "png"), ("JPEG", "jpg")])
def test_a_picture_is_known_by_its_content(kind, suffix):
    address = "data:image/png;base64," + base64.b64encode(picture(kind=kind)).decode()
    imported = taken(quiz(essay(f'In <img src="{address}"> find x.')))
    assert list(imported.figures) == [f"sample-question.{suffix}"]
    assert imported.text.startswith("In Fig. No. 1 find x.")


def test_the_picture_of_an_old_export():
    old = f"<image>pics/a.png</image><image_base64>{base64.b64encode(picture()).decode()}</image_base64>"
    assert len(taken(quiz(question("essay", "Name it.", old))).figures) == 1


def test_braces_in_a_drawing_are_not_filled_in():
    imported = taken(quiz(essay("Read it." + SVG % '<text y="9">{{ x }}</text>')))
    assert b"{{ x }}" in imported.variant.picture(imported.variant.question.figure, imported.variant.givens).data


def test_pictures_as_options_are_labelled_in_one_figure_and_keep_their_order():
    options = [
        answer('<img src="@@PLUGINFILE@@/a.png">', credit, inside=attached("a.png", picture(colour)))
        for colour, credit in (("red", 0), ("blue", 100))
    ]
    imported = taken(quiz(question("multichoice", "Which is blue?", *options, "<shuffleanswers>1</shuffleanswers>")))
    assert (imported.options, imported.right, imported.keys["options"]["place"]) == (
        ["Picture 1", "Picture 2"],
        "Picture 2",
        2,
    )
    joined = Image.open(io.BytesIO(*imported.figures.values()))
    assert [joined.getpixel((joined.width * quarter // 4, 20)) for quarter in (1, 3)] == [(255, 0, 0), (0, 0, 255)]


def test_a_picture_in_the_answer_stays_out_of_the_paper():
    model = field(
        "graderinfo", '<p>So:</p><img src="@@PLUGINFILE@@/a.png"><p>Done.</p>', inside=attached("a.png", picture())
    )
    imported = taken(quiz(question("essay", "Sketch it.", model)))
    assert (imported.text, imported.key) == ("Sketch it.", "So:\n[Figure]\nDone.")


@pytest.mark.parametrize(
    ("text", "files", "cause"),
    [
        ('<img src="https://example.org/a.png">', "", "on the web"),
        ('<img src="@@PLUGINFILE@@/a.png">', "", "neither in the file nor"),
        ('<img src="@@PLUGINFILE@@/a.png">', attached("a.png", b"not a picture"), "not a readable"),
        ('<img src="@@PLUGINFILE@@/a.png">', attached("a.png", picture()[:60]), "not a readable"),
        (SVG % "<script>x</script>", "", "<script>"),
    ],
    ids=["web", "missing", "junk", "cut", "script"],
)
def test_a_question_is_not_taken_without_its_picture(text, files, cause):
    assert cause in refusal(quiz(essay(f"Name it. {text}", files=files)))


def test_only_pictures_in_the_sources_folder_are_read(tmp_path):
    (tmp_path / "bank").mkdir()
    for path in (tmp_path / "outside.png", tmp_path / "bank" / "inside.png"):
        path.write_bytes(picture())
    names = ("inside.png", "../outside.png", "..%2Foutside.png", tmp_path / "outside.png")
    (source := tmp_path / "bank" / "b.xml").write_text(
        quiz(*(essay(f'A <img src="{name}">') for name in names)), "utf-8"
    )
    inside, *outside = outcomes_of(source)
    assert len(inside.figures) == 1
    assert all("neither in the file nor" in imported.message for imported in outside)
