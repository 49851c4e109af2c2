import pytest

from coinsgen.services.http import ServiceError
from coinsgen.services.protocol import FetchQuery
from tests.support.services import Reply, fetch_records

CHAPTER = {
    "itemType": "bookSection",
    "title": "Knots",
    "creators": [
        {"creatorType": "author", "firstName": "Mara", "lastName": "Quill"},
        {"creatorType": "author", "name": "Brine Institute"},
        {"creatorType": "editor", "firstName": "Ada", "lastName": "Venn"},
        {"creatorType": "reviewedAuthor", "firstName": "Ivo", "lastName": "Tarn"},
    ],
    "bookTitle": "The Book of Ropes",
    "series": "Harbour Studies",
    "publisher": "Saltmarsh Press",
    "date": "2018-03-04",
    "pages": "10-19",
    "ISBN": "9781234567897",
    "abstractNote": "They hold.",
    "extra": "Citation Key: quill2018\nDOI: 10.5555/ropes.3\nLent to Ivo",
    "tags": [{"tag": "rigging"}, {"tag": "Imported", "type": 1}],
}
NOTE = {"itemType": "note", "note": "<p>Read this.</p>"}
SINCE_VERSION_1 = FetchQuery(list_id="groups/7", cursor={"version": 1}, stored_keys=frozenset({"A", "B"}))


def page(items, version, total):
    body = [{"key": key, "version": version, "data": data} for key, data in items.items()]
    return Reply(body, headers={"Last-Modified-Version": version, "Total-Results": total})


@pytest.fixture
def zotero(services):
    return services.clients["zotero"]


def test_a_chapter_and_a_note(zotero, stage):
    stage.on("/zotero/groups/7/items/top", page({"A": CHAPTER, "B": NOTE}, version=1, total=2))
    records = fetch_records(zotero, list_id="groups/7")
    assert records["B"].entry is None
    entry = records["A"].entry
    assert entry.key == "quill2018"
    assert entry.type == "chapter"
    assert entry.title.plain == "Knots"
    assert [name.inverted for name in entry.authors] == ["Quill, Mara", "Brine Institute"]
    assert [name.inverted for name in entry.editors] == ["Venn, Ada"]
    assert entry.container_title.plain == "The Book of Ropes"
    assert entry.collection_title == "Harbour Studies"
    assert entry.issued.iso == "2018-03-04"
    assert entry.pages == "10-19"
    assert entry.isbns == ("9781234567897",)
    assert entry.doi == "10.5555/ropes.3"
    assert entry.abstract.plain == "They hold."
    assert entry.tags == ("rigging",)
    assert "Ivo" not in repr(entry)


def test_the_keys_and_the_cursor_come_after_the_last_page(zotero, stage):
    stage.on("/zotero", page({"A": CHAPTER}, version=3, total=2), page({"B": NOTE}, version=3, total=2))
    batches = list(zotero.fetch(FetchQuery(list_id="groups/7")))
    assert [batch.all_keys for batch in batches] == [None, None, {"A", "B"}]
    assert [batch.cursor for batch in batches] == [None, None, {"version": 3}]
    assert [request.query["start"] for request in stage.requests] == [["0"], ["1"]]


def test_an_unchanged_library_gives_no_batch(zotero, stage):
    stage.on("/zotero", Reply(status=304))
    assert list(zotero.fetch(SINCE_VERSION_1)) == []
    assert stage.requests[0].headers["If-Modified-Since-Version"] == "1"


def test_changes_move_the_cursor_and_remove_nothing(zotero, stage):
    stage.on("/zotero", page({"A": CHAPTER}, version=2, total=1), page({"A": CHAPTER}, version=2, total=2))
    changes, end = zotero.fetch(SINCE_VERSION_1)
    assert list(changes.records) == ["A"]
    assert end.all_keys is None
    assert end.cursor == {"version": 2}


