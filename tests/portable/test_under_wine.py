"""The portable zip as a lecturer uses it, under Wine. `.ci/windows` runs these."""

import json
import os
import re
import shutil
import subprocess
import time
import urllib.error
import urllib.parse
import urllib.request
from pathlib import Path

import pytest

from tests.support import page_pictures, pdf_pages, run, write

pytestmark = pytest.mark.wine
AWKWARD = "परीक्षा, {2026} (José & Co) 100%"
CLASS = "Roll No,Name\n101,First Student\n102,Élève Deux\n103,तिसरा विद्यार्थी\n"


@pytest.fixture(scope="module")
def drive():
    """A new folder on drive C. The user's temporary folder is in it, and has an awkward name."""
    folder = Path(os.environ["WINEPREFIX"], "drive_c", "trial")
    shutil.rmtree(folder, ignore_errors=True)
    (temporary := folder / AWKWARD / "temporary").mkdir(parents=True)
    set_temporary_folder(on_windows(temporary), folder)
    yield folder
    set_temporary_folder(r"C:\windows\temp", folder)


def set_temporary_folder(value, folder):
    for name in ("TEMP", "TMP"):
        start("reg", "add", r"HKCU\Environment", "/f", "/v", name, "/d", value, folder=folder).communicate()


def on_windows(path):
    return "C:\\" + str(path.relative_to(Path(os.environ["WINEPREFIX"], "drive_c"))).replace("/", "\\")


def unzipped(folder):
    return shutil.copytree(os.environ["STEPMARK_UNZIPPED"], folder, copy_function=os.link)


@pytest.fixture(scope="module")
def program(drive):
    return unzipped(drive / "Stepmark für Ingenieure")


def start(*command, folder):
    """Start a Windows program, whose cache goes into `folder` too."""
    folder.mkdir(parents=True, exist_ok=True)
    environment = os.environ | {"STEPMARK_CACHE": on_windows(folder / "cache")}
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    command = [os.environ["STEPMARK_WINE"], *map(str, command)]
    return subprocess.Popen(command, cwd=folder, env=environment, encoding="utf-8", errors="replace", **streams)


def stepmark(program, folder, *arguments, status=0):
    process = start(on_windows(program / "program/python/python.exe"), "-m", "stepmark", *arguments, folder=folder)
    output = process.communicate()[0]
    assert process.returncode == status, output
    return output


def test_the_temporary_folder_is_the_awkward_one(program, drive):
    script = "import tempfile; print(ascii(tempfile.gettempdir()))"
    process = start(on_windows(program / "program/python/python.exe"), "-c", script, folder=drive)
    assert ascii(AWKWARD)[1:-1] in process.communicate()[0]


def test_the_demo(program, drive):
    process = start("cmd", "/c", "call", on_windows(program / "program/stepmark.bat"), "demo", folder=drive / "demo")
    output = process.communicate()[0]
    assert process.returncode == 0, output
    assert len(list((drive / "demo/output/answers").glob("*.pdf"))) == 6


@pytest.mark.parametrize("exam", ["tom-313313", "applied-maths-312301-test-1"])
def test_a_class_gets_the_same_pages_as_on_linux(program, drive, tmp_path, exam):
    folder = drive / AWKWARD / exam
    roster = write(folder / "वर्ग, अ.csv", CLASS)
    stepmark(program, folder, "build", exam, "--roster", roster.name, "--seed", 7, "--docx")
    assert run("build", exam, "--roster", roster, "--seed", 7, "-o", tmp_path).exit_code == 0
    ours, theirs = (json.loads((root / "manifest.json").read_text("utf-8")) for root in (folder / "output", tmp_path))
    assert ours["students"] == theirs["students"]
    for name in ("print/papers.pdf", "print/answers.pdf", "print/examiner.pdf", "answer-sheet.pdf"):
        assert page_pictures(folder / "output" / name) == page_pictures(tmp_path / name), name

    write(roster, CLASS + "104,Late Student\n")
    stepmark(program, folder, "build", exam, "--roster", roster.name)
    assert "Late Student" in pdf_pages(folder / "output/papers/104.pdf")[0]
    stepmark(program, folder, "export", "--topic", "bearings", "--marks", 2, "-o", "प्रश्न, {1}.pdf")
    assert "bearing" in " ".join(pdf_pages(folder / "प्रश्न, {1}.pdf"))


@pytest.mark.parametrize("name", ["Tools, new", "{Stepmark}", AWKWARD])
def test_it_prints_from_a_folder_of_any_name(drive, name):
    folder = drive / "names" / name
    write(folder / "exam.yaml", "sections: [{marks: 4, questions: [belt-power, simply-supported-beam]}]")
    write(folder / "class.csv", CLASS)
    stepmark(unzipped(folder / "Stepmark"), folder, "build", "exam.yaml", "--roster", "class.csv")
    assert "Belt speed" in " ".join(pdf_pages(folder / "output/answers/103.pdf"))


def test_sympy_is_stopped(program, drive):
    question = """
        marks: 2
        text: Integrate.
        symbols: [x]
        steps:
          - {eq: "I = 2*integrate(sin(x)^7*exp(x^3)*atan(x)^5/sqrt(1 + x^7 + cos(x)^3), x) + 1", marks: 2}
        """
    write(drive / "slow/endless.yaml", question)
    assert "takes too long" in stepmark(program, drive / "slow", "solve", "endless.yaml", status=1)


def test_a_double_click_serves_the_work_in_documents(program, drive):
    users = Path(os.environ["WINEPREFIX"], "drive_c/users")
    for earlier in users.glob("*/Documents/Stepmark work"):
        shutil.rmtree(earlier)
    launcher = on_windows(program / "Start Stepmark.bat")
    server = start("cmd", "/c", "call", launcher, "--no-browser", "--port", 0, folder=drive / "anywhere")
    try:
        link = next(found[0] for line in server.stdout if (found := re.search(r"http://127\.0\.0\.1:\S+", line)))
        origin = link.partition("/?")[0]
        browser = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
        assert "Theory of Machines" in browser.open(link).read().decode()

        def post(address, **fields):
            request = urllib.request.Request(origin + address, urllib.parse.urlencode(fields).encode())
            request.add_header("Origin", origin)
            try:
                return browser.open(request)
            except urllib.error.HTTPError as refusal:
                pytest.fail(re.sub(r"(<[^>]*>|\s)+", " ", refusal.read().decode()))

        exam = urllib.parse.urlsplit(post("/paper/new", course="313313", pattern="msbte-k-class-test").url).query
        form = browser.open(f"{origin}/paper/class?{exam}").read().decode()
        post(f"/paper/class?{exam}", text=CLASS, version=re.search('name="version" value="(.*?)"', form)[1])
        for _ in range(150):
            if list(users.glob("*/Documents/Stepmark work/output/*/manifest.json")):
                break
            time.sleep(1)
        (paper,) = users.glob("*/Documents/Stepmark work/output/*/papers/101.pdf")
        assert "First Student" in pdf_pages(paper)[0]
    finally:
        start("taskkill", "/f", "/im", "python.exe", folder=drive).communicate()
        server.communicate()


def test_work_is_not_kept_inside_the_program(program, drive):
    launcher = on_windows(program / "Start Stepmark.bat")
    output = start("cmd", "/c", "call", launcher, on_windows(program / "licences"), folder=drive).communicate()[0]
    assert "inside Stepmark's own folder" in output
