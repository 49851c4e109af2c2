import pytest

from coinsgen import parse_openurl
from coinsgen.services.catalogues import CatalogueItem, UnclearAnswerError
from coinsgen.services.http import ServiceError
from coinsgen.services.innovative import Innovative, Limit, Links, Query, read_reply
from coinsgen.services.sru import ALMA, KOHA, Sru
from tests.support.library import innovative, shelved, sru

BOOK = "genre=book&aulast=Quill&title="


@pytest.fixture
def copies(stage, http):
    """Return a function that gives the copies of an OpenURL's work, from an SRU server that replies with `body`."""

    def ask(query, body, indexes=KOHA):
        stage.on("/", body)
        return Sru(http, f"{stage.url}/sru", indexes).copies_of(parse_openurl(query).entry)

    return ask


def test_a_recorded_book(copies, recorded, stage):
    found = copies("genre=book&isbn=0-262-53291-3", recorded("sru/alma-marcxml-available.xml"), ALMA)
    assert found == [CatalogueItem("Rotch Library, Stacks", "NA680.C25 2007", True, "available")]
    assert stage.requests[0].query["query"] == ['alma.isbn="0262532913" and alma.mms_tagSuppressed=false']


@pytest.mark.parametrize(("year", "count"), [(1990, 2), (1974, 1), (2015, 0)])
def test_a_recorded_journal_counts_for_the_years_it_covers(copies, recorded, year, count):
    article = f"atitle=A&title=Journal of Heat Transfer&date={year}"
    assert len(copies(article, recorded("sru/alma-marcxml-several-holdings.xml"), ALMA)) == count


def test_an_empty_reply_means_no_copy_but_an_unreadable_or_partial_one_does_not(copies, recorded):
    assert copies(f"{BOOK}Tides", recorded("sru/alma-empty.xml")) == []
    assert copies(f"{BOOK}Tides", recorded("sru/alma-dc.xml")) is None
    assert copies(f"{BOOK}Tides", sru(shelved("Other"), total=400)) is None
    with pytest.raises(ServiceError, match="Bad index"):
        copies(f"{BOOK}Tides", "<r><diagnostic><message>Bad index</message></diagnostic></r>")


@pytest.mark.parametrize(
    ("query", "record", "is_same"),
    [
        (f"{BOOK}The tides: a history", shelved("Tides /"), True),
        (f"{BOOK}Tides", shelved("Tides", "Tarn, Ivo"), False),
        (f"{BOOK}Tides", shelved("Tides and currents"), False),
        (f"{BOOK}Tides: a history", shelved("Tides: poems"), False),
        (f"{BOOK}Tides of the northern sea, part I", shelved("Tides of the northern sea, part II"), False),
        (f"{BOOK}Tides&isbn=0201134489", shelved("Cookery", **{"020": {"a": "9780201134483"}}), False),
        ("atitle=A&title=Tides&issn=0028-0836", shelved("Tides", **{"022": {"a": "1476-4687"}}), False),
        (
            "genre=bookitem&atitle=A&aulast=Tarn&title=Tides&date=2001",
            shelved("Tides", **{"260": {"c": "c2001."}}),
            True,
        ),
    ],
)
def test_a_hit_must_be_the_same_work(copies, query, record, is_same):
    assert bool(copies(query, sru(record))) is is_same


def test_alma_items_are_found_by_isbn(copies, stage):
    reply = sru(shelved("Tides", **{"020": {"a": "9780201134483"}}))
    assert copies("genre=book&isbn=0201134489", reply, ALMA) == [
        CatalogueItem("Main Library, Stacks", "QA76 .Q5", True, "available")
    ]
    assert stage.requests[0].query["query"] == ['alma.isbn="0201134489" and alma.mms_tagSuppressed=false']


def test_alma_without_availability_says_what_the_library_must_turn_on(copies):
    with pytest.raises(UnclearAnswerError, match="Add Availability"):
        copies(f"{BOOK}Tides", sru({"245": {"a": "Tides"}, "100": {"a": "Quill"}}), ALMA)


def test_standard_marc_items(copies):
    record = {
        "245": {"a": "Tides"},
        "100": {"a": "Quill"},
        "852": {"b": "Annex", "c": "Maps", "h": "GC301", "i": ".Q5"},
    }
    assert copies(f"{BOOK}Tides", sru(record)) == [CatalogueItem("Annex, Maps", "GC301 .Q5")]


def test_a_search_without_hits_means_no_copy(copies):
    assert copies(f"{BOOK}Tides", sru()) == []


def test_koha_items(copies):
    record = {"245": {"a": "Tides"}, "100": {"a": "Quill"}, "952": {"b": "CPL", "o": "551 QUI", "q": "2027-01-05"}}
    assert copies(f"{BOOK}Tides", sru(record)) == [CatalogueItem("CPL", "551 QUI", False, "due 2027-01-05")]


