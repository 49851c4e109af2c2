import json
from pathlib import Path
from urllib.parse import unquote, urlsplit
from xml.etree import ElementTree

import pytest

import coinsgen
from tests.support.command import REPOSITORY, parse_html, snapshot

PAPER = r"""@article{p, title={$n^2$ knots </script>}, author={Quill*, Mara and Tarn, Ivo and Osk, Pell and Venn, Ada},
  journal={J. Sea}, volume=4, number=2, pages={10--19}, date={2020-05-13}, doi={10.5555/a}, pdf={a b.pdf}}"""


def test_a_work_has_its_marks_its_maths_and_all_its_authors(build):
    work = build(PAPER, "people: [{name: Ada Venn, url: 'https://example.org/av'}]")().select_one(".work")
    assert work.select_one("a.member")["href"] == "https://example.org/av"
    assert work.select_one(".work-authors sup").text == "*"
    assert len(coinsgen.parse_span(str(work.select_one(".Z3988"))).get_all("rft.au")) == 3
    assert work.select_one("cite math msup")


def test_an_al_folio_project_works_unchanged(cli):
    bibtex = """---\n---\n@inproceedings{p, title={T}, abbr={ICML}, selected={true}, preview={p.gif}, pdf={p.pdf},
      slides={https://example.org/s}, html={p.html}, arxiv={2101.00001}, award={For clarity}, award_name={Oral},
      code={github.com/a/b}, video={javascript:alert(1)}, blog={https://example.org/b}, bibtex_show={true}}"""
    assets = ["assets/pdf/p.pdf", "assets/html/p.html", "assets/img/publication_preview/p.gif"]
    result = cli(
        "build",
        "me/_bibliography/papers.bib",
        files={"me/_bibliography/papers.bib": bibtex} | {f"me/{a}": "x" for a in assets},
    )
    work = parse_html("output/index.html").select_one(".work")
    assert {link.text: link["href"] for link in work.select(".work-links a:not(.find)")} == {
        "arXiv": "https://arxiv.org/abs/2101.00001",
        "PDF": assets[0],
        "Slides": "https://example.org/s",
        "HTML": assets[1],
        "Code": "https://github.com/a/b",
        "Blog": "https://example.org/b",
    }
    assert work.img["src"] == assets[2]
    assert work.select_one(".badge").text == "ICML"
    assert work.select_one(".work-award").text == "Oral: For clarity"
    assert set(assets) <= snapshot("output").keys()
    assert "[unsafe-link]" in result.stderr


def test_files_beside_the_content_are_copied_but_no_bibliography(build, folder, symlink):
    files = {"content/img/a.png": "x", "content/refs.bib.bak": "x", "content/.env": "x", "../secret.pdf": "x"}
    (folder / "content").mkdir()
    symlink("content/link.pdf", folder.parent / "secret.pdf")
    build("@misc{a, title={A}, pdf={refs.bib}, code={site.yaml}, data={../../secret.pdf}}", files=files)
    assert not {"refs.bib", "refs.bib.bak", ".env", "site.yaml", "link.pdf", "secret.pdf"} & snapshot("output").keys()
    assert Path("output/img/a.png").exists()


def test_metadata_on_a_works_page(build):
    page = build(PAPER, "url: https://example.edu/pubs", files={"content/a b.pdf": "x"})("works/p.html")
    tags = {tag["name"].removeprefix("citation_"): tag["content"] for tag in page.select("meta[name^=citation_]")}
    assert tags == {
        "title": "n2 knots </script>",
        "author": "Venn, Ada",
        "publication_date": "2020/5/13",
        "journal_title": "J. Sea",
        "volume": "4",
        "issue": "2",
        "firstpage": "10",
        "lastpage": "19",
        "doi": "10.5555/a",
        "pdf_url": "https://example.edu/pubs/works/p.pdf",
        "abstract_html_url": "https://example.edu/pubs/works/p.html",
    }
    data = json.loads(page.select_one("script[type='application/ld+json']").string)
    assert data["@type"] == "ScholarlyArticle"
    assert data["name"] == tags["title"]
    assert data["isPartOf"]["issueNumber"] == "2"
    assert page.select_one("meta[property='og:url']")["content"] == tags["abstract_html_url"]
    assert Path("output/works/p.pdf").read_text() == Path("output/a b.pdf").read_text() == "x"


