import re

import pypdfium2

from tests.exporters.small_bank import as_data, exported, write_theory
from tests.support import faults_of, pdf_pages, write


def test_contents_and_bookmarks_lead_to_the_chapters(bank):
    report = exported(bank, "pdf", variants=12)
    pages = pdf_pages(report.file)
    start = next(number for number, page in enumerate(pages, 1) if "Define a couple" in page)
    assert start > 1
    assert re.search(rf"3 Moments[ .]+2 questions {start} ", pages[0])
    with pypdfium2.PdfDocument(report.file.read_bytes()) as document:
        marks = {mark.get_title(): mark.get_dest().get_index() + 1 for mark in document.get_toc()}
    assert (list(marks), marks["Moments"]) == (["Areas", "Forces", "Moments"], start)
    assert report.losses == ()
    assert re.findall(r"Variant (\d+) A force", " ".join(pages)) == [str(number) for number in range(1, 13)]
    moments = re.findall(r"force of (\d+) N acts at an arm of (\d) m.*?Moment.*?= (\d+) ?N", " ".join(pages))
    assert [int(force) * int(arm) == int(moment) for force, arm, moment in moments] == [True] * 12


def test_without_answers_it_has_the_same_edition_and_no_answer(bank):
    text = " ".join(pdf_pages(exported(bank, "pdf", answers=False).file))
    assert f"Edition {as_data(bank)[0]['edition']}" in text
    assert "Define a couple" in text
    assert not re.search("Ans|Accept|parallel", text)


def test_headings_stay_text_in_any_script(bank):
    title = r"50% \input{x} & #1"
    question = write(bank / "q.yaml", "{topic: यंत्र_#, marks: 1, text: Why, answer: {passage: So, marks: 1}}")
    report = exported(question, "pdf", title=title)
    assert title in pdf_pages(report.file)[0]
    with pypdfium2.PdfDocument(report.file.read_bytes()) as document:
        assert [mark.get_title() for mark in document.get_toc()] == ["यंत्र_#"]
        assert document.get_metadata_value("Title") == title


def test_what_does_not_fit_or_cannot_be_set_names_its_question(bank):
    wide = write_theory(bank, "$$" + " + ".join(["abc"] * 40) + "$$")
    assert [loss.question for loss in exported(wide, "pdf").losses] == ["extra"]
    assert "extra.yaml" in faults_of(exported, write_theory(bank, "$a^b^c$"), "pdf")[0]
