from urllib.parse import parse_qsl, unquote, urlsplit

import pytest
from hypothesis import given

from coinsgen import parse_openurl
from coinsgen.links.catalogue import catalogue_link
from coinsgen.links.library import Catalogue, LibraryLinks, Loans, library_links, scholar_link
from coinsgen.links.loans import loan_link
from tests.support.strategies import entries

HOST = "https://cat.example"
ARTICLE = "genre=article&atitle=Tides&title=J. Sea (London)&aulast=Quill&aufirst=Mara&date=2020-05&volume=4&pages=10-19"
BOOK = "genre=book&aulast=Quill&title="


def work(query):
    return parse_openurl(query).entry


def keys(link):
    return dict(parse_qsl(urlsplit(link).query))


@pytest.mark.parametrize(
    ("query", "searched"),
    [
        (f"{ARTICLE}&issn=00280836", "0028-0836"),
        (ARTICLE, "J Sea"),
        (f"{BOOK}Poems", "Poems Quill"),
        (f'{BOOK}Why "tides"? : a history (2nd ed.): notes', "Why tides a history"),
        (f"{BOOK}Tides of the northern sea", "Tides of the northern sea"),
        ("genre=bookitem&aulast=Quill&atitle=One&title=Poems", "Poems"),
        ("genre=book&isbn=0-201-13448-9", "0201134489"),
    ],
)
def test_what_is_searched_for(query, searched):
    assert keys(catalogue_link(work(query), Catalogue(base=f"{HOST}/?q={{query}}"))) == {"q": searched}


@pytest.mark.parametrize(
    ("system", "base", "rest"),
    [
        ("voyager", "/vwebv/", "/vwebv/search?searchArg1=0028-0836&argType1=phrase&searchCode1=ISBN&searchType=2"),
        ("webpac", "", "/search/?searchtype=i&searcharg=0028-0836"),
        ("primo", "/discovery/search?vid=V", "/discovery/search?vid=V&query=issn,exact,0028-0836"),
        ("primo", "/nde/home?vid=V", "/nde/search?vid=V&query=issn,exact,0028-0836"),
        (
            "primo",
            "/primo-explore/search?query=any,contains,x&vid=V&offset=10",
            "/primo-explore/search?vid=V&query=issn",
        ),
        ("voyager", "/vwebv/searchBasic", "/vwebv/search?searchArg1=0028-0836"),
        ("webpac", "/search~S1", "/search~S1/?searchtype=i"),
        ("koha", "/cgi-bin/koha/opac-main.pl", "/cgi-bin/koha/opac-search.pl?idx=ns&q=0028-0836"),
        ("vufind", "/vufind/Search/Home#top", "/vufind/Search/Results?lookfor=0028-0836&type=ISN"),
        ("koha", "/", "/cgi-bin/koha/opac-search.pl?idx=ns&q=0028-0836"),
        ("vufind", "/vufind", "/vufind/Search/Results?lookfor=0028-0836&type=ISN"),
        ("blacklight", "/catalog", "/catalog?search_field=all_fields&q=0028-0836"),
    ],
)
def test_each_catalogue_system_gets_its_own_path_and_query(system, base, rest):
    catalogue = Catalogue(base=HOST + base, system=system)
    assert unquote(catalogue_link(work(f"{ARTICLE}&issn=00280836"), catalogue)).startswith(HOST + rest)
    assert "Poems" in catalogue_link(work(f"{BOOK}Poems"), catalogue)
    assert catalogue_link(work("id=pmid:1"), catalogue) == ""


@pytest.mark.parametrize("base", [HOST, f"{HOST}/?q={{titel}}", "https://{query}.example/", "javascript:{query}"])
def test_a_template_is_checked(base):
    with pytest.raises(ValueError, match="base"):
        Catalogue(base=base)


def test_relais_gets_its_own_keys():
    book = work(f"{BOOK}Poems&isbn=0-201-13448-9&id=doi:10.5555/a&rft_id=info:oclcnum/77")
    assert keys(loan_link(book, Loans(base=f"{HOST}/ILL/prelogin.jsp?UT=P", system="relais"))) == {
        "UT": "P",
        "genre": "book",
        "aulast": "Quill",
        "btitle": "Poems",
        "isbn": "0201134489",
        "bibsrc": "FirstSearch:WorldCat",
        "verify": "77",
    }


def test_illiad_gets_the_container_as_title():
    sent = keys(loan_link(work(ARTICLE), Loans(base=f"{HOST}/illiad.dll/OpenURL", system="illiad")))
    assert sent["title"] == "J. Sea (London)"
    assert sent["atitle"] == "Tides"
    assert sent["year"] == "2020"
    assert sent["month"] == "5"
    assert sent["epage"] == "19"


def test_scholar_gets_few_terms():
    assert keys(scholar_link(work(ARTICLE))) == {"as_q": "Tides", "as_occt": "title", "as_sauthors": "Quill"}


def test_refworks_goes_through_the_proxy():
    (link,) = library_links(work(ARTICLE), LibraryLinks(refworks=True, scholar=False), proxy="https://ez.example")
    assert link.href.startswith("https://ez.example/login?url=https://www.refworks.com/")
    assert dict(link.form)["ImportData"].startswith("RT Journal Article\nA1 Quill, Mara\nT1 Tides\nJF J. Sea")


def test_a_desk_takes_requests_and_problems():
    library = LibraryLinks(desk=f"{HOST}/desk/", ill=Loans(base="a@b.example"), scholar=False)
    paths = [urlsplit(link.href).path for link in library_links(work(ARTICLE), library)]
    assert paths == ["/desk/request", "/desk/problem"]


@given(entries())
def test_no_text_adds_a_mail_header(entry):
    sent = keys(loan_link(entry, Loans(base="loans@example.edu")))
    assert list(sent) == ["subject", "body"]
    assert "\n" not in sent["subject"]
