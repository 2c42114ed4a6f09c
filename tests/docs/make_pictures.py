"""Makes docs/images from the guide's own examples: `python -m tests.docs.make_pictures [NAME ...]`."""

import contextlib
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import pypdfium2
from PIL import Image, ImageChops, ImageOps

import stepmark
from tests.docs.pages import DOCS, SEED, Reader
from tests.support import need_program, write

# Pixels to a point of the page: body text comes out about as large as the docs' own.
SCALE = 1.6


def page_of(path, start="", end="", scale=SCALE):
    """The first page that has the words `start`, cut from their line down to the line above `end` or the footer."""
    with pypdfium2.PdfDocument(path.read_bytes()) as document:
        page = next(page for page in document if not start or top_of(page, start) is not None)
        top = top_of(page, start) - 7 if start else 0
        bottom = (top_of(page, end) if end else None) or page.get_height() - 58
        picture = page.render(scale * 2).to_pil().convert("RGB")
    picture = picture.crop((0, round(top * scale * 2), picture.width, round((bottom - 7) * scale * 2)))
    return trimmed(picture.reduce(2))


def top_of(page, words):
    """How far down the page the words first stand, in points; None if they do not."""
    text = page.get_textpage()
    found = text.search(words, match_case=True).get_next()
    return page.get_height() - text.get_charbox(found[0])[3] if found else None


def trimmed(picture):
    ink = ImageChops.difference(picture, Image.new("RGB", picture.size, "white")).getbbox()
    return ImageOps.expand(picture.crop(ink), 12, "white")


def pdf(file, start="", end="", scale=SCALE):
    return lambda folder: page_of(folder / file, start, end, scale)


def key_to(question, folder):
    """The question and its answer, from the key of an exam that holds nothing else."""
    marks = stepmark.solve_question(question).marks
    sections = f"[{{marks: {marks}, questions: [{question}]}}]"
    exam = write(folder / "alone.yaml", f"subject: Sample\nexaminer_instructions: []\nsections: {sections}")
    stepmark.build_exam(exam, sets=1, output=folder / question, seed=SEED)
    return page_of(folder / question / "answers/A.pdf", "Marking")


def examiners_book(folder):
    """The book of an exam that holds one question, for the sample class."""
    exam = write(folder / "alone.yaml", "subject: Sample\nsections: [{marks: 4, questions: [shaft-torque]}]")
    stepmark.build_exam(exam, roster=folder / "roster.csv", output=folder / "alone", seed=SEED)
    return page_of(folder / "alone/print/examiner.pdf", "Attempt", scale=2.2)


def paper_and_key(folder):
    stepmark.build_exam("tom-313313", sets=1, output=folder / "demo", seed=SEED)
    with pypdfium2.PdfDocument(folder / "demo/papers/A.pdf") as paper:
        left = paper[0].render(1.2).to_pil()
    with pypdfium2.PdfDocument(folder / "demo/answers/A.pdf") as key:
        right = next(page for page in key if top_of(page, "Accept ") is not None).render(1.2).to_pil()
    return side_by_side(left, right)


def two_keys(folder):
    return side_by_side(key_to("integral-of-x-times-inverse-tangent", folder), key_to("pull-up-a-rough-plane", folder))


def side_by_side(left, right):
    height = max(left.height, right.height)
    both = Image.new("RGB", (left.width + right.width + 6, height + 4), "gray")
    for picture, across in ((left, 2), (right, left.width + 4)):
        both.paste(ImageOps.expand(picture, (0, 0, 0, height - picture.height), "white"), (across, 2))
    return both


def workbook(folder):
    """The marks workbook as LibreOffice prints it."""
    profile = f"-env:UserInstallation={(folder / 'office').as_uri()}"
    command = [need_program("soffice"), profile, "--headless", "--convert-to", "pdf", "output/marks.xlsx"]
    subprocess.run(command, check=True, capture_output=True)
    return page_of(folder / "marks.pdf", scale=1.3)


def in_browser(steps, folder, height=680):
    """What Chromium shows after `steps`, on a server of the folder's own."""
    from playwright.sync_api import sync_playwright

    from stepmark.web.server import serving
    from tests.web.conftest import FLAGS

    program = need_program("chromium", "chromium-browser", "google-chrome")
    with serving(folder, 0) as running, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=FLAGS)
        page = browser.new_page(viewport={"width": 1200, "height": height})
        page.set_default_timeout(90_000)
        page.goto(running.link)
        steps(page)
        page.screenshot(path=folder / "screen.png")
        browser.close()
    return Image.open(folder / "screen.png").convert("RGB")


def set_a_paper(page):
    page.get_by_text("313313 · K scheme").click()
    page.get_by_role("button", name="K scheme class test").click()
    page.get_by_text("Fit to the specification table").wait_for()


def write_a_question(page):
    page.goto(f"{page.url}write/new?kind=theory&course=313313&unit=4&level=R")
    page.get_by_label("Question", exact=True).fill("State any two advantages of a chain drive over a belt drive.")
    points = "It does not slip.\nIt takes less room.\nIt puts less load on the shafts."
    page.get_by_label("Point 1", exact=True).press_sequentially(points)
    page.get_by_label("How many points").fill("2")
    page.locator("#preview:not(.working)").get_by_text("1 M each,").wait_for()


def paste_a_problem(page):
    page.goto(f"{page.url}write/new?kind=numerical")
    problem = "A flywheel of mass 500 kg and radius of gyration 600 mm runs at 240 rpm. Find its kinetic energy."
    page.get_by_label("The problem").fill(problem)
    page.get_by_role("button", name="Vary all 3").click()
    page.keyboard.type("I = mk²\nω = 2πN/60\nE = ½Iω²\n\n56.85 kJ")
    page.get_by_text("agrees with the book").wait_for()
    page.locator("#trials:not(.stale) p").wait_for()
    page.locator("#preview:not(.working)").get_by_text("Answer:").wait_for()


