import json
import re
from urllib.parse import quote, unquote_plus

import pytest
from hypothesis import given
from hypothesis import strategies as st

from coinsgen import parse_openurl
from coinsgen.links import Resolver, resolver_link
from coinsgen.model.text import comparable
from coinsgen.openurl import context_for_resolver
from coinsgen.openurl.elements import KEYS, LABELS
from coinsgen.openurl.version01 import to_version01
from tests.support.strategies import entries

REFERRER = "example.edu:coinsgen"
JOURNAL = "rft_val_fmt=info:ofi/fmt:kev:mtx:journal"
works = entries(type=st.sampled_from(["article-journal", "book", "chapter", "thesis", "patent", "dataset", "report"]))


def test_all_72_elements_are_read_and_labelled():
    special = {"fmt": "dc", "genre": "book", "date": "2020", "issn": "0028-0836", "eissn": "1476-4687"}
    special["isbn"] = "0201134489"
    parsed = parse_openurl("&".join(f"{key}={special.get(name, name)}" for name, key in KEYS.items()))
    assert len({element.label for element in parsed.present()}) == len(LABELS) == 72
    assert "atitle" in parsed
    assert "atitle" not in parse_openurl("btitle=B")


def test_a_valid_openurl_needs_no_repair_and_keeps_unknown_keys():
    parsed = parse_openurl(
        f"https://x.example/r?{JOURNAL}&rft.atitle=A+%26+B&rft.au=X&rft.au=Y&vid=V&rfe_id=info:doi/1"
    )
    assert parsed.get("atitle") == "A & B"
    assert parsed.get_all("au") == ["X", "Y"]
    assert parsed.repairs == ()
    assert parsed.to_kev().endswith("&vid=V&rfe_id=info%3Adoi%2F1")


@pytest.mark.parametrize(
    ("query", "name", "value"),
    [
        ("rft.jtitle=Sea+&+Shore=&rft.volume=3", "jtitle", "Sea & Shore"),
        ("rft.atitle=R&D at sea&rft.volume=3", "atitle", "R&D at sea"),
        ("rft.atitle=A&amp;rft.volume=3", "volume", "3"),
        ("rft.atitle=A;rft.volume=3", "volume", "3"),
        ("rft.atitle=It%92s+caf%E9", "atitle", "It’s café"),
        ("rft.atitle=caf%C3%83%C2%A9", "atitle", "café"),
        (r"rft.atitle=caf\u00e9 \\ud83d\\ude00", "atitle", "café 😀"),
        ("rft.atitle=Two%2520times", "atitle", "Two times"),
        ("rft.atitle=<i>Vibrio</i>&rsquo;s+R%26amp%3BD", "atitle", "Vibrio’s R&D"),
        ("rft.atitle=A&rft.atitle=B", "atitle", "A"),
        ("atitle=Old&rft.atitle=New", "atitle", "New"),
        ("?sid=V:D", "rfr_id", "info:sid/V:D"),
        ("rft.doi=10.5555/a", "rft_id", "info:doi/10.5555/a"),
        ("id=DOI:10.5555/a", "rft_id", "info:doi/10.5555/a"),
        ("rft_id=info:pmid/pmid:12", "rft_id", "info:pmid/12"),
        ("id=doi:&rft_id=info:doi/", "rft_id", ""),
        ("rfe_dat=<accessionnumber>77</accessionnumber>", "rft_id", "info:oclcnum/77"),
        ("rft.date=20130102", "date", "2013-01-02"),
        ("rft.date=1992-00-00", "date", "1992"),
        ("rft.date=July 28, 2012", "date", "2012-07-28"),
        ("rft.year=2000.", "date", "2000"),
        ("rft.issn=0028083x", "issn", "0028-083X"),
        ("rft.issn=edsupa", "issn", ""),
        ("rft.issn=9780201134483", "isbn", "9780201134483"),
        ("rft.aulast=Quill, Mara", "aufirst", "Mara"),
        ("rft.btitle=Crime and punishment /", "btitle", "Crime and punishment"),
        ("rft.genre=Journal Article", "genre", "article"),
    ],
)
def test_a_mistake_is_repaired_and_recorded(query, name, value):
    parsed = parse_openurl(f"{JOURNAL}&{query}")
    assert parsed.get(name) == value
    assert parsed.repairs


@pytest.mark.parametrize("title", ["#1 of 100% ; x = y?", "p < 0.05 > q", "AT&T"])
def test_bare_punctuation_stays_text(title):
    assert parse_openurl(f"https://x.example/?atitle={title}&volume=1").get("atitle") == title


@pytest.mark.parametrize(
    "wrap", [lambda url: f"https://proxy.example/login?url={url}", lambda url: quote(url, safe="")]
)
def test_an_openurl_is_found_inside_a_proxy_url_or_an_encoding(wrap):
    assert parse_openurl(wrap("https://r.example/?atitle=A%26B&volume=1")).get("atitle") == "A&B"


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ("aulast=Smith&aufirst=J&au=Smith JA, Jones B", ["Smith, JA", "Jones, B"]),
        ("aulast=van der Berg&aufirst=Jan&au=Jan van der Berg", ["van der Berg, Jan"]),
        ("aulast=Wang&aufirst=Li&au=Wang, Lei", ["Wang, Li", "Wang, Lei"]),
        ("aulast=Wang&au=Wang, Lei", ["Wang, Lei"]),
        ("au=World Health Organization", ["World Health Organization"]),
    ],
)
def test_each_author_is_read_once_and_the_right_way_round(query, names):
    assert [name.inverted for name in parse_openurl(f"atitle=A&{query}").entry.authors] == names


