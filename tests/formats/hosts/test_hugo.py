"""Sites made with Hugo Academic, Wowchemy and Blox."""

import pytest

from coinsgen import Date


def page(fields, body=""):
    return f"---\ntitle: Growth in cold brine\n{fields}\n---\n{body}"


def site(fields, body="", **files):
    fields = fields if "publication_types" in fields else f"publication_types: ['2']\n{fields}"
    own = {f"content/publication/brine/{name.replace('_', '.')}": text for name, text in files.items()}
    return {"content/publication/brine/index.md": page(fields, body), **own}


def links(work):
    return {link.kind: link.url for link in work.links}


def test_a_page_and_its_bibtex_are_one_work(read_site):
    bibtex = """@article{q20, title={Growth in Cold Brine}, author={Salas Tarn, Ivo}, journal={Brine Letters},
        volume=4, pages={10--19}, year=2020, month=may, doi={10.5555/brine}}"""
    fields = "authors: [Ivo Salas Tarn]\ndate: 2020-01-01T00:00:00Z\npublication: '*Brine Letters*, in full colour'"
    (work,), warnings = read_site(site(fields, "We grew *Vibrio*.", cite_bib=bibtex))
    assert (work.key, work.other_keys, work.title.plain) == ("brine", ("q20",), "Growth in cold brine")
    assert (work.authors[0].family, work.container_title.plain, work.volume) == ("Salas Tarn", "Brine Letters", "4")
    assert (work.issued, work.doi, work.abstract.html()) == (Date(2020, 5), "10.5555/brine", "We grew <i>Vibrio</i>.")
    assert warnings == []


@pytest.mark.parametrize("bibtex", ["@book{x, title={An example of the theme}, year=2013}", "@book{x, title={Growth"])
def test_bibtex_that_does_not_fit_is_reported_and_costs_no_work(read_site, bibtex):
    (work,), warnings = read_site(site("date: 2020-03-02", cite_bib=bibtex))
    assert (work.title.plain, work.issued) == ("Growth in cold brine", Date(2020, 3, 2))
    assert warnings


@pytest.mark.parametrize(
    ("path", "profile"),
    [
        ("content/authors/admin/_index.md", "---\ntitle: Dr. Mara Quill, PhD\n---\n"),
        ("content/author/admin/_index.md", '+++\nname = "Mara Quill"\n+++\n'),
        ("content/authors/mq/_index.md", "---\nname: Mara Quill\nauthors: [admin]\n---\n"),
        ("data/authors/admin.yaml", "name: {display: Mara Quill (she/her), family: Quill}"),
    ],
)
def test_a_slug_is_resolved(read_site, path, profile):
    fields = "authors: [admin, Ivo Tarn]\nauthor_notes: [Equal contribution, Equal contribution]"
    (work,), warnings = read_site(site(fields) | {path: profile})
    assert [(name.inverted, name.marks) for name in work.authors] == [("Quill, Mara", "*"), ("Tarn, Ivo", "*")]
    assert (work.note.plain, warnings) == ("* Equal contribution", [])


def test_a_slug_without_a_profile_is_reported(read_site):
    assert read_site(site("authors: [admin]"))[1] == ["guessed-names"]


def test_toml_in_a_page_without_a_folder(read_site):
    toml = """+++
title = "Growth in cold brine"
date = 2018-06-28T00:00:00
publication_types = ["3"]
selected = true
image_preview = "brine.png"
url_pdf = "pdf/brine.pdf"
url_code = "#"
[[url_custom]]
name = "Field notes"
url = "https://example.org/notes"
+++
"""
    files = {"content/publication/brine.md": toml, "static/img/brine.png": "", "static/pdf/brine.pdf": ""}
    (work,), warnings = read_site(files | {"content/publication/_index.md": page("")})
    assert (work.type, work.issued, work.selected, warnings) == ("manuscript", Date(2018, 6, 28), True, [])
    assert work.thumbnail == "static/img/brine.png"
    assert links(work) == {"pdf": "static/pdf/brine.pdf", "field-notes": "https://example.org/notes"}


