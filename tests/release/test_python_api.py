"""Every Python name that the release documented remains, and can be called in the same way."""

import inspect
from pathlib import Path
from pkgutil import resolve_name

import pytest

import coinsgen
from coinsgen.links.library import Catalogue, LibraryLinks, Loans, library_links
from coinsgen.services.http import Http, ServiceError
from coinsgen.services.innovative import Innovative, Limit, Links, Query, read_reply
from coinsgen.services.resolvers import FullText, Link360, NoFullText, ResolverDiagnostic, SeveralResults
from coinsgen.services.sru import ALMA, KOHA, Indexes, Sru
from tests.support import library
from tests.support.services import Reply


def library_links_parameters(
    *, catalogue=None, ill=None, scholar=True, refworks=False, problems="", persistent_link=True, proxy="", desk=""
):
    """Stand for the signature of `LibraryLinks`, which is too long for a lambda."""


def query_parameters(
    key,
    avsparm=None,
    avsrank=None,
    exclude=(),
    noexclude=(),
    lang="",
    limit=(),
    links=(),
    netli=None,
    nodtd=None,
    nofilter=None,
    scope=None,
    staff=None,
    usepubdef=None,
):
    """Stand for the signature of `Query`, which is too long for a lambda."""


# Each public callable, with a function that has its documented parameters.
SIGNATURES = {
    "coinsgen:read": lambda *sources, format="", encoding="", diagnostics=None: ...,
    "coinsgen:read_text": lambda text, *, format="", diagnostics=None: ...,
    "coinsgen:write": lambda entries, format: ...,
    "coinsgen:coins": lambda entry, *, site_url="": ...,
    "coinsgen:parse_span": lambda span: ...,
    "coinsgen:library_link": lambda entry, resolver=None, *, site_url="": ...,
    "coinsgen:parse_openurl": lambda text: ...,
    "coinsgen:Entry.get_extra": lambda self, name: ...,
    "coinsgen:RichText": lambda plain="": ...,
    "coinsgen:RichText.html": lambda self: ...,
    "coinsgen:Name": lambda *, family="", given="", particle="", suffix="", literal="": ...,
    "coinsgen:Date": lambda year=0, month=0, day=0: ...,
    "coinsgen:Resolver": lambda *, base="", label="", version="1.0", proxy="": ...,
    "coinsgen:ContextObject": lambda pairs: ...,
    "coinsgen:ContextObject.get": lambda self, key: ...,
    "coinsgen:ContextObject.get_all": lambda self, key: ...,
    "coinsgen:ContextObject.to_kev": lambda self: ...,
    "coinsgen:ContextObject.from_kev": lambda kev: ...,
    "coinsgen:Diagnostics": lambda: ...,
    "coinsgen:Diagnostics.failed": lambda self: ...,
    "coinsgen:OpenURL.get": lambda self, name: ...,
    "coinsgen:OpenURL.get_all": lambda self, name: ...,
    "coinsgen:OpenURL.present": lambda self: ...,
    "coinsgen:OpenURL.to_kev": lambda self: ...,
    "coinsgen:OpenURL.to_xml": lambda self: ...,
    "coinsgen.links.library:library_links": lambda entry, library, *, referrer="", proxy="", find_address="": ...,
    "coinsgen.links.library:LibraryLinks": library_links_parameters,
    "coinsgen.links.library:Catalogue": lambda *, base, system="template": ...,
    "coinsgen.links.library:Loans": lambda *, base, system="email": ...,
    "coinsgen.links.library:MenuLink": lambda kind, href, form=(): ...,
    "coinsgen.services.http:Http": lambda contact="", *, timeout=30, retries=3, max_wait=120: ...,
    "coinsgen.services.resolvers:Link360": lambda http, base, interval=0.5: ...,
    "coinsgen.services.resolvers:Link360.resolve": lambda self, context: ...,
    "coinsgen.services.resolvers:Sfx": lambda http, base, interval=0.5: ...,
    "coinsgen.services.resolvers:Sfx.resolve": lambda self, context: ...,
    "coinsgen.services.resolvers:Alma": lambda http, base, interval=0.5: ...,
    "coinsgen.services.resolvers:Alma.resolve": lambda self, context: ...,
    "coinsgen.services.resolvers:OnlineCopy": lambda provider, url, coverage="", level="": ...,
    "coinsgen.services.sru:Sru": lambda http, base, indexes=KOHA, interval=0.5: ...,
    "coinsgen.services.sru:Sru.search": lambda self, cql, start=1, count=25: ...,
    "coinsgen.services.sru:Sru.copies_of": lambda self, entry: ...,
    "coinsgen.services.sru:Sru.by_number": lambda self, index, number: ...,
    "coinsgen.services.sru:Sru.by_title": lambda self, title, surname="": ...,
    "coinsgen.services.sru:Indexes": lambda title="dc.title", author="dc.author", isbn="dc.isbn", issn="dc.issn": ...,
    "coinsgen.services.innovative:Innovative": lambda http, base, interval=0.5: ...,
    "coinsgen.services.innovative:Innovative.search": lambda self, query, *, post=False: ...,
    "coinsgen.services.innovative:Innovative.copies_of": lambda self, entry: ...,
    "coinsgen.services.innovative:Innovative.by_number": lambda self, index, number: ...,
    "coinsgen.services.innovative:Innovative.by_title": lambda self, title, surname="": ...,
    "coinsgen.services.innovative:read_reply": lambda body: ...,
    "coinsgen.services.innovative:Query": query_parameters,
    "coinsgen.services.innovative:Links": lambda record_type, ranges: ...,
    "coinsgen.services.innovative:Limit": lambda code, condition, target: ...,
}
EXPORTS = """CoinsgenError ContextObject Date Diagnostic Diagnostics Entry Name OpenURL Resolver RichText Severity
    __version__ coins library_link parse_openurl parse_span read read_text write""".split()

