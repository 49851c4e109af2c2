"""XML and zip files that no real export is like, through the real command under a memory cap."""

import pytest

from tests.support.command import write_files
from tests.support.word import docx, paragraph, zipped
from tests.test_limits import DEEP, HUGE, run

GOOD = "<record><titles><title>Growth in cold brine</title></titles></record>"
# Each entity is ten of the one before, so the last would fill any memory.
ENTITIES = '<!ENTITY e0 "ab">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(20))


def endnote(content):
    return f"<xml><records><record>{content}</record>{GOOD}</records></xml>"


# By name: a function that makes the content, and some words that the message must have.
ONE_BAD_RECORD = {
    "deep": (lambda: endnote("<a>" * DEEP + "</a>" * DEEP), "100 deep"),
    "wide": (lambda: endnote("<a/>" * 2_000_000), "1,000,000 elements"),
    "long": (lambda: endnote(f"<abstract>{HUGE}</abstract>"), "1,000,000 characters"),
    "unclosed": (lambda: endnote("<record " * DEEP), "faulty XML"),
}
BAD_FILES = {
    "entities.xml": (lambda: f"<!DOCTYPE xml [{ENTITIES}]>{endnote('&e20;')}", "entities"),
    "external.xml": (lambda: f'<!DOCTYPE xml [<!ENTITY a SYSTEM "own.txt">]>{endnote("&a;")}', "entities"),
    "records.xml": (lambda: endnote("<record/>" * 300_000), "250,000 records"),
    "comments.xml": (lambda: endnote("<!--" * DEEP), "cut off"),
    "entities.docx": (lambda: zipped({"word/document.xml": f"<!DOCTYPE a [{ENTITIES}]><a>&e20;</a>"}), "entities"),
    "unpacked.docx": (lambda: docx(" " * 60_000_000), "50 MB"),
    "deep.docx": (lambda: docx("<w:tbl>" * DEEP + "</w:tbl>" * DEEP), "100 deep"),
    "wide.docx": (lambda: docx("<w:p/>" * 2_000_000), "1,000,000 elements"),
    "lines.docx": (lambda: docx(paragraph("a\n" * 40_000)), "30,000 paragraphs"),
    "members.docx": (lambda: zipped({f"{n:>60000}": "" for n in range(100)}), "too many files"),
}


@pytest.mark.parametrize("name", ONE_BAD_RECORD)
def test_an_absurd_record_is_reported_and_the_next_is_read(folder, name):
    content, reason = ONE_BAD_RECORD[name]
    write_files({"a.xml": content()})
    result = run("convert", "a.xml", "--to", "ris")
    assert reason in result.stderr
    assert "cold brine" in result.stdout


@pytest.mark.parametrize("name", BAD_FILES)
def test_an_absurd_file_is_refused(folder, name):
    content, reason = BAD_FILES[name]
    write_files({name: content()})
    result = run("convert", name, "--to", "ris")
    assert result.returncode == 1
    assert reason in result.stderr
