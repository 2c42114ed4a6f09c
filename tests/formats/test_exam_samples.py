"""Files of format 1 must keep opening. Never regenerate the samples: a new format gets new ones."""

import json
import shutil
from pathlib import Path

import pytest

import stepmark
from stepmark.records.manifest import read_manifest
from stepmark.report.profile import paper_profile
from tests.support import faults_of

SAMPLE = Path(__file__).with_name("exam-format-1")


@pytest.fixture
def manifest(tmp_path):
    shutil.copytree(SAMPLE, tmp_path, dirs_exist_ok=True)
    return tmp_path / "issued" / "manifest.json"


def issued(path):
    """Who had what. Accepted ranges are left out, since a later version may judge them better."""
    return [
        (
            student.id,
            student.code,
            q.number,
            q.id,
            q.given,
            {name: answer["value"] for name, answer in q.answers.items()},
        )
        for student in read_manifest(path).students
        for q in student.questions
    ]


def only(record, *keys):
    return {key: record[key] for key in keys if key in record}


def test_the_sample_is_rebuilt_as_it_was_issued(manifest):
    report = stepmark.build_exam(manifest.parents[1] / "exam.yaml", output=manifest.parent, tex_only=True)
    assert (report.students, report.spares, report.replaced) == (2, 1, ())
    assert issued(manifest) == issued(SAMPLE / "issued" / "manifest.json")
    assert paper_profile(read_manifest(manifest))["total"]["offered"] == {"R": 7, "U": 0, "A": 10, "total": 17}


def test_the_fields_that_every_manifest_has_are_enough(manifest):
    data = only(json.loads(manifest.read_text("utf-8")), "format", "seed", "exam", "sources", "students", "files")
    data["exam"] = only(data["exam"], "subject", "code", "session", "marks", "sections")
    questions = data["students"][0]["questions"]
    questions = [only(question, "number", "id", "marks", "given", "answers", "order") for question in questions]
    data["students"] = [only(data["students"][0], "id", "name", "code", "file") | {"questions": questions}]
    manifest.write_text(json.dumps(data), "utf-8")
    before, folder = issued(manifest), manifest.parents[1]
    stepmark.build_exam(folder / "exam.yaml", roster=folder / "class.csv", output=manifest.parent, tex_only=True)
    assert issued(manifest)[: len(before)] == before


def test_a_newer_format_is_named_as_such(manifest):
    manifest.write_text(manifest.read_text("utf-8").replace('"format": 1', '"format": 2'), "utf-8")
    assert "comes from a newer Stepmark" in faults_of(read_manifest, manifest)[0]