BIBTEX = r"""
@incollection{tarn2020, author = {van Tarn, Jr., Ivo and {Moss Group}}, editor = {Venn, Ada},
  title = {Growth of \emph{Vibrio} \& salt}, booktitle = {Brine}, date = {2020-05-03}, volume = 4, issue = 2,
  pages = {10--19}, publisher = {Knot Press}, address = {Tarnby}, doi = {10.5555/brine.1}, isbn = {9781999990008},
  issn = {2345-6787}, pmid = 123, arxiv = {2001.00001}, url = {https://example.org/brine}, abstract = {Cells grow.},
  note = {Invited}, keywords = {salt, sea}, grant = {SALT-7}}
"""
OPENURL = "genre=article&atitle=Tides&title=Sea & Shore&issn=23456787&date=2020&aulast=Quill&shelf=3"


@pytest.fixture
def entry():
    return coinsgen.read_text(BIBTEX)[0]


@pytest.fixture
def connection():
    with Http("systems@example.edu", retries=0) as http:
        yield http


def assert_attributes(value, **expected):
    assert {name: getattr(value, name) for name in expected} == expected


@pytest.mark.parametrize("name", SIGNATURES)
def test_parameters_keep_their_names_kinds_defaults_and_places(name):
    released = inspect.signature(SIGNATURES[name]).parameters
    current = inspect.signature(resolve_name(name)).parameters
    for place, old in enumerate(released.values()):
        new = current[old.name]
        assert new.kind == old.kind, old.name
        if old.default is not old.empty:
            assert new.default == old.default, old.name
        if old.kind is not old.KEYWORD_ONLY:
            assert list(current).index(old.name) == place, old.name
    for added in current.keys() - released.keys():
        new = current[added]
        assert new.default is not new.empty or new.kind in {new.VAR_POSITIONAL, new.VAR_KEYWORD}, added


def test_the_package_exports_its_names():
    assert [name for name in EXPORTS if name not in coinsgen.__all__ or not hasattr(coinsgen, name)] == []


