"""Fields that hold links, remarks, aliases and numbers, whose meaning depends on who wrote the file."""

import pytest

import coinsgen
from coinsgen.formats.bibtex.reader import read_bibtex
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.values.tags import join_tags, split_tags
from coinsgen.formats.yaml.reader import read_yaml
from coinsgen.model import Date, Diagnostics, Link
from coinsgen.model.diagnostics import Severity
from tests.support.reading import bib, one, read, without_origins

A, B = "https://example.org/a", "https://example.org/b"


def published(fields, **options):
    """Return the entry with these BibTeX fields as a build reads it, and the diagnostics."""
    diagnostics = Diagnostics()
    document = Document(f"@article{{k, title={{Tides}}, {fields}}}", "refs.bib")
    (entry,) = read_bibtex([document], ReadOptions(public=True, **options), diagnostics)
    return entry, list(diagnostics)


@pytest.mark.parametrize(
    ("url", "links"),
    [
        (f"{A}, PDF", [("pdf", A)]),
        (f"{A}, PDF\r\n{B}, Video", [("pdf", A), ("video", B)]),
        (f"{A}, PDF\n{B}, PDF", [("pdf", A), ("pdf-2", B)]),
        (f"{A}\n{B}, Slides, with notes", [("link", A), ("slides-with-notes", B)]),
        (f"{A}, {B}", [("link-2", B)]),
        (f"{A}, accessed 3 May 2020", []),
    ],
)
def test_labelled_urls(url, links):
    entry = bib(f"url={{{url}}}")
    assert (entry.url, entry.links) == (A, tuple(Link(*link) for link in links))


def test_a_date_of_access_after_the_url():
    assert bib(f"url={{{A}, last visited on 3 May 2020}}").accessed == Date(2020, 5, 3)


def test_teachpress_adds_nothing_to_a_record():
    plain = "title={Ropes}, date={2016-05-01}"
    entry = bib(f"{plain}, urldate={{2016-05-01}}, pubstate={{published}}, tppubtype={{article}}")
    assert entry == bib(plain)


def test_teachpress_thumbnail():
    assert bib(f"image_url={{{A}}}").thumbnail == A


def test_teachpress_type():
    assert bib("title={Ropes}, tppubtype={presentation}", "misc").type == "speech"


def test_a_correction_may_say_published():
    assert not one("- {key: a, title: T, status: in press}\n- {corrects: a, status: published}", "yaml").is_forthcoming


@pytest.mark.parametrize("keeps_unknown", [True, False])
@pytest.mark.parametrize(
    ("field", "link"),
    [
        (f"preprint={{{A}}}", Link("preprint", A)),
        (f"press_release={{{A}}}", Link("press-release", A)),
        (f"demo={{\\url{{{A}}}}}", Link("demo", A)),
        (f"code_url={{{A}}}", Link("code", A)),
        (f"paper={{{A}}}", Link("paper", A)),
        (f"eprint={{{A}}}", Link("eprint", A)),
        (f"publisher={{Elm}}, howpublished={{\\url{{{A}}}}}", Link("link", A)),
        ("eprint={123}, eprinttype={jstor}", Link("jstor", "https://www.jstor.org/stable/123")),
    ],
)
def test_a_field_with_a_url_is_a_link(field, link, keeps_unknown):
    entry, diagnostics = published(field, keeps_unknown=keeps_unknown)
    assert (entry.links, diagnostics) == ((link,), [])


@pytest.mark.parametrize(
    "name", "biburl adsurl bdsk-url-1 bibsource ris-l2 export-link copyright overleaf _url".split()
)
def test_housekeeping_and_private_urls_are_not_links(name):
    assert bib(f"{name}={{{A}}}").links == ()


def test_a_url_that_repeats_the_doi_is_not_a_link():
    assert bib("doi={10.5555/a}, ee={https://doi.org/10.5555/A}").links == ()


def test_a_private_url_stays_private_after_conversion():
    converted = coinsgen.write([bib(f"title={{Tides}}, draft_url={{{A}}}")], "yaml")
    options = ReadOptions(public=True, private_fields=("draft_url",))
    (entry,) = read_yaml([Document(converted, "refs.yaml")], options, Diagnostics())
    assert A not in repr(entry)


def test_a_url_in_yaml_is_a_link():
    assert one(f"- {{title: Tides, press_release: '{A}'}}", "yaml").links == (Link("press-release", A),)


def test_buttons_are_links():
    entry = one(f"- {{title: T, buttons: [{{type: source, link: mq/t}}, {{text: Tool, link: '{A}'}}]}}", "yaml")
    assert entry.links == (Link("code", "https://github.com/mq/t"), Link("tool", A))


def test_an_unknown_field_is_noted_once():
    _, diagnostics = read("@book{a, title={A}, shelf={1}}\n@book{b, title={B}, shelf={2}}", "bibtex")
    assert [(item.code, item.severity) for item in diagnostics] == [("unused-field", Severity.NOTE)]