def choose_a_class(page):
    page.goto(f"{page.url}paper/class?exam=exam.yaml")
    page.locator("#file").set_input_files("class.csv")
    page.get_by_text("rows passed over").click()
    # The machine that makes the pictures may have no Devanagari font.
    page.get_by_label("Name, row 3").fill("Third Student")


def import_a_bank(page):
    shutil.rmtree("questions")
    page.goto(f"{page.url}import?course=313309")
    page.locator("#file").set_input_files("fluids.csv")
    page.get_by_role("button", name="Read the file").click()
    page.get_by_text("4 questions understood").wait_for()
    page.wait_for_load_state()


def see_the_gaps(page):
    page.goto(f"{page.url}course?id=313309")


def head_a_paper(page):
    set_a_paper(page)
    page.get_by_role("link", name="Heading and logo").click()
    page.get_by_label("College", exact=True).fill("Name of your college")
    page.get_by_label("Department or programme").fill("Mechanical Engineering")
    page.get_by_label("Date and hour").fill("14 August, 11 am")
    page.locator("#shown:not(.stale) img").first.wait_for()


def carry_a_slip(page):
    page.goto(f"{page.url}mark/script?folder=output&student=101&question=2a")
    page.locator("[name='wrote.T']").fill("868")
    page.locator("[name='wrote.tau']").fill("48.5")
    page.get_by_text("take nothing more off").wait_for()


QUESTIONS = {
    "matrices": ["find-x"],
    "proof": ["nested-roots"],
    "iteration": ["cube-root"],
    "statistics-table": ["class-marks"],
    "textbook-problem": ["wheel-energy"],
    "equations": ["slack-side", "both-tensions", "ball-and-ledge", "depth-in-a-tank", "slope-of-a-cubic"],
    "calculus": ["product-rule", "maxima-and-minima"],
    "integrals": ["half-angle"],
    "temperatures-and-percentages": ["air-in-a-vessel", "warm-rail", "motor-slip"],
    "theory-and-choice": [
        "belt-slip-remedies",
        "belt-and-chain",
        "pair-of-a-bolt",
        "rim-speed-choice",
        "pair-examples",
    ],
    "figures": ["sketch-a-yoke", "open-belt-speed", "wall-bracket", "cantilever-moment"],
    "exact-mathematics": ["sine-of-a-sum", "two-roots", "normal-to-a-parabola"],
    "money-angles-and-binary": ["monthly-bill", "back-bearing", "to-binary-and-hex"],
    "from-sympy": ["damped-motion"],
    "checking": ["belt-pull"],
    "export-and-import": ["cam-pair"],
}
# Each picture has the page of the guide to follow, and a function that makes it from the folder that is left.
PICTURES = {
    **{name: (page, partial(key_to, name)) for page, names in QUESTIONS.items() for name in names},
    "paper-and-key": ("first-exam", paper_and_key),
    "two-keys": ("first-exam", two_keys),
    "first-paper": ("first-exam", pdf("output/papers/101.pdf")),
    "first-key": ("first-exam", pdf("output/answers/101.pdf", "A flat belt")),
    "quiz": ("set-a-paper", pdf("trial/papers/A.pdf")),
    "class-test": ("set-a-paper", pdf("test-2/papers/101.pdf")),
    "class-list": ("class-list", pdf("winter-2026/papers/0103.pdf", end="Instructions")),
    "spare": ("exam-day", pdf("output/print/spares.pdf", end="Instructions")),
    "examiners-book": ("marking", examiners_book),
    "answer-sheet": ("marking", pdf("output/answer-sheet.pdf", "Q. 2a", scale=2.6)),
    "workbook": ("marking", workbook),
    "profile": ("reports", pdf("test-2/report/profile.pdf", end="Sub-questions")),
    "results": ("reports", pdf("test-2/report/results.pdf")),
    "returned": ("giving-back", pdf("test-2/returns/101.pdf")),
    "term": ("term", pdf("term-test-1-test-2/term.pdf")),
    "term-attainment": ("term", pdf("term-test-1-test-2/term.pdf", "Students on target")),
    "practice": ("export-and-import", pdf("practice.pdf", "shaft-torque")),
    "browser-paper": ("first-exam", partial(in_browser, set_a_paper)),
    "browser-write": ("first-exam", partial(in_browser, write_a_question, height=768)),
    "browser-problem": ("first-exam", partial(in_browser, paste_a_problem, height=1270)),
    "browser-class": ("class-list", partial(in_browser, choose_a_class)),
    "browser-import": ("department-bank", partial(in_browser, import_a_bank, height=800)),
    "browser-course": ("your-own-course", partial(in_browser, see_the_gaps, height=640)),
    "browser-heading": ("your-own-course", partial(in_browser, head_a_paper, height=640)),
    "browser-mark": ("first-exam", partial(in_browser, carry_a_slip, height=940)),
}


def main(names):
    with tempfile.TemporaryDirectory() as scratch:
        reader = Reader(Path(scratch))
        for name in names or PICTURES:
            page, make = PICTURES[name]
            folder = shutil.copytree(
                reader.folder_after(DOCS / "guide" / f"{page}.md"), Path(scratch, name, "my-exams")
            )
            with contextlib.chdir(folder):
                picture = make(folder)
            palette = picture.quantize(256 if name.startswith("browser") else 32, Image.Quantize.MAXCOVERAGE)
            palette.save(DOCS / "images" / f"{name}.png", optimize=True)
            print(name, picture.size, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
