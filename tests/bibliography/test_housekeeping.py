"""What is published of a database's export, and the check for e-mail addresses."""

import json

import pytest

from coinsgen.bibliography.pipeline import read_records
from coinsgen.bibliography.privacy import public_entry
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.model import Diagnostics
from coinsgen.project.email_check import check_email_addresses
from tests.support.reading import codes, one

SCOPUS_NOTES = [
    "Export Date: 1 May 2024",
    "CODEN: JBRIN",
    "Correspondence Address: Quill, M.; email: mq@example.org",
    "Funding text\xa01: Paid by the Salt Fund.",
    "References: Venn, O., Salt marshes (1983);\nTarn, I., Tides (1990)",
]


def published(text, file="a.bib", diagnostics=None, **options):
    (entry,) = read_records([Document(text, file)], ReadOptions(public=True, **options), diagnostics or Diagnostics())
    return entry


def misc(fields):
    return f"@misc{{a, title={{A}}, {fields}}}"


def ris(*lines):
    return "\n".join(["TY  - JOUR", "TI  - Brine growth", *lines, "ER  - "])


@pytest.mark.parametrize(
    "note",
    [
        *SCOPUS_NOTES,
        "Accession Number: 1777; Quill, Mara 1; Email Address: mq@example.org; Affiliations: 1: Fern University",
        "Copyright - Copyright Fern Press 2020",
        "Last updated - 2023-11-20",
        "Times Cited in Web of Science Core Collection: 5\nTotal Times Cited: 6\nCited Reference Count: 30",
        "Ab1cd\nTimes Cited:5\nCited References Count:30",
        "1234-5679\nQuill, Mara\nJournal Article\nEngland",
        "L2001234567\n2019-05-01",
        "Shelf List Entry: 17; Fern University",
        "Quill, Mara. Fern University. mq@example.org",
    ],
)
def test_a_databases_note_is_withheld_and_a_persons_is_not(note):
    assert published(ris(f"N1  - {note}", "N1  - Best paper award"), "a.ris").note.plain == "Best paper award"


@pytest.mark.parametrize("note", ["Erratum in: J. Brine 5, 1", "Winner: student prize", "See https://example.org/a"])
def test_a_bibliographic_note_in_an_export_is_published(note):
    assert published(ris(f"N1  - {note}"), "a.ris").note.plain == note


@pytest.mark.parametrize(
    ("note", "html"),
    [
        (r"Publisher Copyright: {\textcopyright} 2025 The Authors.", ""),
        (r"Publisher Copyright: © 2025 ACM.; \emph{Marsh} 25 ; Conference date: 30-03-2025", "<i>Marsh</i> 25"),
        ("Best paper. Funding Information: Salt Fund; mq@example.org. Publisher Copyright: © 2025", "Best paper."),
        ("Publisher: Fern Press _eprint: https://example.org/a.pdf", "Publisher: Fern Press"),
        ("References: pp. 20-22", "References: pp. 20-22"),
        ("GEO Accession Number: GSE1", "GEO Accession Number: GSE1"),
        ("Best paper, cited by 12 patents", "Best paper, cited by 12 patents"),
    ],
)
def test_notes_in_bibtex(note, html):
    assert published(misc(f"note={{{note}}}")).note.html() == html


@pytest.mark.parametrize(
    "abstract",
    [
        "Brine grows. © 2019 Fern Ltd",
        "Brine grows. (C) 2014 Fern Inc. All rights reserved.",
        "Brine grows. Copyright © 2020 Quill and Tarn.",
        "Brine grows. (PsycINFO Database Record (c) 2019 APA, all rights reserved)",
        "Brine grows. [ABSTRACT FROM AUTHOR] Copyright of Brine is the property of Fern Press.",
        "© 2016 Fern Ltd. All rights reserved. Brine grows.",
        "Brine grows. Contact: mq@example.org.",
    ],
)
def test_an_exported_abstract_loses_notices_and_addresses(abstract):
    assert published(ris(f"AB  - {abstract}"), "a.ris").abstract.plain == "Brine grows."


@pytest.mark.parametrize("abstract", ["We ask why. Copyright law is old.", "(b) Salt. (c) 2000 samples were dried."])
def test_an_abstracts_own_words_stay(abstract):
    assert published(ris(f"AB  - {abstract}"), "a.ris").abstract.plain == abstract


@pytest.mark.parametrize("mark", ["source={Scopus}", "Unique-ID={WOS:0001}"])
def test_only_bibliographic_fields_of_a_databases_record_are_published(mark):
    entry = published(misc(f"{mark}, affiliation={{Fern}}, references={{Venn}}, novel={{x}}, oclc={{7}}"))
    assert entry.extra == (("oclc", "7"),)


def test_the_fields_of_a_hand_kept_record_are_published():
    assert published(misc("affiliation={Fern}")).get_extra("affiliation") == "Fern"


def test_a_field_that_the_settings_name_is_published_from_an_export():
    entry = one(misc("source={Scopus}, grant={SALT-7}"))
    options = ReadOptions(field_names=(("grant", "grant"),))
    assert public_entry(entry, Diagnostics(), options).extra == (("grant", "SALT-7"),)


def test_an_unknown_ris_tag_is_private():
    assert published(ris("C1  - SALT-7"), "a.ris").extra == ()


def test_an_unknown_ris_tag_is_published_under_the_name_that_the_settings_give():
    entry = published(ris("C1  - SALT-7"), "a.ris", field_names=(("ris-c1", "grant"),))
    assert entry.extra == (("grant", "SALT-7"),)


@pytest.mark.parametrize(
    ("kind", "archive", "location"),
    [("article-journal", "Scopus", ""), ("book", "ProQuest Central", ""), ("manuscript", "Fern Archive", "Box 7")],
)
def test_a_place_in_an_archive_is_published_but_not_one_in_a_database(kind, archive, location):
    item = {"id": "a", "type": kind, "title": "A", "archive": archive, "archive_location": "Box 7"}
    assert published(json.dumps([item]), "a.json").get_extra("archive_location") == location


def test_what_is_withheld_is_noted_once_for_a_file():
    diagnostics = Diagnostics()
    text = "\n".join([ris("N1  - CODEN: JBRIN")] * 2)
    read_records([Document(text, "a.ris")], ReadOptions(public=True), diagnostics)
    assert [(item.severity, item.code) for item in diagnostics] == [("note", "withheld")]


@pytest.mark.parametrize("to", ["yaml", "bibtex", "csl-json", "ris"])
def test_a_plain_conversion_keeps_the_housekeeping(cli, folder, to):
    (folder / "a.ris").write_text(ris(*(f"N1  - {note}" for note in SCOPUS_NOTES)), "utf-8")
    assert "mq@example.org" in cli("convert", "a.ris", "--to", to).stdout


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ("note={Write to mq@example.org}", ["email-address"]),
        ("abstract={By \\{mq,it\\}@example.org}", ["email-address"]),
        ("contact={mq@example.org}", ["email-address"]),
        ("publisher={mq@example.org}", ["email-address"]),
        ("email={mq@example.org}", []),
        ("url={mailto:mq@example.org}", []),
        ("note={mAP@0.5 at https://example.org/@mq.brine}", []),
    ],
)
def test_an_address_that_would_be_published_is_reported(field, expected):
    diagnostics = Diagnostics()
    check_email_addresses([published(misc(f"{field}"))], diagnostics)
    assert list(codes(diagnostics)) == expected


def test_the_notes_that_zotero_exports_as_an_annotation_are_private():
    assert published(misc("annotation={Weak methods}")).extra == ()
