"""Cut and collated PDFs, as PDFium reads them, against the pages that TeX made."""

import re
import shutil
import signal
import threading
import time
import zlib
from concurrent.futures import ThreadPoolExecutor

import pypdfium2
import pytest

from stepmark.core.errors import Place
from stepmark.figures import pdfium
from stepmark.typeset import pdfs
from stepmark.typeset.engine import find_engine
from stepmark.typeset.tex_pool import typeset
from tests.support import faults_of, page_pictures, pdf_pages

# Three students of 1, 2 and 3 pages, each padded to whole sheets.
BODY = r"""
Anna $\frac{1}{2}$ 100\%\newpage\null\newpage\typeout{STEPMARK pages 1 of 2}
\textbf{Ben} LINK\newpage 12 0 R\newpage\typeout{STEPMARK pages 2 of 2}
\emph{Chitra}\newpage b\newpage c\newpage\null\newpage\typeout{STEPMARK pages 3 of 4}
"""
OWN = [slice(0, 1), slice(2, 4), slice(4, 7)]


def batch(folder, preamble=r"\pdfobjcompresslevel=0", link="", engine=None):
    source = rf"\documentclass{{article}}{preamble}\usepackage[T1]{{fontenc}}\usepackage{{lmodern}}\pagestyle{{empty}}"
    source += rf"\begin{{document}}{BODY.replace('LINK', link)}\end{{document}}"
    return typeset(find_engine(engine, folder), folder / "batch.tex", source, {}, Place())


def unpacked(path):
    """All of a file's bytes, and what its compressed streams hold."""
    data = path.read_bytes()
    streams = re.findall(rb"(?s)/FlateDecode[^>]*>>\s*stream\r?\n(.*?)endstream", data)
    return data + b"".join(map(zlib.decompress, streams))


def assert_sound(path):
    with pypdfium2.PdfDocument(path.read_bytes()) as document:
        # PDFium mends a wrong table without a word; a printer may not.
        assert pypdfium2.raw.FPDF_DocumentHasValidCrossReferenceTable(document)


@pytest.mark.parametrize(
    ("preamble", "engine", "at_once"),
    [
        (r"\pdfobjcompresslevel=0", None, 100),
        (r"\pdfobjcompresslevel=0", None, 1),
        (r"\pdfobjcompresslevel=2", None, 2),
        (r"\pdfobjcompresslevel=0 \pdfpagesattr{/Rotate 90}", None, 100),
        ("", "xelatex", 100),
        ("", "lualatex", 100),
    ],
)
def test_pages_are_cut_and_collated_unchanged(tmp_path, monkeypatch, preamble, engine, at_once):
    if engine and not shutil.which(engine):
        pytest.skip(f"{engine} is not installed")
    monkeypatch.setattr(pdfs, "_STUDENTS_AT_ONCE", at_once)
    result, targets = batch(tmp_path, preamble, engine=engine), [tmp_path / "own" / f"{name}.pdf" for name in "abc"]
    anna, _, chitra = pdfs.split(result, targets)
    pages = page_pictures(result.pdf)
    assert [page_pictures(target) for target in targets] == [pages[own] for own in OWN]

    pdfs.collate([chitra, pdfs.Pages(targets[1], 0, 2), anna], whole := tmp_path / "whole.pdf")
    assert page_pictures(whole) == pages[4:8] + pages[2:4] + pages[0:2]
    for path in (*targets, whole):
        assert_sound(path)


def test_fonts_are_written_once_however_often_a_batch_is_drawn_on(tmp_path):
    result = batch(tmp_path)
    twin = shutil.copy(result.pdf, tmp_path / "twin.pdf")
    pdfs.collate([pdfs.Pages(result.pdf, 0, 7), pdfs.Pages(twin, 0, 7)] * 10, whole := tmp_path / "whole.pdf")
    assert whole.read_bytes().count(b"/FontFile") == 2 * result.pdf.read_bytes().count(b"/FontFile") > 0
    assert len(pdf_pages(whole)) == 160


def test_the_same_pages_give_the_same_bytes_even_on_several_threads(tmp_path, monkeypatch):
    monkeypatch.setattr(pdfs, "_STUDENTS_AT_ONCE", 2)
    students, targets = [pdfs.Pages(batch(tmp_path).pdf, 0, 7)] * 5, [tmp_path / f"{name}.pdf" for name in "abcdefgh"]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda target: pdfs.collate(students, target), targets))
    (data,) = {target.read_bytes() for target in targets}
    assert not re.search(rb"/ID\b|/CreationDate", data)
    assert len(pdf_pages(targets[0])) == 40


def test_ctrl_c_while_a_file_is_saved_is_not_lost(tmp_path, monkeypatch):
    result, write, pressed = batch(tmp_path), pdfium._Tail.write, threading.Event()

    def interrupted(buffer, data):
        if not pressed.is_set():
            pressed.set()
            time.sleep(0.05)
            signal.raise_signal(signal.SIGINT)
        return write(buffer, data)

    monkeypatch.setattr(pdfium._Tail, "write", interrupted)
    # A process that a shell started in the background ignores the signal.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            pdfs.join([result.pdf], tmp_path / "whole.pdf")
    finally:
        signal.signal(signal.SIGINT, before)


def test_a_link_brings_no_other_page_along_and_its_words_stay(tmp_path):
    words = r"(see \string\) 1 0 R at 100\@percentchar d)"
    link = rf"\makeatletter\pdfannot{{/Subtype/Link/Contents{words}/Dest[\pdfpageref1 \space 0 R/Fit]}}"
    targets = [tmp_path / f"{name}.pdf" for name in "abc"]
    pdfs.split(batch(tmp_path, r"\pdfobjcompresslevel=0 \pdfcompresslevel=0", link), targets)
    assert b"Anna" in unpacked(targets[0])
    assert b"Anna" not in unpacked(targets[1])
    assert rb"(see \) 1 0 R at 100%d)" in targets[1].read_bytes()


def test_pages_that_do_not_add_up_are_refused(tmp_path):
    result = batch(tmp_path, link=r"\newpage one too many")
    assert "do not add up" in faults_of(pdfs.split, result, [tmp_path / f"{name}.pdf" for name in "abc"])[0]
