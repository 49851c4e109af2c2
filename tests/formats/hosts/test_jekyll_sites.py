"""Sites made with academicpages, al-folio and the Greene lab template."""

import pytest

from coinsgen import Date
from tests.support.command import parse_html

PAGE = """---
title: "Growth of *Vibrio* in cold brine"
collection: publications
category: manuscripts
date: 2020-01-01
venue: 'Salt &amp; Water'
excerpt: 'This paper is about brine.'
paperurl: 'https://onlinelibrary.wiley.com/doi/10.5555/brine.1'
slidesurl: '/files/slides.pdf'
header: {teaser: brine.png}
citation: '<b>Quill M</b>, Venn A, Orrin TL (2020). &quot;Growth of Vibrio in cold brine.&quot;
  <i>Salt Water</i>. 4(2):1-9.'
%s
---
%s"""


def academicpages(fields="", body=""):
    return {"_publications/brine.md": PAGE % (fields, body)}


def test_an_academicpages_work_gets_its_authors_from_its_citation(read_site):
    (work,), warnings = read_site(academicpages())
    assert [name.inverted for name in work.authors] == ["Quill, M.", "Venn, A.", "Orrin, T. L."]
    assert (work.type, work.issued, work.doi, warnings) == ("article-journal", Date(2020), "10.5555/brine.1", [])
    assert (work.container_title.plain, work.volume, work.issue, work.pages) == ("Salt & Water", "4", "2", "1-9")
    assert work.title.html() == "Growth of <i>Vibrio</i> in cold brine"
    assert (work.thumbnail, work.get_link("slides")) == ("images/brine.png", "/files/slides.pdf")


def test_its_own_bibtex_is_better_than_the_citation(read_site):
    bibtex = "@inproceedings{q, title={Growth of Vibrio in Cold Brine}, author={Quill, Mara}, year=2020}"
    files = academicpages("bibtexurl: https://example.org/lab/files/q.bib") | {"files/q.bib": bibtex}
    (work,), warnings = read_site(files)
    assert ([str(name) for name in work.authors], work.type, warnings) == (["Mara Quill"], "paper-conference", [])


@pytest.mark.parametrize(
    ("body", "abstract", "code"),
    [
        ("", "This paper is about brine.", ""),
        ("We grew it.\n\n[Download code here](https://example.org/c)", "We grew it.", "https://example.org/c"),
        ("Intro.\n\n## Abstract\nWe grew it.\n\n## Funding\nThanks.", "We grew it.", ""),
        ("**Abstract:** We grew it.\n\n```bibtex\n@book{b, title={Rope}}\n```", "We grew it.", ""),
        ("We grew it. ![plot](a.png)\n\nRecommended citation: Quill, M. (2020). Growth.", "We grew it.", ""),
    ],
)
def test_a_body_is_an_abstract_and_never_another_work(read_site, body, abstract, code):
    (work,), _ = read_site(academicpages(body=body))
    assert (work.abstract.plain, work.get_link("code")) == (abstract, code)


def test_an_unpublished_page_is_left_out_and_counted(cli):
    files = academicpages() | {"_publications/draft.md": PAGE % ("published: false", "")}
    result = cli("build", ".", "--strict", files=files | {"images/brine.png": ""})
    assert (result.exit_code, "2 records in 2 files: 1 work" in result.stderr) == (0, True)


CITATIONS = """# DO NOT EDIT, GENERATED AUTOMATICALLY
- id: doi:10.5555/brine
  title: Growth in cold brine.
  authors: ['**Mara Quill**', I Tarn]
  publisher: Brine Letters
  date: '2020-01-01'
  link: https://doi.org/abc123
  type: rocket
  description: Our first.
  image: images/brine.png
  buttons: [{type: source, text: Code, link: quill/brine}]
  onFrontPage: true
  plugin: sources.py
  file: sources.yaml
- id: pmid:77
  title: Rope
  publisher: Cold Spring Harbor Laboratory
  link: https://www.ncbi.nlm.nih.gov/pubmed/77
"""


def test_a_greene_site(read_site, cli):
    member = "---\nname: Ivo van Tarn\naliases: [I Tarn]\n---\n"
    files = {"_data/citations.yaml": CITATIONS, "_data/sources.yaml": "- id: doi:10.5555/brine", "images/brine.png": ""}
    (first, second), warnings = read_site(files | {"_members/ivo.md": member})
    assert (first.title.plain, first.container_title.plain) == ("Growth in cold brine", "Brine Letters")
    assert (first.doi, first.url, first.issued, first.note.plain) == ("10.5555/brine", "", Date(2020), "Our first.")
    assert (first.get_link("code"), warnings) == ("https://github.com/quill/brine", [])
    assert (second.type, second.pmid, second.url) == ("article", "77", "")

    assert cli("build", "--strict").exit_code == 0
    assert parse_html("output/people/ivo-van-tarn.html").select_one(".work img")["src"] == "../images/brine.png"


def test_an_al_folio_site_brings_its_owner_coauthors_and_venues(read_site, cli):
    files = {
        "_config.yml": "scholar: {last_name: [Quill], first_name: [Mara, M.]}",
        "_bibliography/papers.bib": """---\n---\n@article{a, title={Brine}, abbr={BL}, pdf={a.pdf},
            journal={B}, year=2020, author={Quill, Mara and Tarn, Ivo and Bach, J.}}""",
        "_bibliography/blog.bib": "@book{cited, title={Somebody else's}}",
        "_pages/publications.md": "{% bibliography %}",
        "_data/coauthors.yml": """tarn: [{firstname: [Ivo], url: 'https://example.org/t'}]
bach: [{firstname: [Johann Sebastian, J. S.], url: 'https://example.org/demo'}]""",
        "_data/venues.yml": "BL: {url: 'https://example.org/bl', color: '#ffd700'}\nX: {color: 'red;top:0'}",
        "assets/pdf/a.pdf": "",
    }
    assert [work.key for work in read_site(files)[0]] == ["a"]
    result = cli("build", "--strict")
    assert (result.exit_code, "al-folio" in result.stderr) == (0, True)
    work = parse_html("output/index.html").select_one(".work")
    assert [(a["class"], a["href"]) for a in work.select(".work-authors a")] == [
        (["member"], "people/mara-quill.html"),
        (["coauthor"], "https://example.org/t"),
    ]
    assert work.select_one("a.badge")["style"] == "background:#ffd700;color:#000"
    assert work.find("a", string="PDF")["href"] == "assets/pdf/a.pdf"


def test_every_real_site_gives_its_works(corpus, cli):
    rows = [line.split("\t") for line in (corpus / "SOURCES.tsv").read_text("utf-8").splitlines()]
    count = rows[0].index("size in records")
    expected = {row[0]: int(row[count]) for row in rows if row[0].startswith("sites/")}
    assert expected
    found = {site: cli("convert", corpus / site, "--to", "ris", "--merge").stdout.count("TY  -") for site in expected}
    assert found == expected