def test_a_url_among_words_is_reported():
    _, (diagnostic,) = published(f"press={{see {A}}}", keeps_unknown=False)
    assert '"press"' in diagnostic.message


def test_housekeeping_is_not_noted():
    assert published(f"biburl={{{A}}}, bibsource={{dblp}}, primaryclass={{cs.DS}}")[1] == []


@pytest.mark.parametrize(
    ("fields", "note"),
    [
        ("annotation={* Equal contribution}, additional_info={Oral talk}", "Oral talk. * Equal contribution"),
        ("annotation={* Equal contribution}", "* Equal contribution"),
        ("author={Quill†, Mara}, annotation={† Led the survey<br>‡ Drew it}", "† Led the survey; ‡ Drew it"),
        ("bibtex_show={true}, annotation={Names are alphabetical}", "Names are alphabetical"),
        (f"note={{In Dutch}}, additional_info={{. *More* is [here]({A})}}", "In Dutch. More is here"),
    ],
)
def test_al_folios_remarks_are_shown(fields, note):
    assert published(fields)[0].note.plain == note


@pytest.mark.parametrize(
    "text", ["Weak method", "* weak method * small sample", "Corresponding author says it is weak"]
)
def test_a_reading_note_is_not_published(text):
    assert "eak" not in repr(published(f"author={{Quill, Mara}}, annotation={{{text}}}")[0])


def test_a_reading_note_is_converted():
    assert bib("annotation={Weak method}").get_extra("annotation") == "Weak method"


def test_a_private_remark_is_not_shown():
    assert not published("additional_info={Oral}", private_fields=("additional_info",))[0].note


def test_an_issue_title():
    assert bib("issuetitle={Jars}, issuesubtitle={Lids}", "periodical").issue_title.plain == "Jars: Lids"


@pytest.mark.parametrize(
    ("kind", "entry_type"),
    [("periodical", "periodical"), ("review", "review"), ("suppperiodical", "article-journal"), ("commentary", "book")],
)
def test_biblatex_types(kind, entry_type):
    assert bib("title={Jars}", kind).type == entry_type


@pytest.mark.parametrize(
    ("text", "tags"),
    [
        ("peerreview, dialectology; folklore", ["peerreview", "dialectology", "folklore"]),
        ("Neoplasms, Second Primary; Humans", ["Neoplasms, Second Primary", "Humans"]),
        ("diabetes mellitus, type 2; 1,2-diols", ["diabetes mellitus, type 2", "1,2-diols"]),
        ("A, B, C, D, E; F", list("ABCDEF")),
        ("盐；海", ["盐", "海"]),
        (join_tags(["salt, coarse", "tides"]), ["salt, coarse", "tides", ""]),
    ],
)
def test_tags(text, tags):
    assert split_tags(text) == tags


def test_ids_are_other_keys():
    assert bib("ids={old, older_1,key}").other_keys == ("old", "older_1")


@pytest.mark.parametrize("kind", ["book", "proceedings", "inproceedings", "incollection"])
def test_a_number_within_a_volume_is_an_issue(kind):
    entry = bib("volume=19, number=1", kind)
    assert (entry.issue, entry.collection_number) == ("1", "")


def test_a_number_in_a_series_is_not_an_issue():
    assert bib("volume=19, number=1, series={Brine Studies}", "book").collection_number == "1"


def test_acms_location_is_the_place_of_the_conference():
    assert bib("address={Elm City}, location={Saltby}", "inproceedings").event_place == "Saltby"


@pytest.mark.parametrize(
    ("kind", "typed", "title"),
    [
        ("inproceedings", "In Conference on Brine", "Conference on Brine"),
        ("inproceedings", "in the Proceedings of \\emph{KNOT}", "Proceedings of KNOT"),
        ("incollection", "In: Salt Years", "Salt Years"),
        ("incollection", "In The Handbook of Brine", "The Handbook of Brine"),
        ("incollection", "In Cold Water", "In Cold Water"),
        ("inproceedings", "In Vitro Brine Meeting", "In Vitro Brine Meeting"),
        ("inproceedings", "In submission", "In submission"),
        ("inproceedings", "Inland Waters", "Inland Waters"),
    ],
)
def test_a_leading_in(kind, typed, title):
    assert bib(f"booktitle={{{typed}}}", kind).container_title.plain == title


def test_the_author_of_the_book():
    assert bib("bookauthor={Osk, Pell}", "inbook").roles == ("container-author",)


@pytest.mark.parametrize("format", ["bibtex", "yaml", "csl-json"])
def test_these_fields_come_back(format):
    fields = f"title={{Tides}}, ids={{old}}, volume=19, number=1, preprint={{{B}}}, url={{{A}, PDF}}"
    entry = bib(f"{fields}, bookauthor={{Osk, Pell}}, annotation={{* Equal contribution}}", "inbook")
    assert without_origins([one(coinsgen.write([entry], format), format)]) == without_origins([entry])