def test_blox_identifiers_links_and_unnamed_files(read_site):
    fields = """publication_types: [article]
publication: {name: Brine Letters, issue: 2}
hugoblox: {ids: {doi: 10.5555/brine, arxiv: 2001.00001, hal: hal-01}}
url_pdf: gone.pdf
links: [{type: code, provider: github, id: quill/brine}, {type: custom, label: Talk, url: 'https://example.org/t'}]"""
    (work,), warnings = read_site(site(fields, brine_pdf="", featured_jpg=""))
    assert (work.type, work.issue, work.doi, work.arxiv, warnings) == (
        "article",
        "2",
        "10.5555/brine",
        "2001.00001",
        [],
    )
    assert work.thumbnail == "content/publication/brine/featured.jpg"
    assert links(work) == {
        "pdf": "content/publication/brine/brine.pdf",
        "talk": "https://example.org/t",
        "code": "https://github.com/quill/brine",
        "hal": "https://hal.science/hal-01",
    }


@pytest.mark.parametrize(
    ("number", "text", "expected"),
    [
        (2, "Brine Letters, (9), 2, _pp. 86--90_, https://doi.org/10.5555/b", "Brine Letters|9|2|86-90||10.5555/b"),
        (2, "*Brine Letters* 14(2): e1002", "Brine Letters|14|2|e1002||"),
        (2, "*Brine Letters, 1*(3)", "Brine Letters|1|3|||"),
        (1, "In *12th Workshop on Knots, Oslo, May 3-5, 2020*", "12th Workshop on Knots, Oslo, May 3-5, 2020|||||"),
        (1, "In KNOT 2024 (Demo Track)", "KNOT 2024 (Demo Track)|||||"),
        (6, "*Salt and the Sea*, edited by Ada Venn. Leiden: Elm Press", "Salt and the Sea||||Elm Press|"),
        (5, "Elm Press", "||||Elm Press|"),
    ],
)
def test_a_venue_is_split(read_site, number, text, expected):
    (work,), _ = read_site(site(f"publication_types: ['{number}']\npublication: '{text}'"))
    parts = (work.container_title.plain, work.volume, work.issue, work.pages, work.publisher, work.doi)
    assert "|".join(parts) == expected


def test_each_work_comes_once_and_only_if_hugo_publishes_it(read_site, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1600000000")
    typed = "publication_types: ['2']"
    files = {
        "content/en/publication/brine/index.md": page(typed),
        "content/en/publication/brine/index.de.md": page(typed),
        "content/en/publication/brine/notes.md": page(typed),
        "content/de/publication/brine/index.md": page(typed),
        "content/en/publication/draft/index.md": page(f"{typed}\ndraft: True"),
        "content/en/publication/later/index.md": page(f"{typed}\npublishDate: 2021-01-01"),
    }
    works, warnings = read_site(files)
    assert ([work.origin.file.split("content")[-1] for work in works], warnings) == (
        ["/en/publication/brine/index.md"],
        [],
    )


@pytest.mark.parametrize("broken", ["---\ntitle: a\nb: [\n---\n", '+++\ntitle = "a"\nb = = 1\n+++\n'])
def test_a_broken_page_costs_only_its_own_work(cli, broken):
    result = cli("convert", ".", "--to", "ris", files=site("") | {"content/publication/bad.md": broken})
    assert (result.exit_code, result.stdout.count("TY  -")) == (1, 1)
    assert "bad.md:3: error" in result.stderr or "bad.md:4: error" in result.stderr


def test_hugos_pages_are_not_built_as_the_projects_own(cli, folder):
    files = site("", featured_png="") | {"content/post/news.md": "---\ntitle: News\n---\n{{< x >}}"}
    result = cli("build", "--strict", files=files)
    assert (result.exit_code, "Hugo" in result.stderr) == (0, True)
    assert not (folder / "output/post").exists()
    assert (folder / "output/content/publication/brine/featured.png").exists()


def test_a_projects_own_folder_of_publications_is_no_hugo_site(cli, folder):
    files = {"content/publications/about.md": "# About", "content/publications/a.bib": "@book{a, title={Rope}}"}
    result = cli("build", files=files | {"site.yaml": "sources: [content/publications]"})
    assert "Hugo" not in result.stderr
    assert (folder / "output/works/a.html").exists()