def test_the_whole_library_is_read_again_if_an_item_has_gone(zotero, stage):
    stage.on("/zotero", page({}, version=2, total=0), page({"A": CHAPTER}, version=2, total=1))
    *_, end = zotero.fetch(SINCE_VERSION_1)
    assert end.all_keys == {"A"}
    assert stage.requests[-1].query["since"] == ["0"]


def test_a_change_between_pages_is_a_failure(zotero, stage):
    stage.on("/zotero", page({"A": CHAPTER}, version=3, total=2), page({"B": NOTE}, version=4, total=2))
    with pytest.raises(ServiceError, match="changed while it was being read"):
        fetch_records(zotero, list_id="groups/7")


def test_a_collection_includes_its_subcollections(zotero, stage):
    root = "/zotero/groups/7/collections"
    stage.on(f"{root}/TOP/collections", page({"MID": {}, "BIN": {"deleted": True}}, version=3, total=2))
    stage.on(f"{root}/MID/collections", page({"LOW": {}}, version=3, total=1))
    stage.on(f"{root}/LOW/collections", page({}, version=3, total=0))
    stage.on(f"{root}/TOP/items/top", Reply(status=304), page({}, version=3, total=0), Reply(status=304))
    stage.on(f"{root}/MID/items/top", page({"A": CHAPTER}, version=3, total=1))
    stage.on(f"{root}/LOW/items/top", page({"A": CHAPTER, "B": CHAPTER}, version=3, total=2))
    # This cursor is from before subcollections were read, so it does not count although the version is the same.
    *_, end = zotero.fetch(FetchQuery(list_id="groups/7/collections/TOP", cursor={"version": 3}))
    assert end.all_keys == {"A", "B"}
    stage.requests.clear()
    assert list(zotero.fetch(FetchQuery(list_id="groups/7/collections/TOP", cursor=end.cursor))) == []
    assert len(stage.requests) == 1


@pytest.mark.parametrize("version", ["new", None, [1], -4, float("inf")])
def test_my_publications_is_read_whole_if_the_stored_version_is_no_number(zotero, stage, version):
    stage.on("/zotero/users/7/publications/items/top", page({"A": CHAPTER}, version=3, total=1))
    assert list(fetch_records(zotero, list_id="users/7/publications", cursor={"version": version})) == ["A"]
    assert stage.requests[0].query["since"] == ["0"]


@pytest.mark.parametrize(
    ("kind", "creator", "title", "date"),
    [
        ("videoRecording", "creator", "title", "date"),
        ("interview", "interviewee", "title", "date"),
        ("bill", "sponsor", "title", "date"),
        ("hearing", "contributor", "title", "date"),
        ("case", "author", "caseName", "dateDecided"),
        ("statute", "author", "nameOfAct", "dateEnacted"),
    ],
)
def test_each_type_has_its_primary_creator_and_its_date(zotero, stage, kind, creator, title, date):
    item = {"itemType": kind, title: "Tides", date: "2018", "creators": [{"creatorType": creator, "lastName": "Quill"}]}
    stage.on("/zotero", page({"A": item}, version=1, total=1))
    entry = fetch_records(zotero, list_id="groups/7")["A"].entry
    assert (entry.title.plain, entry.authors[0].family, entry.issued.year) == ("Tides", "Quill", 2018)


def test_an_odd_item_fails_alone_and_holds_the_cursor_back(zotero, stage):
    stage.on("/zotero", page({"A": {**CHAPTER, "creators": [7]}}, 3, total=2), page({"B": CHAPTER}, 3, total=2))
    batches = []
    with pytest.raises(ServiceError, match="no complete record for A"):
        batches.extend(zotero.fetch(FetchQuery(list_id="groups/7")))
    assert [key for batch in batches for key in batch.records] == ["B"]
    assert batches[-1].all_keys == {"A", "B"}
    assert not any(batch.cursor for batch in batches)
