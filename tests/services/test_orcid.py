import pytest

from coinsgen.services.http import ServiceError
from coinsgen.services.protocol import FetchQuery
from tests.support.services import Reply, fetch_records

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


FULL_WORKS = [
    summary(
        11, "Tides of the northern sea", **PREFERRED, contributors={"contributor": [contributor("Ivo Tarn", None)]}
    ),
    FULL_WORK,
    summary(30, "Knots"),
]


def serve(stage, groups, works):
    stage.on(f"/orcid/{ORCID}/works", {"group": groups})
    stage.on(f"/orcid/{ORCID}/works/", {"bulk": [{"work": work} if work else {"error": {}} for work in works]})


def ids(*dois):
    return {"external-ids": {"external-id": [external_id("doi", doi, "self") for doi in dois]}}


def only_entry(orcid, stage, work, *others, **group):
    serve(stage, [{"work-summary": [work, *others], **group}], [work])
    (record,) = fetch_records(orcid, list_id=ORCID).values()
    return record.entry


def fetch_until_error(orcid, message, **query):
    batches = []
    with pytest.raises(ServiceError, match=message):
        batches.extend(orcid.fetch(FetchQuery(list_id=ORCID, **query)))
    return batches


@pytest.fixture
def orcid(services, stage):
    serve(stage, GROUPS, FULL_WORKS)
    return services.clients["orcid"]


def test_the_preferred_versions_are_fetched_in_full_in_one_request(orcid, stage):
    works, end = orcid.fetch(FetchQuery(list_id=ORCID))
    assert end.all_keys == {"11", "20", "30"}
    assert [request.path.rpartition("/")[2] for request in stage.requests] == ["works", "11,20,30"]
    entry = works.records["11"].entry
    assert entry.type == "article-journal"
    assert entry.title.plain == "Tides of the northern sea"
    assert [name.inverted for name in entry.authors] == ["Tarn, Ivo"]
    assert entry.container_title.plain == "Journal of Brine"
    assert entry.issued.iso == "2020-05"
    assert entry.doi == "10.5555/a"
    assert works.records["30"].entry.creators == ()


def test_a_full_record_has_editors_and_is_completed_from_its_citation(orcid):
    entry = fetch_records(orcid, list_id=ORCID)["20"].entry
    assert entry.type == "thesis"
    assert entry.title.plain == "Ropes"
    assert [name.inverted for name in entry.authors] == ["Quill, Mara"]
    assert [name.inverted for name in entry.editors] == ["Venn, Ada"]
    assert entry.publisher == "Brine College"
    assert entry.key == ""


def test_the_contributors_of_an_edited_book_are_its_editors(orcid, stage):
    people = {"contributor": [contributor("Ada Venn", None)]}
    entry = only_entry(orcid, stage, summary(1, "Ropes", type="edited-book", contributors=people))
    assert (entry.type, entry.authors, entry.editors[0].family) == ("book", (), "Venn")


def test_an_author_with_several_roles_is_named_once(orcid, stage):
    people = {"contributor": [contributor("Ada Venn", "software"), contributor("Ada Venn", "methodology")]}
    assert len(only_entry(orcid, stage, summary(1, "Ropes", contributors=people)).authors) == 1


def test_a_citation_that_names_more_authors_wins(orcid, stage):
    citation = {"citation-type": "bibtex", "citation-value": "@book{k, title={R}, author={Ivo Tarn and Mara Quill}}"}
    entry = only_entry(orcid, stage, {**FULL_WORK, "citation": citation})
    assert [name.family for name in entry.authors] == ["Tarn", "Quill"]


@pytest.mark.parametrize(
    ("own", "expected"), [(["10.5555/z"], "10.5555/z"), (["10.1101/2020.1", "10.5555/z"], "10.5555/z"), ([], "")]
)
def test_an_article_does_not_take_the_doi_of_its_preprint(orcid, stage, own, expected):
    article = summary(1, "Tides", **PREFERRED, **ids(*own))
    preprint = summary(2, "Tides", type="preprint", **ids("10.5555/a"))
    assert only_entry(orcid, stage, article, preprint, **ids("10.5555/a", *own)).doi == expected


def test_a_summary_stands_in_for_a_full_record_only_if_none_is_stored(orcid, stage):
    serve(stage, GROUPS, [*FULL_WORKS[:2], None])
    works, _ = fetch_until_error(orcid, "no complete record for 30")
    assert works.records["30"].entry.title.plain == "Knots"
    works, end = fetch_until_error(orcid, "no complete record for 30", stored_keys=frozenset({"30"}))
    assert list(works.records) == ["11", "20"]
    assert "30" in end.all_keys


def test_an_odd_work_fails_alone_and_removes_nothing(orcid, stage):
    odd = summary(40, "Odd", url="not an object")
    serve(stage, [{"work-summary": []}, {"work-summary": [odd]}, *GROUPS], [odd, *FULL_WORKS])
    (works,) = fetch_until_error(orcid, "40, a work without a put-code")
    assert list(works.records) == ["11", "20", "30"]
    assert works.all_keys is None


def test_a_failed_bulk_request_leaves_the_summaries(orcid, stage):
    stage.on(f"/orcid/{ORCID}/works/", Reply(status=500))
    works, _ = fetch_until_error(orcid, "status 500")
    assert works.records["11"].entry.doi == "10.5555/a"