@pytest.mark.parametrize(("abstract", "described"), [("abstract={Hourly heights.}", "Hourly heights."), ("", "Tides")])
def test_a_dataset_always_has_a_description(build, abstract, described):
    page = build(f"@dataset{{d, title={{Tides}}, year=2020, {abstract}}}")("works/d.html")
    assert described in json.loads(page.select_one("script[type='application/ld+json']").string)["description"]


@pytest.mark.parametrize(
    ("settings", "url"), [("", "https://ci.example/p/"), ("url: https://own.example/", "https://own.example/")]
)
def test_a_workflow_can_give_the_url_that_the_settings_lack(build, monkeypatch, settings, url):
    monkeypatch.setenv("COINSGEN_SITE_URL", "https://ci.example/p")
    build(PAPER, settings, files={"content/a b.pdf": "x"})
    assert f"{url}works/p.html" in Path("output/sitemap.xml").read_text("utf-8")


def test_feed_sitemap_and_exports(build):
    build(PAPER, "url: https://example.edu/pubs/")
    feed = ElementTree.parse("output/feed.xml")
    assert feed.findtext("{*}entry/{*}title") == "n2 knots </script>"
    assert feed.find("{*}entry/{*}link").get("href") == "https://example.edu/pubs/works/p.html"
    located = [
        loc.text.removeprefix("https://example.edu/pubs/")
        for loc in ElementTree.parse("output/sitemap.xml").iterfind(".//{*}loc")
    ]
    assert "works/p.html" in located
    assert all(Path("output", path).exists() for path in located)
    assert [coinsgen.read(f"output/publications.{suffix}")[0].doi for suffix in ("bib", "json")] == ["10.5555/a"] * 2
    assert b"DO  - 10.5555/a\r\n" in Path("output/publications.ris").read_bytes()


@pytest.mark.parametrize("flags", [[], ["--single-page"], ["--style", "apa"]])
def test_no_internal_link_is_broken(cli, flags):
    cli("build", "-c", REPOSITORY / "site.yaml", "-o", "site", *flags)
    pages = {path.resolve(): parse_html(path) for path in Path("site").rglob("*.html")}
    for path, page in pages.items():
        for element in page.select("[href], [src]"):
            url = urlsplit(element.get("href") or element["src"])
            if not url.scheme:
                target = (path.parent / unquote(url.path)).resolve() if url.path else path
                assert target.is_file(), (path, url)
                assert not url.fragment or pages[target].find(id=url.fragment), (path, url)
    assert not any(b"\0" in content for content in snapshot("site").values())


def test_a_style_highlights_members_too(build):
    reference = build(PAPER, "style: APA\npeople: [Ada Venn]")("years/2020.html").select_one(".work-reference")
    assert reference.text.startswith("Quill, M., Tarn, I., Osk, P., & Venn, A. (2020).")
    assert reference.select_one("a:has(b)")["href"] == "../people/ada-venn.html"


def test_convert_gives_a_bare_fragment(cli):
    html = cli("convert", "a.bib", "--to", "html", "--resolver", "https://r.example/", files={"a.bib": PAPER}).stdout
    assert html.startswith("<div")
    assert '<a class="find" href="https://r.example/?' in html
    assert '"></span>' not in html
    assert 'class="find"' not in cli("convert", "a.bib", "--to", "html").stdout


@pytest.mark.parametrize(
    ("fields", "shown"),
    [
        ("@article{a, journal={Brine}, volume=3, pages={c3--c3}", "Brine 3, c3, 2020"),
        ("@article{a, journal={Brine}, volume=3, pages=4, month=may, day=1", "Brine 3, p. 4, 1 May 2020"),
        ("@inproceedings{a, booktitle={SALT 2020}", "In SALT 2020"),
    ],
)
def test_a_venue_says_nothing_twice_and_runs_no_numbers_together(build, fields, shown):
    assert build(fields + ", title={Tides}, year=2020}")().select_one(".work-venue").text == shown