def test_a_term_cannot_leave_its_quotes(stage, http):
    stage.on("/", sru())
    Sru(http, stage.url).by_title('a" or b\\')
    assert stage.requests[0].query["query"] == [r'dc.title="a\" or b\\"']


def test_every_innovative_parameter_is_encoded():
    query = Query(
        "asalt & <sea>",
        avsparm=("t", "é"),
        avsrank="D",
        exclude=("A.B", "A.C"),
        noexclude=("A.D",),
        lang="spi",
        limit=(Limit("l", "=", "spa"), Limit("y", "a", "1990")),
        links=(Links("i", "1,4-20"),),
        scope=0,
        netli=False,
        nodtd=True,
        nofilter="noauth",
        staff=False,
        usepubdef=True,
    )
    assert query.encode().split("&") == [
        "xml=%3CWXREQ_ROOT%3E%3CKEY%3Easalt%20%26amp%3B%20%26lt%3Bsea%26gt%3B%3C%2FKEY%3E%3C%2FWXREQ_ROOT%3E",
        *("avsparm=t%20%C3%A9", "avsrank=D", "exclude=A.B", "exclude=A.C", "noexclude=A.D", "lang=spi"),
        *("limit=l,%3D,spa", "limit=y,a,1990", "links=i1,4-20", "nofilter=noauth", "scope=0"),
        *("netli=0", "nodtd=1", "staff=0", "usepubdef=1"),
    ]
    with pytest.raises(ValueError, match="counted from 1"):
        Links("i", "0-5&staff=1")


def test_a_constructed_innovative_reply_by_get_and_post(stage, http):
    on_loan = {"LOCATION": "Annex", "STATUS": "-", "DUE DATE": "01-05-27"}
    stage.on("/xmlopac/", innovative({"LOCATION": "Main", "STATUS": "-", "DUE DATE": "  -  -  "}, on_loan))
    client = Innovative(http, stage.url)
    found = client.copies_of(parse_openurl("genre=book&title=Salt and Sea&aulast=Levane").entry)
    assert found == [
        CatalogueItem("Main", "GC301 .L4", True, "-"),
        CatalogueItem("Annex", "GC301 .L4", False, "due 01-05-27"),
    ]
    assert client.search(Query("tsalt"), post=True).records[0].marc.title == "Salt & séa"
    get, post = stage.requests
    assert "staff" not in get.query
    assert get.query["usepubdef"] == ["1"]
    assert post.method == "POST"
    assert post.target == "/xmlopac/"


def test_an_innovative_reply_that_is_cut_short_is_no_answer():
    assert read_reply(b"<WXROOT><PAGEINFO><ENTRYCOUNT>0</ENTRYCOUNT></PAGEINFO></WXROOT>").total == 0
    for body in (innovative()[:300], b"<html>Down</html>", b"<WXROOT></WXROOT>"):
        with pytest.raises(ServiceError):
            read_reply(body)


@pytest.mark.parametrize(
    ("statement", "held", "lacking"),
    [
        ("v.1, no.1 (Jan. 1960)-v.40, no.4 (Dec. 1999)", 1980, 2000),
        ("v.1-20 (1970-89)", 1985, 1990),
        ("v.1(1990/91)-v.9(1999/00)", 2000, 2001),
        ("1950-1959, 1970-", 2020, 1965),
    ],
)
def test_statements_of_a_journals_volumes(copies, statement, held, lacking):
    reply = sru({"245": {"a": "Tides"}, "866": {"a": statement}, "952": {"b": "CPL"}})
    assert len(copies(f"atitle=A&title=Tides&date={held}", reply)) == 1
    assert copies(f"atitle=A&title=Tides&date={lacking}", reply) == []


@pytest.mark.parametrize(
    ("query", "fields", "answer"),
    [
        (f"{BOOK}Tides", {"952": {"b": "CPL", "1": "1"}}, []),
        (f"{BOOK}Tides", {"952": {"b": "CPL", "7": "-1"}}, []),
        (f"{BOOK}Tides", {"leader": "00000ngm"}, []),
        ("atitle=A&title=Tides", {"leader": "00000nam"}, []),
        (f"{BOOK}C%2B%2B tides", {"245": {"a": "C# tides"}}, []),
        (f"{BOOK}Tides", {"856": {"u": "https://e.example/"}}, None),
        (f"{BOOK}Tides", {"245": {"a": "Tides, or, The moon"}}, None),
        ("atitle=A&title=N Engl J Med", {}, None),
        (f"{BOOK}Tides", {}, [CatalogueItem()]),
    ],
)
def test_what_is_lacking_and_what_is_unknown(copies, query, fields, answer):
    assert copies(query, sru({"245": {"a": "Tides"}, "100": {"a": "Quill"}, **fields})) == answer
