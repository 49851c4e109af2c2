"""Telling what a file is, and naming a format that cannot be read."""

import gzip
from pathlib import Path

import pytest

import coinsgen
from coinsgen.formats.detection import identify_file, is_bibliography
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.reading import read_files
from coinsgen.formats.registry import format_by_name
from coinsgen.model import Diagnostics
from tests.support.command import write_files
from tests.support.reading import codes
from tests.support.word import docx, paragraph, zipped

BIB = "@book{a, title={Knots}, author={Quill, Mara}}\n"
REFERENCE = paragraph("Quill, M., & Tarn, I. (2020). Tides in shallow water. Journal of Brine, 4(2), 10–19.")
OLE = b"\xd0\xcf\x11\xe0" + bytes(600)
# By the format's name: a file's name and its content.
UNREADABLE = {
    "mods": ("a.xml", '<?xml version="1.0"?>\n<!-- saved -->\n<modsCollection><mods/></modsCollection>'),
    "word-sources": (
        "a.xml",
        '<b:Sources xmlns:b="http://schemas.openxmlformats.org/officeDocument/2006/bibliography">',
    ),
    "zotero-rdf": ("a.rdf", '<rdf:RDF\n xmlns:z="http://www.zotero.org/namespaces/export#"></rdf:RDF>'),
    "marcxml": ("a.xml", '<collection xmlns="http://www.loc.gov/MARC21/slim"></collection>'),
    "marc": ("a.dat", b"00714cam a2200205 a 4500001000900000\x1e"),
    "endnote-7-xml": ("a.xml", "<XML><RECORDS><RECORD></RECORD></RECORDS></XML>"),
    "ovid-text": ("a.txt", "Database: Embase\n\n<1>\nAuthor\n  Quill, Mara\nTitle\n  Tides: a survey\n"),
    "refworks": ("a.txt", "RT Journal Article\nA1 Quill, Mara\nT1 Tides\n"),
    "scopus-text": ("a.txt", "Scopus\nEXPORT DATE: 3 May 2020\n\nQuill M.\nTides\n"),
    "tagged": ("a.txt", "Record #1 of 1\nID: CN-1\nAU: Quill M\nTI: Tides\n"),
    "endnote-library": ("a.enlx", zipped({"sdb/sdb.eni": ""})),
    "zotero-library": ("zotero.sqlite", b"SQLite format 3\0" + bytes(600)),
    "citavi-project": ("a.ctv6", b"SQLite format 3\0" + bytes(600)),
    "pdf": ("a.pdf", "%PDF-1.7\n"),
    "doc": ("a.doc", OLE),
    "rtf": ("a.ris", "{\\rtf1\\ansi\nTY  - JOUR\\\n}"),
    "odt": ("a.odt", zipped({"mimetype": "application/vnd.oasis.opendocument.text"})),
    "pages": ("a.pages", zipped({"Index/Document.iwa": ""})),
    "archive": ("a.zip", zipped({"a.bib": BIB})),
}
OTHER_FILES = {
    "photo.png": b"\x89PNG\r\n\x1a\n" + bytes(600),
    "README": f"Please cite:\n\n{BIB}",
    "README.txt": f"Please cite:\n\n{BIB}",
    "page.md": f"```bibtex\n{BIB}```\n",
    "cite.py": f'CITATION = """\n{BIB}"""\n',
    "paper.tex": "%A remark\n\\documentclass{article}\n",
    "data.xml": "<records><record><title>Tides</title></record></records>",
    "data.json": '{"depth": 3}',
    "data.yaml": "depth: 3\n",
    "notes.txt": "Note: the tide was high.\n",
    "slides.pptx": zipped({"[Content_Types].xml": "", "ppt/presentation.xml": ""}),
    "desk.sqlite": b"SQLite format 3\0" + bytes(600),
}


def written(name, content):
    write_files({name: content})
    return Path(name)


@pytest.mark.parametrize("format", UNREADABLE)
def test_a_format_without_a_reader_is_identified(folder, format):
    assert identify_file(written(*UNREADABLE[format])).name == format


@pytest.mark.parametrize("format", UNREADABLE)
def test_a_format_without_a_reader_is_an_error_with_advice(cli, format):
    result = cli("convert", str(written(*UNREADABLE[format])), "--to", "yaml")
    known = format_by_name(format)
    assert f"error: this is {known.label}, which coinsgen does not read; {known.advice}" in result.stderr


@pytest.mark.parametrize(
    ("name", "content", "format"),
    [
        ("refs.dat", BIB, "bibtex"),
        ("savedrecs.txt", "FN Web of Science\nVR 1.0\nPT J\n".encode("utf-16"), "wos"),
        ("refs.ris", "%0 Book\n%T Tides\n", "enw"),
        ("refs", "<xml><records><record/></records></xml>", "endnote-xml"),
        ("refs.txt", "<PubmedArticleSet></PubmedArticleSet>", "pubmed-xml"),
        ("locked.docx", OLE, "doc"),
        ("refs.bib.gz", gzip.compress(BIB.encode()), "archive"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 15 else "",
)
def test_content_counts_for_more_than_a_name(folder, name, content, format):
    assert identify_file(written(name, content)).name == format


@pytest.mark.parametrize("name", OTHER_FILES)
def test_any_other_file_has_no_format(folder, name):
    assert identify_file(written(name, OTHER_FILES[name])) is None


@pytest.mark.parametrize(("format", "expected"), [("mods", True), ("pdf", False), ("doc", False), ("archive", False)])
def test_a_bibliography_need_not_be_readable(folder, format, expected):
    assert is_bibliography(written(*UNREADABLE[format])) is expected


@pytest.mark.parametrize(
    ("others", "expected"),
    [
        (["Publications"], True),
        (["Education", "B.Sc., 2008"], False),
        (["We found that the tides were high, and this is what they had been before."] * 4, False),
    ],
    ids=["list", "cv", "manuscript"],
)
def test_a_word_document_is_a_bibliography_only_if_it_is_mostly_references(folder, others, expected):
    assert is_bibliography(written("a.docx", docx(REFERENCE * 3, *map(paragraph, others)))) is expected


@pytest.mark.parametrize(
    ("name", "works", "problems"),
    [
        ("endnote-jabref.xml", 2, set()),
        ("pubmed-jabref.xml", 1, set()),
        ("wos-tagged-bibliometrix.txt", 8, set()),
        ("refer-jabref.enw", 5, {"empty-entry", "unknown-type", "doubtful-date"}),
        ("mods-zotero.xml", 0, {"unknown-format"}),
        ("word-sources-jabref.xml", 0, {"unknown-format"}),
        ("ovid-text-jabref.txt", 0, {"unknown-format"}),
    ],
)
def test_a_real_export_is_read_whole_or_named(corpus, name, works, problems):
    path, diagnostics = corpus / "exports" / name, Diagnostics()
    assert len(read_files([path], ReadOptions(), diagnostics)) == works
    assert set(codes(diagnostics)) == problems
    assert identify_file(path).label


@pytest.mark.parametrize(
    "text",
    [
        "Scopus\nEXPORT DATE: 1 May 2024\n\n@ARTICLE{Quill2020,\nauthor = {Quill, M.},\ntitle = {Tides}}",
        "OWN - ERIC\nTI  - Tides\nAU  - Quill, Mara\n",
        "id,display_name,publication_year,cited_by_count,is_retracted\nW1,Tides,2020,3,False\n",
    ],
)
def test_an_export_under_any_name_is_read(text):
    assert [entry.title.plain for entry in coinsgen.read_text(text)] == ["Tides"]
