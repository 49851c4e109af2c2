import pytest

from coinsgen.services.protocol import FetchQuery
from tests.support.services import fetch_records

ORCID = "0000-0002-1825-0097"


def external_id(kind, value, relationship):
    return {"external-id-type": kind, "external-id-value": value, "external-id-relationship": relationship}


def summary(code, title, **fields):
    return {"put-code": code, "type": "journal-article", "title": {"title": {"value": title}}, **fields}


def contributor(name, role):
    return {"credit-name": {"value": name}, "contributor-attributes": {"contributor-role": role}}


PREFERRED = {
    "display-index": "1",
    "journal-title": {"value": "Journal of Brine"},
    "publication-date": {"year": {"value": "2020"}, "month": {"value": "05"}, "day": None},
}
GROUPS = [
    {
        "external-ids": {"external-id": [external_id("doi", "10.5555/a", "self")]},
        "work-summary": [summary(10, "tides"), summary(11, "Tides of the northern sea", **PREFERRED)],
    },
    {
        "external-ids": {"external-id": [external_id("doi", "10.5555/book", "part-of")]},
        "work-summary": [summary(20, "Ropes")],
    },
    {"external-ids": None, "work-summary": [summary(30, "Knots")]},
]
FULL_WORK = {
    **summary(20, "Ropes", type="dissertation-thesis"),
    "contributors": {"contributor": [contributor("Mara Quill", "author"), contributor("Ada Venn", "editor")]},
    "citation": {"citation-type": "bibtex", "citation-value": "@phdthesis{k, title={Other}, school={Brine College}}"},
}


@pytest.fixture
def orcid(services, stage):
    stage.on(f"/orcid/{ORCID}/works", {"group": GROUPS})
    stage.on(f"/orcid/{ORCID}/works/20,30", {"bulk": [{"work": FULL_WORK}, {"error": {"response-code": 404}}]})
    return services.clients["orcid"]


def test_the_first_batch_has_every_key_and_the_preferred_summaries(orcid):
    batch = next(orcid.fetch(FetchQuery(list_id=ORCID)))
    assert batch.all_keys == {"11", "20", "30"}
    assert list(batch.records) == ["11"]
    entry = batch.records["11"].entry
    assert entry.type == "article-journal"
    assert entry.title.plain == "Tides of the northern sea"
    assert entry.container_title.plain == "Journal of Brine"
    assert entry.issued.iso == "2020-05"
    assert entry.doi == "10.5555/a"


def test_a_work_without_an_identifier_is_fetched_in_full(orcid):
    entry = fetch_records(orcid, list_id=ORCID)["20"].entry
    assert entry.type == "thesis"
    assert entry.title.plain == "Ropes"
    assert [name.inverted for name in entry.authors] == ["Quill, Mara"]
    assert entry.publisher == "Brine College"
    assert entry.key == ""


def test_a_summary_stands_in_for_a_full_record_only_if_none_is_stored(orcid):
    assert fetch_records(orcid, list_id=ORCID)["30"].entry.title.plain == "Knots"
    assert "30" not in fetch_records(orcid, list_id=ORCID, stored_keys=frozenset({"30"}))
