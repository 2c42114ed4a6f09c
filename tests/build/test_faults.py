"""Kills, locked files, a full disk and two builds at once leave the issued files whole."""

import errno
import itertools
import os
import subprocess
import sys
from pathlib import Path

import pytest

from stepmark.records import folder as folders
from stepmark.records.folder import output_folder
from stepmark.records.manifest import read_manifest
from tests.support import faults_of, run, write

OLD = {"manifest.json": "old", "papers/1.pdf": "old", "papers/2.pdf": "old", "marks.xlsx": "the user's"}
NEW = {"manifest.json": "new", "papers/1.pdf": "new", "answers/3.pdf": "new", "marks.xlsx": "the user's"}
# Dies with no chance to tidy up, just before its nth change to the disk.
DYING_COMMIT = """
import os, sys
from pathlib import Path
from stepmark.records.folder import output_folder

left = int(sys.argv[2])

def die(event, arguments):
    global left
    if event in ("os.rename", "os.link", "os.remove") and (left := left - 1) < 0:
        os._exit(9)

with output_folder(Path(sys.argv[1])) as folder:
    for name in ("manifest.json", "papers/1.pdf", "answers/3.pdf"):
        (folder.staged / name).parent.mkdir(exist_ok=True)
        (folder.staged / name).write_text("new")
    sys.addaudithook(die)
    folder.commit(["papers/1.pdf", "papers/2.pdf"], ["papers/2.pdf"])
    os._exit(0)
"""


def contents(root):
    files = {path.relative_to(root).as_posix(): path for path in root.rglob("*") if path.is_file()}
    return {name: path.read_text("utf-8") for name, path in files.items() if not name.startswith(".")}


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("this user may not make links")


@pytest.fixture
def build(tmp_path):
    write(tmp_path / "questions" / "q.yaml", "marks: 1\ntext: Why?\nanswer: Because.")
    exam = write(tmp_path / "exam.yaml", "subject: Statics\nsections: [{marks: 1, questions: q}]")

    def build(seed):
        return run("build", exam, "--sets", 2, "--tex-only", "--force", "--seed", seed, "-o", tmp_path / "out")

    assert build(1).exit_code == 0
    return build


def sources(root):
    return {path: path.read_bytes() for path in (*root.glob("[ap]*/*.tex"), root / "manifest.json")}


def test_a_kill_at_every_point_of_the_commit(tmp_path):
    for point in itertools.count():
        root = tmp_path / str(point)
        for name, text in OLD.items():
            write(root / name, text)
        code = subprocess.run([sys.executable, "-c", DYING_COMMIT, root, str(point)], check=False).returncode
        assert contents(root).items() <= {*OLD.items(), *NEW.items()}
        assert (root / "manifest.json").exists()
        with output_folder(root):
            assert contents(root) == {9: OLD, 0: NEW}[code]
        if not code:
            break
    assert point >= 9


def test_reading_the_manifest_undoes_half_a_commit(build, tmp_path):
    out = tmp_path / "out"
    before = sources(out)
    write(out / ".stepmark/old/papers/A.tex", "")
    (out / "papers/A.tex").replace(out / ".stepmark/old/papers/A.tex")
    write(out / "papers/A.tex", "another seed's paper")
    write(out / ".stepmark/journal.json", '{"restore": ["papers/A.tex"], "remove": []}')
    assert read_manifest(out / "manifest.json").seed == "1"
    assert sources(out) == before


@pytest.mark.parametrize(("number", "advice"), [(errno.EACCES, "if a viewer"), (errno.ENOSPC, "free space")])
def test_a_file_that_cannot_be_replaced(build, tmp_path, monkeypatch, number, advice):
    before, replace = sources(tmp_path / "out"), Path.replace

    def refusing(source, target):
        if target == tmp_path / "out/papers/B.tex":
            raise OSError(number, os.strerror(number), str(source), None, str(target))
        return replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", refusing)
        patch.setattr(folders, "_RETRY_SECONDS", (0,))
        result = build(2)
    assert result.exit_code == 1
    assert "B.tex: cannot be written" in result.stderr
    assert advice in result.stderr
    assert sources(tmp_path / "out") == before
    assert build(2).exit_code == 0
    assert sources(tmp_path / "out") != before


def test_a_file_that_is_held_for_a_moment_is_waited_for(build, monkeypatch):
    refusals, replace = [PermissionError(errno.EACCES, "in use")], Path.replace

    def busy(source, target):
        if refusals and Path(target).name == "B.tex":
            raise refusals.pop()
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", busy)
    assert (build(2).exit_code, refusals) == (0, [])


def test_a_second_build_is_turned_away(build, tmp_path):
    with output_folder(tmp_path / "out") as first:
        write(first.staged / "half-made.pdf", "x")
        assert "another build is writing" in build(2).stderr
        assert first.staged_files() == ["half-made.pdf"]
    assert build(2).exit_code == 0


@pytest.mark.parametrize("journal", ["", "[]", '{"restore": 1}'])
def test_a_damaged_journal_is_explained(tmp_path, journal):
    write(tmp_path / ".stepmark/journal.json", journal)
    assert "an interrupted build is damaged" in faults_of(folders.recover, tmp_path)[0]


def test_links_in_the_folder_do_not_lead_a_build_out_of_it(build, tmp_path):
    out, private = tmp_path / "out", write(tmp_path / "private/A.tex", "mine")
    (out / "papers").rename(tmp_path / "moved")
    link(out / "papers", private.parent)
    assert "a link leads" in build(2).stderr
    write(out / ".stepmark/journal.json", '{"restore": ["A.tex"], "remove": ["../private/A.tex"]}')
    link(out / ".stepmark/old", private.parent)
    folders.recover(out)
    assert contents(private.parent) == {"A.tex": "mine"}
