"""RIS and nbib as particular databases write them."""

import pytest

from tests.support.reading import one, read

OVID = """1.
TY  - JOUR
T1  - Brine growth.
A1  - Quill, Mara
A2  - Venn, Tarn
JF  - Journal of Brine
SP  - No
EP  - Specified
ER  -
NL  - J Brine

Link to the Ovid Full Text or citation: https://example.org/a
"""
ERIC = """OWN - ERIC
TI  - Brine growth
JT  - Journal of Brine
AID - http://dx.doi.org/10.5555/brine.1
OID - EJ0000001
DP  - Article 10 2019
LID - http://eric.example.org/?id=EJ0000001
ISSN - EISSN-1234-5679

OWN - ERIC
TI  - Salt marshes
JT  - Fern Institute
OID - ED0000002
PT  - Reports - Research
"""


def ris(*lines, kind="JOUR"):
    return one("\n".join([f"TY  - {kind}", "T1  - Brine growth", *lines, "ER  - "]), "ris")


@pytest.mark.parametrize(
    ("field", "value"),
    [("title", "Brine growth"), ("editors", "()"), ("pages", ""), ("container_title_short", "J Brine")],
)
def test_ovid(field, value):
    assert str(getattr(one(OVID, "ris"), field)) == value


def test_a_line_after_the_end_belongs_to_the_record_before():
    entries, _ = read(OVID + OVID.replace("J Brine", "J Salt"), "ris")
    assert [entry.container_title_short for entry in entries] == ["J Brine", "J Salt"]


def test_ovids_chapter_has_only_its_marked_editors():
    entry = ris("A2  - Tarn, Ivo [Ed]", "A2  - Venn, Moss", "L2  - https://example.org/ovidweb.cgi?T=JS", kind="CHAP")
    assert [name.inverted for name in entry.editors] == ["Tarn, Ivo"]


@pytest.mark.parametrize(
    ("journal", "second", "issue_title"),
    [
        ("Journal of Brine", "", ""),
        ("Journal of Brine", "Special Issue on Salt", "Special Issue on Salt"),
        ("J. Brine", "Journal of Brine", ""),
        ("JOB", "Journal of Brine", ""),
    ],
)
def test_the_journal_is_told_from_a_special_issue(journal, second, issue_title):
    entry = ris(f"JO  - {journal}", f"T2  - {second}")
    assert entry.container_title.plain == "Journal of Brine"
    assert entry.issue_title.plain == issue_title


def test_a_url_without_a_scheme_gets_one():
    assert ris("UR  - //example.org/a").url == "https://example.org/a"


def test_an_accession_number_is_no_place_in_an_archive():
    assert ris("AN  - WOS:000123").extra == (("ris-an", "WOS:000123"),)


@pytest.mark.parametrize(("field", "value"), [("doi", "10.5555/b19-2"), ("note", ""), ("genre", ""), ("number", "")])
def test_a_repeated_doi_is_given_once(field, value):
    entry = ris("M1  - 0", *(f"{tag}  - doi:10.5555/b19-2" for tag in ("DO", "N1", "M3")), kind="CHAP")
    assert str(getattr(entry, field)) == value


def test_a_doi_in_another_tag_is_found():
    assert ris("M3  - 10.5555/b19-2").doi == "10.5555/b19-2"


@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("type", ["article-journal", "report"]),
        ("doi", ["10.5555/brine.1", ""]),
        ("issued", ["2019", ""]),
        ("number", ["10", ""]),
        ("eissn", ["1234-5679", ""]),
        ("publisher", ["", "Fern Institute"]),
    ],
)
def test_eric(field, values):
    entries, _ = read(ERIC, "pubmed")
    assert [str(getattr(entry, field)) for entry in entries] == values


def test_records_from_eric_and_pubmed_in_one_file_stay_apart():
    entries, _ = read(f"{ERIC}\nPMID- 7\nOWN - NLM\nTI  - Tides.\n\n{ERIC}", "pubmed")
    assert [entry.pmid for entry in entries] == ["", "", "7", "", ""]
