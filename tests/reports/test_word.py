"""pandoc reads the Word documents, and python-docx shows what pandoc passes over."""

import re
import subprocess
import time
from io import BytesIO
from pathlib import Path

import docx
import pytest
from bs4 import BeautifulSoup

from coinsgen.model import Diagnostics
from coinsgen.reports.word.writer import write_word_report
from tests.support.reports import NUMBERED_LISTS, PROJECT, report_of


@pytest.fixture
def converted(cli, pandoc):
    def convert(*arguments):
        assert cli("convert", "--to", "docx", "-o", "a.docx", *arguments, files=PROJECT).exit_code == 0
        html = subprocess.run([pandoc, "a.docx", "--wrap=none"], capture_output=True, check=True, timeout=60).stdout
        return BeautifulSoup(html.decode(), "html5lib")

    return convert


def test_headings_are_words_own(converted):
    headings = converted("--list", "annual-list").select("h1, h2")
    assert [(tag.name, tag.text) for tag in headings] == [("h1", "2021"), ("h2", "Journal articles"), ("h2", "Books")]
    title = docx.Document("a.docx").paragraphs[0]
    assert (title.style.name, title.text) == ("Title", "Annual list")


def test_a_reference_has_its_markup_its_link_and_a_hanging_indent(converted):
    page = converted("--filter", "years: 2020")
    assert [tag.text for tag in page.select("strong, em, sub")] == ["Quill, M.", "Vibrio", "2", "Brine"]
    assert [a["href"] for a in page.select("a")] == ["https://doi.org/10.5555/a_b%3C1%3E%232"]
    layout = docx.Document("a.docx").paragraphs[-1].style.paragraph_format
    assert layout.left_indent == -layout.first_line_indent > 0


@pytest.mark.parametrize(("name", "numbers"), NUMBERED_LISTS)
def test_a_reader_sees_the_right_numbers(converted, name, numbers):
    page = converted("--list", name)
    counted = [int(ol.get("start", 1)) + n for ol in page.select("ol") for n in range(len(ol.select("li")))]
    typed = [int(number) for number in re.findall(r"(?m)^(\d)\.\s", page.text)]
    assert (counted, typed) == (([], numbers) if name == "down" else (numbers, []))


def test_the_same_input_gives_the_same_bytes_on_another_day(cli, monkeypatch):
    cli("convert", "--to", "docx", "-o", "a.docx", files=PROJECT)
    tomorrow = time.time() + 86400
    monkeypatch.setattr(time, "time", lambda: tomorrow)
    assert cli("convert", "--to", "docx").stdout_bytes == Path("a.docx").read_bytes()


@pytest.mark.parametrize(
    ("language", "attribute", "width"), [("de", "val", 210), ("en-US", "val", 216), ("ja", "eastAsia", 210)]
)
def test_the_language_sets_the_proofing_and_the_paper(language, attribute, width):
    document = docx.Document(BytesIO(write_word_report(report_of("A", language=language), Diagnostics())))
    assert document.styles.element.xpath(f"w:docDefaults//w:lang/@w:{attribute}") == [language]
    assert round(document.sections[0].page_width.mm) == width


def test_text_keeps_its_direction_and_loses_what_xml_forbids():
    document = docx.Document(BytesIO(write_word_report(report_of("ספר הים 2 Press <b>\x01&"), Diagnostics())))
    paragraph = document.paragraphs[-1]
    assert [(run.text, run.font.rtl) for run in paragraph.runs] == [("ספר הים 2 ", True), ("Press <b>&", None)]
    assert paragraph._p.xpath("w:pPr/w:bidi")