def test_an_entry_and_its_values(folder):
    Path("a.bib").write_text(BIBTEX, "utf-8")
    (entry,) = coinsgen.read("a.bib")
    assert isinstance(entry, coinsgen.Entry)
    assert_attributes(entry, key="tarn2020", type="chapter", volume="4", issue="2", pages="10-19")
    assert_attributes(entry, publisher="Knot Press", place="Tarnby", tags=("salt", "sea"))
    assert_attributes(entry, doi="10.5555/brine.1", pmid="123", arxiv="2001.00001", url="https://example.org/brine")
    assert_attributes(entry, isbns=("9781999990008",), issns=("2345-6787",))
    assert_attributes(entry.origin, file="a.bib", line=2)
    assert_attributes(entry.authors[0], family="Tarn", given="Ivo", particle="van", suffix="Jr.", literal="")
    assert_attributes(entry.issued, year=2020, month=5, day=3, iso="2020-05-03", text="")
    assert entry.authors[1].literal == "Moss Group"
    assert entry.editors == (coinsgen.Name(family="Venn", given="Ada"),)
    assert entry.title.plain == "Growth of Vibrio & salt"
    assert entry.title.html() == "Growth of <i>Vibrio</i> &amp; salt"
    assert entry.container_title == coinsgen.RichText("Brine")
    assert entry.abstract.plain == "Cells grow."
    assert entry.note.plain == "Invited"
    assert entry.get_extra("grant") == "SALT-7"
    with pytest.raises(AttributeError):
        entry.key = "other"


@pytest.mark.parametrize("format", ["bibtex", "csl-json", "ris", "yaml"])
def test_write_and_read_text_take_each_format(entry, format):
    (copy,) = coinsgen.read_text(coinsgen.write([entry], format), format=format)
    assert copy.doi == "10.5555/brine.1"


def test_spans_context_objects_and_resolver_links(entry):
    context = coinsgen.parse_span(coinsgen.coins(entry, site_url="https://brine.example.edu/"))
    assert context.format == "book"
    assert context.get("rfr_id") == "info:sid/brine.example.edu:coinsgen"
    assert "info:doi/10.5555/brine.1" in context.get_all("rft_id")
    assert ("rft.btitle", "Brine") in context.pairs
    assert coinsgen.ContextObject.from_kev(context.to_kev()) == context
    resolver = coinsgen.Resolver(base="https://resolver.example.edu/openurl")
    assert coinsgen.library_link(entry, resolver) == f"{resolver.base}?{coinsgen.library_link(entry)}"


def test_problems_are_collected_or_raised():
    text = "@misc{a, title {A}}\n@misc{b, title = {B}}"
    problems = coinsgen.Diagnostics()
    assert [entry.key for entry in coinsgen.read_text(text, diagnostics=problems)] == ["b"]
    assert problems.failed()
    (problem,) = problems
    assert isinstance(problem, coinsgen.Diagnostic)
    assert_attributes(problem, severity=coinsgen.Severity.ERROR, code="broken-entry", key="a")
    assert problem.origin.line == 1
    assert "title" in problem.message
    assert len({coinsgen.Severity.ERROR, coinsgen.Severity.WARNING, coinsgen.Severity.NOTE}) == 3
    with pytest.raises(coinsgen.CoinsgenError) as raised:
        coinsgen.read_text(text)
    assert raised.value.diagnostic.code == "broken-entry"


