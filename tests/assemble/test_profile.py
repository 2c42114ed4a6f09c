import shutil

import stepmark
from stepmark.records.manifest import read_manifest
from stepmark.report.profile import paper_profile, profile_pdf
from tests.assemble.banks import add, course, own_bank_only  # noqa: F401
from tests.support import pdf_pages, write

SECTIONS = "sections: [{attempt: 1, marks: 2, questions: [a, d]}, {attempt: 1, marks: 8, questions: [b, c]}]"


def built(folder, text):
    add(folder, "a", "t1", 2, "R")
    add(folder, "b", "t1", 8, numerical=True)
    add(folder, "c", "t2", 8, "U")
    add(folder, "d", "odd & end", 2, "U")
    stepmark.build_exam(write(folder / "exam.yaml", text), sets=1, tex_only=True)
    # The profile needs the manifest alone.
    shutil.rmtree(folder / "questions")
    shutil.rmtree(folder / "courses", ignore_errors=True)
    (folder / "profile.pdf").write_bytes(profile_pdf(folder / "output"))
    return paper_profile(read_manifest(folder / "output" / "manifest.json")), " ".join(
        pdf_pages(folder / "profile.pdf")
    )


def test_the_paper_stands_beside_the_table(tmp_path):
    course(tmp_path, "{R: 2, A: 4}", "{U: 4}")
    profile, text = built(tmp_path, f"course: c\nnumerical: 50%\n{SECTIONS}")
    first, second, outside = profile["units"]
    assert first["table"] == {"R": 2, "U": 0, "A": 4, "total": 6}
    assert first["target"] == {"R": 4, "U": 0, "A": 8, "total": 12}
    assert first["offered"] == {"R": 2, "U": 0, "A": 8, "total": 10}
    assert (second["offered"]["U"], outside["unit"], outside["offered"]["total"]) == (8, 0, 2)
    assert profile["numerical"] == {"marks": 8, "share": 0.4, "target": 0.5}
    assert "Part 1 CO1 2 0 4 6 4 0 8 12 2 0 8 10" in text
    assert "2a b t1 numerical 1 CO1 A 8" in text and "odd & end" in text
    assert "Table, scaled" in text


def test_an_exam_without_a_course_has_a_profile_too(tmp_path):
    profile, text = built(tmp_path, SECTIONS)
    assert profile["total"] == {"table": None, "target": None, "offered": {"R": 2, "U": 10, "A": 8, "total": 20}}
    assert "All topics 2 10 8 20" in text and "Specification table" not in text