def test_only_the_first_of_several_objects_is_read():
    assert parse_openurl("id=pmid:1&&id=pmid:2").get_all("rft_id") == ["info:pmid/1"]
    assert parse_openurl("title=T&&genre=book").entry.type == "book"


@pytest.mark.parametrize(
    ("query", "name", "kind"),
    [
        ("rft_val_fmt=info:ofi/fmt:kev:mtx:article&btitle=B&atitle=A", "journal", "article-journal"),
        ("rft_val_fmt=info:ofi/fmt:kev:mtx:dissertations&title=T", "dissertation", "thesis"),
        ("rft_val_fmt=info:ofi/fmt:kev:mtx:video&genre=chapter&atitle=A", "book", "chapter"),
        ("genre=dissertations+%26+theses&title=T", "dissertation", "thesis"),
        ("rft_val_fmt=&jtitle=J&btitle=B", "journal", "periodical"),
        ("genre=book&atitle=T", "book", "book"),
        ("title=T&isbn=0201134489", "book", "book"),
        ("title=Lancet&id=pmid:1", "journal", "article-journal"),
        ("title=T&invlast=Quill", "patent", "patent"),
    ],
)
def test_the_format_is_guessed(query, name, kind):
    parsed = parse_openurl(query)
    assert parsed.get("fmt") == name
    assert parsed.entry.type == kind


@given(works)
def test_round_trip_through_kev_and_xml(entry):
    context = context_for_resolver(entry, REFERRER)
    for text in (context.to_kev(), parse_openurl(context.to_kev()).to_xml()):
        parsed = parse_openurl(text)
        assert sorted(parsed.context.pairs) == sorted(context.pairs)
        assert parsed.entry.title.plain == entry.title.plain


@given(entries(type=st.sampled_from(["article-journal", "book", "chapter", "thesis"])))
def test_round_trip_through_version_01(entry):
    back = parse_openurl(to_version01(context_for_resolver(entry, REFERRER)).to_kev()).entry
    assert back.type == entry.type
    assert back.title.plain == entry.title.plain
    assert back.issued.parts == entry.issued.parts


@given(st.lists(st.sampled_from([*"&=%+?;<#\\ ", "title", "date", "id", "url_ctx_val", "%FF", "\ud800"]) | st.text()))
def test_any_text_parses_into_something_that_can_be_passed_on(pieces):
    entry = parse_openurl("".join(pieces)).entry
    assert resolver_link(entry, Resolver()).startswith("url_ver=")


@pytest.mark.parametrize(
    ("file", "title", "surnames"),
    [
        ("yu", "Temperature dependence", ["Yu", "Bao", "Chen"]),
        ("book", "The adventures of Tom Sawyer", ["Twain"]),
        ("marc", "Arithmetic", ["Sandburg", "Rand"]),
    ],
)
def test_real_xml_is_read_inline_and_by_value(recorded, file, title, surnames):
    xml = recorded(f"contextobject-xml/{file}.xml").decode()
    entry = parse_openurl(xml).entry
    assert entry.title.plain.startswith(title)
    assert [name.surname for name in entry.authors] == surnames
    assert parse_openurl(f"url_ver=Z39.88-2004&url_ctx_val={quote(xml)}").entry == entry


def test_no_url_is_fetched_and_no_entity_expanded(stage):
    body = "<context-object><referent><identifier>%s</identifier></referent></context-object>"
    bomb = parse_openurl(f'<!DOCTYPE a [<!ENTITY e SYSTEM "{stage.url}/e">]>{body % "&e;"}')
    assert not bomb.names_a_work
    assert "entities" in bomb.repairs[0].message
    assert parse_openurl(f'<!DOCTYPE a SYSTEM "{stage.url}/a.dtd">{body % "info:pmid/1"}').entry.pmid == "1"
    assert not parse_openurl(f"url_ctx_ref={stage.url}/c&rft_ref={stage.url}/r").names_a_work
    assert stage.requests == []


def test_real_openurls_give_their_titles_back(cli, corpus):
    lines = (corpus / "openurls.txt").read_text("utf-8").splitlines()
    items = json.loads(cli("convert", corpus / "openurls.txt", "--from", "openurl", "--to", "csl-json").stdout)
    right = []
    for line, item in zip(lines, items, strict=True):
        sent = (re.search(rf"(?:^|[&?;.]){key}title=([^&]+)", line) for key in ("a", "b", "", "j"))
        if found := next(filter(None, sent), None):
            # Only the plain words can be compared without decoding the value as the parser does.
            words = [word for word in unquote_plus(unquote_plus(found[1])).split() if word.isascii() and word.isalnum()]
            got = comparable(item.get("title") or item.get("container-title", ""))
            right.append(bool(got) and all(word.lower() in got for word in words))
    print(f"{sum(right)} of {len(right)} titles, in {len(lines)} lines")
    assert sum(right) / len(right) >= 0.99
