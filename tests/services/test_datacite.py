import pytest

from tests.support.services import fetch_entry, fetch_records

SOFTWARE = {
    "doi": "10.5555/tidekit",
    "types": {"resourceTypeGeneral": "Software"},
    "titles": [{"title": "Tables of tides", "titleType": "Subtitle"}, {"title": "TideKit"}],
    "creators": [
        {"name": "Quill, Mara", "nameType": "Personal", "givenName": "Mara", "familyName": "Quill"},
        {"name": "Venn, Ada"},
        {"name": "Brine Institute", "nameType": "Organizational"},
    ],
    "dates": [{"date": "2022-01-01", "dateType": "Updated"}, {"date": "2021-03-04", "dateType": "Issued"}],
    "publicationYear": 2021,
    "publisher": {"name": "Saltmarsh Archive"},
    "version": "1.10",
    "url": "https://example.org/tidekit",
    "descriptions": [{"description": "<p>It predicts tides.</p>", "descriptionType": "Abstract"}],
}


def test_software(services, stage):
    stage.on("/datacite/dois/10.5555/tidekit", {"data": {"type": "dois", "attributes": SOFTWARE}})
    entry = fetch_entry(services.clients["datacite"], "10.5555/tidekit")
    assert entry.type == "software"
    assert entry.title.plain == "TideKit: Tables of tides"
    assert [name.inverted for name in entry.authors] == ["Quill, Mara", "Venn, Ada", "Brine Institute"]
    assert entry.issued.iso == "2021-03-04"
    assert entry.publisher == "Saltmarsh Archive"
    assert entry.version == "1.10"
    assert entry.doi == "10.5555/tidekit"
    assert entry.url == "https://example.org/tidekit"
    assert entry.abstract.plain == "It predicts tides."


HOST = {"relationType": "IsPublishedIn", "relatedItemType": "Journal", "titles": [{"title": "Brine"}], "volume": "4"}
JUNK = {"type": "Series", "title": "Brine College", "volume": "Diss.", "firstPage": "2014"}


@pytest.mark.parametrize(
    ("own_type", "fields", "expected"),
    [
        ("", {"relatedItems": [HOST]}, ("article-journal", "Brine", "4")),
        ("Journal article", {"container": {"title": "Brine", "volume": "n/a"}}, ("article-journal", "Brine", "")),
        ("Doctoral thesis", {"container": JUNK}, ("thesis", "", "")),
        ("Leaflet", {"container": JUNK}, ("document", "", "")),
    ],
)
def test_the_type_and_venue_of_a_text(services, stage, own_type, fields, expected):
    types = {"resourceTypeGeneral": "Text", "resourceType": own_type, "citeproc": "article-journal"}
    stage.on("/datacite", {"data": {"attributes": {**SOFTWARE, "types": types, "citationCount": 2, **fields}}})
    (record,) = fetch_records(services.clients["datacite"], "10.5555/a").values()
    assert (record.entry.type, record.entry.container_title.plain, record.entry.volume) == expected
    assert record.citations == 2
