import json

import pytest

from coinsgen.config.openalex import OpenAlexInstitution
from coinsgen.services.http import ServiceError
from coinsgen.services.openalex_works import read_work
from tests.support.openalex import ReplayingOpenAlex, openalex_work
from tests.support.services import Reply, fetch_records


@pytest.fixture
def client(services):
    return services.clients["openalex"]


@pytest.mark.parametrize(
    ("name", "kind", "venue", "pages", "surname"),
    [
        ("chapter", "chapter", "Shoulder Stiffness", "155-158", "Diercks"),
        ("proceedings", "paper-conference", "Proceedings of the 2021", "1386-1399", "Pandey"),
        ("article-japanese", "article-journal", "Japanese Journal", "60", "宮地"),
        ("dataset", "dataset", "Worldwide Protein", "", "Fermi"),
        ("blog", "document", "Front Matter", "", "Fenner"),
    ],
)
def test_real_works_are_read(recorded, name, kind, venue, pages, surname):
    work = json.loads(recorded(f"openalex/work-{name}.json"))
    entry = read_work(work).entry
    assert (entry.type, entry.pages, entry.authors[0].surname) == (kind, pages, surname)
    assert (entry.container_title.plain or entry.publisher).startswith(venue)
    assert f"https://doi.org/{entry.doi}" == work["doi"]
    assert entry.issued.year == work["publication_year"]


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({"ror": "https://ror.org/05GQ02987"}, "ror:05gq02987,type:!paratext"),
        ({"ror": "05gq02987", "subunits": True}, "lineage:I7,type:!paratext"),
        ({"institution": "i7", "years": ("2020-",)}, "id:I7,type:!paratext,publication_year:>2018"),
        (
            {"institution": "I7", "years": ("2015", "2010-2012")},
            "id:I7,type:!paratext,publication_year:>2008,publication_year:<2017",
        ),
    ],
)
def test_the_settings_become_a_filter(client, stage, settings, expected):
    stage.on("/openalex/works", ReplayingOpenAlex([]))
    stage.on("/openalex/institutions/ror:05gq02987", {"id": "https://openalex.org/I7"})
    fetch_records(client, list_id=OpenAlexInstitution(**settings).work_list.list_id)
    assert stage.requests[-1].query["filter"] == [f"authorships.institutions.{expected}"]


@pytest.mark.parametrize(("key", "header"), [("secret", "Bearer secret"), (" ", None)])
def test_the_key_is_sent_as_a_header_unless_it_is_blank(client, stage, monkeypatch, key, header):
    monkeypatch.setenv("OPENALEX_API_KEY", key)
    stage.on("/openalex/works", ReplayingOpenAlex([]))
    fetch_records(client, list_id="author/A1")
    assert stage.requests[0].headers["Authorization"] == header
    assert "secret" not in stage.requests[0].target


def test_cut_authors_are_fetched_or_marked_and_a_bad_record_harms_no_other(client, stage):
    names = [f"Ada Venn{letter}" for letter in "abcde" * 30]
    cut = [openalex_work(number, authors=names[:100]) for number in (1, 2, 3)]
    stage.on("/openalex/works", ReplayingOpenAlex([*cut, openalex_work(4, biblio="odd"), {"id": None}]))
    stage.on("/openalex/works/", Reply(status=404))
    stage.on("/openalex/works/W1", openalex_work(1, authors=names))
    records = fetch_records(client, list_id="author/A1", stored_keys=frozenset({"W3"}))
    assert list(records) == ["W1", "W2", "W4"]
    assert (len(records["W1"].entry.authors), records["W1"].entry.more_authors) == (150, False)
    assert records["W2"].entry.more_authors
    assert records["W4"].entry is None


def test_a_cursor_that_is_refused_starts_the_list_again(client, stage):
    stage.on("/openalex/works", ReplayingOpenAlex([openalex_work(1)]))
    assert list(fetch_records(client, list_id="author/A1", cursor={"next": "old"})) == ["W1"]


def test_a_list_that_breaks_off_is_a_failure(client, stage):
    stage.on("/openalex/works", {"meta": {"count": 500, "next_cursor": None}, "results": [openalex_work(1)]})
    with pytest.raises(ServiceError, match="500 works after 1"):
        fetch_records(client, list_id="author/A1")
