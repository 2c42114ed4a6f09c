import json
import os
import re
import subprocess
from html import unescape
from html.parser import HTMLParser

from tests.exporters.small_bank import HOSTILE, exported, write_theory
from tests.support import faults_of, need_program, write

# Works the form as a reader would, and leaves what was then showing in the title.
READER = """<script>
const fields = document.forms[0].elements;
const set = (name, value) => {
  fields[name][typeof value == "string" ? "value" : "checked"] = value;
  fields[name].dispatchEvent(new Event("input", {bubbles: true}));
  const cards = [...document.querySelectorAll("article")];
  return cards.filter((card) => card.checkVisibility()).map((card) => card.id.slice(2));
};
const seen = [set("words", "FORCE  arm"), set("words", "parallel"), set("deep", true), set("words", ""),
  set("marks", "2"), set("kind", "theory"), fields.found.value];
set("answers", true);
document.title = JSON.stringify([...seen, document.querySelectorAll("details:not([open])").length]);
</script>"""


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.elements, self.text = [], ""
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def values(self, name):
        return [attributes[name] for _, attributes in self.elements if name in attributes]


def test_the_page_needs_nothing_outside_itself(bank):
    page = Page(exported(bank, "html", variants=2).file)
    assert [source.partition(";")[0] for source in page.values("src")] == ["data:image/svg+xml"] * 2
    assert {link.removeprefix("#") for link in page.values("href")} <= set(page.values("id"))
    assert {"msqrt", "details"} <= {tag for tag, _ in page.elements}
    assert "Two equal, opposite and parallel forces." in page.text


def test_without_answers_none_is_in_the_file(bank):
    source = exported(bank, "html", answers=False).file.read_text("utf-8")
    assert not re.search("<details|parallel|Accept a sketch|<msqrt", source)


def test_text_stays_text(bank):
    page = Page(exported(write_theory(bank, HOSTILE, HOSTILE), "html", title=HOSTILE).file)
    assert page.text.count(HOSTILE) == 4
    assert [tag for tag, _ in page.elements if tag in ("b", "script")] == ["script"]


def test_unreadable_maths_names_its_question(bank):
    assert "extra.yaml" in faults_of(exported, write_theory(bank, "$a^b^c$"), "html")[0]


def test_a_style_sheet_of_the_users_own(bank):
    write(bank.parent / "templates/html/bank.css", "body { color: teal }")
    assert "color: teal" in exported(bank, "html").file.read_text("utf-8")


def test_search_and_filters_in_a_browser(bank, tmp_path):
    browser = need_program("chromium", "chromium-browser", "google-chrome")
    page = exported(bank, "html").file
    page.write_text(page.read_text("utf-8").replace("</body>", f"{READER}</body>"), "utf-8")
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update"
    flags += " disable-sync dump-dom" + " no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [browser, *(f"--{flag}" for flag in flags.split()), f"--user-data-dir={tmp_path / 'profile'}"]
    shown = subprocess.run([*command, page.as_uri()], capture_output=True, timeout=120, check=True).stdout.decode()
    assert json.loads(unescape(re.search("<title>(.*)</title>", shown)[1])) == [
        ["lever"],
        [],
        ["couple"],
        ["square", "unit-of-force", "couple", "lever"],
        ["square", "couple"],
        ["couple"],
        "1 of 4 shown",
        0,
    ]


def test_questions_are_numbered_by_their_unit(bank):
    units = "[{title: Absent, topics: [optics]}, {title: Loads, topics: [moments]}]"
    write(bank.parent / "courses/101.yaml", f"subject: Statics\nunits: {units}")
    source = exported(bank, "html", course="101").file.read_text("utf-8")
    assert re.findall(r"<h2>(.*)</h2>", source) == ["Unit 2: Loads"]
    assert re.findall(r">(\d\.\d)</a>", source) == ["2.1", "2.2"]