def test_an_openurl():
    openurl = coinsgen.parse_openurl(OPENURL)
    assert isinstance(openurl, coinsgen.OpenURL)
    assert openurl.get("issn") == "2345-6787"
    assert list(openurl.get_all("atitle")) == ["Tides"]
    assert "atitle" in openurl
    assert "volume" not in openurl
    with pytest.raises(KeyError):
        openurl.get("shelf")
    elements = {element.name: element for element in openurl.present()}
    assert_attributes(elements["issn"], label="ISSN", values=("2345-6787",))
    assert list(openurl.other_keys) == [("shelf", "3")]
    assert "&" in {repair.kind: repair.message for repair in openurl.repairs}["encoding"]
    assert openurl.entry.container_title.plain == "Sea & Shore"
    assert openurl.context.get("rft.atitle") == "Tides"
    assert coinsgen.parse_openurl(openurl.to_kev()).get("aulast") == "Quill"
    assert coinsgen.parse_openurl(openurl.to_xml()).get("aulast") == "Quill"


def test_the_library_menu(entry):
    settings = LibraryLinks(
        catalogue=Catalogue(system="koha", base="https://catalogue.example.edu"),
        ill=Loans(base="ill@example.edu"),
        refworks=True,
        problems="help@example.edu",
    )
    links = {link.kind: link for link in library_links(entry, settings, find_address="https://example.edu/find/")}
    assert list(links) == ["catalogue", "ill", "scholar", "refworks", "problem", "persistent"]
    assert links["ill"].href.startswith("mailto:ill@example.edu?")
    assert "Knot Press" in dict(links["refworks"].form)["ImportData"]


def test_the_outcomes_of_a_resolver(stage, connection):
    def resolve(reply):
        stage.on("/360", reply)
        return Link360(connection, f"{stage.url}/360", interval=0).resolve(coinsgen.parse_openurl(OPENURL).context)

    url = "https://seabase.example.org/tides"
    outcome = resolve(library.link360(library.result(url=url)))
    assert isinstance(outcome, FullText)
    assert outcome.best_link == url
    assert outcome.citation.title.plain == "Tides"
    assert_attributes(outcome.copies[0], provider="SeaBase", url=url, level="article")
    assert "1990" in outcome.copies[0].coverage

    outcome = resolve(library.link360(library.result("One"), library.result("Two")))
    assert isinstance(outcome, SeveralResults)
    assert isinstance(outcome.candidates[1], NoFullText)
    assert outcome.candidates[1].citation.container_title.plain == "Two"

    outcome = resolve(library.DIAGNOSTIC)
    assert isinstance(outcome, ResolverDiagnostic)
    assert_attributes(outcome, uri="sersol/diagnostics/8", message="Not enough metadata supplied", details="title")

    with pytest.raises(ServiceError):
        resolve(Reply(status=503))


def test_the_hits_of_an_sru_catalogue(stage, connection, entry):
    fields = {"020": {"a": "9781999990008"}, "022": {"a": "2345-6787"}, "260": {"c": "2020"}}
    stage.on("/sru", library.sru(library.shelved("Brine", "Venn, Ada", **fields)))
    catalogue = Sru(connection, f"{stage.url}/sru", ALMA, interval=0)
    hits = catalogue.by_number("isbn", "9781999990008")
    assert hits.total == 1
    marc = hits.records[0].marc
    assert marc.title == "Brine"
    assert list(marc.names) == ["Venn, Ada"]
    assert str(marc.year) == "2020"
    assert list(marc.isbns) == ["9781999990008"]
    assert list(marc.issns) == ["2345-6787"]
    (item,) = catalogue.copies_of(entry)
    assert_attributes(item, location="Main Library, Stacks", call_number="QA76 .Q5")
    assert_attributes(item, available=True, status="available", coverage="")
    assert Indexes("alma.title", "alma.creator", "alma.isbn", "alma.issn") == ALMA


def test_the_hits_of_an_innovative_catalogue(stage, connection):
    reply = library.innovative({"LOCATION": "Stacks"})
    stage.on("/xmlopac", reply)
    query = Query("tsalt and sea", limit=(Limit("l", "=", "eng"),), links=(Links("i", "1-20"),))
    hits = Innovative(connection, stage.url).search(query, post=True)
    assert hits == read_reply(reply)
    assert hits.records[0].identifier == "b100"
    assert hits.records[0].items[0].location == "Stacks"
